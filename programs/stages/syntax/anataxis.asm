; Anataxis: puts the members of each closed group into English order.
;
; A group's record is its lattice, its indicator, its steps and a way out. The steps are cells, and
; end just before the way out. In the end each way out is set to lead back into the larger group.
; So the records make one thread through the sentence, and printing needs no stack.

        .overlay anataxis, PROGRAM, 2

; order_group: write the record of the group, and go back to the sweep.
;   in     cells; B5 = its indicator
order_group:
        load    log
        read_page unit
        storeb  b6, .word
        load    log
        and     =63
        tob     b1
        load    lattice_page
        add     lattice         ; in the low line
        store   unit, b1        ; each long line is written over the top of the last
        storeb  b5, scratch
        load    scratch
        store   unit + 1, b1
        loadb   b2, lattice
        load    lattices + STEPS, b2
        and     =SHORT
        store   .steps
        loadb   b4, =WAY_OUT - FIRST_STEP - 1
.step:  load    .steps
        and     =15
        tob     b3
        iszero  .none
        sub     =SAY_PHRASE - 1
        jumpa   .phrase
        load    cells - 2, b3
        jump    .cell
.none:  clear
        jump    .cell
.phrase: load   lattices + ITS_PHRASE, b2
        and     =PHRASE | ADDRESS
.cell:  store   unit + FIRST_STEP, b1
        subb    b1, =-1
        quotient .steps, 16
        store   .steps
        subb    b4, one
        jumpq   .step
        write_page .word
        advance log, GROUP

        clear
        store   way_in
        store   gift
        store   gift + 2
        loadb   b1, groups
        subb    b1, one
        storeb  b1, groups
        jumpnq  .full
        loadneg tried_at
        jumpa   .shorter
        resume
.shorter: goto  sweep
.full:  goto    thread_row
.steps: .long   0
        .reserve .word

        .overlay remainder, PROGRAM, 2

; thread_row: end the analysis. Thread together whatever is left in the row, and lead the way out
; of each group back to the cell after the one that leads in.
thread_row:
        loadb   b5, =0
        load    log
        call    poke
        assign  behind, =THREAD
        assign  end, =ROW
.item:  field   end, ONWARD, ADDRESS
        store   end
        xor     =ROW_TAIL
        iszero  .ended
        setdu   =SLOT / ITEM
        load    units_at
        sub     =ROW * SLOT / ITEM - NODE
        maddu   end
        peek
        tob     b5
        load    behind
        call    poke
        call    lead_back
        jump    .item
.ended: loadb   b5, =0
        load    behind
        call    poke

        load    =FIRST_GROUP
        peek
.group: store   behind
        sub     log
        leavea
        advance behind, FIRST_STEP
.step:  call    lead_back
        load    behind
        and     =WAY_OUT
        xor     =WAY_OUT
        nonzero .step
        load    behind
        add     =1
        jump    .group

; lead_back: pass the cell `behind`. If it leads into a group, lead that group's way out here.
lead_back:
        enter
        field   behind, 0
        store   scratch
        advance behind, 1
        load    =JUMP - 1
        sub     scratch
        returna
        add     =JUMP
        if_negative
        return                  ; a phrase
        loadb   b5, behind
        subb    b5, =-JUMP
        load    scratch
        or      =WAY_OUT
        and     =ADDRESS
        call    poke
        return
