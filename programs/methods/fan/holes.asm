; Turns the card of each word's chosen sense into a list of holes, which its unit keeps.

        .variables thesaurus
outside: .space 2               ; all ones to list the holes that the grid lacks, or else 0
hole_bits: .space 2             ; what is left of a line of the card
top_hole: .space 2              ; the hole at the top of that line

        .overlay hole_lister, PROGRAM, 2

; list_holes: list those of each word of the context. Its meet with the grid comes first.
;   in     grid; each unit's CHOICE
;   uses   B2 = the holes listed
list_holes:
        assign  this_at, =CONTEXT
.word:  take    this, =4
        load    this
        and     =ADDRESS
        store   subject
        loadb   b5, =READING
        add     =USED
        call    poke
        field   subject, CHOICE
        store   scratch
        setdu   =64
        load    this + ITS_CARD
        and     =ADDRESS
        maddu   scratch
        call    fetch
        loadb   b2, =0
        clear
        store   wanted
        call    list_part
        load    =-1
        call    list_part
        load    subject
        add     =HOLES
        give    wanted, =SPARE
        advance this_at, 4
        sub     context_end
        leavea
        load    this_at
        jump    .word

; list_part: add to the list the holes of the card in the window, the highest first, that the grid
; has or that it lacks. Each is stored as a long line, which leaves a 0 after it.
;   in     A, for `outside`
list_part:
        enter
        store   outside
        assign  top_hole, =CARD_LINES / 2 * BLOCK_HEADS
        each_line
.line:  loadb   b3, top_hole
        load    grid, b1
        xor     outside
        and     PAGE, b1
.bit:   and     =POSITIVE
        store   hole_bits
        iszero  .next
        load2   hole_bits
        store   hole_bits
        load    hole_bits
        jumpa   .lower
        storeb  b3, scratch
        load    scratch
        and     =SHORT
        store   wanted, b2
        subb    b2, =MOST_HOLES
        jumpq   .full
        subb    b2, =-MOST_HOLES - 1
.lower: subb    b3, one
        load    hole_bits
        jump    .bit
.next:  advance top_hole, -BLOCK_HEADS
        end_lines .line
        return
.full:  loadb   b2, =MOST_HOLES
        zero    wanted + MOST_HOLES
        return
