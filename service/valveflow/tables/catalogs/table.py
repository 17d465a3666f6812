"""One region of a maker's table, with what all who read it share: its records, its settings and the notes."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from valveflow.findings import RefusalError
from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables import apply
from valveflow.tables.apply import Record, Value
from valveflow.tables.catalogs import titles, words
from valveflow.tables.catalogs.cells import is_a_size, shown
from valveflow.tables.catalogs.notes import Notes, fault
from valveflow.tables.catalogs.words import FIGURES, VOCABULARY, mentions
from valveflow.tables.cells import decimal_mark, is_figure, mark_in_doubt
from valveflow.tables.files.grid import Row, Struck
from valveflow.tables.grids import Grid
from valveflow.tables.plan import IGNORE, Column, Region, address, place_of

_TOTAL = re.compile(
    r"(grand |sub-?)?(total[se]?|totaux|totaal|sum|summe|gesamt|suma|somma|soma|average|count)\b[^a-z]*(\w+)?", re.I
)

Error = dict[str, Any]
_CAPACITIES = ("cv", "kv", "coefficient", "torque", "thrust", "area")
_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}(?!\d)")


class Settings:
    """The caller's options for a file, which stand in where a table does not say. It keeps which were needed."""

    def __init__(self, options: dict[str, Any], *, is_stored: bool) -> None:
        self.options, self.is_stored, self.used = options, is_stored, set[str]()

    def get(self, name: str) -> str:
        """An option's value, or ""."""
        self.used.add(name)
        return str(self.options.get(name, ""))


class Table:
    """A region's records, without the rows that hold no product."""

    def __init__(self, grid: Grid, region: Region, options: Settings, notes: Notes, *, names_sheet: bool) -> None:
        self.region, self.options, self.notes = region, options, notes
        self.sheet = region.sheet if names_sheet else ""
        self.fields = {column.field for column in region.columns}
        self.cases = {column.case for column in region.columns}
        self.is_across = any(column.field in FIGURES and column.case for column in region.columns)
        self.is_format_1 = is_format_1(region) and not self.is_across
        self._check_headers()
        rows = grid.between(region.first_row, region.last_row) if region.orientation == "rows" else []
        self._headings = _headings_among(rows)
        self._sections = {number: text for number, text in self._headings.items() if not text[0].isdigit()}
        self._heading_rows, self._section_rows = list(self._headings), list(self._sections)
        records = list(apply.records(grid, region))
        self.records = list(self._products(records, grid))
        taken = {record.row for record in self.records}
        self.skipped_rows = [] if region.within else [row.number for row in rows if row.number not in taken]
        self._note_other_rows(rows, records)
        self.has_unit_prices = self._are_prices_for_one()
        self.describing = self._describing()
        self.shown_mark = region.settings.get("decimal_mark") or self._mark()
        self.mark = self.shown_mark or grid.mark or self._doubt_about_mark(grid)

    def _note_other_rows(self, rows: list[Row], records: list[Record]) -> None:
        """Quotes the headings, and the rows that were taken for totals or repeated headers."""
        known = {*map(shown, self.region.headings.values()), ""}
        passed_over = set(self.skipped_rows) - {record.row for record in records}
        for row in (row for row in rows if row.number in passed_over):
            if text := " ".join(text for cell in row.cells if (text := shown(cell)) not in known):
                self.notes.add("passed_over", self.row(row.number), text=text)
        for number, text in self._sections.items():
            self.notes.add("section", self.row(number), text=text)

    def _are_prices_for_one(self) -> bool:
        """True unless a title or a heading says that prices are in thousands or for a pack, which is noted."""
        basis = self.region.settings.get("price_basis") or next(
            filter(titles.scales_prices, self._headings.values()), ""
        )
        if basis and "price" in self.fields:
            self.notes.add("price_basis", text=basis)
        return not basis

    def _doubt_about_mark(self, grid: Grid) -> str | None:
        """The mark is "unclear" if a Cv or a torque reads two ways. A stored table has nobody to ask."""
        if self.options.is_stored or self.is_format_1:
            return None
        values = [value for record in self.records for value in record.values]
        # No price has three decimals, so "1.100" shows that a point may group thousands, whatever the separator.
        is_grouped = any(value.field == "price" and _GROUPED.search(shown(value.cell)) for value in values)
        figures = (value.cell for value in values if value.field in _CAPACITIES)
        return mark_in_doubt(figures, None if is_grouped else grid.separator)

    def setting(self, name: str) -> str:
        """What the table's titles say, or else the caller's option; "" if neither does."""
        return self.region.settings.get(name) or self.options.get(name)

    def section_at(self, row: int) -> str:
        """The heading for a row's id. It skips those that start with a digit, which would change stored ids."""
        return _last_above(row, self._section_rows, self._headings)

    def heading_at(self, row: int) -> str:
        """The heading under which a row stands, or ""."""
        return _last_above(row, self._heading_rows, self._headings)

    def position(self, value: Value) -> int:
        """Where a value stands in its record."""
        return value.index if self.region.orientation == "rows" else value.row

    def row(self, number: int) -> str:
        """A row as notes name it."""
        return f'{number} on "{self.sheet[:31]}"' if self.sheet else str(number)

    def at_cell(self, error: Error, value: Value, product: str) -> Error:
        """An error with its cell's place, and with the product's name and the cell's text before its sentence."""
        header = f' under "{value.column.header[:60]}"' if value.column.header else ""
        cell = f'"{shown(value.cell)[:60]}"{header} in {address(value.row, value.index)}'
        return error | value.place(self.sheet) | {"detail": f"{product}, {cell}: {error['detail']}"}

    def _check_headers(self) -> None:
        for column in self.region.columns:
            number, indexes = place_of(column.at)
            row = number or self.region.first_row - 1
            place = {"row": row, "column": column.header, "cell": address(row, indexes[0] if indexes else 0)}
            if column.field in FIGURES and titles.OTHER_UNIT.search(column.header):
                raise fault("wrong_kind_of_unit.catalog_coefficient", place, header=column.header)
            if column.field in FIGURES and not re.fullmatch(r"(\d{1,3}(\.\d+)?)?", column.case):
                raise fault("invalid_value.catalog_case", place, header=column.header, text=column.case)
            meant = None if column.field or words.meaning(column.header).field else VOCABULARY.respelt(column.header)
            if meant and meant.field in ("rangeability", "characteristic", "cracking_pressure", "travel", "fl", "fd"):
                raise fault("unknown_field.header", place, name=column.header, near=meant.field)

    def _products(self, records: list[Record], grid: Grid) -> Iterator[Record]:
        for record in records:
            values = list(filter(_is_used, record.values))
            struck = [value for value in values if isinstance(value.cell, Struck)]
            if not values or record.row in self._sections:
                continue
            if record.is_struck or any(value.field in ("id", "part_number", "size") for value in struck):
                self.notes.add("struck", self.row(record.row))
            elif _is_total(values):
                self.notes.add("total", self.row(record.row))
            elif record.has_slipped and grid.separator == "," and any(is_figure(value.cell) for value in values):
                raise fault("invalid_value.catalog_row", {"row": record.row})
            else:
                record.values = [
                    value for value in values if value not in struck or value.field in (*FIGURES, "travel")
                ]
                yield record

    def _describing(self) -> set[Column]:
        """The maker's own columns that name or describe a valve, and so may say its type or its characteristic."""
        texts: dict[Column, list[str]] = defaultdict(list)
        for value in (value for record in self.records[:200] for value in record.values if not value.field):
            texts[value.column].append(shown(value.cell))
        return {
            column
            for column, own in texts.items()
            if not (mentions(column.header, "of_a_part") or mentions(column.header, "irrelevant"))
            and (mentions(column.header, "naming") or 2 * sum(bool(titles.type_in(text)) for text in own) > len(own))
        }

    def _mark(self) -> str | None:
        """The mark that its figures show wins over the option, which in a batch may be meant for the list."""
        texts: dict[bool, set[str]] = {True: set(), False: set()}
        for value in (value for record in self.records for value in record.values if isinstance(value.cell, str)):
            is_numeric = value.field in (*FIGURES, "travel", "price", "rangeability", "cracking_pressure")
            texts[is_numeric or (bool(value.unit) and value.field != "size")].add(str(value.cell).lstrip("€£$ "))
        mark = decimal_mark(texts[True], texts[False])
        return mark if mark in ("point", "comma") else self.options.get("decimal_mark") or mark


def _last_above(row: int, numbers: list[int], texts: dict[int, str]) -> str:
    """The text of the last of these rows that stands above `row`, or ""."""
    above = bisect_left(numbers, row)
    return texts[numbers[above - 1]] if above else ""


def _headings_among(rows: list[Row]) -> dict[int, str]:
    """The text of each row that has just one, by the row's number."""
    filled = ((row, [text for cell in row.cells if (text := shown(cell))]) for row in rows if not row.struck)
    return {row.number: texts[0] for row, texts in filled if len(texts) == 1 and _is_a_heading(texts[0])}


def _is_a_heading(text: str) -> bool:
    """True of words, also of "3-way" and "2. Ball valves", but not of a size or a figure."""
    return not text[0].isdigit() or (re.search(r"[^\W\d]{2}|#", text[:200]) is not None and not is_a_size(text))


def _is_used(value: Value) -> bool:
    return value.column.field != IGNORE and (value.column.na_is_a_value or bool(shown(value.cell)))


def _is_total(values: list[Value]) -> bool:
    names = (value for value in values if value.field in ("size", "type") or value is values[0])
    has_size = any(value.field == "size" and is_a_size(shown(value.cell)) for value in values)
    return not has_size and any(_TOTAL.fullmatch(shown(value.cell)) for value in names)


def is_format_1(region: Region) -> bool:
    """True of a table with the columns id, type, size and cv."""
    columns = [(column.header, column.field) for column in region.columns if not column.case]
    return words.is_format_1(columns) and any(field == "id" for _, field in columns)


def first_of(error: ProblemError | RefusalError) -> Error:
    """A refusal as an error that can be given a place."""
    return (error if isinstance(error, ProblemError) else ProblemError.of([error.finding])).errors[0]
