; Tests and drum transfers that every program uses. All of them destroy A.

        .include "overlays.asm"

; nonzero, iszero: jump on the value in A, which must not be negative.
        .macro  nonzero label
        sub     =1
        jumpa   label
        .endm

        .macro  iszero label
        sub     =1
        skipa   [one]
        jump    label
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
        load    =set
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

; stage: tell the operator what comes next, with the drum up to date. Turning the window to a
; neighbouring page writes it back.
        .macro  stage code
        load    held
        xor     =64
        call    fetch
        loadb   b1, =code
        stopg
        .endm

; save: write an overlay back to the drum, so that the state it holds lasts.
        .macro  save overlay
        mag     =magnetic(overlay) | WRITE
        .endm
