; Closes a lattice group whose members have matched, or only changes the readings of one member.

; resume: go on with the lattices after this one, at the same accession.
        .macro  resume
        assign  carried, =STALE
        clear
        store   survivors
        loadb   b2, lattice
        load    lattices + ITS_BIT, b2
        and     =SHARES_BIT
        nonzero .sharer
        goto    sweep
.sharer: goto   try_survivors.fails
        .endm

; find_change: B6 = the line of the member's change on the page of lattices.
        .macro  find_change
        setdu   =1 << 21 - CHANGE_SHIFT
        clear
        maddu   member + ALLOWS, b2
        storem  scratch
        loadb   b6, scratch
        .endm
        .assert lattices + NO_CHANGE == NOWHERE

        .overlay closer, PROGRAM, 2

; close: find the group's indicator, if the lattice closes one.
; Φn joins the members' indicators at the bits that n has, and meets them at the others. If the
; product ends in binary 11, its halves are interchanged.
;   out    parent, way_in, indicator; gift = the bits in which that differs from the head's
close:  loadb   b2, lattice
        load    lattices + CLOSING - 1, b2
        jumpa   .plain
        goto    look_or_exchange
.plain: first_member
        load    lattices + CLOSING, b2
        move    .closing
        store   gift
        store   gift + 2
        store   unit_line
        assign  way_in, =-1
        ifany   .closing, NO_GROUP, .change
        load    lattices + ITS_PHRASE - 1, b2
        move    scratch
        divide_by 1 << 20 + FIRST_STEP_SHIFT
        maddu   scratch
        addm    log
        addm    =JUMP
        storem  way_in
.member: has_role OUTSIDE, .next
        load    member + VALUE, b2
        join    .join
        load    member + VALUE, b2
        and     .meet
        store   .meet
.next:  next_member .member

        quotient .closing, 1 << OPERATION_SHIFT
        and     .join
        or      .meet
        and     =INDICATOR
        store   indicator
        and     =3
        sub     =3
        jumpn   .head
        quotient indicator, 8   ; the high half
        setdu   =8
        maddu   indicator
        and     =INDICATOR
        store   indicator
.head:  to_head
        load    member + VALUE, b2
        and     =INDICATOR
        xor     indicator
        store   gift
        load    members, b3
        and     =PLACE << 20
        sub     =EDGE << 20
        move    scratch
        setdu   =SLOT / ITEM
        load    units_at - 1
        and     =ADDRESS << 20
        maddu   scratch
        store   parent
        ifany   .closing, SHORTENS, .shorten
.change: goto   change
.shorten: goto  shorten_row
.closing: .long 0
.join:  .long   0
.meet:  .long   INDICATOR

        .overlay gifts, PROGRAM, 2

; take_gift: add to the gift what the head takes from the donor's first reading that is left.
take_gift:
        first_member
.member: has_role DONOR, .donor
        next_member .member
.donor: bring_unit
        allow   allowed
.reading: narrow allowed, .next
        assign  gift + 2, scratch
        find_change
        load    lattices + TO_TAKE, b6
        and     unit + READINGS, b1
        join    gift
        load    lattices + TO_TAKE + AGREEMENT, b6
        and     gift + 2
        store   gift + 2
        goto    change
.next:  subb    b1, =-READING
        jump    .reading

        .overlay changes, PROGRAM, 2

; change: keep the readings of each member that fit, make its change to them, and write it back.
; A member takes a change or a gift that it does not have from NOWHERE, which alters nothing.
;   out    members = their cells; the head's unit, which is taken last, is in store at B1
;   uses   B1 = the reading in hand, B5 = where it goes if it is kept, B6 = the change, B7 = the gift
;   time   about 700 beats a member, of which the drum takes 400, and 130 for a further reading
change: first_member
.member: has_role OUTSIDE | HEAD, .next
        loadb   b7, =NOWHERE
.unit:  bring_unit
        storeb  b1, unit_line
        loadb   b5, unit_line
        allow   allowed
        find_change
.reading: narrow allowed, .misfit
        load    scratch
        or      lattices + JOIN_VALUES, b6
        xor     lattices + INVERT_VALUES, b6
        or      2, b7
        .if     not HAS_MORE_MARKS
        and     =SHORT
        .endif
        store   unit + READINGS + AGREEMENT, b5
        load    unit + READINGS, b1
        or      lattices + JOIN_MARKS, b6
        xor     lattices + INVERT_MARKS, b6
        xor     0, b7
        store   unit + READINGS, b5
        load    unit + READINGS + FAN, b1
        store   unit + READINGS + FAN, b5
        subb    b5, =-READING
.misfit: next_reading .reading
        subb    b5, unit_line
        loadb   b1, unit_line
        storeb  b5, unit_line
        load    unit_line
        store   unit + USED, b1
        load    members, b3
        add     =WRITE
        store   scratch
        and     =~SHORT
        or      unit + NODE, b1
        store   members, b3
        load    parent          ; for the head, this is the way in
        if_negative
        load    unit + NODE, b1
        store   unit + NODE, b1
        mag     scratch
        subb    b7, =NOWHERE
        jumpq   .next           ; unless that was the head
        goto    sum_up_head
.next:  next_member .member
        to_head
        loadb   b7, =gift
        assign  parent, way_in
        jump    .unit

        .overlay shortening, PROGRAM, 2

; relink: make the item in the window lead to the place in A's high line, not to the member in hand.
        .macro  relink
        xor     members, b3
        and     =PLACE << 20
        xor     window + VALUES, b6
        store   window + VALUES, b6
        dirty
        .endm

; shorten_row: take the members of the group out of the row, but for its head. The sweep is to go
; on from the last member that is left, with all the lattices. In a pending tier the new group may
; begin one that ends up to three items later, so the sweep goes back there.
;   out    behind, reached, untried
shorten_row:
        first_member
        assign  untried, =-1
        assign  .after, beyond
.member: has_role OUTSIDE | HEAD, .stays
        fetch_item .after + 1
        load    members + 2, b3
        relink                  ; the item after leads back past this one
        fetch_item members + 3, b3
        load    .after
        relink                  ; and the one before leads on past it
        jump    .next
.stays: load    members, b3
        store   .after
        loadneg .end
        jumpn   .next
        load    members + 1, b3
        and     =PLACE
        store   .end
.next:  next_member .member

        load    beyond + 1
        and     =PLACE
        store   behind
        loadb   b1, first_page
        jumpq   .pair
        loadb   b1, =MOST_MEMBERS - 2
.later: loadneg behind
        jumpa   .pair
        neighbour behind, .end
        store   scratch
        assign  .end, behind
        assign  behind, scratch
        subb    b1, one
        jumpq   .later
.pair:  neighbour .end, behind  ; the item before the accession
        store   reached
        assign  behind, .end
        loadb   b1, first_page
        jumpnq  .done
        assign  behind, reached
        assign  reached, .end
.done:  loadb   b2, lattice
        load    lattices + CLOSING, b2
        and     =HAS_DONOR
        nonzero .donor
        goto    change
.donor: goto    take_gift
.after: .long   0               ; the nearest later item that is left
.end:   .long   0               ; the accession

        .variables summing_head, common, gift
old_marks: .space 2

        .overlay summing, PROGRAM, 2

; sum_up_head: make the head's item agree with its readings.
; The lattice gives their class, unless it allows any indicator.
;   in     B1 = its unit; B3 = its line in `members`
sum_up_head:
        count_readings unit
        begin_item unit
        next_reading .several
.item:  fetch_item members + 1, b3
        store   old_marks
        load    new_item + MARKS
        write_back
        loadb   b2, lattice
        load    lattices + ITS_BIT, b2
        and     =ANY_INDICATOR
        nonzero .any
        load    lattices + ITS_BIT - 1, b2
        xor     window + VALUES, b6
        and     =(FIRST_CLASS | OTHER_CLASS) << 20
        xor     window + VALUES, b6
        and     =~(DOUBTS << 20 | SHORT)
        or      new_item + VALUES
        store   window + VALUES, b6
        load    way_in
        jumpa   .group
        resume
.group: goto    order_group
.several: sum_up unit, .differences
        jump    .item
.any:   goto    keep_classes
.differences: .long 0, 0

        .overlay tiers

; keep_classes: leave the classes of the head's item as they are, unless another indicator has come
; first. That has the class that the others had, and nothing is then known of the rest.
;   in     old_marks; the item in the window
keep_classes:
        load    old_marks
        xor     new_item + MARKS
        and     =INDICATOR
        iszero  .done
        load    window + VALUES, b6
        and     =OTHER_CLASS << 20
        store   scratch
        setdu   =1 << FIRST_CLASS_SHIFT - OTHER_CLASS_SHIFT
        load    window + VALUES, b6
        and     =PLACE << 20
        or      =ANY_CLASS << 20 + OTHER_CLASS_SHIFT
        maddu   scratch
        store   window + VALUES, b6
.done:  load    window + VALUES, b6
        and     =~(DOUBTS << 20 | SHORT)
        or      new_item + VALUES
        store   window + VALUES, b6
        resume                  ; only a choice allows any indicator
