; Phrases from the reels. One is filed under the stem of its anchor, with its shape and the coded
; spelling of its other tokens.

; mark_surroundings: A = the mark of the shape in hand, and of the coded spelling in A.
        .macro  mark_surroundings
        and     =MARK_OF_CODE
        setdu   =32
        maddu   shape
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
        load    coded
        xor     context_code
        and     =ITS_OTHERS
        nonzero .note
        goto    meet
.note:  goto    note_surroundings

        .overlay combining

; admit_phrase: add the new reading to those of the word's phrase.
admit_phrase:
        loadb   b2, sought + SHAPE
        subb    b2, shape
        if_spent
        zero    sought + LATEST_PHRASE  ; it was a shorter one
        setb    sought + SHAPE, shape
        loadb   b2, =LATEST_PHRASE
        goto    keep_reading

        lookup_overlay phrase_trying

; try_phrase: read the phrase's shape and the coded spelling of its other tokens, unless an earlier
; word needed them. Try it on the request at B2, unless its surroundings are known to be otherwise.
try_phrase:
        load    surroundings
        nonzero .mark
        divide_by 32
        read_frames 8
        storem  context_code
        loadb   b4, frames_left
        subb    b4, =8 * A_FRAME
        storeb  b4, frames_left
        load    context_code
        and     =ITS_SHAPE
        store   shape
        load    context_code
        mark_surroundings
        store   surroundings
.mark:  load    request + LENGTH, b2
        xor     surroundings
        store   scratch
        and     =MARK_OF_SHAPE
        nonzero .split
        ifnone  scratch, MARK_OF_CODE, .split
        leave
.split: goto    split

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
        save_request
        leave
