; The two inner loops of the search for head codes (programs/studies/encoding/sweep.py), with everything that
; they need already in store. The operands are eight tables of TURNS long lines.

        .include "trial.asm"

TURNS   = 8
TABLE   = 2 * TURNS

joined  = x                     ; four tables: for each of four bits, the words that have it
outside = y                     ; the words that the head is not in
pairs   = y + TABLE             ; for each unseparated pair, its word's offset in carriers
weights = y + 2 * TABLE         ; and its weight
carriers = y + 3 * TABLE        ; for each word, how many of its heads carry the bit in hand
word    = result + TABLE

        .resident 0
        .space  2
        begin

; sift: keep the words that have all of four bits, forty words to a long line.
;   in     outside, joined
;   out    result
;   time   38 beats a turn
sift:   loadb   b1, =TABLE - 2
.next:  load    outside, b1
        .repeat 4, bit
        and     joined + bit * TABLE, b1
        .endr
        store   result, b1
        subb    b1, =2
        jumpq   .next
        stopl

; weigh: what would a head gain by taking the bit? A pair counts if its word lacks the bit.
;   in     pairs, weights, carriers
;   out    result
;   time   36 beats a turn, and 15 more if the pair counts
weigh:  clear
        store   result
        loadb   b1, =TABLE - 2
.next:  load    pairs, b1
        store   word
        loadb   b2, word
        load    carriers, b2
        sub     =1
        jumpa   .pass
        load    result
        add     weights, b1
        store   result
.pass:  subb    b1, =2
        jumpq   .next
        stopl
        jump    $
