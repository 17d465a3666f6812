"""When long work may start, and when it must stop. A worker runs one large request at a time, to bound its memory."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from wsgiref.types import WSGIEnvironment

from valveflow.kinds.shared import limits
from valveflow.kinds.shared.problems import problem

THREADS = 12  # for requests that may be long
MOST_LARGE = 8  # running or waiting
LONGEST_WAIT = 45.0  # for a thread and for the turn together
ARRIVED, CLIENT_HAS_GONE = "valveflow.arrived", "valveflow.client_has_gone"  # what the server adds to the environ
_LARGE_BODY = 256 << 10
_COMPRESSED_SIGNATURES = (b"PK", b"\xd0\xcf", b"%PDF")


class Admission:
    """The queue in which a worker's large requests wait for their turn."""

    def __init__(self) -> None:
        self.places, self.turn = threading.Semaphore(MOST_LARGE), threading.Lock()

    @contextmanager
    def work(self, environ: WSGIEnvironment) -> Iterator["Work"]:
        """Surrounds the work on a request that may be long, and passes the turn on afterwards."""
        with ExitStack() as held:
            yield Work(self, environ, held)


class Work:
    """One request that may be long."""

    def __init__(self, queue: Admission, environ: WSGIEnvironment, held: ExitStack) -> None:
        self._queue, self._held, self._has_turn = queue, held, False
        self._client_has_gone: Callable[[], bool] = environ.get(CLIENT_HAS_GONE, lambda: False)
        self._latest_start = environ.get(ARRIVED, time.monotonic()) + LONGEST_WAIT
        self._check_waiting()
        self._deadline = time.monotonic() + limits.DEADLINE

    def proceed(self) -> None:
        """For `Origin.proceed`: raises when the client has gone or the time is up."""
        self._check_client()
        if time.monotonic() > self._deadline:
            raise problem("limit_exceeded.time", seconds=limits.DEADLINE)

    def admit_reading(self, *files: bytes) -> None:
        """Waits for the turn if these files are large or compressed, so that reading them is large work."""
        self.admit(sum(map(len, files)) > _LARGE_BODY or any(file.startswith(_COMPRESSED_SIGNATURES) for file in files))

    def admit(self, is_large: bool) -> None:
        """Waits for the turn if the request is large, or refuses it as busy."""
        if not is_large or self._has_turn:
            return
        if not self._queue.places.acquire(blocking=False):
            raise problem("busy", status=503)
        self._held.callback(self._queue.places.release)
        while not self._queue.turn.acquire(timeout=0.25):
            self._check_waiting()
        self._held.callback(self._queue.turn.release)
        self._has_turn, self._deadline = True, time.monotonic() + limits.DEADLINE

    def _check_waiting(self) -> None:
        self._check_client()
        if time.monotonic() > self._latest_start:
            raise problem("busy", status=503)

    def _check_client(self) -> None:
        if self._client_has_gone():
            raise problem("client_gone", status=499)
