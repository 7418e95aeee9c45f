; The master routine for a text. It reads a batch and looks it up, and control.asm does the rest.
;
; The core reel takes as long for a short batch as for a long one. So the machine gives the text as
; large a share of the heap as has so far left room for its readings. Lookup foresees those by the
; number of requests, and leaves to the next batch any sentence for which it sees no room.

WHOLE_HEAP = 1 << 20            ; as a share
FIRST_SHARE = WHOLE_HEAP * 17 / 64
MOST_SHARE = WHOLE_HEAP * 23 / 64
ONE_LINE = 512                  ; in lines_each; about twice the requests of a batch

        .overlay batches, PROGRAM, 2

; begin: read a batch.
;   in     token = the lines of text that are carried over from the last
begin:  stage   READING_STAGE
        far     bring_lookup
        assign  text_end, text_share
        far     read_batch

; look_up: find the readings of the tokens. If they overflow the drum, try again with a quarter
; fewer, and leave the rest for the next batch.
;   out    looked_up
look_up:
        assign  quota, text_end
.attempt:
        stage   LOOKUP_STAGE
        far     bring_lookup
        assign  request_lines, lines_each
        far     match_words
        setdu   lines_each
        clear
        maddu   listed
        store   foreseen
        save    batches
        goto    search_reels    ; which needs the whole depth of far calls
.searched:
        far     bring_grammar
        load    heap
        sub     units_at
        jumpa   .fewer
        goto    take_stock
.fewer: load    token
        sub     last_sentence
        jumpa   too_rich
        setdu   =3
        load    token
        maddu   last_sentence
        store   quota
        quotient quota, 4
        store   quota
        jump    .attempt
.again: far     bring_grammar   ; lookup has changed the tokens
        jump    .attempt

; too_rich: the readings of one sentence fill the drum.
too_rich:
        hoot
        jump    $

text_share: .long FIRST_SHARE
lines_each: .long 22 * ONE_LINE ; of readings and fans, for each request
foreseen: .long 0               ; so many for the batch in hand

        .overlay stock, PROGRAM, 2

; take_stock: change the text's share by the room that the batch has left: in the heap, or for
; requests if that is less. A line of text takes about four of the heap, and three of requests.
; Only half the change is made, since the next batch will differ by chance.
;   in     heap, requests
;   out    quota = the change
take_stock:
        load    looked_up
        add     =2
        sub     text_end
        store   .spare
        setdu   =WHOLE_HEAP / HEAP_LINES / 2
        jumpn   .scale          ; some of the text was left over
        load    requests
        sub     =REQUESTS
        jumpa   .requests
        add     =REQUESTS + TOP_REQUESTS - LATER_PROGRAMS
.requests: store scratch
        load    =(TOP_REQUESTS + HEAP - LATER_PROGRAMS) * 7 / 8
        sub     scratch
        store   .spare
        load    units_at
        sub     heap
        sub     =HEAP_LINES / 24
        store   scratch
        sub     .spare
        jumpa   .least
        assign  .spare, scratch
.least: setdu   =WHOLE_HEAP / HEAP_LINES / 8
.scale: clear
        madd    .spare
        store   quota
        goto   change_share
.spare: .long   0

; carry_over: move the tokens that were not looked up, if any, to the foot of the heap.
;   in     looked_up, text_end
;   out    token = their lines
carry_over:
        far     ease_units
        clear
        store   token
.page:  load    looked_up
        add     token
        add     =2              ; the header that closed the batch is left behind
        sub     text_end
        jumpa   .done
        load    looked_up
        add     token
        take    BUFFER, =64
        load    token
        add     =HEAP
        give    BUFFER, =64
        advance token, 64
        jump    .page
.done:  load    text_end
        sub     looked_up
        sub     =2
        store   token
        goto    begin

        .overlay easing, PROGRAM, 1

; ease_units: give back what room for units the tokens that were not looked up cannot need.
;   out    units_at
ease_units:
        assign  token, =HEAP + HEAP_LINES
        assign  quota, looked_up
        call    fetch
.token: and     =LAST
        nonzero .room
        advance token, -2 * SLOT
        step_token quota
        jump    .token
.room:  load    token
        sub     units_at
        leaven
        assign  units_at, token
        leave

        .overlay batches

; change_share: add `quota` to the text's share, within its bounds. Bring lines_each about half way
; to what the batch has taken.
change_share:
        quotient foreseen, ONE_LINE
        store   scratch
        load    lines_each
        add     heap
        sub     text_end
        sub     scratch
        store   lines_each
        load    text_share
        add     quota
        store   scratch
        sub     =1
        jumpn   .done
        sub     =MOST_SHARE
        jumpn   .keep
        assign  scratch, =MOST_SHARE
.keep:  assign  text_share, scratch
.done:  save    batches
        goto    translate
