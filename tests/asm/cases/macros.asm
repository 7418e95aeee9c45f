; --- arguments, defaults and blanks
        .macro  m a, b=2, c=
        .short  a * b
        .if     not blank(c)
        .short  c
        .endif
        .endm
        m       1 + 2                   ; = I///
        m       1, , 4                  ; = @/// :///

; --- orders, B-lines, literals and brackets as arguments
        .macro  do order, operand==1 + 1, b=b0
        order   operand, b
        .endm
        do      load, 5, b1             ; = S/Z½
        do      T/, 62                  ; = VET/
        do      jump, [1]               ; = E//P
        do      add
; pool resident: @/// ////

; --- local labels are private to each copy
        .macro  mark other
.here:  .short  .here, other
        .endm
main:
.here:  mark    .here                   ; = A/// A///
        mark    .here                   ; = S/// A///

; --- a macro's label does not start a routine
        .macro  named name
name:   clear
        .endm
main:   named   inner
.after: clear
; symbol inner = 3
; symbol main.after = 4

; --- recursion that ends
        .macro  down n
        .if     n
        .short  n
        down    n - 1
        .endif
        .endm
        down    3                       ; = A/// @/// E///

; --- conditions and repeats
        .repeat 3, i
        .if     i == 0
        .short  10                      ; = R///
        .elif   i == 1
        .short  11                      ; = J///
        .else
        .short  i                       ; = @///
        .endif
        .endr
        .repeat 0
        .error  "never"
        .endr

; --- defined means so far
        .if     defined(x)
        .error  "too early"
        .endif
x = defined(x)
; symbol x = 1

; --- a file is included once
        .include "calls.asm"
        .include "overlays.asm"
        .include "./calls.asm"
        call    9                       ; = A/QO S//P

; --- a macro that calls itself
        .macro  again
        again
        .endm
        again                           ; error: macro again calls itself
; --- macros that call each other
        .macro  ping
        pong
        .endm
        .macro  pong
        ping
        .endm
        ping                            ; error: calls itself
; --- an argument that doubles
        .macro  grow x
        grow    x + x
        .endm
        grow    1                       ; error: longer than 4000 tokens
; --- a fault inside a macro
        .macro  get x
        load    x
        .endm
        get     nowhere                 ; error: nowhere is not defined
; --- too many arguments
        .macro  m a
        .endm
        m       1, 2                    ; error: too many arguments; expected: m a
; --- too few arguments
        .macro  m a
        .endm
        m                               ; error: no argument for a
; --- a macro with an order's name
        .macro  load                    ; error: load is an order
        .endm
; --- a macro defined twice
        .macro  m
        .endm
        .macro  m                       ; error: already defined, at case:1
        .endm
; --- an unclosed block
        .repeat 2                       ; error: .repeat without .endr
; --- crossed blocks
        .if     1
        .endr                           ; error: .endr does not match the .if of line 1
; --- a stray else
        .else                           ; error: .else without .if
; --- a condition cannot look forward
        .if     later                   ; error: later is needed at once
        .endif
later = 1
; --- too many repeats
        .repeat 1 << 40                 ; error: can repeat 0 to 32768 times
        .endr
; --- a missing file
        .include "nothing.asm"          ; error: cannot find 'nothing.asm'
; --- a library macro without its file
        leaveq                          ; error: leaveq needs .include "overlays.asm"
