"""From bytes to JSON, refusing what would exhaust memory and marking keys that are given twice."""

import codecs
import json
import re
from collections import Counter
from typing import Any

import orjson

from valveflow.kinds.shared.base import REPEATED
from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.problems import problem

DEEPEST = 16
# Parsed, each object takes some 200 bytes and each value 50, however short they were written.
MOST_CONTAINERS, MOST_VALUES = 400_000, 1_500_000
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{},'))
_ONE_BRACKET = bytes.maketrans(b"{}", b"[]")


def parse(body: bytes) -> Any:
    """Parses a JSON body, or raises a `ProblemError`. A key that is given twice gets the value `REPEATED`."""
    body = body.removeprefix(codecs.BOM_UTF8)
    if len(body) > 4096 or body.count(b"{") + body.count(b"[") > DEEPEST:
        _check_structure(body)
    try:
        orjson.loads(body)  # it is strict where the standard library takes NaN, 1e999 or half a surrogate pair
    except orjson.JSONDecodeError as error:
        cause = f"{error.msg} at line {error.lineno}, column {error.colno}" if body.strip() else "it is empty"
        raise problem("invalid_value.json", status=400, cause=cause) from None
    return _DECODER.decode(body.decode())  # orjson would keep the last of two equal keys in silence


def marking_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """The pairs as a dict, in which a key that is given twice has the value `REPEATED`."""
    found = dict(pairs)
    if len(found) < len(pairs):
        found |= {key: REPEATED for key, count in Counter(key for key, _ in pairs).items() if count > 1}
    return found


def _integer(digits: str) -> float:
    """Parses an integer; as a float if it has too many digits for an answer to repeat."""
    return int(digits) if len(digits) < 19 else float(digits)


_DECODER = json.JSONDecoder(object_pairs_hook=marking_repeats, parse_int=_integer)


def _check_structure(body: bytes) -> None:
    """Refuses a body with too many values or levels, before parsing takes the memory.

    It counts the brackets and commas outside strings.
    """
    if b"\\" in body:
        body = body.replace(b"\\\\", b"").replace(b'\\"', b"")
    skeleton = body.translate(_ONE_BRACKET, _NOT_STRUCTURE).replace(b'""', b"")
    if skeleton.count(b'"') > MOST_VALUES:
        raise problem("limit_exceeded.values", status=413, most=f"{MOST_LINES:,}")
    skeleton = re.sub(rb'"[^"]*"', b"", skeleton)
    brackets = skeleton.replace(b",", b"")
    if b"[" * (DEEPEST + 1) not in brackets and (len(brackets) > 2 * MOST_CONTAINERS or len(skeleton) > MOST_VALUES):
        raise problem("limit_exceeded.values", status=413, most=f"{MOST_LINES:,}")
    for _ in range(DEEPEST):
        if b"[" * (DEEPEST + 1) in brackets:
            break
        brackets = brackets.replace(b"[]", b"")
    if b"[]" in brackets or b"[" * (DEEPEST + 1) in brackets:
        raise problem("limit_exceeded.depth", most=DEEPEST)


def looks_like_json(data: bytes) -> bool:
    """True if the bytes start as a JSON object does."""
    return data[:1000].removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"{")


def parse_if_json(data: bytes) -> Any:
    """A file's JSON, parsed, or else its bytes as they are."""
    return parse(data) if looks_like_json(data) else data
