"""Reads and writes CSV files."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from valveflow.tables.files.grid import CUT, LONGEST_CELL, WIDEST, Cell, Row, Sheet, text_of, too_large, unreadable
from valveflow.units.spelling import is_unit

SEPARATORS = ",;\t|"
MOST_ROWS = 1_100_000  # empty ones too; a spreadsheet has 1,048,576
LONGEST_LINE = 200_000
_LABEL_AND_VALUE = re.compile(r"^[^,:\n]{1,40}: \S", re.M)
_SEPARATES = re.compile(r"[\t|]|;\S|,[^\s\d]|[^\d\s],\d")
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@])")
_SIGNED_QUANTITY = re.compile(r"[-+](?:\d[\d.,]*(?:[eE][-+]?\d+)? ?([^=+\-@|!]{0,20}))?")


def sheets(text: str) -> list[Sheet]:
    """A CSV file as one sheet for each separator that it may have. The header will show which is meant."""
    separators = SEPARATORS
    if hint := re.match(r'"?sep=([,;\t|])"?[,;\t|]*(?:\r\n|\r|\n)', text, re.I):
        text, separators = text[hint.end() :], hint[1]
    elif len(_LABEL_AND_VALUE.findall(text[:5000])) > 3 and not _SEPARATES.search(text):
        separators = "\t"  # its commas are those of prose and of decimals
    # Semicolons are what spreadsheets write where the comma is the decimal mark.
    return [
        Sheet("", partial(_rows, text, separator), separator, "unclear" if separator == ";" else None)
        for separator in [separator for separator in separators if separator in text] or separators[:1]
    ]


def _lines(text: str) -> Iterator[str]:
    for count, line in enumerate(re.finditer(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+", text)):
        if count > MOST_ROWS or line.end() - line.start() > LONGEST_LINE:
            raise too_large(f"it has over {MOST_ROWS:,} rows, or one of over {LONGEST_LINE:,} characters")
        yield line[0]


def _rows(text: str, separator: str) -> Iterator[Row]:
    number = above = 0
    try:
        for number, cells in enumerate(
            csv.reader(_lines(text), delimiter=separator, strict=True, skipinitialspace=True), 1
        ):
            whole, written = "".join(cells), len(cells)
            if not whole.strip():
                continue
            while not cells[-1].strip():
                cells.pop()
            if len(whole) > LONGEST_CELL and max(map(len, cells)) > LONGEST_CELL:
                raise too_large(f"a cell of row {number} has over {LONGEST_CELL:,} characters")
            if ("\n" in whole or "\r" in whole) and any(
                _holds_a_row(cell, column, separator, written, above or written) for column, cell in enumerate(cells)
            ):
                raise csv.Error
            above = written
            if len(cells) > WIDEST:
                cells[WIDEST:] = [CUT]
            if "'" in whole:
                cells = [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell, 1) else cell for cell in cells]
            yield Row(number, list(cells), written)
    except csv.Error:
        raise unreadable(
            f'a quotation mark near row {number + 1} opens a cell and does not close it; inside a quoted cell write ""'
        ) from None


def _holds_a_row(cell: str, column: int, separator: str, width: int, width_above: int) -> bool:
    """True of a cell that swallowed whole rows, between a stray quotation mark and a later inch mark.

    A note may have as many separators, but its lines do not fit the table, and are not runs of values.
    """
    lines = cell.splitlines()
    if len(lines) < 2 or cell.count(separator) < max(min(width, width_above) - 1, 4):
        return False
    counts = [line.count(separator) for line in lines]
    fits = counts[-1] == column or width - 1 in counts[1:-1]
    values = re.compile(re.escape(separator) + r"[-+.]?\d")
    return fits or width != width_above or any(len(values.findall(line)) >= 2 for line in lines)


def write(rows: Iterable[Sequence[Cell]], separator: str, mark: str) -> bytes:
    """The rows as a CSV file, in which no cell can run as a formula.

    It has a byte order mark, without which Excel does not take the file for UTF-8.
    """
    buffer = io.BytesIO()
    with io.TextIOWrapper(buffer, encoding="utf-8-sig", newline="") as text:
        writer = csv.writer(text, delimiter=separator)
        writer.writerows([_inert(text_of(cell, mark)) for cell in row] for row in rows)
        text.flush()
        return buffer.getvalue()


def _inert(text: str) -> str:
    if not _FORMULA.match(text):
        return text
    quantity = _SIGNED_QUANTITY.fullmatch(text)
    return text if quantity and (not quantity[1] or is_unit(quantity[1])) else f"'{text}"
