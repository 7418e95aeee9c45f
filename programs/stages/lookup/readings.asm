; Keeps each word's commonest readings, in order.

CASE_PENALTY = 6 << 15          ; for a name without a capital, or a common word with one

        .overlay ranking, PROGRAM, 2

; combine: make the reading of a stem and an ending that have met, and admit it.
;   in     stem; new = their agreement, and the ending's last line
combine: load   new + FAN
        and     =ADDRESS
        call    fetch
        store   new
        assign  scratch, stem
        ifnone  new, INDICATOR, .marks
        load    stem            ; the ending's indicator replaces the stem's
        and     =~INDICATOR
        store   scratch
.marks: load    new
        or      scratch
        store   new
        and     needs
        xor     needs
        sub     =1
        leavea
        load    new + FAN
        and     =RARITY
        add     stem + FAN
        add     fan
        tob     b1
        ifany   new, PROPER, .name
        ifnone  header, TITLE, .rank
        jump    .unlikely
.name:  ifany   header, HAS_CAPITAL, .rank
.unlikely: subb b1, =-CASE_PENALTY
.rank:  storeb  b1, new + FAN
        goto    admit

        .overlay admitting, PROGRAM, 2

; admit: put a reading among a word's, after those that are no rarer, and drop the rarest.
;   in     new, host, clitic; record, and owner its address
;   uses   B1 = where the reading goes, B2 = the last reading
admit:  loadb   b1, record + FOUND
        subb    b1, host
        jumpq   .alike
        setb    record + FOUND, host
        setb    record + ENCLITIC, clitic
        zero    record + USED
.alike: load    new + FAN
        and     =RARITY
        store   .rarity
        loadb   b1, record + USED
        loadb   b2, record + USED
.up:    subb    b1, =READING
        skipq   [one]
        jump    .place
        load    record + READINGS + FAN, b1
        and     =RARITY
        sub     .rarity
        sub     =1
        skipa   [one]
        jump    .place
        load    record + READINGS, b1
        store   record + READINGS + READING, b1
        load    record + READINGS + 2, b1
        store   record + READINGS + READING + 2, b1
        jump    .up
.place: load    new
        store   record + READINGS + READING, b1
        load    new + 2
        store   record + READINGS + READING + 2, b1

        load    record + READINGS + FAN
        and     =RARITY
        add     =(TOLERANCE << 15) + 1
        store   .rarity
        subb    b2, =MOST_READINGS * READING
        skipq   [one]
        subb    b2, =-READING
        subb    b2, =-MOST_READINGS * READING
.trim:  subb    b2, =READING
        load    record + READINGS + FAN, b2
        and     =RARITY
        sub     .rarity
        jumpa   .trim
        storeb  b2, scratch
        subb    b2, =-READING
        storeb  b2, record + USED
        subb    b1, scratch
        leaveq                  ; it was dropped itself
        assign  heap, uses      ; its fan must stay
        subb    b2, =-READINGS
        storeb  b2, scratch
        load    owner
        give    record, scratch
        leave
.rarity: .long  0

        .overlay strangers, PROGRAM, 2

; settle: give a reading to each word that has none, and a name's to any with a capital.
settle: assign  uses, heap
        clear
        store   host
        assign  owner, text_end
.word:  sub     words_end
        leavea
        load    owner
        take    record, =READINGS
        load    record + TOKEN
        and     =ADDRESS
        peek
        store   header
        ifany   record + USED, SHORT, .known
        loadb   b1, =STRANGE_SIGN
        ifany   header, IS_SIGN, .admit
        loadb   b1, =STRANGE_NUMBER
        ifany   header, IS_NUMBER, .admit
        loadb   b1, =STRANGE_WORD
        ifnone  header, HAS_CAPITAL, .admit
        jump    .name
.known: ifnone  header, TITLE, .next
        ifany   record + ENCLITIC, SHORT, .next
        loadneg record + ENDS
        jumpa   .next           ; a common word has no other readings
        load    owner
        take    record, =WORD
.name:  loadb   b1, =STRANGE_NAME
.admit: storeb  b1, scratch
        load    scratch
        and     =ADDRESS
        take    new, =READING
        far     admit
.next:  load    record + NEXT
        and     =ADDRESS
        store   owner
        jump    .word
