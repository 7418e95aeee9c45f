; Takes one word for a chunk: whichever is under most of its heads. The paper leaves this open.

ITS_ROLL = BUFFER
A_HEAD  = 1 << 20                ; in best_word

        .variables choice_phase, code_at, PAGE
gloss_rank: .space 2

; point_at: make the subject print gloss B5 of a fan.
        .macro  point_at fan
        load    subject
        add     =CHOICE
        call    poke
        loadb   b5, fan
        load    subject
        add     =READINGS + FAN
        call    poke
        .endm

        .overlay heads_translating

; translate_chunk: take the chunk from head language into English, and let the operator see.
; A word is of its root's class, and so a prefix's best word yields to any that the root has.
translate_chunk:
        ifnone  shelf_used + OVERFLOWED, SHORT, .lists
        empty_shelf
.lists: field   chunk, ITS_UNIT
        store   subject
        far     find_class
        far     intersect_lists
        stage   THESAURUS_STAGE
        field   chunk, IS_PREFIX
        iszero  .whole
        advance chunk, ROLL
        load    best_word
        iszero  translate_chunk
        load    best_word
        and     =SHORT
        or      =A_HEAD
        store   best_word
        jump    translate_chunk
.whole: load    =KEPT
        empty_roll
        field   chunk, 0
        iszero  .carried
        goto    weigh_puns
.carried:
        loadb   b5, =0
        point_at =CARRIED
        goto    choose.translated

        .overlay heads_enrolling, PROGRAM, 2

; find_class: say what a word must be to take the subject's place: of the class of its first gloss.
;   out    class_wanted
find_class:
        field   subject, READINGS + FAN, ADDRESS
        add     =1
        peek    KIND
        store   class_wanted
        sub     =SOURCE_GLOSS
        jumpa   .none
        when    class_wanted, NOUN_KIND, .noun
        load    class_wanted
        sub     =NOUN_KIND
        jumpa   .verb
        field   subject, READINGS, INDICATOR
        store   class_wanted
        when    class_wanted, ADJECTIVE_INDICATOR, .adjective
        when    class_wanted, ADVERB_INDICATOR, .adverb
.none:  clear
        jump    .class
.adverb: load   =ADVERB_FLAG
        jump    .class
.adjective: load =ADJECTIVE_FLAG
        jump    .class
.verb:  load    =VERB_FLAG
        jump    .class
.noun:  load    =NOUN_FLAG
.class: store   class_wanted
        leave

        .overlay heads_weighing, PROGRAM, 2

; weigh_puns: choose the best gloss, unless a word of the output is under more heads still.
weigh_puns:
        assign  best_gloss, =0
        first_pun
.pun:   far     next_pun
        loadneg its_fan
        jumpa   .word
        assign  card, =GLOSSES
        assign  gloss_rank, =0
.gloss: far     weigh_gloss
        advance gloss_rank, 1
        advance card, 64
        sub     cards_end
        jumpa   .pun
        jump    .gloss
.word:  setdu   =A_HEAD * GLOSSES_COMPETE
        load    best_word
        msubu   best_gloss
        sub     =A_HEAD
        jumpn   .done
        load    new_fan
        sub     =NEW_FANS + MOST_NEW_WORDS * FAN_LINES
        jumpa   .done
        far     read_spelling
        loadb   b5, =0
        point_at new_fan
        advance new_fan, FAN_LINES
.done:  goto    choose.translated

        .overlay heads_glosses, PROGRAM, 2

; weigh_gloss: count the chunk's heads on a gloss's card, and choose it if none has had as many.
; A gloss with none of the heads that the chunk retained is passed over, and a pun of which every
; gloss is passed over is removed.
;   in     card, gloss_rank, its_fan
weigh_gloss:
        load    chunk
        take    ITS_ROLL, =ROLL
        load    card
        call    fetch
        loadb   b2, ITS_ROLL
.head:  subb    b2, one
        jumpq   .test
        loadb   b2, .earliest
        subb    b2, ITS_ROLL + ITS_OWN
        leaveq
        load    best_gloss
        sub     .under
        jumpa   .keep
        assign  best_gloss, .under
        loadb   b5, gloss_rank
        point_at its_fan
.keep:  assign  roll, =KEPT
        assign  roll_value, its_fan
        goto    enrol
.test:  loadb   b1, =0
        load    ITS_ROLL + 1, b2
        and     =SHORT
        locate  .bit
        load    PAGE, b1
        and     .bit
        iszero  .head
        storeb  b2, .earliest
        advance .under, 1
        jump    .head
.bit:   .long   0
.under: .long   0
.earliest: .short MOST_HEADS
