; Collates the list of requests with the reels.
;
; A reel's stems are in alphabetical order, and each record says how many letters its stem shares
; with the one before. If that is more than the waiting word shared, the stem still comes before
; the word, and cannot begin it. Most records are passed on that test alone, as fast as the reader
; can go.

; next_shares: jump if the request after the one at B2 shares `alike` letters with it.
        .macro  next_shares label
        load    request + NEXT_REQUEST, b2
        and     =SHORT
        setdu   =1 << ADDRESS_BITS
        msubu   alike
        jumpa   label
        .endm

; tail_misfit: jump if what the stem leaves of the word at B2 cannot be an ending. B3 is destroyed.
        .macro  tail_misfit label
        load    request + LENGTH, b2
        and     =31
        sub     alike
        tob     b3
        load    request + TAILS - 1, b2
        or      =SHORT          ; a tail of twenty letters or more is let pass
.double: store  scratch
        load2   scratch
        subb    b3, one
        jumpq   .double
        jumpa   label
        .endm

; bringer: the routine that reads the page of the request in A, for each overlay that needs it.
;   out    B2 = its line; A = 0 if it is for this reel
        .macro  bringer bring
bring:  enter
        store   trying
        and     =63
        tob     b2
        storeb  b2, request_line
        load    trying
        read_page request
        storeb  b6, request_page
        load    request + ITS_REEL, b2
        xor     reel
        and     =ADDRESS
        return
        .endm

        lookup_overlay mounting

; collate: call for the reel of the first request still waiting, and begin to read it.
collate: loadneg first_request
        leavea
        load    first_request
        call    bring_waiting
.mount: load    request + ITS_REEL, b2
        and     =ADDRESS
        store   reel
        loadb   b1, reel
        stopl
        clear
        store   alike
        goto    next_record

; pass_request: the reel has passed the waiting word, so compare the stem with the next.
; A reel is left as soon as its last request is passed.
pass_request:
        load    request + NEXT_REQUEST, b2
        and     =ADDRESS
        store   first_request
        sub     =1
        leaven
        load    first_request
        call    bring_waiting
        nonzero collate.mount
        loadb   b1, =0
        loadb   b3, request_line
        goto    next_record.compare

        bringer bring_waiting

        lookup_overlay collator

; next_record: read a reel until a stem begins the waiting word, or comes after it.
;   in     alike; the waiting request's page, and B2 = its line
;   uses   B4 = frames_left
;   time   for a record that is passed, 40 beats more than its frames take
next_record:
        divide_by 32
        read_frames 3
        movem   scratch
        setdu   =1 << 15
        maddu   scratch         ; the three frames, at the foot of M
        storem  heading
        loadb   b4, heading
        load    heading
        and     =SHARED_LETTERS
        sub     alike
        sub     =1
        jumpn   .letters
.skip:  mag     =READ_FRAME
        subb    b4, =A_FRAME
        jumpq   .skip
        jump    next_record
.rest:  loadb   b4, frames_left
        jumpq   .skip
        jump    next_record

.letters: load  heading
        and     =SHARED_LETTERS
        tob     b1              ; the word has these letters too
        loadb   b5, scratch
        add     request_line
        tob     b3
        setdu   =32
.letter: read_frame
        store   stem, b5
        subb    b4, =A_FRAME
        subb    b5, =-1
        nonzero .letter
.compare: call  compare
        storeb  b1, alike
        jumpn   .passed
        nonzero .skip
        load    heading
        and     =GOES_ON
        sub     =1
        swap                    ; all ones, if the stem must be a whole word
        and     request + LETTERS, b3
        and     =31
        nonzero .skip           ; this word is longer, and so are the others that the stem begins
        next_shares .draw
        tail_misfit .skip
.draw:  storeb  b4, frames_left
        goto    draw_record
.passed: goto   pass_request

; compare: compare the waiting word with the stem.
;   in     B1 = the letters that they are known to share; B3 = that, plus the request's line
;   out    A < 0 if the word comes before the stem, A = 0 if the stem begins it, and otherwise A > 0;
;          B1 and B3, for all the letters that they share
compare: enter
.letter: load   stem, b1
        and     =31
        store   scratch
        loadneg scratch
        returna                 ; the stem has ended
        load    request + LETTERS, b3
        and     =31
        sub     scratch
        if_negative
        return
        nonzero .later
        subb    b1, =-1
        subb    b3, =-1
        jump    .letter
.later: load    =1
        return

        lookup_overlay drawing

; draw_record: try the record on each word that its stem begins. Then pass over what is left of it.
; A phrase is not tried on a word whose surroundings are already known to be otherwise.
;   in     alike = the letters of the stem; the waiting request's page, and B2 = its line
draw_record:
        clear
        store   fan
        store   uses            ; they are read when first needed
        ifnone  heading, IS_PHRASE, .try
        far     read_surroundings
.try:   tail_misfit .next
        ifnone  heading, IS_PHRASE, .split
        load    request + LENGTH, b2
        xor     surroundings
        store   scratch
        and     =MARK_OF_SHAPE
        nonzero .split
        ifany   scratch, MARK_OF_CODE, .next
.split: far     split
        load    heap
        sub     units_at
        leavea
        loadb   b2, request_line
.next:  next_shares .other
.done:  load    first_request
        xor     trying
        iszero  .pass
        load    first_request
        call    bring_request
.pass:  goto    next_record.rest
.other: load    request + NEXT_REQUEST, b2
        and     =ADDRESS
        call    bring_request
        nonzero .done
        load    request + LETTERS, b2
        xor     stem
        and     =31
        iszero  .try            ; across a line of the index, even the first letters may differ
        jump    .done

        bringer bring_request
