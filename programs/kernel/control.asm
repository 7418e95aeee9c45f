; The master routine for a batch that has been looked up. It takes each sentence through syntax,
; thesaurus and printing.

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
        .if     defined(end_paragraph)
        far     end_paragraph
        .endif
        step_token token
        jump    translate
.done:  ifany   scratch, FINAL, .end
        goto    carry_over
.end:   stage   PRINTING_STAGE
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
the_end: jump   $
