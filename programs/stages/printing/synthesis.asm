; Turns a unit's marks into auxiliaries and a form, by the table of English's synthesis.txt.

        .overlay synthesiser, PROGRAM, 2

; synthesise: try each row of the table on the unit's first reading, until one names a form.
; A row that fits may print an auxiliary, and changes the marks for the rows after it.
;   in     said, said_marks, said_agreement; descriptor and text, for its gloss
;   time   45 beats for a row that does not fit, and a turn of the window for every ten
synthesise:
        assign  said_spelling, text
        assign  said_descriptor, descriptor
        xor     said_marks
        and     =KIND
        xor     said_marks      ; the kind of gloss takes the indicator's place
        store   said_marks
        load    =SYNTHESIS + FIRST_ROW
.page:  store   row
        call    tick
        load    row
        call    fetch
.row:   load    window + ROW_VALUE, b6
        xor     said_marks
        and     window + ROW_CARE, b6
        and     =SHORT
        nonzero .next
        load    window + ROW_ALLOWS, b6
        and     said_agreement
        agreeing
        jumpa   .fits
.next:  subb    b6, =-ROW_LINES
        jumpnq  .row            ; B6 is negative as long as it is on the page
        load    held
        add     =64 + FIRST_ROW
        jump    .page

.fits:  load    said_marks
        and     window + ROW_KEEP, b6
        or      window + ROW_SET, b6
        store   said_marks
        storeb  b6, row
        load    row
        and     =63
        or      held
        store   row
        load    window + ROW_WORD, b6
        and     =ADDRESS
        store   text
        iszero  .form
        clear
        store   descriptor
        store   form
        spell_then .form
.form:  call    tick
        load    row
        call    fetch
        load    window + ROW_SET, b6
        and     =ROW_FORM
        iszero  .next
        store   form
        assign  text, said_spelling
        assign  descriptor, said_descriptor
        and     =KIND
        xor     =SOURCE
        iszero  .source
        note_capital
        spell_then follow_thread
.source: goto   say_source
