; Copies the pieces of the text to the drum: words, figures, signs and line ends. Each is a token
; until shapes.asm finds it to be part of another.

        reading_overlay token_kinds

; take_token: copy a piece to the drum. Its symbols are packed straight into the window, which
; next_symbol leaves alone.
;   in     flags, as place_token left them; filled; B2 = B5 = 0
;   out    flags, filled; B2 = minus its capitals, B5 = minus its figures
;   uses   B1 = the symbols that there is room for, less one; B3 = the last symbol's line in
;          .places; B4 names the long line in the window
;   time   about 260 beats a small letter
take_token:
        loadb   b1, =MOST_SYMBOLS - 1
        loadb   b3, =0
        load    symbol
        sub     =OTHER
        jumpn   .small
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
        ifnone  flags, IS_NUMBER | NO_SMALL, end_token  ; after a word, it may be a footnote's
        subb    b5, one
        load    =IS_NUMBER
        jump    .flag
.sign:  loadb   b1, =0          ; a sign is a piece by itself
        load    =IS_SIGN
        jump    .flag
.capital: subb  b2, one
        load    =HAS_CAPITAL
.flag:  join    flags
        skip    [one]
.small: zero    flags + 1       ; which holds only NO_SMALL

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
        jumpq   .small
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

; end_token: the piece has all its symbols. Pass over the spaces after it.
;   out    event, which says so far only whether there were any
end_token:
        load    =TIGHT_EVENT
.gap:   store   event
        unless  symbol, SPACE, .ended
        call    next_symbol
        load    =SPACED_EVENT
        jump    .gap
.ended: goto    finish_word

        reading_overlay finishing

; finish_word: give a word or figures their kind, and the flags that follow from their capitals.
; Pass a sign on.
;   in     B2 and B5, as take_token left them
;   out    flags, event
finish_word:
        ifany   flags, IS_SIGN, .sign
        load    flags
        store   scratch
        and     =~(OPENING | STOPPED)
        store   flags
        load    initial
        sub     =CAPITALS
        jumpa   .capital
        add     =CAPITALS - SIGNS
        jumpa   .figures
        ifnone  flags, HAS_CAPITAL, .small
        raise   flags, AS_WRITTEN       ; a term, such as pH
        load    =SMALL_EVENT | BARE_EVENT
        jump    .kind
.capital: subb  b2, =-1
        ifany   flags, NO_SMALL, .capitals
        load    =TITLED_EVENT | BARE_EVENT
        jumpnq  .numeral        ; a title has one capital,
        ifany   scratch, OPENING, .titled       ; and does not open the sentence
        raise   flags, TITLE
.titled: load   =TITLED_EVENT | BARE_EVENT
        jump    .kind
.capitals: jumpnq .small
        ifany   flags, IS_NUMBER, .small
        load    =LETTER_EVENT | BARE_EVENT
        skip    [one]
.small: load    =SMALL_EVENT | BARE_EVENT
.numeral: join  event
        goto    read_numeral
.sign:  goto    finish_sign
.figures: goto  finish_figures
.kind:  join    event
        goto    write_header

        reading_overlay signs_finished

; finish_figures: say how many figures a piece has, and whether it has letters or begins with 0.
finish_figures:
        load    =FEW_EVENT
        subb    b5, =-2
        jumpq   .counted
        load    =THREE_EVENT
        subb    b5, =-1
        if_spent
        load    =MANY_EVENT
.counted: join  event
        load    flags
        and     =NO_SMALL | HAS_CAPITAL
        xor     =NO_SMALL
        nonzero .lettered
        when    initial, SIGNS, .zero
        load    =BARE_EVENT
        jump    .kind
.zero:  load    =ZERO_EVENT
        skip    [one]
.lettered: load =LETTERED_EVENT
.kind:  join    event
        goto    write_header

; finish_sign: find a sign's kind, and say whether it is a stop, and whether it clings.
finish_sign:
        load    filled
        call    fetch
        store   initial         ; all its symbols
        assign  at, =SIGN_KINDS - 2
        load    =POINT_EVENT
.kind:  store   sign_kind
        sub     =OTHER_EVENT
        jumpa   .clings
.try:   advance at, 2
        call    fetch
        xor     initial
        and     =SYMBOLS
        iszero  .found
        load    window, b6
        jumpa   .try
        load2   sign_kind
        jump    .kind
.found: load    window, b6
        and     =IS_STOP
        iszero  .clings
        raise   flags, STOPPED
.clings: load2  flags
        and     =CLINGS         ; a tight sign clings
        .assert CLINGS == 2 * TIGHT
        join    flags
        load    in_quotes
        and     =QUOTED_EVENT
        store   scratch
        when    sign_kind, APOSTROPHE_EVENT, .variety
        load    doubt
        and     =BROKEN_EVENT
        store   scratch
        zero    doubt
.variety: load  scratch
        nonzero .done
        load    =BARE_EVENT - 1
.done:  add     =1
        or      sign_kind
        jump    finish_figures.kind
