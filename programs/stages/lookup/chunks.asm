; Splits a word into stem, ending and enclitic, and removes the puns.

        lookup_overlay splitting

; split: try the record's stem on the request in hand, whole and then without each enclitic that
; it may have. A reading that leaves fewer letters over beats any that leaves more.
;   in     B2 = the request's line; alike
split:  .repeat LETTERS / 2, n
        load    request + 2 * n, b2
        store   sought + 2 * n
        .endr
        load    sought + LENGTH
        and     =31
        store   host
        clear
        store   needs
        store   needs + 2
        setb    bit, one

; split_ending: if what lies between the stem and `host` is an ending, meet the two.
split_ending:
        load    host
        sub     alike
        sub     =LONGEST_ENDING + 1
        jumpa   .shorter
        code_tail ENDING_SEED, alike, host
        call    find_ending
        iszero  .shorter
        goto    read_uses
.shorter: ifnone sought + ENDS, SHORT - 1, .done
        goto    split_enclitic
.done:  leave

        finder  find_ending

        lookup_overlay tails

; split_enclitic: shorten the host to the next place at which an enclitic may begin.
;   out    host; needs, with the enclitic's words in its second long line
split_enclitic:
        ifany   heading, IS_PHRASE, .done
.shorter: advance host, -1
        sub     alike
        leaven
        load2   bit
        tob     b1
        storeb  b1, bit
        load    scratch
        and     sought + ENDS
        and     =SHORT
        nonzero .find
        loadb   b2, sought + ENDS
        subb    b2, bit
        jumpq   .shorter
.done:  leave
.find:  load    sought + LENGTH
        and     =31             ; without the mark that a phrase may have left
        store   ending_at
        code_tail ENCLITIC_SEED, host, ending_at
        call    find_tail
        take    needs, =4
        goto    split_ending

        finder  find_tail

; mark_surroundings: A = the mark of the shape in hand, and of the coded spelling in A.
        .macro  mark_surroundings
        and     =MARK_OF_CODE
        setdu   =32
        maddu   shape
        .endm

        lookup_overlay using

; read_uses: read the record's uses from the reel, unless an earlier word needed them. For a
; phrase, go on only if the word stands among the other tokens.
read_uses:
        ifany   heading, IS_PHRASE, .wanted
        loadb   b1, host
        subb    b1, sought + FOUND
        if_spent
        leave                   ; the word has readings that leave fewer letters over
.wanted: load   uses
        jumpn   .read_already
        nonzero .read_already
        .if     TITLES_ARE_NAMES
        loadb   b1, frames_left
        subb    b1, =A_FRAME
        jumpnq  follow_signpost
        .endif
        loadb   b1, =0
.use:   loadb   b4, =3
        call    read_field
        addm    =1              ; so that it is not 0
        storem  uses, b1
        subb    b1, =-2
        jumpn   .use            ; ANOTHER_USE is its sign
.read_already:
        ifany   heading, IS_PHRASE, .phrase
        goto    meet
.phrase: goto   match_phrase

; follow_signpost: the record is a bare stem, whose entry is not on the core reel. A word written as
; a name is taken to need no other reel, so it must be told that it does.
        .if     TITLES_ARE_NAMES
follow_signpost:
        ifnone  sought + ITS_TOKEN, WRITTEN_AS_NAME, .done
        loadb   b2, request_line
        load    request + ITS_TOKEN - 1, b2
        or      =ELSEWHERE << 20
        store   request + ITS_TOKEN - 1, b2
        store   sought + ITS_TOKEN - 1
        write_page request_page
.done:  leave
        .endif

; read_surroundings: read a phrase's shape, and the coded spelling of its other tokens.
read_surroundings:
        loadb   b4, =0
        call    read_field
        storem  shape
        quotient shape, 1 << 30
        store   shape
        loadb   b4, =6
        call    read_field
        storem  context_code
        load    context_code
        mark_surroundings
        store   surroundings
        leave

; read_field: the top of M = B4 + 2 frames of the record, the first lowest.
read_field:
        enter
        divide_by 32
        loadb   b3, frames_left
        clear
.frame: mag     =READ_FRAME
        movem   scratch
        maddu   scratch
        subb    b3, =A_FRAME
        subb    b4, one
        jumpq   .frame
        mag     =READ_FRAME
        subb    b3, =A_FRAME
        storeb  b3, frames_left
        return

        lookup_overlay puns

; meet: meet each use of the stem with each use of the ending. A pun is a pair of which the ending
; refuses a trait of the stem, or whose agreements have nothing in common.
;   in     entry, entry_end: the ending's uses
meet:   assign  use_at, =0
.use:   loadb   b1, use_at
        load    uses + 1, b1
        and     =(MOST_PARADIGMS - 1) * MOST_KINDS
        store   use + 4
        quotient use + 4, MOST_KINDS / 2
        add     =PARADIGMS
        call    fetch
        store   use + 4
        clear
        store   use             ; its kind is fetched when an ending accepts its traits
        assign  ending_at, entry
.ending: call   fetch
        and     use + 4
        nonzero .pun
        load    ending_at
        add     =ENDING_AGREEMENT
        call    fetch
        store   new + FAN       ; with the ending's last line above it
        load    use
        nonzero .kind
        loadb   b1, use_at
        load    uses + 1, b1
        and     =MOST_KINDS - 1
        move    scratch
        setdu   =4
        maddu   scratch
        add     =KINDS
        take    use, =4
.kind:  load    new + FAN
        and     use + AGREEMENT
        tob     b1
        agreeing
        jumpn   .pun
        far     combine
.pun:   advance ending_at, ENDING_USE
        sub     entry_end
        jumpa   .next
        load    ending_at
        jump    .ending
.next:  loadb   b1, use_at
        advance use_at, 2
        load    uses, b1
        jumpn   .use
        ifnone  sought + ENDS, SHORT - 1, .done
        goto    split_enclitic
.done:  leave
