; The master routine for a text. It reads a batch and looks it up, and control.asm does the rest.
;
; The core reel takes as long for a short batch as for a long one. So the machine gives the text as
; large a share of the heap as has so far left room for its readings, with a little to spare.

WHOLE_HEAP = 1 << 20            ; as a share
FIRST_SHARE = WHOLE_HEAP * 17 / 64
MOST_SHARE = WHOLE_HEAP * 23 / 64

        .overlay batches, PROGRAM, 2

; begin: read a batch.
begin:  stage   READING_STAGE
        far     bring_lookup
        assign  text_end, text_share
        far     read_batch

; look_up: find the readings of the tokens from `token` on. If they overflow the drum, try again
; with half as many, and leave the rest for another round.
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
        jumpa   .halve
        goto    take_stock
.halve: load    token
        sub     last_sentence
        jumpa   too_rich
        load    token
        add     last_sentence
        store   quota
        quotient quota, 2
        store   quota
        jump    .attempt

; too_rich: the readings of one sentence fill the drum.
too_rich:
        hoot
        jump    $

text_share: .long FIRST_SHARE

        .overlay stock, PROGRAM, 2

; take_stock: after a batch's first round, change the text's share by the room that is left: in the
; heap, or for requests if that is less. A line of text takes about four of the heap, and three of
; requests. Only half the change is made, since the next batch will differ by chance.
;   in     heap, requests
;   out    quota = the change
take_stock:
        unless  token, HEAP, .done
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
.done:  goto    translate
.spare: .long   0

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
