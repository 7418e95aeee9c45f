; A small job with all that the monitor must follow: overlays that share a page, drum writes,
; reels, stages, printing, random numbers, and an order that rewrites itself.
; Each frame of the text names a reel, whose first two frames are printed.

        .include "overlays.asm"

READ    = '//O/'
PRINT   = '//T/'
SPACE   = '//Z/'
KEEP    = 9 | 1 << 13 | 2 << 16         ; write page 2 to track 9

        .macro  announce order, number
        loadb   b1, number
        order
        .endm

        .variables work, 128, 192
state:  .space  8
wanted: .space  2
noise:  .space  2
words:  .space  2

        .resident 0
        .space  2
main:   announce stopg, =1
        announce stopl, =0
        far     fetch
        announce stopg, =2
        announce stopl, wanted
        far     copy
        load    words
        add     =1
        store   words
        mag     =KEEP
restless: nop   0
        loadb   b2, restless
        subb    b2, =-1
        storeb  b2, restless
        jump    main

echo:   enter
        clear
        mag     =READ
        mag     =PRINT
        return

        overlay_kernel state, 2

        .overlay fetching, 1
fetch:  clear
        mag     =READ
        storem  wanted
        setdu   =32
        clear
        maddu   wanted
        storem  wanted
        leave
tag:    .short  'FFFF'

        .overlay copying, 1
copy:   call    echo
        call    echo
        mag     =SPACE
        random
        store   noise
        leave
