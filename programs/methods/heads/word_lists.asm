; Intersects the word lists of a chunk's heads, each with every one before it in the roll.
;
; A list's cross-references are entries like its words. One that two lists share puts its head at
; the end of the roll, where it has its turn. The work ends when none is new, or the roll is full.

piece   = BUFFER                ; 64 entries of the newer head's list
sharers = BUFFER + 64           ; for each, a bit for every older head that has it too

        .variables word_lists_in_hand
newer:  .space  2               ; places in the roll, from 1
older:  .space  2
newer_bit: .space 2
older_bit: .space 2
piece_at: .space 2              ; the piece's offset in its list

; list_of: list_at = the word list of the head at a place in the chunk's roll.
        .macro  list_of place
        load    chunk
        add     place
        peek
        store   roll_value
        far     shelve
        .endm

; next_place: move a place and its bit on, leaving the place in A.
        .macro  next_place place, bit
        load2   bit
        store   bit
        advance place, 1
        .endm

        .overlay heads_pairs, PROGRAM, 2

; intersect_lists: find the chunk's output, and the best word of it.
;   in     best_word = the one to beat, or 0
;   out    best_word; finds; the roll, with the heads brought down
intersect_lists:
        clear
        store   finds
        store   piece_at
        assign  newer, =1
        store   newer_bit
.newer: next_place newer, newer_bit
        field   chunk, 0
        sub     newer
        leaven
.piece: list_of newer
        load    list_at
        add     piece_at
        take    piece, =64
        clear
        loadb   b1, =62
.blank: store   sharers, b1
        subb    b1, =2
        jumpq   .blank
        assign  older, =1
        store   older_bit
.older: list_of older
        far     compare_lists
        next_place older, older_bit
        sub     newer
        jumpn   .older
        far     collect_shared
        load    piece_at
        nonzero .piece
        jump    .newer

; compare_lists: go through the piece and an older list together, as both are in order.
; An entry that they share gains the older head's bit, and the word classes that it has there.
;   in     list_at = the older list
;   time   about 35 beats an entry of either
compare_lists:
        loadb   b1, =-64
        load    list_at
.page:  call    fetch
.theirs: load   window, b6
        and     =NUMBER
        store   .number
.ours:  load    piece + 64, b1
        and     =NUMBER
        sub     .number
        jumpa   .reached
        subb    b1, =-1
        leaveq
        jump    .ours
.reached: nonzero .next
        load    window, b6
        and     =SHORT
        or      piece + 64, b1
        store   piece + 64, b1
        load    older_bit
        or      sharers + 64, b1
        store   sharers + 64, b1
        load    .number
        sub     =LIST_END & NUMBER
        leavea
.next:  subb    b6, =-1
        jumpnq  .theirs
        load    held
        add     =64
        jump    .page
.number: .long  0

        .overlay heads_collecting, PROGRAM, 2

; collect_shared: bring down each shared cross-reference of the piece, and weigh each shared word.
;   out    piece_at = the next piece, or 0 if this has the list's end
collect_shared:
        assign  roll, chunk
        advance piece_at, 64
        loadb   b2, =-65
.entry: subb    b2, =-1
        leaveq
        load    sharers + 64, b2
        and     =SHORT
        iszero  .entry
        load    sharers + 64, b2
        and     =SHORT
        or      newer_bit
        store   .heads
        load    piece + 64, b2
        and     =SHORT
        store   .word
        sub     =LIST_END
        jumpa   .end
        advance finds, 1
        sub     =MOST_FINDS + 1
        jumpa   .noted
        load2   finds
        add     =FINDS - 2
        call    fetch
        dirty
        setdu   =1 << 20
        load    .word
        maddu   .heads
        store   window, b6
.noted: load    .word
        sub     =FIRST_WORD * 16
        jumpa   .weigh
        divide_by 16
        clear
        maddu   .word
        storem  roll_value
        far     enrol
        jump    .entry
.weigh: load    .word
        and     class_wanted
        iszero  .entry
        clear
        count   .heads
        storem  .heads
        setdu   =1 << 20
        load    .word
        and     =NUMBER
        xor     =NUMBER         ; of equals, the lowest number is to win
        maddu   .heads
        sub     best_word
        jumpn   .entry
        add     best_word
        store   best_word
        jump    .entry
.end:   zero    piece_at
        leave
.word:  .long   0
.heads: .long   0
