; Makes the list of requests ready for a pass over the reels.

; The passes that call for each request's own reel.
AFTER_CORE = 0
WITHOUT_CORE = 1

        lookup_overlay sorting

; sort_requests: link up the requests that are still open, and give each its reel.
; The list then begins at the first line of the index, and passes through no other.
;   in     reel = CORE_REEL, AFTER_CORE or WITHOUT_CORE
;   out    first_request
sort_requests:
        assign  first_request, =THUMB_INDEX     ; the last one kept
        peek
        store   its_link        ; where that leads
.next:  and     =ADDRESS
        store   trying
        iszero  .done
        ifthumb trying, .thumb
        loadneg reel
        jumpa   .after
        add     =WITHOUT_CORE
        jumpa   .open
        .if     TITLES_ARE_NAMES
        field   trying, ITS_TOKEN, WRITTEN_AS_NAME
        nonzero .open
        .endif
        jump    .keep
.after: field   trying, ITS_TOKEN, SETTLED | ELSEWHERE
        xor     =SETTLED
        nonzero .open
        field   trying, NEXT_REQUEST
        sub     its_link
        jumpa   .pass
        add     its_link        ; those on either side of it share no more letters than it does
        and     =RARITY
        or      =ADDRESS
        store   its_link
        jump    .pass
.open:  far     reopen
.keep:  call    link_on
        assign  first_request, trying
        peek
        store   its_link
.pass:  field   trying, NEXT_REQUEST
        jump    .next
.thumb: load    trying
        call    fetch
.line:  and     =SHORT          ; most lines of the index lead only to the next
        store   trying
        xor     =THUMB_INDEX
        sub     =THUMBS
        jumpa   .linked
        subb    b6, =-1
        load    window, b6
        jumpnq  .line
.linked: load   trying
        jump    .next
.done:  assign  its_link, =ADDRESS      ; the last shares nothing with what follows
        call    link_on
        goto    begin_list

; link_on: make the last request kept lead to `trying`, if it does not already.
link_on: enter
        load    its_link
        xor     trying
        and     =ADDRESS
        sub     =1
        if_negative
        return
        add     =1
        xor     its_link
        tob     b5
        load    first_request
        call    poke
        return

        lookup_overlay reopening

; reopen: make the request ready for its own reel, which has every stem that can begin its word.
; Whatever the core reel gave it is forgotten. But where a word written as a name can be nothing
; rare, the core reel has all that it needs or else a signpost, and it is made ready for that.
;   in     trying
reopen: field   trying, LENGTH, 31
        store   word_length
        add     =LETTERS + 2
        and     =-2
        tob     b4
        load    trying
        loadb   b5, =request
        call    get
        clear
        store   request + LATEST_PHRASE
        load    request + FOUND
        xor     =IS_COMMON
        and     =SHORT
        iszero  .sought
        zero    request + LATEST
        zero    request + FOUND
        far     find_enclitics
.sought:
        .if     TITLES_ARE_NAMES
        unless  reel, CORE_REEL, .own
        raise   request + ITS_TOKEN, SETTLED
        jump    scan_block.done
        .endif
.own:   goto    find_reel

        lookup_overlay directing

; find_reel: give the request the last reel whose key does not come after its word, and save it.
; The block of the directory is found by halving.
;   in     request, trying; word_length = its letters
find_reel:
        setdu   =32             ; the first letters, as one number
        loadb   b1, =-KEY_LETTERS
        loadb   b2, word_length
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

        assign  entry, =DIRECTORY
        assign  entry_end, =DIRECTORY_STEP
.halve: add     entry
        sub     =DIRECTORY + DIRECTORY_LINES
        jumpa   .below
        add     =DIRECTORY + DIRECTORY_LINES
        store   reel_key
        call    fetch
        sub     coded
        nonzero .below
        assign  entry, reel_key
.below: quotient entry_end, 2
        store   entry_end
        sub     =KEYS_BLOCK
        jumpn   .block
        load    entry_end
        jump    .halve

.block: quotient entry, KEYS_BLOCK
        store   scratch
        loadneg scratch
        add     entry
        add     =FIRST_STEM_REEL - 1 - DIRECTORY / KEYS_BLOCK * (KEYS_BLOCK - 1)
        tob     b1
        load    entry
        call    fetch
        store   reel_key
        goto    scan_block

        .overlay reopening

; scan_block: go on through the block's keys, each of which keeps some letters of the one before.
;   in     coded; reel_key, at B6 in the window; B1 = the reel before that key's
scan_block:
        loadb   b2, =KEYS_BLOCK - 2
.key:   subb    b1, =-1
        subb    b2, one
        jumpnq  .found
        subb    b6, =-1
        load    window + 1, b6
        and     =SHORT
        move    scratch
        divide_by 1 << ADDRESS_BITS
        maddu   scratch
        storem  scratch
        loadb   b3, scratch
        setdu   .places, b3
        clear
        msubu   =1 << 5 * FRESH_LETTERS
        and     reel_key
        store   reel_key
        load    window + 1, b6
        and     =ADDRESS
        move    scratch
        load    reel_key
        maddu   scratch
        store   reel_key
        sub     coded
        iszero  .key
.found: storeb  b1, request + ITS_REEL
.done:  load    trying
        give    request, =LETTERS
        leave

        .align  2
.places:                        ; the value of the last fresh letter, by the letters kept
        .repeat KEY_LETTERS - FRESH_LETTERS + 1, n
        .long   1 << 5 * (KEY_LETTERS - FRESH_LETTERS - n)
        .endr

        .overlay sifting_tails  ; which has room to spare

; begin_list: first_request = the first that is open. The collator reads them past the window.
begin_list:
        load    =THUMB_INDEX
        peek    ADDRESS
        store   first_request
        close_window
        leave
