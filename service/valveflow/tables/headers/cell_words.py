"""The words that people write in cells: phases, fluids, valve types, fail actions, "ATM", "TBD" and "deleted"."""

import re
from collections.abc import Iterable
from functools import lru_cache

from valveflow.findings import RefusalError
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.shared.fields import Choice, Flag
from valveflow.properties.names import find_fluid, is_known
from valveflow.tables.headers.duties import DUTIES, mentions
from valveflow.tables.headers.words import (
    Bag,
    Words,
    bag_of,
    has_phrase,
    in_latin,
    listed,
    load,
    phrases,
    table,
    without,
    words_of,
)
from valveflow.valves.materials import ANY_STAINLESS, MATERIALS, material_of

_DATA = load("cells")
_LISTS = {name: phrases(text) for name, text in _DATA["lists"].items()}
_FLUIDS, _TRADE_WORDS, _VALVE_TYPES, _FLAGS = (
    table(_DATA[n]) for n in ("fluids", "trade_words", "valve_types", "flags")
)
# The words for each field's choices, and the words that may stand around them.
_CHOICES = {
    "phase": (table(_DATA["phases"]), _LISTS["grades"]),
    "characteristic": (table(_DATA["characteristics"]), frozenset()),
    "packing": (table(_DATA["packings"]), phrases("packing; ring; pure")),
    "solve": (table(_DATA["solves"]), frozenset()),
    "design": (table(_DATA["designs"]), DUTIES.lists["fillers"]),
    "pressure_reference": (table(_DATA["references"]), frozenset()),
    "duty_type": (table(_DATA["duty_types"]), DUTIES.lists["fillers"]),
}
# Fail actions that the dictionaries take for other words, as "dicht" for a density, count only as they are spelt.
_AS_SPELT = re.compile(r"\b(NO|no|(?i:na|dicht|last))\b")
_TRANSLATED_AWAY = phrases("no; na; dicht; last")
WITHOUT_AIR = re.compile(
    r"fa[il]l|falh|falt|faal|uitval|manque|mancanza|los[st]|without|\b(no|off|ohne|sans|sin|senza|sem|zonder)\b", re.I
)
_ON_OFF = re.compile(r"\b(on ?[/-] ?off|auf ?[/-] ?zu|tout ou rien|todo[ /-]nada)\b", re.I)
_OF_A_COMPOUND = re.compile(
    r"[oó](x|ss)[iy]d|fluor|chlor|clor|\b(de|di|d)\b", re.I
)  # "protossido di azoto" is no nitrogen
_AS_A_GAS = re.compile(r"(?!water gas)(?:dry )?(.+) \(?gas\)?(?:,? \(?dry\)?)?", re.I)  # water gas is a fuel
_AIR_TO = re.compile(r"\bair[ -]to\b", re.I)
_FAIL_ACTIONS = table(_DATA["fail_actions"])
_REFINED = {finer: general for general, text in _DATA["refines"].items() for finer in listed(text)}
_TICKED = re.compile(r"(?:[☒☑■✓✔]|\[[xX]])([^☐□☒☑■✓✔\[]+)")
_BY_MASS = r"(?:wt|gew|ma)\.?[ -]?%|%(?:\s*(?:wt\b\.?|w/w|m/m)|ige?\b)?"
_SHARE = rf"\(?\s*(?P<share>\d{{1,3}}(?:[.,]\d{{1,2}})?)\s*(?:{_BY_MASS})\s*\)?"
_WITH_SHARE = (
    re.compile(rf"{_SHARE}\s*(?P<name>[^%]+)", re.I),
    re.compile(rf"(?P<name>[^%]+?)(?:[\s,]+(?:(?:al?|à|au)\s+)?|(?=\()){_SHARE}", re.I),
)
_FACING = r"(?:[ ,/-]*(?:rf|ff|rtj|bw|sw|flanged|b1))*"
PRESSURE_CLASS = re.compile(
    rf"(?i)(?:flanged,? ?)?(?:rf ?)?(?:(?:ansi|asme|class|cl\.?|#) ?)*"
    rf"(150|300|400|600|800|900|1500|2500|4500) ?(?:#|lbs?)?{_FACING}"
)
PN = re.compile(rf"(?i)(?:flanged,? ?)?(?:pn ?)?(6|10|16|25|40|63|64|100|160|250|320|400){_FACING}")
LEAKAGE_CLASS = re.compile(
    r"(?i)(?:(?:ansi|fci|iec|en|70-2|60534-4|class[e]?|clase|klasse|cl|kl)[ .,/]*)*(II|III|IV|IV-S1|V|VI)"
)
VALVE_TAG = re.compile(r"(\d+[- ]?)?[FLPTHX]D?[CR]?V[- ]?[A-Z]{0,2}\d[\w-]*")  # such as FV-101 and 20-PDCV-3A
_WAYS = re.compile(
    r"\b([23])(?=(?:[ /-]+(?:and|or|und|et|ou|[eyo])? ?3)?[ -]?(?:way|port|weg|voies|v[ií]as|vie))", re.I
)
_THREE = re.compile(r"\b(three|drei|trois|tr[eê]s?|drie)", re.I)
AT_MOST = re.compile(r"(?i)(?:<=?|≤|max\.?)\s*(.+)|(.+?)\s*max\.?")
_FOOTNOTE = re.compile(r"(?i)\s*\(?(?:note|nota|anm\.?)? ?\(?(\d{1,2}|\*+)(?:[).:]+\s*|\s+|(?<=\*))(?=\D)")
_SIZE = re.compile(r"(?i)(dn|nps) ?\d.*|[\d\s/.,½¼¾-]+(\"|”|in|inch|mm|nb)(?![a-z]|-(?!\d{3,4} ?#)).{0,12}")
_CLEAR_VALUES = {
    "min_pressure_class": re.compile(rf"{PRESSURE_CLASS.pattern}|pn ?\d+{_FACING}"),
    "min_pn": PN,
    "leakage_class": LEAKAGE_CLASS,
    "max_noise_dba": AT_MOST,
    "inlet_pipe": _SIZE,
    "shutoff_pressure": re.compile(r"[\d.,]+ ?\w.*|[\d.,]{2,}|[^2-6]"),  # a bare 4 may be a class of leakage
    "air_supply": re.compile(r"\d.*"),
    "quantity": re.compile(r"\d{1,3}"),  # "Nombre" is a number in France, and a name in Spain
    "molar_mass": re.compile(r"[\d.,]+"),  # "PM" may be a manager
    "solids_percent": re.compile(r"[\d.,]+ ?%?"),  # and "CW" cooling water
    "tag": re.compile(r".*[A-Za-z].*\d.*", re.S),
}


@lru_cache(maxsize=1024)
def choice_of(field: str, text: str) -> str | None:
    """Which of a field's choices the text means. For a phase it may also be "superheated"."""
    choice = LIST_FIELDS.get(field)
    if not isinstance(choice, Choice):
        return None
    try:
        return choice.choose("yes" if isinstance(choice, Flag) and text in ("Y", "y") else text)
    except RefusalError:
        words = words_of(in_latin(ticked(text[:200])))
    if is_unticked(text):
        return None
    if field == "characteristic" and text.strip("= ") == "%":
        return "equal_percentage"
    if field in ("valve_type", "valve_style"):
        return _valve_type(frozenset(words))
    meanings, around = _CHOICES.get(field, (_FLAGS if isinstance(choice, Flag) else {}, frozenset()))
    meant = _fail_action(text[:200], words) if field == "fail_action" else None
    if meant := meant or meanings.get(frozenset(words)) or meanings.get(frozenset(without(words, around))):
        return meant
    halves = re.split(r"[/(,]", text.removesuffix(")"))
    meanings_of_halves = {choice_of(field, half.strip()) for half in halves} if len(halves) == 2 else ()
    # The same thing twice, as in "Chiude / Close" and "Spring closes (ATO)".
    return next(iter(meanings_of_halves)) if len(meanings_of_halves) == 1 else None


def _fail_action(text: str, words: Words) -> str | None:
    """The fail action that a text's words are, and no more. "Air fail open" is the opposite of "air to open"."""
    if WITHOUT_AIR.search(text):
        if _AIR_TO.search(text):  # it says two things, which must agree
            return None
        words = without(words, _LISTS["lost_air"])
    bags = map(frozenset, (words, without(words, _LISTS["failure"])))
    found = (bag for bag in bags if bag in _FAIL_ACTIONS and (bag not in _TRANSLATED_AWAY or _AS_SPELT.search(text)))
    return next(map(_FAIL_ACTIONS.get, found), None)


def ticked(text: str) -> str:
    """The one choice that is ticked in "[ ] Open [x] Closed", or else the whole text."""
    found = _TICKED.findall(text) if len(text) <= 200 else ()
    return found[0].strip() if len(found) == 1 else text


def is_unticked(text: str) -> bool:
    """True of a choice such as "[ ] Open", whose box is empty."""
    return text.startswith(("☐", "□", "[ ]")) and not _TICKED.search(text[:200])


def _valve_type(bag: Bag) -> str | None:
    found = [phrase for phrase in _VALVE_TYPES if phrase <= bag]
    return finest_type(_VALVE_TYPES[phrase] for phrase in found if not any(phrase < longer for longer in found)) or None


def finest_type(types: Iterable[str]) -> str:
    """The one type that these come to, as a butterfly and an offset butterfly do; "" if they disagree."""
    named = set(types) - {""}
    named -= {_REFINED.get(name) for name in named}
    return named.pop() if len(named) == 1 else ""


@lru_cache(maxsize=1024)
def says_more_than_type(text: str) -> bool:
    """True of "Globe, bellows sealed", and not of "2-way globe control valve"."""
    bag = bag_of(ticked(text[:200]))
    return bool(
        {word for word in bag if len(word) > 1}.difference(
            *(phrase for phrase in _VALVE_TYPES if phrase <= bag), *_LISTS["around_a_type"]
        )
    )


def is_clear_value(field: str, text: str) -> bool:
    """True of a text that could hardly be anything but a value of this field."""
    text = text.strip()[:200]
    if field in _CLEAR_VALUES:
        return _CLEAR_VALUES[field].fullmatch(text) is not None and any(map(str.isalnum, text))
    if field == "body_material":  # a "Material" may also be what flows, or an article's number
        is_other = names_a_fluid(text) or choice_of("valve_type", text) or _SIZE.fullmatch(text)
        return not (is_other or re.search(r"\d{6}|#", text) or DUTIES.header(text).field or text.endswith(":"))
    return names_a_fluid(text) if field.endswith("fluid") else choice_of(field, text) is not None


@lru_cache(maxsize=1024)
def fluid_of(text: str) -> tuple[str, str]:
    """The fluid's name as a calculation takes it, and its phase if the text shows that it has only one."""
    words = words_of(text[:200])
    meant = _FLUIDS.get(frozenset(words)) or _FLUIDS.get(frozenset(without(words, _LISTS["grades"])), "")
    name, _, phase = meant.partition(":")
    if found := _in_two_languages(text[:200]):
        return found
    if is_known(text):
        return text, phase or "liquid" * (words[:1] == ("liquid",))
    return _with_phase_word(text[:200]) or ((name, phase) if name else (text, _phase_of_trade_name(words)))


def _in_two_languages(text: str) -> tuple[str, str] | None:
    """The known fluid in "甲醇 Methanol" or "Wasser / Water"."""
    if (latin := in_latin(text)) not in ("", text) and is_known(fluid_of(latin)[0]):
        return fluid_of(latin)
    if len(halves := text.split(" / ")) != 2 or is_known(text):
        return None
    one, other = map(fluid_of, halves)
    are_known = is_known(one[0]) and is_known(other[0])
    return one if are_known and one[1] == other[1] and find_fluid(one[0]) is find_fluid(other[0]) else None


def _with_phase_word(text: str) -> tuple[str, str] | None:
    """The known fluid in "CO2 gas" or "Naphtha (liquid)", with that phase."""
    if (gas := _AS_A_GAS.fullmatch(text)) and is_known(name := fluid_of(gas[1])[0]):
        return name, "gas"
    rest = " ".join(word for word in re.split(r"[\s(),]+", text) if word and words_of(word) != ("liquid",))
    if not rest or "liquid" not in words_of(text) or "liquid" in words_of(rest):
        return None
    name, phase = fluid_of(rest)
    return (name, "liquid") if is_known(name) and phase in ("", "liquid") else None


def _phase_of_trade_name(words: Words) -> str:
    """The one phase that a word such as "oil" shows in an unknown name, or ""."""
    phases = {phase for bag, phase in _TRADE_WORDS.items() if bag.issubset(words)}
    return phases.pop() if len(phases) == 1 and "either" not in phases else ""


@lru_cache(maxsize=1024)
def solution_of(text: str) -> tuple[str, str] | None:
    """The name and the concentration in a cell such as "Caustic soda 50%" or "30% MEG"."""
    if "%" not in text or len(text) > 100 or is_known(text):
        return None
    for pattern in _WITH_SHARE:
        fluid = (found := pattern.fullmatch(text.strip())) and find_fluid(fluid_of(found["name"])[0])
        if found and fluid and (fluid.solution or fluid.concentration_range()):
            return found["name"], f"{found['share'].replace(',', '.')} %"
    return None


def utility_in(text: str) -> str:
    """The air, nitrogen or steam in a name such as "Blower air", if no other word names a fluid or a state; or ""."""
    *others, last = words_of(text[:200]) or ("",)
    fluid_words = {word for bag in (*_FLUIDS, *_TRADE_WORDS, *_CHOICES["phase"][0]) for word in bag}
    is_plain = text.replace(" ", "").isalpha() and not any(word in fluid_words or is_known(word) for word in others)
    is_plain = is_plain and not _OF_A_COMPOUND.search(text[:200])
    return last if last in ("air", "nitrogen", "steam") and is_plain else ""


def names_a_fluid(text: str) -> bool:
    """True of a fluid's name in any of the languages."""
    return is_known(fluid_of(text)[0]) or solution_of(text) is not None


def is_placeholder(text: str) -> bool:
    """True of "TBD", "by vendor" and other words that leave a value to be decided."""
    return (
        not text.strip("*? ")
        or frozenset(without(words_of(text[:200]), DUTIES.lists["fillers"])) in _LISTS["left_open"]
    )


def is_atmosphere(text: str) -> bool:
    """True of "ATM" in place of a pressure."""
    return bag_of(text) in _LISTS["atmosphere"]


def is_saturated(text: str) -> bool:
    """True of "Sat." in place of a temperature."""
    return bag_of(text) in _LISTS["saturated"]


@lru_cache(maxsize=1024)
def is_withdrawn(text: str) -> bool:
    """True of "DELETED", "Tag cancelled" or "Deleted in rev. B", and not of "Handwheel deleted" or "Removed bypass"."""
    words = words_of(re.split(r"[-–,;:(]", text[:200].strip("*-( "))[0])
    rest = without(words, _LISTS["of_the_line"])
    rest = rest[:1] if rest[1:2] in (("revision",), ("by",), ("on",), ("as",), ("see",)) else rest
    return not _LISTS["withdrawn"].isdisjoint((frozenset(words), frozenset(rest)))


def may_be_of_a_part(text: str) -> bool:
    """True of "By others" and "Not required", which do not say what is meant."""
    return bag_of(text) in _LISTS["of_anything"]


def ends_as_withdrawn(text: str) -> bool:
    """True of a service such as "Peroxide (deleted)" or "Peroxide - DELETED"."""
    last = re.split(r" [-–] |[,;(\[]", text[:200])[-1]
    return is_withdrawn(last.strip(")] ")) and not mentions(text, "accessories")


def ways_in(text: str) -> set[str]:
    """How many ways a text says that a valve has: "2", "3", both or neither."""
    return set(_WAYS.findall(_THREE.sub("3", text[:200])))


def mentions_withdrawal(text: str) -> bool:
    """True of a text that has such a word anywhere, as the sheet "Rev 0 (superseded)" has."""
    return has_phrase(text, _LISTS["withdrawn"])


def is_provisional(text: str) -> bool:
    """True of "Cancelled items" or "HOLD", which leave it open whether a line is wanted."""
    return has_phrase(text, _LISTS["provisional"]) or (mentions_withdrawal(text) and not mentions(text, "accessories"))


def requirements_in(clause: str) -> dict[str, str]:
    """The fail action, the body material and the valve type that a part of a sentence asks for."""
    actions = [action for action in ("close", "open") if has_phrase(clause, _LISTS[f"asks_to_{action}"])]
    found = {"fail_action": actions[0]} if actions else {}
    if ("body" in bag_of(clause) or not mentions(clause, "accessories", "piping")) and (grades := grades_in(clause)):
        found["body_material"] = grades[0]
    if _ON_OFF.search(clause) and not has_phrase(clause, _LISTS["throttles"]):
        found["duty_type"] = "on_off"
    kind = _valve_type(bag_of(re.sub(r"(?i)\bgate\b(?!.valve)", "", clause)))  # not a city gate
    if bag_of("valve") <= bag_of(clause) and kind and "check" not in kind:
        found["valve_type"] = kind
    return found


def is_grade(text: str) -> bool:
    """True of a body material that the ratings know, such as "CF8M" or "carbon steel"."""
    return material_of(text) in MATERIALS


def grades_in(text: str) -> list[str]:
    """The body materials that a sentence names, those of two words first. Beside a grade, "stainless" is none."""
    words = re.findall(r"[\w.-]*\w", text)[:40]
    names = (" ".join(words[at : at + count]) for count in (2, 1) for at in range(len(words)))
    grades = [name for name in names if is_grade(name) and not name.isdecimal()]
    within = {word for name in grades if " " in name for word in name.split()}  # "inox", in "acier inox"
    grades = [name for name in grades if name not in within]
    return [grade for grade in grades if material_of(grade) != ANY_STAINLESS] or grades


def is_same_requirement(field: str, given: object, text: str) -> bool:
    """True if the value that a line gives for a requirement equals the one in this text."""
    spelt = [
        material_of(str(value)) if field == "body_material" else str(value).removesuffix(".0")
        for value in (given, text)
    ]
    return spelt[0].casefold() == spelt[1].casefold()


def footnote_mark(text: str) -> str:
    """The mark of a footnote such as "1) to be confirmed" or "Note 3: per pump"; "" for any other text."""
    found = _FOOTNOTE.match(text)
    return found[1] if found and len(text.split()) > 2 else ""
