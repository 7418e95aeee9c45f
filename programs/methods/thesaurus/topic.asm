; The topic grid: how many words of the paragraph so far are under each of the commonest heads.
; They are the first in HEAD_CODES, from place 1. The counts are on the page LASTING.

counts  = 64 * (PROGRAM + 1)    ; the grid, while it is in the store
READ_COUNTS = magnetic(lasting) & ~(7 << 16) | counts / 64 << 16

        .overlay tallying, PROGRAM, 1

; tally_topics: add the cards of this run to the grid. A head that has recurred is left alone.
;   uses   B2 = the place of the head in hand
;   time   about 3 s
tally_topics:
        mag     =READ_COUNTS
        assign  place, =TOPICS
.head:  loadb   b2, place
        load    counts, b2
        and     =SHORT
        sub     =RECURS
        jumpa   .done
        take_code place
        loadb   b1, last_card
.card:  unless_under .next
        load    counts, b2
        add     =1
        store   counts, b2
.next:  subb    b1, =CARD
        jumpq   .card
.done:  advance place, -1
        nonzero .head
        mag     =READ_COUNTS | WRITE
        leave

        .overlay wiping, PROGRAM, 1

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
