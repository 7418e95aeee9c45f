; Brings word lists and spellings from their reels, whose format is in programs/methods/wordlists.py.
;
; A mount takes 30 s, and a retained head serves at least two chunks. So a list stays on a shelf
; on the drum until the context is finished or its room is needed. A chunk goes through its lists
; again and again from the first, so the latest is the one to give way. The next chunk then begins
; with an empty shelf.

NUMBER  = SHORT - 15            ; the bits of an entry that are not flags of word classes
OVERFLOWED = 1                  ; the line after shelf_used is not 0 if a list has given way
LIST_END = SHORT                ; follows a list on the shelf, and is above every entry

        .variables word_lists_in_hand, its_fan, PAGE
list_at: .space 2

        .macro  empty_shelf
        assign  shelf_end, =SHELF
        clear
        store   shelf_used      ; and OVERFLOWED
        .endm

; tape_routines: reading, for an overlay that needs it.
        .macro  tape_routines read_long_line, copy_tape
; read_long_line: M = the next eight frames, the first lowest.
read_long_line:
        enter
        divide_by 32
        read_long
        return

; copy_tape: copy B3 / 2 + 1 long lines to the even drum address in A.
copy_tape:
        enter
        sub     =2
        store   .at
.long:  advance .at, 2
        call    fetch
        dirty
        call    read_long_line
        storem  window, b6
        subb    b3, =2
        jumpq   .long
        return
.at:    .long   0
        .endm

        .overlay heads_shelf, PROGRAM, 2

; shelve: find a word list on the shelf, or else put it there.
;   in     roll_value = the head
;   out    list_at
shelve: load    =SHELF_INDEX
        call    fetch
        loadb   b1, shelf_used
.seek:  subb    b1, =2
        jumpq   .entry
        jump    read_list
.entry: load    PAGE, b1
        xor     roll_value
        and     =SHORT
        nonzero .seek
        load    PAGE + 1, b1
        and     =SHORT
        store   list_at
        leave

; read_list: call for the head's reel, and read as far as the end of its list.
;   in     the window is on the shelf's index
read_list:
        loadb   b1, roll_value
        subb    b1, =-FIRST_REEL
        stopl
        call    read_count_of_list
        storem  scratch
        loadb   b3, scratch
        storeb  b3, .length
        loadb   b1, shelf_used
        subb    b1, =64
        jumpq   .full
.fit:   load    =SHELF_END - 2
        sub     shelf_end
        sub     .length
        jumpa   .room
.full:  loadb   b1, shelf_used
        storeb  b1, shelf_used + OVERFLOWED
        subb    b1, =2
        storeb  b1, shelf_used
        load    PAGE + 1, b1
        and     =SHORT
        store   shelf_end
        jump    .fit
.room:  assign  list_at, shelf_end
        add     .length
        add     =2
        and     =~1
        store   shelf_end
        setdu   =1 << 20
        load    roll_value
        maddu   list_at
        loadb   b1, shelf_used
        store   PAGE, b1
        dirty
        subb    b1, =-2
        storeb  b1, shelf_used
        load    list_at
        call    copy_list
        loadb   b5, =LIST_END
        load    list_at
        add     .length
        call    poke
        leave
.length: .long  0

        tape_routines read_count_of_list, copy_list

        .overlay heads_reader

; read_spelling: bring the best word's fan to new_fan. Each fan of the reel is read over the last.
read_spelling:
        load    best_word
        and     =NUMBER
        xor     =NUMBER
        or      class_wanted
        move    .wanted
        setdu   =(1 << 36) / WORDS_A_REEL
        maddu   .wanted
        addm    =FIRST_REEL + SPELLING_REELS
        storem  scratch
        loadb   b1, scratch
        stopl
.fan:   call    read_long_line
        storem  .heading
        loadb   b3, .heading + 1
        subb    b3, =2
        load    new_fan
        call    copy_fan
        load    .heading
        xor     .wanted
        and     =SHORT
        nonzero .fan
        leave
.wanted: .long  0
.heading: .long 0

        tape_routines read_long_line, copy_fan
