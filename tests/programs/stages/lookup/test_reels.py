"""The core reel, the turns on the drum and the size of a batch change no answer."""

import random
from itertools import product

import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from tapes.lexicon.chunks import Entry
from tapes.library import formats
from tapes.library.core import core_entries
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

SYLLABLES = ["a", "ar", "at", "e", "i", "is", "que", "t", "u", "um"]
TAILS = ["a", "am", "arum", "as", "at", "atur", "are", "us", "o", "i", "", "aque", "aremelo"]


def tangled(toy, seed, **changes):
    """The toy language with stems that begin one another, of every rarity. Many share a fan."""
    chance, use, stems = random.Random(seed), toy.inventory.names.use, dict(toy.stems)
    for n in range(400):
        stem = "".join(chance.choices(SYLLABLES, k=chance.randint(1, 4)))
        grammar = chance.choice(["noun", "noun +proper", "verb", "adjective f"])
        made = use(grammar, chance.randrange(12), [chance.choice(["first", "second", "verb"])])
        english = "w" + "abcdefghij"[n % 10] * (n % 30) + str(n % 150)
        entry = Entry(stem, fan(english, "content"), (made,))
        stems[stem] = [*stems.get(stem, ()), entry]
    return evolve(toy, stems=stems, **changes)


def words_of(language, seed, count):
    chance, stems = random.Random(seed), sorted(language.stems)
    words = (chance.choice(stems) + chance.choice(TAILS) for _ in range(count))
    return [word.title() if chance.random() < 0.3 else word for word in words]


def translator_of(language, reels=30, batch=0):
    library = library_of(language, reels=reels)
    return link(library, method_named("first", library), batch)


@pytest.mark.parametrize("names_its_core", [False, True])
@pytest.mark.parametrize(("seed", "titles_are_names"), [(1, False), (2, True)])
def test_the_core_reel_gives_every_word_the_readings_of_the_whole_dictionary(
    toy, mounted, seed, titles_are_names, names_its_core
):
    language = tangled(toy, seed, titles_are_names=titles_are_names)
    if names_its_core:
        language = evolve(language, core=frozenset(sorted(language.stems)[::3]))
    words = words_of(language, seed, 300)
    text = " ".join(word + "." * (n % 6 == 5) for n, word in enumerate(words))
    english = run_job(text, translator_of(language)).english
    assert formats.CORE_REEL in mounted
    mounted.clear()
    assert run_job(text, translator_of(language, reels=1)).english == english
    assert formats.CORE_REEL not in mounted


def test_a_rare_stem_is_on_the_core_reel_only_as_a_rival(toy):
    def entry(stem, rarity, paradigm):
        return Entry(stem, fan("x", "noun"), (toy.inventory.names.use("noun", rarity, [paradigm]),))

    entries = [
        entry("sol", 2, "first"),
        entry("solar", 7, "second"),  # solarum, within the tolerance of 5
        entry("solar", 8, "second"),  # beyond it
        entry("solat", 5, "second"),  # no word is both
    ]
    stems = {"sol": entries[:1], "solar": entries[1:3], "solat": entries[3:]}
    assert core_entries(evolve(toy, stems=stems)) == {"sol": entries[:1], "solar": entries[1:2]}


def test_a_list_of_stems_to_leave_off_keeps_every_other_common_one(toy):
    def core(**lists):
        return set(core_entries(evolve(toy, **lists)))

    assert core(off_core=frozenset({"insul"})) == core() - {"insul"} != core()
    assert core(core=frozenset({"insul"})) == {"insul"}


def test_the_core_reel_has_a_fan_once_and_is_read_on_until_it_comes(toy, mounted):
    use, long = toy.inventory.names.use("noun", 0, ["first"]), fan("bell" * 10, "noun")
    stems = [f"{a}{b}l" for a in "bcdz" for b in "aeiou"]
    translator = translator_of(evolve(toy, stems={x: [Entry(x, long, (use,))] for x in stems}))
    assert len(translator.reel(formats.CORE_REEL)) < 20 * len(stems)
    job = run_job("bala bela bala cola dula.", translator)
    assert job.english.lower().count("bell" * 10) == 5
    assert mounted == [formats.TEXT_REEL, formats.CORE_REEL]


def test_a_reel_repeats_a_shorter_stem_only_if_it_can_make_one_of_its_words(toy):
    def reels_with(english):
        entry = Entry("ar", fan(english, "noun"), (toy.inventory.names.use("noun", 0, ["first"]),))
        others = {f"ar{a}{b}": toy.stems["hor"] for a in "abcd" for b in "lmnpqrst"}
        return library_of(evolve(toy, stems={"ar": [entry], **others}), reels=33).reels

    one, other = reels_with("altar"), reels_with("shrine")
    having = {n for n in range(len(one)) if one[n] != other[n]}
    words = (f"ar{ending}" for ending in ("", "a", "am", "ae", "as", "arum"))
    assert {one.number_of(word) for word in words} <= having
    assert max(having) < one.number_of("arbm") < len(one) - 1


def test_an_ending_may_have_more_uses_than_a_page_holds(toy):
    use = toy.inventory.names.use
    refusing = [use("0 nom sg p3", 0, ["second"])] * 70
    endings = {**toy.endings, "ax": [*refusing, use("0 nom pl p3", 0, ["first"])]}
    assert "islands" in run_job("insulax", translator_of(evolve(toy, endings=endings))).english


def test_words_that_the_core_reel_settles_need_no_other(toy, mounted):
    run_job("terram agricola arat insulam magnam sulcum.", translator_of(toy))
    assert mounted == [formats.TEXT_REEL, formats.CORE_REEL]


@pytest.mark.parametrize(
    ("word", "english", "reels"),
    [
        ("Terram", "Earth", 0),
        ("Zetam", "Zetam", 0),
        ("Insulam", "Island", 1),
        ("insulam", "island", 1),
    ],
)
def test_a_name_needs_its_own_reel_only_if_the_core_has_a_signpost(
    toy, mounted, word, english, reels
):
    language = evolve(toy, titles_are_names=True, core=frozenset({"agricol", "terr", "ar"}))
    job = run_job(f"agricola terram arat. agricola {word} arat.", translator_of(language))
    assert english in job.english
    assert formats.CORE_REEL in mounted
    assert sum(reel >= formats.FIRST_STEM_REEL for reel in mounted) == reels


def test_a_capital_rules_out_a_rare_word_only_where_the_language_says_so(toy):
    rare = Entry("zet", fan("zed", "noun"), (toy.inventory.names.use("noun", 6, ["first"]),))
    language = evolve(toy, stems={"zet": [rare]})
    for titles_are_names, unknown in ((False, ()), (True, ("Zeta",))):
        translator = translator_of(evolve(language, titles_are_names=titles_are_names))
        assert run_job("Zeta et Zeta et zeta", translator).tally.unknown_words == unknown


def test_requests_that_go_on_over_the_programs_do_no_harm(toy):
    """Long words make the most lines of requests for a line of text."""
    words = ["".join(letters) * 4 + "am" for letters in product("bcdfg", repeat=4)][:330]
    translator = translator_of(toy, batch=10_000)
    job = run_job(" ".join(f"{word} terram." for word in words), translator)
    assert translator["TOP_REQUESTS"] < len(words) * (formats.LETTERS + 20)
    assert job.batches > 1  # the text would fit one, so the requests have filled all their room
    assert job.english.count("the earth") == len(words)


def test_later_batches_bring_back_the_tables(toy, mounted):
    job = run_job("Agricola terram arat. " * 3, translator_of(toy, batch=1))
    assert job.english == " ".join(["The farmer plows the earth."] * 3)
    assert mounted.count(formats.LOOKUP_REEL) == 2
