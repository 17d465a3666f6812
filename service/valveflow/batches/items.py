"""From a JSON batch's objects or a list's rows to items: which operation each is, and which make one selection."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.items import CHOICES, OTHER_KINDS, OTHER_KINDS_FIELDS, evident_solve, nested, operation_of
from valveflow.kinds.selection.request import CRITERIA, VALVE_TYPE, alternatives
from valveflow.kinds.shared.base import REPEATED, is_blank
from valveflow.kinds.shared.common import ANSWER_UNITS, CAPACITY, READING
from valveflow.kinds.shared.duty import EVERY_FIELD
from valveflow.kinds.shared.fields import LONGEST_TEXT, text_of
from valveflow.kinds.shared.kind import Operation
from valveflow.properties.names import find_fluid
from valveflow.tables.lists.grouping import NOT_SHARED, TAG_FIELDS, VALVE_FIELDS

Fields = dict[str, Any]

_FOR_SELECTION = frozenset(("name", "cases", "valves", *CRITERIA))
_NO_SELECTION = {"because": "no valve is selected for this line"}
_NOT_TAKEN = {"because": "this line's calculation does not take it"}
_SAID_ANOTHER_WAY = {"because": "this line says it in another way"}
_FACTORS, _DENSITIES = ("fl", "xt", "fd"), ("density", "specific_gravity", "api_gravity", "molar_mass")
# The fields for which an option must not stand in, by the field of the item that settles them.
_SETTLES = {
    "valve_style": _FACTORS,
    "valve_type": (*_FACTORS, "valve_style"),
    "valve": (*_FACTORS, "valve_style", "valve_size", "rated_cv", "characteristic", "cv", "kv"),
    "cv": ("kv", "valve"),
    "kv": ("cv", "valve"),
    "fluid": _DENSITIES,
    "composition": _DENSITIES,
    "valves": ("catalog",),
    "actuators": ("actuator_catalog",),
    "shutoff_pressure": ("shutoff_pressure_drop",),
    "shutoff_pressure_drop": ("shutoff_pressure",),
}
_TRAVEL_IS_A_RESULT = Finding("unused", "travel_percent", {"because": "it follows from the Cv that is found"})
_MAY_BE_RELIEF_VALVE = Finding("may_be_relief_valve", "set_pressure")
_MAY_DIFFER = frozenset((*CAPACITY, "valve_size", "rated_cv"))  # between a tag's rows, as they are not used
_CONVENTIONS = frozenset((*CHOICES, *READING, *ANSWER_UNITS))  # they say how to read or answer, and ask for nothing

Row = tuple[int, Any, list[Finding], Hashable]
"""A JSON object or a list's case: its position, its fields, the faults of its cells, and a key of its valve, if any."""


class Item(Struct):
    """One request of a batch. A fault's field is a name, or a path into the request's cases."""

    positions: list[int]  # several if it was made of a tag's rows, which are then its cases
    tag: str | None
    phase: str
    solve: str
    request: Fields
    faults: list[Finding]
    reference: str = ""
    grouped: bool = False
    unused: tuple[Finding, ...] = ()  # the fields that it gave and its operation does not take
    doubts: tuple[Finding, ...] = ()  # warnings that it may ask for another kind of calculation
    given: tuple[Fields, ...] = ()  # its rows as they came
    operation: Operation | None = None  # if it is clear what it asks. It is then tried, so that all faults show at once

    def overrule(self, fields: Fields) -> None:
        """Replaces the request's fields by these, in each of its cases too."""
        replaced = {*fields, *(name for names in alternatives(self.phase) if fields.keys() & names for name in names)}
        self.request = {name: value for name, value in self.request.items() if name not in replaced} | fields
        if isinstance(cases := self.request.get("cases"), list) and "cases" not in fields:
            self.request["cases"] = [
                {name: case[name] for name in case if name not in replaced} if isinstance(case, dict) else case
                for case in cases
            ]


def json_rows(objects: list[Any], *, by_tag: bool) -> Iterable[Row]:
    """A JSON batch's objects as rows. With `by_tag`, those that share a tag are the cases of one valve."""
    for position, given in enumerate(objects):
        tag = given.get("tag") if by_tag and isinstance(given, dict) else None
        yield position, given, [], tag[:200].strip().casefold() or None if isinstance(tag, str) else None


def items_of(rows: Iterable[Row], defaults: Fields, *, from_table: bool) -> list[Item]:
    """The items, in the order of their first rows. `defaults` are the options that stand in for blank fields."""
    items: list[Item | list[Item]] = []
    by_valve: dict[Hashable, list[Item]] = {}
    for position, given, faults, valve in rows:
        item = _item_of_row(position, given, faults, defaults, from_table)
        selects = "catalog" in defaults or ("catalog" in item.request and not is_blank(item.request["catalog"]))
        if item.request.get("cases") or item.request.get("valves") or item.solve not in ("cv", "selection"):
            items.append(_with_operation(item, defaults, from_table))
        elif valve in by_valve:  # its first row may name the catalogue for all
            by_valve[valve].append(item)
        elif selects and (from_table or "catalog" in defaults):
            items.append(cases := [item])
            if valve:
                by_valve[valve] = cases
        else:
            items.append(_with_operation(replace(item, solve="selection") if selects else item, defaults, from_table))
    return [_selection_of(item, defaults) if isinstance(item, list) else item for item in items]


def _item_of_row(position: int, given: Any, faults: list[Finding], defaults: Fields, from_table: bool) -> Item:
    """One row as an item, with its phase and what it asks for, but not yet its operation."""
    if not isinstance(given, dict):
        return Item([position], None, "", "", {}, [Finding("invalid_value.object")])
    request, tag, faults = dict(given), given.get("tag") or defaults.get("tag"), list(faults)
    phase, solve = _pop_choice("phase", request, faults, defaults), _pop_choice("solve", request, faults, defaults)
    try:
        solve = solve or (from_table and _pop_kind_from_valve_type(request)) or _solve_of(request, defaults)
    except RefusalError as error:
        faults.append(error.finding)
        solve = "cv"
    item = Item([position], tag[:200] if isinstance(tag, str) and tag.strip() else None, phase, solve, request, faults)
    item.given = (given,)
    if from_table:
        _drop_unused_columns(item)
    if "reference" in request and not is_blank(reference := request.pop("reference")):
        try:
            item.reference = str(reference) if from_table else text_of(reference)
        except RefusalError as error:
            faults.append(replace(error.finding, field="reference"))
    return item


def _drop_unused_columns(item: Item) -> None:
    """Takes out the columns that a list has on every row, but that this row's calculation does not take."""
    request = item.request
    request.pop("sheet", None)
    if item.solve in ("cv", "selection") and request.pop("travel_percent", None) is not None:
        item.unused = (_TRAVEL_IS_A_RESULT,)
    if item.solve not in OTHER_KINDS:
        if not is_blank(request.get("set_pressure")) and is_blank(item.given[0].get("solve")):
            item.doubts = (_MAY_BE_RELIEF_VALVE,)
        _leave_out(item, [name for name in request if name.partition(".")[0] in OTHER_KINDS_FIELDS], _NOT_TAKEN)


def _pop_kind_from_valve_type(request: Fields) -> str:
    """The `solve` that a list names as the valve's type, such as "PSV", or "". That field is then taken out."""
    with suppress(RefusalError):
        if "valve_type" in request and (solve := CHOICES["solve"].choose(request["valve_type"])) in OTHER_KINDS:
            del request["valve_type"]
            return solve
    return ""


def _solve_of(request: Fields, defaults: Fields) -> str:
    """What an item without `solve` asks for. The defaults count only if its own fields make no whole duty."""
    own = evident_solve({"catalog": defaults["catalog"]} | request if "catalog" in defaults else request)
    if defaults and own in (None, "flow"):
        filled = {name: value for name, value in request.items() if not is_blank(value)}
        if own is None or filled.keys().isdisjoint(("pressure_drop", "outlet_pressure")):
            own = evident_solve(defaults | filled)
    return own or "cv"


def _pop_choice(name: str, request: Fields, faults: list[Finding], defaults: Fields) -> str:
    """Takes `phase` or `solve` out of the request. A faulty one is added to `faults`, and gives ""."""
    value = request.pop(name, None)
    if value in CHOICES[name].choices:
        return str(value)
    try:
        return defaults.get(name, "") if is_blank(value) else CHOICES[name].choose(value)
    except RefusalError as error:
        faults.append(
            Finding("conflicting_fields.repeated", name) if value is REPEATED else replace(error.finding, field=name)
        )
        return ""


def _leave_out(item: Item, names: Iterable[str], why: dict[str, str]) -> None:
    """Takes fields out of the item's request, and names them as unused."""
    for name in names:
        item.request.pop(name, None)
        item.unused += (Finding("unused", name, why),)


def _with_operation(item: Item, defaults: Fields, from_table: bool) -> Item:
    """Finds the item's operation, and fits its request to it."""
    if from_table and NOT_SHARED in item.request.values():
        item.request = {name: value for name, value in item.request.items() if value != NOT_SHARED}
    if any(found.field in ("", "solve") or "solve" in found.key for found in item.faults):
        return item
    try:
        operation = operation_of(item.solve, item.phase)
    except RefusalError as error:
        item.faults = item.faults or [error.finding]
        return item
    item.operation = operation
    if item.solve in OTHER_KINDS:
        _adapt_to_other_kind(item, operation, defaults, from_table)
        return item
    if item.solve != "selection" and not (
        _FOR_SELECTION.isdisjoint(item.request) and _FOR_SELECTION.isdisjoint(defaults)
    ):
        _drop_criteria(item, defaults, from_table)
    if defaults:
        _apply_defaults(item, operation, defaults)
    return item


def _apply_defaults(item: Item, operation: Operation, defaults: Fields) -> None:
    """Fills the item's blank fields from the options, unless its own fields say the same in another way."""
    request, taken = item.request, operation.request.request_fields
    given = {name: value for name, value in request.items() if not is_blank(value)}
    settled = _said_another_way(given, item.phase)
    named = {found.field for found in item.unused} | _in_every_case(given)
    for name, value in defaults.items():
        whole = name.partition(".")[0]
        if name in given or name in named or name in CHOICES:
            continue
        if name in settled or whole in given:
            _leave_out(item, [name], _SAID_ANOTHER_WAY)
        elif whole in taken:
            request[name] = value
        elif name == "reference":
            item.reference = item.reference or value
        elif name not in _CONVENTIONS and name != "valve_type":
            _leave_out(item, [name], _NOT_TAKEN)


def _in_every_case(given: Fields) -> set[str]:
    """The fields that each of a selection's cases gives itself."""
    cases = given.get("cases")
    if not (isinstance(cases, list) and cases and all(isinstance(case, dict) for case in cases)):
        return set()
    return {name for name in cases[0] if not any(is_blank(case.get(name)) for case in cases)}


def _said_another_way(given: Fields, phase: str) -> set[str]:
    """The fields for which an option must not stand in, because the item's own fields already settle them."""
    cases = given.get("cases")
    # What a selection's cases say counts for the valve's and the fluid's figures, which an option would overrule.
    settled = {name for fields in (given, *(cases if isinstance(cases, list) else ())) for name in _settled_by(fields)}
    return settled | {name for names in alternatives(phase) if given.keys() & names for name in names}


def _settled_by(fields: object) -> Iterator[str]:
    """The fields that these ones settle, as a named fluid settles the density."""
    for name, value in fields.items() if isinstance(fields, dict) else ():
        is_label = name == "fluid" and find_fluid(str(value)[:LONGEST_TEXT]).kind in ("label", "product")
        yield from () if is_label or is_blank(value) else _SETTLES.get(name, ())


def _adapt_to_other_kind(item: Item, operation: Operation, defaults: Fields, from_table: bool) -> None:
    """Gives a request the names and the nesting of its kind, and drops a list's columns that are not for that kind."""
    renamed, taken = OTHER_KINDS[item.solve].columns, operation.request.request_fields
    if from_table:
        item.request = {renamed.get(name, name): value for name, value in item.request.items() if name != "name"}
        strays = (name for name in item.request if name.partition(".")[0] not in taken)
        # A fluid's own fields are left to the schema, which refuses those that would have changed the number.
        _leave_out(item, [name for name in strays if not (operation.phase and name in EVERY_FIELD)], _NOT_TAKEN)
    _apply_defaults(item, operation, {renamed.get(name, name): value for name, value in defaults.items()})
    try:
        item.request = nested(item.request, operation.request)
    except RefusalError as error:
        item.faults.append(error.finding)
        item.operation = None


def _drop_criteria(item: Item, defaults: Fields, from_table: bool) -> None:
    """Takes a selection's fields out of a row that selects no valve. In JSON they stay, and are refused."""
    request = item.request
    given = {name: value for name, value in defaults.items() if name in CRITERIA}
    for name in [name for name in request if name in _FOR_SELECTION]:
        if is_blank(request[name]):
            del request[name]
        elif from_table:
            given[name] = request.pop(name)
    if "valve_type" in given and is_blank(request.get("valve_style")) and is_blank(request.get("valve")):
        # A list that says "butterfly" under "Valve type" must not be sized as a globe.
        try:
            style = STYLE_OF_TYPE.get(VALVE_TYPE.choose(given["valve_type"]))
            if style:
                request["valve_style"] = style.id
                del given["valve_type"]
            elif given["valve_type"] is not defaults.get("valve_type"):
                raise RefusalError("invalid_value.check")
        except RefusalError as error:
            item.faults.append(replace(error.finding, field="valve_type"))
    item.unused += tuple(Finding("unused", name, _NO_SELECTION) for name in given if name != "name")


def _selection_of(rows: list[Item], defaults: Fields) -> Item:
    """One selection, whose cases are a tag's rows."""
    shared, cases, faults = _shared_and_cases(rows)
    phase, positions = shared.pop("phase", ""), [row.positions[0] for row in rows]
    reference = ", ".join(dict.fromkeys(row.reference for row in rows if row.reference))
    item = Item(positions, rows[0].tag, phase, "selection", shared | {"cases": cases}, faults, reference, grouped=True)
    item.doubts = next((row.doubts for row in rows if row.doubts), ())
    item.given = tuple(fields for row in rows for fields in row.given)
    item.unused = tuple({found.field: found for row in rows for found in row.unused}.values())
    return _with_operation(item, defaults, from_table=False)


def _shared_and_cases(rows: list[Item]) -> tuple[Fields, list[Fields], list[Finding]]:
    """Splits a tag's rows into the fields that they share and each case's own, with the faults of all."""
    shared: Fields = {}
    cases, faults = [], []
    for index, row in enumerate(rows):
        given = {name: value for name, value in {**row.request, "phase": row.phase}.items() if not is_blank(value)}
        cases.append({name: value for name, value in given.items() if name not in TAG_FIELDS})
        faults += [replace(found, field=f"cases/{index}/{found.field}".rstrip("/")) for found in row.faults]
        for name in sorted(TAG_FIELDS.intersection(given)):
            if not _is_same_text(shared.setdefault(name, given[name]), given[name]) and name not in _MAY_DIFFER:
                faults.append(Finding("conflicting_fields.tag", f"cases/{index}/{name}"))
    for name in dict.fromkeys(name for case in cases for name in case if name in VALVE_FIELDS):
        _share_first_value(name, shared, cases)
    return shared, cases, faults


def _share_first_value(name: str, shared: Fields, cases: list[Fields]) -> None:
    """Moves the first value of a trim's or a pipe's field to `shared`, for the cases that have none of their own."""
    given = [case for case in cases if name in case]
    if any(case[name] == NOT_SHARED for case in given):
        dropped = [case for case in given if case[name] == NOT_SHARED]
    else:
        shared[name] = given[0][name]
        dropped = [case for case in given if _is_same_text(case[name], shared[name])]
    for case in dropped:
        del case[name]


def _is_same_text(first: object, second: object) -> bool:
    return first == second or str(first).strip().casefold() == str(second).strip().casefold()
