; What the parts of printing share.
;
; The printer takes 625 beats over a character, and the machine can work meanwhile. So symbols wait
; in a short queue, and the programs that prepare the next word call `tick` about that often.
;
; Throughout the stage:
;   B1  the columns left on the printer's line
;   B2  the place of the oldest symbol in the queue, and B3 that for the next to come
;   B5  1 until the word in hand has had a symbol

; Kinds of gloss that printing treats apart.
SOURCE  = 6                     ; the word of the text itself
ARTICLE = 7                     ; "a", which may become "an"
SUFFIX  = 8                     ; joins the word before

CAPITAL_MARK = TITLE
QUEUE_LINES = 12

        .variables printing, STAGE, PAGE
cell:   .space  2               ; the next on the thread
said:   .space  2               ; the unit in hand
said_marks: .space 2            ; those of its first reading, as the rows so far have changed them
said_agreement: .space 2
said_descriptor: .space 2       ; of its chosen gloss
fan_said:                       ; the fan of the unit or phrase in hand; in synthesis,
said_spelling: .space 2
row:    .space  2               ; the row of the synthesis table that fitted last
after_word: .space 2            ; the cue that is followed once a word has been spelled
descriptor: .space 2            ; of the word in hand, which may be an auxiliary
text:   .space  2               ; the line of its spelling, or of its tokens
frames: .space  2               ; what is left of that line
pending: .space 2               ; a symbol on its way into the queue
typed:  .space  2               ; and one on its way out
waiting: .space QUEUE_LINES     ; the queue, a ring of long lines; 0 in an empty place
form:   .space  2               ; counted from 0
prefix:                         ; what a prefix adds to the frame after it; or else
ending: .space  2               ; what is left of a form's ending
parts:  .space  1               ; how many NEXT_FORMs there are to come, up to the form's own
mute:   .space  1               ; not 0 in a part of the spelling that belongs to another form

        .variables copying, form, PAGE
copy_end: .space 2              ; the token after the last of a word that is copied
to_copy: .space 2               ; ASIDE if it is their footnote marks that are copied
copying_link: .space 1

; spell_then: print the word in hand, and go on at a label of any overlay.
        .macro  spell_then label
        overlay_cue label
        store   after_word
        goto    say
        .endm

; note_capital: a unit's reading may ask for a capital.
        .macro  note_capital
        load    said_marks
        and     =CAPITAL_MARK
        join    capital
        .endm

FULL_LINE = 50                  ; past this column, a space becomes a new line
LAST_COLUMN = 68                ; a character here says only that the word goes on

; new_line: return the carriage, and feed a line.
        .macro  new_line
        mag     =CARRIAGE_RETURN
        mag     =LINE_FEED
        loadb   b1, =LAST_COLUMN
        .endm
