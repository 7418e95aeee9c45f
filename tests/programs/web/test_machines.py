"""Live machines: each is one tab's own, keeps within its limits, and touches no file."""

from collections import Counter
from itertools import pairwise

import pytest

from emulator.monitor.interpreter import COMMANDS
from emulator.timing import BEAT
from programs.web import limits
from programs.web.catalogue import catalogue
from programs.web.live import OFFERED

AVOCADO = {"text": "L'avocat mange un avocat.", "language": "fr"}
PROGRAMS = {program["name"]: program for program in catalogue()["programs"]}
FOR_EVER = PROGRAMS["Count for ever, on a tube"]["source"]


class Tab:
    def __init__(self, client, **subject):
        self.client, self.path = client, "machines/" + client.ask("machines", **subject)["machine"]

    def obey(self, line):
        return self.client.ask(f"{self.path}/command", line=line)

    def jump(self, orders):
        return self.client.ask(f"{self.path}/jump", orders=orders)["panel"]

    def begin(self, line):
        return self.client.begin(f"{self.path}/command", line=line)


@pytest.fixture
def tab(client):
    opened = []
    yield lambda **subject: opened.append(Tab(client, **subject)) or opened[-1]
    for each in opened:
        client.answer("DELETE", each.path)


def test_two_tabs_do_not_share_a_machine(tab):
    one, other = tab(**AVOCADO), tab(**AVOCADO)
    before = other.jump(5000)
    one.jump(5000)
    one.obey("break stage syntax")
    assert one.obey("deposit 500 12345")["panel"]["store"][500] == 12345
    assert other.obey("registers")["panel"] == before


def test_a_jump_reaches_what_stepping_does_and_forgets_changes(tab):
    stepped, jumped = tab(**AVOCADO), tab(**AVOCADO)
    end = stepped.obey("continue")["panel"]
    assert "AVOCADO" in end["printed"]
    jumped.obey("until stage printing")
    jumped.obey("deposit drum 0-20000 0")
    jumped.obey("step 2000")
    assert jumped.jump(10**12) == end
    assert jumped.jump(end["orders"] - 1500) == stepped.obey("back 1500")["panel"]


def test_the_drum_has_the_map_of_its_turn(tab):
    job = tab(**AVOCADO)
    assert job.obey("until stage lookup")["panel"]["map"] == 0
    assert job.obey("until stage syntax")["panel"]["map"] == 1


def test_a_breakpoint_is_shown_at_its_line_and_stops_the_run(tab):
    own = tab(source="        clear\n        nop\n        jump $\n")
    at = {"file": "program.asm", "line": 2}
    assert own.obey("break program.asm:2")["panel"]["breakpoints"][0]["at"] == [at]
    assert own.obey("continue")["panel"]["at"] == at


def test_no_command_that_names_a_file_is_offered():
    withheld = {name for name, command in COMMANDS.items() if "FILE" in command.usage}
    assert set(COMMANDS) - OFFERED == withheld - {"list"} | {"console", "limit", "quit"}


@pytest.mark.parametrize(
    "line", ["save {}", "sa -f {}", "dump {}", "attach punch {}", "do {}", "load {}", "restore {};"]
)
def test_a_file_command_is_off(tab, tmp_path, line):
    reply = tab(source=FOR_EVER).obey(line.format(tmp_path / "file"))
    assert "is off here" in reply["error"]
    assert not list(tmp_path.iterdir())


def test_only_the_library_can_be_included(client, tmp_path):
    (tmp_path / "own.asm").write_text("        nop\n")
    for name in (tmp_path / "own.asm", "../examples/hello.asm", "missing.asm"):
        refusal = client.refusal("machines", source=f'        .include "{name}"\n        nop\n')
        assert refusal.startswith("program.asm:1:18: only the library can be included")


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("Hello, world", "HELLO WORLD"),
        ("Primes below 100", "73 79 83 89 97"),
        ("Copy a tape", "MANCHESTER"),
    ],
)
def test_an_example_prints(tab, name, printed):
    own = tab(source=PROGRAMS[name]["source"], tape=PROGRAMS[name]["tape"])
    assert own.obey("continue")["panel"]["printed"].endswith(printed)


def test_the_tune_is_heard_at_its_pitches(tab):
    own = tab(source=PROGRAMS["A tune on the hooter"]["source"])
    own.obey("speed 14")
    pulses = own.obey("step 1800")["pulses"]
    periods = Counter(round((b - a) * 1e6 / BEAT) for a, b in pairwise(pulses))
    assert [period for period, _ in periods.most_common(2)] == [36, 32]


def test_a_bad_tape_names_its_frame(client):
    assert "frame 3 of the tape, '<'" in client.refusal("machines", source=FOR_EVER, tape="A B<")


def test_programs_that_loop_hold_up_nobody_and_can_be_stopped(client, tab, monkeypatch):
    monkeypatch.setattr(limits, "MOST_TASKS", 1)
    own = tab(source=FOR_EVER)
    own.obey("speed 100")
    running = client.follow(own.begin("continue"), lambda news: news)
    assert "stop it first" in own.begin("step")["error"]
    assert client.ask("translate", **AVOCADO)["result"]["words"] == 5
    stopped = client.stop(running)["result"]
    assert "Interrupted" in stopped["said"]
    assert own.obey("step")["panel"]["orders"] == stopped["panel"]["orders"] + 1


def test_a_run_that_nobody_watches_stops(client, tab, monkeypatch):
    own = tab(source=FOR_EVER)
    own.obey("speed 1")
    monkeypatch.setattr(limits, "PATIENCE", 0)
    assert "Interrupted" in own.obey("continue")["said"]


def test_a_machine_obeys_only_so_many_orders(tab, monkeypatch):
    monkeypatch.setattr(limits, "MOST_ORDERS", 100_000)
    own = tab(source=FOR_EVER)
    assert "is off here" in own.obey("limit none")["error"]
    reply = own.obey("continue")
    assert reply["panel"]["orders"] == 100_000
    assert "obey 100,000 orders" in reply["said"]


def test_a_machine_prints_only_so_much(tab):
    own = tab(source="again:  mag ='//T/'\n        jump again\n")
    reply = own.obey("continue")
    assert "print 100,000 characters" in reply["said"]
    assert len(reply["said"]) < 50_000
    assert own.obey("continue")["panel"]["orders"] == reply["panel"]["orders"] < 1_000_000


def test_when_machines_are_too_many_only_an_idle_one_makes_way(client, tab, monkeypatch):
    monkeypatch.setattr(client.workshop.machines, "_held", {})
    monkeypatch.setattr(limits, "MOST_MACHINES", 2)
    first, second = tab(source=FOR_EVER), tab(source=FOR_EVER)
    assert "all 2 machines are in use" in client.refusal("machines", source=FOR_EVER)
    first.obey("step")
    monkeypatch.setattr(limits, "IDLE", 0)
    tab(source=FOR_EVER)
    assert second.begin("step") == {"state": "gone"}
    assert first.obey("step")["panel"]["orders"] == 2
