"""An xlsx workbook's sheets as rows.

Not python-calamine: it gives an error cell as an empty one, drops the formats that make 0.35 "35 %" and 7 "007",
and allocates the whole rectangle that a sheet claims.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from valveflow.tables.files.collector import (
    MOST_ROWS,
    MOST_STRINGS,
    NEVER_CALCULATED,
    Collector,
    check_length,
    date_cell,
    number_cell,
    sheets_from,
    struck,
)
from valveflow.tables.files.grid import WIDEST, Broken, Cell, Formatted, Row, Sheet, put, too_large, unreadable
from valveflow.tables.files.number_format import BUILT_IN, LONGEST_FORMAT
from valveflow.tables.files.package import Attributes, Package, check_depth, local
from valveflow.tables.files.runs import read_runs

MARK_NAME = "valveflow_decimal_mark_"  # a defined name that carries a CSV file's decimal mark through a workbook
_YES, _NO = ("1", "true"), ("0", "false")


class _Style(NamedTuple):
    format: str
    struck: bool


class _Run(NamedTuple):
    start: int
    struck: bool | None = None  # None if it has no font of its own, and so has its cell's
    raised: bool = False


class _Rich(NamedTuple):
    """What a text with formatted runs says, which depends on the font of the cell that shows it."""

    in_plain_cell: Cell
    in_struck_cell: Cell
    marks: str  # of footnotes


_String = str | _Rich
_PLAIN = _Style("", False)


def sheets(package: Package) -> list[Sheet]:
    """The worksheets of an xlsx workbook, in order. Their cells are read only when they are asked for."""
    path = next((path for kind, path in package.related("").values() if kind == "officeDocument"), "")
    elements, related = package.elements(path) if path.endswith(".xml") else [], package.related(path)
    listed = [sheet for tag, sheet in elements if tag == "sheet"]
    if not listed:
        raise unreadable("it is not an xlsx, xls or ods workbook; save it as xlsx or CSV")
    parts = dict(related.values())
    strings = _Strings(package, parts["sharedStrings"]).all if "sharedStrings" in parts else []
    styles = _styles(package.elements(parts.get("styles", "")))
    from_1904 = any(tag == "workbookPr" and found.get("date1904") in _YES for tag, found in elements)
    calculated = any(tag == "calcPr" and _was_calculated(found) for tag, found in elements)
    names = [found.get("name", "") for tag, found in elements if tag == "definedName"]
    mark = next((mark for mark in ("point", "comma", "unclear") if MARK_NAME + mark in names), None)

    def rows(part: str, collector: Collector) -> Iterator[Row]:
        return _Worksheet(collector, strings, styles, from_1904, calculated).rows(package, part)

    return sheets_from(
        [
            (sheet.get("name", ""), sheet.get("state", "visible") != "visible", partial(rows, related[sheet["id"]][1]))
            for sheet in listed
            if related.get(sheet.get("id", ""), ("",))[0] == "worksheet"
        ],
        mark,
    )


def _was_calculated(settings: Attributes) -> bool:
    """True unless the workbook asks to be recalculated, as those of libraries that store 0 for a formula do.

    Any other value in such a file was given by its author, and is taken.
    """
    return not (
        settings.get("fullCalcOnLoad") in _YES
        or settings.get("calcOnSave") in _NO
        or settings.get("calcCompleted") in _NO
    )


def _styles(elements: list[tuple[str, Attributes]]) -> dict[str, _Style]:
    """Each cell style, by its number."""
    codes = {str(number): code for number, code in BUILT_IN.items()}
    styles: list[_Style] = []
    fonts, struck_fonts, section = -1, set(), ""
    for tag, found in elements:
        if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[found.get("numFmtId", "")] = found.get("formatCode", "")[:LONGEST_FORMAT]
        elif (section, tag) == ("fonts", "font"):
            fonts += 1
        elif (section, tag) == ("fonts", "strike") and found.get("val") not in _NO:
            struck_fonts.add(str(fonts))
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(_Style(codes.get(found.get("numFmtId", ""), ""), found.get("fontId") in struck_fonts))
    return {str(index): style for index, style in enumerate(styles)}


class _Text:
    """Collects a cell's text, without the phonetic guides of East Asian workbooks."""

    def __init__(self) -> None:
        self.text = ""
        self.listening = self.phonetic = False
        self.plain: str | None = None  # what came before the first formatted run
        self.runs: list[_Run] = []
        self.depth = 0

    def open(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        check_depth(self.depth)
        self.phonetic |= name == "rPh"
        self.listening = name in ("t", "v") and not self.phonetic
        if name == "r":
            if self.plain is None:
                self.plain, self.text = self.text, ""
            self.runs.append(_Run(len(self.text)))
            check_length(len(self.runs))
        elif self.runs and name in ("rPr", "strike"):
            self.runs[-1] = self.runs[-1]._replace(struck=name == "strike" and attributes.get("val") not in _NO)
        elif self.runs and name == "vertAlign":
            self.runs[-1] = self.runs[-1]._replace(raised=attributes.get("val") == "superscript")

    def close(self, name: str) -> None:
        self.depth -= 1
        self.listening = False
        self.phonetic &= name != "rPh"

    def characters(self, text: str) -> None:
        if self.listening:
            self.text += text
            check_length(len(self.text) // 7)  # an escaped character takes seven

    def take(self) -> _String:
        text, plain, runs = self.text, self.plain, self.runs
        self.text, self.plain = "", None
        if not runs:
            return _unescaped(text)
        self.runs = []
        ends = [run.start for run in runs[1:]] + [len(text)]
        found = [
            (_unescaped(text[run.start : end]), run.struck, run.raised) for run, end in zip(runs, ends, strict=True)
        ]
        # Some writers give a text twice: plain, and in formatted runs.
        found[:0] = [(_unescaped(plain), None, False)] if plain and plain != text else []
        check_length(sum(len(text) for text, _, _ in found))
        (plain_cell, marks), (struck_cell, _) = (
            read_runs((text, cell if own is None else own, up) for text, own, up in found) for cell in (False, True)
        )
        return _Rich(plain_cell, struck_cell, marks)


def _unescaped(text: str) -> str:
    if "_x" in text:
        text = re.sub(r"_x(00[01][\dA-F]|005F|FFF[EF])_", lambda match: chr(int(match[1], 16)), text, flags=re.I)
    check_length(len(text))
    return text


class _Strings(_Text):
    def __init__(self, package: Package, part: str) -> None:
        super().__init__()
        self.all: list[_String] = []
        for _ in package.stream(part, self.start, self.end, self.characters):
            if len(self.all) > MOST_STRINGS:
                raise too_large(f"the workbook has over {MOST_STRINGS:,} texts")

    def start(self, name: str, attributes: Attributes) -> None:
        self.open(local(name), attributes)

    def end(self, name: str) -> None:
        self.close(name := local(name))
        if name == "si":
            self.all.append(self.take())


class _Worksheet(_Text):
    def __init__(
        self, collector: Collector, strings: list[_String], styles: dict[str, _Style], from_1904: bool, calculated: bool
    ) -> None:
        super().__init__()
        self.collector, self.strings, self.styles = collector, strings, styles
        self.from_1904, self.calculated = from_1904, calculated
        self.ready: list[Row] = []
        self.number = 0
        self.cells: list[Cell] = []
        self.column = -1
        self.cell: Attributes = {}
        self.formula: Attributes | None = None
        self.stored: str | None = None
        self.inline: _String = ""
        self.arrays: dict[int, int] = {}  # by column, the last row of an array formula that was never calculated

    def rows(self, package: Package, part: str) -> Iterator[Row]:
        for _ in package.stream(part, self.start, self.end, self.characters):
            yield from self.ready
            self.ready.clear()
        # A threaded comment is also stored as a plain one, inside a notice for older programs.
        related = dict(package.related(part).values())
        for kind in ("comments", "threadedComment"):
            if related.get(kind, "").casefold() in package.parts:
                for place, texts in _comments(package, related[kind]).items():
                    self.collector.remark(*place, "".join(texts))

    def start(self, name: str, attributes: Attributes) -> None:
        self.open(name := local(name) if ":" in name else name, attributes)  # a call costs more than the test
        if name == "c":
            self.cell, self.formula, self.stored, self.inline, self.text = attributes, None, None, "", ""
            self.column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self.column + 1
        elif name == "row":
            self.number, self.cells, self.column = int(attributes.get("r", self.number + 1)), [], -1
        elif name == "f":
            self.formula = attributes
        elif name == "mergeCell":
            self.collector.merge(*_area(attributes["ref"]))

    def end(self, name: str) -> None:
        self.close(name := local(name) if ":" in name else name)
        if name == "v":
            self.stored = str(self.take())
        elif name == "is":
            self.inline = self.take()
        elif name == "c":
            if not self.inline and (self.text or self.plain is not None):
                self.inline = self.take()
            value = self._value() if self.formula is None else self._result(self.formula)
            if not isinstance(value, str) or value.strip():
                put(self.cells, self.column, value)
        elif name == "row" and self.cells:
            if self.arrays:
                self._mark_arrays()
            self.ready.append(self.collector.row(self.number, self.cells))
            self.cells = []

    def _value(self) -> Cell:
        style = self.styles.get(self.cell.get("s", "0"), _PLAIN)
        value = self._content(style.format)
        if isinstance(value, _Rich):
            self.collector.remark(self.number, self.column, value.marks)
            return value.in_struck_cell if style.struck else value.in_plain_cell
        return struck(value) if style.struck else value

    def _content(self, code: str) -> Cell | _Rich:
        """The cell's stored value or its text, whichever its type says."""
        kind, text = self.cell.get("t", "n"), self.stored or ""
        if kind == "inlineStr" or not text.strip():
            return self.inline or text
        if kind == "s":
            return self.strings[index if (index := int(text)) >= 0 else len(self.strings)]  # a damaged file is refused
        if kind == "str":
            return text
        if kind in ("e", "d"):
            return date_cell(text) or Broken(text)
        if kind == "b":
            return text.strip() in _YES
        return number_cell(float(text), code, self.from_1904)

    def _result(self, formula: Attributes) -> Cell:
        value = self._value()
        if value == "":
            trusted = self.calculated and self.stored is not None and self.cell.get("t") == "str"
        else:
            trusted = self.calculated or not _is_placeholder(value)
        if not self.calculated and formula.get("t") in ("array", "dataTable") and "ref" in formula:
            _, left, bottom, right = _area(formula["ref"])
            self.collector.work.spend(WIDEST)
            self.arrays |= dict.fromkeys(range(left, min(right + 1, WIDEST)), bottom)
        return value if trusted else NEVER_CALCULATED

    def _mark_arrays(self) -> None:
        """Marks this row's cells of array formulas that were never calculated. Only an array's first cell shows it."""
        self.arrays = {column: bottom for column, bottom in self.arrays.items() if bottom >= self.number}
        for column in self.arrays:
            if column >= len(self.cells) or _is_placeholder(self.cells[column]):
                put(self.cells, column, NEVER_CALCULATED)


def _comments(package: Package, part: str) -> dict[tuple[int, int], list[str]]:
    """The pieces of each cell's comment, with its replies."""
    found: dict[tuple[int, int], list[str]] = {}
    pieces: list[str] = []

    def start(name: str, attributes: Attributes) -> None:
        nonlocal pieces
        if local(name) in ("comment", "threadedComment"):
            pieces = found.setdefault(_position(attributes["ref"]), [])
            pieces.append(" ")

    for _ in package.stream(part, start, text=lambda text: pieces.append(text) if len(pieces) < 100 else None):
        if len(found) > MOST_ROWS:
            raise too_large(f"a sheet has over {MOST_ROWS:,} comments")
    return found


def _is_placeholder(cell: Cell) -> bool:
    return not isinstance(cell, bool) and (cell.value if isinstance(cell, Formatted) else cell) in (0, "0", "")


def _area(reference: str) -> tuple[int, int, int, int]:
    first, _, last = reference.replace("$", "").partition(":")
    return *_position(first), *_position(last or first)


def _position(reference: str) -> tuple[int, int]:
    """A cell's row number and column index: "B7" gives (7, 1)."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :] or 0), _column(letters)


def _column(letters: str) -> int:
    column = 0
    for letter in letters[:4]:
        column = 26 * column + ord(letter) % 32
    if not column:
        raise ValueError(letters)
    return column - 1
