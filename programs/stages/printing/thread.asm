; Follows the thread of a sentence, and hands each unit and phrase on it to be printed.

        .overlay threader, PROGRAM, 2

; follow_thread: print the rest of the sentence. Only a gloss that may need an auxiliary or an
; ending goes to the synthesiser, and a silent one goes nowhere.
;   in     cell
follow_thread:
        skip    [unmarked]
        jump    .marks
.next:  load    cell
.cell:  peek
        store   said
        sub     =JUMP
        jumpn   .unit
        sub     =PHRASE - JUMP
        jumpa   .phrase
        add     =PHRASE - JUMP  ; into a group, or out of one
        store   cell
        jump    .cell
.phrase: store  fan_said
        call    open_gloss      ; it has only the one
        call    tick
        jump    .spell

.unit:  loadneg said
        jumpa   .marks          ; the thread ends
        call    tick
        load    said
        call    fetch           ; a unit lies within one page
        load    window + READINGS, b6
        store   said_marks
        load    window + READINGS + AGREEMENT, b6
        store   said_agreement
        load    window + READINGS + FAN, b6
        and     =ADDRESS
        store   fan_said
        add     window + CHOICE, b6
        and     =ADDRESS
        call    open_gloss
        call    tick
        load    descriptor
        and     =KIND
        among   =PLAIN_KINDS
        jumpa   .inflected
        note_capital
.spell: field   text, 0
        iszero  follow_thread   ; the gloss is silent
        ifnone  descriptor, SUFFIX, .apart      ; no other kind has that bit
        .assert PLAIN_KINDS & 1 << 39 - SUFFIX, "a suffix must need no synthesis"
        setb    joined, one
.apart: zero    form
        spell_then follow_thread
.inflected: goto synthesise
.marks: goto    say_marks

; open_gloss: find a gloss's spelling, and pass the cell that led to it.
;   in     fan_said; A = that, plus the gloss's rank
;   out    descriptor, text
open_gloss:
        enter
        add     =1              ; past the count
        call    fetch
        store   descriptor
        and     =OFFSET
        move    text
        divide_by 1 << OFFSET_SHIFT
        maddu   text
        addm    fan_said
        storem  text
        advance cell, 1
        return

        .overlay trimmer, PROGRAM, 2

; print_sentence: print a sentence in its English order.
;   in     THREAD, fresh
print_sentence:
        call    open_queue
        load    fresh
        and     =FRESH          ; a sentence proper begins with a capital
        join    capital
        assign  cell, =THREAD
        goto    seek_marks

; end_line: pass on a line end of the text.
end_line:
        call    open_queue
        assign  typed, =NEW_LINE
        far     type_sign
        new_line
        setb    joined, one
        zero    last_kind

; close_queue: type whatever is still waiting, and end the stage.
close_queue:
        loadb   b4, =QUEUE_LINES - 2
.place: call    tick
        subb    b4, =2
        jumpq   .place
        storeb  b1, room
        save    teleprinter
        leave

; open_queue: bring the teleprinter's overlay, and begin with nothing waiting.
;   out    B1-B3, as variables.asm has them
open_queue:
        enter
        bring   teleprinter
        loadb   b1, room
        loadb   b2, =QUEUE_LINES - 2
        clear
.place: store   waiting, b2
        subb    b2, =2
        jumpq   .place
        loadb   b2, =0
        loadb   b3, =0
        return
