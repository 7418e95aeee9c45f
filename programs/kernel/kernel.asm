; The resident part: overlay calls, and a window through which the drum is used line by line.
;
; fetch, poke, get and put destroy D, B6, B7 and scratch, and keep B1-B3.

        .variables job, GLOBALS, STAGE
token:  .space  2               ; the next token to translate
looked_up: .space 2             ; the first that has not been looked up; 0 until lookup begins
text_end: .space 2              ; the tokens of the batch lie from HEAP up to here
units_at: .space 2              ; the heap ends here, and the units of a sentence begin
fresh:  .space  1               ; not 0 if the sentence in hand needs a capital
cues:   .space  11

        .resident 0, 2
scratch: .space 2
        goto    begin

; fetch: bring a line of the drum into the window.
;   in     A = its address
;   out    A = the long line there; "window, b6" names it
;   time   44 beats if its page is there already; else 210, and 258 more to write the old one
fetch:  enter
        xor     held            ; the offset, if the pages are the same
        sub     =64
        tob     b6
        jumpa   .turn
        load    window, b6
        return
.turn:  add     =64
        xor     held
        store   scratch         ; the address again
        skip    [clean]
        loadb   b6, transfer + 1        ; write the old page back
        subb    b6, =-WRITE
        storeb  b6, transfer + 1
        mag     transfer + 1
        setb    clean, =WRITING_BACK
        and     =-64
        move    held
        magnetic_word held, PAGE << 10
        store   transfer
        mag     transfer + 1
        loadb   b6, scratch
        subb    b6, held
        subb    b6, =64
        load    window, b6
        return

; poke: write B5 to the short line at the drum address in A.
; No order stores a short line at a modified address. But B6 less 1024 changes the B number of
; the order as well as its address, from 6 to 5.
poke:   enter
        call    fetch
        subb    b6, =1024
        storebx b6, window
        dirty
        return

; get, put: copy from the drum to the store, or back.
;   in     A = the drum address, B5 = the store address, B4 = how many lines; all even, B4 not 0
;   time   about 40 beats a long line
put:    zero    get.way
        skip    get.copy
get:    setb    .way, =3
.copy:  enter
        subb    b4, =2
.page:  call    fetch
.long:  skip    [.way]          ; get passes over the next three
        load    0, b5
        store   window, b6
        dirty
        load    window, b6
        store   0, b5
        subb    b5, =-2
        subb    b4, =2
        if_spent
        return
        subb    b6, =-2
        jumpnq  .long           ; B6 is negative as long as it is on the page
        load    held
        add     =64
        jump    .page
        .reserve .way

        overlay_kernel cues, 4

one:    .short  1
WRITING_BACK = 6                ; orders
clean:  .short  WRITING_BACK    ; 0 if the window must be written back
held:   .long   0               ; the address of the page in the window
transfer: .long 0               ; its higher line is the magnetic word that read it

        .sharedshort fetch - 1, poke - 1, get - 1, put - 1
        .shared 1, SHORT
