; Puts tokens into the dictionary's alphabet.

        lookup_overlay alphabet

; spell: put a token into the dictionary's alphabet, and add it to a coded spelling. A foreign
; token is left as it is.
;   in     at; coded; B1 = where its letters go, one to a line
;   out    header; at = the next token; coded; B1 = the line after the last letter, which is 0
;   time   about 130 beats a letter
spell:  field   at, 0
        store   header
.long:  advance at, 2
        call    fetch
        leaven                  ; the next token's header
        store   .symbols
        sub     =UNSPELT
        jumpa   .long
.symbol: load   .symbols
        and     =SYMBOL
        store   scratch
        iszero  .long
        shift_down .symbols, SYMBOL_BITS
        loadb   b2, scratch
        load    header
        and     =IS_FOREIGN
        or      scratch
        sub     =SIGNS
        jumpa   .other
.fold:  load    folding, b2
        and     =31
.keep:  store   0, b1
        subb    b1, =-1
        code_letter
        jump    .symbol

.other: sub     =IS_FOREIGN - SIGNS
        jumpa   .keep           ; A is the symbol again
        subb    b2, =CAPITALS
        jumpq   .fold           ; a capital's frame
        load    scratch
        subb    b2, =MODIFIERS - CAPITALS
        jumpnq  .keep           ; a sign
        load    folding + 32, b2
        and     =31
        iszero  .symbol         ; an accent that does not count
        add     =1
        jump    .keep
.symbols: .long 0

; The linker fills this from the language: the letters by frame, then the accents by number.
folding: .space 43
