"""The steps that solve a duty, for single calculations and batches alike."""

from contextlib import suppress
from math import isfinite

from valveflow.duty import checks
from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty
from valveflow.duty.operating_point import Point, operate
from valveflow.duty.phases import PHASES
from valveflow.duty.result import UNKNOWN_OUTLET, Discharge, Findings, Noise, Result
from valveflow.findings import Finding
from valveflow.sizing import service, viscous

_TYPICAL = {name: Finding(name, name) for name in ("fl", "xt", "fd")}
_DEFAULT_STYLE = Finding("valve_style", "valve_style")
_NO_NOISE, _STANDARD_WEIGHT = Finding("no_noise", "pipe_wall_thickness"), Finding("wall", "pipe_schedule")
_LAST_STAGE = ("last_stage_cv", "last_stage_fd", "last_stage_fl")


def solve(duty: Duty, medium: Medium | None = None) -> Result:
    """Solves a duty. `medium` spares a second look-up where many valves or points share one inlet state."""
    medium, installation = medium or medium_of(duty), Installation(duty)
    return diagnose(duty, medium, installation, operate(duty, medium, installation))


def medium_of(duty: Duty) -> Medium:
    """The fluid of a duty, with its properties at the inlet."""
    medium = Medium(duty)
    medium.stream, medium.used = PHASES[duty.phase].inlet(duty, medium)
    if duty.line:
        medium.warnings += duty.line.warnings
        medium.assumptions += duty.line.assumptions
    return medium


def diagnose(duty: Duty, medium: Medium, installation: Installation, point: Point) -> Result:
    """The result of an operating point: its outlet, noise, factors and assumptions."""
    size, lift_constant = installation.line.size, installation.style.lift_constant
    phase = PHASES[duty.phase]
    if duty.fluid:
        checks.require_properties(duty, medium, point)
    outlet = phase.outlet(medium, point, size) if point.mass_flow else UNKNOWN_OUTLET
    assumptions = medium.assumptions + installation.assumptions
    if outlet.assumed:
        assumptions.append(outlet.assumed)
    noise = _noise(duty, medium, installation, point, outlet, assumptions) if size else None
    if noise is None or installation.stages == 1:
        _note_unused_fields(duty, noise, assumptions)
    factors = phase.factors(medium, point)
    if point.reynolds or noise:
        _add_service_factors(factors, point, noise)
    _note_valve_defaults(installation, point, factors, noise, assumptions)
    lift = service.full_lift_flow(lift_constant, medium.stream.rho, size.length) if lift_constant and size else None
    cavitation, stages = phase.cavitation(medium, installation, point) if phase.cavitation else (None, None)
    return Result(duty, medium, installation, point, factors, outlet, noise, lift, assumptions, cavitation, stages)


def warnings_of(result: Result) -> Findings:
    """A result's warnings: what will go wrong in service, and what makes the result less certain."""
    found = [*result.point.warnings, *result.medium.warnings]
    if result.point.mass_flow:
        phase = PHASES[result.duty.phase]
        checks.regime(result, found)
        for check in phase.checks:
            check(result, found)
        if result.medium.fluid:
            checks.hazards(result, found)
        checks.valve(result, found, phase.main_factors)
    if result.installation.cracking_pressure or result.full_lift_flow:
        checks.lift(result, found)
    return found


def _noise(
    duty: Duty, medium: Medium, installation: Installation, point: Point, outlet: Discharge, assumptions: Findings
) -> Noise | None:
    """The noise of a sized valve, or None, with a note in `assumptions`, where no method gives it."""
    line, method, noise = installation.line, PHASES[duty.phase].noise, None
    if method and point.regime == "turbulent":
        # A duty may be so far outside the method that its powers overflow or vanish.
        with suppress(ArithmeticError, ValueError):
            noise = method(medium, installation, point, outlet, assumptions)
    if noise is None or not isfinite(noise.level_dba):
        assumptions.append(_NO_NOISE)
        return None
    if line.wall_is_assumed:
        assumptions.append(_STANDARD_WEIGHT)
    return noise


def _note_valve_defaults(
    installation: Installation, point: Point, factors: dict[str, float], noise: Noise | None, assumptions: Findings
) -> None:
    """Lists the defaults that the result rests on: the valve's style, its factors, its size and its travel."""
    duty = installation.duty
    typical = [_TYPICAL[name] for name in installation.typical if name in factors]
    if (typical or noise) and not (duty.valve_style or duty.valve):
        assumptions.append(_DEFAULT_STYLE)
    assumptions += typical
    if point.reynolds and installation.line.size is None and point.regime != "turbulent":
        assumptions.append(Finding("valve_size.viscous", "valve_size"))
    if duty.unknown != "cv" and not (duty.cv or duty.travel):
        assumptions.append(Finding("travel_percent", "travel_percent"))


def _note_unused_fields(duty: Duty, noise: Noise | None, assumptions: Findings) -> None:
    """Lists the given fields that had no effect: a last stage's, and a pipe wall's if no noise level was found."""
    if duty.last_stage_cv or duty.last_stage_fd or duty.last_stage_fl:
        because = {"because": "it serves only for the noise of a trim of several stages"}
        assumptions += [Finding("unused", name, because) for name in _LAST_STAGE if getattr(duty, name)]
    has_wall = duty.pipe_wall_thickness or duty.pipe_schedule or duty.inlet_schedule or duty.outlet_schedule
    if has_wall and noise is None and _NO_NOISE not in assumptions:
        assumptions.append(_NO_NOISE)


def _add_service_factors(factors: dict[str, float], point: Point, noise: Noise | None) -> None:
    """Adds the factors that the Reynolds number and the noise level rest on."""
    body = point.body
    factors["fl"], factors["fd"] = body.fl, body.fd
    if point.reynolds:
        factors["reynolds"], factors["fr"] = point.reynolds, viscous.reynolds_factor(body, point.kv, point.reynolds)
    if noise and noise.xfz:
        factors["xfz"] = noise.xfz
