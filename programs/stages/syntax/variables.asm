; What the parts of the lattice program share.
;
; The row is the paper's list of indicators: an item for each unit or closed group that has not
; yet been taken into a larger one. An item sums up the readings of its head unit, so that most
; lattices can be ruled out without fetching them. Three empty items come before the first.

ITEM    = 6
FIRST   = 0                     ; long: the indicator and marks of the first reading
KNOWN   = 2                     ; long: the bits in which all the readings are alike
UNION   = 4                     ; the join of their agreements
UNIT    = 5

; A lattice of the inventory: a link to the next of its tier, its members' lines, its closing, and
; then its members, the last first. The link is a line of the same track, or ELSEWHERE and an
; address, which is 0 at the end of the tier.
ELSEWHERE = 1 << 19
REACH   = 1
CLOSING = 2
MEMBERS = 3
CARE    = MEMBERS               ; long: the bits that a reading must have as they are in VALUE
VALUE   = MEMBERS + 2
ALLOWS  = MEMBERS + 4           ; an agreement
ROLE    = MEMBERS + 5           ; the address of its change, or 0 for a context, and these:
AGREES  = 1 << 15
INSISTS = 1 << 16               ; the first reading must fit
ON_ALL  = 1 << 17               ; and so must the others
HEAD    = 1 << 18
DONOR   = 1 << 19

; A closing: how the members agree, and how they become a group.
FREE_FIELDS = 0                 ; the agreement values in which they need not agree
PASSES  = 1
OPERATION = 2                   ; the n of Φn, or NO_GROUP
TAKEN   = 3                     ; the address of a reading's worth of bits for the head to take
STEPS   = 4                     ; the anataxis: slots and phrases, then 0
NO_GROUP = 64

; A slot holds a unit from its USED on. The last member of a lattice is in the first slot.
SLOT    = WORD - USED
slot    = BUFFER - USED

MOST_GROUPS = 160

        .variables syntax, STAGE, PAGE
view:   .space  4 * ITEM        ; the items up to end
end:    .space  2               ; how far along the row the accessions have come, in lines
lines:  .space  2               ; the length of the row
lattice: .space 2
reach:  .space  1
tier:   .space  1               ; its line of TIERS
log:    .space  2               ; where the next group's record goes
shortened: .space 2             ; by how many lines a closure shortened the row
gift:   .space  4               ; what the head takes from its donor, and its new indicator
tier_at: .space 1
groups: .space  1               ; how many more may close, less one
position: .space 2              ; the address of an item

; Once a lattice is being tried in full, the summaries in view are done with.
node    = view                  ; the head's cell
head    = view + 2              ; the head's unit

; members: start on the members of the lattice, the last first.
;   out    B1 = its item in view, B2 = its slot, B3 = lines of members left, B6 = it in the window
        .macro  members
        load    lattice
        call    fetch
        loadb   b1, =3 * ITEM
        loadb   b2, =0
        loadb   b3, reach
        subb    b3, =ITEM
        .endm

; next_member: go on to the member before, if there is one.
        .macro  next_member label
        subb    b1, =ITEM
        subb    b2, =-SLOT
        subb    b6, =-ITEM
        subb    b3, =ITEM
        jumpq   label
        .endm
