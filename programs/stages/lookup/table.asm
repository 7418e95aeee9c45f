; Coded spellings, and the drum's table of common words.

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
        .macro  finder find, buckets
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
