; The steps that the lattice program takes over items, members and readings. Most destroy A.

; fetch_item: bring an item into the window, given its place in the short line named. A = its MARKS.
        .macro  fetch_item line, b=b0
        load    line, b
        and     =PLACE
        add     =ROW
        call    fetch
        .endm

; neighbour: A = the place next to one item, on the side away from another.
        .macro  neighbour place, other
        load    place
        add     =ROW + LINKS
        peek    PLACE
        xor     other
        .endm

; step_along: move `behind` and `reached` on by one item. A = the place reached.
        .macro  step_along
        neighbour reached, behind
        loadb   b6, reached
        storeb  b6, behind
        store   reached
        .endm

; address_of_unit: A = the address of the unit whose item has this place.
        .macro  address_of_unit place
        setdu   =SLOT / ITEM
        load    units_at
        sub     =SLOT
        maddu   place
        .endm

; first_member: start on the members of the lattice, the last first.
;   out    B2 = the member's line on the page, less MEMBERS; B3 = its line in `members`
        .macro  first_member
        loadb   b2, lattice
        loadb   b3, =0
        .endm

; to_head: take the head in hand.
        .macro  to_head
        loadb   b2, head
        loadb   b3, head + 1
        .endm

; next_member: go on to the member before, if there is one.
        .macro  next_member label
        load    member + ROLE, b2
        and     =FOLLOWS
        subb    b2, =-MEMBER
        subb    b3, =-2
        nonzero label
        .endm

; has_role, lacks_role: jump if the member in hand has, or lacks, a flag.
        .macro  has_role flag, label
        load    member + ROLE, b2
        and     =flag
        nonzero label
        .endm

        .macro  lacks_role flag, label
        load    member + ROLE, b2
        and     =flag
        iszero  label
        .endm

; bring_unit: read the page of the member in hand.
;   out    B1 = the unit's line on the page; B4 = its lines of readings, less one
        .macro  bring_unit
        mag     members, b3
        load    members + 1, b3
        and     =ITEM
        sub     =1
        loadb   b1, =0
        if_negative             ; an odd slot has an even item
        loadb   b1, =SLOT
        count_readings unit
        .endm

; count_readings: B4 = the lines of readings of the unit at B1, less one.
        .macro  count_readings page
        load    page + USED, b1
        sub     =1
        tob     b4
        .endm

; next_reading: go on to the unit's next reading, if it has one.
        .macro  next_reading label
        subb    b1, =-READING
        subb    b4, =READING
        jumpq   label
        .endm

; misfit: jump unless the reading at B1 has the indicator and marks that the member asks for.
        .macro  misfit label
        load    unit + READINGS, b1
        xor     member + VALUE, b2
        and     member + CARE, b2
        nonzero label
        .if     HAS_MORE_MARKS
        load    unit + READINGS + MORE_MARKS, b1
        xor     member + MORE_VALUE, b2
        and     member + MORE_CARE, b2
        and     =SHORT
        nonzero label
        .endif
        .endm

; allow: set a long line to the values that the member in hand may keep, below all the marks.
        .macro  allow line
        load    member + ROLE, b2
        and     =AGREES
        sub     =1
        swap                    ; all ones, unless it must agree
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

; begin_item: set new_item, but for its link and classes, from the reading at B1.
        .macro  begin_item page
        load    page + READINGS, b1
        store   new_item + MARKS
        load    page + READINGS + AGREEMENT, b1
        and     =SHORT
        .if     HAS_MORE_MARKS
        or      =VARIED << 20   ; an item has no room for those marks
        .endif
        store   new_item + VALUES
        .endm

; sum_up: add to new_item the reading at B1, and those after it.
;   in     B4, as next_reading leaves it; `differences`, four lines of zero
;   out    the long line at `differences` has the bits in which a reading differs from the first
;   time   100 beats, and 55 a reading
        .macro  sum_up page, differences
.reading: .repeat 2, n
        load    page + READINGS + 2 * n, b1
        xor     new_item + 2 * n
        join    differences + 2 * n
        .endr
        next_reading .reading
        loadneg differences
        jumpa   .values
        and     =UNLIKE
        or      differences
        and     =~INDICATOR
        join    new_item + MARKS
        raise   new_item + VALUES, MIXED << 20
.values: load   differences + 2
        and     =SHORT
        iszero  .done
        add     =1 + (VARIED << 20)
        join    new_item + VALUES
.done:
        .endm
