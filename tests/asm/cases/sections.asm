; --- a program without sections grows past the start-up's one track
        .start  main
        clear
        jump    $
        .space  300
main:   load    =5
        store   x
        jump    $
x:      .long   0
; long x = 5

; --- separate resident sections are all read
        .resident 0
        .space  2
        jump    high
x:      .long   0
        .resident 5, 3
        .space  150
high:   load    =6
        store   x
        jump    $
; long x = 6

; --- places on the drum
        .overlay one, 3
        .place  9, 1
        .short  magnetic(one), drum(x)  ; = D/EI @IE/
x:      .overlay two, 4, 2
        .place  7
        .short  magnetic(two)           ; = U/@½

; --- an overlay uses the resident pool
        .resident 0
        .shared 7
        .overlay one, 1
        load    =7                      ; = //T½
        loadb   b1, =9
; pool one: D///

; --- sections continue
        .variables work, 128, 132
a:      .space  2
        .overlay one, 1
        clear
        .variables work
b:      .space  2
        .overlay one
c:      clear
; symbol b = 130
; symbol c = 65

; --- calls nest, and keep A and the B-lines
        .include "calls.asm"
        loadb   b1, =5
        call    twice
        store   x
        storeb  b1, y
        jump    $
twice:  enter   link
        call    once
        call    once
        return
once:   enter
        add     =10
        returna
        jump    $
x:      .long   0
y:      .long   0
link:   .short  0
; long x = 20
; long y = 5

; --- bring, then call
        .include "calls.asm"
        .resident 0
        .space  2
        bring   helper
        call    nine
        store   x
        jump    $
x:      .long   0
        .overlay helper, 3
nine:   enter
        load    =9
        return
; long x = 9

; --- far calls recurse, with the stack at an odd line across a page's end
        .include "overlays.asm"
        .variables work, 315, 512
state:  .space  2 * 5 + 3
sum:    .space  2
        .resident 0
        .space  2
        loadb   b1, =4
        far     down
        jump    $
        share_far down
        overlay_kernel state, 5
        .overlay one, 2, 2
        .space  70
down:   subb    b1, =1
        jumpq   .more
        leave
.more:  goto    across
        .overlay two, 3
across: far     down
        load    sum
        add     =1
        store   sum
        leavea
; long sum = 4

; --- a page overflows
        .overlay big, 1                 ; error: overflows by 3 lines: 65 of code and 2 of pool
        .space  64
        load    =1
; --- the store overflows
        .space  510                     ; error: the program overflows by 1 line
; --- variables overflow
        .variables work, 128, 130       ; error: variables work overflows by 1 line
        .space  3
; --- a program runs into its variables
        .space  63
        .variables work, 64, 128        ; error: the program runs 2 lines into variables work
        .space  2
; --- data among variables
        .variables work, 128, 130
        .long   0                       ; error: use .space here
; --- an overlay on a resident page
        .resident 0, 2
        .overlay one, 1                 ; error: page 1 belongs to the resident section
; --- two pages from an odd page
        .overlay one, 1, 2              ; error: must start at an even page
; --- one place for two sections
        .overlay one, 1
        .place  3
        .overlay two, 1                 ; error: track 3L already holds one
        .place  3
; --- a jump into an overlay that cannot be in store
        .overlay one, 1
        jump    there                   ; error: use far to call it, or goto
        .overlay two, 1
there:  clear
; --- code before the first section
        clear
        .resident 0                     ; error: case:1 comes before any section
; --- a start in a program with sections
        .resident 0
main:   clear
        .start  main                    ; error: starts at line 2
; --- bringing an overlay over its caller
        .include "calls.asm"
        .overlay one, 1
        bring   two                     ; error: would be read over its caller
        .overlay two, 1
; --- a return with no enter
        .include "calls.asm"
        return                          ; error: there is no enter to return from
