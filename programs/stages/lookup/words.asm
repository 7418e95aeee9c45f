; The first pass of lookup. It finds the common words and phrases, and makes a request for every
; word that the reels may have.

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
        field   looked_up, 0, LAST | BEGINS
        iszero  .take
        sub     =LAST - 1
        leavea
        load    looked_up
        sub     quota
        leavea
        load    requests
        sub     =REQUESTS
        jumpa   .sentence
        add     =REQUESTS - HEAP + SENTENCE_REQUESTS
        leavea
.sentence:
        assign  last_sentence, looked_up
        field   looked_up, 0, LAST
        sub     =1
        leavea                  ; the text is empty
.take:  clear
        store   finding
        assign  at, looked_up
        step_token at
        assign  word_end, at
        field   looked_up, 0, AS_WRITTEN | IS_ROMAN
        xor     =AS_WRITTEN | IS_ROMAN
        iszero  note_word       ; a numeral, whatever word it spells
        loadb   b1, =request + LETTERS
        load    window, b6
        and     =AS_WRITTEN
        iszero  .spell
        loadb   b1, =NOWHERE    ; it may be too long for a request, and needs none
.spell: goto    longest

; note_word: write the finding in the word's first token, and mark the others as inner.
;   in     finding, word_end
note_word:
        load    looked_up
        call    fetch
.token: and     =SHORT - HEADER ; an earlier attempt may have left a finding
        setdu   =1 << 20
        maddu   finding
        write_back
        assign  finding, =INNER
        step_token looked_up
        load    looked_up
        sub     word_end
        jumpa   match_words.word
        load    window, b6
        jump    .token

        lookup_overlay common_words

; longest: find the longest common word or phrase that begins at looked_up.
; The table has an entry for each beginning of a phrase, which says that it may go on.
;   in     finding = 0; word_end = the next token; B1, for `spell`
;   out    finding, word_end; the first token's letters in `request`
longest: assign at, looked_up
        assign  coded, =COMMON_SEED
        far     spell
        subb    b1, =request + LETTERS
        storeb  b1, request + LENGTH
        assign  word_flags, header
.find:  call    find_common
        iszero  .done
        field   entry, 0
        store   entry
        and     =ADDRESS
        iszero  .leads
        assign  finding, entry
        assign  word_end, at
.leads: ifnone  entry, LEADS, .done
        field   at, 0, BEGINS
        nonzero .done
        advance coded, GAP
        loadb   b1, =NOWHERE
        far     spell
        jump    .find
.done:  goto    request_word

        finder  find_common, COMMON_BUCKETS
