; The master routine. It reads a batch of text, looks up as much of it as the drum has room for,
; and takes that through syntax, thesaurus and printing a sentence at a time.

READING_STAGE = 1
LOOKUP_STAGE = 2
SYNTAX_STAGE = 3
THESAURUS_STAGE = 4
PRINTING_STAGE = 5

QUOTA   = 320                   ; words to look up at once, if the drum has room

        .overlay batches, PROGRAM, 2
begin:  stage   READING_STAGE
        far     read_batch

; look_up: if the words and their fans overflow the drum, try again with half as many words.
look_up:
        assign  quota, =QUOTA
.attempt:
        stage   LOOKUP_STAGE
        far     match_words
        load    heap
        sub     =HEAP_LIMIT
        jumpa   .halve
        far     collate
        load    heap
        sub     =HEAP_LIMIT
        jumpa   .halve
        far     settle
        assign  cursor, token
        assign  word, text_end
        goto    translate
.halve: load    words
        sub     =2
        jumpa   .fewer
        hoot                    ; one word fills the drum
        jump    $
.fewer: setdu   =1 << 38
        clear
        maddu   words           ; an attempt stops by twice its quota, so a quarter gives half
        storem  quota
        jump    .attempt

; next_words: go on with the batch, or with the next batch, or stop.
next_words:
        field   cursor, 0, LAST | FINAL
        iszero  look_up
        sub     =LAST
        skipa   [one]
        jump    begin
        stage   PRINTING_STAGE
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
the_end: jump   $

        .overlay sentences, PROGRAM, 2
translate:
        load    word
        sub     words_end
        jumpa   .done
        field   word, TOKEN
        peek    LINE_END | FRESH
        store   scratch
        ifany   scratch, LINE_END, .line
        setb    fresh, scratch
        stage   SYNTAX_STAGE
        far     gather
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
        field   word, NEXT
        store   word
        jump    translate
.done:  goto    next_words
