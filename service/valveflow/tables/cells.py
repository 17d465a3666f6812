"""What kind of thing a cell holds, and its value as a request's field takes it."""

import re
from collections.abc import Iterable
from string import ascii_letters, digits

from valveflow.findings import RefusalError
from valveflow.kinds.shared.fields import Count, Number, Percent, Share
from valveflow.kinds.shared.quantities import Quantity
from valveflow.tables.files.grid import Broken, Cell, Formatted, Struck, text_of
from valveflow.tables.headers.units import kind_shown, unit_of
from valveflow.units import numbers
from valveflow.units.spelling import is_unit

_NOT_GIVEN = frozenset(("", "-", "--", "---", "- -", "- - -", "–", "—", "n/a", "n.a.", "na", "null", "<empty>"))
_STARTS_A_VALUE = frozenset(digits + ascii_letters) - {"n", "N"}
_FIGURE = re.compile(r"\s*[<>~≈≤≥]?\s*[-+−]?[.,]?\d[\d\s.,'/–…-]*?(\s?)([^\d\s.,'/–…-].{0,24})?\s*")
_GAUGE = re.compile(r"(m?bar|psi|[kM]Pa|kgf?/cm[2²])(?: ?\(?g\)?)?", re.I)
_NOT_BY_MASS = re.compile(r"vol|v/v|w/v|mol|/ ?(l|m[3³])|°|brix|ppm", re.I)
_DIGITS = re.compile(r"\d[\d.,]*")
INCH_SIGN_BEFORE_FRACTION = re.compile(r'(\d)" ?(\d/\d)$')  # 1"1/2, as in France and Italy
_FRACTIONS = {"1/4": 0.25, "1/2": 0.5, "3/4": 0.75, "¼": 0.25, "½": 0.5, "¾": 0.75}
_WITH_FRACTION = re.compile(r"(\d{1,4})(?:[ -]|(?=[¼½¾]))(1/[24]|3/4|[¼½¾]) ?(\S.{0,20})")  # "7 1/2 GPM"
_HAS_UNIT = re.compile(r"[^\W\d_eE½¼¾⅛⅜⅝⅞]|[\"”″#°℃℉%]|''|(?<![\d.,])[eE]")


def is_empty(cell: Cell) -> bool:
    """True of a blank cell, and of one that says that there is no value."""
    return isinstance(cell, str) and cell[:1] not in _STARTS_A_VALUE and cell.strip().casefold() in _NOT_GIVEN


def is_figure(cell: Cell) -> bool:
    """True of a number, with or without a unit, and of a cell that was meant to hold one."""
    if isinstance(cell, Struck):
        cell = cell.shown
    return _FIGURE.fullmatch(cell[:80]) is not None if isinstance(cell, str) else not isinstance(cell, bool)


def is_bare(cell: Cell) -> bool:
    """True of a number without a unit."""
    if isinstance(cell, Formatted):
        return not (cell.is_date or cell.shown[1])
    return type(cell) is float or (
        type(cell) is str and cell.strip(" -+").replace(",", ".").replace(".", "", 1).isdecimal()
    )


def kind_in_cell(cell: Cell) -> str:
    """The kind of quantity that a cell such as "12 m3/h" shows, if any."""
    if isinstance(cell, Formatted):
        return kind_shown(cell.shown[1], set_apart=True)
    figure = _FIGURE.fullmatch(cell[:80]) if isinstance(cell, str) else None
    return kind_shown(figure[2].strip(), set_apart=bool(figure[1])) if figure and figure[2] else ""


def value_of(cell: Cell, field: object, unit: str) -> object:
    """The cell's value as JSON would give it for this field. The cell's own unit wins over `unit`."""
    if isinstance(cell, Broken):
        raise RefusalError(
            "invalid_value.struck" if type(cell) is Struck else "invalid_value.cell", what=cell.shown[:40]
        )
    if not isinstance(field, Quantity | Number | Count):
        return cell if isinstance(cell, bool) else text_of(cell).strip()
    if isinstance(cell, Formatted):
        if cell.is_date:
            raise RefusalError("invalid_value.cell", what="a date")
        if "%" in cell.codes:
            return f"{100 * cell.value:.14e} %"  # a spelling that no decimal mark reads another way
        number, shown = cell.shown
        cell, unit = (number, shown) if unit_of(shown) else (cell.value if shown else number, unit)
    if isinstance(cell, str) and _HAS_UNIT.search(cell):
        return _with_own_unit(cell, unit, takes_head="head" in getattr(field, "kinds", ()))
    if not unit:
        return cell
    if isinstance(field, Quantity):
        return {"value": cell, "unit": unit_of(unit) or unit}
    if isinstance(field, Percent | Share) and _NOT_BY_MASS.search(unit):
        raise RefusalError("wrong_kind_of_unit.by_mass", unit=unit)
    return _percentage(cell) if unit == "%" and isinstance(field, Share) else cell


def _with_own_unit(cell: str, of_column: str, *, takes_head: bool) -> object:
    """A text such as "4 baro", or "4 (abs)" under "bar g", with its unit as a request spells it."""
    if (mixed := _WITH_FRACTION.fullmatch(cell)) and kind_shown(mixed[3], set_apart=False):
        return {"value": int(mixed[1]) + _FRACTIONS[mixed[2]], "unit": unit_of(mixed[3]) or mixed[3]}
    own = unit_in_value(cell)
    if takes_head and own in ("ft", "FT", "m"):
        return f"{cell.lower()} head"
    if own.casefold() in ("(a)", "(abs)", "abs") and (gauge := _GAUGE.fullmatch(of_column)):
        return cell.replace(own, f"{gauge[1]} abs")
    return cell.replace(own, unit_of(own) or own) if own and not is_unit(own) else cell


def _percentage(cell: str | float) -> str:
    """A number under a header in %. Up to 1 it is refused, since 0.95 may be a spreadsheet's 95 %."""
    value = number_in(cell) or 0
    if 0 < value <= 1:
        raise RefusalError("ambiguous_number.percent", value=value, percent=100 * value)
    return f"{cell} %" if isinstance(cell, str) else f"{cell:.14e} %"


def unit_in_value(value: object) -> str:
    """The unit of a value that `value_of` gave, or ""."""
    if isinstance(value, dict):
        return str(value["unit"])
    try:
        return numbers.split(value[:200])[1] if isinstance(value, str) else ""
    except RefusalError:
        return ""


def number_in(value: object) -> float | None:
    """Roughly the number in a cell or a value, for judging its size; None if it has none."""
    value = value["value"] if isinstance(value, dict) else value.value if isinstance(value, Formatted) else value
    try:
        if isinstance(value, str):
            figure = numbers.split(value[:200])[0]
            return numbers.to_float(figure, "comma" if "," in figure else "point")
    except RefusalError:
        return None
    return value if isinstance(value, float) else None


def decimal_mark(of_fields: set[str], of_others: set[str]) -> str | None:
    """The decimal mark that the texts of numeric fields show, "unclear", or None if they show none.

    Texts of other columns only raise a doubt, since "1.1" may be an item's number.
    """

    def marks(texts: set[str], signs: str) -> set[str]:
        shown = (numbers.shown_mark(text[:200]) for text in texts if signs[0] in text or signs[-1] in text)
        return set(filter(None, shown))

    if found := marks(of_fields, ".,"):
        return found.pop() if len(found) == 1 else "unclear"
    return "unclear" if "comma" in marks(of_others, ",") else None


def mark_in_doubt(cells: Iterable[Cell], separator: str | None) -> str | None:
    """For a file that shows no decimal mark: "unclear" if a figure such as "1.100 kg/h" may be 1,100, else None.

    Commas between the cells suggest a decimal point.
    """
    texts = () if separator == "," else (cell for cell in cells if type(cell) is str)
    return "unclear" if any(map(reads_two_ways, texts)) else None


def reads_two_ways(text: str) -> bool:
    """True if the text's first number is one such as "1.100", whose mark may also group thousands."""
    return numbers.reads_two_ways("".join(_DIGITS.findall(text[:200])[:1]))
