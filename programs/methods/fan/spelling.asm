; Copies a card's word to the subject's own fan. A word of the pidgin then gets its markers.

        .overlay word_beginner, PROGRAM, 2

; take_word: begin a fan of one gloss, with no heads and as yet no spelling.
;   in     figure = the word's heading
take_word:
        set_field subject, USED, =READING
        load    subject
        add     =OWN_FAN
        store   word_line
        give_fan subject
        load    word_line
        call    fetch
        load    figure
        and     =KIND | OTHERWISE
        or      =2 << OFFSET_SHIFT
        move    scratch
        setdu   =1 << 20
        maddu   scratch         ; the descriptor, above a count of 0
        write_back
        clear
        store   window + 2, b6
        store   word_frames
        assign  word_weight, =1
        assign  word_room, =MOST_FRAMES
        advance word_line, 2
        goto    copy_word

        .overlay word_copier, PROGRAM, 2

; copy_word: read the spelling from the reel.
;   uses   B4 = the frames to come, as in the heading
copy_word:
        loadb   b4, figure
.frame: subb    b4, =A_LETTER
        jumpnq  .copied
        setdu   =32
        read_frame
        call    add_frame
        jump    .frame
.copied: ifany  figure, TAKES, .marked
        goto    sort_reel
.marked: goto   add_markers

; add_frame: add the frame in A to the word. Its line is written as a long one, so a blank follows.
add_frame:
        enter
        store   scratch
        setdu   word_weight
        load    word_frames
        maddu   scratch
        store   word_frames
        load    word_line
        call    fetch
        load    word_frames
        write_back
        advance word_room, -1
        setdu   =32
        clear
        maddu   word_weight
        store   word_weight
        sub     =1 << 20
        if_negative
        return
        move    word_frames     ; the line is full, and A was 0
        assign  word_weight, =1
        advance word_line, 1
        return

        .overlay marker_chooser, PROGRAM, 2

; add_markers: add each marker that suits the subject's reading, while there is room for one.
;   in     figure = the word's heading
;   uses   marker_at; grammar_shown = the reading's marks, with TAKES in place of its indicator
add_markers:
        load    figure
        and     =TAKES
        store   grammar_shown
        shift_down grammar_shown, TAKES_SHIFT
        field   subject, READINGS, SHORT - INDICATOR
        join    grammar_shown
        assign  marker_at, =MARKERS - MARKER
.row:   advance marker_at, MARKER
        take    other, =MARKER
        loadneg other + MARKER_SPELLING
        jumpa   .done           ; the table ends
        load    word_room
        sub     =MARKER_FRAMES
        jumpn   .done
        load    other + MARKER_VALUE
        xor     grammar_shown
        and     other + MARKER_CARE
        and     =SHORT
        nonzero .row
        field   subject, READINGS + AGREEMENT
        and     other + MARKER_REFUSES
        nonzero .row
        goto    copy_marker
.done:  goto    sort_reel

        .overlay word_copier

; copy_marker: add the spelling of the marker in hand.
copy_marker:
        load    other + MARKER_SPELLING
        and     =31
        call    add_frame
        shift_down other + MARKER_SPELLING, 5
        loadneg other + MARKER_SPELLING
        jumpn   copy_marker
        goto    add_markers.row

        .overlay marker_chooser

; say_accent: printing comes here at every ½ of a spelling. In a word of the pidgin that is no
; pattern of endings, but an accent, as it is on the text tape.
;   in     pending = the frame after it; descriptor
say_accent:
        ifany   descriptor, KIND, .ending
        load    pending
        or      =MODIFIERS
        call    queue
        goto    say.all
.ending: goto   say_ending
