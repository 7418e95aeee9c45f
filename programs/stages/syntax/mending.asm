; Brings the row up to date once a lattice has changed its members, and takes up the sweep again.

        .overlay summing, PROGRAM, 2

; sum_up_head: make the head's item agree with its readings.
; The lattice gives their class, unless it allows any indicator. The classes then stay as they are,
; unless another indicator has come first. That has the class that the others had, and nothing is
; then known of the rest.
;   in     B1 = its unit; B3 = its line in `members`
sum_up_head:
        count_readings unit
        begin_item unit
        next_reading .several
.item:  fetch_item members + 1, b3
        xor     new_item + MARKS
        and     =INDICATOR
        store   .turned
        load    new_item + MARKS
        write_back
        load    new_item + VALUES
        store   window + VALUES, b6
        loadb   b4, lattice_line
        load2   closing, b4     ; ITS_CLASS
        and     =FIRST_CLASS
        store   its_classes
        sub     =ANY_CLASS << FIRST_CLASS_SHIFT
        jumpa   .any
        quotient its_classes, 1 << FIRST_CLASS_SHIFT - OTHER_CLASS_SHIFT
        or      its_classes
.classes: xor   window + LINKS, b6
        and     =FIRST_CLASS | OTHER_CLASS
        xor     window + LINKS, b6
        store   window + LINKS, b6
.done:  load    way_in
        jumpa   .group
        goto    mend_row
.group: goto    order_group
.several: sum_up unit, .differences
        jump    .item
.any:   loadneg .turned
        jumpa   .done
        load    window + LINKS, b6
        and     =OTHER_CLASS
        move    scratch
        setdu   =1 << FIRST_CLASS_SHIFT - OTHER_CLASS_SHIFT
        maddu   scratch
        or      =ANY_CLASS << OTHER_CLASS_SHIFT
        jump    .classes
.turned: .long  0               ; not 0 if another indicator has come first
.differences: .long 0, 0

        .assert ITS_CLASS_SHIFT + 1 == FIRST_CLASS_SHIFT

        .overlay mending, PROGRAM, 2

; mend_row: take the members of a group out of the row, but for its head. The sweep goes on from the
; last member that is left: with all the lattices if the row is shorter, and otherwise with those
; after this one. In a pending tier a shorter row may let a group close that ends up to three items
; later, so the sweep goes back there.
;   out    behind, reached, candidates, untried
mend_row:
        first_member
        clear
        store   reached
        store   candidates
        loadneg its_bit
        sub     its_bit
        store   untried
        loadb   b1, =0          ; the steps to go back, in a pending tier
        assign  behind, beyond  ; in the high line, the nearest later item that is left
.member: has_role OUTSIDE | HEAD, .stays
        fetch_item behind + 1
        load    members + 2, b3
        xor     members, b3
        relink                  ; the item after leads back past this one
        fetch_item members + 3, b3
        load    behind
        xor     members, b3
        relink                  ; and the one before leads on past it
        assign  untried, =-1
        loadb   b1, =MOST_MEMBERS - 1
        jump    .next
.stays: load    members, b3
        store   behind
        loadneg reached
        jumpn   .next
        load    members + 1, b3
        and     =PLACE
        store   reached         ; the accession
.next:  next_member .member

        load    beyond + 1
        and     =PLACE
        loadb   b4, tier_word
        jumpnq  .back
        store   behind
        neighbour reached, behind
        loadb   b1, one
.back:  store   behind
        subb    b1, one
        jumpnq  .sweep
        iszero  .sweep
        neighbour behind, reached
        loadb   b6, behind
        storeb  b6, reached
        jump    .back
.sweep: loadb   b1, groups
        jumpnq  .full
        loadb   b2, lattice_line
        loadneg untried
        sub     =2              ; negative if the row is shorter
        xor     =-1
        and     closing - 1, b2 ; SHARES_BIT
        jumpa   .go
        goto    try_lattice.fails
.go:    goto    sweep
.full:  goto    thread_row
