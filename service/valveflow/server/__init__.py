"""gunicorn, set up for this service."""

import contextlib
import ctypes
import gc
import logging
import os
import socket
import struct
import sys
import time
import uuid
from typing import Any

import structlog
from flask import Flask
from gunicorn import glogging, util
from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter

from valveflow.api import problems
from valveflow.api.gate import LONGEST_WAIT, THREADS
from valveflow.app import create_app
from valveflow.operations.work import DEADLINE
from valveflow.schemas.problems import problem
from valveflow.settings import Settings, SettingsError, cpu_limit

LONGEST_REQUEST = int(LONGEST_WAIT + DEADLINE)
LONGEST_STALL = 30
_M_ARENA_MAX = -8


class _JsonLogger(glogging.Logger):  # type: ignore[misc]
    """gunicorn's own messages, in the form of the request log."""

    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        steps: list[Any] = [
            structlog.processors.add_log_level,
            structlog.processors.TimeStamper("iso"),
            structlog.processors.format_exc_info,
        ]
        for handler in self.error_log.handlers:
            handler.setFormatter(
                structlog.stdlib.ProcessorFormatter(structlog.processors.JSONRenderer(), foreign_pre_chain=steps)
            )
            handler.addFilter(_without_request_text)


def _without_request_text(record: logging.LogRecord) -> bool:
    """gunicorn quotes a malformed header, which may hold a key."""
    if str(record.msg).startswith("Invalid request from"):
        record.msg, record.args = "Refused a malformed HTTP request", ()
    return True


class _Application(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: Flask, options: dict[str, Any]) -> None:
        self.app, self.options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        return self.app


class _DrainingArbiter(Arbiter):  # type: ignore[misc]
    drain_seconds = 0.0

    def handle_term(self) -> None:
        """Stopping resets queued connections, so fail /readyz and serve on until the balancer has seen it."""
        self.app.app.extensions["valveflow"].draining[0] = 1
        time.sleep(self.drain_seconds)
        super().handle_term()


def _write_problem(client: socket.socket, status: int, reason: str, message: str) -> None:
    """In place of gunicorn's HTML page, for what never reaches the application."""
    key = "internal_error" if status == 500 else "limit_exceeded.head" if status in (414, 431) else "bad_request"
    if status != 500:  # one status for all, which keeps the contract short
        status, reason = 400, "Bad Request"
    body = problems.body_of(problem(key, status=status, cause="its first line or a header is malformed"))
    head = f"HTTP/1.1 {status} {reason}\r\nConnection: close\r\nContent-Type: {problems.MEDIA_TYPE}\r\n"
    head += f"X-Request-ID: {uuid.uuid4().hex}\r\nContent-Length: {len(body)}\r\n\r\n"
    util.write_nonblock(client, head.encode("latin-1") + body)


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise SettingsError(f"Cannot listen on {host}:{port}: {cause}. Choose another --host or --port.") from None
    if sys.platform == "linux":
        # Connections inherit these. gunicorn itself would wait for a stalled client for ever.
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            listener.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", LONGEST_STALL, 0))
    return listener


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, and each would keep what its largest batch once needed."""
    with contextlib.suppress(OSError, AttributeError):
        ctypes.CDLL("libc.so.6").mallopt(_M_ARENA_MAX, 1)


def serve(settings: Settings, host: str, port: int, workers: int | None) -> None:
    app = create_app(settings)
    listener = _listen(host.strip("[]"), port)
    name, port = listener.getsockname()[:2]
    address = f"http://[{name}]:{port}" if ":" in name else f"http://{name}:{port}"
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers or settings.workers or cpu_limit(),
        "worker_class": "valveflow.server.worker.Worker",
        "threads": THREADS,
        "preload_app": True,
        "timeout": 60,  # for a worker's heartbeat, which long requests do not hold up
        "graceful_timeout": LONGEST_REQUEST,
        "keepalive": 75,  # longer than a balancer's, so that it is never this side that closes
        "limit_request_line": 8190,
        "control_socket_disable": True,
        "logger_class": _JsonLogger,
        "proc_name": "valveflow",
        "when_ready": lambda _: print(f"valveflow is ready at {address}", flush=True),
    }
    util.write_error = _write_problem
    _share_one_heap()
    # A single calculation waits for the interpreter after each system call while a batch runs; keep those waits short.
    sys.setswitchinterval(0.001)
    # What is loaded stays: the collector need not walk it, and the workers go on sharing its pages.
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)
    arbiter = _DrainingArbiter(_Application(app, options))
    arbiter.drain_seconds = settings.drain_seconds
    arbiter.run()
