; Fixed-point arithmetic. Shares, components and lengths have 32 binary places, squares 64, and
; inverses 39. Nothing is negative, and everything is rounded down.

UNITY   = 1 << 32

; normed: M = the value in A times inverse.
        .macro  normed
        store   scratch
        load2   scratch
        move    scratch
        setdu   inverse
        maddu   scratch
        .endm

        .overlay arithmetic, PROGRAM, 2

; invert_card: inverse = one over the length of the card in hand, which must have a hole.
invert_card:
        clear
        each_line
.line:  count   in_hand, b1
        end_lines .line
        movem   scratch
        store   square
        setdu   =1 << 24
        maddu   scratch
        store   square + 2

; invert_length: inverse = one over the root of square, which is lost.
;   time   about 6,000 beats
invert_length:
        loadb   b2, =0
        call    greatest
        store   greatest.length
        clear
        store   square
        assign  square + 2, =1 << 31    ; 2^71: 32 places for the length and 39 for its inverse
        loadb   b2, =greatest.length - greatest.trial
        call    greatest
        leave

; greatest: find the greatest number whose product is no more than square, a bit at a time.
; The machine can neither divide nor take a root, and this does both.
;   in     B2 = 0 to multiply the number by itself, or else the offset of its other factor
;   out    A, inverse = the number
greatest:
        enter
        clear
        store   inverse
        loadu   =1 << 39
        loadb   b1, =39
.bit:   store   .place
        addu    inverse
        store   .trial
        setdu   .trial, b2
        loadu   square
        addm    square + 2
        msubu   .trial
        if_negative
        skip    .halve
        assign  inverse, .trial
.halve: setdu   =1 << 39
        clear
        maddu   .place
        swap
        subb    b1, one
        jumpq   .bit
        loadu   inverse
        return
.place: .long   0
.trial: .long   0
.length: .long  0

; meet_words: take the scalar product of the card in hand with each word's card.
;   out    in_common = those products; product = their sum, each times the word's share. Once the
;          phrases are weighed, that is the card's scalar product with the sentence's vector.
;   time   about 1,100 beats a word
meet_words:
        clear
        store   product
        loadb   b2, =0
        assign  .page, =WORD_CARDS
.word:  call    fetch
        clear
        store   .holes
        each_line
.line:  load    PAGE, b1
        and     in_hand, b1
        nonzero .some
.next:  end_lines .line
        load    .holes
        store   in_common, b2
        subb    b2, =-1
        setdu   .holes
        load    product
        maddu   PAGE + ITS_SHARE
        store   product
        advance .page, 64
        sub     vectors_end
        leavea
        load    .page
        jump    .word
.some:  add     =1              ; which the test took away
        move    scratch
        addm    .holes
        count   scratch
        storem  .holes
        jump    .next
.page:  .long   0
.holes: .long   0
