; How the store is shared out, and the magnetic words. The fields of the records are constants
; that the linker takes from tapes/library/formats.py.

PROGRAM = 2                     ; pages 2-3: the overlay at work
SECOND  = 4                     ; pages 4-5: buffers, or a second overlay
BUFFER  = 256
GLOBALS = 384                   ; page 6: the variables of the whole job, then of one stage
STAGE   = 404
PAGE    = 448                   ; page 7: a window on one page of the drum
window  = 512                   ; fetch leaves B6 = the line's offset less 64
NOWHERE = 512                   ; lines from here on read as zero, and lose what is written

; ---- Magnetic words

BOTH_HALVES = 1 << 11
WRITE   = 1 << 13
READ_FRAME = '//O/'
SEND    = '//T/'
SEND_SPACE = '//Z/'
CARRIAGE_RETURN = '//L/'
LINE_FEED = '//W/'
FIGURE_SHIFT = '//H/'
LETTER_SHIFT = '//Y/'

; ---- Symbols that the programs know by name. tapes/text.py describes the code.

SYMBOL  = (1 << SYMBOL_BITS) - 1
SPACE   = ':'
OTHER   = '£'
NEW_LINE = SIGNS + 'N'
END_OF_TEXT = SIGNS + 'Z'
SIGN_PREFIX = '@'
MODIFIER_PREFIX = '½'
CAPITAL_PREFIX = '"'
