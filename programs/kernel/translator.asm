; The translator's programs. The linker adds a method, which defines `choose` and WORKSPACE, then
; control.asm and drum.asm. It gives the formats, and the addresses of the tables, as constants.

        .include "store.asm"
        .include "macros.asm"
        .include "kernel.asm"

; These stay on the drum throughout.
        .include "reloading.asm"
        .include "../stages/reading/symbols.asm"
        .include "../stages/printing/variables.asm"
        .include "../stages/printing/teleprinter.asm"
        .if     defined(KEEPS_A_PAGE)   ; the method's, from batch to batch
        .overlay lasting, SECOND, 1
lasting_page: .space 64
LASTING = drum(lasting_page)
        .endif
        .include "batches.asm"

; These lie where the requests will be made.
        .include "../stages/lookup/variables.asm"
        .include "../stages/lookup/table.asm"
        .include "../stages/reading/variables.asm"
        .include "../stages/reading/typography.asm"
        .include "../stages/reading/tokens.asm"
        .include "../stages/reading/numerals.asm"
        .include "../stages/reading/shapes.asm"
        .include "../stages/reading/sentences.asm"

; These are done with once the requests are made, as is the table of common words below them. The
; heap may then grow over both.
        .include "../stages/lookup/words.asm"
        .include "../stages/lookup/requests.asm"
HEAP_CEILING = 128 * lookup_track

        .include "../stages/lookup/spelling.asm"
        .include "../stages/lookup/tails.asm"
        .include "../stages/lookup/sorting.asm"
        .include "../stages/lookup/reels.asm"
        .include "../stages/lookup/chunks.asm"
        .include "../stages/lookup/readings.asm"
        .include "../stages/lookup/fans.asm"
        .include "../stages/lookup/phrases.asm"
        .include "../stages/lookup/search.asm"
        .include "../stages/lookup/hyphens.asm"

; These come from a reel, and lie over the requests.
        .include "../stages/lookup/strangers.asm"
        .include "../stages/lookup/derivation.asm"
        .include "../stages/lookup/glosses.asm"

; These, and the method, may have had requests written over them.
        .include "../stages/syntax/variables.asm"
        .include "../stages/syntax/macros.asm"
        .include "../stages/lookup/units.asm"
        .include "../stages/lookup/compounds.asm"
        .include "../stages/syntax/row.asm"
        .include "../stages/syntax/sweep.asm"
        .include "../stages/syntax/match.asm"
        .include "../stages/syntax/landmark.asm"
        .include "../stages/syntax/fitting.asm"
        .include "../stages/syntax/exchange.asm"
        .include "../stages/syntax/closure.asm"
        .include "../stages/syntax/mending.asm"
        .include "../stages/syntax/anataxis.asm"

        .include "../stages/printing/thread.asm"
        .include "../stages/printing/synthesis.asm"
        .include "../stages/printing/spelling.asm"
        .include "../stages/printing/copying.asm"
        .include "../stages/printing/trimming.asm"
