; Coded symbols: the join of the heads' codes.
; The host defines BITS and HEADS, and lays the table of codes on the drum.

        .include "trial.asm"

LINES   = (BITS + LINE_BITS - 1) / LINE_BITS

; The table lies sideways, a block of forty heads to a track. Long line n of a track has a 1 for
; each head of the block whose code has bit n.
TABLE_TRACK = OPERAND_TRACK + 1
BLOCKS  = (HEADS + LINE_BITS - 1) / LINE_BITS

        .variables table, 128, 256
block:  .space  2 * BITS

        .variables work, result + 4, x
bit:    .space  2
orders: .space  2               ; the next order to plant, and the jump that follows it
word:   .space  2               ; a magnetic word
struck: .space  2               ; the heads of one block that are ruled out
total:  .space  2               ; how many are ruled out so far
        .align  64              ; a page to itself, since a long line cannot straddle two
planted: .space BITS + 1

        .resident 0, 2
        .space  2
        begin

meet:   combine and, LINES
        stopl

join:   combine or, LINES
        stopl

; head_count: how many heads has a symbol? The code does not say, so it must be decoded.
; A head is ruled out by any bit that it has and the symbol lacks. The routine first plants an
; order for each lacking bit, and then obeys them on every block, so trying forty heads at once.
;   in     x
;   out    result
;   time   for each block, a drum transfer, 5 beats a lacking bit and 49 more
head_count:
        clear
        store   total
        load    .model + 1
        store   planted         ; if nothing is lacking, just the way back
        load    .model
        store   orders
        loadb   b1, =0          ; orders planted

        .repeat LINES, i
        load    =1
        store   bit
        loadb   b2, =min(LINE_BITS, BITS - i * LINE_BITS) - 1
.test:  loadu   x + 2 * i       ; unsigned, so that bit 39 does not make A negative
        and     bit
        sub     =1
        jumpa   .has
        load    orders
        store   planted, b1     ; over the last order's jump
        subb    b1, =-1
.has:   load    orders
        add     =2              ; the next bit's long line
        store   orders
        load2   bit
        store   bit
        subb    b2, =1
        jumpq   .test
        .endr

        loadb   b1, =TABLE_TRACK | BOTH_HALVES | block / 64 << 16
        loadb   b2, =BLOCKS - 1
.block: storeb  b1, word
        mag     word
        clear
        jump    planted
.back:  move    struck
        addm    total
        count   struck
        storem  total
        subb    b1, =-1         ; the next track
        subb    b2, =1
        jumpq   .block
        load    =HEADS
        sub     total
        store   result
        stopl
        jump    $

        .align  2
.model: or      block
        jump    .back
