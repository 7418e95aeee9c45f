"""The jobs and snapshots of release 0.1.0. The labels and figures here are those of its program."""

import json
from pathlib import Path

import pytest

from tapes import codes

TEXT = "Puella rosam amat. Agricola terram arat."
PAGE = '"THE GIRL LOVES THE ROSE. "THE FARMER PLOWS THE EARTH.\n'
UNIT = "examine drum (drum[UNITS+2]+READINGS) as reading\n"

# However the library comes to differ, these two are never the program of the snapshots.
OTHER_JOBS = [
    ("translate", "Rex dormit.", "--monitor", "--method", "first"),
    ("monitor", "french-job"),
]
SESSIONS = [("monitor",), ("monitor", "job"), ("translate", TEXT, "--monitor"), *OTHER_JOBS]


@pytest.mark.parametrize(
    ("job", "page", "orders"),
    [("job", PAGE, 241_000), ("french-job", '"THE DOG EATS BREAD.\n', 131_808)],
)
def test_a_kept_job_runs(clru, job, page, orders):
    files = "--drum", f"{job}/drum.drm", "--reader", f"{job}/reader.tape"
    result = json.loads(clru("run", *files, "--switches", "//@/", "--json"))
    assert (result["printer"], result["orders"]) == (page, orders)


def test_a_kept_job_steps_both_ways(clru):
    commands = "until stage syntax\nassert orders == 101081\nnext\nreverse combine\nstep\nlist\n"
    output = clru("monitor", "job", commands=commands + "continue\n")
    assert "combine: load new + FAN" in output and PAGE in output


@pytest.mark.parametrize(
    ("job", "reading", "heads"),
    [
        ("job", "30 noun acc sg f p3 +subject=determined, rarity 1", "129 Infant, 374 Woman"),
        (
            "french-job",
            "62 noun sg +be=determined=de=ne +definite=wishes, rarity 2",
            "281 Sequence, 366 Animal, 373 Man, 622 Pursuit, 846 Ugliness, 949 Bad Man",
        ),
    ],
)
def test_its_records_read_as_they_did_in_the_release(clru, job, reading, heads):
    commands = f"until stage thesaurus\n{UNIT}until decode\nexamine drum [code_at] as heads\n"
    output = clru("monitor", job, commands=commands)
    assert f"  {reading}\n" in output and f"  {heads}\n" in output


def test_its_indicators_and_cards_read_as_they_did(clru):
    commands = "deposit b2 16\nexamine b2 as indicator\n"
    assert "16 adjective-end" in clru("monitor", "french-job", commands=commands)
    commands = 'until weigh_glosses if printed("ROSE")\nexamine grid as card\n'
    assert "371 Agriculture" in clru("monitor", "job", commands=commands)


def test_its_heads_are_not_read_by_another_table(clru, monkeypatch):
    other = codes.table(60)
    monkeypatch.setattr(codes, "table", lambda bits: other)
    output = clru("monitor", "job", commands="until decode\nexamine drum [code_at] as heads\n")
    assert "(cannot be read: the job's head codes are not known)" in output


@pytest.mark.parametrize("opened", [("monitor",), ("monitor", "hello.asm"), OTHER_JOBS[0]])
def test_a_programs_snapshot_goes_on(clru, opened):
    commands = "restore program.snap\nassert orders == 40\npage\ncontinue\nassert orders == 99\n"
    output = clru(*opened, commands=commands)
    assert "HELL\nHELLO WORLD\n" in output
    assert ("letter+2" in output) == ("hello.asm" in opened)


@pytest.mark.parametrize("opened", SESSIONS)
@pytest.mark.parametrize(("file", "orders"), [("job.snap", 101_581), ("printing.snap", 155_762)])
def test_a_snapshot_that_needs_no_more_reels_runs_to_its_english(clru, opened, file, orders):
    commands = f"restore {file}\nassert orders == {orders}\ncontinue\nassert orders == 241000\n"
    assert PAGE in clru(*opened, commands=commands)


@pytest.mark.parametrize("opened", SESSIONS)
def test_a_snapshot_that_calls_for_a_reel_stops_and_says_why(clru, opened):
    commands = "restore lookup.snap\nassert orders == 21307 and stage(lookup)\ncontinue\n"
    output = clru(*opened, commands=commands + "assert orders == 37921\ncontinue\n")
    _, after = output.split("cannot mount reel 52 (the snapshot does not record its text and libr")
    assert "End of tape" in after and "THE" not in after


@pytest.mark.parametrize("opened", OTHER_JOBS)
def test_another_programs_symbols_and_names_are_put_away(clru, opened):
    output = clru(*opened, commands="restore lookup.snap\nbacktrace\nexamine 296 as reading\n")
    assert "has no symbols of its own" in output and ".asm" not in output
    assert "(cannot be read: " in output


def test_a_kept_job_of_the_same_program_lends_its_symbols(clru):
    output = clru("monitor", "job", commands="restore lookup.snap\nbacktrace\n")
    assert "draw_record.long+8  reels.asm:114" in output


def test_a_snapshot_opens_by_name_and_can_be_saved_in_the_present_format(clru):
    clru("monitor", "printing.snap", commands="step 10\nsave new.snap\n")
    assert Path("new.snap").read_bytes() != Path("printing.snap").read_bytes()
    assert PAGE in clru("monitor", "new.snap", commands="assert orders == 155772\ncontinue\n")
