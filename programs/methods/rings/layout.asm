; What the ring-number programs keep on the drum and in store.
; A set of chunks has a bit for each chunk of the context, the first lowest.

; ---- An element of an item: 16 times a head or a word's number, and the word's classes

ELEMENT = SHORT ^ 15
LEAST_WORD = 16 * FIRST_WORD    ; an element below this is a cross-reference
NO_MORE = 1 << 19               ; ends an item, or a list of synonyms
AS_NOUN = 1
AS_VERB = 2
AS_ADJECTIVE = 4
AS_ADVERB = 8

; ---- A number of Output III, as a short line

SOURCES = (1 << MOST_CHUNKS) - 1        ; the chunks that have it
A_GLOSS = 1 << 8                ; 31 less the glosses before the first that has it
AN_OCCURRENCE = 1 << 13         ; how many glosses have it
        .assert MOST_CHUNKS <= 8

; ---- The same as a long line, of which the greater comes first by operation 1.2

BY_FREQUENCY = 1 << 31
BY_SOURCES = 1 << 27
BY_GLOSS = 1 << 19
BY_HEAD = 1 << 8                ; 2047 less its head, and below that its sources

; ---- A ring number

COMPARED = 0                    ; long: bit n is set once it is compared with the nth after it
AS_FOUND = 2                    ; long: the number of Output III, or 0 for a new ring number
RING_HEAD = 4
ITEM_AT = 5                     ; where its item lies: 0 if not yet read, 1 if there was no room
HOLDERS = 6                     ; the chunks whose ring number it is
HEIRS   = 7                     ; those that will hold it in the next generation
RING    = 8

; ---- The outputs: for each comparison that has any, a heading and the common elements

PAIR    = 1 << 19               ; a heading has the offsets of its two rings, the later above
MUTUAL  = 1 << 18               ; each item refers to the other
LATER_RING = 1 << 9
        .assert MOST_RINGS * RING <= LATER_RING and MOST_RINGS <= 39

; ---- A synonym, as a long line: its element, and above that 1023 less its frequency

A_COMPARISON = 1 << 20
UNSEEN  = 1023 * A_COMPARISON

; ---- The drum. Latin leaves too little of it for the items of a large context, so they run on
;      from the linker's SLATE over the decoding columns, which are then read again from a reel.
;      Output III is done with before the rings are listed, and the items before the synonyms
;      are ranked.

SYNONYM_LINES = 24              ; the fan of a word that replaces a chunk
NUMBER_TRACKS = 9

CONTEXT = WORK                  ; each chunk: its unit, its parent, its name
SYNONYMS = CONTEXT + 4 * MOST_CHUNKS
WORKSPACE = 4 * MOST_CHUNKS + MOST_REPLACED * SYNONYM_LINES

NUMBERS = SLATE                 ; a line for each head
CARDS   = NUMBERS + 128 * NUMBER_TRACKS ; a page for each gloss of one word

OUTPUTS = SLATE
RINGS   = OUTPUTS + OUTPUT_LINES
ITEMS   = RINGS + MOST_RINGS * RING
RANKING = ITEMS + 2             ; the synonyms of one passage, after a 0
        .assert CARDS + 4 * 64 <= COLUMNS and ITEMS <= COLUMNS and RINGS % RING == 0
        .assert ITEMS + ITEM_LINES + BLOCK <= COLUMNS + 64 * CARD_LINES
        .assert 2 * OUTPUT_LINES + 4 <= ITEM_LINES

; ---- Pages 4 and 5, once the ring numbers are in order. Each chunk has four lines of each table.

chunk_unit = BUFFER
chunk_name = BUFFER + 2         ; the coded spelling of its pidgin word
itself  = BUFFER + 32           ; the set of this chunk alone
own_word = BUFFER + 34          ; its pidgin word as an element, if an item has had it
covered = BUFFER + 64           ; the set of the chunk that it covers
at_or_below = BUFFER + 66
BLOCK   = 32
block   = BUFFER + 96           ; part of an item

        .variables ring_context, STAGE, PAGE
context_end: .space 2
last_chunk: .space 2            ; its offset in the tables
next_fan: .space 2              ; for a word that replaces a chunk
rings_end: .space 2
outputs_end: .space 2
ringed: .space  2               ; the chunks that have a ring number
items_end: .space 2
RING_VARIABLES = STAGE + 14

        .variables ring_finding, RING_VARIABLES, PAGE
listing_at: .space 2            ; in the list of units
subject: .space 2
its_fan: .space 2
clause: .space  2
card:   .space  2
cards_end: .space 2
code_at: .space 2
descriptor_at: .space 2
this:   .space  4
gloss_name: .space 2
newcomer: .space 2              ; what a number starts as, if this gloss is the first to have it
source: .space  2               ; the set of the chunk in hand
has_entry: .space 2

        .variables ring_comparing, RING_VARIABLES, PAGE
generations: .space 2           ; how many are still to come
unread: .space  2               ; the first output of this generation
relation: .space 2              ; itself, covered or at_or_below
earlier: .space 2               ; the two rings
later:  .space  2
later_bit: .space 2
compared: .space 2
within_reach: .space 2          ; the chunks that stand in the relation to the earlier's holders
needed: .space  2               ; a ring whose item is wanted
earlier_self: .space 2          ; the elements that refer to the two items
later_self: .space 2
earlier_at: .space 2            ; the next block of one item
later_page: .space 2            ; and the page in hand of the other
output_at: .space 2
referrals: .space 2             ; how many of the two refer to the other

        .variables ring_choosing, RING_VARIABLES, PAGE
chunk:  .space  2               ; offsets in the tables
qualifier: .space 2
chunk_set: .space 2
qualifiers: .space 2            ; the other chunks of the passage, or else the chunk itself
output: .space  2
applies: .space 2               ; not 0 while the outputs in hand belong to the passage
element: .space 2
ranking_end: .space 2
identity: .space 2              ; not 0 if rule (i) operates
word_class: .space 2
passage_length: .space 2               ; chunks in the longest passage that has offered a synonym
synonym: .space 2

; each_chunk, next_chunk: go through the chunks, last first, with B1 as their offset.
        .macro  each_chunk
        loadb   b1, last_chunk
        .endm

        .macro  next_chunk label
        subb    b1, =4
        jumpq   label
        .endm

; pair_holders: from a heading of the outputs, find the chunks that hold each of its rings.
        .macro  pair_holders heading, of_earlier, of_later
        load    heading
        and     =LATER_RING - 1
        add     =RINGS + HOLDERS
        peek
        store   of_earlier
        load    heading
        and     =MUTUAL - 1
        move    of_later
        setdu   =(1 << 40) / LATER_RING
        maddu   of_later
        addm    =RINGS + HOLDERS
        movem   of_later
        load    of_later
        peek
        store   of_later
        .endm
