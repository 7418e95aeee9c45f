; Reads the method's reels: an item, a synonym's spelling, or the decoding columns. reels.py and
; programs/methods/wordlists.py give their formats.

; read_lines: read one or two short lines into the top of a long line. A frame comes in at the
; top of M, and each multiplication moves M down five places.
        .macro  read_lines line, lines
        divide_by 32
        clear
        loadb   b4, =4 * lines - 2
.frame: mag     =READ_FRAME
        movem   line
        maddu   line
        subb    b4, one
        jumpq   .frame
        mag     =READ_FRAME
        storem  line
        .endm

        .overlay item_reader, PROGRAM, 2

; bring_down: put a ring's item on the drum, unless it has been sent for already. A word whose
; name is that of a chunk is the chunk's own pidgin word.
;   in     needed = the ring
;   time   a mount, and about 500 beats an element
bring_down:
        field   needed, ITEM_AT
        sub     =1
        leavea
        field   needed, RING_HEAD
        add     =FIRST_REEL
        tob     b1
        stopl
        read_lines .line, 1
        setb    .length, .line + 1
        load    items_end
        add     .length
        sub     =ITEMS + ITEM_LINES + 1
        loadb   b5, one
        loadb   b2, =0
        jumpa   .place
        loadb   b5, items_end
        loadb   b2, .length
.place: load    needed
        add     =ITEM_AT
        call    poke
.element:
        subb    b2, one
        if_spent
        leave
        read_lines .line, 1
        loadb   b5, .line + 1
        storeb  b5, .word
        load    items_end
        call    poke
        advance items_end, 1
        read_lines .line, 2
        each_chunk
.chunk: load    chunk_name, b1
        xor     .line
        nonzero .next
        load    .word
        and     =ELEMENT
        store   own_word, b1
.next:  next_chunk .chunk
        jump    .element
        .align  2
.line:  .long   0
.length: .long  0
.word:  .long   0

        .overlay synonym_reader, PROGRAM, 2

; spell_synonym: read the fan of a word in one of its classes to next_fan.
;   in     synonym, word_class
spell_synonym:
        clear
        setdu   =(1 << 36) / WORDS_A_REEL
        maddu   synonym
        addm    =FIRST_REEL + SPELLING_REELS
        storem  scratch
        loadb   b1, scratch
        stopl
.word:  read_lines scratch, 2   ; its element, and the length of its fan
        loadb   b2, scratch + 1
        subb    b2, =2
        load    scratch
        xor     synonym
        xor     word_class
        and     =SHORT
        iszero  .found
.pass:  .repeat 8
        mag     =READ_FRAME
        .endr
        subb    b2, =2
        jumpq   .pass
        jump    .word
.found: assign  output, next_fan
read_to_drum:                   ; B2 + 2 lines, to output
        load    output
        call    fetch
        read_lines scratch, 2
        load    scratch
        write_back
        advance output, 2
        subb    b2, =2
        jumpq   read_to_drum
        leave

; mend_columns: read again as much of the decoding columns as the items, or a ranking of all the
; outputs, may have covered.
mend_columns:
        load2   outputs_end
        add     =RANKING + 2 - 2 * OUTPUTS
        store   output
        sub     items_end
        jumpa   .mend
        assign  output, items_end
.mend:  load    output
        sub     =COLUMNS + 2
        tob     b2
        leaven
        loadb   b1, =FIRST_REEL + COLUMNS_REEL
        stopl
        assign  output, =COLUMNS
        jump    read_to_drum
