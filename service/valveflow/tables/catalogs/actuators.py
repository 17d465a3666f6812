"""The actuators of a maker's table: one in each record."""

import re
from collections import Counter
from math import inf
from typing import Any

from msgspec.structs import replace

from valveflow.kinds.shared.actuator_fields import ActuatorInput
from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.apply import Record, Value
from valveflow.tables.catalogs import ids, ordering, words
from valveflow.tables.catalogs.cells import ends_of, shown
from valveflow.tables.catalogs.table import Error, Table
from valveflow.tables.catalogs.titles import actuator_type_in, fail_action_in
from valveflow.tables.cells import is_figure, number_in
from valveflow.tables.headers.cell_words import choice_of
from valveflow.tables.headers.units import table_kind
from valveflow.valves.actuators import Actuator

_SUPPLY = re.compile(r"\d[\d.,]{0,9}(?= ?(?:bar|psi|[km]pa))", re.I)
_INPUT = ActuatorInput()
_QUANTITIES = ("area", "bench_low", "bench_high", "thrust", "torque", "max_stroke", "max_air_supply")


def read(tables: list[Table]) -> tuple[list[Actuator], list[Error]]:
    """The tables' actuators, each with an id of its own, and every fault of those that have any."""
    found, errors, seen = [], [], Counter[str]()
    for table, record in ((one, record) for one in tables for record in one.records):
        if not any(value.field in ("area", "thrust", "torque") for value in record.values):
            table.notes.add("no_effort", table.row(record.row))
            continue
        if lacking := _blank_at_least_supply(table, record):
            table.notes.add("no_torque_at_supply", table.row(record.row), header=lacking)
            continue
        fields, sources = _fields(table, record)
        seen[name := fields["id"]] += 1
        fields["id"] = name if seen[name] == 1 else f"{name}_{seen[name]}"
        try:
            for own in _for_each_action(table, record.row, fields):
                values, _ = _INPUT.read(own, ordering.origin_of(table))
                found.append(values if isinstance(values, Actuator) else _INPUT.finish(values))
        except ProblemError as refusal:
            for error in refusal.errors:
                source = sources.get(error["pointer"][1:], record.values[0])
                errors.append(table.at_cell(error, source, f"Actuator {name}"))
    return found, errors


def _blank_at_least_supply(table: Table, record: Record) -> str:
    """The header of a torque at the table's lowest air supply that this row lacks, as one with strong springs does."""
    torques = (column for column in table.region.columns if column.field == "torque")
    supplies = {column: number_in(found[0]) for column in torques if (found := _SUPPLY.search(column.header))}
    least, filled = min(filter(None, supplies.values()), default=0), {value.column for value in record.values}
    return next((column.header for column, at in supplies.items() if at == least and column not in filled), "")


def _fields(table: Table, record: Record) -> tuple[dict[str, Any], dict[str, Value]]:
    """An actuator's fields as a request would give them, and the cell behind each."""
    fields: dict[str, Any] = {}
    sources: dict[str, Value] = {}
    rest = []
    for value in _weakest_torque_first(table, [_with_unit_of_title(table, one) for one in record.values]):
        name = "max_stroke" if value.field == "stroke" else value.field
        if given := {} if name in fields else _of_cell(value, name):
            fields |= given
            sources |= dict.fromkeys(given, value)
        elif name != "torque":
            rest.append(value if name in ("part_number", "price", "currency") else replace(value, field=""))
    ordered, others = ordering.read(table, rest, table.row(record.row))
    if "type" not in fields and (kind := _type_of_headings(table, record.row) or "electric" * ("thrust" in fields)):
        table.notes.add("from_heading", name="type", value=kind)
        fields["type"] = kind
    models = [shown(value.cell) for value in others if words.mentions(value.column.header, "naming")]
    name = ordered.get("part_number") or next(iter(models), shown(record.values[0].cell))
    return {"id": ids.as_part(name) or "actuator"} | fields | ordered, sources


def _with_unit_of_title(table: Table, value: Value) -> Value:
    """A torque whose header has no unit, or only that of its air supply, with the unit that a title gives."""
    if value.field != "torque" or (value.unit and table_kind(value.unit) != "pressure"):
        return value
    return replace(value, unit=table.region.settings.get("torque_unit", ""))


def _weakest_torque_first(table: Table, values: list[Value]) -> list[Value]:
    """Of a spring's and the air's torques at each end of the stroke, only the least can be relied on.

    A figure that cannot be read may be the least, so it comes first and fails its actuator.
    """

    def torque(value: Value) -> float:
        given = ordering.value_of_cell(value, "torque") if value.field == "torque" else None
        if ordering.is_valid(table, "torque", given):
            return float(ordering.checked(table, "torque", given))
        return -inf if given and is_figure(value.cell) else inf

    if sum(value.field == "torque" for value in values) < 2:
        return values
    table.notes.add("least_torque")
    return sorted(values, key=torque)


def _of_cell(value: Value, name: str) -> dict[str, object]:
    """The fields that a cell gives of how the actuator works; none if it only describes it."""
    text = shown(value.cell)
    if name in _QUANTITIES:
        return {name: ordering.value_of_cell(value, name)}
    if name == "bench_set":
        return dict(zip(("bench_low", "bench_high"), ends_of(text, value.unit) or (text,), strict=False))
    if name == "fail_action":
        # FA is "falla abre" in Spain, but a German maker's stem that extends, which closes the valve.
        return {name: text if text.upper() == "FA" else choice_of(name, text) or text}
    if name == "type" and (kind := actuator_type_in(text)):
        return {name: kind}
    return {name: text} if name == "id" else {}


def _type_of_headings(table: Table, row: int) -> str:
    headers = " ".join(column.header for column in table.region.columns if column.field == "area")
    prose = (table.section_at(row), headers, table.region.settings.get("actuator_type", ""))
    return next(filter(None, map(actuator_type_in, prose)), "")


def _for_each_action(table: Table, row: int, fields: dict[str, Any]) -> list[dict[str, Any]]:
    """The actuator with the fail action of its headings, if it has none. A rotary spring can be fitted either way."""
    action = fail_action_in(table.section_at(row)) or table.region.settings.get("fail_action")
    if "fail_action" not in fields and "bench_low" in fields and action in (None, "spring"):
        table.notes.add("either_action", table.row(row))
    if "fail_action" in fields or not action or (action == "spring" and "torque" not in fields):
        return [fields]
    table.notes.add("from_heading", name="fail action", value="close or open" if action == "spring" else action)
    if action != "spring":
        return [fields | {"fail_action": action}]
    return [fields | {"fail_action": "close"}, fields | {"fail_action": "open", "id": f"{fields['id']}.open"}]
