; Plain lists: the heads' numbers in rising order, one to a long line, and then END.

        .include "trial.asm"

END     = 2047                  ; greater than any head's number

; merge: go through two lists together, always stepping past the lesser head.
;   in     x, y; unshared = 1 to keep the heads that only one list has, 0 to drop them
;   out    result
;   uses   B1, B2, B3 = offsets in x, y and result
        .macro  merge unshared
        loadb   b1, =0
        loadb   b2, =0
        loadb   b3, =0
.next:  load    x, b1
        sub     y, b2
        jumpa   .not_less
        .if     unshared
        keep    x, b1
        .endif
        subb    b1, =-2
        jump    .next
.not_less:
        sub     =1
        jumpa   .greater
        keep    x, b1           ; both have it
        sub     =END
        jumpa   .done
        subb    b1, =-2
        .if     unshared
        subb    b2, =-2
        jump    .next
.greater:
        keep    y, b2
        .else
.greater:
        .endif
        subb    b2, =-2
        jump    .next
.done:
        .endm

; keep: add a head to the result, and leave it in A.
        .macro  keep list, offset
        load    list, offset
        store   result, b3
        subb    b3, =-2
        .endm

        .resident 0, 2
        .space  2
        begin

meet:   merge   0
        stopl

join:   merge   1
        stopl

; head_count: how many heads come before END?
;   in     x
;   out    result
;   time   26 beats a head, and 30
head_count:
        loadb   b1, =0          ; the offset
        loadb   b2, =0          ; the count
.next:  load    x, b1
        sub     =END
        jumpa   .done
        subb    b1, =-2
        subb    b2, =-1
        jump    .next
.done:  storeb  b2, result
        zero    result + 1
        stopl
        jump    $
