"""What became of each column and row of a list, as the answer says it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.shared import wording
from valveflow.kinds.shared.display import PLAIN
from valveflow.tables.apply import copies
from valveflow.tables.cells import is_figure
from valveflow.tables.headers.duties import kinds_by_unit
from valveflow.tables.headers.engine import is_result
from valveflow.tables.layouts.table import MOST_TITLE_ROWS
from valveflow.tables.lists.cases import FORM_ROW
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.reading import ValveList
from valveflow.tables.plan import IGNORE, Column, header_cells

MOST_TEXTS = 100


def columns_of(
    found: ValveList, not_read: dict[tuple[str, Column], Doubt], renamed: dict[Entry, Mapping[str, str]]
) -> list[dict[str, Any]]:
    """Every column but an earlier answer's. `renamed` has what another kind of calculation calls a line's fields."""
    gave: dict[tuple[str, Column], tuple[str, str]] = {}
    for line in found.entries:
        for name, value in line.sources.items():
            gave.setdefault((line.sheet, value.column), (renamed.get(line, {}).get(name, name), value.unit))
    regions = {id(part.region.columns): part.region for part in found.parts}  # like forms share their columns
    headers = {key: header_cells(region).items() for key, region in regions.items()}
    cells = {(grid.name, column): cell for grid, one, _ in found.parts for column, cell in headers[id(one.columns)]}
    doubts = not_read | {(sheet, column): doubt for sheet, column, doubt in _unread_sheets(found)}
    listed: dict[object, dict[str, Any]] = {}
    for sheet, column in (key for key in cells | doubts if not is_result(key[1].header)):
        key = sheet, column
        entry = _described(sheet, column, cells.get(key), gave.get(key), doubts.get(key))
        place = column.at if key in doubts or column.at.isalpha() else ""  # a form's like labels are listed once
        listed.setdefault((sheet, place, column.header, entry["status"], entry.get("field")), entry)
    return _with_keys(list(listed.values()))


def _described(
    sheet: str, column: Column, cell: str | None, gave: tuple[str, str] | None, doubt: Doubt | None
) -> dict[str, Any]:
    """One of the answer's `columns`. `gave` is the field and the unit of its first value that was used."""
    # "PN16" under "Rating" gives another field than its header names.
    field, unit = gave or ("" if column.if_plain else column.field, "")
    field = column.field if column.phase else field
    entry = {
        "field": "" if field == IGNORE else field,
        "status": "not_read" if doubt else "kept" if field in ("", IGNORE) else "read",
        "at": column.at,
        "cell": cell,
        "unit": column.unit or ("" if column.at.isalpha() else unit),
        "case": column.case or ", ".join(column.cases),
        "sheet": sheet,
        "note": doubt and wording.warning(doubt.finding, PLAIN)["message"],
    }
    return {"header": column.header} | {name: value for name, value in entry.items() if value}


def _with_keys(entries: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Gives each column the key that names it in the option `columns`: its header, or else its place."""
    count = Counter((entry.get("sheet"), entry["header"]) for entry in entries)
    for entry in entries:
        is_unique = entry["header"] and count[entry.get("sheet"), entry["header"]] == 1
        entry["key"] = entry["header"] if is_unique else f"{entry.get('sheet', '')}!{entry.get('at')}"
    return entries


def _unread_sheets(found: ValveList) -> Iterator[tuple[str, Column, Doubt]]:
    """The columns of each sheet that was passed over, if their units show a flow and two pressures."""
    for head in found.other_sheets():
        for row in head.rows[:MOST_TITLE_ROWS]:
            texts = [cell for cell in row.cells if type(cell) is str and not is_figure(cell) and kinds_by_unit(cell)]
            kinds = [kind for text in texts for kind in kinds_by_unit(text)]
            if "flow" in kinds and kinds.count("pressure") > 1:
                doubt = Doubt("value", Finding("column_not_read.sheet", "", {"sheet": head.name}))
                yield from ((head.name, Column("", text), doubt) for text in texts)
                break


def skipped_rows(found: ValveList) -> list[int]:
    """The rows that gave nothing. Of a form, only its first and those that are struck through."""
    skipped: set[int] = set()
    sheets, chosen = {part.grid.name for part in found.parts}, {part.region for part in found.parts}
    parts = [part for part in found.every_part if part.grid.name in sheets]
    for grid, region, entries in parts:
        rows, entries = grid.between(region.first_row, region.last_row), entries if region in chosen else []
        if region.orientation == "rows":
            skipped |= {row.number for row in rows} - {entry.rows[0] for entry in entries}
        else:
            forms = {region.first_row + down for down in copies(grid, region)}
            skipped |= forms - {entry.valve // FORM_ROW for entry in entries} | {r.number for r in rows if r.struck}
    for last in {part.grid.name: part for part in parts}.values():
        if last.region.last_row:  # the plan stops short of the sheet's end
            skipped |= {row.number for row in last.grid.between(last.region.last_row + 1, 0)}
    return sorted(skipped)


def unused_text(found: ValveList) -> list[dict[str, Any]]:
    """The titles, headings and notes, each once. What stands in a column is accounted for with that."""
    once: dict[str, dict[str, Any]] = {}
    planned = {column for part in found.parts for column in part.region.columns}
    for sheet, value in (pair for pair in found.texts if pair[1].column not in planned):
        label = f"{value.column.header}: " if value.column.may_hold else ""
        text = wording.quote(f"{label}{value.cell} {value.unit}".strip(), wording.LONGEST_SENTENCE)
        place = {"cell": value.column.at} | ({"sheet": sheet} if sheet else {}) if value.row else {}
        if len(once) < MOST_TEXTS:
            once.setdefault(text, {"text": text} | place)
    return list(once.values())
