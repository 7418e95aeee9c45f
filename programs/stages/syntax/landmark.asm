; Seeks a lattice's landmark, which is a context at any distance.
;
; Its details are the pattern that is sought, and then the condition. Each is a role, its masks, and
; the values that it allows if it NARROWS them.

        .variables sighting, common, faults
seen:   .space  2               ; the place that the search has reached

        .variables searching, faults, had
telltale: .space  2               ; the bits that the landmark must have in its first line

        .overlay tiers

; begin_search: look for the landmark, from the members outwards.
;   in     B3 is past the last member; B5 names the landmark's details
begin_search:
        storeb  b5, details_left
        load    members + 1, b3
        tob     b1
        loadbx  b3, members - 1
        lattice_flags LOOKS_AHEAD
        iszero  search
        loadb   b1, beyond + 1
        loadb   b3, members + 1

; search: pass over the items that are plainly not what is sought.
;   in     B1 = the place of the next item; B3 = that of the one before; B5 names the role sought
;   out    the same, for the item after `seen`, which is in the window
;   time   140 beats an item
search: load    detail - 1, b5  ; its first mask, below the role
        if_negative             ; NO_FIRST_MASK
        clear
        and     =SHORT
        store   telltale
        load    detail, b5
        and     =INDICATOR
        join    telltale
.item:  storeb  b1, seen
        load    seen
        and     =PLACE
        store   seen
        sub     =EDGE + 1
        jumpn   .fails
        add     =ROW + EDGE + 1
        call    fetch
        storeb  b3, scratch
        loadb   b3, seen
        load    window + LINKS, b6
        xor     scratch
        tob     b1
        load    window + MARKS, b6
        and     telltale
        sub     telltale
        jumpn   .item
        goto    try_landmark
.fails: goto    try_lattice.fails

        .overlay landmarks, PROGRAM, 2

; try_landmark: go on with the lattice if the item in the window is what is sought, and meets the
; condition. If it is not what is sought, go on with the search. Its unit is read only if the item
; allows a pattern, and has several readings.
;   uses   B2 names the role; B4 is 0 for the first pattern, and then negative
try_landmark:
        loadb   b4, =1
.pattern: subb  b4, one
        storeb  b5, scratch
        loadb   b2, scratch
.again: storeb  b2, scratch
        loadb   b5, scratch
        subb    b5, one
        load    window + MARKS, b6
        xor     detail, b2
        and     =INDICATOR
        iszero  .faults
        load    detail, b2
        and     =NAMED
        nonzero .misfit
.faults: find_faults window, b6
        jumpa   .unlike
.marks: load    detail, b2
        test_marks .values
.misfit: loadb  b5, details_left
        storeb  b4, scratch     ; for its sign
        jumpq   .search
        goto    try_lattice.fails
.search: goto   search
.unlike: clear                  ; the first reading may lack any of its marks
        store   faults + 3
        store   faults + 4
        jump    .marks
.values: load   detail, b2
        and     =NARROWS
        iszero  .fits
        load    detail, b5
        subb    b5, one
        and     window + VALUES, b6
        agreeing
        jumpn   .misfit
.fits:  load    window + VALUES, b6
        jumpa   .certain
        load    seen
        address_of_unit
        add     =READINGS
        call    fetch
        jump    .again
.certain: storeb b4, scratch
        jumpq   .pattern
        goto    meet_items
