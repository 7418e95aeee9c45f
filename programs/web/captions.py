"""A line of plain words for each thing that happens in a job."""

import re
import unicodedata
from collections.abc import Sequence

from programs.host.record import Gloss, Group, Member, Part, Unit, Word
from programs.host.storage import Reel

MOST_WORDS_QUOTED = 5
MOST_NAMED = 3

START = "The operator clears the machine and starts it. It fetches its program from the drum."
READING = "The machine turns to the text, to read as much as the drum will hold."
LOOKUP = "Common words are found on the drum at once. The rest are sorted, to be sought on tape."
GATHERING = "The words of a sentence are gathered, each with all the readings that were found."
SYNTAX = "Syntax sweeps along the sentence, closing neighbours into lattice groups."
THESAURUS = "Now the thesaurus: a word with rival senses takes the one that its company favours."


def quoted(text: str) -> str:
    return f"“{text}”"


def _listed(items: Sequence[str], last: str = "and") -> str:
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def reel_label(reel: Reel | None) -> str:
    if reel is None:
        return "the text"
    if reel.key:
        return f"the dictionary from {unicodedata.normalize('NFC', reel.key).upper()}-"
    return "the dictionary" if reel.key is not None else reel.kind


def mounting(reel: Reel | None, seconds: float) -> str:
    wanted = "the text tape" if reel is None else f"reel {reel.number}, {reel_label(reel)}"
    return f"It stops and calls for {wanted}. The operator takes {seconds:.0f} seconds to mount it."


def running(reel: Reel | None, frames: int) -> str:
    if reel is None:
        return "The text runs through the reader, five holes to a letter, and is cut into words."
    if reel.key is not None:
        return (
            f"The reel runs for {frames:,} frames, as the machine watches for stems of its words."
        )
    return f"The machine reads {frames:,} frames: {reel.kind}."


def chunking(word: Word) -> str:
    if not word.known:
        return f"{quoted(word.text)} is not in the dictionary, so the machine must guess at it."
    readings = [reading for reading in word.readings if reading.dropped_by != "rarity"]
    chunks = [chunk.upper() for chunk in readings[0].chunks if chunk != "-"]
    cut = f"is cut into {' + '.join(chunks)}" if len(chunks) > 1 else "is found whole"
    senses = list(dict.fromkeys(g for reading in readings for g in reading.glosses if g))
    ways = f"It has {len(readings)} readings" if len(readings) > 1 else "It has one reading"
    may = "may mean" if len(senses) > 1 else "means"
    meaning = f", and {may} {_listed([*map(quoted, senses[:MOST_NAMED])], 'or')}" if senses else ""
    return f"{quoted(word.text)} {cut}. {ways}{meaning}."


def _words(member: Member, part: Part) -> list[str]:
    if member.kind == "unit":
        return [text] if (text := part.units[member.number].text) else []
    return [word for inner in part.groups[member.number].members for word in _words(inner, part)]


def _shortened(words: Sequence[str]) -> str:
    shown = words if len(words) <= MOST_WORDS_QUOTED else [*words[:2], "…", *words[-2:]]
    return quoted(" ".join(shown).replace("' ", "'"))


def closing(group: Group, part: Part) -> str:
    members = [_shortened(words) for m in group.members if (words := _words(m, part))]
    verb = "close into one group" if len(members) > 1 else "closes into a group"
    said = f"{_listed(members) or 'The silent start'} {verb}: {group.lattice}."
    kept = [step for step in group.anataxis if isinstance(step, int)]
    if supplied := [quoted(step) for step in group.anataxis if isinstance(step, str)]:
        said += f" English adds {_listed(supplied)}."
    if kept != sorted(kept):
        said += " English changes their order."
    return said


def choosing(unit: Unit) -> str:
    glosses = unit.choice.glosses if unit.choice else ()
    won = next((gloss for gloss in glosses if gloss.lemma == unit.gloss), None)
    rivals = list(dict.fromkeys(quoted(g.lemma) for g in glosses if g.lemma != unit.gloss))
    said = f"{quoted(unit.text)} becomes {quoted(unit.gloss)}"
    if rivals:
        said += f", not {_listed(rivals[:MOST_NAMED], 'or')}"
    if won is None or not rivals:
        return f"{said}."
    return f"{said}: {_grounds(won, is_first=won is glosses[0])}."


def _grounds(gloss: Gloss, is_first: bool) -> str:
    if gloss.grounds:
        by_heads_first = sorted(gloss.grounds, key=lambda ground: " under " not in ground)
        return "it wins " + re.sub(r' "(.*?)"', r" (\1)", ", and ".join(by_heads_first[:2]))
    if gloss.shared:
        heads = [f"{head.number} {head.name}" for head in gloss.shared[:MOST_NAMED]]
        return f"it meets its company under {_listed(heads)}"
    if is_first:
        return "that is its first sense, and nothing here overrules it"
    return "the method ranks it highest"


def printing(part: Part) -> str:
    if part.closed:
        return (
            "The teleprinter types the sentence in English order, at under seven letters a second."
        )
    return "The sentence did not close into one group. The teleprinter types its pieces in turn."


def ending(orders: int, duration: str) -> str:
    return f"The machine comes to its last stop, after {orders:,} orders and {duration}."
