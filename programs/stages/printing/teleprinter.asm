; Works the teleprinter from a queue of symbols. tapes/text.py describes the code of the page.

COMMA   = SIGNS + 'C'
FIGURES = 1023 << 30 | 1 << 39 - 'M' | 1 << 39 - 'P' | 1 << 39 - 'F' | 1 << 39 - 'Q'

; go_round: move a B-line round the queue.
        .macro  go_round b
        subb    b, =2
        if_spent
        loadb   b, =QUEUE_LINES - 2
        .endm

; print_frame: print the frame at the foot of a line, after filling the last column if it has come
; to that. A must be 0.
        .macro  print_frame line
        subb    b1, one
        jumpq   .fits
        mag     =SEND
        loadb   b1, =LAST_COLUMN - 1
.fits:  setdu   =1 << 35
        maddu   line            ; to the top of L, and so of M
        swap
        mag     =SEND
        .endm

        .overlay teleprinter, SECOND, 2

; queue: put a symbol in the queue. If that fills it, type the oldest.
;   in     A
queue:  enter   typing_link
        store   waiting, b3
        store   last_queued
        go_round b3
        loadneg waiting, b3
        returna
        jump    tick.oldest

; tick: type the oldest symbol in the queue, if there is one. A space ends the line if that is full
; enough. A, D and B6 are destroyed, and the caller's overlay may be read afresh.
;   time   about 120 beats for a small letter, once the printer is ready
tick:   enter   typing_link
        loadneg waiting, b2
        returna
.oldest: load   waiting, b2
        move    typed
        store   waiting, b2
        go_round b2
        loadb   b6, typed
        subb    b6, =SIGNS
        jumpq   .sign
        unless  typed, SPACE, .letter
        subb    b1, =LAST_COLUMN - FULL_LINE + 1
        jumpq   .space
        new_line
        return
.space: subb    b1, =FULL_LINE - LAST_COLUMN
        mag     =SEND_SPACE
        return
.letter: clear
        print_frame typed
        return
.sign:  far     type_sign
        return
        .reserve typing_link

        .overlay signs_typed, PROGRAM, 2

; type_sign: type a symbol that is neither a small letter nor a space.
;   in     typed
type_sign:
        load    typed
        sub     =CAPITALS
        jumpa   .capital
        add     =CAPITALS - MODIFIERS
        jumpa   .modifier
        when    typed, COMMA, .comma
        load    typed
        and     =31
        among   =FIGURES
        jumpa   .sign
        mag     =FIGURE_SHIFT
        load    typed
        call    send
        mag     =LETTER_SHIFT
        leave
.modifier: load =MODIFIER_PREFIX
        jump    .prefix
.capital: load  =CAPITAL_PREFIX
        skip    [one]
.sign:  load    =SIGN_PREFIX
.prefix: call   send
        load    typed
        skip    [one]
.comma: clear                   ; it prints as a stroke
        call    send
        leave

; send: print a frame.
;   in     A, at its foot
send:   enter
        move    scratch
        print_frame scratch
        return
