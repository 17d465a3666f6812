"""Many calculations at once, a step at a time. The processor runs that a third faster than one after the other."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any

import marshmallow

from valveflow.duty.installation import Installation
from valveflow.duty.operating_point import operate
from valveflow.duty.solve import diagnose, medium_of, warnings_of
from valveflow.findings import RefusalError
from valveflow.kinds.calculation.operation import with_remarks
from valveflow.kinds.calculation.request import CalculationSchema
from valveflow.kinds.shared.base import REPEATED, Values, is_blank
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.duty_answers import calculation_figures
from valveflow.kinds.shared.fields import Field, Number
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.quantities import Quantity
from valveflow.kinds.shared.reading import READING_FIELDS, Origin, Reading

_FEWEST = 4  # fewer gain nothing


def calculate_all(schema: CalculationSchema, requests: Sequence[dict[str, Any]], origin: Origin) -> list[Answer] | None:
    """The answers to requests with the same fields in the same order, or None if any has a fault or a blank.

    The caller then takes them one by one, which is what puts a fault into words.
    """
    if len(requests) < _FEWEST or not requests[0].keys() <= schema.request_fields.keys():
        return None
    readings = [Reading(request, schema.flows, origin, is_liquid_duty=schema.flows == "liquid") for request in requests]
    try:
        values = _loaded(schema, requests, readings)
        displays = list(map(Display, readings, values))
        duties = list(map(duty_of, repeat(schema.flow_phase), repeat(schema.unknown_quantity), values))
        parts = duties, list(map(medium_of, duties)), list(map(Installation, duties))
        results = list(map(diagnose, *parts, list(map(operate, *parts))))
        answers = list(map(calculation_figures, results, displays))
        return list(map(with_remarks, answers, results, list(map(warnings_of, results)), displays, readings))
    except (RefusalError, marshmallow.ValidationError):
        return None


def _loaded(schema: CalculationSchema, requests: Sequence[dict[str, Any]], readings: list[Reading]) -> list[Values]:
    """Loads the requests column by column. Raises if any has a fault."""
    names = tuple(requests[0])
    columns = {name: ([request[name] for request in requests], readings) for name in names}
    loaded = _loader(schema, names).load(columns)
    values = list(map(dict, map(zip, repeat(tuple(loaded)), zip(*loaded.values(), strict=True))))
    if any(map(any, map(schema.faults, values, readings))):
        raise marshmallow.ValidationError("Fields disagree.")
    return list(map(schema.finish, values))


class _Column(marshmallow.fields.Field[list[Any]]):
    """One field of many requests. Its input is their values and their readings."""

    def __init__(self, field: Field) -> None:
        super().__init__(required=field.required)
        self.field = field

    def _deserialize(self, value: Any, attr: str | None, data: Any, **options: Any) -> list[Any]:
        column, readings = value
        # A quantity's or a number's `read` refuses a repeated or blank value by itself.
        if not isinstance(self.field, Quantity | Number) and (REPEATED in column or any(map(is_blank, column))):
            raise marshmallow.ValidationError("Not one value in each.")
        results = list(map(self.field.read, column, readings))
        if attr in READING_FIELDS:
            for reading, result in zip(readings, results, strict=True):
                setattr(reading, attr, result)
        return results


@lru_cache(maxsize=1024)
def _loader(schema: CalculationSchema, given: tuple[str, ...]) -> marshmallow.Schema:
    fields = schema.request_fields
    names = (*(name for name in READING_FIELDS if name in given), *given, *(n for n in fields if fields[n].required))
    return marshmallow.Schema.from_dict({name: _Column(fields[name]) for name in names})()
