; Tests and drum transfers that every program uses. All of them destroy A.

        .include "overlays.asm"

; if_negative, if_spent: obey the next order only if A is negative, or if Q is.
        .macro  if_negative
        skipa   [one]
        .endm

        .macro  if_spent
        skipq   [one]
        .endm

; jumpn, jumpnq, leaven: the opposites of jumpa, jumpq and leavea.
        .macro  jumpn label
        if_negative
        jump    label
        .endm

        .macro  jumpnq label
        if_spent
        jump    label
        .endm

        .macro  leaven
        if_negative
        leave
        .endm

; nonzero, iszero: jump on the value in A, which must not be negative. A is left one less.
        .macro  nonzero label
        sub     =1
        jumpa   label
        .endm

        .macro  iszero label
        sub     =1
        jumpn   label
        .endm

; divide_by: set D so that maddu adds a quotient to M. The machine has neither shift nor division,
; so it multiplies by 2^40 over the divisor. The remainder goes to the top of L.
        .macro  divide_by divisor
        setdu   =(1 << 40) / divisor
        .endm

; quotient: A = a long line over a power of two.
        .macro  quotient line, divisor
        divide_by divisor
        clear
        maddu   line
        movedown scratch
        .endm

; shift_down: drop so many bits from the foot of a long line that is not negative.
        .macro  shift_down line, bits
        divide_by 1 << bits
        clear
        maddu   line
        storem  line
        .endm

; when, unless: jump if a long line has, or has not, a value.
        .macro  when line, value, label
        load    line
        xor     =value
        iszero  label
        .endm

        .macro  unless line, value, label
        load    line
        xor     =value
        nonzero label
        .endm

; ifany, ifnone: jump if a line has any, or none, of some flags.
        .macro  ifany line, flags, label
        load    line
        and     =flags
        nonzero label
        .endm

        .macro  ifnone line, flags, label
        load    line
        and     =flags
        iszero  label
        .endm

; raise: set flags in a long line.
        .macro  raise line, flags
        load    line
        or      =flags
        store   line
        .endm

; join: add the bits of A to those of a long line.
        .macro  join line
        or      line
        store   line
        .endm

; advance: add to a long line, leaving the sum in A.
        .macro  advance line, step
        load    line
        add     =step
        store   line
        .endm

; assign: give a long line a value.
        .macro  assign line, value
        load    value
        store   line
        .endm

; tob: B = the low line of A, which is kept.
        .macro  tob b
        store   scratch
        loadb   b, scratch
        .endm

; setb: short line = a value, by way of B6.
        .macro  setb line, value
        loadb   b6, value
        storeb  b6, line
        .endm

; agreeing: leave A not negative if the agreement in it has a value in every field.
        .macro  agreeing
        add     =ANY
        and     =GUARDS
        sub     =GUARDS
        .endm

; among: leave A negative if the frame in A is in a set, whose frame f is bit 39 - f. The machine
; has no shift, so the set is doubled f times. B6 is destroyed.
        .macro  among set
        tob     b6
        load    set
.double: store  scratch
        load2   scratch
        subb    b6, =1
        jumpq   .double
        load    scratch
        .endm

; peek: A = the short line at the drum address in A, or some of its bits.
        .macro  peek bits=SHORT
        call    fetch
        and     =bits
        .endm

; field: A = a short line of the record whose drum address is in a long line.
        .macro  field record, offset, bits=SHORT
        load    record
        .if     offset
        add     =offset
        .endif
        peek    bits
        .endm

; dirty: note that the window has been written to.
        .macro  dirty
        zero    clean
        .endm

; take, give: copy an even number of lines from, or to, the even drum address in A.
        .macro  take buffer, lines
        loadb   b5, =buffer
        loadb   b4, lines
        call    get
        .endm

        .macro  give buffer, lines
        loadb   b5, =buffer
        loadb   b4, lines
        call    put
        .endm

; write_back: put A in the long line of the drum that was last fetched.
        .macro  write_back
        store   window, b6
        dirty
        .endm

; close_window: bring the drum up to date, before pages are read or written past the window. It
; is turned to the kernel's own page, which nothing changes.
        .macro  close_window
        clear
        call    fetch
        .endm

; magnetic_word: the higher line of A = the magnetic word for the page of the drum that begins at
; the address in a long line, with some bits more. A must be 0. Multiplying by 16 + 1/128 puts the
; track at the foot of that line, and the half at bit 10.
        .macro  magnetic_word page, bits
        setdu   =16 << 20 | 1 << 20 - 7
        maddu   page
        and     =(RIGHT_HALF | 255) << 20
        or      =bits << 20
        .endm

; page_word: B6 and scratch = the magnetic word that reads the page of the drum whose line is in A
; into a page of the store.
        .macro  page_word where, way=0
        store   scratch
        addm    =where << 10 | way
        divide_by 128
        maddu   scratch         ; the track in M, and the half at the top of L
        storem  scratch
        swap
        loadb   b6, scratch
        if_negative
        subb    b6, =-1024
        storeb  b6, scratch
        .endm

; read_page: read that page straight into place.
;   time   about 185 beats, where the window takes 260 and then 40 for each long line copied
        .macro  read_page where
        page_word where
        mag     scratch
        .endm

; put_page: write a page of the store over the page of the drum whose line is in A.
        .macro  put_page where
        page_word where, WRITE
        mag     scratch
        .endm

; write_page: write a page back, given the magnetic word that read it.
        .macro  write_page word
        loadb   b6, word
        subb    b6, =-WRITE
        storeb  b6, scratch
        mag     scratch
        .endm

; read_frames: the top of M = so many frames, the first lowest. D must be 2^35.
; A frame comes in at the top of M, and each multiplication moves M down five places.
        .macro  read_frames frames
        clear
        .repeat frames - 1
        mag     =READ_FRAME
        movem   scratch
        maddu   scratch
        .endr
        mag     =READ_FRAME
        .endm

; read_long: the same for eight frames, in fewer lines and more time. B4 is destroyed.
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

; read_frame: A = one frame. D must be 32.
        .macro  read_frame
        clear
        mag     =READ_FRAME
        movem   scratch
        maddu   scratch         ; from the top of M to its foot
        swap
        .endm

; step_token: move a long line to the next token, or with -2 to the one before. A = its header.
        .macro  step_token line, step=2
.long:  advance line, step
        call    fetch
        jumpa   .long           ; only a header is negative
        .endm

; stage: tell the operator what comes next, with the drum up to date.
        .macro  stage code
        close_window
        loadb   b1, =code
        stopg
        .endm

; save: write an overlay back to the drum, so that the state it holds lasts.
        .macro  save overlay
        mag     =magnetic(overlay) | WRITE
        .endm
