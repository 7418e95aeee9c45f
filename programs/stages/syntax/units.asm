; Lists the units of a sentence: a silent start, the words with their enclitics, and a stop.

FULL_SENTENCE = 60
extra   = BUFFER + 64           ; a unit that is no word of the text

; An enclitic's entry, after the long line of the marks that it needs.
BEFORE  = 2                     ; not 0 if its words go before their host
ITS_USED = 3
ITS_READINGS = 4

; The row is not yet in use, so its view has room for these.
        .variables gathering, view + ITEM, end
spare:  .space  2
listed: .space  2               ; where the next unit is listed
unit:   .space  2
attached: .space 2              ; the word's enclitic
reading: .space 2
ending: .space  2               ; the indicator of the last unit

        .overlay gatherer, PROGRAM, 2

; gather: take words until a sentence begins, or there are as many units as there is room for.
gather: assign  spare, =SPARE
        assign  listed, =UNITS
        assign  position, =ROW
        assign  reading, =SILENT_START
        far     add_unit
.word:  load    word
        take    record, =WORD
        load    record + TOKEN
        and     =ADDRESS
        peek    TITLE | TIGHT
        store   unit
        loadb   b1, record + USED
        subb    b1, =READING
.mark:  load    record + READINGS, b1
        or      unit
        store   record + READINGS, b1
        subb    b1, =READING
        jumpq   .mark
        far     add_word
        load    record + NEXT
        and     =ADDRESS
        store   word
        sub     words_end
        jumpa   .stop
        load    listed
        sub     =UNITS + FULL_SENTENCE
        jumpa   .stop
        load    record + AFTER
        and     =ADDRESS
        peek    BEGINS
        iszero  .word
.stop:  when    ending, STOP, .done
        assign  reading, =SILENT_STOP
        far     add_unit
.done:  loadb   b5, =0
        load    listed
        call    poke
        load    position
        sub     =ROW
        store   lines
        leave

        .overlay enclitics, PROGRAM, 2

; add_word: list the word in record, before or after the words of its enclitic.
add_word:
        load    record + ENCLITIC
        and     =ADDRESS
        store   attached
        iszero  .host
        field   attached, BEFORE
        iszero  .host
        jump    add_enclitics
.host:  zero    record + CLAUSE
        zero    record + CHOICE
        assign  record + NODE, word
        store   unit
        loadb   b4, record + USED
        subb    b4, =-READINGS
        loadb   b5, =record
        call    put
        far     list_unit
        zero    record + TOKEN   ; the host has been listed
        loadneg attached
        leavea
add_enclitics:
        load    attached
        add     =ITS_READINGS
        store   reading
        field   attached, ITS_USED
        add     reading
        store   attached
.word:  far     add_unit
        advance reading, READING
        sub     attached
        skipa   [one]
        jump    .word
        zero    attached
        ifany   record + TOKEN, SHORT, add_word.host
        leave

        .overlay listing, PROGRAM, 2

; add_unit: make and list a unit of one reading, whose address is in reading.
add_unit:
        clear
        store   extra + TOKEN
        store   extra + NEXT
        assign  extra + USED, =READING
        load    reading
        take    extra + READINGS, =READING
        assign  extra + NODE, spare
        store   unit
        give    extra, =SMALL_WORD
        advance spare, SMALL_WORD

; list_unit: add unit to the list and to the row.
list_unit:
        loadb   b5, unit
        load    listed
        call    poke
        advance listed, 1
        field   unit, READINGS, INDICATOR
        store   ending
        assign  head, unit

; sum_up: write the item for the unit in head at position, and move position on.
sum_up: load    head
        add     =USED
        take    .slot + USED, =SLOT
        clear
        store   .item + KNOWN
        store   .item + UNION
        loadb   b1, .slot + USED
        subb    b1, =READING
.reading: load  .slot + READINGS, b1
        xor     .slot + READINGS
        or      .item + KNOWN
        store   .item + KNOWN
        load    .slot + READINGS + AGREEMENT, b1
        or      .item + UNION
        store   .item + UNION
        subb    b1, =READING
        jumpq   .reading
        load    .item + KNOWN
        xor     =POSITIVE
        store   .item + KNOWN
        assign  .item + FIRST, .slot + READINGS
        setb    .item + UNIT, head
        load    position
        give    .item, =ITEM
        advance position, ITEM
        leave
.slot   = slot + 3 * SLOT
.item   = extra + SMALL_WORD
