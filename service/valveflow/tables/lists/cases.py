"""From a region's records to an entry for each case, with the values that it takes from its valve's other cases."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from valveflow.findings import Finding
from valveflow.kinds.items import FLOW_FIELDS
from valveflow.kinds.selection.request import ECHOED_FIELDS
from valveflow.tables import apply
from valveflow.tables.apply import Record, Value
from valveflow.tables.cells import is_figure
from valveflow.tables.files.grid import Row, Struck, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.cell_words import ends_as_withdrawn, footnote_mark, is_withdrawn, may_be_of_a_part
from valveflow.tables.headers.duties import is_numeric, is_of_other_kind, mentions
from valveflow.tables.layouts.form_inputs import CONDITIONS
from valveflow.tables.layouts.table import MOST_TITLE_ROWS
from valveflow.tables.lists.across import CaseValue, by_case, notes_on_order, row_with_cases, with_named_cases
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.further_rows import carried_down
from valveflow.tables.plan import IGNORE, Column, Region, place_of

FORM_ROW = 1000  # a form's valves are numbered from this many times its first row
SURPLUS = "(beyond the header)"  # so that a row whose values slipped still fails when the answer is sent in again


Statuses = Mapping[Column, Callable[[str], bool]]
"""The columns that may withdraw their line, each with the test of its text."""


class Part(NamedTuple):
    """A region of a list, with its cases."""

    grid: Grid
    region: Region
    entries: list[Entry]

    @property
    def titles(self) -> list[Row]:
        """The rows above a table's header."""
        top = min((place_of(at)[0] for at in self.region.headings), default=self.region.first_row)
        return self.grid.between(1, top - 1)[-MOST_TITLE_ROWS:] if top > 1 and self.region.orientation == "rows" else []


def case_names(region: Region) -> list[str]:
    """The cases that a region's columns make: the flows', if they have several."""
    named = [
        (column.field, case)
        for column in region.columns
        if is_numeric(column.field)
        for case in column.cases or (column.case,)
        if case
    ]
    of_flows = dict.fromkeys(case for field, case in named if field in FLOW_FIELDS)
    return list(of_flows if len(of_flows) > 1 else of_flows | dict.fromkeys(case for _, case in named))


def entries_of(grid: Grid, region: Region) -> Iterator[Entry]:
    """The region's cases, but for notes and for what is struck through or marked as deleted."""
    statuses = {column: _test_of_withdrawal(column.header) for column in region.columns if _may_withdraw(column)}
    return (_of_forms if region.orientation == "columns" else _of_table)(grid, region, statuses)


def _of_forms(grid: Grid, region: Region, statuses: Statuses) -> Iterator[Entry]:
    names = case_names(region)
    for row, lanes in groupby(apply.records(grid, region), lambda record: record.row):
        for number, valve in enumerate(_by_tag(lanes)):
            if not _is_withdrawn(valve[0], statuses):
                yield from _of_form(valve, names, Entry(grid.name, region, [], [], valve=FORM_ROW * row + number))


def _of_table(grid: Grid, region: Region, statuses: Statuses) -> Iterator[Entry]:
    names, records = case_names(region), (one for one in apply.records(grid, region) if not _is_note(one))
    rows = ((_entry(grid, region, record), _is_withdrawn(record, statuses)) for record in records)
    if any(column.field == "name" for column in region.columns) and len(names) < 2:
        entries: Iterable[Entry] = carried_down(rows)
    else:
        entries = (entry for entry, is_gone in rows if not is_gone)
    has_several_in_a_cell = any(column.cases for column in region.columns)
    for entry in entries:
        if len(names) > 1:
            entry.valve = entry.rows[0]
            values = row_with_cases(entry.values)
            entry.notes = notes_on_order(values) if has_several_in_a_cell else []
            yield from by_case(values, names, entry)
        else:
            entry.case = "".join(names)
            yield entry


def note_rows(part: Part) -> list[Row]:
    """A table's rows that hold only text, but for those that are struck through."""
    grid, region, entries = part
    rows = [row for row in grid.between(region.first_row, region.last_row) if not row.struck]
    if len(rows) <= len({entry.rows[0] for entry in entries}):  # every row gave a line
        return []
    numbers = _numbers_of_notes(grid, region)
    return [row for row in rows if row.number in numbers]


def _numbers_of_notes(grid: Grid, region: Region) -> set[int]:
    """A lone "DELETED" is no note, but what is left of a line."""
    notes = (record for record in apply.records(grid, region) if _is_note(record))
    return {
        record.row
        for record in notes
        if not any(" " not in (text := text_of(v.cell).strip()) and is_withdrawn(text) for v in record.values)
    }


def _entry(grid: Grid, region: Region, record: Record) -> Entry:
    values = record.values
    if record.shared:  # it stands in where a row is blank
        given = {value.field for value in values}
        values = values + [value for value in record.shared if value.field not in given - {""}]
    has_slipped = record.has_slipped or SURPLUS in [value.column.header for value in values if not value.field]
    return Entry(grid.name, region, [record.row], values, faults=[Finding("invalid_value.row")] if has_slipped else [])


def _is_note(record: Record) -> bool:
    """True of a row without a field, or with only a sentence where the tag or the first value would be."""

    def is_no_data(value: Value) -> bool:
        if value.field in ("", "reference", *ECHOED_FIELDS) or value.column.if_plain:
            return True
        text = value.cell if type(value.cell) is str and (value.field == "tag" or not value.index) else ""
        is_a_word = " " in text or text[1:].islower() or text.endswith(":") or (text.isalpha() and len(text) > 2)
        is_no_tag = value.field == "tag" and is_a_word and not any(map(str.isdigit, text))
        is_no_tag |= ": " in text and text.partition(": ")[0].replace(" ", "").isalpha()  # "Delivery: 8 weeks"
        return bool(footnote_mark(text) or is_no_tag or len(text.split()) > 3)

    return not record.has_slipped and all(map(is_no_data, reversed(record.values)))


def _may_withdraw(column: Column) -> bool:
    """True of a column that may say "DELETED" of its line. Under "Positioner", that is said of the positioner."""
    if column.field and not column.if_plain:
        return column.field in ("revision", "name")
    is_of_a_part = mentions(column.header, "accessories", "other_parts")
    return not column.header or (mentions(column.header, "status", "notes", "service") and not is_of_a_part)


def _test_of_withdrawal(header: str) -> Callable[[str], bool]:
    """Among remarks, "by others" and "not required" may be said of a part, so they only warn."""
    if not header or (mentions(header, "notes") and not mentions(header, "status")):
        return lambda text: is_withdrawn(text) and not may_be_of_a_part(text)
    return _is_withdrawn_service if mentions(header, "service") else is_withdrawn


def _is_withdrawn(record: Record, statuses: Statuses) -> bool:
    for value in (*record.values, *record.shared):
        if value.field == "tag" and (isinstance(value.cell, Struck) or _is_withdrawn_tag(text_of(value.cell))):
            return True
        if value.column in statuses and type(value.cell) is str and statuses[value.column](value.cell):
            return True
    return record.is_struck


@lru_cache(maxsize=1024)
def _is_withdrawn_service(text: str) -> bool:
    return is_withdrawn(text) or ends_as_withdrawn(text)


def _is_withdrawn_tag(text: str) -> bool:
    """True of "FV-101 (deleted)"."""
    last = text.rpartition(" ")[2]
    return not last[-1:].isdigit() and len(last) > 3 and is_withdrawn(last)


def _by_tag(lanes: Iterable[Record]) -> list[list[Record]]:
    """A form's columns for each valve. With tags across, a tag has those from its own up to the next tag's."""
    valves: list[list[Record]] = []
    tag = ""
    for lane in lanes:
        own = next((text_of(value.cell) for value in lane.values if value.field == "tag"), tag)
        if own != tag or not valves:
            valves.append([])
        valves[-1].append(lane)
        tag = own
    return valves


def _of_form(lanes: list[Record], names: list[str], valve: Entry) -> Iterator[Entry]:
    marked = [pair for value in lanes[0].shared for pair in with_named_cases(value)]
    of_lanes: list[str] = []
    for count, lane in enumerate(lanes, 1):
        name = lane.case or (f"case {count}" if len(lanes) > 1 else "")
        alike = sum(other.case == name for other in lanes[:count])
        of_lanes.append(name := f"{name} {alike}" if alike > 1 else name)
        marked += [pair for value in lane.values for pair in ([(name, value)] if name else with_named_cases(value))]
    valve.rows = sorted({value.row for _, value in marked if value.field})
    if valve.rows and any(_is_of_the_duty(value) for _, value in marked):
        yield from by_case(marked, _cases_in_use([*of_lanes, *names], marked), valve)


def _cases_in_use(names: list[str], marked: list[CaseValue]) -> list[str]:
    """Those of a form's cases that have a value, and any that a flow names in its own cell."""
    used = {case for case, _ in marked} - {""}
    of_flows = (case for case, value in marked if value.field == "flow")
    return [name for name in dict.fromkeys((*names, *of_flows)) if name in used]


def _is_of_the_duty(value: Value) -> bool:
    """True of a flow, a pressure or another figure of a duty. A blank form may still have a tag and a size."""
    if value.field:
        return value.field in CONDITIONS or is_of_other_kind(value.field) or value.field in ("heat_load", "solve")
    return value.column.field != IGNORE and bool(value.unit) and is_figure(value.cell)
