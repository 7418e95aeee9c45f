"""The choice among readings, against a treebank: python tests/benchmarks/treebank.py la FILE.conllu

The file is one of Universal Dependencies. Only the reference is run, a gold sentence at a time.

Word class is one of six, and is scored where a word of ours is exactly one gold word. So phrases
and contractions are left out, and so are signs, numerals, interjections and foreign words. An
enclitic is scored if the treebank parts it too. Case is scored for such words as have a gold case.

Subjects and objects are those that the English shows. In the groups that a verb heads, the first
noun or pronoun to be put before it is its subject, and the first to be put after it its object,
unless the verb is "be". A lattice that gives the verb the mark `subject` names the subject whatever
the order. A noun that can be neither nominative nor accusative is passed over. Relative pronouns
and the subjects of ablatives absolute are left out, since no verb's group need hold them.
"""

import argparse
import re
import unicodedata
from collections import Counter
from pathlib import Path

from attrs import asdict, evolve, frozen

from emulator.errors import InputError
from programs.stages.lookup.reference import Reading, look_up
from programs.stages.lookup.units import units_of
from programs.stages.naming import name_of_indicator
from programs.stages.reading.reference import read
from programs.stages.syntax.reference import analyse, head_of
from tapes.grammar.features import FIELD_VALUES
from tapes.library.shelf import load_library

# For each of the six classes: the treebank's tags, and the inventories' names for indicators.
CLASSES = {
    "noun": ("NOUN PROPN PRON", "noun relative clitic reflexive inverted age subordinator"),
    "verb": ("VERB AUX", "verb clause stem"),
    "adjective": ("ADJ DET", "adjective determiner"),
    "adverb": ("ADV PART", "adverb negation"),
    "preposition": ("ADP", "preposition"),
    "conjunction": ("CCONJ SCONJ", "junctor conjunction subordinator"),
}
GOLD_CLASS = {tag: name for name, (tags, _) in CLASSES.items() for tag in tags.split()}
NOMINAL = {"noun", "clitic", "inverted"}
DECLINED = {"noun", "relative", "adjective", "determiner"}
CASES = FIELD_VALUES["case"]
COLUMNS = 10


@frozen
class Gold:
    """A word of the treebank. `letters` are the places of its token's among the sentence's."""

    number: int
    tag: str
    features: dict
    head: int
    relation: str
    letters: range

    @property
    def role(self):
        if self.relation.startswith("nsubj") or self.relation == "expl:subj":
            return "subject"
        return "object" if self.relation.partition(":")[0] == "obj" else None

    @property
    def is_relative(self):
        return "Rel" in self.features.get("PronType", "")

    @property
    def is_left_out(self):
        return self.is_relative or (self.role == "subject" and self.features.get("Case") == "Abl")


@frozen
class Followed(Reading):
    """A reading that remembers, through syntax, what lookup made it and what cases are left to it.

    A lattice may put another case in their place, which says only that the word is dealt with.
    """

    origin: Reading | None = None
    cases: frozenset = CASES

    def __attrs_post_init__(self):
        object.__setattr__(self, "cases", self.cases & self.agreement or self.cases)


def letters_of(text):
    plain = unicodedata.normalize("NFKD", text).casefold().replace("œ", "oe").replace("æ", "ae")
    return "".join(filter(str.isalnum, plain))


def gold_sentences(path):
    """Each sentence's text, the letters of its tokens, and its words by number."""
    text, letters, words, span, joined_until = "", "", {}, range(0), 0
    for n, line in enumerate([*path.read_text("utf-8-sig").splitlines(), ""], 1):
        cells = line.split("\t")
        if not line.strip():
            if words:
                yield text, letters, words
            text, letters, words, joined_until = "", "", {}, 0
        elif line.startswith("#"):
            text = line.removeprefix("# text = ") if line.startswith("# text = ") else text
        elif len(cells) != COLUMNS or not re.fullmatch(r"\d+([-.]\d+)?", cells[0]):
            raise InputError(f"{path}:{n}: this is not a row of CoNLL-U")
        elif "." not in cells[0]:  # which would be a word that the text only implies
            first, _, last = cells[0].partition("-")
            if int(first) > joined_until:
                span = range(len(letters), len(letters := letters + letters_of(cells[1])))
            if last:
                joined_until = int(last)
                continue
            if not cells[6].isdecimal():
                raise InputError(f"{path}:{n}: the word has no head")
            features = dict(pair.partition("=")[::2] for pair in cells[5].split("|"))
            words[int(first)] = Gold(int(first), cells[3], features, int(cells[6]), cells[7], span)


def aligned(words, gold):
    """For each unit that is not silent: the gold words under it, and whether it is exactly one."""
    start = 0
    for word in words:
        span = range(start, start := start + len(letters_of(word.text)))
        under = [each for each in gold.values() if set(each.letters) & set(span)]
        is_whole = {place for each in under for place in each.letters} == set(span)
        enclitics = len(word.enclitic.words) if word.enclitic else 0
        if is_whole and len(under) == 1 + enclitics:
            host, *rest = [([each], True) for each in under]
        else:
            host, rest = (under, is_whole and len(under) == 1), [([], False)] * enclitics
        yield from [*rest, host] if word.enclitic and word.enclitic.before else [host, *rest]


def followed(units, inventory, most_groups):
    def following(reading):
        return Followed(**asdict(reading, recurse=False), origin=reading)

    units = [evolve(unit, readings=tuple(map(following, unit.readings))) for unit in units]
    return analyse(units, inventory, most_groups)


def score_word(counts, moment, reading, gold, names):
    named = name_of_indicator(reading.origin.indicator, names)
    named = "relative" if "relative" in reading.origin.marks else named
    counts[moment, "class"] += named in CLASSES[GOLD_CLASS[gold.tag]][1].split()
    if "Case" in gold.features and (named in DECLINED or "participle" in reading.origin.marks):
        counts[moment, "case allowed"] += gold.features["Case"].lower() in reading.cases
        counts[moment, "case alone"] += {gold.features["Case"].lower()} == reading.cases


def roles(analysis, names):
    """Each subject and object: its role, its unit, and the unit of its verb."""

    def class_of(node):
        return name_of_indicator(analysis.readings[head_of(node)][0].origin.indicator, names)

    def noun_of(node):
        """Nouns that are joined may have the junctor for their head. The first stands for all."""
        if isinstance(node, int) or class_of(node) not in ("junctor", "conjunction"):
            return head_of(node)
        return noun_of(next((m for m in node.members if class_of(m) in NOMINAL), node.members[0]))

    filled = set()
    for group in analysis.groups:
        lattice, verb = group.lattice, group.head
        if class_of(verb) not in CLASSES["verb"][1].split():
            continue
        places = [n for n, member in enumerate(lattice.members) if not member.context]
        said = [step for step in lattice.anataxis if isinstance(step, int)]
        nouns = {
            place: noun_of(node)
            for place, node, indicator in zip(places, group.members, group.entering, strict=True)
            if place != lattice.head
            and name_of_indicator(indicator, names) in NOMINAL
            and analysis.readings[head_of(node)][0].agreement & {"nom", "acc"}
        }
        at = said.index(lattice.head) if lattice.head in said else len(said)
        subjects = [nouns[place] for place in reversed(said[:at]) if place in nouns]
        objects = [nouns[place] for place in said[at:] if place in nouns]
        if "subject" in lattice.members[lattice.head].change.added:
            subjects = subjects or [*nouns.values()] or [None]
        subjects = [unit for unit in objects if class_of(unit) == "inverted"] + subjects
        objects = [unit for unit in objects if unit not in subjects[:1]]
        is_copula = analysis.readings[verb][0].fan[0].lemma == "be"
        for role, units in ("subject", subjects), ("object", [] if is_copula else objects):
            if units and (role, verb) not in filled:
                filled.add((role, verb))
                if units[0] is not None:
                    yield role, units[0], verb


def verb_words(number, gold):
    """The words that may stand for a predicate: itself, its auxiliaries, and what governs it."""
    word = gold.get(number)
    if word is None:
        return set()
    helpers = {
        n for n, each in gold.items() if each.head == number and each.relation[:3] in ("aux", "cop")
    }
    return {number} | helpers | (verb_words(word.head, gold) if word.relation == "xcomp" else set())


def score_roles(counts, analysis, under, gold, names):
    """Any word of a name stands for the name. A gold word is credited once."""
    credited = set()
    for role, unit, verb in roles(analysis, names):
        words = [gold[w.head] if w.relation.startswith("flat") else w for w in under[unit]]
        if any(word.is_left_out for word in words):
            continue
        counts[role, "found"] += 1
        right = next((w for w in words if w.role == role and w.number not in credited), None)
        if right:
            credited.add(right.number)
            counts[role, "word"] += 1
            verbs = verb_words(right.head, gold)
            counts[role, "word and verb"] += any(word.number in verbs for word in under[verb])


def measure(path, language):
    counts, names = Counter(), language.inventory.names
    for text, letters, gold in gold_sentences(path):
        sentences = [look_up(each.tokens, language) for each in read(text, False, language)]
        words = [word for sentence in sentences for word in sentence]
        counts["sentences"] += 1
        if "".join(letters_of(word.text) for word in words) != letters:
            counts["not aligned"] += 1
            continue
        counts["gold words"] += sum(word.tag in GOLD_CLASS for word in gold.values())
        counts.update((word.role, "gold") for word in gold.values() if not word.is_left_out)
        places = aligned(words, gold)
        for units, most_groups in (part for sentence in sentences for part in units_of(sentence)):
            analysis = followed(units, language.inventory, most_groups)
            placed = [next(places) if unit.text else ([], False) for unit in units]
            for n, (under, is_one) in enumerate(placed):
                if is_one and under[0].tag in GOLD_CLASS:
                    counts["words"] += 1
                    counts["with case"] += "Case" in under[0].features
                    score_word(counts, "first", analysis.units[n].readings[0], under[0], names)
                    score_word(counts, "kept", analysis.readings[n][0], under[0], names)
            score_roles(counts, analysis, [under for under, _ in placed], gold, names)
    return counts


def share(part, whole):
    return f"{part:>6} of {whole:<6} {part / whole:6.1%}" if whole else f"{'none':>23}"


def report(counts):
    yield f"{counts['sentences']} sentences, of which {counts['not aligned']} could not be aligned."
    yield f"{counts['words']} of their {counts['gold words']} words of the six classes are scored."
    yield f"\n{'':<26}{'First reading':>23}  {'Kept by syntax':>23}"
    for title, key, whole in (
        ("Word class", "class", counts["words"]),
        ("Gold case is allowed", "case allowed", counts["with case"]),
        ("Gold case alone is left", "case alone", counts["with case"]),
    ):
        if whole:
            first, kept = share(counts["first", key], whole), share(counts["kept", key], whole)
            yield f"{title:<26}{first}  {kept}"
    yield f"\n{'':<26}{'Precision':>23}  {'Recall':>23}"
    for role in "subject", "object":
        for key in "word", "word and verb":
            right, title = counts[role, key], f"{role.capitalize()}: {key}"
            precision = share(right, counts[role, "found"])
            yield f"{title:<26}{precision}  {share(right, counts[role, 'gold'])}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("language")
    parser.add_argument("treebank", type=Path)
    given = parser.parse_args()
    try:
        print(*report(measure(given.treebank, load_library(given.language).language)), sep="\n")
    except (InputError, OSError) as error:
        parser.exit(2, f"{error}\n")
    except UnicodeDecodeError:
        parser.exit(2, f"{given.treebank} is not in UTF-8\n")
