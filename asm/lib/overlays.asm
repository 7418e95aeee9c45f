; Calls between overlays that share pages.
;
; A cue is a long line that says how to reach a place: low, the magnetic word that reads its
; overlay; high, its address less one. The kernel keeps the cue of the overlay last entered by far
; or goto, and a stack of the cues that lead back.
;
; These macros destroy A, Q and B7, and keep D and B1-B6. An overlay is read afresh each time, so
; whatever must outlast a far call belongs in a .variables section.

        .include "calls.asm"

; far: obey a routine in another overlay, and come back when it leaves. It needs no enter.
; The link is the loadb order itself, which leads back to the jumpa. That order's top bit is set,
; so A is negative on the way back, and the jumpa is not taken a second time.
;   size   3 lines, and the cue in the pool
;   time   209 beats, of which the drum takes 138
        .macro  far routine
        overlay_cue routine
        loadb   b7, $
        jumpa   overlay_far
        .endm

; leave, leavea, leaveq: go back from a far call, reading the caller's overlay again: always, if
; A >= 0, or if Q is not negative.
;   size   1 line
;   time   172 beats
        .macro  leave
        jump    overlay_leave
        .endm

        .macro  leavea
        jumpa   overlay_leave
        .endm

        .macro  leaveq
        jumpq   overlay_leave
        .endm

; goto: pass to another overlay for good. A leave there ends the far call in progress.
;   size   2 lines, and the cue in the pool
;   time   156 beats
        .macro  goto label
        overlay_cue label
        jump    overlay_goto
        .endm

; share_far: put a routine's cue in the resident pool, where every overlay finds it.
        .macro  share_far routine
        .shared magnetic(routine) | (routine - 1) % 1024 << 20
        .endm

; overlay_cue: A = the cue of a label.
        .macro  overlay_cue label
        .assert not resident(label), "this is always in store; use call or jump"
        load    =magnetic(label) | (label - 1) % 1024 << 20
        .endm

; overlay_kernel: the resident part. Control must not run into it.
;   state  the first of 2·depth + 3 store lines, which must be zero at first, as they are when the
;          machine starts. The constant overlay_lines is that number.
;   depth  how many far calls may be in progress at once. Nothing checks this as the program runs.
;   size   14 orders and a cue, and 5 lines in the pool
        .macro  overlay_kernel state, depth
        .assert resident($), "the kernel must be in a resident section"
        .assert depth >= 1 and 0 <= state <= 512 - overlay_lines, "the stack must lie in the store"
overlay_lines = 2 * depth + 3
.stack = state + state % 2                      ; even, so that no cue straddles a page
.top = state + (1 - state % 2) * (overlay_lines - 1)    ; twice the number of cues stacked

overlay_far:                                    ; stack the way back, then the way on
        storeb  b7, .cue + 1
        loadb   b7, .top
        store   .stack + 2, b7
        load    .cue
        store   .stack, b7
        subb    b7, =-4
        storeb  b7, .top
overlay_leave:                                  ; unstack a cue
        loadb   b7, .top
        subb    b7, =2
        storeb  b7, .top
        load    .stack, b7
overlay_goto:                                   ; follow the cue in A
        store   .cue
        mag     .cue
        jump    [.cue + 1]
.cue:   .long   '//£/'                          ; until an overlay is entered, read nothing

        .sharedshort overlay_far - 1, overlay_leave - 1, overlay_goto - 1
        .endm
