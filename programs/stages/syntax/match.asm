; Tries a candidate in full, on the readings of the units. Nothing is changed here.

; resume: go back to the sweep, for the lattices after this one. `behind` is as the sweep left it.
        .macro  resume
        loadb   b2, lattice
        load    lattices + CLOSING, b2
        and     =SHARES_BIT
        nonzero .sharer
        goto    sweep
.sharer: goto   next_sharer
        .endm

        .overlay trial, PROGRAM, 2

; try_lattice: go on with the lattice, if the items have the marks that its members need.
;   in     B1 = twice its number; end
;   out    lattice_page, lattice; members = their items
try_lattice:
        load    tier_track + NEEDS, b1
        and     =INDICATOR
        move    scratch
        setdu   =64
        load    first_page
        and     =ADDRESS
        maddu   scratch
        store   lattice_page
        read_page lattices
        storeb  b1, scratch
        load    scratch
        and     =6
        move    scratch
        divide_by 2
        maddu   scratch
        storem  scratch
        loadb   b2, scratch
        loadbx  b2, lattices    ; the page begins with the lines of its lattices
.items: storeb  b2, lattice
        loadb   b3, =0
        load    end
.item:  store   members, b3
        call    fetch
        and     =MARK_BITS | ROW_END
        store   scratch
        load    member + VALUE, b2
        or      =ROW_END
        and     scratch
        nonzero .fails
        next_member .before
        goto    try_units
.before: load   window + BACKWARD, b6
        and     =ADDRESS
        jump    .item
.fails: resume

; next_sharer: try the next lattice, which has the same bit. A tier has only so many.
next_sharer:
        loadb   b2, lattice
        load    lattices + CLOSING, b2
        and     =63
        tob     b2
        nonzero try_lattice.items
        advance lattice_page, 64
        read_page lattices
        loadb   b2, =PAGE_DIRECTORY
        jump    try_lattice.items

        .overlay fitting, PROGRAM, 2

; try_units: go on with the lattice, if each member has a reading that fits.
;   out    members = their units
try_units:
        first_member
.member: load   units_at
        sub     =ROW * SLOT / ITEM
        setdu   =SLOT / ITEM
        maddu   members, b3
        store   .unit
        page_word unit
        storeb  b6, .unit + 1
        load    .unit
        store   members, b3
        bring_unit
.reading: misfit .misfit
        load    unit + READINGS + AGREEMENT, b1
        and     member + ALLOWS, b2
        agreeing
        jumpa   .fits
.misfit: load   member + ALLOWS, b2
        jumpn   .fails          ; it insists on the first reading
        next_reading .reading
.fails: resume
.fits:  next_member .member
        loadb   b2, lattice
        load    lattices + CLOSING, b2
        and     =TO_MEET | NO_GROUP
        sub     =TO_MEET
        jumpa   .meet
        add     =TO_MEET - NO_GROUP
        jumpa   .choice
        goto    close
.choice: goto   change
.meet:  goto    meet_members
.unit:  .long   0

        .overlay agreement, PROGRAM, 2

; meet_members: find the values in which the members agree, and close the group if each has a
; reading left. The agreements are met last to first, and then again, so that each has been met
; with all the others. A third pass only tests them. A pass that changes nothing is the last.
; A member may also ask that every one of its readings fit.
;   out    common
meet_members:
        assign  common, =ANY
        loadb   b2, lattice
        load    lattices + FREE_FIELDS, b2
        store   .free
        loadb   b5, =1
.pass:  assign  .before, common
        first_member
.member: lacks_role AGREES | ON_ALL, .next
        bring_unit
        clear
        store   .union
.reading: misfit .misfit
        load    unit + READINGS + AGREEMENT, b1
        and     member + ALLOWS, b2
        store   scratch
        agreeing
        jumpn   .misfit
        load    scratch
        and     common
        store   scratch
        agreeing
        jumpn   .other
        load    scratch
        join    .union
        jump    .other
.misfit: has_role ON_ALL, .fails
.other: next_reading .reading
        lacks_role AGREES, .next
        loadneg .union
        jumpa   .fails
        load    .union
        or      .free
        and     common
        store   common
.next:  next_member .member
        load    common
        xor     .before
        nonzero .again
        goto    close
.again: subb    b5, one
        jumpq   .pass
        assign  .free, =ANY
        jump    .pass
.fails: goto    try_lattice.fails
.free   = cells
.before = cells + 2
.union  = cells + 4
