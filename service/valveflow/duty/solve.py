"""The one way from a duty to its result."""

from msgspec import Struct

from valveflow.duty.factors import factors_used
from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty
from valveflow.duty.noise import Noise, noise_of
from valveflow.duty.outlet import Discharge, discharge
from valveflow.duty.point import Point, operate
from valveflow.findings import Finding
from valveflow.sizing import service


class Result(Struct, frozen=True):
    duty: Duty
    medium: Medium
    installation: Installation
    point: Point
    factors: dict[str, float]
    outlet: Discharge
    noise: Noise | None
    full_lift_flow: float | None
    assumptions: list[Finding]


_TYPICAL = {name: Finding(name, name) for name in ("fl", "xt", "fd")}
_DEFAULT_STYLE = Finding("valve_style", "valve_style")


def solve(duty: Duty, medium: Medium | None = None) -> Result:
    """`medium` spares a second lookup where many valves or points share one inlet state."""
    medium = medium or Medium(duty)
    installation = Installation(duty)
    return diagnose(duty, medium, installation, operate(duty, medium, installation))


def diagnose(duty: Duty, medium: Medium, installation: Installation, point: Point) -> Result:
    size, lift_constant = installation.line.size, installation.style.lift_constant
    outlet = discharge(medium, point, size)
    assumptions = medium.assumptions + installation.assumptions
    asks_noise = duty.pipe_wall_thickness or duty.pipe_schedule
    noise = noise_of(medium, installation, point, outlet, assumptions) if asks_noise else None
    factors = factors_used(medium, point, noise)
    typical = [_TYPICAL[name] for name in installation.typical if name in factors]
    if (typical or noise) and not (duty.valve_style or duty.valve):
        assumptions.append(_DEFAULT_STYLE)
    assumptions += typical
    if point.reynolds and size is None and point.regime != "turbulent":
        assumptions.append(Finding("valve_size.viscous", "valve_size"))
    if duty.unknown != "cv" and not (duty.cv or duty.travel):
        assumptions.append(Finding("travel_percent", "travel_percent"))
    lift = service.full_lift_flow(lift_constant, medium.stream.rho, size.length) if lift_constant and size else None
    return Result(duty, medium, installation, point, factors, outlet, noise, lift, assumptions)
