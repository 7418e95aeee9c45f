"""A chunk's working in words, for --explain."""

from collections.abc import Iterable, Iterator

from programs.methods.heads.dictionary import MOST_HEADS
from programs.methods.heads.reference import MOST_NEW_WORDS, Chunk
from programs.stages.naming import head_names
from tapes import roget

MOST_WORDS_NAMED = 12


def explain_word(chunk: Chunk, prefix: Chunk | None) -> Iterator[str]:
    """`chunk` is the whole word, or its root."""
    if prefix:
        for part in (prefix, chunk):
            yield f"{chunk_name(part)}: {head_names(part.entry.heads if part.entry else ())}"
            yield from (f"    {line}" for line in _working(part))
        within = head_names(prefix.head_set & chunk.head_set)
        yield f"within the word they meet in: {within or 'nothing'}"
    else:
        yield from _working(chunk)
    yield _verdict(chunk)


def chunk_name(chunk: Chunk) -> str:
    """As the paper writes a prefix or a root: DI-, -MOV-. A whole word has no name."""
    if chunk.entry is None:
        return ""
    spelling = chunk.entry.spelling.upper()
    return f"{spelling}-" if chunk.is_prefix else f"-{spelling}-"


def _working(chunk: Chunk) -> Iterator[str]:
    for fan, heads in chunk.puns.items():
        removed = len(chunk.puns) > 1 and fan not in chunk.kept_puns
        glosses = ", ".join(gloss.lemma for gloss in fan)
        yield f"{'pun removed' if removed else 'head set'} ({glosses}): {head_names(heads)}"
    yield f"meets other chunks in: {head_names(chunk.met) or 'nothing'}"
    if not chunk.met:
        titles = "; ".join(bracket.title.upper() for bracket in chunk.brackets)
        yield f"the scale of relevance brings down: {titles or 'nothing'}"
    if gained := chunk.retained - chunk.met:
        yield f"retains through the sentence's brackets: {head_names(gained)}"
    if chunk.borrowed:
        yield f"borrows: {head_names(chunk.borrowed)}"
    if chunk.referred_to:
        yield f"cross-references bring down: {head_names(chunk.referred_to, MOST_HEADS)}"
    if len(chunk.heads) == MOST_HEADS:
        yield f"there is room for no more than these {MOST_HEADS} heads' word lists"
    if chunk.heads:
        yield f"output: {_words(chunk) or 'none'}"


def _words(chunk: Chunk) -> str:
    ranked = sorted(chunk.output, key=lambda word: (-len(chunk.output[word]), word))
    named = (f"{word} ({len(chunk.output[word])})" for word in ranked[:MOST_WORDS_NAMED])
    rest = len(ranked) - MOST_WORDS_NAMED
    return ", ".join(named) + (f" and {rest} more" if rest > 0 else "")


def _verdict(chunk: Chunk) -> str:
    if chunk.choice is None:
        heads = head_names(chunk.head_set, len(chunk.head_set))
        return f"It is carried through untranslated, with its heads: {heads}."
    under = meet_name(chunk.under)
    if isinstance(chunk.choice, str):
        return f'"{chunk.choice}" is the {chunk.word_class} under most of its heads: {under}.'
    lemma = chunk.choice.lemma
    if chunk.passed_over:
        return f'The sentence has had its {MOST_NEW_WORDS} new words, so the gloss "{lemma}" stays.'
    if len(chunk.under) > 1:
        return f'"{lemma}" is a gloss, and no word of its class is under more heads: {under}.'
    if not chunk.under:
        return f'No output is of its class, and no gloss has a head that survives. "{lemma}" stays.'
    return f'No output is of its class. "{lemma}" is its first gloss with a head that survives.'


def meet_name(heads: Iterable[int]) -> str:
    return " ∩ ".join(roget.load().heads[head].number for head in sorted(heads))
