; The list of requests: it is made in alphabetical order, and sorted into reels.
;
; The list runs through THUMBS lines of the table THUMB_INDEX, each of which leads to the requests
; that begin with its letters, and the last of those to the next. So a new request has only a few
; others to pass. Lines of the index are told from requests by their lower addresses.

        lookup_overlay requesting

; request_word: list the word, unless it is common and anchors no phrase, or cannot be on a reel.
;   in     finding, word_flags; its letters and their number in `request`
;   out    finding
request_word:
        loadb   b1, =IS_COMMON
        loadb   b2, =SETTLED
        ifany   finding, ANCHORS, .list
        load    finding
        and     =ADDRESS
        store   finding
        nonzero .done
        ifany   word_flags, IS_SIGN | IS_NUMBER | IS_FOREIGN, .done
        loadb   b1, request + LENGTH
        subb    b1, =MOST_LETTERS + 1
        jumpq   .done
        loadb   b1, =0
        loadb   b2, =0
.list:  ifnone  word_flags, TITLE, .capital
        subb    b2, =-WRITTEN_AS_NAME
.capital: ifnone word_flags, HAS_CAPITAL, .fill
        subb    b2, =-CAPITALISED
.fill:  load    finding
        and     =ADDRESS
        move    request + LATEST
        store   request + COMMONEST
        store   request + LATEST_PHRASE
        storeb  b1, request + FOUND
        loadneg looked_up
        store   scratch
        subb    b2, scratch
        storeb  b2, request + ITS_TOKEN
        setb    request + ENDS, one

        load    request + LENGTH        ; its lines, made even
        add     =LETTERS + 2
        and     =62
        store   entry_end
        load    requests
        or      =-64
        add     entry_end
        sub     =1
        jumpn   .fits
        load    requests        ; what is left of the page is too little
        or      =63
        add     =1
        store   requests
.fits:  load    requests
        add     entry_end
        sub     =ADDRESS
        jumpa   .full
        goto    insert_request
.full:  assign  heap, units_at
.done:  goto    note_word

        lookup_overlay inserting

; insert_request: write the request, and link it in after those whose words do not come later.
;   in     request; requests = its address, entry_end = its lines
;   time   about 450 beats for each request that it passes
insert_request:
        load    request + LETTERS + 1
        and     =31
        store   after
        quotient after, 8       ; the second letter's top two bits
        store   after
        load    request + LETTERS
        and     =31
        move    before
        setdu   =4
        maddu   before
        add     after
        add     =THUMB_INDEX
        store   before
        peek
.pass:  store   after
        sub     =REQUESTS
        jumpn   .here           ; the next line of the index, or the end
        load    after
        call    fetch
        and     =SHORT
        store   .onward
        loadb   b1, =0
.letter: load   window + LETTERS, b6
        and     =31
        store   scratch
        iszero  .on
        load    request + LETTERS, b1
        and     =31
        sub     scratch
        jumpn   .here
        subb    b1, =-1
        subb    b6, =-1
        iszero  .letter
.on:    assign  before, after
        load    .onward
        jump    .pass

.here:  setb    request + NEXT_REQUEST, after
        loadb   b5, requests
        load    before
        call    poke
        load    requests
        give    request, entry_end
        advance listed, 1
        load    requests
        or      =SOUGHT
        store   finding
        load    requests
        add     entry_end
        store   requests
        goto    note_word
.onward: .long  0

        lookup_overlay sorting

; search_reels: find the readings of the requests, and give them to their tokens.
; The core reel settles most words, and pays when it saves more mounts than it takes time to read.
search_reels:
        load    listed
        sub     =CORE_PAYS
        store   reel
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
        when    reel, CORE_REEL, .after
        far     settle_words
.done:  goto    look_up.searched
.after: zero    reel
        jump    .rest

; sort_requests: link up the requests that are still open, and give each its reel.
; The list then begins at the first line of the index, and passes through no other.
;   in     reel = CORE_REEL for that reel; 0 after it; or negative if it is not read
;   out    first_request
sort_requests:
        assign  first_request, =THUMB_INDEX     ; the last one kept
        peek
.next:  store   trying
        iszero  .done
        sub     =REQUESTS - 1
        jumpa   .request
        field   trying, NEXT_REQUEST
        jump    .next
.request: load  trying
        take    request, =LETTERS
        load    reel
        jumpn   .open
        nonzero .core
        ifany   request + ITS_TOKEN, SETTLED, .pass
.open:  far     reopen
        jump    .keep
.core:  setb    request + ITS_REEL, reel
.keep:  load    trying
        give    request, =LETTERS
        loadb   b5, trying
        load    first_request
        call    poke
        assign  first_request, trying
.pass:  load    request + NEXT_REQUEST
        and     =SHORT
        jump    .next
.done:  goto    close_list

        lookup_overlay reopening

; reopen: make the request ready for its own reel, which has every stem that can begin its word.
; Whatever the core reel gave it is forgotten.
;   in     trying, and its head in `request`
reopen: field   trying, LENGTH
        store   stem_length
        add     =2
        and     =-2
        tob     b4
        load    trying
        add     =LETTERS
        loadb   b5, =request + LETTERS
        call    get
        clear
        store   request + LATEST_PHRASE
        load    request + FOUND
        xor     =IS_COMMON
        and     =SHORT
        iszero  .key
        zero    request + LATEST
        zero    request + FOUND
        far     find_enclitics

.key:   setdu   =32             ; the first letters, as one number
        loadb   b1, =-KEY_LETTERS
        loadb   b2, stem_length
        clear
        store   coded
.letter: load   request + LETTERS + KEY_LETTERS, b1
        and     =31
        subb    b2, one
        if_spent
        clear                   ; the word is shorter
        maddu   coded
        store   coded
        subb    b1, =-1
        jumpnq  .letter

        assign  entry, =0       ; the directory has the key at which each reel begins
        assign  entry_end, =DIRECTORY_STEP
.halve: load    entry
        add     entry_end
        sub     =DIRECTORY_LINES
        jumpa   .below
        add     =DIRECTORY_LINES + DIRECTORY
        call    fetch
        sub     coded
        nonzero .below
        load    entry_end
        join    entry
.below: quotient entry_end, 2
        store   entry_end
        sub     =2
        jumpa   .halve
        quotient entry, 2
        add     =FIRST_STEM_REEL
        tob     b1
        storeb  b1, request + ITS_REEL
        leave

        lookup_overlay enclitics

; find_enclitics: note each place at which an enclitic could begin.
;   in     request; stem_length = its letters
find_enclitics:
        zero    request_line
        assign  host, stem_length
        assign  alike, =1       ; the bit for the letters left over
.tail:  load2   alike
        store   alike
        sub     =2 << LONGEST_ENCLITIC
        leavea
        advance host, -1
        sub     =1
        leaven
        code_tail ENCLITIC_SEED, host, stem_length
        call    find_enclitic
        iszero  .tail
        load    alike
        join    request + ENDS
        jump    .tail

        finder  find_enclitic

; close_list: end the list of open requests.
close_list:
        loadb   b5, =0
        load    first_request
        call    poke
        load    =THUMB_INDEX
        peek
        store   first_request
        close_window
        leave
