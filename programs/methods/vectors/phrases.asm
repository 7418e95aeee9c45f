; A phrase's vector is the normed sum of its members' vectors, in which a governing member counts
; twice. The phrases are the lattice groups, taken in the order in which they closed. Last comes
; the sentence, whose members are whatever syntax left in the row.
;
; Meanwhile pages 4-5 hold four lines for each word: its share in the largest phrase so far that
; includes it, and its place, which is the cell that stands for that phrase.

shares  = BUFFER
phrase_cells = BUFFER + 2
GOVERNS = -1 << 39              ; in a place: the word's member governs the phrase

CLAUSE_INDICATOR = 61
NOUN_INDICATORS = 30            ; or 62

        .variables phrase_sums, its_reading, PAGE
last_word: .space 2             ; its offset in pages 4-5
phrase_cell: .space 2
member_cell: .space 2
summands: .space 2              ; the members of the phrase that have vectors
weight: .space  2               ; GOVERNS, or 0
group_at: .space 2
group_lattice: .space 2
steps:  .space  2               ; what is left of the lattice's anataxis
subject_due: .space 2           ; 0 while a noun would be the subject of a clause

; outside: jump unless the word at an offset is in the phrase that a cell stands for.
        .macro  outside b, cell_line, label
        load    phrase_cells, b
        xor     cell_line
        and     =SHORT
        nonzero label
        .endm

; previous_word: go on to the word before, if there is one.
        .macro  previous_word b, label
        subb    b, =4
        jumpq   label
        .endm

        .overlay phrase_vectors, PROGRAM, 2

; weigh_phrases: give each word its share in the sentence's vector. A word that the anataxis
; leaves unsaid never reaches the sentence, and gets none.
weigh_phrases:
        loadb   b1, =0
        assign  its_page, =WORD_CARDS
.take:  load    its_page
        call    fetch
        load    PAGE + ITS_SHARE
        store   shares, b1
        load    PAGE + ITS_UNIT
        store   phrase_cells, b1
        storeb  b1, last_word
        subb    b1, =-4
        advance its_page, 64
        xor     vectors_end
        nonzero .take

        load    =FIRST_GROUP
        peek
        store   group_at
.group: field   group_at, 0
        store   group_lattice
        iszero  .row
        far     sum_group
        jump    .group
.row:   far     sum_row

        loadb   b1, last_word
.give:  advance its_page, -64
        call    fetch
        dirty
        clear
        store   PAGE + ITS_SHARE
        outside b1, phrase_cell, .next
        load    shares, b1
        store   PAGE + ITS_SHARE
.next:  previous_word b1, .give
        leave

; sum_row: make a phrase of what is left in the row, in which nothing governs.
sum_row:
        clear
        store   summands
        store   weight
        assign  group_at, =THREAD
        store   phrase_cell
.cell:  field   group_at, 0
        store   member_cell
        iszero  .summed
        far     add_member
        advance group_at, 1
        jump    .cell
.summed: goto   norm_phrase

; add_member: move the words of a member into the phrase.
add_member:
        loadb   b1, last_word
.word:  outside b1, member_cell, .next
        load    phrase_cell
        or      weight
        store   phrase_cells, b1
        assign  .found, =1
.next:  previous_word b1, .word
        load    summands
        add     .found
        store   summands
        leave
.found: .long   0

        .overlay group_members, PROGRAM, 2

; sum_group: make a phrase of the group whose record is at group_at, and move past the record.
; Its cells answer one for one to the steps of the lattice's anataxis, and a step names a member.
sum_group:
        field   group_at, 1
        xor     =CLAUSE_INDICATOR
        store   subject_due
        assign  .member, group_lattice
.role:  advance .member, 1      ; the steps follow the members' roles
        peek    EARLIEST
        iszero  .role
        field   .member, 1 + STEPS
        store   steps
        and     =ITS_FIRST_STEP
        add     group_at
        add     =JUMP
        store   phrase_cell
        advance group_at, FIRST_STEP
        shift_down steps, STEPS_SHIFT
        clear
        store   summands
.step:  field   group_at, 0
        store   member_cell
        advance group_at, 1
        loadneg steps
        jumpa   .summed         ; that was the way out
        load    steps
        and     =(1 << STEP_BITS) - 1
        store   .member
        shift_down steps, STEP_BITS
        loadneg .member
        jumpa   .step
        when    .member, SAY_PHRASE, .step
        load    group_lattice
        add     =ROLES - 1
        add     .member         ; a step is the member's place from the end
        store   .member
        assign  weight, =GOVERNS
        field   .member, 0, HEAD
        nonzero .head
        field   .member, 0, 31
        xor     =NOUN_INDICATORS
        or      subject_due
        iszero  .add
        clear
        store   weight
        jump    .add
.head:  assign  subject_due, =1
.add:   far     add_member
        jump    .step
.summed: goto   norm_phrase
.member: .long  0

        .overlay norms, PROGRAM, 2

; norm_phrase: weigh the members, and divide by the length of their sum. One member alone is
; normed already. The square of the length is the sum, over every pair of words, of their shares
; times their overlap.
;   uses   B1 = a word, B2 = one that is no later
norm_phrase:
        load    =1
        sub     summands
        leavea
        clear
        store   square
        store   square + 2
        loadb   b1, =0
.word:  advance .row_lines, 1
        add     .row_end
        store   .row_end
        store   .overlap_at
        outside b1, phrase_cell, .next
        load    phrase_cells, b1
        jumpa   .pairs
        load2   shares, b1
        store   shares, b1
.pairs: storeb  b1, scratch
        loadb   b2, scratch
        zero    .both_ways
.other: advance .overlap_at, -1
        outside b2, phrase_cell, .apart
        field   .overlap_at, 0
        store   scratch
        and     .both_ways      ; the table has each pair once
        add     scratch
        move    scratch
        setdu   scratch
        maddu   shares, b2
        move    scratch
        setdu   scratch
        loadu   square
        addm    square + 2
        maddu   shares, b1
        store   square
        storem  square + 2
        assign  .both_ways, =SHORT
.apart: previous_word b2, .other
.next:  subb    b1, =-4
        storeb  b1, scratch
        loadb   b2, last_word
        subb    b2, scratch
        jumpq   .word

        far     invert_length
        loadb   b1, last_word
.share: outside b1, phrase_cell, .kept
        load    shares, b1
        normed
        storem  shares, b1
.kept:  previous_word b1, .share
        leave
.row_lines: .long 0
.row_end: .long OVERLAPS
.overlap_at: .long 0
.both_ways: .long 0
