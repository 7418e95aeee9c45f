"""Commands that move the machine, forwards or back."""

from emulator import state as at
from emulator.errors import InputError
from emulator.monitor import motion
from emulator.monitor.breakpoints import Breakpoint
from emulator.monitor.commands.command import command, first_word, no_arguments
from emulator.monitor.display import report
from emulator.monitor.motion import Halt
from emulator.monitor.session import Session
from emulator.monitor.survey import Work
from emulator.monitor.targets import breakpoint_from
from emulator.monitor.tokens import choose

SLOWEST, FASTEST = 0.001, 1_000_000
EVENTS = "stage reel print if"


def _move(session: Session, work: Work[Halt]) -> None:
    try:
        halt = session.carry_out(work)
    except KeyboardInterrupt:
        if session.at_terminal:
            session.say("")  # after the echoed ^C
        report(session, Halt(remark="Interrupted"))
        raise
    report(session, halt)


def _count(session: Session, text: str) -> int:
    return session.parser(text).only_value("the count", 1)


def _goal(session: Session, text: str) -> Breakpoint | None:
    return breakpoint_from(session, text) if text else None


@command("step [N]", "step 10", "s", repeats=True)
def step(session: Session, text: str) -> None:
    """Obey one order, or N."""
    _move(session, motion.forward(session, _count(session, text)))


@command("next [N]", "next", "n", repeats=True)
def next_(session: Session, text: str) -> None:
    """Obey one statement, or N, taking a macro or a call as a whole.

    A call is an order that loads itself into a B-line, followed by a jump.
    """
    _move(session, motion.over(session, _count(session, text)))


@command("finish", "finish")
def finish(session: Session, text: str) -> None:
    """Run until the call in progress returns."""
    no_arguments(text)
    _move(session, motion.out(session))


@command("continue", "continue", "c go")
def continue_(session: Session, text: str) -> None:
    """Run until a breakpoint or a stop.

    Ctrl-C or Ctrl-E comes back to the prompt.
    """
    no_arguments(text)
    _move(session, motion.forward(session))


@command("until WHERE [if CONDITION]", "until print if b1 > 4", words=EVENTS)
def until(session: Session, text: str) -> None:
    """Run until anything that `break` takes, but keep no breakpoint."""
    _move(session, motion.forward(session, goal=breakpoint_from(session, text)))


@command("back [N]", "back 10", repeats=True)
def back(session: Session, text: str) -> None:
    """Go back one order, or N.

    Everything goes back: store, drum, tapes, page, clock and operator. Changes
    that you made after that moment are forgotten. Breakpoints are passed by.
    """
    _move(session, motion.backward(session, _count(session, text)))


@command("reverse [continue | WHERE [if CONDITION]]", "reverse", "rc", "continue " + EVENTS)
def reverse(session: Session, text: str) -> None:
    """Go back to the last breakpoint or watch that was met.

    With WHERE, that counts as a breakpoint too. If none was met, go back to the
    start.
    """
    if first_word(text)[0].lower() in ("continue", "cont"):
        text = first_word(text)[1]
    _move(session, motion.reverse(session, _goal(session, text)))


@command("rewind [ORDERS]", "rewind 100")
def rewind(session: Session, text: str) -> None:
    """Go back to the start, or to when that many orders had been obeyed."""
    first, now = session.timeline.start, session.machine.orders
    orders = session.parser(text).only_value("the count of orders", first, first, now)
    _move(session, motion.backward(session, now - orders))


def _clear(session: Session) -> None:
    state = session.machine.state
    with session.editing():
        state[: at.MARKERS + 8] = 0
        state[[at.LOW, at.HIGH, at.MULTIPLICAND, at.Q_NEGATIVE, at.CONTROL]] = 0
        session.timeline.calls[session.machine.orders] = ()


@command("reset", "reset")
def reset(session: Session, text: str) -> None:
    """Clear the store and registers, as the console's key did.

    The drum, tapes, page, switches and clock stay as they are. To begin afresh,
    use `rewind`.
    """
    no_arguments(text)
    _clear(session)
    report(session, Halt())


@command("boot", "boot", "run")
def boot(session: Session, text: str) -> None:
    """Reset, and run: the first order obeys the hand switches."""
    no_arguments(text)
    _clear(session)
    _move(session, motion.forward(session))


@command("speed [X | full]", "speed 1", words="full")
def speed(session: Session, text: str) -> None:
    """Run at X times the real machine's speed, or flat out."""
    if text[:1].isalpha():
        choose(text, ["full"], "speed")
        session.speed = None
    elif text:
        try:
            factor = float(text)
        except ValueError:
            raise InputError(f"{text!r} is not a number") from None
        if not SLOWEST <= factor <= FASTEST:
            raise InputError(f"the speed must be from {SLOWEST} to {FASTEST:,}")
        session.speed = factor
    session.say("Full speed" if session.speed is None else f"{session.speed:g} times real speed")


@command("limit [ORDERS | none]", "limit orders + 5000", words="none")
def limit(session: Session, text: str) -> None:
    """Let no run go past this count of orders, as --max-orders does."""
    if text:
        none = text.lower() == "none"
        session.limit = None if none else session.parser(text).only_value("the limit", 0)
    session.say("No limit" if session.limit is None else f"Runs stop at {session.limit:,} orders")


COMMANDS = (step, next_, finish, continue_, until, back, reverse, rewind, boot, reset, speed, limit)
