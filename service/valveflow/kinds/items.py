"""The fields of a batch's item or a list's row, and which operation it asks for. All follows from the kinds."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import orjson

from valveflow.duty.phases import PHASES
from valveflow.findings import RefusalError
from valveflow.kinds.registry import KINDS
from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared.base import RequestSchema, is_blank
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.duty import EVERY_FIELD
from valveflow.kinds.shared.fields import Choice, Field, Items, Part, Text
from valveflow.kinds.shared.kind import Kind, Operation
from valveflow.kinds.shared.phases import REQUESTS

OPERATIONS = {(call.solve, call.phase): call for kind in KINDS for call in kind.operations if call.solve}
"""What an item can ask for, by its `solve` and its phase."""
KIND_OF: dict[str, Kind] = {call.solve: kind for kind in KINDS for call in kind.operations if call.solve}
OTHER_KINDS = {solve: kind for solve, kind in KIND_OF.items() if kind.results}
"""The kinds other than a valve's calculation and its selection, by their `solve`."""
_RECOGNITION_FIELDS = frozenset(name for kind in OTHER_KINDS.values() for group in kind.recognised_by for name in group)

FLOW_FIELDS = ("flow", *dict.fromkeys(name for request in REQUESTS.values() for name in request.for_flow))
CHOICES = {
    "phase": Choice(
        "The phase at the inlet. Only a valve list may leave it blank, where the fluid settles it.",
        PHASES,
        aliases={"vapor": "gas", "vapour": "gas", "gaseous": "gas", "liq": "liquid", "2-phase": "two-phase"},
    ),
    "solve": Choice(
        "What to find. By default the one that is missing.",
        KIND_OF,
        aliases={"dp": "pressure-drop", "kv": "cv", "control valve": ""}
        | {alias: solve for solve, kind in OTHER_KINDS.items() for alias in kind.aliases},
    ),
}
ITEM_FIELDS: Fields = {
    **CHOICES,
    "name": Text("The name of the case, where lines that share a tag become one selection."),
    "reference": Text("Your own text, such as an order line. The line's answer gives it back."),
}


OTHER_KINDS_FIELDS: Fields = {
    name: field.copied(required=False)
    for (solve, _), call in reversed(OPERATIONS.items())  # where two share a name, the first describes it
    for name, field in call.request.request_fields.items()
    if solve in OTHER_KINDS and name not in EVERY_FIELD and name not in CRITERIA
}
"""The fields that no valve's calculation or selection has."""


def _inner_schema(field: Field | None) -> RequestSchema | None:
    """The schema of the object or objects that a field holds, if it holds any."""
    inner = field.inner if isinstance(field, Items | Part) else None
    return inner if isinstance(inner, RequestSchema) else None


def _parts_as_columns() -> Iterator[tuple[str, Field]]:
    """The fields of nested objects under dotted names, such as `segments.length`."""
    for name, field in OTHER_KINDS_FIELDS.items():
        if inner := _inner_schema(field):
            yield from ((f"{name}.{part}", of_part) for part, of_part in inner.request_fields.items())


LIST_FIELDS: Fields = {
    **EVERY_FIELD,
    **CRITERIA,
    **ITEM_FIELDS,
    **OTHER_KINDS_FIELDS,
    **dict(_parts_as_columns()),
    "sheet": Text("The sheet that a line came from, in an answer that is sent in again."),
}
"""What a column of a valve list can give. `segments.length` is the length of a row's one segment."""


def operation_of(solve: str, phase: str) -> Operation:
    """The operation that an item asks for, or a `RefusalError` if its kind lacks that phase."""
    if found := OPERATIONS.get((solve, phase)) or OPERATIONS.get((solve, "")):
        return found
    phases = [known for name, known in OPERATIONS if name == solve]
    if phase:
        raise RefusalError("wrong_phase.kind", "phase", solve=solve, phases=" or ".join(phases))
    if len(phases) > 1:
        raise RefusalError("missing_field.phase", "phase")
    return OPERATIONS[solve, phases[0]]


def evident_solve(item: Mapping[str, Any]) -> str | None:
    """What an item without `solve` asks for, judged by the fields that it gives. None if they are too few to tell."""

    def has(*names: str) -> bool:
        return any(not is_blank(item[name]) for name in names if name in item)

    def has_one_of(groups: Iterable[tuple[str, ...]]) -> bool:
        return any(all(map(has, group)) for group in groups)

    if has("cases", "valves"):
        return "selection"
    for solve, kind in OTHER_KINDS.items() if not _RECOGNITION_FIELDS.isdisjoint(item) else ():
        if has_one_of(kind.recognised_by) and (not has_one_of(kind.unless) or _is_tagged_as(kind, item.get("tag"))):
            return solve
    has_flow, has_drop = has(*FLOW_FIELDS), has("pressure_drop", "outlet_pressure")
    if has_flow and has_drop:
        if has("cv", "kv"):
            raise RefusalError("conflicting_fields.nothing_to_solve", "cv" if has("cv") else "kv")
        return "cv"
    if has("cv", "kv", "valve") or (has("rated_cv") and has("travel_percent")):
        return "pressure-drop" if has_flow else "flow"
    return None


def _is_tagged_as(kind: Kind, tag: object) -> bool:
    """True if the tag has letters that mark this kind, as PSV-101 marks a relief valve."""
    return isinstance(tag, str) and not set(re.findall("[A-Z]+", tag[:200].upper())).isdisjoint(kind.tag_letters)


def nested(row: Mapping[str, Any], schema: RequestSchema) -> dict[str, Any]:
    """A row's flat fields as the request has them: `segments.length` goes into a segment, and a cell may hold JSON."""
    request: dict[str, Any] = {}
    parts: dict[str, dict[str, Any]] = {}
    for name, value in row.items():
        outer, _, part = name.partition(".")
        if inner := part and _inner_schema(schema.request_fields.get(outer)):
            parts.setdefault(outer, {})[part] = _parsed_cell(value, inner.request_fields.get(part))
        else:
            request[name] = _parsed_cell(value, schema.request_fields.get(name))
    for name, fields in parts.items():
        if name in request:
            raise RefusalError("conflicting_fields.part", f"{name}.{next(iter(fields))}", whole=name)
        request[name] = [fields] if isinstance(schema.request_fields[name], Items) else fields
    return request


def _parsed_cell(value: Any, field: Field | None) -> Any:
    """A cell's JSON, parsed, if its field takes an object or a list; else the cell as it is."""
    if isinstance(field, Items | Part) and isinstance(value, str) and value.lstrip().startswith(("[", "{")):
        try:
            return orjson.loads(value)
        except orjson.JSONDecodeError:
            return value  # the field then says what it takes
    return value
