; With no thesaurus of the source language, a word is indexed by all its equivalents' heads.

TERMS_LINES = 0

        .overlay joined_glosses, PROGRAM, 2

; find_vector: join the cards of the subject's equivalents, and enlist it if it has any.
find_vector:
        start_fans
        take_fan .none
        load    vectors_end
        call    fetch
        dirty
        wipe    PAGE
.fan:   far     punch_cards
        load    vectors_end
        take    in_hand, =CARD_LINES
        assign  card, =GLOSS_CARDS
.gloss: load    card
        call    fetch
        each_line
.line:  load    PAGE, b1
        or      in_hand, b1
        store   in_hand, b1
        end_lines .line
        advance card, 64
        xor     cards_end
        nonzero .gloss
        load    vectors_end
        give    in_hand, =CARD_LINES
        take_fan .joined
        jump    .fan
.joined: goto   enlist
.none:  leave

; scalar_product: product = that of the card in hand with the word's contextual vector.
; That vector is the sentence's, kept only at the word's heads. But an equivalent has no other
; heads, so its product with the sentence's whole vector is the same.
scalar_product:
        goto    meet_words
