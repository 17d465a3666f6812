"""A list as one table with a row for each case, which gives the same answers when it is sent in."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from valveflow.kinds.items import FLOW_FIELDS
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_bare
from valveflow.tables.files.grid import LONGEST_CELL, MOST_CELLS, MOST_COLUMNS, Cell, Row, Struck, text_of, unambiguous
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.engine import KEPT, NOT_READ, Header
from valveflow.tables.lists import unread
from valveflow.tables.lists.cases import SURPLUS, Part, case_names
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.free_text import COMMENT
from valveflow.tables.lists.reading import ValveList
from valveflow.tables.plan import IGNORE, Column, Region, place_of

_FIRST = ("sheet", "tag", "name", "reference", "phase", "fluid", *FLOW_FIELDS, "inlet_pressure", "outlet_pressure")
_TITLES = {
    "sheet": "Source sheet",
    "name": "Case",
    "cv": "Cv",
    "kv": "Kv",
    "fl": "FL",
    "xt": "xT",
    "rated_cv": "Rated Cv",
}

Key = tuple[str, str, int]
"""A column of the table: "field", "unread" or "kept"; the field or the header; and which of several that are alike."""


class Table(NamedTuple):
    """Rows under one header."""

    titles: list[Row]
    headers: list[Header]
    rows: list[Row]
    separator: str | None = None
    mark: str | None = None


def as_it_came(found: ValveList) -> Table | None:
    """The caller's own table, if it has a row for each case and would mean the same when it is sent in again."""
    grid, region, entries = part = found.parts[0]
    if len(found.parts) > 1 or region.orientation != "rows" or len(case_names(region)) > 1:
        return None
    if _is_overruled(found) or _has_more_than_text(part):
        return None
    rows = grid.between(region.first_row, region.last_row)
    if any(row.struck for row in rows):  # it would come back as plain text, and so would the rows that went with it
        sized = {entry.rows[0] for entry in entries}
        rows = [row for row in rows if row.number in sized]
    headers, rows = _with_unread_added(part, _header_texts(region), rows)
    return Table(part.titles, list(map(Header, headers)), rows, grid.separator, found.origin.file_mark)


def _is_overruled(found: ValveList) -> bool:
    """True if the caller's options gave a column another meaning than its header has."""
    (grid, region, _), given = found.parts[0], found.file.headers
    texts = [column.header for column in region.columns]
    pairs = ((DUTIES.header(text), given.read(text)) for text in texts if given.readings)
    differs = any(own.field and own[1:4] != meant[1:4] for own, meant in pairs)
    return differs or "plan" in found.file.options or bool(given.letters(grid.name, texts))


def _has_more_than_text(part: Part) -> bool:
    """True of a table with a comment that matters or a struck cell, neither of which would come back as one."""
    comments = (value.column.header.startswith(COMMENT) for entry in part.entries for value, _ in entry.unread)
    cells = (cell for row in part.grid.rows if not row.struck for cell in row.cells)
    return any(comments) or any(isinstance(cell, Struck) for cell in cells)


def _header_texts(region: Region) -> list[str]:
    """The header of each column from A on. The plan has none for a column of units, so its headings serve."""
    texts: dict[int, str] = {}
    for at, text in region.headings.items():
        index = place_of(at)[1][0]
        texts[index] = text if texts.get(index, text) == text else f"{texts[index]} {text}"
    texts |= {place_of(column.at)[1][0]: column.header for column in region.columns}
    return [texts.get(at, "") for at in range(max(texts) + 1)]


def _with_unread_added(part: Part, headers: list[str], rows: list[Row]) -> tuple[list[str], list[Row]]:
    """The table with columns for the unread data of its titles and for surplus cells, which an answer drops."""
    unread_values = (value for entry in part.entries for value, _ in entry.unread)
    in_titles = list({id(value): value for value in unread_values if value.row < part.region.first_row}.values())
    slipped = set() if SURPLUS in headers else {entry.rows[0] for entry in part.entries if _has_slipped(entry)}
    if not (in_titles or slipped):
        return headers, rows
    width, added = len(headers), [f"{text_of(value.cell)} {value.unit}".strip() for value in in_titles]

    def widened(row: Row) -> Row:
        surplus = [" ".join(map(text_of, row.cells[width:])) or "(empty)"] if row.number in slipped else []
        return Row(row.number, [*row.cells[:width], *[""] * (width - len(row.cells)), *added, *surplus])

    more = [f"{NOT_READ} {value.column.header}" for value in in_titles] + [SURPLUS] * bool(slipped)
    return headers + more, list(map(widened, rows))


def by_case(found: ValveList) -> Table:
    """A table with a row for each of the list's entries, in their order."""
    has_sheets, mark = len({entry.sheet for entry in found.entries}) > 1, found.origin.file_mark
    cells = [dict(_numbered(_cells(entry, has_sheets))) for entry in found.entries]
    keys = list(dict.fromkeys(key for row in cells for key in row))
    keys.sort(key=lambda key: (key[0] != "field", key[0] == "kept", _FIRST.index(key[1]) if key[1] in _FIRST else 99))
    room = max(min(MOST_COLUMNS, MOST_CELLS // (len(cells) + 1)) - 2, sum(key[0] == "field" for key in keys))
    keys, beyond = keys[:room], set(keys[room:])
    units = {key: _common_unit([row[key] for row in cells if key in row]) for key in keys}
    headers = [_title(key, units[key]) for key in keys] + [f"{KEPT} other columns"] * bool(beyond)
    rows = []
    for entry, row in zip(found.entries, cells, strict=True):
        own = [_written(row.get(key, ""), units[key], mark) for key in keys]
        others = "; ".join(f"{key[1]}: {text_of(_written(row[key], '', mark))}" for key in row if key in beyond)
        rows.append(
            Row(entry.rows[0], own + [others[:LONGEST_CELL]] * bool(beyond) + ["(empty)"] * _has_slipped(entry))
        )
    headers += [SURPLUS] * any(map(_has_slipped, found.entries))
    return Table([], list(map(Header, headers)), rows, found.parts[0].grid.separator, mark)


def _has_slipped(entry: Entry) -> bool:
    return any(fault.key == "invalid_value.row" for fault in entry.faults)


def _cells(entry: Entry, has_sheets: bool) -> Iterator[tuple[str, str, object]]:
    """An entry's cells, each with the first two parts of its column's `Key`."""
    yield from (("field", name, value) for name, value in _field_cells(entry, has_sheets))
    named = [
        value for value, doubt in entry.unread if doubt.kind not in (*unread.UNEXPLAINED_FIGURES, unread.OF_THE_LINE)
    ]
    yield from (("unread", value.column.header.rstrip(" :"), _with_unit(value)) for value in named)
    used = {(value.row, value.index) for value in (*entry.sources.values(), *named)}
    for value in entry.values:
        is_shown = (value.row, value.index) in used or value.field in ("phase", "name")
        if not (is_shown or isinstance(value.cell, Struck) or value.column.header == SURPLUS):
            yield "kept", _kept_title(value), _with_unit(value)


def _field_cells(entry: Entry, has_sheets: bool) -> Iterator[tuple[str, object]]:
    """Its fields, and the cells that failed it, so that they fail it again."""
    fields = dict(entry.fields)
    if has_sheets:
        fields["sheet"] = entry.sheet
    if entry.name:
        fields["name"] = entry.name
    if entry.valve and entry.case:
        fields.setdefault("tag", f"row {entry.rows[0]}")  # keeps its cases together
    if entry.is_saturated and "temperature" in entry.sources:
        fields.setdefault("temperature", "saturated")
    yield from fields.items()
    for fault in entry.faults:
        if (value := entry.sources.get(fault.field)) and fault.key != "unknown_fluid.ar":
            cell = f"struck through: {text_of(value.cell)}" if isinstance(value.cell, Struck) else _with_unit(value)
            if cell != fields.get(fault.field):
                yield fault.field, cell


def _kept_title(value: Value) -> str:
    """The header for one of the caller's own columns, marked as such if it would else be read or doubted."""
    column, text = value.column, value.column.header.rstrip(" :")
    is_doubted = column.field == IGNORE and unread.doubt_about(Column("", text), [value], selects=True)
    return f"{KEPT} {text}" if is_doubted or value.field or not DUTIES.header(text).is_unread else text


def _with_unit(value: Value) -> object:
    return {"value": value.cell, "unit": value.unit} if value.unit and is_bare(value.cell) else value.cell


def _numbered(cells: Iterator[tuple[str, str, object]]) -> Iterator[tuple[Key, object]]:
    seen: Counter[tuple[str, str]] = Counter()
    for kind, name, value in cells:
        seen[kind, name] += 1
        yield (kind, name, seen[kind, name]), value


def _common_unit(values: list[object]) -> str:
    units = {value["unit"] if isinstance(value, dict) else "" for value in values}
    return str(units.pop()) if len(units) == 1 else ""


def _title(key: Key, unit: str) -> str:
    kind, name, _ = key
    if kind == "field":
        plain = _TITLES.get(name, name.replace("_", " ").capitalize())
        titles = [f"{text} ({unit})" if unit else text for text in (plain, name)]
        said = DUTIES.header(titles[0])
        is_read_back = name in (said.field, f"{said.phase}_{said.field}") and not said.is_weak
        return titles[0] if is_read_back else f"{plain} index" if name == "consistency" else titles[1]
    title = f"{name} ({unit})" if unit and unit not in name else name
    return f"{NOT_READ} {title}" if kind == "unread" and not title.startswith(NOT_READ) else title


def _written(value: object, common_unit: str, mark: str | None) -> Cell:
    if not isinstance(value, dict):
        return float(value) if type(value) is int else value  # type: ignore[return-value]
    number: Cell = value["value"]
    if common_unit:
        return number
    text = (
        unambiguous(number, "comma" if mark == "comma" else "point") if isinstance(number, float) else text_of(number)
    )
    return f"{text} {value['unit']}"
