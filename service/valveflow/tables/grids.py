"""A sheet read whole, within the limits on size and with the caller's corrections."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from heapq import merge
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.problems import problem
from valveflow.tables.files.grid import MOST_CELLS, MOST_COLUMNS, WIDEST, Cell, Row, Spans, put, too_large
from valveflow.tables.plan import place_of

MOST_TEXT = 40 << 20  # a workbook can repeat one long text in every cell
_NUMBER = attrgetter("number")


class Grid(NamedTuple):
    """A sheet's rows that are not empty."""

    name: str
    rows: list[Row]
    spans: Spans
    separator: str | None = None
    mark: str | None = None  # the decimal mark that the file itself suggests, or "unclear"
    remarks: Mapping[tuple[int, int], str] = {}  # by row and column: a cell's comment, or its raised footnote marks

    def between(self, first: int, last: int) -> list[Row]:
        """The rows with these numbers and those between them. A `last` of 0 is the sheet's end."""
        end = bisect_left(self.rows, last + 1, key=_NUMBER) if last else None
        return self.rows[bisect_left(self.rows, first, key=_NUMBER) : end]

    def cell(self, number: int, index: int) -> Cell:
        """One cell, by its row's number and its column's index."""
        return next((row.cells[index] for row in self.between(number, number) if index < len(row.cells)), "")


class Budget:
    """The limits on one file's size, over all its sheets. Each refuses as soon as it is passed."""

    def __init__(self) -> None:
        self._cells = self._text = 0

    def bounded(self, rows: Iterable[Row], most_rows: int, results: int = 0) -> Iterator[Row]:
        """A sheet's rows. The last `results` columns are an earlier answer's, and do not count."""
        widest, before = 0, self._cells
        for count, row in enumerate(rows, 1):
            if count > most_rows:
                raise problem("limit_exceeded.lines", status=413, most=f"{MOST_LINES:,}")
            widest = max(widest, len(row.cells))
            self._cells = before + count * (widest - results)
            self._text += sum(len(cell) for cell in row.cells if type(cell) is str)
            if widest > min(MOST_COLUMNS + results, WIDEST) or self._cells > MOST_CELLS or self._text > MOST_TEXT:
                raise too_large(
                    f"it has over {MOST_COLUMNS} columns, {MOST_CELLS:,} cells or {MOST_TEXT >> 20} MiB of text"
                )
            yield row


def corrected(rows: Iterator[Row], corrections: Mapping[str, Cell]) -> Iterator[Row]:
    """The rows with these cells, by their address, in place of their own. A merged cell is corrected by its first."""
    by_row: dict[int, dict[int, Cell]] = {}
    for at, cell in corrections.items():
        number, indexes = place_of(at)
        by_row.setdefault(number, {})[indexes[0]] = cell
    blank_rows, changed = (Row(number, []) for number in sorted(by_row)), []
    for row in _first_of_each(merge(rows, blank_rows, key=_NUMBER)) if by_row else rows:
        if row.number in by_row:
            _put_all(row.cells, by_row[row.number])
            changed.append(row)
        if row.cells:
            yield row
    for row in changed:  # a workbook fills in its merged cells after its last row, also over a correction
        _put_all(row.cells, by_row[row.number])


def _first_of_each(rows: Iterator[Row]) -> Iterator[Row]:
    return (next(alike) for _, alike in groupby(rows, _NUMBER))


def _put_all(cells: list[Cell], new: dict[int, Cell]) -> None:
    for index, cell in new.items():
        put(cells, index, cell)
    while cells and cells[-1] == "":
        cells.pop()
