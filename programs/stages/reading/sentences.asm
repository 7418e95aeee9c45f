; Reads a batch of text onto the drum, and marks where its sentences begin.
;
; A batch's text has a share of the heap, which a long sentence makes smaller. The linker may give
; BATCH_LINES in its place.

        reading_overlay batch

; read_batch: read tokens until a sentence begins with the text's share filled, or the text ends.
;   in     text_end = the share; token = the lines of text that are there already
;   out    token, text_end, units_at; a header with LAST closes the batch
read_batch:
        bring   tape_reader
        zero    doubt
        load    token
        add     =HEAP
        store   filled
        unless  token, 0, .read ; those sentences keep the room that was left for their units
        assign  units_at, =HEAP + HEAP_LINES
.read:  assign  token, =HEAP
        loadb   b1, =TEXT_REEL
        stopl
.space: unless  symbol, SPACE, .place
        call    next_symbol
        jump    .space
.place: goto    place_token

; begin_sentence: go on with another sentence, or close the batch before it.
begin_sentence:
        call    leave_room
        ifany   flags, FINAL, .full
        .if     BATCH_LINES
        load    filled
        sub     =HEAP + BATCH_LINES
        .else
        load    =HEAP
        sub     units_at
        store   scratch
        load    filled
        sub     =HEAP
        move    .text
        setdu   =WHOLE_HEAP
        maddu   .text
        setdu   text_end
        madd    scratch         ; the text less its share, both times WHOLE_HEAP
        .endif
        jumpa   .full
        goto    open_sentence
.full:  load    filled
        call    fetch
        load    flags
        or      =LAST - HEADER
        write_back
        advance filled, 2
        store   text_end
        save    tape_reader
        leave
.text:  .long   0

; leave_room: end the heap low enough for the units of the sentence just read, two slots a token.
leave_room:
        enter
        setdu   =2 * SLOT
        load    =HIGHEST_UNITS
        msubu   so_far
        store   scratch
        sub     =LOWEST_UNITS
        jumpa   .lower
        assign  scratch, =LOWEST_UNITS
.lower: load    scratch
        sub     units_at
        returna
        assign  units_at, scratch
        return

        reading_overlay headers

; write_header: put the flags before the piece just taken. Most pieces are words in small letters
; between two spaces, for which the shapes have nothing to do.
;   out    last
write_header:
        load    header_at
        call    fetch
        assign  last, flags
        or      =-HEADER
        write_back
        advance filled, 2
        advance so_far, 1
        unless  shape_state, START_STATE, .shape
        when    event, SMALL_EVENT | BARE_EVENT | SPACED_EVENT, piece_taken
.shape: goto    take_shape

; piece_taken: note whether a space has followed, and whether the sentence is full.
piece_taken:
        assign  scratch, =MOST_TOKENS + TIGHT_TOKENS
        ifnone  event, SPACED_EVENT, .count
        raise   last, SPACED
        assign  scratch, =MOST_TOKENS
.count: load    so_far
        sub     scratch
        jumpa   .full
        load    filled
        sub     sentence_at
        sub     =MOST_SENTENCE_LINES
        jumpn   .next
.full:  raise   last, FULL
.next:  goto    place_token

; open_sentence: begin the shapes afresh. What is left of a run that was too long is an address.
open_sentence:
        zero    so_far
        assign  sentence_at, filled
        store   head_at
        assign  shape_state, =START_STATE
        load    flags
        and     =TIGHT | FRESH
        xor     =TIGHT
        nonzero .take
        assign  shape_state, =ADDRESS_STATE
.take:  goto    place_token.take

        reading_overlay places

; place_token: set the flags that follow from a piece's first symbol and the token before. Then
; take the piece. The next batch can begin by asking again.
place_token:
        load    last
        and     =OPENING | STOPPED
        or      =NO_SMALL
        store   flags
        assign  scratch, =LINE_END
        when    symbol, NEW_LINE, .edge
        assign  scratch, =FINAL
        when    symbol, END_OF_TEXT, .edge
        ifany   last, LINE_END, .ended
        ifany   last, SPACED, .spaced
        raise   flags, TIGHT | HELD
        ifany   last, IS_SIGN, .long
        load    flags
        xor     =HELD | CLINGS  ; it clings to a word, and is held by a sign
        store   flags
        jump    .long
.spaced: ifany  last, STOPPED, .ended
.long:  ifany   last, CLOSED, .ended
        ifany   last, FULL, .begins
.take:  assign  header_at, filled
        assign  initial, symbol
        assign  preceding, taken
        loadb   b2, =0
        loadb   b5, =0
        goto    take_token
.edge:  zero    in_quotes
        load    scratch
        join    flags
.ended: load    flags
        and     =~STOPPED
        or      =OPENING | FRESH
        store   flags
.begins: raise  flags, BEGINS
        goto    begin_sentence
