; Spellings, and the drum's table of common words, endings and enclitics.

; code_letter: coded = (coded + A) × MULTIPLIER, in 39 bits.
        .macro  code_letter
        add     coded
        move    coded
        setdu   =MULTIPLIER
        maddu   coded
        and     =POSITIVE
        store   coded
        .endm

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

; finder: the routine that looks a coded spelling up, for each overlay that needs it.
;   in     coded
;   out    entry and A = the address of its body, or 0; entry_end
;   time   about 650 beats, nearly all of it two turns of the window
        .macro  finder find
find:   enter
        load    coded
        and     =BUCKET
        add     =BUCKETS
        peek
        store   entry_end
        iszero  .none
.try:   advance entry_end, 2
        store   entry
        sub     =2
        call    fetch
        and     =BODY_SIZE
        add     entry
        store   entry_end
        load    window, b6
        xor     coded
        and     =~(BODY_SIZE | BUCKET_ENDS)
        iszero  .found
        load    window, b6
        and     =BUCKET_ENDS
        iszero  .try
.none:  clear
        store   entry
.found: load    entry
        return
        .endm

; code_tail: code the letters of the request in hand, from one place up to another.
;   in     `from` and `to` are long lines
        .macro  code_tail seed, from, to
        assign  coded, =seed
        load    request_line
        add     from
        tob     b1
        loadb   b3, to
        subb    b3, from
        jump    .test
.letter: load   request + LETTERS, b1
        and     =31
        code_letter
        subb    b1, =-1
.test:  subb    b3, one
        jumpq   .letter
        .endm
