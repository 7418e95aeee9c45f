; What the method keeps on the drum and in the store.

; ---- A roll: a count, and up to MOST_HEADS different values. It lies within one page.

ROLL    = 16
IS_PREFIX = 13                  ; a chunk's roll of heads also says whether its word goes on,
ITS_UNIT = 14                   ; and has its unit,
ITS_OWN = 15                    ; and how many of the first heads are from its own head set
        .assert MOST_HEADS < IS_PREFIX

; ---- The drum

FAN_LINES = 20                  ; enough for any word that two heads list

CHUNKS  = WORK                          ; a roll of heads for each chunk
GLOSSES = CHUNKS + MOST_CHUNKS * ROLL   ; a card for each gloss of one pun, a page each
KEPT    = GLOSSES + 4 * 64              ; a roll of the puns that the chunk in hand keeps
NEW_FANS = KEPT + ROLL                  ; the words brought from the reels, until they are printed
EITHER  = NEW_FANS + MOST_NEW_WORDS * FAN_LINES
        .assert GLOSSES % 64 == 0 and EITHER % 64 == 0

; While head sets are intersected:
CARDS   = EITHER                        ; each chunk's head set
BRACKETS = GLOSSES                      ; a roll for each chunk, of the brackets brought down
ONCE    = CARDS + MOST_CHUNKS * 64      ; the heads that some chunk has
TWICE   = ONCE + 64                     ; those that two chunks have
RELEVANT = TWICE + 64                   ; those, and the ones met in brackets
        .assert BRACKETS + MOST_CHUNKS * ROLL <= KEPT

; Until it gets the heads that survive, a chunk's own roll has those of its entry in the dictionary
; of chunks, and then those that it borrows through brackets.

; While word lists are intersected:
FINDS   = GLOSSES                       ; for the operator: entries, with the heads that list them
SHELF_INDEX = EITHER                    ; long lines: a head, and where its list is
SHELF   = SHELF_INDEX + 64
SHELF_END = RELEVANT + 64
        .assert FINDS + 2 * MOST_FINDS <= KEPT

WORKSPACE = MOST_CHUNKS * (ROLL + 64) + 7 * 64 + ROLL + MOST_NEW_WORDS * FAN_LINES
        .assert WORK + WORKSPACE == SHELF_END

; ---- The store. Values of different phases share their lines.

        .variables heads_method, STAGE, PAGE
listing_at: .space 2            ; in the list of units
new_fan: .space 2               ; the next free one
chunk:  .space  2               ; the roll of the chunk in hand
chunks_end: .space 2
subject: .space 2               ; its unit
roll:   .space  2
roll_value: .space 2
class_wanted: .space 2          ; the flag of its word class, or 0
by_phase: .space 10
its_fan: .space 2               ; the pun in hand
pun_at: .space  2               ; the offset of its reading
card:   .space  2               ; one of its glosses' cards
cards_end: .space 2
code_at: .space 2               ; from here on, only punch_cards uses them
descriptor_at: .space 2
context_end: .space 2
this:   .space  4

        .variables head_sets_phase, by_phase, its_fan
hole:   .space  2               ; a head
hole_limit: .space 2
has_heads: .space 2             ; not 0 if the subject has heads of its own
is_cut: .space  2               ; not 0 if it is a prefix and a root

        .variables word_lists_phase, by_phase, its_fan
shelf_end: .space 2
shelf_used: .space 2            ; lines of its index
finds:  .space  2               ; how many there were, noted or not
best_word: .space 2             ; high: how many heads list it; low: its entry's complement
best_gloss: .space 2            ; how many heads list it

; its: A = the address of the chunk's record in an array whose records have so many lines.
        .macro  its array, size
        setdu   =size / ROLL
        load    =array - size / ROLL * CHUNKS
        maddu   chunk
        .endm

; empty_roll: roll = the address in A, with nothing in it.
        .macro  empty_roll
        store   roll
        loadb   b5, =0
        call    poke
        .endm
