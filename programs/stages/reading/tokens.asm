; Cuts the text tape into tokens: words, numbers, signs and line ends.

LONGEST_WORD = 36               ; symbols; a longer word goes on as another token
STOPS   = 1 << 39 - 'F' | 1 << 39 - 'W' | 1 << 39 - 'X'        ; . ? !

        .overlay token_kinds, PROGRAM, 2

; take_token: copy a token to the drum.
;   in     flags, as place_token left them
;   uses   B1 = minus the symbols kept, B2 = minus the capitals
take_token:
        assign  .header, filled
        advance filled, 1
        loadb   b1, =0
        loadb   b2, =0
        call    is_sign
        jumpa   .sign
        assign  .first, symbol
.letter: call   keep_character
        when    symbol, SPACE, .word
        call    is_sign
        jumpa   .word
        storeb  b1, scratch
        loadb   b3, scratch
        subb    b3, =1 - LONGEST_WORD
        jumpq   .letter
.word:  subb    b2, =-1         ; a title has one capital, its first letter of several,
        skipq   [one]
        jump    .plain
        subb    b1, =-1
        jumpq   .alone
        load    .first
        sub     =CAPITALS
        skipa   [one]
        jump    .plain
        ifany   flags, OPENING, .plain          ; and does not open the sentence
        raise   flags, TITLE
        jump    .plain
.alone: ifnone  flags, HAS_CAPITAL, .plain
        raise   flags, INITIAL
.plain: load    flags
        and     =~(OPENING | STOPPED)
        jump    .done
.sign:  load    last
        and     =INITIAL
        or      symbol
        xor     =INITIAL | SIGNS + 'F'
        iszero  .keep           ; the point of an initial is no stop
        load    symbol
        sub     =SIGNS
        among   STOPS
        jumpa   .keep
        raise   flags, STOPPED
.keep:  call    keep_character
        load    flags
        and     =TIGHT
        store   scratch
        load2   scratch         ; a tight sign clings
        .assert CLINGS == 2 * TIGHT
        or      flags
        or      =IS_SIGN
.done:  store   last
        loadb   b5, last
        load    .header
        call    poke
        leave
.header: .long  0
.first: .long   0

        .overlay tokens, SECOND, 2

; These last from batch to batch, since the overlay is saved.
symbol: .long   SPACE           ; read, but not yet taken
last:   .long   LINE_END        ; the header of the token before
so_far: .long   0               ; tokens in the sentence

; is_sign: A is not negative if the symbol is a sign other than a figure.
is_sign: enter
        load    =SIGNS + 31
        sub     symbol
        skipa   [one]
        return
        load    symbol
        sub     =SIGNS + 10
        return

; keep_character: copy the symbol and its modifiers to the drum, and note their kind in flags.
keep_character:
        enter
        load    symbol
        and     =~SIGNS
        xor     =OTHER
        nonzero .known
        raise   flags, IS_FOREIGN
.known: load    symbol
        sub     =CAPITALS
        jumpa   .capital
        add     =CAPITALS - SIGNS - 10
        jumpa   .keep
        add     =10
        skipa   [one]
        jump    .keep
        raise   flags, IS_NUMBER
        jump    .keep
.capital: raise flags, HAS_CAPITAL
        subb    b2, one
.keep:  loadb   b5, symbol
        load    filled
        call    poke
        advance filled, 1
        subb    b1, one
        call    next_symbol
        ifnone  symbol, MODIFIERS, .done
        load    symbol
        sub     =CAPITALS
        skipa   [one]
        jump    .keep
.done:  return

; next_symbol: read a frame, passing over blank tape, and the next if it is a prefix.
PREFIXES = 1 << 39 - '@' | 1 << 39 - '½' | 1 << 39 - '"'
next_symbol:
        enter
        setdu   =32
.blank: clear
        mag     =READ_FRAME
        movem   scratch
        maddu   scratch         ; from the top of M to its foot
        storem  symbol
        loadneg symbol
        jumpa   .blank
        load    symbol
        among   PREFIXES
        returna
        load    symbol
        mag     =READ_FRAME
        movem   scratch
        move    symbol
        maddu   symbol
        swap
        maddu   scratch
        storem  symbol
        return
