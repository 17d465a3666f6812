"""The actuators of a maker's table: one for each record, version and air supply."""

import re
from collections import Counter
from collections.abc import Iterator
from math import inf
from typing import Any

from msgspec.structs import replace

from valveflow.kinds.shared.actuator_fields import ActuatorInput
from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.apply import Record, Value
from valveflow.tables.catalogs import ids, ordering, words
from valveflow.tables.catalogs.cells import ends_of, in_first_unit, shown
from valveflow.tables.catalogs.table import Error, Table
from valveflow.tables.catalogs.titles import actuator_type_in
from valveflow.tables.cells import is_figure
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.fail_actions import MIXED, SPRING, VERSION, action_in, fail_action_under, one_action
from valveflow.tables.headers.units import table_kind
from valveflow.valves.actuators import Actuator

_INPUT = ActuatorInput()
_QUANTITIES = ("area", "bench_low", "bench_high", "thrust", "torque", "max_stroke", "min_air_supply", "max_air_supply")
_EFFORTS = ("area", "thrust", "torque")
_CODES = {
    action: re.compile(rf"(?<![A-Za-z])({code})(?![A-Za-z.])")
    for action, code in (("stay", "DA"), (SPRING, "SR"), ("close", "[FN]C"), ("open", "[FN]O"))
}

Fields = dict[str, Any]


def read(tables: list[Table]) -> tuple[list[Actuator], list[Error]]:
    """The tables' actuators, each with an id of its own, and every fault of those that have any."""
    found, errors, seen = [], [], Counter[str]()
    for table, record in ((one, record) for one in tables for record in one.records):
        if not any(value.field in _EFFORTS for value in record.values):
            table.notes.add("no_effort", table.row(record.row))
        elif record is table.records[0] and _goes_on_with_header(table, record):
            table.notes.add("passed_over", table.row(record.row), text=" ".join(shown(v.cell) for v in record.values))
            continue
        for fields, sources in _actuators_in(table, record):
            seen[name := fields["id"]] += 1
            fields["id"] = name if seen[name] == 1 else f"{name}_{seen[name]}"
            try:
                values, _ = _INPUT.read(fields, ordering.origin_of(table))
                found.append(values if isinstance(values, Actuator) else _INPUT.finish(values))
            except ProblemError as refusal:
                for error in refusal.errors:
                    source = sources.get(error["pointer"][1:], record.values[0])
                    errors.append(table.at_cell(error, source, f"Actuator {name}"))
                break  # its other versions would repeat the fault
    return found, errors


def _goes_on_with_header(table: Table, record: Record) -> bool:
    """True of a first row with nothing but figures under the torques, as of air supplies, where the next has a name."""
    return len(table.records) > 1 and record.values[0].field == "torque" != table.records[1].values[0].field


def _actuators_in(table: Table, record: Record) -> Iterator[tuple[Fields, dict[str, Value]]]:
    """A record's actuators as a request would give them, each with the cell behind each field."""
    versions = _by_case(record.values, VERSION)
    for version, of_version in versions.items():
        supplies = _by_case(of_version, words.PRESSURE)
        # Torques that stand under a supply in other rows are missing where the springs are too strong for it.
        if "" in supplies and any(words.PRESSURE.search(case) and version in case for case in table.cases):
            table.notes.add("no_torque_at_supply", table.row(record.row))
            continue
        for supply, values in supplies.items():
            if any(value.field in _EFFORTS for value in values):
                fields, sources = _fields(table, record.row, values)
                named = [case for case, cases in ((version, versions), (supply, supplies)) if len(cases) > 1]
                fields["id"] += "".join(f".{ids.as_part(case)}" for case in named)
                fields |= {"min_air_supply": supply} if supply else {}
                actions = [action_in(version), *_actions_around(table, record.row, values)]
                yield from ((own, sources) for own in _for_each_action(table, record.row, fields, actions))


def _by_case(values: list[Value], pattern: re.Pattern[str]) -> dict[str, list[Value]]:
    """The values for each version or air supply that their columns name. Those that name none are for all."""
    cases = [(found := pattern.search(value.column.case)) and found[0].casefold() for value in values]
    return {
        case: [value for value, own in zip(values, cases, strict=True) if own in (None, case)]
        for case in dict.fromkeys(filter(None, cases))
    } or {"": values}


def _fields(table: Table, row: int, values: list[Value]) -> tuple[Fields, dict[str, Value]]:
    """An actuator's fields as a request would give them, and the cell behind each."""
    fields: Fields = {}
    sources: dict[str, Value] = {}
    rest = []
    for value in _weakest_first(table, [_with_unit_of_title(table, one) for one in values]):
        name = "max_stroke" if value.field == "stroke" else value.field
        if given := {} if name in fields else _of_cell(value, name):
            fields |= given
            sources |= dict.fromkeys(given, value)
        elif name not in ("torque", "thrust"):
            rest.append(value if name in ("part_number", "price", "currency") else replace(value, field=""))
    ordered, others = ordering.read(table, rest, table.row(row))
    kind = _type_of_headings(table, row) or "electric" * ("thrust" in fields)
    supplies = {name: table.region.settings.get(name) for name in ("min_air_supply", "max_air_supply")}
    for name, said in ({"type": kind} | supplies).items():
        if said and name not in fields:
            table.notes.add("from_heading", name=name, value=said)
            fields[name] = said
    models = [shown(value.cell) for value in others if words.mentions(value.column.header, "naming")]
    name = ordered.get("part_number") or next(iter(models), shown(values[0].cell))
    return {"id": ids.as_part(name) or "actuator"} | fields | ordered, sources


def _with_unit_of_title(table: Table, value: Value) -> Value:
    """A torque whose header has no unit, or only that of its air supply, with the unit that a title gives."""
    if value.field != "torque" or (value.unit and table_kind(value.unit) != "pressure"):
        return value
    unit, _, second = table.region.settings.get("torque_unit", "").partition(" (")
    return replace(value, unit=unit, cell=in_first_unit(value.cell, f"{unit} ({second}"))


def _weakest_first(table: Table, values: list[Value]) -> list[Value]:
    """Of several thrusts, or a spring's and the air's torques at each end of the stroke, only the least is sure.

    A figure that cannot be read may be the least, so it comes first and fails its actuator.
    """

    def effort(value: Value) -> float:
        given = ordering.value_of_cell(value, value.field) if value.field in ("torque", "thrust") else None
        if given and ordering.is_valid(table, value.field, given):
            return float(ordering.checked(table, value.field, given))
        return -inf if given and is_figure(value.cell) else inf

    if sum(value.field in ("torque", "thrust") for value in values) < 2:
        return values
    table.notes.add("least_torque")
    return sorted(values, key=effort)


def _of_cell(value: Value, name: str) -> dict[str, object]:
    """The fields that a cell gives of how the actuator works; none if it only describes it."""
    text = shown(value.cell)
    if name in _QUANTITIES:
        return {name: ordering.value_of_cell(value, name)}
    if name == "bench_set":
        ends = ends_of(str(in_first_unit(text, value.column.header)), value.unit)
        return dict(zip(("bench_low", "bench_high"), ends or (text,), strict=False))
    if name == "fail_action":
        # FA is "falla abre" in Spain, but a German maker's stem that extends, which closes the valve.
        text = "stay" if text.casefold() == "none" else text or text_of(value.cell)  # which keeps "NA"
        action = fail_action_under(value.column.header, text) or action_in(text)
        return (
            {} if action == SPRING else {name: action if action not in ("", MIXED) and text.upper() != "FA" else text}
        )
    if name == "type" and (kind := actuator_type_in(text)):
        return {name: kind}
    return {name: text} if name == "id" else {}


def _type_of_headings(table: Table, row: int) -> str:
    headers = " ".join(column.header for column in table.region.columns if column.field == "area")
    prose = (table.heading_at(row), headers, table.region.settings.get("actuator_type", ""))
    return next(filter(None, map(actuator_type_in, prose)), "")


def _actions_around(table: Table, row: int, values: list[Value]) -> list[str]:
    """What an actuator's own words, its heading and the titles say of its fail action, the nearest first."""
    texts = [shown(value.cell) for value in values if type(value.cell) is str]
    above = [action_in(table.heading_at(row)), table.region.settings.get("fail_action", "")]
    # Codes such as "DA" and "NO" have other meanings too, so they only narrow down what is offered anyway.
    code = one_action([action for action, code in _CODES.items() if any(map(code.search, texts))])
    is_open = next(filter(None, above), SPRING * any(value.field.startswith("bench") for value in values))
    may_apply = code != "stay" or any(value.field == "torque" for value in values)
    return [action_in(". ".join(texts)), code * (may_apply and is_open in (SPRING, MIXED)), *above]


def _for_each_action(table: Table, row: int, fields: Fields, actions: list[str]) -> list[Fields]:
    """The actuator with the first of these fail actions, if it has none. A rotary spring can be fitted either way."""
    if "fail_action" in fields:
        return [fields]
    action = next(filter(None, actions), "")
    if action == SPRING:
        action = next((other for other in actions if other in ("close", "open")), SPRING)
    if action in ("close", "open") or (action == "stay" and "bench_low" not in fields):
        table.notes.add("from_heading", table.row(row), name="fail action", value=action)
        return [fields | {"fail_action": action}]
    if action == SPRING and "torque" in fields:
        table.notes.add("from_heading", table.row(row), name="fail action", value="close or open")
        return [fields | {"fail_action": "close"}, fields | {"fail_action": "open", "id": f"{fields['id']}.open"}]
    if action == SPRING and "bench_low" not in fields:
        table.notes.add("no_direction", table.row(row))
        return []
    table.notes.add("either_action" if "bench_low" in fields else "no_action", table.row(row))
    return [fields]
