"""Whatever is typed, the answer is a result or a short error, and the machine stays whole."""

from contextlib import suppress

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from prompt_toolkit.completion import CompleteEvent
from prompt_toolkit.document import Document

from emulator.errors import InputError, MachineError
from emulator.monitor.interpreter import COMMANDS
from emulator.monitor.prompt import CommandCompleter
from emulator.monitor.screen import draw

WORDS = """0 1 7 63 64 511 512 1023 1024 32767 99999999999999999999 0x 1_0 5L 255R
    'AB' '' "AB" "" ' "
    a L m d b1 b7 c h q $ $a orders frame reel seconds main copy tag words restless echo READ
    job.asm:25 :30 :0 x:1 : - + * / % << >> == < & | ~ ( ) [ ] , = ; # #1 -l -m -r -b -s -f -lm
    if as not and or page track drum long signed( at( printed( stage( stage print any all none full
    clear pair odd code copying load jump subb nop reader punch printer LG continue long[ drum["""
FILE_COMMANDS = ("attach", "load", "dump", "save", "restore", "do")

pieces = st.sampled_from(WORDS.split()) | st.text(max_size=3)
arguments = st.lists(st.tuples(pieces, st.sampled_from(["", " ", " "])), max_size=6).map(
    lambda pairs: "".join(piece + gap for piece, gap in pairs)
)


# Random words seldom get past the parser, so these are well formed but have awkward values.
NUMBERS = "0 1 2 9 63 64 255 511 512 1023 32767 (-1) 0xfffff (1<<39)"
NAMES = "a m d b1 b7 c q $ main copy tag words orders signed(b2)"
values = st.recursive(
    st.sampled_from(NUMBERS.split()) | st.sampled_from(NAMES.split()),
    lambda inner: (
        st.builds(str.format, st.sampled_from(["[{}]", "long[{}]", "drum[{}]", "at({})"]), inner)
        | st.builds("({}{}{})".format, inner, st.sampled_from([*"+-*/%<&", "==", "<<"]), inner)
    ),
    max_leaves=3,
)
FORMS = """step {}|next {}|back {}|rewind {}|until {}|reverse {}|break {} if {}|break {} if {} > {}
    |break reel {}|break stage {}|watch {}|watch -r {}-{}|watch {}/{} if {}|watch track {}
    |examine {}|examine -lmbs {}-{}|examine -l {}/{} as pair|examine drum {}/{}|examine {} as orders
    |deposit {} {}|deposit -l {} {}, {}|deposit {}/{} {}|deposit -l drum {} {}|deposit page {} {}
    |deposit -m {} mag {}|deposit -m {} loadb b7, {}|deposit -m {} jump [{}]|deposit c {}|list {}
    |nobreak {}|history {}|profile {}|evaluate {}|continue|reverse|finish|backtrace|boot|reset
    |list|registers
    |save s|restore s|detach reader|detach drum|stops LG|profile clear|attach lpt -f p"""
well_formed = st.builds(
    str.format, st.sampled_from(FORMS.split("|")).map(str.strip), values, values, values
)


@st.composite
def lines(draw):
    name = draw(st.sampled_from(sorted(COMMANDS.keys() - {"quit", "speed", "limit"})))
    text = draw(arguments).replace("\n", " ")
    if name in FILE_COMMANDS:  # which must stay in the scratch folder
        text = text.translate(dict.fromkeys(map(ord, "/\\~:")))
    return f"{name} {text}"


@settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=120,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(st.sampled_from(["job", None]), st.lists(lines() | well_formed, min_size=3, max_size=9))
def test_no_command_gives_a_traceback(monitor, in_scratch, name, script):
    sitting = monitor(name, limit=600)
    sitting("step 100")
    completer = CommandCompleter(sitting.session)
    for line in script:
        list(completer.get_completions(Document(line), CompleteEvent()))
        with suppress(InputError, MachineError):
            sitting(line)
    store, drum = sitting.machine.state[:1024], sitting.machine.drum
    assert not (store[512:].any() or (store >> 20).any() or (drum >> 20).any())
    assert len(draw(sitting.session, 80, 24, None, "", "")) == 24
    whole = sitting.whole()
    sitting(f"step 20\nrewind {sitting.machine.orders}")
    assert sitting.whole() == whole
