; Operation 2.2: lists the common elements of two items, and makes new ring numbers of the
; cross-references among them.

OUTPUTS_END = OUTPUTS + OUTPUT_LINES

        .overlay item_comparer, PROGRAM, 2

; compare_items: compare the items of the rings `earlier` and `later`, if both found room.
compare_items:
        field   earlier, RING_HEAD
        move    earlier_self
        setdu   =16
        maddu   earlier_self
        store   earlier_self
        field   later, RING_HEAD
        move    later_self
        setdu   =16
        maddu   later_self
        move    later_self
        store   referrals
        load    outputs_end
        add     =1
        store   output_at
        field   earlier, ITEM_AT
        store   earlier_at
        field   later, ITEM_AT
        store   later_page
        or      earlier_at
        and     =1
        sub     =1
        leavea
        load    later_page
        or      =-64
        tob     b2
        goto    collate_items

; head_output: keep the output, under its heading, if there is any and it all found room.
head_output:
        load    output_at
        sub     =OUTPUTS_END + 1
        leavea
        loadb   b5, =MUTUAL
        when    referrals, 2, .keep
        loadb   b5, =0
        load    outputs_end
        add     =1
        sub     output_at
        leavea
.keep:  setdu   =LATER_RING
        load    earlier
        maddu   later
        add     =PAIR - RINGS - RINGS * LATER_RING
        storeb  b5, .mutual
        or      .mutual
        tob     b5
        load    outputs_end
        call    poke
        assign  outputs_end, output_at
        leave
.mutual: .long  0

        .overlay item_collator, PROGRAM, 2

; collate_items: go through the two items together, since both are in ascending order. One comes
; into store a block at a time, and the other is read through the window.
;   in     earlier_at; later_page, and B2 = the line within it, less 64
;   uses   B1 = the line within the block, less BLOCK
;   time   about 45 beats an element
collate_items:
        load    earlier_at
        take    block, =BLOCK
        advance earlier_at, BLOCK
        loadb   b1, =-BLOCK
.page:  load    later_page
        call    fetch
.one:   load    block + BLOCK, b1
        and     =ELEMENT
        store   .sought
.other: load    window, b2
        and     =ELEMENT
        sub     .sought
        jumpa   .reached
        subb    b2, =-1
        jumpnq  .other
        advance later_page, 64
        loadb   b2, =-64
        jump    .page
.reached:
        nonzero .next
        when    .sought, NO_MORE, .done
        load    .sought
        xor     earlier_self
        iszero  .referral
        load    .sought
        xor     later_self
        nonzero .common
.referral:
        advance referrals, 1
        jump    .next
.common: load   block + BLOCK, b1
        and     window, b2      ; the word classes that it has in both
        tob     b5
        advance output_at, 1
        sub     =OUTPUTS_END + 1
        jumpa   .next
        add     =OUTPUTS_END
        call    poke
        load    later_page
        call    fetch
.next:  subb    b1, =-1
        jumpq   collate_items
        jump    .one
.done:  goto    head_output
.sought: .long  0

        .overlay generator, PROGRAM, 2

; generate: each cross-reference in this generation's outputs becomes a ring number of the chunks
; that hold either ring of its comparison.
generate:
        load    unread
        sub     outputs_end
        jumpa   .inherit
        field   unread, 0
        store   earlier_self
        advance unread, 1
        ifnone  earlier_self, PAIR, .element
        pair_holders earlier_self, earlier, within_reach
        or      earlier
        store   within_reach
        jump    generate
.element:
        load    earlier_self
        sub     =LEAST_WORD
        jumpa   generate
        far     bequeath
        jump    generate

.inherit:
        assign  earlier, =RINGS + HOLDERS
.ring:  call    fetch
        or      window + HEIRS - HOLDERS, b6
        and     =SOURCES
        write_back
        advance earlier, RING
        sub     rings_end
        leavea
        load    earlier
        jump    .ring

        .overlay bequeather, PROGRAM, 2

; bequeath: add to the heirs of a ring, making the ring if it is new and there is room.
;   in     earlier_self = the cross-reference; within_reach = the chunks
bequeath:
        clear
        divide_by 16
        maddu   earlier_self
        storem  .record + RING_HEAD
        assign  later, =RINGS
.ring:  field   later, RING_HEAD
        xor     .record + RING_HEAD
        iszero  .found
        advance later, RING
        xor     rings_end
        nonzero .ring
        load    rings_end
        sub     =RINGS + MOST_RINGS * RING
        leavea
        load    later
        give    .record, =RING
        advance rings_end, RING
.found: field   later, HEIRS
        or      within_reach
        tob     b5
        load    later
        add     =HEIRS
        call    poke
        leave
        .align  2
.record: .space RING
