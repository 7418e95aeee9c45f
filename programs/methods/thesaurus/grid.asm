; Forms the head grid, meets it with each word's cards, and takes the nearest entry of the fan.

once    = BUFFER                ; the heads that some word has
grid    = BUFFER + 64           ; the heads that two words have
group   = BUFFER                ; the heads of a word's partners in its lattice groups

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

        .overlay partners, PROGRAM, 2

; weigh_words: for each word with a choice, gather the heads of its partners' first senses, and
; weigh its glosses.
weigh_words:
        assign  this_at, =CONTEXT
.word:  take    this, =4
        loadb   b1, this + ITS_CARD
        subb    b1, this + ITS_END
        subb    b1, =-64
        jumpq   .next
        wipe    group
        assign  code_at, =CONTEXT
.other: take    that, =4
        load    that + ITS_PARENT
        xor     this
        and     =ADDRESS
        iszero  .partner
        load    this + ITS_PARENT
        xor     that
        and     =ADDRESS
        nonzero .apart
.partner: load  that + ITS_CARD
        and     =ADDRESS
        join_card group
.apart: advance code_at, 4
        sub     context_end
        jumpa   .weigh
        load    code_at
        jump    .other
.weigh: far     weigh_glosses
.next:  advance this_at, 4
        sub     context_end
        leavea
        load    this_at
        jump    .word

; weigh_meet: add to the score a weight for each hole that the card shares with one in store.
        .macro  weigh_meet where, weight
        .if     weight
        clear
        store   holes
        each_line
.line:  load    PAGE, b1
        and     where, b1
        move    scratch
        addm    holes
        count   scratch
        storem  holes
        end_lines .line
        add_weighed holes, weight
        .endif
        .endm

        .macro  add_weighed line, weight
        setd    =weight
        load    score
        maddu   line
        store   score
        .endm

        .overlay weigher, PROGRAM, 2

; weigh_glosses: choose the gloss that scores most, or the earliest of equals.
; The paper's rule takes the card that differs in fewest holes from the word's meet with the
; grid. That is the card with most of: twice its holes in the grid, less all its holes.
weigh_glosses:
        first_card
.gloss: call    fetch
        clear
        store   score
        each_line
.line:  count   PAGE, b1
        end_lines .line
        storem  holes
        loadneg holes
        jumpn   .heads
        assign  score, =WEIGHT_NO_HEADS
.heads: add_weighed holes, WEIGHT_ANY_HEAD
        add_weighed rank, WEIGHT_RANK
        weigh_meet grid, WEIGHT_IN_GRID
        weigh_meet group, WEIGHT_IN_GROUP
        assign  PAGE + ITS_SCORE, score
        dirty
        .if     WEIGHT_IN_GROUP
        loadneg rank
        jumpa   .contends
        loadneg holes           ; a later sense must share a head with its group
        jumpa   .next
        .endif
.contends:
        load    best
        sub     score
        jumpa   .next
        assign  best, score
        loadb   b5, rank
.next:  advance rank, 1
        next_card .gloss
        load    this
        and     =ADDRESS
        add     =CHOICE
        call    poke
        leave
rank:   .long   0
best:   .long   -1 << 30

        .variables thesaurus
score:  .space  2
holes:  .space  2
