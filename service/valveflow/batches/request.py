"""A batch's request: its envelope and its options."""

from contextlib import suppress
from typing import Any

import orjson

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.calculation.kind import example
from valveflow.kinds.items import CHOICES, ITEM_FIELDS, LIST_FIELDS, OTHER_KINDS_FIELDS
from valveflow.kinds.selection.request import CRITERIA, SELECTIONS
from valveflow.kinds.shared import common
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.duty import EVERY_FIELD
from valveflow.kinds.shared.fields import Choice, Contract, Field, Flag, Items, Refer, Text
from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.reading import Reading
from valveflow.reports.offer import OFFER
from valveflow.tables.catalogs.options import BATCH_CATALOG_OPTIONS
from valveflow.tables.lists.options import LIST_OPTIONS

LONGEST_TAG_FIELDS = 200_000


class BatchItem(RequestSchema):
    """One line: the request of a calculation of any kind, with its phase."""

    class Meta:
        include = {  # noqa: RUF012
            **EVERY_FIELD,
            **CRITERIA,
            **ITEM_FIELDS,
            **OTHER_KINDS_FIELDS,
            "valves": SELECTIONS["liquid"].fields["valves"],
        }


class _BatchItems(Field):
    """A field that holds a batch's items unread. Each is read by itself later, so that a bad one fails alone."""

    def contract(self, refer: Refer) -> list[Contract]:
        other = {"description": "A selection with cases; or a faulty line, which fails alone."}
        return [{"type": "array", "items": {"anyOf": [refer(BatchItem), other]}, "maxItems": MOST_LINES}]

    def read(self, value: Any, reading: Reading) -> Any:
        if not isinstance(value, list):
            raise RefusalError("invalid_value.list", least=0)
        return value


class BatchRequest(RequestSchema):
    """A batch of up to 20,000 calculations or selections."""

    items = _BatchItems("The lines. The answer has them in the same order.", required=True)

    def unknown_field_fault(self, name: str, value: object, reading: Reading) -> Finding | None:
        if name in BATCH_ONLY_OPTIONS or name in LIST_FIELDS:
            return Finding("unknown_field.option", "", {"name": name})
        return super().unknown_field_fault(name, value, reading)


class _TagFields(Field):
    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "maxLength": LONGEST_TAG_FIELDS}]

    def read(self, value: Any, reading: Reading) -> Any:
        with suppress(orjson.JSONDecodeError):
            given = orjson.loads(value) if isinstance(value, str) and len(value) <= LONGEST_TAG_FIELDS else None
            if isinstance(given, dict) and all(isinstance(fields, dict) for fields in given.values()):
                return given
        raise RefusalError("invalid_value.tag_fields", most=f"{LONGEST_TAG_FIELDS:,}")


BATCH_ONLY_OPTIONS: common.Fields = {
    **BATCH_CATALOG_OPTIONS,
    **LIST_OPTIONS,
    "offer": OFFER,
    "tag_fields": _TagFields(
        'Fields that replace those of single tags, as JSON: {"FV-101": {"candidate": "RG-50", "fail_action": "open"}}.'
    ),
    "only_tag": Text("Size just this tag."),
    "strict": Flag("Fail a line that has a critical warning, with the same code. By default false."),
    "include": Choice(
        "selected: selections leave out candidates and rejected, and have closest if no valve fits. By default all,"
        " unless that would pass a limit.",
        ("all", "selected"),
    ),
}
"""The options that are no field of an item."""
JSON_OPTIONS = ("columns", "cells", "plan", "offer", "tag_fields", "catalog_options")
"""The endings of the names of options that hold JSON. Such an option may be given as a file."""
PARTS = {
    "catalog_file": "A maker's table of valves. It may be repeated.",
    "actuator_file": "A maker's table of actuators. It may be repeated.",
    "logo": "A PNG or JPEG of at most 2 MiB and 10 million pixels, for the letterhead.",
}
"""The files that may come with a list in a multipart form."""


class BatchOptions(RequestSchema):
    """How a batch is read and answered. Those that are fields stand in wherever a line leaves them out."""

    class Meta:
        include = {  # noqa: RUF012
            # What these mean depends on the line's phase and kind, so each line reads them for itself.
            **{name: Text(field.metadata["description"]) for name, field in LIST_FIELDS.items() if "." not in name},
            **common.READING,
            **{name: common.ANSWER_UNITS[name] for name in ("unit_system", "pressure_drop_unit")},
            **CHOICES,
            **{name: field for name, field in CRITERIA.items() if not isinstance(field, Items)},
            **BATCH_ONLY_OPTIONS,
        }


BATCH_EXAMPLE = {
    "items": [
        {"phase": "liquid", **example("liquid", "cv")},
        {"phase": "steam", **example("steam", "flow"), "tag": "PV-301"},
    ]
}
LIST_EXAMPLE = "Tag,Phase,Fluid,Flow (m3/h),P1 (barg),dP (bar),T (degC)\nFV-101,liquid,water,12,4.5,1.3,28\n"
