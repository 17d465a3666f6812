"""Runs the WSGI application under an ASGI server. Only the event loop waits for clients, so none holds a thread."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import lru_cache
from io import BytesIO
from typing import Any, NamedTuple, TypeVar
from wsgiref.types import WSGIApplication, WSGIEnvironment

import orjson
from a2wsgi.wsgi import build_environ
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from valveflow.api import admission, bodies
from valveflow.batches import limits
from valveflow.batches.spool import Spool
from valveflow.kinds.registry import KINDS
from valveflow.kinds.shared.problems import ProblemError, problem

MOST_HELD = 128 << 20  # bytes of requests and answers, over all connections of a worker
LONGEST_DISCARD, PAUSE_IN_DISCARD = 120.0, 5.0  # for a client that goes on sending a body after it was refused
_PIECE = 64 << 10
_CLOSE = (b"Connection", b"close")
_LONGEST_QUICK = 2048
QUICK_PATHS = frozenset(f"/v1/{operation.path}" for kind in KINDS for operation in kind.operations if operation.quick)

T = TypeVar("T")
Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class _RefusedBody(NamedTuple):
    """Stands in for a body that was given up, so that the application refuses, logs and counts the request."""

    reason: ProblemError

    def read(self, size: int = -1) -> bytes:
        raise self.reason


class _Response(NamedTuple):
    status: int
    headers: list[tuple[str, str]]
    body: Iterable[bytes]


class Adapter:
    """The ASGI application: reads a request whole, has the WSGI application answer it, and sends the answer."""

    def __init__(self, app: WSGIApplication, longest_stall: float) -> None:
        self._app, self._longest_stall = app, longest_stall
        self.in_flight, self.last_answered, self.is_closing = 0, 0.0, False
        self.silent_clients: dict[Any, Any] = {}  # those that have brought no request yet, by their client
        self._bytes_at_work = 0
        self._transfers: dict[asyncio.Timeout, int] = {}  # the bytes of each large one, the longest silent first
        # Each sort of request has threads of its own, so that no sort can starve another.
        self._long, self._singles, self._lookups, self._metrics = map(ThreadPoolExecutor, (admission.THREADS, 2, 2, 1))

    async def __call__(self, scope: Any, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        if not f"{scope['path']}/".startswith(f"{scope['root_path']}/"):
            scope = scope | {"root_path": ""}  # a probe, or a proxy that has taken the prefix off
        self.silent_clients.pop(scope["client"], None)
        self.in_flight += 1
        try:
            environ = build_environ(scope, None)  # type: ignore[arg-type]
            response, is_whole = await self._answer(dict(environ), receive)
            await self._send(response, send, closes=self.is_closing or not is_whole)
            if not is_whole:
                await _discard_body(receive)
        finally:
            self.in_flight, self.last_answered = self.in_flight - 1, time.monotonic()

    async def _answer(self, environ: WSGIEnvironment, receive: Receive) -> tuple[_Response, bool]:
        """The response, and whether the request's body was read to its end."""
        environ["wsgi.input_terminated"] = True
        try:
            body, is_whole = await self._read(environ, receive), True
            environ["wsgi.input"] = BytesIO(body)
        except ProblemError as reason:
            body, is_whole = b"", False
            # A new error, because the traceback of this one holds on to the bytes.
            environ["wsgi.input"] = _RefusedBody(ProblemError(reason.errors, reason.status))
        if (threads := self._threads_for(environ, body)) is None:
            return self._call(environ), is_whole
        # After the body, the next message is the disconnect.
        gone = asyncio.ensure_future(receive()) if is_whole else asyncio.Future()
        environ[admission.CLIENT_HAS_GONE], environ[admission.ARRIVED] = gone.done, time.monotonic()
        self._bytes_at_work += len(body)
        try:
            return await asyncio.get_running_loop().run_in_executor(threads, self._call, environ), is_whole
        finally:
            self._bytes_at_work -= len(body)
            gone.cancel()

    async def _read(self, environ: WSGIEnvironment, receive: Receive) -> bytes:
        limit, body = bodies.limit_at(environ["PATH_INFO"]), BytesIO()
        if int(environ.get("CONTENT_LENGTH", 0)) > limit:
            raise bodies.too_long(limit)
        while True:
            try:
                message = await (self._transfer(receive(), body.tell(), None) if body.tell() > _PIECE else receive())
            except TimeoutError:
                raise problem("busy", status=503) from None
            if message["type"] != "http.request":  # the server says the same of a body that stalls
                raise bodies.broke_off()
            body.write(message["body"])
            if body.tell() > limit:
                raise bodies.too_long(limit)
            if not message.get("more_body"):
                return body.getvalue()

    def _threads_for(self, environ: WSGIEnvironment, body: bytes) -> ThreadPoolExecutor | None:
        """The threads that answer this request, or None if it is quick enough for the event loop."""
        path = environ["PATH_INFO"]
        if path in QUICK_PATHS and not _wants_pdf(environ.get("HTTP_ACCEPT")):
            return None if _is_quick_request(environ, body) else self._singles
        if path in ("/healthz", "/readyz"):
            return None
        if path == "/metrics":
            return self._metrics
        return self._long if environ["REQUEST_METHOD"] == "POST" else self._lookups

    def _call(self, environ: WSGIEnvironment) -> _Response:
        """Calls the WSGI application. Flask starts its response before it returns."""
        started: list[Any] = []

        def start_response(status: str, headers: list[tuple[str, str]], *_: Any) -> Any:
            started[:] = int(status[:3]), headers

        body = self._app(environ, start_response)
        return _Response(started[0], started[1], body)

    async def _send(self, response: _Response, send: Send, *, closes: bool) -> None:
        status, headers, body = response
        length = int(dict(headers).get("Content-Length", 0))
        encoded = [(name.encode(), value.encode("latin-1")) for name, value in headers]
        try:
            await send({"type": "http.response.start", "status": status, "headers": encoded + [_CLOSE] * closes})
            if length <= _PIECE:
                await send({"type": "http.response.body", "body": b"".join(body)})
                return
            held = min(body.held if isinstance(body, Spool) else length, MOST_HELD // 2)
            for chunk in body:
                for start in range(0, len(chunk), _PIECE):
                    piece = {"type": "http.response.body", "body": chunk[start : start + _PIECE], "more_body": True}
                    await self._transfer(send(piece), held, self._longest_stall)
                await asyncio.sleep(0)  # sending to a fast reader never waits, and others need their turn
            await send({"type": "http.response.body"})
        except TimeoutError:
            return  # the server closes a connection whose answer is unfinished
        finally:
            if close := getattr(body, "close", None):
                close()

    async def _transfer(self, step: Awaitable[T], held: int, seconds: float | None) -> T:
        """Waits for a client while `held` bytes are kept for it. Times out early if others need that memory."""
        async with asyncio.timeout(seconds) as timer:
            self._transfers[timer] = held
            try:
                while self._transfers and self._bytes_at_work + sum(self._transfers.values()) > MOST_HELD:
                    longest_silent = next(iter(self._transfers))
                    del self._transfers[longest_silent]
                    if not longest_silent.expired():
                        longest_silent.reschedule(0)
                return await step
            finally:
                self._transfers.pop(timer, None)


async def _discard_body(receive: Receive) -> None:
    """Reads and drops the rest of a body. Closing with bytes unread would reset the connection and lose the answer."""
    with suppress(TimeoutError):
        async with asyncio.timeout(LONGEST_DISCARD):
            while (await asyncio.wait_for(receive(), PAUSE_IN_DISCARD)).get("more_body"):
                pass


@lru_cache(64)
def _wants_pdf(accept: str | None) -> bool:
    return parse_accept_header(accept, MIMEAccept).best_match((bodies.JSON, bodies.PDF)) == bodies.PDF


def _is_quick_request(environ: WSGIEnvironment, body: bytes) -> bool:
    """True if a single calculation is short, and has neither a mixture nor a line of pipes."""
    query = environ["QUERY_STRING"]
    if len(body) + len(query) > _LONGEST_QUICK:
        return False
    try:
        is_posted = environ["REQUEST_METHOD"] == "POST"
        return limits.is_plain(orjson.loads(body) if is_posted else dict(bodies.parameters(query.encode())))
    except (orjson.JSONDecodeError, ProblemError):
        return False
