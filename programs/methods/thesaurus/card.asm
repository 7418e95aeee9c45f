; A card has a hole for each of Roget's heads, 39 to a long line. On the drum it has a page.

; After its holes, a card of the method `grid` has the score of its gloss, for the operator.
ITS_SCORE = CARD_LINES

; A word of a context is four lines: its unit, and then these.
ITS_PARENT = 1
ITS_CARD = 2                    ; the card of its first gloss
ITS_END = 3                     ; the page after its last

; each_line: start a loop over a card, with B1 as its index. end_lines closes it.
        .macro  each_line
        loadb   b1, =CARD_LINES - 2
        .endm

        .macro  end_lines label
        subb    b1, =2
        jumpq   label
        .endm

; wipe: clear a card in store.
        .macro  wipe where
        clear
        each_line
.line:  store   where, b1
        end_lines .line
        .endm
