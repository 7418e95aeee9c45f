; Reads the text tape as symbols, two ahead of the one in hand.

; Three symbols stand for typography, and go no further than typography.asm.
SOFT_END = CAPITALS + ':'       ; a line end within a paragraph
GLUE    = CAPITALS + '@'        ; the side of a guillemet on which a space means nothing
SOFT_HYPHEN = CAPITALS + '½'

; Flags of a header that only reading has. Lookup puts its finding in their place.
NO_SMALL = 1 << 20              ; it has no small letter
IS_MENDED = 1 << 21
SPACED  = 1 << 22               ; these three only in `last`: a space has followed it;
CLOSED  = 1 << 23               ; it is the number of a section, and so a sentence by itself;
FULL    = 1 << 24               ; the sentence can take no more

        .overlay tape_reader, SECOND, 2

; These last from batch to batch, since the overlay is saved. The tape is read as if it began with
; three spaces.
symbol: .long   SPACE           ; read, but not yet taken
second: .long   SPACE
third:  .long   SPACE
last:   .long   LINE_END | NO_SMALL     ; the header of the token before
so_far: .long   0               ; tokens in the sentence
has_mended: .short 0            ; 1 once any word of the text has been mended
in_quotes: .short 0             ; QUOTED_EVENT, from an apostrophe that opens a quotation

; next_symbol: take the symbol in hand, and move on to the next that typography leaves.
;   time   about 170 beats for a small letter
next_symbol:
        enter
        assign  taken, symbol
        call    drop_symbol
        load    symbol
        sub     =SIGNS
        jumpa   .tidy
        xor     =SPACE - SIGNS
        sub     =1
        returna                 ; a small letter
        load    second          ; a space is plain enough before one
        sub     =SIGNS
        if_negative
        return
.tidy:  far     tidy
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
        sub     =MODIFIER_PREFIX + 1
        jumpn   .low
        xor     =CAPITAL_PREFIX - MODIFIER_PREFIX - 1
        sub     =1
        returna
        load    =CAPITALS
.prefix: store  third
        read_frame
        join    third
        return
.low:   add     =1              ; two prefixes and the blank are among the first nine frames
        jumpa   .modifier
        add     =MODIFIER_PREFIX - SIGN_PREFIX - 1
        returna
        add     =1
        jumpa   .sign
        add     =1
        returna
        jump    .blank
.modifier: load =MODIFIERS
        jump    .prefix
.sign:  load    =SIGNS
        jump    .prefix
