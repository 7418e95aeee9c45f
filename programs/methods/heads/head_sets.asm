; The standard procedure: a head is retained if it occurs for two chunks.
;
; A chunk's puns are the dictionary entries that syntax could not tell from its first. Its head
; set is the join of theirs, so one pun's heads never count as meeting another's.

; first_pun: prepare for next_pun.
        .macro  first_pun
        assign  pun_at, =-READING
        clear
        store   its_fan
        .endm

        .overlay heads_chunks, PROGRAM, 2

; gather_chunks: give the chunks of the next units a roll and a head set each.
;   out    chunks_end; the cards ONCE, TWICE and RELEVANT
gather_chunks:
        assign  chunk, =ONCE
.blank: call    fetch
        dirty
        blank_card PAGE
        advance chunk, 64
        sub     =RELEVANT + 1
        jumpa   .first
        load    chunk
        jump    .blank
.first: assign  chunk, =CHUNKS
.unit:  assign  chunks_end, chunk
        sub     =CHUNKS + MOST_CHUNKS * ROLL
        jumpa   .done
        field   listing_at, 0
        store   subject
        iszero  .done
        advance listing_at, 1
        field   subject, READINGS + FAN, ADDRESS
        peek
        store   has_heads
        far     find_class
        far     cut_word
        load    has_heads
        or      is_cut
        iszero  .unit
        far     form_head_set
        load    is_cut
        iszero  .last
        far     part_chunks
        load    is_cut
        iszero  .last
        loadb   b5, one
        far     add_chunk
.last:  loadb   b5, =0
        far     add_chunk
        jump    .unit
.done:  goto    choose.gathered

        .overlay heads_translating, PROGRAM, 2

; add_chunk: give the roll in hand to the subject, and go on to the next.
;   in     B5 = 1 for its prefix, or else 0
add_chunk:
        load    chunk
        add     =IS_PREFIX
        call    poke
        loadb   b5, subject
        load    chunk
        add     =ITS_UNIT
        call    poke
        far     meet_head_set
        advance chunk, ROLL
        leave

        .overlay heads_puns, PROGRAM, 2

; next_pun: decode the glosses of the subject's next pun.
;   out    its_fan, or 0 if there are no more; cards from GLOSSES up to cards_end
next_pun:
        load    subject
        add     =READINGS
        store   .first
        call    fetch
        store   .marks
        load    window + MORE_MARKS, b6
        store   .more
.reading:
        advance pun_at, READING
        field   subject, USED
        sub     pun_at
        iszero  .none
        load    .first
        add     pun_at
        call    fetch
        xor     .marks          ; with the indicator
        nonzero .reading
        .if     HAS_MORE_MARKS
        load    window + MORE_MARKS, b6
        xor     .more
        and     =SHORT
        nonzero .reading
        .endif
        load    .first
        add     pun_at
        add     =FAN
        peek    ADDRESS
        store   scratch
        xor     its_fan
        iszero  .reading        ; only another case or number of the last
        assign  its_fan, scratch
        peek
        store   code_at
        iszero  .reading
        assign  card, =GLOSSES
        setdu   =64
        maddu   code_at
        store   cards_end
        assign  context_end, =GLOSSES + CARD_LINES      ; its record is not wanted
        goto    punch_cards
.none:  zero    its_fan
        leave
.first: .long   0
.marks: .long   0
.more:  .long   0

        .overlay heads_sets, PROGRAM, 2

; form_head_set: join the cards of all the glosses of all the subject's puns.
form_head_set:
        its     CARDS, 64
        call    fetch
        dirty
        blank_card PAGE
        first_pun
.pun:   far     next_pun
        loadneg its_fan
        leavea
        blank_card other_card
        assign  card, =GLOSSES
.gloss: load    card
        call    fetch
        combine other_card, other_card, or, PAGE
        advance card, 64
        sub     cards_end
        jumpn   .gloss
        its     CARDS, 64
        call    join_other
        jump    .pun

; meet_head_set: match the chunk's heads with those of all the chunks before it, of its own word
; or of another.
meet_head_set:
        its     CARDS, 64
        call    fetch
        copy_card own_card, PAGE
        load    =ONCE
        call    fetch
        dirty
        combine other_card, PAGE, and, own_card
        combine PAGE, PAGE, or, own_card
        load    =TWICE
        call    join_other
        load    =RELEVANT
        call    join_other
        leave

; join_other: join other_card to the card at the drum address in A.
join_other:
        enter
        call    fetch
        dirty
        combine PAGE, PAGE, or, other_card
        return

        .overlay heads_retaining, PROGRAM, 2

borrowed = other_card           ; a roll

; retain_heads: fill the chunk's roll with its own relevant heads, and then those it borrowed.
retain_heads:
        its     CARDS, 64
        call    fetch
        copy_card own_card, PAGE
        load    =RELEVANT
        call    fetch
        combine own_card, own_card, and, PAGE
        load    chunk
        take    borrowed, =ROLL
        load    chunk
        empty_roll
        assign  hole_limit, =HEADS
        assign  hole, =0
.own:   find_hole own_card
        jumpa   .count
        assign  roll_value, hole
        far     enrol
        advance hole, 1
        jump    .own
.count: field   chunk, 0
        tob     b5
        load    chunk
        add     =ITS_OWN
        call    poke
        loadb   b2, borrowed
        loadb   b3, =0
.borrowed:
        subb    b2, one
        if_spent
        leave
        subb    b3, =-1
        load    borrowed, b3
        and     =SHORT
        store   roll_value
        far     enrol
        jump    .borrowed
