; Coded spellings, and the drum's two tables: of common words, and of endings and enclitics.

; code_letter: coded = (coded + A) × MULTIPLIER, in 39 bits.
        .macro  code_letter
        add     coded
        move    coded
        setdu   =MULTIPLIER
        maddu   coded
        and     =POSITIVE
        store   coded
        .endm

; finder: the routine that looks a coded spelling up, for each overlay that needs it.
;   in     coded
;   out    entry and A = the address of its body, or 0; entry_end
;   time   about 650 beats, nearly all of it two turns of the window
        .macro  finder find, buckets=BUCKETS
find:   enter
        load    coded
        and     =BUCKET
        add     =buckets
        peek
        store   entry_end
        iszero  .none
.try:   advance entry_end, 2
        store   entry
        sub     =2
        call    fetch
        and     =BODY_SIZE
        add     entry
        store   entry_end
        load    window, b6
        xor     coded
        and     =~(BODY_SIZE | BUCKET_ENDS)
        iszero  .found
        load    window, b6
        and     =BUCKET_ENDS
        iszero  .try
.none:  clear
        store   entry
.found: load    entry
        return
        .endm

; code_tail: code the letters of the request in hand, from one place up to another.
;   in     `from` and `to` are long lines
        .macro  code_tail seed, from, to
        assign  coded, =seed
        load    request_line
        add     from
        tob     b1
        loadb   b3, to
        subb    b3, from
        jump    .test
.letter: load   request + LETTERS, b1
        and     =31
        code_letter
        subb    b1, =-1
.test:  subb    b3, one
        jumpq   .letter
        .endm
