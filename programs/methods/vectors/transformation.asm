; With a source thesaurus, the words' and the sentence's vectors are in the space of its concepts.
; A contextual vector is carried into Roget's space by the bilingual transformation family, which
; has a normed vector of heads for each concept.
;
; A word's entry brings the part of that family that it needs, as terms: one for each head of each
; of its concepts. A concept that has no head has one term, of value 0.

TERM    = 4
TERM_CONCEPT = 0
TERM_HEAD = 1
TERM_VALUE = 2                  ; long: the concept's component at that head, with 39 places
TERMS_LINES = TERM * MOST_TERMS

term    = BUFFER + 124          ; the term in hand
hole_mask = BUFFER + 122

        .variables vectors
terms_end: .space 2
term_at: .space 2

; each_term: start a loop that has each term in hand in turn. end_terms closes it.
        .macro  each_term
        assign  term_at, =TERMS
        .endm

        .macro  end_terms label
        advance term_at, TERM
        xor     terms_end
        nonzero label
        .endm

; locating: the routine that takes a term and finds a hole, for each overlay that needs it.
;   in     B3 = TERM_CONCEPT or TERM_HEAD
;   out    term; B1 = the hole's line in a card; A, hole_mask = its bit
        .macro  locating locate
locate: enter
        load    term_at
        take    term, =TERM
        load    term, b3
        tob     b2
        loadb   b1, =-2
.line:  subb    b1, =-2
        subb    b2, =39
        jumpq   .line
        subb    b2, =-39
        load    =1
.bit:   store   hole_mask
        load2   hole_mask
        subb    b2, one
        jumpq   .bit
        load    hole_mask
        return
        .endm

        .overlay source_vectors, PROGRAM, 2

; find_vector: punch a card of the subject's concepts, and enlist it if it has any.
find_vector:
        far     read_entry
        load    =TERMS
        sub     terms_end
        leavea
        wipe    in_hand
        loadb   b3, =TERM_CONCEPT
        each_term
.term:  call    locate_concept
        or      in_hand, b1
        store   in_hand, b1
        end_terms .term
        load    vectors_end
        give    in_hand, =CARD_LINES
        goto    enlist

; transform: make the subject's terms into its contextual vector in Roget's space, by multiplying
; each by the sentence's component at its concept.
transform:
        far     read_entry
        each_term
.term:  wipe    in_hand
        loadb   b3, =TERM_CONCEPT
        call    locate_concept
        store   in_hand, b1
        far     meet_words
        assign  inverse, term + TERM_VALUE
        load    product
        normed
        storem  term + TERM_VALUE
        load    term_at
        give    term, =TERM
        end_terms .term
        leave
        locating locate_concept

        .overlay source_products, PROGRAM, 2

; scalar_product: product = that of the card in hand with the word's contextual vector.
scalar_product:
        clear
        store   product
        loadb   b3, =TERM_HEAD
        each_term
.term:  call    locate_head
        and     in_hand, b1
        iszero  .next
        load    product
        add     term + TERM_VALUE
        store   product
.next:  end_terms .term
        leave
        locating locate_head
