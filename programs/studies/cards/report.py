"""Puts a text through the punched cards and through the machine, and compares their choices."""

import textwrap
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum

from attrs import astuple, frozen

from programs.host.costs import duration
from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.host.prose import prepared
from programs.host.reference import Part
from programs.methods.method import method_named
from programs.stages.naming import head_names
from programs.stages.reading.reference import read
from programs.studies.cards import english
from programs.studies.cards.card import HEADS, KEY, POSITION, SPELLING, Card, draw
from programs.studies.cards.clerk import number
from programs.studies.cards.compaction import compacted
from programs.studies.cards.dictionaries import chunks_by_code, fan_dictionary, input_dictionary
from programs.studies.cards.english import examples
from programs.studies.cards.machines import Pack
from programs.studies.cards.procedure import Marked, Outcome, Run, Step, translate
from programs.studies.claims.cards import CLAIMED
from programs.studies.comparison import WIDTH, Comparison, section
from tapes import roget
from tapes.english.gloss import Gloss, Kind
from tapes.lexicon.chunks import Language
from tapes.library.shelf import Library, library_of

MOST_LISTED = 5


class Cause(StrEnum):
    ABANDONED = "its meanings tied in pun removal, and were all abandoned"
    COLLISION = "pun removal kept a card that was drawn by a collision"
    PUN = "pun removal kept another meaning than lookup and syntax did"
    CONTEXT = "the other cards of its clause differ from the machine's"
    COMPACTION = "the heads are compacted"


@frozen
class Choice:
    """A word that has heads. `cause` is None if the cards and the machine chose alike."""

    text: str
    outcome: Outcome
    cards: str
    machine: str
    cause: Cause | None


@frozen
class Trial:
    job: Job
    dictionary: Pack
    words: list[tuple[str, Marked]]
    run: Run
    choices: list[Choice]


def trial_of(
    text: str, library: Library, progress: Callable[[int], object] = lambda _: None
) -> Trial:
    """The two halves of the work share the progress bar."""
    text = prepared(text)
    translator = link(library, method_named("grid", library))
    job = run_job(text, translator, explained=True, progress=lambda words: progress(words // 2))
    paragraphs = _paragraphs(text, job)
    sentences = list(number([[part.analysis for part in parts] for parts in paragraphs]))
    words = [(s.analysis.units[n].text, word) for s in sentences for n, word in s.words.items()]
    dictionary = input_dictionary(library.language)
    run = translate(
        (word for _, word in words), dictionary, lambda done: progress((len(words) + done) // 2)
    )
    pairs = zip((part for parts in paragraphs for part in parts), sentences, strict=True)
    choices = [choice for part, s in pairs for choice in _choices(part, s.words, run)]
    return Trial(job, dictionary, words, run, choices)


def _paragraphs(text: str, job: Job) -> list[list[Part]]:
    """The job's sentences, parted where the text has line ends."""
    sentences = read(text, False, job.translator.library.language)
    tokens = (token for sentence in sentences for token in sentence.tokens)
    paragraphs: list[list[Part]] = [[]]
    for words, parts in job.tally.worked:
        for _ in (token for word in words for token in word.tokens):
            while next(tokens).text == "\n":
                paragraphs.append([])
        paragraphs[-1] += parts
    return [paragraph for paragraph in paragraphs if paragraph]


def _choices(part: Part, words: dict[int, Marked], run: Run) -> Iterator[Choice]:
    analysis = part.analysis
    outcomes = {n: run.outcomes.get(word.position, Outcome([])) for n, word in words.items()}
    fans = {n: o.card.fan for n, o in outcomes.items() if o.card and HEADS.of(o.card)}
    contexts = {n: step.chosen.keys() for step in part.steps for n in step.chosen}
    for n in sorted(words.keys() & (contexts.keys() | fans.keys())):
        text, outcome, fan = analysis.units[n].text, outcomes[n], analysis.readings[n][0].fan
        machine, card, cause = _lemma(part.chosen.get(n, fan[0]), text), outcome.card, None
        if outcome.nearest_own:
            cards = outcome.nearest_own.written[0]
        else:
            cards = _lemma(card.fan[0], text) if card else ""
        if card is None:
            cause = Cause.ABANDONED
        elif cards == machine:
            pass
        elif all(card.written[0] != split[0].spelling for split in words[n].splits):
            cause = Cause.COLLISION
        elif card.fan != fan:
            cause = Cause.PUN
        else:
            ours = {m: fans[m] for m in fans if words[m].clause == words[n].clause}
            theirs = {m: analysis.readings[m][0].fan for m in contexts[n]}
            cause = Cause.COMPACTION if ours == theirs else Cause.CONTEXT
        yield Choice(text, outcome, cards, machine, cause)


def _lemma(gloss: Gloss, text: str) -> str:
    return text if gloss.kind is Kind.SOURCE else gloss.lemma


def on_the_examples() -> Iterator[str]:
    text = f"{examples.PROBLEM} {examples.SITE} {examples.SEEN}"
    trial = trial_of(text, library_of(english.build(), reels=1))
    yield section("The paper's examples", [*textwrap.wrap(text, WIDTH), *_supposed()])
    yield from report(trial)
    yield section("Beside the paper", _published(trial))
    yield section('What decides the sense of "working", on the machine', _decisions())


def _supposed() -> Iterator[str]:
    yield "Each word has its heads in Roget's index, and these, which the paper supposes:"
    for kind, given in (("manual", examples.MANUAL), ("intellectual", examples.INTELLECTUAL)):
        words = ", ".join(word for word, head in examples.SUPPOSED.items() if head == given)
        yield f"  {kind} labor, as {head_names([roget.load().position(given)])}: {words}"


def _decisions() -> Iterator[str]:
    """A blank meet leaves the first sense, so each sense is put first in turn."""
    yield f"{'heads':<16}{'first sense':<14}{'beside problem':<18}beside site"
    for name, added in (("as supposed", examples.SUPPOSED), ("Roget's alone", {})):
        for first in examples.SENSES:
            problem, site = working_by_grid(english.build(added, first))
            yield f"{name:<16}{first:<14}{problem:<18}{site}"


def working_by_grid(language: Language) -> list[str]:
    """The word that the machine prints for "working" in each of the two sentences."""
    library = library_of(language, reels=1)
    translator = link(library, method_named("grid", library))
    sentences = examples.PROBLEM, examples.SITE
    return [
        word
        for sentence in sentences
        for word in run_job(sentence, translator).english.split()
        if word.endswith("ing")
    ]


def _published(trial: Trial) -> Iterator[Comparison]:
    *_, (_, (seen,)) = trial.job.tally.worked
    yield Comparison("brackets", examples.SEEN_BRACKETS, examples.brackets(seen.analysis))
    working = (choice for choice in trial.choices if choice.text == "working")
    for noun, sense, choice in zip(("problem", "site"), ("study", "labor"), working, strict=True):
        meet = f"The meet has {_hole_names(choice.outcome.meet) or 'no head'}."
        for means, chosen in (("cards", choice.cards), ("machine", choice.machine)):
            step = f'"working" beside "{noun}", by the {means}'
            yield Comparison(step, examples.SENSES[sense], examples.SENSES[chosen], meet)
    yield Comparison(
        "sorts back into the order of the text",
        f"at most {CLAIMED:,}",
        f"{trial.run.work[Step.TEXT_ORDER].sorts} for any text",
        "Restacking the whole pack takes one sort for each hole of the text position and the"
        " chunk's number. The paper does not say how it counted; see `clru claims`.",
    )


def report(trial: Trial) -> Iterator[str]:
    yield section("The dictionaries", _dictionaries(trial))
    yield section("Chunks, and the cards that they draw", _chunks(trial))
    if meanings := [card for outcome in trial.run.outcomes.values() for card in outcome.puns]:
        card = next(filter(HEADS.of, meanings), meanings[0])
        rows = [*draw(card), *KEY, *_wrapped("heads: ", _hole_names(card) or "none")]
        yield section("A card of the second dictionary pack", rows)
    yield section("Collisions of coded spelling", _collisions(trial))
    yield section("Choice of words", (line for c in trial.choices for line in _choice(c)))
    yield section("The cards beside the machine", _agreement(trial))
    yield section("Sorts and card passes", _work(trial.run))


def _wrapped(label: str, text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=label, subsequent_indent=" " * len(label))


def _some(words: Sequence[str]) -> str:
    more = len(words) - MOST_LISTED
    return ", ".join(words[:MOST_LISTED]) + (f" and {more:,} more" if more > 0 else "")


def _hole_names(card: Card | None) -> str:
    """Two heads that share a hole are joined by a plus."""
    holes = [compacted().heads[hole] for hole in HEADS.holes(card)] if card else []
    return _some([" + ".join(head_names([head]) for head in heads) for heads in holes])


def _dictionaries(trial: Trial) -> Iterator[str]:
    heads = len(roget.load().heads)
    words = len({word for card in fan_dictionary() for word in card.written})
    entries = {text.lower() for text, word in trial.words if word.splits}
    yield f"Roget's {heads:,} heads are compacted to {len(compacted().heads)}."
    yield f"chunking reference  {len(entries):>8,} entries consulted"
    yield f"input language      {len(trial.dictionary):>8,} cards"
    yield f"fan                 {len(fan_dictionary()):>8,} cards, for {words:,} words"


def _chunks(trial: Trial) -> Iterator[str]:
    drawn = Counter(map(POSITION.of, trial.run.second_pack))
    yield f"{'word':<18}{'cards':>6}{'meanings':>10}  chunks"
    for text, word in trial.words:
        outcome = trial.run.outcomes.get(word.position, Outcome([]))
        ways = " or ".join(" ".join(chunk.spelling for chunk in split) for split in word.splits)
        chunks = ways.upper() or "(not in the dictionary)"
        yield f"{text:<18}{drawn[word.position]:>6}{len(outcome.puns):>10}  {chunks}"
    yield "The meanings are those that survive the intersections within the word."


def _collisions(trial: Trial) -> Iterator[str]:
    codes = chunks_by_code(trial.dictionary)
    shared = [chunks for chunks in codes if len(chunks) > 1]
    colliding, total = sum(map(len, shared)), sum(map(len, codes))
    by_chance = total * (1 - (1 - 2**-SPELLING.width) ** (total - 1))
    yield (
        f"{colliding:,} of the dictionary's {total:,} chunks share their {SPELLING.width}-bit code"
        f" with another. Random codes would give {by_chance:,.0f}."
    )
    if shared:
        yield from _wrapped("Among them: ", _some([" = ".join(chunks) for chunks in shared]))
    drew = ", ".join(f"{chunk} drew {other}" for chunk, other in trial.run.collisions)
    yield from _wrapped("In this text: ", drew or "none")


def _choice(choice: Choice) -> Iterator[str]:
    outcome = choice.outcome
    yield f"{'≠' if choice.cause else '='} {choice.text}"
    rows = {}
    if len(outcome.puns) > 1:
        rows["meanings"] = _some([_lemma(card.fan[0], choice.text) for card in outcome.puns])
    if outcome.card:
        rows["meet"] = _hole_names(outcome.meet) or "blank"
        rows["whole fan"] = _some(outcome.nearest.written) if outcome.nearest else "nothing"
        rows["own senses"] = choice.cards
    rows["machine"] = choice.machine
    if choice.cause:
        rows["cause"] = choice.cause
    for name, text in rows.items():
        yield from _wrapped(f"    {name:<13}", text or "(silent)")


def _agreement(trial: Trial) -> Iterator[str]:
    causes = Counter(choice.cause for choice in trial.choices)
    yield (
        f"Sorting each word's own senses, the cards choose as the machine does for"
        f" {causes[None]:,} of {len(trial.choices):,} words."
    )
    yield from (f"{causes[cause]:>6,}  {cause}" for cause in Cause if causes[cause])
    found = [(c.machine.lower(), c.outcome.nearest) for c in trial.choices]
    yield from _wrapped(
        "",
        "Sorting the whole fan dictionary, as the paper does, they find a card for"
        f" {sum(card is not None for _, card in found):,}, and the machine's word is on it for"
        f" {sum(word in card.written for word, card in found if card):,}.",
    )
    yield ""
    yield from _wrapped("By --method grid: ", trial.job.english)
    total = trial.job.total
    yield f"Machine time: {duration(total.clock.total)}, for {total.orders:,} orders."


def _work(run: Run) -> Iterator[str]:
    rows = {step: astuple(run.work[step]) for step in Step if step in run.work}
    counted = [counts for step, counts in rows.items() if step is not Step.OWN_FAN]
    yield f"{'step':<36}{'sorts':>10}{'card passes':>14}{'cards punched':>16}"
    total = tuple(map(sum, zip(*counted, strict=True)))
    for step, (sorts, passes, punched) in [*rows.items(), ("all, with the whole fan", total)]:
        yield f"{step:<36}{sorts:>10,}{passes:>14,}{punched:>16,}"
