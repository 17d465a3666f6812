"""The contract as Swagger 2.0, for importers that take nothing newer: object quantities only, no composed schemas."""

from functools import cache
from typing import Any

from valveflow.api import bodies
from valveflow.api.contract import openapi
from valveflow.kinds.shared.fields import Contract

# Importers make types of titles, and the rest is for forms or is not Swagger 2.0.
_LEFT_OUT = ("anyOf", "allOf", "nullable", "title", "x-group", "x-order", "x-example", "x-needs", "x-needed-when")


@cache
def swagger() -> Contract:
    """The Swagger 2.0 document."""
    source = openapi()
    components = source["components"]
    return {
        "swagger": "2.0",
        "info": source["info"],
        "basePath": "/",
        "consumes": [bodies.JSON],
        "produces": [bodies.JSON],
        "securityDefinitions": {"apiKey": components["securitySchemes"]["apiKey"]},
        "paths": {
            path: {method: _operation(operation) for method, operation in item.items()}
            for path, item in source["paths"].items()
        },
        "responses": {
            name: {
                "description": response["description"],
                "schema": _schema(next(iter(response["content"].values()))["schema"]),
            }
            for name, response in components["responses"].items()
        },
        "definitions": {
            name: _schema(schema, is_answer=schema.get("additionalProperties", True))
            for name, schema in components["schemas"].items()
        },
    }


def _operation(source: Contract) -> Contract:
    operation = {key: source[key] for key in ("operationId", "tags", "summary")}
    parameters = [
        {key: parameter[key] for key in ("name", "in", "required", "description")} | _schema(parameter["schema"])
        for parameter in source.get("parameters", ())
        if parameter["name"] != "select"  # it would change the answer's type
    ]
    content = source.get("requestBody", {}).get("content", {})
    if content and bodies.JSON not in content:
        parameters.append({"name": "file", "in": "formData", "required": True, "type": "file"})
        operation["consumes"] = [bodies.FORM]
    elif content:
        body = _schema(content[bodies.JSON]["schema"])
        parameters.append({"name": "body", "in": "body", "required": True, "schema": body})
    kind, answer = next(iter(source["responses"]["200"]["content"].items()))
    shape = _schema(answer["schema"])
    responses = {
        status: {"$ref": response["$ref"].replace("/components", "")}
        for status, response in source["responses"].items()
        if "$ref" in response
    }
    operation |= {"produces": [kind], "parameters": parameters}
    operation["responses"] = {"200": {"description": source["summary"], "schema": shape}, **responses}
    return operation | ({"security": [{}, {"apiKey": []}]} if "security" in source else {})


def _schema(source: Contract, *, is_answer: bool = False) -> Contract:
    """Converts a schema to Swagger 2.0, which has no choice between forms.

    A request keeps the first form. An answer's forms are merged into one object, or else left open.
    """
    if "$ref" in source:
        return {"$ref": source["$ref"].replace("components/schemas", "definitions")}
    schema: dict[str, Any] = {key: value for key, value in source.items() if key not in _LEFT_OUT}
    if "properties" not in source and (forms := source.get("anyOf") or source.get("allOf")):
        if is_answer and len(forms) > 1:
            return schema | (_merged(forms) if all("$ref" in form for form in forms) else {})
        first = _schema(forms[0])
        return first if "$ref" in first else first | schema
    if "enum" in schema:
        schema["enum"] = [choice for choice in schema["enum"] if choice]
    if "items" in schema:
        schema["items"] = _schema(schema["items"], is_answer=is_answer)
    if "properties" in schema:
        schema["properties"] = {
            name: _schema(inner, is_answer=is_answer) for name, inner in schema["properties"].items()
        }
    return schema


def _merged(references: list[Contract]) -> Contract:
    """One object with the properties of all these schemas."""
    schemas = [openapi()["components"]["schemas"][reference["$ref"].rpartition("/")[2]] for reference in references]
    properties = {name: inner for schema in schemas for name, inner in schema["properties"].items()}
    return _schema({"type": "object", "properties": properties}, is_answer=True)
