"""Finds a unit in the table, however it was typed."""

import re
import unicodedata
from functools import lru_cache

from valveflow.findings import RefusalError
from valveflow.units.table import UNITS, Unit

_BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "”": '"', "“": '"', "″": '"', "’": "'", "′": "'", "−": "-"})
_IGNORED = re.compile(r"[\s()\[\]{}.,·⋅•*^_\-\u200b]")
_RECIPROCAL = re.compile(r"[\s.·⋅*]+(s|min|h|hr|d|m|cm|ft)\^?-([13])$")


def normalise(text: str) -> str:
    """The key by which a unit is looked up: its spelling without case, spaces, brackets and other such marks."""
    text = unicodedata.normalize("NFKC", text.translate(_BEFORE_NFKC)).casefold().replace("−", "-").strip()
    text = _RECIPROCAL.sub(lambda match: f"/{match[1]}{match[2].strip('1')}", text)
    text = re.sub(r"degrees?|deg|grad", "°", re.sub(r"\bper\b", "/", text))
    text = text.replace("''", '"').replace("μ", "u").replace("⁄", "/").replace("∕", "/")
    return _IGNORED.sub("", text)


def _index() -> dict[str, Unit]:
    index: dict[str, Unit] = {}
    for unit in UNITS:
        for spelling in (unit.symbol, *unit.aliases):
            if index.setdefault(normalise(spelling), unit) is not unit:
                raise ValueError(f"{spelling} names two units")
    return index


_INDEX = _index()

# Spellings that mean different things to different writers, with those that would be clear.
_UNCLEAR = (
    (r"tons?/.*|tp[hd]", "t/h for metric tonnes, or shortton/h, lb/h or kg/h"),
    (r"m+b[ow]?pd|m+bbls?/.*|m+b/?d", "kbbl/d for thousands of barrels, or bbl/d"),
    (r"m[sn]m3/.*|mscm.*", "kSm3/d for thousands, MMSCMD for millions, or Sm3/d"),
    (r"m+lbs?/.*|m+pph", "klb/h for thousands of pounds, or lb/h"),
    (r"m+cf[dh]|m+cf/.*", "MSCFD for thousands or MMSCFD for millions of standard cubic feet a day"),
    (r"mbtu/?h.*", "MBH for thousands of Btu an hour, or MMBtu/h for millions"),
    (r"°", "degC or degF"),
    (r"#|lbs?", "psig or psia for a pressure (a flange class is not one), or lb/h for a flow"),
)


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit:
    """The unit that a text names. Refuses one that is unknown or could mean two things."""
    key = normalise(text)
    # Case is ignored, which is safe while nobody sizes a valve in millipascals. One who writes them is asked.
    if text.lstrip("([ ").startswith("mPa") and key in _INDEX and _INDEX[key].kind == "pressure":
        raise RefusalError("unknown_unit.unclear", unit=text, clear="MPa for a pressure, or mPa.s for a viscosity")
    if key == "mw" and "mW" in text:
        raise RefusalError("unknown_unit.unclear", unit=text, clear="MW for megawatts, or W")
    if key.startswith("ml/") and key in _INDEX:
        says_mega, is_mega = "M" in text.partition("/")[0][:3], _INDEX[key].symbol == "MLD"
        if says_mega != is_mega:
            raise RefusalError("unknown_unit.unclear", unit=text, clear="mL/min for millilitres, or MLD for megalitres")
    if key in _INDEX:
        return _INDEX[key]
    for pattern, clear in _UNCLEAR:
        if re.fullmatch(pattern, key):
            raise RefusalError("unknown_unit.unclear", unit=text, clear=clear)
    names_a_case = re.search(r"(?i)[ (](min|max|norm)\w*\b", text[:100])  # as in "62 gpm (min 12 gpm)"
    raise RefusalError("unknown_unit.with_case" if names_a_case else "unknown_unit", unit=text)


def is_unit(text: str) -> bool:
    """True if the text is a spelling of a unit in the table."""
    return normalise(text) in _INDEX
