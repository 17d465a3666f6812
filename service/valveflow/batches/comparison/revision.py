"""One revision of a list: each tag's cases, with their values as written and in SI units."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import marshmallow

from valveflow.batches.batch import Batch
from valveflow.batches.items import Fields, Item
from valveflow.findings import RefusalError
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.selection.request import merged
from valveflow.kinds.shared.base import is_blank
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.reading import READING_FIELDS, Reading
from valveflow.tables.lists.grouping import NOT_SHARED, TAG_FIELDS, VALVE_FIELDS

# Not compared: they identify a line, or say how it is read and answered. Another reading shows in the other values.
_NO_PART_OF_THE_DUTY = frozenset(
    (
        *READING_FIELDS,
        *("tag", "name", "sheet", "reference", "project", "revision", "date", "cases", "solve"),
        *("unit_system", "flow_unit", "pressure_drop_unit"),
    )
)
_BOOKKEEPING = re.compile(
    r"\W*(n[or°º]?|item( no)?|pos(ition)?|(line|row) ?#|s(l|r)? no|rev(ision)?|date|datum)?\W*", re.I
)


class Value(NamedTuple):
    """A cell as it was written, and what it means in SI units. If it cannot be read, both are its text."""

    written: Any
    meant: Any


class Case(NamedTuple):
    """One operating case of a tag, as the list names it."""

    name: str
    phase: str
    values: dict[str, Value]


class Tag(NamedTuple):
    """All that a revision says of one tag."""

    name: str
    cases: list[Case]
    own_columns: dict[str, str]  # the customer's, such as the paint
    answers: list[Answer]
    is_fully_read: bool


Key = tuple[str, ...]
"""A tag or a header as `key_of` gives it."""
Tags = dict[Key, Tag]


def key_of(text: str) -> Key:
    """A tag or a header without its letter case and separators: FV-101 is fv 101."""
    return tuple(re.findall(r"\d+|[^\W\d_]+", text.casefold())) or (text,)


def tags_of(batch: Batch, answers: list[Answer]) -> Tags:
    """The revision's tags, in the order of the list."""
    tags: dict[Key, list[tuple[Item, Answer]]] = {}
    for item, answer in zip(batch.items, answers, strict=True):
        if not item.tag:
            place = f"Row {answer['rows'][0]}" if "rows" in answer else f"Item {answer['index']}"
            raise problem("missing_field.tag_to_compare", "tag", place=place)
        tags.setdefault(key_of(item.tag), []).append((item, answer))
    return {key: _tag(batch, entries) for key, entries in tags.items()}


def _tag(batch: Batch, entries: list[tuple[Item, Answer]]) -> Tag:
    items, answers = [item for item, _ in entries], [answer for _, answer in entries]
    rows = [(item, row) for item in items for row in _rows(item)]
    # One row may give the valve's own fields for all the cases of its tag.
    shared = {
        name: value for _, row in reversed(rows) for name, value in row.items() if name in TAG_FIELDS | VALVE_FIELDS
    }
    cases = [_case(batch, item, shared | row) for item, row in rows]
    own: dict[str, str] = {}
    for written in map(batch.list.as_written, reversed(items)) if batch.list else ():
        columns = {"Service": written.service, **written.others}.items()
        own |= {header: text for header, text in columns if text and not _BOOKKEEPING.fullmatch(header)}
    return Tag(items[0].tag or "", cases, own, answers, not any(item.faults for item in items))


def _rows(item: Item) -> Iterator[Fields]:
    """The filled fields of each of an item's cases."""

    def filled(fields: Fields) -> Fields:
        return {name: value for name, value in fields.items() if not is_blank(value) and value != NOT_SHARED}

    for row in map(filled, item.given):
        cases = row.get("cases")
        own = [case for case in cases if isinstance(case, dict)] if isinstance(cases, list) else []
        yield from (merged(item.phase, row, filled(case)) for case in own or [{}])


def _case(batch: Batch, item: Item, row: Fields) -> Case:
    row = {name: batch.defaults[name] for name in READING_FIELDS if name in batch.defaults} | row
    flows = REQUESTS[item.phase].flows if item.phase in REQUESTS else ""
    reading = Reading(row, flows, batch.origin, is_liquid_duty=flows == "liquid")
    fields = LIST_FIELDS | (item.operation.request.request_fields if item.operation else {})

    def meant(name: str, otherwise: Any) -> Any:
        try:
            return fields[name].read(row[name], reading) if name in fields else otherwise
        except (RefusalError, marshmallow.ValidationError):
            return otherwise

    for name in (name for name in READING_FIELDS if name in row):
        setattr(reading, name, meant(name, None))
    values = {name: Value(value, meant(name, value)) for name, value in row.items() if name not in _NO_PART_OF_THE_DUTY}
    values["phase"] = Value(item.phase, item.phase)
    return Case(str(row.get("name", "")), item.phase, values)
