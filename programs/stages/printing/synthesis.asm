; Follows the thread of a sentence, and turns each unit's marks into auxiliaries and a form.

; Kinds of gloss that printing treats apart.
SOURCE  = 6                     ; the word of the text itself
ARTICLE = 7                     ; "a", which may become "an"
SUFFIX  = 8                     ; joins the word before

CAPITAL_MARK = TITLE

        .variables printing, STAGE, PAGE
said:   .space  READINGS + READING      ; the unit in hand, with its first reading
cell:   .space  2
row:    .space  2
saying: .space  2               ; a fan
gloss:  .space  2               ; the address of a descriptor in it
descriptor: .space 2
form:   .space  2               ; counted from 1
text:   .space  2               ; the line of a spelling that is being printed
frames: .space  2               ; what is left of it
mute:   .space  2               ; not 0 in a part of the spelling that belongs to another form
begun:  .space  2               ; not 0 once the word's first symbol has gone
clings: .space  2
pending: .space 2               ; a symbol on its way to the teleprinter

        .overlay threader, PROGRAM, 2

; print_sentence: follow the thread, and print each unit and phrase on it.
print_sentence:
        bring   teleprinter
        ifnone  fresh, FRESH, .start
        assign  capital, =1     ; a sentence proper begins with one
.start: assign  cell, =THREAD
.cell:  field   cell, 0
        store   saying
        and     =JUMP
        iszero  .step
        load    saying
        and     =ADDRESS
        store   cell            ; into a group, or out of one
        jump    .cell
.step:  advance cell, 1
        loadneg saying
        jumpa   .done
        ifany   saying, PHRASE, .phrase
        load    saying
        take    said, =READINGS + READING
        far     synthesise
        jump    .cell
.phrase: load   saying
        and     =ADDRESS
        store   saying
        add     =1
        store   gloss           ; its one descriptor
        far     say
        jump    .cell
.done:  save    teleprinter
        leave

; end_line: pass on a line end of the text.
end_line:
        bring   teleprinter
        assign  pending, =NEW_LINE
        call    type
        call    new_line
        assign  joined, =1
        zero    after_a
        jump    print_sentence.done

        .overlay synthesiser, PROGRAM, 2

; synthesise: try each row of the table on the unit's first reading, until one names a form.
; A row that fits may print an auxiliary, and changes the marks for the rows after it.
;   in     said
synthesise:
        call    chosen
        peek    KIND
        store   row
        load    said + READINGS
        and     =~INDICATOR
        or      row             ; the kind of gloss takes the indicator's place
        store   said + READINGS
        assign  row, =SYNTHESIS - ROW_LINES
.row:   advance row, ROW_LINES
        call    fetch
        load    window + ROW_VALUE, b6
        xor     said + READINGS
        and     window + ROW_CARE, b6
        and     =SHORT
        nonzero .row
        load    window + ROW_ALLOWS, b6
        and     said + READINGS + AGREEMENT
        agreeing
        jumpn   .row
        load    said + READINGS
        and     window + ROW_KEEP, b6
        or      window + ROW_SET, b6
        store   said + READINGS
        field   row, ROW_WORD
        store   saying
        iszero  .form
        add     =2              ; past the count, and the 1 that iszero took
        store   gloss
        far     say
.form:  field   row, ROW_FORM
        store   form
        iszero  .row
        call    chosen
        peek    KIND
        xor     =SOURCE
        iszero  .source
        ifnone  said + READINGS, CAPITAL_MARK, .gloss
        assign  capital, =1
.gloss: goto    say
.source: goto   say_source

; chosen: saying = the unit's fan; gloss and A = the address of its chosen descriptor.
chosen: enter
        load    said + READINGS + FAN
        and     =ADDRESS
        store   saying
        add     said + CHOICE
        add     =1
        and     =ADDRESS
        store   gloss
        return
