"""One valve in one case: how it would run there, or why it would not do."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import Any, NamedTuple

from msgspec.structs import replace

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.operating_point import Point, operate
from valveflow.duty.result import Result
from valveflow.duty.solve import diagnose, solve, warnings_of
from valveflow.duty.valve import Valve
from valveflow.findings import Finding, RefusalError
from valveflow.valves.criteria import HARMFUL_NOISE, Case, Criteria
from valveflow.valves.ratings import deviation

DESTRUCTIVE_DROP = 25e5  # across one stage, above which cavitation destroys even a hard-faced plug
UNKNOWN = "not known"
_UNSIZED_MISS = 10
FALLBACK_FACTORS = ("fl", "xt", "fd", "xfz", "kc", "characteristic", "rangeability", "cracking_pressure")
_REASONS = {
    "valve_too_small": "too_small.reducers",
    "flow_exceeds_capacity": "too_small.capacity",
    "out_of_range.pipe": "larger_than_pipe",
    "no_pressure_drop.cracking": "too_small.cracking",
    "out_of_range.schedule": "no_such_pipe",
    "conflicting_fields.schedule": "no_such_pipe",
}


class Fit(NamedTuple):
    """How a valve that fits would run in one case. `result` is at the drop where it would run."""

    name: str
    required: Point
    result: Result
    warnings: list[Finding]


Outcome = tuple[Fit | None, list[Finding]]
"""A valve's fit, and the reasons to reject it. A reason's `miss` is the factor by which it missed."""


def try_valve(valve: Valve, case: Case, medium: Medium, criteria: Criteria, *, thorough: bool = False) -> Outcome:
    """Sizes a valve for one case. With `thorough`, one that misses the limits of travel is also held to the others."""
    duty = _with_valve(case.duty, valve)
    try:
        if criteria.duty_type == "throttling":
            fit, reasons = _throttle(case.name, duty, medium, criteria, thorough)
        else:
            fit, reasons = _stand_open(case.name, duty, medium, criteria)
    except RefusalError as error:
        values = {**(error.finding.values or {}), "case": case.name, "cause": error.finding, "miss": _UNSIZED_MISS}
        return None, [Finding(_REASONS.get(error.finding.key, "cannot_be_sized"), "", values)]
    if fit:
        reasons += _beyond_limits(fit, criteria)
    return fit, reasons


def _beyond_limits(fit: Fit, criteria: Criteria) -> Iterator[Finding]:
    """The reasons to reject a valve for its Mach number, its velocity, its noise or cavitation."""
    result, most_mach, most_velocity = fit.result, criteria.max_mach or 1.0, criteria.max_velocity
    mach, velocity, level = result.outlet.mach, result.outlet.velocity, result.noise and result.noise.level_dba
    loudest = criteria.max_noise_dba or (HARMFUL_NOISE if criteria.duty_type == "throttling" else None)

    def exceeded(key: str, value: float, limit: float, miss: float) -> Finding:
        bore = known(result.point.body.d) / 1000 * sqrt(miss)  # the bore that would meet a limit on speed
        return Finding(key, "", {"case": fit.name, "value": value, "limit": limit, "miss": miss, "bore": bore})

    if mach and mach > most_mach:
        yield exceeded("mach_too_high", mach, most_mach, mach / most_mach)
    if velocity and most_velocity and velocity > most_velocity:
        yield exceeded("velocity_too_high", velocity, most_velocity, velocity / most_velocity)
    if level and loudest and level > loudest:
        yield exceeded("too_loud", level, loudest, 10 ** ((level - loudest) / 20))
    if result.cavitation and not criteria.allow_cavitation:
        yield from _check_cavitation(fit, is_forbidden=criteria.allow_cavitation is False)


def _check_cavitation(fit: Fit, *, is_forbidden: bool) -> Iterator[Finding]:
    """The reason to reject a valve that cavitates, if the caller forbids that or it would destroy the trim."""
    stages, needed = fit.result.installation.stages, fit.result.required_stages or 0
    lacks_stages = stages == 1 or needed >= 2 * stages
    if is_forbidden or (lacks_stages and fit.result.point.pressure_drop > DESTRUCTIVE_DROP * stages):
        values = {"case": fit.name, "stages": needed, "miss": max(needed / stages, 1.2)}
        yield Finding("cavitates.stages" if needed > stages else "cavitates", "", values)


def unchecked_limits(fit: Fit, criteria: Criteria) -> Iterator[Finding]:
    """A deviation for each of the caller's limits that a fit could not be held to."""
    outlet, noise = fit.result.outlet, fit.result.noise
    if criteria.max_noise_dba and not (noise and noise.is_reliable):
        yield deviation(
            "limit_not_checked.max_noise_dba", "max_noise_dba", f"{criteria.max_noise_dba:g} dB(A)", UNKNOWN
        )
    if criteria.max_velocity and not outlet.velocity:
        yield deviation("limit_not_checked.max_velocity", "max_velocity", (criteria.max_velocity, "velocity"), UNKNOWN)
    if criteria.allow_cavitation is False and any(found.code == "choking_not_checked" for found in fit.warnings):
        yield deviation("limit_not_checked.allow_cavitation", "allow_cavitation", "no cavitation", UNKNOWN)


def erosion(fits: Sequence[Fit]) -> Iterator[Finding]:
    """The deviation of a valve in a liquid that flashes at a high drop or speed, which no trim cures."""
    for fit in fits:
        codes = {found.code for found in fit.warnings}
        if "flashing" in codes and not codes.isdisjoint(("severe_service", "high_velocity")):
            yield deviation("erosion_not_covered", "valve_type", "for hard flashing", "a plain body")
            return


def _with_valve(duty: Duty, valve: Valve) -> Duty:
    """The duty with this valve. The request's factors are kept only where the valve states none."""
    own: dict[str, Any] = {
        name: None for name in FALLBACK_FACTORS if getattr(duty, name) is not None and valve.states(name)
    }
    return replace(duty, valve=valve, **own)


def _throttle(name: str, duty: Duty, medium: Medium, criteria: Criteria, thorough: bool) -> Outcome:
    """Sizes a control valve, and holds it to the limits of travel."""
    installation = Installation(duty)
    point = operate(duty, medium, installation)
    travel, reasons = known(point.travel), []
    if not criteria.min_travel - 1e-9 <= travel <= criteria.max_travel + 1e-9:
        is_low = travel < criteria.min_travel
        limit = criteria.min_travel if is_low else criteria.max_travel
        ratio = max(installation.kv_at(limit) / point.kv, 1e-9)
        values = {"case": name, "cv": point.cv, "percent": 100 * travel, "limit": 100 * limit}
        values["cv_at_limit"] = ratio * point.cv
        key = "travel_too_low" if is_low else "too_small" if travel > 1 + 1e-9 else "travel_too_high"
        reasons.append(Finding(key, "", values | {"miss": ratio if is_low else 1 / ratio}))
        if not thorough:
            return None, reasons
    result = diagnose(duty, medium, installation, point)
    return Fit(name, point, result, warnings_of(result)), reasons


def _stand_open(name: str, duty: Duty, medium: Medium, criteria: Criteria) -> Outcome:
    """Sizes a valve that is wide open in service, and holds it to the margin on its Cv."""
    wide_open = replace(duty, valve=_wide_open(duty), stands_open=True)
    required = operate(wide_open, medium, Installation(wide_open))
    if (miss := required.kv * (1 + criteria.margin) / known(required.body.kv_rated)) > 1 + 1e-9:
        values = {"case": name, "cv": required.cv, "margin": 100 * criteria.margin, "miss": miss}
        return None, [Finding("too_small.margin", "", values)]
    result = solve(replace(wide_open, unknown="pressure-drop", pressure_drop=None), medium)
    warnings = warnings_of(result)
    chatter = next((found for found in warnings if found.code == "check_valve_not_fully_open"), None)
    if chatter and criteria.require_full_lift:
        return None, [Finding("check_valve_not_fully_open.case", "", {"case": name, "miss": 1.2})]
    return Fit(name, required, result, warnings), []


def _wide_open(duty: Duty) -> Valve | None:
    """The valve with its factors at full travel only."""
    valve = duty.valve
    if valve is None or not valve.curve:
        return valve
    installation = Installation(duty)
    body = installation.body_at(1.0)
    own: dict[str, Any] = {name: getattr(body, name) for name in ("fl", "xt") if name not in installation.typical}
    own |= {name: installation.stated(name, 1.0) for name in ("xfz", "kc")}
    return replace(valve, curve=(), **own)
