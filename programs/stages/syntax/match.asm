; Matches the readings of the items in view with a lattice's members, and keeps those that fit.
; This is done on copies, which go back to the drum only if the group closes.

        .overlay slots, PROGRAM, 2

; match: bring the members' units into the slots. Then sift them, and close the group if all
; have a reading left.
match:  loadb   b1, =3 * ITEM
        loadb   b2, =BUFFER
        loadb   b3, reach
        subb    b3, =ITEM
.unit:  load    view + UNIT, b1
        and     =ADDRESS
        add     =USED
        store   head
        peek
        add     =READINGS - USED
        tob     b4
        storeb  b2, scratch
        loadb   b5, scratch
        load    head
        call    get
        next_member .unit
        field   lattice, CLOSING
        store   head
        call    fetch
        store   gift            ; FREE_FIELDS and PASSES
        assign  common, =ANY

; What the passes keep, in lines that closure needs only later.
free_fields = gift + FREE_FIELDS
passes  = gift + PASSES
common  = gift + 2
allowed = position
union   = head

; sift: narrow each member's readings to its pattern, and to what the members have in common.
; Where they must agree, two passes meet each with all the others, and a third narrows them.
sift:   members
.member: assign allowed, =-1
        load    window + ROLE, b6
        and     =AGREES
        iszero  .sift
        load    common
        or      =~ANY
        store   allowed
.sift:  assign  union, free_fields
        far     sift_member
        loadneg slot + USED, b2
        leavea
        loadb   b4, passes
        subb    b4, =2
        skipq   [one]
        jump    .next
        load    window + ROLE, b6
        and     =AGREES
        iszero  .next
        load    union
        and     common
        store   common
.next:  next_member .member
        loadb   b4, passes
        subb    b4, one
        storeb  b4, passes
        subb    b4, one
        jumpq   sift
        goto    close

        .overlay sieve, PROGRAM, 2

; sift_member: keep the readings in a slot that fit a member. It has none left if one that must
; fit does not.
;   in     B2 = the slot, B6 = the member; allowed
;   out    union, joined with the agreements kept
;   uses   B4 = the reading in hand, B5 = where it goes if it is kept
sift_member:
        load    window + ROLE, b6
        store   .role
        load    slot + USED, b2
        store   .left
        storeb  b2, .slot
        loadb   b4, .slot
        loadb   b5, .slot
.reading:
        load    slot + READINGS, b4
        xor     window + VALUE, b6
        and     window + CARE, b6
        nonzero .misfit
        load    window + ALLOWS, b6
        or      =~ANY
        and     slot + READINGS + AGREEMENT, b4
        store   scratch
        agreeing
        jumpa   .fits
.misfit: ifnone .role, INSISTS, .next
        loadb   b5, .slot
        jump    .done
.fits:  load    scratch
        and     allowed
        store   scratch
        agreeing
        skipa   [one]
        jump    .next
        load    scratch
        store   slot + READINGS + AGREEMENT, b5
        or      union
        store   union
        load    slot + READINGS, b4
        store   slot + READINGS, b5
        subb    b5, =-READING
.next:  ifany   .role, ON_ALL, .more
        zero    .role
.more:  subb    b4, =-READING
        advance .left, -READING
        nonzero .reading
.done:  subb    b5, .slot
        storeb  b5, .left
        load    .left
        store   slot + USED, b2
        leave
.role:  .long   0
.left:  .long   0
        .reserve .slot
