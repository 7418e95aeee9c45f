; Copies tokens to the drum: words, numbers, signs and line ends.

        lookup_overlay token_kinds

; take_token: copy a token to the drum, and finish its header.
;   in     flags, as place_token left them; filled
;   out    last = the header; filled
;   uses   B1 = minus the symbols kept, B2 = minus the capitals
take_token:
        assign  header_at, filled
        assign  initial, symbol
        assign  place, =1
        loadb   b1, =0
        loadb   b2, =0
.keep:  load    symbol
        and     =~SIGNS
        xor     =OTHER
        nonzero .known
        raise   flags, IS_FOREIGN
.known: load    symbol
        sub     =CAPITALS
        jumpa   .capital
        add     =CAPITALS - SIGNS - 10
        jumpa   .sign
        add     =10
        jumpn   .pack
        raise   flags, IS_NUMBER
        jump    .pack
.sign:  raise   flags, IS_SIGN
        jump    .pack
.capital: raise flags, HAS_CAPITAL
        subb    b2, one

.pack:  setdu   place           ; a long line is begun by its first symbol
        unless  place, 1, .add
        clear
        store   packed
        advance filled, 2
.add:   load    packed
        maddu   symbol
        move    packed
        maddu   =1 << SYMBOL_BITS
        store   place
        sub     =1 << 5 * SYMBOL_BITS
        jumpn   .next
        assign  place, =1
        call    write_packed
.next:  subb    b1, one
        call    next_symbol
        load    symbol
        sub     =MODIFIERS
        jumpn   .small
        sub     =CAPITALS - MODIFIERS
        jumpn   .pack           ; a modifier belongs to the character before
        jump    .more
.small: add     =MODIFIERS - SIGNS - 10
        jumpa   .done           ; a sign ends a word
        when    symbol, SPACE, .done
.more:  ifany   flags, IS_SIGN, .done
        storeb  b1, scratch
        loadb   b3, scratch
        subb    b3, =1 - MOST_SYMBOLS
        jumpq   .keep
.done:  call    write_packed
        goto    finish_token

        .overlay tape_reader

; write_packed: write the long line of symbols in hand.
write_packed:
        enter
        load    filled
        call    fetch
        load    packed
        write_back
        return

        lookup_overlay token_flags

; finish_token: set the flags that depend on the whole token, and write its header.
;   in     B1, B2, as take_token left them
finish_token:
        ifany   flags, IS_SIGN, .sign
        subb    b2, =-1         ; a title has one capital, its first letter of several,
        jumpnq  .word
        load    initial
        sub     =CAPITALS
        jumpn   .word
        subb    b1, =-1
        jumpq   .alone
        ifany   flags, OPENING, .word           ; and does not open the sentence
        raise   flags, TITLE
        jump    .word
.alone: raise   flags, INITIAL
.word:  load    flags
        and     =~(OPENING | STOPPED)
        jump    .write

.sign:  load    last
        and     =INITIAL
        or      initial
        xor     =INITIAL | SIGNS + 'F'
        iszero  .clings         ; the point of an initial is no stop
        load    initial
        sub     =SIGNS
        among   =STOPS
        jumpa   .clings
        raise   flags, STOPPED
.clings: load   flags
        and     =TIGHT
        store   scratch
        load2   scratch         ; a tight sign clings
        .assert CLINGS == 2 * TIGHT
        or      flags
.write: store   last
        load    header_at
        call    fetch
        load    last
        or      =-HEADER
        write_back
        advance filled, 2
        leave
