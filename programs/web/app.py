"""The server's addresses. docs/page.md lists them.

What a user can get wrong is answered with status 200 and the state "failed". An error status
means a request that the page would never make.
"""

import json
import re
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import PurePosixPath

from emulator.errors import InputError
from emulator.monitor.commands.running import FASTEST, SLOWEST
from programs.web import limits
from programs.web.asked import AskedJob, AskedProgram, Fields, field, fields_of
from programs.web.catalogue import catalogue
from programs.web.exchange import Message, Receive, Refused, Request, Response, Send
from programs.web.files import MEDIA_TYPES, static_files
from programs.web.guard import HEADERS, admit
from programs.web.machines import Held
from programs.web.papers import PAPERS
from programs.web.tasks import Task, Tasks, done, failed
from programs.web.work import Workshop

WAIT = 0.2  # seconds for which a request waits for its task
WAIT_FOR_MACHINE = 0.05  # so that a running machine is seen twenty times a second
GONE: Fields = {"state": "gone"}

_NAMED = re.compile("^(/api/(?:tasks|machines))/[^/]+")


class Api:
    """Each method answers one address, and runs in the event loop."""

    def __init__(self, workshop: Workshop) -> None:
        self._workshop, self._tasks = workshop, Tasks()

    async def catalogue(self, request: Request) -> Fields:
        return done(catalogue())

    async def translate(self, request: Request) -> Fields:
        asked = AskedJob.read(await _fields(request))
        return await self._start(partial(self._workshop.translate, asked))

    async def export(self, request: Request) -> Fields:
        asked = AskedJob.read(await _fields(request))
        return await self._start(partial(self._workshop.export, asked))

    async def paper(self, request: Request) -> Fields:
        name = field(await _fields(request), "name", str)
        if name not in PAPERS:
            raise InputError(f"no paper {name[:40]!r}; there are {', '.join(PAPERS)}")
        return await self._start(partial(self._workshop.paper, name))

    async def task(self, request: Request) -> Fields:
        task = self._tasks.find(_name(request))
        if task is None:
            return GONE
        if request.method == "DELETE":
            task.stop()
            return done({})
        return await self._tasks.answer(task, WAIT if task.is_counted else WAIT_FOR_MACHINE)

    async def open(self, request: Request) -> Fields:
        fields = await _fields(request)
        if "source" in fields:
            return await self._start(
                partial(self._workshop.open_program, AskedProgram.read(fields))
            )
        return await self._start(partial(self._workshop.open_job, AskedJob.read(fields)))

    async def close(self, request: Request) -> Fields:
        self._workshop.machines.drop(_name(request))
        return done({})

    async def command(self, request: Request) -> Fields:
        line = field(await _fields(request), "line", str)
        return await self._move(request, lambda held, task: held.live.obey(line, task, held.panel))

    async def jump(self, request: Request) -> Fields:
        orders = field(await _fields(request), "orders", int)
        return await self._move(request, lambda held, _: held.jump(orders))

    async def speed(self, request: Request) -> Fields:
        """It may change while the machine runs. Null is flat out."""
        speed = (await _fields(request)).get("speed")
        if speed is not None and not (type(speed) in (int, float) and SLOWEST <= speed <= FASTEST):
            raise Refused(400, f"speed must be null, or from {SLOWEST} to {FASTEST}")
        if held := self._workshop.machines.find(_name(request)):
            held.live.speed = speed
        return done({}) if held else GONE

    async def _start(self, work: Callable[[Task], Fields]) -> Fields:
        return await self._tasks.answer(self._tasks.start(work), WAIT)

    async def _move(self, request: Request, work: Callable[[Held, Task], Fields]) -> Fields:
        held = self._workshop.machines.find(_name(request))
        if held is None:
            return GONE
        if held.is_running:
            raise InputError("the machine is running; stop it first")
        held.task = self._tasks.start(partial(work, held), is_counted=False)
        return await self._tasks.answer(held.task, WAIT_FOR_MACHINE)


def _name(request: Request) -> str:
    """That of the task or the machine."""
    return request.path.split("/")[3]


async def _fields(request: Request) -> Fields:
    body = await request.body(limits.MOST_REQUEST)
    if request.headers.get("content-type", "").partition(";")[0] != "application/json":
        raise Refused(415, "the request must be application/json")
    return fields_of(body)


class Application:
    """What uvicorn calls with each request."""

    def __init__(self, port: int, workshop: Workshop) -> None:
        self._port, api = port, Api(workshop)
        self._routes: dict[str, Callable[[Request], Awaitable[Fields]]] = {
            "GET /api/catalogue": api.catalogue,
            "POST /api/translate": api.translate,
            "POST /api/export": api.export,
            "POST /api/paper": api.paper,
            "GET /api/tasks/NAME": api.task,
            "DELETE /api/tasks/NAME": api.task,
            "POST /api/machines": api.open,
            "DELETE /api/machines/NAME": api.close,
            "POST /api/machines/NAME/command": api.command,
            "POST /api/machines/NAME/jump": api.jump,
            "POST /api/machines/NAME/speed": api.speed,
        }

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        try:
            response = await self._respond(Request.of(scope, receive))
        except Refused as refusal:
            response = Response(str(refusal), status=refusal.status)
        await response.send(send, HEADERS)

    async def _respond(self, request: Request) -> Response:
        admit(request, self._port)
        file = request.path.removeprefix("/") or "index.html"
        if request.method in ("GET", "HEAD") and file in static_files():
            return Response(static_files()[file], MEDIA_TYPES[PurePosixPath(file).suffix])
        answer = self._routes.get(request.method + " " + _NAMED.sub(r"\1/NAME", request.path))
        if answer is None:
            raise Refused(404, "there is nothing at that address")
        try:
            fields = await answer(request)
        except InputError as error:
            fields = failed(str(error))
        return Response(json.dumps(fields, separators=(",", ":")), "application/json")
