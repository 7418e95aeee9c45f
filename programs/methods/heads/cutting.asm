; Cuts a word below its stem, into a prefix and a root: AGRI-COL-A, IN-CURV-O, DI-MOV-IT.
;
; The paper's cuts were made by hand. Ours are the longest prefix that begins the word, and the
; longest root after it. The word must be as long as those that lookup takes apart, and if it has
; heads of its own it must share one with either chunk. dictionary.py gives the form of the reels.

LETTER_BITS = 5
        .assert SHORTEST_SPLIT <= CHUNK_LETTERS

        .variables cutting_phase, its_fan, PAGE
unread: .space  2               ; the word's next letters, the first lowest
chunk_mask: .space 2            ; those that the chunk last matched takes, or 0
chunk_reel: .space 2

        .overlay heads_cutting, PROGRAM, 2

; cut_word: look for a prefix and a root in the subject, if it is a word of the text that another
; could replace, and the context has room for two chunks.
;   in     subject, chunk, class_wanted
;   out    is_cut; the prefix's heads in the chunk's roll, and the root's in the next
;   time   a mount if some prefix has the word's first two letters, and another if one fits
cut_word:
        clear
        store   is_cut
        loadneg class_wanted
        leavea
        load    chunk
        sub     =CHUNKS + (MOST_CHUNKS - 1) * ROLL
        leavea
        loadb   b3, =0
        far     take_letters
        load    unread
        sub     =1 << LETTER_BITS * (SHORTEST_SPLIT - 1)
        leaven
        assign  chunk_reel, =FIRST_REEL + PREFIX_REELS - 1
.opening: advance chunk_reel, 1
        add     =PREFIX_OPENINGS - FIRST_REEL - PREFIX_REELS
        peek
        store   scratch
        sub     =1
        leaven
        load    unread
        and     =OPENINGS - 1
        xor     scratch
        nonzero .opening
        assign  roll, chunk
        far     match_chunk
        loadneg chunk_mask
        leavea
        clear
        count   chunk_mask
        storem  scratch
        loadb   b3, scratch
        far     take_letters
        load    unread
        and     =OPENINGS - 1
        add     =FIRST_REEL + ROOT_REELS
        store   chunk_reel
        advance roll, ROLL
        far     match_chunk
        assign  is_cut, chunk_mask
        leave

        .overlay heads_matching, PROGRAM, 2

; take_letters: take the letters of the subject's first token, from some place on.
;   in     B3 = LETTER_BITS for each letter to pass over
;   out    unread, which is 0 if the unit has no token, or is an address or the like
take_letters:
        clear
        store   unread
        field   subject, TOKEN
        store   .at
        sub     =1
        leaven
        field   .at, 0, AS_WRITTEN | IS_ROMAN
        sub     =1
        leavea
.line:  advance .at, 2
        call    fetch
        leaven                  ; the next token's header
        store   .symbols
        sub     =UNSPELT
        jumpa   .line
.symbol: load   .symbols
        iszero  .line
        load    .symbols
        and     =SYMBOL
        store   .letter
        shift_down .symbols, SYMBOL_BITS
        load    .letter
        add     =SIGNS
        and     =MODIFIERS
        nonzero .symbol         ; a sign or an accent
        subb    b3, =LETTER_BITS
        jumpq   .symbol
        load    .letter
        and     =31
        add     =LETTER_NUMBERS
        peek
        store   .letter
        setdu   .place
        load    unread
        maddu   .letter
        store   unread
        clear
        maddu   =32
        store   .place
        sub     =1 << LETTER_BITS * CHUNK_LETTERS
        leavea
        jump    .symbol
.at:    .long   0
.symbols: .long 0
.letter: .long  0
.place: .long   1

        .overlay heads_reader, PROGRAM, 2

; match_chunk: read a reel as far as the first chunk that begins `unread`.
; Each chunk's heads are read over the last's.
;   in     chunk_reel; roll = where the heads go
;   out    chunk_mask
match_chunk:
        loadb   b1, chunk_reel
        stopl
.record: call   read_long_line
        storem  chunk_mask
        call    read_long_line
        storem  .letters
        assign  .at, roll
        call    read_long_line
        storem  .heads
        loadb   b3, .heads      ; the roll's count
.keep:  load    .at
        call    fetch
        load    .heads
        write_back
        subb    b3, =2
        jumpnq  .compare
        advance .at, 2
        call    read_long_line
        storem  .heads
        jump    .keep
.compare: load  unread
        and     chunk_mask
        xor     .letters
        nonzero .record
        leave
.letters: .long 0
.heads: .long   0
.at:    .long   0

        .overlay heads_parting, PROGRAM, 2

; part_chunks: if the cut stands, give the prefix the card in hand and the root the next.
; The root takes the word's own heads too, as the paper's has those of every word that holds it.
;   in     the chunk's card = the word's own heads; has_heads
;   out    is_cut
part_chunks:
        its     CARDS, 64
        store   card
        take    own_card, =CARD_LINES
        blank_card other_card
        load    chunk
        add     =ROLL
        store   roll
        far     punch_roll
        load    card
        add     =64
        call    fetch
        dirty
        combine PAGE, own_card, or, other_card
        assign  roll, chunk
        far     punch_roll
        load    has_heads
        iszero  .stands
        combine other_card, other_card, and, own_card
        assign  hole_limit, =HEADS
        assign  hole, =0
        find_hole other_card
        jumpn   .stands
        clear
        store   is_cut
        leave
.stands: blank_card other_card
        far     punch_roll
        load    card
        give    other_card, =CARD_LINES
        leave

        .overlay heads_matching

; punch_roll: punch each head of the roll in other_card.
punch_roll:
        assign  .at, roll
        peek
        tob     b2
.head:  subb    b2, one
        if_spent
        leave
        advance .at, 1
        peek
        loadb   b1, =0
        locate  .bit
        load    other_card, b1
        or      .bit
        store   other_card, b1
        jump    .head
.at:    .long   0
.bit:   .long   0
