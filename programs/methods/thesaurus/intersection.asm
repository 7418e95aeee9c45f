; The methods `default` and `grid`, which differ only in the weights that the linker gives.

        .include "clauses.asm"
        .include "decoding.asm"
        .include "grid.asm"
        .if     WEIGHT_IN_GROUP
        .include "rivals.asm"
        .endif
