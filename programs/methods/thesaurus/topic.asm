; The topic grid: how many words of the paragraph so far are under each of the commonest heads.
; They are the first in HEAD_CODES, from place 1. The counts are on the page LASTING.

        .overlay tallying, PROGRAM, 2

; tally_topics: add the cards of this run to the grid. A count stops once the head has recurred.
;   time   about 4 s
tally_topics:
        assign  .topic, =TOPICS
.head:  take_code .topic
        loadb   b2, =0
        loadb   b1, last_card
.card:  unless_under .next
        subb    b2, =-1
.next:  subb    b1, =CARD
        jumpq   .card
        storeb  b2, .tally
        load    .tally
        iszero  .done
        load    .topic
        add     =LASTING
        peek
        add     .tally
        tob     b5
        sub     =RECURS
        jumpn   .count
        loadb   b5, =RECURS
.count: load    .topic
        add     =LASTING
        call    poke
.done:  advance .topic, -1
        nonzero .head
        leave
.topic: .long   0
.tally: .long   0

; end_paragraph: wipe the grid.
end_paragraph:
        load    =LASTING
        call    fetch
        dirty
        clear
        loadb   b1, =62
.line:  store   PAGE, b1
        subb    b1, =2
        jumpq   .line
        leave
