; Puts each piece to the rules of shapes.txt, and does their deeds. A piece that proves to be part
; of the token before it loses its header, so nothing has to be moved.

        reading_overlay shaping

; take_shape: complete the event, and obey the first rule of the state that fits it. If no piece
; touches this one, do the same for the gap.
;   in     event, flags, symbol
;   time   about 900 beats, and 35 for each rule that it passes
take_shape:
        load    =LATER_EVENT
        xor     event
        store   event
        ifnone  flags, BEGINS, .following
        advance event, FIRST_EVENT - LATER_EVENT
.following:
        when    symbol, NEW_LINE, .end
        when    symbol, END_OF_TEXT, .end
        when    symbol, POINT, .point
        load    symbol
        sub     =CAPITALS
        jumpa   .capital
        add     =CAPITALS - SIGNS - 10
        jumpa   .sign
        add     =10
        jumpa   .figure
        load    =TO_SMALL_EVENT
        jump    .known
.capital: load  =TO_CAPITAL_EVENT
        jump    .known
.point: load    =TO_POINT_EVENT
        jump    .known
.figure: load   =TO_FIGURE_EVENT
        jump    .known
.end:   load    event
        and     =~(TIGHT_EVENT | SPACED_EVENT)
        or      =END_EVENT
        store   event
.sign:  load    =TO_SIGN_EVENT
.known: join    event
        goto    seek_rule

; reopen_here: give a word's capital to its place.
reopen_here:
        load    header_at
        call    fetch
        and     =~TITLE
        or      =REOPENS
        write_back

; note_sentence: tell printing that the sentence has such a word, or a footnote mark.
note_sentence:
        load    sentence_at
        call    fetch
        or      =NOTED
        write_back
        goto    deed_done

        reading_overlay ruling

seek_rule:
        load    shape_state
.page:  call    fetch
.rule:  and     event
        sub     =1
        jumpn   .fits
        subb    b6, =-SHAPE_RULE
        load    window, b6
        jumpnq  .rule           ; B6 is negative as long as it is on the page
        load    held
        add     =64
        jump    .page
.fits:  load    window + 2, b6
        store   obeyed
        and     =ADDRESS
        store   shape_state
        ifnone  obeyed, SETS_HEAD, .from
        assign  head_at, header_at
.from:  ifnone  obeyed, SETS_FROM, .deed
        assign  from_at, header_at
.deed:  loadb   b1, obeyed + 1
        subb    b1, =2
        jumpnq  deed_done
        load    .deeds, b1
        jump    overlay_goto

; The cue of each deed, in the order of shapes.py.
        .macro  deed label
        .long   magnetic(label) | (label - 1) % 1024 << 20
        .endm
        .align  2
.deeds: deed    join_name
        deed    join_number
        deed    set_aside
        deed    make_accent
        deed    convert_marks
        deed    ask_abbreviation
        deed    reopen_here
        deed    open_quotes
        deed    close_quotes
        deed    mend_word

open_quotes:
        setb    in_quotes, =QUOTED_EVENT
        skip    [one]
close_quotes:
        zero    in_quotes

deed_done:
        ifany   obeyed, TRIED_AGAIN, seek_rule
        ifany   event, TIGHT_EVENT | GAP_EVENT, .taken
        when    shape_state, START_STATE, .taken        ; where a gap does nothing
        load    event
        and     =BARE_EVENT - 1 ; the fields that say where it is
        or      =BARE_EVENT | GAP_EVENT
        store   event
        assign  header_at, filled
        jump    seek_rule
.taken: goto    piece_taken

        reading_overlay joining

SPELT_LINES = 100               ; of a token; `spell` could not count the letters of many more

; join_name, join_number: make one token of the pieces from the head.
join_number:
        load    =AS_WRITTEN | IS_NUMBER
        skip    [one]
join_name:
        load    =AS_WRITTEN
        store   .flags
        assign  floor_at, head_at
        assign  dissolve.done_with, =UNSPELT
.join:  clear
        store   given_bits
        call    dissolve
        load    floor_at
        call    fetch
        and     =~(IS_SIGN | IS_NUMBER | IS_ROMAN | OPENING | STOPPED)
        or      .flags
        write_back
        and     =POSITIVE
        store   last
        goto    deed_done
.flags: .long   AS_WRITTEN | IS_SIGN | CLOSED   ; as they are for the number of a section

; join_section: make a sign, and a sentence, of the pieces so far.
join_section:
        assign  floor_at, from_at
        jump    join_name.join

; join_last: give the pieces from from_at to the token before them.
join_last:
        load    from_at
        sub     =2
        store   floor_at
        call    dissolve
        leave

; dissolve: take their headers from the pieces above `floor_at`, the last first. A space that came
; before one takes its header's place.
;   in     given_bits; .done_with = the bits of a line below which this has been done already
dissolve: enter
        assign  at, filled
.line:  advance at, -2
        sub     floor_at
        sub     =1
        if_negative
        return
        load    at
        call    fetch
        jumpn   .header
        and     =~SYMBOLS
        xor     .done_with
        sub     =1
        if_negative
        return
        load    at
        sub     floor_at
        sub     =SPELT_LINES
        and     =UNSPELT        ; which a small negative number has
        xor     =UNSPELT
        xor     window, b6
        and     =~SYMBOLS
        xor     window, b6
        jump    .write
.header: advance so_far, -1
        load    window, b6
        and     =TIGHT
        nonzero .tight
        load    =UNSPELT | SPACE
        skip    [one]
.tight: load    =UNSPELT
.write: or      given_bits
        write_back
        jump    .line
.done_with: .long 1

        reading_overlay setting_aside

; set_aside: make the pieces from from_at a footnote mark, or the number of a section.
set_aside:
        load    from_at
        xor     sentence_at
        nonzero .note
        goto    join_section
.note:  assign  given_bits, =ASIDE
        call    give_to_host
        goto    note_sentence

; make_accent: make the apostrophe in hand a grave accent, if a vowel came before it.
make_accent:
        load    preceding
        add     =SIGNS
        and     =MODIFIERS      ; which a letter now lacks, whatever its case
        nonzero .done
        load    preceding
        and     =31
        among   =VOWELS
        jumpa   .done
        load    from_at
        add     =2
        call    fetch
        load    =MODIFIERS + 1
        write_back
        clear
        store   given_bits
        call    give_to_host
.done:  goto    deed_done

; give_to_host: give the pieces from from_at to the token before, which is then the last.
give_to_host:
        enter   host_link
        far     join_last
        assign  at, from_at
        step_token at, -2
        and     =POSITIVE
        store   last
        return

        reading_overlay asking_short

; ask_abbreviation: put what the common words say of the pieces from the head in place of the
; event's kind.
ask_abbreviation:
        load    filled
        call    fetch
        load    =-HEADER        ; `spell` stops at one
        write_back
        assign  at, head_at
        assign  coded, =COMMON_SEED
.piece: loadb   b1, =NOWHERE
        far     spell
        load    at
        sub     filled
        jumpn   .piece
        load    event
        and     =UNLISTED_EVENT - 1
        store   event
        call    find_listed
        iszero  .unlisted
        field   entry, ABBREVIATION
        store   entry
        iszero  .unlisted
        field   head_at, 0
        xor     =HAS_CAPITAL
        and     entry
        and     =HAS_CAPITAL
        nonzero .unlisted
        load    entry
        and     =~HAS_CAPITAL
        skip    [one]
.unlisted: load =UNLISTED_EVENT
        join    event
        goto    deed_done

        finder  find_listed, COMMON_BUCKETS

        reading_overlay converting

; convert_marks: exchange the points and commas after from_at, and make commas of the spaces.
convert_marks:
        assign  at, from_at
.line:  advance at, 2
        sub     header_at
        jumpa   mend_word.done
        load    at
        call    fetch
        jumpn   .line
        and     =SYMBOLS
        store   scratch
        when    scratch, POINT, .exchange
        when    scratch, COMMA, .exchange
        unless  scratch, SPACE, .line
        load    =SPACE ^ COMMA
        skip    [one]
.exchange: load =POINT ^ COMMA
        xor     window, b6
        write_back
        jump    .line

; mend_word: hide the hyphen at from_at and the header after it, if both parts are plain words and
; fit a request. lookup/hyphens.asm may part them again, unless they are written as a name.
mend_word:
        assign  at, from_at
        step_token at, -2
        and     =POSITIVE - IS_ROMAN
        store   scratch
        and     =IS_FOREIGN | IS_NUMBER | AS_WRITTEN | IS_MENDED
        nonzero .done
        ifany   flags, IS_FOREIGN | IS_NUMBER, .done
        ifany   scratch, NO_SMALL, .plain
        ifany   flags, HAS_CAPITAL, .done
.plain: load    filled
        sub     at
        sub     =MOST_MENDED_LINES + 1
        jumpa   .done
        assign  last, scratch
        or      =IS_MENDED - HEADER
        write_back
        goto    hide_hyphen
.done:  goto    deed_done

        .overlay setting_aside

hide_hyphen:
        setb    has_mended, one
        load    from_at
        call    fetch
        ifany   last, TITLE, .sure
        ifany   flags, HAS_CAPITAL, .sure
        load    =HIDDEN | UNSPELT
        skip    [one]
.sure:  load    =HIDDEN
.line:  write_back
        advance from_at, 2
        call    fetch
        jumpn   .header
        or      =HIDDEN
        jump    .line
.header: load   =HIDDEN
        write_back
        jump    make_accent.done
