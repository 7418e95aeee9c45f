; The map of the drum, which `clru library` prints. Most of it is used in turns.
;
;   while a batch is read and looked up         while a sentence is worked
;   0            the kernel                     0            the same
;   LATER_PROGRAMS  the last requests                        programs for the later stages
;   HEAP         tokens, readings and fans      HEAP         the same
;   LOOKUP       the table of common words
;   LOOKUP_CODE  lookup's programs              units_at     the sentence, and the workspace
;   LOOKUP_TABLES                               GRAMMAR      lattices, common words' readings,
;   REQUESTS     reading's programs and rules,               and the method's tables
;                then the words to be sought,
;                and then the affix reel

LATER_PROGRAMS = drum(take_stock) / 128 * 128
HEAP    = drum(sentences) + 128
TOP_REQUESTS = ADDRESS + 1 - REQUESTS
HEAP_LINES = min(HIGHEST_UNITS, HEAP_CEILING) - HEAP    ; at most

MOST_UNITS = FULL_SLOTS + 6     ; a word may bring two enclitics, and a stop may follow
ROW_PAGES = (MOST_UNITS + 1) / (64 / ITEM) + 1
WORK    = GRAMMAR - 64 * max((WORKSPACE + 63) / 64, ROW_PAGES)  ; the method's own
ROW     = WORK                  ; syntax is done with this before the method begins
UNIT_LIST = (MOST_UNITS + 63) / 64 * 64 ; the next two are written a page at a time
THREAD  = WORK - UNIT_LIST      ; what was left after the last sweep, as cells, then 0
FIRST_GROUP = THREAD - UNIT_LIST        ; the address of the groups' records, which end with 0
UNITS   = FIRST_GROUP + 1       ; the address of each unit, in source order, then 0

; The units lie below these, and the groups' records after the units. The heap ends lower in a
; batch that has a long sentence.
HIGHEST_UNITS = FIRST_GROUP - SLOT * SPARE_SLOTS
LOWEST_UNITS = FIRST_GROUP - SLOT * MOST_SLOTS
        .assert THREAD % 64 == 0
        .assert FIRST_GROUP % 64 == 0

; The linker fills this table, which lies among the programs.
FOLDING = drum(folding)

        .assert reading_track <= SHAPES / 128, "reading's programs need more tracks"
        .assert lookup_track <= LOOKUP_TABLES / 128, "lookup's programs need more tracks"
        .assert affix_track <= AFFIXES_END / 128, "the programs for affixes need more tracks"
