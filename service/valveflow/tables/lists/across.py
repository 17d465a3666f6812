"""A valve whose cases stand side by side, in a row or on a form, as an entry for each case."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from msgspec.structs import replace

from valveflow.findings import Finding
from valveflow.kinds.items import FLOW_FIELDS
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_bare, is_empty, number_in, unit_in_value
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.duties import case_of
from valveflow.tables.headers.units import unit_of
from valveflow.tables.headers.words import words_of
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.grouping import CASE_FIELDS, alternatives_of
from valveflow.tables.lists.parts import GRAVITY, VISCOSITY_OR_RATIO
from valveflow.tables.lists.unread import OF_THE_LINE
from valveflow.tables.plan import Column
from valveflow.units.spelling import normalise

_DIFFER_BY_CASE = ("inlet_pressure", "outlet_pressure", "temperature", "pressure_drop")
_WORTH_A_NOTE = CASE_FIELDS | {GRAVITY, VISCOSITY_OR_RATIO}
_SEVERAL = re.compile(r"\s*(?:/(?![^\W\d_]{1,4}\d?(?:\W|$))|[;|\n])\s*")
_IN_BRACKETS = re.compile(r"([\d.,]+) ?\(([\d.,]+)\)")
_BETWEEN_CASES = re.compile(r"[,;] | / | \(")
_UNIT_AFTER = re.compile(r"[-+]?[\d.,' ]*\d\s*([^\d\s.,'].*)")

CaseValue = tuple[str, Value]
"""A value with its case, or with "" if it is for all."""


def with_cases(value: Value, usual: tuple[str, ...] = ()) -> Iterator[CaseValue]:
    """The value with its case; or the values of a cell such as "3 / 12 / 15", each with its own.

    `usual` are the cases of such a cell if its header names none.
    """
    column = value.column
    cases = column.cases or (usual if usual and value.field in _DIFFER_BY_CASE and _names_one_figure(column) else ())
    parts = _split(value.cell.strip()) if cases and value.field and isinstance(value.cell, str) else []
    if not parts or len(parts) != len(cases):
        yield column.case, value
        return
    unit = _UNIT_AFTER.fullmatch(parts[-1])
    for case, part in zip(cases, parts, strict=True):
        if not is_empty(part):
            yield case, replace(value, cell=part, unit=unit[1] if unit else value.unit)


def with_named_cases(value: Value) -> Iterator[CaseValue]:
    """A form's value with its case, or a flow for each case that its cell names: "150 gpm normal, 190 gpm max"."""
    is_plain_flow = value.field == "flow" and type(value.cell) is str and not (value.column.case or value.column.cases)
    pieces = _BETWEEN_CASES.split(text_of(value.cell)[:200].strip(" )")) if is_plain_flow else []
    named = dict(filter(None, map(_case_and_flow, pieces))) if len(pieces) > 1 else {}
    if len(named) < max(len(pieces), 1):
        return with_cases(value)
    return ((case, replace(value, cell=flow)) for case, flow in named.items())


def _case_and_flow(text: str) -> tuple[str, str] | None:
    """Splits "min 12 gpm" or "12 gpm min" into its case and its flow. A plain "12 gpm" is the normal case."""
    words = text.split()
    for word, rest in ((words[:1], words[1:]), (words[-1:], words[:-1]), (["normal"], words)):
        if (case := case_of("".join(word))) and unit_of(unit_in_value(flow := " ".join(rest))):
            return case, flow
    return None


def row_with_cases(values: list[Value]) -> list[CaseValue]:
    """A row's values with their cases. Beside a flow of "3 / 12 / 15", a plain "P1" may hold "7 / 6 / 5.5"."""
    model = next((value for value in values if value.column.cases and value.field), None)
    if model is None:
        return [(value.column.case, value) for value in values]
    # Written in another way than the flow, "6 (87)" is rather a design figure or one in a second unit.
    has_brackets, pairs = "(" in text_of(model.cell), list[CaseValue]()
    for value in values:
        is_written_alike = ("(" in text_of(value.cell)) == has_brackets
        pairs += with_cases(value, model.column.cases if is_written_alike else ())
    return pairs


def _names_one_figure(column: Column) -> bool:
    """False of "Temperature operating / design" and its like, which say themselves what a cell's figures are."""
    return not (column.case or column.parts or "/" in re.sub(r"(?i)kgf?/cm|lbf?/in|n/m", "", column.header))


def notes_on_order(values: list[CaseValue]) -> list[Finding]:
    """An assumption for each cell whose figures went to the flows' cases, though its header names none."""
    with_case = dict.fromkeys(value.column for case, value in values if case)
    split = (column for column in with_case if not (column.case or column.cases))
    return [Finding("case.in_order", column.field, {"header": column.header}) for column in split]


def _split(text: str) -> list[str]:
    """The figures of "3 / 12 / 15", and of "4 (9)"."""
    found = _IN_BRACKETS.fullmatch(text[:100])
    return list(found.groups()) if found else _SEVERAL.split(text)


def by_case(values: list[CaseValue], names: list[str], valve: Entry) -> Iterator[Entry]:
    """An entry for each of the named cases that has a flow. They take their place and their faults from `valve`."""
    cases = _Cases(values, names)
    notes, unread = cases.unsized()
    notes += valve.notes
    unread += cases.overruled()
    unread += _in_other_unit([value for _, value in values if value.field == "flow"])
    for name in cases.sized or [""]:
        own, lent = cases.values_for(name)
        entry = Entry(valve.sheet, valve.region, valve.rows, own, name, valve.valve, [*valve.faults], [*notes])
        entry.notes += [
            Finding("case.lent", v.field, {"value": text_of(v.cell)}) for v in lent if v.field in _WORTH_A_NOTE
        ]
        entry.unread += unread
        yield entry


def _in_other_unit(flows: list[Value]) -> Iterator[tuple[Value, Doubt]]:
    """The bare flows of a valve whose other flow overrules the same unit with one of its own."""
    for own in (flow for flow in flows if type(flow.cell) is str and not is_bare(flow.cell)):
        unit = unit_of(unit_in_value(own.cell))
        if unit and own.unit and normalise(unit) != normalise(own.unit):
            for bare in (flow for flow in flows if flow.unit == own.unit and is_bare(flow.cell)):
                said = {"value": text_of(bare.cell), "unit": bare.unit, "other": text_of(own.cell)}
                yield bare, Doubt(OF_THE_LINE, Finding("column_not_read.two_units", "", said))


class _Cases:
    """One valve's values, sorted into those of each case and those for all."""

    def __init__(self, values: list[CaseValue], names: list[str]) -> None:
        self._own: dict[str, list[Value]] = {name: [] for name in names}
        self._shared: list[Value] = []
        for case, value in values:
            is_own = case and (value.field or case in self._own)
            (self._own.setdefault(case, []) if is_own else self._shared).append(value)
        self.sized = self._to_size(names)
        # A figure that stands once, under whichever case, is meant for all.
        count = Counter(_quantity(value) for _, value in values)
        of_cases = (value for own in self._own.values() for value in own if value.field not in FLOW_FIELDS)
        self._single = [value for value in of_cases if count[_quantity(value)] == 1]
        self._shared += [value for _, value in self._of_unsized() if not value.field]

    def _to_size(self, names: list[str]) -> list[str]:
        """The cases that have a flow; if none has, those that have any field."""
        flowing = [name for name in names if any(number_in(flow.cell) != 0 for flow in self._flows(name))]
        return flowing or [name for name in names if any(value.field for value in self._own[name])]

    def _flows(self, name: str) -> list[Value]:
        return [value for value in self._own[name] if value.field in FLOW_FIELDS]

    def _of_unsized(self) -> Iterator[CaseValue]:
        """The values that serve only a case which is not sized."""
        for name in (name for name in self._own if name not in self.sized):
            yield from ((name, value) for value in self._own[name] if value not in self._single)

    def unsized(self) -> tuple[list[Finding], list[tuple[Value, Doubt]]]:
        """A note for each case whose flow is zero, and the values of those that have none as not read."""
        zero = [name for name in self._own if name not in self.sized and self._flows(name)]
        unread = [
            (
                value,
                Doubt("value", Finding("column_not_read.no_flow", "", {"header": value.column.header, "case": name})),
            )
            for name, value in self._of_unsized()
            if value.field and name not in zero
        ]
        return [Finding("case.no_flow", "flow", {"case": name}) for name in zero], unread

    def overruled(self) -> Iterator[tuple[Value, Doubt]]:
        """The values for all cases that none takes, because each has its own."""
        for value in (value for value in self._shared if value.field and self.sized):
            if all(any(other.field == value.field for other in self._own[name]) for name in self.sized):
                finding = Finding("column_not_read.rival", "", {"header": value.column.header})
                yield value, Doubt("flow" if value.field in FLOW_FIELDS else "value", finding)

    def values_for(self, name: str) -> tuple[list[Value], list[Value]]:
        """All values of one case in the order of the file, and those of them that stood under another case."""
        own = self._own.get(name, [])
        fields = {value.field for value in own} - {""}
        given = fields.union(*map(alternatives_of, fields))
        lent = [value for value in self._single if value.field not in given and value not in own]
        values = own + lent + [value for value in self._shared if value.field not in fields]
        return sorted(values, key=lambda value: (value.row, value.index)), lent


def _quantity(value: Value) -> object:
    """A value's field; or, if it has none, the words that its header shares with those of the other cases."""
    return value.field or _without_case(value.column.header[:100])


@lru_cache(maxsize=1024)
def _without_case(header: str) -> tuple[str, ...]:
    return tuple(word for word in words_of(header) if not case_of(word))
