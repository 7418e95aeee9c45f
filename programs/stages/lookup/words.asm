; The first pass of lookup. It finds the common words and phrases, and makes a request for every
; word that the reels may have.

common_page = BUFFER + 64       ; page 5
REQUEST_TEXT = 8                ; lines of text for each request, in a dense sentence
SENTENCE_REQUESTS = 256         ; lines; with less room than this, no other sentence is begun

        lookup_overlay matching

; match_words: make words of the tokens from `token` on, up to the first sentence past the quota.
;   out    looked_up, last_sentence, requests, listed; heap, which says if the requests overflowed
match_words:
        assign  heap, text_end
        assign  requests, =REQUESTS
        clear
        store   listed
        assign  looked_up, token
        jump    .sentence
.word:  load    heap
        sub     units_at
        leavea
        field   looked_up, 0
        store   word_flags
        and     =LAST | BEGINS
        iszero  .take
        sub     =LAST - 1
        leavea
        goto    judge_sentence
.sentence:
        assign  last_sentence, looked_up
        peek
        store   word_flags
        and     =LAST
        sub     =1
        leavea                  ; the text is empty
.take:  clear
        store   finding
        assign  at, looked_up
        loadb   b1, =request + LETTERS
        ifnone  word_flags, AS_WRITTEN, .spell
        loadb   b1, =NOWHERE    ; it may be too long for a request, and needs none
        ifany   word_flags, IS_ROMAN, .numeral
.spell: assign  coded, =COMMON_SEED
        goto    longest
.numeral: step_token at         ; whatever word it spells
        assign  word_end, at
        store   next_token

; note_word: write the finding in the word's first token, and mark the others as inner.
;   in     finding, word_end, next_token
note_word:
        load    looked_up
        call    fetch
        and     =SHORT - HEADER ; an earlier attempt may have left a finding
        setdu   =1 << 20
        maddu   finding
        write_back
        assign  looked_up, next_token
        sub     word_end
        jumpa   match_words.word
        assign  finding, =INNER
        step_token next_token
        jump    note_word

        lookup_overlay common_words

; longest: find the longest common word or phrase that begins at looked_up.
; The table has an entry for each beginning of a phrase, which says that it may go on.
; It is read past the window, which stays on the tokens.
;   in     finding = 0; word_flags; at, coded and B1, for `spell`
;   out    finding, word_end, next_token; the first token's letters in `request`
longest: far    spell
        subb    b1, =request + LETTERS
        storeb  b1, request + LENGTH
        assign  word_end, at
        store   next_token
.find:  load    coded
        and     =BUCKET
        add     =COMMON_BUCKETS
        call    read_common
        and     =SHORT
        iszero  .done
        add     =1
        call    read_common
.try:   xor     coded
        and     =~(BODY_SIZE | BUCKET_ENDS)
        iszero  .found
        load    common_page, b2
        and     =BUCKET_ENDS
        subb    b2, =-COMMON_ENTRY
        nonzero .done
        load    common_page, b2
        jump    .try
.found: load    common_page + 2, b2
        store   entry
        and     =ADDRESS
        iszero  .leads
        setb    finding, entry
        assign  word_end, at
.leads: ifnone  entry, LEADS, .done
        field   at, 0, BEGINS
        nonzero .done
        advance coded, GAP
        loadb   b1, =NOWHERE
        far     spell
        jump    .find
.done:  load    finding
        sub     =1
        and     =ANCHORS | LEADS
        nonzero .other
        goto    note_word       ; a common word, and no more
.other: goto    request_word

; read_common: read the page of the table's line in A.
;   out    A = the long line there; "common_page, b2" names it
read_common:
        enter
        store   entry
        and     =63
        tob     b2
        load    entry
        read_page common_page
        load    common_page, b2
        return

        lookup_overlay judging_sentences

; judge_sentence: end the attempt before the sentence at looked_up, if that is past the quota, or if
; its requests or its readings are likely to find no room.
judge_sentence:
        load    looked_up
        sub     quota
        leavea
        load    requests
        sub     =REQUESTS
        jumpa   .heap
        add     =REQUESTS - HEAP + SENTENCE_REQUESTS
        leavea
.heap:
        .if     not BATCH_LINES
        assign  at, text_end
        call    room_left
        jumpa   .take           ; for the whole of the text
        assign  at, looked_up
.token: step_token at
        and     =LAST | BEGINS
        iszero  .token
        call    room_left
        leaven
        .endif
.take:  goto    match_words.sentence

; room_left: A < 0 if the heap is unlikely to hold the readings of the text as far as `at`.
room_left:
        enter
        load    at
        sub     looked_up
        store   .requests
        quotient .requests, REQUEST_TEXT
        add     listed
        store   .requests
        load    units_at
        sub     text_end
        sub     =HEAP_LINES / 16        ; against chance
        move    scratch
        setdu   =ONE_LINE
        madd    scratch
        setdu   request_lines
        msubu   .requests
        return
.requests: .long 0
