"""One case of a list, and how its cells become the fields of a request."""

import re
from math import isclose
from typing import Any, NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.selection.request import CRITERIA, ECHOED_FIELDS
from valveflow.kinds.shared.rules import AGREEMENT
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_bare, is_figure, number_in, reads_two_ways, unit_in_value, value_of
from valveflow.tables.files.grid import Broken, text_of
from valveflow.tables.headers import cell_words
from valveflow.tables.headers.duties import is_numeric
from valveflow.tables.headers.fail_actions import fail_action_under
from valveflow.tables.lists.grouping import CASE_FIELDS, NOT_SHARED, TAG_FIELDS, VALVE_FIELDS
from valveflow.tables.lists.parts import (
    AT_60_F,
    CLASS_AND_REMARK,
    GRAVITY,
    MOST_DEMANDING,
    PIPES,
    RATINGS,
    VACUUM,
    VISCOSITY_OR_RATIO,
    beside_rating,
    plain_requirement,
    values_in,
)
from valveflow.tables.plan import IGNORE, Region
from valveflow.units.spelling import find_unit

_MAY_BE_LEFT_OPEN = (TAG_FIELDS | VALVE_FIELDS) - {"tag", "phase", "reference", "sheet", *ECHOED_FIELDS[1:]}
WIDEST_TURNDOWN = 10
_SIZES = (*PIPES, "valve_size")
_MAY_HOLD_MORE = frozenset((*_SIZES, *CRITERIA))
_WITH_FURTHER_WORDS = ("design_pressure", "min_pressure_class", "min_pn", "leakage_class")
_OFTEN_WITHOUT_UNIT = frozenset((*_SIZES, "critical_pressure", "shutoff_pressure", "flow"))
# 6, 8, 10 and 20 are usual in both series.
_ONLY_DN = {15, 25, 32, 40, 65, 80, 125, *range(50, 1250, 50)}
_ONLY_INCHES = {0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 12, 14, 16, 18, 24}
_FOOTNOTED = re.compile(r"(-?[\d.,]{0,20}\d) ?(?:\*+|\((?:note \d|(\d))\)|(?<= )\d\))", re.I)


Options = dict[str, dict[str, Any]]
"""The answers to a question: by each one's label, the options that give it."""


class Doubt(NamedTuple):
    """Why a value that may matter was not read."""

    kind: str  # what it may be: "flow", "temperature", "viscosity", "vapor", a bare "number", or something else
    finding: Finding
    is_of_words: bool = False  # words count too, and not only figures
    options: dict[str, str] | None = None  # what it would give, as options for all lines
    question: tuple[str, Options] | None = None  # if it has one of its own: its wording's key, and its answers


class Entry(Struct, eq=False):
    """One case of a list: its values, and the fields that they give."""

    sheet: str
    region: Region
    rows: list[int]
    values: list[Value]
    case: str = ""  # if the layout names it; a column of names is among the values
    valve: int = 0  # the same for the cases that the layout shows to be one valve's, else 0
    faults: list[Finding] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)  # assumptions
    unread: list[tuple[Value, Doubt]] = field(default_factory=list)
    remarks: list[Finding] = field(default_factory=list)  # the notes for it in which nothing was recognised
    fields: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, Value] = field(default_factory=dict)  # where each field stood
    waiting: list[Value] = field(default_factory=list)  # values whose meaning depends on the phase
    footnoted: list[tuple[Value, str]] = field(default_factory=list)  # figures such as "20 (1)", with their mark
    is_saturated: bool = False

    @property
    def name(self) -> str:
        """The name of its case, from the layout and from a column of names."""
        name = self.fields.get("name", "")
        return f"{name} {self.case}".strip() if self.valve else str(name) or self.case

    @property
    def valve_key(self) -> tuple[str, str | int] | None:
        """What a valve's entries have in common: their sheet, and their tag or else their place."""
        tag = self.fields.get("tag")
        key = (tag.strip().casefold() if isinstance(tag, str) else "") or self.valve
        return (str(self.fields.get("sheet", self.sheet)), key) if key else None

    def read(self) -> None:
        """Finds the fields that do not depend on the phase; `phases.settle` adds the others."""
        for value in (value for value in self.values if value.field in _WITH_FURTHER_WORDS and type(value.cell) is str):
            self._note_further_words(value, text_of(value.cell)[:200])
        self.values = [plain_requirement(value) if value.field in CRITERIA else value for value in self.values]
        for value in self.values:
            if value.field and (
                not value.column.if_plain or cell_words.is_clear_value(value.field, text_of(value.cell))
            ):
                self._read_cell(value)
        if "inlet_schedule" in self.fields and self.fields.keys().isdisjoint(("pipe_schedule", "outlet_schedule")):
            self.fields["pipe_schedule"] = self.fields.pop("inlet_schedule")
            self.sources["pipe_schedule"] = self.sources.pop("inlet_schedule")
        self._add_evident_units()

    def _note_further_words(self, value: Value, text: str) -> None:
        if value.field == "design_pressure":
            self.notes += [Finding("unused.vacuum", value.field)] if VACUUM.search(text) else []
            return
        remarked = CLASS_AND_REMARK.fullmatch(text)
        rest = remarked[2] if remarked else beside_rating(text) if RATINGS.search(text) else ""
        if rest and not value.column.parts:
            self.notes.append(Finding("unused.part", value.field, {"header": value.column.header, "value": rest}))

    def _read_cell(self, whole: Value) -> None:
        may_hold_more = (whole.column.parts or whole.field in _MAY_HOLD_MORE) and not isinstance(whole.cell, Broken)
        for value in values_in(whole) if may_hold_more else (whole,):
            if value.field == IGNORE:
                self._note_unused_part(value)
            elif whole.column.phase or value.field in (GRAVITY, VISCOSITY_OR_RATIO, "density") or _is_at_60_f(value):
                self.waiting.append(value)
            else:
                self.put(value, value.field)

    def _add_evident_units(self) -> None:
        for name in sorted(_OFTEN_WITHOUT_UNIT.intersection(self.fields)):
            value = self.sources[name]
            if not value.unit and is_bare(value.cell) and (unit := self._evident_unit(name, number_in(value.cell))):
                self.fields[name] = {"value": value.cell, "unit": unit}
                self.notes.append(Finding("unit.evident", name, {"header": value.column.header, "unit": unit}))

    def _note_unused_part(self, value: Value) -> None:
        if not cell_words.is_placeholder(text := text_of(value.cell)):
            said = {"header": value.column.header, "value": text}
            if (
                is_figure(text)
                and value.column.field in (*MOST_DEMANDING, *CASE_FIELDS)
                and is_numeric(value.column.field)
            ):
                cure = {"cause": "Give it a column of its own."}
                self.unread.append((value, Doubt("value", Finding("column_not_read.value", "", said | cure))))
            else:
                self.notes.append(Finding("unused.part", value.column.field, said))

    def _evident_unit(self, name: str, number: float | None) -> str:
        """The unit of a bare number, where the line shows it; else "".

        A flow has the line's `flow_unit`, a size may exist in one series only, and a form's pressures share a unit.
        """
        if name == "flow":
            return str(self.fields.get("flow_unit", ""))
        if name in _SIZES:
            return "DN" if number in _ONLY_DN else "in" if number in _ONLY_INCHES else ""
        like = ("vapor_pressure", "inlet_pressure") if name == "critical_pressure" else ("inlet_pressure",)
        unit = next((unit_in_value(self.fields[other]) for other in like if other in self.fields), "")
        unit = re.sub(r"(?i)[ (]*(g|gauge|ü)\)?$", "", unit) if name == "critical_pressure" else unit
        return unit if self.region.orientation == "columns" else ""

    def put(self, value: Value, name: str) -> None:
        """Reads a value as this field. One that cannot be used is a fault of the line."""
        cell = value.cell
        if name == "valve_type" and type(cell) is str:  # "PSV", or "pilot"
            others = ("solve", "design") if any(other.field == "set_pressure" for other in self.values) else ("solve",)
            name = next((other for other in others if cell_words.choice_of(other, cell)), name)
        if type(cell) is str and cell[-1:] in "*)" and name != "tag" and (noted := _FOOTNOTED.fullmatch(cell)):
            cell = noted[1]
            self.footnoted += [(value, noted[2])] if noted[2] and _are_alike(noted[2], cell) else []
        try:
            read = value_of(cell, LIST_FIELDS[name], value.unit)
            if (
                type(read) is str
                and (not read[:1].isdigit() or name == "valve_type")
                and (read := self._meaning_of_words(value, name, read)) is None
            ):
                return
            if name not in self.fields or self._replaces(value, name, read):
                self.fields[name], self.sources[name] = read, value
        except RefusalError as error:
            self.refuse(value, replace(error.finding, field=name))

    def refuse(self, value: Value, fault: Finding) -> None:
        """Fails the line for a value."""
        self.faults.append(fault)
        self.sources[fault.field] = value

    def leave_out(self, name: str, cause: str) -> None:
        """Takes a field out again, and names its value as not read."""
        self.fields.pop(name, None)
        value = self.sources.pop(name)
        said = {"header": value.column.header, "value": text_of(value.cell), "cause": cause}
        self.unread.append((value, Doubt("value", Finding("column_not_read.value", "", said))))

    def _replaces(self, value: Value, name: str, read: object) -> bool:
        """Whether a second value of a field takes the first one's place. It refuses one that contradicts it."""
        first, source = self.fields[name], self.sources[name]
        if str(read).casefold() == str(first).casefold() or _same_quantity(read, first):
            return False
        if name == "tag" and value.row != source.row:
            raise RefusalError("conflicting_fields.second_tag", first=str(first), second=str(read))
        if name == "flow" and _is_molar(read) and not _is_molar(first):  # a simulator gives both
            because = {"because": f'the flow is given under "{source.column.header[:60]}"'}
            self.notes.append(Finding("unused", value.column.header, because))
            return False
        one, other = number_in(first), number_in(read)
        # "1,200" may be either of two numbers, so it cannot be ranked.
        are_alike = unit_in_value(first) == unit_in_value(read) and not any(
            map(reads_two_ways, (str(first), str(read)))
        )
        if name not in MOST_DEMANDING or one is None or other is None or not are_alike:
            raise RefusalError("conflicting_fields.columns", first=source.column.header, second=value.column.header)
        is_harder = MOST_DEMANDING[name](one, other) != one
        easier = source if is_harder else value
        if name == "design_temperature" and source.column.header == value.column.header:
            self.put(easier, "min_design_temperature")
        else:
            self.notes.append(
                Finding("unused.easier", name, {"header": easier.column.header, "value": text_of(easier.cell)})
            )
        return is_harder

    def _meaning_of_words(self, value: Value, name: str, text: str) -> str | None:
        """The value that a word such as "ATM" or "FC" stands for; None if it stands for no value."""
        if name in ("tag", "name", "fluid") or text == NOT_SHARED:
            return text
        is_alone = name == "fail_action" and not value.column.parts
        if choice := fail_action_under(value.column.header, text) if is_alone else cell_words.choice_of(name, text):
            return choice
        if name in _MAY_BE_LEFT_OPEN and cell_words.is_placeholder(text):
            return None
        if name.endswith(("let_pressure", "back_pressure")) and cell_words.is_atmosphere(text):
            return "0 psig" if "psi" in value.unit.casefold() else "0 barg"
        if name == "temperature" and cell_words.is_saturated(text):
            self.is_saturated, self.sources[name] = True, value
            return None
        return text


def _same_quantity(first: object, second: object) -> bool:
    """True of one figure in two units, as in lists that give both barg and psig."""
    try:
        one, other = (find_unit(unit_in_value(value)) for value in (first, second))
    except RefusalError:
        return False
    a, b = number_in(first), number_in(second)
    if (one.kind, one.basis) != (other.kind, other.basis) or a is None or b is None:
        return False
    return isclose(a * one.scale + one.offset, b * other.scale + other.offset, rel_tol=AGREEMENT * (one is not other))


def _is_molar(flow: object) -> bool:
    return "mol" in unit_in_value(flow).casefold()


def _is_at_60_f(value: Value) -> bool:
    return value.field == "specific_gravity" and AT_60_F.search(value.column.header) is not None


def _are_alike(one: str, other: str) -> bool:
    """True of two figures that could be those of two cases."""
    low, high = sorted(abs(number_in(text) or 0) for text in (one, other))
    return high <= WIDEST_TURNDOWN * low
