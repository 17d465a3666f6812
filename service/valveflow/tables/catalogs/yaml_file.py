"""A catalogue in YAML or JSON. The schemas decide what is a number, not YAML."""

from collections.abc import Iterator
from itertools import count
from typing import Any

import yaml

from valveflow.findings import Finding
from valveflow.kinds.selection.valve_input import MOST_VALVES, ValveInput, repeated_ids
from valveflow.kinds.shared.actuator_fields import ActuatorInput
from valveflow.kinds.shared.base import REPEATED, RequestSchema, Values
from valveflow.kinds.shared.fields import Items, Number, Text
from valveflow.kinds.shared.problems import ProblemError, pointer_part
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.tables.catalogs.titles import check_version
from valveflow.tables.files.grid import unreadable
from valveflow.tables.files.text import decode
from valveflow.valves.catalog import Catalogs

MOST_VALUES = 2_000_000  # aliases can multiply a small file
DEEPEST = 16


class _File(RequestSchema):
    """A catalogue in YAML or JSON."""

    format_version = Number("The version of the file's format.")
    id = Text("By default the file's name.")
    name = Text("The catalogue's title.")
    encoding = Text("Its code page, unless it is one of the usual.")
    valves = Items("Its valves.", ValveInput, most=MOST_VALVES)
    actuators = Items("Its actuators.", ActuatorInput, most=MOST_VALVES)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from repeated_ids(values.get("valves") or [])
        if "valves" not in values and "actuators" not in values:
            yield Finding("missing_field", "valves")


def read(data: bytes, options: Values) -> dict[str, Any]:
    """The file's `id`, `name`, `valves` and `actuators`, as far as it has them. Each fault names its line."""
    lines: dict[str, int] = {}
    tree = _plain(_root(decode(data, options.get("encoding"))), "", lines, count())
    if isinstance(tree, dict):
        check_version(tree.get("format_version"), lines.get("/format_version", 1))
    try:
        values, _ = _File().read(tree, Origin(Catalogs(), options.get("decimal_mark")))
    except ProblemError as error:
        raise ProblemError([one | {"row": _line(one["pointer"], lines)} for one in error.errors]) from None
    return {name: values[name] for name in ("id", "name", "valves", "actuators") if name in values}


def _line(pointer: str, lines: dict[str, int]) -> int:
    while pointer and pointer not in lines:
        pointer = pointer.rpartition("/")[0]
    return lines.get(pointer, 1)


def _root(text: str) -> yaml.Node:
    try:
        root: yaml.Node | None = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise _at(line, f"it is not YAML ({error.problem or error.context})") from None
    except (yaml.YAMLError, RecursionError):
        raise _at(1, "it is not YAML") from None
    if root is None:
        raise _at(1, "it is empty")
    return root


def _plain(node: yaml.Node, pointer: str, lines: dict[str, int], counter: Iterator[int]) -> Any:
    """A node as texts, lists and dicts. `lines` gets the line of each JSON pointer."""
    lines.setdefault(pointer, node.start_mark.line + 1)
    if next(counter) > MOST_VALUES or pointer.count("/") > DEEPEST:
        raise _at(lines[pointer], "it nests or repeats itself beyond any catalogue")
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in ("~", "null", "Null", "NULL") else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, f"{pointer}/{index}", lines, counter) for index, item in enumerate(node.value)]
    merged: dict[str, Any] = {}
    own: dict[str, Any] = {}
    for key, value in node.value:
        if not isinstance(key, yaml.ScalarNode):
            raise _at(key.start_mark.line + 1, "a key must be a plain name")
        name = key.value.strip().casefold()
        lines[place := f"{pointer}/{pointer_part(name)}"] = key.start_mark.line + 1
        inner = _plain(value, place, lines, counter)
        if name == "<<" and isinstance(inner, dict):
            merged |= inner
        else:
            own[name] = REPEATED if name in own else inner
    return merged | own


def _at(line: int, cause: str) -> ProblemError:
    return ProblemError([unreadable(cause).errors[0] | {"row": line}])
