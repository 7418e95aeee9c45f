; The method `heads`: Stage II of the Latin thesaurus programme of 1957.
;
; Each unit that has heads is a chunk, or two if it is a prefix and a root. The chunks' head sets
; are cards, and are intersected for the whole sentence at once. Then each chunk in turn has the
; word lists of its heads intersected.

        .include "workspace.asm"
        .include "../thesaurus/decoding.asm"
        .include "cards.asm"
        .include "cutting.asm"
        .include "head_sets.asm"
        .include "relevance.asm"
        .include "shelf.asm"
        .include "word_lists.asm"
        .include "choice.asm"

; each_chunk: obey a far routine for every chunk of the context.
        .macro  each_chunk routine
        assign  chunk, =CHUNKS
.chunk: far     routine
        advance chunk, ROLL
        sub     chunks_end
        jumpn   .chunk
        .endm

        .overlay heads_master, PROGRAM, 2

; choose: take the sentence's chunks, as many at a time as there is room for.
; gather_chunks and translate_chunk need the whole depth of far calls, so they come back by goto.
choose: assign  listing_at, =UNITS
        assign  new_fan, =NEW_FANS
.context:
        goto    gather_chunks
.gathered:
        load    =CHUNKS
        sub     chunks_end
        leavea
        each_chunk apply_scale
        each_chunk retain_heads
        stage   THESAURUS_STAGE
        empty_shelf
        assign  chunk, =CHUNKS
.word:  clear
        store   best_word
        goto    translate_chunk
.translated:
        stage   THESAURUS_STAGE
        advance chunk, ROLL
        sub     chunks_end
        jumpa   .context
        jump    .word

        .overlay heads_enrolling

; enrol: add roll_value to the roll, unless it is there already or the roll is full.
enrol:  field   roll, 0
        store   .length
        tob     b4
.seek:  subb    b4, one
        jumpq   .value
        advance .length, 1
        sub     =MOST_HEADS + 1
        leavea
        loadb   b5, .length
        load    roll
        call    poke
        loadb   b5, roll_value
        load    roll
        add     .length
        call    poke
        leave
.value: subb    b6, =-1
        load    window, b6
        xor     roll_value
        and     =SHORT
        nonzero .seek
        leave
.length: .long  0
