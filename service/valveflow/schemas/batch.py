"""A batch's request: its envelope, its query parameters, and what says which operation a line is."""

from typing import Any

from valveflow.duty.model import PHASES, UNKNOWNS
from valveflow.findings import RefusalError
from valveflow.schemas import duty_fields as groups
from valveflow.schemas.base import RequestSchema, is_blank
from valveflow.schemas.fields import Choice, Contract, Field, Refer, Text
from valveflow.schemas.reading import Reading
from valveflow.schemas.selection import CRITERIA, SELECTIONS

MOST_LINES = 20_000
CHOICES = {
    "phase": Choice(
        "The phase at the inlet. It is never inferred.",
        PHASES,
        aliases={"vapor": "gas", "vapour": "gas", "gaseous": "gas", "liq": "liquid", "2-phase": "two-phase"},
    ),
    "solve": Choice(
        "What to find. By default the one that is missing.",
        (*UNKNOWNS, "selection"),
        aliases={"dp": "pressure-drop", "kv": "cv"},
    ),
}
LINE_FIELDS: groups.Fields = {
    **CHOICES,
    "name": Text("The name of the case, where lines that share a tag become one selection."),
}


class BatchItem(RequestSchema):
    """One line: a calculation's or a selection's request, with its phase."""

    class Meta:
        include = {**groups.EVERY_FIELD, **CRITERIA, **LINE_FIELDS, "valves": SELECTIONS["liquid"].fields["valves"]}  # noqa: RUF012


class _Lines(Field):
    """Each line is read by itself later, so that a bad one fails alone."""

    def contract(self, refer: Refer) -> list[Contract]:
        other = {"description": "A selection with cases; or a faulty line, which fails alone."}
        return [{"type": "array", "items": {"anyOf": [refer(BatchItem), other]}, "maxItems": MOST_LINES}]

    def read(self, value: Any, reading: Reading) -> Any:
        if not isinstance(value, list):
            raise RefusalError("invalid_value.list", least=0)
        return value


class BatchRequest(RequestSchema):
    """Up to 20,000 lines."""

    items = _Lines("The lines. The answer has them in the same order.", required=True)


class BatchOptions(RequestSchema):
    """Stand in for the same field wherever a line leaves it out."""

    class Meta:
        include = {  # noqa: RUF012
            **groups.READING,
            "unit_system": groups.ANSWER_UNITS["unit_system"],
            "pressure_drop_unit": groups.ANSWER_UNITS["pressure_drop_unit"],
            "phase": LINE_FIELDS["phase"],
            **CRITERIA,
            "sheet": Text("The sheet to read, if a workbook holds several valve lists."),
        }


def unknown_of(item: dict[str, Any]) -> str:
    """What a line without `solve` leaves out."""

    def has(*names: str) -> bool:
        return any(not is_blank(item[name]) for name in names if name in item)

    if has("cases", "valves"):
        return "selection"
    has_flow, has_drop = has("flow"), has("pressure_drop", "outlet_pressure")
    if has_flow and has_drop:
        if has("cv", "kv"):
            raise RefusalError("conflicting_fields.nothing_to_solve", "cv" if has("cv") else "kv")
        return "cv"
    if has("cv", "kv", "valve") or (has("rated_cv") and has("travel_percent")):
        return "pressure-drop" if has_flow else "flow"
    return "cv"
