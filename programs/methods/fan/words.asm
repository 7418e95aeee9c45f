; Follows the sentence in its new order, and says what is to be sought for each unit and phrase.
;
; A content word is sought by its holes. A function word or a name has none, but has an English tag.
; Into English that is printed. For any other language it is coded as a key, and sought by that.

        .overlay order_follower, PROGRAM, 2

; follow_order: translate each cell of the thread, and let the operator see the end.
follow_order:
        assign  place, =THREAD
        assign  supplied_end, =SUPPLIED
.cell:  field   place, 0
        store   subject
        iszero  .done
        sub     =JUMP - 1
        jumpn   .unit
        sub     =PHRASE - JUMP
        jumpa   .phrase
        add     =PHRASE - JUMP  ; into a group, or out of one
        store   place
        jump    .cell
.unit:  far     translate_unit
.next:  advance place, 1
        jump    .cell
.done:  stage   THESAURUS_STAGE
        leave

.phrase: store  partner
        loadneg is_pidgin
        jumpa   .next
        assign  subject, =SUPPLIED - SLOT
.slot:  advance subject, SLOT
        sub     supplied_end
        jumpa   .new
        field   subject, ITS_TAG
        xor     partner
        nonzero .slot
        jump    .known
.new:   far     supply_phrase
.known: field   subject, READINGS + FAN
        or      =PHRASE
        tob     b5
        load    place
        call    poke
        jump    .next

        .overlay unit_translator, PROGRAM, 2

; supply_phrase: give a phrase the next slot, and translate it as if it were a unit.
;   in     subject = supplied_end; partner = its tag
supply_phrase:
        advance supplied_end, SLOT
        set_field subject, ITS_TAG, partner
        load    partner
        give_fan subject

; translate_unit: seek the subject's word. One that has holes, but finds no card, stays as the text
; has it.
translate_unit:
        assign  unit_opened, subject
        far     open_sense
        ifany   sense, CODED, .content
        loadneg is_pidgin
        leavea
        load    sense
        and     =KIND
        among   =KEYED_KINDS
        leavea
        goto    seek_key
.content: far   draw_holes
        load    =SOURCE_FAN
        give_fan subject
        assign  least, =NO_CARD
        goto    seek_card

        .overlay sense_opener, PROGRAM, 2

; open_sense: find the chosen gloss of a unit.
;   in     unit_opened
;   out    sense, sense_at
open_sense:
        field   unit_opened, READINGS + FAN, ADDRESS
        store   sense_at
        field   unit_opened, CHOICE
        add     sense_at
        add     =1              ; past the count
        peek
        store   sense
        and     =OFFSET
        move    scratch
        divide_by 1 << OFFSET_SHIFT
        maddu   scratch
        addm    sense_at
        storem  sense_at
        leave

; draw_holes: make the subject's holes those that are wanted, in a word of its class. In place of a
; spelling, a sense has the figure of its class.
;   in     sense_at
;   out    wanted, wanted_holes, first_reel
draw_holes:
        field   sense_at, 0
        store   figure
        shift_down figure, 5    ; the prefix of a figure
        setdu   =HEADS
        load    =FIRST_REEL + KEY_REELS - HEADS
        maddu   figure
        store   first_reel
        load    subject
        add     =HOLES
        take    wanted, =SPARE
        assign  wanted_holes, =-1
.hole:  advance wanted_holes, 1
        tob     b1
        load    wanted, b1
        and     =SHORT
        nonzero .hole
        leave

        .overlay key_seeker, PROGRAM, 2

; seek_key: code a tag's kind and spelling as lookup codes a chunk, and seek just that key.
; A key is punched as a card of four holes: the number of its reel, and the rest in three parts.
;   in     sense, sense_at
;   uses   distance = the key, until it has been parted
seek_key:
        load    sense
        and     =KIND
        store   distance
        xor     =FIXED_KIND
        store   figure
        field   sense_at, 0
        or      figure
        sub     =1
        leaven                  ; the gloss is silent
.line:  field   sense_at, 0
        store   figure
        add     distance
        move    distance
        setdu   =MULTIPLIER
        maddu   distance
        and     =POSITIVE
        store   distance
        advance sense_at, 1
        ifany   figure, 31 << 15, .line         ; the last line ends with a blank
        loadb   b1, =-3
.part:  load    distance
        and     =KEY_PART - 1
        or      =KEY_PART
        store   wanted + 4, b1
        shift_down distance, KEY_PART_BITS
        subb    b1, =-1
        jumpnq  .part
        advance distance, 1
        setb    wanted, distance
        assign  wanted_holes, =4
        assign  first_reel, =FIRST_REEL
        assign  least, =1
        goto    seek_card
