"""The full-screen console: its keys, and a machine that runs while it is drawn."""

import asyncio
import time
from collections.abc import Callable

from prompt_toolkit import Application
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import FormattedTextControl, Layout, Window
from prompt_toolkit.styles import Style

from emulator.errors import InputError, MachineError
from emulator.monitor import motion
from emulator.monitor.breakpoints import Breakpoint, Reach
from emulator.monitor.display import breakpoint_text, halt_reasons, report
from emulator.monitor.motion import Halt
from emulator.monitor.screen import STYLES, draw
from emulator.monitor.session import Session
from emulator.monitor.survey import Work

FRAME = 0.05  # seconds between drawings
SPEEDS = (0.001, 0.01, 0.1, 1, 10, 100, 1000, 10_000)
KEYS = "spc run  s step  n next  f finish  b back  r reverse  t break  +- speed{}  q quit"


class Console:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._status = "Stopped"
        self._first_page: int | None = None
        self._work: Work[Halt] | None = None
        control = FormattedTextControl(self._text, show_cursor=False)
        self._application: Application[None] = Application(
            Layout(Window(control, always_hide_cursor=True)),
            Style.from_dict(STYLES),
            key_bindings=self._keys(),
            full_screen=True,
        )

    def show(self) -> None:
        try:
            self._application.run()
        finally:
            self._stop()
        report(self._session, Halt())

    def _text(self) -> StyleAndTextTuples:
        height, width = self._application.output.get_size()
        keys = KEYS.format("  ←→ pages" if width >= 90 else "")
        rows = draw(self._session, width, height, self._first_page, self._status, keys)
        pieces: StyleAndTextTuples = []
        for row in rows:
            pieces += [*((style and f"class:{style}", text) for style, text in row), ("", "\n")]
        return pieces[:-1]

    def _keys(self) -> KeyBindings:
        session = self._session
        actions: dict[str, Callable[[], None]] = {
            "space c": lambda: self._stop() if self._work else self._start(motion.forward(session)),
            "s": lambda: self._start(motion.forward(session, 1)),
            "n": lambda: self._start(motion.over(session)),
            "f": lambda: self._start(motion.out(session)),
            "b": lambda: self._start(motion.backward(session, 1)),
            "r": lambda: self._start(motion.reverse(session)),
            "t": self._toggle_breakpoint,
            "+ =": lambda: self._change_speed(faster=True),
            "-": lambda: self._change_speed(faster=False),
            "left": lambda: self._turn_pages(-1),
            "right": lambda: self._turn_pages(1),
            "home": lambda: setattr(self, "_first_page", None),
            "q f2 c-c c-e c-d <sigint>": self._leave,
        }
        keys = KeyBindings()
        for names, action in actions.items():

            def press(event: KeyPressEvent, action: Callable[[], None] = action) -> None:
                action()

            for name in names.split():
                keys.add(name)(press)
        return keys

    def _start(self, work: Work[Halt]) -> None:
        self._stop()
        self._work, self._status = work, "Running"
        # A short motion is over at once, so that keys pressed in a burst each have their effect.
        if self._advance(work) is not None:
            self._application.create_background_task(self._keep_going(work))

    async def _keep_going(self, work: Work[Halt]) -> None:
        await asyncio.sleep(0)
        drawn = 0.0
        while self._work is work and (rest := self._advance(work)) is not None:
            if time.monotonic() - drawn >= FRAME:
                drawn = time.monotonic()
                self._application.invalidate()
            await asyncio.sleep(rest)
        self._application.invalidate()

    def _advance(self, work: Work[Halt]) -> float | None:
        """Works for the time of one frame. Says how long to rest, or None if the work is done."""
        end = time.monotonic() + FRAME
        try:
            while not (rest := next(work)) and time.monotonic() < end:
                pass
            return rest
        except StopIteration as done:
            status = "; ".join(halt_reasons(done.value))
        except (InputError, MachineError) as error:
            status = f"Error: {error}"
        self._stop()
        self._status = status or self._status
        return None

    def _stop(self) -> None:
        if self._work:
            self._work.close()
        self._work, self._status, self._session.ahead = None, "Stopped", 0

    def _leave(self) -> None:
        self._stop()
        if not self._application.is_done:
            self._application.exit()

    def _toggle_breakpoint(self) -> None:
        self._stop()
        session = self._session
        here = session.here
        for each in session.breakpoints.values():
            if isinstance(each.event, Reach) and here in each.event.places:
                self._status = f"Removed: {breakpoint_text(session.breakpoints.pop(each.number))}"
                return
        text = session.symbols.name(here) or str(here.address)
        self._status = breakpoint_text(session.add_breakpoint(Breakpoint(Reach((here,)), text)))

    def _change_speed(self, faster: bool) -> None:
        speed = self._session.speed or float("inf")
        if faster:
            self._session.speed = min((each for each in SPEEDS if each > speed), default=None)
        else:
            self._session.speed = max((each for each in SPEEDS if each < speed), default=SPEEDS[0])

    def _turn_pages(self, by: int) -> None:
        self._first_page = 0 if self._first_page is None else (self._first_page + by) % 8
