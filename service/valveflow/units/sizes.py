"""Nominal sizes, and the fractions of an inch that they are written in."""

import re
import unicodedata

from valveflow.findings import RefusalError
from valveflow.units.numbers import tidy
from valveflow.units.table import Unit

# fmt: off
DN_OF_NPS: dict[float, int] = {
    0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80, 3.5: 90,
    4: 100, 5: 125, **{inches: 25 * inches for inches in (*range(6, 61, 2), 64, 68, 72, 76, 80)},
}
# fmt: on

_PREFIXED = re.compile(r"(DN|NPS|NB|NW) *[-:]? *(\d.*?) *(\"|in|inch|mm)?", re.I | re.A)
_VULGAR = re.compile("[¼½¾⅛⅜⅝⅞]")
_FRACTION = re.compile(r"(?:(\d{1,2})(?: *- *| +|\.))?(\d{1,2}) */ *(\d{1,2})(?!\d) *(.*)", re.A)


def respell(text: str) -> str:
    """A size with its unit last and its fraction worked out: "NPS 1-1/2" gives "1.50000 NPS"."""
    plain = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), tidy(text))
    plain = plain.replace("⁄", "/").lstrip("Øø⌀ ")
    if prefixed := _PREFIXED.fullmatch(plain):
        prefix, number, unit = prefixed.groups()
        plain = f"{number} {unit or ''}{prefix}"
    if fraction := _FRACTION.fullmatch(plain):
        whole, top, bottom = (int(part or 0) for part in fraction.groups()[:3])
        if not (0 < top < bottom and bottom in (2, 4, 8, 16, 32, 64)):
            raise RefusalError("invalid_value.fraction", text=text)
        return f"{whole + top / bottom:.6f} {fraction[4]}"
    return plain


def nominal_size(value: float, unit: Unit) -> float | None:
    """The DN that this length names, or None if it is a bore."""
    if unit.symbol == "DN":
        return value
    # "2 NB" is mostly meant in inches, so only a true DN is taken.
    if unit.symbol == "NB" and value in DN_OF_NPS.values():
        return value
    if unit.symbol in ("in", "NPS") and value in DN_OF_NPS:
        return DN_OF_NPS[value]
    if unit.basis == "nominal":
        raise RefusalError("invalid_value.nominal", value=value, unit=unit.symbol)
    return None
