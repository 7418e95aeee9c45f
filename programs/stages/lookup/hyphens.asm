; Lets the dictionary judge a hyphen at a line's end.
;
; Reading has made one word of the two parts. If that is not found, the hyphen is put back and the
; batch is looked up again. If a part is not found either, the word is mended for good.

        .if     JOIN_HYPHENS == WEIGH_HYPHENS
        lookup_overlay judging_hyphens

; judge_hyphens: part or mend each such word that has no readings.
;   out    trying, which is not 0 if there was any
;   time   about 130 beats a token
judge_hyphens:
        clear
        store   trying
        load    token
.page:  store   at
        sub     looked_up
        leavea
        load    at
        call    fetch
        jumpn   .header
        sub     =HIDDEN | UNSPELT
        jumpa   .mended
.next:  load    at
        add     =2
        jump    .page
.header: and    =PARTED
        iszero  .next
        field   at, 4 + FINDING, ADDRESS | INNER
        iszero  .mend
        call    judge_first
.mend:  assign  .hyphen, =HIDDEN
        store   .rest
        jump    .write
.mended: call   judge_first
.write: assign  trying, at
        call    fetch
        load    .hyphen
        write_back
        advance at, 2
        call    fetch
        xor     =HIDDEN
        write_back
        advance at, 2
        call    fetch
        load    .rest
        write_back
        assign  .hyphen, =IS_SIGN + TIGHT + CLINGS + PARTED - HEADER
        assign  .rest, =TIGHT + HELD - HEADER
        jump    .next
.hyphen: .long  IS_SIGN + TIGHT + CLINGS + PARTED - HEADER
.rest:  .long   TIGHT + HELD - HEADER

; judge_first: come back only if the token before `at` has no readings.
judge_first:
        enter
        assign  first_request, at
        step_token first_request, -2
        and     =(ADDRESS | INNER) << 20
        nonzero judge_hyphens.next
        return
        .endif
