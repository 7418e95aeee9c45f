; The second pass of lookup. It searches the reels, and gives the tokens what was found.

BATCH_TEXT_BITS = 11            ; a batch's text has about 2^11 lines

; finding_writer: the routine that writes B5 as the finding of the token `at`.
        .macro  finding_writer name
name:   enter
        subb    b5, =-(HEADER >> 20)
        load    at
        add     =FINDING
        call    poke
        return
        .endm

        lookup_overlay settling

; settle_words: give each token that was sought the readings of its request.
; Its phrase is taken instead, unless that would overlap the one before. A token with neither is
; left as sought, with no address, if an affix or a guess may yet give it readings.
;   out    unfound = 0 if no token is left so
settle_words:
        clear
        store   unfound
        assign  at, token
        store   first_request   ; where the last phrase ended
.token: load    at
        sub     looked_up
        leavea
        field   at, FINDING, SOUGHT | ADDRESS
        sub     =SOUGHT
        jumpn   .next
        and     =ADDRESS
        store   trying
        and     =63
        tob     b2
        load    trying
        read_page request       ; past the window, which stays on the tokens
        .repeat LETTERS / 2, n
        load    request + 2 * n, b2
        store   sought + 2 * n
        .endr
        load    sought + LATEST
        and     =ADDRESS
        tob     b5
        iszero  .stranger
        ifnone  sought + ITS_TOKEN, WRITTEN_AS_NAME, .note
        load    sought + FOUND  ; a name has no enclitic, and is no common word
        xor     sought + LENGTH
        and     =31
        nonzero .note
        subb    b5, =-NAME_TOO
        jump    .note
.stranger:
        .if     HAS_RULES
        .if     not GUESSES_NAMES
        ifany   sought + ITS_TOKEN, WRITTEN_AS_NAME, .note
        .endif
        loadb   b5, =SOUGHT
        storeb  b5, unfound
        .endif
.note:  call    note_finding
        ifnone  sought + SHAPE, SHORT, .next
        far     take_phrase
        jump    .token
.next:  step_token at
        jump    .token

        finding_writer note_finding

        .overlay noting         ; which has room to spare

; search_reels: find the readings of the requests, and give them to their tokens.
; The core reel settles most words, and pays when it saves more mounts than it takes time to read.
search_reels:
        assign  reel, =WITHOUT_CORE
        setb    unpassed, listed
        load    listed
        sub     =CORE_PAYS
        jumpn   .rest
        assign  reel, =CORE_REEL
.rest:  load    heap
        sub     units_at
        jumpa   .done
        far     sort_requests
        far     collate
        load    heap
        sub     units_at
        jumpa   .done
        unless  reel, CORE_REEL, .settle
        assign  reel, =AFTER_CORE
        jump    .rest
.settle: far    settle_words
        goto    end_search
.done:  goto    look_up.searched

        lookup_overlay phrase_taking

; take_phrase: make one word of the phrase whose anchor is `at`, and move on past it.
take_phrase:
        assign  trying, at
        load    sought + SHAPE
        and     =31
        tob     b3
.back:  subb    b3, one
        jumpnq  .first
        step_token trying, -2
        jump    .back
.first: load    trying
        sub     first_request
        jumpa   .take
        step_token at
        leave
.take:  assign  at, trying
        loadb   b3, sought + SHAPE
        loadb   b5, sought + LATEST_PHRASE
.token: call    note_phrase
        step_token at
        loadb   b5, =INNER
        subb    b3, =32
        jumpq   .token
        assign  first_request, at
        leave

        finding_writer note_phrase

; end_search: look the batch up again if a broken word has changed. Otherwise try the affixes.
end_search:
        .if     JOIN_HYPHENS == WEIGH_HYPHENS
        load    =drum(has_mended)
        peek
        iszero  .strangers
        far     judge_hyphens
        loadneg trying
        jumpa   .strangers
        goto    look_up.again
        .endif
.strangers:
        loadneg unfound
        jumpa   .done
        far     bring_affixes
        goto    take_strangers
.done:  goto    look_up.searched

        .overlay fans_paid      ; which has room to spare

; watch_heap: if the core reel's readings are filling the heap too fast, leave the last sentences to
; the next batch. That costs far less than reading the reel again. Up to half the text may go.
;   out    looked_up, unpassed
watch_heap:
        load    =drum(lines_each)
        call    fetch
        store   .each
.judge: loadb   b1, unpassed
        storeb  b1, .words
        subb    b1, =ONE_LINE / 16
        if_spent
        leave                   ; too few are left to make a difference
        load    units_at
        sub     heap
        sub     =HEAP_LINES / 16        ; for the other reels, which bring an eighth of the readings
        move    scratch
        setdu   =ONE_LINE * 8 / 7
        madd    scratch
        setdu   .words
        msubu   .each
        leavea
        assign  at, looked_up
.back:  step_token at, -2
        and     =BEGINS
        iszero  .back
        load2   at
        sub     text_end
        sub     =HEAP
        leaven
        setdu   .words
        load    =1 << BATCH_TEXT_BITS - 1
        maddu   looked_up
        msubu   at
        store   .words
        shift_down .words, BATCH_TEXT_BITS      ; the sentence's share of the requests
        loadb   b1, unpassed
        subb    b1, .words
        storeb  b1, unpassed
        assign  looked_up, at
        jump    .judge
.each:  .long   0
.words: .long   0
