; Spellings, and the drum's table of common words, endings and enclitics.

        .overlay alphabet, PROGRAM, 2

; spell: put a token into the dictionary's alphabet. A foreign one is left as it is.
;   in     B1 = its address
;   out    spelling, length (one letter over the most, if it is too long), header, beyond
spell:  storeb  b1, .at
        load    .at
        xor     spelled
        sub     =1
        skipa   [one]
        leave
        assign  spelled, .at
        peek
        store   header
        loadb   b1, =0
.next:  advance .at, 1
        peek
        store   .symbol
        sub     =HEADER
        jumpa   .done
        ifany   header, IS_FOREIGN, .keep
        load    .symbol
        sub     =CAPITALS       ; a capital's frame, if it is one
        jumpa   .fold
        add     =CAPITALS - MODIFIERS + 32
        jumpa   .fold           ; 32 and the accent's number
        ifany   .symbol, SIGNS, .keep
        load    .symbol
.fold:  tob     b2
        load    folding, b2
        and     =31
        store   .symbol
        iszero  .next
.keep:  load    .symbol
        store   spelling, b1
        subb    b1, =2 * MOST_LETTERS + 2
        jumpq   .capped
        subb    b1, =-2
.capped: subb   b1, =-2 * MOST_LETTERS - 2
        jump    .next
.done:  storeb  b1, length
        assign  beyond, .at
        leave
.at:    .long   0
.symbol: .long  0

; The linker fills this from the language: the letters by frame, then the accents by number.
folding: .space 43

        .overlay table, PROGRAM, 2

; find: look a part of the spelling up in the drum's table.
; The coded spelling picks a bucket. Each entry there is a long line, of the coded spelling with
; a size in place of its low ten bits, and then a body of that size.
;   in     coded = a seed, B1 = where the part starts, B2 = its length
;   out    coded; entry = the address of the body, or 0; size
find:   call    code_part
        and     =255
        add     =BUCKETS
        store   entry
        add     =1
        peek
        store   .limit
        field   entry, 0
.try:   store   entry
        sub     .limit
        jumpa   .none
        load    entry
        call    fetch
        store   .key
        and     =1023
        store   size
        advance entry, 2
        load    .key
        xor     coded
        and     =-1024
        sub     =1
        skipa   [one]
        leave
        load    entry
        add     size
        jump    .try
.none:  clear
        store   entry
        store   size
        leave
.limit: .long   0
.key:   .long   0

; code_spelling: as find, but only the coding.
code_spelling:
        call    code_part
        leave

; code_part: add each letter and multiply, keeping 39 bits.
code_part:
        enter
        setdu   =MULTIPLIER
        load    coded
        jump    .test
.letter: add    spelling, b1
        move    coded
        maddu   coded
        subb    b1, =-2
.test:  subb    b2, =2
        jumpq   .letter
        and     =POSITIVE
        store   coded
        return

; find_tail: find the letters from one length up to another.
        .macro  find_tail seed, from, to
        assign  coded, =seed
        loadb   b1, from
        loadb   b2, to
        subb    b2, from
        far     find
        .endm
