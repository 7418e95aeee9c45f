; Operation 3.1: applies the outputs to a passage, and ranks its synonyms by frequency.

        .overlay applier, PROGRAM, 2

; rank_synonyms: count the words of each comparison that has a ring of the chunk on one side and
; a ring of its qualifiers on the other.
;   in     chunk_set, qualifiers
;   out    RANKING; identity is set by a mutual comparison of the chunk with itself
rank_synonyms:
        assign  ranking_end, =RANKING
        sub     =2
        call    fetch
        clear
        write_back
        assign  output, =OUTPUTS - 1
.line:  advance output, 1
        sub     outputs_end
        jumpa   .done
        field   output, 0
        store   element
        sub     =PAIR
        jumpa   .heading
        add     =PAIR - LEAST_WORD
        jumpn   .line           ; "&c 22" is deleted
        loadneg applies
        jumpa   .line
        far     count_synonym
        jump    .line
.heading:
        far     apply_output
        jump    .line
.done:  load    ranking_end
        call    fetch
        load    =NO_MORE
        write_back
        leave

; apply_output: does the comparison whose heading is in `element` belong to the passage?
;   out    applies, identity
apply_output:
        pair_holders element, .earlier, .later
        and     chunk_set
        iszero  .turned
        load    .earlier
        and     qualifiers
        store   applies
        nonzero .rule
.turned: load   .earlier
        and     chunk_set
        store   applies
        iszero  .done
        load    .later
        and     qualifiers
        store   applies
        iszero  .done
.rule:  load    qualifiers
        xor     chunk_set
        nonzero .done
        load    element
        and     =MUTUAL
        join    identity
.done:  leave
.earlier: .long 0
.later: .long   0

        .overlay synonym_counter, PROGRAM, 2

; count_synonym: count one more occurrence of `element`, and let it rise to its place. The ranking
; is in ascending order, so equally frequent words stay in the order of their numbers.
;   time   about 40 beats for each word searched, and as many for each that it passes
count_synonym:
        load    ranking_end     ; put the word at the end, so that the search must find it
        call    fetch
        load    element
        or      =UNSEEN
        write_back
        load    =RANKING
.page:  call    fetch
.find:  load    window, b6
        xor     element
        and     =ELEMENT
        iszero  .found
        subb    b6, =-2
        jumpnq  .find
        load    held
        add     =64
        jump    .page
.found: subb    b6, =-64
        storeb  b6, scratch
        loadb   b2, scratch
        load    PAGE, b2
        or      element
        sub     =A_COMPARISON
        store   .synonym
        sub     =UNSEEN - A_COMPARISON
        jumpn   .lift
        advance ranking_end, 2
.lift:  dirty
.rise:  subb    b2, =2
        jumpnq  .turn
        load    .synonym
        sub     PAGE, b2
        jumpa   .rest
        load    PAGE, b2
        store   PAGE + 2, b2
        jump    .rise
.turn:  assign  .top, held      ; the word before is on the page before
        sub     =2
        call    fetch
        store   .before
        load    .top
        call    fetch
        dirty
        load    .synonym
        sub     .before
        jumpa   .rest
        assign  PAGE, .before
        load    .top
        sub     =2
        call    fetch
        loadb   b2, =62
        jump    .lift
.rest:  load    .synonym
        store   PAGE + 2, b2
        leave
.synonym: .long 0
.before: .long  0
.top:   .long   0
