; The last step of lookup, a sentence at a time. It puts each word's readings in order, and lists
; the units: a silent start, the words with their enclitics, and a stop.

staging = BUFFER                ; page 4: the page of units being filled
draft   = BUFFER + 64           ; a word's unit, with room for one reading too many

        .variables gathering, STAGE + 4, PAGE   ; after log and groups, which syntax takes over
slots:  .space  2               ; how many are filled
slots_given: .space  2               ; and how many the sentence has so far
last_item: .space 2             ; in the row
this_item: .space 2
link:   .space  2               ; the next reading of a list
word_marks: .space 2            ; `capital` and `tight`
next_header: .space 2
last_indicator: .space 2
extra:  .space  READINGS        ; a unit that is no word of the text, which goes on as
candidate: .space READING       ; a reading of a list
summary: .space 4               ; the item of the unit in hand
stranger: .space 1              ; the address of a reading that the word gets besides its list

        .overlay gatherer, PROGRAM, 2

; gather: take words until a sentence begins, or the units have no more room.
;   in     token
;   out    token; the units, and the row
gather: assign  slots, =1       ; the first slot's item is the empty one that begins the row
        assign  slots_given, =SPARE_SLOTS
        assign  last_item, =ROW
        call    fetch
        load    =MARK_BITS | ROW_END | 2 * (ANY_CLASS - 1)
        write_back
        store   window - ITEM, b6
        clear
        store   window + ONWARD, b6
        assign  link, =SILENT_START
        far     add_extras
.word:  far     rank_readings
        loadneg link
        jumpa   .next
        ifnone  link, GOES_BEFORE, .after
        far     add_extras
        loadb   b1, =draft
        far     add_unit
        jump    .next
.after: far     add_extras
.next:  advance slots_given, 2
        sub     =LAST_SLOTS
        sub     slots
        jumpn   .stop
        load    =FULL_SLOTS
        sub     slots
        jumpn   .stop
        ifnone  next_header, BEGINS, .word
.stop:  when    last_indicator, STOP_INDICATOR, .done
        assign  link, =SILENT_STOP
        far     add_extras
.done:  load    last_item
        add     =ONWARD
        call    fetch
        or      =ROW_TAIL
        write_back
        goto    list_units

        .overlay unit_list, PROGRAM, 2

; list_units: close the row, and give what is left of the sentence's room to the groups' records.
; Then list the units, for the methods.
;   out    log, groups
list_units:
        setdu   =SLOT
        load    units_at
        maddu   slots
        store   log
        sub     =SLOT
        put_page staging
        load    =ROW_TAIL + ONWARD
        call    fetch
        load    last_item - 1
        and     =ADDRESS << 20
        write_back

        load    slots_given
        sub     =MOST_SLOTS
        jumpn   .given
        clear
.given:  add     =MOST_SLOTS
        sub     slots
        move    scratch
        setdu   =SLOT / GROUP
        maddu   scratch
        sub     =2              ; a 0 must follow the last
        store   groups

        assign  staging, log
        assign  slots, =FIRST_GROUP
        loadb   b2, =staging + 1 - 1024 ; less 1024, so that B1 is stored
        loadb   b3, =62
        assign  this_item, =ROW
.item:  field   this_item, ONWARD, ADDRESS
        store   this_item
        xor     =ROW_TAIL
        iszero  .last
        setdu   =SLOT / ITEM
        load    units_at
        sub     =ROW * SLOT / ITEM
        maddu   this_item
        tob     b1
        storebx b2, 0
        subb    b2, =-1
        subb    b3, one
        jumpq   .item
        call    write_list
        jump    .item
.last:  loadb   b1, =0
        storebx b2, 0
        call    write_list
        leave

; write_list: write a page of the list, and begin the next.
write_list:
        enter
        load    slots
        put_page staging
        advance slots, 64
        loadb   b2, =staging - 1024
        loadb   b3, =63
        return

        .overlay ranking, PROGRAM, 2

; rank_readings: make the unit of the word at `token`, and move on to the next word.
;   out    draft; link = its enclitic's words, or 0; next_header
rank_readings:
        clear
        store   draft + 2
        store   draft + USED
        setb    draft + TOKEN, token
        load    token
        call    fetch
        store   next_header
        and     =TITLE | TIGHT
        store   word_marks
        field   token, FINDING, ADDRESS
        store   link
        iszero  .stranger
        ifnone  next_header + FINDING, NAME_TOO, .after
        loadb   b2, =STRANGE_NAME       ; it is taken first, and so ends up last of its equals
        jump    .start
.stranger:
        loadb   b2, =STRANGE_SIGN
        ifany   next_header, IS_SIGN, .start
        loadb   b2, =STRANGE_NUMBER
        ifany   next_header, IS_NUMBER, .start
        loadb   b2, =STRANGE_NAME
        ifany   next_header, HAS_CAPITAL, .start
        loadb   b2, =STRANGE_WORD
        jump    .start
.after: loadb   b2, =0
.start: storeb  b2, stranger
.inner: step_token token
        store   next_header
        and     =INNER << 20
        nonzero .inner
        setb    draft + AFTER, token
        goto    insert_readings

        .overlay ordering, PROGRAM, 2

; insert_readings: put each reading of the list before those that are no commoner. The list has
; the latest first, so equals come out in the order in which they were found. Then drop those that
; are too rare, or too many.
;   in     stranger, or 0; link
;   uses   B1 = where the reading goes
insert_readings:
        load    stranger
        and     =SHORT
        iszero  .next
        add     =1
        take    candidate, =READING
        jump    .insert
.next:  load    link
        iszero  .trim
        sub     =TO_ENCLITIC - 1
        jumpa   .trim
        load    link
        take    candidate, =READING
        setb    link, candidate + EARLIER
.insert: load   candidate + FAN
        and     =RARITY
        store   .rarity
        loadb   b1, draft + USED
.up:    subb    b1, =READING
        jumpnq  .place
        load    draft + READINGS + FAN, b1
        and     =RARITY
        sub     .rarity
        jumpn   .place
        .repeat READING / 2, n
        load    draft + READINGS + 2 * n, b1
        store   draft + READINGS + READING + 2 * n, b1
        .endr
        jump    .up
.place: load    candidate
        or      word_marks
        store   draft + READINGS + READING, b1
        .repeat READING / 2 - 1, n
        load    candidate + 2 + 2 * n
        store   draft + READINGS + READING + 2 + 2 * n, b1
        .endr
        load    draft + USED
        sub     =MOST_READINGS * READING
        jumpa   .next
        advance draft + USED, READING
        jump    .next

.trim:  load    draft + READINGS + FAN
        and     =RARITY
        add     =(TOLERANCE << ADDRESS_BITS) + 1
        store   .rarity
        loadb   b1, draft + USED
.rarest: storeb b1, draft + USED
        subb    b1, =READING
        load    draft + READINGS + FAN, b1
        and     =RARITY
        sub     .rarity
        jumpa   .rarest
        load    link
        sub     =GOES_BEFORE
        leavea                  ; its enclitic must be added first
        loadb   b1, =draft
        goto    add_unit
.rarity: .long  0

        .overlay ranking

; add_extras: make a unit of each reading of the list in `link`, which is left 0.
add_extras:
        clear
        store   extra + TOKEN
        store   extra + 2
        assign  extra + USED, =READING
        load    link
        and     =ADDRESS
        take    extra + READINGS, =READING
        setb    link, extra + READINGS + EARLIER
        loadb   b1, =extra
        far     add_unit
        load    link
        nonzero add_extras
        leave

        .overlay summaries, PROGRAM, 2

; add_unit: sum up a unit's readings as an item, and go on to place them both.
;   in     B1 = its address in the store
;   out    summary, but for its links
add_unit:
        storeb  b1, scratch
        loadb   b2, scratch
        load    USED, b1
        sub     =READING
        tob     b4
.reading: load  READINGS, b2
        join    .marks
        load    READINGS, b2
        and     =INDICATOR
        tob     b3
        load    classes, b3
        and     =SHORT
        join    .classes
        subb    b2, =-READING
        subb    b4, =READING
        jumpq   .reading

        clear
        count   .classes
        storem  this_item       ; how many there are
        loadneg .classes
        and     .classes
        move    scratch
        top     scratch
        top     scratch
        movem   summary         ; twice the lowest
        top     .classes
        top     .classes
        storem  summary + 2     ; and the highest
        assign  word_marks, .marks
        goto    place_unit
.marks: .long   0
.classes: .long 0

; For each indicator, the bit of its class.
classes: .space 64

        .overlay placing, PROGRAM, 2

; place_unit: copy a unit to the next slot, or the next page if it needs one, and add its item to
; the row. A page goes to the drum when the next is begun.
;   in     B1; word_marks = those of all its readings; summary, this_item, as add_unit left them
place_unit:
        load    this_item
        sub     =2
        jumpn   .classed        ; one class
        nonzero .any
        load    =TWO_CLASSES
        or      summary
        skip    [one]
.any:   load    =2 * ANY_CLASS
        store   summary
.classed:
        load    READINGS, b1
        and     =INDICATOR
        store   last_indicator
        loadb   b2, =-1         ; minus the slots that it takes
        load    =SLOT_READINGS * READING
        sub     USED, b1
        jumpa   .slot
        loadb   b2, =-2
        load    slots
        add     =1
        and     =-2
        store   slots
.slot:  setdu   =SLOT
        load    units_at
        maddu   slots
        store   NODE, b1
        and     =SLOT
        tob     b3
        nonzero .copy
        load    NODE, b1
        sub     =64
        put_page staging
.copy:  load    USED, b1
        tob     b4
        subb    b4, =2 - READINGS
.long:  load    0, b1
        store   staging, b3
        subb    b1, =-2
        subb    b3, =-2
        subb    b4, =2
        jumpq   .long

        setdu   =ITEM
        load    =ROW
        maddu   slots
        store   this_item
        call    fetch
        load    word_marks
        and     =MARK_BITS
        xor     =MARK_BITS
        or      summary
        write_back
        setdu   =1 << ADDRESS_BITS
        load    last_item - 1
        and     =ADDRESS << 20
        maddu   summary + 2
        store   window + ONWARD, b6
        load    last_item
        add     =ONWARD
        call    fetch
        or      this_item
        write_back
        assign  last_item, this_item
        storeb  b2, scratch
        loadb   b2, slots
        subb    b2, scratch
        storeb  b2, slots
        leave
