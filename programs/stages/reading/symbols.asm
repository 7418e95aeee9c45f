; Reads the text tape as symbols, two ahead of the one in hand.

; Three symbols stand for typography, and go no further than typography.asm.
SOFT_END = CAPITALS + ':'       ; a line end within a paragraph
GLUE    = CAPITALS + '@'        ; the side of a guillemet on which a space means nothing
SOFT_HYPHEN = CAPITALS + '½'

        .variables reader, STAGE, PAGE
filled: .space  2               ; where the token's next long line goes
header_at: .space 2
flags:  .space  2               ; the header of the token in hand
packed: .space  2               ; its symbols that are not yet on the drum
place:  .space  2               ; the value of the next symbol's place among them
initial: .space 2               ; its first symbol

        .overlay tape_reader, SECOND, 2

; These last from batch to batch, since the overlay is saved. The tape is read as if it began with
; three spaces.
symbol: .long   SPACE           ; read, but not yet taken
second: .long   SPACE
third:  .long   SPACE
previous: .long SPACE           ; the last symbol taken that was no modifier
last:   .long   LINE_END        ; the header of the token before
so_far: .long   0               ; tokens in the sentence

; next_symbol: take the symbol in hand, and move on to the next that typography leaves.
;   time   about 190 beats for a small letter
next_symbol:
        enter
        load    symbol
        and     =CAPITALS
        xor     =MODIFIERS
        iszero  .shift
        assign  previous, symbol
.shift: call    drop_symbol
        load    symbol
        xor     =SPACE
        nonzero .plain
        load    second          ; a space is plain enough before a small letter
        skip    [one]
.plain: load    symbol
        sub     =32
        if_negative
        return
        far     tidy
        return

; drop_symbol: move the symbols up, and read another unless the text has ended. Blank tape is
; passed over.
drop_symbol:
        enter
        assign  symbol, second
        assign  second, third
        xor     =END_OF_TEXT
        sub     =1
        if_negative
        return
        setdu   =32
.blank: read_frame
        store   third
        iszero  .blank
        loadb   b6, =SIGNS
        when    third, SIGN_PREFIX, .prefix
        loadb   b6, =MODIFIERS
        when    third, MODIFIER_PREFIX, .prefix
        loadb   b6, =CAPITALS
        load    third
        xor     =CAPITAL_PREFIX
        sub     =1
        returna
.prefix: storeb b6, third
        read_frame
        join    third
        return
