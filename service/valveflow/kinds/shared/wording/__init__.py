"""From a finding to its sentence, in the caller's units."""

from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from functools import cache, partial
from string import Formatter
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.shared.display import PLAIN, Display, Quantity
from valveflow.kinds.shared.wording import plain_words
from valveflow.kinds.shared.wording.messages import ASSUMPTIONS, ERRORS, REASONS, SEVERITY_OF, WARNINGS

LONGEST_QUOTE, LONGEST_SENTENCE = 60, 300
PLAIN_WORDING = ContextVar("PLAIN_WORDING", default=False)
"""True while answering a request with `Prefer: wording=plain`, whose sentences name fields as a form does."""


def readable(value: float) -> str:
    """A number as text with four significant digits, and no exponent at the sizes that engineers write out."""
    return f"{value:.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:.4g}"


def shortened(text: str, most: int) -> str:
    """The text cut to `most` characters, ending in an ellipsis if it was longer."""
    return text if len(text) <= most else f"{text[: most - 1]}…"


def decibels(level: float) -> str:
    """A noise level as text, in whole decibels.

    The methods are good to about 5 dB, and mean nothing below a quiet room's level.
    """
    return "under 30" if level < 30 else f"{level:.0f}"


def in_words(shown: Quantity) -> str:
    """An answer's quantity as text, such as "1.3 bar"."""
    return f"{readable(shown['value'])} {shown['unit']}"


def quote(text: object, longest: int = LONGEST_QUOTE) -> str:
    """A caller's text, cut short and without control characters."""
    text = str(text)
    text = text if len(text) <= longest else text[:longest] + "…"
    return "".join(character if character.isprintable() else " " for character in text)


def _show(value: Any, kind: str, values: Mapping[str, Any], display: Display) -> str:
    if kind in _PLAIN_KINDS:
        return _PLAIN_KINDS[kind](value)
    if kind == "error":
        return error_text(value, display)
    if kind == "pressure" and display.pressure(value)["value"] < 0:
        kind = "absolute_pressure"  # four digits of a negative gauge pressure would say little
    return in_words(display.show(value, kind, values.get("medium")))


_PLAIN_KINDS: dict[str, Callable[[Any], str]] = {
    "": str,
    "n": readable,
    "exact": "{:.10g}".format,
    "text": quote,
    "sentence": partial(quote, longest=LONGEST_SENTENCE),
}


@cache
def _parsed(template: str) -> list[tuple[str, str | None, str]]:
    return [(literal, name, kind or "") for literal, name, kind, _ in Formatter().parse(template)]


def _render(template: str, finding: Finding, display: Display) -> str:
    """Fills a sentence's template from a finding.

    A placeholder names a value and its kind, as in {saturation:temperature}; {field} is the finding's field.
    """
    is_plain, values = PLAIN_WORDING.get(), finding.values or {}
    if not is_plain and "{" not in template:
        return template
    parts: list[tuple[str, bool]] = []  # each with whether it is the service's own text
    for literal, name, kind in _parsed(template):
        parts.append((literal, True))
        if name == "field":
            field = next((part for part in reversed(finding.field.split("/")) if not part.isdigit()), "")
            parts.append((field or "This", True))
        elif name:
            parts.append((_show(values[name], kind, values, display), kind not in ("text", "sentence", "error")))
    if not is_plain:
        return "".join([text for text, _ in parts])
    sentence = "".join(plain_words.names(text) if is_own else text for text, is_own in parts)
    return sentence if sentence[1:2].isupper() else sentence[:1].upper() + sentence[1:]


def error_text(finding: Finding, display: Display = PLAIN) -> str:
    """The sentence for a finding that refuses a request."""
    return _render(ERRORS[finding.key], finding, display)


def warning(finding: Finding, display: Display) -> dict[str, str]:
    """A finding as an answer's warning: its code, severity and message."""
    code = finding.code
    message = _render(WARNINGS[finding.key], finding, display)
    return {"code": code, "severity": SEVERITY_OF.get(code, "warning"), "message": message}


def reason(finding: Finding, display: Display) -> dict[str, str]:
    """A finding as the reason why a valve is rejected: its code and message."""
    return {"code": finding.code, "message": _render(REASONS[finding.key], finding, display)}


def assumptions(findings: Iterable[Finding], display: Display) -> list[dict[str, str]]:
    """Findings as an answer's assumptions, each with its field and message."""
    worded, is_plain = [], PLAIN_WORDING.get()
    for finding in findings:
        message = ASSUMPTIONS[finding.key]
        if is_plain or "{" in message:
            message = _render(message, finding, display)
        worded.append({"field": finding.field, "message": message})
    return worded
