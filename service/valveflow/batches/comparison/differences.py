"""The differences between two revisions of one tag. Another unit, order or wording of the same value is not one."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import zip_longest
from math import isclose
from typing import Any

from msgspec import Struct
from msgspec.structs import astuple

from valveflow.batches.comparison.revision import Case, Key, Tag, Value, key_of
from valveflow.duty.phases import PHASES
from valveflow.duty.solve import medium_of
from valveflow.duty.valve import Size
from valveflow.findings import RefusalError
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.shared import duty
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.quantities import Quantity
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.properties.fluid import Fluid
from valveflow.properties.mixture import Mixture
from valveflow.tables.lists.grouping import TAG_FIELDS
from valveflow.units import numbers
from valveflow.units.spelling import find_unit, normalise
from valveflow.valves.catalog import Catalogs

ROUNDING = 1e-3  # what a conversion by hand loses; in the same unit every difference counts
_END_PRESSURES = ("inlet_pressure", "outlet_pressure")
_SPECIFICATION = re.compile(r"^(astm |asme )?s?a[ -]?\d{3}[ -]+(gr(ade|\.)? ?)?(?=\w)")  # A216 WCB is WCB
# Fields that say one thing in several ways, by what they amount to.
_WAYS = {
    "mass_flow": ("flow", "heat_load"),
    "pressure_drop": ("pressure_drop", "outlet_pressure"),
    "density": ("density", "specific_gravity", "api_gravity", "molar_mass"),
    "cv": ("cv", "kv"),
}


def differences(before: Tag, after: Tag, own_columns: Collection[Key]) -> list[Answer]:
    """Each value that differs, with its case. `own_columns` are the customer's columns that both lists have."""
    found = [entry for old, new in _paired(before.cases, after.cases) for entry in _case_differences(old, new)]
    found = list({(entry["case"], entry["field"], str(entry)): entry for entry in found}.values())
    old, new = ({key_of(header): (header, text) for header, text in tag.own_columns.items()} for tag in (before, after))
    for key in (key for key in old | new if key in own_columns):
        was, now = (Value(side[key][1], side[key][1]) if key in side else None for side in (old, new))
        if not (was and now and _is_same(was, now)):
            found.append(_entry("", (old | new)[key][0], was, now))
    return found


def _paired(before: list[Case], after: list[Case]) -> Iterator[tuple[Case | None, Case | None]]:
    """Pairs the cases of two revisions: by name, then those that are equal, then the rest in their order."""
    before, after = list(before), list(after)
    for matches in (_have_same_name, lambda old, new: not any(_case_differences(old, new))):
        for old in list(before):
            if new := next((case for case in after if matches(old, case)), None):
                before.remove(old)
                after.remove(new)
                yield old, new
    yield from zip_longest(before, after)


def _have_same_name(old: Case, new: Case) -> bool:
    first, second = (re.sub(r"^(min|nor|max)[a-z]*\.?$", r"\1", case.name.strip().casefold()) for case in (old, new))
    return bool(first) and first == second


def _case_differences(old: Case | None, new: Case | None) -> Iterator[Answer]:
    before, after = (case.values if case else {} for case in (old, new))
    names = [
        name
        for name in before | after
        if name not in before or name not in after or not _is_same(before[name], after[name])
    ]
    if old and new:
        names = _without_restated(old, new, names + _pressures_that_moved_the_drop(old, new, names))
    else:  # a case came or went, and the tag's own fields stay with its others
        names = [name for name in names if name not in TAG_FIELDS]
    case = next((case.name for case in (new, old) if case and case.name), "")
    for name in names:
        yield _entry("" if name in TAG_FIELDS else case, name, before.get(name), after.get(name))


def _pressures_that_moved_the_drop(old: Case, new: Case, changed: list[str]) -> list[str]:
    """The pressures, beside those in `changed`, that differ only within rounding while their difference does not."""
    if not _drop_moved(old, new):
        return []
    others = (name for name in _END_PRESSURES if name not in changed)
    return [name for name in others if not _is_close(old.values[name].meant, new.values[name].meant, 1e-9)]


def _without_restated(old: Case, new: Case, changed: list[str]) -> list[str]:
    """The changed fields, without those that give the same amount in another way, such as a Kv for a Cv."""
    for amount, ways in _WAYS.items():
        if (
            not set(ways).isdisjoint(changed)
            and _is_given_differently(old, new, ways)
            and _amounts_agree(old, new, amount)
        ):
            changed = [name for name in changed if name not in ways]
    return changed


def _drop_moved(old: Case, new: Case) -> bool:
    """True if the inlet less the outlet pressure differs by more than rounding."""
    ends = [case.values[name].meant for case in (old, new) for name in _END_PRESSURES if name in case.values]
    if len(ends) < 4 or not all(isinstance(end, float) for end in ends):
        return False
    return not isclose(ends[0] - ends[1], ends[2] - ends[3], rel_tol=5 * ROUNDING)


def _is_given_differently(old: Case, new: Case, ways: tuple[str, ...]) -> bool:
    """True if both cases give the amount, but by different fields or as different kinds of flow."""
    first, second = (
        {(name, getattr(case.values[name].meant, "kind", "")) for name in ways if name in case.values}
        for case in (old, new)
    )
    return bool(first and second) and first != second


def _amounts_agree(old: Case, new: Case, amount: str) -> bool:
    first, second = _amount(old, amount), _amount(new, amount)
    return first is not None and second is not None and isclose(first, second, rel_tol=2 * ROUNDING)


def _amount(case: Case, amount: str) -> float | None:
    """The case's mass flow, drop, density or Cv in SI units, or None if its fields make no duty."""
    values = {name: value.meant for name, value in case.values.items()}
    known = duty.calculation_fields(case.phase) if case.phase in PHASES else {}
    if not known or any(
        isinstance(known.get(name), Quantity) and isinstance(value, str | dict) for name, value in values.items()
    ):
        return None
    unknown = "cv" if values.keys().isdisjoint(_WAYS["cv"]) else "flow" if "flow" not in values else "pressure-drop"
    with suppress(RefusalError, TypeError):  # a value that could not be read stands as its text
        if not any(duty.faults(case.phase, unknown, values, Reading({}, "", Origin(Catalogs())))):
            made = duty.duty_of(case.phase, unknown, values)
            if amount in ("pressure_drop", "cv"):
                return made.cv if amount == "cv" else made.pressure_drop
            medium = medium_of(made)
            return medium.stream.rho if amount == "density" else medium.mass_flow(made.flow) if made.flow else None
    return None


def _is_same(old: Value, new: Value) -> bool:
    return _is_close(old.meant, new.meant, 1e-9 if _unit_of(old) == _unit_of(new) else ROUNDING)


def _is_close(old: Any, new: Any, share: float) -> bool:
    """True if two read values are the same, with numbers allowed to differ by this share."""
    if isinstance(old, float) and isinstance(new, float):
        return isclose(old, new, rel_tol=share)
    if isinstance(old, str) and isinstance(new, str):
        return len({_SPECIFICATION.sub("", " ".join(text.casefold().split())) for text in (old, new)}) == 1
    if isinstance(old, Size) and isinstance(new, Size) and (old.dn or new.dn):
        return old.dn == new.dn
    if isinstance(old, Mixture) and isinstance(new, Mixture):
        return _is_close(sorted(old.shares.items()), sorted(new.shares.items()), 1e-9)
    if isinstance(old, Fluid) and isinstance(new, Fluid):
        return _is_close(old.name, new.name, share)
    old, new = (astuple(value) if isinstance(value, Struct) else value for value in (old, new))
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(_is_close(*pair, share) for pair in zip(old, new, strict=True))
    return bool(old == new)


def _unit_of(value: Value) -> str:
    written = value.written.get("unit", "") if isinstance(value.written, dict) else value.written
    spelling = re.sub(r"^[-+\d\s.,']+", "", str(written))
    with suppress(RefusalError):
        return find_unit(spelling).symbol
    return normalise(spelling) if isinstance(value.meant, Size) else ""


def _entry(case: str, field: str, before: Value | None, after: Value | None) -> Answer:
    sides = {"before": before, "after": after}
    return {"case": case, "field": field} | {side: _shown(field, value) for side, value in sides.items() if value}


def _shown(field: str, value: Value) -> Any:
    """A value in the unit that it was written in: a quantity as an object, a plain number, or else text."""
    written = value.written
    if isinstance(written, dict) and written.keys() == {"value", "unit"}:
        written = f"{written['value']} {written['unit']}"
    if isinstance(LIST_FIELDS.get(field), Quantity) and isinstance(written, str):
        with suppress(RefusalError):
            digits, unit = numbers.split(written)
            if not numbers.reads_two_ways(digits):
                return {"value": numbers.to_float(digits), "unit": find_unit(unit).symbol}
    return written if type(written) in (int, float) else str(written)
