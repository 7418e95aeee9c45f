; Tries the sweep's survivors in full: on the items, and then on the readings of any unit whose
; item leaves a doubt. Nothing is changed here.

        .overlay trial, PROGRAM, 2

; try_survivors: find the first survivor whose members the items allow, or go on with the sweep.
;   in     behind, reached, survivors; the tier's NEEDS in page 5
;   out    lattice_word, lattice, untried; beyond, members
;   time   100 beats; then 300 for a lattice, and 200 for each member that is tried
try_survivors:
        loadb   b1, first_page
        load    reached - 1
        if_spent
        load    behind - 1
        store   members         ; the accession
        fetch_item members + 1
        load    window + VALUES, b6
        xor     members
        xor     behind - 1
        xor     reached - 1
        store   beyond          ; its link, less the other of the two
.survivor: loadneg survivors
        jumpa   .none
        and     survivors
        move    scratch         ; the lowest bit
        top     scratch
        top     scratch
        storem  .bit
        loadneg scratch
        sub     scratch
        store   untried
        and     survivors
        store   survivors
        loadb   b1, .bit
        load    tier_track + NEEDS, b1
        and     =ITS_PAGE
        add     first_page
.page:  store   lattice_word
        mag     lattice_word
        loadb   b2, =0
.seek:  load    lattices + ITS_BIT, b2
        xor     .bit
        and     =TWICE_BIT
        nonzero .pass

        storeb  b2, lattice
        loadb   b3, =0
.member: fetch_item members + 1, b3
        xor     member + VALUE, b2
        jumpa   .alike
        and     member + VALUE, b2      ; of several readings, one must have each mark
        and     =MARK_BITS
.alike: and     member + CARE, b2
        nonzero .fails
        load    window + VALUES, b6
        and     member + ALLOWS, b2     ; and ROLE, which has the DOUBTS that matter to it
        xor     members, b3
        and     =DOUBTS << 20 | SHORT
        xor     members, b3
        store   members, b3
        agreeing
        jumpn   .fails
        load    window + VALUES, b6
        xor     members - 2, b3
        store   members + 2, b3         ; the place before
        next_member .member
        goto    meet_items

.fails: loadb   b2, lattice
        load    lattices + ITS_BIT, b2
        store   .bit
        and     =SHARES_BIT
        iszero  .survivor
.pass:  load    lattices + CLOSING, b2
        and     =NEXT_LATTICE
        tob     b2
        nonzero .seek
        load    lattice_word
        add     =1              ; a tier's pages have the same half of each track
        jump    .page
.none:  goto    sweep.onward
.bit:   .long   0

; give_up: pass to the next lattice that may match, or if there is none go on with the sweep.
        .macro  give_up
        loadb   b2, lattice
        load    lattices + ITS_BIT, b2
        and     =SHARES_BIT
        or      survivors
        nonzero .more
        goto    sweep.onward
.more:  goto    try_survivors.fails
        .endm

        .overlay meeting, PROGRAM, 2

; meet_items: find the values in which the items agree, and where the members' units are.
; Multiplying an address by 16 + 1/128 puts its track at the foot of M, and its half at bit 10.
;   out    common, head; members = their magnetic words
meet_items:
        setdu   =(1 << 20) / (SLOT / ITEM)
        load    =-(EDGE << 20)
        maddu   units_at
        store   .first_place
        setdu   =(16 << 20 | 1 << 20 - 7) * SLOT / ITEM
        first_member
.member: load   member + ROLE, b2
        and     =AGREES | HEAD
        iszero  .unit
        sub     =HEAD - 1       ; iszero has taken the 1
        jumpn   .agrees
        storeb  b2, head
        storeb  b3, head + 1
        iszero  .unit           ; AGREES is what is left
.agrees: load   members, b3
        and     .common
        store   .common
.unit:  load    members, b3
        and     =(PLACE | DOUBTS) << 20
        store   members, b3
        join    .doubts
        load    members, b3
        and     =PLACE << 20
        add     .first_place
        move    scratch
        maddu   scratch
        swap
        and     =DRUM_PAGE
        or      =SECOND + 1 << 16
        or      members, b3
        store   members, b3
        next_member .member

        loadb   b2, lattice
        load    lattices + FREE_FIELDS, b2
        or      .common
        and     =ANY
        store   common
        agreeing
        jumpn   .fails
        ifany   .doubts + 1, DOUBTS, .units
        goto    close
.units: goto    try_units
.fails: give_up
.first_place: .long 0           ; where units_at would be in the row
.common: .long  ANY
.doubts: .long  0

        .overlay fitting, PROGRAM, 2

; try_units: go on with the lattice, if each member in doubt has a reading that fits.
; One that must agree narrows the common values to those of its readings that fit. The members
; tried before it must then be tried again.
;   out    common
;   uses   B7, which is not negative while the reading in hand is one that must fit
try_units:
        loadb   b5, =-1         ; negative until a member has been tried
        first_member
.member: load   members + 1, b3
        and     =DOUBTS
        iszero  .next
        bring_unit
        allow   agreeable
        clear
        store   union
        load    member + ROLE, b2
        and     =SURE
        tob     b7
.reading: subb  b7, =ONE_SURE
        misfit  .misfit
        load    unit + READINGS + AGREEMENT, b1
        and     agreeable
        store   scratch
        agreeing
        jumpa   .fits
        load    unit + READINGS + AGREEMENT, b1
        and     member + ALLOWS, b2
        agreeing
        jumpa   .other          ; it fits, but does not agree
.misfit: storeb b7, scratch     ; for its sign
        jumpnq  .other
.fails: mag     needs_word      ; which the unit has lain over
        goto    try_survivors.fails
.fits:  load    scratch
        join    union
.other: next_reading .reading
        loadneg union
        jumpa   .fails
        lacks_role AGREES, .tried
        loadb   b6, lattice
        load    lattices + FREE_FIELDS, b6
        or      union
        and     common
        store   scratch
        sub     common
        jumpa   .tried          ; it has narrowed nothing
        assign  common, scratch
        storeb  b5, scratch     ; for its sign
        jumpq   try_units
.tried: loadb   b5, =0
.next:  next_member .member
        goto    close
