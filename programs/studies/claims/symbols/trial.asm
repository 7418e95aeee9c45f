; What the timed programs of this folder share.
;
; Each reads its operands from the drum and comes to a dummy stop. It then does one operation
; after another, with a dummy stop after each, at which the clock and the result are read.

OPERAND_TRACK = 16
BOTH_HALVES = 1 << 11           ; in a magnetic word
LINE_BITS = 40

        .variables trial, 256, 512
result: .space  128
x:      .space  64              ; the left half of the operands' track
y:      .space  64              ; and the right

; begin: read the operands, and stop so that the clock can be read.
        .macro  begin
        mag     =OPERAND_TRACK | BOTH_HALVES | x / 64 << 16
        stopl
        .endm

; combine: the meet or join of two rows of bits. It is written out in full, with no loop to count,
; so that a long symbol is timed at its best.
;   in     order = and, or or; x, y = symbols of so many long lines
;   out    result
;   time   15 beats a long line
        .macro  combine order, lines
        .repeat lines, i
        load    x + 2 * i
        order   y + 2 * i
        store   result + 2 * i
        .endr
        .endm
