"""The phrases that inflect: compound nouns, and verbs with a fixed complement."""

import re
from collections.abc import Iterator

from attrs import evolve

from tapes.french.morphology import plural
from tapes.french.stems import Word, entries
from tapes.grammar.features import Names
from tapes.lexicon.chunks import Phrase
from tapes.phrases import PLURAL, Form, agreeing, around, fixed


def inflected(word: Word, names: Names) -> Iterator[Phrase]:
    """The phrases for a word whose lemma has spaces or hyphens."""
    return _verb(word, names) if word.word_class == "verb" else _noun(word, names)


def _verb(word: Word, names: Names) -> Iterator[Phrase]:
    """The negation is a phrase of its own, since "pas" parts the verb from its complement."""
    verb, _, complement = word.lemma.partition(" ")
    negated = (*word.features, "+negated", "+negative")
    for after, features in ((complement, word.features), (f"pas {complement}", negated)):
        for stem in entries(evolve(word, lemma=verb, features=features), names):
            yield around("", stem, after)


def _noun(word: Word, names: Names) -> Iterator[Phrase]:
    """A lemma may give its plurals, as grand-mère/grands-mères does. With hyphens it must."""
    singular, *plurals = word.lemma.split("/")
    if plurals or "-" in singular or not word.inflects:
        for form in dict.fromkeys((singular, *plurals)):
            number = _number(form == singular, form in plurals) if plurals else ()
            whole = evolve(word, lemma=form, features=(*word.features, *number), inflects=False)
            yield from fixed(entries(whole, names))
        return
    head, _, rest = singular.partition(" ")
    forms = [Form(rest)]
    if re.fullmatch(r"\w+", rest):
        forms.append(Form(plural(rest), PLURAL))
    for stem in entries(evolve(word, lemma=head), names):
        yield from agreeing([], stem, [forms])


def _number(is_singular: bool, is_plural: bool) -> tuple[str, ...]:
    if is_singular and is_plural:
        return ()
    return ("sg",) if is_singular else ("pl",)
