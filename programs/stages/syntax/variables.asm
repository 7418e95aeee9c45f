; What the parts of the lattice program share.
;
; The row is the paper's list of indicators. It has an item for each unit or closed group that has
; not yet been taken into a larger one. An item sums up its unit's readings. If they are all alike,
; it settles whether the unit fits a lattice; otherwise it can still rule most lattices out.
;
; A place is an item's offset in ROW. An item has one link, the places of its two neighbours added
; without carry, so that either gives the other and the row can be followed both ways.

ITEM    = 4
MARKS   = 0                     ; long: the first reading's indicator, every reading's marks, and:
UNLIKE  = -1 << 39              ; the readings differ in indicator or marks
VALUES  = 2                     ; every reading's agreement values
LINKS   = 3                     ; VARIED and MIXED, as in formats.py, and:
PLACE   = 255 * ITEM            ; the link
FIRST_CLASS = 15 << FIRST_CLASS_SHIFT   ; of the first reading's indicator
OTHER_CLASS = 15 << OTHER_CLASS_SHIFT   ; of the others', or ANY_CLASS if they have several

MARK_BITS = POSITIVE - INDICATOR
DRUM_PAGE = RIGHT_HALF | 255    ; the bits of a magnetic word that name one
DOUBTS  = VARIED | MIXED

NO_ITEM = 0                     ; the place at which the row's two ends meet
EDGE    = ITEM                  ; an item that fits nothing stands first, for the empty slot

tier_track = BUFFER             ; pages 4-5: the tier's track, or else
lattices = BUFFER               ; a page of lattices
unit    = BUFFER + 64           ; and a page of units
member  = lattices + MEMBERS

        .variables syntax, STAGE, PAGE
log:    .space  2               ; where the next group's record goes; gather sets these two
groups: .space  1               ; how many more may close, less one
tier_word: .space 1             ; the magnetic words that read the tier's track,
needs_word: .space 1            ; its NEEDS alone,
first_page: .space 1            ; its first page of lattices (negative if the tier is pending),
lattice_word: .space 1          ; and the page in hand
lattice: .space 1               ; the lattice's line on that page

behind: .space  2               ; the place that the sweep has left behind
reached: .space 2               ; and the one that it has reached
carried: .space 2               ; the lattices that allow that one to be left behind, or STALE
survivors: .space 2             ; the lattices still to be tried at this accession
untried: .space 2               ; all the bits above that of the lattice in hand
STALE   = -1                    ; an item has changed since the sweep saw it

; The members, the last first, have a long line each. The high line is the place, with DOUBTS if
; the item does not settle the matter. The low line is in turn the values that the member allows,
; the magnetic word that reads its unit, and its cell.
beyond: .space  2               ; the place after them
members: .space 2 * MOST_MEMBERS + 2    ; then the place before them
head:   .space  2               ; B2 and B3 for the head
common: .space  2               ; the agreement values that the members have in common
gift:   .space  4               ; what the head takes from its donor, and the change of indicator
way_in: .space  2               ; the cell that leads into the group, or -1 if none closes
by_turns: .space 4

        .variables sweeping, by_turns, PAGE
ahead:  .space  2               ; the place after `reached`
has:    .space  2               ; the MARKS of the item reached

        .variables closing, by_turns, PAGE
parent: .space  2               ; in the high line, the head's unit
indicator: .space 2             ; the group's

        .variables changing, carried, untried   ; the lattice has matched
unit_line: .space 2             ; where the member's unit is on its page
allowed: .space 2               ; the values that a member may keep

        .variables fitting_units, gift, way_in
agreeable: .space 2             ; the values that a member may have
union:  .space  2               ; the values of a member's readings that fit

        .variables summing_up, gift, way_in
new_item: .space ITEM
