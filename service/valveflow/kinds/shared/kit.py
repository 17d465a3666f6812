"""The fields from which the schemas of answers are made. `always` says that no answer leaves one out."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from marshmallow import Schema, fields
from marshmallow.validate import OneOf

from valveflow.duty.medium import Medium
from valveflow.kinds.shared.display import Display, rounded
from valveflow.kinds.shared.fields import Contract, Field, Refer

Answer = dict[str, Any]
AnyField = fields.Field[Any]


def _options(description: str, always: bool) -> dict[str, Any]:
    return {"required": always, "metadata": {"description": description}}


def number(description: str, always: bool = False) -> AnyField:
    """An answer's field that holds a number."""
    return fields.Float(**_options(description, always))


def whole(description: str, always: bool = False) -> AnyField:
    """An answer's field that holds a whole number."""
    return fields.Integer(**_options(description, always))


def text(description: str, always: bool = False, choices: tuple[str, ...] = ()) -> AnyField:
    """An answer's field that holds a text, or one of `choices`."""
    return fields.String(validate=OneOf(choices) if choices else None, **_options(description, always))


def flag(description: str, always: bool = True) -> AnyField:
    """An answer's field that is true or false."""
    return fields.Boolean(**_options(description, always))


def one(schema: type[Schema], description: str, always: bool = False) -> AnyField:
    """An answer's field that holds an object of this schema."""
    return fields.Nested(schema, **_options(description, always))


def many(inner: type[Schema] | AnyField, description: str, always: bool = True) -> AnyField:
    """An answer's field that holds a list."""
    return fields.List(
        inner if isinstance(inner, fields.Field) else fields.Nested(inner), **_options(description, always)
    )


class Either(Field):
    """A value of one of several forms."""

    def __init__(self, description: str, *forms: type[Schema] | Contract, always: bool = False) -> None:
        super().__init__(description, required=always)
        self.forms = forms

    def contract(self, refer: Refer) -> list[Contract]:
        return [form if isinstance(form, dict) else refer(form) for form in self.forms]


class Quantity(Schema):
    """A number with its unit. It is valid in a request as it stands."""

    value = number("At most 10 significant digits.", True)
    unit = text("A symbol of GET /v1/units.", True)


def measured(description: str, always: bool = False, *, kind: str = "") -> AnyField:
    """An answer's field that holds a number with its unit. `written` needs its `kind`, as `Display.show` names it."""
    return fields.Nested(Quantity, required=always, metadata={"description": description, "kind": kind})


def written(schema: type[Schema], figures: Mapping[str, Any], display: Display, medium: Medium | None = None) -> Answer:
    """Writes the answer that a schema describes, from figures in SI units keyed by the fields' names.

    A figure that is None is left out. A flow is given as a mass flow, and needs the `medium`.
    """
    described = _fields_of(schema).items()
    return {name: _shown(of, figures[name], display, medium) for name, of in described if figures.get(name) is not None}


@cache
def _fields_of(schema: type[Schema]) -> dict[str, AnyField]:
    return schema().fields


def _shown(field: AnyField, value: Any, display: Display, medium: Medium | None) -> Any:
    if kind := field.metadata.get("kind"):
        return display.show(value, kind, medium)
    if isinstance(field, fields.List):
        return [_shown(field.inner, entry, display, medium) for entry in value]
    if isinstance(field, fields.Nested):
        return written(type(field.schema), value, display, medium)
    return rounded(value) if isinstance(field, fields.Float) else value
