"""For each request: an id, one log line and the metrics."""

import os
import re
import time
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from random import getrandbits
from traceback import format_exception
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import orjson
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from valveflow.api.problems import FAILURE

ROUTE = "valveflow.route"  # where a view leaves its path's template
_GOOD_ID = re.compile(r"[\w.:/+=@-]{1,128}", re.A)
METHODS = ("GET", "HEAD", "POST", "OPTIONS")
OTHER = "other"  # the label of any other method or route
SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 30, 120)


class Metrics:
    """The counts and timings of requests. Labels come from closed sets only, so that callers cannot make series."""

    def __init__(self) -> None:
        self._registry = own = CollectorRegistry()
        requests = Counter("valveflow_requests", "Requests answered.", ("method", "route", "status"), registry=own)
        seconds = Histogram(
            "valveflow_request_duration_seconds", "Time to answer.", ("route",), buckets=SECONDS, registry=own
        )
        lines = Counter("valveflow_batch_lines", "Lines of batches, by their outcome.", ("outcome",), registry=own)
        self._requests, self._seconds, self._lines = cache(requests.labels), cache(seconds.labels), lines.labels
        for outcome in ("succeeded", "failed"):
            self.count_lines(outcome, 0)

    def count_request(self, method: str, route: str, status: str, seconds: float) -> None:
        """Records one answered request and how long it took."""
        with suppress(Exception):  # a lost count must not fail the request
            self._requests(method, route, status).inc()
            self._seconds(route).observe(seconds)

    def count_lines(self, outcome: str, count: int) -> None:
        """Records how many lines of a batch had this outcome."""
        with suppress(Exception):
            self._lines(outcome).inc(count)

    def open_files(self) -> None:
        """Makes a new worker open its files now: later it may have no file descriptor to spare."""
        self.count_lines("failed", 0)
        with suppress(OSError):
            self._seconds(OTHER)

    def exposition(self) -> bytes:
        """The metrics in Prometheus's text format."""
        if not (folder := os.environ.get("PROMETHEUS_MULTIPROC_DIR")):
            return generate_latest(self._registry)
        Path(folder).mkdir(0o700, parents=True, exist_ok=True)  # a cleaner may have taken it
        next(Path(folder).iterdir(), None)  # raises where the collector would find no files, and so count nothing
        of_all_workers = CollectorRegistry()
        multiprocess.MultiProcessCollector(of_all_workers)  # type: ignore[no-untyped-call]
        return generate_latest(of_all_workers)


def _log(line: dict[str, Any]) -> None:
    """Logs a line as JSON, in one write so that the lines of several workers do not mix."""
    with suppress(OSError):  # a lost log must not fail the request
        os.write(2, orjson.dumps(line, option=orjson.OPT_UTC_Z | orjson.OPT_APPEND_NEWLINE))


class Observer:
    """WSGI middleware that gives each request an id, logs it and counts it. It also sees what no view does."""

    def __init__(self, app: WSGIApplication, metrics: Metrics, *, log_requests: bool) -> None:
        self._app, self._metrics, self._log_requests = app, metrics, log_requests

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started, status = time.perf_counter(), "500"
        request_id = environ.get("HTTP_X_REQUEST_ID", "")
        if not _GOOD_ID.fullmatch(request_id):
            request_id = f"{getrandbits(128):032x}"

        def start(line: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            nonlocal status
            status = line[:3]
            headers += (("X-Request-ID", request_id), ("X-Content-Type-Options", "nosniff"))
            return start_response(line, headers, *error)

        try:
            return self._app(environ, start)
        finally:
            self._record(environ, status, request_id, time.perf_counter() - started)

    def _record(self, environ: WSGIEnvironment, status: str, request_id: str, seconds: float) -> None:
        method = environ["REQUEST_METHOD"] if environ["REQUEST_METHOD"] in METHODS else OTHER
        route, failure = environ.get(ROUTE, OTHER), environ.get(FAILURE)
        self._metrics.count_request(method, route, status, seconds)
        if self._log_requests or failure:
            # Never the query or the headers, which hold the caller's data and keys.
            line = {
                "request_id": request_id,
                "method": method,
                "path": environ.get("PATH_INFO", "")[:200],
                "status": int(status),
                "duration_ms": round(1000 * seconds, 2),
                "event": "request",
                "level": "error" if failure else "info",
                "timestamp": datetime.now(UTC),
            }
            if failure:
                line["exception"] = "".join(format_exception(failure))
            _log(line)
