; What the programs keep in store and on the drum. docs/programs.md has the same as tables.

; ---- The store

PROGRAM = 2                     ; pages 2-3: the overlay at work
SECOND  = 4                     ; pages 4-5: buffers, or a second overlay
BUFFER  = 256
GLOBALS = 384                   ; page 6: the variables of the whole job, then of one stage
STAGE   = 404
PAGE    = 448                   ; page 7: a window on one page of the drum
window  = 512                   ; fetch leaves B6 = the line's offset less 64

SHORT   = (1 << 20) - 1
POSITIVE = (1 << 39) - 1        ; bit 39 is kept clear wherever A's sign is to be tested
ADDRESS = (1 << 15) - 1         ; a line of the drum: track·128 + half·64 + line

; ---- Magnetic words

WRITE   = 1 << 13
READ_FRAME = '//O/'
SEND    = '//T/'
SEND_SPACE = '//Z/'
CARRIAGE_RETURN = '//L/'
LINE_FEED = '//W/'
FIGURE_SHIFT = '//H/'
LETTER_SHIFT = '//Y/'

; ---- Symbols: a frame, or 32 times a prefix plus the frame after it

SPACE   = ':'
OTHER   = '£'
SIGNS   = '@' * 32              ; the first ten are the figures
MODIFIERS = '½' * 32
CAPITALS = '"' * 32
NEW_LINE = SIGNS + 'N'
END_OF_TEXT = SIGNS + 'Z'

; ---- A token: a header of these flags, then its symbols, one to a line

IS_SIGN = 1
IS_NUMBER = 2
IS_FOREIGN = 4
HAS_CAPITAL = 8
BEGINS  = 16                    ; a sentence, or a part of one that is too long
FRESH   = 32                    ; a sentence proper
LINE_END = 64
TITLE   = 128                   ; these two are also the marks `capital` and `tight`
TIGHT   = 256
CLINGS  = 512                   ; to the token before
HELD    = 1024                  ; the sign before clings to this token
OPENING = 2048                  ; no word has yet come in this sentence
STOPPED = 4096                  ; no word has come since a stop
SPACED  = 8192
LAST    = 1 << 14               ; not a token, but the end of the batch
FINAL   = 1 << 15               ; and of the text
HEADER  = 1 << 16
INITIAL = 1 << 17               ; a capital alone

; ---- A reading: a long line of indicator and marks, the agreement, then fan and rarity

READING = 4
AGREEMENT = 2
FAN     = 3
INDICATOR = 63
PROPER  = 1 << 6
FINITE  = 1 << 9
RARITY  = 31 << 15
STOP    = 31

; Case, number, gender and person, each with a spare bit above it. Adding ANY carries into the
; spare bit of every field that has a value left.
GUARDS  = 1 << 8 | 1 << 11 | 1 << 15 | 1 << 19
ANY     = SHORT ^ GUARDS

; ---- A word, which syntax takes over as a unit

TOKEN   = 0                     ; its first token
AFTER   = 1                     ; the token after its last
NEXT    = 2                     ; the next word
ENCLITIC = 3                    ; its enclitic's entry, or 0
USED    = 4                     ; lines of readings
FOUND   = 5                     ; not 0 if the dictionary has it: twice the letters accounted for
ENDS    = 6                     ; long: bit n is set if its last n letters may be left over
READINGS = 8
MOST_READINGS = 7
WORD    = READINGS + MOST_READINGS * READING

CLAUSE  = 3                     ; a unit's clause, until the thesaurus has dealt with it
CHOICE  = 5                     ; the gloss chosen
NODE    = 6                     ; the cell that stands for the unit, or for the group it heads
PARENT  = 7                     ; the head of the group that took it in, or 0

; ---- A cell of the thread, which lists a sentence in English order: a unit, or one of these

JUMP    = 1 << 15               ; go on at this cell
PHRASE  = 1 << 16               ; print this fan

; ---- A fan: its number of cards, a descriptor for each gloss, the head codes, the spellings

KIND    = 15                    ; in a descriptor, with the offset of the spelling above them
OTHERWISE = 16                  ; its first letter misleads about a or an
CODED   = 32
