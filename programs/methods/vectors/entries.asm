; Finds a word in the source thesaurus, which is on reels.
;
; The dictionary has no lemmas, so a word is known by its first letter and its fan, coded together
; as a key. A record is a key, the number of lines in its terms, and the terms. Records are
; in the order of their keys. ENTRIES gives the reel for each value of a key's top eight bits,
; counting from 1, or 0 if no key has them.

entry_key = product

        .overlay entry_keys, PROGRAM, 2

; read_entry: bring the subject's terms to the drum.
;   out    terms_end, which is TERMS if the thesaurus lacks the word
read_entry:
        assign  terms_end, =TERMS
        field   subject, TOKEN, ADDRESS
        store   .at
        loadneg .at
        leavea                  ; an enclitic, or a silent stop
        field   .at, 2, SYMBOL
        store   entry_key
        sub     =CAPITALS
        if_negative
        skip    [one]
        store   entry_key

        field   subject, READINGS + FAN, ADDRESS
        store   .at
        peek
        store   .last
        nonzero .last_gloss
        field   .at, 1          ; with no codes, the first spelling follows the last descriptor
        call    offset_of
        sub     =1
        store   .last
.last_gloss:
        load    .at
        add     .last
        peek
        call    offset_of
        add     .at
        store   .last

.line:  field   .at, 0
        store   .frames
        add     entry_key
        move    entry_key
        setdu   =MULTIPLIER
        maddu   entry_key
        and     =POSITIVE
        store   entry_key
        advance .at, 1
        load    .last
        sub     .at
        jumpa   .line
        ifany   .frames, 31 << 15, .line        ; a blank ends the last spelling
        goto    search_reel
.at:    .long   0
.last:  .long   0               ; the last descriptor's offset, and then its spelling's address
.frames: .long  0

; offset_of: A = the offset of the spelling, from the descriptor in A.
offset_of:
        enter
        and     =OFFSET
        move    scratch
        divide_by 64
        maddu   scratch
        swap
        return

        .overlay entry_reels, PROGRAM, 2

; search_reel: read the key's reel until it reaches the key or passes it.
search_reel:
        clear
        setdu   =1 << 9
        maddu   entry_key
        storem  .key
        field   .key, ENTRIES
        sub     =1
        leaven
        add     =FIRST_REEL
        tob     b1
        stopl
.record: call   .read
        store   .key
        load    entry_key
        sub     .key
        leaven
        call    .read
        add     =TERMS
        store   .end
        each_term
.long:  call    .read
        store   term
        load    entry_key
        xor     .key
        nonzero .pass
        load    term_at
        give    term, =2
.pass:  advance term_at, 2
        xor     .end
        nonzero .long
        load    entry_key
        xor     .key
        nonzero .record
        assign  terms_end, .end
        leave

.read:  enter
        divide_by 32
        read_long
        movem   scratch
        load    scratch
        return
.key:   .long   0
.end:   .long   0
