; Collates the list of requests with the reels.
;
; A reel's stems are in alphabetical order, and each record says how many letters its stem shares
; with the one before. If that is more than the waiting word shared, the stem still comes before
; the word, and cannot begin it. Most records are passed on that test alone, as fast as the reader
; can go.

; comparer: the routine that compares a request's word with the stem, for each overlay that needs it.
;   in     B2 = the request's line on its page
;   out    A < 0 if the word comes before the stem, A = 0 if the stem begins it, and otherwise A > 0;
;          B1 = the letters that they share
        .macro  comparer compare
compare: enter
        storeb  b2, request_line
        loadb   b3, request_line
        loadb   b1, =0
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
        .endm

; bringer: the routine that reads the page of the request in A, likewise.
;   out    B2 = its line; A = 0 if it is for this reel
        .macro  bringer bring
bring:  enter
        store   trying
        and     =63
        tob     b2
        load    trying
        read_page request
        storeb  b6, request_page
        load    request + ITS_REEL, b2
        xor     reel
        and     =SHORT
        return
        .endm

        lookup_overlay mounting

; collate: call for the reel of the first request still waiting, and begin to read it.
collate: loadneg first_request
        leavea
        load    first_request
        call    bring_waiting
.mount: load    request + ITS_REEL, b2
        and     =SHORT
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
        and     =SHORT
        store   first_request
        sub     =1
        leaven
        load    first_request
        call    bring_waiting
        nonzero collate.mount
        goto    next_record.compare

        bringer bring_waiting

        lookup_overlay collator

; next_record: read a reel until a stem begins the waiting word, or comes after it.
;   in     alike; the waiting request's page, and B2 = its line
;   uses   B4 = frames_left
;   time   for a record that is passed, 60 beats more than its frames take
next_record:
        divide_by 32
        read_frames 3
        movem   scratch
        setdu   =1 << 15
        maddu   scratch         ; the three frames, at the foot of M
        storem  heading
        load    heading
        and     =REST_FRAMES
        sub     =1
        tob     b4
        load    heading
        and     =SHARED_LETTERS
        tob     b1
        loadneg scratch
        add     alike
        jumpa   .letters
.skip:  mag     =READ_FRAME
        subb    b4, =A_FRAME
        jumpq   .skip
        jump    next_record

.letters: setdu =32
.letter: read_frame
        store   stem, b1
        subb    b4, =A_FRAME
        subb    b1, =-1
        nonzero .letter
.compare: call  compare_waiting
        storeb  b1, alike
        jumpn   .passed
        nonzero .skip
        storeb  b4, frames_left
        goto    draw_record
.passed: goto   pass_request

        comparer compare_waiting

        lookup_overlay drawing

; draw_record: try the record on each word that its stem begins. Then pass over what is left of it.
;   in     B1 = the letters of the stem
draw_record:
        assign  stem_length, alike
        clear
        store   fan
        store   uses            ; they are read when first needed
.try:   far     split
        load    heap
        sub     units_at
        leavea
        loadb   b2, request_line
        load    request + NEXT_REQUEST, b2
        and     =SHORT
        iszero  .done
        add     =1
        call    bring_request
        nonzero .done
        call    compare_request
        jumpn   .done
        iszero  .try
.done:  load    first_request
        call    bring_request
        loadb   b4, frames_left
        jumpq   .skip
        goto    next_record
.skip:  goto    next_record.skip

        bringer bring_request
        comparer compare_request
