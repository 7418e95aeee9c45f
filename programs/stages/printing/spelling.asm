; Spells a gloss out from its fan.
;
; A gloss is spelled in the tape code, four frames to a line, and ends at a blank. What its forms
; share is stored once, and their endings are given in one of three ways:
;
;   plow                    the regular ones: none, s, ed, ed, ing
;   t½K up                  those of a pattern in ENDINGS, here ake, akes, ook, aken, aking
;   wom£an£en               each in turn; if more follows them, a pattern of no endings leads to it

        .overlay speller, PROGRAM, 2

; say: print a gloss in one of its forms, and follow after_word.
;   in     descriptor, text, form
;   uses   B4 = the frames left in `frames`
;   time   about 230 beats a letter, and 120 for the typing of an earlier one
say:    loadb   b4, =0
        loadb   b5, one
        setb    parts, form
.all:   zero    mute
.frame: call    next_frame
        sub     =PATTERN + 1    ; those that need care lie at the two ends of the code
        jumpn   .low
        sub     =CAPITAL_PREFIX - PATTERN - 1
        jumpa   .high
.letter: skip   [.plain]
        jump    .symbol
        load    pending         ; the word has begun, and no capital is due
        call    queue
        jump    .frame
.symbol: loadb  b6, mute
        subb    b6, one
        jumpq   .frame
        call    emit
        load    capital
        nonzero .frame
        setb    .plain, one
        jump    .frame
        .reserve .plain         ; 1 if emit may be passed by; 0 again whenever the overlay is read

.low:   add     =1              ; count down the code: ½, then U I S : A, then @, then E, then blank
        jumpa   .pattern
        add     =PATTERN - SIGN_PREFIX - 1
        jumpa   .letter
        add     =1
        jumpa   .sign
        add     =1
        jumpa   .letter
.blank: loadb   b4, one         ; a regular ending is pattern 0, with only blanks after it
        load    form
        nonzero .ending
        load    after_word
        jump    overlay_goto
.pattern: call  next_frame
.ending:
        .if     defined(SPELLS_ACCENTS)
        goto    say_accent      ; the method's, which passes an English word on to say_ending
        .else
        goto    say_ending
        .endif

.sign:  load    =SIGNS
        skip    [one]
.capital: load  =CAPITALS
        store   prefix
        call    next_frame
        or      prefix
        store   pending
        jump    .letter

.high:  iszero  .capital        ; count up the code: ", then M X V, then £
        sub     =NEXT_FORM - CAPITAL_PREFIX - 1
        jumpn   .letter
        zero    form            ; NEXT_FORM, so no regular ending is due
        zero    .plain
        load    parts
        and     =7              ; 0 only in the form's own part
        tob     b6
        storeb  b6, mute
        subb    b6, one
        storeb  b6, parts
        jump    .frame

; next_frame: take the spelling's next frame.
;   out    A and pending
next_frame:
        enter
        subb    b4, one
        jumpq   .have
        field   text, 0
        store   frames
        advance text, 1
        loadb   b4, =3
.have:  load    frames
        and     =31
        store   pending
        shift_down frames, 5
        load    pending
        return

        .overlay copier, PROGRAM, 2

; say_ending: print a form's ending, and go back to the spelling if more of that follows.
;   in     pending = the pattern; form; frames and B4, as say has them
say_ending:
        setdu   =64             ; each form has a page of ENDINGS
        load2   pending
        maddu   form
        add     =ENDINGS
        call    fetch
        store   ending
        zero    form
.letter: load   ending
        and     =31
        store   pending
        iszero  .done
        call    emit
        shift_down ending, 5
        jump    .letter
.done:  load    frames
        nonzero .more
        subb    b4, one
        jumpnq  .next_line
        load    after_word      ; the line has only blanks left
        jump    overlay_goto
.next_line: loadb b4, =0
.more:  goto    say.all
