; The default method consults the thesaurus only where that could change a word. A later gloss must
; share a head with the first sense of a partner in its lattice group, and few do.

MEET    = CARDS + CARD_LINES + 2        ; the meet of two codes, beside the card that it decodes to

        .overlay rival_finder, PROGRAM, 2

; choose: find the clauses in which some first gloss has a rival, and go on only if there are any.
; A word's partners are its parent and its children. A finite verb's parent is in another clause.
choose: assign  listing_at, =UNITS - 1
        clear
        store   clause
.unit:  next_unit .done
        field   subject, READINGS, FINITE
        nonzero .unit
        field   subject, PARENT
        store   that
        iszero  .unit
        field   subject, READINGS + FAN, ADDRESS
        store   this
        peek
        store   this + 2
        iszero  .unit           ; it has no cards
        field   that, READINGS + FAN, ADDRESS
        store   that
        peek
        store   that + 2
        iszero  .unit
        when    this + 2, 1, .parent
        far     find_rival
.parent: when   that + 2, 1, .unit
        .repeat 2, n            ; exchange the two
        loadu   this + 2 * n
        addm    that + 2 * n
        store   that + 2 * n
        storem  this + 2 * n
        .endr
        far     find_rival
        jump    .unit
.done:  loadneg clause
        leavea
        goto    mark_clauses

        .overlay rivals, PROGRAM, 2

; find_rival: mark the subject's clause if a later gloss of one fan shares a head with the first
; of another. The heads that two codes share are those of their meet.
;   in     this, that: a fan and its number of cards
;   out    clause, if it is marked
find_rival:
        assign  descriptor_at, this
        add     this + 2
        store   cards_end       ; the last descriptor
        add     =1
        store   this_at         ; the first code
        advance descriptor_at, 1
.gloss: advance this_at, CODE_LINES
        advance descriptor_at, 1
        sub     cards_end
        sub     =1
        leavea
        field   descriptor_at, 0
        store   holes
        field   that, 1, CODED
        and     holes
        store   holes           ; the blocks in which both have heads
        iszero  .gloss
        .repeat CODE_LINES, n
        load    that
        add     that + 2
        add     =1 + n
        peek
        store   score
        field   this_at, n
        and     score
        tob     b5
        load    =MEET + n
        call    poke
        .endr
        assign  code_at, =MEET
        assign  card, =CARDS
        loadb   b5, holes
        far     decode
        clear
        each_line
.line:  or      PAGE, b1
        end_lines .line
        iszero  .gloss
        goto    mark_consulted

        .overlay clauses

; mark_consulted: note that the thesaurus is to be consulted for the subject's clause.
mark_consulted:
        call    find_clause
        loadb   b5, one
        load    clause
        add     =CONSULTED
        call    poke
        leave
