"""The doubts that an option settles, gathered from the lines so that each is asked once."""

import re
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared.wording import error_text
from valveflow.tables.apply import UNPLANNED, Value
from valveflow.tables.cells import is_bare, kind_in_cell, reads_two_ways
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.duties import DUTIES, case_of, kinds_by_unit
from valveflow.tables.headers.units import has_factor, unit_in
from valveflow.tables.headers.words import bag_of
from valveflow.tables.lists.entries import Doubt, Entry, Options
from valveflow.tables.lists.grouping import CASE_FIELDS, alternatives_of
from valveflow.tables.lists.unread import OF_THE_LINE
from valveflow.tables.plan import IGNORE, Column, address
from valveflow.units.spelling import normalise

Error = dict[str, Any]
MOST_QUESTIONS = 50

# By an error's code, the option that settles it and its values.
_SETTLED_BY = {
    "ambiguous_pressure": ("pressure_reference", ("gauge", "absolute")),
    "ambiguous_gas_volume": ("gas_volume_basis", ("normal", "standard", "actual")),
    "ambiguous_number": ("decimal_mark", ("comma", "point")),
}
_AT_STANDARD_STATE = re.compile(r"norm|standard|\bstd\b|\bi\. ?N\.", re.I)  # such a density is not the inlet's
_AT_A_TEMPERATURE = re.compile(r"\d ?[°º℃]|@ ?\d")
_STANDARD_VOLUME_AT = re.compile(r"\b[NS]m[3³]/hr?\b\D{1,6}(\d\d?) ?[°º]? ?C\b")
_MAY_BE_WATER = bag_of("water condensate")
_OF_A_KIND = {
    "concentration": ("concentration_percent",),
    "pressure": (
        *("inlet_pressure", "outlet_pressure", "pressure_drop", "vapor_pressure"),
        *("design_pressure", "shutoff_pressure", "shutoff_pressure_drop"),
    ),
    "temperature": ("temperature", "design_temperature"),
    "size": ("inlet_pipe", "outlet_pipe", "valve_size"),
}
_USUAL_UNITS = {
    "volume_flow": ("m3/h", "L/s", "L/min", "gpm", "kg/h", "t/h", "Nm3/h"),
    "pressure": ("bar", "kPa", "MPa", "psi"),
    "temperature": ("degC", "degF", "K"),
    "dynamic_viscosity": ("cP", "cSt"),
    "density": ("kg/m3", "lb/ft3"),
    "length": ("DN", "in", "mm"),
}


class Questions:
    """The questions of one file. Each method returns its question's index, for the error that it settles."""

    def __init__(self) -> None:
        self._asked: dict[str, tuple[int, dict[str, Any], set[int]]] = {}
        self._cells_of_fluid: dict[str, dict[str, str]] = {}

    def listed(self) -> list[dict[str, Any]]:
        """The questions, as an answer has them."""
        return [question | {"lines": len(lines)} for _, question, lines in self._asked.values()]

    def about_error(
        self, line: int, error: Error, field: str, value: Value | None, sheet: str, tag: str
    ) -> dict[str, int]:
        """Takes note of a line's error at this field and value, if an option would settle it.

        `tag` is given if a phase for the whole file would overrule what other lines show.
        """
        code = error["code"]
        option, choices = _SETTLED_BY.get(code, ("", ()))
        # A share such as 0.5 is ambiguous too, but not for its decimal mark.
        is_of_mark = value is not None and reads_two_ways(text_of(value.cell))
        if option and (option != "decimal_mark" or is_of_mark):
            return self._ask(line, code, "file", "", {choice: {option: choice} for choice in choices})
        if code == "missing_field" and field == "phase" and tag:
            each = {phase: {"tag_fields": {tag: {"phase": phase}}} for phase in ("liquid", "gas", "steam")}
            return self._ask(line, code, "phase_of_tag", tag, each)
        if code == "missing_field" and field == "phase":
            phases = {phase: {"phase": phase} for phase in ("liquid", "gas", "steam")}
            return self._ask(line, code, "phase", "", {"water": {"fluid": "water"}} | phases)
        if code == "invalid_value" and value and is_bare(value.cell) and not (value.unit or value.column.parts):
            return self._ask(line, code, "unit", value.column.header, _with_units(value.column, sheet, field))
        return self._about_water(line, value, sheet) if code == "unknown_fluid" and value else {}

    def _about_water(self, line: int, value: Value, sheet: str) -> dict[str, int]:
        """Asks whether "White water" or "Condensate" is water. The answer corrects each cell with that name."""
        name = text_of(value.cell).strip()[:100]
        if _MAY_BE_WATER.isdisjoint(bag_of(name)):
            return {}
        cells = self._cells_of_fluid.setdefault(name, {})
        cells[f"{sheet}!{address(value.row, value.index)}".lstrip("!")] = "water"
        return self._ask(line, "unknown_fluid", "water", name, {"water": {"cells": cells}})

    def about_unread(self, line: int, value: Value, doubt: Doubt, entry: Entry) -> dict[str, int]:
        """Takes note of a value that was not read, if its column may be named as a field or ignored."""
        column, key = value.column, _key_of(value.column, entry.sheet)
        if doubt.question:
            return self._ask(line, "column_not_read", doubt.question[0], key, doubt.question[1])
        if column.field or doubt.kind == OF_THE_LINE or column.may_hold == UNPLANNED:
            return {}
        if doubt.options is None:
            wording, options = "column", _readings(value, doubt, entry) or _named_in_header(column, entry)
        else:
            is_for_all = doubt.options and (value.row < entry.region.first_row or column.may_hold in doubt.options)
            wording, options = "remark", {"for all lines": doubt.options} if is_for_all else {}
        if column.may_hold == "pressure_drop":
            options["shut-off pressure drop"] = _read_as(key, "shutoff_pressure_drop")
        return self._ask(line, "column_not_read", wording, key, options | {IGNORE: _read_as(key, IGNORE)})

    def _ask(self, line: int, code: str, wording: str, header: str, options: Options) -> dict[str, int]:
        key = header or repr(options)
        if key not in self._asked:
            if not options or len(self._asked) == MOST_QUESTIONS:
                return {}
            text = error_text(Finding(f"{code}.question_{wording}", "", {"header": header}))
            listed = [{"label": label, "set": said} for label, said in options.items()]
            self._asked[key] = len(self._asked), {"code": code, "question": text, "options": listed}, set()
        index, _, lines = self._asked[key]
        lines.add(line)
        return {"question": index}


def _readings(value: Value, doubt: Doubt, entry: Entry) -> Options:
    """The fields that a column which was not read may be meant for, but for those that the line has."""
    column = value.column
    has_unit = (doubt.is_of_words and unit_in(column.header)) or value.unit or kind_in_cell(value.cell)
    kind = "temperature" if doubt.kind == "number" else doubt.kind
    if kind == "value" and len(by_unit := kinds_by_unit(column.header)) == 1:
        kind = min(by_unit)
    if kind not in (*CRITERIA, "size", "concentration") and not has_unit:
        is_lacking = kind in ("flow", "temperature", "viscosity") and kind not in entry.fields
        units = _with_units(column, entry.sheet, kind) if is_lacking else {}
        return {f"{kind} in {unit}": reading for unit, reading in units.items()}
    if kind == "density" and _AT_STANDARD_STATE.search(column.header):
        return _as_normal_density(value, entry)
    return _as_fields(column, kind, entry)


def _as_normal_density(value: Value, entry: Entry) -> Options:
    """Offers to read a density at standard conditions as a gas's in kg/Nm3, and never as the inlet's."""
    is_metric = normalise(value.unit or unit_in(value.column.header)) == normalise("kg/m3")
    reading = _read_as(_key_of(value.column, entry.sheet), {"field": "density", "unit": "kg/Nm3"})
    return {"a gas's, at 0 °C and 1 atm": reading} if is_metric and entry.fields.get("phase") != "liquid" else {}


def _as_fields(column: Column, kind: str, entry: Entry) -> Options:
    """The same for a column whose unit is known. One of several flows gets a case of its own."""
    key = _key_of(column, entry.sheet)
    if kind == "flow" and (stated := _STANDARD_VOLUME_AT.search(column.header)):
        reading = _read_as(key, {"field": "flow", "unit": "Sm3/h"})
        return {f"flow at {stated[1]} °C": reading | {"standard_temperature": f"{stated[1]} degC"}}
    fields = [name for name in _OF_A_KIND.get(kind, (kind,)) if name in LIST_FIELDS.keys() - entry.fields]
    case = next(filter(None, map(case_of, column.header.split())), "")
    if kind == "flow" and not (fields and (case or sum(other.kind == "flow" for _, other in entry.unread) == 1)):
        further = {"a further case": _read_as(key, {"field": "flow", "case": key[:60]})}
        return further | ({"the only flow": _read_as(key, "flow")} if fields else {})
    caveat = ", if it is the same at the inlet's temperature" * bool(_AT_A_TEMPERATURE.search(column.header))
    caveat += ", by mass" * (kind == "concentration")
    return {
        name.replace("_", " ") + caveat: _read_as(
            key, {"field": name, "case": case} if case and name in CASE_FIELDS else name
        )
        for name in fields
    }


def _named_in_header(column: Column, entry: Entry) -> Options:
    """The fields that the line lacks and that some of the header's words name, as "SG" does in "Feed SG"."""
    if column.may_hold or _AT_STANDARD_STATE.search(column.header):
        return {}
    named = (name for name in DUTIES.fields_named_in(column.header) if name in CASE_FIELDS or name in CRITERIA)
    lacking = [name for name in named if alternatives_of(name).isdisjoint(entry.fields)]
    return {name.replace("_", " "): _read_as(_key_of(column, entry.sheet), name) for name in lacking[:3]}


def _key_of(column: Column, sheet: str) -> str:
    """What the option `columns` calls a column."""
    return column.header or f"{sheet}!{column.at}"


def _read_as(key: str, reading: object) -> dict[str, Any]:
    return {"columns": {key: reading}}


def _with_units(column: Column, sheet: str, field: str) -> Options:
    if has_factor(column.header):  # any usual unit would drop it
        return {}
    units = _USUAL_UNITS.get(next(iter(getattr(LIST_FIELDS.get(field), "kinds", ())), ""), ())
    reading = {"field": column.field or field} | ({"case": column.case} if column.case else {})
    return {unit: {"columns": {_key_of(column, sheet): reading | {"unit": unit}}} for unit in units}
