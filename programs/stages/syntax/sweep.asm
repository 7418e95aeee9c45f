; Sweeps the row once for each tier of the inventory (Parker-Rhodes 1956).
;
; After each accession, the end of the row so far is compared with the tier's lattices. In a
; pending tier the accessions are taken from the last, so that a chain closes from the right.
;
; The comparison is made with all the lattices at once, each being a bit of a long line. For each
; class of indicator, the tier's table has a line of the lattices in which it can be the item that
; the sweep has reached, and a line of those in which it can be the one just left behind. The meet
; of two such lines leaves a few candidates. Each has an entry with its two most telling tests of
; those items, and few pass both.

        .variables sweeping, beyond + 1, common
ahead:  .space  2               ; the place after `reached`
second_tested: .space 2         ; at its top, the line for an entry's second test

        .variables sifting, had - HAD, had
sifted:                         ; the lines that an entry can test, which go on in `had`
had_throughout: .space 2        ; the MARKS of the item left behind, or 0 if its readings are unlike
has_throughout: .space 2        ; the same for the item reached,
has:    .space  4               ; and its MARKS and VALUES

        .assert had_throughout - sifted == HAD_THROUGHOUT and has - sifted == HAS
        .assert has_throughout - sifted == HAS_THROUGHOUT

; sift: pass to the next candidate unless the line that B2 names passes a test of the entry at B1.
        .macro  sift mask
        load    sifted, b2
        and     tier + mask, b1
        and     =SOME - 1
        sub     =1
        xor     tier + mask - 1, b1     ; SOME is its sign
        jumpa   sweep.candidate
        .endm

        .overlay sweeper, PROGRAM, 2

; sweep: take accessions until a candidate passes its tests, or the row is used up.
; To begin at an accession, start one item earlier with no candidates.
;   in     behind, reached, had, candidates, untried
;   out    the same, and ahead; its_bit; B1 = the entry, unless reached is NO_ITEM
;   time   200 beats an item, and 110 for each lattice that its indicators allow
sweep:  mag     tier_word
        assign  carried, candidates
        load    reached
        jump    .item
.next:  mag     tier + RESTORE
        assign  untried, =-1
        assign  had + MARKS, has + MARKS
        load    window + VALUES, b6
        store   had + VALUES
        assign  behind, reached
        assign  reached, ahead
        loadneg ahead
        jumpa   .leave
        load    ahead
.item:  add     =ROW
        call    fetch
        store   has + MARKS
        load    window + LINKS, b6
        xor     behind
        and     =PLACE
        store   ahead
        setdu   =1 << 21 - FIRST_CLASS_SHIFT
        clear
        maddu   window + LINKS - 1, b6
        movem   scratch
        loadb   b1, scratch     ; twice the first reading's class
        loadb   b3, has + MARKS + 1
        jumpq   .alike

        move    scratch
        maddu   scratch
        storem  scratch
        loadb   b3, scratch     ; and twice that of the others
        load    tier + BY_CLASS, b3
        and     tier + FOR_OTHERS
        or      tier + BY_CLASS, b1
        and     carried
        store   candidates
        subb    b3, tier + TO_LEFT_BEHIND
        load    tier + BY_CLASS, b3
        and     tier + FOR_OTHERS + 2
        jump    .carry

.alike: load    tier + BY_CLASS, b1
        and     carried
        move    candidates
.carry: subb    b1, tier + TO_LEFT_BEHIND
        or      tier + BY_CLASS, b1
        and     tier + ALL_BITS
        and     untried
        store   carried
        loadneg candidates
        jumpa   .next

        load    window + VALUES, b6
        store   has + VALUES
        load    has + MARKS
        if_negative
        clear
        store   has_throughout
        load    had + MARKS
        if_negative
        clear
        store   had_throughout
        setdu   =1 << 20 - FIRST_TESTED_SHIFT
.candidate: loadneg candidates
        jumpa   .next
        and     candidates
        store   its_bit
        xor     candidates
        move    candidates
        skip    .entry
.later: mag     tier + LATER_ENTRIES
.entry: .repeat ENTRY
        top     its_bit
        .endr
        movem   scratch
        loadb   b1, scratch
        subb    b1, tier + ENTRIES_HERE
        jumpq   .later
        subb    b1, tier + TO_ENTRIES
        maddu   tier + TESTED - 1, b1
        movem   scratch
        loadb   b2, scratch
        store   second_tested
        sift    FIRST_MASK
        clear
        maddu   second_tested
        storem  scratch
        loadb   b2, scratch
        sift    SECOND_MASK
.leave: loadb   b4, =-1
        goto    try_lattice

        .assert FIRST_CLASS_SHIFT == 16 and OTHER_CLASS_SHIFT == 11, "five places a class"
        .assert FIRST_TESTED_SHIFT == 16 and SECOND_TESTED_SHIFT == 12, "four places a line"

        .overlay tiers, PROGRAM, 2

; analyse: close the groups of the sentence.
;   in     the row, log and groups, as gather left them
analyse:
        load    =FIRST_TIER
        jump    next_tier.table

; turn_aside: do what try_lattice has no room for. If B4 is not negative, seek a landmark. Otherwise
; end a sweep that has used up the row; or else the tier is pending, and the accession is the item
; left behind.
turn_aside:
        storeb  b4, scratch     ; for its sign
        jumpq   begin_search
        loadneg reached
        jumpa   next_tier
        neighbour behind, reached
        store   ahead
        assign  members + 1, behind
        goto    try_lattice.entry

; next_tier: begin the sweep for the tier after the one whose table is in store, if there is one.
next_tier:
        load    tier + NEXT_TIER
        and     =SHORT
.table: store   scratch
        iszero  .done
        setb    tier_word, scratch
        load    =EDGE
        jumpq   .first
        load    =ROW + NO_ITEM + LINKS
        peek    PLACE
        xor     =EDGE           ; the last item
.first: move    reached
        store   behind
        store   candidates
        assign  untried, =-1
        goto    sweep
.done:  goto    thread_row
