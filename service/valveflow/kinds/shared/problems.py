"""A refusal in words, ready to be sent."""

from collections.abc import Iterable
from itertools import islice
from typing import Any

from msgspec.structs import replace

from valveflow.findings import Finding
from valveflow.kinds.shared.display import PLAIN, Display
from valveflow.kinds.shared.wording import error_text

MOST_ERRORS = 100
# A duty has one name for what a request may say in several ways.
_OTHER_NAMES = {
    "pressure_drop": "outlet_pressure",
    "cv": "kv",
    "inlet_pressure": "set_pressure",
    "outlet_pipe": "inlet_pipe",
    "valve_size": "valve",
    "flow": "heat_load",
}


class ProblemError(Exception):
    """A refused request: its errors in words, and its HTTP status."""

    def __init__(self, errors: list[dict[str, Any]], status: int = 422) -> None:
        super().__init__(errors[0]["detail"])
        self.errors, self.status = errors, status

    @classmethod
    def of(cls, findings: Iterable[Finding], display: Display = PLAIN, status: int = 422) -> "ProblemError":
        """Makes the error from findings, worded in the display's units.

        A finding's field is a name or a JSON pointer.
        """
        errors = []
        for finding in islice(findings, MOST_ERRORS):
            field, values = finding.field, finding.values or {}
            pointer = field if field[:1] in ("", "/") else f"/{field}"
            error: dict[str, Any] = {"code": finding.code, "pointer": pointer, "detail": error_text(finding, display)}
            if "max_flow" in values:
                error["max_flow"] = display.flow(values["max_flow"], values["medium"])
            errors.append(error)
        return cls(errors, status)


def problem(key: str, field: str = "", /, status: int = 422, **values: Any) -> ProblemError:
    """A `ProblemError` with one error: the sentence of this wording key, filled with `values`."""
    return ProblemError.of([Finding(key, field, values)], status=status)


def pointer_part(key: object) -> str:
    """A key as one part of a JSON pointer (RFC 6901), cut to 200 characters."""
    return str(key)[:200].replace("~", "~0").replace("/", "~1")


def as_given(finding: Finding, values: dict[str, Any]) -> Finding:
    """The finding, pointed at the field that the caller used, such as `kv` in place of `cv`."""
    other, pipes = _OTHER_NAMES.get(finding.field), ("inlet_pipe", "outlet_pipe")
    if "system" in values and finding.field.endswith(pipes) and values.keys().isdisjoint(pipes):
        other = "valve_size" if "valve_size" in values else "valve"  # the pipes are the system's
    return replace(finding, field=other) if other and other in values and finding.field not in values else finding
