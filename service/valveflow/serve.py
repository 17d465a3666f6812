"""`valveflow serve`: gunicorn with its ASGI worker, set up for this service."""

import asyncio
import errno
import gc
import importlib
import logging
import os
import pkgutil
import resource
import shutil
import signal
import socket
import ssl
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from typing import Any

import structlog
from gunicorn import glogging
from gunicorn.app.base import Application
from gunicorn.arbiter import Arbiter
from gunicorn.sock import ssl_context
from gunicorn.workers.gasgi import ASGIWorker

import valveflow
from valveflow import properties
from valveflow.api.admission import LONGEST_WAIT
from valveflow.api.asgi import Adapter
from valveflow.kinds.shared.limits import DEADLINE
from valveflow.settings import Settings, SettingsError, cpu_limit

LONGEST_REQUEST = int(LONGEST_WAIT + DEADLINE)
LONGEST_STALL = 60  # of a client, and of a worker's heartbeat
LAST_CALL = 3.0  # how long a worker that is stopping waits for a request on an idle connection
_TICK = 0.1
_IN_MEMORY = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None  # safe from a full or cleaned temporary folder
_TCP_OPTIONS = {
    "TCP_NOTSENT_LOWAT": 32 << 10,  # else the kernel takes megabytes at once, and a slow reader seems to stall
    "TCP_USER_TIMEOUT": 2000 * LONGEST_STALL,  # ms; frees the socket of one that reads no more
}


class _JsonLogger(glogging.Logger):  # type: ignore[misc]
    """gunicorn's own messages, in the form of the request log."""

    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        processors = structlog.processors
        steps: list[Any] = [processors.add_log_level, processors.TimeStamper("iso"), processors.format_exc_info]
        formatter = structlog.stdlib.ProcessorFormatter(processors.JSONRenderer(), foreign_pre_chain=steps)
        for handler in self.error_log.handlers:
            handler.setFormatter(formatter)


class _Listener(socket.socket):
    """Keeps track of new connections until their first request, for which gunicorn would wait without end."""

    # Each with its time of arrival, by the client's address. The adapter takes one out at its first request.
    silent_clients: dict[Any, tuple[socket.socket, float]]
    _has_failed = False

    def accept(self) -> tuple[socket.socket, Any]:
        try:
            connection, address = super().accept()
        except OSError as error:
            if error.errno != errno.EMFILE:
                raise
            # asyncio pauses for a second on this error, but first tries 100 times more, and each try starts a timer.
            self._has_failed = not self.close_silent(1.0) and not self._has_failed
            raise error if self._has_failed else BlockingIOError from None
        self.silent_clients[address[:2]] = connection, time.monotonic()
        return connection, address

    def close_silent(self, seconds: float) -> bool:
        """Closes the connections that have brought no request in this time. True if there were any."""
        clients, latest = self.silent_clients, time.monotonic() - seconds
        overdue = list(takewhile(lambda client: clients[client][1] < latest, clients))
        for client in overdue:
            with suppress(OSError):  # it is closed already
                clients.pop(client)[0].shutdown(socket.SHUT_RDWR)
        return bool(overdue)


class Worker(ASGIWorker):  # type: ignore[misc]
    """A worker that stops without losing requests. gunicorn's own closes connections that it promised to keep alive."""

    is_told_to_stop = False

    def handle_exit_signal(self) -> None:
        self.is_told_to_stop = True

    def run(self) -> None:
        self.loop.set_exception_handler(
            lambda _, fault: self.log.error(f"{fault['message']}: {fault.get('exception')}")
        )
        for bound in self.sockets:
            if bound.family != socket.AF_UNIX and self.cfg.proxy_protocol == "off":  # else no client address
                bound.sock = _Listener(fileno=bound.sock.detach())
                bound.sock.silent_clients = self.asgi.silent_clients
                self._keep_closing_silent(bound.sock)
        self._stopper = self.loop.create_task(self._stop_when_told())
        super().run()

    def _keep_closing_silent(self, listener: _Listener) -> None:
        listener.close_silent(self.cfg.timeout or LONGEST_STALL)
        self.loop.call_later(1, self._keep_closing_silent, listener)

    async def _stop_when_told(self) -> None:
        """After the signal to stop: drains, closes the listeners, and exits once the last request is answered."""
        await _until(lambda: bool(self.servers))
        for listener in self.sockets:
            listener.listen(self.cfg.backlog)  # asyncio has cut it to 100
        await _until(lambda: self.is_told_to_stop or not self.alive)
        adapter, service = self.asgi, self.app
        adapter.is_closing = True
        await asyncio.sleep(_TICK)  # a signal to the whole group may reach the master later
        if service.views.draining[0]:
            await asyncio.sleep(service.settings.drain_seconds)
        for listener in self.sockets if self.alive else ():
            self.loop.remove_reader(listener.fileno())
        await asyncio.sleep(_TICK)  # asyncio drops a connection that it has accepted if its server closes meanwhile
        for server in self.servers:
            server.close()
        closed = time.monotonic()

        def is_done() -> bool:
            now = time.monotonic()
            is_quiet = not self.nr_conns or now - max(closed, adapter.last_answered) > LAST_CALL
            return (is_quiet and not adapter.in_flight) or now - closed > self.cfg.graceful_timeout

        await _until(is_done)
        self.loop.call_soon(sys.exit)


async def _until(condition: Callable[[], bool]) -> None:
    while not condition():
        await asyncio.sleep(_TICK)


class _Service(Application):  # type: ignore[misc]
    """The configuration, and the hooks that run in the master. Workers inherit all that is loaded there."""

    def __init__(self, settings: Settings, host: str, port: int, workers: int | None, metrics: Path) -> None:
        self.settings, self._workers, self._metrics = settings, workers, metrics
        self._tls: ssl.SSLContext | None = None
        self._bind: str | None = None
        super().__init__(prog="GUNICORN_CMD_ARGS")
        if self.cfg.worker_class is not Worker:
            raise SettingsError("GUNICORN_CMD_ARGS cannot choose another worker. Leave out --worker-class.")
        if self.cfg.is_ssl:
            ssl_context(self.cfg)
        if not self.cfg.bind:
            self._bind = f"fd://{_listen(host.strip('[]'), port).detach()}"
            self.cfg.set("bind", self._bind)

    def load_config(self) -> None:
        """Sets our defaults, then what GUNICORN_CMD_ARGS says. gunicorn calls it again on each reload."""
        defaults: dict[str, Any] = {
            "bind": self._bind or [],
            "workers": self.settings.workers or cpu_limit(),
            "worker_class": "valveflow.serve.Worker",
            "asgi_loop": "asyncio",
            "asgi_lifespan": "off",
            "root_path": os.environ.get("SCRIPT_NAME", "").rstrip("/"),
            "worker_tmp_dir": _IN_MEMORY,
            "preload_app": True,
            "timeout": LONGEST_STALL,
            "keepalive": 75,  # longer than a balancer's, so that it is never this side that closes
            "graceful_timeout": int(self.settings.drain_seconds) + LONGEST_REQUEST,
            "limit_request_line": 8190,
            "control_socket_disable": True,
            "logger_class": _JsonLogger,
            "proc_name": "valveflow",
            "ssl_context": self._certificate,
            "when_ready": self._when_ready,
            "on_reload": self._on_reload,
            "post_fork": lambda _, __: self.views.metrics.open_files(),
            "pre_fork": self._pre_fork,
        }
        given = vars(self.cfg.parser().parse_args(self.cfg.get_cmd_args_from_env()))
        for name, value in defaults.items():
            self.cfg.set(name, value)
        if given["config"]:
            self.load_config_from_file(given["config"])
        for name, value in (given | {"workers": self._workers or given["workers"]}).items():
            if value is not None and name != "args":
                self.cfg.set(name, value)

    def load(self) -> Adapter:
        from valveflow.app import create_app  # prometheus_client looks for its folder when it is imported

        app = create_app(self.settings)
        self.views = app.extensions["valveflow"]
        properties.preload()
        # What is imported only when first needed would fail in a worker that has run out of file descriptors.
        for module in pkgutil.walk_packages(valveflow.__path__, "valveflow."):
            importlib.import_module(module.name)
        _freeze_memory()
        return Adapter(app, self.cfg.timeout or LONGEST_STALL)

    def _certificate(self, _: Any, load: Callable[[], ssl.SSLContext]) -> ssl.SSLContext:
        """Loads the certificate, or else keeps the last good one: a worker without one would serve plain HTTP."""
        try:
            self._tls = load()
        except OSError as error:
            if self._tls is None:
                raise SettingsError(f"The --certfile or --keyfile in GUNICORN_CMD_ARGS is faulty: {error}") from None
            logging.getLogger("gunicorn.error").error("The certificate stays as it was. %s", error)
        return self._tls

    def _when_ready(self, arbiter: Arbiter) -> None:
        master = os.getpid()

        def drain(number: int, frame: Any) -> None:
            if os.getpid() != master:  # a new worker, before it has handlers of its own
                sys.exit()
            self.views.draining[0] = 1
            arbiter.signal(number, frame)

        signal.signal(signal.SIGTERM, drain)
        for listener in arbiter.LISTENERS:  # connections inherit these
            for name, value in _TCP_OPTIONS.items():
                with suppress(AttributeError, OSError):  # not every system has them
                    listener.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)
        address = str(arbiter.LISTENERS[0]).replace("http:", "https:" if self.cfg.is_ssl else "http:")
        print(f"valveflow is ready at {address}{self.cfg.root_path}", flush=True)

    def _pre_fork(self, arbiter: Arbiter, worker: Worker) -> None:
        with suppress(OSError):
            self._metrics.mkdir(0o700, parents=True, exist_ok=True)  # a cleaner may have taken it
            os.chown(self._metrics, self.cfg.uid, -1)  # for --user

    def _on_reload(self, arbiter: Arbiter) -> None:
        if self.cfg.is_ssl:
            ssl_context(self.cfg)
        try:
            self.views.use_catalogs(self.settings.catalogs())
        except (SettingsError, OSError) as error:
            arbiter.log.error("The catalogues stay as they were. %s", error)
        _freeze_memory()


def _freeze_memory() -> None:
    """Exempts all that is loaded from garbage collection, so that the workers go on sharing its pages."""
    gc.collect()
    gc.freeze()


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise SettingsError(f"Cannot listen on {host}:{port}: {cause}. Choose another --host or --port.") from None


def serve(settings: Settings, host: str, port: int, workers: int | None) -> None:
    """Runs the service until it is stopped."""
    with suppress(OSError, ValueError):  # each connection takes a file descriptor, and many systems start with 1,024
        resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    # A single calculation waits for the interpreter after each system call while a batch runs; keep those waits short.
    sys.setswitchinterval(0.001)
    gc.set_threshold(20_000)
    try:
        metrics = tempfile.mkdtemp("", "valveflow-metrics-", os.environ.get("PROMETHEUS_MULTIPROC_DIR") or _IN_MEMORY)
    except OSError:
        raise SettingsError("The metrics need a writable folder. Name one in PROMETHEUS_MULTIPROC_DIR.") from None
    os.environ["PROMETHEUS_MULTIPROC_DIR"], master = metrics, os.getpid()
    try:
        _Service(settings, host, port, workers, Path(metrics)).run()
    finally:
        if os.getpid() == master:  # the workers end here too
            shutil.rmtree(metrics, ignore_errors=True)
