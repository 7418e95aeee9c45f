; The third pass of lookup, for the words that the reels lack.
;
; Such a word is asked for again without each prefix and suffix that it may have. If that fails too,
; its readings are guessed from its ending. The requests are done with by now, so these programs and
; their rules are read over them, from a reel that is called for only if there is such a word.

; affix_overlay: begin an overlay that comes from that reel.
        .set    affix_track, AFFIX_CODE / 128
        .macro  affix_overlay name
        .overlay name, PROGRAM, 2
        .place  affix_track
        .set    affix_track, affix_track + 1
        .endm

; The index is done with too. Its first track holds one request, and page 5 while the collator has
; the use of that. At other times a spelling is made there, one frame to a line.
ONLY_REQUEST = THUMB_INDEX
PARKING = THUMB_INDEX / 128 | BOTH_HALVES | SECOND << 16
DRAFT_FRAMES = THUMB_INDEX + 64

        .variables stranger_records, sought, GLOBALS    ; its letters are in `stem`
stranger_at: .space 2           ; its token
letter_count: .space 2          ; its letters, less those of its enclitic
its_enclitic: .space 2          ; as in EARLIER, or 0
prefix_rule: .space 2
suffix_rule: .space 2
front:  .space  2               ; the letters that the prefix takes
back:   .space  2               ; and those of the suffix with its ending
effect: .space  EFFECT          ; of the rule in hand
base_needs: .space 4
derived: .space READING

        .variables deriving, by_pass, PAGE
rule_at: .space 2
rule_key: .space 2
matched: .space 2               ; the letters of that rule
list_head: .space 2             ; the word's readings, as in EARLIER
too_rare: .space 2              ; the least rarity that is not wanted
reading_at: .space 2
link_at: .space 2               ; the line that leads to it
best_rarity: .space 2
best_fan: .space 2
new_gloss: .space 2             ; the fan last made
base_descriptor: .space 2
spelling_at: .space 2           ; the next line of a spelling that is being read
spelling_left: .space 2         ; what is left of the line before
draft_end: .space 2

        affix_overlay stranger_finding

; take_strangers: find readings for each token that settle_words has left as sought.
take_strangers:
        assign  stranger_at, token
        load    requests        ; bring_grammar must put back what the reel has covered
        sub     =REQUESTS
        jumpn   next_stranger
        sub     =AFFIXES_END - REQUESTS
        jumpa   next_stranger
        assign  requests, =AFFIXES_END
        jump    next_stranger

; note_stranger: give the token the readings of list_head, and go on to the next.
note_stranger:
        loadb   b5, list_head
        subb    b5, =-(HEADER >> 20)
        load    stranger_at
        add     =FINDING
        call    poke

; next_stranger: find the next such token, and spell it.
;   out    stranger_at, header, stem, letter_count
next_stranger:
        load    heap
        sub     units_at
        jumpa   .done
.page:  load    stranger_at
        call    fetch
.long:  load    window, b6
        and     =SOUGHT << 20   ; no symbol reaches so high
        nonzero .found
        subb    b6, =-2
        jumpnq  .long
        load    held
        add     =64
        store   stranger_at
        sub     looked_up
        jumpn   .page
.done:  goto    look_up.searched
.found: storeb  b6, scratch
        load    scratch
        and     =63
        or      held
        store   stranger_at
        store   at
        sub     looked_up
        jumpa   .done
        loadb   b1, =stem
        far     spell
        clear
        store   letter_count
        subb    b1, =stem
        storeb  b1, letter_count
        goto    strip_enclitic

        affix_overlay rule_finding

; find_rule: find the next rule of a list whose letters begin or end the word, and leave a stem.
; A list has the longest first, so the word's letters are coded once for each length.
;   in     rule_at = the rule before; letter_count, front
;   out    rule_at, or 0 if there is none; rule_key, matched, effect
;   time   about 120 beats for each rule that it passes
find_rule:
        assign  matched, =RULE_LETTERS
.rule:  advance rule_at, RULE
        call    fetch
        store   rule_key
        jumpn   .none
        and     =RULE_LETTERS
        xor     matched
        iszero  .compare
        load    rule_key
        and     =RULE_LETTERS
        store   matched
        load    letter_count
        sub     matched
        tob     b1
        sub     front
        sub     =SHORTEST_STEM
        jumpn   find_rule
        ifnone  rule_key, AT_FRONT, .code
        loadb   b1, =0
.code:  assign  coded, =RULE_SEED
        loadb   b3, matched
        jump    .test
.letter: load   stem, b1
        and     =31
        code_letter
        subb    b1, =-1
.test:  subb    b3, one
        jumpq   .letter
.compare: load  rule_key
        xor     coded
        and     =~RULE_FLAGS
        nonzero .rule
        field   rule_at, ITS_EFFECT
        take    effect, =EFFECT
        leave
.none:  clear
        store   rule_at
        leave

        affix_overlay enclitic_stripping

; strip_enclitic: take off an enclitic that any word may carry. Then try the affixes, unless the
; word is short, or is likely to be a name. A word in capitals is left as it is.
strip_enclitic:
        clear
        store   front
        store   its_enclitic
        store   list_head
        ifany   header, IS_ROMAN, .as_it_is
        field   stranger_at, 2, CAPITALS << SYMBOL_BITS
        xor     =CAPITALS << SYMBOL_BITS        ; its second symbol
        nonzero .strip
.as_it_is: goto note_stranger
.strip: assign  rule_at, =ENCLITIC_RULES - RULE
        far     find_rule
        loadneg rule_at
        jumpa   .judge
        field   rule_at, ITS_READINGS
        store   its_enclitic
        load    letter_count
        sub     matched
        store   letter_count
.judge: ifany   header, TITLE, .guess
        load    letter_count
        sub     =LONGEST_SPLIT + 1
        jumpa   .guess
        add     =LONGEST_SPLIT + 1 - SHORTEST_CAPITALISED_SPLIT
        jumpa   .split
        add     =SHORTEST_CAPITALISED_SPLIT - SHORTEST_SPLIT
        jumpn   .guess
        ifany   header, HAS_CAPITAL, .guess
.split: assign  prefix_rule, =PREFIX_RULES - RULE
        goto    next_prefix
.guess: goto    guess

        affix_overlay affix_trying

; next_prefix, next_suffix: try each suffix under each prefix. Both lists begin with a rule of no
; letters, so that either is also tried alone.
next_prefix:
        clear
        store   front
        assign  rule_at, prefix_rule
        far     find_rule
        assign  prefix_rule, rule_at
        nonzero .found
        goto    guess
.found: setb    front, effect + CUT
        assign  suffix_rule, =SUFFIX_RULES - RULE
next_suffix:
        assign  rule_at, suffix_rule
        far     find_rule
        assign  suffix_rule, rule_at
        iszero  next_prefix
        assign  back, matched
        add     front
        iszero  next_suffix
        goto    ask_again

; derive: make the word's readings from those of its base: by the suffix, and then by the prefix.
;   in     list_head, too_rare
derive: load    back
        iszero  .prefix
        assign  rule_at, suffix_rule
        far     sift_readings
        assign  new_gloss, best_fan
        iszero  next_suffix
        assign  list_head, its_enclitic
        far     list_readings
        assign  too_rare, =RARITY + 1
.prefix: load   front
        iszero  .found
        assign  rule_at, prefix_rule
        far     sift_readings
        load    best_fan
        iszero  next_suffix
.found: goto    note_stranger

        affix_overlay asking

; ask_again: seek the base on its reel. It is what the affixes leave, and then the suffix's ending
; for it. Only a word that has lost nothing at its end may have an enclitic.
;   in     front, back; effect, of the suffix
;   out    list_head, too_rare
;   time   a mount, and the reel as far as the base
ask_again:
        clear
        store   reel
        store   word_length
        store   request + NEXT_REQUEST
        store   request + LATEST
        assign  request + LATEST_PHRASE, =~SHORT        ; a shape that no phrase can beat
        loadb   b1, =0
        loadb   b2, front
        loadb   b3, letter_count
        subb    b3, front
        subb    b3, back
        subb    b3, one
.letter: load   stem, b2
        store   request + LETTERS, b1
        subb    b1, =-1
        subb    b2, =-1
        subb    b3, one
        jumpq   .letter
        load    effect + BASE_ENDING
        and     =SHORT
        store   spelling_left
.ending: load   spelling_left
        and     =31
        store   request + LETTERS, b1
        iszero  .made
        subb    b1, =-1
        shift_down spelling_left, 5
        jump    .ending
.made:  storeb  b1, request + LENGTH
        storeb  b1, word_length
        far     sift_base
        load    back
        or      its_enclitic
        nonzero .seek
        far     find_enclitics

.seek:  assign  trying, =ONLY_REQUEST
        store   first_request
        far     reopen.sought
        close_window
        mag     =PARKING | WRITE
        far     collate
        mag     =PARKING
        load    heap
        sub     units_at
        jumpn   .room
        goto    look_up.searched
.room:  load    request + LATEST
        and     =SHORT
        store   list_head
        load    request + ITS_REEL
        and     =RARITY
        add     =(TOLERANCE << ADDRESS_BITS) + 1
        store   too_rare
        goto    derive

        affix_overlay guessing

; guess: give the word the readings that its longest ending allows, as a name or as another word.
; It is printed as written, unless it loses an enclitic or the rule changes its ending.
guess:  clear
        store   front
        store   list_head
        assign  rule_at, =WORD_RULES - RULE
        ifnone  header, HAS_CAPITAL, .first
        assign  rule_at, =NAME_RULES - RULE
.first: far     find_rule
        load    rule_at
        iszero  .done
        assign  list_head, its_enclitic
.rule:  assign  new_gloss, =SOURCE_FAN
        load    effect + ENGLISH_AFTER
        and     =SHORT
        or      its_enclitic
        iszero  .list
        far     respell
.list:  far     list_readings
        ifnone  rule_key, ANOTHER_RULE, .done
        far     find_rule
        jump    .rule
.done:  goto    note_stranger

; list_readings: put the rule's readings on the heap, at the head of the word's list.
;   in     rule_at, new_gloss, list_head
list_readings:
        field   rule_at, ITS_READINGS
        store   reading_at
.reading:
        load    heap
        add     =READING
        sub     units_at
        jumpa   .full
        load    reading_at
        take    derived, =READING
        loadb   b1, derived + EARLIER
        load    derived + FAN
        or      new_gloss
        store   derived + FAN
        setb    derived + EARLIER, list_head
        assign  list_head, heap
        give    derived, =READING
        advance heap, READING
        advance reading_at, READING
        subb    b1, one
        jumpq   .reading
        leave
.full:  assign  heap, units_at
        leave
