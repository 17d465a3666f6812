"""The sheet of any kind of calculation: its results, what was given, and the answer's other figures."""

from collections.abc import Iterator, Mapping
from typing import Any

from valveflow.kinds.selection import response as valve_answers
from valveflow.kinds.shared.base import is_blank
from valveflow.kinds.shared.display import PLAIN
from valveflow.kinds.shared.fields import Choice, Field
from valveflow.kinds.shared.kind import Kind, Operation
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.quantities import Quantity
from valveflow.kinds.shared.wording import plain_words
from valveflow.reports import sheet as sheets
from valveflow.reports.naming import figure, title_of, valve_name
from valveflow.reports.sheet import Enquiry, Facts, Grid, Sheet
from valveflow.valves.catalog import Catalogs

_VALVE_RESULTS = ("cv", "kv", "flow", "pressure_drop", "travel_percent", "choked")
_PRINTED_APART = ("tag", "warnings", "assumptions", "version", "method", "standard")
_NOT_PROCESS_DATA = ("tag", "unit_system", "flow_unit", "pressure_drop_unit", "decimal_mark")


def render(
    kind: Kind, operation: Operation, request: Answer, answer: Answer, catalogs: Catalogs, paper: str = "A4"
) -> bytes:
    """A calculation as a PDF. `catalogs` are needed to name the valve if the request gives one by its id."""
    return sheets.render(sheet_of(kind, operation, request, answer, catalogs, Enquiry()), paper)


def sheet_of(
    kind: Kind, operation: Operation, request: Answer, answer: Answer, catalogs: Catalogs, enquiry: Enquiry
) -> Sheet:
    """All that the sheet of a calculation says."""
    results = [name for name in kind.results or _VALVE_RESULTS if name in answer and not _is_composite(answer[name])]
    lead = [(title_of(name), figure(name, answer[name])) for name in results]
    given = {name: value for name, value in request.items() if name not in _NOT_PROCESS_DATA}
    given = _with_valves_named(given, catalogs)
    if valve := given.pop("valve", None):
        lead.insert(0, ("Valve", valve))
    entered = _entered(given, operation.request.request_fields)
    found = _as_calculated({name: value for name, value in answer.items() if name not in (*_PRINTED_APART, *results)})
    found = {label: value for label, value in found.items() if value != entered.get(label)}
    blocks = [Facts("General", enquiry.general), *_blocks("Given", {"Phase": operation.phase} | entered)]
    blocks += [*_blocks("Calculated", found), enquiry.further()]
    return Sheet(
        kind.title,
        answer.get("tag", ""),
        lead,
        sorted(blocks, key=lambda block: isinstance(block, Grid)),
        sentences(answer.get("warnings", ())),
        sentences(answer.get("assumptions", ())),
        closing=f"Method: {answer['standard']}." if "standard" in answer else "",
    )


def sentences(entries: list[Answer]) -> list[str]:
    """An answer's warnings or assumptions as they are printed, each once."""
    return list(dict.fromkeys(plain_words.sentence(entry["message"]) for entry in entries))


def as_entered(name: str, value: Any, field: Field | None) -> Any:
    """A request's value as text, or as texts by their titles if it has parts. A caller's own words stay as they are."""
    inner = getattr(field, "inner", None)
    if isinstance(value, list):
        return [as_entered(name, entry, field) for entry in value]
    if isinstance(value, dict) and value.keys() != {"value", "unit"}:
        return _entered(value, getattr(inner, "request_fields", {}))
    if isinstance(value, bool):
        return figure(name, value)
    if isinstance(value, dict):
        value = f"{as_entered('', value['value'], None)} {value['unit']}"
    words = value.strip() if isinstance(value, str) else f"{value:.10g}"
    if name.endswith("_percent") and "%" not in words:
        return f"{words} %"
    if isinstance(field, Choice):
        return plain_words.words(words)
    return plain_words.unit(words) if isinstance(field, Quantity) else words


def _with_valves_named(request: Answer, catalogs: Catalogs) -> Answer:
    """The request with each valve's name in place of its id, which would reveal the name of the seller's file."""
    named = {
        name: _with_valves_named(part, catalogs) if isinstance(part, dict) else part for name, part in request.items()
    }
    if not is_blank(request.get("valve")):
        valve = catalogs.valves.get(str(request["valve"]).strip().casefold())
        named["valve"] = valve_name(valve_answers.valve(valve, PLAIN)) if valve else "from a catalogue"
    return named


def without_blanks(request: Answer) -> Answer:
    """The fields of a request that are filled in."""
    return {name: value for name, value in request.items() if not is_blank(value)}


def _entered(request: Answer, fields: Mapping[str, Field]) -> dict[str, Any]:
    filled = without_blanks(request)
    return {title_of(name): as_entered(name, value, fields.get(name)) for name, value in filled.items()}


def _is_composite(value: Any) -> bool:
    return isinstance(value, list) or (isinstance(value, dict) and "unit" not in value)


def _as_calculated(value: Any, name: str = "") -> Any:
    """An answer's value in the form that `as_entered` gives."""
    if isinstance(value, list):
        return [_as_calculated(entry, name) for entry in value]
    if _is_composite(value):
        return {title_of(key): _as_calculated(part, key) for key, part in value.items()}
    return figure(name, value)


def _blocks(title: str, texts: dict[str, Any]) -> Iterator[Facts | Grid]:
    """The plain values as one block. An object gets a block of its own, and a list of objects a table."""
    apart = {
        label: value
        for label, value in texts.items()
        if isinstance(value, dict) or (isinstance(value, list) and value and isinstance(value[0], dict))
    }
    yield Facts(title, [(label, _in_one_line(value)) for label, value in texts.items() if label not in apart])
    for label, value in apart.items():
        heading = f"{label}, as given" if title == "Given" else label
        if isinstance(value, dict):
            yield from _blocks(heading, value)
            continue
        entries = [entry if isinstance(entry, dict) else {"": entry} for entry in value]
        keys = list(dict.fromkeys(key for entry in entries for key in entry))
        rows = [[str(at), *(_in_one_line(entry.get(key, "–")) for key in keys)] for at, entry in enumerate(entries, 1)]
        yield Grid([heading, *keys], rows)


def _in_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{label}: {_in_one_line(part)}" for label, part in value.items())
    return "; ".join(map(_in_one_line, value)) if isinstance(value, list) else str(value)
