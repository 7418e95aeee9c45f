; Spells a word out, and trims it: a or an, the space before it, and its capital.

; A gloss is spelled in the tape code, four frames to a line, and ends at a blank. What its forms
; share is stored once: plough£ £s£ed£ed£ing½ up.
NEXT_FORM = '£'
ALL_FORMS = '½'

; emit: send the pending symbol, starting the word if it is the first.
        .macro  emit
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
        store   descriptor
        and     =OFFSET
        move    text
        divide_by 1 << OFFSET_SHIFT
        maddu   text
        addm    saying
        storem  text
        assign  frames, =1
.frame: call    next_frame
        store   pending
        loadneg pending
        leavea                  ; a blank ends the spelling
        unless  pending, NEXT_FORM, .all
        advance form, -1        ; the part for the wanted form is that which leaves 0
        and     =7
        store   mute
        jump    .frame
.all:   unless  pending, ALL_FORMS, .prefixed
        zero    mute
        jump    .frame
.prefixed:
        loadb   b1, =SIGNS
        when    pending, SIGN_PREFIX, .prefix
        unless  pending, CAPITAL_PREFIX, .symbol
        loadb   b1, =CAPITALS
.prefix: call   next_frame
        storeb  b1, pending
        join    pending
.symbol: loadneg mute
        jumpn   .frame
        emit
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
        divide_by 32
        maddu   scratch
        storem  frames
        load    scratch
        and     =31
        return

        .overlay copier, PROGRAM, 2

; say_source: print the unit's own tokens, with a space wherever the text had one.
;   in     said
say_source:
        clear
        store   begun
        store   descriptor
        load    said + TOKEN
        and     =ADDRESS
        store   text
        peek    CLINGS
        store   clings
.long:  advance text, 2
        call    fetch
        store   frames
        jumpn   .header
.symbol: load   frames
        and     =SYMBOL
        store   pending
        iszero  .long
        quotient frames, 1 << SYMBOL_BITS
        store   frames
.emit:  emit
        jump    .symbol
.header: load   text
        xor     said + AFTER
        and     =ADDRESS
        iszero  .done
        ifany   frames, TIGHT, .long
        assign  pending, =SPACE
        clear
        store   frames
        jump    .emit
.done:  load    frames
        and     =HELD           ; this is a sign, and the next token touches it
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
        sub     =CAPITALS       ; a capital's frame, if it is one
        jumpa   .letter
        load    pending
        sub     =32
        jumpa   .n
.letter: and    =31
        among   =VOWELS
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
        leavea                  ; a letter outside the alphabet
        when    pending, SPACE, .done
        advance pending, CAPITALS
.spent: zero    capital
.done:  leave
