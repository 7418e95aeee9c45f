; Prints whatever is on the tape, and stops at its end.

READ    = '//O/'                ; magnetic words
PRINT   = '//T/'

next:   clear
        mag     =READ           ; a frame to the top of A
        mag     =PRINT
        jump    next
