"""What a selection assumed, what it did not use, and what is doubtful in its cases."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import inf

from valveflow.findings import Finding
from valveflow.kinds.shared.base import Values
from valveflow.valves.actuators import Actuator
from valveflow.valves.criteria import HARMFUL_NOISE, Case, Criteria
from valveflow.valves.ratings import required_class
from valveflow.valves.selection import Candidate, Selection, leakage_class_of
from valveflow.valves.trial import FALLBACK_FACTORS

_FOR_AN_ACTUATOR = ("air_supply", "air_minimum", "packing", "safety_factor", "actuator_catalog", "actuators")
_CASE_ORDER = {"min": 0, "mín": 0, "nor": 1, "max": 2, "máx": 2, "mas": 2}  # by how a case's name begins


def assumed(values: Values, criteria: Criteria, found: Selection) -> list[Finding]:
    """A selection's own assumptions, and the fields that did not bear on it."""
    unused = _unused_fields(criteria, found.selected)
    return [
        *_criteria_assumptions(values, criteria),
        *_design_assumptions(values, criteria, found),
        *(_actuation_assumptions(values, criteria, found.selected) if found.selected else ()),
        *(Finding("unused", name, {"because": because}) for name, because in unused.items() if name in values),
    ]


def _unused_fields(criteria: Criteria, best: Candidate | None) -> dict[str, str]:
    """The fields that do not bear on this selection, and why."""
    reasons = {} if criteria.duty_type == "check" else {"require_full_lift": "it is for check valves"}
    if criteria.duty_type == "throttling":
        reasons["margin_percent"] = "a throttling valve's reserve is set by max_travel_percent"
    else:
        of_travel = ("min_travel_percent", "max_travel_percent", "characteristic")
        reasons |= dict.fromkeys(of_travel, "the valve stands fully open")
    if not criteria.drive:
        because = "a check valve has no actuator" if criteria.duty_type == "check" else "no fail action is given"
        reasons |= dict.fromkeys((*_FOR_AN_ACTUATOR, "fail_action"), because)
    elif best and best.actuation and best.actuation.is_rotary:
        reasons |= dict.fromkeys(("packing", "air_minimum"), "it is for a sliding stem")
    if best:
        own = (name for name in FALLBACK_FACTORS if name != "characteristic" and best.valve.states(name))
        reasons |= dict.fromkeys(own, "the selected valve states its own")
        if not any(fit.result.outlet.mach for fit in best.cases):
            reasons["max_mach"] = "the outlet holds no gas or vapour"
    return reasons


def _criteria_assumptions(values: Values, criteria: Criteria) -> Iterator[Finding]:
    if criteria.duty_type != "throttling":
        if "margin_percent" not in values:
            yield Finding("margin_percent", "margin_percent", {"percent": 100 * criteria.margin})
    else:
        if "duty_type" not in values:
            yield Finding("duty_type", "duty_type")
        if missing := [name for name in ("min_travel_percent", "max_travel_percent") if name not in values]:
            limits = {"least": 100 * criteria.min_travel, "most": 100 * criteria.max_travel}
            yield Finding("travel_limits", missing[0], limits)
        if "max_noise_dba" not in values:
            yield Finding("max_noise_dba", "max_noise_dba", {"limit": HARMFUL_NOISE})
    if "rank_by" not in values and "candidate" not in values:
        yield Finding("rank_by", "rank_by")
    if "valve_style" in values and "valve_type" not in values:
        yield Finding("valve_type", "valve_type")


def _design_assumptions(values: Values, criteria: Criteria, found: Selection) -> Iterator[Finding]:
    design, given = found.design, criteria.design
    if design.pressure is None:
        yield Finding("design.none", "design_pressure")
    elif given.pressure is None:
        yield Finding("design.pressure", "design_pressure")
    if design.pressure is not None and required_class(design, design.material) is None:
        yield Finding("design.beyond", "design_pressure")
    if design.temperature is None:
        yield Finding("design.ambient", "design_temperature")
    elif given.temperature is None:
        yield Finding("design.temperature", "design_temperature")
    for name, stated, taken in (
        ("design_pressure", given.pressure, design.pressure),
        ("design_temperature", given.temperature, design.temperature),
        ("min_design_temperature", given.coldest, design.coldest),
        ("shutoff_pressure", given.shutoff_pressure, design.shutoff_pressure),
        ("shutoff_pressure_drop", given.shutoff_drop, design.shutoff_drop),
    ):
        if stated is not None and taken is not None and abs(taken - stated) > 1e-6 * abs(taken):
            yield Finding("design.exceeded", name)
    if given.coldest is None and design.coldest:
        yield Finding("design.coldest", "min_design_temperature")
    if not given.asked_material:
        yield Finding("design.material", "body_material")


def _actuation_assumptions(values: Values, criteria: Criteria, best: Candidate) -> Iterator[Finding]:
    name = leakage_class_of(best.valve, criteria)
    if criteria.drive and not criteria.leakage_class:
        yield Finding("actuation.leakage_class", "leakage_class", {"name": name})
    if name in ("V", "VI") and not best.valve.port_diameter:
        yield Finding("actuation.port", "valves")
    if not (found := best.actuation):
        return
    yield from found.assumptions
    if "shutoff_pressure_drop" not in values:
        key = "thrust.shutoff_pressure_drop" if "shutoff_pressure" in values else "actuation.shutoff"
        yield Finding(key, "shutoff_pressure_drop")
    if "safety_factor" not in values:
        yield Finding("thrust.safety_factor", "safety_factor")
    if chosen := found.actuator:
        if chosen.is_typical or best.valve.is_typical:
            yield Finding("actuation.typical" if chosen.is_typical else "actuation.typical_valve", "actuator_catalog")
        yield from _actuator_assumptions(values, criteria, chosen, is_rotary=found.is_rotary)


def _actuator_assumptions(
    values: Values, criteria: Criteria, chosen: Actuator, *, is_rotary: bool
) -> Iterator[Finding]:
    """What was assumed of the chosen actuator's air and stroke."""
    if chosen.type != "electric" and "air_supply" not in values:
        yield Finding("actuation.air_supply", "air_supply")
    if criteria.drive and (chosen.max_air_supply or inf) < criteria.drive.air.supply:
        yield Finding("actuation.regulated", "air_supply")
    if is_rotary:
        if chosen.type != "electric" and not chosen.min_air_supply:
            yield Finding("actuation.rated_torque", "air_supply")
        return
    if chosen.has_spring and "air_minimum" not in values:
        yield Finding("thrust.air_minimum", "air_minimum")
    if not chosen.max_stroke:
        yield Finding("thrust.stroke", "actuators")


def doubts(values: Values, criteria: Criteria, cases: Sequence[Case], found: Selection) -> Iterator[Finding]:
    """Warns of a minimum flow above the maximum, and of actuators that are on offer to a duty without a fail action."""
    yield from _cases_out_of_order(cases, found)
    has_actuators = "actuators" in values or "actuator_catalog" in values
    if found.selected and has_actuators and not criteria.drive and criteria.duty_type != "check":
        yield Finding("actuator_not_chosen.fail_action", "fail_action")


def _cases_out_of_order(cases: Sequence[Case], found: Selection) -> Iterator[Finding]:
    """Warns once if a case that is named as the lower one, such as "minimum", has the higher flow."""
    named = [
        (_CASE_ORDER[case.name[:3].casefold()], case.name, result.point.mass_flow, case.duty.flow)
        for case, result in zip(cases, found.cases, strict=True)
        if case.name[:3].casefold() in _CASE_ORDER
    ]
    for (low_place, low, low_mass, low_flow), (high_place, high, high_mass, high_flow) in permutations(named, 2):
        # Flows in one unit are compared as given, since equal volumes differ by mass.
        is_alike = low_flow and high_flow and low_flow.kind == high_flow.kind
        ratio = low_flow.value / high_flow.value if low_flow and high_flow and is_alike else low_mass / high_mass
        if low_place < high_place and ratio > 1 + 1e-9:
            yield Finding("cases_out_of_order", "cases", {"low": low, "high": high})
            return
