; Reads a batch of text onto the drum, and marks where its sentences begin.

LONG_SENTENCE = 36              ; tokens; past this, a sign and a space end the sentence
LONGEST_SENTENCE = 48

        .variables reader, STAGE, PAGE
filled: .space  2               ; where the next symbol goes
flags:  .space  2               ; the header of the token in hand

        .overlay batch, PROGRAM, 2

; read_batch: read tokens until a sentence begins with BATCH lines filled, or the text ends.
;   out    cursor, text_end; a header with LAST closes the batch
read_batch:
        bring   tokens
        assign  filled, =HEAP
        store   cursor
        loadb   b1, =0
        stopl                   ; call for the text
.token: unless  symbol, SPACE, .place
        raise   last, SPACED
        call    next_symbol
        jump    .token
.place: far     place_token
        ifnone  flags, BEGINS, .take
        ifany   flags, FINAL, .full
        load    filled
        sub     =HEAP + BATCH
        jumpa   .full
        zero    so_far
.take:  far     take_token
        advance so_far, 1
        jump    .token
.full:  load    flags
        or      =LAST
        tob     b5
        load    filled
        call    poke
        load    filled
        add     =2
        and     =-2
        store   text_end
        save    tokens
        leave

        .overlay places, PROGRAM, 2

; place_token: what can be said of a token from its first symbol and the token before.
; It changes nothing but flags, so the next batch can begin by asking again.
place_token:
        load    last
        and     =OPENING | STOPPED
        or      =HEADER
        store   flags
        load    =LINE_END
        store   scratch
        when    symbol, NEW_LINE, .edge
        assign  scratch, =FINAL
        when    symbol, END_OF_TEXT, .edge
        ifany   last, LINE_END, .ended
        ifany   last, SPACED, .spaced
        raise   flags, TIGHT | HELD
        ifany   last, IS_SIGN, .longest
        load    flags
        xor     =HELD | CLINGS
        store   flags
.longest:
        load    so_far
        sub     =LONGEST_SENTENCE
.long:  jumpa   .begins
        leave
.spaced: ifany  last, STOPPED, .ended
        ifnone  last, IS_SIGN, .longest
        load    so_far
        sub     =LONG_SENTENCE
        jump    .long
.edge:  load    flags
        or      scratch
        store   flags
.ended: load    flags
        and     =~STOPPED
        or      =OPENING | FRESH
        store   flags
.begins: raise  flags, BEGINS
        leave
