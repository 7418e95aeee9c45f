; The translator's programs. The linker adds a method, which defines `choose` and WORKSPACE, then
; control.asm and drum.asm, and gives the addresses of the library's tables as constants.

        .include "formats.asm"
        .include "macros.asm"
        .include "kernel.asm"

        .include "../reading/sentences.asm"
        .include "../reading/tokens.asm"

        .include "../lookup/variables.asm"
        .include "../lookup/spelling.asm"
        .include "../lookup/words.asm"
        .include "../lookup/reels.asm"
        .include "../lookup/chunks.asm"
        .include "../lookup/readings.asm"

        .include "../syntax/variables.asm"
        .include "../syntax/units.asm"
        .include "../syntax/sweep.asm"
        .include "../syntax/match.asm"
        .include "../syntax/closure.asm"
        .include "../syntax/anataxis.asm"

        .include "../printing/synthesis.asm"
        .include "../printing/trimming.asm"
        .include "../printing/teleprinter.asm"
