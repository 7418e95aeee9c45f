"""The fixed expressions on the reels."""

import pytest

from emulator.errors import InputError
from programs.host.reference import work_out
from tapes.french import expressions
from tapes.french.stems import Word
from tapes.vocabulary import read_table

ROWS = [(cells[0], cells[1].split("/")) for cells in read_table(expressions.TABLE, list)]


def test_every_expression_is_found(language):
    def english(text):
        return work_out(text, language, "first").english

    def is_found(french, forms):
        texts = (f"Il dort {french}.", f"Voyez cette {french}.", f"Voyez ces {french}.")
        return any(forms[0].lower() in english(text).lower() for text in texts)

    assert [french for french, forms in ROWS if not is_found(french, forms)] == []


def test_a_last_word_alone_is_not_read_as_the_whole(language):
    lasts = {french.replace("'", " ").split()[-1] for french, _ in ROWS}
    names = language.inventory.names
    ends = {
        names.indicator(f"{n}-end") for n in ("phrase", "article", "de", "du", "à", "adjective")
    }
    firsts = {last: work_out(last, language, "first").words[0].readings[0] for last in lasts}
    assert [last for last, reading in firsts.items() if reading.indicator in ends] == []


@pytest.mark.parametrize(
    ("rows", "complaint"),
    [
        (["un deux trois\tgloss"], ":1: expected two words"),
        (["n0 de bain"], ":1: expected two words"),
        (["xyzzy de bain\tgloss"], ":1: 'xyzzy' is neither"),
        ([f"n{n} de bain\tgloss" for n in range(73)], ":73: only 72 nouns"),
    ],
)
def test_a_bad_row_is_named(language, tmp_path, monkeypatch, rows, complaint):
    table = tmp_path / "expressions.tsv"
    table.write_text("\n".join(rows), encoding="utf-8")
    monkeypatch.setattr(expressions, "TABLE", table)
    nouns = [Word(f"n{n}", "noun", ("thing",), 0) for n in range(73)]
    with pytest.raises(InputError, match=complaint):
        expressions.readings(language.inventory.names, (), nouns)
