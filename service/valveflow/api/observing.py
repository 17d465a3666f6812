"""For each request: an id, one log line and the metrics."""

import os
import re
import time
from collections.abc import Iterable
from functools import cache
from random import getrandbits
from traceback import format_exception
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import orjson
import structlog
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from valveflow.api.problems import FAILURE

ROUTE = "valveflow.route"  # where a view leaves its path's template
_GOOD_ID = re.compile(r"[\w.:/+=@-]{1,128}", re.A)
_METHODS = frozenset(("GET", "HEAD", "POST", "OPTIONS"))
_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 30, 120)


class Metrics:
    """Labels come from closed sets only, so that callers cannot make series."""

    def __init__(self) -> None:
        self._registry = registry = CollectorRegistry()
        requests = Counter("valveflow_requests", "Requests answered.", ("method", "route", "status"), registry=registry)
        seconds = Histogram(
            "valveflow_request_duration_seconds", "Time to answer.", ("route",), buckets=_SECONDS, registry=registry
        )
        self.requests, self.seconds = cache(requests.labels), cache(seconds.labels)
        self.lines = Counter(
            "valveflow_batch_lines", "Lines of batches, by their outcome.", ("outcome",), registry=registry
        )

    def exposition(self) -> bytes:
        if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
            return generate_latest(self._registry)
        of_all_workers = CollectorRegistry()
        multiprocess.MultiProcessCollector(of_all_workers)  # type: ignore[no-untyped-call]
        return generate_latest(of_all_workers)


class _Stderr:
    """One write for each line, so that the lines of several workers do not mix."""

    def info(self, line: bytes) -> None:
        try:
            os.write(2, line + b"\n")
        except OSError:  # a lost log must not fail the request
            return

    error = info


class Observer:
    """WSGI middleware, which also sees what Flask refuses before any view."""

    def __init__(self, app: WSGIApplication, metrics: Metrics, *, log_requests: bool) -> None:
        self._app, self._metrics, self._log_requests = app, metrics, log_requests
        processors: list[Any] = [
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper("iso"),
            structlog.processors.JSONRenderer(orjson.dumps),
        ]
        self._log = structlog.wrap_logger(_Stderr(), processors, structlog.make_filtering_bound_logger(0)).bind()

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
        method = environ["REQUEST_METHOD"] if environ["REQUEST_METHOD"] in _METHODS else "other"
        route, failure = environ.get(ROUTE, "other"), environ.get(FAILURE)
        self._metrics.requests(method, route, status).inc()
        self._metrics.seconds(route).observe(seconds)
        if self._log_requests or failure:
            # Never the query or the headers, which hold the caller's data and keys.
            line = {
                "request_id": request_id,
                "method": method,
                "path": environ.get("PATH_INFO", "")[:200],
                "status": int(status),
                "duration_ms": round(1000 * seconds, 2),
            }
            if failure:
                self._log.error("request", **line, exception="".join(format_exception(failure)))
            else:
                self._log.info("request", **line)
