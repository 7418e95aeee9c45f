; The master routine for a text. It reads a batch and looks it up, and control.asm does the rest.
;
; The core reel takes as long for a short batch as for a long one. So the machine makes each batch as
; long as the last one suggests that the drum can hold, leaving a little to spare.

        .overlay batches, PROGRAM, 2

; begin: read a batch.
begin:  stage   READING_STAGE
        far     bring_lookup
        assign  text_end, allowance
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
        load    text_end
        sub     =HEAP
        store   scratch
        quotient scratch, 8
        store   scratch
        load    text_end
        sub     scratch
        store   allowance       ; an eighth less next time
        save    batches
        jump    .attempt

; too_rich: the readings of one sentence fill the drum.
too_rich:
        hoot
        jump    $

allowance: .long HEAP + FIRST_ALLOWANCE ; a batch ends with the sentence that reaches this line

        .overlay stock, PROGRAM, 2

; take_stock: set the next batch's allowance by the room that this one has left, if it was looked up
; all at once. A line of text takes about three of the heap, and about two of requests.
;   in     heap, requests
take_stock:
        unless  token, HEAP, .done
        load    looked_up
        add     =2
        xor     text_end
        nonzero .done
        load    requests
        sub     =REQUESTS
        jumpa   .requests
        add     =REQUESTS + TOP_REQUESTS - LATER_PROGRAMS
.requests: store scratch
        load    =(TOP_REQUESTS + HEAP - LATER_PROGRAMS) * 15 / 16
        sub     scratch
        store   scratch
        load2   scratch
        store   .change         ; four times what the requests allow
        load    units_at
        sub     heap
        sub     =(min(HIGHEST_UNITS, HEAP_CEILING) - HEAP) / 11
        sub     .change
        jumpa   .change_it
        add     .change
        store   .change         ; or the heap, if that is less
.change_it:
        setdu   =4
        load    .change
        maddu   text_end
        store   scratch
        quotient scratch, 4
        store   quota
        goto    keep_allowance
.done:  goto    translate
.change: .long  0

        .overlay batches

keep_allowance:
        assign  allowance, quota
        save    batches
        goto    translate
