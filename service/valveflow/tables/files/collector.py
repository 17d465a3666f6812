"""What the readers of workbooks share: a sheet's rows as they are found, its merged cells, and the limits on both."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from math import isfinite

from valveflow.tables.files.grid import (
    LONGEST_CELL,
    MOST_CELLS,
    WIDEST,
    Broken,
    Cell,
    Formatted,
    Remarks,
    Row,
    Sheet,
    Spans,
    Struck,
    put,
    text_of,
    too_large,
)

MOST_SHEETS = 1000
MOST_STRINGS = 1_500_000
MOST_ROWS = 200_000  # that are not empty
MOST_HELD = 2_000_000  # cells, with the empty ones between them
MOST_MERGES = 300_000
LONGEST_REMARK = 1000
NEVER_CALCULATED = Broken("a formula that was never calculated")
DATE, TIME = "yyyy-mm-dd", "hh:mm:ss"
_DAYS_TO_1904 = 1462


class Allowance:
    """A limit on some work, which refuses the file as too large once it is used up."""

    def __init__(self, most: int, cause: str) -> None:
        self._left, self._cause = most, cause

    def spend(self, amount: int) -> None:
        """Counts work against the limit, and refuses the file if that is passed."""
        self._left -= amount
        if self._left < 0:
            raise too_large(self._cause)


class Collector:
    """Keeps the rows and the merged cells of one reading of a sheet, within the limits on both."""

    def __init__(self, work: Allowance) -> None:
        self.spans: Spans = {}
        self.remarks: Remarks = {}
        self.work = work
        self._rows: dict[int, Row] = {}
        self._merges: list[tuple[int, int, int, int]] = []
        self._held = Allowance(MOST_HELD, f"a sheet has over {MOST_HELD:,} cells")
        self._merged = Allowance(MOST_CELLS, "a sheet merges millions of cells")

    def row(self, number: int, cells: list[Cell]) -> Row:
        """Keeps a row, counts it against the limits, and gives it back."""
        if len(self._rows) >= MOST_ROWS:
            raise too_large(f"a sheet has over {MOST_ROWS:,} rows")
        self._held.spend(len(cells))
        self.work.spend(len(cells) + 20)  # a row costs about as much time as 20 cells
        count = list(map(type, cells)).count(Struck)
        is_struck = bool(count) and 2 * count > len(cells) - cells.count("")
        row = self._rows[number] = Row(number, cells, struck=is_struck)
        return row

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Notes a merged cell, by row numbers and column indexes, with both ends included."""
        if len(self._merges) >= MOST_MERGES:
            raise too_large(f"a sheet has over {MOST_MERGES:,} merged cells")
        if left < WIDEST:
            self._merges.append((top, left, bottom, min(right, WIDEST - 1)))

    def remark(self, number: int, column: int, text: str) -> None:
        """Notes a cell's comment or footnote mark. A later one replaces an earlier."""
        if text and not text.isspace():
            self.work.spend(20)
            self.remarks[number, column] = " ".join(text[:LONGEST_REMARK].split())

    def finish(self) -> None:
        """Gives each merged cell's value to every row that it covers and that is not empty, and notes its span."""
        numbers = sorted(self._rows)
        for top, left, bottom, right in self._merges:
            first = self._rows[top].cells if top in self._rows else []
            value = first[left] if left < len(first) else ""
            for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                cells = self._rows[number].cells
                cost = max(1, min(right + 1, len(cells)) - left, left - len(cells) if value != "" else 0)
                self._merged.spend(cost)
                self.work.spend(cost + 20)
                if right > left:
                    self.spans[number, left] = right
                if value != "":
                    _cover(cells, left, right, value)
            if len(self.spans) > MOST_MERGES:
                raise too_large(f"a sheet has over {MOST_MERGES:,} merged cells")


def _cover(cells: list[Cell], left: int, right: int, value: Cell) -> None:
    """Puts a merged cell's value into a row, and clears other values that it hides."""
    put(cells, left, value)
    cells[left + 1 : right + 1] = [cell if cell == value else "" for cell in cells[left + 1 : right + 1]]
    while cells[-1] == "":
        cells.pop()


Reader = Callable[[Collector], Iterator[Row]]


def sheets_from(listed: list[tuple[str, bool, Reader]], mark: str | None = None) -> list[Sheet]:
    """A workbook's sheets, from each one's name, whether it is hidden, and the function that reads it."""
    check_sheet_count(len(listed))
    work = Allowance(20 * MOST_HELD, "the workbook's sheets hold millions of cells")

    def sheet(name: str, hidden: bool, read: Reader) -> Sheet:
        spans: Spans = {}
        remarks: Remarks = {}

        def rows() -> Iterator[Row]:
            # Merged cells may be listed last, so they are filled in only once all rows have been taken.
            collector = Collector(work)
            yield from read(collector)
            collector.finish()
            spans.update(collector.spans)
            remarks.update(collector.remarks)

        return Sheet(name, rows, None, mark, lambda: spans, hidden, lambda: remarks)

    return [sheet(*entry) for entry in listed]


def check_sheet_count(count: int) -> None:
    """Refuses a workbook with too many sheets."""
    if count > MOST_SHEETS:
        raise too_large(f"the workbook has over {MOST_SHEETS:,} sheets")


def check_length(length: int) -> None:
    """Refuses a cell with more characters than Excel allows."""
    if length > LONGEST_CELL:
        raise too_large(f"a cell has over {LONGEST_CELL:,} characters")


def struck(cell: Cell) -> Cell:
    """A cell whose font is struck through."""
    text = text_of(cell).strip()
    return Struck(text) if text else ""


def date_cell(text: str) -> Formatted | None:
    """An ISO 8601 date in days since the end of 1899, as other dates are kept; None if it is no date."""
    try:
        moment = datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return None
    return Formatted((moment - datetime(1899, 12, 30)) / timedelta(days=1), DATE)


def number_cell(number: float, code: str | None, from_1904: bool = False) -> Cell:
    """The cell for a workbook's number, with its format if it has one.

    A date that counts from 1904 is made to count from 1900, and a number that is not finite is Broken.
    """
    if not isfinite(number):
        return Broken(str(number))
    if not code or code.casefold() in ("general", "@"):
        return number
    cell = Formatted(number, code)
    return Formatted(number + _DAYS_TO_1904, code) if from_1904 and cell.is_date else cell
