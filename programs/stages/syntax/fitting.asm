; Tries a lattice on the readings of those units whose items leave a doubt.

        .variables fitting_readings, unit, GLOBALS
to_drop: .space 2               ; the bit of the reading in hand
its_masks: .space 1             ; B5 for the first mask of the member in hand

        .overlay fitting, PROGRAM, 2

; fit_readings: note which readings lack the indicator or the marks that their members ask for.
;   out    members
fit_readings:
        first_member
        first_detail
.member: storeb b5, its_masks
        load    members, b3
        jumpa   .next           ; unless IN_DOUBT
        fetch_unit
        assign  to_drop, =FIRST_DROPPED << 20
        loadb   b1, =-1         ; negative until a reading fits
.reading: load  window + READINGS, b6
        xor     role, b2
        and     =INDICATOR
        iszero  .marks
        has_role NAMED, .misfit
.marks: loadb   b5, its_masks
        find_faults window + READINGS, b6
        load    role, b2
        test_marks .fits
.misfit: load   to_drop
        or      members, b3
        store   members, b3
        load    to_drop
        and     role - 1, b2
        and     =FIRST << 20    ; which is FIRST_DROPPED
        iszero  .other
.fails: goto    try_lattice.fails
.fits:  loadb   b1, =0
.other: shift_down to_drop, 1
        next_reading .reading, b6
        storeb  b1, scratch     ; for its sign
        jumpnq  .fails
.next:  load    role, b2
        and     =MASKS
        move    scratch
        count   scratch
        storem  scratch
        loadb   b5, its_masks
        subb    b5, scratch
        next_member .member
        goto    try_units

        .assert FIRST == FIRST_DROPPED

        .variables trying_units, faults, had
agreeable: .space 2             ; the values that a member may have
misfits: .space 2               ; its bits for readings that are dropped, the one in hand highest
union:  .space  2               ; the values of its readings that fit

        .variables insisting, carried, candidates
insisted: .space 2              ; not 0 if the reading in hand must fit

        .overlay agreeing_units, PROGRAM, 2

; try_units: go on with the lattice, if each member in doubt has a reading that fits.
; One that must agree narrows the common values to those of its readings that fit. The members
; tried before it must then be tried again.
;   out    common
try_units:
        loadb   b5, =-1         ; negative until a member has been tried
        first_member
.member: load   members, b3
        jumpa   .next           ; unless IN_DOUBT
        fetch_unit
        allow   agreeable, misfits
        store   union
        load    role, b2
        and     =FIRST
.reading: store insisted
        load2   misfits
        store   misfits
        jumpn   .misfit
        load    window + READINGS + AGREEMENT, b6
        and     agreeable
        store   scratch
        agreeing
        jumpa   .fits
        load    window + READINGS + AGREEMENT, b6
        and     members, b3
        agreeing
        jumpa   .other          ; it fits, but does not agree
.misfit: loadneg insisted
        jumpa   .other
.fails: goto    try_lattice.fails
.fits:  load    scratch
        join    union
.other: load    members, b3
        and     =EVERY
        next_reading .reading, b6
        loadneg union
        jumpa   .fails
        lacks_role AGREES, .tried
        loadb   b6, details_left
        load    detail + 1, b6  ; the values in which they need not agree
        or      union
        and     common
        sub     common
        jumpa   .tried          ; it has narrowed nothing
        add     common
        store   common
        storeb  b5, scratch     ; for its sign
        jumpq   try_units
.tried: loadb   b5, =0
.next:  next_member .member
        matched
