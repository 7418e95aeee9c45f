"""A language's lemmas while a user's dictionaries change them, and which of them a row means."""

from tapes.english.classes import classes_of
from tapes.grammar.features import GENDERS
from tapes.lexicon.chunks import shared_start
from tapes.lexicon.lemma import COMMON, PHRASE, WHOLE, Lemma
from tapes.lexicon.store import Lexicon
from tapes.lexicon.words import derived_from
from tapes.sources.article import INFLECTED, LABELS, Article

FIRST, LAST = -1, 10**9  # places among the lemmas. Of equal readings, the earlier is taken.
_TENSES = {"+past", "+future", "+subjunctive", "+may", "+conditional", "+perfect"}


class Draft:
    """`places` has each lemma that is in it, with its place."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.inflector, self.analogy = lexicon.inflector, lexicon.analogy
        self.places: dict[Lemma, int] = {}
        self._index: dict[tuple[str, ...], dict[Lemma, None]] = {}
        for place, lemma in enumerate(lexicon.lemmas):
            self.put(lemma, place)

    def put(self, lemma: Lemma, place: int) -> None:
        self.places[lemma] = place
        cited = (lemma.headword, *self.analogy.citations(lemma)[1:])
        keys: list[tuple[str, ...]] = [("cited", self.inflector.spell(word)) for word in cited]
        keys += [("twin", lemma.twin), ("parent", lemma.parent, lemma.origin)]
        keys.append(("english", class_of(lemma), lemma.senses[0].glosses[0]))
        if "+governs" in lemma.senses[0].grammar and lemma.paradigm not in (PHRASE, WHOLE, COMMON):
            keys.append(("governs", lemma.headword.rpartition(" ")[0]))
        for key in keys:
            self._index.setdefault(key, {})[lemma] = None

    def find(self, *key: str) -> list[Lemma]:
        """By one of the keys that `put` gives a lemma."""
        return [lemma for lemma in self._index.get(key, ()) if lemma in self.places]

    def replace(self, old: Lemma, new: Lemma | None, place: int = LAST) -> None:
        """What the rules derived from a lemma goes with it, and is derived afresh."""
        place = self.places.pop(old, place)
        for child in self.find("parent", old.headword, old.origin):
            del self.places[child]
        for lemma in (new, *derived_from(new, self.inflector)) if new else ():
            self.put(lemma, place)

    def headwords(self, word: str) -> list[Lemma]:
        """The lemmas that a dictionary would give under this word."""
        return list(filter(_is_headword, self.find("cited", self.inflector.spell(word))))

    def genders(self, lemma: Lemma) -> frozenset[str]:
        shown = {value for stem in self.inflector.stems(lemma) for value in stem.use.agreement}
        return GENDERS & (shown or lemma.words) or GENDERS

    def meant(self, article: Article) -> Lemma | None:
        """Of homographs, the one that the article seems to mean. It must make one of the parts."""
        classes, capital = classes_of(article.glosses[0]), article.headword[0].isupper()
        glosses = {text.lower().removeprefix("to ") for text in article.glosses}
        allowed = LABELS["taken_as"].get(article.word_class, article.word_class.split())

        def lacking(lemma: Lemma) -> int:
            return 0 if lemma.is_whole else self.analogy.lacking(lemma, article.forms)

        def unlikeness(lemma: Lemma) -> tuple[int, ...]:
            return (
                lacking(lemma),
                lemma.word_class == "name" and not capital,
                self.genders(lemma).isdisjoint(article.gender or GENDERS),
                glosses.isdisjoint(text.lower() for s in lemma.senses for text in s.glosses),
                capital and lemma.word_class != "name",
                lemma.word_class in INFLECTED and bool(classes) and lemma.word_class not in classes,
                lemma.word_class in INFLECTED and lemma.is_whole,
                lemma.rarity,
            )

        cited = self.headwords(article.headword)
        found = (lemma for lemma in cited if not allowed or class_of(lemma) in allowed)
        best = min(found, key=unlikeness, default=None)
        return None if best and article.forms and lacking(best) == len(article.forms) else best

    def family(self, word: Lemma) -> list[Lemma]:
        """The lemmas of one word: its other spellings, its by-forms, and forms listed apart."""
        twins = self.find("twin", word.twin) if word.twin else []
        by_forms = [x for x in self.headwords(word.headword) if self._is_by_form(x, word)]
        forms = [*self._parts_listed_apart(word), *self._whole_forms(word)]
        return list(dict.fromkeys([word, *twins, *by_forms, *forms]))

    def _is_by_form(self, other: Lemma, word: Lemma) -> bool:
        """It differs in no root that both have, and in neither paradigm, class nor gender."""
        roots = zip(other.roots, word.roots, strict=False)
        return (
            (other.paradigm == word.paradigm or (other.is_whole and word.is_whole))
            and all(one == two for one, two in roots if one and two)
            and class_of(other) == class_of(word)
            and bool(self.genders(other) & self.genders(word))
        )

    def _parts_listed_apart(self, word: Lemma) -> list[Lemma]:
        """Those with its English whose headwords are forms of it or its homographs, as "feci"."""
        glosses = set(word.senses[0].glosses)
        homographs = self.find("cited", self.inflector.spell(word.headword))
        forms = {form for lemma in homographs for form, _ in self.inflector.all_forms(lemma)}
        found = (x for text in sorted(glosses) for x in self.find("english", class_of(word), text))
        synonyms = (x for x in found if set(x.senses[0].glosses) == glosses and x not in homographs)
        return [lemma for lemma in synonyms if self.inflector.spell(lemma.headword) in forms]

    def _whole_forms(self, word: Lemma) -> list[Lemma]:
        """Such a form is taken for that of the word with its English that is spelt most like it."""
        own = {form for form, _ in self.inflector.all_forms(word)}
        synonyms = self.find("english", class_of(word), word.senses[0].glosses[0])
        words = [lemma for lemma in synonyms if not lemma.is_whole or lemma == word] or [word]

        def belongs(form: Lemma) -> bool:
            owner = max(words, key=lambda each: (_shared(each, form), -each.rarity))
            is_alike = form.senses[0].glosses == word.senses[0].glosses or _shared(word, form) > 1
            inflects = form.word_class in INFLECTED and " " not in form.headword
            is_made = self.inflector.spell(form.headword) in own
            return is_made or (owner == word and is_alike and inflects)

        return [form for form in synonyms if form.is_whole and belongs(form)]


def class_of(lemma: Lemma) -> str:
    return lemma.senses[0].grammar.split()[0] if lemma.is_whole else lemma.word_class


def _is_headword(lemma: Lemma) -> bool:
    """It is no degree, and no finite form but the first person of the present."""
    is_first = {"p1", "sg"} <= lemma.words and not lemma.words & _TENSES
    return ("+finite" not in lemma.words or is_first) and lemma.parent != lemma.headword


def _shared(one: Lemma, other: Lemma) -> int:
    return len(shared_start([one.headword, other.headword]))
