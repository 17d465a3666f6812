"""What every request's schema shares: marshmallow loads the given fields, and every fault is reported at once."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, Any, ClassVar, cast

import marshmallow
from msgspec.structs import replace
from rapidfuzz.distance import OSA

from valveflow.findings import Finding
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.needs import Need
from valveflow.kinds.shared.problems import MOST_ERRORS, ProblemError, pointer_part
from valveflow.kinds.shared.reading import READING_FIELDS, Origin, Reading

if TYPE_CHECKING:
    from valveflow.kinds.shared.fields import Field

Values = dict[str, Any]
"""A request's fields in SI units. One that was given but is faulty is there as None."""

REPEATED = object()
"""Stands for the value of a key that was given twice."""

_READ_FIRST = frozenset(READING_FIELDS)
_SYNONYMS = {
    "p1": "inlet_pressure",
    "p2": "outlet_pressure",
    "dp": "pressure_drop",
    "delta_p": "pressure_drop",
    "q": "flow",
    "flow_rate": "flow",
    "mass_flow": "flow",
    "t": "temperature",
    "t1": "temperature",
    "sg": "specific_gravity",
    "rho": "density",
    "pv": "vapor_pressure",
    "pc": "critical_pressure",
    "z": "compressibility",
    "k": "specific_heat_ratio",
    "gamma": "specific_heat_ratio",
    "mw": "molar_mass",
    "molecular_weight": "molar_mass",
}
_OTHER_COEFFICIENTS = ("cg", "cs", "c1", "av", "kvs")


class FilledFields(dict[str, Any]):
    """An object's filled fields on their way through marshmallow, with the state of reading its request."""

    __slots__ = ("reading",)
    reading: Reading


class RequestSchema(marshmallow.Schema):
    """A request's fields, and what must hold between them."""

    flows: ClassVar[str] = ""  # how a flow's unit is read; see `PhaseRequest.flows`

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.request_fields = cast("dict[str, Field]", self.load_fields)

    def read(self, request: object, origin: Origin) -> tuple[Values, Reading]:
        """Reads a request into its values and its `Reading`, or raises a `ProblemError`."""
        reading = Reading(request, self.flows, origin)
        try:
            return self.values_of(request, reading), reading
        except marshmallow.ValidationError as error:
            raise ProblemError.of(flatten(error.messages), Display(reading, error.valid_data or {})) from None

    def needs(self) -> Iterable[Need]:
        """The fields that the contract asks for beside the required ones. Names that the schema lacks are skipped."""
        return ()

    def faults(self, values: Values, reading: Reading) -> Iterable[Finding]:
        """The faults that involve several fields, such as two that disagree."""
        return ()

    def unknown_field_fault(self, name: str, value: object, reading: Reading) -> Finding | None:
        """The fault of a field that this schema lacks, or None to ignore the field."""
        key = name[:64].casefold()
        if key in _OTHER_COEFFICIENTS:
            return Finding("unknown_field.coefficient", "", {"name": name})
        if near := misspelt(_SYNONYMS.get(key, key), self.request_fields):
            return Finding("unknown_field.near", "", {"name": name, "near": near})
        return Finding("unknown_field", "", {"name": name})

    def finish(self, values: Values) -> Any:
        """Turns the values of a request without faults into the loaded result."""
        return values

    def values_of(self, data: Any, reading: Reading) -> Any:
        """Loads an object's fields in SI units, or raises marshmallow's error with every fault."""
        if not isinstance(data, dict):
            raise marshmallow.ValidationError({None: [Finding("invalid_value.object")]})
        errors: dict[str | None, Any] = {}
        given = FilledFields()
        given.reading = reading
        if not _READ_FIRST.isdisjoint(data):
            data = {name: data[name] for name in READING_FIELDS if name in data} | data
        for name, value in data.items():
            if name not in self.request_fields:
                if len(errors) < MOST_ERRORS and (finding := self.unknown_field_fault(name, value, reading)):
                    errors[name] = [finding]
            elif not is_blank(value):
                given[name] = value
        try:
            values: Values = _loader(self, tuple(given)).load(given)
        except marshmallow.ValidationError as error:
            faulty = error.messages_dict
            values = cast(Values, error.valid_data) | dict.fromkeys(faulty)
            errors = {name: errors.get(name) or faulty[name] for name in data if name in errors or name in faulty}
            errors.update(faulty.items())
        if cross_field := list(self.faults(values, reading)):
            errors[None] = cross_field
        if errors:
            raise marshmallow.ValidationError(errors, valid_data=values)
        return self.finish(values)


@lru_cache(maxsize=1024)
def _loader(schema: RequestSchema, given: tuple[str, ...]) -> marshmallow.Schema:
    """A schema of just the given and the required fields. It loads four times as fast as one of all sixty."""
    names = dict.fromkeys((*given, *(name for name, field in schema.request_fields.items() if field.required)))
    return marshmallow.Schema.from_dict({name: schema.request_fields[name] for name in names})()


def misspelt(text: str, names: Iterable[str]) -> str | None:
    """The name that the text is a misspelling of, if any. Short words must match exactly: kv is not cv."""
    words = re.split(r"[\s_-]+", text)
    for name in sorted(names, key=lambda name: OSA.distance(text, name)):
        parts = name.split("_")
        if "".join(words) == "".join(parts):
            return name
        slips = (
            OSA.distance(word, part) <= (len(part) > 3) + (len(part) > 6)
            for word, part in zip(words, parts, strict=True)
        )
        if len(words) == len(parts) and all(slips):
            return name
    return None


def is_blank(value: object) -> bool:
    """True if the value is None or only white space, which both count as not given."""
    return value is None or (isinstance(value, str) and not value.strip())


def flatten(messages: Any, pointer: str = "") -> Iterator[Finding]:
    """Turns marshmallow's tree of errors into findings whose field is a JSON pointer.

    The key None holds the faults of an object as a whole.
    """
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from flatten(inner, pointer if key is None else f"{pointer}/{pointer_part(key)}")
    else:
        for finding in messages:
            yield replace(finding, field=f"{pointer}/{finding.field}" if finding.field else pointer)
