; The first pass of lookup. Common words and phrases are found on the drum at once. Every other
; word is given room for its readings, and its key joins a sorted list to collate with the reels.

NO_KEY  = 1 << 38

        .overlay matching, PROGRAM, 2

; match_words: make words of the tokens from cursor on.
; It stops at a sentence's end once it has its quota, and anywhere at twice that.
;   out    words; token = the first not taken; heap, which may have passed its limit
match_words:
        assign  heap, text_end
        assign  token, cursor
        assign  keys_end, =KEYS + 4
        load    =KEYS
        call    fetch
        load    =NO_KEY
        store   window, b6
        dirty
        clear
        store   words
        store   spelled
        store   length
.word:  assign  words_end, heap
        sub     =HEAP_LIMIT
        leavea
        field   token, 0, LAST | BEGINS
        store   scratch
        sub     =LAST
        leavea
        loadneg words
        jumpa   .take
        load    words
        sub     quota
        skipa   [one]
        jump    .take
        sub     quota
        leavea
        loadneg scratch
        skipa   [one]
        leave
.take:  far     longest
        assign  owner, heap
        add     size
        add     =READINGS
        store   heap
        tob     b1
        storeb  b1, record + NEXT
        zero    record + ENCLITIC
        load    owner
        give    record, =WORD
        advance words, 1
        jump    .word

; goes_on: A = 0 if the token at beyond is the rest of a word that was too long for one.
        .macro  goes_on
        field   beyond, 0, BEGINS | CLINGS | IS_SIGN
        xor     =CLINGS
        .endm

; long_word: finish longest for a word of several tokens, which is not looked up.
long_word:
        loadb   b1, token
        far     spell
        assign  token, beyond
        goes_on
        iszero  long_word
        setb    record + AFTER, token
        assign  size, =READING
        leave

        .overlay phrases, PROGRAM, 2

; longest: start the word at token, as the longest common phrase if there is one.
; The table has an empty entry for each beginning of a phrase.
;   out    record; size = the room that its readings need; token = the one after
longest: setb   record + TOKEN, token
        clear
        store   record + USED
        store   record + ENDS
        assign  coded, =COMMON_SEED
        loadb   b1, token
        far     spell
        assign  token, beyond
        goes_on
        nonzero .more
        goto    long_word
.more:  loadb   b1, =0
        loadb   b2, length
        far     find
        loadneg entry
        jumpa   .done
        loadneg size
        jumpa   .longer
        assign  token, beyond
        setb    record + USED, size
        storeb  b6, record + FOUND
        load    entry
        take    record + READINGS, size
.longer: field  beyond, 0, BEGINS
        nonzero .done
        advance coded, GAP
        loadb   b1, beyond
        far     spell
        jump    .more
.done:  setb    record + AFTER, token
        load    record + USED
        and     =SHORT
        store   size
        sub     =1
        leavea
        assign  size, =READING  ; enough for a stranger
        loadb   b1, record + TOKEN
        far     spell
        load    length
        sub     =2 * MOST_LETTERS + 1
        leavea
        load    header
        and     =IS_SIGN | IS_NUMBER | IS_FOREIGN
        sub     =1
        leavea
        goto    list_word

; exchange: swap a long line with one in the window.
        .macro  exchange line, cell
        loadu   cell, b6
        addm    line
        store   line
        storem  cell, b6
        .endm

        .overlay keying, PROGRAM, 2

; list_word: note where an enclitic could begin, and put the word's key in its place in the list.
; A key is the first seven letters, doubled, plus one.
list_word:
        assign  bit, =1
        store   record + ENDS
        assign  host, length
.tail:  load2   bit
        store   bit
        sub     =2 << LONGEST_ENCLITIC
        jumpa   .key
        advance host, -2
        iszero  .key
        find_tail ENCLITIC_SEED, host, length
        loadneg entry
        jumpa   .tail
        load    record + ENDS
        or      bit
        store   record + ENDS
        jump    .tail

.key:   setdu   =32
        loadb   b1, =-14
        loadb   b2, length
        clear
.letter: move   key
        maddu   key
        subb    b2, =2
        skipq   [one]
        skip    [one]
        add     spelling + 14, b1
        subb    b1, =-2
        skipq   [one]
        jump    .letter
        store   key
        load2   key
        add     =1
        store   key
        assign  other, heap
        assign  size, =WORD - READINGS

        assign  place, =KEYS    ; carry the greater of each two to the end
.cell:  call    fetch
        sub     key
        jumpa   .change
        load    place
        sub     keys_end
        skipa   [one]
        jump    .next
.change: exchange key, window
        exchange other, window + 2
        dirty
.next:  load    place
        sub     keys_end
        jumpa   .done
        advance place, 4
        jump    .cell
.done:  advance keys_end, 4
        leave
