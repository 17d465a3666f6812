"""What an answer says of a table's columns and rows."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.catalogs import titles
from valveflow.tables.catalogs.notes import Notes
from valveflow.tables.catalogs.prices import may_head_prices
from valveflow.tables.catalogs.table import Table
from valveflow.tables.plan import IGNORE, Column, header_cells, place_of
from valveflow.tables.reading import Planned


def of_tables(tables: list[Table]) -> dict[str, Any]:
    """The answer's `columns` and `skipped_rows`. It notes the columns that hold nothing."""
    columns: dict[tuple[str, str], dict[str, Any]] = {}
    for table in tables:
        filled = {value.column for record in table.records for value in record.values}
        for column, cell in header_cells(table.region).items():
            if column.header and column not in filled and column.field != IGNORE:
                table.notes.add("empty", header=column.header)
            if "price" not in table.fields and not column.field and may_head_prices(column.header):
                table.notes.add("unread_price", header=column.header)
            if column.header or column in filled:
                place = table.region.sheet, cell or f"{column.at} {table.region.first_row}"
                if place not in columns or column.field != IGNORE:  # several regions may share a column
                    columns[place] = _entry(table, column, cell)
    skipped = sorted({row for table in tables for row in table.skipped_rows})
    return {"columns": list(columns.values())} | ({"skipped_rows": skipped} if skipped else {})


def _entry(table: Table, column: Column, cell: str) -> dict[str, Any]:
    is_read, sheet = column.field not in ("", IGNORE), table.region.sheet
    key = column.header if column.at.isdecimal() else f"{sheet}!" * bool(sheet) + column.at
    more = {"field": column.field * is_read, "unit": column.unit, "case": column.case, "sheet": sheet, "cell": cell}
    entry = {
        "header": column.header,
        "status": "read" if is_read else "kept",
        "at": column.at,
        "key": key,
    }
    return entry | {name: text for name, text in more.items() if text}


@contextmanager
def shown_if_refused(account: dict[str, Any]) -> Iterator[None]:
    """With the option `grid`, gives a refusal's first error the columns, so that they can be corrected."""
    try:
        yield
    except ProblemError as refusal:
        refusal.errors[0] |= {"columns": account["columns"]} if "grid" in account else {}
        raise


def note_other_text(planned: list[Planned], notes: Notes) -> None:
    """Quotes the titles and footers, which may limit what the table offers."""
    within: dict[str, set[int]] = {}
    for grid, region in planned:
        top = min((place_of(at)[0] for at in region.headings), default=region.first_row)
        rows = grid.between(min(top, region.first_row), region.last_row)
        within.setdefault(grid.name, set()).update(row.number for row in rows)
    for grid in {grid.name: grid for grid, _ in planned}.values():
        for row in (row for row in grid.rows if row.number not in within[grid.name] and not row.struck):
            if titles.setting_in(text := titles.text_in(row), row.number) is None:
                notes.add("text", str(row.number), text=" ".join(text.split()))
                if titles.has_unclear_material(text):
                    notes.add("unclear_material", str(row.number))
