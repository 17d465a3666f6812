"""The vocabulary of valve lists, and what a header shows even where it names no field."""

import re
from collections.abc import Iterable
from functools import lru_cache

from valveflow.kinds.items import FLOW_FIELDS, LIST_FIELDS, OTHER_KINDS, OTHER_KINDS_FIELDS
from valveflow.kinds.shared.wording.messages import HEADERS
from valveflow.tables.headers import units
from valveflow.tables.headers.engine import Vocabulary
from valveflow.tables.headers.words import folded, has_phrase, load, runs, table, words_of

DUTIES = Vocabulary(load("duties"), LIST_FIELDS, HEADERS)
FLOW_AND_PRESSURES = (*FLOW_FIELDS, "inlet_pressure", "outlet_pressure", "pressure_drop")
is_numeric, case_of = DUTIES.is_numeric, DUTIES.case_of

_FLOW_DROP_CAPACITY = (set(FLOW_FIELDS), {"pressure_drop", "outlet_pressure"}, {"cv", "kv", "valve", "rated_cv"})
_KIND_WORDS = table(load("duties")["kinds"])
_HINTS = {kind: re.compile(pattern) for kind, pattern in load("hints").items()}


def mentions(text: str, *lists: str) -> bool:
    """True if the text holds a phrase of one of these lists of the vocabulary."""
    return _mentions(text[:300], lists)


@lru_cache(maxsize=4096)
def _mentions(text: str, lists: tuple[str, ...]) -> bool:
    return any(has_phrase(text, DUTIES.lists[name]) for name in lists)


def is_of_other_kind(field: str) -> bool:
    """True of a field that no valve's calculation or selection has."""
    return field.partition(".")[0] in OTHER_KINDS_FIELDS


def names_other_kind(fields: set[str]) -> bool:
    """True if these fields are those of a relief valve, a pipe or another such kind, or if rows say what they ask."""
    groups = (group for kind in OTHER_KINDS.values() for group in kind.recognised_by)
    return ("solve" in fields and len(fields) > 2) or any(map(fields.issuperset, groups))


def make_a_duty(fields: Iterable[str]) -> bool:
    """True if these fields are enough to size by: two of flow, drop and capacity, or those of another kind."""
    named = set(fields) - {""}
    return sum(not group.isdisjoint(named) for group in _FLOW_DROP_CAPACITY) > 1 or names_other_kind(named)


@lru_cache(maxsize=4096)
def side_of(text: str) -> str:
    """The side of the valve, "inlet" or "outlet", if the text says no more than that and a unit."""
    words = words_of(re.sub(r"[(\[].*", "", text) if units.unit_in(text) else text) if len(text) < 30 else ()
    return "inlet" if words in (("inlet",), ("in",)) else "outlet" if words == ("outlet",) else ""


def is_qualifier(text: str) -> bool:
    """True of a text that only names a case or a side, such as "Max" or "Outlet"."""
    return bool(case_of(text) or side_of(text))


@lru_cache(maxsize=4096)
def kinds_by_unit(text: str) -> frozenset[str]:
    """The kinds of quantity, such as "flow", that the units in a header show."""
    found = units.possible_units(text[:300])
    return frozenset(units.kind_shown(run, set_apart=in_brackets) for run, _, in_brackets in found) - {""}


def kinds_by_word(text: str) -> set[str]:
    """The kinds of quantity that a header's words show, also in languages that the vocabulary lacks."""
    words, plain = words_of(text[:300]), folded(text[:300]).strip()
    kinds = {_KIND_WORDS[bag] for _, _, bag in runs(words) if bag in _KIND_WORDS}
    kinds.update(kind for kind, hint in _HINTS.items() if hint.search(plain))
    return kinds | {"vapor"} if "%" in text and not {"vapor", "gas", "steam", "liquid"}.isdisjoint(words) else kinds
