; Decodes a gloss's head code to a card.
;
; A head is absent if its code has a bit that the gloss's code lacks. So the drum holds the head
; codes turned on their side: a track for each 39 heads, with a column for each bit, which has a
; 1 for every head that carries the bit. Joining the columns of the lacking bits tests 39 heads
; at once. A last column rules out the places that have no head. A gloss's descriptor says which
; tracks can hold its heads, and the others are not read.

        .include "card.asm"

        .overlay fans, PROGRAM, 2

; punch_cards: add a word to the context, with a card for each of its glosses.
;   in     subject, its_fan; code_at = how many glosses; card, cards_end
punch_cards:
        loadb   b5, =0
        load    subject
        add     =CLAUSE
        call    poke
        field   subject, PARENT
        tob     b1
        storeb  b1, this + ITS_PARENT
        setb    this, subject
        setb    this + ITS_CARD, card
        setb    this + ITS_END, cards_end
        load    context_end
        give    this, =4
        advance context_end, 4
        load    its_fan
        store   descriptor_at
        add     code_at
        add     =1
        store   code_at
.gloss: advance descriptor_at, 1
        peek    CODED
        tob     b5
        iszero  .blank
        far     decode
.next:  advance card, 64
        sub     cards_end
        leavea
        jump    .gloss
.blank: advance code_at, CODE_LINES
        load    card
        call    fetch
        dirty
        wipe    PAGE
        jump    .next

        .overlay decoder, PROGRAM, 2

joins:  .space  20 * CODE_LINES + 1

; decode: write the card for the code at code_at, and move code_at past it.
; First it writes the program that joins the columns: an order for each bit that the code lacks.
;   in     B5 = the blocks to read, as in a descriptor
;   out    the card, which is still in the window
;   uses   B1 = the order for this bit, B2 = where it goes, less 1024 so that B1 is stored
;   time   2,900 beats, and about 350 for each track read
decode: loadb   b1, .model
        loadb   b2, =-1024
        loadb   b3, =CODE_LINES - 1
.short: load    code_at
        call    fetch
        store   .bits + 1       ; to the top of a long line
        advance code_at, 1
        loadb   b4, =19
.bit:   load    .bits
        if_negative
        skip    .has
        storebx b2, joins
        subb    b2, =-1
.has:   add     .bits
        store   .bits
        subb    b1, =-2
        subb    b4, one
        jumpq   .bit
        subb    b3, one
        jumpq   .short
        loadb   b1, .way_back
        storebx b2, joins

        load    card
        call    fetch
        dirty
        loadb   b3, =COLUMNS / 128 | BOTH_HALVES | SECOND << 16
        loadb   b4, =CARD_LINES / 2 - 1
        storeb  b5, .bits + 1
.track: load2   .bits           ; the eight bits go round, and the top one is for this track
        jumpa   .blank
        add     =1 << 32
        store   .bits
        storeb  b3, scratch
        mag     scratch
        load    BUFFER + 126
        jump    joins
.blank: move    .bits
        skip    [one]
.joined: xor    =POSITIVE
        store   window, b6
        subb    b6, =-2
        subb    b3, =-1
        subb    b4, one
        jumpq   .track
        leave
.model: or      BUFFER
.way_back: jump .joined
.bits:  .long   0
        .short  0               ; a long line is stored at .bits + 1
        .assert (.bits + 1) % 64 != 63
