"""The values in a cell that holds several, or words around its figure: `4" / 40`, `2" 300#`, `-10/200`, `< 85`."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from valveflow.tables.apply import Value
from valveflow.tables.cells import INCH_SIGN_BEFORE_FRACTION, is_bare, is_empty, number_in
from valveflow.tables.files.grid import Formatted, text_of
from valveflow.tables.headers import cell_words
from valveflow.tables.headers.duties import is_numeric
from valveflow.tables.plan import IGNORE

# Until the phase is known, a value under "Spec. wt / Spec. grav / Mol wt" or "Viscosity / Spec. heats ratio" waits.
GRAVITY, VISCOSITY_OR_RATIO = "gravity", "viscosity or ratio"
# What a single value gives under a header of several parts.
_ONE_FOR_SEVERAL = {
    GRAVITY: {"density", "specific_gravity", "molar_mass", "api_gravity"},
    VISCOSITY_OR_RATIO: {"viscosity", "specific_heat_ratio"},
    "design_temperature": {"min_design_temperature", "design_temperature"},
    "max_travel_percent": {"min_travel_percent", "max_travel_percent"},
}
# Of several figures, the one that asks most of the valve counts.
MOST_DEMANDING = dict.fromkeys(
    ("design_pressure", "design_temperature", "shutoff_pressure", "shutoff_pressure_drop"), max
)
MOST_DEMANDING |= dict.fromkeys(("air_supply", "min_design_temperature"), min)
_ANY_TEXT_FITS = ("body_material", "air_supply", "shutoff_pressure", "solids_percent")
PIPES = ("inlet_pipe", "outlet_pipe")
_WITH_SCHEDULE = re.compile(r"(.*?\S)[\s,/x×-]*\b(?:s(?=\d))?(sch\w*\.? ?\w+|(?<=s)\d{1,3}s?|std|xx?s)\.?", re.I)
_SCHEDULE_IN_SPANISH = re.compile(r"\bc[eé]d(ula|\b\.?)", re.I)
_WITH_RATING = re.compile(
    r"(?i)(.*?\d.*?)(?:\s*[,/x×-]\s*|\s+|(?<=[\"”]))"
    r"((?:ansi|asme|class|cl|pn|#)\D{0,8}\d+.*|\d{3,4} ?(?:#|lb).*|(?:150|300|600|900|1500|2500)(?: ?rf)?)"
)
RATINGS = re.compile(r"(?i)\b(?:\d{3,4}/)?\d{3,4} ?#|\b(?:class|cl|ansi|pn) ?\d{2,4}\b(?: ?/ ?\d+)?")
_OF_A_RATING = re.compile(r"(?i)ansi|asme|din|en|pn|[ck]l(as\w*)?|lbs?|flanged")
CLASS_AND_REMARK = re.compile(r"((?i:class) (?:III?|IV|VI?))[ ,(]+(?!.*\b(?:III?|IV|VI?)\b)([a-zA-Z ]+)\)?")
AT_60_F = re.compile(r"(?i)(?:@|\b(?:at|bei|[aà])) ?(?:60 ?[°º]? ?F|15(?:[.,]\d+)? ?[°º]? ?C)\b")
VACUUM = re.compile(r"(?i)\s{0,3}[/&+,]?\s{0,3}\b(?:fv|full vacuum)\b\s*(?:[/&+,]|to|\.{2,3}|…)?\s*")
_TWO_SIZES = re.compile(r'(?i)(dn ?\d+|[\d.]+") ?/ ?(dn ?\d+|[\d.]+")')
_THREADED = re.compile(r'([\d ./¼½¾-]+(?:"|in)) ?(bsp[pt]?|f?npt)', re.I)
_BARE_INCHES = re.compile(r"(\d[ -])?(1/[248]|3/[48])|\d? ?[¼½¾]")  # no DN has a fraction
_FRACTION = re.compile(r"[\d\s-]*\d/(2|4|8|16)(?!\d)[^/]*")
_RANGE = re.compile(
    r"(?i)(fv|[-+−]?\d[\d.,]*(?<!\.))\s*([^\d\s/.…~÷–-]{0,6}?)\s*(?:/|\.{2,3}|…|~|÷|–|-|to|bis|à|tot)\s*\+?([-−]?\d[\d.,]*)\s*(\D.*)?"
)
_MIDDLE = re.compile(r"/ ?[\d.,]+ ?/")  # of "4 / 7 / 10"
_AROUND_THE_FIGURE = {
    "max_noise_dba": re.compile(r"(?i)\s*db ?(?:\(a\)|a)?(?: ?(?:@|at) ?(?:1 ?m|3 ?f(?:ee)?t))?$"),
    "quantity": re.compile(
        r"(?i)(?<=\d)\s*(?:off|x|pcs?|ea|each|sets?|nos?|st|stk|stück|stuks|pz|uds?|un|units?|unidad(?:es?)?|pe[cç]as?|pi[eè]ces?|pezz[io])\.?$"
        r"|^(?:n[or°]?\.?|x) ?(?=\d)"
    ),
}


def plain_requirement(value: Value) -> Value:
    """A requirement without what stands around it: the ticked one of several boxes, or "PN16" of "Flanged PN16".

    A "Class IV" under "Shut-off" becomes the leakage class.
    """
    if type(value.cell) is not str:
        return value
    text = cell_words.ticked(value.cell)
    if value.field in ("min_pressure_class", "min_pn") and not value.column.parts:
        text = found[0] if len(found := RATINGS.findall(text[:200])) == 1 and "/" not in found[0] else text
    if value.field == "leakage_class" and (remarked := CLASS_AND_REMARK.fullmatch(text[:200])):
        text = remarked[1]
    if value.field == "design_pressure" and not value.column.parts:
        text = VACUUM.sub("", text[:200]) or text
    is_class = value.field == "shutoff_pressure" and cell_words.is_clear_value("leakage_class", text)
    return replace(value, cell=text, field="leakage_class" if is_class else value.field)


def values_in(value: Value) -> Iterator[Value]:
    """The cell's values, each with its field. That of a part which gives none is "ignore"."""
    fields, cell = value.column.parts, value.cell
    has_words = value.field == "quantity" or (isinstance(cell, Formatted) and value.field == "max_noise_dba")
    text = text_of(cell).strip()[:200] if isinstance(cell, str) or has_words else ""
    pieces = _split(text, fields)
    single = next((name for name, group in _ONE_FOR_SEVERAL.items() if fields and group >= {*fields}), value.field)
    if len(pieces) == len(fields) > 1 and single != "design_temperature":
        return _one_for_each(value, pieces)
    if fields == ("phase", "fluid") and not cell_words.choice_of("phase", text):
        return _fluid_and_phase(value, text)
    # "Equal %" alone under "Cv / Characteristic" is the second part.
    others = fields[1:] if text and not is_bare(text) and single == value.field else ()
    clear = (name for name in others if name not in _ANY_TEXT_FITS and cell_words.is_clear_value(name, text))
    return _pieces(replace(value, field=next(clear, single)), text)


def _split(text: str, fields: tuple[str, ...]) -> list[str]:
    """The text at its slashes, but for those of a fraction or a unit."""
    if len(pieces := re.split(r"\s+/\s*|\s*/\s+|/$", text)) > 1:
        return pieces
    if not any(map(is_numeric, fields)) and "phase" not in fields:
        return text.split("/")
    return [text] if _FRACTION.fullmatch(text) else re.split(r"(?<=[\d\"”])/(?=[\dA-Z#+-])|(?<=[a-z])/(?=[-\d])", text)


def _one_for_each(value: Value, pieces: list[str]) -> Iterator[Value]:
    fields, units = value.column.parts, value.unit.split(" / ")
    units = units if len(units) == len(fields) else [value.unit] * len(fields)
    for name, piece, unit in zip(fields, pieces, units, strict=True):
        if not is_empty(piece):
            yield from _pieces(replace(value, cell=piece, field=name, unit=unit), piece)


def _fluid_and_phase(value: Value, text: str) -> Iterator[Value]:
    phase, slash, name = text.partition("/")
    yield replace(value, cell=name.strip() if slash else text, field="fluid")
    if slash:
        yield replace(value, cell=phase.strip())


def _pieces(value: Value, text: str) -> Iterator[Value]:
    """The values of one field's cell, without the words around a requirement: "< 85 dB(A)", "2 off", "300# RF"."""
    name = value.field
    if name in ("valve_size", *PIPES):
        yield from _of_size(value, text)
    elif name in ("min_pressure_class", "min_pn"):
        yield _rating(value, text_of(value.cell).strip()[:200])
    elif name in MOST_DEMANDING and (ends := _RANGE.fullmatch(_MIDDLE.sub("/", text))) and _is_range(name, ends):
        figures = (end for end in (ends[1], ends[3]) if end.casefold() != "fv")
        yield from (replace(value, cell=f"{figure} {ends[4] or ends[2]}".strip()) for figure in figures)
    elif name == "leakage_class" and (found := cell_words.LEAKAGE_CLASS.fullmatch(text)):
        yield replace(value, cell=found[1])
    elif text and (name.startswith("max_") or name == "quantity"):
        text = (limit[1] or limit[2]) if (limit := cell_words.AT_MOST.fullmatch(text)) else text
        yield replace(value, cell=_AROUND_THE_FIGURE[name].sub("", text) if name in _AROUND_THE_FIGURE else text)
    else:
        yield value


def _of_size(value: Value, text: str) -> Iterator[Value]:
    """A size, and the schedule, the outlet's size or the rating that follows it in its cell."""
    if value.field in PIPES and (both := _WITH_SCHEDULE.fullmatch(_SCHEDULE_IN_SPANISH.sub("sch", text))):
        yield replace(value, cell=both[1])
        yield replace(value, cell=both[2], field=value.field.replace("pipe", "schedule"))
    elif both := INCH_SIGN_BEFORE_FRACTION.fullmatch(text):
        yield replace(value, cell=f'{both[1]} {both[2]}"')
    elif threaded := _THREADED.fullmatch(text):
        yield replace(value, cell=threaded[1])
        yield replace(value, cell=threaded[2], field=IGNORE)
    elif _BARE_INCHES.fullmatch(text) and not value.unit:
        yield replace(value, cell=f'{text}"')
    elif value.field == "inlet_pipe" and (both := _TWO_SIZES.fullmatch(text)):
        yield replace(value, cell=both[1])
        yield replace(value, cell=both[2], field="outlet_pipe")
    elif both := _WITH_RATING.fullmatch(text):
        yield replace(value, cell=both[1].strip())
        yield _rating(replace(value, cell=both[2], field="min_pressure_class"), both[2].strip())
    else:
        yield value


def _is_range(name: str, ends: re.Match[str]) -> bool:
    """True of two figures in one unit. Under a design pressure, "40/200" may be a pressure and a temperature."""
    has_one_unit = ends[2].casefold() in ("", (ends[4] or ends[2]).casefold())
    return has_one_unit and (name != "design_pressure" or (number_in(ends[1]) or 0) <= 0)


def _rating(value: Value, text: str) -> Value:
    """A class or a PN, whichever the cell shows. Only a bare 400 could be either, and follows its header."""
    found = {"min_pressure_class": cell_words.PRESSURE_CLASS.fullmatch(text), "min_pn": cell_words.PN.fullmatch(text)}
    name = next((name for name in (value.field, *found) if found[name]), None)
    match = found[name] if name else None
    return replace(value, cell=match[1], field=name) if name and match else value


def beside_rating(text: str) -> str:
    """What a rating's cell asks for beside the class, as "RTJ" in "Class 600 RTJ"."""
    words = re.findall(r"[^\W\d]{2,}", cell_words.ticked(text[:200]))
    return " ".join(word for word in words if not _OF_A_RATING.fullmatch(word))
