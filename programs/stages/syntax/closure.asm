; Closes a lattice group whose members have matched.

        .overlay closer, PROGRAM, 2

; close: find the group's head, what it takes, and the group's indicator.
; Φn joins the members' indicators at the bits that n has, and meets them at the others. If the
; product ends in binary 11, its halves are interchanged.
;   out    head, gift; shortened; position = the item of the first member
close:  field   lattice, CLOSING
        store   head
        add     =OPERATION
        peek
        store   .operation
        field   head, TAKEN
        take    gift, =READING
        assign  shortened, =-ITEM
        members
.member: load   window + ROLE, b6
        store   .role
        and     =ADDRESS
        iszero  .next
        advance shortened, ITEM
        storeb  b1, position
        load    slot + READINGS, b2
        or      .join
        store   .join
        load    slot + READINGS, b2
        and     .meet
        store   .meet
        ifnone  .role, DONOR, .head
        load    slot + READINGS, b2
        and     gift
        store   gift
        load    slot + READINGS + AGREEMENT, b2
        and     gift + AGREEMENT
        store   gift + AGREEMENT
.head:  ifnone  .role, HEAD, .next
        load    view + UNIT, b1
        and     =ADDRESS
        store   head
        load    slot + NODE, b2
        store   node
.next:  next_member .member
        load    position
        and     =SHORT
        add     end
        add     =ROW - 4 * ITEM
        store   position
        ifany   .operation, NO_GROUP, .choice
        load    .join
        and     .operation
        or      .meet
        tob     b1
        goto    interchange
.choice: goto   change
.operation: .long 0
.role:  .long   0
.join:  .long   0
.meet:  .long   INDICATOR

        .overlay changes, PROGRAM, 2

; change: make each member's change to its readings, and put the units back on the drum.
; A change is a reading's worth of bits to keep, and then of bits to set.
change: members
.member: load   window + ROLE, b6
        store   .role
        and     =ADDRESS
        iszero  .next
        storeb  b6, .member_line
        add     =1
        take    .keep, =2 * READING
        load    head - 1        ; as the high line, its parent
        store   slot + NODE, b2
        ifnone  .role, HEAD, .apply
        load    node
        and     =SHORT
        store   slot + NODE, b2
        load    gift
        or      .set
        store   .set
        load    gift + 2
        or      .set + 2
        store   .set + 2
.apply: storeb  b2, .slot
        loadb   b5, .slot
        load    slot + USED, b2
        sub     =READING
        tob     b4
.reading:
        .repeat 2, half
        load    slot + READINGS + 2 * half, b5
        and     .keep + 2 * half
        or      .set + 2 * half
        store   slot + READINGS + 2 * half, b5
        .endr
        subb    b5, =-READING
        subb    b4, =READING
        jumpq   .reading
        loadb   b4, scratch
        subb    b4, =USED - READINGS - READING
        loadb   b5, .slot
        subb    b5, =-BUFFER
        load    view + UNIT, b1
        and     =ADDRESS
        add     =USED
        call    put
        load    lattice
        call    fetch
        loadb   b6, .member_line
.next:  next_member .member
        goto    shorten
.role:  .long   0
        .align  2
.keep:  .space  READING
.set:   .space  READING
        .reserve .slot
        .reserve .member_line

        .overlay shortening, PROGRAM, 2

; interchange: finish the group's indicator.
;   in     B1 = the product of Φ
interchange:
        storeb  b1, .product
        load    .product
        and     =3
        sub     =3
        skipa   [one]
        jump    .done
        load    .product
        and     =7
        move    .low
        setdu   =1 << 37
        maddu   .product        ; the high half to the foot of M
        movem   .product
        load    .product
        setdu   =8
        maddu   .low
        store   .product
.done:  load    .product
        tob     b1
        or      gift
        store   gift
        goto    order_group
.product: .long 0
.low:   .long   0

; shorten: put the group's item in place of its members'.
shorten:
        far     sum_up
        load    lines
        sub     shortened
        store   lines
        loadneg shortened
        leavea
.items: load    lines           ; move the rest of the row down, a buffer at a time
        add     =ROW
        sub     position
        store   .left
        sub     =1
        skipa   [one]
        leave
        sub     =128
        skipa   [one]
        jump    .move
        assign  .left, =128
.move:  load    position
        add     shortened
        take    BUFFER, .left
        load    position
        give    BUFFER, .left
        advance position, 128
        jump    .items
.left:  .long   0
