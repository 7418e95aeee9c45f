; The default method. A word keeps its first gloss, unless a rival has a telling head that the first
; sense of a partner in its lattice group has too.
;
; A rival brings the code of each of its telling heads. Such a head is among a word's if its code
; has no bit that the word's code lacks. So nothing is decoded, and the method needs no tables.

SCORES  = WORK                  ; for the operator: a line for each gloss of the word in hand
WORKSPACE = MOST_GLOSSES

list_page = BUFFER              ; page 4: part of the list of units
unit_page = BUFFER + 64         ; page 5: the unit in hand, which leaves the window to the fans

        .variables rivalry, STAGE, PAGE
listing_at: .space 2            ; in the list of units
subject: .space 2               ; a unit that has a rival
its_fan: .space 2
its_parent: .space 2            ; or 0 if that is in another clause
glosses: .space 2               ; in its fan
rank:   .space  2               ; of the gloss in hand
head_at: .space 2               ; the code of one of its telling heads
heads_left: .space 2
score:  .space  2
best:   .space  2
other_at: .space 2              ; in the list of units
other:  .space  2

        .overlay rival_finder, PROGRAM, 2

; choose: weigh the glosses of each word that has a rival, and let the operator see the scores.
choose: assign  listing_at, =UNITS
.list:  read_page list_page
.unit:  load    listing_at
        and     =63
        tob     b1
        load    list_page, b1
        and     =SHORT
        store   subject
        sub     =1
        leaven
        load    subject
        xor     .page
        sub     =64
        jumpn   .fan            ; it is on the same page as the unit before
        assign  .page, subject
        read_page unit_page
.fan:   load    subject
        and     =63
        tob     b1
        load    unit_page + READINGS + FAN, b1
        and     =ADDRESS
        store   its_fan
        peek
        store   glosses
        store   rank
.gloss: advance rank, -1
        sub     =1
        jumpn   .next           ; the first is no rival
        add     its_fan
        add     =2
        peek    RIVAL
        iszero  .gloss
        far     weigh_glosses
        stage   THESAURUS_STAGE
.next:  advance listing_at, 1
        and     =63
        nonzero .unit
        load    listing_at
        jump    .list
.page:  .long   0

        .overlay weigher, PROGRAM, 2

; weigh_glosses: score one for each telling head that a partner has. Choose the gloss that scores
; most, or the earliest of equals.
;   in     subject, its_fan, glosses
weigh_glosses:
        field   subject, PARENT
        store   its_parent
        clear
        store   best
        store   rank
        field   subject, READINGS, FINITE
        iszero  .gloss
        zero    its_parent
.gloss: zero    score
        zero    score + 1
        load    its_fan
        add     rank
        add     =1
        peek    OFFSET | RIVAL
        store   head_at
        ifnone  head_at, RIVAL, .scored
        quotient head_at, 1 << OFFSET_SHIFT
        add     its_fan
        sub     =1
        store   head_at         ; the codes and then their count come just before the spelling
        peek
        store   heads_left
.head:  advance head_at, -CODE_LINES
        far     seek_head
        advance heads_left, -1
        nonzero .head
.scored: loadb  b5, score
        load    rank
        add     =SCORES
        call    poke
        load    best
        sub     score
        jumpa   .next
        assign  best, score
        loadb   b5, rank
        load    subject
        add     =CHOICE
        call    poke
.next:  advance rank, 1
        sub     glosses
        jumpn   .gloss
        leave

        .overlay partners, PROGRAM, 2

; seek_head: add one to the score if the head is among those of some partner's first gloss.
; A word's partners are its parent and its children, but for a finite verb and its parent.
;   in     head_at, subject, its_parent
seek_head:
        assign  other_at, =UNITS
.unit:  advance other_at, 1
        peek
        store   other
        sub     =1
        leaven
        load    other
        xor     its_parent
        iszero  .partner
        field   other, PARENT
        xor     subject
        nonzero .unit
        field   other, READINGS, FINITE
        nonzero .unit
.partner: field other, READINGS + FAN, ADDRESS
        store   other
        peek
        iszero  .unit           ; it has no codes
        add     other
        add     =2
        store   other           ; the code of its first gloss
        .repeat CODE_LINES, n
        field   other, n
        xor     =SHORT
        store   .lacking
        field   head_at, n
        and     .lacking        ; the bits that rule the head out
        nonzero .unit
        .endr
        advance score, 1
        leave
.lacking: .long 0
