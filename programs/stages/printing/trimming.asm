; Spells a word out, and trims it: a or an, the space before it, and its capital.

; A gloss is spelled in the tape code, four frames to a line, and ends at a blank. What its forms
; share is stored once: plough£ £s£ed£ed£ing½ up.
NEXT_FORM = '£'
ALL_FORMS = '½'

; emit: send the symbol in A, starting the word if it is the first.
        .macro  emit
        store   pending
        load    begun
        nonzero .begun
        far     begin_word
.begun: loadneg capital
        jumpa   .type
        far     capitalise
.type:  call    type
        .endm

        .overlay speller, PROGRAM, 2

; say: print a gloss in one of its forms.
;   in     saying = the fan, gloss = the descriptor's address, form
say:    clear
        store   begun
        store   mute
        store   clings
        field   gloss, 0
        move    descriptor
        setdu   =1 << 34
        maddu   descriptor
        addm    saying
        storem  text
        assign  frames, =1
.frame: call    next_frame
        store   pending
        sub     =1
        skipa   [one]
        leave
        when    pending, NEXT_FORM, .form
        when    pending, ALL_FORMS, .all
        when    pending, SIGNS / 32, .prefix
        unless  pending, CAPITALS / 32, .symbol
.prefix: call   next_frame
        setdu   =32
        maddu   pending
        store   pending
.symbol: loadneg mute
        skipa   [one]
        jump    .frame
        load    pending
        emit
        jump    .frame
.form:  advance form, -1
        and     =7
        store   mute
        jump    .frame
.all:   zero    mute
        jump    .frame

; next_frame: A = the next frame. A 1 is kept above the frames, to show when they are used up.
next_frame:
        enter
        unless  frames, 1, .have
        field   text, 0
        add     =1 << 20
        store   frames
        advance text, 1
.have:  load    frames
        move    scratch
        setdu   =1 << 35
        maddu   scratch
        storem  frames
        load    scratch
        and     =31
        return

        .overlay copier, PROGRAM, 2

; say_source: print the unit's own tokens.
say_source:
        clear
        store   begun
        store   descriptor
        load    said + TOKEN
        and     =ADDRESS
        store   text
        peek    CLINGS
        store   clings
.symbol: advance text, 1
        peek
        store   frames
        sub     =HEADER
        jumpa   .header
        load    frames
.emit:  emit
        jump    .symbol
.header: load   text
        xor     said + AFTER
        and     =ADDRESS
        iszero  .done
        ifany   frames, TIGHT, .symbol
        load    =SPACE
        jump    .emit
.done:  load    frames
        and     =HELD
        store   joined
        leave

        .overlay trimmer, PROGRAM, 2

VOWELS  = 1 << 39 - 'A' | 1 << 39 - 'E' | 1 << 39 - 'I' | 1 << 39 - 'O' | 1 << 39 - 'U'

; begin_word: print what must come between the last word and this, whose first symbol is pending.
begin_word:
        assign  begun, pending
        loadneg after_a
        jumpa   .space
        load    descriptor
        and     =OTHERWISE
        store   after_a         ; now, whether "n" is wanted
        load    pending
        sub     =CAPITALS
        jumpa   .letter
        load    pending
        sub     =32
        jumpa   .n
.letter: and    =31
        among   VOWELS
        jumpa   .n
        load    after_a
        xor     =OTHERWISE
        store   after_a
.n:     loadneg after_a
        jumpa   .space
        assign  pending, ='N'
        call    type
.space: load    descriptor
        and     =KIND
        store   descriptor
        when    descriptor, SUFFIX, .done
        load    joined
        or      clings
        nonzero .done
        assign  pending, =SPACE
        call    type
.done:  assign  pending, begun
        zero    joined
        zero    after_a
        load    descriptor
        xor     =ARTICLE
        sub     =1
        leavea
        assign  after_a, =1
        leave

; capitalise: make the pending symbol a capital. A sign leaves the capital still due.
capitalise:
        load    pending
        sub     =CAPITALS
        jumpa   .spent
        add     =CAPITALS - SIGNS - 10
        leavea
        add     =10
        jumpa   .spent          ; a figure
        add     =SIGNS - OTHER
        leavea
        when    pending, SPACE, .done
        advance pending, CAPITALS
.spent: zero    capital
.done:  leave
