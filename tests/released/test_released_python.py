"""Every Python path that the manual of release 0.1.0 names, used as that manual says."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from asm import AssemblyError, Program, assemble, assemble_file
from emulator.errors import InputError, MachineError
from emulator.machine import Machine, Stop
from emulator.monitor import Job, Operator, Session, Symbol, Symbols, run_monitor
from programs.host.api import translate
from programs.host.claims import TESTS, Claim
from programs.host.methods import MODULES
from programs.host.papers import PAPERS
from programs.host.reference import work_out
from tapes import codes, roget
from tapes.grammar.notation import read_inventory
from tapes.languages import LANGUAGES
from tapes.lexicon import Alphabet, Ending, Entry, Strangers, language
from tapes.vocabulary import fan, read_words

pytestmark = pytest.mark.usefixtures("released")

ROOT = Path(__file__).parents[2]
SUM = "load =N\n add =2\n store total\n jump $\ntotal: .long 0"
COPIER = "loadb b1, =1\n stopg\n stopl\n mag ='//O/'\n mag ='//T/'\n jump $"


def test_translate_takes_every_option():
    options = {"method": "default", "code_bits": None, "encoding": "utf-8", "hyphens": "join"}
    text = "Agricola terram arat.\nXyzzy xyzzy"
    result = translate(text, "la", dictionaries=["words.csv"], lines=True, explain=True, **options)
    assert result.english.startswith("The peasant plows the ")
    assert "PEASANT" in result.page and "peasant" in result.explanation
    assert result.words == 5 and "xyzzy" in result.unknown_words
    assert list(result.stages) == ["reading", "lookup", "syntax", "thesaurus", "printing"]
    assert result.orders == sum(stage.orders for stage in result.stages.values())
    assert result.machine_seconds > result.stages["lookup"].machine_seconds > 0


def test_the_errors():
    with pytest.raises(InputError):
        translate("amo", "xx")
    with pytest.raises(AssemblyError):
        assemble("nonsense")
    assert issubclass(AssemblyError, InputError) and not issubclass(MachineError, InputError)


def test_a_program_and_its_records():
    program = assemble(SUM, include=[Path()], defines={"N": 40})
    total, section = program.symbols["total"], program.sections[0]
    assert (total.kind, total.overlay, total.file, total.line) == (
        "label",
        section.name,
        "<source>",
        5,
    )
    assert section.code + section.pool + section.free == section.limit - section.address
    assert (section.kind, section.drum) == ("resident", 0)
    line = program.line_at(0, 0, total.value - 2)
    assert line in program.lines and line.value == program.pages[0, 0][total.value - 2]
    assert "store total" in program.listing()
    assert Program.from_json(program.to_json()).lines == program.lines

    machine = Machine(program.drum, switches=program.switches)
    assert machine.run() is Stop.LOOP
    assert machine.store[total.value] == 42


def test_the_machine():
    program = assemble_file("hello.asm")
    machine = Machine(program.drum, switches=program.switches)
    machine.mount(bytes([3]))
    machine.wait(30)
    assert machine.run(max_orders=10_000) is Stop.LOOP
    assert (machine.page, machine.orders) == ("HELLO WORLD", 99)
    assert machine.clock.total == pytest.approx(31.863, abs=0.2)
    assert (len(machine.b), len(machine.markers), len(machine.drum)) == (8, 8, 32_768)


def test_a_host_of_ones_own_runs_the_monitor_and_restores_its_snapshots():
    class Clerk:
        state = (0,)

        def attend(self, machine):
            machine.mount(bytes([3]))
            self.state = (self.state[0] + 1,)

    program, said = assemble(COPIER), []
    operator: Operator = Clerk()
    machine = Machine(program.drum, switches=program.switches)
    job = Job(operator, {1: "copying"}, {"twice": lambda lines: f"<{2 * lines[0]}>"})
    session = Session(machine, said.append, Symbols({"spare": Symbol(300)}), job)
    script = "until stage copying\nsave s\nc\nrestore s\nd spare 21\ne spare as twice\nc"
    Path("script").write_text(script)
    run_monitor(session, Path("script"))
    assert (machine.page, operator.state) == ("A", (1,))
    assert "<42>" in "".join(said)


def test_roget_and_the_head_codes():
    thesaurus = roget.load()
    heads = thesaurus.index["berth"]
    assert {thesaurus.heads[head].number for head in heads} == {"189", "215", "625"}
    assert thesaurus.position(371) in thesaurus.heads_of("farmer", "noun")
    head = thesaurus.heads[thesaurus.position(371)]
    assert head.name == "Agriculture" and "farmer" in head.entries
    assert head.rows and any(each.cross_references for each in thesaurus.heads)
    assert thesaurus.contents and thesaurus.brackets_of(thesaurus.position(371))

    table = codes.table()
    assert table.decode(table.encode(heads)) == heads
    assert {40, 57, 60} <= set(codes.widths()) and codes.table(40).bits == 40


@pytest.mark.parametrize(
    ("code", "folder", "text"),
    [
        ("la", "latin", "Puella rosam amat."),
        ("it", "italian", "La ragazza ama la rosa."),
        ("fr", "french", "La fille aime la rose."),
    ],
)
def test_a_language_builds_and_the_reference_translates_it(code, folder, text):
    assert LANGUAGES[code] == folder
    english = work_out(text, import_module(f"tapes.{folder}").build(), "first").english
    assert english.endswith("the rose.")


def test_a_language_of_ones_own():
    inventory = read_inventory(Path("inventory.txt"))
    use = inventory.names.use
    Path("common.tsv").write_text("ho|ha\tadverb\there\n")
    own = language(
        alphabet=Alphabet({"j": "i"}, ("\u0300\u0301",)),
        inventory=inventory,
        common=read_words(Path("common.tsv"), inventory.names),
        stems=[Entry("hund", fan("dog", "noun"), (use("noun m", 0, ["first"]),))],
        endings=[Ending("oj", use("0 pl p3", 0, ["first"]))],
        enclitics=[],
        strangers=Strangers(use("noun +proper p3", 8), use("noun"), use("noun"), use("sign")),
        tolerance=5,
    )
    assert {"dogs", "here"} <= set(work_out("hundoj ha", own, "first").english.lower().split())


def test_the_tables_to_add_to():
    assert {"default", "grid", "first", "heads", "vectors", "rings"} <= set(MODULES)
    assert {"agricola", "cards", "pidgin", "rings", "vectors"} <= set(PAPERS)
    assert "degree-37" in TESTS and Claim.__name__ == "Claim"


def test_the_released_entry_point_starts_the_command():
    start = "from programs.host.cli.main import main; main()"
    command = [sys.executable, "-c", start, "run", str(Path("hello.asm").resolve())]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert "HELLO WORLD" in done.stdout


def test_import_clru_gives_the_same_objects():
    import clru

    same = (translate, assemble, assemble_file, Program, Machine, Stop)
    for each in (*same, InputError, MachineError, AssemblyError):
        assert getattr(clru, each.__name__) is each
    assert clru.translate("Puella rosam amat.").english == "The girl loves the rose."
