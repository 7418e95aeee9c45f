; Finds the endings and enclitics that a word may have, in two trees that are spelled backwards.

; brancher: the routine that goes one letter further back, for each overlay that needs it.
;   in     entry = the branches from here, or 0; B1 = the line after the letter, from
;          request + LETTERS; B3 = the letters that may yet be taken
;   out    A = ITS_BODY of the letter's branch, or < 0 if there is none; entry, B1, B3
;   time   37 beats for each branch that it passes, and often a turn of the window
        .macro  brancher name
name:   enter
        subb    b1, one
        load    entry
        subb    b3, one
        if_spent
        clear
        sub     =1
        if_negative
        return
        add     =1
        call    fetch
.try:   load    window, b6
        xor     request + LETTERS, b1
        and     =31
        nonzero .other
        load    window + 1, b6
        and     =ADDRESS
        store   entry
        load    window, b6
        and     =ITS_BODY
        return
.other: load    window, b6
        subb    b6, =-2
        jumpa   .try            ; LAST_IN_LIST is its sign
        return
        .endm

        lookup_overlay sifting_tails

; sift_tails, sift_base: note the endings of a word of the text, or of a stranger's base.
sift_tails:
        call    note_endings
        goto    insert_request
sift_base:
        call    note_endings
        leave

; note_endings: give each letter of the request the body of the ending that begins there, if any.
; A stem then finds its ending at once, and most stems that merely begin the word are passed over.
note_endings:
        enter
        assign  entry, =ENDING_TREE
        loadb   b1, request + LENGTH
        loadb   b3, request + LENGTH
        load    =NO_ENDING << 5
.note:  or      request + LETTERS, b1
        store   request + LETTERS, b1
        call    branch
        jumpa   .note
        return

; find_enclitics: note whether the word ends as an enclitic does.
;   in     request; word_length = its letters
find_enclitics:
        assign  entry, =ENCLITIC_TREE
        loadb   b1, word_length
        loadb   b3, word_length
        subb    b3, one
.letter: call   branch
        leaven
        iszero  .letter
        raise   request + ITS_TOKEN, ENDS_AS_ENCLITIC
        leave

        brancher branch

        lookup_overlay enclitics

; split_enclitic: shorten the host to the next place at which an enclitic begins, and an ending
; lies between that and the stem.
;   out    host, entry; needs, with the enclitic's words in its second long line
split_enclitic:
        ifany   heading, IS_PHRASE, .done
        assign  entry, =ENCLITIC_TREE
        load    sought + LENGTH
        and     =31             ; without the mark that a phrase may have left
        tob     b3
        subb    b3, alike
        add     request_line
        tob     b1
.letter: call   branch_back
        leaven
        store   .body
        iszero  .letter
        storeb  b3, .between
        load    .between
        add     alike
        sub     host
        jumpa   .letter         ; it has been tried
        add     host
        store   host
        quotient .body, 32
        take    needs, =4
        assign  entry, =ENDING_TREE
        load    =NO_ENDING << 5
.ending: store  .body
        call    branch_back
        jumpa   .ending
        subb    b3, =0
        jumpq   split_enclitic  ; letters are left
        assign  entry, .body
        iszero  split_enclitic
        goto    read_uses
.done:  leave
.body:  .long   0
.between: .long 0

        brancher branch_back
