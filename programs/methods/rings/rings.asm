; The method `rings`: the thesaurus procedure of Masterman (1956), with her numbers for its
; operations. The linker gives the limits, which the reference shares.
; An overlay takes a whole track, so some small routines share that of a routine in another file.

        .include "layout.asm"

        .overlay ring_master, PROGRAM, 2

; choose: put each clause of the sentence through the procedure.
choose: far     note_clauses
        assign  next_fan, =SYNONYMS
.context:
        far     clear_numbers
        far     gather_chunks           ; Output III, and operation 1.1
        loadneg clause
        leavea
        when    context_end, CONTEXT, .context
        far     order_rings             ; 1.2
        far     order_chunks
        far     compare_rings           ; 2.1 and 2.2
        stage   THESAURUS_STAGE
        far     retranslate             ; 3.1, and the restrictive rules
        far     mend_columns
        jump    .context

        .include "../thesaurus/decoding.asm"
        .include "chunks.asm"
        .include "entries.asm"
        .include "numbers.asm"
        .include "lattice.asm"
        .include "comparisons.asm"
        .include "items.asm"
        .include "synonyms.asm"
        .include "rules.asm"
