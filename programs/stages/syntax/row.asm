; Makes the row from a sentence's units, and lists them for the methods.

units_page = BUFFER             ; page 4
classes = BUFFER + 64           ; page 5: the class of each indicator

        .variables rowing, untried, common      ; after `behind` and `reached`
unit_at: .space 2               ; the slot in hand
next_place: .space 2            ; that of its item

; class_of_reading: A = the class of the reading at B1.
        .macro  class_of_reading
        load    units_page + READINGS, b1
        and     =INDICATOR
        tob     b3
        load    classes, b3
        and     =SHORT
        .endm

; write_item: write new_item at `reached`, linked to `behind` and `next_place`.
        .macro  write_item
        load    reached
        add     =ROW
        call    fetch
        load    new_item + MARKS
        write_back
        load    new_item + VALUES
        store   window + VALUES, b6
        load    behind
        xor     next_place
        or      its_classes
        store   window + LINKS, b6
        .endm

        .overlay gatherer

; make_row: give each unit an item. An item is written once the place of the next is known.
;   in     the units, from units_at up to `log`
make_row:
        load    =CLASSES
        read_page classes
        load    units_at
        store   unit_at
        read_page units_page
        goto    begin_row

        .overlay row_maker, PROGRAM, 2

; begin_row: take the edge in hand, as the first item.
begin_row:
        clear
        store   behind
        store   new_item + MARKS
        store   new_item + VALUES
        assign  its_classes, =SHARED_CLASS << FIRST_CLASS_SHIFT
        assign  reached, =EDGE
        store   next_place

; sum_up_units: for each slot that has a unit, write the item in hand and make the unit's.
sum_up_units:
        advance next_place, ITEM
        add     =64 % ITEM
        and     =63
        nonzero .placed
        advance next_place, 64 % ITEM   ; no item lies across two pages
.placed: advance unit_at, SLOT
        sub     log
        jumpn   .slot
        goto    end_row
.slot:  load    unit_at
        and     =SLOT
        tob     b1
        nonzero .odd
        load    unit_at
        read_page units_page
        jump    .unit
.odd:   load    =SLOT_READINGS * READING
        sub     units_page + USED
        jumpn   sum_up_units    ; the unit before fills the page
        loadneg units_page + SLOT + USED
        jumpa   sum_up_units
.unit:  write_item
        assign  behind, reached
        assign  reached, next_place
        count_readings units_page
        begin_item units_page
        class_of_reading
        move    scratch
        setdu   =1 << FIRST_CLASS_SHIFT | 1 << OTHER_CLASS_SHIFT
        maddu   scratch
        store   its_classes
        next_reading .several
        jump    sum_up_units
.several: goto  sum_up_others

        .overlay later_readings, PROGRAM, 2

; sum_up_others: add a unit's later readings to its item, with the class of those that have another
; indicator than the first.
;   in     B1, B4, at the second reading
sum_up_others:
        sum_up  units_page, .differences
        ifnone  .differences, INDICATOR, .done
        load    unit_at
        and     =SLOT
        tob     b1
        count_readings units_page
.reading: load  units_page + READINGS, b1
        xor     new_item + MARKS
        and     =INDICATOR
        iszero  .next
        class_of_reading
        store   scratch
        load    .class
        jumpn   .found
        xor     scratch
        iszero  .next
        assign  scratch, =ANY_CLASS
.found: assign  .class, scratch
.next:  next_reading .reading
        setdu   =1 << OTHER_CLASS_SHIFT
        load    its_classes
        and     =FIRST_CLASS
        maddu   .class
        store   its_classes
.done:  goto    sum_up_units
.class: .long   -1
.differences: .long 0, 0

        .overlay unit_list, PROGRAM, 2

; end_row: write the last item, and let NO_ITEM lead back to it.
end_row:
        assign  next_place, =NO_ITEM
        write_item
        load    =ROW + NO_ITEM + LINKS
        call    fetch
        load    reached
        xor     =EDGE
        write_back

; list_units: write FIRST_GROUP, and after it the address of each unit.
list_units:
        assign  units_page, log
        assign  unit_at, =FIRST_GROUP
        assign  behind, =NO_ITEM
        assign  reached, =EDGE
        loadb   b4, =1 - 1024   ; less 1024, so that B4 stores B3
        loadb   b2, =62
.item:  step_along
        loadb   b3, =0
        iszero  .line
        load    reached
        address_of_unit
        tob     b3
.line:  storebx b4, units_page
        subb    b4, =-1
        loadneg reached
        jumpa   .write
        subb    b2, one
        jumpq   .item
.write: load    unit_at
        put_page units_page
        advance unit_at, 64
        loadb   b4, =-1024
        loadb   b2, =63
        loadneg reached
        jumpn   .item
        leave
