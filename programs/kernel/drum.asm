; The drum between the programs and the library's tables, which fill it from TABLES to its end.
; Lookup's list of keys is finished with before syntax begins, and shares its lines.

FREE    = drum(sentences) + 128
UNITS   = FREE                  ; the units of a sentence, in source order, then 0
THREAD  = UNITS + 64            ; what was left after the last sweep, as cells, then 0
ROW     = THREAD + 64 + 3 * ITEM
GROUPS  = ROW + 63 * ITEM       ; a record of each closed group, then 0
SPARE   = GROUPS + 1056         ; units that are not words of the text
KEYS    = GROUPS
WORK    = (SPARE + 44 * SMALL_WORD + 63) / 64 * 64      ; the method's own
HEAP    = WORK + WORKSPACE      ; tokens, then words, then the fans drawn from the reels
HEAP_LIMIT = TABLES - 80        ; a reel's longest record fits above this

; Unless the linker says otherwise, a batch's text takes an eighth of the heap. That nearly always
; leaves room for its words and their fans.
BATCH   = BATCH_LINES + (BATCH_LINES == 0) * (TABLES - HEAP) / 8

FOLDING = drum(folding)

        .assert KEYS + 4 * (QUOTA + LONGEST_SENTENCE + 1) <= WORK
