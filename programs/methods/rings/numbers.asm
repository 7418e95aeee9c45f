; Operations 1.1 and 1.2: picks out the ring numbers, and puts them in order.

        .overlay clause_noter

; clear_numbers: begin a context, with an empty Output III.
;   time   about 3,500 beats, since it writes whole tracks
clear_numbers:
        load    =UNITS          ; the window must not hold a page of them
        call    fetch
        clear
        store   clause
        store   ringed
        loadb   b1, =126
.line:  store   BUFFER, b1
        subb    b1, =2
        jumpq   .line
        loadb   b1, =NUMBERS / 128 | BOTH_HALVES | WRITE | SECOND << 16
        loadb   b2, =NUMBER_TRACKS - 1
.track: storeb  b1, scratch
        mag     scratch
        subb    b1, =-1
        subb    b2, one
        jumpq   .track
        assign  context_end, =CONTEXT
        assign  newcomer, =31 * A_GLOSS
        assign  source, =1
        leave

        .overlay ring_master

; count_numbers: count an occurrence of each head of the card in BUFFER.
;   in     source, newcomer
;   out    has_entry is not 0 if there was any; ringed is not 0 once one has come twice
count_numbers:
        loadb   b1, =CARD_LINES - 2
.line:  loadneg BUFFER, b1
        jumpa   .next
        and     BUFFER, b1      ; the lowest hole
        store   has_entry
        xor     BUFFER, b1
        move    BUFFER, b1
        addm    .first
        top     has_entry
        storem  .at
        field   .at, 0
        store   .number
        join    ringed
        load    .number
        sub     =1
        if_negative
        add     newcomer
        add     =AN_OCCURRENCE + 1
        or      source
        tob     b5
        load    .at
        call    poke
        jump    .line
.next:  advance .first, -39
        subb    b1, =2
        jumpq   .line
        leave
.first: .long   NUMBERS + 39 * (CARD_LINES / 2 - 1)     ; for this line's lowest hole
.at:    .long   0
.number: .long  0

; add_times: add a multiple of A to a long line.
        .macro  add_times line, factor
        store   scratch
        setdu   =factor
        load    line
        maddu   scratch
        store   line
        .endm

        .overlay ring_sorter, PROGRAM, 2

; order_rings: sort the numbers that occur more than once into BUFFER. Those that there is no
; room for fall off the end.
;   uses   B2 = a line of the window, less 64
order_rings:
        clear
        loadb   b1, =2 * MOST_RINGS
.blank: store   BUFFER, b1
        subb    b1, =2
        jumpq   .blank
        loadneg ringed
        jumpa   .done
.page:  advance .at, 64
        sub     =NUMBERS + 39 * CARD_LINES / 2
        jumpa   .done
        load    .at
        call    fetch
        loadb   b2, =-64
.number: load   window, b2
        and     =SHORT - 2 * AN_OCCURRENCE + 1
        nonzero .ring
.next:  subb    b2, =-1
        jumpq   .page
        jump    .number
.done:  goto    list_rings

.ring:  load    window, b2
        and     =SOURCES
        move    .held
        count   .held
        swap
        add_times .held, BY_SOURCES
        load    window, b2
        and     =SHORT - AN_OCCURRENCE + 1
        add_times .held, BY_FREQUENCY / AN_OCCURRENCE
        load    window, b2
        and     =31 * A_GLOSS
        add_times .held, BY_GLOSS / A_GLOSS
        storeb  b2, scratch
        load    scratch
        add     .at
        sub     =NUMBERS - 64
        and     =2047
        xor     =2047
        add_times .held, BY_HEAD
        loadb   b1, =-2 * MOST_RINGS
.place: load    BUFFER + 2 * MOST_RINGS, b1
        store   .there
        sub     .held
        jumpa   .on
        load    .held
        store   BUFFER + 2 * MOST_RINGS, b1
        assign  .held, .there
        iszero  .next
.on:    subb    b1, =-2
        jumpq   .next
        jump    .place
.at:    .long   NUMBERS - 64
.held:  .long   0
.there: .long   0

        .overlay ring_lister, PROGRAM, 2

; list_rings: make a ring of each number in BUFFER.
;   out    rings_end, ringed
list_rings:
        assign  rings_end, =RINGS
        clear
        store   ringed
        loadb   b1, =0
.ring:  loadneg BUFFER, b1
        leavea
        load    BUFFER, b1
        store   .record + AS_FOUND
        and     =SOURCES
        store   .record + HOLDERS
        join    ringed
        load    BUFFER, b1
        and     =2047 * BY_HEAD
        xor     =2047 * BY_HEAD
        move    scratch
        setdu   =(1 << 40) / BY_HEAD
        maddu   scratch
        storem  .record + RING_HEAD
        load    rings_end
        give    .record, =RING
        advance rings_end, RING
        subb    b1, =-2
        jump    .ring
        .align  2
.record: .space RING
