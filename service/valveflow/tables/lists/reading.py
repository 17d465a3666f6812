"""A valve list, from a file's bytes to one entry for each of its cases."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import groupby, islice
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.items import OTHER_KINDS
from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.reading import Origin
from valveflow.kinds.shared.wording import error_text
from valveflow.tables.apply import Value
from valveflow.tables.cells import decimal_mark, mark_in_doubt
from valveflow.tables.files.grid import text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.cell_words import VALVE_TAG, choice_of, mentions_withdrawal
from valveflow.tables.headers.duties import DUTIES, is_numeric, is_of_other_kind, kinds_by_unit, make_a_duty, mentions
from valveflow.tables.headers.words import bag_of
from valveflow.tables.layouts.form import FormLayout
from valveflow.tables.layouts.form_inputs import CONDITIONS
from valveflow.tables.layouts.table import MOST_TITLE_ROWS, TableLayout
from valveflow.tables.lists import ambiguities, cases, phases, unread
from valveflow.tables.lists.cases import Part
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.free_text import report_free_text
from valveflow.tables.lists.lost_tags import report_lost_tags
from valveflow.tables.lists.other_sheets import report_tags_on
from valveflow.tables.lists.own_columns import note_own_columns
from valveflow.tables.lists.remarks import as_value
from valveflow.tables.lists.site import report_altitudes
from valveflow.tables.plan import Column, Region, place_of
from valveflow.tables.reading import TableFile

MOST_REMARKS = 150_000
MOST_CASES_WITHOUT_A_TAG = 8  # on one form; more are the points of a curve
_ONLY_FOR_SELECTING = CRITERIA.keys() - {"valve_type"}
_FOR_THE_RECORD = ("project", "revision", "date")
_NEAR_ONE = ("specific_gravity", "specific_heat_ratio", "compressibility", "fl", "xt", "fd")
_IDENTIFY_A_DUTY = frozenset(
    ("tag", "phase", "fluid", "composition", "density", "specific_gravity", "molar_mass", "solve")
)


class ValveList:
    """A file as it was read. `defaults` are the options that stand in where a line is blank."""

    def __init__(self, data: bytes, options: Values, defaults: dict[str, Any], origin: Origin) -> None:
        self.file = file = TableFile(data, options, DUTIES)
        self._defaults = defaults
        self._by_tag = {tag.strip().casefold(): fields for tag, fields in options.get("tag_fields", {}).items()}
        with file.shown_if_refused():
            of_other_kind = [name for name in defaults if is_of_other_kind(name)]
            of_other_kind += ["solve"] if defaults.get("solve") in OTHER_KINDS else []
            planned = file.regions((TableLayout(of_other_kind), FormLayout(of_other_kind)))
            self.every_part = list(_parts(planned, origin))
            self.parts = _chosen(self.every_part, is_planned="plan" in options) or _refuse_unread(file, planned)
            self.entries = [entry for part in self.parts for entry in part.entries]
            fields = {column.field for _, region in planned for column in region.columns}
            self._selects = "catalog" in defaults or "catalog" in fields
            by_column = self._values_by_column()
            mark = options.get("decimal_mark") or _decimal_mark(by_column, self.parts[0].grid)
            self.origin = origin._replace(file_mark=mark, is_row=True)
            self._read_fields()
            self._find_unread(by_column)
            self.texts = list(self._free_texts())
            report_lost_tags(self.parts, file.headers)
            note_own_columns(self.entries, file.headers, selects=self._selects)
            headers = (value.column.header for _, value in self.texts)
            self.account = file.account([(part.grid, part.region) for part in self.parts], headers)

    def _values_by_column(self) -> dict[tuple[str, Column], list[Value]]:
        by_column: dict[tuple[str, Column], list[Value]] = defaultdict(list)
        for entry in self.entries:
            for value in entry.values:
                if not value.field or type(value.cell) is str:
                    by_column[entry.sheet, value.column].append(value)
        return by_column

    def _read_fields(self) -> None:
        stated: dict[object, set[str]] = defaultdict(set)  # one row of a tag may state the phase for all
        for entry in self.entries:
            entry.read()
            may_be_tag = "tag" not in entry.fields and "reference" in entry.fields
            if may_be_tag and _is_a_tag(entry.sources["reference"]):
                entry.fields["tag"], entry.sources["tag"] = entry.fields["reference"], entry.sources["reference"]
            if given := self._by_tag and self._by_tag.get(str(entry.fields.get("tag")).strip().casefold()):
                _overrule(entry, given)
            if self._selects and "tag" in entry.fields:
                ambiguities.settle_open_tag(entry)
            if "phase" in entry.fields and "tag" in entry.fields:
                stated[entry.valve_key].add(entry.fields["phase"])
        self._settle_phases(stated)

    def _settle_phases(self, stated: dict[object, set[str]]) -> None:
        first_values: dict[object, Any] = {}
        for count, entry in enumerate(self.entries):
            if count % 500 == 0:
                self.origin.proceed()
            others = stated.get(entry.valve_key, ()) if "phase" not in entry.fields else ()
            usual = min(others) if len(others) == 1 else self._defaults.get("phase", "")
            phases.settle(entry, usual, self._defaults, self.origin)
            self._check_meanings(entry)
            if self._selects:
                _leave_out_faulty_details(entry, first_values)
            elif entry.faults and "solve" not in entry.fields:
                entry.faults = [fault for fault in entry.faults if fault.field not in _ONLY_FOR_SELECTING]

    def _check_meanings(self, entry: Entry) -> None:
        if "flow" in entry.sources:
            ambiguities.settle_barrels(entry, self._defaults)
            ambiguities.check_total_flow(entry)
        if "pressure_drop" in entry.sources:
            ambiguities.check_lone_most_drop(entry, self.file.headers)
        if "solids_percent" in entry.sources:
            ambiguities.settle_solids(entry, self.file.headers, self._defaults)
        if self._selects and "valve_type" in entry.sources:
            ambiguities.check_valve_type(entry)

    def _find_unread(self, by_column: dict[tuple[str, Column], list[Value]]) -> None:
        """Gives each entry the values in its columns that were not read and may matter."""
        unknown = (key for key in by_column if not key[1].field)
        found = {key: unread.doubt_about(key[1], by_column[key], selects=self._selects) for key in unknown}
        doubts = {key: doubt for key, doubt in found.items() if doubt}
        for entry in self.entries if doubts else ():
            own = ((value, doubts.get((entry.sheet, value.column))) for value in entry.values if not value.field)
            entry.unread += [(value, doubt) for value, doubt in own if doubt and unread.matters(value, doubt, entry)]
        if self._selects:
            unread.unclear_requirements(self.entries)
            ambiguities.doubtful_tags(self.entries, self._defaults)
        report_altitudes(self.entries, self.file.headers, self._defaults)
        ambiguities.doubtful_ranges(self.entries, self.file.headers)
        if not (self.file.is_text or self.file.is_earlier_answer or "plan" in self.file.options):
            read = {part.grid.name for part in self.parts}
            others = [head for _, head in self.file.heads() if head.name not in read]
            report_tags_on(others, self.entries, selects=self._selects)

    def _free_texts(self) -> Iterator[tuple[str, Value]]:
        """The titles, notes and remarks, each with its sheet. The entries get those that may bear on them."""
        others = [] if self.file.is_earlier_answer else self.other_sheets()
        notes = (head for head in others if mentions(head.name, "general"))
        general = [as_value(row, head.name) for head in notes for row in head.rows if not row.struck]
        for sheet, parts in groupby(self.parts, lambda part: part.grid.name):
            own = list(parts)
            texts = report_free_text(own, general, self.file.headers, self._defaults, selects=self._selects)
            ambiguities.check_gallons(texts, [entry for part in own for entry in part.entries], self.file.headers)
            yield from ((sheet, value) for value in texts)

    def other_sheets(self) -> list[Grid]:
        """The first rows of each sheet on which no layout was found, unless the caller's plan skips it."""
        known = {part.grid.name for part in self.every_part}
        known.update(self.file.options["plan"].skipped_sheets if "plan" in self.file.options else ())
        return [] if self.file.is_text else [head for _, head in self.file.heads() if head.name not in known]


def _is_a_tag(reference: Value) -> bool:
    """True of a reference such as "FV-101", and of any under "Valve ref."."""
    return bool(VALVE_TAG.fullmatch(text_of(reference.cell).strip())) or bag_of("valve") <= bag_of(
        reference.column.header
    )


def _overrule(entry: Entry, given: dict[str, Any]) -> None:
    """Applies those of a tag's `tag_fields` that its phase follows from, in place of the cells."""
    replaced = (name for name in ("fluid", "temperature") if name in entry.fields)
    entry.fields |= {name: given[name] for name in replaced if type(given.get(name)) is str}
    entry.faults = [fault for fault in entry.faults if fault.field not in given]
    if phase := given.get("phase"):
        entry.fields["phase"] = choice_of("phase", str(phase)) or str(phase)


def _leave_out_faulty_details(entry: Entry, first: dict[object, object]) -> None:
    """A revision or a date bears on no number and no valve, so one that cannot be used only warns.

    `first` keeps each valve's first value of these fields, with which its other rows must agree.
    """
    for name in (name for name in _FOR_THE_RECORD if name in entry.sources):
        fault = next((fault for fault in entry.faults if fault.field == name), None)
        key = entry.valve_key or entry, name
        if not fault and entry.fields[name] != first.setdefault(key, entry.fields[name]):
            fault = Finding("conflicting_fields.tag", name)
        if fault:
            entry.faults = [other for other in entry.faults if other.field != name]
            entry.leave_out(name, error_text(fault))


def _parts(planned: list[tuple[Grid, Region]], origin: Origin) -> Iterator[Part]:
    if len({text for grid, region in planned for text in _remarks(grid, region)}) > MOST_REMARKS:
        raise problem("limit_exceeded.remarks", most=f"{MOST_REMARKS:,}")
    room = MOST_LINES
    for grid, region in planned:
        origin.proceed()
        entries = list(islice(cases.entries_of(grid, region), room + 1))
        if (room := room - len(entries)) < 0:
            raise problem("limit_exceeded.lines", status=413, most=f"{MOST_LINES:,}")
        yield Part(grid, region, entries)


def _remarks(grid: Grid, region: Region) -> Iterator[str]:
    """A table's cells whose words will be looked through: remarks, and sentences in the caller's own columns."""
    own = [column for column in region.columns if not column.field and column.at.isalpha()]
    rows = grid.between(region.first_row, region.last_row) if own else []
    for column in own:
        index, is_of_notes = place_of(column.at)[1][0], mentions(column.header, "status", "notes", "service")
        cells = (row.cells[index] for row in rows if index < len(row.cells))
        yield from (cell for cell in cells if type(cell) is str and (is_of_notes or " " in cell))


class _Holds(IntEnum):
    """How surely a region holds duties that are wanted."""

    SUPERSEDED, OTHER, UNCERTAIN, DUTIES = range(4)


def _chosen(parts: list[Part], *, is_planned: bool) -> list[Part]:
    """The regions to size. Uncertain ones, such as a sheet of theory, count only if none clearly holds duties."""
    filled = [(_Holds.DUTIES if is_planned else _what_it_holds(part), part) for part in parts if part.entries]
    best = max((level for level, _ in filled), default=None)
    chosen = [part for level, part in filled if level == best]
    fields = {column.field for part in chosen for column in part.region.columns}
    has_table = any(part.region.orientation == "rows" for part in chosen)
    return chosen if has_table or make_a_duty(fields) or not fields.isdisjoint(CONDITIONS) else []


def _what_it_holds(part: Part) -> _Holds:
    fields = {value.field for entry in part.entries[:MOST_TITLE_ROWS] for value in entry.values}
    has_flow = "flow" in fields or any("flow" in kinds_by_unit(column.header) for column in part.region.columns)
    if mentions_withdrawal(part.grid.name):
        return _Holds.SUPERSEDED
    if not (make_a_duty(fields) or ("tag" in fields and (has_flow or part.region.orientation == "columns"))):
        return _Holds.OTHER
    if any(_is_a_tag(value) for value in part.entries[0].values if value.field == "reference"):
        return _Holds.DUTIES
    is_curve = "tag" not in fields and len(part.region.records) > MOST_CASES_WITHOUT_A_TAG
    return _Holds.UNCERTAIN if is_curve or fields.isdisjoint(_IDENTIFY_A_DUTY) else _Holds.DUTIES


def _refuse_unread(file: TableFile, planned: list[tuple[Grid, Region]]) -> list[Part]:
    """Refuses a file in which no duty was found."""
    if any(region.orientation == "rows" for _, region in planned):
        raise problem("missing_field.lines")
    raise file.without_header("missing_field.header")


def _decimal_mark(by_column: dict[tuple[str, Column], list[Value]], grid: Grid) -> str | None:
    """The decimal mark that the file shows, "unclear", or None if it makes no difference."""

    def texts(columns: Iterable[tuple[str, Column]]) -> set[str]:
        return {value.cell for key in columns for value in by_column[key] if type(value.cell) is str}

    of_fields = [key for key in by_column if is_numeric(key[1].field) and not key[1].if_plain]
    mark = decimal_mark(texts(of_fields), texts(key for key in by_column if not by_column[key][0].field)) or grid.mark
    return mark or mark_in_doubt(texts(key for key in of_fields if key[1].field not in _NEAR_ONE), grid.separator)
