"""A JSON batch's items as a table, for an answer in CSV or xlsx."""

from typing import Any

import orjson

from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.selection.request import MOST_CASES, merged
from valveflow.tables.files.grid import Cell, Row, text_of
from valveflow.tables.headers.cell_words import choice_of
from valveflow.tables.headers.engine import Header
from valveflow.tables.lists.case_table import Table
from valveflow.tables.lists.grouping import NOT_SHARED, VALVE_FIELDS

MOST_UNKNOWN_COLUMNS = 10


def table_of(items: list[Any]) -> tuple[Table, list[range]]:
    """The items as a table, and the rows that each became: a selection has one for each case."""
    records: list[dict[str, Any]] = []
    rows_of = []
    for own in map(_records_of, items):
        rows_of.append(range(len(records), len(records) + len(own)))
        records += own
    given = list(dict.fromkeys(name for record in records for name in record))
    unknown = [name for name in given if name not in LIST_FIELDS][:MOST_UNKNOWN_COLUMNS]
    names = sorted((name for name in given if name in LIST_FIELDS), key=lambda name: name != "tag") + unknown
    rows = [Row(number, [_cell(record.get(name)) for name in names]) for number, record in enumerate(records, 2)]
    return Table([], [Header(name[:200], name) for name in names], rows), rows_of


def _records_of(item: Any) -> list[dict[str, Any]]:
    """The fields of each of an item's cases."""
    shared = {name: value for name, value in item.items() if name != "valves"} if isinstance(item, dict) else {}
    cases = shared.pop("cases", None)
    cases = [case for case in cases[:MOST_CASES] if isinstance(case, dict)] if isinstance(cases, list) else []
    # In a list, what one row says of the trim or the pipes holds for the rows that leave it blank.
    apart = {name: NOT_SHARED for case in cases for name in case if name in VALVE_FIELDS}
    phase = choice_of("phase", str(shared.get("phase"))) or ""
    return [apart | merged(phase, shared, case) for case in cases or [{}]]


def _cell(value: Any) -> Cell:
    if value is None:
        return ""
    if isinstance(value, str | bool):
        return value
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, dict) and value.keys() == {"value", "unit"}:
        return f"{text_of(_cell(value['value']))} {text_of(_cell(value['unit']))}"
    if isinstance(value, list) and all(
        isinstance(part, dict) and part.keys() == {"fluid", "mole_fraction"} for part in value
    ):
        return ";".join(f"{part['fluid']}:{part['mole_fraction']}" for part in value)
    return orjson.dumps(value, default=lambda _: "given twice").decode()
