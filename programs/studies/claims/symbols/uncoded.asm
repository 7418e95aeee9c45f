; Uncoded symbols: a bit for each head, as on the punched card.
; The host defines BITS.

        .include "trial.asm"

LINES   = (BITS + LINE_BITS - 1) / LINE_BITS

        .resident 0, 4
        .space  2
        begin

meet:   combine and, LINES
        stopl

join:   combine or, LINES
        stopl

; head_count: how many heads has a symbol? The machine's sideways adder does all the work.
;   in     x
;   out    result
;   time   5 beats a long line, and 10
head_count:
        clear
        .repeat LINES, i
        count   x + 2 * i
        .endr
        storem  result
        stopl
        jump    $
