"""Holds a batch's JSON answer until it is sent. Its summary comes first but is known last, so the items must wait."""

import zlib
from collections.abc import Iterable, Iterator
from typing import Any

import orjson

from valveflow.kinds.shared.kit import Answer

_CHUNK = 1 << 17
_MOST_UNCOMPRESSED = 16 << 20


class Spool:
    """The items as JSON, in memory. Past the first megabytes they are compressed, to about a tenth of their size."""

    def __init__(self, answers: Iterable[Answer]) -> None:
        self._start = b""
        self._plain: list[bytes] = []
        self._compressed: list[bytes] = []
        self.length = self.held = 0  # bytes as they are sent, and as they are kept
        chunk, between = bytearray(), b""
        for item in map(orjson.dumps, answers):
            chunk += between
            chunk += item
            between = b","
            if len(chunk) > _CHUNK:
                self._add(chunk)
                chunk.clear()
        self._add(chunk + b"]}")

    def _add(self, chunk: bytearray) -> None:
        for start in range(0, len(chunk), 2 * _CHUNK):  # one selection can take many megabytes
            piece, is_plain = bytes(chunk[start : start + 2 * _CHUNK]), self.length < _MOST_UNCOMPRESSED
            kept = piece if is_plain else zlib.compress(piece, 1)
            (self._plain if is_plain else self._compressed).append(kept)
            self.length += len(piece)
            self.held += len(kept)

    def begin_with(self, head: dict[str, Any]) -> None:
        """Puts the answer's other fields before the items."""
        self._start = orjson.dumps(head)[:-1] + b',"items":['
        self.length += len(self._start)

    def __iter__(self) -> Iterator[bytes]:
        yield self._start
        yield from self._plain
        yield from map(zlib.decompress, self._compressed)
