; Trims a word as it is spelled: a or an, the space before it, and its capital.

VOWELS  = 1 << 39 - 'A' | 1 << 39 - 'E' | 1 << 39 - 'I' | 1 << 39 - 'O' | 1 << 39 - 'U'

        .overlay teleprinter

; These last from sentence to sentence, since the overlay is saved.
capital: .long  0               ; not 0 if the next letter is to be a capital
last_kind: .long 0              ; of the word before
last_queued: .long 0
joined: .short  1               ; not 0 if the next word needs no space
unmarked: .short 0              ; 1 if the sentence is known to have nothing for say_marks
room:   .short  LAST_COLUMN     ; B1, between sentences

; emit: queue the pending symbol, after whatever must come between the last word and this.
;   in     pending, descriptor
emit:   enter
        subb    b5, one
        jumpnq  .capital        ; the word has begun
        unless  last_kind, ARTICLE, .space
        far     choose_article
.space: load    descriptor
        and     =KIND
        store   last_kind
        loadb   b6, joined
        zero    joined
        subb    b6, one
        jumpq   .capital
        load    =SPACE
        call    queue
.capital: loadneg capital
        jumpa   .queue
        far     capitalise
.queue: load    pending
        call    queue
        return

        .overlay trimmer

; choose_article: make the "a" just printed into "an", if this word begins with a vowel's sound.
;   in     pending = its first symbol; descriptor
choose_article:
        load    pending
        sub     =CAPITALS       ; a capital's frame, if it is one
        jumpa   .letter
        load    pending
        sub     =SIGNS
        jumpa   .other
.letter: and    =31
        among   =VOWELS
        jumpa   .other
        load    =OTHERWISE
        skip    [one]
.other: clear
        xor     descriptor
        and     =OTHERWISE
        sub     =1
        leaven
        load    ='N'
        call    queue
        leave

        .overlay signs_typed

; capitalise: make the pending symbol a capital. A sign leaves the capital still due.
;   in     pending; capital, which is not 0
capitalise:
        load    pending
        sub     =CAPITALS
        jumpa   .spent
        add     =CAPITALS - SIGNS - 10
        leavea
        add     =10
        jumpa   .spent          ; a figure
        add     =SIGNS - OTHER
        leavea                  ; a letter outside the alphabet
        when    pending, SPACE, .done
        advance pending, CAPITALS
.spent: zero    capital
.done:  leave
