; Phrases from the reels. One is filed under the stem of its anchor, with its shape and the coded
; spelling of its other tokens.

; signature: A = about a quarter of the bits of a coded spelling: each that has another below it.
        .macro  signature line
        load2   line
        and     line
        .endm

        lookup_overlay phrase_matching

; match_phrase: go on to meet the anchor with its ending, if the other tokens are those of the
; text. They must be whole words of one sentence. Of two phrases the longer wins, or the earlier.
;   in     shape, context_code; sought
;   uses   B3 = tokens before the anchor, B5 = tokens other than the anchor, times 32
match_phrase:
        load    shape
        xor     sought + SHAPE
        and     =SHORT
        iszero  .walk           ; another reading of the same phrase
        load    sought + SHAPE
        and     =SHORT
        or      =31
        sub     shape
        leavea
.walk:  load    sought + ITS_TOKEN
        and     =ADDRESS
        store   at
        store   ending_at       ; the anchor
        load    shape
        and     =31
        tob     b3
        load    at
        call    fetch
.back:  subb    b3, one
        jumpnq  .first
        and     =BEGINS
        nonzero .differs
        step_token at, -2
        jump    .back
.first: and     =INNER << 20
        nonzero .differs
        assign  coded, =PHRASE_SEED
        loadb   b5, shape
.token: load    at
        xor     ending_at
        iszero  .anchor
        loadb   b1, =NOWHERE
        far     spell
        jump    .next
.anchor: step_token at
.next:  advance coded, GAP
        load    at
        call    fetch
        subb    b5, =32
        jumpnq  .last
        and     =BEGINS
        iszero  .token
.differs: leave
.last:  and     =INNER << 20
        nonzero .differs
        signature coded
        join    surroundings
        load    coded
        xor     context_code
        and     =ITS_OTHERS
        nonzero .note
        goto    meet
.note:  goto    note_surroundings

        .overlay mounting       ; which has room to spare

; admit_phrase: add the new reading to those of the word's phrase.
admit_phrase:
        loadb   b2, sought + SHAPE
        subb    b2, shape
        if_spent
        zero    sought + LATEST_PHRASE  ; it was a shorter one
        setb    sought + SHAPE, shape
        loadb   b2, =LATEST_PHRASE
        goto    keep_reading

        lookup_overlay phrase_opening

; open_phrase: read a phrase's shape, and the coded spelling of its other tokens.
; A stem's phrases of one shape come together. The first is tried on every word, which leaves the
; join of their surroundings' signatures. A later one is passed unless its signature lies in that.
;   out    shape, context_code
;   uses   B4 = frames_left, B5 = the records before that whose fan is owed
;   time   for a phrase that is passed, about 110 beats more than its frames take
open_phrase:
        loadb   b4, frames_left
        loadb   b5, owed + 1
        divide_by 32
        ifany   heading, SAME_SHAPE, .code
        read_frames 2
        storem  shape
        shift_down shape, 30
        subb    b4, =2 * A_FRAME
        clear
        store   surroundings
.next:  divide_by 32
.code:  read_frames 6
        storem  context_code
        subb    b4, =6 * A_FRAME
        storeb  b4, frames_left
        ifnone  heading, SAME_SHAPE, .try
        signature context_code
        or      surroundings
        xor     surroundings
        iszero  .try
        subb    b5, one
        jumpq   .pass
        goto    next_record     ; a fan is owed by this record, or the next
.pass:  mag     =READ_FRAME
        subb    b4, =A_FRAME
        jumpq   .pass
        read_frames 3
        movem   scratch
        setdu   =1 << 15
        maddu   scratch
        storem  heading
        loadb   b4, heading
        storeb  b5, owed + 1
        loadneg =1
        xor     heading
        and     =IS_PHRASE | SAME_SHAPE
        iszero  .next
        goto    next_record.heed
.try:   goto    draw_record.open

        .overlay noting

; note_surroundings: mark the request, so that other phrases of this shape need not be tried.
note_surroundings:
        load    sought + LENGTH
        and     =31
        store   scratch
        load    coded
        mark_surroundings
        or      scratch
        tob     b1
        storeb  b1, sought + LENGTH
        jump    follow_signpost.save
