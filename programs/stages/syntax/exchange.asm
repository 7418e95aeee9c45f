; Seeks a lattice's landmark, and lets two members change places.

; unlike: jump unless the first reading of the unit at B1 fits the pattern in hand.
        .macro  unlike label
        misfit  label
        load    unit + READINGS + AGREEMENT, b1
        and     member + ALLOWS, b2
        agreeing
        jumpn   label
        .endm

        .variables sighting, gift, way_in
passed: .space  2               ; the place that the search has left
seen:   .space  2               ; and the one that it has reached

        .overlay landmarks, PROGRAM, 2

; seek_landmark: go on with the lattice if its landmark is there. The two patterns follow the members.
seek_landmark:
.item:  load    seen
        sub     =EDGE + 1
        jumpn   .fails
        fetch_item seen
        xor     member + VALUE, b2
        and     member + CARE, b2
        and     =INDICATOR
        nonzero .next
        address_of_unit seen
        store   .unit
        read_page unit
        load    .unit
        and     =SLOT
        tob     b1
        unlike  .next
        subb    b2, =-MEMBER
        unlike  .fails
        goto    look_or_exchange.sighted
.next:  neighbour seen, passed
        and     =PLACE
        loadb   b6, seen
        storeb  b6, passed
        store   seen
        jump    .item
.fails: mag     needs_word
        goto    try_survivors.fails
.unit:  .long   0

        .overlay exchanging, PROGRAM, 2

; turn: add a difference to the link of an item, given its place in the short line named.
        .macro  turn line, difference
        fetch_item line, b3
        load    difference
        and     =PLACE << 20
        xor     window + VALUES, b6
        store   window + VALUES, b6
        dirty
        .endm

; look_or_exchange: deal with a lattice that has a landmark, or exchanges, or both.
look_or_exchange:
        load    lattices + CLOSING, b2
        and     =HAS_LANDMARK
        iszero  .exchange
        first_member
.member: next_member .member
        load    beyond + 1
        and     =PLACE
        store   seen
        load    members + 1
        store   passed
        loadb   b6, lattice
        load    lattices + CLOSING, b6
        and     =LOOKS_AHEAD
        nonzero .seek
        load    members + 1, b3
        and     =PLACE
        store   seen
        load    members - 1, b3
        store   passed
.seek:  goto    seek_landmark
.sighted: loadb b2, lattice
        load    lattices + CLOSING, b2
        and     =EXCHANGES
        nonzero .exchange
        goto    close.plain
.exchange: goto exchange

        .overlay exchanges, PROGRAM, 2

; exchange: let the two members change places, if they are in the order of the source. The sweep
; goes on from the one that is now first, with all the lattices.
exchange:
        first_member
.member: lacks_role OUTSIDE, .later
        next_member .member
.later: load    members + 1, b3
        and     =PLACE
        store   .place
        load    members + 3, b3
        and     =PLACE
        sub     .place
        jumpa   .fails
        load    members, b3
        xor     members + 2, b3
        store   .inner
        load    members - 2, b3
        xor     members + 4, b3
        store   .outer
        turn    members - 1, .inner
        turn    members + 1, .outer
        turn    members + 3, .outer
        turn    members + 5, .inner
        assign  reached, .place
        load    members + 5, b3
        and     =PLACE
        store   behind
        assign  untried, =-1
        goto    sweep
.fails: mag     needs_word
        goto    try_survivors.fails
.place: .long   0
.inner: .long   0
.outer: .long   0
