; The restrictive rules, which decide whether a chunk stands or gives way to a synonym.

FIXED_GLOSS = 1                 ; kinds of gloss
NOUN_GLOSS = 2
VERB_GLOSS = 3
ADVERB_INDICATOR = 28

        .overlay retranslator, PROGRAM, 2

; retranslate: rank the synonyms of each passage of each chunk, and let the operator see them.
; A passage is the chunk alone, or the chunk with one that covers it and all above that.
; By rule (ii), a chunk with no ring number stands.
retranslate:
        assign  chunk, =-4
.chunk: load    chunk
        sub     last_chunk
        leavea
        advance chunk, 4
        tob     b2
        load    itself, b2
        store   chunk_set
        and     ringed
        iszero  .chunk
        far     begin_chunk
.passage:
        far     find_qualifiers
        loadneg qualifiers
        jumpa   .next
        far     rank_synonyms
        stage   THESAURUS_STAGE
        far     offer_synonym
.next:  advance qualifier, 4
        sub     last_chunk
        sub     =1
        jumpn   .passage
        far     restrict
        jump    .chunk

; find_qualifiers: the rest of the passage that the chunk `qualifier` leads, if it leads one.
;   out    qualifiers, or 0
find_qualifiers:
        loadb   b2, qualifier
        load    itself, b2
        and     chunk_set
        store   qualifiers
        nonzero .done
        load    covered, b2
        xor     chunk_set
        nonzero .done
        each_chunk
.chunk: load    at_or_below, b1
        and     itself, b2
        iszero  .next
        load    itself, b1
        join    qualifiers
.next:  next_chunk .chunk
.done:  leave

        .overlay classer, PROGRAM, 2

; begin_chunk: find the class in which a synonym must be listed, to take the chunk's endings.
;   out    word_class, or 0 if nothing may take its place
begin_chunk:
        clear
        store   qualifier
        store   identity
        store   passage_length
        store   synonym
        store   word_class
        loadb   b2, chunk
        load    chunk_unit, b2
        and     =ADDRESS
        store   .unit
        field   .unit, READINGS, INDICATOR | PROPER
        store   .indicator
        sub     =PROPER
        leavea
        field   .unit, READINGS + FAN, ADDRESS
        add     =1
        peek    KIND
        store   .kind
        loadb   b2, =AS_NOUN
        when    .kind, NOUN_GLOSS, .class
        loadb   b2, =AS_VERB
        when    .kind, VERB_GLOSS, .class
        unless  .kind, FIXED_GLOSS, .none
        loadb   b2, =AS_ADVERB
        when    .indicator, ADVERB_INDICATOR, .class
        loadb   b2, =AS_ADJECTIVE
.class: storeb  b2, word_class
.none:  leave
.unit:  .long   0
.indicator: .long 0
.kind:  .long   0

        .overlay offerer, PROGRAM, 2

; offer_synonym: find the passage's most frequent synonym of the chunk's class, or the pidgin word
; if that is as frequent. By rule (iv), take it only from a longer passage than any before.
;   out    synonym, passage_length
offer_synonym:
        load    qualifiers
        or      chunk_set
        move    .length
        count   .length
        storem  .length
        load    passage_length
        sub     .length
        leavea
        loadb   b2, chunk
.word:  advance .at, 2
        call    fetch
        store   .word_line
        and     =NO_MORE
        nonzero .done
        loadneg .offer
        jumpa   .own
        load    .word_line
        xor     .offer
        and     =UNSEEN
        nonzero .done           ; the rest are rarer
.own:   load    .word_line
        xor     own_word, b2
        and     =ELEMENT
        iszero  .take
        load    .offer
        nonzero .word
        load    .word_line
        and     word_class
        iszero  .word
.take:  assign  .offer, .word_line
        jump    .word
.done:  loadneg .offer
        leavea
        load    .offer
        and     =ELEMENT
        store   synonym
        assign  passage_length, .length
        leave
.at:    .long   RANKING - 2
.length: .long  0
.word_line: .long 0
.offer: .long   0

; restrict: put the synonym in the chunk's place, as a fan of one gloss. By rule (iii) all the
; output is rejected if rule (i) operates.
restrict:
        load    identity
        nonzero .stands
        loadneg synonym
        leavea
        loadb   b2, chunk
        load    synonym
        xor     own_word, b2
        iszero  .stands
        when    next_fan, SYNONYMS + MOST_REPLACED * SYNONYM_LINES, .stands
        far     spell_synonym
        loadb   b2, chunk
        load    chunk_unit, b2
        and     =ADDRESS
        add     =READINGS + FAN
        store   output
        peek    RARITY
        or      next_fan
        tob     b5
        load    output
        call    poke
        advance next_fan, SYNONYM_LINES
.stands: leave
