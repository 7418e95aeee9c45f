import json
import re
from functools import cache

import pytest
from attrs import evolve
from click.testing import CliRunner

from emulator.timing import Timing
from programs.cli.main import main
from programs.studies.claims import TESTS, cards, report
from programs.studies.claims.claim import Chart, Conditions, Figure, Unit, Verdict
from programs.studies.claims.page import as_html

HOLDS, FAILS, IN_PART, UNTESTABLE = Verdict

# For each claim, measurements that must lead to each verdict of its rule.
WHAT_IF = {
    "degree-37": [
        ({"narrowest_exact": 38}, HOLDS),
        ({"narrowest_exact": 50, "lower_bound": 41}, FAILS),
        ({"narrowest_exact": 41, "lower_bound": 40}, UNTESTABLE),
    ],
    "sixty-bits": [({"narrowest_exact": 60}, HOLDS), ({"narrowest_exact": 61}, UNTESTABLE)],
    "hundred-bits": [({}, HOLDS), ({"narrowest_exact": 200, "lower_bound": 100}, FAILS)],
    "no-confounding-strict": [
        ({}, FAILS),
        ({"lower_bound": 90}, IN_PART),
        ({"lower_bound": 50, "wrong_meets": 0}, HOLDS),
    ],
    "no-confounding-decoded": [
        ({}, IN_PART),
        ({"wrong_joins": 0}, HOLDS),
        ({"wrong_meets": 0.001}, FAILS),
    ],
    "closed-system": [
        ({"confounded": 0.4, "unusable": 0.1}, FAILS),
        ({"confounded": 0.6, "unusable": 0.1}, IN_PART),
        ({"confounded": 1, "unusable": 0.95}, HOLDS),
    ],
    "hour-of-encoding": [
        ({}, FAILS),
        ({"least_seconds": 3600}, IN_PART),
        ({"least_seconds": 3600, "most_seconds": 7000}, HOLDS),
    ],
    "uncoded-too-slow": [
        ({}, IN_PART),
        ({"head_count_60_seconds": 0.001}, HOLDS),
        ({"meet_60_seconds": 1, "join_60_seconds": 1}, FAILS),
    ],
    "low-lattice": [({}, HOLDS), ({"longest_chain": 1000}, FAILS)],
    "text-order-sorts": [
        ({}, IN_PART),
        ({"sorts": 27_756}, HOLDS),
        ({"sorts_by_pile": 100}, FAILS),
    ],
    "thesaurus-too-big": [
        ({}, HOLDS),
        ({"listed_bits": 1000}, IN_PART),
        ({"drum_bits": 10**8}, FAILS),
    ],
}


@cache
def examined(name):
    return TESTS[name](Conditions())


def run(*arguments):
    return CliRunner().invoke(main, ["claims", *map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize("name", WHAT_IF)
def test_a_verdict_changes_when_its_measurement_does(name):
    claim = examined(name)
    assert claim.id == name
    assert len(claim.values) == len(claim.measured)
    for changes, verdict in WHAT_IF[name]:
        assert changes.keys() <= claim.values.keys()
        figures = (evolve(f, value=changes.get(f.key, f.value)) for f in claim.measured)
        changed = evolve(claim, measured=tuple(figures))
        assert changed.verdict is verdict
        assert json.loads(report.as_json([changed]))[0]["verdict"] == verdict


def test_brookers_drum_slows_only_what_reads_the_drum():
    before = examined("uncoded-too-slow").values
    after = TESTS["uncoded-too-slow"](Conditions(Timing(drum="brooker"))).values
    slower = {key: after[key] - before[key] for key in before if after[key] > before[key] + 1e-9}
    tracks = 27 * (0.040 - 138 * 0.00024)
    assert slower == pytest.approx(
        {"head_count_60_seconds": tracks, "head_count_40_seconds": tracks}
    )


def test_the_reader_and_the_operator_change_the_time_of_a_tape():
    result = run("thesaurus-too-big", "--json", "--reader-speed", 400, "--mounting-time", 5)
    (claim,) = json.loads(result.stdout)
    assert {"id", "source", "claim", "measured", "rule", "verdict"} <= claim.keys()
    usual = examined("thesaurus-too-big").values["tape_seconds"]
    assert claim["measured"]["tape_seconds"] == pytest.approx((usual - 30) / 2 + 5)


def test_both_ways_of_sorting_cards():
    pack = [5, 0, 7, 2, 6, 1, 4, 3]
    assert cards.sort_whole_pack(pack, 3) == (sorted(pack), 3)
    assert cards.sort_pile_by_pile(pack, 3) == (sorted(pack), 7)


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (0.0072, Unit.SECONDS, "7.2 ms"),
        (5400, Unit.SECONDS, "1.5 hours"),
        (0.0002, Unit.SHARE, "0.02%"),
        (655360, Unit.BITS, "655,360 bits"),
    ],
)
def test_figures_are_shown_in_fitting_units(value, unit, shown):
    assert Figure("key", "label", value, unit).shown == shown


def test_the_text_marks_an_estimate():
    text = report.as_text([examined("hour-of-encoding"), examined("low-lattice")], Conditions())
    assert "hour-of-encoding: fails (by an estimate)\n" in text
    assert re.search(r"low-lattice: holds\n.*longest chain +9\n", text, re.DOTALL)


def test_the_page_is_self_contained():
    stacked = Chart("stacked bars", "Stages", "", "s", {"drum": {"a": 1}, "tape": {"a": 2, "b": 3}})
    claims = [examined(name) for name in WHAT_IF]
    claims.append(evolve(claims[0], id="odd", claim="<b>&", charts=(stacked,)))
    page = as_html(claims, Conditions())
    assert page.count("<svg") == sum(len(claim.charts) for claim in claims) == 4
    assert "&lt;b&gt;&amp;" in page
    assert not re.search(r"<script|src=|@import|url\((?!#)|href=\"(?!#|data:)", page)


def test_the_page_replaces_a_file_only_with_force(tmp_path):
    path = tmp_path / "claims.html"
    path.write_text("precious")
    assert run("low-lattice", "--html", path).exit_code == 2
    assert path.read_text() == "precious"
    assert run("low-lattice", "--html", path, "--force").exit_code == 0
    assert '<section id="low-lattice">' in path.read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nonsense"], "no claim 'nonsense'; the claims are degree-37"),
        (["--mounting-time", "nan"], "nan is not a number"),
        (["--corpus", "missing.tsv"], "missing.tsv: cannot read"),
    ],
)
def test_bad_usage(arguments, message):
    result = run(*arguments)
    assert result.exit_code == 2
    assert message in result.stderr
