; Lookup and the later stages take turns on the drum. A sentence is worked over lookup's programs
; and tables, and those lie, with the requests, where the grammar belongs.

        .variables turns, STAGE + 6, PAGE       ; the first lines are lookup's results
reload_from: .space 2
reload_to: .space 2
first_spared: .space 2          ; of the grammar's lines, in the parked copy

; lookup_overlay: begin an overlay that lies beside lookup's tables, and takes turns as they do.
        .set    lookup_track, LOOKUP_CODE / 128
        .macro  lookup_overlay name
        .overlay name, PROGRAM, 2
        .place  lookup_track
        .set    lookup_track, lookup_track + 1
        .endm

; reading_overlay: begin one that comes with those, and has the requests made over it.
        .set    reading_track, REQUESTS / 128
        .macro  reading_overlay name
        .overlay name, PROGRAM, 2
        .place  reading_track
        .set    reading_track, reading_track + 1
        .endm

; next_track: write the track in the buffer at reload_from, and go on unless that was the last.
        .macro  next_track label
        quotient reload_from, 128
        add     =BOTH_HALVES | WRITE | SECOND << 16
        store   scratch
        mag     scratch
        advance reload_from, 128
        sub     reload_to
        jumpn   label
        .endm

        .overlay unparking, PROGRAM, 2

; bring_grammar: put back as much of the grammar as lookup has lain over.
; The drum comes with a copy of that part parked at the top of the heap, or of as much of its end as
; fits. After the first batch, what the heap has spared is put back, and the reel brings the rest.
;   in     requests, heap
bring_grammar:
        close_window
        load    heap
        add     =127
        and     =-128
        sub     .parked
        jumpa   .lost
        clear
.lost:  add     =GRAMMAR
        store   first_spared
        store   reload_from
        assign  .parked, =-ADDRESS
        save    unparking
        assign  reload_to, requests
        sub     =READING_END
        jumpa   .top
        assign  reload_to, =READING_END
        load    requests
        sub     =REQUESTS
        jumpa   .top
        assign  reload_to, =ADDRESS + 1 ; they went on over the programs
.top:   load    reload_to
        sub     =GRAMMAR + 1
        leaven                  ; the grammar is small, and lies above the requests
        loadb   b1, =GRAMMAR_REEL
        load    =READING_END
        sub     reload_to
        jumpn   .reel
        load    first_spared
        sub     reload_to
        jumpa   .reel
.track: load    reload_from
        add     =PARKED - GRAMMAR
        move    scratch
        divide_by 128
        maddu   scratch
        addm    =BOTH_HALVES | SECOND << 16
        storem  scratch
        mag     scratch
        next_track .track
        assign  reload_to, first_spared
        sub     =GRAMMAR + 1
        leaven
.reel:  assign  reload_from, =GRAMMAR
        goto    reload
.parked: .long  PARKED          ; where the whole copy would begin; far below, once it is spent

        .overlay reloading, PROGRAM, 2

; bring_affixes: read the programs and rules for words that the reels lack, over the requests.
bring_affixes:
        close_window
        assign  reload_from, =AFFIX_TABLES
        assign  reload_to, =AFFIXES_END
        loadb   b1, =AFFIX_REEL
        jump    reload

; bring_lookup: read the two stages' programs and tables again, unless nothing has disturbed them.
;   out    looked_up = 0
bring_lookup:
        loadneg looked_up
        leavea
        clear
        store   looked_up
        assign  reload_from, =LOOKUP
        assign  reload_to, =READING_END
        loadb   b1, =LOOKUP_REEL

; reload: read tracks from a reel, which is left part-read if few are needed.
;   in     B1 = the reel; reload_from, reload_to
;   time   a mount, and 2.6 s a track
reload: stopl
.track: divide_by 32
        loadb   b2, =-128
.long:  read_frames 8
        storem  BUFFER + 128, b2
        subb    b2, =-2
        jumpnq  .long
        next_track .track
        unless  reload_to, ADDRESS + 1, .done
        assign  reload_from, =LATER_PROGRAMS    ; which follow the grammar on its reel
        assign  reload_to, requests
        jump    .track
.done:  leave
