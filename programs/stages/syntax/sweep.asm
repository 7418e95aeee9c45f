; Sweeps the row once for each tier of the inventory (Parker-Rhodes 1956).
;
; After each accession, the end of the row so far is compared with the tier's lattices. In a
; pending tier the accessions are taken from the last, so that a chain closes from the right.
;
; The comparison is made with all the lattices at once, each being a bit of a long line. For each
; class of indicator, the tier's track has a line of the lattices in which it can be the item that
; the sweep has reached, and a line of those in which it can be the one just left behind. The meet
; of two such lines leaves a few candidates. Most of those need a mark that both items lack, or
; forbid one that the item reached has.

; No lattice is in hand during the sweep, which has the members' lines for its own values.
        .variables sifting, members, head
had:    .space  2               ; the MARKS of the item left behind
faults: .space  2               ; the marks that neither item has, or that the one reached should not
candidates: .space 2
lowest: .space  2               ; the first of them
unsifted: .space 2              ; and the others

        .overlay sweeper, PROGRAM, 2

; sweep: take accessions until one has candidates that survive, or the row is used up.
;   in     behind, reached = the first two items to compare; untried = the lattices for those two
;   out    behind, reached, survivors
;   time   200 beats an item, and 80 for each lattice that its indicators allow
sweep:  mag     tier_word
.begin: assign  ahead, reached
        clear
        store   carried
        load    behind
        store   reached
        add     =ROW
        call    fetch
        store   has
        jump    .class
.onward: mag    tier_word       ; enter here if every survivor has failed
        load    carried
        jumpn   .begin
.next:  assign  untried, =-1
        assign  had, has
        assign  behind, reached
        load    ahead
        store   reached
        nonzero .item
        goto    next_tier
.item:  add     =ROW + 1        ; the 1 that nonzero took away
        call    fetch
        store   has
        load    window + LINKS, b6
        xor     behind
        and     =PLACE
        store   ahead
.class: setdu   =1 << 21 - FIRST_CLASS_SHIFT
        clear
        maddu   window + VALUES, b6
        movem   scratch
        loadb   b1, scratch     ; twice the first reading's class
        loadb   b3, has + 1
        jumpq   .alike

        move    scratch
        maddu   scratch
        storem  scratch
        loadb   b3, scratch     ; and twice that of the others
        load    tier_track + REACHED, b3
        and     tier_track + REACHED + FOR_OTHERS
        or      tier_track + REACHED, b1
        and     carried
        store   unsifted
        load    tier_track + LEFT_BEHIND, b3
        and     tier_track + LEFT_BEHIND + FOR_OTHERS
        or      tier_track + LEFT_BEHIND, b1
        jump    .carry

.alike: load    tier_track + REACHED, b1
        and     tier_track + REACHED + FOR_ALIKE
        and     carried
        store   unsifted
        load    tier_track + LEFT_BEHIND, b1
        and     tier_track + LEFT_BEHIND + FOR_ALIKE
.carry: and     untried
        store   carried
        loadneg unsifted
        jumpa   .next

        load    has
        if_negative
        clear                   ; some reading may lack any of its marks
        and     tier_track + FORBIDDEN
        store   faults
        load    has
        or      had
        and     tier_track + REQUIRED
        xor     tier_track + REQUIRED
        or      faults
        move    faults
        store   survivors
        jump    .rest
.lattice: and   candidates      ; A is one less, so the first is dropped
        store   unsifted
        xor     candidates
        move    lowest
        top     lowest
        top     lowest
        storem  scratch
        loadb   b1, scratch
        load    tier_track + NEEDS, b1
        and     faults
        nonzero .rest
        load    lowest
        join    survivors
.rest:  assign  candidates, unsifted
        nonzero .lattice
        loadneg survivors
        jumpa   .next
        goto    try_survivors

        .assert FIRST_CLASS_SHIFT == 16 and OTHER_CLASS_SHIFT == 11, "five places a class"

        .overlay tiers, PROGRAM, 2

; analyse: close the groups of the sentence.
;   in     the row, log and groups, as gather left them
analyse:
        load    =FIRST_TIER
        jump    next_tier.track

; next_tier: begin the sweep for the tier after the one whose track is in store, if there is one.
next_tier:
        load    tier_track + NEXT_TIER
        and     =SHORT
.track: iszero  .done
        add     =1 + (BOTH_HALVES | SECOND << 16)
        store   tier_word
        add     =RIGHT_HALF + (1 << 16) - BOTH_HALVES
        store   needs_word
        mag     tier_word
        assign  untried, =-1
        assign  behind, =EDGE
        loadb   b1, tier_track + ITS_PAGES
        subb    b1, =-(SECOND << 16)
        storeb  b1, first_page
        jumpq   .pair
        load    =ROW + NO_ITEM + LINKS
        peek    PLACE
        xor     =EDGE
        store   behind          ; the last item
.pair:  load    behind
        add     =ROW + LINKS
        peek    PLACE
        store   reached         ; since its other neighbour is NO_ITEM
        goto    sweep.begin
.done:  goto    thread_row
