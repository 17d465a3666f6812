"""What a caller says of a maker's table, where the table does not say it."""

from typing import Any

import msgspec

from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.findings import RefusalError
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.common import READING, Fields
from valveflow.kinds.shared.fields import Choice, Contract, Field, Refer
from valveflow.kinds.shared.reading import Reading
from valveflow.tables.catalogs.words import FIELDS
from valveflow.tables.options import FILE_OPTIONS, LONGEST_PLAN, Cells, Columns, PlanField

TABLE_SETTINGS: Fields = {
    "type": Choice("The type of a catalogue file's valves, where it names none.", STYLE_OF_TYPE),
    "size_unit": Choice(
        "What a catalogue file's bare sizes are in.", ("in", "dn"), aliases={"inch": "in", "inches": "in", "nps": "in"}
    ),
    "coefficient": Choice("What a catalogue file's unnamed figures are.", ("cv", "kv"), aliases={"kvs": "kv"}),
    "travel_unit": Choice(
        "What a catalogue file's bare travels are in. 90 degrees are full travel.",
        ("percent", "degrees"),
        aliases={"%": "percent", "deg": "degrees", "degree": "degrees", "°": "degrees"},
    ),
}
"""What a table's title rows may say too."""
_TITLES = {"fl": "FL", "xt": "xT", "xfz": "xFz", "pn": "PN", "rating": "Rating (class or PN)"}
_TITLES |= {"coefficient": "Cv or Kv, as the title says", "factor": "Which figure the row holds"}


class CatalogOptions(RequestSchema):
    """How to read a catalogue file, where the file itself does not say."""

    class Meta:
        include = {  # noqa: RUF012
            **TABLE_SETTINGS,
            "decimal_mark": READING["decimal_mark"],
            **FILE_OPTIONS,
            "columns": Columns(
                'Your own reading of some columns, by header or by letter, as JSON: {"Zeta": "kv", "Cost": "ignore", '
                f'"F": {{"field": "price", "case": "PN 40"}}}}. The fields are {", ".join(FIELDS)}.',
                {name: _TITLES.get(name) or name.replace("_", " ").capitalize() for name in FIELDS},
            ),
        }


class _OptionsByFile(Field):
    """The text of a JSON object, read as each file's options as a query would have them."""

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "maxLength": LONGEST_PLAN}]

    def read(self, value: Any, reading: Reading) -> dict[str, dict[str, str]]:
        try:
            files = msgspec.json.decode(value[:LONGEST_PLAN].lstrip("\ufeff"), type=dict[str, dict[str, Any]])
            return {name: {key: _as_text(given) for key, given in own.items()} for name, own in files.items()}
        except (msgspec.DecodeError, TypeError, UnicodeError, RecursionError) as error:
            raise RefusalError("invalid_value.catalog_options", cause=str(error)[:200]) from None


def _as_text(given: object) -> str:
    return given if isinstance(given, str) else msgspec.json.encode(given).decode()


BATCH_CATALOG_OPTIONS: Fields = {
    **TABLE_SETTINGS,
    "catalog_columns": Columns("As columns, for the one catalog_file."),
    "catalog_cells": Cells("As cells, for the one catalog_file."),
    "catalog_plan": PlanField("As plan, for the one catalog_file."),
    "catalog_options": _OptionsByFile(
        "The options of POST /v1/catalog-files for each catalog_file and actuator_file, by the file's name, as JSON: "
        '{"acme.csv": {"type": "globe", "encoding": "cp1251", "columns": {"Zeta": "kv"}}}.'
    ),
}
"""A batch's options for the catalogue files that come with it."""


class BatchCatalogOptions(RequestSchema):
    """The same as a schema."""

    class Meta:
        include = BATCH_CATALOG_OPTIONS
