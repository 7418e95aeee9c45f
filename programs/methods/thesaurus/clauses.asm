; Takes a sentence a clause at a time, for the methods `grid` and `fan`.
;
; Each sense of a clause is decoded to a card. The heads that two words share make the head grid.

CARDS   = WORK
CONTEXT = CARDS + 64 * MOST_CARDS       ; the words in hand
CONTEXT_LINES = 64 * MOST_CARDS + 4 * MOST_CARDS

        .variables thesaurus, STAGE, PAGE
listing_at: .space 2            ; in the list of units
subject: .space 2               ; a unit
its_fan: .space 2
clause: .space  2
card:   .space  2               ; the next free card
context_end: .space 2
code_at: .space 2
descriptor_at: .space 2
cards_end: .space 2
this:   .space  4               ; a word of the context
this_at: .space 2
its_clause: .space 2

        .include "decoding.asm"
        .include "grid.asm"

; next_unit: subject = the next unit listed, or jump if there is none.
        .macro  next_unit done
        advance listing_at, 1
        peek
        store   subject
        iszero  done
        .endm

        .overlay clauses, PROGRAM, 2

; mark_clauses: mark each word that has heads with its clause.
mark_clauses:
        assign  listing_at, =UNITS - 1
.unit:  next_unit .done
        field   subject, READINGS + FAN, ADDRESS
        peek
        iszero  .unit
        call    find_clause
        loadb   b5, clause
        load    subject
        add     =CLAUSE
        call    poke
        jump    .unit
.done:  leave

; find_clause: clause = the nearest finite verb that the subject is or hangs from, or else the
; sentence's start.
find_clause:
        enter
        assign  clause, subject
.up:    field   clause, READINGS, FINITE
        sub     =1
        returna
        field   clause, PARENT
        store   clause
        nonzero .up
        load    units_at
        add     =SLOT
        store   clause
        return

        .overlay contexts, PROGRAM, 2

; next_context: take the words of one clause that are still marked, as many as have room.
;   out    their cards; clause = 0 if there are none
next_context:
        assign  listing_at, =UNITS - 1
        assign  card, =CARDS
        assign  context_end, =CONTEXT
        clear
        store   clause
.unit:  next_unit .ready
        field   subject, CLAUSE
        store   its_clause
        iszero  .unit
        loadneg clause
        jumpn   .same
        assign  clause, its_clause
.same:  load    its_clause
        xor     clause
        nonzero .unit
        field   subject, READINGS + FAN, ADDRESS
        store   its_fan
        peek
        store   code_at         ; how many cards it needs
        setdu   =64
        load    card
        maddu   code_at
        store   cards_end
        sub     =CONTEXT + 1
        jumpa   .ready
        far     punch_cards
        jump    .unit
.ready: leave
