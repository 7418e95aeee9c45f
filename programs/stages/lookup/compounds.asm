; Names with hyphens, such as Jean-Paul and Boulogne-sur-Mer. One that is no phrase of the
; dictionary is taken whole, as a name that it lacks.

JOINING_APOSTROPHE = SIGNS + 'H'
KIND_OF_TOKEN = LAST | BEGINS | TIGHT | IS_SIGN | IS_NUMBER

        .overlay compounding, PROGRAM, 2

; extend_name: if the word has a capital, extend it over hyphens and apostrophes to the last word
; that is written as a name is. That must not end within a phrase.
;   in     draft; token = the hyphen after the word
;   out    token, next_header, draft, link and stranger, if it is extended
extend_name:
        load    draft + TOKEN
        and     =ADDRESS
        peek    HAS_CAPITAL
        iszero  .done
        assign  .ahead, token
.joint: field   .ahead, 0, KIND_OF_TOKEN
        xor     =TIGHT | IS_SIGN
        nonzero .done
        field   .ahead, 2
        store   .member
        when    .member, HYPHEN, .word
        unless  .member, JOINING_APOSTROPHE, .done
.word:  step_token .ahead
        store   .member
        and     =KIND_OF_TOKEN
        xor     =TIGHT
        nonzero .done
        step_token .ahead
        store   .following
        and     =INNER << 20
        nonzero .joint
        ifnone  .member, TITLE, .joint
        assign  next_header, .following
        assign  token, .ahead
        setb    draft + AFTER, token
        setb    stranger, =STRANGE_NAME
        clear
        store   link            ; the first word's readings are dropped
        jump    .joint
.done:  goto    insert_readings
.ahead: .long   0               ; a token
.member: .long  0               ; its symbols, or its header
.following: .long 0
