; Subroutines. The machine has no call order, so the caller plants a link in B7.
;
; B0 must stay zero. A, D and B1-B6 pass through call and return untouched, and so does Q on the
; way back. A routine has one link, so it must not call itself.

; call: obey a routine that is in store, and come back.
; The first order loads itself, as Wheeler's did, and so its own address.
;   size   2 lines, and the routine's address in the pool
;   time   8 beats
        .macro  call routine
        loadb   b7, $
        jump    routine
        .endm

; enter: the first line of a routine. It keeps the link in a line of its own, after the overlay's
; code, or else in the short line given. A routine that makes far calls must give one that lies
; outside its overlay, since the overlay is read afresh when the far call returns.
;   size   2 lines and the link's, and -1 in the pool
;   time   8 beats
        .macro  enter line=
        .if     blank(line)
        .reserve .link
        .set    calls_link, .link
        .else
        .set    calls_link, line
        .endif
        subb    b7, =-1         ; the caller's jump, which is the way back less one
        storeb  b7, calls_link
        .endm

; return, returna, returnq: go back from the routine of the last enter: always, if A >= 0, or if
; Q is not negative.
;   size   1 line
;   time   4 beats
        .macro  return
        calls_return jump
        .endm

        .macro  returna
        calls_return jumpa
        .endm

        .macro  returnq
        calls_return jumpq
        .endm

        .macro  calls_return order
        .if     not defined(calls_link)
        .error  "there is no enter to return from"
        .endif
        order   [calls_link]
        .endm

; bring: read an overlay, given by its name or by one of its labels, into its pages.
;   size   1 line, and the magnetic word in the pool
;   time   138 beats
        .macro  bring overlay
        .assert not overlaps(overlay), "this overlay would be read over its caller; use far or goto"
        mag     =magnetic(overlay)
        .endm
