; Forms the head grid, meets it with each word's cards, and takes the nearest entry of the fan.

once    = BUFFER                ; the heads that some word has
grid    = BUFFER + 64           ; the heads that two words have

; join_card: join the card at the drum address in A to one in store.
        .macro  join_card where
        call    fetch
        each_line
.line:  load    PAGE, b1
        or      where, b1
        store   where, b1
        end_lines .line
        .endm

; first_card, next_card: go through the cards of the word in `this`, with the address in A.
        .macro  first_card
        load    this + ITS_CARD
        and     =ADDRESS
        store   card
        .endm

        .macro  next_card label
        advance card, 64
        xor     this + ITS_END
        and     =ADDRESS
        sub     =1
        if_negative
        skip    .done
        load    card
        jump    label
.done:
        .endm

        .overlay grid_former, PROGRAM, 2

; form_grid: a head goes in the grid when a word has it and an earlier word had it too.
form_grid:
        wipe    once
        wipe    grid
        assign  this_at, =CONTEXT
.word:  take    this, =4
        first_card
.again: call    fetch
        each_line
.line:  load    PAGE, b1
        and     once, b1
        or      grid, b1
        store   grid, b1
        end_lines .line
        next_card .again
        first_card
.first: join_card once
        next_card .first
        advance this_at, 4
        sub     context_end
        leavea
        load    this_at
        jump    .word

        .overlay weigher, PROGRAM, 2

; weigh_words: for each word with a choice, take the gloss that scores most, or the earliest of
; equals. The paper takes the card that differs in fewest holes from the word's meet with the grid.
; That is the card with most of: twice its holes in the grid, less all its holes. One with
; no hole in the grid comes last, so a blank meet keeps the first sense.
weigh_words:
        assign  this_at, =CONTEXT
.word:  take    this, =4
        loadb   b1, this + ITS_CARD
        subb    b1, this + ITS_END
        subb    b1, =-64
        jumpq   .next           ; it has one card
        assign  .best, =NO_MEET - 1
        loadb   b2, =0          ; the gloss in hand
        first_card
.gloss: call    fetch
        call    weigh_card
        store   PAGE + ITS_SCORE
        dirty
        sub     .best
        iszero  .other
        assign  .best, PAGE + ITS_SCORE
        storeb  b2, scratch
        loadb   b5, scratch
.other: subb    b2, =-1
        next_card .gloss
        load    this
        and     =ADDRESS
        add     =CHOICE
        call    poke
.next:  advance this_at, 4
        sub     context_end
        leavea
        load    this_at
        jump    .word
.best:  .long   0

; weigh_card: A = the score of the card in the window.
weigh_card:
        enter
        clear
        store   in_grid
        each_line
.line:  count   PAGE, b1
        end_lines .line
        storem  holes
        each_line
.meet:  load    PAGE, b1
        and     grid, b1
        move    scratch
        addm    in_grid
        count   scratch
        storem  in_grid
        end_lines .meet
        loadneg in_grid
        jumpa   .blank
        load2   in_grid
        sub     holes
        return
.blank: load    =NO_MEET
        return

        .variables thesaurus
holes:  .space  2               ; of a card
in_grid: .space 2               ; those of them that the grid has too
