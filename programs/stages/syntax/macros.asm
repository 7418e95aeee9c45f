; The steps that the lattice program takes over items, members and readings. Most destroy A.

; ---- Items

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
        call    fetch
        xor     other
        and     =PLACE
        .endm

; step_along: move `behind` and `reached` on by one item. A = the place reached.
        .macro  step_along
        neighbour reached, behind
        loadb   b6, reached
        storeb  b6, behind
        store   reached
        .endm

; relink: add A's high line, without carry, to the link of the item in the window.
        .macro  relink
        and     =PLACE << 20
        xor     window + LINKS - 1, b6
        store   window + LINKS - 1, b6
        dirty
        .endm

; address_of_unit: A = the address of the unit whose item has the place in A. Six times the place
; falls short of a slot for each item, but by less than one slot on any page.
        .macro  address_of_unit
        move    scratch
        setdu   =SLOT * (64 / ITEM) / 64
        load    units_at
        sub     =1
        maddu   scratch
        and     =-SLOT
        .endm

; begin_item: set new_item from the reading at B1.
        .macro  begin_item page
        .repeat 2, n
        load    page + READINGS + 2 * n, b1
        store   new_item + 2 * n
        .endr
        .endm

; sum_up: add to new_item the reading at B1, and those after it.
;   in     B4, as next_reading leaves it; `differences`, four lines of zero
;   out    the long line at `differences` has the bits in which a reading differs from the first
;   time   90 beats, and 55 a reading
        .macro  sum_up page, differences
.reading: .repeat 2, n
        load    page + READINGS + 2 * n, b1
        xor     new_item + 2 * n
        join    differences + 2 * n
        .endr
        next_reading .reading
        and     =~SHORT         ; the more marks
        or      differences
        store   scratch
        loadneg scratch
        and     =UNLIKE
        or      differences
        and     =~INDICATOR
        join    new_item + MARKS
        loadneg differences + VALUES
        or      new_item + MARKS
        and     =SEVERAL
        or      differences + VALUES
        join    new_item + VALUES
        .endm

; ---- Members

; first_member: start on the members of the lattice, the last first.
;   out    B2 names its role; B3 = its line in `members`
        .macro  first_member
        loadb   b2, lattice_line
        loadb   b3, =0
        .endm

; next_member: go on to the member before, if there is one.
        .macro  next_member label
        load    role - 1, b2    ; EARLIEST is its sign
        subb    b2, =-1
        subb    b3, =-2
        jumpa   label
        .endm

; to_head: take the head in hand.
        .macro  to_head
        loadb   b2, head
        loadb   b3, head + 1
        .endm

; has_role, lacks_role: jump if the member in hand has, or lacks, a flag.
        .macro  has_role flag, label
        load    role, b2
        and     =flag
        nonzero label
        .endm

        .macro  lacks_role flag, label
        load    role, b2
        and     =flag
        iszero  label
        .endm

; lattice_flags: A = some of the lattice's flags. B4 = its line.
        .macro  lattice_flags flags
        loadb   b4, lattice_line
        load    closing, b4
        and     =flags
        .endm

; matched: go on with a lattice that has matched.
        .macro  matched
        lattice_flags EXCHANGES
        nonzero .exchange
        goto    close
.exchange: goto exchange
        .endm

; ---- Details. Lines of marks are stored only if they are not 0, and a set of bits says which are.

; first_detail: B5 names the first of the lattice's details. B2 must be its line.
        .macro  first_detail
        loadb   b5, lattice_line
        load    closing - 1, b2
        if_negative             ; SHARES_BIT
        subb    b5, one         ; the next lattice's address comes first
        .endm

; take_bit: take the lowest bit from a long line, and put its place in B7. Jump if there is none.
        .macro  take_bit bits, none
        loadneg bits
        jumpa   none
        and     bits
        store   scratch
        xor     bits
        move    bits
        top     scratch
        storem  scratch
        loadb   b7, scratch
        .endm

; find_faults: set `faults` from a reading or an item. A = the complement of its first long line.
        .macro  find_faults reading, b
        load    reading + AGREEMENT, b
        store   faults + 4
        xor     =-1
        store   faults + 1      ; the other marks then cover the agreement
        load    reading, b
        store   faults + 3
        xor     =-1
        store   faults
        .endm

; test_marks: jump to `fits` unless a pattern minds one of the faults. Otherwise go on.
;   in     A = its role; B5 names its first mask
;   out    if it fits, B5 names the detail after its masks
;   time   20 beats, and 80 a mask
        .macro  test_marks fits
        and     =MASKS
        store   bits_left
.mask:  take_bit bits_left, fits
        load    faults - MASKS_SHIFT, b7
        and     detail, b5
        and     =SHORT
        subb    b5, one
        iszero  .mask
        .endm

; unpack_change: join the change whose address B5 names to `added`, `removed` and `to_take`.
; B5 passes on, and `allowed` is destroyed.
        .macro  unpack_change
        load    detail, b5
        subb    b5, one
        and     =ADDRESS
        peek    LISTED
        store   allowed
.line:  subb    b6, =-1
        take_bit allowed, .done
        load    window, b6
        and     =SHORT
        or      added, b7
        store   added, b7
        jump    .line
.done:
        .endm

; wipe_change: set those three to 0.
        .macro  wipe_change
        clear
        .repeat 6, n
        store   added + 2 * n
        .endr
        .endm

; apply_change: change a long line of a reading, which is in A. A B-line may turn it to NOWHERE.
        .macro  apply_change line, b=b0
        or      removed + line, b
        xor     removed + line, b
        or      added + line, b
        .endm

; ---- Units

; fetch_unit: bring the unit of the member in hand into the window.
;   out    B6 names it; B4 = its lines of readings, less one
        .macro  fetch_unit
        load    members + 1, b3
        and     =PLACE
        address_of_unit
        call    fetch
        count_readings window, b6
        .endm

; count_readings: B4 = the lines of readings of a unit, less one.
        .macro  count_readings page, b=b1
        load    page + USED, b
        sub     =1
        tob     b4
        .endm

; next_reading: go on to the unit's next reading, if it has one.
        .macro  next_reading label, b=b1
        subb    b, =-READING
        subb    b4, =READING
        jumpq   label
        .endm

; allow: set a long line to the values that the member in hand may keep, below all the marks, and
; another to the bits of its readings that do not fit. A = 0.
        .macro  allow allowed, dropped
        load    role, b2
        and     =AGREES
        sub     =1
        swap                    ; all ones, unless it must agree
        or      common
        and     members, b3
        or      =~SHORT
        store   allowed
        load2   members, b3
        move    dropped
        .endm

; narrow: jump if the reading in hand is dropped, or has too few of the values allowed. Otherwise
; leave its second long line in scratch, narrowed to those.
        .macro  narrow page, b, dropped, label
        load2   dropped
        store   dropped
        jumpn   label
        load    page + READINGS + AGREEMENT, b
        and     allowed
        store   scratch
        agreeing
        jumpn   label
        .endm
