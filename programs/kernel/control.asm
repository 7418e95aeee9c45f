; The master routine. It reads a batch of text and looks it up. Then it takes the batch through
; syntax, thesaurus and printing, a sentence at a time.

        .overlay batches, PROGRAM, 2

begin:  stage   READING_STAGE
        far     bring_lookup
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
        goto    translate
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

        .overlay sentences, PROGRAM, 2

; translate: print each sentence and line end that has been looked up.
translate:
        field   token, 0
        store   scratch
        load    token
        sub     looked_up
        jumpa   .done
        ifany   scratch, LINE_END, .line
        setb    fresh, scratch
        stage   LOOKUP_STAGE
        far     gather
        stage   SYNTAX_STAGE
        far     analyse
        .if     defined(choose)
        stage   THESAURUS_STAGE
        far     choose
        .endif
        stage   PRINTING_STAGE
        far     print_sentence
        jump    translate
.line:  stage   PRINTING_STAGE
        far     end_line
        step_token token
        jump    translate
.done:  ifany   scratch, FINAL, .end
        ifany   scratch, LAST, .batch
        goto    look_up
.batch: goto    begin
.end:   stage   PRINTING_STAGE
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
the_end: jump   $
