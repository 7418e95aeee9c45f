"""Sets the machine's working of the 1957 example beside the paper's."""

import textwrap
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TypeVar

from attrs import frozen

from programs.host.costs import cost_table
from programs.methods.heads.dictionary import MOST_HEADS
from programs.methods.heads.explanation import meet_name
from programs.methods.heads.reference import Heads
from programs.stages.naming import head_names
from programs.studies.agricola import example as paper
from programs.studies.agricola.example import Run, positions
from programs.studies.comparison import WIDTH, Comparison, section
from tapes import roget

T = TypeVar("T")
Words = frozenset[str]


@frozen
class Row:
    """A row of the table of word intersections. A head's number is a shared cross-reference."""

    number: int
    heads: tuple[int, ...]
    published: Words
    ours: Words


def report() -> str:
    return "\n".join(steps()).rstrip()


def steps() -> list[str]:
    run = paper.run_sentence()
    return [
        section("AGRI-COL-A INCURV-O TERR-AM DI-MOV-IT AR-ATRO", _introduction()),
        section("Removal of puns", _puns(run)),
        section("Scale of relevance", _scale(run)),
        section("Surviving heads", _surviving(run)),
        section("Heads brought down by cross-references", _referred_to(run)),
        section("Intersections of word lists", _table(table_rows(run))),
        section("Semantic translation", _translation(run)),
        section("Machine time", [cost_table(run.job)]),
        section("The English sentence", _sentence(run)),
    ]


def table_rows(run: Run) -> list[Row]:
    """A pair of heads that no chunk came to hold is given to two new chunks, in a second run."""
    pairs = {number: positions(row[:2]) for number, row in paper.TABLE.items()}
    chunks = list(run.chunks.values())
    if missed := [n for n, pair in pairs.items() if not any(pair <= {*c.heads} for c in chunks)]:
        heads = [head for number in missed for head in paper.TABLE[number][:2]]
        chunks += paper.run_chunks({"ONE-": [heads], "OTHER-": [heads]}).chunks.values()
    rows = []
    for number, pair in pairs.items():
        chunk = next(chunk for chunk in chunks if pair <= {*chunk.heads})
        references = {roget.load().heads[h].number for h in _shared(chunk.references, pair)}
        ours = frozenset(_shared(chunk.output, pair) | references)
        left, right, words = paper.TABLE[number]
        in_order = tuple(map(roget.load().position, (left, right)))
        rows.append(Row(number, in_order, _words(words), ours))
    return rows


def _shared(found: Mapping[T, Heads], pair: Heads) -> set[T]:
    return {entry for entry, heads in found.items() if pair <= heads}


def _introduction() -> Iterator[str]:
    yield _text(
        "The paper's head sets are the dictionary, and its sentence goes through the same program"
        " as any text under --method heads, which cuts it into the eight chunks. The word lists are"
        " those of the 1911 Roget, where the paper had the Penguin. We spell its plough as plow."
    )
    yield ""
    for chunk, puns in paper.HEAD_SETS.items():
        for n, heads in enumerate(puns, 1):
            name = f"{chunk}({n})" if len(puns) > 1 else chunk
            yield _text(f"{name:<10}{_names(positions(heads))}", 10)


def _puns(run: Run) -> Iterator[Comparison]:
    for name, published in paper.PUNS_KEPT.items():
        chunk = run.chunks[name]
        every = [fan[0].lemma for fan in chunk.puns]
        kept = [fan[0].lemma for fan in chunk.kept_puns]
        yield Comparison(name, _dropping(every, published), _dropping(every, kept))


def _dropping(puns: Iterable[str], kept: Collection[str]) -> str:
    return f"keeps {', '.join(kept)}; drops {', '.join(p for p in puns if p not in kept)}"


def _scale(run: Run) -> Iterator[Comparison | str]:
    for name, chunk in run.chunks.items():
        if name in paper.BRACKETS or not chunk.met:
            ours = "; ".join(bracket.title.upper() for bracket in chunk.brackets)
            yield Comparison(
                f"{name} meets nothing, and brings down", paper.BRACKETS.get(name, ""), ours
            )
    thesaurus, own = roget.load(), run.chunks["-CURV-"].head_set
    direction = thesaurus.brackets_of(thesaurus.position(279))[0]
    others = {head for chunk in run.chunks.values() for head in chunk.head_set} - own
    yield _text(
        f"The paper also tries {direction.title}, and says that it meets nothing. Yet other chunks"
        f" have {_names(others & {*direction.heads})}. The paper's result follows only from its"
        " closing note, which brings down a bracket common to two of the chunk's heads. This one"
        f" holds {_names(own & {*direction.heads})} alone, and the machine never needs it."
    )


def _surviving(run: Run) -> Iterator[Comparison | str]:
    for name, chunk in run.chunks.items():
        yield Comparison(name, _names(positions(paper.SURVIVING[name])), _names(chunk.surviving))
    [mended] = paper.HEAD_SETS["IN-"]
    printed = [paper.SLIP if head == paper.MENDED else head for head in mended]
    slipped = paper.run_sentence({**paper.HEAD_SETS, "IN-": [printed]}).chunks
    changes = (
        f"{name} ends with {_names(chunk.surviving)}"
        for name, chunk in slipped.items()
        if chunk.surviving != run.chunks[name].surviving
    )
    yield _text(
        f'The paper gives IN- "{paper.SLIP} CONVOLUTION", which we mend to {paper.MENDED}.'
        f" With the number as printed, {'; '.join(changes) or 'nothing changes'}."
    )


def _referred_to(run: Run) -> Iterator[Comparison]:
    for name, chunk in run.chunks.items():
        published, ours = positions(paper.REFERRED_TO.get(name, ())), set(chunk.referred_to)
        causes = [
            f"No two of its heads refer to {_names([head])} in the 1911 edition."
            for head in sorted(published - ours)
            if len(chunk.heads) < MOST_HEADS
        ]
        if unpublished := [head for head in chunk.referred_to if head not in published]:
            sources = (f"{meet_name(chunk.references[h])} → {meet_name([h])}" for h in unpublished)
            causes.append(f"The 1911 edition has more shared references: {'; '.join(sources)}.")
        if len(chunk.heads) == MOST_HEADS:
            causes.append(f"The machine stops at {MOST_HEADS} heads.")
        yield Comparison(name, _names(published), _names(ours), " ".join(causes))


def _table(rows: Collection[Row]) -> Iterator[Comparison | str]:
    for row in rows:
        heads = " ∩ ".join(_names([head]) for head in row.heads)
        published, ours = (_listed(words) or "no output" for words in (row.published, row.ours))
        cause = _cause(row.published, row.ours, row.heads)
        yield Comparison(f"{row.number}. {heads}", published, ours, cause)
    full = [row for row in rows if row.published]
    empty = [row for row in rows if not row.published]
    yield ""
    yield _text(
        f"The paper gives output in {len(full)} rows. Ours is the same in"
        f" {sum(row.published == row.ours for row in full)}, has all of it and more in"
        f" {sum(row.published < row.ours for row in full)}, and has none of it in"
        f" {sum(row.published.isdisjoint(row.ours) for row in full)}. Of its {len(empty)} rows with"
        f" no output, {sum(not row.ours for row in empty)} have none here. Row 36 is lost in our"
        " copy. Pairs that the example does not reach come from a second run."
    )


def _translation(run: Run) -> Iterator[Comparison]:
    for names, listed in paper.TRANSLATION.items():
        chunks = [run.chunks[name] for name in names]
        published, ours = _words(listed), frozenset().union(*(c.output for c in chunks))
        cause = f"We have {len(published & ours)} of its {len(published)} words."
        if missing := sorted(published - ours):
            cause += f" No two of the heads list {', '.join(missing)} in the 1911 edition."
        if ours - published:
            cause += " The others come from that edition's lists and the heads that it brings down."
        yield Comparison(" ".join(names), _listed(published), _listed(ours), cause)


def _sentence(run: Run) -> Iterator[str]:
    yield _text(
        "The paper stops at those lists. By our rule a word takes, from the output of its root, the"
        " English of its own class that is under most heads. Our Latin grammar gives the endings"
        " and the order. The dictionary has no English at all."
    )
    yield ""
    words = (chunk for chunk in run.chunks.values() if not chunk.is_prefix)
    for latin, chunk in zip(paper.SENTENCE.rstrip(".").split(), words, strict=True):
        if isinstance(chunk.choice, str):
            equals = [
                word
                for word, heads in chunk.output.items()
                if len(heads) == len(chunk.under) and word != chunk.choice
                if heads & roget.load().heads_of(word, chunk.word_class)
            ]
            found = f"{chunk.choice}, under {meet_name(chunk.under)}"
            if equals:
                found += f". Under as many: {_listed(equals)}"
        else:
            found = f"no {chunk.word_class} in its output"
        yield _text(f"{latin.upper():<10}{found}", 10)
    yield from ("", "The machine printed:", run.job.english)


def _cause(published: Words, ours: Words, pair: Iterable[int]) -> str:
    """What the 1911 edition lacks, and what it adds."""
    thesaurus, causes = roget.load(), []
    for head in (thesaurus.heads[position] for position in pair):
        references = (thesaurus.heads[each.head].number for each in head.cross_references)
        if lacking := published - {*head.entries, *references}:
            causes.append(f"lacks {_listed(lacking)} under {head.number}")
    if ours - published:
        causes.append(f"has {_listed(ours - published)} under both")
    return f"The 1911 edition {'; '.join(causes)}."


def _words(listed: str) -> Words:
    return frozenset(filter(None, listed.replace("plough", "plow").split(", ")))


def _listed(words: Iterable[str]) -> str:
    ordered = sorted(words, key=lambda word: (word[0].isdigit(), word))
    return ", ".join(f"&c {word}" if word[0].isdigit() else word for word in ordered)


def _names(heads: Collection[int]) -> str:
    return head_names(heads, len(heads)) or "none"


def _text(text: str, indent: int = 0) -> str:
    return textwrap.fill(text, WIDTH, subsequent_indent=" " * indent)
