; Puts tokens into the dictionary's alphabet.

        lookup_overlay alphabet

; spell: put a token into the dictionary's alphabet, and add it to a coded spelling. A foreign
; token is left as it is.
;   in     at; coded; B1 = where its letters go, one to a line
;   out    header; at = the next token; coded; B1 = the line after the last letter, which is 0
;   time   about 160 beats a letter
spell:  field   at, 0
        store   header
.long:  advance at, 2
        call    fetch
        leaven                  ; the next token's header
        store   .symbols
.symbol: load   .symbols
        and     =SYMBOL
        store   .letter
        iszero  .long
        quotient .symbols, 1 << SYMBOL_BITS
        store   .symbols
        ifany   header, IS_FOREIGN, .keep
        load    .letter
        sub     =CAPITALS       ; a capital's frame, if it is one
        jumpa   .fold
        add     =CAPITALS - MODIFIERS
        jumpa   .accent
        add     =MODIFIERS - SIGNS
        jumpa   .keep
.accent: add    =32             ; a small letter's frame, or 32 and an accent's number
.fold:  tob     b2
        load    folding, b2
        and     =31
        store   .letter
        iszero  .symbol         ; an accent that does not count
.keep:  load    .letter
        store   0, b1
        subb    b1, =-1
        code_letter
        jump    .symbol
.symbols: .long 0
.letter: .long  0

; The linker fills this from the language: the letters by frame, then the accents by number.
folding: .space 43
