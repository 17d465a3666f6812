"""Units as they stand in headers and cells, and the kind of quantity that they show."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from valveflow.findings import RefusalError
from valveflow.tables.headers.words import is_known, listed, load, words_of
from valveflow.units.spelling import find_unit, is_unit, normalise

LONGEST_UNIT = 40
_RESPELT = {normalise(spelling): unit for unit, text in load("units").items() for spelling in listed(text)}
_KINDS = {
    "pressure": "pressure",
    "temperature": "temperature",
    "density": "density",
    **dict.fromkeys(("volume_flow", "mass_flow", "standard_flow"), "flow"),
    **dict.fromkeys(("dynamic_viscosity", "kinematic_viscosity"), "viscosity"),
}
# Units that are no ordinary word or code too, as "at", "PS" and "E18" are.
_UNMISTAKABLE = re.compile(
    r".*[/°].*|(m?bar|[kmh]pa|psi|mmhg|inhg|torr|atm|[mc]?mh2o|inh2o|mmwc|inwc|fth2o|бар).*|pa[ag]?|.?gp[mhd]|lp[msh]|.?cf[mhd]"
    r"|m+scf.|b[ow]?pd|k?pph|[ns]?m3hr?|[ns]?cmh|cps?|cst|centi.*|[mu]?pas|ssu|sus|kelvin|celsius|fahrenheit"
)
# Units that the table lacks, in any language, by their look.
_LOOKS = (
    ("density", re.compile(r"(k?g|lbs?|t|кг|г)/[ns]?(m3|dm3|cm3|l|ft3|м3|см3)|°?(be|baume|bé|brix)")),
    ("pressure", re.compile(r"(m?bar|[km]pa|psi|[км]па|бар|атм|ати)\w{0,4}|(kgf?|кгс?)/(cm|см)2?\w*|[兆千]帕")),
    ("viscosity", re.compile(r"[сc]пз?|сст|мпас|пас|мм2/с|厘[泊斯]|°e|engler|redwood|ssf")),
    ("temperature", re.compile(r"°[cfkс]|度|摄氏度")),
    (
        "flow",
        re.compile(
            r"[a-zн]{0,3}(m3|м3|kg|кг|lbs?|tons?|tonnes?|gal|bbl|cf|ft3|mole?)/(?!m|kg|kmol|lb|cm|ft|l$)\w+"
            r"|[a-zн]{0,3}(m3|м3|kg|кг|l|л|t|т)/(min|мин|h|ч|s|с|d|сут|u|godz|hod|sa|saat|tim|std)\w*"
            r"|.*(立方米|吨|公斤|千克|升)/.+|tp[hd]|m+b[ow]?pd|m+cf[dh]|mld"
        ),
    ),
)
_PIECE = re.compile(r"[(\[{]|[)\]}]|[,;]|[^\s_()\[\]{},;:=@]+")
_NORMAL = re.compile(r"norm(al)?\.?", re.I)
_FACTOR = re.compile(
    r"(?i)(?<![a-z])[x×*/] ?1[0,. ]*00\b|10(\^|e) ?[-−]?\d\b|10[³⁶⁻]|\be[36](?=[ms])|(?<![\w.,] )(?<![\w.,])[x×] ?10+\b"
    r"|['(]000|\(1[,.]?000\b"
    r"|thousand|tausend|duizend|\bmi(ll?|lh|lj|gl)(ion|ier|ia|[oõ]|ar)|\b(mil|mille|miles|mila|tsd|mio|mln|lakh)\b"
)
PER_NORMAL_VOLUME = re.compile(r"(?i)kg ?/ ?(Nm[3³]|m[3³] ?\(?n\)?)")
MOST_PIECES = 4  # of one unit


@lru_cache(maxsize=4096)
def unit_of(text: str) -> str:
    """The text if it is a unit, the right spelling if it is a known wrong one, else ""."""
    if len(text) > LONGEST_UNIT:
        return ""
    return text.strip() if is_unit(text) else _RESPELT.get(normalise(text), "")


def table_kind(unit: str) -> str:
    """The unit table's kind of a unit, or "" if it has none."""
    try:
        return find_unit(unit_of(unit)).kind
    except RefusalError:
        return "pressure" if is_unit(unit) else ""


def is_unmistakable(unit: str) -> bool:
    """True of a unit that cannot be taken for a word."""
    return _UNMISTAKABLE.fullmatch(normalise(unit)) is not None


@lru_cache(maxsize=4096)
def kind_shown(text: str, *, set_apart: bool) -> str:
    """Which of flow, pressure, temperature, density and viscosity the text is a unit of, if any.

    A unit such as "C" counts only if it is `set_apart`, in brackets or in a cell of its own.
    """
    if unit := unit_of(text):
        is_plain = is_unmistakable(unit) or (set_apart and normalise(unit) in ("c", "f", "k", "ata", "atü"))
        return _KINDS.get(table_kind(unit), "") if is_plain else ""
    key = normalise(text[:LONGEST_UNIT])
    return next((kind for kind, look in _LOOKS if look.fullmatch(key)), "")


def possible_units(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each run of a header's words, the longest first: the run, the rest, and whether the run is in brackets."""
    text = _plain(text)
    pieces: list[tuple[re.Match[str], int, bool]] = []
    group = depth = 0
    for match in _PIECE.finditer(text):
        if match[0] in "([{)]},;":
            group, depth = group + 1, max(0, depth + (match[0] in "([{") - (match[0] in ")]}"))
        else:
            pieces.append((match, group, depth > 0))
    for length in range(min(MOST_PIECES, len(pieces)), 0, -1):
        for start in range(len(pieces) - length, -1, -1):
            run = pieces[start : start + length]
            in_brackets = run[0][2]
            # Elsewhere than within the unit's brackets, "normal" may name the case.
            names_case = any(_NORMAL.fullmatch(match[0]) for match, _, _ in run)
            if length > 1 and not in_brackets and all(len(match[0]) == 1 and match[0].isalpha() for match, _, _ in run):
                continue  # "Delta P a portata normale" is not in Pa
            if names_case and not (in_brackets and run[0][1] == run[-1][1]):
                continue
            rest = f"{text[: run[0][0].start()]} {text[run[-1][0].end() :]}"
            yield " ".join(match[0] for match, _, _ in run).strip("/ "), rest, in_brackets


def unit_in(text: str) -> str:
    """The unit that a header plainly holds, whatever its other words; "" if a factor scales its figures.

    What stands before the unit within its brackets is part of it, so that "(mil m3/d)" is refused as unknown.
    """
    for run, _, in_brackets in possible_units(text[:100]):
        if (unit := unit_of(run)) and (in_brackets or is_unmistakable(unit)):
            as_written = r"(?<![^\W_])" + r"\W*".join(map(re.escape, run.split())) + r"(?![^\W_])"
            before, *after = re.split(as_written, _plain(text[:100]), maxsplit=1)
            prefix = re.split(r"[(\[{,;]", before)[-1].strip() if in_brackets else ""
            if not all(map(is_known, words_of(prefix))):
                return f"{prefix} {unit}"
            return "" if has_factor(" ".join((before, *after))) else unit
    return "%" if "%" in text else ""


def _plain(text: str) -> str:
    """The text without raised digits and other compatibility forms. A power of ten stays one."""
    text = re.sub("(?<=10)(?=[³⁶⁻])", "^", text.replace("º", "°").replace("Tª", "T"))
    return unicodedata.normalize("NFKC", text)


def has_factor(text: str) -> bool:
    """True of "x1000" or "in thousands", which scale the figures that they stand with."""
    return _FACTOR.search(text) is not None


def is_reference(text: str) -> bool:
    """True of "(a)" or "gauge" in a cell of its own, which completes a unit of pressure."""
    return text.strip("().").casefold() in ("a", "g", "ü", "abs", "gauge")


def is_unit_cell(text: str) -> bool:
    """True of what a cell for a unit may hold."""
    return bool(text == "%" or is_reference(text) or unit_of(text) or kind_shown(text, set_apart=True))
