; Counts for ever. Watch the last tube: each of its lines is counted up by a step of its own.

main:   loadb   b1, =62
        zero    step
.line:  load    step
        add     =1
        store   step
        add     counts, b1
        store   counts, b1
        subb    b1, =2
        jumpq   .line
        jump    main

step:   .long   0

        .variables tube, 448, 512
counts: .space  64
