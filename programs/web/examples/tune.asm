; Plays "God Save the King", as Christopher Strachey made the Mark 1 do in 1951.
; Run it at real speed, with the sound on.
;
; The hooter gives one click for each `hoot`. A loop that clicks every 36 beats of 240 microseconds
; makes a note of 116 cycles a second, and a shorter loop makes a higher one.

TI      = 38                    ; the beats in one cycle of each note
DOH     = 36
RAY     = 32
ME      = 29
FAH     = 27

QUAVER  = 1200                  ; beats
GAP     = 20                    ; turns of a silent loop, between two notes

; note: sound a note for so many quavers. Its loop takes 12 beats, and is padded with orders of
; five beats and of four.
        .macro  note period, quavers
        loadb   b1, =(quavers * QUAVER - 8 * GAP) / period
.cycle: hoot
        .repeat period % 4
        clear
        .endr
        .repeat (period - 12 - 5 * (period % 4)) / 4
        nop
        .endr
        subb    b1, =1
        jumpq   .cycle
        loadb   b1, =GAP
.rest:  subb    b1, =1
        jumpq   .rest
        .endm

main:   note    DOH, 2          ; God
        note    DOH, 2          ; save
        note    RAY, 2          ; our
        note    TI, 3           ; gra-
        note    DOH, 1          ; cious
        note    RAY, 2          ; King,
        note    ME, 2           ; long
        note    ME, 2           ; live
        note    FAH, 2          ; our
        note    ME, 3           ; no-
        note    RAY, 1          ; ble
        note    DOH, 2          ; King,
        note    RAY, 2          ; God
        note    DOH, 2          ; save
        note    TI, 2           ; the
        note    DOH, 6          ; King.
        jump    $
