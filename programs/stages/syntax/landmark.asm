; Seeks a lattice's landmark, which is a context at any distance.

        .variables sighting, common, faults
seen:   .space  2               ; the place that the search has reached

        .overlay tiers

; begin_search: find where the search for a landmark begins.
;   in     B3 is past the last member; B5 names the landmark's details
;   out    B1 = the place of the nearest item; B3 = that of the member beside it
begin_search:
        storeb  b5, details_left
        load    members + 1, b3
        tob     b1
        loadbx  b3, members - 1
        lattice_flags LOOKS_AHEAD
        iszero  .found
        loadb   b1, beyond + 1
        loadb   b3, members + 1
.found: goto    seek_landmark

        .overlay landmarks, PROGRAM, 2

; seek_landmark: go on with the lattice if its landmark is there. Its details are the pattern that
; is sought and then the condition. Each is a role, its masks, and the values that it allows.
;   uses   B2 names the role; B4 is 0 for the first pattern, and then negative
;   time   190 beats for an item of another indicator
seek_landmark:
        storeb  b1, seen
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
        loadb   b5, details_left
        loadb   b4, =1
.pattern: subb  b4, one
        storeb  b5, scratch
        loadb   b2, scratch
        subb    b5, one
        load    window + MARKS, b6
        xor     detail, b2
        and     =INDICATOR
        iszero  .reading
        load    detail, b2
        and     =NAMED
        nonzero .misfit
.reading: load  window + VALUES, b6
        jumpa   .marks          ; the item is as its first reading
        load    seen
        address_of_unit
        add     =READINGS
        call    fetch
.marks: find_faults window, b6
        load    detail, b2
        test_marks .values
.misfit: storeb b4, scratch     ; for its sign
        jumpq   seek_landmark
.fails: goto    try_lattice.fails
.values: load   detail, b2
        and     =NARROWS
        iszero  .fits
        load    detail, b5
        subb    b5, one
        and     window + VALUES, b6
        agreeing
        jumpn   .misfit
.fits:  storeb  b4, scratch
        jumpq   .pattern
        goto    meet_items
