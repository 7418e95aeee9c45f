; Tries a lattice in full on the items: first its marks, and then its values.
; Nothing is changed here.

        .overlay trial, PROGRAM, 2

; try_lattice: go on with the first lattice of the entry whose marks the items allow, or else with
; the sweep.
;   in     B1 = the entry; B4 is negative; reached, ahead
;   out    lattice, lattice_line; the places in `members`; B5 names the detail after the masks
;   time   290 beats; then 190 for each member that is tried, and 80 for each of its masks
try_lattice:
        load    reached
        store   members + 1
        sub     =1
        or      tier_word - 1
        jumpa   .entry
.aside: goto    turn_aside
.entry: load    tier + TESTED, b1
        and     =ITS_LATTICE
        add     tier + FIRST_LATTICE
.lattice: store lattice
        and     =63
        store   lattice_line
        loadb   b4, lattice
        jumpq   .in_store       ; unless TURN_PAGE
        load    lattice
        and     =ADDRESS - 63
        move    scratch
        magnetic_word scratch, lattices << 10
        store   scratch
        mag     scratch + 1
.in_store: first_member
        first_detail
.member: fetch_item members + 1, b3
        load    window + LINKS - 1, b6
        xor     members - 2, b3
        store   members + 2, b3 ; the place before
        find_faults window, b6
        jumpa   .unlike
        xor     role, b2
        and     =INDICATOR
        sub     =INDICATOR
        jumpa   .marks          ; it differs from the complement in every bit
        has_role NAMED, .fails
        jump    .marks
.unlike: clear                  ; some reading may lack any of its marks
        store   faults + 3
        store   faults + 4
.marks: load    role, b2
        test_marks .fits
.fails: loadb   b2, lattice_line
        load    closing - 1, b2 ; the next lattice's address, below SHARES_BIT
        jumpn   .lattice
        goto    sweep
.fits:  next_member .member
        lattice_flags HAS_LANDMARK
        nonzero .aside
        goto    meet_items

        .overlay meeting, PROGRAM, 2

; meet_items: find the values that each member allows, and those in which the items agree. Note
; the members whose items leave a doubt.
;   in     B5 names the detail after the masks
;   out    members, common, details_left
meet_items:
        first_member
.member: fetch_item members + 1, b3
        load    members, b3
        and     =PLACE << 20
        or      =ANY
        store   members, b3
        lacks_role NARROWS, .values
        load    detail, b5
        and     =SHORT
        xor     members, b3
        store   members, b3
        subb    b5, one
.values: load   window + VALUES, b6
        and     members, b3
        store   scratch
        agreeing
        jumpn   .fails
        lacks_role AGREES, .doubt
        load    scratch
        and     .common
        store   .common
.doubt: load    window + VALUES, b6
        jumpa   .next
        load    window + MARKS, b6
        swap                    ; all ones, if the readings are unlike
        and     =NAMED | MASKS
        or      =NARROWS | AGREES
        and     role, b2
        store   scratch
        join    .doubts
        loadneg scratch
        and     =-IN_DOUBT << 20
        or      members, b3
        store   members, b3
.next:  next_member .member

        load    .common
        jumpn   .agreed
        or      detail, b5
        and     =ANY
        store   common
        subb    b5, one
        agreeing
        jumpa   .agreed
.fails: goto    try_lattice.fails
.agreed: storeb b5, details_left
        loadneg .doubts
        jumpa   .certain
        ifany   .doubts, NAMED | MASKS, .unlike
        goto    try_units
.unlike: goto   fit_readings
.certain: matched
.common: .long  -1              ; negative until a member must agree
.doubts: .long  0
