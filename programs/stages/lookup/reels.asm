; Collates the sorted keys with the dictionary reels, as the 1958 paper does with packs of cards.
;
; A reel's records are in the order of their keys. Each has ten frames of heading: its key, then
; how many long lines its fan and its uses take. A stem that is shorter than seven letters
; begins a whole range of words' keys; its own key is the middle of that range, so the lowest 1
; in it is half the range's width.

; read_long: M = eight frames, the first lowest. D must be 2^35.
; A frame comes in at the top of M, and each multiplication moves M down five places.
        .macro  read_long
        clear
        loadb   b4, =6
.frame: mag     =READ_FRAME
        movem   scratch
        maddu   scratch
        subb    b4, one
        jumpq   .frame
        mag     =READ_FRAME
        .endm

; read_count: line = one frame. D must be 32.
        .macro  read_count line
        clear
        mag     =READ_FRAME
        movem   scratch
        maddu   scratch
        storem  line
        .endm

        .overlay collator, PROGRAM, 2

; collate: call for each reel that a key falls in, and read it as far as the last such key.
collate:
        assign  place, =KEYS
        assign  reel, =DIRECTORY
        zero    reel_number
        clear
        store   owner
next_reel:
        load    place
        call    fetch
        store   key
        sub     =NO_KEY
        leavea
        loadb   b1, reel_number
.pass:  load    reel            ; the directory has the key at which each reel ends
        call    fetch
        store   limit
        advance reel, 2
        subb    b1, =-1
        load    key
        sub     limit
        jumpa   .pass
        storeb  b1, reel_number
        stopl

next_record:
        setdu   =1 << 35
        read_long
        storem  high
        setdu   =32
        read_count uses
        read_count uses_end
        loadneg high
        and     high
        store   .half
        add     high
        store   high
.key:   load    key
        sub     high
        jumpa   .skip
        add     .half
        add     .half
        jumpa   .begins
        advance place, 4        ; the reel has passed this key
        call    fetch
        store   key
        sub     limit
        jumpa   next_reel
        jump    .key
.begins: goto   draw_record
.skip:  load    uses
        add     uses_end
        tob     b4
.long:  .repeat 8
        mag     =READ_FRAME
        .endr
        subb    b4, one
        jumpq   .long
        jump    next_record
.half:  .long   0

        .overlay drawing, PROGRAM, 2

; draw_record: read the rest of a record to the top of the heap, and try it on each word that it
; may begin. Its fan stays there only if some word takes a reading from it.
draw_record:
        assign  fan, heap
        store   .at
        sub     =HEAP_LIMIT
        leavea
        load2   uses
        add     fan
        store   uses
        add     uses_end
        add     uses_end
        store   uses_end
        setdu   =1 << 35
        read_long
        storem  checked
        load    .at
.long:  call    fetch
        setdu   =1 << 35
        read_long
        storem  window, b6
        dirty
        advance .at, 2
        sub     uses_end
        jumpa   .read
        load    .at
        jump    .long
.read:  assign  other, place
.word:  call    fetch
        sub     high
        jumpa   .done
        add     high
        sub     limit
        jumpa   .done
        load    window + 2, b6
        tob     b1
        far     split
        advance other, 4
        jump    .word
.done:  goto    next_record
.at:    .long   0
