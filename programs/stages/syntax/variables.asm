; What the parts of the lattice program share.
;
; The row is the paper's list of indicators. It has an item for each unit or closed group that has
; not yet been taken into a larger one, and an empty item at each end. An item lies ITEM lines into
; ROW for each slot of its unit. It sums up the unit's readings, so that most lattices are ruled
; out without them.

ITEM    = 4
LACKS   = 0                     ; long: the marks that no reading has, and these:
ROW_END = 1
CLASS   = 30                    ; twice the class of an indicator
TWO_CLASSES = -1 << 39
ONWARD  = 2                     ; the next item's address, or 0; above it, twice the second class
BACKWARD = 3
ROW_TAIL = ROW - ITEM           ; the empty item after the last
MARK_BITS = POSITIVE - INDICATOR

tier_track = BUFFER             ; pages 4-5: the tier's track, or else
lattices = BUFFER               ; a page of lattices
unit    = BUFFER + 64           ; and a page of units

        .variables syntax, STAGE, PAGE
log:    .space  2               ; where the next group's record goes; gather sets these two
groups: .space  1               ; how many more may close, less one
tier:   .space  1               ; its entry in TIERS
tier_word: .space 1             ; the magnetic word that reads its track
first_page: .space 1            ; of its lattices, and PENDING
end:    .space  2               ; the item of the latest accession
tried_at: .space 2              ; the accession for which some lattices have been tried, or 0
untried: .space 2               ; the bits of those that come after them
behind: .space  2               ; the item that the sweep has left behind
lattice_page: .space 2
lattice: .space 1               ; its line on that page
way:    .space  1               ; -1 in a pending tier, for the link that the sweep follows
members: .space 2 * MOST_MEMBERS        ; the last first: a unit, and the word that reads its page
common: .space  2               ; the agreement values that the members have in common
gift:   .space  4               ; what the head takes from its donor, and its new indicator
parent: .space  2               ; in the high line, the head's unit
way_in: .space  2               ; the cell that leads into the group, or 0 if none closes
cells:  .space  2 * MOST_MEMBERS        ; those that stand for the members

; first_member: start on the members of the lattice, the last first.
;   out    B2 = the member's line on the page, less MEMBERS; B3 = its place in `members`
        .macro  first_member
        loadb   b2, lattice
        loadb   b3, =0
        .endm

member  = lattices + MEMBERS

; next_member: go on to the member before, if there is one.
        .macro  next_member label
        load    member + ROLE, b2
        and     =FOLLOWS
        subb    b2, =-MEMBER
        subb    b3, =-2
        nonzero label
        .endm

; has_role, lacks_role: jump if the member in hand has, or lacks, a flag.
        .macro  has_role flag, label
        load    member + ROLE, b2
        and     =flag
        nonzero label
        .endm

        .macro  lacks_role flag, label
        load    member + ROLE, b2
        and     =flag
        iszero  label
        .endm

; bring_unit: read the page of the member in hand.
;   out    B1 = its unit's line on the page; B4 = its lines of readings, less those of one
        .macro  bring_unit
        mag     members + 1, b3
        load    members, b3
        and     =SLOT
        tob     b1
        load    unit + USED, b1
        sub     =READING
        tob     b4
        .endm

; misfit: jump unless the reading at B1 has the indicator and marks that the member asks for.
        .macro  misfit label
        load    unit + READINGS, b1
        xor     member + VALUE, b2
        and     member + CARE, b2
        nonzero label
        .if     MEMBER > MORE_CARE
        load    unit + READINGS + MORE_MARKS, b1
        xor     member + MORE_VALUE, b2
        and     member + MORE_CARE, b2
        and     =SHORT
        nonzero label
        .endif
        .endm

; next_reading: go on to the unit's next reading, if it has one.
        .macro  next_reading label
        subb    b1, =-READING
        subb    b4, =READING
        jumpq   label
        .endm

; item_of_member: A = the address of the item of the member in hand.
        .macro  item_of_member
        load    members, b3
        and     =ADDRESS
        sub     units_at
        move    scratch
        divide_by SLOT / ITEM
        maddu   scratch
        swap
        add     =ROW
        .endm
