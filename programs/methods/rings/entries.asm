; The cross-reference dictionary. A gloss's entry is its decoded head code, as emended.

CHANGE_LINES = 6                ; of an emendation: a word's name, a hole, its line, 1 to add it

        .overlay enterer, PROGRAM, 2

; enter_word: add each gloss's entry to Output III. A word with no numbers is not a chunk.
;   in     its_fan, cards_end; the word is the last of the context
enter_word:
        assign  card, =CARDS
        assign  descriptor_at, its_fan
        clear
        store   has_entry
.gloss: advance descriptor_at, 1
        far     name_gloss
        unless  card, CARDS, .entry
        load    context_end     ; the first gloss is the pidgin word
        sub     =2
        give    gloss_name, =2
.entry: load    card
        take    BUFFER, =CARD_LINES
        .if     EMENDED_LINES
        far     emend_entry
        .endif
        far     count_numbers
        loadneg has_entry
        jumpa   .next
        advance newcomer, -A_GLOSS
.next:  advance card, 64
        xor     cards_end
        nonzero .gloss
        loadneg has_entry
        jumpa   .none
        load2   source
        store   source
        leave
.none:  advance context_end, -4
        leave

; emend_entry: punch or stop each hole of the card in BUFFER that an emendation names.
emend_entry:
        assign  .at, =EMENDED
.change: call   fetch
        xor     gloss_name
        nonzero .next
        load    .at
        add     =2
        take    .hole, =4
        loadb   b1, .line
        load    BUFFER, b1
        or      .hole
        loadb   b2, .adds
        subb    b2, one
        if_spent
        xor     .hole
        store   BUFFER, b1
.next:  advance .at, CHANGE_LINES
        sub     =EMENDED + EMENDED_LINES
        leavea
        load    .at
        jump    .change
        .align  2
.at:    .long   0
.hole:  .long   0
.line:  .short  0
.adds:  .short  0

        .overlay namer, PROGRAM, 2

; name_gloss: code the spelling of a gloss's first form, without its capitals.
;   in     its_fan, descriptor_at
;   out    gloss_name
name_gloss:
        field   descriptor_at, 0, OFFSET
        move    .at
        divide_by 64
        maddu   .at
        addm    its_fan
        storem  .at
        assign  gloss_name, =NAME_SEED
        loadb   b2, one         ; negative within the ending of any later form
.line:  field   .at, 0
        store   .frames
        advance .at, 1
        loadb   b1, =3
.frame: load    .frames
        and     =31
        move    .letter
        divide_by 32
        maddu   .frames
        storem  .frames
        loadneg .letter
        leavea
        when    .letter, CAPITAL_PREFIX, .next
        when    .letter, ALL_FORMS, .all
        when    .letter, NEXT_FORM, .form
        subb    b2, =0
        jumpnq  .next
        load    gloss_name
        add     .letter
        move    gloss_name
        setdu   =MULTIPLIER
        maddu   gloss_name
        and     =POSITIVE
        store   gloss_name
        jump    .next
.all:   loadb   b2, one
.form:  subb    b2, one
.next:  subb    b1, one
        jumpq   .frame
        jump    .line
.at:    .long   0
.frames: .long  0
.letter: .long  0
