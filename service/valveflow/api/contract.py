"""The OpenAPI 3.0.3 contract, generated from the routes and their schemas."""

from functools import cache
from inspect import cleandoc
from typing import Any, cast

import marshmallow
import orjson
import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin
from apispec.ext.marshmallow.common import resolve_schema_cls

from valveflow import __version__
from valveflow.api import bodies, problems
from valveflow.api.routes import ROUTES, Route
from valveflow.batches.request import JSON_OPTIONS, LIST_EXAMPLE, PARTS
from valveflow.duty.phases import PHASES
from valveflow.kinds.items import OTHER_KINDS
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.fields import BLANK, TEXT, Contract, Field
from valveflow.kinds.shared.needs import NEEDED_WHEN
from valveflow.kinds.shared.problem_answers import Problem
from valveflow.kinds.shared.wording.messages import LABELS
from valveflow.reports.naming import title_of
from valveflow.reports.offer import OfferInput

_ABOUT = """Sizes and selects valves by IEC 60534, for liquid, gas, steam and two-phase flow.

- A quantity is `"150 psig"` or `{"value": 150, "unit": "psig"}`. Answers always use the object.
- `null` and `""` mean "not given". An unknown field is refused.
- A field with `x-needs` must come with one of the fields named there.
- One with `x-needed-when` is required in that case.
- When the input is ambiguous or the duty impossible, the request is refused with the cause and the cure.
- Read `warnings` and `assumptions` before ordering. Codes and numbers are stable across releases; messages are not.
- With the header `Prefer: wording=plain`, sentences name fields as a form does, for showing them to people.
- A key is needed only where the operator has set some."""
_OF_OTHER_KINDS = {type(call.request).__name__ for kind in OTHER_KINDS.values() for call in kind.operations}
_CATALOG_EXAMPLE = "Type,DN,Kvs\nglobe,25,10\nglobe,50,40\n"
_BINARY = {"type": "string", "format": "binary"}
_PROBLEMS = {
    400: "The body is not JSON, or the query is not UTF-8.",
    401: "The service has API keys, and none of them was sent.",
    404: "There is no such catalogue.",
    413: "Too many bytes or batch lines.",
    414: "The request's first line is over 8,190 bytes.",
    415: "Another media type.",
    422: "A bad field, another limit, or an impossible duty. A request that fits its schema may get x-beyond-schema.",
    429: "Too many requests for the proxy in front; see Retry-After.",
    503: "Too busy, or shutting down; see Retry-After.",
}
# No schema can say which texts are units or fluids, how fields bear on each other, or what a valve can pass.
_BEYOND_SCHEMA = [
    *("conflicting_fields", "unknown_unit", "wrong_kind_of_unit", "unknown_fluid", "unknown_valve", "wrong_phase"),
    *("ambiguous_pressure", "ambiguous_gas_volume", "ambiguous_number", "no_pressure_drop", "flow_exceeds_capacity"),
    *("valve_too_small", "method_not_applicable"),
]
_SELECT = "A dotted field of the answer, such as cv or flow, to return alone as text/plain. warnings gives the codes."


class _Builder:
    """Builds the contract with apispec, and remembers each schema class that it describes."""

    def __init__(self) -> None:
        plugin = MarshmallowPlugin(schema_name_resolver=lambda schema: cast(type, resolve_schema_cls(schema)).__name__)
        self.spec = APISpec("valveflow", __version__, "3.0.3", [plugin], info={"description": _ABOUT})
        self.converter = cast(Any, plugin.converter)
        self.described: dict[str, type[marshmallow.Schema]] = {}
        # apispec takes a method of its converter, which this stands in for.
        self.converter.add_attribute_function(lambda _, field, **__: self.attributes(field))

    def attributes(self, field: marshmallow.fields.Field[Any]) -> Contract:
        """The JSON Schema of one of our own fields."""
        if isinstance(field, marshmallow.fields.Nested):
            self.described[type(field.schema).__name__] = type(field.schema)
        if not isinstance(field, Field):
            return {}
        forms = field.contract(self.refer)
        if field.required or not isinstance(field.parent, RequestSchema):
            return _either(forms)
        return _either(_or_blank(forms))

    def refer(self, schema: type[marshmallow.Schema]) -> Contract:
        """A reference to a schema, which is added to the contract's components."""
        self.described[schema.__name__] = schema
        return dict(self.converter.resolve_nested_schema(schema))

    def operation(self, route: Route) -> Contract:
        answers: Contract = {
            kind: {"schema": {"type": "string"} if kind.startswith("text/") else _BINARY} for kind in route.other_types
        }
        if route.response:
            answers = {bodies.JSON: {"schema": self.refer(route.response)}, **answers}
        operation: Contract = {"operationId": route.id, "tags": [route.group], "summary": route.summary}
        if route.kind:
            operation |= {"x-kind": route.kind.title, "x-results": list(route.kind.results)}
        if parameters := self.parameters(route):
            operation["parameters"] = parameters
        content: Contract = (
            {bodies.JSON: {"schema": self.refer(route.body), "example": route.example}} if route.body else {}
        )
        if content := content | _uploads(route):
            operation["requestBody"] = {"required": True, "content": content}
        operation["responses"] = {"200": {"description": route.summary, "content": answers}}
        operation["responses"] |= {str(status): f"Problem{status}" for status in _statuses(route)}
        if route.path.startswith("/v1/"):
            operation["security"] = [{}, {"apiKey": []}, {"bearer": []}]
        return operation

    def parameters(self, route: Route) -> list[Contract]:
        if "{id}" in route.path:
            about = {"description": "The catalogue's id.", "schema": {"type": "string"}, "example": "forged-steel"}
            return [{"name": "id", "in": "path", "required": True, **about}]
        example = route.example or {} if route.method == "GET" else {}
        parameters = []
        for name, field in route.query().fields.items() if route.query else ():
            assert isinstance(field, Field)
            text: Contract = next((form for form in field.contract(lambda _: {}) if form.get("type") == "string"), TEXT)
            parameter = {
                "name": name,
                "in": "query",
                "required": field.required,
                "description": field.metadata["description"],
            }
            parameter["schema"] = text | {"enum": [*text["enum"], ""]} if "enum" in text else text
            if route.method == "POST" and name in LABELS:  # a GET's fields have their labels in its POST's body
                parameter["schema"] = parameter["schema"] | _form_hints(name, "")
            parameters.append(parameter | ({"example": str(example[name])} if name in example else {}))
        if route.query and route.method == "GET" and route.group != "reference":
            parameters.append(
                {"name": "select", "in": "query", "required": False, "description": _SELECT, "schema": TEXT}
            )
        return parameters


def _uploads(route: Route) -> Contract:
    """The ways of sending a route's files. A text with an example comes first, so that a reader can try it as it is."""
    if not route.files:
        return {}
    about = "A workbook, or a CSV, PDF or HTML file."
    parts = {name: _BINARY | {"description": about} for name in route.files}
    if route.body:
        parts |= {name: _BINARY | {"description": about} for name, about in PARTS.items()}
    for name, field in route.query().fields.items() if route.query else ():
        if name.endswith(JSON_OPTIONS):  # an empty example keeps Swagger UI from sending the word "string"
            about = f"{field.metadata['description']} As the query parameter, for which it may be too long."
            parts[name] = {"type": "string", "example": "", "description": about}
    form = {bodies.FORM: {"schema": {"type": "object", "required": list(route.files), "properties": parts}}}
    if route.files != ("file",):
        return form
    text = {bodies.CSV: {"schema": {"type": "string"}, "example": LIST_EXAMPLE if route.body else _CATALOG_EXAMPLE}}
    return text | {kind: {"schema": _BINARY} for kind in (bodies.XLSX, bodies.XLS, bodies.ODS, bodies.PDF)} | form


def _either(forms: list[Contract]) -> Contract:
    return forms[0] if len(forms) == 1 else {"anyOf": forms}


def _or_blank(forms: list[Contract]) -> list[Contract]:
    """Adds null and "", which mean "not given"."""
    for index, form in enumerate(forms):
        if form.get("type") == "string":
            blank = {"enum": [*form["enum"], "", None]} if "enum" in form else {}
            return [*forms[:index], form | blank | {"nullable": True}, *forms[index + 1 :]]
    return [*forms, BLANK | {"nullable": True}]


def _state_needs(source: RequestSchema, schema: Contract) -> None:
    """Adds a request's needs to its schema: a choice as `anyOf`, and a field's companion as that field's `x-needs`.

    As JSON Schema the companions would multiply into thousands of cases, which stalls the tools that make test data.
    """
    for need in source.needs():
        one_of, beside = ([name for name in names if name in source.fields] for names in need)
        if not need.beside:
            schema.setdefault("allOf", []).append({"anyOf": [{"required": [name]} for name in one_of]})
        for name in beside:
            schema["properties"][name]["x-needs"] = one_of
    for name in NEEDED_WHEN.keys() & source.fields:
        if not source.fields[name].required:
            schema["properties"][name]["x-needed-when"] = NEEDED_WHEN[name]


def _label(schema: str, properties: dict[str, Contract]) -> None:
    """Gives a request's fields what a form needs: a title and, where the table has them, a place and an example."""
    phase = next((phase for phase in PHASES if schema.startswith(phase.title().replace("-", ""))), None)
    for name, field in properties.items():
        # A bare name is a duty's field; the cv of a valve or a curve is another thing.
        key = f"{schema}.{name}"
        if key not in LABELS and (phase or schema == "BatchItem" or schema in _OF_OTHER_KINDS):
            key = name
        field |= _form_hints(key, phase or "") if key in LABELS else {"title": title_of(name)}


def _form_hints(key: str, phase: str) -> Contract:
    """A field's title, order, group and example, for the page's form."""
    label = LABELS[key]
    hints = {"title": label["title"], "x-order": list(LABELS).index(key), "x-group": label.get("group")}
    hints["x-example"] = label.get(phase or "example", label.get("example")) or None
    return {name: hint for name, hint in hints.items() if hint is not None}


def _statuses(route: Route) -> list[int]:
    """The error statuses that a route can answer with."""
    public = route.path.startswith("/v1/")
    has = {
        400: route.body or route.query or route.files,
        401: public,
        404: "{id}" in route.path,
        413: route.body or route.files,
        414: route.query,
        415: route.body or route.files,
        422: route.body or route.query,
        429: public,
        503: public or route.id == "readiness",
    }
    return [status for status, applies in has.items() if applies]


@cache
def openapi() -> Contract:
    """The OpenAPI document."""
    builder = _Builder()
    components = builder.spec.components
    components.security_scheme("apiKey", {"type": "apiKey", "in": "header", "name": "X-API-Key"})
    components.security_scheme("bearer", {"type": "http", "scheme": "bearer"})
    for status, description in _PROBLEMS.items():
        content = {problems.MEDIA_TYPE: {"schema": builder.refer(Problem)}}
        if status == 414:  # gunicorn refuses it, before the service sees it
            content = {"text/plain": {"schema": {"type": "string"}}}
        codes = {"x-beyond-schema": _BEYOND_SCHEMA} if status == 422 else {}
        components.response(f"Problem{status}", {"description": description, "content": content} | codes)
    builder.refer(OfferInput)  # the option `offer` holds one as text
    for route in ROUTES:
        builder.spec.path(route.path, operations={route.method.lower(): builder.operation(route)})
    # Through JSON, so that nothing is shared and YAML needs no anchors.
    document: Contract = orjson.loads(orjson.dumps(builder.spec.to_dict()))
    for name, schema in document["components"]["schemas"].items():
        source = builder.described[name]
        schema["description"] = cleandoc(source.__doc__ or "")
        # Requests refuse an unknown field; answers may gain fields in a later release.
        if issubclass(source, RequestSchema) or name.endswith("Input"):
            schema["additionalProperties"] = False
            _label(name, schema["properties"])
            if issubclass(source, RequestSchema):
                _state_needs(source(), schema)
        else:
            schema.pop("additionalProperties", None)
            for field_name, field in schema["properties"].items():
                field["title"] = title_of(field_name)
    return {key: document[key] for key in ("openapi", "info", "paths", "components")}


@cache
def openapi_yaml() -> str:
    """The OpenAPI document as YAML."""
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(openapi(), Dumper=dumper, sort_keys=False, allow_unicode=True, width=1000, default_flow_style=None)
