"""What each column of a table holds, from its header, its neighbours' and the kind of thing that stands under it."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.cells import ends_of
from valveflow.tables.catalogs.titles import type_in
from valveflow.tables.catalogs.words import BY_CHARACTERISTIC, COEFFICIENTS, FACTORS, FIGURES, Meaning
from valveflow.tables.headers.cell_words import choice_of, is_clear_value
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.fail_actions import VERSION
from valveflow.tables.headers.units import unit_in
from valveflow.tables.headers.words import words_of
from valveflow.tables.plan import IGNORE

FEWEST_STEPS = 3
_FULL_TRAVEL = {"100", "90", "1"}
_BODY = re.compile(r"(valve? )?body( bonnet)?|construction")
_MODEL = re.compile(r"mod[eè]l(l|o|lo|e)?( ?(no|nr|number|code)\.?)?|code|item (no|number)\.?", re.I)
_AT_AN_AIR_SUPPLY = re.compile(
    rf"(?:(?:aire?|aria|ar|luft|lucht|supply|a)\W+)*{words.PRESSURE.pattern}\W*(?:air\W*)?", re.I
)
_BARE_NUMBER = re.compile(r"[\d .,']+")
_LENGTH = re.compile(r'[\d.,/ -]+(mm|in|")')
_RATINGS = ("rating", "pn", "pressure_class")

Texts = list[list[str]]
"""The texts of each column, row by row."""


def air_supply_in(header: str) -> str:
    """The pressure of a header that says no more than "Air 4 bar" or "60 psi start"; else ""."""
    found = _AT_AN_AIR_SUPPLY.fullmatch(words.STROKE_END.sub("", header[:100]))
    return found[1] if found else ""


def by_headers(headers: list[Header], groups: list[str]) -> list[Meaning]:
    """What the headers say. `groups` has the text that stands over each, as "Cv" may over travels."""
    steps = [words.step(header.text) for header in headers]
    found = [step for step in steps if step]
    is_across = len(found) >= FEWEST_STEPS or (len(found) > 1 and all(step.unit for step in found))
    supplies = [air_supply_in(header.text) for header in headers]
    are_torques = sum(map(bool, supplies)) > 1 and "size" not in (words.meaning(one.text).field for one in headers)
    meanings = []
    for header, step, group, supply in zip(headers, steps, groups, supplies, strict=False):
        meaning = _of_step(step, group) if step and is_across else _of_header(header.text, group)
        meaning = Meaning("torque", "", supply) if supply and are_torques else meaning
        meanings.append(_as_given(header, meaning) if header.is_given else meaning)
    return _without_rivals(list(zip(headers, meanings, strict=False)))


def _of_step(step: Meaning, group: str) -> Meaning:
    """The meaning of a travel, which takes its figure and its unit from the heading over it if it has none."""
    named = (field for field in (step.field, words.meaning(group).field) if field in FACTORS)
    unit = step.unit or words.unit_in(group)
    field = next(named, words.coefficient_in(group) or step.field)
    return Meaning(field, "" if unit in ("in", "dn", "mm") else unit, step.case)


def _of_header(text: str, group: str) -> Meaning:
    if (variant := words.variant_in(text)) and words.meaning(group).field == "price":
        return Meaning("price", "", variant)
    return words.meaning(text)


def _without_rivals(columns: list[tuple[Header, Meaning]]) -> list[Meaning]:
    """Of columns with one meaning, the caller's reading wins, and then a header in the vocabulary's very words.

    So beside a "Size" a "Diameter" is the port's, and beside a "Cv" a "Max Cv" is another figure.
    """

    def rank(header: Header, meaning: Meaning) -> int:
        return 2 if header.is_given else words.plain_field(header.text) == meaning.field

    best: dict[tuple[str, str], int] = defaultdict(int)
    for header, one in columns:
        best[one.field, one.case] = max(best[one.field, one.case], rank(header, one))
    return [one if rank(header, one) == best[one.field, one.case] else Meaning() for header, one in columns]


def _as_given(header: Header, own: Meaning) -> Meaning:
    """The caller's reading, with the unit and the travel that the header has, unless it names others."""
    if header.field == "torque" and own.field != "torque" and (supply := words.PRESSURE.search(header.text[:100])):
        own = Meaning("torque", "", supply[1])
    is_alike = own.field == header.field or {own.field, header.field} <= set(FIGURES)
    unit = header.unit or (own.unit if is_alike else "")
    if header.field in ("size", "travel", *FIGURES):
        unit = words.unit_in(f"({unit})" if unit else header.text) or unit
    return Meaning(header.field or IGNORE, unit, header.case or (own.case if is_alike else ""))


def by_characteristic(meanings: list[Meaning]) -> Iterator[tuple[dict[str, str], list[Meaning]]]:
    """A table with "Cv linear" beside "Cv equal %" is read once for each, with the other's column ignored."""
    named = [choice_of("characteristic", one.case) if one.field in BY_CHARACTERISTIC else None for one in meanings]
    of_coefficients = [name for one, name in zip(meanings, named, strict=True) if one.field in COEFFICIENTS]
    if not any(of_coefficients) or any(one.field in COEFFICIENTS and not one.case for one in meanings):
        yield {}, [Meaning() if name else one for one, name in zip(meanings, named, strict=True)]
    else:
        for wanted in dict.fromkeys(filter(None, of_coefficients)):
            own = [
                one if not name else Meaning(one.field if name == wanted else IGNORE)
                for one, name in zip(meanings, named, strict=True)
            ]
            yield {"characteristic": wanted}, own


def holds_valves(meanings: list[Meaning]) -> bool:
    """True if these columns give sizes and their coefficients."""
    fields = {meaning.field for meaning in meanings}
    has_figures = any(
        one.field in ("cv", "kv", "coefficient") or (one.field in FIGURES and one.case) for one in meanings
    )
    return "size" in fields and has_figures


def holds_actuators(fields: set[str]) -> bool:
    """True if these columns may say what actuators deliver, and which they are."""
    delivers = not fields.isdisjoint(("area", "thrust", "torque"))
    return delivers and fields.isdisjoint(FIGURES) and len(fields - {IGNORE}) > 1


def by_cells(headers: list[Header], meanings: list[Meaning], texts: Texts, currency: str) -> list[Meaning]:
    """Settles the headers that have several meanings, by what stands under them. `currency` is that of the titles."""
    columns = list(zip(headers, meanings, texts, strict=True))
    table = _Table(columns, currency)
    return [
        meaning if header.is_given else table.meaning(header.text, meaning, own) for header, meaning, own in columns
    ]


class _Table:
    """A table's columns, beside which each one's meaning is settled."""

    def __init__(self, columns: list[tuple[Header, Meaning, list[str]]], currency: str) -> None:
        self._currency = currency
        self._is_across = any(one.field in FIGURES and one.case[:1].isdigit() for _, one, _ in columns)
        self._of = {one.field: texts for _, one, texts in reversed(columns) if not one.case}  # each field's first
        is_format_1 = not self._is_across and words.is_format_1((header.text, one.field) for header, one, _ in columns)
        named_valve = (texts for header, _, texts in columns if words_of(header.text[:60]) == words_of("valve"))
        if is_format_1 and "id" not in self._of and (texts := next(named_valve, [])) and _are_ids(texts, self._of):
            self._of["id"] = texts
        fields = {one.field for _, one, _ in columns}
        self._holds_actuators = holds_actuators(fields)
        self._has_torques = self._holds_actuators and "torque" in fields

    def meaning(self, header: str, meaning: Meaning, texts: list[str]) -> Meaning:
        """What a column holds whose header alone says `meaning`."""
        if meaning.case or meaning.field == IGNORE:
            return meaning if self._holds_actuators or not VERSION.search(meaning.case) else Meaning()
        if texts is self._of.get("id"):
            return Meaning("id")
        filled = list(filter(None, texts))
        return (
            self._of_general_header(header, meaning, texts)
            or self._of_unknown_header(header, meaning, filled)
            or self._in_this_table(header, meaning, texts)
        )

    def _of_general_header(self, header: str, meaning: Meaning, texts: list[str]) -> Meaning | None:
        """The meaning of "Body", "Model" or "PN 40", which says little without its cells."""
        filled = list(filter(None, texts))
        if _BODY.fullmatch(" ".join(words_of(header[:60]))):
            is_material = any(map(words.MATERIAL.search, filled)) and "body_material" not in self._of
            is_type = meaning.field == "type" and all(map(type_in, filled))
            return Meaning("body_material" if is_material else "type" if is_type else "")
        if _MODEL.fullmatch(header) and "part_number" not in self._of and _are_codes(texts):
            return Meaning("part_number")
        if (variant := words.variant_in(header)) and "price" not in self._of:
            is_price = self._currency or any(map(words.CURRENCY.search, filled))
            return Meaning("price", "", variant) if is_price else Meaning()
        return None

    def _of_unknown_header(self, header: str, meaning: Meaning, filled: list[str]) -> Meaning | None:
        """The meaning that cells show by themselves: ratings, fail actions, or the names of a valve's rows."""
        if not meaning.field and self._of.keys().isdisjoint(_RATINGS) and _are_ratings(header, filled):
            return Meaning("rating")
        if self._has_torques and (supply := air_supply_in(header)):
            return Meaning("torque", "", supply)
        lacks_fail_action = self._holds_actuators and "fail_action" not in self._of
        if meaning.field in ("", "type") and lacks_fail_action and _are_fail_actions(filled):
            return Meaning("fail_action")
        if meaning.field == "travel" and filled and all(map(_LENGTH.fullmatch, filled)):
            return Meaning("stroke")
        if self._is_across and meaning.field in ("", "travel", "coefficient"):
            names_rows = 2 * sum(words.meaning(text).field in FACTORS for text in filled[:50]) > len(filled[:50])
            return Meaning("factor" if names_rows or meaning.field == "coefficient" else "")
        return None

    def _in_this_table(self, header: str, meaning: Meaning, texts: list[str]) -> Meaning:
        """The header's meaning, unless a table of this kind has no use for that field."""
        if meaning.field == "travel" and _is_stroke(header, meaning.unit, texts, self._of):
            return Meaning()
        if not meaning.field and "temperature_range" not in self._of and _are_temperature_ranges(header, texts):
            return Meaning("temperature_range", unit_in(header))
        if meaning.field == "thrust" and "area" in self._of:  # what its stem stands
            return Meaning()
        if meaning.field == "kv" and {"id", "type", "cv"} <= self._of.keys() and not self._is_across:
            has_cv_too = all(cv or not kv for cv, kv in zip(self._of["cv"], texts, strict=True))
            return Meaning() if has_cv_too else meaning  # format 1 sizes by the Cv alone
        if meaning.field in words.OF_ACTUATORS and not self._holds_actuators:
            return Meaning("stroke", meaning.unit) if meaning.field == "max_stroke" and meaning.unit else Meaning()
        return meaning


def _are_ratings(header: str, texts: list[str]) -> bool:
    """True of a column such as "Flange" whose cells are mostly a class or a PN and no more."""
    is_own = (
        words.mentions(header, "irrelevant") or words.mentions(header, "of_a_part") or words.CURRENCY.search(header)
    )
    ratings = (words.RATING.fullmatch(text) or is_clear_value("min_pressure_class", text) for text in texts)
    return not is_own and 2 * sum(map(bool, ratings)) > len(texts) and not all(map(_BARE_NUMBER.fullmatch, texts))


def _are_temperature_ranges(header: str, texts: list[str]) -> bool:
    """True of a plain "Temperature" over cells such as "-25…150"."""
    is_plain = any(texts) and DUTIES.header(header).field == "temperature"
    return is_plain and all(ends_of(text, "") for text in texts if text)


def _are_fail_actions(texts: list[str]) -> bool:
    """True of a column of words such as "spring closes". A "No" would be "normally open"."""
    return bool(texts) and all(len(text) > 3 and is_clear_value("fail_action", text) for text in texts)


def _are_codes(texts: list[str]) -> bool:
    """True if each row has a code of its own, such as "RG-50", by which it can be ordered."""
    is_code = all(re.fullmatch(r"\S*( \S*)?\d\S*", text[:40]) and not type_in(text) for text in texts)
    return is_code and len(set(texts)) == len(texts)


def _are_ids(texts: list[str], of: dict[str, list[str]]) -> bool:
    """True if a column headed "Valve" holds the ids of a table in format 1."""
    has_styles = all(re.sub(r"[ -]", "_", text.casefold()) in STYLE_OF_TYPE for text in of["type"] if text)
    return has_styles and ("travel" in of or len(set(texts)) == len(texts))


def _is_stroke(header: str, unit: str, travels: list[str], of: dict[str, list[str]]) -> bool:
    """True of a "Travel" that is the length of the stroke, or its angle, and not the points of a curve."""
    ids = Counter(filter(None, of.get("id", ())))
    if ids and max(ids.values()) == 1 and all(of["id"]) and not re.search(r"(?i)travel|open", header):
        return True
    if unit or not all(re.fullmatch(r"[\d.,/ -]*", travel) for travel in travels):
        return False
    rows = [
        (size, travel)
        for size, travel in zip(of.get("size", ()), travels, strict=False)
        if size[:1].isalnum() or travel
    ]
    sizes = {size for size, _ in rows} - {""}
    at_full = sum(re.sub(r"[.,]0*$", "", travel) in _FULL_TRAVEL for _, travel in rows)
    has_one_each = len(set(rows)) == len(sizes)
    return (has_one_each and at_full < len(rows)) or (
        all(travel for _, travel in rows) and not at_full and len(rows) < 3 * len(sizes)
    )
