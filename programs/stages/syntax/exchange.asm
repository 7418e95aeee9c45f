; Lets two members change places, so that a word can pass many.

; turn: add a difference to the link of an item, given its place in the short line named.
        .macro  turn line, difference
        fetch_item line, b3
        load    difference
        relink
        .endm

        .variables exchanging, faults, had
inner:  .space  2               ; in the high line, the places of the two members added without carry,
outer:  .space  2               ; and those of their neighbours

        .overlay exchanges, PROGRAM, 2

; exchange: let the two members change places, if they are in the order of the source. The sweep
; goes on from the one that is now first, with all the lattices.
;   time   600 beats
exchange:
        first_member
.member: lacks_role OUTSIDE, .later
        next_member .member
.later: load    members + 3, b3
        and     =PLACE
        store   scratch
        load    members + 1, b3
        and     =PLACE
        sub     scratch
        jumpa   .in_order
        goto    try_lattice.fails
.in_order: load members, b3
        xor     members + 2, b3
        store   inner
        load    members - 2, b3
        xor     members + 4, b3
        store   outer
        turn    members - 1, inner
        turn    members + 1, outer
        turn    members + 3, outer
        turn    members + 5, inner
        load    window + LINKS, b6
        xor     members + 1, b3
        and     =PLACE
        store   behind
        load    members + 5, b3
        and     =PLACE
        move    reached
        store   candidates
        assign  untried, =-1
        goto    sweep
