"""The XML parts of a workbook, streamed under a cap on what they unpack to."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from xml.parsers import expat

from valveflow.tables.files.grid import too_large, unreadable

MOST_UNPACKED = 100 << 20
MOST_TAGS = 8_000_000
MOST_PARTS = 10_000
DEEPEST = 40
_READINGS = 3  # a sheet's first rows are read before the whole of it
_CHUNK = 1 << 16
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    RuntimeError,
    LookupError,
    ValueError,
    OverflowError,
)
_DAMAGED = "the workbook is damaged or protected by a password; save it again without one"

Attributes = dict[str, str]
Start = Callable[[str, Attributes], None]
Handler = Callable[[str], None]


class Package:
    """The zip archive of an xlsx or ods workbook, whose parts are read under limits on their size."""

    def __init__(self, data: bytes) -> None:
        if data.count(b"PK\x01\x02") > MOST_PARTS:
            raise too_large(f"the workbook has over {MOST_PARTS:,} parts")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise unreadable("the workbook is damaged or cut short; save it again") from None
        self.parts = {info.filename.replace("\\", "/").lstrip("/").casefold(): info for info in self._zip.infolist()}
        self.most_unpacked = MOST_UNPACKED
        self._furthest: dict[str, int] = {}
        self._bytes = self._tags = self._all_bytes = self._all_tags = 0

    def chunks(self, part: str) -> Iterator[bytes]:
        """A part's unpacked bytes, in chunks. Small ones come first, since often only the first rows are wanted."""
        info = self.parts.get(part := part.casefold())
        if info is None or info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise unreadable("it is not a workbook, or a part of it is missing; save it as xlsx or CSV")
        position = 0
        try:
            with self._zip.open(info) as file:
                while chunk := file.read(_next_size(position)):
                    position += len(chunk)
                    self._count(chunk, part, position)
                    yield chunk
        except _DAMAGE:
            raise unreadable(_DAMAGED) from None

    def stream(
        self, part: str, start: Start, end: Handler | None = None, text: Handler | None = None
    ) -> Iterator[None]:
        """Parses a part's XML, calling the handlers, and yields after each chunk."""
        return feed(new_parser(start, end, text), self.chunks(part))

    def elements(self, part: str) -> list[tuple[str, Attributes]]:
        """The elements of a small part with their attributes, in order and without prefixes; none if it is absent."""
        found: list[tuple[str, Attributes]] = []

        def start(name: str, attributes: Attributes) -> None:
            found.append((local(name), {local(key): value for key, value in attributes.items()}))

        if part.casefold() in self.parts:
            for _ in self.stream(part, start):
                if len(found) > 300_000:
                    raise too_large("the workbook has too many styles or names")
        return found

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/"),
            )
            for tag, link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def _count(self, chunk: bytes, part: str, position: int) -> None:
        """Counts a chunk against the limits. One that is read again counts only towards a looser one."""
        tags = chunk.count(b"<")
        self._all_bytes, self._all_tags = self._all_bytes + len(chunk), self._all_tags + tags
        if position > self._furthest.get(part, 0):
            self._furthest[part] = position
            self._bytes, self._tags = self._bytes + len(chunk), self._tags + tags
        if max(self._bytes, self._all_bytes / _READINGS) > self.most_unpacked:
            raise too_large(f"the workbook unpacks to over {self.most_unpacked >> 20} MiB")
        if max(self._tags, self._all_tags / _READINGS) > MOST_TAGS:
            raise too_large("the workbook holds millions of cells, if only empty ones with a format")


def _next_size(position: int) -> int:
    return min(_CHUNK, max(position, _CHUNK // 16))


def slices(xml: memoryview) -> Iterator[bytes]:
    """XML that is already unpacked, in chunks that start small and grow."""
    position = 0
    while chunk := bytes(xml[position : position + _next_size(position)]):
        position += len(chunk)
        yield chunk


def new_parser(start: Start, end: Handler | None = None, text: Handler | None = None) -> expat.XMLParserType:
    """An XML parser that calls these handlers and refuses a document type. Names keep their namespace prefix."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    return parser


def feed(parser: expat.XMLParserType, chunks: Iterable[bytes]) -> Iterator[None]:
    """Gives the chunks to the parser, and yields after each. Refuses XML that is damaged."""
    position = 0
    try:
        for chunk in chunks:
            position += len(chunk)
            if position - parser.CurrentByteIndex > 32 * _CHUNK:  # expat scans an unfinished tag again with each chunk
                raise too_large("the workbook holds an XML tag of megabytes")
            parser.Parse(chunk, False)
            yield
        parser.Parse(b"", True)
    except _DAMAGE:
        raise unreadable(_DAMAGED) from None
    yield


def check_depth(depth: int) -> None:
    """Refuses XML that is nested deeper than a workbook's ever is."""
    if depth > DEEPEST:
        raise unreadable("the workbook is damaged; save it again")


def local(name: str) -> str:
    """An XML name without its namespace prefix."""
    return name.rpartition(":")[2]


def _refuse_doctype(*_: object) -> None:
    raise unreadable("the workbook declares XML entities, which no spreadsheet program writes; save it again")
