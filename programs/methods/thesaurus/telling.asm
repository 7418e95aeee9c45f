; Scores one sense, by the telling lines that come just before its spelling.

        .variables senses
telling: .space MOST_TELLING_LINES + 2  ; with the line after them, which counts them

; keep_nearer: a long line = the nearness of the card at B1, if that is more.
        .macro  keep_nearer line
        load    cards + LACKS_HIGH, b1
        and     =ITS_NEARNESS
        sub     line
        jumpn   .done
        add     line
        store   line
.done:
        .endm

        .overlay telling_taker, PROGRAM, 2

; weigh_sense: bring the sense's lines. Add to the score its lead, and a little for each of its
; heads that is in the topic grid. Those are the commonest, and so come last.
;   in     descriptor_at, its_fan
;   out    B2 = the place of the counting line in `telling`, B3 = its count
weigh_sense:
        field   descriptor_at, 0, OFFSET
        store   .start
        quotient .start, 1 << OFFSET_SHIFT
        add     its_fan
        sub     =1 + MOST_TELLING_LINES
        store   .start
        and     =1
        add     =MOST_TELLING_LINES
        tob     b2
        load    .start
        and     =-2             ; only long lines can be taken
        take    telling, =MOST_TELLING_LINES + 2
        load    telling, b2
        and     =SHORT
        store   .counting
        and     =ONE_LEAD - 1
        tob     b3
        quotient .counting, ONE_LEAD
        add     score
        store   score
        load    descriptor_at
        sub     its_fan
        add     score_at
        xor     =scores + 1
        nonzero .weigh          ; it is not the first sense of the first reading
        load    score
        sub     best
        leavea
.weigh: storeb  b2, .start
        loadb   b1, .start
        storeb  b3, .start
        loadb   b4, .start
.topic: subb    b1, one
        subb    b4, one
        jumpnq  .meet
        load    telling, b1
        and     =SHORT
        store   place
        shift_down place, SIGNATURE_BITS
        load    place
        iszero  .meet
        sub     topic_end
        jumpa   .meet
        load    place
        add     =LASTING
        peek
        sub     =RECURS
        jumpn   .topic
        advance score, IN_TOPIC
        jump    .topic
.meet:  goto    meet_lines
.start: .long   0
.counting: .long 0

        .overlay teller, PROGRAM, 2

; meet_lines: add to the score the nearness of the nearest word under each line's head, and three
; times that of the nearest with its signature.
;   time   about 50 beats a card for each line, and a turn of the window for every few
meet_lines:
        subb    b3, one
        if_spent
        leave
        subb    b2, one
        load    telling, b2
        and     =SHORT
        store   place
        and     =SIGNATURE
        move    .signature
        store   .by_head
        store   .by_company
        setdu   =ONE_SIGNATURE
        maddu   .signature
        store   .signature
        shift_down place, SIGNATURE_BITS
        when    place, OWN_CODE, .own
        take_code place
.cards: loadb   b1, last_card
.card:  unless_under .company
        keep_nearer .by_head
.company: load  cards + LACKS_HIGH, b1
        xor     .signature
        and     =SIGNATURE * ONE_SIGNATURE
        nonzero .next
        keep_nearer .by_company
.next:  subb    b1, =CARD
        jumpq   .card
        load2   .by_company
        add     .by_company
        add     .by_head
        store   scratch
        quotient scratch, 1 << 20
        add     score
        store   score
        jump    meet_lines
.own:   subb    b2, =3          ; a rare head brings its code
        load    telling, b2
        store   head_code
        load    telling + LACKS_HIGH, b2
        and     =SHORT
        store   head_code + LACKS_HIGH
        jump    .cards
.signature: .long 0
.by_head: .long 0
.by_company: .long 0
