; Brings fans from the reel to the heap.
;
; The stems of one word have the same fan, and the core reel has it only with the last of them. If
; an earlier one is wanted, room is kept for its fan, which the reel then owes. Until it comes, that
; room has two long lines: the next fan owed with the records between the two, and its frames.

        lookup_overlay fans_drawn

; draw_fan: read the rest of the record, which is its fan, to the heap.
; On the reel its count has one frame, which may stand for its descriptor too. The blanks at its end
; are left out.
;   out    fan
;   uses   B4 = frames_left, B3 = frames for this long line
draw_fan:
        load    frames_left
        and     =SHORT - (A_FRAME - 1)
        xor     =(REFERENCE_FRAMES - 1) * A_FRAME
        nonzero .own
        goto    owe_fan
.own:   assign  fan, heap
        setdu   =32
        read_frame
        store   .count
        loadb   b4, frames_left
        subb    b4, =A_FRAME
        load    heap
        call    fetch
        loadb   b3, =3
        load    .count
        sub     =BRIEF
        jumpn   .part
        move    .count
        setdu   =1 << 20
        maddu   .count          ; its kind, in the descriptor's place
        add     =2 << OFFSET_SHIFT + 20
        loadb   b3, .count
        subb    b3, =BRIEF_COUNT
        jumpnq  .brief
        add     =((CODE_LINES << OFFSET_SHIFT) - BRIEF_COUNT << 20) + 1
.brief: swap
        jump    .first
.part:  divide_by 32
        clear
.frame: movem   scratch
        maddu   scratch
        subb    b4, =0
        jumpnq  .blank
        mag     =READ_FRAME
        subb    b4, =A_FRAME
.blank: subb    b3, one
        jumpq   .frame
        addm    .count
.first: zero    .count
.keep:  storem  window, b6
        dirty
        advance heap, 2
        subb    b4, =0
        jumpnq  .done
        call    fetch
        loadb   b3, =7
        subb    b4, =7 * A_FRAME
        jumpq   .whole
        subb    b4, =-7 * A_FRAME
        jump    .part
.whole: divide_by 32            ; eight frames are left, and these keep up with the reader
        read_frames 8
        subb    b4, =A_FRAME
        jump    .keep
.done:  storeb  b4, frames_left
        leave
.count: .long   0

        lookup_overlay fans_owed

; owe_fan: read a reference to a later record's fan, and keep room for that unless it is owed already.
;   out    fan; owed
owe_fan:
        divide_by 32
        read_frames REFERENCE_FRAMES
        storem  .reference
        setb    frames_left, =-1
        load    .reference
        and     =RECORDS_BETWEEN << 20
        move    .ahead
        store   fan             ; the one that is owed before it, so far
        load    owed
.link:  sub     .ahead
        store   .onward
        jumpa   .here
        and     =ADDRESS
        store   fan
        sub     .onward
        store   .ahead          ; now counted from that
        load    fan
        call    fetch
        jump    .link
.here:  and     =~SHORT
        nonzero .new
        assign  fan, .onward
        leave
.new:   loadneg fan
        if_negative
        dirty
        jumpn   .linked
        loadb   b6, =owed - window
.linked: load   .ahead
        or      heap
        store   window, b6
        assign  fan, heap
        call    fetch
        load    .onward
        write_back
        advance heap, 2
        call    fetch
        load    .reference + 1
        and     =ITS_FRAMES
        store   .ahead
        quotient .ahead, (1 << ITS_FRAMES_SHIFT) / A_FRAME
        write_back
        tob     b1
        subb    b1, =-14 * A_FRAME      ; one frame makes the first long line, and eight each other
        load    .reference
        jumpa   .lines
        subb    b1, =4 * A_FRAME        ; or five the first, if it is not brief
.lines: storeb  b1, .ahead
        quotient .ahead, 4 * A_FRAME
        and     =-2
        add     heap
        store   heap
        leave
.reference: .long 0
.ahead: .long   0
.onward: .long  0

        lookup_overlay fans_paid

; pay_fan: the record in hand has the fan that is owed first. Pass on to it, and draw it.
;   out    owed
pay_fan:
        assign  ending_at, heap
        load    owed
        and     =ADDRESS
        store   heap
        call    fetch
        sub     =1 << 20
        store   owed
        load    heap
        add     =2
        call    fetch
        store   scratch
        loadb   b3, frames_left
        subb    b3, scratch
        sub     =A_FRAME
        tob     b4
        storeb  b4, frames_left
        jump    .test
.pass:  mag     =READ_FRAME
        subb    b3, =A_FRAME
.test:  subb    b3, =0
        jumpq   .pass
        far     draw_fan
        assign  heap, ending_at
        load    owed
        and     =ADDRESS
        or      first_request
        sub     =1
        leaven
        goto    next_record
