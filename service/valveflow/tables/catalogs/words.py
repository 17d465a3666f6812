"""What a header of a maker's table says: the header engine's reading, and beside it a travel, a rating or a drop."""

import re
import tomllib
from collections.abc import Iterable
from functools import lru_cache
from importlib.resources import files
from typing import NamedTuple

from valveflow.kinds.selection.valve_input import ValveInput
from valveflow.kinds.shared.actuator_fields import ActuatorInput
from valveflow.kinds.shared.quantities import Quantity
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import choice_of, is_grade
from valveflow.tables.headers.engine import Vocabulary
from valveflow.tables.headers.fail_actions import VERSION
from valveflow.tables.headers.words import Bag, bag_of, has_phrase, listed, phrases, words_of

COEFFICIENTS = ("cv", "kv")
FACTORS = (*COEFFICIENTS, "fl", "xt", "fd", "xfz", "kc")
FIGURES = (*FACTORS, "coefficient")
"""The fields that may change with travel. A `coefficient` is what its row's `factor`, or a title, says it is."""
BY_CHARACTERISTIC = (*COEFFICIENTS, "fl", "xt", "price", "part_number")
"""The fields that may have a column for each characteristic."""
OF_ACTUATORS = (
    *("area", "bench_set", "bench_low", "bench_high", "thrust"),
    *("max_stroke", "min_air_supply", "max_air_supply", "fail_action"),
)
SCHEMAS = {**ActuatorInput().request_fields, **ValveInput().request_fields}
_RANGES = ("bench_set", "temperature_range")
FIELDS = (
    *(name for name in SCHEMAS if name not in ("curve", "attributes")),
    *("rating", "travel", "coefficient", "factor", *_RANGES),
)
"""What a column of a maker's table may hold."""

STROKE_END = re.compile(r"\b(start|break|run|end|[bre]t[oc]|9?0 ?°)$", re.I)  # where an actuator's torque holds
CURRENCY_CODES = "EUR|USD|GBP|CHF|CAD|AUD|NZD|JPY|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|ZAR|SGD|AED|SAR|KRW|TRY"
CURRENCY = re.compile(rf"(?<![a-z])({CURRENCY_CODES}|euros?|US\$|R\$|Rs\.)(?![a-z])|[€£$¥₹]", re.I)
# Under or beside a plain "Body" these are its material, and not its form.
MATERIAL = re.compile(
    r"steel|stahl|acier|acero|acciaio|inox|iron|ghisa|fonte|bronze|brass|duplex|alloy|monel|titan\w*|pvc|pvdf"
    r"|\b1\.\d{4}\b|\b(?:wc[bc69]|lc[bc]|cf-?[38]m?|a-?105|f?3(?:04|16)l?|ss|cs|gj[sl]|ggg?)(?:\b|\d+)",
    re.I,
)
RATING = re.compile(
    r"(?:\b(?:class|classe|clase|klasse|cl|ansi|asme)\.? ?|\bpn ?)\d{1,4}\b(?: ?(?:[-–/,&…]|to|and|bis) ?\d+)?", re.I
)
_DATA = tomllib.loads((files(__package__) / "vocabulary.toml").read_text("utf-8"))
_DOLLARS = {code: re.compile(rf"\b({pattern})", re.I) for code, pattern in _DATA["dollars"].items()}
VOCABULARY = Vocabulary(_DATA, {name: s if isinstance(s := SCHEMAS.get(name), Quantity) else None for name in FIELDS})
_UNITS = {word: unit for unit, text in _DATA["units"].items() for entry in listed(text) for word in words_of(entry)}
_PASSED_OVER = frozenset(_UNITS).union(*VOCABULARY.lists["fillers"])
_PHRASES: dict[Bag, str] = {
    bag_of(text) - _PASSED_OVER: name for name, texts in _DATA["fields"].items() for text in listed(texts)
}
_OF_A_PRICE = frozenset().union(*VOCABULARY.lists["of_a_price"])
_SOURCES_OF_TORQUE = phrases("spring; spring stroke; air; air stroke")
_OF_A_YOKE = re.compile("[BRE]T[OC]")  # break, run and end torque, to open or to close
_TENTHS = listed(_DATA["lists"]["tenths"])
_BRACKETS = re.compile(r"[(\[][^)\]]*[)\]]")
_INCHES = re.compile(r'["″”]|[\s_(\[,]in\.?[)\]]?$', re.I)
_STEP = re.compile(r"(\D*?)(\d{1,3}(?:[.,]\d+)?)(\D*)")
_USUAL_UNIT = re.compile(r"m[3³]/h|(us ?)?gpm", re.I)  # of a Kv or a Cv
_FOOTNOTE = re.compile(r"[(\[]\d[)\]]$|[^\d(]\d\)$")
_COEFFICIENT = re.compile(r"(?<![a-z])([ck]v)s?(?![a-z])", re.I)
PRESSURE = re.compile(r"(?:(?:\bat|@|\bbei) ?)?(?:[dΔ∆]p ?=? ?)?(\d+(?:[.,]\d+)? ?(?:bar|psi|[kM]Pa))g?\b", re.I)
"""The drop at which a valve needs its torque, or the air supply at which an actuator has its own."""
_TWO_UNITS = re.compile(r"(?<!\S)([^\s(\[]+)( ?[(\[]([^)\]]+)[)\]])$")
POUNDS = re.compile(r"\b\d{3,4} ?(?:#|lbs?\b)(?: ?(?:rf|ff|rtj)\b)?", re.I)
_FORMAT_1 = re.compile(r"(valve |nominal |rated )?(type|style|size|dn|nps|cv)( value| mm| in)?", re.I)
_LONGEST = 120
# What a header may hold beside the name of these fields, to say which of several columns it heads.
_IN_A_CASE = (
    (RATING, ("price", "part_number")),
    (POUNDS, ("price",)),
    (PRESSURE, ("torque",)),
    (VERSION, ("torque", "bench_set", "price", "part_number")),
)


class Meaning(NamedTuple):
    """What a header says of the cells below it."""

    field: str = ""
    unit: str = ""
    case: str = ""  # the travel of a figure, a price's rating and material, a torque's pressure, an actuator's version


def unit_in(text: str) -> str:
    """The one unit of size or travel that a text names, or ""."""
    found = {_UNITS[word] for word in words_of(text[:_LONGEST]) if word in _UNITS}
    found |= {unit for sign, unit in (("%", "percent"), ("°", "degrees"), ("º", "degrees")) if sign in text}
    found |= {"in"} if _INCHES.search(text) else set()
    return "dn" if found == {"dn", "mm"} else found.pop() if len(found) == 1 else ""


def dollar_in(text: str) -> str:
    """The code of the dollar or the peso that a text spells out, as "A$" and "pesos chilenos" do; else ""."""
    return next((code for code, pattern in _DOLLARS.items() if pattern.search(text[:400])), "")


def coefficient_in(text: str) -> str:
    """Cv or Kv, if a text names just one of them."""
    found = {name.casefold() for name in _COEFFICIENT.findall(text)}
    return found.pop() if len(found) == 1 else ""


def mentions(text: str, name: str) -> bool:
    """True if the text holds a phrase of this list of the vocabulary."""
    return has_phrase(_with_spaces(text), VOCABULARY.lists[name])


def _with_spaces(text: str) -> str:
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|_", " ", text[:_LONGEST])


def _bare(text: str) -> str:
    """A header without its brackets, its currency, and the usual units of a coefficient."""
    return CURRENCY.sub(" ", _USUAL_UNIT.sub(" ", _BRACKETS.sub(" ", _with_spaces(text))))


def _bag(text: str) -> Bag:
    return bag_of(text) - _PASSED_OVER


@lru_cache(maxsize=4096)
def plain_field(text: str) -> str:
    """The field of a header that is one of the vocabulary's phrases and no more, but for its unit."""
    if bag := _bag(_bare(text)):
        return _PHRASES.get(bag, "")
    return (
        "price" if CURRENCY.search(text) else {"in": "size", "dn": "size", "degrees": "travel"}.get(unit_in(text), "")
    )


@lru_cache(maxsize=4096)
def meaning(text: str) -> Meaning:
    """What a header says that is no travel."""
    if len(text) > _LONGEST or mentions(re.sub(r"(?i)\bnote \d", "", text), "irrelevant"):
        return Meaning()
    if with_variant := _with_last_words(text):
        return with_variant
    if has_two_units(text):
        return meaning(_TWO_UNITS.sub(r"\1", text))
    for pattern, fields in _IN_A_CASE:
        if (found := pattern.search(text)) and (
            rest := meaning(pattern.sub(" ", text).replace("()", ""))
        ).field in fields:
            return rest._replace(case=", ".join(filter(None, (found[found.lastindex or 0], rest.case))))
    field, unit = _field(text) or "torque" * (units.table_kind(units.unit_in(text)) == "torque"), unit_in(text)
    if field == "coefficient":
        field = coefficient_in(text) or field
    if field == "travel" and (unit in ("in", "mm") or "rated" in words_of(text)):
        field = "stroke"
    if field in ("size", "travel"):
        return Meaning(field, unit)
    has_unit = isinstance(SCHEMAS.get(field), Quantity) or field in _RANGES
    return Meaning(field, (units.unit_in(text) or VOCABULARY.header(text).unit or unit) if has_unit else "")


@lru_cache(maxsize=1024)
def has_two_units(text: str) -> bool:
    """True of "Stroke in (mm)" and "Cv (Kv)", under which a cell has the same figure in both."""
    if not (found := _TWO_UNITS.search(text[-_LONGEST:])):
        return False
    first, second = (units.table_kind(name) or "cv" * bool(coefficient_in(name)) for name in (found[1], found[3]))
    return bool(first) and first == second


def variant_in(text: str) -> str:
    """The rating and the material of a header that names no more, such as "Stahlguss 1.0619 PN 40"; else ""."""
    ratings = [*RATING.findall(text), *POUNDS.findall(text)]
    rest = " ".join(POUNDS.sub(" ", RATING.sub(" ", text[:_LONGEST])).split()).strip(" ,/")
    grades = [rest] if is_grade(rest) else [word for word in rest.split() if is_grade(word)]
    is_all_material = len(grades) == 1 or all(word in grades for word in rest.split())
    is_all_material &= all(word in " ".join(grades) or MATERIAL.search(word) or "guss" in word for word in rest.split())
    if len(ratings) > 1 or (rest and not (grades and is_all_material)):
        return ""
    return ", ".join([*ratings, *grades[-1:]])


def _with_last_words(text: str) -> Meaning | None:
    """The meaning of "Price CF8M", "Cv linear" and "Torque start", whose last words only say which one it is."""
    if end := STROKE_END.search(text):
        name = text[: end.start()].strip()
        is_torque = bag_of(name) in _SOURCES_OF_TORQUE or _OF_A_YOKE.fullmatch(text)
        if (rest := Meaning("torque") if is_torque else meaning(name)).field == "torque":
            return rest
    parts = CURRENCY.sub(" ", _USUAL_UNIT.sub(" ", text)).replace("(", " ").replace(")", " ").split()
    for cut in range(1, len(parts)):
        name, variant = " ".join(parts[:cut]), " ".join(parts[cut:]).strip("[], ")
        if is_grade(variant) and not RATING.search(variant) and (rest := meaning(name)).field == "price":
            return rest._replace(case=", ".join(filter(None, (rest.case, variant))))
        if (characteristic := choice_of("characteristic", variant)) and plain_field(name) in BY_CHARACTERISTIC:
            return Meaning(plain_field(name), "", characteristic)
    return None


def _field(text: str) -> str:
    if text in FIELDS and text not in ("stroke", "factor"):
        return text
    if field := plain_field(text):
        return field
    for name in (_with_spaces(text), _bare(text), " ".join(word for word in _bare(text).split() if _bag(word))):
        header = VOCABULARY.header(name)
        takes_unit = isinstance(SCHEMAS.get(header.field), Quantity) or header.field in ("travel", "kv", *_RANGES)
        if header.field not in ("", "id") and not header.parts and (takes_unit or header.unit in ("", "%")):
            return header.field
    # "Price 2027 excl. VAT"
    words = frozenset(word for word in _bag(_bare(text)) - _OF_A_PRICE if not re.fullmatch(r"20\d\d|[0-3]?\d", word))
    is_price = _PHRASES.get(words) == "price" if words else CURRENCY.search(text)
    return "price" if is_price and not re.search(r"(?i)\bvat\b|\btax", "" if words else text) else ""


def is_format_1(columns: Iterable[tuple[str, str]]) -> bool:
    """True if these headers and fields are those of format 1, but for the id."""
    named = {field for header, field in columns if _FORMAT_1.fullmatch(_bare(header).strip())}
    return {"type", "size", "cv"} <= named


def step(text: str) -> Meaning | None:
    """The meaning of a header that is a travel, such as "30", "30°" or "Cv at 30 %"."""
    if text.casefold() in _TENTHS:
        return Meaning("coefficient", "tenths", str(10 * (_TENTHS.index(text.casefold()) + 1)))
    found = _STEP.fullmatch(text) if len(text) <= _LONGEST else None
    if found is None or _FOOTNOTE.search(text) or POUNDS.search(text):
        return None
    rest = re.sub(r"(?<=\w) (?:[aà]|al) $", " ", found[1]) + f" {found[3]}"  # "Kv a 60°"
    named = {word: _PHRASES.get(frozenset([word])) for word in _bag(rest)}
    factors = [field for field in named.values() if field in FACTORS]
    others = frozenset(word for word, field in named.items() if field not in FACTORS)
    if len(factors) > 1 or (others and _PHRASES.get(others) != "travel"):
        return None
    if CURRENCY.search(rest) or unit_in(rest) in ("in", "dn", "mm"):
        return None
    return Meaning(next(filter(None, factors), "coefficient"), unit_in(rest), found[2].replace(",", "."))
