"""Turns a grid and a region of a plan into records. Nothing is guessed here, and no cell is converted."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from operator import eq
from typing import Any

from msgspec import Struct

from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.tables.cells import is_empty, is_figure
from valveflow.tables.files.grid import Cell, Row, column_letters, put, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.units import is_reference
from valveflow.tables.plan import IGNORE, Column, Region, address, place_of

UNPLANNED = "unplanned"
"""The `may_hold` of a figure that the plan has no place for, in a row whose label names no field."""
_DITTO = frozenset(
    ('"', "''", "”", "〃", '-"-', "-do-", "ditto", "Ditto", "idem", "Idem", "dito", "Dito", "dto.", "Dto.")
)
_TOTAL = re.compile(r"(grand |sub-?)?(total[se]?|totaux|totaal|sum|summe|gesamt|suma|somma|soma):?", re.I)
_NEXT_PAIR = re.compile(r"[,;\s]+\w{1,12} ?=.*", re.S)  # as in "FL=0.9, xT=0.72"


class Value(Struct, gc=False):
    """A cell that is not empty, with its place."""

    column: Column
    cell: Cell
    row: int
    index: int  # of its column on the sheet
    field: str  # "" if its column has none, or is ignored
    unit: str  # from a cell beside it, or else its column's

    def place(self, sheet: str) -> dict[str, Any]:
        """Its row, column, cell and sheet, as the fields of an error."""
        place = {"row": self.row, "column": self.column.header, "cell": address(self.row, self.index)}
        return place | {"sheet": sheet} if sheet else place


class Record(Struct, gc=False):
    """A row of a table, or a column of a form."""

    row: int  # of a form, its first
    values: list[Value]
    shared: list[Value]  # the cells that hold for every record of its table or form
    case: str = ""
    is_struck: bool = False
    has_slipped: bool = False  # it has more cells than the header of its text file


def records(grid: Grid, region: Region) -> Iterator[Record]:
    """The region's records, but for totals and repeated headers. Cells that the plan leaves out have no field."""
    return _of_rows(grid, region) if region.orientation == "rows" else _of_columns(grid, region)


def misfit(grid: Grid, region: Region, down: int = 0) -> ProblemError | None:
    """The refusal of a grid that lacks one of the region's headings, `down` rows below their addresses."""
    for at, expected in region.headings.items():
        number, indexes = place_of(at)
        if not _same_text(found := grid.cell(number + down, indexes[0]), expected):
            cell = f"{grid.name}!" * bool(grid.name) + address(number + down, indexes[0])
            return problem("invalid_value.plan_misfit", "plan", cell=cell, expected=expected, found=text_of(found))
    return None


def _same_text(cell: Cell, heading: str) -> bool:
    return cell == heading or text_of(cell).casefold().split() == heading.casefold().split()


def _has_value(column: Column, cell: Cell) -> bool:
    return not is_empty(cell) or (column.na_is_a_value and cell in ("NA", "N.A."))


def _field(column: Column) -> str:
    return "" if column.field == IGNORE else column.field


def _unit(column: Column, beside: str) -> str:
    """A unit that stands beside a value wins over its column's, but "(a)" and "(g)" only complete that."""
    if not beside or is_empty(beside):
        return column.unit
    return f"{column.unit} {beside}".strip() if is_reference(beside) else beside


def _of_rows(grid: Grid, region: Region) -> Iterator[Record]:
    rows = grid.between(region.first_row, region.last_row)
    numbers = sorted({place_of(at)[0] for at in region.headings})
    header_rows = [row for number in numbers for row in grid.between(number, number)]
    width, most_written = _widths(header_rows, rows) if grid.separator and header_rows else (0, 0)
    columns = _every_column(region, header_rows, width or max((len(row.cells) for row in rows), default=0))
    shared = _Cells(grid, region).shared(0)
    for row, values in _values_by_row(grid, rows, columns):
        if values and not _is_total(values) and not any(_repeats(row, header) for header in header_rows):
            has_slipped = bool(width) and (len(row.cells) > width or row.written > most_written)
            yield Record(row.number, values, shared, "", row.struck, has_slipped)


def _values_by_row(grid: Grid, rows: list[Row], columns: dict[int, Column]) -> Iterator[tuple[Row, list[Value]]]:
    """Each row with its filled cells. A ditto mark stands for the cell above it."""
    plan = [(index, column, _field(column), _unit_index(column)) for index, column in sorted(columns.items())]
    above: list[Cell] = []
    for row in rows:
        cells = _unmerged(row, grid, columns) if grid.spans else row.cells
        if not _DITTO.isdisjoint(cells):
            cells = [above[at] if cell in _DITTO and at < len(above) else cell for at, cell in enumerate(cells)]
        above, count, values = cells, len(cells), []
        for index, column, field, at in plan:
            if index < count and (cell := cells[index]) != "" and (type(cell) is float or _has_value(column, cell)):
                unit = _unit(column, text_of(cells[at]).strip()) if 0 <= at < count else column.unit
                values.append(Value(column, cell, row.number, index, field, unit))
        yield row, values


def _unit_index(column: Column) -> int:
    """The index of the table's column that holds this column's units, or -1."""
    return place_of(column.unit_at)[1][0] if column.unit_at.isalpha() and column.unit_at != "next" else -1


def _every_column(region: Region, header_rows: list[Row], width: int) -> dict[int, Column]:
    """A table's columns by their index, with those that the plan leaves out."""
    columns = {place_of(column.at)[1][0]: column for column in region.columns if column.at.isalpha()}
    known = {*columns, *map(_unit_index, columns.values())}
    for index in set(place_of(region.within)[1] or range(width)) - known:
        texts = (text_of(row.cells[index]) for row in header_rows if index < len(row.cells))
        columns[index] = Column(column_letters(index), " ".join(texts).strip())
    return columns


def _widths(header_rows: list[Row], rows: list[Row]) -> tuple[int, int]:
    """How many cells a text file's header has, and how many a line may have if the last are empty."""
    width = max(max(row.written, len(row.cells)) for row in header_rows)
    usual = Counter(row.written for row in rows).most_common(1)
    return width, max([width, *(written for written, count in usual if count > 1 or len(rows) == 1)])


def _unmerged(row: Row, grid: Grid, columns: dict[int, Column]) -> list[Cell]:
    """The row's cells, with a value that is merged across the cases of its field repeated under each."""
    cells = list(row.cells)
    for index, cell in enumerate(row.cells):
        merged = range(index + 1, grid.spans.get((row.number, index), 0) + 1) if index in columns else ()
        for right in merged:
            is_blank = right >= len(cells) or cells[right] == ""  # else the caller corrected it
            if is_blank and right in columns and columns[right].case and columns[right].field == columns[index].field:
                put(cells, right, cell)
    return cells


def _is_total(values: list[Value]) -> bool:
    first = values[0].cell
    if type(first) is not str or not _TOTAL.fullmatch(first.strip()):
        return False
    return not any(value.field and type(value.cell) is str and value.cell[:1].isalpha() for value in values[1:])


def _repeats(row: Row, header: Row) -> bool:
    """True of a header's row that comes again at a page break."""
    if sum(map(eq, row.cells, header.cells)) < 2:  # which is quick, and rules out nearly every row
        return False
    alike = [cell == text and not is_figure(cell) for cell, text in zip(row.cells, header.cells, strict=False) if cell]
    return row.cells == header.cells or 2 * sum(alike) > len(alike)


def _of_columns(grid: Grid, region: Region) -> Iterator[Record]:
    cells = _Cells(grid, region)
    lanes = [(place_of(lane.at)[1], place_of(lane.outlet_at)[1]) for lane in region.records] or [(range(0), range(0))]
    across = [(int(column.at), column) for column in region.columns if column.at.isdecimal()]
    shifts = copies(grid, region)
    for down, following in zip(shifts, [*shifts[1:], None], strict=True):
        last = region.last_row if following is None else region.first_row + following - 1
        rows = grid.between(region.first_row + down, last)
        shared = cells.shared(down)
        values: list[list[Value]] = [[] for _ in lanes]
        for number, column in across:
            value = None
            for own, lane in zip(values, lanes, strict=True):
                span = lane[column.is_outlet]
                if not (value and span and grid.spans.get((value.row, value.index), -1) >= span[0]):  # merged across
                    value = cells.take(column, number, span, down)
                own += [value] if value else ()
        shared += cells.left_over(rows, down, dict(across))
        for own, case in zip(values, [lane.case for lane in region.records] or [""], strict=True):
            yield Record(region.first_row + down, own, shared, case)


def copies(grid: Grid, region: Region) -> list[int]:
    """How far down from the region's addresses each copy of its form stands.

    A copy has the first heading and most of the others. It is refused unless it has all.
    """
    shifts = [0]
    headings = [(*_addresses(at)[0], text) for at, text in region.headings.items()]
    if not (region.repeats and headings):
        return shifts
    top, index, first = headings[0]
    height = max(place_of(at)[0] for at in (*region.headings, *(column.at for column in region.columns))) - top
    rows = {row.number: row.cells for row in grid.between(top, region.last_row)}

    def stands(number: int, index: int, text: str) -> bool:
        return index < len(rows.get(number, ())) and _same_text(rows[number][index], text)

    for down in (number - top for number in rows):
        if down > shifts[-1] + height and stands(top + down, index, first):
            count = sum(stands(number + down, at, text) for number, at, text in headings)
            if 2 * count > len(headings):
                if count < len(headings) and (refusal := misfit(grid, region, down)):
                    raise refusal
                shifts.append(down)
    return shifts


class _Cells:
    """Takes cells for a region's columns, each at most once, and none that is a heading or a unit."""

    def __init__(self, grid: Grid, region: Region) -> None:
        self._rows = {row.number: row.cells for row in grid.between(*_extent(region)) if not row.struck}
        places = ((column, *place_of(column.at)) for column in region.columns)
        self._fixed = [(column, number, span) for column, number, span in places if number and span]
        self._units = {column: _addresses(column.unit_at) for column in region.columns}
        self._claimed = set(_addresses(" ".join(region.headings))).union(*self._units.values())
        self._claimed.update((number, span[0]) for _, number, span in self._fixed if len(span) == 1)
        self._taken: set[tuple[int, int]] = set()

    def _at(self, number: int, index: int) -> Cell:
        cells = self._rows.get(number, ())
        return cells[index] if index < len(cells) else ""

    def shared(self, down: int) -> list[Value]:
        """Starts on the copy that stands `down` rows lower, and gives its cells that hold for all records."""
        self._taken.clear()
        found = (
            self.take(column, number, span, down, is_one_cell=len(span) == 1) for column, number, span in self._fixed
        )
        return [value for value in found if value]

    def take(self, column: Column, number: int, span: range, down: int, *, is_one_cell: bool = False) -> Value | None:
        """The first value in these cells of a row."""
        cells, row = self._rows.get(number + down, ()), number + down
        for index in range(span.start, min(span.stop, len(cells))):
            cell = cells[index]
            if cell == "" or (not is_one_cell and ((number, index) in self._claimed or (row, index) in self._taken)):
                continue
            if type(cell) is str:
                cell = _after_label(cell, column.header if is_one_cell else "")
            if not _has_value(column, cell):
                continue
            self._taken.add((row, index))
            units = [(unit_row + down, at) for unit_row, at in self._units[column]]
            if column.unit_at == "next":
                units = [(row, at) for at in range(index + 1, len(cells)) if cells[at] != ""][:1]
                self._taken.update(units)
            beside = " ".join(text_of(self._at(*place)).strip() for place in units).strip()
            return Value(column, cell, row, index, _field(column), _unit(column, beside))
        return None

    def left_over(self, rows: list[Row], down: int, across: dict[int, Column]) -> Iterator[Value]:
        """The figures for which the plan has no place."""
        for row in rows:
            for index, cell in enumerate(() if row.struck else row.cells):
                if cell == "" or (row.number - down, index) in self._claimed or (row.number, index) in self._taken:
                    continue
                beside = across.get(row.number - down)
                if is_figure(cell) and not (beside and beside.field == IGNORE):
                    at = address(row.number, index)
                    header = f"{beside.header if beside else 'The figure'} in {at}"
                    column = Column(at, header, may_hold=(beside and beside.field) or UNPLANNED)
                    yield Value(column, cell, row.number, index, "", "")


def _extent(region: Region) -> tuple[int, int]:
    """The first and the last row in which the region's single cells may stand."""
    numbers = [place_of(column.at)[0] or region.first_row for column in region.columns]
    first = min([region.first_row, *numbers])
    return (first, max([first, *numbers])) if region.orientation == "rows" else (first, region.last_row)


@lru_cache(maxsize=1024)
def _addresses(text: str) -> tuple[tuple[int, int], ...]:
    places = (place_of(at) for at in text.split() if at[-1].isdigit())
    return tuple((number, span[0]) for number, span in places)


def _after_label(text: str, label: str) -> str:
    """The value in a cell such as "Tag: FV-101", or ": FV-101" beside its label."""
    label = label.rstrip(" :")
    if label and label in text and (found := re.search(rf"(?:^|[,;\s]){re.escape(label)}\s*[:=]", text)):
        return _NEXT_PAIR.sub("", text[found.end() :]).strip()
    return text.strip().lstrip(":=").strip()
