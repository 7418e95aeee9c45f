"""The server's addresses. docs/page.md lists them.

What a user can get wrong is answered with status 200 and the state "failed". An error status
means a request that the page would never make.
"""

import json
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import PurePosixPath

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from emulator.errors import InputError
from emulator.monitor.commands.running import FASTEST, SLOWEST
from programs.web import limits
from programs.web.asked import AskedJob, AskedProgram, Fields, Malformed, field, fields_of
from programs.web.catalogue import catalogue
from programs.web.files import MEDIA_TYPES, static_files
from programs.web.guard import Guard
from programs.web.machines import Held
from programs.web.papers import PAPERS
from programs.web.tasks import Task, Tasks, done, failed
from programs.web.work import Workshop

WAIT = 0.2  # seconds for which a request waits for its task
WAIT_FOR_MACHINE = 0.05  # so that a running machine is seen twenty times a second
GONE: Fields = {"state": "gone"}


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
        task = self._tasks.find(request.path_params["name"])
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
        self._workshop.machines.drop(request.path_params["name"])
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
            raise Malformed(f"speed must be null, or from {SLOWEST} to {FASTEST}")
        if held := self._workshop.machines.find(request.path_params["name"]):
            held.live.speed = speed
        return done({}) if held else GONE

    async def _start(self, work: Callable[[Task], Fields]) -> Fields:
        return await self._tasks.answer(self._tasks.start(work), WAIT)

    async def _move(self, request: Request, work: Callable[[Held, Task], Fields]) -> Fields:
        held = self._workshop.machines.find(request.path_params["name"])
        if held is None:
            return GONE
        if held.is_running:
            raise InputError("the machine is running; stop it first")
        held.task = self._tasks.start(partial(work, held), is_counted=False)
        return await self._tasks.answer(held.task, WAIT_FOR_MACHINE)


async def _fields(request: Request) -> Fields:
    if request.headers.get("content-type", "").partition(";")[0] != "application/json":
        raise HTTPException(415, "the request must be application/json")
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limits.MOST_REQUEST:
            raise HTTPException(413, f"a request may have {limits.MOST_REQUEST:,} bytes")
    return fields_of(bytes(body))


def _route(path: str, answer: Callable[[Request], Awaitable[Fields]], *methods: str) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            fields = await answer(request)
        except InputError as error:
            fields = failed(str(error))
        except (Malformed, ClientDisconnect) as error:
            raise HTTPException(400, str(error)) from None
        return Response(json.dumps(fields, separators=(",", ":")), media_type="application/json")

    return Route(f"/api/{path}", endpoint, methods=methods)


async def _file(request: Request) -> Response:
    name = request.path_params["name"] or "index.html"
    if name not in static_files():
        raise HTTPException(404)
    return Response(static_files()[name], media_type=MEDIA_TYPES[PurePosixPath(name).suffix])


def application(port: int, workshop: Workshop) -> ASGIApp:
    api = Api(workshop)
    routes = [
        _route("catalogue", api.catalogue, "GET"),
        _route("translate", api.translate, "POST"),
        _route("export", api.export, "POST"),
        _route("paper", api.paper, "POST"),
        _route("tasks/{name}", api.task, "GET", "DELETE"),
        _route("machines", api.open, "POST"),
        _route("machines/{name}", api.close, "DELETE"),
        _route("machines/{name}/command", api.command, "POST"),
        _route("machines/{name}/jump", api.jump, "POST"),
        _route("machines/{name}/speed", api.speed, "POST"),
        Route("/{name:path}", _file),
    ]
    return Guard(Starlette(routes=routes), port)
