"""The fields of every record, and the limits, for Python and assembly alike.

The linker gives each name here to the assembler as a constant. Offsets and sizes are in short
lines of 20 bits. docs/storage.md shows the same records at work.
"""

# ---- Limits, which the reference shares

MOST_SYMBOLS = 36  # in a piece of the text; a longer word goes on as another
MOST_LETTERS = 30  # of a word that can be looked up
MOST_TOKENS = 152  # in a sentence; few enough to leave room for their groups
TIGHT_TOKENS = 24  # so many more, while there is no space at which to cut it
MOST_SENTENCE_LINES = 2736  # of the drum, for its pieces
MOST_MENDED_LINES = 24  # for those of a word that is broken at a line's end
MOST_PHRASE_TOKENS = 16
MOST_READINGS = 7  # of a word; a unit's page has room for 9
MOST_MARKS = 52
MOST_MEMBERS = 4  # of a lattice
MOST_GLOSSES = 4  # in a fan
MOST_SENSE_HEADS = 6  # that may be written for a sense, or tell it from its rivals
MOST_FAN_FRAMES = 104  # the glosses of one fan, spelled
MOST_USES = 3  # in one record of a reel
CORE_RARITY = 4  # an entry with a use this common is on the core reel, by default
MOST_STEM_RARITY = 17
MOST_ENDING_RARITY = 8
CASE_PENALTY = 6  # added to the rarity of a name without a capital, or a common word with one
SHORTEST_STEM = 3  # the letters that affixes, or a guessed ending, must leave
SHORTEST_SPLIT, SHORTEST_CAPITALISED_SPLIT, LONGEST_SPLIT = 7, 9, 26  # words tried for affixes
SHORTEST_FREE_ENCLITIC = 3  # a shorter one is too often the end of a name
MOST_AFFIX_LETTERS = 18
MOST_BASE_LETTERS = 4  # of the ending that takes a suffix's place
MOST_AFFIX_ENGLISH = 20  # characters

# A sentence has two slots for each word and SPARE_SLOTS more, up to MOST_SLOTS. A unit takes one,
# which is half a page, or a whole page if its readings need it. The sentence is cut before a word
# if fewer than LAST_SLOTS are left, or FULL_SLOTS are filled. The groups' records have the rest.
SLOT = 32
SLOT_READINGS = 4
SPARE_SLOTS = 42
MOST_SLOTS = 200
FULL_SLOTS = 166  # 128 words and signs of French may fill 158
FEWEST_SLOTS = 100  # to which the linker may lower MOST_SLOTS, and FULL_SLOTS in proportion
LAST_SLOTS = 16

WEIGH_HYPHENS = 2  # for JOIN_HYPHENS, beside 0 and 1: the dictionary decides

# ---- Lines and addresses

SHORT = (1 << 20) - 1
POSITIVE = (1 << 39) - 1  # the machine tests for zero by sign, so bit 39 is left clear
ADDRESS_BITS = 15
ADDRESS = (1 << ADDRESS_BITS) - 1  # a line of the drum: track·128 + half·64 + line

# ---- A symbol: a frame, plus one of these if a prefix came before it on the tape

SYMBOL_BITS = 7
SIGNS = 32  # the first ten are the figures
MODIFIERS = 64
CAPITALS = 96

# ---- A token: a long line of flags, which alone has bit 39, then its symbols, five to a long line

IS_SIGN = 1
IS_NUMBER = 2
AS_WRITTEN = 4  # it is not sought on the reels, and takes no capital
HAS_CAPITAL = 8
BEGINS = 16  # a sentence, or a part of one that is too long
FRESH = 32  # a sentence proper
LINE_END = 64
TITLE = 128  # these two are also the marks `capital` and `tight`
TIGHT = 256
CLINGS = 512  # to the token before
HELD = 1024  # the sign before clings to this token
OPENING = 2048  # no word has yet come in this sentence
STOPPED = 4096  # no word has come since a stop
PARTED = 8192  # the hyphen of a broken word, kept because the whole was not found
LAST = 1 << 14  # not a token, but the end of the batch
FINAL = 1 << 15  # and of the text
IS_ROMAN = 1 << 16  # a numeral, if it is no word; with AS_WRITTEN, in any case
IS_FOREIGN = 1 << 17
REOPENS = 1 << 18  # its capital belongs to its place, after a colon or a quotation mark
NOTED = 1 << 19  # it begins a sentence that has such a word, or a footnote mark
HEADER = 1 << 39

# A token may be made of several pieces, whose headers have become lines of no symbols, or of a
# space. Any line but its header may have these above its symbols:
SYMBOLS = (1 << 35) - 1
UNSPELT = 1 << 35  # lookup passes over it, as over the next two
ASIDE = 1 << 36  # it is of a footnote mark
HIDDEN = 1 << 38  # it is of the hyphen in a broken word, which with UNSPELT lookup may put back

FINDING = 1  # the line that lookup fills: the address of a reading, or 0 for a stranger, and:
INNER = 1 << 15  # the token is part of the word before
NAME_TOO = 1 << 16  # it may be a name as well
SOUGHT = 1 << 17  # the address is still that of its request

# ---- A rule of shapes.txt: a long line of the values that it refuses, the next state with these,
#      and twice the number of its deed. A state is the address of its first rule.

SETS_HEAD, SETS_FROM, TRIED_AGAIN = 1 << 15, 1 << 16, 1 << 17
SHAPE_RULE = 4

# The list of signs has a long line of symbols for each, and HEADER in the last of each kind.
IS_STOP = 1 << 35

# ---- A reading: a long line of indicator and marks, and then these

AGREEMENT = 2
MORE_MARKS = 3  # the marks after the first 33, such as a verb's frames
FAN = 4  # its address, and the rarity above that
EARLIER = 5  # on the heap: the address of the word's reading before, or 0
READING = 6

INDICATOR_BITS = 6
INDICATOR = (1 << INDICATOR_BITS) - 1
FIRST_MARKS = 33
PROPER = 1 << 6
FINITE = 1 << 9
MOST_RARITY = 31
RARITY = MOST_RARITY << ADDRESS_BITS

# Case, number, gender and person each have a spare bit above them. Adding ANY carries into the
# spare bit of every field that has a value left.
GUARDS = 1 << 8 | 1 << 11 | 1 << 15 | 1 << 19
ANY = SHORT ^ GUARDS

# In EARLIER: the address is that of an enclitic's first word, and it goes before its host.
TO_ENCLITIC = 1 << 15
GOES_BEFORE = 1 << 16

# ---- A fan: its number of cards, a descriptor for each gloss, the head codes, the spellings

KIND = 15  # in a descriptor
OTHERWISE = 16  # its first letter misleads about a or an
RIVAL = 32  # before its spelling come lines that speak for its sense
OFFSET_SHIFT = 6
OFFSET = 63 << OFFSET_SHIFT  # of its spelling
BLOCKS_SHIFT = 12
CODED = 255 << BLOCKS_SHIFT  # bit 19 - b % 8 is set if it has a head in block b

# A card has a hole for each of Roget's heads. A block of them fills a long line.
BLOCK_HEADS = 39
CARD_LINES = 54

# ---- The drum's common words. A coded spelling picks a bucket, whose entries lie together.

MULTIPLIER = 0x4F1BBCDCBF  # 2^39 over the golden ratio, made odd
COMMON_SEED = 4 << 16  # each kind of chunk is coded from its own seed
PHRASE_SEED = 6 << 16
GAP = 1 << 12  # added after each token of a phrase
BUCKET = 255

# An entry is a long line of the coded spelling, with these in its low bits, and then a body.
BODY_SIZE = 1022
BUCKET_ENDS = 1
COMMON_ENTRY = 4

# A common word's body is the address of a reading, or 0, and these:
LEADS = 1 << 15  # a common phrase begins so
ANCHORS = 1 << 16  # it may be the anchor of a phrase on the reels
ABBREVIATION = 1  # its second line: the answer for shapes.txt, and HAS_CAPITAL if it needs one

# ---- The trees of endings and of enclitics, which are spelled from the last letter back. A branch
#      is a long line: a letter and ITS_BODY, then the address of the branches that go on from it.

ITS_BODY = ADDRESS << 5  # if the letters so far make an ending, or an enclitic
LAST_IN_LIST = 1 << 19  # in the higher line: no branch, or no use, follows

# An ending's body has a long line for each use: its rarity and these, then its agreement.
LEADS_ON = 1  # not a use: the rest are at the address that stands for its agreement
ITS_TRAITS = 62  # the line of the same page that has the traits which it refuses
ITS_MARKS_SHIFT = 6
ITS_MARKS = 511 << ITS_MARKS_SHIFT  # their number in ENDING_MARKS, as laid out in a reading

# An enclitic's body is the marks that it needs, laid out so too, with this for their agreement:
ENCLITIC_WORDS = AGREEMENT  # as in EARLIER

# ---- A request: a word that is to be sought on the reels. It lies within one page.

NEXT_REQUEST = 0  # in alphabetical order, or 0; above it, the letters that the two share
ITS_TOKEN = 1  # and the flags below
LATEST = 2  # its readings so far, as in EARLIER
FOUND = 3  # the letters that they account for, or IS_COMMON
ITS_REEL = 4  # and above it the least rarity among them
LENGTH = 5  # and above it, the mark of the last surroundings that were coded for a phrase
LATEST_PHRASE = 6
SHAPE = 7  # that phrase's tokens before the anchor, and 32 times all but the anchor
LETTERS = 8  # one to a line, and then 0; each has ITS_BODY if an ending begins there

MARK_OF_SHAPE = 511 << 5  # 32 times the shape
MARK_OF_CODE = 63 << 14  # those bits of the coded spelling

WRITTEN_AS_NAME = 1 << 15
CAPITALISED = 1 << 16
SETTLED = 1 << 17  # the core reel has all its readings
ELSEWHERE = 1 << 18  # unless it has a signpost for the word
ENDS_AS_ENCLITIC = 1 << 19
IS_COMMON = 31
THUMBS = 256  # places at which to enter the list: eight for each first letter

# ---- A rule, for a word that the reels lack: a long line of coded spelling, with these in its low
#      bits, and two addresses. HEADER ends a list of them.

RULE_SEED = 7 << 16
RULE_LETTERS, AT_FRONT, ANOTHER_RULE = 31, 32, 64  # the last: the next has the same letters
RULE_FLAGS = 127
ITS_EFFECT, ITS_READINGS, RULE = 2, 3, 4  # the readings lie together, with EARLIER 0 in the last

# Its effect: the address of the reading that the base needs, the base's ending, the addresses of
# two spellings or 0, the bits that a new descriptor keeps and is given, and the letters to cut.
BASE_NEEDS, BASE_ENDING, ENGLISH_BEFORE, ENGLISH_AFTER = range(4)
KEPT_BITS, GIVEN_BITS, CUT, Y_TO_I, EFFECT = range(4, 9)

# ---- The reels

TEXT_REEL = 0
LOOKUP_REEL = 1  # lookup's programs and tables
GRAMMAR_REEL = 2  # the tables of the later stages, and then their programs
CORE_REEL = 3  # the commonest stems, and their phrases
FIRST_STEM_REEL = 4

# The directory has the key at which each reel of stems begins. A block begins with a whole key, in
# a long line. Each other has a line: its fresh letters, and twice those that it keeps.
KEY_LETTERS = 7
FRESH_LETTERS = 3
KEYS_BLOCK = 16

# A record begins with three frames, the lowest first, that hold these. Then come the rest of its
# stem and a blank, its uses, and its fan. One that repeats the stem before claims to share a letter
# more than it has, and leaves out the blank. A signpost has no uses or fan.
SHARED_LETTERS = 15  # with the stem before, or this many if it shares more
GOES_ON = 16  # an ending or an enclitic may follow the stem, in this record or in a repeat
SETTLES = 32  # the core reel has the entry, and all its rivals
IS_PHRASE = 64
A_FRAME = 128  # times the frames that follow, less one

# Before its uses, a phrase has two frames for its shape, as in a request, and then six for its
# other tokens.
SAME_SHAPE = SETTLES  # the phrase before has its stem and shape, so those two are left out
ITS_OTHERS = POSITIVE >> 10 << 10  # these bits of their coded spelling

# A use is the last frames of a long line. It has these, and below them its numbers in three tables.
ANOTHER_USE = 1 << 39
USE_RARITY_SHIFT = 34
MOST_KINDS = 2048  # of indicator, marks and agreement together
MOST_PARADIGMS = 256

# A fan's count is one frame. For a plain gloss alone, that frame has the descriptor's kind as well.
BRIEF = 16
BRIEF_COUNT = 8

# Where a later record of the core reel has the same fan, one line stands for it.
REFERENCE_FRAMES = 4
RECORDS_BETWEEN = 2047
ITS_FRAMES_SHIFT = 11
ITS_FRAMES = 255 << ITS_FRAMES_SHIFT
NOT_BRIEF = 1 << 19

# ---- A unit of a sentence

TOKEN = 0  # its first token, or 0 if it is no word of the text
AFTER = 1  # the token after its last
CLAUSE = 3  # its clause, until the thesaurus has dealt with it
USED = 4  # lines of readings
CHOICE = 5  # the gloss chosen
NODE = 6  # the cell that stands for the unit, or for the group that it heads
PARENT = 7  # the head of the group that took it in, or 0
READINGS = 8

# A cell of the thread, which lists a sentence in English order, is a unit or one of these.
JUMP = 1 << 15  # go on at this cell
PHRASE = 1 << 16  # print this fan

# A closed group's record is its lattice's address, its indicator, its steps and its way out.
FIRST_STEP = 2
WAY_OUT = 7
GROUP = 8

# ---- A tier's table, of one page or a track. Each lattice of the tier has a bit, unless there are
#      too many and neighbours must share one. Each indicator has a class.

TIER_BITS = 39
SHARED_CLASS = 10  # for the indicators that lattices name least often
ANY_CLASS = 11  # for readings of several classes
FIRST_CLASS_SHIFT = 16  # where an item has its two classes
OTHER_CLASS_SHIFT = 11

WRAPPED = 0  # a copy of the second page's first line, since the first page's last pairs with this
ENTRIES_HERE = 1  # their lines, with those of any earlier entries
TO_ENTRIES = 2  # minus the line at which they end
FIRST_LATTICE = 3  # the address from which they count, with:
TURN_PAGE = 1 << 19  # in the address of a lattice whose page is not yet in store
LATER_ENTRIES = 4  # the magnetic word that reads a page with the others, and the lines up to here
RESTORE = (
    5  # on that page, the magnetic word that reads the table again; else one that does nothing
)
NEXT_TIER = 6  # the magnetic word that reads its table, or 0, with:
PENDING = 1 << 19  # which means nothing to the drum
RIGHT_HALF = 1 << 10
TO_LEFT_BEHIND = 7  # minus the distance from a class's first line to its second
ALL_BITS = 8  # long. If they fit a short line, each class has its two in one long line.
FOR_OTHERS = 10  # two long lines: the lattices that do not insist on the item's first reading
# For each class, a long line of the lattices in which it can be the item reached. Then the same for
# the item that the sweep has just left, and then an entry for each bit.
BY_CLASS = 14

TESTED = 0  # in an entry: its first lattice, and the lines that its two tests look at
ITS_LATTICE = 4095
FIRST_TESTED_SHIFT, SECOND_TESTED_SHIFT = 16, 12
FIRST_MASK = 1  # the line must have none of these bits, or with SOME it must have one
SECOND_MASK = 2
SOME = 1 << 19
ENTRY = 3

# The lines that can be tested: the first four of the two items, and the first two again, with only
# the bits that all of an item's readings are known to have.
HAD_THROUGHOUT, HAS_THROUGHOUT, HAS, HAD = 0, 2, 4, 8

# ---- A lattice, which lies within a page. Its address is that of this line:

CLOSING = 0
OPERATION = 63  # the n of Φn
NO_GROUP = 1 << 6
HAS_DONOR = 1 << 7
CHANGES_OTHERS = 1 << 8  # than the head
LOOKS_AHEAD = 1 << 9
EXCHANGES = 1 << 12
HAS_LANDMARK = 1 << 13
ITS_CLASS_SHIFT = 15  # that of the head once it has closed, or ANY_CLASS
SHARES_BIT = 1 << 19  # with the next lattice

ROLES = 1  # a line for each member, the last first, with its indicator and these:
MASKS_SHIFT = 6  # a bit for each line of marks that it requires, and then for each that it forbids
MASKS = 63 << MASKS_SHIFT
NARROWS = 1 << 12  # it does not allow every value
NAMED = 1 << 13  # it must have that indicator
AGREES = 1 << 14
CHANGED = 1 << 15
OUTSIDE = 1 << 16  # a context
HEAD = 1 << 17
FIRST = 1 << 18  # its first reading must fit
EARLIEST = 1 << 19  # no member comes before it
NO_FIRST_MASK = 1 << 19  # in a landmark's: it requires no mark of a reading's first line

STEPS = 0  # after the roles, if a group closes: its anataxis, the last step highest
ITS_FIRST_STEP = 7  # the line of the group's record at which they begin
STEPS_SHIFT = 5
STEP_BITS = 3  # a member's place from the end, or:
SAY_PHRASE = MOST_MEMBERS + 1
ITS_PHRASE = 1  # a cell

# Its details go downwards, in the order in which they are needed, and only those that it has:
#   the address of the next lattice that shares its bit;
#   each member's masks;
#   the landmark's two patterns;
#   for each that NARROWS, the values that it refuses; and those in which they need not agree;
#   the address of the head's change, and then those of the others'.
DETAILS = -1
EVERY = 1 << 19  # among the values refused: all its readings must fit

# A change lies within a page, and may serve many lattices. It stands for the first four lines of
# three readings: what to add, to remove and to take. Those that are not 0 follow a bit for each.
LISTED = 4095
DONOR_SHIFT = ADDRESS_BITS  # above its address, the members after the donor

# ---- A row of the synthesis table. The marks that it uses fit a short line, with the kind of
#      gloss in place of the indicator. Ten rows end each page.

ROW_CARE = 0
ROW_VALUE = 1
ROW_ALLOWS = 2
ROW_KEEP = 3
ROW_SET = 4  # the marks that it adds; or, if it ends the search, ROW_FORM
ROW_WORD = 5  # the spelling of an auxiliary, or 0
ROW_LINES = 6
FIRST_ROW = 4

ROW_FORM = 7  # one more than the form

# ---- A spelling: frames of the tape code, four to a line, up to a blank. Two frames are not needed
#      for themselves. With neither, a noun or a verb has the regular endings.

NEXT_FORM = 31  # £: what follows belongs to the next form alone
PATTERN = 8  # ½: the next frame numbers a pattern of endings, and the rest belongs to every form

# ENDINGS has a page for each form, and in it a long line for each pattern.
MOST_PATTERNS = 31
ENDING_FRAMES = 7  # at most


def constants() -> dict[str, int]:
    return {name: value for name, value in globals().items() if name.isupper()}
