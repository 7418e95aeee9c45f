; Undoes what a typesetter did: the spaces that French puts beside its signs, and the words that
; are broken at a line's end.

HYPHEN  = SIGNS + 'M'
POINT   = SIGNS + 'F'
APOSTROPHE = SIGNS + 'H'
NOT_SIGN = SIGNS + OTHER        ; with no modifier: ¬, as a scanner reads a printer's hyphen

; Sets of signs, for `among`.
ASKING  = 1 << 39 - 'W' | 1 << 39 - 'X'                                 ; ? !
STOPS   = ASKING | 1 << 39 - 'F'                                        ; and .
PAUSES  = STOPS | 1 << 39 - 'C' | 1 << 39 - 'K' | 1 << 39 - 'T'         ; and , ; :
CLOSERS = 1 << 39 - 'Y' | 1 << 39 - 'R' | 1 << 39 - 'N' | 1 << 39 - 'Z' ; " ) and the two ends

; sign_in: jump if a symbol is one of a set of signs.
        .macro  sign_in line, set, label
        assign  signs, =set
        load    line
        call    among_signs
        jumpn   label
        .endm

        reading_overlay spacing

; tidy: drop the symbol in hand for as long as it is only typography.
;   in     taken
;   out    symbol, which is none of SOFT_END, GLUE and SOFT_HYPHEN
tidy:   load    taken
        and     =CAPITALS
        xor     =MODIFIERS
        iszero  .again
        assign  previous, taken
.again: when    symbol, SOFT_END, .space
        when    symbol, SPACE, .space
        when    symbol, GLUE, .glue
        when    second, SOFT_END, .broken
        when    symbol, SOFT_HYPHEN, .drop
        leave
.broken: goto   broken_word
.glue:  when    second, SPACE, .both
        unless  second, SOFT_END, .drop
.both:  call    drop_symbol
.drop:  call    drop_symbol
        jump    .again
.space: assign  symbol, =SPACE
        when    second, GLUE, .drop
        load    second
        and     =CAPITALS
        xor     =SIGNS
        sub     =1
        leavea
        goto    space_before_sign

        reading_overlay signs_spaced

; space_before_sign: drop the space in "oui !", but not that in "a .5". The sign must be a pause
; that ends what it follows, or the first of two such as "?!".
space_before_sign:
        sign_in second, PAUSES, .pause
        leave
.pause: when    third, SPACE, .drop
        when    third, SOFT_END, .drop
        when    third, GLUE, .drop
        sign_in third, CLOSERS, .drop
        sign_in third, ASKING, .asking
        leave
.asking: sign_in second, ASKING, .drop
        leave
.drop:  goto    tidy.drop

; among_signs: A is negative if the symbol in it is among `signs`.
among_signs:
        enter
        xor     =SIGNS
        sub     =32
        returna                 ; it is no sign
        add     =32
        among   signs
        return
signs:  .long   0

; doubt_hyphen: mark the hyphen in hand for the dictionary to judge, if that has such letters.
doubt_hyphen:
        when    previous, OTHER, .foreign
        when    third, OTHER, .foreign
        setb    doubt, =BROKEN_EVENT
        goto    broken_word.keep
.foreign: goto  tidy.both

        reading_overlay hyphens

; What kind_of says of a symbol.
NO_PART = -1
FIGURE  = 0
LETTER  = 1

; broken_word: deal with the symbol in hand, which ends a line.
; A soft hyphen joins any word that follows. A hyphen between two parts of words takes the line end
; away, and goes too if JOIN_HYPHENS is set and they may be one word. Emilia-Romagna and 1914-18 are
; not. If it is WEIGH_HYPHENS, the hyphen stays for now, and is marked as doubtful.
broken_word:
        load    third
        call    kind_of
        store   .kinds
        when    symbol, SOFT_HYPHEN, .soft
        load    .kinds
        leaven
        when    symbol, NOT_SIGN, .join
        unless  symbol, HYPHEN, .done
        load    previous
        call    kind_of
        leaven
        .if     JOIN_HYPHENS
        add     .kinds
        sub     =2 * LETTER
        jumpn   .keep
        load    third
        sub     =CAPITALS
        jumpn   .one
        load    previous
        sub     =CAPITALS
        jumpn   .keep
.one:   .if     JOIN_HYPHENS == WEIGH_HYPHENS
        goto    doubt_hyphen
        .else
        jump    .join
        .endif
        .endif
.keep:  assign  second, symbol  ; the hyphen takes the place of the line end
        call    drop_symbol
.done:  leave
.soft:  load    .kinds
        jumpa   .join
        goto    tidy.drop
.join:  goto    tidy.both
.kinds: .long   0

; kind_of: A = LETTER, FIGURE or NO_PART, for the symbol in A.
kind_of: enter
        store   .symbol
        when    .symbol, SPACE, .none
        when    .symbol, SOFT_END, .none
        when    .symbol, GLUE, .none
        when    .symbol, SOFT_HYPHEN, .none
        load    .symbol
        xor     =SIGNS
        sub     =32
        jumpa   .letter
        add     =32 - 10
        jumpa   .none
        load    =FIGURE
        return
.letter: load   =LETTER
        return
.none:  load    =NO_PART
        return
.symbol: .long  0
