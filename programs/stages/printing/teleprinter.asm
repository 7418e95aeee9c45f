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

; type: print the pending symbol.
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
.mark:  setdu   =1 << 35
        load    pending
        xor     =COMMA
        sub     =1
        jumpa   .other
        clear                   ; a comma prints as a stroke
        jump    .last
.other: load    pending
        sub     =32
        skipa   [one]
        jump    .last
        sub     =SIGNS
        jumpa   .prefix
        and     =31
        among   FIGURES
        jumpa   .prefix
        mag     =FIGURE_SHIFT
        load    pending
        call    send
        mag     =LETTER_SHIFT
        return
.prefix: clear
        maddu   pending
        swap
        call    send
        load    pending
.last:  call    send
        return

; send: print the frame at the foot of A, after filling the last column if it has come to that.
;   in     D = 2^35
send:   enter
        move    scratch
        loadb   b6, room
        jumpq   .count
        mag     =SEND
        loadb   b6, =LAST_COLUMN - 1
.count: subb    b6, one
        storeb  b6, room
        maddu   scratch
        swap
        mag     =SEND
        return

new_line:
        enter
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
        setb    room, =LAST_COLUMN - 1
        return
