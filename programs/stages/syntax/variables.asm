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

; fetch_item: bring an item into the window, given its place in the short line named. A = its MARKS.
        .macro  fetch_item line, b=b0
        load    line, b
        and     =PLACE
        add     =ROW
        call    fetch
        .endm

; neighbour: A = the place next to one item, on the side away from another.
        .macro  neighbour place, other
        load    place
        add     =ROW + LINKS
        peek    PLACE
        xor     other
        .endm

; step_along: move `behind` and `reached` on by one item. A = the place reached.
        .macro  step_along
        neighbour reached, behind
        loadb   b6, reached
        storeb  b6, behind
        store   reached
        .endm

; address_of_unit: A = the address of the unit whose item has this place.
        .macro  address_of_unit place
        setdu   =SLOT / ITEM
        load    units_at
        sub     =SLOT
        maddu   place
        .endm

; first_member: start on the members of the lattice, the last first.
;   out    B2 = the member's line on the page, less MEMBERS; B3 = its line in `members`
        .macro  first_member
        loadb   b2, lattice
        loadb   b3, =0
        .endm

; to_head: take the head in hand.
        .macro  to_head
        loadb   b2, head
        loadb   b3, head + 1
        .endm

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
;   out    B1 = the unit's line on the page; B4 = its lines of readings, less one
        .macro  bring_unit
        mag     members, b3
        load    members + 1, b3
        and     =ITEM
        sub     =1
        loadb   b1, =0
        if_negative             ; an odd slot has an even item
        loadb   b1, =SLOT
        count_readings unit
        .endm

; count_readings: B4 = the lines of readings of the unit at B1, less one.
        .macro  count_readings page
        load    page + USED, b1
        sub     =1
        tob     b4
        .endm

; next_reading: go on to the unit's next reading, if it has one.
        .macro  next_reading label
        subb    b1, =-READING
        subb    b4, =READING
        jumpq   label
        .endm

; misfit: jump unless the reading at B1 has the indicator and marks that the member asks for.
        .macro  misfit label
        load    unit + READINGS, b1
        xor     member + VALUE, b2
        and     member + CARE, b2
        nonzero label
        .if     HAS_MORE_MARKS
        load    unit + READINGS + MORE_MARKS, b1
        xor     member + MORE_VALUE, b2
        and     member + MORE_CARE, b2
        and     =SHORT
        nonzero label
        .endif
        .endm

; allow: set a long line to the values that the member in hand may keep, below all the marks.
        .macro  allow line
        load    member + ROLE, b2
        and     =AGREES
        sub     =1
        swap                    ; all ones, unless it must agree
        or      common
        and     member + ALLOWS, b2
        or      =~SHORT
        store   line
        .endm

; narrow: jump unless the reading at B1 fits the member. Otherwise leave its agreement in scratch,
; narrowed to what is allowed.
        .macro  narrow allowed, label
        misfit  label
        load    unit + READINGS + AGREEMENT, b1
        and     allowed
        store   scratch
        agreeing
        jumpn   label
        .endm

; begin_item: set new_item, but for its link and classes, from the reading at B1.
        .macro  begin_item page
        load    page + READINGS, b1
        store   new_item + MARKS
        load    page + READINGS + AGREEMENT, b1
        and     =SHORT
        .if     HAS_MORE_MARKS
        or      =VARIED << 20   ; an item has no room for those marks
        .endif
        store   new_item + VALUES
        .endm

; sum_up: add to new_item the reading at B1, and those after it.
;   in     B4, as next_reading leaves it; `differences`, four lines of zero
;   out    the long line at `differences` has the bits in which a reading differs from the first
;   time   100 beats, and 55 a reading
        .macro  sum_up page, differences
.reading: .repeat 2, n
        load    page + READINGS + 2 * n, b1
        xor     new_item + 2 * n
        join    differences + 2 * n
        .endr
        next_reading .reading
        loadneg differences
        jumpa   .values
        and     =UNLIKE
        or      differences
        and     =~INDICATOR
        join    new_item + MARKS
        raise   new_item + VALUES, MIXED << 20
.values: load   differences + 2
        and     =SHORT
        iszero  .done
        add     =1 + (VARIED << 20)
        join    new_item + VALUES
.done:
        .endm
