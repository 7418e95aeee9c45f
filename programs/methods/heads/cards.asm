; Cards: a hole for each head, 39 to a long line. Two can be in store, and a third in the window.

own_card = BUFFER
other_card = BUFFER + 64

; combine: result = one card with another, by `and`, `or` or `xor`. B1 is destroyed.
        .macro  combine result, left, operation, right
        loadb   b1, =CARD_LINES - 2
.line:  load    left, b1
        operation right, b1
        store   result, b1
        subb    b1, =2
        jumpq   .line
        .endm

        .macro  copy_card result, source
        combine result, source, or, source
        .endm

        .macro  blank_card result
        combine result, result, xor, result
        .endm

; locate: find the hole of the head in A. B1 is moved on to its line, and mask is its bit.
        .macro  locate mask
        subb    b1, =2
.line:  subb    b1, =-2
        sub     =39
        jumpa   .line
        add     =39
        tob     b4
        load    =1
.double: store  mask
        load2   mask
        subb    b4, one
        jumpq   .double
        .endm

; find_hole: move hole on to the next that a card in store has. A >= 0 if none is below the limit.
        .macro  find_hole where
        loadb   b1, =where - BUFFER
        far     next_hole
        load    hole
        sub     hole_limit
        .endm

        .overlay heads_holes, PROGRAM, 2

; next_hole: find a card's first hole from `hole` on.
;   in     B1 = the card's offset in the buffer; hole, hole_limit
;   out    hole, which is not less than the limit if there is none
next_hole:
        load    hole
        locate  .bits
        clear
        addm    hole
        top     .bits
        storem  scratch
        load2   hole
        sub     scratch
        store   hole            ; the head with which this line begins
        loadneg .bits
.line:  and     BUFFER, b1
        store   .bits
        nonzero .found
        advance hole, 39
        sub     hole_limit
        leavea
        subb    b1, =-2
        load    =POSITIVE
        jump    .line
.found: loadneg .bits
        and     .bits           ; the lowest 1 alone
        move    scratch
        addm    hole
        top     scratch
        storem  hole
        leave
.bits:  .long   0

; make_relevant: punch `hole` in the card of relevant heads.
make_relevant:
        loadb   b1, =0
        load    hole
        locate  .bit
        load    =RELEVANT
        call    fetch
        load    PAGE, b1
        or      .bit
        store   PAGE, b1
        dirty
        leave
.bit:   .long   0
