"""The reference for the ends of a word that the reels lack: its affixes, and guesses by ending."""

import re
from collections.abc import Iterator

from attrs import frozen

from programs.stages.reading.reference import Token
from tapes.english.gloss import SOURCE, Gloss, Kind, fixed
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Affix, Enclitic, Language
from tapes.library.formats import (
    LONGEST_SPLIT,
    SHORTEST_CAPITALISED_SPLIT,
    SHORTEST_FREE_ENCLITIC,
    SHORTEST_SPLIT,
    SHORTEST_STEM,
)


@frozen
class Split:
    """One way to take affixes off a word. `base` is the word to look up in its place.

    With a suffix, `chunks` are the stem, suffix and ending, and `uses` are what they make.
    """

    base: str
    prefix: Affix | None
    suffix: Affix | None = None
    chunks: tuple[str, ...] = ()
    uses: tuple[Use, ...] = ()


def without_enclitic(spelling: str, language: Language) -> tuple[str, Enclitic | None]:
    """With no host to vouch for it, an enclitic must be long, and one that any word may carry."""
    for cut in range(SHORTEST_STEM, len(spelling) - SHORTEST_FREE_ENCLITIC + 1):
        enclitic = language.enclitics.get(spelling[cut:])
        if enclitic and not enclitic.needs:
            return spelling[:cut], enclitic
    return spelling, None


def splits(token: Token, spelling: str, language: Language) -> Iterator[Split]:
    """Suffixes alone come first. Then each prefix, the longest first: alone, and with them."""
    shortest = SHORTEST_CAPITALISED_SPLIT if token.capitals else SHORTEST_SPLIT
    if token.is_title or not shortest <= len(spelling) <= LONGEST_SPLIT:
        return
    spell = language.alphabet.spell
    yield from _suffixed(spelling, None, language)
    for cut in range(len(spelling) - SHORTEST_STEM, 0, -1):
        for prefix in language.affixes.prefixes:
            if spell(prefix.spelling + prefix.joint) == spelling[:cut]:
                rest = spelling.removeprefix(spell(prefix.spelling))
                yield Split(rest, prefix)
                yield from _suffixed(rest, prefix, language)


def _suffixed(spelling: str, prefix: Affix | None, language: Language) -> Iterator[Split]:
    spell = language.alphabet.spell
    for cut in range(SHORTEST_STEM, len(spelling)):
        stem, tail = spelling[:cut], spelling[cut:]
        for suffix in language.affixes.suffixes:
            if tail.startswith(chunk := spell(suffix.spelling)):
                ending = tail.removeprefix(chunk)
                if uses := tuple(e.use for e in suffix.endings if spell(e.spelling) == ending):
                    yield Split(
                        stem + spell(suffix.joint), prefix, suffix, (stem, chunk, ending), uses
                    )


def affixed(gloss: Gloss, affix: Affix) -> Gloss:
    """The gloss of a derived word. It has no heads, since Roget's index is not on the machine."""
    if affix.keeps_forms:
        kind, forms = gloss.kind, [affix.before + form + affix.after[0] for form in gloss.forms]
    else:
        stem = gloss.forms[0]
        if gloss.kind is Kind.VERB:
            stem = gloss.forms[-1].split(" ")[0].removesuffix("ing")
        if re.match("[a-hj-z]", affix.after[0]):
            stem = re.sub("(?<=[^aeiouAEIOU])y$", "i", stem)
        kind = Kind.NOUN if len(affix.after) > 1 else Kind.FIXED
        forms = [affix.before + stem + after for after in affix.after]
    first = fixed(affix.before) if affix.before else gloss
    return Gloss(forms[0], kind, tuple(forms), misleads=first.sounds_otherwise)


def guessed(
    token: Token, spelling: str, has_enclitic: bool, language: Language
) -> Iterator[tuple[Use, Gloss, tuple[str, str]]]:
    """Each use that the word's longest ending allows, with what it prints as, and the chunks."""
    spell = language.alphabet.spell
    of_its_kind = [g for g in language.affixes.guesses if g.of_names == bool(token.capitals)]
    for cut in range(SHORTEST_STEM, len(spelling) + 1):
        stem, ending = spelling[:cut], spelling[cut:]
        guesses = [guess for guess in of_its_kind if spell(guess.ending) == ending]
        for guess in guesses:
            if guess.printed != guess.ending:
                gloss = _respelled(token, stem, guess.printed)
            else:
                gloss = _respelled(token, spelling, "") if has_enclitic else SOURCE
            yield from ((use, gloss, (stem, ending)) for use in guess.uses)
        if guesses:
            return


def _respelled(token: Token, kept: str, ending: str) -> Gloss:
    """So much of the word as is kept, as it was written but without accents, and a new ending."""
    letters = len(re.findall("[a-z]", kept))
    text = "".join(re.findall("[A-Za-z]", token.text)[:letters]) + ending
    return Gloss(text, Kind.FIXED, (text,), misleads=False)
