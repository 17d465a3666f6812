"""The request and the answer of a comparison."""

from typing import Any

from marshmallow import Schema, fields

from valveflow.batches.request import LIST_EXAMPLE, BatchOptions, BatchRequest
from valveflow.findings import RefusalError
from valveflow.kinds.selection.response import Candidate
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.fields import Contract, Field, Refer
from valveflow.kinds.shared.kit import Either, Quantity, many, number, one, text
from valveflow.kinds.shared.problem_answers import FieldError
from valveflow.kinds.shared.reading import Reading
from valveflow.tables.lists.options import LIST_OPTIONS
from valveflow.tables.lists.response import ListReading

SIDES = ("before", "after")
SIDE_OF_OPTION = {f"{side}_{name}": side for side in SIDES for name in LIST_OPTIONS}
"""The options that say how to read just one of the two lists, such as `after_columns`."""
EXAMPLE = {"before": LIST_EXAMPLE, "after": LIST_EXAMPLE.replace(",12,", ",18,")}


class _Revision(Field):
    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "minLength": 1}, refer(BatchRequest)]

    def read(self, value: Any, reading: Reading) -> Any:
        if not isinstance(value, str | dict):
            raise RefusalError("invalid_value.revision")
        return value.encode() if isinstance(value, str) else value


class ComparisonRequest(RequestSchema):
    """Two revisions of a valve list. Workbooks and PDFs go in a multipart form instead."""

    before = _Revision("The earlier list: the text of a CSV file, or a JSON batch.", required=True)
    after = _Revision("The later list.", required=True)


class ComparisonOptions(BatchOptions):
    """A batch's options, for both lists. Those that start with before_ or after_ are for that one alone."""

    class Meta:
        include = {name: LIST_OPTIONS[name.removeprefix(f"{side}_")] for name, side in SIDE_OF_OPTION.items()}  # noqa: RUF012


def _value(description: str) -> Either:
    return Either(f"{description} Absent if it was not given.", Quantity, {"type": "number"}, {"type": "string"})


class ChangedField(Schema):
    """One value that differs."""

    case = text("The case's name. Empty if it has none, or if the field is the whole tag's.", True)
    field = text("A field of the request, or the header of one of your own columns.", True)
    before = _value("In the earlier list.")
    after = _value("In the later list.")


class ChangedTag(Schema):
    """A tag that differs between the lists."""

    tag = text("As the later list writes it.", True)
    changed_fields = fields.List(
        fields.Nested(ChangedField), required=True, data_key="fields", metadata={"description": "What differs."}
    )
    valve_before = one(Candidate, "With a catalogue, if a valve fits.")
    valve_after = one(Candidate, "With a catalogue, if a valve fits.")
    price_change = number("Of all the tag's valves and actuators, before discount, if both revisions have a price.")
    currency = text("Of that.")


class FailedTag(Schema):
    """A tag that could not be sized. If a cell of it could not be read, it is never called unchanged."""

    tag = text("As it was given.", True)
    list = text("The revision in which it fails.", True, SIDES)
    errors = many(FieldError, "Why.")


class ComparisonResponse(Schema):
    """What changed from one revision to the next. Another unit, layout or order is no change."""

    added = many(fields.String(), "The tags that only the later list has.")
    removed = many(fields.String(), "The tags that only the earlier list has.")
    added_and_removed = many(ChangedTag, "Those same tags, each with its valve and price, and no fields.")
    changed = many(ChangedTag, "In the order of the later list.")
    unchanged = many(fields.String(), "The tags that ask for the same in both.")
    price_change = number("Of the whole list before discount, with the tags that came and went, if all have a price.")
    currency = text("Of that.")
    failed = many(FailedTag, "Look at these yourself.")
    columns_not_compared = many(fields.String(), "Your own columns that only one of the lists has.")
    before_reading = one(ListReading, "How the earlier file was read.")
    after_reading = one(ListReading, "How the later file was read.")
    version = text("The release of valveflow.", True)
