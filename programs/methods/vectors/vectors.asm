; Roget vectors, after Prince and Chauché (2008).
;
; A word's vector has a 1 for each concept that indexes it, so it fits a card. Any sum of such
; vectors is held as the words' cards and a share for each, by which its card is multiplied. The
; sentence's vector, of a thousand components, is therefore never written out.
;
; The concepts are Roget's heads, unless the linker defines ENTRIES for a source thesaurus. Each
; case has its own find_vector and scalar_product.

MOST_VECTORS = 32               ; a sentence with more is taken in runs

WORD_CARDS = WORK               ; a page for each word: its card, and then these two long lines
ITS_UNIT = CARD_LINES
ITS_SHARE = CARD_LINES + 2
GLOSS_CARDS = WORD_CARDS + 64 * MOST_VECTORS    ; a page for each gloss of one fan
FAN_NOTE = GLOSS_CARDS + CARD_LINES             ; where punch_cards notes its word
PROJECTIONS = GLOSS_CARDS + 64 * 4              ; a long line for each equivalent of one word

; The concepts that each word shares with those up to itself. The table is finished with before any
; projection is made, and with a source thesaurus before any gloss is decoded.
OVERLAPS = PROJECTIONS - 64 * 4 * defined(ENTRIES)
OVERLAP_LINES = MOST_VECTORS * (MOST_VECTORS + 1) / 2
TERMS   = OVERLAPS + OVERLAP_LINES
WORKSPACE = 64 * (MOST_VECTORS + 4 * (not defined(ENTRIES))) + OVERLAP_LINES + TERMS_LINES
        .assert WORK + WORKSPACE == TERMS + TERMS_LINES

in_hand = BUFFER                ; a card
in_common = BUFFER + 64         ; a short line for each word: the holes that it shares with that card

        .variables vectors, STAGE, PAGE
listing_at: .space 2            ; the last unit dealt with, in the list of units
vectors_end: .space 2           ; the page after the last word's
its_page: .space 2
square: .space  4               ; the square of a vector's length, the low half first
inverse: .space 2               ; one over that length
its_reading: .space 2
rivals: .space  2               ; the equivalents so far that are in Roget
noted:  .space  2               ; where the next overlap or projection goes
product: .space 2               ; a scalar product
nearest: .space 2               ; the greatest projection so far

; What punch_cards takes and uses.
subject: .space 2
its_fan: .space 2
code_at: .space 2
descriptor_at: .space 2
card:   .space  2
cards_end: .space 2
context_end: .space 2
this:   .space  4

        .include "../thesaurus/decoding.asm"
        .include "arithmetic.asm"
        .include "words.asm"
        .include "phrases.asm"
        .include "angles.asm"
        .if     defined(ENTRIES)
        .include "transformation.asm"
        .include "entries.asm"
        .else
        .include "glosses.asm"
        .endif
