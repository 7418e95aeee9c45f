; Anataxis: puts the members of each closed group into English order.
;
; A group's record is its lattice, its indicator, a cell for the way out, its steps, and a jump
; to the way out. When a larger group takes it in, the way out is set to lead back there. So the
; records make one thread through the sentence, and printing needs no stack.

; threading: the two routines that write cells, for each overlay that needs them.
;   note    write B5 at log
;   thread  write the cell in B2 at log. If it leads into a group, lead the way out back here.
        .macro  threading note, thread
note:   enter
        load    log
        call    poke
        advance log, 1
        return

thread: enter
        storeb  b2, .cell
        loadb   b5, .cell
        call    note
        ifnone  .cell, JUMP, .done
        loadb   b5, log
        subb    b5, =-JUMP
        load    .cell
        sub     =JUMP + 1
        call    poke
.done:  return
.cell:  .long   0
        .endm

        .overlay anataxis, PROGRAM, 2

; order_group: write the record of the group in the slots.
;   in     B1 = its indicator
;   out    node = the cell that leads into it
order_group:
        field   lattice, CLOSING
        add     =STEPS
        take    .steps, =6
        loadb   b5, lattice
        call    note
        storeb  b1, scratch
        loadb   b5, scratch
        call    note
        loadb   b3, log
        subb    b3, =-JUMP
        storeb  b3, .way_out
        call    note
        loadb   b1, =0
.step:  load    .steps, b1
        and     =SHORT
        tob     b2
        iszero  .out
        sub     =PHRASE
        jumpa   .cell
        load    NODE - USED, b2
        tob     b2
.cell:  call    thread
        subb    b1, =-1
        jump    .step
.out:   loadb   b5, .way_out
        call    note
        loadb   b1, groups
        subb    b1, one
        storeb  b1, groups
        loadb   b1, .way_out
        subb    b1, =-1
        storeb  b1, node
        goto    change
        .align  2
.steps: .space  6
        .reserve .way_out
        threading note, thread

        .overlay remainder, PROGRAM, 2

; thread_row: end the analysis by threading together whatever is left in the row.
thread_row:
        loadb   b5, =0
        call    note_last
        assign  log, =THREAD
        assign  position, =ROW
.item:  field   position, UNIT
        add     =NODE
        peek
        tob     b2
        call    thread_last
        advance position, ITEM
        sub     lines
        sub     =ROW
        skipa   [one]
        jump    .item
        loadb   b5, =0
        call    note_last
        leave
        threading note_last, thread_last
