"""Looking at the machine, changing it, and its devices."""

import re
from pathlib import Path

import pytest

from emulator.drum import read_drum
from emulator.errors import InputError, MachineError
from emulator.monitor.interpreter import COMMANDS, Quit, find
from emulator.teleprinter import from_code

COPIER = "again: clear\nmag ='//O/'\nmag ='//T/'\njump again\n"

pytestmark = pytest.mark.usefixtures("in_scratch")


@pytest.fixture
def job(monitor):
    """In the overlay `copying`, on the second word."""
    sitting = monitor("job")
    sitting("until copy if [words] == 1")
    return sitting


def squeeze(text):
    return "|".join(" ".join(line.split()) for line in text.splitlines())


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ("wanted", "136 ½: wanted @/// 2"),
        ("-c 136-137", "136 ½: wanted @///|137 D: ////"),
        ("-d wanted/2, b1", "136 ½: wanted 2|137 D: 0|B1 2"),
        ("-ld state+8/2", "136 ½: wanted 2|138 R: noise {noise}"),
        ("-b (words-4)", "136 ½: wanted 01000 00000 00000 00000"),
        ("'½:' as dec", "136 ½: wanted 2"),
        ("-m copy", "64 /@ copy loadb b7, 64"),
        ("$", "64 /@ copy /@QO 810048 loadb b7, 64"),
        ("-c tag", "72 ½@ tag FFFF (not in store: track 0R)"),
        ("-c drum 72", "0R 8 tag FFFF"),
        ("-d drum [wanted] + 70", "0R 8 tag 439725"),
        ("-d drum 9*128+12", "9L 12 1"),
        ("wanted as pair", "136 ½: wanted <2|0>"),
        ("-c b1 as pair", "B1 @/// <2|0>"),
        ("511 as pair", "511 £K <0|0>"),
        ("wanted as odd", "136 ½: wanted (not of that form)"),
        ("1023", "1023 ££ //// 0"),
        ("reel", "reel 2"),
    ],
)
def test_examine(job, arguments, shown):
    noise = job.machine.store[138] + (job.machine.store[139] << 20)
    assert squeeze(job(f"examine {arguments}")) == shown.format(noise=noise)


@pytest.mark.parametrize(
    ("lines", "count"), [("0-511", 512), ("page 2", 64), ("track 9", 128), ("-l track 8R-9L", 64)]
)
def test_ranges(job, lines, count):
    assert len(job(f"examine {lines}").splitlines()) == count


def test_looking_changes_nothing(job):
    before = job.whole()
    job("examine 0-1023, a, d, tag, track 9 as pair\nregisters\nlist\nlist\nhistory 500\nprofile")
    job("backtrace\npage\nsymbols\nevaluate [tag]\nassert 1\nattach\nsave x\ndump y\nhelp")
    assert job.whole() == before


@pytest.mark.parametrize(
    ("arguments", "holds"),
    [
        ("300 'ABCD'", "[300] == 310051"),
        ("300 -1", "[300] == 0xfffff and [301] == 0"),
        ("300-302 = 7", "[300] + [301] + [302] + [303] == 21"),
        ("300 1, 2, 3", "[302] == 3"),
        ("-l 300 1, -2", "signed(long[302]) == -2 and long[300] == 1"),
        ("-l 319 'ABCDWXYZ'", "[256] == 'WXYZ' and [320] == 0"),
        ("a -1", "a == (1 << 80) - 1 and m == l"),
        ("D -3", "signed(d) == -3"),
        ("b2 b1 + 1", "b2 == 3"),
        ("c main - 1", "at(main)"),
        ("tag 5", "drum[72] == 5 and [72] != 5 and [tag] == 5"),
        ("track 200R 9", "drum[200 * 128 + 127] == 9 and drum[200 * 128] == 0"),
        ("-m 300 load wanted, b2", "[300] == '½:T½' + 2048"),
        ("-m 300 subb b7, 5", "[300] == 'S/QG'"),
        ("-m 300 jumpa [5]", "[300] == 'S//H'"),
    ],
)
def test_deposit(job, arguments, holds):
    with pytest.raises(MachineError):
        job(f"assert {holds}")
    job(f"deposit {arguments}\nassert {holds}")


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("1 + 2 * 3 - -4", 11),
        ("7 / 2 + 7 % 2 << 1", 8),
        ("0x10 | 0b11 ^ 1 & ~0", 18),
        ("007", 7),
        ("3 > 2 > 1", 1),
        ("(3 > 2) > 1", 0),
        ("not 1 == 2 and 0 or 5", 1),
        ("'vs'", 190),
        ("[state + b1 + 6]", 2),
        ("[fetch + b1 * 4]", from_code("FFFF")),
        ("frame + reel * 10 + seconds / 120 * 100", 120),
        ("printed('ab') + 2 * printed(\"QR\") + 4 * stage(copying) + 8 * at(fetch)", 5),
    ],
)
def test_expressions(job, expression, value):
    assert job(f"evaluate {expression}").split()[0] == str(value)


def test_a_programs_names_come_before_the_machines(monitor):
    sitting = monitor("jump $\na: .short 9\norders: .short 8\npage: .short 7\n")
    sitting("step 2\nassert [a] == 9 and A == 0 and $a == 0 and [orders] == 8 and $orders == 2")
    assert squeeze(sitting("examine -d page, orders")) == "6 I/ page 7|5 S/ orders 8"


def test_variables_that_share_a_line_are_named_as_the_source_names_them(monitor):
    source = "load one\nload two\n.variables x, 200, 210\none: .space 2\n.variables y, 200, 210\n"
    sitting = monitor(source + "two: .space 2\n")
    assert "(one holds 0)" in sitting("step 2")
    assert "(two holds 0)" in sitting("step")
    assert squeeze(sitting("examine -d two\nexamine -d 200")) == "200 ½I two 0|200 ½I 0"


def test_a_buffer_over_an_old_overlay_keeps_its_own_name(monitor):
    source = "buffer = 64\n.resident 0\n.space 2\nmag =magnetic(old)\nzero buffer + 1\n"
    sitting = monitor(source + ".overlay gone, 1\nold: nop\nnop\n")
    assert "(buffer+1 holds" in sitting("step 2")
    assert squeeze(sitting("step\nexamine buffer+1")).endswith("65 E@ buffer+1 //// 0")


def test_a_variable_called_reel_does_not_hide_the_event(monitor):
    job = monitor("job")
    job.session.symbols.names["reel"] = job.session.symbols.names["wanted"]
    assert "Reel 0 is called for" in job("until reel")


def test_registers(job):
    shown = squeeze(job("registers"))
    for part in ("B1 @/// 2", "0 resident, 1 copying", "stage copying, reel 2", "operator 120.000"):
        assert part in shown


def test_list_marks_the_next_order_and_breakpoints_and_goes_on(job):
    job("break :63")
    rows = job("list").splitlines()
    assert " >  61  copy:   call    echo" in rows
    assert "*   63          mag     =SPACE" in rows
    assert "25  main:" in job("list main")
    assert job("list").splitlines()[1].split()[0] == "31"
    job("nobreak\nuntil reel\nback")
    assert " >  14          order" in job("list job.asm:14")


def test_list_shows_orders_where_there_is_no_source(monitor):
    assert " >   1 E/  S/T½  load 5" in monitor()("deposit -m 1 load 5\nlist").splitlines()


def test_history_shows_the_orders_as_they_were_obeyed(monitor):
    sitting = monitor("go: loadb b1, =2\nload x, b1\nzero go + 1\njump $\nx: .long 1, 'AB'\n")
    rows = squeeze(sitting("continue\nhistory 4")).split("|")[-4:]
    assert rows[0].startswith("3 3 A/ go loadb b1, ") and rows[0].endswith("B1 2")
    assert rows[1] == "4 4 :/ go+1 load 9 A AB//////////////"


def profile_rows(text):
    rows = re.findall(r"^ *[\d.]+% +((?:[\d,]+ +){5})(.*)$", text, re.M)
    return {name: [int(cell.replace(",", "")) for cell in cells.split()] for cells, name in rows}


def test_the_profile_adds_up_to_the_clock(monitor):
    job = monitor("job")
    said = job("continue\nprofile 100")
    rows, clock = profile_rows(said), job.machine.clock
    times = (clock.computing, clock.drum, clock.tape, clock.printer)
    assert rows["(total)"] == [job.machine.orders, *(round(each / 240e-6) for each in times)]
    assert rows["job.asm:34  mag =KEEP"] == [5, 0, 5 * 258, 0, 0]
    assert rows["echo"][:3] == [10 * 6, 10 * 25, 0]
    assert rows["echo"][4] > 0
    assert "The operator took 0:05:30.000 more" in said


def test_the_profile_can_begin_anywhere(job):
    rows = profile_rows(job("profile clear\nnext\nprofile"))
    assert (rows["copy"][0], rows["echo"][0], rows["(total)"][0]) == (2, 6, 8)


def test_a_dry_reader_takes_a_new_tape_and_loses_no_frame(monitor):
    Path("one.tape").write_text("MARK")
    Path("two two.tape").write_text("ONE")
    copier = monitor(COPIER)
    assert "End of tape" in copier("attach ptr one.tape\ncontinue\ncontinue")
    assert copier('attach reader "two two.tape"\ncontinue').startswith("MARKONE\nEnd of tape")
    assert "4 frames unread" in copier("attach reader one.tape\ndetach reader")


def test_punch_and_printer_files_follow_the_machine(monitor):
    Path("in.tape").write_text("MARKONE")
    copier = monitor(COPIER)
    copier(
        "attach reader in.tape\nattach lpt page.txt\nuntil print 'MARK'\nattach punch out.tape\nc"
    )
    assert (Path("page.txt").read_text(), Path("out.tape").read_text()) == ("MARKONE\n", "ONE\n")
    copier("detach printer\nreverse print 'ON'")
    assert (Path("page.txt").read_text(), Path("out.tape").read_text()) == ("MARKONE\n", "ON\n")


@pytest.mark.parametrize("command", ["attach punch", "attach printer", "dump", "save"])
def test_no_file_is_overwritten_unasked(monitor, command):
    Path("precious").write_text("mine")
    hello = monitor("hello")
    with pytest.raises(InputError, match="already exists"):
        hello(f"{command} precious")
    hello("continue")
    assert Path("precious").read_text() == "mine"
    hello(f"rewind\n{command} -f precious\ncontinue")
    assert Path("precious").read_bytes() != b"mine"


def test_a_drum_can_be_dumped_attached_and_written_over_by_a_sheet(monitor):
    Path("sheet").write_text("[Col / E  Track 4L]\n| ABCD | / | |\n[End]\n")
    hello, empty = monitor("hello"), monitor()
    hello("dump hello.drm")
    assert "HELLO WORLD" in empty("attach drum hello.drm\nload sheet\nboot")
    empty("assert drum[512] == 'ABCD'\ndetach drum\nassert drum[512] == 0")
    assert (read_drum(Path("hello.drm")) == hello.machine.drum).all()


def test_scripts_nest_and_an_error_gives_its_place(monitor):
    Path("outer").write_text('# first\n\necho "a; b" ; a comment\ndo inner\necho unseen\n')
    Path("inner").write_text("step\nassert orders == 2\n")
    hello = monitor("hello")
    with pytest.raises(MachineError, match=r"outer:4: inner:2: assertion failed: .* \(1 == 2 is"):
        hello("do outer")
    assert hello.said[0] == "a; b\n"
    assert "unseen" not in "".join(hello.said)
    Path("self").write_text("do self\n")
    with pytest.raises(InputError, match="nested more than"):
        hello("do self")


def test_commands_may_be_cut_short():
    short = {
        "CONT": "continue",
        "c": "continue",
        "reg": "registers",
        "ex": "examine",
        "br": "break",
    }
    assert {word: find(word).name for word in short} == short
    with pytest.raises(InputError, match="could be reset or restore"):
        find("res")
    aliases = [alias for each in COMMANDS.values() for alias in each.aliases]
    assert len({*aliases, *COMMANDS}) == len(aliases) + len(COMMANDS)


@pytest.mark.parametrize("name", sorted(COMMANDS.keys() - {"console", "quit"}))
def test_each_command_has_help_with_an_example_that_works(monitor, name):
    Path("setup.do").write_text("step\n")
    Path("routine.sheet").write_text("[Col / E  Track 4L]\n| ABCD | / | |\n[End]\n")
    primes = monitor("primes")
    primes("until print if [number] == 5\nsave here.snap")
    example = primes(f"help {name}").splitlines()[-1].removeprefix("Example: ")
    assert find(example.split()[0]).name == name
    primes(example)
    assert f"`{name}" in (Path(__file__).parents[3] / "docs/monitor.md").read_text(encoding="utf-8")


def test_quit(monitor):
    with pytest.raises(Quit):
        monitor()("exit")


@pytest.mark.parametrize(
    ("command", "complaint"),
    [
        ("frobnicate", "no command"),
        ("step -1", "at least 0"),
        ("step 1 2", "did not expect"),
        ("continue 5", "did not expect"),
        ("examine", "expected a value"),
        ("examine 9-3", "is empty"),
        ("examine 0-1024", "not an address"),
        ("examine 0/99999999999999999999", "not an address"),
        ("examine VS", "is quoted"),
        ("examine 'V", "not closed"),
        ("examine '12'", "not teleprinter code"),
        ("examine -z 1", "no switch -z"),
        ("examine 1 as heads", "no form"),
        ("examine track 256", "expected a track"),
        ("deposit 512 1", "the store ends"),
        ("deposit 511 1, 2", "the store ends"),
        ("deposit drum 32767 1, 2", "the drum"),
        ("deposit 1 1 << 20", "does not fit"),
        ("deposit 1-3 1, 2", "2 values for 3"),
        ("deposit -m 1 leap 5", "mnemonic"),
        ("deposit -m 1 jump 5", r"expected '\['"),
        ("evaluate 1 << 99999", "cannot shift"),
        ("evaluate " + "(" * 2000, "more than 100 terms"),
        ("evaluate " + "9" * 3000, "more than 256 bits"),
        ("evaluate ²", "stray|no symbol"),
        ("switches ABC", "four teleprinter"),
        ("speed 0", "must be from"),
        ("speed -nan", "must be from"),
        ("attach reader missing", "cannot read"),
        ("attach reader a\0b", "not a file's name"),
        ("attach drum .", "cannot read"),
        ("attach p x", "could be punch or printer"),
        ("save no/where", "cannot write"),
        ("save " + "x" * 3000, "cannot write"),
        ("console", "needs a terminal"),
    ],
    ids=lambda text: repr(text[:30]),
)
def test_a_bad_command_says_why_and_changes_nothing(job, command, complaint):
    before = job.whole()
    with pytest.raises(InputError, match=complaint):
        job(command)
    assert job.whole() == before
