"""Listens on the loopback address, and runs the application there."""

import errno
import socket
import sys
from contextlib import suppress

import uvicorn

from emulator.errors import InputError
from programs.web.app import Application
from programs.web.work import Workshop

LOOPBACK = "127.0.0.1"
TURN = 0.001  # seconds for which one thread may keep another waiting, as a long job would a step


def listen(port: int) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        why = "is taken" if error.errno == errno.EADDRINUSE else f"cannot be used: {error.strerror}"
        raise InputError(f"port {port} {why}; give another with --port, or 0 for any") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # its connections inherit this
    return listener


def address_of(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def server_for(listener: socket.socket, workshop: Workshop) -> uvicorn.Server:
    config = uvicorn.Config(
        Application(listener.getsockname()[1], workshop),
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        log_level="warning",
        timeout_keep_alive=75,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)


def serve(listener: socket.socket) -> None:
    """Returns after Ctrl-C."""
    sys.setswitchinterval(TURN)
    with suppress(KeyboardInterrupt):
        server_for(listener, Workshop()).run([listener])
