import json
import re

import numpy as np
import pytest

from emulator.errors import InputError
from programs.studies.encoding.survey import SETTINGS, WIDTHS, shipped_survey
from tapes import codes, roget
from tapes.codes.check import confounding, digest
from tapes.codes.tables import DATA, write_table
from tapes.english.senses import sense_index


@pytest.mark.parametrize("bits", [*codes.widths(), None])
def test_shipped_tables_against_the_index(bits):
    table, thesaurus = codes.table(bits) if bits else codes.sense_table(), roget.load()
    own = np.array(table.codes, np.uint64)
    index = thesaurus.index if bits else sense_index()
    false = []
    for heads in index.values():
        code = np.uint64(table.encode(heads))
        false.append(np.count_nonzero(own & code == own) - len(heads))
    assert (table.bits, len(own)) == (bits or 60, len(thesaurus.heads))
    assert table.index_digest == digest(index)
    assert table.confounding.false_heads == sum(false)
    assert table.confounding.confounded_entries == np.count_nonzero(false)
    assert confounding(table, index) == table.confounding


def test_the_default_is_the_narrowest_exact_table_and_the_machine_can_take_it():
    assert codes.table().bits == min(bits for bits in codes.widths() if codes.table(bits).exact)
    assert max(codes.widths()) <= 60
    heads = roget.load().index["race"]
    assert codes.table().decode(codes.table().encode(heads)) == heads


def test_the_table_for_senses_is_exact_for_the_index_too():
    assert codes.sense_table().exact
    assert roget.load().index.items() <= sense_index().items()


def test_forty_bits_confound_few_entries():
    assert 0 < codes.table(40).confounding.share <= 0.065


def test_the_survey_is_of_this_index_and_agrees_with_the_table_made_the_same_way():
    survey = shipped_survey()
    assert survey.index_digest == digest(roget.load().index)
    assert (tuple(survey.confounding), survey.settings) == (WIDTHS, SETTINGS)
    assert survey.confounding[60] == codes.table(60).confounding


def test_a_width_that_is_not_shipped():
    with pytest.raises(
        InputError, match="no table of 41-bit head codes; the shipped widths are 40"
    ):
        codes.table(41)


def test_a_table_is_written_as_it_was_read(tmp_path):
    write_table(tmp_path / "t.json", codes.table(40))
    assert (tmp_path / "t.json").read_text() == (DATA / "codes-40.json").read_text()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": "other"}, 'not a "clru head codes" file'),
        ({"version": 2}, "version 2 of the format"),
        ({"codes": [1, 0]}, "code 2 is not a nonzero 40-bit number"),
        ({"codes": [1 << 40]}, "code 1 is not a nonzero 40-bit number"),
        ({"codes": 7}, "damaged table"),
        ({"bits": "40"}, "damaged table"),
        ({"confounding": {}}, "damaged table"),
    ],
)
def test_damaged_tables(tmp_path, change, message):
    path = tmp_path / "t.json"
    path.write_text(json.dumps(json.loads((DATA / "codes-40.json").read_text()) | change))
    with pytest.raises(InputError, match=re.escape(message)):
        codes.read_table(path)
