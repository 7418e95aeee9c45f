; Lists the words of a sentence that have vectors, and finds a word's equivalents.

; start_fans: make ready to go through the fans of the unit in subject.
        .macro  start_fans
        clear
        store   its_reading
        store   rivals
        .endm

; take_fan: move to the next fan, or jump if there is none.
        .macro  take_fan done
        far     next_fan
        load    code_at
        iszero  done
        .endm

        .overlay word_vectors, PROGRAM, 2

; choose: list as many words as there is room for, weigh them, choose for them, and go on.
choose: assign  listing_at, =UNITS
next_run:
        assign  vectors_end, =WORD_CARDS
        assign  noted, =OVERLAPS
.unit:  field   listing_at, 1
        store   subject
        iszero  .listed
        advance listing_at, 1
        far     find_vector
        unless  vectors_end, GLOSS_CARDS, .unit
.listed: load   =WORD_CARDS
        sub     vectors_end
        leavea
        far     weigh_phrases
        stage   THESAURUS_STAGE
        goto    choose_words

; enlist: add the subject to the words. Its share starts as that which makes its length 1.
;   in     its card, both in hand and on the page at vectors_end
enlist: assign  its_page, vectors_end
        advance vectors_end, 64
        far     invert_card
        load    its_page
        call    fetch
        dirty
        assign  PAGE + ITS_UNIT, subject
        load    =UNITY
        normed
        storem  PAGE + ITS_SHARE
        far     meet_words
        loadb   b1, =0
        subb    b2, one
.note:  load    in_common, b1
        tob     b5
        load    noted
        call    poke
        advance noted, 1
        subb    b1, =-1
        subb    b2, one
        jumpq   .note
        leave

        .overlay equivalents, PROGRAM, 2

; next_fan: find the subject's next fan that has heads and could be printed in place of its first.
; The reading must have the first's indicator and marks, and allow all its agreement values. So a
; condition such as "plural only" is obeyed.
;   out    its_fan; code_at = how many glosses, or 0 at the end; rivals; the rest for punch_cards
next_fan:
        field   subject, USED
        store   .used
        load    subject
        add     =READINGS
        take    .first, =READING
.try:   clear
        store   code_at
        load    its_reading
        sub     .used
        leavea
        load    subject
        add     its_reading
        add     =READINGS
        take    .other, =READING
        advance its_reading, READING
        load    .other
        xor     .first
        nonzero .try
        load    .other + AGREEMENT
        xor     =SHORT
        and     .first + AGREEMENT
        and     =ANY
        nonzero .try
        load    .other + MORE_MARKS
        xor     .first + MORE_MARKS
        and     =SHORT
        nonzero .try
        load    .other + FAN
        and     =ADDRESS
        store   its_fan
        store   descriptor_at
        peek
        store   code_at
        iszero  .try
        assign  context_end, =FAN_NOTE
        assign  card, =GLOSS_CARDS
        store   cards_end
        loadb   b1, code_at
        subb    b1, one
.gloss: advance cards_end, 64
        advance descriptor_at, 1
        peek    CODED
        iszero  .next
        advance rivals, 1
.next:  subb    b1, one
        jumpq   .gloss
        leave
        .align  2
.first: .space  READING
.other: .space  READING
.used:  .long   0
