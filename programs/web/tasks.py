"""Work that may take a while. Each piece has a thread, and is asked after by short requests.

No request waits for long, since a browser gives all its tabs only six connections to a server.
"""

import asyncio
import logging
import secrets
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from emulator.errors import InputError, MachineError
from programs.web import limits
from programs.web.asked import Fields


class Cancelled(Exception):
    """The work is no longer wanted."""


class Task:
    """Is made and asked after in the server's event loop. Its work calls `tell` as it goes."""

    def __init__(self, work: Callable[["Task"], Fields], is_counted: bool) -> None:
        self.id = secrets.token_urlsafe(12)
        self.is_counted = is_counted
        self.outcome: Fields | None = None
        self._news: Fields = {}
        self._asked_at = time.monotonic()
        self._stopped = False
        self._loop, self._done = asyncio.get_running_loop(), asyncio.Event()
        threading.Thread(target=self._run, args=[work], daemon=True).start()

    @property
    def is_abandoned(self) -> bool:
        return time.monotonic() - self._asked_at > limits.PATIENCE

    @property
    def is_unwanted(self) -> bool:
        return self._stopped or self.is_abandoned

    def stop(self) -> None:
        self._stopped = True

    def tell(self, **news: object) -> None:
        """Adds to what is known of the work so far. Raises Cancelled if it should end."""
        self._news = self._news | news
        if self.is_unwanted:
            raise Cancelled

    async def answer(self, wait: float) -> Fields:
        """The outcome, if it comes within so many seconds, or else the news."""
        self._asked_at = time.monotonic()
        with suppress(TimeoutError):
            await asyncio.wait_for(self._done.wait(), wait)
        return self.outcome or {"state": "working", "task": self.id, "news": self._news}

    def _run(self, work: Callable[["Task"], Fields]) -> None:
        try:
            self.outcome = done(work(self))
        except Cancelled:
            self.outcome = {"state": "cancelled"}
        except (InputError, MachineError) as error:
            self.outcome = failed(str(error))
        except Exception:
            logging.getLogger("clru").exception("a fault in clru")
            self.outcome = failed("clru met a fault of its own; the server's terminal has more")
        with suppress(RuntimeError):  # the server has stopped
            self._loop.call_soon_threadsafe(self._done.set)


def done(result: Fields) -> Fields:
    return {"state": "done", "result": result}


def failed(message: str) -> Fields:
    return {"state": "failed", "error": message}


class Tasks:
    """A task is forgotten as soon as its outcome has been given, or nobody has come for it."""

    def __init__(self) -> None:
        self._tasks: dict[str, Task] = {}

    def __len__(self) -> int:
        return len(self._tasks)

    def start(self, work: Callable[[Task], Fields], is_counted: bool = True) -> Task:
        """A live machine's run is not counted, so that programs in loops keep out no job."""
        tasks = self._tasks.values()
        self._tasks = {t.id: t for t in tasks if t.outcome is None or not t.is_abandoned}
        working = sum(task.is_counted and task.outcome is None for task in tasks)
        if is_counted and working >= limits.MOST_TASKS:
            raise limits.Busy(
                f"the server is working on {working} jobs, which is its limit; try again shortly"
            )
        task = Task(work, is_counted)
        self._tasks[task.id] = task
        return task

    def find(self, name: str) -> Task | None:
        return self._tasks.get(name)

    async def answer(self, task: Task, wait: float) -> Fields:
        answer = await task.answer(wait)
        if answer is task.outcome:
            self._tasks.pop(task.id, None)
        return answer
