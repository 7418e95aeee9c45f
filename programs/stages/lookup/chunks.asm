; Splits a word into stem, ending and enclitic, and removes the puns.

        .overlay splitting, PROGRAM, 2

; split: try the stem in hand on a word, whole and then without each enclitic that it may have.
; A reading that leaves fewer letters over beats any that leaves more.
;   in     B1 = the word's address
split:  storeb  b1, use
        load    use
        and     =ADDRESS
        store   use
        xor     owner
        iszero  .held
        assign  owner, use
        take    record, =WORD
        loadb   b1, record + TOKEN
        far     spell
.held:  load    checked
        and     =31
        store   letters
        add     letters
        store   letters
        sub     =15
        skipa   [one]
        jump    .fits           ; the key has said as much
        add     =14
        sub     length
        leavea
        assign  coded, =STEM_SEED
        loadb   b1, =0
        loadb   b2, letters
        far     code_spelling
        load    coded
        xor     checked
        and     =-32
        sub     =1
        leavea
.fits:  assign  host, length
        clear
        store   needs
        store   clitic
        assign  bit, =1
        goto    split_ending

        .overlay tails, PROGRAM, 2

split_ending:
        load    record + FOUND
        and     =SHORT
        sub     host
        sub     =1
        leavea
        load    host
        sub     letters
        sub     =2 * LONGEST_ENDING + 1
        jumpa   .shorter
        find_tail ENDING_SEED, letters, host
        loadneg entry
        jumpa   .shorter
        far     meet
.shorter:
        advance host, -2
        sub     letters
        skipa   [one]
        leave
        load2   bit
        store   bit
        sub     record + ENDS
        sub     =1
        leavea
        load    bit
        and     record + ENDS
        iszero  .shorter
        find_tail ENCLITIC_SEED, host, length
        assign  clitic, entry
        call    fetch
        store   needs
        jump    split_ending

        .overlay puns, PROGRAM, 2

; meet: meet each use of the stem with each use of the ending.
; An ending's use is a long line of the traits that it refuses, its agreement, and a line like a
; reading's last, which points to its marks instead of to a fan.
;   in     entry, size: the ending's uses
meet:   load    entry
        add     size
        store   size
        assign  use, uses
.stem:  take    stem, =6
        assign  coded, entry
.ending: call   fetch
        and     stem + 4
        nonzero .pun
        load    coded
        add     =AGREEMENT
        call    fetch
        store   new + AGREEMENT
        and     stem + AGREEMENT
        tob     b1
        agreeing
        skipa   [one]
        jump    .pun
        storeb  b1, new + AGREEMENT
        far     combine
.pun:   advance coded, 4
        sub     size
        jumpa   .next
        load    coded
        jump    .ending
.next:  advance use, 6
        sub     uses_end
        leavea
        load    use
        jump    .stem
