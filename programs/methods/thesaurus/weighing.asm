; Weighs the senses of one word against the cards.

        .variables senses
homograph: .space 2            ; the reading in hand
score_at: .space 2              ; among the scores
descriptor_at: .space 2         ; that of the sense in hand
score:  .space  2
best:   .space  2
won_fan: .space 1              ; as the reading has it
won_rank: .space 1
topic_end: .space 2             ; the last head that the topic grid may vouch for, or 0
fan_line: .space 2              ; the reading's, with its rarity

        .variables kin, score_at, best  ; before any sense is scored
its_parent: .space 2            ; or 0
its_grandparent: .space 2
its_governor: .space 2          ; the parent, if that is a partner

; same: jump if two long lines are equal.
        .macro  same one_line, other_line, label
        load    one_line
        xor     other_line
        iszero  label
        .endm

        .overlay kinship, PROGRAM, 2

; weigh_word: find the words that the subject hangs from, and go on to weigh its senses.
; A person may do anything. So if its first sense is one, a finite verb after it is no partner.
;   in     subject_card
weigh_word:
        loadb   b1, subject_card
        load    cards + ITS_UNIT, b1
        and     =ADDRESS
        store   subject
        field   subject, PARENT
        store   its_parent
        store   its_governor
        store   its_grandparent
        iszero  .done
        field   its_parent, PARENT
        store   its_grandparent
        load    subject
        sub     its_parent
        jumpa   .done
        field   its_parent, READINGS, FINITE
        iszero  .done
        take_code =MANKIND
        unless_under .done
        clear
        store   its_governor
.done:  goto    note_nearness

        .overlay nearness, PROGRAM, 2

; note_nearness: note on each card how near its word is to the subject in the lattice.
; A card like the subject's own is the same word again, and tells nothing. A word that has no
; heads itself, such as a preposition, goes by its group alone.
;   uses   B2 = the subject's card, B1 = another, B3 = its nearness
note_nearness:
        loadb   b2, subject_card
        loadb   b4, =0          ; the nearness of the rest of the sentence
        clear
        store   topic_end
        loadu   cards + LACKS, b2
        add     =1
        swap                    ; 1 if it lacks every bit
        and     =1
        nonzero .cards
        loadb   b4, =IN_SENTENCE
        assign  topic_end, =TOPICS
.cards: storeb  b4, .rest
        loadb   b1, last_card
.card:  loadb   b3, =0
        load    cards + LACKS, b1
        xor     cards + LACKS, b2
        nonzero .other
        add     =1
        jumpn   .other
        load    cards + LACKS_HIGH, b1
        xor     cards + LACKS_HIGH, b2
        and     =SHORT
        iszero  .note
.other: load    cards + ITS_UNIT, b1
        and     =ADDRESS
        store   .unit
        load    cards + ITS_UNIT, b1
        store   .parent
        shift_down .parent, 20
        loadb   b3, =PARTNER
        same    .unit, its_governor, .note
        same    .parent, subject, .note
        loadb   b3, =IN_GROUP
        same    .unit, its_grandparent, .note
        load    its_parent
        iszero  .far
        same    .parent, its_parent, .note
.far:   loadb   b3, .rest
.note:  storeb  b3, .unit
        load    cards + LACKS_HIGH, b1
        and     =~ITS_NEARNESS
        setdu   =1 << 20
        maddu   .unit
        store   cards + LACKS_HIGH, b1
        subb    b1, =CARD
        jumpq   .card
        goto    weigh_readings
.unit:  .long   0
.parent: .long  0
.rest:  .short  0

        .overlay homographs, PROGRAM, 2

; weigh_readings: weigh the fan of the first reading, and that of each homograph which syntax could
; not tell from it. Give the unit the sense that scores most, or the earliest of equals.
; The last is weighed first, so that the first sense need not be if none comes up to its lead.
weigh_readings:
        assign  best, =-1
        field   subject, USED
        store   scratch
        add     subject
        add     =READINGS
        store   homograph
        setdu   =(1 << 40) * MOST_GLOSSES / READING + 1
        clear
        maddu   scratch
        addm    =scores
        storem  score_at        ; MOST_GLOSSES lines for each reading
.next:  advance score_at, -MOST_GLOSSES
        advance homograph, -READING
        call    fetch           ; a unit lies within one page
        storeb  b6, scratch
        loadb   b5, scratch     ; the reading in hand
        load    subject
        call    fetch
        when    score_at, scores, .first
        load    window + READINGS, b6
        xor     window, b5
        nonzero .next           ; another indicator, or other marks
        load    window + READINGS + MORE_MARKS, b6
        xor     window + MORE_MARKS, b5
        and     =SHORT
        nonzero .next
        load    window + READINGS + AGREEMENT, b6
        and     window + AGREEMENT, b5
        agreeing
        jumpn   .next
        load    window + READINGS + FAN, b6
        xor     window + FAN, b5
        and     =ADDRESS
        iszero  .next           ; the same word
        far     weigh_fan
        jump    .next
.first: far     weigh_fan
        loadb   b5, won_rank
        load    subject
        add     =CHOICE
        call    poke
        loadb   b5, won_fan
        load    subject
        add     =READINGS + FAN
        call    poke
        leave

        .overlay fan_weigher, PROGRAM, 2

; weigh_fan: score each sense of a reading that has rivals, and keep the best so far.
; A rarer reading starts lower.
;   in     homograph, score_at
;   out    best, won_fan, won_rank
weigh_fan:
        field   homograph, FAN
        store   fan_line
        and     =ADDRESS
        store   its_fan
        peek
        add     its_fan
        store   descriptor_at   ; the last
.sense: load    descriptor_at
        peek    RIVAL
        sub     =1
        leaven
        quotient fan_line, 1 << ADDRESS_BITS
        store   score
        setdu   =RARITY_COST
        load    =RARITY_COST * MOST_RARITY
        msubu   score
        store   score
        far     weigh_sense
        load    descriptor_at
        sub     its_fan
        sub     =1
        store   .rank
        add     score_at
        sub     =1024           ; so that B6 stores B5, as in poke
        tob     b6
        loadb   b5, score
        storebx b6, 0
        load    score
        sub     best
        jumpn   .next
        assign  best, score
        setb    won_fan, fan_line
        setb    won_rank, .rank
.next:  advance descriptor_at, -1
        load    .rank
        nonzero .sense
        leave
.rank:  .long   0

        .include "telling.asm"
