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
        move    name_at
        divide_by 64
        maddu   name_at
        addm    its_fan
        storem  name_at
        assign  gloss_name, =NAME_SEED
        loadb   b1, =0
        loadb   b2, one         ; negative within the ending of any later form
.frame: call    take_frame
        loadneg name_frame
        leavea
        when    name_frame, CAPITAL_PREFIX, .frame
        when    name_frame, PATTERN, .pattern
        when    name_frame, NEXT_FORM, .form
        call    add_frame
        jump    .frame
.pattern: call  take_frame
        load2   name_frame
        add     =ENDINGS        ; whose first page is that of the first form
        call    fetch
        store   .ending
        loadb   b2, one
.ends:  load    .ending
        and     =31
        store   name_frame
        iszero  .form
        call    add_frame
        shift_down .ending, 5
        jump    .ends
.form:  subb    b2, one
        jump    .frame
.ending: .long  0

; take_frame: name_frame = the next frame of the spelling.
;   uses   B1 = the frames left in the line
take_frame:
        enter
        subb    b1, one
        jumpq   .have
        field   name_at, 0
        store   .frames
        advance name_at, 1
        loadb   b1, =3
.have:  load    .frames
        and     =31
        store   name_frame
        shift_down .frames, 5
        return
.frames: .long  0

; add_frame: take name_frame into gloss_name, unless B2 is negative.
add_frame:
        enter
        subb    b2, =0
        if_spent
        return
        load    gloss_name
        add     name_frame
        move    gloss_name
        setdu   =MULTIPLIER
        maddu   gloss_name
        and     =POSITIVE
        store   gloss_name
        return

name_at: .long  0
name_frame: .long 0
