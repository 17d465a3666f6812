"""What will go wrong in service. A new warning is one function here and its wording."""

from collections.abc import Callable

from valveflow.duty.outlet import flashes
from valveflow.duty.solve import Result
from valveflow.findings import Finding
from valveflow.sizing import service, viscous

FASTEST_LIQUID = 10.0
HIGHEST_MACH = 0.5
LOUDEST = 85.0
LEAST_TRAVEL, MOST_TRAVEL = 0.1, 0.9
# The standard's scope.
HEAT_RATIOS = (1.08, 1.65)
LARGEST_XT = 0.84
LARGEST_CV_PER_MM2 = 0.047

Findings = list[Finding]


def warnings_of(result: Result) -> list[Finding]:
    found = [*result.point.warnings, *result.medium.warnings]
    if result.point.mass_flow:
        for check in _CHECKS[result.duty.phase]:
            check(result, found)
    if result.installation.cracking_pressure or result.full_lift_flow:
        _lift(result, found)
    return found


def _regime(result: Result, found: Findings) -> None:
    point = result.point
    if point.choked:
        found.append(Finding("choked", "", {"drop": point.choked_pressure_drop}))
    if point.reynolds and point.reynolds < viscous.TURBULENT:
        unrated = not point.body.kv_rated and viscous.specific_capacity(point.body, point.kv) >= viscous.FULL_SIZE_TRIM
        found.append(Finding("non_turbulent.unrated" if unrated else "non_turbulent", "", {"reynolds": point.reynolds}))


def _bubbles(result: Result, found: Findings) -> None:
    medium, point = result.medium, result.point
    if point.max_flow is None:
        return
    vapor_pressure = medium.used.vapor_pressure
    if flashes(medium, point):
        found.append(Finding("flashing", "", {"vapor": vapor_pressure}))
    elif result.duty.phase == "liquid":
        damaging = service.damaging_drop(medium.stream.p1, vapor_pressure or 0, point.body.fl)
        if point.choked or point.pressure_drop >= damaging:
            key = "cavitation.or_flashing" if vapor_pressure is None else "cavitation"
            found.append(Finding(key, "", {"drop": min(damaging, point.choked_pressure_drop or damaging)}))


def _velocity(result: Result, found: Findings) -> None:
    if size := result.installation.line.size:
        velocity = result.outlet.velocity or service.velocity(
            result.point.mass_flow, result.medium.stream.rho, size.length
        )
        if velocity > FASTEST_LIQUID:
            found.append(Finding("high_velocity", "", {"velocity": velocity, "limit": FASTEST_LIQUID}))


def _gas_outlet(result: Result, found: Findings) -> None:
    mach = result.outlet.mach
    if mach and mach > HIGHEST_MACH:
        found.append(Finding("high_mach.sonic" if mach >= 1 else "high_mach", "", {"mach": mach}))
    if result.outlet.condenses:
        found.append(Finding("condensation"))


def _gas_scope(result: Result, found: Findings) -> None:
    heat_ratio = result.medium.used.specific_heat_ratio
    if heat_ratio and not HEAT_RATIOS[0] <= heat_ratio <= HEAT_RATIOS[1]:
        found.append(Finding("outside_method_range.heat_ratio", "specific_heat_ratio", {"value": heat_ratio}))
    if result.point.body.xt > LARGEST_XT:
        found.append(Finding("outside_method_range.xt", "xt"))


def _valve(result: Result, found: Findings) -> None:
    duty, point, installation = result.duty, result.point, result.installation
    throttles = installation.style.duty_type == "throttling"
    if result.noise and result.noise.level_dba > LOUDEST:
        found.append(Finding("high_noise", "", {"level": result.noise.level_dba, "limit": LOUDEST}))
    if throttles and point.body.d and point.cv > LARGEST_CV_PER_MM2 * point.body.d**2:
        found.append(Finding("outside_method_range.capacity", "valve_size"))
    if point.travel is not None:
        chosen = throttles and (duty.unknown == "cv" or duty.cv or duty.travel)  # not just a valve that stands open
        if point.travel > 1 + 1e-9:
            found.append(Finding("high_travel.too_small"))
        elif chosen and point.travel > MOST_TRAVEL + 1e-9:
            found.append(Finding("high_travel", "", {"percent": 100 * point.travel}))
        elif chosen and point.travel < LEAST_TRAVEL - 1e-9:
            found.append(Finding("low_travel", "", {"percent": 100 * point.travel}))
    if (duty.valve or point.max_flow is not None) and not _MAIN_FACTORS[duty.phase].isdisjoint(installation.typical):
        found.append(_FACTORS_ASSUMED)


def _lift(result: Result, found: Findings) -> None:
    point, cracking, least = result.point, result.installation.cracking_pressure, result.full_lift_flow
    if cracking and point.pressure_drop <= cracking:
        found.append(Finding("check_valve_not_fully_open.cracking", "", {"cracking": cracking}))
    elif least and point.mass_flow < least:
        found.append(Finding("check_valve_not_fully_open", "", {"least": least, "medium": result.medium}))


_FACTORS_ASSUMED = Finding("valve_factors_assumed")
_MAIN_FACTORS = {"liquid": {"fl"}, "gas": {"xt"}, "steam": {"xt"}, "two-phase": {"fl", "xt"}}
_CHECKS: dict[str, tuple[Callable[[Result, Findings], None], ...]] = {
    "liquid": (_regime, _bubbles, _velocity, _valve),
    "gas": (_regime, _gas_outlet, _gas_scope, _valve),
    "steam": (_regime, _gas_outlet, _gas_scope, _valve),
    "two-phase": (_regime, _bubbles, _valve),
}
