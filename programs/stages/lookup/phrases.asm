; Phrases from the reels. One is filed under the stem of its anchor, with its shape and the coded
; spelling of its other tokens.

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
        nonzero .differs
        goto    meet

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

; finding_writer: the routine that writes B5 as the finding of the token `at`.
        .macro  finding_writer name
name:   enter
        subb    b5, =-(HEADER >> 20)
        load    at
        add     =FINDING
        call    poke
        return
        .endm

        lookup_overlay settling

; settle_words: give each token that was sought the readings of its request.
; Its phrase is taken instead, unless that would overlap the one before.
settle_words:
        assign  at, token
        store   first_request   ; where the last phrase ended
.token: load    at
        sub     looked_up
        leavea
        field   at, FINDING, SOUGHT | ADDRESS
        sub     =SOUGHT
        jumpn   .next
        and     =ADDRESS
        take    sought, =LETTERS
        load    sought + LATEST
        and     =ADDRESS
        tob     b5
        iszero  .note
        ifnone  sought + ITS_TOKEN, WRITTEN_AS_NAME, .note
        load    sought + FOUND  ; a name has no enclitic, and is no common word
        xor     sought + LENGTH
        and     =SHORT
        nonzero .note
        subb    b5, =-NAME_TOO
.note:  call    note_finding
        ifnone  sought + SHAPE, SHORT, .next
        far     take_phrase
        jump    .token
.next:  step_token at
        jump    .token

        finding_writer note_finding

        lookup_overlay phrase_taking

; take_phrase: make one word of the phrase whose anchor is `at`, and move on past it.
take_phrase:
        assign  trying, at
        load    sought + SHAPE
        and     =31
        tob     b3
.back:  subb    b3, one
        jumpnq  .first
        step_token trying, -2
        jump    .back
.first: load    trying
        sub     first_request
        jumpa   .take
        step_token at
        leave
.take:  assign  at, trying
        loadb   b3, sought + SHAPE
        loadb   b5, sought + LATEST_PHRASE
.token: call    note_phrase
        step_token at
        loadb   b5, =INNER
        subb    b3, =32
        jumpq   .token
        assign  first_request, at
        leave

        finding_writer note_phrase
