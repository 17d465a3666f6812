"""What a list holds that gave no field and may matter.

It goes by units and cells as well as by words, so that it holds for a language that the vocabulary lacks.
"""

import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise

from valveflow.findings import Finding
from valveflow.kinds.items import FLOW_FIELDS
from valveflow.kinds.selection.request import CRITERIA
from valveflow.tables.apply import UNPLANNED, Value
from valveflow.tables.cells import is_bare, is_figure, kind_in_cell, number_in
from valveflow.tables.files.grid import Struck, text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import choice_of, is_clear_value, is_grade, is_placeholder
from valveflow.tables.headers.duties import (
    DUTIES,
    case_of,
    is_numeric,
    is_of_other_kind,
    kinds_by_unit,
    kinds_by_word,
    mentions,
)
from valveflow.tables.headers.engine import NOT_READ
from valveflow.tables.headers.words import bag_of, phrases
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.parts import RATINGS
from valveflow.tables.plan import Column

KIND_OF_FIELD = {
    **dict.fromkeys(FLOW_FIELDS, "flow"),
    "temperature": "temperature",
    "viscosity": "viscosity",
    "quality": "vapor",
    "outlet_pressure": "pressure",
}
_IN_WORDS = {
    "case": "figure of a case",
    "factor": "factor of the valve",
    "vapor": "share of vapour",
    "solids": "share of solids",
    "density": "density or another property of the fluid",
}
SAMPLE = 200
_KNOWN_BY_CELLS = ("fail_action", "leakage_class", "min_pressure_class", "characteristic", "duty_type")
UNEXPLAINED_FIGURES = ("number", "figure")
"""The kinds of doubt that are the caller's own columns, unless they fail a line."""
OF_THE_LINE = "line"
"""The kind of a doubt about a line as a whole, whose columns were all read."""
_NUMBER = phrases("number; nos; n; sets; off; count; total")
_WITH_FEW_WORDS = ("fail_action", "leakage_class", "packing")


def doubt_about(column: Column, values: list[Value], *, selects: bool) -> Doubt | None:
    """What a column without a field may hold, by its header, units and cells. None if it is the caller's own."""
    text = column.header.removeprefix(NOT_READ).strip()[:300]
    header, name = DUTIES.header(text), {"header": column.header or f"column {column.at}"}
    if field := column.may_hold or ("" if header.is_weak or is_of_other_kind(header.field) else header.field):
        finding = Finding("column_not_read.rival" if header.field == field else "column_not_read.stray", "", name)
        return _doubt_about_field(field, finding, selects=selects)
    kind, by_unit = ("", False) if header.is_own else _kind_shown(text, values)
    if column.header.startswith(NOT_READ):
        return Doubt(kind or "value", Finding("column_not_read.before", "", name), is_of_words=True)
    if header.is_own:
        return None
    if kind:
        return Doubt(
            kind, Finding("column_not_read", "", name | {"kind": _IN_WORDS.get(kind, kind)}), by_unit or kind == "size"
        )
    if selects and _may_be_quantity(column, values):
        return Doubt("quantity", Finding("column_not_read.criterion", "", name))
    if selects and (requirement := _requirement_in(text, values)) is not None:
        return Doubt(requirement or "value", Finding("column_not_read.criterion", "", name), is_of_words=True)
    kind = _kind_of_figures(text, values)
    return Doubt(kind, Finding("column_not_read.number", "", name)) if kind else None


def _may_be_quantity(column: Column, values: list[Value]) -> bool:
    """True of "Qty spare", and of a "No." that stands after a table's first columns and does not count the rows."""
    is_of_a_part = mentions(column.header, "accessories", "other_parts")
    if "quantity" in DUTIES.fields_named_in(column.header[:100]) and not is_of_a_part:
        return all(is_bare(value.cell) for value in values[:SAMPLE])
    numbers = [number_in(cell) for cell in {value.row: value.cell for value in values[:SAMPLE]}.values()]
    is_named = column.at.isalpha() and bag_of(column.header) in _NUMBER and values[0].index > 2
    return is_named and all(numbers) and numbers != list(range(1, len(numbers) + 1))


def _doubt_about_field(field: str, finding: Finding, *, selects: bool) -> Doubt | None:
    if field in CRITERIA and field != "valve_type" and not selects:
        return None
    return Doubt(KIND_OF_FIELD.get(field, "value"), finding, not is_numeric(field) and field != UNPLANNED)


def _kind_of_figures(header: str, values: list[Value]) -> str:
    """The kind of doubt about figures that nothing explains; "" if there are none, or they only number things."""
    figures = [value for value in values if is_figure(value.cell)]
    if not figures or mentions(header, "remarks", "numbering", "irrelevant", "accessories"):
        return ""
    numbers = [number_in(value.cell) or 0 for value in figures if is_bare(value.cell) and not value.unit]
    if _are_running(numbers):
        return ""
    return "number" if numbers and not units.unit_in(header) and not mentions(header, "dimensions") else "figure"


def _are_running(numbers: list[float]) -> bool:
    """True of 1, 2, 3, which only number the rows."""
    return numbers[:1] == [1] and all(0 <= b - a <= 1 for a, b in pairwise(numbers))


def _counts_rows(values: list[Value]) -> bool:
    """True of a table's first column if it numbers the rows. "Partida" is an item, and also a start-up."""
    return not values[0].index and _are_running([number_in(value.cell) or 0 for value in values])


def _requirement_in(header: str, values: list[Value]) -> str | None:
    """The requirement that most of a column's cells look like; "" if only its header speaks of one, or else None."""
    texts = {text_of(value.cell).strip() for value in values[:SAMPLE]}
    texts = {text for text in texts if not (text.isdecimal() or choice_of("allow_cavitation", text))}  # "yes" and "no"
    looks: dict[str, Callable[[str], object]] = {name: partial(is_clear_value, name) for name in _KNOWN_BY_CELLS}
    looks["min_pressure_class"] = lambda text: is_clear_value("min_pressure_class", text) or RATINGS.search(text[:99])
    if "body" in bag_of(header) and DUTIES.header(header).field == "body_material":  # perhaps of an unknown grade
        looks["body_material"] = partial(is_clear_value, "body_material")
    elif not mentions(header, "piping"):
        looks["body_material"] = is_grade
    if mentions(header, "accessories") and "body" not in bag_of(header):
        looks = {"fail_action": looks["fail_action"]} if bag_of(header) == bag_of("actuator") else {}
    if mentions(header, "service", "notes"):  # free text, unless it is "Duty" over "On/off" and "Control"
        looks = {"duty_type": looks["duty_type"]} if bag_of(header) == bag_of("duty") else {}
    for name, looks_like in looks.items():
        if 2 * sum(bool(looks_like(text)) for text in texts) > len(texts):
            return name
    return "" if mentions(header, "criteria") and not mentions(header, "drives") else None


def _kind_shown(header: str, values: list[Value]) -> tuple[str, bool]:
    """The kind of quantity in a column, and whether a unit shows it."""
    is_of_notes = bag_of(re.sub(r" \w$", "", header)) in DUTIES.lists["notes"]  # "Remark Q" is no flow
    by_word = set() if is_of_notes else kinds_by_word(header)
    of_values = {units.kind_shown(unit, set_apart=True) for unit in {value.unit for value in values}}
    by_unit = (kinds_by_unit(header) | of_values) - {""}
    kinds = sorted(by_unit)
    if not kinds and any(is_figure(value.cell) for value in values):
        kinds = sorted(by_word) or ["case"] * bool(case_of(header.replace("%", "")) and not _counts_rows(values))
    kinds = kinds or _kinds_in_cells(values, is_free_text=mentions(header, "remarks") and not is_of_notes)
    kinds = [kind for kind in kinds if _may_be_of_the_duty(kind, header)]
    return next((kind for kind in kinds if kind in by_word), next(iter(kinds), "")), bool(by_unit)


def _kinds_in_cells(values: list[Value], *, is_free_text: bool) -> list[str]:
    cells = set() if is_free_text else {value.cell for value in values if type(value.cell) is not float}
    kinds = sorted(set(map(kind_in_cell, cells)) - {""})
    return kinds or ["size"] * all(is_clear_value("inlet_pipe", text_of(value.cell)) for value in values[:SAMPLE])


def _may_be_of_the_duty(kind: str, header: str) -> bool:
    """True unless the header puts a size on an accessory, or a pressure or a temperature on something else."""
    if kind in ("pressure", "temperature"):
        return "vapor" in bag_of(header) or not mentions(header, "irrelevant")
    return kind != "size" or not mentions(header, "accessories")


def unclear_requirements(entries: list[Entry]) -> None:
    """Names a cell such as "TSO" as not read, if its header or the others in its column show what that is for."""
    columns = _columns_of_requirements(entries)
    for entry in entries if columns else ():
        for value in (value for value in entry.values if value.column in columns and value.field not in entry.sources):
            text, is_of_classes = text_of(value.cell), value.column.field == "min_pressure_class"
            is_no_class = is_of_classes and ("min_pn" in entry.sources or not RATINGS.search(text[:99]))
            if _asks_for_something(text) and not is_no_class:
                cure = "Give one class or PN." if is_of_classes else "Write it as the other lines do."
                quoted = {"header": value.column.header, "value": text, "cause": cure}
                entry.unread.append((value, Doubt("value", Finding("column_not_read.value", "", quoted))))


def _columns_of_requirements(entries: list[Entry]) -> set[Column]:
    """Of the columns that are judged cell by cell, those that surely hold a requirement."""
    used = {entry.sources[name].column for entry in entries for name in _WITH_FEW_WORDS if name in entry.sources}
    columns = (column for region in {entry.region for entry in entries} for column in region.columns)
    sure = ("shutoff_pressure", "leakage_class", "min_pressure_class")
    return {column for column in columns if column.if_plain and (column in used or column.field in sure)}


def _asks_for_something(text: str) -> bool:
    return not is_placeholder(text) and choice_of("allow_cavitation", text) != "no"


def matters(value: Value, doubt: Doubt, entry: Entry) -> bool:
    """True unless the value is a word in a column of figures, a zero, or says what the line has anyway."""
    number = number_in(value.cell)
    if isinstance(value.cell, Struck) or (doubt.kind in CRITERIA and doubt.kind in entry.fields):
        return False
    if doubt.finding.key == "column_not_read.criterion":
        return doubt.kind == "fail_action" or _asks_for_something(text_of(value.cell))  # "NO" is normally open
    if value.column.may_hold in entry.fields and "operating" in bag_of(value.column.header):  # beside that at relief
        return False
    if doubt.kind == "size" and "inlet_pipe" in entry.fields:
        return False
    if doubt.kind == "vapor" and entry.fields.get("phase") in ("gas", "steam") and number in (1, 100):
        return False
    return (doubt.is_of_words or is_figure(value.cell)) and (number != 0 or doubt.kind == "temperature")


def is_fatal(doubt: Doubt, entry: Entry, assumed: set[str], *, is_a_valve: bool) -> bool:
    """True if the line would rest on a default for what the column may hold. `assumed` are the fields that took one."""
    # Steam without a temperature is assumed to be saturated.
    lacks_temperature = not assumed.isdisjoint(("temperature", "quality")) and "temperature" not in entry.sources
    return {
        "flow": True,
        "temperature": lacks_temperature,
        # Any figure may bear on another kind of calculation, whose headers are less well known than a valve's.
        "number": not is_a_valve or (lacks_temperature and not entry.is_saturated),
        "figure": not is_a_valve,
        "viscosity": "viscosity" in assumed and "viscosity" not in entry.sources,
        # Such as a relief valve's back pressure.
        "pressure": any("pressure" in name and is_of_other_kind(name) for name in assumed),
        "vapor": entry.fields.keys().isdisjoint(("quality", "gas_flow")),
    }.get(doubt.kind, False)
