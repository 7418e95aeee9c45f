; The scale of relevance, for a chunk none of whose heads meets another chunk's.
;
; The table of contents is a list of runs of heads that lie in the same brackets. A run is three
; lines: the head after its last, its smallest bracket, and the bracket above that. A bracket is
; its first head, plus 2048 times how many it holds. CONTENTS gives the run of every 32nd head.

RUN_LINES = 3
FIRST_HEAD = 2047

; A rung of the scale. The paper's closing note brings down only a bracket that is common to two
; of the chunk's heads, and its main text the bracket of any. We try them in that order.
SECOND_STEP = 1
OF_ANY_HEAD = 2
RUNGS   = 4

        .variables relevance_phase, its_fan, PAGE
rung:   .space  2
climber: .space 2               ; the head whose bracket is being tried
bracket: .space 2
bracket_start: .space 2
card_side: .space 2             ; the offset of own_card or other_card

        .overlay heads_lonely, PROGRAM, 2

; apply_scale: if the chunk meets nothing, climb.
apply_scale:
        load    chunk
        empty_roll
        its     BRACKETS, ROLL
        empty_roll
        its     CARDS, 64
        call    fetch
        copy_card own_card, PAGE
        load    =TWICE
        call    fetch
        combine other_card, own_card, and, PAGE
        assign  hole_limit, =HEADS
        assign  hole, =0
        find_hole other_card
        leaven
        load    =ONCE
        call    fetch
        combine other_card, own_card, xor, PAGE

; climb: try the bracket of each of the chunk's heads, a rung at a time, until one is brought down.
;   in     own_card; other_card = the heads of all the other chunks
climb:  assign  rung, =0
.rung:  clear
        store   bracket
.head:  store   hole
        assign  hole_limit, =HEADS
        find_hole own_card
        jumpa   .tried
        assign  climber, hole
        far     look_up_bracket
        load    climber
        add     =1
        jump    .head
.tried: its     BRACKETS, ROLL
        peek
        sub     =1
        leavea
        advance rung, 1
        sub     =RUNGS
        leavea
        jump    .rung

        .overlay heads_contents, PROGRAM, 2

; look_up_bracket: find the climber's bracket, and try it unless it has just been tried.
look_up_bracket:
        divide_by 32
        clear
        maddu   climber
        storem  .run
        field   .run, CONTENTS
        sub     =RUN_LINES
        store   .run
.next:  advance .run, RUN_LINES
        peek
        sub     climber
        iszero  .next
        load    rung
        and     =SECOND_STEP
        add     .run
        add     =1
        peek
        store   scratch
        xor     bracket
        sub     =1
        leaven
        assign  bracket, scratch
        and     =FIRST_HEAD
        store   bracket_start
        divide_by 2048
        clear
        maddu   bracket
        addm    bracket_start
        storem  hole_limit
        jump    try_bracket
.run:   .long   0

; try_bracket: if the bracket holds a head of another chunk, bring it down as a new chunk.
;   in     bracket, which runs from bracket_start up to hole_limit
try_bracket:
        ifany   rung, OF_ANY_HEAD, .meets
        assign  hole, bracket_start
        find_hole own_card
        advance hole, 1
        find_hole own_card
        leavea
.meets: assign  hole, bracket_start
        find_hole other_card
        leavea
        its     BRACKETS, ROLL
        store   roll
        assign  roll_value, bracket
        far     enrol
        goto    bring_down

        .overlay heads_holes

; bring_down: make relevant, and borrow, each head of the bracket that is on either card.
bring_down:
        assign  roll, chunk
        assign  card_side, =own_card - BUFFER
.card:  assign  hole, bracket_start
.hole:  loadb   b1, card_side
        far     next_hole
        assign  roll_value, hole
        sub     hole_limit
        jumpa   .other
        far     make_relevant
        far     enrol
        advance hole, 1
        jump    .hole
.other: advance card_side, other_card - own_card
        sub     =other_card - BUFFER + 1
        leavea
        jump    .card
