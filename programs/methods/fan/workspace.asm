; What the method keeps on the drum and in the store.

; Syntax is over, so a unit needs only its first reading. The rest of its slot has the holes of its
; sense, which end with 0, until the fan of its new word is written over them.
; A hole is a head's position in Roget, counted from 1.
HOLES   = READINGS + READING
OWN_FAN = HOLES
SPARE   = SLOT - HOLES
        .assert HOLES % 2 == 0 and MOST_HOLES < SPARE
        .assert OWN_FAN + 2 + MOST_FRAMES / 4 < SLOT

; Each phrase that anataxis supplies is given a slot like a unit's, once the cards are done with.
SUPPLIED = WORK
ITS_TAG = 0                     ; the fan that the lattice gave
WORKSPACE = max(CONTEXT_LINES, SLOT * PHRASES)

wanted  = BUFFER                ; the holes that are sought, one to a line
other   = BUFFER + 64           ; those of another word, or a marker's row

        .variables output_phase, STAGE + 4, PAGE        ; `subject` keeps its lines
        .assert subject == STAGE + 2
is_pidgin: .space 2             ; 0 if the target is English
place:  .space  2               ; a cell of the thread, or a group's record
partner: .space 2               ; the other word of a group, or a phrase's tag
supplied_end: .space 2
unit_opened: .space 2
sense:  .space  2               ; the descriptor of its chosen gloss
sense_at: .space 2              ; and its spelling
wanted_holes: .space 2          ; how many
first_reel: .space 2            ; that of hole 0, for the class of word that is sought
sorts:  .space  2               ; done so far
least:  .space  2               ; a card must differ in fewer holes than this to be taken
distance: .space 2              ; of the card in the reader
figure: .space  2               ; the three frames last read
word_line: .space 2             ; where the new word's next frame goes,
word_frames: .space 2           ; what that line has already,
word_weight: .space 2           ; and the value of a 1 in the frame
word_room: .space 2             ; for how many more frames
grammar_shown: .space 2
marker_at: .space 2

; set_field: write a value to a short line of the record whose address is in a long line.
        .macro  set_field record, offset, value
        loadb   b5, value
        load    record
        add     =offset
        call    poke
        .endm

; give_fan: make a unit print the first gloss of the fan whose address is in A.
        .macro  give_fan unit
        store   scratch
        set_field unit, READINGS + FAN, scratch
        set_field unit, CHOICE, =0
        .endm
