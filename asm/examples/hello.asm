; Prints HELLO WORLD.
;
; The printer takes the top five bits of A, and the machine has no shift. Multiplying a line of
; text by 2^35 leaves its first character at the top of L and the rest of it in M.

PRINT   = '//T/'                ; magnetic words
SPACE   = '//Z/'

        setdu   =1 << 35
        loadb   b1, =0
word:   load    words, b1
        store   rest
letter: clear
        maddu   rest
        storem  rest
        swap                    ; the character to the top of A
        mag     =PRINT
        loadneg rest
        jumpa   .done           ; minus the rest is not negative only when nothing is left
        jump    letter
.done:  mag     =SPACE
        subb    b1, =-2
        storeb  b1, offset
        loadb   b2, =end - words - 1
        subb    b2, offset
        jumpq   word
        jump    $               ; a loop stop

words:  .text   "HELLO"         ; five characters take two lines
        .text   "WORLD"
end:
rest:   .long   0
offset: .short  0

; prints: HELLO WORLD
