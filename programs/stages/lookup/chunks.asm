; Splits a word into stem, ending and enclitic, and removes the puns.

; mark_surroundings: A = the mark of the shape in hand, and of the coded spelling in A.
        .macro  mark_surroundings
        and     =MARK_OF_CODE
        setdu   =32
        maddu   shape
        .endm

        lookup_overlay splitting

; split: try the record's stem on the request in hand, whole and then without each enclitic that
; it may have. A reading that leaves fewer letters over beats any that leaves more.
;   in     B2 = the request's line; alike; entry = ITS_BODY of the ending that the stem leaves
split:  .repeat LETTERS / 2, n
        load    request + 2 * n, b2
        store   sought + 2 * n
        .endr
        load    sought + LENGTH
        and     =31
        move    host
        store   needs
        store   needs + 2
        load    entry
        nonzero read_uses
        goto    split_enclitic

; read_uses: read the record's uses from the reel, unless an earlier word needed them. For a
; phrase, go on only if the word stands among the other tokens.
read_uses:
        ifnone  heading, IS_PHRASE, .host
        ifnone  heading, SAME_SHAPE, .wanted
        load    context_code
        mark_surroundings
        xor     sought + LENGTH
        and     =MARK_OF_SHAPE | MARK_OF_CODE
        store   scratch
        and     =MARK_OF_SHAPE
        nonzero .wanted
        loadneg scratch
        jumpa   .wanted
        leave                   ; its surroundings are known to be otherwise
.host:  loadb   b1, host
        subb    b1, sought + FOUND
        if_spent
        leave                   ; the word has readings that leave fewer letters over
.wanted: load   uses
        jumpn   .read_already
        nonzero .read_already
        loadb   b3, frames_left
        loadb   b1, =0
        divide_by 32
.use:   subb    b3, =USE_FRAMES * A_FRAME
        .if     TITLES_ARE_NAMES
        jumpnq  .signpost
        .endif
        read_frames USE_FRAMES
        addm    =1              ; so that it is not 0
        storem  uses, b1
        subb    b1, =-2
        jumpn   .use            ; ANOTHER_USE is its sign
        storeb  b3, frames_left
.read_already:
        shift_down entry, 5
        ifany   heading, IS_PHRASE, .phrase
        goto    meet
.phrase: goto   match_phrase
        .if     TITLES_ARE_NAMES
.signpost: goto follow_signpost
        .endif

; use_line: A = the long line of a table that a field of the use at B2 picks.
        .macro  use_line table, bits
        load    uses, b2
        and     =bits
        move    scratch
        divide_by (bits & -bits) / 2
        maddu   scratch
        swap
        add     =table
        call    fetch
        .endm

        lookup_overlay puns

; meet: meet each use of the stem with each use of the ending. A pun is a pair of which the ending
; refuses a trait of the stem, or whose agreements have nothing in common.
;   in     entry = the ending's uses
;   time   about 50 beats for each that refuses the stem
meet:   assign  use_at, =0
.use:   loadb   b2, use_at
        use_line PARADIGMS, USE_PARADIGM
        move    use + 4
        store   use             ; its kind is fetched when an ending accepts its traits
        load    entry
.page:  call    fetch
.ending: load   window, b6
        and     =ITS_TRAITS
        tob     b1
        load    PAGE, b1
        and     use + 4
        iszero  .accepted
        load    window, b6
        subb    b6, =-2
        jumpa   .ending         ; LAST_IN_LIST is its sign
        and     =LEADS_ON
        iszero  .next
        load    window - 1, b6
        and     =ADDRESS
        jump    .page

.accepted: loadb b2, use_at
        load    window, b6
        store   ending_use
        storeb  b6, scratch
        load    scratch
        and     =63
        or      held
        store   ending_at
        load    use
        nonzero .kind
        use_line KINDS, USE_KIND
        store   use
        use_line CONCORDS, USE_CONCORD
        store   use + AGREEMENT
.kind:  far     combine
        load    ending_use
        jumpn   .next
        load    ending_at
        add     =2
        jump    .page
.next:  loadb   b1, use_at
        advance use_at, 2
        load    uses, b1
        jumpn   .use
        load    sought + ITS_TOKEN - 1
        leavea                  ; ENDS_AS_ENCLITIC is its sign
        goto    split_enclitic
