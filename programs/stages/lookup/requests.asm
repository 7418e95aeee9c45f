; The list of requests: it is made in alphabetical order.
;
; The list runs through THUMBS lines of the table THUMB_INDEX, each of which leads to the requests
; that begin with its letters, and the last of those to the next. So a new request has only a few
; others to pass. Requests lie from REQUESTS to the end of the drum, and then over the programs of
; the later stages.

        .assert THUMBS == 32 * 8 and THUMB_INDEX % THUMBS == 0

; ifthumb: jump if a long line holds the address of a line of the index, and not of a request.
        .macro  ifthumb line, label
        load    line
        xor     =THUMB_INDEX
        sub     =THUMBS
        jumpn   label
        .endm

        lookup_overlay requesting

; request_word: list the word, unless it is common and anchors no phrase, or cannot be on a reel.
;   in     finding, word_flags; its letters and their number in `request`
;   out    finding
request_word:
        loadb   b1, =IS_COMMON
        loadb   b2, =SETTLED
        ifany   word_flags, AS_WRITTEN, .common
        ifany   finding, ANCHORS, .list
.common: load   finding
        and     =ADDRESS
        store   finding
        nonzero .done
        ifany   word_flags, IS_SIGN | IS_NUMBER | IS_FOREIGN | AS_WRITTEN, .done
        loadb   b1, request + LENGTH
        subb    b1, =MOST_LETTERS + 1
        jumpq   .done
        loadb   b1, =0
        loadb   b2, =0
.list:  ifnone  word_flags, TITLE, .capital
        subb    b2, =-WRITTEN_AS_NAME
.capital: ifnone word_flags, HAS_CAPITAL, .fill
        subb    b2, =-CAPITALISED
.fill:  load    finding
        and     =ADDRESS
        move    request + LATEST
        store   request + LATEST_PHRASE
        storeb  b1, request + FOUND
        loadneg looked_up
        store   scratch
        subb    b2, scratch
        storeb  b2, request + ITS_TOKEN
        setb    request + ITS_REEL, =CORE_REEL

        load    request + LENGTH        ; its lines, made even
        add     =LETTERS + 2
        and     =62
        store   entry_end
        load    requests
        or      =-64
        add     entry_end
        sub     =1
        jumpn   .fits
        load    requests        ; what is left of the page is too little
        or      =63
        add     =1
        store   requests
.fits:  load    requests
        add     entry_end
        sub     =ADDRESS
        jumpa   .wrap
        add     =ADDRESS - REQUESTS
        jumpa   .room
        add     =REQUESTS - HEAP
        jumpa   .full
.room:  goto    sift_tails
.wrap:  assign  requests, =LATER_PROGRAMS
        jump    .room
.full:  assign  heap, units_at
.done:  goto    note_word

        lookup_overlay inserting

; insert_request: write the request, and link it in after those whose words do not come later.
;   in     request; requests = its address, entry_end = its lines
;   time   about 450 beats for each request that it passes
insert_request:
        load    request + LETTERS + 1
        and     =31
        store   after
        quotient after, 4       ; the second letter's top three bits
        store   after
        load    request + LETTERS
        and     =31
        move    before
        setdu   =8
        maddu   before
        add     after
        add     =THUMB_INDEX
        store   before
        loadb   b3, =0          ; the letters that `before` shares with the word
        peek
.pass:  store   after
        loadb   b1, one         ; the most that it can share with a request past the next line
        iszero  .here           ; the end
        ifthumb after, .here
        load    after
        call    fetch
        and     =ADDRESS
        store   .onward
        loadb   b1, =0
.letter: load   window + LETTERS, b6
        and     =31
        store   scratch
        iszero  .on
        load    request + LETTERS, b1
        and     =31
        sub     scratch
        jumpn   .here
        subb    b1, =-1
        subb    b6, =-1
        iszero  .letter
        subb    b1, one
.on:    storeb  b1, scratch
        loadb   b3, scratch
        assign  before, after
        load    .onward
        jump    .pass

.here:  setdu   =1 << ADDRESS_BITS
        storeb  b1, .onward
        load    after
        maddu   .onward
        tob     b5
        storeb  b5, request + NEXT_REQUEST
        storeb  b3, .onward
        load    requests
        maddu   .onward
        tob     b5
        load    before
        call    poke
        load    requests
        give    request, entry_end
        advance listed, 1
        load    requests
        or      =SOUGHT
        store   finding
        load    requests
        add     entry_end
        store   requests
        goto    note_word
.onward: .long  0
