; Makes a gloss for a word that the reels lack: from its base's first gloss and an affix's English,
; or from its own letters. printing/spelling.asm tells how a gloss is spelled.

REGULAR_PATTERN = 1
ING_FORM = 4

; frame_reader: the routine that takes a spelling's next frame, for each overlay that needs it.
;   in     spelling_at; B4 = the frames in spelling_left
;   out    A, B5 and portion
        .macro  frame_reader name
name:   enter
        subb    b4, one
        jumpq   .have
        field   spelling_at, 0
        store   spelling_left
        advance spelling_at, 1
        loadb   b4, =3
.have:  load    spelling_left
        and     =31
        store   portion
        shift_down spelling_left, 5
        loadb   b5, portion
        load    portion
        return
        .endm

; frame_writer: the routine that adds the frame in B5 to the draft.
        .macro  frame_writer name
name:   enter
        load    draft_end
        call    poke
        advance draft_end, 1
        return
        .endm

        affix_overlay composing

; compose: make a fan of one gloss, from the base's spelling and the affix's English.
; If the gloss keeps its forms, what is put after it belongs to them all, and so must follow a
; pattern of endings.
;   in     base_spelling, effect, base_descriptor
;   out    new_gloss
compose: assign draft_end, =DRAFT_FRAMES
        load    effect + ENGLISH_BEFORE
        call    copy_spelling
        ifany   effect + KEPT_BITS, KIND, .forms
        goto    take_one_form
.forms: loadb   b3, one
        load    base_spelling
        call    copy_spelling
        subb    b3, one
        jumpnq  .after
        loadb   b5, =PATTERN
        call    write_copied
        loadb   b5, =REGULAR_PATTERN
        call    write_copied
.after: load    effect + ENGLISH_AFTER
        call    copy_spelling
        goto    pack_gloss

; copy_spelling: add a spelling to the draft, as it stands.
;   in     A = its address, or 0
;   out    B3 = 0 if it has a pattern
copy_spelling:
        enter
        and     =SHORT
        store   spelling_at
        loadb   b4, =0
        nonzero .frame
.done:  return
.pattern: loadb b3, =0
.pair:  call    read_copied     ; this frame is a number, whatever it may look like
        call    write_copied
.frame: call    read_copied
        iszero  .done
        call    write_copied
        when    portion, PATTERN, .pattern
        when    portion, SIGN_PREFIX, .pair
        jump    .frame

        frame_reader read_copied
        frame_writer write_copied

        affix_overlay uninflecting

; take_one_form: add one form of the base's gloss to the draft: a verb's in -ing, or else the first.
;   in     base_spelling, base_descriptor
;   out    base_spelling = where it begins in the draft
;   uses   B1 = the parts to come before the form's own; B3 = 0 outside the others' parts
take_one_form:
        assign  spelling_at, base_spelling
        assign  base_spelling, draft_end
        loadb   b1, =0
        loadb   b3, =0
        loadb   b4, =0
        clear
        store   form_ending
        load    base_descriptor
        and     =KIND
        xor     =VERB_KIND
        nonzero .copy
        loadb   b1, =ING_FORM
        assign  form_ending, =64
.copy:  goto    copy_form

; give_ending: add the form's ending in the pattern `portion`, and go back to the spelling, if that
; goes on.
give_ending:
        load2   portion
        add     form_ending
        add     =FORM_ENDINGS
        call    fetch
.letter: store  form_ending
        and     =31
        tob     b5
        iszero  .done
        call    write_ending
        quotient form_ending, 32
        jump    .letter
.done:  loadb   b3, =0
        load    portion
        nonzero take_one_form.copy
        goto    trim_form

        frame_writer write_ending

        affix_overlay form_copying

; copy_form: the loop of take_one_form. A regular ending is pattern 0, which a blank calls for.
copy_form:
        call    read_inflected
        iszero  .ending
        when    portion, NEXT_FORM, .part
        when    portion, PATTERN, .pattern
        call    write_own
        unless  portion, SIGN_PREFIX, copy_form
        call    read_inflected
        call    write_own
        jump    copy_form
.part:  zero    form_ending
        storeb  b1, scratch
        loadb   b3, scratch
        subb    b1, one
        jump    copy_form
.pattern: call  read_inflected
.ending: goto   give_ending

; write_own: add the frame in B5 to the draft, unless it is part of another form.
write_own:
        enter
        storeb  b3, scratch
        ifany   scratch, SHORT, .done
        call    write_inflected
.done:  return

        frame_reader read_inflected
        frame_writer write_inflected

        affix_overlay form_trimming

; trim_form: make the form ready for a suffix. A verb keeps only its first word, without -ing.
; After a consonant, y may become i.
;   in     base_spelling = where it begins in the draft
trim_form:
        load    base_descriptor
        and     =KIND
        xor     =VERB_KIND
        nonzero .y
.space: advance base_spelling, 1
        sub     draft_end
        jumpa   .ing
        field   base_spelling, 0
        xor     =SPACE
        nonzero .space
        assign  draft_end, base_spelling
.ing:   call    last_frames
        xor     ='ING'
        nonzero .y
        advance draft_end, -3
.y:     ifnone  effect + Y_TO_I, SHORT, .done
        call    last_frames
        and     =31 << 10
        xor     ='Y' << 10
        nonzero .done
        field   draft_end, -2
        among   =VOWELS
        jumpn   .done
        loadb   b5, ='I'
        load    draft_end
        sub     =1
        call    poke
.done:  goto    compose.after

; last_frames: A = the draft's last three frames, the first lowest.
last_frames:
        enter
        assign  spelling_at, draft_end
        loadb   b3, =2
        clear
.frame: store   spelling_left
        advance spelling_at, -1
        peek
        setdu   =32
        maddu   spelling_left
        subb    b3, one
        jumpq   .frame
        return

        affix_overlay respelling

; respell: make a fan of the word itself, in plain letters, with the rule's ending for its own.
;   in     stranger_at, stem, letter_count, effect
;   out    new_gloss
;   uses   B1 = its place in `stem`, B3 = the letters still to copy
respell: assign draft_end, =DRAFT_FRAMES
        assign  spelling_at, stranger_at
        clear
        store   spelling_left
        loadb   b1, =-1
        loadb   b3, letter_count
        subb    b3, effect + CUT
.letter: subb   b1, =-1
        subb    b3, one
        jumpnq  .done
        load    stem, b1
        and     =31
        sub     =27
        jumpa   .letter         ; an accent
.symbol: load   spelling_left
        nonzero .have
        advance spelling_at, 2
        call    fetch
        store   spelling_left
.have:  load    spelling_left
        and     =SYMBOL
        store   portion
        shift_down spelling_left, SYMBOL_BITS
        load    portion
        sub     =SIGNS
        jumpn   .small
        sub     =CAPITALS - SIGNS
        jumpn   .symbol         ; a modifier
        store   portion
        loadb   b5, =CAPITAL_PREFIX
        call    write_letter
.small: loadb   b5, portion
        call    write_letter
        jump    .letter
.done:  goto    compose.after

        frame_writer write_letter

        affix_overlay packing

; pack_gloss: write the draft to the heap, as a fan of one gloss with no heads.
;   in     draft_end, effect, base_descriptor
;   out    new_gloss
pack_gloss:
        load    heap
        add     =64
        sub     units_at
        jumpa   .full
        assign  new_gloss, heap
        loadb   b5, =0
        call    write_line
        load    base_descriptor
        and     effect + KEPT_BITS
        or      effect + GIVEN_BITS
        tob     b5
        call    write_line
        assign  spelling_at, =DRAFT_FRAMES + 4
.line:  loadb   b3, =3          ; its frames are taken from the last, and a blank ends the spelling
        clear
.frame: store   spelling_left
        advance spelling_at, -1
        sub     draft_end
        jumpa   .blank
        field   spelling_at, 0
        skip    [one]
.blank: clear
        setdu   =32
        maddu   spelling_left
        subb    b3, one
        jumpq   .frame
        tob     b5
        call    write_line
        advance spelling_at, 8
        sub     draft_end
        sub     =5
        jumpn   .line
        load    heap
        add     =1
        and     =-2
        store   heap
        leave
.full:  assign  heap, units_at
        leave

; write_line: add B5 to the heap.
write_line:
        enter
        load    heap
        call    poke
        advance heap, 1
        return
