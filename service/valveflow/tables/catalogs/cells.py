"""The numbers and sizes in the cells of a maker's table."""

import re

from valveflow.findings import RefusalError
from valveflow.tables.catalogs.words import has_two_units
from valveflow.tables.cells import is_empty, unit_in_value
from valveflow.tables.files.grid import Cell, Formatted, Struck, text_of
from valveflow.tables.headers.units import table_kind
from valveflow.units import numbers
from valveflow.units.sizes import DN_OF_NPS

_BARE_SIZE = re.compile(r"[\d¼½¾⅛⅜⅝⅞][\d¼½¾⅛⅜⅝⅞ .,/⁄-]*")
_SIZE = re.compile(r"(?:DN|NPS)? ?[\d¼½¾⅛⅜⅝⅞][^a-z]*(?:$|(?:in|inch|inches|mm|x|DN|NPS|NB|zoll)(?![a-z]))", re.I)
_STANDARD_DN = {*DN_OF_NPS.values(), 175, 225}
_INCH_AND_DN = re.compile(r'(.+?)\s*(?:"|in|inch)?\s*(?:\(|/\s*(?=DN))(?:DN)?\s*(\d+)\s*(?:mm)?\)?', re.I)
_DN_AND_INCH = re.compile(r'(?:DN\s*(\d+)\s*[(/]|(\d+)\s*(?:mm|NB)?\s*\().*(?:"|in|inch)\)?', re.I)
_RANGE = re.compile(
    r"([-+]?\d+(?:[.,]\d+)?) ?(°[CF])? ?(?:[-–…/÷]|\.\.\.?|to|bis|à|a|t/m|tot) ?([-+]?\d+(?:[.,]\d+)?) ?(.*)"
)
_WITH_SECOND = re.compile(r"(.*\S) ?[(\[]([-+−]?\.?\d[^)\]]*)[)\]]")
TWO_SIZES = re.compile(r"(.+?)\s*[x×]\s*\d.*", re.I)


def shown(cell: Cell) -> str:
    """A cell's text on one line, or "" for a dash and its like."""
    text = " ".join(text_of(cell).split())
    return "" if is_empty(text) or text == "/" else text


def number(cell: Cell, mark: str | None, signs: str = "") -> float:
    """The one number in a cell, which may be followed by one of `signs`."""
    if type(cell) is float:
        return cell
    if isinstance(cell, Formatted) and not cell.is_date:
        return cell.shown[0] if "%" in cell.codes and signs else cell.value
    text = shown(cell)[:200]
    if isinstance(cell, Struck):
        raise RefusalError("invalid_value.struck", what=text)
    try:
        digits, rest = numbers.split(text)
    except RefusalError:
        digits, rest = "", ""
    if not digits or (rest and rest.casefold() not in signs.split()):
        raise RefusalError("invalid_value.catalog_number")
    if numbers.reads_two_ways(digits) and (mark == "unclear" or (mark is None and "," in digits)):
        raise RefusalError("ambiguous_number.catalog", "decimal_mark", text=text)
    return numbers.to_float(digits, "comma" if mark == "comma" else "point")


def in_first_unit(cell: Cell, header: str) -> Cell:
    """A cell such as "45 in-lb [5 Nm]", or "1.5 (38)" under "in (mm)", without the same figure in its second unit."""
    found = _WITH_SECOND.fullmatch(cell[:100]) if type(cell) is str else None
    if found is None:
        return cell
    first, second = (table_kind(unit_in_value(text)) for text in found.groups())
    return found[1] if has_two_units(header) or (first and first == second) else cell


def ends_of(text: str, unit: str) -> tuple[str, str] | None:
    """The two ends of a range such as "0.2-1.0" or "-10 … +220 °C", each with its unit."""
    found = _RANGE.fullmatch(text[:60].replace("−", "-"))
    return found and (f"{found[1]} {found[2] or found[4] or unit}", f"{found[3]} {found[4] or unit}")


def is_bare_size(text: str) -> bool:
    """True of "50" and "1-1/2"."""
    return _BARE_SIZE.fullmatch(text) is not None


def is_a_size(text: str) -> bool:
    """True of "DN50" and "2 in"; False of a text such as "Total" or "12 valves"."""
    return _SIZE.match(text) is not None


def one_size(text: str) -> str:
    """The DN of a size that is given in both systems, as in "2 (50)"; any other text as it is."""
    if (found := _DN_AND_INCH.fullmatch(text)) and (found[1] or int(found[2][:9]) in _STANDARD_DN):
        return text[: found.end(1)] if found[1] else f"DN{found[2]}"
    found = _INCH_AND_DN.fullmatch(text)
    if found and is_bare_size(found[1]) and int(found[2]) in _STANDARD_DN:
        inches = re.match(r"\d*", found[1])
        if inches and int(inches[0] or 0) * 10 < int(found[2]):
            return f"DN{found[2]}"
    return text


def size(text: str, unit: str) -> str:
    """A bare size with its unit, as a request would give it."""
    if not unit:
        raise RefusalError("missing_field.size_unit", "size_unit", text=text)
    is_dn = text.removesuffix(".0").isdecimal() and int(text.removesuffix(".0")) in _STANDARD_DN
    if unit == "dn" and not is_dn:
        raise RefusalError("invalid_value.catalog_dn", "size", text=text)
    return f"DN{text.removesuffix('.0')}" if is_dn and unit != "in" else f"{text} {unit}"
