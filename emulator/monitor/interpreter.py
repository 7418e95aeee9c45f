"""Obeys command lines, typed or from a script. The commands that concern commands are here too."""

import re
from collections.abc import Container, Iterable

from emulator.errors import InputError, MachineError
from emulator.files import read_text
from emulator.monitor.commands import devices, lines, looking, profile, running, stopping
from emulator.monitor.commands.command import (
    Command,
    command,
    first_word,
    no_arguments,
    path_from,
    unquoted,
)
from emulator.monitor.expressions import COMPARISONS, Number, Operation, evaluate
from emulator.monitor.session import Session
from emulator.monitor.tokens import choose

DEEPEST_SCRIPT = 10
LONGEST_LINE = 4000

_BEFORE_COMMENT = re.compile(r"""((?:[^;'"]|'[^']*'|"[^"]*")*);""")

_EXPRESSIONS = """\
  12, 0x1f, 'VS'    numbers, and teleprinter code
  label, $          addresses: a label's, and the next order's
  [x], long[x]      the short or long line at x;  drum[n] is a line of the drum
  A L M D B0-B7 Q C H      registers, unsigned;  $A if the program has its own A
  orders, beats, seconds, frame, reel      counters
  signed(x)         a register or line, with its sign
  at(label)         1 if the next order is there
  printed("TEXT")   1 if the page has it
  stage(NAME)       1 if a job is in that stage
  or and not  == != < <= > >=  | ^ &  << >>  + -  * / %  ~      loosest first"""


class Quit(Exception):
    """The user has finished."""


def find(word: str) -> Command:
    """A command by its name, a short form, or any beginning that no other shares."""
    for each in COMMANDS.values():
        if word.lower() in each.aliases:
            return each
    return COMMANDS[choose(word, COMMANDS, "command")]


def execute(session: Session, line: str, offered: Container[str] | None = None) -> Command | None:
    """Obeys one line, and says which command it was. A bad one raises InputError.

    If a host names the commands that are `offered`, any other is bad.
    """
    if len(line) > LONGEST_LINE:
        raise InputError(f"the line is longer than {LONGEST_LINE} characters")
    if comment := _BEFORE_COMMENT.match(line):
        line = comment[1]
    word, rest = first_word(line)
    if not word or word.startswith("#"):
        return None
    found = find(word)
    if offered is not None and found.name not in offered:
        raise InputError(f"{found.name} is off here; it works in clru monitor")
    try:
        found.action(session, rest)
    finally:
        session.outputs.write()
    return found


def run_script(session: Session, script: Iterable[str], name: str) -> None:
    """Stops at the first error, which is given its place."""
    if session.scripts_open >= DEEPEST_SCRIPT:
        raise InputError(f"scripts are nested more than {DEEPEST_SCRIPT} deep")
    session.scripts_open += 1
    try:
        for number, line in enumerate(script, 1):
            try:
                execute(session, line)
            except (InputError, MachineError) as error:
                raise type(error)(f"{name}:{number}: {error}") from None
    finally:
        session.scripts_open -= 1


@command("do FILE", "do setup.do")
def do(session: Session, text: str) -> None:
    """Obey the commands in a file, as far as the first error."""
    path = path_from(text)
    run_script(session, read_text(path).split("\n"), str(path))


@command("echo [TEXT]", "echo the sieve is ready")
def echo(session: Session, text: str) -> None:
    """Show some text."""
    session.say(unquoted(text))


@command("assert CONDITION", 'assert printed("02 03") and B2 < 10')
def assert_(session: Session, text: str) -> None:
    """Fail unless the condition holds. A script then exits with status 1."""
    parser = session.parser(text)
    condition = parser.expression()
    parser.tokens.finish()
    if evaluate(condition, session.timeline):
        return
    detail = ""
    if isinstance(condition, Operation) and condition.sign in COMPARISONS:
        left, right = (
            evaluate(side, session.timeline) for side in (condition.left, condition.right)
        )
        detail = f" ({left} {condition.sign} {right} is false)"
    elif isinstance(condition, Number):
        detail = " (a label or number is an address, and [x] the line there)"
    raise MachineError(f"assertion failed: {text}{detail}")


@command("console", "console")
def console(session: Session, text: str) -> None:
    """Open the full-screen console, as F2 does."""
    no_arguments(text)
    if not session.at_terminal:
        raise InputError("the console needs a terminal")
    from emulator.monitor.console import Console

    Console(session).show()


@command("help [COMMAND | expressions | views]", "help examine", "h ?", "expressions views")
def help_(session: Session, text: str) -> None:
    """List the commands, or explain one."""
    if text.lower() == "expressions":
        session.say(_EXPRESSIONS)
    elif text.lower() == "views":
        views = session.job.views if session.job else {}
        session.say(f"examine ... as {', '.join([*lines.FORMS, *views])}")
        if session.job and session.job.stages:
            session.say(f"break stage {', '.join(session.job.stages.values())}")
    elif text:
        found = find(text)
        session.say(found.usage, "", found.description, "")
        session.say(*[f"Also: {', '.join(found.aliases)}"] * bool(found.aliases))
        session.say(f"Example: {found.example}")
    else:
        session.say(*(f"{each.name:10}{each.summary}" for each in COMMANDS.values()), "")
        session.say("Commands may be cut short. Try help COMMAND, help expressions, help views")


@command("quit", "quit", "q exit bye")
def quit_(session: Session, text: str) -> None:
    """Leave the monitor."""
    no_arguments(text)
    raise Quit


COMMANDS = {
    each.name: each
    for group in (running, stopping, lines, looking, profile, devices)
    for each in group.COMMANDS
} | {each.name: each for each in (console, do, echo, assert_, help_, quit_)}
