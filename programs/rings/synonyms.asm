; Operation 3.1: applies the outputs to a passage, and ranks its synonyms by frequency.

        .overlay applier, PROGRAM, 2

; rank_synonyms: count the words of each comparison that has a ring of the chunk on one side and
; a ring of its qualifiers on the other.
;   in     chunk_set, qualifiers
;   out    RANKING; identity is set by a mutual comparison of the chunk with itself
rank_synonyms:
        load    =RANKING
        call    fetch
        load    =UNSEEN | NO_MORE
        write_back
        assign  output, =OUTPUTS - 1
.line:  advance output, 1
        sub     outputs_end
        leavea
        field   output, 0
        store   element
        sub     =PAIR
        jumpa   .heading
        add     =PAIR - LEAST_WORD
        skipa   [one]
        jump    .line           ; "&c 22" is deleted
        loadneg applies
        jumpa   .line
        far     count_synonym
        jump    .line
.heading:
        far     apply_output
        jump    .line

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
count_synonym:
        assign  .at, =RANKING - 2
.find:  advance .at, 2
        call    fetch
        store   .synonym
        and     =NO_MORE
        nonzero .new
        load    .synonym
        xor     element
        and     =ELEMENT
        nonzero .find
        jump    .count
.new:   load    .at
        add     =2
        give    .synonym, =2
        assign  .synonym, =UNSEEN
.count: load    .synonym
        or      element
        sub     =A_COMPARISON
        store   .synonym
.rise:  when    .at, RANKING, .rest
        load    .at
        sub     =2
        call    fetch
        store   .before
        load    .synonym
        sub     .before
        jumpa   .rest
        load    .at
        call    fetch
        load    .before
        write_back
        advance .at, -2
        jump    .rise
.rest:  load    .at
        give    .synonym, =2
        leave
        .align  2
.at:    .long   0
.synonym: .long 0
.before: .long  0
