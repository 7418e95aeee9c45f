; Finds the chunks of a context: the words of one clause that have an entry.

        .overlay clause_noter, PROGRAM, 2

; note_clauses: give every unit but the first its clause. Even a word with no heads needs one,
; since an emendation may give it an entry.
note_clauses:
        loadb   b1, =UNITS
.unit:  subb    b1, =-1
        storeb  b1, .listed
        field   .listed, 0
        store   subject
        nonzero .climb
        leave
.climb: add     =1
        store   clause
        tob     b2
        field   clause, READINGS, FINITE
        nonzero .found
        field   clause, PARENT
        nonzero .climb
        loadb   b2, one         ; no finite verb governs it
.found: storeb  b2, scratch
        loadb   b5, scratch
        load    subject
        add     =CLAUSE
        call    poke
        jump    .unit
.listed: .long  0

        .overlay gatherer_of_chunks, PROGRAM, 2

; gather_chunks: enter the numbers of the first clause that still has words waiting.
;   out    clause = 0 if there is none; context_end
gather_chunks:
        assign  listing_at, =UNITS
.unit:  advance listing_at, 1
        peek
        store   subject
        loadneg subject
        leavea
        field   subject, CLAUSE
        store   its_fan
        iszero  .unit
        loadneg clause
        jumpa   .take
        load    its_fan
        xor     clause
        nonzero .unit
.take:  assign  clause, its_fan
        field   subject, READINGS + FAN, ADDRESS
        store   its_fan
        peek
        store   code_at
        nonzero .cards
        .if     EMENDED_LINES
        field   its_fan, 1, OFFSET      ; a fan with no codes has its first spelling after its descriptors
        move    code_at
        divide_by 64
        maddu   code_at
        storem  code_at
        advance code_at, -1
        .else
        loadb   b5, =0
        load    subject
        add     =CLAUSE
        call    poke
        jump    .unit
        .endif
.cards: assign  card, =CARDS
        setdu   =64
        maddu   code_at
        store   cards_end
        far     punch_cards
        far     enter_word
        unless  source, 1 << MOST_CHUNKS, .unit
        leave
