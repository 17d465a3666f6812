"""Hooks for schemathesis: plausible values, and the refusals of schema-valid requests that the contract allows."""

import os
import re
import zlib
from functools import cache
from pathlib import Path

import schemathesis
from schemathesis.core.failures import AcceptedNegativeData
from schemathesis.openapi.checks import RejectedPositiveData

from valveflow.api.contract import openapi

_CONTRACT = openapi()["components"]
BEYOND_ANY_SCHEMA = set(_CONTRACT["responses"]["Problem422"]["x-beyond-schema"])
NEEDED_BY_A_VALUE = {
    name for of in _CONTRACT["schemas"].values() for name, field in of["properties"].items() if "x-needed-when" in field
}
# Their range depends on other fields.
RANGED_BY_OTHERS = {"cv", "kv", "rated_cv", "composition", "concentration_percent", "pipe_schedule"}
SCHEDULES = (
    "pipe_schedule",
    "inlet_schedule",
    "outlet_schedule",
    "schedule",
)  # which of them exist depends on the size
LONGEST_ADDRESS = 8190 - len("GET  HTTP/1.1")
CHOICES = ("tag", "method", "valve_style", "unit_system", "characteristic", "duty_type", "decimal_mark")


def _value_at(case, pointer):
    of_both = re.sub("^/(before|after)(?=/)", "", pointer)  # a comparison names the list that an option fails on
    for value, path in (
        (case.query, of_both),
        (case.query, pointer[:1] + pointer[1:].replace("/", "_")),
        (case.body, pointer),
    ):
        try:
            for part in path.split("/")[1:]:
                value = value[int(part) if isinstance(value, list) else part]
            return value
        except (KeyError, TypeError, ValueError):
            continue
    return None


@cache
def _needs():
    schemas = openapi()["components"]["schemas"].values()
    return [
        (name, field["x-needs"]) for of in schemas for name, field in of["properties"].items() if "x-needs" in field
    ]


def companions(value):
    """The fields that the contract asks for beside those that are given."""
    if isinstance(value, list):
        return {name for entry in value for name in companions(entry)}
    if not isinstance(value, dict):
        return set()
    return {name for field, names in _needs() if field in value for name in names} | companions(list(value.values()))


def _has_blank(value):
    """A blank is there for a schema, and is not given for the service."""
    if isinstance(value, dict | list):
        return any(map(_has_blank, value.values() if isinstance(value, dict) else value))
    return value is None or (isinstance(value, str) and not value.strip())


def _is_excused(case, error):
    code, field, value = error["code"], error["pointer"].rpartition("/")[2], _value_at(case, error["pointer"])
    revision = re.match("/(before|after)(?=/|$)", error["pointer"])
    if revision and isinstance(case.body, dict) and isinstance(case.body.get(revision[1]), str):
        return True  # it is the text of a file, and no schema can say what a file must hold
    is_free_text = (isinstance(value, str) and "must be one of" not in error["detail"]) or field in SCHEDULES
    if code in ("invalid_value", "out_of_range", "limit_exceeded") and (is_free_text or isinstance(value, dict)):
        return True
    if code == "out_of_range" and isinstance(value, float) and 0 < abs(value) < 1e-12:
        return True  # zero is allowed, and the gap just above it is not
    if code == "missing_field":
        # Neither a query nor what the cases share with their request can be described by `required`.
        is_beyond_schema = case.method.upper() == "GET" or "cases" in case.body or _has_blank(case.body)
        return is_beyond_schema or field in NEEDED_BY_A_VALUE or field in companions(case.body)
    if code == "unknown_field":
        return field == "select"
    return code in BEYOND_ANY_SCHEMA or (
        field in RANGED_BY_OTHERS and "must be" not in error["detail"].replace("Cv must", "")
    )


@schemathesis.hook
def filter_failure(context, failure, case, response):
    if isinstance(failure, AcceptedNegativeData) and response.status_code == 413:
        return False  # that is a refusal too
    if response.status_code == 414:
        return len(response.request.path_url) <= LONGEST_ADDRESS  # a schema bounds each parameter, but not their sum
    if not isinstance(failure, RejectedPositiveData) or response.status_code != 422:
        return True
    if case.media_type not in (None, "application/json"):
        return False  # nor can a schema say what a file must hold
    return not all(_is_excused(case, error) for error in response.json()["errors"])


@schemathesis.hook
def map_case(context, case):
    """Random text is never a quantity. Half the valid requests keep their numbers and choices, over the example."""
    if case.meta.generation.mode.is_positive and isinstance(case.body, dict) and case.media_type == "application/json":
        example = case.operation.definition.raw["requestBody"]["content"]["application/json"]["example"]
        if zlib.crc32(repr(case.body).encode()) % 2:
            kept = {
                name: value for name, value in case.body.items() if isinstance(value, int | float) or name in CHOICES
            }
            case.body = example | kept
    elif case.meta.generation.mode.is_positive and case.method.upper() == "GET" and case.query:
        parameters = case.operation.definition.raw["parameters"]
        if zlib.crc32(repr(case.query).encode()) % 2:
            example = {parameter["name"]: parameter["example"] for parameter in parameters if "example" in parameter}
            case.query = example | {name: value for name, value in case.query.items() if name in CHOICES}
    return case


@schemathesis.hook
def after_call(context, case, response):
    if response.status_code == 200:
        with Path(os.environ["ANSWERED_LOG"]).open("a") as log:
            log.write(f"{case.method.upper()} {case.operation.path}\n")
