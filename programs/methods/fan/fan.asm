; The method `fan`: the procedure of Parker-Rhodes and Wordley (1958) entire.
;
; The source dictionary has given each content word the heads and the class of its senses, and no
; spelling. The head grid picks a sense, and the output dictionary is sorted for the nearest card.
; Nothing on the drum depends on the target language: the operator mounts that language's reels.

        .include "../thesaurus/clauses.asm"
        .include "workspace.asm"
        .include "holes.asm"
        .include "idioms.asm"
        .include "words.asm"
        .include "sorting.asm"
        .include "spelling.asm"

        .overlay fan_master, PROGRAM, 2

; choose: give every word its holes, a clause at a time, and then find the words that have them.
choose: far     mark_clauses
.clause: far    next_context
        loadneg clause
        jumpa   .output
        far     form_grid
        far     weigh_words
        far     list_holes
        stage   THESAURUS_STAGE
        jump    .clause
.output: load   title
        jumpa   .known
        loadb   b1, =FIRST_REEL
        stopl
        setdu   =32
        read_frame
        store   title
        save    fan_master      ; so that the next sentence need not ask
.known: assign  is_pidgin, title
        far     try_idioms
        goto    follow_order

title:  .long   -1              ; the one frame of the output dictionary's first reel, once read
