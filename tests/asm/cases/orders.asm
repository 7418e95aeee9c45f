; --- mnemonics in any case
        loadu   62              ; = VET/
        MOVE    62              ; = VETA
        load    5, b1           ; = S/Z½
        Load    5, B7           ; = S/Q½
        clear                   ; = //T:
        load    -1              ; = ££T½

; --- function letters, with their stand-ins
        T/      62              ; = VET/
        T:                      ; = //T:
        T½      1               ; = E/T½
        t#      1               ; = E/T½
        T$                      ; = //T£
        T"      b1, 0           ; = //Z"
        /:      2               ; = @//:
        //                      ; = ////
        /P      [1]             ; = E//P

; --- a label called T
T:      clear                   ; = //T:
; symbol T = 3

; --- a B order names its B-line first
        loadb   b7, 3           ; = A/QO
        subbx   b2, 3           ; = A/LL

; --- a jump's line holds the destination less one
        jump    100             ; = ://P
; pool resident: AA//

; --- a skip's line holds the distance
        skip    over
        clear
        clear
over:   clear
; pool resident: @///

; --- skips go both ways
        skip    ahead
back:   load    =7
        store   x
        jump    $
ahead:  skip    back
x:      .long   0
; long x = 7

; --- a jump through a table
        loadb   b1, =1
        jump    [table], b1
one:    jump    $
two:    load    =2
        store   x
        jump    $
table:  .short  one - 1, two - 1
x:      .long   0
; long x = 2

; --- equal literals share lines, and long ones overlap
        load    =1 | 2 << 20
        add     =2 | 3 << 20
        sub     =1 | 2 << 20
        loadb   b1, =3
        jump    3
; pool resident: E/// @/// A///

; --- a name and a literal
count = 5
top=6
        count   =count          ; = ://R
; symbol top = 6

; --- a misspelt order
        lod     5               ; error: unknown order or macro lod; did you mean load?
; --- a literal with a space after its sign
        add     = 1             ; error: for a literal, write add =N
; --- a constant without one
size =5                         ; error: a constant needs a space after its =
; --- no operand
        load                    ; error: expected: load line[, bN]
; --- too many operands
        load    1, b1, 2        ; error: expected: load line[, bN]
; --- no such B-line
        load    1, b8           ; error: expected a B-line
; --- a B-line as a value
        load    b1              ; error: b1 is a B-line
; --- writing to a literal
        store   =0              ; error: would write over a shared literal
; --- modifying a literal
        load    =0, b1          ; error: would move this address off the literal
; --- modifying a destination
        jump    5, b1           ; error: write jump [table], b1
; --- brackets on a load
        load    [5]             ; error: only jumps and skips
; --- several faults at once
        load    1024            ; error: the address must be -1024 to 1023, not 1024
        jump    -1              ; error: the destination must be 0 to 1023
        loadb   b1, =1 << 20    ; error: does not fit the 20 bits
        load    =1 << 40        ; error: does not fit the 40 bits
