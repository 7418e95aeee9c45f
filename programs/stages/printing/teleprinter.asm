; Works the teleprinter. tapes/text.py describes the code of the page.

FULL_LINE = 50                  ; past this column, a space becomes a new line
LAST_COLUMN = 68                ; a character here says only that the word goes on
COMMA   = SIGNS + 'C'
FIGURES = 1023 << 30 | 1 << 39 - 'M' | 1 << 39 - 'P' | 1 << 39 - 'F' | 1 << 39 - 'Q'

        .overlay teleprinter, SECOND, 2

; These last from sentence to sentence, since the overlay is saved.
capital: .long  0               ; not 0 if the next letter is to be a capital
after_a: .long  0
joined: .long   1               ; not 0 if the next word needs no space
room:   .short  LAST_COLUMN - 1

; type: print the pending symbol. A space ends the line if that is full enough.
;   time   about 150 beats, which the printer's 625 cover
type:   enter
        unless  pending, SPACE, .mark
        loadb   b6, room
        subb    b6, =LAST_COLUMN - FULL_LINE
        jumpq   .space
        call    new_line
        return
.space: subb    b6, =FULL_LINE - LAST_COLUMN + 1
        storeb  b6, room
        mag     =SEND_SPACE
        return
.mark:  load    pending
        sub     =SIGNS
        jumpn   .last           ; a small letter
        sub     =32
        jumpa   .prefixed
        when    pending, COMMA, .comma
        load    pending
        and     =31
        among   =FIGURES
        jumpa   .sign
        mag     =FIGURE_SHIFT
        load    pending
        call    send
        mag     =LETTER_SHIFT
        return
.prefixed: sub  =32
        jumpa   .capital
        load    =MODIFIER_PREFIX
        jump    .prefix
.capital: load  =CAPITAL_PREFIX
        skip    [one]
.sign:  load    =SIGN_PREFIX
.prefix: call   send
        load    pending
.last:  call    send
        return
.comma: clear                   ; it prints as a stroke
        jump    .last

; send: print the frame at the foot of A, after filling the last column if it has come to that.
send:   enter
        move    scratch
        loadb   b6, room
        jumpq   .count
        mag     =SEND
        loadb   b6, =LAST_COLUMN - 1
.count: subb    b6, one
        storeb  b6, room
        setdu   =1 << 35
        maddu   scratch         ; to the top of L, and so of M
        swap
        mag     =SEND
        return

; new_line: return the carriage, and feed a line.
new_line:
        enter
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
        setb    room, =LAST_COLUMN - 1
        return
