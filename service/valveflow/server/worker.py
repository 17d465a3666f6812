"""gunicorn's threaded worker, without the trip to a thread for requests that take less time than the trip."""

import re
import select
import socket
from concurrent.futures import Future
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

_LONGEST = 2048
_QUICK = re.compile(rb"(?:POST|GET) /(?:v1/[a-z-]+/(?:cv|flow|pressure-drop)|healthz|readyz)[ ?]")
_LENGTH = re.compile(rb"\r\ncontent-length: (\d{1,4})(?:\r\n|$)")


def is_quick_and_whole(data: bytes) -> bool:
    """True only of one complete single calculation, so that answering it cannot wait for the client."""
    head, ended, body = data.partition(b"\r\n\r\n")
    if not (ended and _QUICK.match(head)):
        return False
    head = head.lower()
    if b"transfer-encoding" in head or b"\nexpect" in head or b"\nupgrade" in head:
        return False
    length = _LENGTH.search(head)
    return head.count(b"content-length") == bool(length) and len(body) == (int(length[1]) if length else 0)


class Worker(ThreadWorker):  # type: ignore[misc]
    def enqueue_req(self, conn: Any) -> None:
        if not self._can_answer_at_once(conn):
            super().enqueue_req(conn)
            return
        conn.data_ready = True
        outcome: Future[bool] = Future()
        outcome.set_result(self.handle(conn))
        self.finish_request(conn, outcome)

    @staticmethod
    def _can_answer_at_once(conn: Any) -> bool:
        if conn.parser and conn.parser.unreader.buf.tell():
            return False  # part of the request has been read already
        try:
            data = conn.sock.recv(_LONGEST, socket.MSG_PEEK | socket.MSG_DONTWAIT)
        except OSError:
            return False
        if not is_quick_and_whole(data):
            return False
        writable = select.poll()  # a client that reads no answers would block the write
        writable.register(conn.sock, select.POLLOUT)
        return bool(writable.poll(0))
