; Derives a word's readings from those of its base: keeps the ones that the affix can take, and has
; glosses.asm make the English of each.

VERB_KIND = 3                   ; the kinds up to this one can take an affix

; The drum's table is not consulted meanwhile, so these have its lines. glosses.asm shares them.
        .variables reglossing, coded, at
form_ending: .space 2           ; a form's page of FORM_ENDINGS, and then what is left of its ending
portion: .space 2               ; a frame, or a part of a reading
base_spelling: .space 2

        affix_overlay reading_sifting

; sift_readings: keep those of the base's readings that the affix can take, and give each its new
; gloss. The list keeps its order, and ends with the word's enclitic.
;   in     rule_at, list_head, too_rare
;   out    list_head; best_fan = that of the commonest, or 0 if none is kept
sift_readings:
        field   rule_at, ITS_EFFECT
        take    effect, =EFFECT
        load    effect + BASE_NEEDS
        and     =SHORT
        take    base_needs, =4
        clear
        store   best_fan
        assign  best_rarity, =RARITY
        assign  link_at, =ONLY_REQUEST + LATEST
        loadb   b5, list_head
.link:  load    link_at
        call    poke
.next:  load    heap
        sub     units_at
        leavea
        field   link_at, 0
        store   reading_at
        iszero  .enclitic
        sub     =TO_ENCLITIC - 1
        jumpa   .done
        load    reading_at
        take    derived, =READING
        goto    test_reading
.enclitic: loadb b5, its_enclitic
        load    link_at
        call    poke
.done:  load    =ONLY_REQUEST + LATEST
        peek
        store   list_head
        leave

        affix_overlay reading_testing

; test_reading: drop the reading in hand, unless it is what the affix needs.
test_reading:
        loadb   b5, derived + EARLIER
        ifnone  base_needs, INDICATOR, .marks
        load    base_needs
        xor     derived
        and     =INDICATOR
        nonzero .drop
.marks: load    derived
        and     base_needs
        xor     base_needs
        and     =~INDICATOR
        nonzero .drop
        load    derived + AGREEMENT
        and     base_needs + AGREEMENT
        store   portion
        agreeing
        jumpn   .drop
        load    portion
        xor     base_needs + AGREEMENT
        and     =~SHORT         ; the more marks
        nonzero .drop
        load    derived + FAN
        and     =RARITY
        sub     too_rare
        jumpa   .drop
        load    derived + FAN
        and     =ADDRESS
        store   spelling_at
        add     =1
        peek
        store   base_descriptor
        and     =KIND
        sub     =VERB_KIND + 1
        jumpn   regloss
.drop:  goto    sift_readings.link

; regloss: give the reading in hand its new gloss. Of equals, the last listed was found first.
;   in     spelling_at = its fan; base_descriptor
regloss:
        load    base_descriptor
        and     =OFFSET
        move    scratch
        divide_by 1 << OFFSET_SHIFT
        maddu   scratch
        addm    spelling_at
        storem  base_spelling
        far     compose
        load    derived + FAN
        and     =RARITY
        store   portion
        or      new_gloss
        tob     b5
        load    reading_at
        add     =FAN
        call    poke
        load    best_rarity
        sub     portion
        jumpn   .next
        assign  best_rarity, portion
        assign  best_fan, new_gloss
.next:  load    reading_at
        add     =EARLIER
        store   link_at
        goto    sift_readings.next
