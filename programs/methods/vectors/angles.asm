; Chooses the equivalent that makes the least angle with a word's contextual vector.
;
; The vector's projection on an equivalent is its length times the cosine of their angle. The
; length is the same for them all, so the greatest projection wins, or the earliest of equals.

        .overlay choosing, PROGRAM, 2

; choose_words: choose for each listed word that has a share and two equivalents in Roget.
; A first gloss that Roget lacks can be compared with nothing, and so is kept.
choose_words:
        assign  its_page, =WORD_CARDS - 64
.word:  advance its_page, 64
        sub     vectors_end
        jumpa   .done
        load    its_page
        call    fetch
        assign  subject, PAGE + ITS_UNIT
        load    PAGE + ITS_SHARE
        iszero  .word
        field   subject, READINGS + FAN, ADDRESS
        add     =1
        peek    CODED
        iszero  .word
        start_fans
.count: take_fan .counted
        jump    .count
.counted: when  rivals, 1, .word
        .if     defined(ENTRIES)
        far     transform
        .endif
        assign  noted, =PROJECTIONS
        assign  nearest, =-1
        start_fans
.fan:   take_fan .chosen
        far     punch_cards
        far     project
        jump    .fan
.chosen: stage  THESAURUS_STAGE
        jump    .word
.done:  goto    next_run

        .overlay projecting, PROGRAM, 2

; project: project the contextual vector on each gloss of its_fan that has heads. The nearest so
; far becomes the subject's choice, and its fan that of the subject's first reading.
project:
        assign  card, =GLOSS_CARDS
        assign  descriptor_at, its_fan
.gloss: advance descriptor_at, 1
        peek    CODED
        iszero  .next
        load    card
        take    in_hand, =CARD_LINES
        far     scalar_product
        far     invert_card
        load    product
        normed
        storem  product
        load    noted
        give    product, =2
        advance noted, 2
        load    nearest
        sub     product
        jumpa   .next
        assign  nearest, product
        loadb   b5, its_fan
        load    subject
        add     =READINGS + FAN
        call    poke
        loadb   b5, descriptor_at
        subb    b5, its_fan
        subb    b5, one
        load    subject
        add     =CHOICE
        call    poke
.next:  advance card, 64
        sub     cards_end
        leavea
        jump    .gloss
