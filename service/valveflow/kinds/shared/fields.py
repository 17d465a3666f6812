"""The fields that hold no unit. Each reads its value and describes itself for the contract."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from math import inf
from typing import Any, Self

import marshmallow

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared.base import REPEATED, FilledFields, RequestSchema
from valveflow.kinds.shared.problems import MOST_ERRORS
from valveflow.kinds.shared.reading import READING_FIELDS, Origin, Reading
from valveflow.units import numbers
from valveflow.valves.catalog import Catalogs

LONGEST_TEXT = 200
SMALLEST, LARGEST = 1e-12, 1e12
Contract = dict[str, Any]
Refer = Callable[[type[marshmallow.Schema]], Contract]

TEXT = {"type": "string", "maxLength": LONGEST_TEXT}
BLANK = {"type": "string", "pattern": r"^\s*$"}


class Field(marshmallow.fields.Field[Any]):
    """The base of every request field. By itself it reads a text."""

    def __init__(self, description: str, *, required: bool = False) -> None:
        super().__init__(required=required, metadata={"description": description})

    def copied(self, *, required: bool) -> Self:
        """The same field, required or optional."""
        field = copy(self)
        field.required = required
        return field

    def contract(self, refer: Refer) -> list[Contract]:
        """The forms that the value may take, as JSON Schema. Swagger 2.0 gets only the first."""
        return [TEXT]

    def read(self, value: Any, reading: Reading) -> Any:
        """The value in SI units, or a `RefusalError`."""
        return text_of(value)

    def deserialize(self, value: Any, attr: str | None = None, data: Any = None, **options: Any) -> Any:
        """Calls `read` for marshmallow. A fault becomes a `ValidationError` with a finding as its message."""
        if value is marshmallow.missing:
            if self.required:
                raise _invalid(Finding("missing_field"))
            return value
        if value is REPEATED:
            raise _invalid(Finding("conflicting_fields.repeated"))
        reading = data.reading if type(data) is FilledFields else Reading(data, "", Origin(Catalogs()))
        try:
            result = self.read(value, reading)
        except RefusalError as error:
            raise _invalid(error.finding) from None
        except marshmallow.ValidationError as error:  # of an inner object, whose sound fields are of no use here
            raise marshmallow.ValidationError(error.messages) from None
        if attr in READING_FIELDS:
            setattr(reading, attr, result)
        return result


def _invalid(finding: Finding) -> marshmallow.ValidationError:
    return marshmallow.ValidationError([finding])


def text_of(value: object) -> str:
    """The value if it is a text within the length limit, or a `RefusalError`."""
    if type(value) is not str:
        raise RefusalError("invalid_value.text")
    if len(value) > LONGEST_TEXT:
        raise RefusalError("limit_exceeded.text", most=LONGEST_TEXT)
    return value


def number_of(value: object, reading: Reading) -> tuple[float, str]:
    """Splits a value into its number and the text that follows it."""
    if type(value) is str:
        digits, rest = numbers.split(text_of(value))
        return reading.number(digits), rest
    if type(value) is float or type(value) is int:
        return float(value), ""
    raise RefusalError("conflicting_fields.repeated" if value is REPEATED else "invalid_value.type")


class Text(Field):
    """A field that holds free text."""


class Number(Field):
    """A field that holds a plain number, above zero unless `least` allows more."""

    def __init__(
        self, description: str, *, least: float | None = None, most: float = LARGEST, required: bool = False
    ) -> None:
        super().__init__(description, required=required)
        self.least, self.most = least, most

    def contract(self, refer: Refer) -> list[Contract]:
        least = SMALLEST if self.least is None else self.least
        return [{"type": "number", "minimum": least, "maximum": self.most}, TEXT]

    def read(self, value: Any, reading: Reading) -> float:
        number, rest = number_of(value, reading)
        if rest:
            raise RefusalError("invalid_value.plain", text=value)
        return self._within_bounds(number)

    def _within_bounds(self, number: float) -> float:
        if self.least is None:
            if not SMALLEST <= number <= self.most:
                raise RefusalError("out_of_range.positive", most=self.most)
        elif not self.least <= number <= self.most:
            raise RefusalError("out_of_range", least=self.least, most=self.most)
        elif 0 < abs(number) < SMALLEST:
            raise RefusalError("out_of_range.magnitude")
        return number + 0.0


class Share(Number):
    """A field that holds a share from 0 to 1, or a percentage with its % sign."""

    def __init__(self, description: str, *, least: float | None = 0, required: bool = False) -> None:
        super().__init__(description, least=least, most=1, required=required)

    def read(self, value: Any, reading: Reading) -> float:
        number, rest = number_of(value, reading)
        if rest not in ("", "%"):
            raise RefusalError("invalid_value.plain", text=value)
        return self._within_bounds(number / 100 if rest else number)


class Percent(Number):
    """A field that holds a percentage, and reads it as a share of 1.

    A spreadsheet stores 35 % as 0.35, so a bare number up to `doubtful` is refused.
    """

    def __init__(
        self,
        description: str,
        *,
        least: float | None = 0,
        most: float = 100,
        doubtful: float = 1,
        required: bool = False,
    ) -> None:
        super().__init__(description, least=least, most=most, required=required)
        self.doubtful = doubtful

    def read(self, value: Any, reading: Reading) -> float:
        number, rest = number_of(value, reading)
        if rest and not re.fullmatch(r"(wt\.? ?)?%( ?(wt\.?|w/w))?", rest, re.I):
            raise RefusalError("invalid_value.plain", text=value)
        if not rest and 0 < number <= self.doubtful:
            raise RefusalError("ambiguous_number.percent", value=number, percent=100 * number)
        return self._within_bounds(number) / 100


class Count(Field):
    """A field that holds a whole number within bounds."""

    def __init__(self, description: str, *, least: int, most: int) -> None:
        super().__init__(description)
        self.least, self.most = least, most

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "integer", "minimum": self.least, "maximum": self.most}, TEXT]

    def read(self, value: Any, reading: Reading) -> int:
        number, rest = number_of(value, reading)
        if number > self.most:
            raise RefusalError("limit_exceeded", most=self.most)
        if rest or number % 1 or number == -inf:
            raise RefusalError("invalid_value.whole")
        if number < self.least:
            raise RefusalError("out_of_range", least=self.least, most=self.most)
        return int(number)


class Choice(Field):
    """A field that holds one of a fixed set of names. Letter case, spaces, hyphens and underscores do not matter."""

    def __init__(
        self,
        description: str,
        choices: Iterable[str],
        *,
        aliases: Mapping[str, str] | None = None,
        required: bool = False,
    ) -> None:
        super().__init__(description, required=required)
        self.choices = tuple(choices)
        spellings = {**{choice: choice for choice in self.choices}, **(aliases or {})}
        self._index = {self._key(spelling): choice for spelling, choice in spellings.items()}

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "enum": list(self.choices)}]

    def read(self, value: Any, reading: Reading) -> Any:
        return self.choose(value)

    def choose(self, value: object) -> str:
        """The choice that a value spells, or a `RefusalError` that lists them all."""
        if type(value) is str and value in self.choices:
            return value
        choice = self._index.get(self._key(text_of(value))) if isinstance(value, str) else None
        if choice is None:
            raise RefusalError("invalid_value.choice", choices=", ".join(self.choices))
        return choice

    @staticmethod
    def _key(text: str) -> str:
        return re.sub(r"[\s\-_/.]", "", unicodedata.normalize("NFKC", text).casefold())


class Flag(Choice):
    """A field that holds true or false, also written as yes or no."""

    def __init__(self, description: str) -> None:
        super().__init__(description, ("true", "false", "yes", "no"), aliases={"y": "yes", "n": "no"})

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "boolean"}, *super().contract(refer)]

    def read(self, value: Any, reading: Reading) -> bool:
        return value if type(value) is bool else super().read(value, reading) in ("true", "yes")


class Part(Field):
    """An object of one schema."""

    def __init__(self, description: str, inner: type[RequestSchema], *, required: bool = False) -> None:
        super().__init__(description, required=required)
        self.inner = inner()

    def contract(self, refer: Refer) -> list[Contract]:
        return [refer(type(self.inner))]

    def read(self, value: Any, reading: Reading) -> Any:
        return self.inner.values_of(value, reading)


class Items(Field):
    """A list of objects of one schema, or of values of one field."""

    def __init__(
        self, description: str, inner: type[RequestSchema] | Field, *, most: int, least: int = 1, required: bool = False
    ) -> None:
        super().__init__(description, required=required)
        self.inner = inner if isinstance(inner, Field) else inner()
        self.least, self.most = least, most

    def contract(self, refer: Refer) -> list[Contract]:
        inner = {"anyOf": self.inner.contract(refer)} if isinstance(self.inner, Field) else refer(type(self.inner))
        return [{"type": "array", "items": inner, "minItems": self.least, "maxItems": self.most}]

    def read(self, value: Any, reading: Reading) -> Any:
        if not isinstance(value, list) or len(value) < self.least:
            raise RefusalError("invalid_value.list", least=self.least)
        if len(value) > self.most:
            raise RefusalError("limit_exceeded.list", most=self.most)
        read_item = self.inner.read if isinstance(self.inner, Field) else self.inner.values_of
        items = []
        errors: dict[Any, Any] = {}
        for index, item in enumerate(value):
            try:
                if item is None:
                    errors[index] = [Finding("invalid_value.blank_item")]
                else:
                    items.append(read_item(item, reading))
            except RefusalError as error:
                errors[index] = [error.finding]
            except marshmallow.ValidationError as error:
                errors[index] = error.messages
            if len(errors) == MOST_ERRORS:
                break
        if errors:
            raise marshmallow.ValidationError(errors)
        return items
