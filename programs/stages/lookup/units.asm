; The last step of lookup, a sentence at a time. It puts each word's readings in order, and lists
; the units: a silent start, the words with their enclitics, and a stop.

staging = BUFFER                ; page 4: the page of units being filled
draft   = BUFFER + 64           ; a word's unit, with room for one reading too many

        .variables gathering, STAGE + 4, PAGE   ; after log and groups, which syntax takes over
next_unit: .space 2             ; the address of the first empty slot
room_end: .space 2              ; and of the end of the slots that the sentence has so far
link:   .space  2               ; the next reading of a list
word_marks: .space 2            ; `capital` and `tight`
next_header: .space 2
last_marks: .space 2            ; of the last unit's first reading, with its indicator
extra:  .space  READINGS        ; a unit that is no word of the text, which goes on as
candidate: .space READING       ; a reading of a list
stranger: .space 1              ; the address of a reading that the word gets besides its list

        .overlay gatherer, PROGRAM, 2

; gather: take words until a sentence begins, or the units have no more room.
; The first slot is left empty.
;   in     token
;   out    token; the units, and the row
gather: load    units_at
        add     =SLOT
        store   next_unit
        add     =SLOT * (SPARE_SLOTS - 1)
        store   room_end
        clear
        store   staging + USED
        store   extra + TOKEN
        store   extra + CLAUSE - 1
        assign  extra + USED, =READING
        assign  link, =SILENT_START
        far     place_silent
        goto    rank_readings

; end_units: add a stop if there is none, and give what is left of the sentence's room to the
; groups' records.
;   out    log, groups
end_units:
        load    last_marks
        and     =INDICATOR
        xor     =STOP_INDICATOR
        iszero  .room
        assign  link, =SILENT_STOP
        far     place_silent
.room:  load    next_unit
        store   log
        sub     =SLOT
        put_page staging
        load    units_at
        add     =SLOT * MOST_SLOTS
        store   scratch
        sub     room_end
        jumpa   .left
        assign  room_end, scratch
.left:  load    room_end
        sub     log
        store   scratch
        quotient scratch, GROUP
        sub     =2              ; a 0 must follow the last
        store   groups
        jump    make_row

        .overlay ranking, PROGRAM, 2

; next_word: go on to the next word, if it is of this sentence and there is room for it.
next_word:
        advance room_end, 2 * SLOT
        sub     =SLOT * LAST_SLOTS
        sub     next_unit
        jumpn   .end
        load    units_at
        add     =SLOT * FULL_SLOTS
        sub     next_unit
        jumpn   .end
        ifnone  next_header, BEGINS, rank_readings
.end:   goto    end_units

; rank_readings: make the unit of the word at `token`, and move on to the next word.
;   out    draft; link = its enclitic's words, or 0; next_header
rank_readings:
        clear
        store   draft + CLAUSE - 1
        store   draft + USED
        setb    draft + TOKEN, token
        load    token
        call    fetch
        store   next_header
        and     =TITLE | TIGHT
        store   word_marks
        load    next_header + FINDING
        and     =ADDRESS
        store   link
        iszero  .stranger
        loadb   b2, =0
        ifnone  next_header + FINDING, NAME_TOO, .start
        loadb   b2, =STRANGE_NAME       ; it is taken first, and so ends up last of its equals
        jump    .start
.stranger:
        loadb   b2, =STRANGE_SIGN
        ifany   next_header, IS_SIGN, .start
        loadb   b2, =STRANGE_NUMBER
        ifany   next_header, IS_NUMBER | IS_ROMAN, .start
        loadb   b2, =STRANGE_NAME
        ifany   next_header, HAS_CAPITAL | AS_WRITTEN, .start
        loadb   b2, =STRANGE_WORD
.start: storeb  b2, stranger
.inner: step_token token
        store   next_header
        and     =INNER << 20
        nonzero .inner
        setb    draft + AFTER, token
        ifnone  next_header, IS_SIGN, .alone
        field   token, 2
        xor     =HYPHEN
        nonzero .alone
        goto    extend_name
.alone: goto    insert_readings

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
        call    fetch
        store   candidate
        subb    b6, =1 - READING
        jumpnq  .on_page
        load    link            ; it runs over the end of the page
        take    candidate, =READING
        jump    .taken
.on_page: .repeat READING / 2 - 1, n
        load    window + 3 - READING + 2 * n, b6
        store   candidate + 2 + 2 * n
        .endr
.taken: setb    link, candidate + EARLIER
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
        goto    place_word
.rarity: .long  0

        .overlay placing, PROGRAM, 2

; place_word: add the word's unit, and its enclitic's before or after it.
;   in     draft, link
place_word:
        load    link
        sub     =GOES_BEFORE
        jumpn   .word
        call    place_extras
.word:  loadb   b1, =draft
        call    place_unit
        loadneg link
        jumpa   .done
        call    place_extras
.done:  goto    next_word

; place_silent: add the silent unit whose reading is in `link`.
place_silent:
        call    place_extras
        leave

; place_extras: make a unit of each reading of the list in `link`, which is left 0.
place_extras:
        enter
.unit:  load    link
        and     =ADDRESS
        take    extra + READINGS, =READING
        setb    link, extra + READINGS + EARLIER
        loadb   b1, =extra
        call    place_unit
        load    link
        nonzero .unit
        return

; place_unit: copy a unit to the next slot. One that needs a whole page may leave a slot empty,
; with no readings. A page goes to the drum when the next is begun.
;   in     B1 = its address in the store
place_unit:
        enter
        load    READINGS, b1
        store   last_marks
        loadb   b2, =-SLOT      ; minus the lines that it takes
        load    =SLOT_READINGS * READING
        sub     USED, b1
        jumpa   .slot
        loadb   b2, =-2 * SLOT
        load    next_unit
        add     =SLOT
        and     =-2 * SLOT
        store   next_unit
.slot:  load    next_unit
        store   NODE, b1
        and     =SLOT
        tob     b3
        nonzero .copy
        load    next_unit
        sub     =64
        put_page staging
        clear
        store   staging + SLOT + USED
.copy:  load    USED, b1
        tob     b4
        subb    b4, =2 - READINGS
.long:  load    0, b1
        store   staging, b3
        subb    b1, =-2
        subb    b3, =-2
        subb    b4, =2
        jumpq   .long
        storeb  b2, scratch
        loadb   b2, next_unit
        subb    b2, scratch
        storeb  b2, next_unit
        return
