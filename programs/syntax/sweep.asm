; Sweeps the row once for each tier of the inventory (Parker-Rhodes 1956).
;
; After each accession, the end of the row so far is compared with the tier's lattices in turn.
; In a pending tier the accessions are taken from the last, so a chain closes from the right.

PENDING = 1 << 15               ; in a line of TIERS, with the address of the first lattice

        .overlay sweeper, PROGRAM, 2

analyse:
        assign  log, =GROUPS
        setb    groups, =MOST_GROUPS - 1
        setb    tier, =TIERS - 1
.tier:  loadb   b1, tier
        subb    b1, =-1
        storeb  b1, tier
        call    this_tier
        iszero  .done
        assign  end, =ITEM
        call    this_tier
        sub     =PENDING
        jumpa   .last
.accession:
        loadneg end
        jumpa   .tier
        load    lines
        sub     end
        skipa   [one]
        jump    .tier
        call    this_tier
        and     =ADDRESS
        store   lattice
        far     compare
        loadb   b1, groups
        skipq   [one]
        jump    .done
        call    this_tier
        sub     =PENDING
        jumpa   .pending
        loadneg shortened
        skipa   [one]
        jump    .move
        load    =ITEM
        jump    .move
.pending: loadneg shortened
        jumpa   .back
        add     end             ; the new group may begin one that ends up to three items later
        add     =3 * ITEM
        store   end
        sub     lines
        skipa   [one]
        jump    .accession
.last:  assign  end, lines
        jump    .accession
.back:  load    =-ITEM
.move:  add     end
        store   end
        jump    .accession
.done:  goto    thread_row

this_tier:
        enter
        load    tier
        and     =ADDRESS
        peek
        return

        .overlay comparer, PROGRAM, 2

; compare: try each lattice from this one on, until one shortens the row.
; A member rules an item out if they differ in a bit that the member cares for and that all the
; item's readings share. A lattice that nothing rules out is tried in full by match.
;   out    shortened
compare:
        clear
        store   shortened
.view:  load    end
        add     =ROW - 4 * ITEM
        take    view, =4 * ITEM
        load    lattice
.lattice:
        call    fetch
        store   following
        loadb   b1, =3 * ITEM
        loadb   b3, following + REACH
.member: load   window + VALUE, b6
        xor     view + FIRST, b1
        and     window + CARE, b6
        and     view + KNOWN, b1
        nonzero .next
        load    window + ALLOWS, b6
        and     view + UNION, b1
        agreeing
        skipa   [one]
        jump    .next
        load    window + ROLE, b6
        and     =INSISTS
        iszero  .passed
        load    window + VALUE, b6
        xor     view + FIRST, b1
        and     window + CARE, b6
        nonzero .next
.passed: subb   b1, =ITEM
        subb    b6, =-ITEM
        subb    b3, =ITEM + 1
        skipq   [one]
        jump    .match
        subb    b3, =-1
        jump    .member
.match: far     match
        load    shortened
        sub     =1
        leavea
        loadb   b1, groups
        skipq   [one]
        leave
        load    following
        and     =ADDRESS
        store   lattice
        nonzero .view
        leave
.next:  load    following
        and     =ADDRESS
        store   lattice
        sub     =1
        skipa   [one]
        leave
        load    lattice
        jump    .lattice
