; Closes a lattice group whose members have matched.

        .overlay closer, PROGRAM, 2

; close: find the group's head and its indicator.
; Φn joins the members' indicators at the bits that n has, and meets them at the others. If the
; product ends in binary 11, its halves are interchanged.
;   out    parent, way_in; gift = the bits in which the indicator differs from the head's
close:  first_member
        load    lattices + CLOSING, b2
        store   .closing
        and     =NO_GROUP
        nonzero .change
        load    lattices + ITS_PHRASE - 1, b2
        move    scratch
        divide_by 1 << 20 + FIRST_STEP_SHIFT
        maddu   scratch
        addm    log
        addm    =JUMP
        storem  way_in
.member: has_role OUTSIDE, .next
        load    member + VALUE, b2
        and     =INDICATOR
        store   scratch
        join    .join
        load    scratch
        and     .meet
        store   .meet
        lacks_role HEAD, .next
        assign  gift, scratch
        load    members - 1, b3
        and     =ADDRESS << 20
        store   parent
.next:  next_member .member

        quotient .closing, 1 << OPERATION_SHIFT
        and     .join
        join    .meet
        and     =3
        xor     =3
        nonzero .done
        quotient .meet, 8       ; the high half
        setdu   =8
        maddu   .meet
        and     =INDICATOR
        store   .meet
.done:  load    .meet
        xor     gift
        store   gift
        ifany   .closing, SHORTENS, .shorten
.change: goto   change
.shorten: goto  shorten_row
.closing = cells
.join:  .long   0
.meet:  .long   INDICATOR

; allow: set a long line to the values that the member in hand may keep, below all the marks.
        .macro  allow line
        load    member + ROLE, b2
        and     =AGREES
        sub     =1              ; all ones, unless it must agree
        or      common
        and     member + ALLOWS, b2
        or      =~SHORT
        store   line
        .endm

; narrow: jump unless the reading at B1 fits the member. Otherwise leave its agreement in scratch,
; narrowed to what is allowed.
        .macro  narrow allowed, label
        misfit  label
        load    unit + READINGS + AGREEMENT, b1
        and     allowed
        store   scratch
        agreeing
        jumpn   label
        .endm

        .overlay gifts, PROGRAM, 2

; take_gift: add to the gift what the head takes from the donor's first reading that is left.
take_gift:
        first_member
.member: has_role DONOR, .donor
        next_member .member
.donor: bring_unit
        allow   .allowed
.reading: narrow .allowed, .next
        assign  gift + 2, scratch
        load    member + ROLE, b2
        and     =CHANGE
        add     =TO_TAKE
        call    fetch
        and     unit + READINGS, b1
        join    gift
        load    window + 2, b6
        and     gift + 2
        store   gift + 2
        goto    change
.next:  subb    b1, =-READING
        jump    .reading
.allowed: .long 0

        .overlay changes, PROGRAM, 2

; change: keep the readings of each member that fit, make its change to them, and write it back.
; A member takes a change or a gift that it does not have from NOWHERE, which alters nothing.
;   out    cells
;   uses   B1 = the reading in hand, B5 = where it goes if it is kept, B6 = the change, B7 = the gift
change: first_member
.member: has_role OUTSIDE, .next
        bring_unit
        storeb  b1, .first
        loadb   b5, .first
        load    unit + NODE, b1
        store   cells, b3
        allow   .allowed
        load    member + ROLE, b2
        and     =CHANGE
        loadb   b6, =NOWHERE - window
        iszero  .role
        add     =1
        call    fetch
.role:  loadb   b7, =gift
        has_role HEAD, .head
        loadb   b7, =NOWHERE
        load    parent
        jump    .node
.head:  loadneg way_in
        jumpa   .reading
        load    way_in
.node:  store   unit + NODE, b1
.reading: narrow .allowed, .misfit
        load    scratch
        or      window + 2, b6
        xor     window + TO_INVERT + 2, b6
        or      2, b7
        store   unit + READINGS + 2, b5
        load    unit + READINGS, b1
        or      window, b6
        xor     window + TO_INVERT, b6
        xor     0, b7
        store   unit + READINGS, b5
        load    unit + READINGS + FAN, b1
        store   unit + READINGS + FAN, b5
        subb    b5, =-READING
.misfit: next_reading .reading
        subb    b5, .first
        loadb   b1, .first
        storeb  b5, .first
        load    .first
        store   unit + USED, b1
        load    members + 1, b3
        add     =WRITE
        store   scratch
        mag     scratch
.next:  next_member .member
        goto    sum_up_head
.first: .long   0
.allowed: .long 0

        .overlay shortening, PROGRAM, 2

; shorten_row: take the members of the group out of the row, but for its head.
;   out    end, behind; tried_at = 0
shorten_row:
        first_member
.member: has_role OUTSIDE | HEAD, .next
        item_of_member
        store   .item
        call    fetch
        zero    tried_at
        load    window + ONWARD, b6
        and     =ADDRESS | ADDRESS << 20
        store   .links
        and     =ADDRESS
        add     =BACKWARD
        loadb   b5, .links + 1
        call    poke            ; the item after leads back past this one
        load    .links + 1
        and     =ADDRESS
        call    fetch
        load    window + ONWARD, b6
        xor     .links
        and     =ADDRESS
        xor     window + ONWARD, b6
        store   window + ONWARD, b6     ; and the one before leads on past it
        dirty
        load    .item
        xor     end
        nonzero .next
        setb    end, .links + 1
.next:  next_member .member

        loadb   b1, way
        jumpnq  .pending
        field   end, BACKWARD, ADDRESS
        store   behind
        jump    .done
.pending: assign behind, end    ; the new group may begin one that ends up to three items later
        loadb   b1, =MOST_MEMBERS - 2
.later: field   behind, ONWARD, ADDRESS
        iszero  .done
        add     =1
        store   behind
        subb    b1, one
        jumpq   .later
.done:  loadb   b2, lattice
        load    lattices + CLOSING, b2
        and     =HAS_DONOR
        nonzero .donor
        goto    change
.donor: goto    take_gift
.item   = cells + 2
.links  = cells + 4

        .overlay summing, PROGRAM, 2

; sum_up_head: make the head's item agree with its readings.
;   out    B5 = the indicator of the first
sum_up_head:
        first_member
.member: has_role HEAD, .head
        next_member .member
.head:  bring_unit
        load    unit + READINGS, b1
        and     =INDICATOR
        tob     b5
        clear
.reading: or    unit + READINGS, b1
        next_reading .reading
        and     =MARK_BITS
        xor     =MARK_BITS
        store   .lacks
        item_of_member
        call    fetch
        and     =~MARK_BITS     ; its classes
        store   scratch
        loadb   b2, lattice
        load    lattices + ITS_CLASS, b2
        and     =SHORT
        iszero  .item
        store   scratch
.item:  load    scratch
        or      .lacks
        write_back

        loadneg way_in
        jumpn   .group
        resume
.group: goto    order_group
.lacks: .long   0
