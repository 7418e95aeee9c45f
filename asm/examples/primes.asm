; Prints the primes below 100, by the sieve of Eratosthenes.

        .include "calls.asm"

LIMIT   = 100

PRINT   = '//T/'                ; magnetic words
SPACE   = '//Z/'
RETURN  = '//L/'
FEED    = '//W/'
FIGURES = '//H/'

; B1 = twice the number in hand, which is its offset in the sieve
; B2 = how many more primes the printed line takes, less one
main:   mag     =FIGURES
.line:  loadb   b2, =9
.next:  load    number
        add     =1
        store   number
        sub     =LIMIT
        jumpa   .stop
        load2   number
        store   offset
        loadb   b1, offset
        load    sieve, b1
        sub     =1
        jumpa   .next           ; it has been struck out
        call    print
        call    strike
        subb    b2, =1
        jumpq   .next
        mag     =RETURN
        mag     =FEED
        jump    .line
.stop:  jump    $

; strike: strike out the multiples of a number.
;   in     number; offset = twice that
;   out    A and B1 destroyed
strike: enter
.next:  load2   number
        add     offset
        store   offset
        sub     =2 * LIMIT
        returna
        loadb   b1, offset
        load    =1
        store   sieve, b1
        jump    .next

; print: print a number below 100 as two figures and a space.
; The number is made a fraction of 100. Ten times a fraction has its first figure in M.
;   in     number
;   out    A and D destroyed
print:  enter
        setdu   =2 ** 40 / 100 + 1
        clear
        maddu   number
        move    fraction
        .repeat 2
        setdu   =10
        maddu   fraction
        movedown fraction
        move    figure
        setdu   =1 << 35        ; the figure to the top of L, and then of A
        maddu   figure
        swap
        mag     =PRINT
        clear
        .endr
        mag     =SPACE
        return

number: .long   1

        .variables work, 256, 512
offset: .space  2
fraction: .space 2
figure: .space  2
sieve:  .space  2 * LIMIT       ; a long line for each number: 1 once it is struck out

; prints: 02 03 05 07 11 13 17 19 23 29
; prints: 31 37 41 43 47 53 59 61 67 71
; prints: 73 79 83 89 97
