"""In a table that names its cases, the rows that go on with the valve above them."""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from valveflow.findings import Finding
from valveflow.kinds.items import FLOW_FIELDS
from valveflow.kinds.selection.request import MOST_CASES
from valveflow.tables.apply import Value
from valveflow.tables.cells import number_in
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.duties import case_of, is_numeric, mentions
from valveflow.tables.layouts.columns import requirement_under
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.grouping import CASE_FIELDS, FLUID_FIELDS, alternatives_of

_PHASE_AND_FLUID = ("phase", "fluid")
_SAME_STATE = (*_PHASE_AND_FLUID, "temperature")
_NEVER_CARRIED = ("name", *FLOW_FIELDS, "cv", "kv", "travel_percent", "solve", "reference", "")
_STATE = FLUID_FIELDS | {"temperature"}

ByField = dict[str, Value]


def _word(values: ByField, field: str) -> str:
    return text_of(values[field].cell).strip().casefold() if field in values else ""


def carried_down(rows: Iterable[tuple[Entry, bool]]) -> Iterator[Entry]:
    """The cases among a table's rows, each of which comes with whether it is withdrawn.

    A row that leaves out the tag, or the phase and the fluid, takes its blanks from the tag's first row. One that
    repeats them takes only the temperature and the properties that no further row gives.
    """
    for valve in _valves(rows):
        cases = [(entry, own) for entry, own in valve if len(valve) == 1 or not _is_no_case(own)] or valve[:1]
        limits = [value for entry, own in valve if (entry, own) not in cases for value in _requirements(own)]
        if first := next(((entry, own) for entry, own in valve if "tag" in own), None):
            _fill_from(first[1], first[0].values, [(entry, own) for entry, own in cases if own is not first[1]])
        for entry, _ in cases:
            entry.values += limits
            yield entry


def _fill_from(lead: ByField, of_lead: list[Value], further: list[tuple[Entry, ByField]]) -> None:
    """Fills the blanks of a valve's further rows from the row that has its tag."""
    given = {name for _, own in further for field in own for name in alternatives_of(field)}
    once = [value for value in of_lead if value.field in _STATE and value.field not in given]
    for entry, own in further:
        lacks_fluid = own.keys().isdisjoint(_PHASE_AND_FLUID) and not lead.keys().isdisjoint(_PHASE_AND_FLUID)
        if "tag" not in own or lacks_fluid:
            _take_from(lead, of_lead, entry, own)
        elif all(_word(own, name) in ("", _word(lead, name)) for name in _SAME_STATE):
            _take_from(lead, once, entry, own)


def _valves(rows: Iterable[tuple[Entry, bool]]) -> Iterator[list[tuple[Entry, ByField]]]:
    """The rows of each valve. A further one starts at another tag, or where a case comes again."""
    valve: list[tuple[Entry, ByField]] = []
    names: set[str] = set()
    its_tag, is_tag_withdrawn, tag_comes_late = "", False, None
    for entry, is_withdrawn in rows:
        # Of two phases' flows, the one that is there counts.
        own = {v.field: v for v in sorted(entry.values, key=lambda v: v.field != "flow" or number_in(v.cell) != 0)}
        name, tag = _word(own, "name"), _word(own, "tag")
        if tag_comes_late is None:  # as when it was centred on its rows by hand
            tag_comes_late = not tag
        is_same_tag = not tag or tag == its_tag or (tag_comes_late and not its_tag)
        if not (name and name not in names and is_same_tag and len(valve) <= 2 * MOST_CASES):
            yield valve
            valve, names, its_tag, is_tag_withdrawn = [], set(), "", False
        if tag and not its_tag:
            its_tag, is_tag_withdrawn = tag, is_withdrawn
        names.add(name)
        if is_tag_withdrawn and (is_withdrawn or not tag):  # the rows that rely on a withdrawn one go with it
            valve = [(other, fields) for other, fields in valve if "tag" in fields]
        elif not is_withdrawn:
            valve.append((entry, own))
    yield valve


def _is_no_case(own: ByField) -> bool:
    """True of a row that only heads its cases, of a case that was not filled in, and of shut-off and design figures."""
    flows = [own[name] for name in FLOW_FIELDS if name in own]
    if "cv" in own or "kv" in own or any(number_in(value.cell) != 0 for value in flows):
        return False
    is_limit = mentions(_word(own, "name"), "irrelevant") or case_of(_word(own, "name")) == "design"
    return is_limit or bool(flows) or "name" not in own or not any(map(is_numeric, own.keys() & CASE_FIELDS))


def _requirements(own: ByField) -> Iterator[Value]:
    """What a row named "Shut-off" or "Design" requires of the valve."""
    name = _word(own, "name")
    return (replace(value, field=to) for field, value in own.items() if (to := requirement_under(name, field)))


def _take_from(lead: ByField, of_lead: list[Value], entry: Entry, own: ByField) -> None:
    """Gives an entry those values of its tag's first row that it has none of its own for."""
    given = {other for field in own for other in alternatives_of(field)}
    if "fluid" in own and _word(own, "fluid") != _word(lead, "fluid"):
        given |= FLUID_FIELDS
    if not own.keys().isdisjoint(("cv", "kv")):  # of flow, capacity and drop, one is the unknown
        given |= alternatives_of("pressure_drop")
    filled = {value.column for value in entry.values}
    # Where the liquid and the gas each have a column for one property, a row may lack either.
    by_phase = {(other, value.column.phase) for value in entry.values for other in alternatives_of(value.field)}

    def is_taken(value: Value) -> bool:
        if value.column.phase and value.field in FLUID_FIELDS and "fluid" not in own:
            return by_phase.isdisjoint(((value.field, value.column.phase), (value.field, "")))
        if not value.field:
            return value.column not in filled
        return value.field not in given and value.field not in _NEVER_CARRIED

    for field, value in own.items():
        if field in lead and lead[field].column is value.column and value.unit == value.column.unit:
            value.unit = lead[field].unit
    entry.values += (taken := list(filter(is_taken, of_lead)))
    if conditions := [value.field for value in taken if value.field in CASE_FIELDS and value.field != "fluid"]:
        entry.notes.append(
            Finding("case.carried", conditions[0], {"fields": ", ".join(conditions), "row": taken[0].row})
        )
