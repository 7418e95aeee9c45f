; The method `grid`: encoded-thesaurus intersection, after Parker-Rhodes and Wordley (1958).

        .include "clauses.asm"

WORKSPACE = CONTEXT_LINES

        .overlay clauses

; choose: choose for the words of each clause in turn, and let the operator see.
choose: far     mark_clauses
.clause: far    next_context
        loadneg clause
        leavea
        far     form_grid
        far     weigh_words
        stage   THESAURUS_STAGE
        jump    .clause
