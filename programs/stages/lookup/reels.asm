; Collates the list of requests with the reels.
;
; A reel's stems are in alphabetical order, and each record says how many letters its stem shares
; with the one before. If that is more than the waiting word shared, the stem still comes before
; the word, and cannot begin it. Most records are passed on that test alone, as fast as the reader
; can go.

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
        assign  reach, =1
        assign  owed, =POSITIVE - SHORT
        setb    frames_left, =-1
        goto    next_record

; pass_request: the reel has passed the waiting word, so compare the stem with the next.
; A reel is left as soon as its last request is passed, unless it still owes a fan. Then it is read
; on, as if for a word that comes after every stem.
pass_request:
        loadb   b1, unpassed
        subb    b1, one
        storeb  b1, unpassed
        ifany   unpassed, 15, .pass
        unless  reel, CORE_REEL, .pass
        far     watch_heap
.pass:  load    request + NEXT_REQUEST, b2
        and     =ADDRESS
        store   first_request
        nonzero .next
        load    owed
        and     =ADDRESS
        sub     =1
        leaven
        load    =31
        store   request + LETTERS, b2
        jump    .compare
.next:  load    first_request
        call    bring_waiting
        nonzero collate.mount
.compare: loadb b1, =0
        loadb   b3, request_line
        goto    next_record.compare

        bringer bring_waiting

        lookup_overlay collator

; next_record: pass what is left of the record in hand. Then read on until a stem begins the waiting
; word, or comes after it.
;   in     alike, reach, frames_left; the waiting request's page, and B2 = its line
;   uses   B4 = frames_left; B5 = the records before that whose fan is owed; B1 = the letters that
;          word and stem share, and B3 = that plus the request's line
;   time   for a record that is passed, 20 beats more than its frames take
next_record:
        loadb   b5, owed + 1
        jumpq   .rest
        goto    pay_fan
.rest:  loadb   b4, frames_left
        jumpnq  .begin
.skip:  mag     =READ_FRAME
        subb    b4, =A_FRAME
        jumpq   .skip
.begin: setdu   =1 << 25        ; three frames come in so far up
        clear
        maddu   reach
        store   least_passed
        divide_by 32
        jump    .record
.pass:  mag     =READ_FRAME
        subb    b4, =A_FRAME << 5
        jumpq   .pass
.record: read_frames 3
        storem  scratch
        loadb   b4, scratch + 1
        subb    b5, one
        jumpnq  .heed
        load    scratch
        and     =(SHARED_LETTERS << 25) - HEADER        ; one too long for B4 is negative
        sub     least_passed
        jumpa   .pass

.heed:  storeb  b5, owed + 1
        setdu   =1 << 15
        clear
        maddu   scratch         ; the three frames, at the foot of M
        storem  heading
        loadb   b4, heading
        load    heading
        and     =SHARED_LETTERS
        tob     b1              ; the word has these letters too
        sub     reach
        jumpa   .done
        load    alike
        sub     scratch
        jumpn   .draw           ; the same stem again
        loadb   b5, scratch
        load    scratch
        add     request_line
        tob     b3
        setdu   =32
.letter: read_frame
        store   stem, b5
        subb    b4, =A_FRAME
        subb    b5, =-1
        nonzero .letter

.compare: storeb b1, alike
        subb    b1, =-1
        storeb  b1, reach
        load    stem - 1, b1
        and     =31
        store   scratch
        loadneg scratch
        jumpa   .draw           ; the stem has ended
        load    request + LETTERS, b3
        and     =31
        sub     scratch
        jumpn   .passed
        subb    b3, =-1
        iszero  .compare
.done:  storeb  b4, frames_left
        jump    next_record
.draw:  storeb  b4, frames_left
        goto    draw_record
.passed: goto   pass_request

        lookup_overlay drawing

; draw_record: try the record on each word that its stem begins, if what is left may be an ending.
; Unless that is so of some word, the records that repeat the stem will be passed.
;   in     alike = the letters of the stem; the waiting request's page, and B2 = its line
draw_record:
        ifnone  heading, IS_PHRASE, .open
        goto    open_phrase
.open:  clear
        store   fan
        store   uses            ; they are read when first needed
        loadb   b6, owed
        loadb   b5, owed + 1
        if_spent
        storeb  b6, fan         ; it is owed, and so has a place already
        ifany   heading, GOES_ON, .try
        load    request + LENGTH, b2
        xor     alike
        and     =31
        nonzero .pass           ; this word is longer, and so are the others that the stem begins
.try:   load    request_line
        add     alike
        tob     b3
        load    request + LETTERS, b3
        and     =ITS_BODY
        store   entry
        nonzero .fits
        load    request + ITS_TOKEN - 1, b2
        jumpa   .next           ; ENDS_AS_ENCLITIC is its sign
.fits:  subb    b3, request_line
        subb    b3, =-2
        storeb  b3, reach
        far     split
        load    heap
        sub     units_at
        leavea
        loadb   b2, request_line
.next:  load    request + NEXT_REQUEST, b2
        and     =SHORT
        setdu   =1 << ADDRESS_BITS
        msubu   alike
        jumpa   .other          ; the next word shares those letters
.done:  load    first_request
        xor     trying
        iszero  .pass
        load    first_request
        call    bring_request
.pass:  goto    next_record
.other: and     =ADDRESS
        call    bring_request
        nonzero .done
        load    request + LETTERS, b2
        xor     stem
        and     =31
        nonzero .done           ; across a line of the index, even the first letters may differ
        jump    .try

        bringer bring_request
