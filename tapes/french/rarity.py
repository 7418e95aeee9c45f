"""The order in which a French word's readings are offered.

A noun comes before an adjective and a verb, because the inventory can tell from a word's
neighbours when it is one of those. With a capital in mid-sentence a word loses six places, and
then only a core noun or adjective is likelier than a strange name.
"""

CORE = {"adverb": 1, "noun": 2, "adjective": 3, "verb": 4}
OUTER = {"adverb": 6, "noun": 6, "adjective": 7, "verb": 8}
KNOWN_NAME = 0
PRONOMINAL = 5
RARE = 6  # a core word that is spelled like a commoner one
GRADED = 7
IDIOM = 9
STRANGE_NAME = 9
TOLERANCE = 9
