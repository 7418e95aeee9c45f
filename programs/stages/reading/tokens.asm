; Copies tokens to the drum: words, numbers, signs and line ends.

        lookup_overlay token_kinds

; take_token: copy a token to the drum. Its symbols are packed straight into the window, which
; next_symbol leaves alone.
;   in     flags, as place_token left them; filled
;   out    last = the header, for write_header; filled
;   uses   B1 = the symbols that there is room for, less one; B2 = minus the capitals;
;          B3 = the last symbol's line in .places; B4 names the long line in the window
;   time   about 260 beats a small letter
take_token:
        assign  header_at, filled
        loadb   b1, =MOST_SYMBOLS - 1
        loadb   b2, =0
        loadb   b3, =0
        assign  initial, symbol
        sub     =OTHER
        jumpn   .pack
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
        load    =IS_NUMBER
        jump    .flag
.sign:  loadb   b1, =0          ; a sign is a token by itself
        load    =IS_SIGN
        jump    .flag
.capital: subb  b2, one
        load    =HAS_CAPITAL
.flag:  join    flags

.pack:  subb    b3, =2
        jumpq   .add
        advance filled, 2       ; a long line is begun by its first symbol
        call    fetch
        storeb  b6, scratch
        loadb   b4, scratch
        loadb   b3, =8
        clear
        write_back
.add:   setdu   symbol
        load    window, b4
        maddu   .places, b3
        store   window, b4
        subb    b1, one
        call    next_symbol
        load    symbol
        sub     =OTHER
        jumpa   .unusual
        xor     =SPACE - OTHER
        iszero  end_token
        subb    b1, =0
        jumpq   .pack
        jump    end_token
.unusual: sub   =CAPITALS - OTHER
        jumpa   .more
        add     =CAPITALS - MODIFIERS
        jumpa   .pack           ; a modifier belongs to the character before
        add     =MODIFIERS - SIGNS - 10
        jumpa   end_token       ; a sign ends a word
.more:  subb    b1, =0
        jumpq   .keep
        jump    end_token

        .align  2
.places:                        ; the value of each place in a long line, the last first
        .repeat 5, n
        .long   1 << (4 - n) * SYMBOL_BITS
        .endr

        .overlay tape_reader

; end_token: the token has all its symbols. Most are words that need no more flags.
;   out    last = its header
end_token:
        ifany   flags, IS_SIGN | HAS_CAPITAL, .marked
.word:  load    flags
        and     =~(OPENING | STOPPED)
.last:  store   last
        goto    write_header
.marked: goto   finish_capital

; The two routines that set the rarer flags lie where typography.asm has left room.
        .overlay spacing

; finish_capital: say whether a word with capitals is a title or an initial. Pass a sign on.
;   in     B1, B2, as take_token left them
finish_capital:
        ifany   flags, IS_SIGN, .sign
        subb    b2, =-1         ; a title has one capital, its first letter of several,
        jumpnq  end_token.word
        load    initial
        sub     =CAPITALS
        jumpn   end_token.word
        subb    b1, =MOST_SYMBOLS - 2
        jumpq   .alone
        ifany   flags, OPENING, end_token.word  ; and does not open the sentence
        load    =TITLE
        skip    [one]
.alone: load    =INITIAL
        join    flags
        jump    end_token.word
.sign:  goto    finish_sign

        .overlay signs_spaced

; finish_sign: say whether a sign is a stop, and whether it clings.
finish_sign:
        load    last
        and     =INITIAL
        or      initial
        xor     =INITIAL | SIGNS + 'F'
        iszero  .clings         ; the point of an initial is no stop
        assign  signs, =STOPS
        load    initial
        call    among_signs
        jumpa   .clings
        raise   flags, STOPPED
.clings: load2  flags
        and     =CLINGS         ; a tight sign clings
        .assert CLINGS == 2 * TIGHT
        or      flags
        jump    end_token.last
