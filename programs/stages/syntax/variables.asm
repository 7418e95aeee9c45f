; What the parts of the lattice program share.
;
; The row is the paper's list of indicators. It has an item for each unit or closed group that has
; not yet been taken into a larger one. An item sums up its unit's readings. If they are all alike,
; it settles whether the unit fits a lattice; otherwise it can still rule most lattices out.
;
; A place is an item's offset in ROW. An item has one link, the places of its two neighbours added
; without carry, so that either gives the other and the row can be followed both ways.

ITEM    = 5                     ; twelve to a page
MARKS   = 0                     ; long: the first reading's indicator, every reading's marks, and:
UNLIKE  = -1 << 39              ; the readings differ in indicator or marks
VALUES  = 2                     ; long: every reading's agreement values and more marks, and:
SEVERAL = -1 << 39              ; the readings differ in any way
LINKS   = 4                     ; these three:
PLACE   = 1023                  ; the link
FIRST_CLASS = 15 << FIRST_CLASS_SHIFT   ; of the first reading's indicator
OTHER_CLASS = 15 << OTHER_CLASS_SHIFT   ; of the others', or ANY_CLASS if they have several

NO_ITEM = 0                     ; the place at which the row's two ends meet
EDGE    = ITEM                  ; an item that fits nothing stands first, for the empty slot

tier    = BUFFER                ; pages 4-5: the tier's table, or else
lattices = BUFFER               ; a page of lattices
unit    = BUFFER + 64           ; and a page of units

closing = lattices + CLOSING    ; with the lattice's line in a B-line
role    = lattices + ROLES      ; with B2, which steps up through the members
detail  = lattices + DETAILS    ; with B5, which steps down through the lattice's details

        .variables syntax, STAGE, PAGE
log:    .space  2               ; where the next group's record goes; gather sets these two
groups: .space  1               ; how many more may close, less one
tier_word: .space 1             ; reads the tier's table; negative if the tier is pending
lattice: .space 2               ; at its foot, the address of the lattice in hand,
lattice_line: .space 1          ; its line on its page,
details_left: .space 1          ; and B5 for the first of its details that has not been used
its_bit: .space 2               ; its bit in the tier

behind: .space  2               ; the place that the sweep has left behind
reached: .space 2               ; and the one that it has reached
untried: .space 2               ; the lattices that the sweep is to compare with the next item

; The members, the last first, have a long line each. The low line has the values that the member
; allows, and later its cell. The high line has its place, and these:
IN_DOUBT = 1 << 19              ; its item does not settle the matter
FIRST_DROPPED = 1 << 18         ; and downwards from here, a bit for each reading that does not fit
beyond: .space  2               ; the place after them
members: .space 2 * MOST_MEMBERS + 2    ; then the place before them
common: .space  2               ; the agreement values that the members have in common
faults: .space  6               ; the three lines of marks that a reading lacks, and that it has

; A lattice that fails leaves `had` and `candidates` as they were.
had:    .space  4               ; MARKS and VALUES of the item left behind
carried: .space 2               ; the lattices that allow that item to be left behind
candidates: .space 2            ; those still to be tried at this accession

        .variables trying, carried, candidates
bits_left: .space 2             ; one for each line of details that is still to come

; Once a lattice has matched, the sweep's variables are free.
        .variables changing, behind, beyond + 1
way_in: .space  2               ; the cell that leads into the group, or -1 if none closes
parent: .space  2               ; in the high line, the head's unit
allowed: .space 2               ; the values that a member may keep
steps_line: .space 1            ; B2 after the last member

        .variables closing_group, faults, PAGE
added:  .space  4               ; a change, laid out like three readings
removed: .space 4
to_take: .space 4
head:   .space  2               ; B2 and B3 for the head

        .variables summing_up, removed, head
new_item: .space 4              ; MARKS and VALUES
its_classes: .space 2           ; as in LINKS
