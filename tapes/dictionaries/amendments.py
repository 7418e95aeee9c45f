"""Changes to a language's chunks, gathered one by one and then made together."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from attrs import define, evolve, field

from tapes.dictionaries.lexemes import Part
from tapes.english.gloss import Gloss
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Entry, Language, language

Reading = tuple[tuple[Gloss, ...], Use]
Chunks = dict[str, list[Entry]]


@define
class Amendments:
    """What takes the place of each of the library's parts, and the parts that are new."""

    base: Language
    replaced: dict[Part, list[Reading]] = field(factory=dict)
    added: dict[Part, tuple[Gloss, ...]] = field(factory=dict)

    def fan(self, part: Part) -> tuple[Gloss, ...]:
        if part in self.added:
            return self.added[part]
        return self._chunks(part.on_drum)[part.spelling][part.number].fan

    def replace(self, part: Part, readings: Sequence[Reading]) -> None:
        self.replaced[part] = list(readings)

    def add(self, spelling: str, fan: tuple[Gloss, ...], use: Use, on_drum: bool = False) -> Part:
        """New parts are numbered downwards, so that the latest comes first among equals."""
        part = Part(spelling, on_drum, -1 - len(self.added), use)
        self.added[part] = fan
        return part

    def changed(self, on_drum: bool) -> Chunks:
        """All the entries of each spelling that has changed. It may be left with none."""
        touched: dict[str, list[Part]] = {}
        for part in (*reversed(self.added), *self.replaced):
            if part.on_drum == on_drum:
                touched.setdefault(part.spelling, []).append(part)
        entries = [
            Entry(spelling, fan, tuple(use for _, use in alike))
            for spelling, parts in touched.items()
            for fan, alike in groupby(self._readings(spelling, on_drum, parts), lambda r: r[0])
        ]
        fitted = language(
            alphabet=self.base.alphabet,
            inventory=self.base.inventory,
            common=entries if on_drum else (),
            stems=() if on_drum else entries,
            endings=(),
            enclitics=(),
            strangers=self.base.strangers,
            tolerance=self.base.tolerance,
        )
        made = fitted.common if on_drum else fitted.stems
        return {spelling: list(made.get(spelling, ())) for spelling in touched}

    def _readings(self, spelling: str, on_drum: bool, touched: Sequence[Part]) -> Iterator[Reading]:
        parts = [part for part in dict.fromkeys(touched) if part in self.added]
        for number, entry in enumerate(self._chunks(on_drum).get(spelling, ())):
            parts += [Part(spelling, on_drum, number, use) for use in entry.uses]
        for part in parts:
            yield from self.replaced.get(part, [(self.fan(part), part.use)])

    def _chunks(self, on_drum: bool) -> Mapping[str, Sequence[Entry]]:
        return self.base.common if on_drum else self.base.stems


def with_agreement(use: Use, field_values: frozenset[str], values: frozenset[str]) -> Use:
    return evolve(use, agreement=use.agreement - field_values | values)
