; Three overlays take turns in page 1, calling each other from the drum.

        .include "overlays.asm"

DEPTH   = 3

PRINT   = '//T/'                ; magnetic words
SPACE   = '//Z/'

; say: print a word of up to seven letters, and a space.
        .macro  say word
        load    =word
        call    print
        .endm

        .variables work, 128, 192
state:  .space  2 * DEPTH + 3
rest:   .space  2

        .resident 0
        .space  2               ; control enters at line 2
main:   far     sentence
        jump    $

; print: print the letters of a long line, and a space.
;   in     A = the letters, first lowest
;   out    A and D destroyed
print:  enter
        setdu   =1 << 35
        store   rest
.next:  clear
        maddu   rest            ; the first letter to the top of L, and the rest to M
        storem  rest
        swap
        mag     =PRINT
        load    rest
        sub     =1
        jumpa   .next
        mag     =SPACE
        return

        overlay_kernel state, DEPTH

        .overlay clause, 1
sentence:
        far     subject
        say     'PARTS'
        goto    object          ; its leave goes back to main

        .overlay nouns, 1
subject:
        far     article
        say     'PLOUGH'
        leave
object: far     article
        say     'EARTH'
        leave

        .overlay articles, 1
article:
        say     'THE'
        leave

; prints: THE PLOUGH PARTS THE EARTH
