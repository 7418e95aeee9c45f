"""A request and its response, as uvicorn passes them. Uvicorn does all the HTTP."""

from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from attrs import frozen

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class Refused(Exception):
    """A request that the page would never make."""

    def __init__(self, status: int, why: str) -> None:
        super().__init__(why)
        self.status = status


@frozen
class Request:
    """The names of its headers are in lower case."""

    method: str
    path: str
    headers: Mapping[str, str]
    _receive: Receive

    @classmethod
    def of(cls, scope: Message, receive: Receive) -> "Request":
        headers = {name.decode("latin-1"): v.decode("latin-1") for name, v in scope["headers"]}
        return cls(scope["method"], scope["path"], headers, receive)

    async def body(self, most: int) -> bytes:
        """Too long a body is read to its end, or the sender would never see the refusal."""
        body, has_more = b"", True
        while has_more:
            message = await self._receive()
            body += message.get("body", b"") if len(body) <= most else b""
            has_more = message.get("more_body", False)
        if len(body) > most:
            raise Refused(413, f"a request may have {most:,} bytes")
        return body


@frozen
class Response:
    text: str
    media_type: str = "text/plain"
    status: int = 200

    async def send(self, send: Send, headers: Mapping[str, str]) -> None:
        body = self.text.encode()
        own = {"Content-Type": f"{self.media_type}; charset=utf-8", "Content-Length": len(body)}
        pairs = [(name.encode(), str(value).encode()) for name, value in {**own, **headers}.items()]
        await send({"type": "http.response.start", "status": self.status, "headers": pairs})
        await send({"type": "http.response.body", "body": body})
