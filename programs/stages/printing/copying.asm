; Copies from the tokens: a word that is printed as it stands, and the footnote marks of any word.

        .overlay sourcing, PROGRAM, 2

; say_source: print the unit's own tokens, with a space wherever the text had one.
;   in     said
say_source:
        loadb   b5, one
        field   said, TOKEN, ADDRESS
        store   text
        load    window + AFTER - TOKEN, b6
        and     =ADDRESS
        store   copy_end
        field   text, 0
        store   frames
        and     =AS_WRITTEN | IS_ROMAN
        iszero  .clings
        zero    capital
.clings: ifnone frames, CLINGS, .copy
        goto    cling
.copy:  clear
        store   to_copy
        call    copy_tokens
        and     =HELD           ; this is a sign, and the next token touches it
        tob     b6
        storeb  b6, joined
        goto    follow_thread

; copy_tokens: print the lines from `text` up to copy_end that are marks, or those that are not.
; A mark is rubbed out as it is printed.
;   in     to_copy = ASIDE or 0
;   out    A = the header at copy_end
copy_tokens:
        enter   copying_link
.long:  advance text, 2
        call    fetch
        store   frames
        jumpn   .header
        and     =ASIDE | HIDDEN
        xor     to_copy
        nonzero .long
        loadneg to_copy
        jumpa   .symbol
        clear
        write_back
.symbol: load   frames
        and     =SYMBOLS
        store   frames
        and     =SYMBOL
        store   pending
        iszero  .long
        shift_down frames, SYMBOL_BITS
        loadneg to_copy
        jumpa   .word
        load    pending
        call    queue
        jump    .symbol
.word:  call    emit
        jump    .symbol
.header: load   text
        sub     copy_end
        jumpa   .done
        load    frames
        and     =TIGHT
        or      to_copy
        nonzero .long
        load    =SPACE
        call    queue
        jump    .long
.done:  load    frames
        return

; copy_marks: print the footnote marks from `text` up to copy_end.
;   out    frames = the header at copy_end
copy_marks:
        assign  to_copy, =ASIDE
        call    copy_tokens
        leave

        .overlay stock          ; which has room to spare

; cling: let the token touch the word before. A stop adds nothing to the point of an abbreviation.
;   in     text; frames = its header
cling:  setb    joined, one
        ifany   frames, HELD, .copy
        unless  last_queued, POINT, .copy
        field   text, 2
        xor     =POINT
        nonzero .copy
        advance text, 2
.copy:  goto    say_source.copy

        .overlay copier

; say_marks: print the marks of the unit just said, and see whether a capital is due after it.
; Those of an "a" wait, since the next word may make it "an".
;   in     said
say_marks:
        loadneg said
        jumpa   .ended
        add     =JUMP - 1
        jumpn   .next           ; a phrase
        field   said, TOKEN, ADDRESS
        store   text
        iszero  .next
        load    window + AFTER - TOKEN, b6
        and     =ADDRESS
        store   copy_end
        peek    REOPENS
        join    capital
        when    last_kind, ARTICLE, .next
        far     copy_marks
.next:  goto    follow_thread.next
.ended: assign  copy_end, token
        store   text
        goto    say_last_marks

        .overlay trimmer

; say_last_marks: the thread has ended. Print the marks that are left, since they have had to wait
; or anataxis has dropped their words.
;   in     text = copy_end = the token after the sentence
say_last_marks:
        skip    [unmarked]
        skip    [one]
        jump    close_queue
.back:  step_token text, -2
        and     =BEGINS
        iszero  .back
        far     copy_marks
        jump    close_queue

        .overlay signs_typed

; seek_marks: only the first part of a sentence can show that it has none.
seek_marks:
        zero    form + 1        ; follow_thread clears only the lower line
        zero    unmarked
        load    fresh
        and     =BEGINS | NOTED
        xor     =BEGINS
        nonzero .thread
        setb    unmarked, one
.thread: goto   follow_thread.next
