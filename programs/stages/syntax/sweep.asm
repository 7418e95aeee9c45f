; Sweeps the row once for each tier of the inventory (Parker-Rhodes 1956).
;
; After each accession, the end of the row so far is compared with the tier's lattices in turn.
; In a pending tier the accessions are taken from the last, so a chain closes from the right.

PENDING = 1 << 15               ; in a line of TIERS, with the address of the first lattice

        .overlay sweeper, PROGRAM, 2

analyse:
        assign  log, =GROUPS
        setb    groups, =MOST_GROUPS - 1
        setb    tier_at, =TIERS
.tier:  load    tier_at
        and     =ADDRESS
        peek
        tob     b1
        iszero  .done
        storeb  b1, tier
        loadb   b1, tier_at
        subb    b1, =-1
        storeb  b1, tier_at
        assign  end, =ITEM
        ifnone  tier, PENDING, .sweep
.last:  assign  end, lines
.sweep: far     sweep
        loadb   b1, groups
        skipq   [one]
        jump    .done
        loadneg shortened
        jumpa   .tier
        add     end
        store   end
        ifnone  tier, PENDING, .sweep
        advance end, 3 * ITEM   ; the new group may begin one that ends up to three items later
        sub     lines
        jumpa   .last
        jump    .sweep
.done:  goto    thread_row

        .overlay trial, PROGRAM, 2

; try_lattice: try in full the lattice that the sweep has come to, and go back to the sweep unless
; it shortens the row. A member that insists on the first reading is quickly tested here.
;   in     lattice = the start of its track, B2 = its line
try_lattice:
        load    BUFFER, b2
        store   .link
        setb    reach, .link + REACH
        storeb  b2, .line
        load    lattice
        add     .line
        store   lattice
        loadb   b1, =3 * ITEM
        loadb   b3, reach
        subb    b3, =ITEM
.member: load   BUFFER + ROLE, b2
        and     =INSISTS
        iszero  .fits
        load    BUFFER + VALUE, b2
        xor     view + FIRST, b1
        and     BUFFER + CARE, b2
        nonzero .pass
.fits:  subb    b1, =ITEM
        subb    b2, =-ITEM
        subb    b3, =ITEM
        jumpq   .member
        far     match
        load    shortened
        sub     =1
        leavea
        loadb   b1, groups
        skipq   [one]
        leave
        loadb   b1, =-1         ; the view may have changed
.pass:  field   lattice, 0
        store   .link
        sub     =ELSEWHERE
        jumpa   .on
        load    lattice
        and     =-128
        add     .link
.on:    store   lattice
        iszero  .step
        subb    b1, =0
        jumpq   .track
        goto    sweep.view
.track: goto    sweep.track
.step:  goto    sweep.step
.link:  .long   0
.line:  .long   0

; rule_out: jump if a member and an item differ in a bit that the member cares for, and that all
; the item's readings share.
        .macro  rule_out member, item, label
        load    BUFFER + VALUE, member
        xor     view + FIRST, item
        and     BUFFER + CARE, member
        and     view + KNOWN, item
        nonzero label
        .endm

        .overlay comparer, PROGRAM, 2

; sweep: take accessions from end on, until a group shortens the row or the row is used up.
; The lattices are read a track at a time. One that nothing rules out is tried in full by match.
;   out    shortened
;   uses   B2 = the lattice in the buffer, B3 = its member, B1 = that member's item
;   time   38 beats for a lattice whose last member rules it out
sweep:  clear
        store   shortened
.accession:
        load    tier
        and     =ADDRESS
        store   lattice
.view:  load    end
        add     =ROW - 4 * ITEM
        take    view, =4 * ITEM
.track: load    lattice
        and     =127
        tob     b2
        xor     lattice
        move    lattice         ; the start of the track
        setdu   =1 << 33
        maddu   lattice
        addm    =1 << 11 | SECOND << 16
        storem  scratch
        mag     scratch
        loadb   b4, =3 * ITEM
.lattice:
        rule_out b2, b4, .next
        storeb  b2, scratch
        loadb   b3, scratch
        load    BUFFER, b2
        store   scratch
        loadb   b5, scratch + REACH
        loadb   b1, =3 * ITEM
.member: load   BUFFER + ALLOWS, b3
        and     view + UNION, b1
        agreeing
        skipa   [one]
        jump    .next
        subb    b5, =ITEM + 1
        skipq   [one]
        jump    .match
        subb    b5, =-1
        subb    b1, =ITEM
        subb    b3, =-ITEM
        rule_out b3, b1, .next
        jump    .member
.match: goto    try_lattice
.next:  loadbx  b2, BUFFER
        jumpq   .lattice
        storeb  b2, .link
        load    .link
        and     =ADDRESS
        store   lattice
        nonzero .track
.step:  load    tier            ; on by an item, or back by one
        and     =PENDING
        iszero  .forwards
        advance end, -ITEM
        nonzero .accession
        leave
.forwards: load end
        sub     lines
        leavea
        advance end, ITEM
        jump    .accession
.link:  .long   0
