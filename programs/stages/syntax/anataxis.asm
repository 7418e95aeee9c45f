; Anataxis: puts the members of each closed group into English order.
;
; A group's record is its lattice, its indicator, its steps and a way out. The steps are cells, and
; end just before the way out. In the end each way out is set to lead back into the larger group.
; So the records make one thread through the sentence, and printing needs no stack.

        .overlay anataxis, PROGRAM, 2

; order_group: write the record of the group.
; The steps are taken from the last. Each picks a cell from `members`, after which is the phrase's.
;   in     members = their cells; added has the indicator
order_group:
        load    log
        and     =63
        tob     b1
        add     =WAY_OUT - 1 - 1024     ; less 1024, so that B4 stores B3
        tob     b4
        load    log
        and     =-64
        move    scratch
        magnetic_word scratch, unit << 10
        store   .word
        mag     .word + 1
        load    lattice
        and     =ADDRESS
        store   unit, b1        ; each long line is written over the top of the last
        load    added
        and     =INDICATOR
        move    unit + 1, b1
        .repeat (WAY_OUT - 3) / 2, n
        store   unit + 3 + 2 * n, b1
        .endr
        loadb   b2, steps_line
        loadb   b3, steps_line
        loadbx  b3, role + ITS_PHRASE
        storeb  b3, members - 2 + 2 * SAY_PHRASE
        load    role + STEPS - 1, b2
        and     =-1 << 20 + STEPS_SHIFT
        setdu   =1 << STEP_BITS
.step:  move    scratch
        maddu   scratch
        storem  scratch
        addm    scratch
        movem   scratch
        loadb   b3, scratch
        loadbx  b3, members - 2
        storebx b4, unit
        subb    b4, one
        sub     =1              ; L has the steps that are left
        skipa   .more
        write_page .word + 1
        advance log, GROUP
        loadb   b1, groups
        subb    b1, one
        storeb  b1, groups
        lattice_flags CHANGES_OTHERS
        nonzero .others
        goto    mend_row
.others: goto   change_others
.more:  add     =1
        jump    .step
.word:  .long   0

        .variables threading, untried, PAGE     ; after `behind` and `reached`
cell_at: .space 2               ; the cell in hand
record_at: .space 2             ; a unit, or a group's record

        .overlay remainder, PROGRAM, 2

; thread_row: end the analysis. Thread together whatever is left in the row.
; The thread is made in page 4, so that the window need not leave the row.
thread_row:
        assign  behind, =NO_ITEM
        assign  reached, =EDGE
        assign  cell_at, =THREAD
.page:  loadb   b4, =-1024      ; less 1024, so that B4 stores B3
        loadb   b2, =63
.item:  step_along
        loadb   b3, =0
        iszero  .cell
        load    reached
        address_of_unit
        store   record_at
        read_page unit
        load    record_at
        and     =SLOT
        tob     b3
        loadbx  b3, unit + NODE
.cell:  storebx b4, BUFFER
        subb    b4, =-1
        loadneg reached
        jumpa   .write
        subb    b2, one
        jumpq   .item
.write: load    cell_at
        put_page BUFFER
        advance cell_at, 64
        loadneg reached
        jumpn   .page
        goto    lead_groups_back

        .overlay ways_out, PROGRAM, 2

; lead_groups_back: end the records with 0, and lead the way out of each group back to the cell
; after the one that leads in. That is in the thread, or in a later record.
; The cells are read in page 4, while the window is on the ways out.
lead_groups_back:
        assign  cell_at, =THREAD
.thread: read_page BUFFER
        loadb   b1, =-64
.cell:  load    BUFFER + 64, b1
        and     =SHORT
        iszero  .records
        add     =1
        call    lead_back
        advance cell_at, 1
        subb    b1, =-1
        jumpnq  .cell
        jump    .thread

.records: load  =FIRST_GROUP
        peek
        store   record_at
.page:  read_page BUFFER
.record: load   record_at
        sub     log
        jumpa   .end
        load    record_at
        add     =WAY_OUT - 1
        store   cell_at
        and     =63
        tob     b1
        loadb   b2, =WAY_OUT - FIRST_STEP - 1
.step:  load    BUFFER, b1
        and     =SHORT
        iszero  .next
        add     =1
        call    lead_back
        advance cell_at, -1
        subb    b1, one
        subb    b2, one
        jumpq   .step
.next:  advance record_at, GROUP
        and     =63
        nonzero .record
        load    record_at
        jump    .page
.end:   loadb   b5, =0
        load    log
        call    poke
        leave

; lead_back: if the cell in A leads into a group, lead that group's way out to the cell after the
; one at cell_at.
lead_back:
        enter
        or      =WAY_OUT
        xor     =JUMP
        sub     =JUMP
        returna                 ; a unit or a phrase
        add     =JUMP
        loadb   b5, cell_at
        subb    b5, =-(JUMP + 1)
        call    poke
        return
