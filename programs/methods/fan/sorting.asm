; Sorts the output dictionary for the nearest card. reels.py gives the format of its reels.
;
; The paper sorts the whole fan once for each hole of the word's card. Here the sorting has been
; done beforehand: a reel has the cards of one class that have one hole. A card that has not been
; seen after n sorts lacks n of the holes, so the search ends as soon as no such card could be
; nearer than the best. For a card that matches exactly, one reel is enough.

        .overlay card_seeker, PROGRAM, 2

; seek_card: give the subject the word of the nearest card, or the first of equals, and let the
; operator see.
;   in     wanted, wanted_holes, first_reel; least = 1 if only an exact card will do
;   out    least = the holes in which that card differs, if one was taken; sorts
seek_card:
        clear
        store   sorts
.sort:  loadb   b1, sorts
        load    wanted, b1
        add     first_reel
        tob     b1
        stopl
        far     sort_reel
        advance sorts, 1
        sub     least
        jumpa   .done
        load    sorts
        sub     wanted_holes
        jumpn   .sort
.done:  stage   THESAURUS_STAGE
        leave

        .overlay reel_sorter, PROGRAM, 2

; sort_reel: read the reel until it ends, or can have nothing nearer.
;   uses   B3 = the card's holes still to come, B1 = a place among those wanted
;   time   about 0.2 s a card
sort_reel:
        load    sorts
        sub     least
        leavea
.card:  call    read_figure
        sub     =1
        leaven
        tob     b3
        load    figure
        add     wanted_holes
        store   distance        ; as if they had no hole in common
.hole:  call    read_figure
        loadb   b1, wanted_holes
.seek:  subb    b1, one
        jumpnq  .next
        load    wanted, b1
        xor     figure
        and     =SHORT
        nonzero .seek
        advance distance, -2
.next:  subb    b3, one
        jumpq   .hole
        call    read_figure
        load    distance
        sub     least
        jumpn   .nearer
        loadb   b4, figure
.pass:  subb    b4, =A_LETTER
        jumpnq  .card
        mag     =READ_FRAME
        jump    .pass
.nearer: assign least, distance
        goto    take_word

; read_figure: A and figure = the next three frames, the first lowest.
read_figure:
        enter
        divide_by 32
        read_frames 3
        movem   scratch
        setdu   =1 << 15
        maddu   scratch
        storem  figure
        load    figure
        return
