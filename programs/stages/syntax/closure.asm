; Closes a lattice group whose members have matched, or only changes the readings of one member.

        .overlay closer, PROGRAM, 2

; close: find the group's indicator, if the lattice closes one.
; Φn joins the members' indicators at the bits that n has, and meets them at the others. If the
; product ends in binary 11, its halves are interchanged.
;   out    head, parent, way_in, steps_line; added and removed give the head that indicator
close:  first_member
.member: has_role OUTSIDE, .next
        load    role, b2
        join    .join
        load    role, b2
        and     .meet
        store   .meet
        lacks_role HEAD, .next
        storeb  b2, head
        storeb  b3, head + 1
        load    members + 1, b3
        and     =PLACE
        address_of_unit
        store   parent + 1
.next:  next_member .member
        storeb  b2, steps_line
        load    role + STEPS, b2
        and     =ITS_FIRST_STEP
        or      =JUMP
        add     log
        store   way_in

        wipe_change
        lattice_flags NO_GROUP
        nonzero .choice
        load    closing, b4     ; OPERATION
        and     .join
        or      .meet
        and     =INDICATOR
        store   added
        and     =3
        sub     =3
        jumpn   .given
        setdu   =64 + 1 << 17   ; two copies side by side, whose middle comes to the high line
        maddu   added
        store   scratch
        load    scratch + 1
        and     =INDICATOR
        store   added
.given: assign  removed, =INDICATOR
.head:  loadb   b2, head
        has_role CHANGED, .changed
        goto    change
.changed: goto  find_change
.choice: assign way_in, =-1
        jump    .head
.join:  .long   0
.meet:  .long   INDICATOR

        .overlay head_change, PROGRAM, 2

; find_change: add the head's own change to `added` and `removed`, and then what it takes from the
; donor's first reading that is left.
find_change:
        loadb   b5, details_left
        unpack_change
        lattice_flags HAS_DONOR
        iszero  .done
        first_member
        loadb   b4, details_left
        load    detail, b4
        and     =SHORT
.member: sub    =1 << DONOR_SHIFT
        jumpn   .donor
        subb    b2, =-1
        subb    b3, =-2
        jump    .member
.donor: fetch_unit
        allow   allowed, .dropped
        subb    b6, =READING
.reading: subb  b6, =-READING
        narrow  window, b6, .dropped, .reading
        load    scratch
        and     to_take + AGREEMENT
        join    added + AGREEMENT
        load    window + READINGS, b6
        and     to_take
        join    added
.done:  storeb  b5, details_left
        goto    change
.dropped: .long 0

        .variables narrowing, to_take, head
dropped: .space 2               ; a member's bits for readings that do not fit, the one in hand highest
unit_line: .space 2             ; where its unit is on the page

        .overlay changes, PROGRAM, 2

; change: keep the readings of each member that fit, change the head's, and write them back.
;   out    members = their cells; the head's unit, which is taken last, is in store at B1
;   uses   B1 = the reading in hand, B5 = where it goes if it is kept; B7 = 0 for the head
;   time   about 750 beats a member, of which the drum takes 400, and 130 for a further reading
change: first_member
.member: has_role OUTSIDE | HEAD, .next
        loadb   b7, =NOWHERE - added
.unit:  load    members + 1, b3
        and     =PLACE
        address_of_unit
        store   .word
        and     =SLOT
        move    unit_line
        magnetic_word .word, unit << 10
        store   .word
        mag     .word + 1
        loadb   b1, unit_line
        loadb   b5, unit_line
        count_readings unit
        allow   allowed, dropped
.reading: narrow unit, b1, dropped, .misfit
        load    scratch
        apply_change AGREEMENT, b7
        store   unit + READINGS + AGREEMENT, b5
        load    unit + READINGS, b1
        apply_change 0, b7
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
        and     =~SHORT
        or      unit + NODE, b1
        store   members, b3
        load    parent          ; for the head, this is the way in
        if_negative
        load    unit + NODE, b1
        store   unit + NODE, b1
        write_page .word + 1
        subb    b7, one
        jumpq   .next           ; unless that was the head
        goto    sum_up_head
.next:  next_member .member
        to_head
        loadb   b7, =0
        assign  parent, way_in
        jump    .unit
.word:  .long   0

        .overlay later_changes, PROGRAM, 2

; change_others: make the changes of the members other than the head. Few lattices have any.
change_others:
        first_member
.member: load   role, b2
        and     =CHANGED | HEAD
        xor     =CHANGED
        nonzero .next
        wipe_change
        loadb   b5, details_left
        unpack_change
        storeb  b5, details_left
        fetch_unit
.reading: .repeat 2, n
        load    window + READINGS + 2 * n, b6
        apply_change 2 * n
        store   window + READINGS + 2 * n, b6
        .endr
        dirty
        next_reading .reading, b6
.next:  next_member .member
        goto    mend_row
