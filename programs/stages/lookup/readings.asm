; Makes the readings of a stem and an ending, and puts those that may be wanted on the heap.

; save_request: put the head of the request in hand back on the drum.
        .macro  save_request
        loadb   b2, request_line
        .repeat LETTERS / 2, n
        load    sought + 2 * n
        store   request + 2 * n, b2
        .endr
        write_page request_page
        .endm

        lookup_overlay combining

; combine: make the reading of a stem and an ending that have met, if they agree.
;   in     use, ending_use; B2 = use_at
;   out    new, with its rarity but no fan
combine: load   ending_use + 1
        and     use + AGREEMENT
        tob     b1
        agreeing
        leaven
        loadb   b6, =NOWHERE - window   ; an ending with no marks needs no turn of the window
        load    ending_use
        and     =ITS_MARKS
        store   scratch
        iszero  .ending
        quotient scratch, 1 << ITS_MARKS_SHIFT - 2
        add     =ENDING_MARKS
        call    fetch
.ending: load   window, b6
        store   new
        and     =INDICATOR
        iszero  .marks
        load    use             ; the ending's indicator replaces the stem's
        and     =~INDICATOR
        skip    [one]
.marks: load    use
        join    new
        and     needs
        xor     needs
        sub     =1
        leavea                  ; it cannot carry the enclitic
        load    window + 2, b6
        or      use + AGREEMENT
        store   new + AGREEMENT
        storeb  b1, new + AGREEMENT
        .if     HAS_MORE_MARKS
        and     needs + 2
        xor     needs + 2
        and     =~SHORT
        sub     =1
        leavea
        .endif

        divide_by 1 << USE_RARITY_SHIFT - ADDRESS_BITS
        clear
        maddu   uses, b2
        swap
        and     =RARITY
        store   stem_rarity
        add     ending_use
        and     =RARITY
        tob     b1
        ifany   new, PROPER, .name
        ifany   sought + ITS_TOKEN, WRITTEN_AS_NAME, .unlikely
        jump    .rank
.name:  ifany   sought + ITS_TOKEN, CAPITALISED, .rank
.unlikely: subb b1, =-(CASE_PENALTY << ADDRESS_BITS)
.rank:  storeb  b1, new + FAN
        zero    new + EARLIER
        ifany   heading, IS_PHRASE, .phrase
        .if     TITLES_ARE_NAMES
        ifnone  sought + ITS_TOKEN, WRITTEN_AS_NAME, .admit
        load    =CORE_RARITY << ADDRESS_BITS
        sub     stem_rarity
        jumpa   .admit
        ifany   use, PROPER, .admit
        leave                   ; a rare word is no match for a name
        .endif
.admit: goto    admit
.phrase: goto   admit_phrase

        lookup_overlay admitting

; admit: add the new reading to the word's, unless it is too much rarer than one of them.
; Readings are put in order only when their sentence is reached.
;   in     new, host, needs
admit:  load    sought + ITS_TOKEN
        and     =ADDRESS
        sub     looked_up
        jumpn   .wanted
        goto    abandon
.wanted: loadb  b1, sought + FOUND
        subb    b1, host
        jumpq   .alike
        setb    sought + FOUND, host    ; the readings that left more letters over are forgotten
        setb    sought + LATEST, needs + ENCLITIC_WORDS
        jump    .commonest
.alike: load    sought + ITS_REEL
        and     =RARITY
        sub     new + FAN
        jumpa   .commonest
        add     =TOLERANCE << ADDRESS_BITS
        jumpa   .link
        leave
.commonest: load sought + ITS_REEL
        and     =~RARITY
        or      new + FAN
        store   sought + ITS_REEL
.link:  ifnone  heading, SETTLES, .unsettled
        load    stem_rarity
        add     ending_use
        xor     new + FAN
        and     =RARITY
        nonzero .unsettled      ; the word's case makes it unlikely
        raise   sought + ITS_TOKEN, SETTLED
.unsettled: loadb b2, =LATEST

; keep_reading: write the new reading to the heap, at the head of one of the request's two lists.
;   in     B2 = LATEST or LATEST_PHRASE
keep_reading:
        load    heap
        add     =64             ; room for the longest fan, and a reading
        sub     units_at
        jumpa   .full
        load    fan
        nonzero .drawn
        far     draw_fan
.drawn: load    fan
        or      new + FAN
        setdu   =1 << 20
        maddu   sought, b2
        store   new + FAN
        load    sought, b2
        and     =~SHORT
        or      heap
        store   sought, b2
        load    heap
        give    new, =READING
        advance heap, READING
        save_request
        leave
.full:  assign  heap, units_at
        leave

        lookup_overlay noting

; abandon: the word's sentence has been left to the next batch, so seek it no further.
abandon:
        raise   sought + ITS_TOKEN, SETTLED
        jump    follow_signpost.save

; follow_signpost: the record is a bare stem, whose entry is not on the core reel. A word written as
; a name is taken to need no other reel, so it must be told that it does.
follow_signpost:
        ifnone  sought + ITS_TOKEN, WRITTEN_AS_NAME, .done
        raise   sought + ITS_TOKEN, ELSEWHERE
.save:  save_request
.done:  leave
