"""What titles, headings and descriptions say of the valves under them."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import chain, takewhile
from string import ascii_letters

from valveflow.kinds.shared.problems import ProblemError
from valveflow.kinds.shared.reading import Origin
from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.limits import limits_in
from valveflow.tables.catalogs.notes import fault
from valveflow.tables.catalogs.offered import names_a_valve, product_of_titles
from valveflow.tables.catalogs.options import CatalogOptions
from valveflow.tables.files.grid import Row, text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import (
    choice_of,
    finest_type,
    grades_in,
    is_grade,
)
from valveflow.tables.headers.duties import mentions
from valveflow.tables.headers.fail_actions import action_in, one_action
from valveflow.tables.headers.words import bag_of, has_phrase, is_known, sentences_of, words_of
from valveflow.valves.catalog import Catalogs
from valveflow.valves.materials import material_of

FORMAT_VERSION = 1
OF_A_DOCUMENT = (
    *("type", "characteristic", "coefficient", "price_basis", "currency"),
    *("travel_unit", "size_unit", "torque_unit"),
)
"""What a title above several tables says of each that does not say otherwise."""
OTHER_UNIT = re.compile(
    r"\b(l|lt|ltr|dm[3³]|m[3³]) ?/ ?(min|s)\b|\b(l|ltr?) ?/ ?h|\b(uk|imp\w*)\.? ?g"
    r"|\b(lpm|igpm)\b|\bcv\W{0,3}(uk|imp\w*)\b|\b(uk|imperial) cv",
    re.I,
)
"""A unit that makes a Cv or a Kv another figure than the usual one."""
ACTUATOR = re.compile(r"a[ct]+ua[td]or|antrieb|actionneur|servomot|aandrijving", re.I)
SCALED = re.compile(
    rf"\b[ktm] ?(({words.CURRENCY_CODES}|euros?|kr|rs|rmb)\b|[€$£¥₹])|(?-i:\bk[A-Z]{{3}}\b)|[(\[ €$£]k[)\]]|[万千]|тыс"
    r"|thousand|tausend|duizend|\btsd|\bmil(le|es|a|liers|hares)?\b|migliaia|million|\bmio\b|lakh|crore|\bcents?\b"
    r"|(?<![\d.,])(1[,. ]?|['’])?000\b"
    r"|\b(per|pro|je|par|por)( \w+){0,2} (?!1\b)\d{1,3}\b(?![.,/-]\d)"
    r"|(?<!\b1-)\b(?!1\b)\d{1,3} ?(pcs|pieces|st[kü]|units)"
    r"|([€$£]|eur|usd) ?[/x] ?10+\b|\bper (pair|dozen)",
    re.I,
)
"""Words that make a price another figure than that of one valve."""
OF_PRICES = re.compile(r"pri[cxj]|preis|pre[cçz]|currency|währung|tarif|listino", re.I)
_SETTING = re.compile(
    r"\W*(format[ _]?version|name|encoding|type|size[ _]unit|coefficient|travel[ _]unit|decimal[ _]mark)\b[\s:=,]*(.+)",
    re.I,
)
_OF_TRAVEL = re.compile(r"travel|open|stroke|rotat|angle|hub|öffn|winkel|course|ouvert|apert|abert|corsa|slag", re.I)
_NO_TRAVEL = re.compile(r"(equal|eq|=)\W*(%|percent\w*)|\d\s*[%°]|°\s?[CF]\b", re.I)
# In prose, these words name a type only right before "valve".
_NO_TYPE = re.compile(r"\b(angle|check|gate|diaphragm)\b(?![ -](valve|body|pattern|style|globe))|ball bearing", re.I)
_NO_CHARACTERISTIC = re.compile(r"\blinear\w*\W+(actuat|motion|stroke|interpol|antrieb)|\bnon\W?linear", re.I)
_DRIVES = {
    "diaphragm": "diaphr|diafr|membra",
    "piston": "pist|kolben|zuiger|cylinder",
    "electric": "[eé]l[eé][ckt]?tr|motor",
}
_LABEL_OF_MATERIAL = re.compile(r"^(body |gehäuse)?(materiale?|werkstoff|matériau|matière|materiaal)\b:?", re.I)
_NO_FURTHER_RATING = re.compile(
    r" ?[,–-] ?(?=\d)(?!(?:10|16|25|40|63|64|100|160|250|150|300|600|900|[12]500)\b(?!\.\d))"
)
# Bodies that the ratings lack. Passed over, they would be taken for carbon steel.
_UNRATED_MATERIAL = re.compile(
    r"\b(?:bron[zc][eo]|brons|brass|messing|laiton|lat[oó]n|latão|ottone|rotguss|gunmetal|[cu]?pvc|pvdf|polypropylene"
    r"|fonte|ghisa|titanium|monel|scs ?\d\d?a?|scph ?\d\d?|hastelloy)\b",
    re.I,
)
_PLAIN_STEEL = re.compile(r"^(steel|stahl|acier|acero|acciaio|aço|staal)$", re.I)
_OF_A_BALL = re.compile(r"\bball\b(?! valve)", re.I)
_RANGEABILITY = re.compile(r"(?:rangeabil|stellverh|turndown)\D{0,20}(?:1 ?: ?)?(\d{1,4})\b(?![.,]\d| ?[-–/])", re.I)


def check_version(version: object, row: int) -> None:
    """Refuses a file of a later format."""
    if version is not None and not re.fullmatch(rf"{FORMAT_VERSION}([.,]0*)?", str(version).strip()):
        raise fault("invalid_value.version", {"row": row}, "format_version", version=version)


def settings_of(rows: list[Row], sheet: str, *, of_actuators: bool = False) -> dict[str, str]:
    """What the rows above a table, and its sheet's name, say. A row such as "type,globe" wins over prose."""
    stated: dict[str, str] = {}
    prose = [sheet]
    for row in rows:
        text = text_in(row)
        if (setting := setting_in(text, row.number)) is not None:
            stated |= setting
            continue
        if words.coefficient_in(text) and OTHER_UNIT.search(text) and not re.search(r"[=×]|\bx\b|multipl|divid", text):
            raise fault("wrong_kind_of_unit.catalog_title", {"row": row.number}, text=text)
        prose.append(text[:400])
    found = {
        "type": finest_type(kind for kind in map(type_in, prose) if kind != "check"),
        "product": product_of_titles(prose[1:], sheet),
        "holds": "actuators" * any(map(ACTUATOR.search, prose)),
        "characteristic": _if_all_agree(characteristic_in, prose),
        "rangeability": _if_all_agree(lambda text: "".join(_RANGEABILITY.findall(text)[:1]), prose),
        "rating": next((rating_in(text) for text in prose if words.RATING.search(text)), "")
        or _if_all_agree(lambda text: _if_all_agree(str, words.POUNDS.findall(text)), prose),
        "body_material": _if_all_agree(material_in, prose),
        "coefficient": words.coefficient_in(" ".join(prose)),
        "travel_unit": _if_all_agree(_travel_unit, prose),
        "size_unit": _if_all_agree(_size_unit, prose),
        "price_basis": next(filter(scales_prices, prose), ""),
        "currency": _if_all_agree(_currency, prose),
    }
    found |= limits_in(prose) | (_of_actuators(prose) if of_actuators or found["holds"] else {})
    return {name: value[:200] for name, value in (found | stated).items() if value}


def _of_actuators(prose: list[str]) -> dict[str, str]:
    """How the actuators are driven, what they do without air, and the unit of their torques."""
    return {
        "actuator_type": _if_all_agree(actuator_type_in, prose),
        "fail_action": one_action(list(map(action_in, prose))),
        "torque_unit": _if_all_agree(_torque_unit, prose),
        "min_air_supply": _if_all_agree(_supply_of_torques, prose),
    }


def _supply_of_torques(text: str) -> str:
    """The pressure in "Torques in Nm at 5.5 barg"."""
    found = (
        words.PRESSURE.findall(part)
        for part in sentences_of(text)
        if _torque_unit(part) or bag_of("torque") <= bag_of(part)
    )
    return _if_all_agree(str, chain.from_iterable(found))


def _torque_unit(text: str) -> str:
    """The unit of torque that a text names, or both of "lbf-in (Nm)"."""
    found = [word for word in re.findall(r"[^\s()\[\],;]+", text) if units.table_kind(word.rstrip(".")) == "torque"]
    return f"{found[0]} ({found[1]})" if len(found) > 1 else "".join(found).rstrip(".")


def last_lines(rows: list[Row]) -> list[Row]:
    """The lines of text that end these rows."""
    return list(takewhile(lambda row: sum(cell != "" for cell in row.cells) == 1, reversed(rows)))[::-1]


def settings_below(footers: list[Row]) -> dict[str, str]:
    """The limits, the characteristic, the currency and the fail action that the lines under a table state."""
    texts = [text_in(row)[:400] for row in footers if not row.struck]
    stated = (part for text in texts for part in sentences_of(text) if _is_only_characteristic(part))
    found = {"characteristic": _if_all_agree(characteristic_in, stated), "currency": _if_all_agree(_currency, texts)}
    found["fail_action"] = _if_all_agree(lambda text: choice_of("fail_action", text) or "", texts)
    return limits_in(texts) | {name: value for name, value in found.items() if value}


def count_footers(lines: list[Row], table_end: int, *, ends_in_footers: bool) -> int:
    """How many of the lines between two tables belong to the first, whose last row has the number `table_end`.

    They touch it and name no product. Unless a gap sets them off from further titles, each must state a setting.
    """
    touching = [row for at, row in enumerate(lines, 1) if row.number == table_end + at]
    footers = list(takewhile(_names_no_product, touching))
    if len(footers) == len(touching) < len(lines):
        return len(footers)
    count = len(list(takewhile(lambda row: settings_below([row]), footers)))
    return count if count < len(lines) or ends_in_footers else 0


def _names_no_product(row: Row) -> bool:
    text = text_in(row)[:400]
    is_heading = characteristic_in(text) and "characteristic" not in settings_below([row])
    return not (is_heading or type_in(text) or ACTUATOR.search(text) or words.RATING.search(text) or material_in(text))


def _is_only_characteristic(sentence: str) -> bool:
    """True of "Characteristic: equal percentage", and not of "Linear trim on request"."""
    return bag_of(sentence) <= bag_of("flow inherent trim characteristic linear equal percentage quick opening")


def scales_prices(text: str) -> bool:
    """True of prose such as "Prices in thousand INR" or "Price per pack of 2"."""
    return any(OF_PRICES.search(part) and SCALED.search(part) for part in sentences_of(text))


def text_in(row: Row) -> str:
    """A title row as one text."""
    return " ".join(text_of(cell).strip() for cell in row.cells).strip()


def setting_in(text: str, row: int) -> dict[str, str] | None:
    """What a title row such as "type,globe" states; None if it is prose."""
    if not (found := _SETTING.fullmatch(text)):
        return None
    name, value = found[1].casefold().replace(" ", "_"), found[2].strip()
    if name.startswith("format"):
        check_version(value, row)
        return {}
    if name in ("name", "encoding"):
        return {name: value}
    with suppress(ProblemError):  # such as "Type 3241 globe valve"
        return dict(CatalogOptions().read({name: value}, Origin(Catalogs()))[0])
    return None


def _if_all_agree(find: Callable[[str], str], texts: Iterable[str]) -> str:
    """What `find` finds in these texts, or "" if it finds different things."""
    found = set(map(find, texts)) - {""}
    return found.pop() if len(found) == 1 else ""


def type_in(text: str) -> str:
    """The one type of valve that prose names, if any."""
    return (
        choice_of("valve_style", _NO_TYPE.sub(" ", re.sub(r"(?i)\bdurchgang(s|sform)?\b", "globe", text[:200]))) or ""
    )


def actuator_type_in(text: str) -> str:
    """The one way of driving an actuator that a text names, if any."""
    found = [name for name, pattern in _DRIVES.items() if re.search(pattern, text, re.I)]
    return found[0] if len(found) == 1 else ""


def characteristic_in(text: str) -> str:
    """The one characteristic that prose names, if any."""
    plain = re.sub(r"(?i)(?:=|\beq(?:ual)?\.?) ?%", " equal percentage ", _NO_CHARACTERISTIC.sub(" ", text[:400]))
    found = [name for name in ("linear", "equal_percentage", "quick_opening") if has_phrase(plain, [bag_of(name)])]
    return found[0] if len(found) == 1 else ""


def material_in(text: str) -> str:
    """The one material that prose names beside "body", or else in a clause that is not about the trim."""
    parts = (_LABEL_OF_MATERIAL.sub("body ", part.strip()) for part in re.split(r"[,;]| - ", text[:400]))
    clauses = [_PLAIN_STEEL.sub("carbon steel", part) for part in parts if not words.mentions(part, "of_a_part")]
    if of_body := [part for part in clauses if "body" in bag_of(part)]:
        named = [name for part in of_body for name in grades_in(part) or _unknown_material(part)]
    else:
        named = [name for part in clauses for name in ([part] if is_grade(part) else _grades_of_the_valve(part))]
    codes_first = sorted((name for name in named if not name.isdecimal()), key=lambda name: not re.search(r"\d", name))
    return codes_first[0] if len(set(map(material_of, codes_first))) == 1 else ""


def has_unclear_material(text: str) -> bool:
    """True of prose that names a material, neither plainly as the body's nor as a part's."""
    clauses = (part for part in re.split(r"[,;]| - ", text[:400]) if not words.mentions(part, "of_a_part"))
    named = (part for part in clauses if grades_in(part) or _UNRATED_MATERIAL.search(part))
    return any(not mentions(part, "accessories") for part in named) and not material_in(text)


def _unknown_material(clause: str) -> list[str]:
    """The words of a material that the ratings lack, as one name. Left out, the body would pass for carbon steel."""
    found = list(words.MATERIAL.finditer(clause))
    return [clause[found[0].start() : found[-1].end()]] if found else _UNRATED_MATERIAL.findall(clause)


def _grades_of_the_valve(clause: str) -> list[str]:
    """The grades in a clause that is surely about the whole valve. An unknown word in it may be "disc"."""
    grades = grades_in(clause) or _UNRATED_MATERIAL.findall(clause)
    if not grades or mentions(clause, "accessories") or _OF_A_BALL.search(clause):
        return []
    after = clause.partition(grades[0])[2]  # before "bronze globe valves", any word is the maker's or the series'
    rest = words.POUNDS.sub(" ", after if names_a_valve(after) else clause).split()
    others = (word for word in rest if word not in " ".join(grades) and not words.MATERIAL.search(word))
    is_clear = all(is_known(stem) for word in others if not re.search(r"\d|^..?$", word) for stem in words_of(word))
    return grades if is_clear else []


def rating_in(text: str) -> str:
    """The one rating that a heading names, if any."""
    found = set(words.RATING.findall(text))
    return found.pop() if len(found) == 1 else ""


def loose_rating_in(text: str) -> str:
    """The same of "150# RF", and of "PN 16, 1.0619", whose second figure is no further rating."""
    text = words.POUNDS.sub(lambda found: f"Class {found[0].rstrip(ascii_letters + '# ')}", text[:400])
    return rating_in(_NO_FURTHER_RATING.sub("; ", text))


def _travel_unit(text: str) -> str:
    unit = words.unit_in(_NO_TRAVEL.sub("", text)) if _OF_TRAVEL.search(_NO_TRAVEL.sub("", text)) else ""
    return unit if unit in ("percent", "degrees") else ""


def _size_unit(text: str) -> str:
    """Of "Sizes in inches" and "NPS 1 to 8", but not of "Dimensions in mm"."""
    parts = (part for part in re.split(r"[,;.]", text) if "size" in words_of(part) or re.search(r"\b(NPS|DN)", part))
    unit = _if_all_agree(lambda part: words.unit_in(re.sub(r"(?<=DN)(?=\d)|[%°]", " ", part)), parts)
    return unit if unit in ("in", "dn") else ""


def _currency(text: str) -> str:
    """The currency of "Prices in EUR", "Prices in Canadian dollars" or "Series 40 (USD)"."""
    if (dollar := words.dollar_in(text)) and not any(
        sign[0].isalpha() and sign[0] != dollar for sign in words.CURRENCY.finditer(text)
    ):
        return dollar
    found = {sign[0].upper() for sign in words.CURRENCY.finditer(text)}
    return min(found) if len(found) == 1 and (OF_PRICES.search(text) or f"({min(found)})" in text) else ""
