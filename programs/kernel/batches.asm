; The master routine for a text. It reads a batch and looks it up, and control.asm does the rest.
;
; The core reel takes as long for a short batch as for a long one. So the machine gives the text as
; large a share of the heap as has so far left room for its readings, with a little to spare.

WHOLE_HEAP = 1 << 20            ; as a share
FIRST_SHARE = WHOLE_HEAP * 17 / 64
MOST_SHARE = WHOLE_HEAP * 23 / 64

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
        far     match_words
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

        .overlay stock, PROGRAM, 2

; take_stock: change the text's share by the room that the batch has left: in the heap, or for
; requests if that is less. A line of text takes about four of the heap, and three of requests.
; Only half the change is made, since the next batch will differ by chance.
;   in     heap, requests
;   out    quota = the change
take_stock:
        assign  quota, =-FIRST_SHARE / 8        ; if the batch has proved too long
        load    looked_up
        add     =2
        xor     text_end
        nonzero .change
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
        sub     =HEAP_LINES / 11
        store   scratch
        sub     .spare
        jumpa   .least
        assign  .spare, scratch
.least: setdu   =WHOLE_HEAP / HEAP_LINES / 8
        clear
        madd    .spare
        store   quota
.change: goto   change_share
.spare: .long   0

; carry_over: move the tokens that were not looked up, if any, to the foot of the heap.
;   in     looked_up, text_end
;   out    token = their lines
carry_over:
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

        .overlay batches

; change_share: add `quota` to the text's share, within its bounds.
change_share:
        load    text_share
        add     quota
        store   scratch
        sub     =1
        jumpn   .done
        sub     =MOST_SHARE
        jumpn   .keep
        assign  scratch, =MOST_SHARE
.keep:  assign  text_share, scratch
        save    batches
.done:  goto    translate
