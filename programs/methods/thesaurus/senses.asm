; The default method: a word takes the sense whose heads recur in its sentence and its paragraph.
;
; Each word brings the code of its first sense, which is kept as a card in the store. A sense that
; has rivals also names its telling heads. Such a head is among a word's if its code has no bit that
; the word's code lacks, so nothing is decoded. evidence.py gives the lines that a sense brings.

WORKSPACE = 0

; A card is six lines.
LACKS   = 0                     ; long: the complement of the code's two lower lines
LACKS_HIGH = 2                  ; and of its highest, if it has three
NEARNESS = 3                    ; to the word that is being weighed; above it, the card's signature
ITS_UNIT = 4                    ; and HAS_RIVALS
ITS_PARENT = 5
CARD    = 6
HAS_RIVALS = 1 << 15
ITS_NEARNESS = 7 << 20          ; in the long line at LACKS_HIGH
ONE_SIGNATURE = 8 << 20

cards   = BUFFER                ; pages 4-5
scores  = cards + 96            ; for the operator: a line for each gloss of each reading
place   = cards + 126           ; in HEAD_CODES, of the head in hand
        .assert CARD * RUN_WORDS <= scores - cards
        .assert MOST_READINGS * MOST_GLOSSES < place - scores

        .variables senses, STAGE, PAGE
listing_at: .space 2            ; in the list of units
last_card: .space 2             ; its place among the cards, or less than 0 if there is none
subject_card: .space 2
subject: .space 2               ; a unit
its_fan: .space 2
head_code: .space 4             ; laid out as a card's, but not complemented

        .include "meeting.asm"
        .include "weighing.asm"
        .include "topic.asm"

        .overlay runs, PROGRAM, 2

; choose: take the sentence in runs, each of RUN_WORDS cards.
choose: assign  listing_at, =UNITS
.run:   far     lay_cards
        load    last_card
        leaven
        clear
        store   subject_card
.card:  loadb   b1, subject_card
        load    cards + ITS_UNIT, b1
        and     =HAS_RIVALS
        iszero  .next
        far     weigh_word
        stage   THESAURUS_STAGE ; the operator may see the scores
.next:  advance subject_card, CARD
        load    last_card
        sub     subject_card
        jumpa   .card
        load    listing_at
        add     =1
        peek
        nonzero .topic
        field   token, 0, LINE_END | FINAL
        sub     =1
        leavea                  ; the paragraph ends here, and its topic is not wanted again
.topic: far     tally_topics
        jump    .run

        .overlay card_layer, PROGRAM, 2

; lay_cards: make a card for each of the next words that has heads or rivals.
;   in     listing_at, at the last unit that was seen
;   out    the cards, last_card, listing_at
;   uses   B1 = the card in hand
lay_cards:
        assign  last_card, =-CARD
.unit:  load    listing_at
        add     =1
        peek
        store   subject
        sub     =1
        leaven
        advance listing_at, 1
        loadb   b1, last_card
        subb    b1, =-CARD
        field   subject, PARENT
        store   scratch
        setdu   =1 << 20
        load    subject
        maddu   scratch
        store   cards + ITS_UNIT, b1    ; and the parent above it
        field   subject, READINGS + FAN, ADDRESS
        store   its_fan
        peek
        iszero  .unit           ; it has no code
        add     its_fan
        add     =2              ; past the count and the descriptors
        store   .code_at
        .repeat CODE_LINES, n
        field   .code_at, CODE_LINES - 1 - n    ; the highest line comes first
        xor     =SHORT
        store   cards + LACKS + n, b1
        .endr
        .if     CODE_LINES < 3
        load    =SHORT
        store   cards + LACKS_HIGH, b1
        .endif
        setdu   cards + LACKS, b1
        clear
        maddu   =MULTIPLIER
        swap
        and     =SIGNATURE      ; from the middle of the product
        nonzero .signed
        clear                   ; 0 is kept for a line that has no signature
.signed: add    =1
        store   scratch
        setdu   =ONE_SIGNATURE
        load    cards + LACKS_HIGH, b1
        maddu   scratch
        store   cards + LACKS_HIGH, b1
        field   its_fan, 1, RIVAL
        store   scratch
        setdu   =HAS_RIVALS / RIVAL
        load    cards + ITS_UNIT, b1
        maddu   scratch
        store   cards + ITS_UNIT, b1
        advance last_card, CARD
        sub     =CARD * (RUN_WORDS - 1)
        leavea
        jump    .unit
.code_at: .long 0
