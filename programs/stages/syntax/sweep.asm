; Sweeps the row once for each tier of the inventory (Parker-Rhodes 1956).
;
; After each accession, the end of the row so far is compared with the tier's lattices. In a
; pending tier the accessions are taken from the last, so that a chain closes from the right.
;
; The comparison is made with all the lattices at once, each being a bit of a long line. For each
; class of indicator, the tier's track has a line of the lattices in which it can be the item that
; the sweep has reached, and a line of those in which it can be the one just left behind. The meet
; of two such lines leaves a few candidates. Most of those need a mark that both items lack.

; The sweep's own values have the lines of the members, which it does not need.
        .variables sweeping, members, members + 2 * MOST_MEMBERS
reached: .space 2               ; an item
lacks:  .space  2               ; its first long line
lacked: .space  2               ; that of the item left behind
carried: .space 2               ; the lattices that allow that item

        .variables sifting, cells, PAGE
candidates: .space 2
lowest: .space  2               ; the first of them

        .overlay sweeper, PROGRAM, 2

; sweep: take accessions until one has a candidate, or the row is used up.
;   in     behind = the item before the first accession, or in a pending tier that accession
;          itself; tried_at, untried
;   out    end, tried_at, untried; B1 = twice the candidate's number
;   time   160 beats an item, and 75 for each lattice that its indicators allow
sweep:  mag     tier_word
        clear
        store   carried
        load    behind
        skip    [one]
.link:  add     =1              ; which nonzero took away
        store   reached
        call    fetch
        store   lacks
        and     =CLASS
        tob     b1
        loadb   b3, scratch
        load    lacks
        jumpa   .meet
        load    window + ONWARD, b6
        and     =RARITY
        move    scratch
        divide_by 1 << ADDRESS_BITS
        maddu   scratch
        storem  scratch
        loadb   b3, scratch     ; the second class
.meet:  load    tier_track + REACHED, b1
        or      tier_track + REACHED, b3
        and     carried
        store   candidates
        load    tier_track + LEFT_BEHIND, b1
        or      tier_track + LEFT_BEHIND, b3
        store   carried
        loadneg candidates
        jumpn   .some
.on:    assign  lacked, lacks
        assign  behind, reached
        subb    b6, way
        load    window + ONWARD, b6
        and     =ADDRESS
        nonzero .link
        goto    next_tier

.some:  load    lacks
        and     lacked
        and     =MARK_BITS
        store   lacked          ; by both
        loadb   b1, way
        load    reached
        if_spent
        load    behind
        store   end
        xor     tried_at
        nonzero .lattice
        load    candidates
        and     untried
        jump    .rest
.lattice: loadneg candidates
        and     candidates
        move    lowest
        top     lowest
        top     lowest
        storem  scratch
        loadb   b1, scratch
        load    tier_track + NEEDS, b1
        and     lacked
        iszero  .try
        load    candidates
        xor     lowest
.rest:  store   candidates
        nonzero .lattice
        jump    .on
.try:   assign  tried_at, end
        loadneg lowest
        sub     lowest
        store   untried         ; every bit above the lowest
        goto    try_lattice

        .overlay tiers, PROGRAM, 2

; analyse: close the groups of the sentence.
;   in     the row, log and groups, as gather left them
analyse:
        setb    tier, =TIERS - 2
        clear
        store   way_in
        store   gift
        store   gift + 2
next_tier:
        loadb   b1, tier
        subb    b1, =-2
        storeb  b1, tier
        load    tier
        and     =ADDRESS
        call    fetch
        store   tier_word       ; and first_page
        iszero  .done
        loadb   b1, tier_word
        subb    b1, =-(BOTH_HALVES | SECOND << 16)
        storeb  b1, tier_word
        clear
        store   tried_at
        zero    way
        assign  behind, =ROW
        ifnone  first_page, PENDING, .sweep
        setb    way, =-1
        assign  behind, =ROW_TAIL
.sweep: goto    sweep
.done:  goto    thread_row
