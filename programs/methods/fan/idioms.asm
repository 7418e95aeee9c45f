; Seeks one unit of the output for a group of two words, by the join of their heads: the paper's
; "collective specification". Only a card with exactly those holes will do.

        .overlay idiom_finder, PROGRAM, 2

; try_idioms: take each closed group that prints just two words, of which one is its head.
;   uses   subject = the head, partner = the other
try_idioms:
        load    =FIRST_GROUP
        peek
        store   place
.group: field   place, 0
        sub     =1
        leaven
        field   place, WAY_OUT - 3
        nonzero .next           ; it has three steps or more
        field   place, WAY_OUT - 1
        store   partner
        field   place, WAY_OUT - 2
        store   subject
        iszero  .next
        load    subject
        or      partner
        sub     =JUMP
        jumpa   .next           ; a step is a smaller group, or a phrase
        field   partner, PARENT
        xor     subject
        iszero  .pair
        field   subject, PARENT
        xor     partner
        nonzero .next
        load    subject
        store   scratch
        assign  subject, partner
        assign  partner, scratch
.pair:  far     try_pair
.next:  advance place, GROUP
        jump    .group

        .overlay idiom_trier, PROGRAM, 2

; try_pair: seek the join of two words' holes, if each has a hole that the other lacks. A card that
; is found takes the head's place, and the partner falls silent.
;   uses   B2 = the partner's holes, B3 = those of the join
try_pair:
        assign  unit_opened, partner
        far     open_sense
        ifnone  sense, CODED, .done
        load    partner
        add     =HOLES
        take    other, =SPARE
        assign  unit_opened, subject
        far     open_sense
        ifnone  sense, CODED, .done
        far     draw_holes
        goto    join_holes
.joined: assign least, =1
        far     seek_card
        loadneg least
        jumpn   .done
        load    =SILENCE
        give_fan partner
.done:  leave

        .overlay idiom_joiner, PROGRAM, 2

; join_holes: add the other word's holes to those wanted. Go on only if the join is larger than both.
;   in     wanted, wanted_holes, other
join_holes:
        loadb   b2, =-1
        loadb   b3, wanted_holes
.hole:  subb    b2, =-1
        load    other, b2
        and     =SHORT
        store   figure
        iszero  .done
        loadb   b1, wanted_holes
.seek:  subb    b1, one
        jumpnq  .new
        load    wanted, b1
        xor     figure
        and     =SHORT
        nonzero .seek
        jump    .hole
.new:   load    figure
        store   wanted, b3
        subb    b3, =-1
        jump    .hole
.done:  loadb   b1, wanted_holes
        storeb  b3, wanted_holes
        subb    b1, wanted_holes
        leaveq
        subb    b2, wanted_holes
        leaveq
        goto    try_pair.joined
