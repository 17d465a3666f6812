"""Which records of a table belong to one valve, and the figures in them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from valveflow.findings import RefusalError
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.tables.apply import Record, Value
from valveflow.tables.catalogs import cells, words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.table import Error, Table, first_of
from valveflow.tables.catalogs.words import COEFFICIENTS, FACTORS, FIGURES
from valveflow.tables.plan import IGNORE

Labels = dict[int, Value]
"""The cells that describe a valve and are none of its figures, by their position."""
Slot = str | float | None
"""Which of a valve's rows a record is: a factor, a travel, or None for the valve as a whole."""

_NAMES = ("id", "part_number")
_SAME_FOR_AN_ID = ("id", "size", "type", "characteristic")
_OF_A_BODY = (
    *("rating", "pressure_class", "pn", "body_material", "leakage_class"),
    *("max_pressure_drop", "min_temperature", "max_temperature", "temperature_range"),
)
_TELL_VALVES_APART = (
    *_SAME_FOR_AN_ID,
    "rangeability",
    "cracking_pressure",
    "rating",
    "pressure_class",
    "pn",
    "body_material",
)


class Figure(NamedTuple):
    """One number of a table."""

    name: str  # "coefficient" if it is not said to be Cv or Kv
    travel: float | None  # None for the valve as a whole
    unit: str  # of the travel
    number: float
    source: Value


@dataclass
class Draft:
    """One valve's labels and figures as gathered from its records, not yet checked."""

    row: int
    section: str
    labels: Labels = field(default_factory=dict)
    of_body: list[Value] = field(default_factory=list)  # what a further trim takes from the first of its body
    slots: set[Slot] = field(default_factory=set)
    figures: list[Figure] = field(default_factory=list)
    faults: list[tuple[Error, Value]] = field(default_factory=list)

    def label(self, name: str) -> Value | None:
        """The first cell that gives this field."""
        return next((value for value in self.labels.values() if value.field == name), None)

    @property
    def own_name(self) -> Value | None:
        """The cell with its id, part number or model."""
        return _own_name(self.labels)

    @property
    def name(self) -> str:
        """What the file calls the valve."""
        own = self.own_name or self.label("size")
        return f"Valve {shown(own.cell)[:60]}" if own else "A valve"


class _Line(NamedTuple):
    """What one record gives its valve."""

    slot: Slot
    figures: list[Figure]
    faults: list[tuple[Error, Value]]

    @property
    def lacks_coefficient(self) -> bool:
        return not self.faults and all(figure.name not in COEFFICIENTS for figure in self.figures)


def drafts(table: Table) -> list[Draft]:
    """The table's valves."""
    shared: list[Figure] = []
    keys = _distinguishing_columns(table)
    found = _grouped(table, list(_valve_records(table, shared)), keys)
    found = _without_orphans([draft for draft in found if draft.figures or draft.faults], keys)
    _check_ids(found)
    for draft in found:
        draft.figures += shared[: 3 * len(table.region.columns) + 1]
    return found


def _valve_records(table: Table, shared: list[Figure]) -> Iterator[tuple[Record, Labels, _Line]]:
    """The records that belong to a valve. Factors that hold for all valves go into `shared`."""
    figures: list[Figure] = []
    is_one_of_several = "trim" in table.region.settings or _has_other_characteristics(table)
    for record in table.records:
        labels = {table.position(value): value for value in record.values if not _is_figure(value)}
        line, place = _line(table, record), table.row(record.row)
        names_a_valve = any(map(_names_a_valve, labels.values()))
        if table.is_across and not line.faults and (factor := _shared_factor(labels)):
            shared += [figure._replace(name=factor) for figure in line.figures]
            table.notes.add("shared", place, name=factor)
        elif record is table.records[-1] and not names_a_valve and _is_sum(line, figures):
            table.notes.add("total", place)
        elif is_one_of_several and line.lacks_coefficient:
            continue  # it is not made with this trim or characteristic
        elif line.figures or line.faults or _heads_a_valve(table, record, line, names_a_valve):
            figures += line.figures
            yield record, labels, line


def _has_other_characteristics(table: Table) -> bool:
    """True of a table that is read once for each of "Cv linear" and "Cv equal %", with the others ignored."""
    ignored = (words.meaning(column.header) for column in table.region.columns if column.field == IGNORE)
    return any(one.field in COEFFICIENTS and one.case[:1].isalpha() for one in ignored)


def _heads_a_valve(table: Table, record: Record, line: _Line, names_a_valve: bool) -> bool:
    """Notes a record without figures, and says if it may head the rows of a valve: a note has no size or id."""
    if not isinstance(line.slot, str):
        table.notes.add("no_figures", table.row(record.row), text=" ".join(shown(one.cell) for one in record.values))
    return line.slot is None and names_a_valve


def _grouped(table: Table, parts: list[tuple[Record, Labels, _Line]], keys: list[int]) -> list[Draft]:
    """A record goes on with the valve above it, or with an earlier one of its key, or else starts a valve."""
    found: list[Draft] = []
    by_key: dict[tuple[str, ...], Draft] = {}
    last = None
    sizeless = sum(all(value.field != "size" for value in record.values) for record in table.records)
    is_usual = sizeless > 1 and 4 * sizeless >= len(table.records)
    for record, labels, line in parts:
        section = table.section_at(record.row)
        if not (last and last.section == section and _continues(last, labels, line, keys)):
            labels = _with_blanks_filled(
                table, labels, found[-1].labels if found else {}, record, blank_size_is_usual=is_usual
            )
            key = (section, *(shown(labels[at].cell).casefold() if at in labels else "" for at in keys))
            last = by_key.get(key)
            if not (last and _continues(last, labels, line, keys)):
                last = by_key[key] = Draft(record.row, section, of_body=_of_body(found[-1:], labels, record))
                found.append(last)
        for at, value in labels.items():
            if _differs(last.labels, labels, at):
                table.notes.add("varies", header=value.column.header)
            last.labels.setdefault(at, value)
        last.slots.add(line.slot)
        last.figures += line.figures
        last.faults += line.faults
    return found


def _is_figure(value: Value) -> bool:
    return value.field in (*FIGURES, "factor", "travel")


def _names_a_valve(value: Value) -> bool:
    return value.field == "id" or (value.field == "size" and cells.is_a_size(shown(value.cell)))


def _line(table: Table, record: Record) -> _Line:
    """A record's figures, and which of a valve's rows it is."""
    line, place = _Line(None, [], []), table.row(record.row)
    factor, travel, unit = "", None, ""
    for value in sorted(filter(_is_figure, record.values), key=lambda value: value.field in FIGURES):
        text = shown(value.cell)
        name = factor if factor and value.field in ("coefficient", *COEFFICIENTS) else value.field
        try:
            if value.field == "factor":
                factor = words.meaning(text).field or words.coefficient_in(text)
                if factor not in FACTORS and not text[0].isalpha():
                    raise RefusalError("invalid_value.catalog_factor")
                if factor not in FACTORS:
                    table.notes.add("other_row", place, text=text)
                    return _Line(text, [], [])
                line = line._replace(slot=factor)
            elif value.field == "travel":
                line = line._replace(slot=place)  # one that cannot be read still belongs to its valve
                travel, unit = cells.number(value.cell, table.mark, "% ° º deg"), words.unit_in(text) or value.unit
                line = line._replace(slot=travel)
            else:
                at, of = (float(value.column.case), value.unit) if value.column.case else (travel, unit)
                number = cells.number(cells.in_first_unit(value.cell, value.column.header), table.mark)
                line.figures.append(Figure(name, at, of, number, value))
        except RefusalError as error:
            if name in ("xfz", "kc"):
                table.notes.add("unused_factor", place, name=name)
            elif error.finding.key in ("invalid_value.catalog_number", "invalid_value.struck"):
                line.faults.append((first_of(error), value))
            else:  # these put the whole table in doubt
                raise ProblemError([table.at_cell(first_of(error), value, f"Row {place}")]) from None
    return line


def _shared_factor(labels: Labels) -> str | None:
    """The factor of a record that has "FL" or its like, and no size or other label."""
    named = {words.meaning(shown(value.cell)).field for value in labels.values()}
    return named.pop() if len(named) == 1 and named <= set(FACTORS) - set(COEFFICIENTS) else None


def _is_sum(line: _Line, figures: list[Figure]) -> bool:
    """True of a last row that adds up the figures above it."""
    for total in line.figures:
        parts = [figure.number for figure in figures if figure.source.column is total.source.column]
        fewest = 3 if total.name in COEFFICIENTS else 2  # a trim's Cv may well be that of two others together
        if len(parts) < fewest or abs(sum(parts) - total.number) > 1e-3 * total.number:
            return False
    return bool(line.figures)


def _distinguishing_columns(table: Table) -> list[int]:
    """The positions that tell valves apart: not those of the maker's own that change in nearly every record."""
    texts: dict[int, dict[int, str]] = {}
    fields: dict[int, str] = {}
    for index, record in enumerate(table.records):
        for value in (value for value in record.values if not _is_figure(value)):
            texts.setdefault(table.position(value), {})[index] = shown(value.cell)
            fields[table.position(value)] = value.field
    if "id" in table.fields:
        return sorted(at for at in texts if fields[at] in _SAME_FOR_AN_ID)
    changes = {at: sum(own.get(index + 1, text) != text for index, text in own.items()) for at, own in texts.items()}
    always = (*_TELL_VALVES_APART, "part_number", "price", "currency", "stages")
    return sorted(at for at in texts if fields[at] in always or changes[at] <= 0.6 * len(table.records))


def _continues(draft: Draft, labels: Labels, line: _Line, keys: list[int]) -> bool:
    """True if a record adds a factor or a point to this valve, and says nothing else of it."""
    has_id = any(value.field == "id" for value in labels.values())
    if line.slot in draft.slots or (not has_id and line.slot is None):
        return False
    is_whole = None in draft.slots and draft.figures and not draft.label("id")
    if is_whole and not has_id and labels and not isinstance(line.slot, str):
        return False
    return not any(_differs(draft.labels, labels, at) for at in keys)


def _differs(one: Labels, other: Labels, at: int) -> bool:
    return at in one and at in other and shown(one[at].cell).casefold() != shown(other[at].cell).casefold()


def _own_name(labels: Labels) -> Value | None:
    """The cell with a valve's id, part number or model."""
    values = sorted(labels.values(), key=lambda value: value.field != "part_number")
    return next(
        (v for v in values if v.field in _NAMES or (not v.field and words.mentions(v.column.header, "naming"))), None
    )


def _with_blanks_filled(
    table: Table, labels: Labels, above: Labels, record: Record, *, blank_size_is_usual: bool
) -> Labels:
    """A record's labels, with those from the valve above that a cell merged over several trims left blank."""
    first = min(map(table.position, record.values))
    filled = {
        at: value
        for at, value in above.items()
        if at not in labels
        and (value.field in ("size", "type") or (at < first and value.field not in (*_NAMES, "price")))
        and (value.field != "size" or _shares_size(labels, above, shown(value.cell), blank_size_is_usual))
    }
    for value in filled.values():
        table.notes.add("filled", header=value.column.header)
    return dict(sorted((filled | labels).items()))


def _of_body(above: list[Draft], labels: Labels, record: Record) -> list[Value]:
    """The rating, material and limits that a record leaves blank with its size, from the valve above."""
    if any(value.field == "size" for value in record.values):
        return []
    given = {value.field for value in labels.values()}
    values = (value for draft in above for value in (*draft.labels.values(), *draft.of_body))
    return [value for value in values if value.field in _OF_A_BODY and value.field not in given]


def _shares_size(labels: Labels, above: Labels, size: str, blank_size_is_usual: bool) -> bool:
    """Whether a record without a size has the one above. With a name of its own, it may just lack its size."""
    names = [shown(value.cell) if (value := _own_name(some)) else "" for some in (labels, above)]
    if names[0] in ("", names[1]):
        return True
    figures = set(map(int, re.findall(r"\d{1,9}", size)[:1]))
    own_has_it, upper_has_it = (not figures.isdisjoint(map(int, re.findall(r"\d{1,9}", name))) for name in names)
    return own_has_it if upper_has_it else blank_size_is_usual


def _check_ids(found: list[Draft]) -> None:
    """Gives a fault to the rows of one id that do not agree on what the valve is."""
    first_of_id: dict[str, Draft] = {}
    for draft in found:
        first = first_of_id.setdefault(shown(own.cell).casefold(), draft) if (own := draft.label("id")) else draft
        for at, value in draft.labels.items():
            if value.field in _SAME_FOR_AN_ID and _differs(first.labels, draft.labels, at):
                error = problem("conflicting_fields.rows", value.field, row=first.row).errors[0]
                for part in (first, draft):  # neither half is the valve
                    part.faults.append((error, value))


def _without_orphans(found: list[Draft], keys: list[int]) -> list[Draft]:
    """Turns a row of factors that fits no valve, as after a mistyped key, into a fault of the valve above it."""
    kept: list[Draft] = []
    for draft in found:
        if not (draft.figures and draft.slots <= {"fl", "xt", "fd", "xfz", "kc"}):
            kept.append(draft)
            continue
        owner = kept[-1] if kept and kept[-1].slots.isdisjoint(draft.slots) else draft
        odd = next((draft.labels[at] for at in keys if _differs(owner.labels, draft.labels, at)), None)
        name = {"fl": "FL", "xt": "xT", "xfz": "xFz"}.get(draft.figures[0].name, draft.figures[0].name.title())
        error = problem("invalid_value.catalog_orphan", name=name).errors[0]
        owner.faults.append((error, odd or draft.figures[0].source))
        kept += [draft] if owner is draft else []
    return kept
