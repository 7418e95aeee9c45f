; Roman numerals. A word may be one if its letters can be picked out, in order, from
;
;       M C M D C C C X C L X X X I X V I I I I
;
; of which the first may be taken again and again. That is looser than the rule, but a numeral that
; is also a word is mostly taken for the word.

        reading_overlay numerals

; read_numeral: flag the piece as IS_ROMAN if it may be a numeral. Flag it as AS_WRITTEN too if it
; must be: it has an ordinal's tail, or it is in capitals and the words about it are not.
;   in     B2 = 1 less its capitals, if it has any
read_numeral:
        assign  at, header_at
.long:  load    at
        sub     filled
        jumpa   .whole
        advance at, 2
        call    fetch
        store   .symbols
.symbol: load   .symbols
        iszero  .long
        load    initial
        and     =CAPITALS
        xor     .symbols
        and     =SYMBOL
        tob     b1
        sub     =32
        jumpa   .tail           ; it is no letter of the same case
        load    .letters, b1
        and     .left
        and     =SHORT
        store   scratch
        iszero  .done
        loadneg scratch
        xor     scratch         ; the places after the first that is left for this letter
        store   .left
        load    scratch
        and     =1
        join    .left
        subb    b2, =-1
        shift_down .symbols, SYMBOL_BITS
        jump    .symbol
.tail:  goto    judge_ordinal
.whole: goto    judge_numeral
.done:  goto    write_header
.symbols: .long 0
.left:  .long   SHORT

; For each frame, its places in that row, the first lowest.
        .align  2
.letters:
        .repeat 33, frame
        .if     frame == 'M'
        .short  0b00000000000000000101
        .elif   frame == 'D'
        .short  0b00000000000000001000
        .elif   frame == 'C'
        .short  0b00000000000101110010
        .elif   frame == 'L'
        .short  0b00000000001000000000
        .elif   frame == 'X'
        .short  0b00000101110010000000
        .elif   frame == 'V'
        .short  0b00001000000000000000
        .elif   frame == 'I'
        .short  0b11110010000000000000
        .else
        .short  0
        .endif
        .endr

; The two ends lie where other files have left room.
        .overlay spacing

; judge_ordinal: the letters so far are a numeral's. They must be all the capitals of a word that
; has small letters too.
;   in     B2 = 1 less the capitals that are still to come
judge_ordinal:
        load    flags
        and     =NO_SMALL | HAS_CAPITAL
        xor     =HAS_CAPITAL
        nonzero .done
        subb    b2, one
        jumpnq  .done
        raise   flags, IS_ROMAN | AS_WRITTEN
.done:  goto    write_header

        reading_overlay judging_numerals

; judge_numeral: all the letters are a numeral's.
judge_numeral:
        raise   flags, IS_ROMAN
        ifnone  flags, HAS_CAPITAL, .done
        when    symbol, APOSTROPHE, .done
        ifnone  last, NO_SMALL, .sure
        ifany   event, LETTER_EVENT, .done
        ifany   last, HAS_CAPITAL, .done
        load    symbol
        sub     =CAPITALS
        jumpa   .done
.sure:  raise   flags, AS_WRITTEN
.done:  goto    write_header
