; The lattice relations of the chunks, and the comparisons that they permit (operation 2.1).

        .overlay ring_lister

; order_chunks: fill the chunks' tables. A chunk is above every chunk that it hangs from, and
; covers the nearest.
;   uses   B2 = the chunk in hand, B1 = each of the others
order_chunks:
        load    =CONTEXT
        take    chunk_unit, =4 * MOST_CHUNKS
        load    context_end
        sub     =CONTEXT + 4
        store   last_chunk
        loadb   b1, =0
        loadb   b2, last_chunk
        load    =1
.name:  store   itself, b1
        move    at_or_below, b1
        store   covered, b1
        store   own_word, b1
        load2   itself, b1
        subb    b1, =-4
        subb    b2, =4
        jumpq   .name

        loadb   b2, last_chunk
.chunk: load    chunk_unit, b2
        and     =ADDRESS
        store   .unit
.down:  field   .unit, PARENT
        store   .unit
        iszero  .next
        each_chunk
.which: load    chunk_unit, b1
        xor     .unit
        and     =ADDRESS
        iszero  .below
        next_chunk .which
        jump    .down
.below: load    at_or_below, b2
        or      itself, b1
        store   at_or_below, b2
        load    covered, b2
        nonzero .down
        load    itself, b1
        store   covered, b2
        jump    .down
.next:  subb    b2, =4
        jumpq   .chunk
        leave
.unit:  .long   0

        .overlay generations_of_rings, PROGRAM, 2

; compare_rings: make the comparisons of each relation in turn, and again for each generation of
; new ring numbers.
compare_rings:
        assign  items_end, =ITEMS
        assign  outputs_end, =OUTPUTS
        assign  generations, =GENERATIONS
        load    rings_end
        sub     =RINGS + 2 * RING
        leaven
.round: assign  unread, outputs_end
        assign  relation, =itself
        far     permit
        assign  relation, =covered
        far     permit
        assign  relation, =at_or_below
        far     permit
        loadneg generations
        leavea
        advance generations, -1
        far     generate
        jump    .round

; relate: find the chunks that stand in the relation, either way round, to a ring's holders.
;   in     earlier, relation
;   out    within_reach
relate: field   earlier, HOLDERS
        move    .holders
        store   within_reach
        load    relation
        add     last_chunk
        tob     b2
        each_chunk
.chunk: load    itself, b1
        and     .holders
        iszero  .other
        load    0, b2
        join    within_reach
.other: load    0, b2
        and     .holders
        iszero  .next
        load    itself, b1
        join    within_reach
.next:  subb    b2, =4
        next_chunk .chunk
        leave
.holders: .long 0

        .overlay permitter, PROGRAM, 2

; permit: compare each two rings whose holders stand in the relation, unless that has been done.
permit: assign  earlier, =RINGS
.ring:  far     relate
        assign  later, earlier
        call    fetch
        store   compared
        assign  later_bit, =1
.other: advance later, RING
        sub     rings_end
        jumpa   .next
        load2   later_bit
        store   later_bit
        and     compared
        nonzero .other
        field   later, HOLDERS
        and     within_reach
        iszero  .other
        load    later_bit
        join    compared
        assign  needed, earlier
        far     bring_down
        assign  needed, later
        far     bring_down
        far     compare_items
        jump    .other
.next:  load    earlier
        give    compared, =2
        advance earlier, RING
        add     =RING
        sub     rings_end
        leavea
        jump    .ring
