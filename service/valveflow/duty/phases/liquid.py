"""Liquid flow: its factors, outlet, noise and checks."""

from typing import cast

from msgspec.structs import replace

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import known
from valveflow.duty.operating_point import Point
from valveflow.duty.phases.gas import check_outlet
from valveflow.duty.phases.liquid_inlet import inlet_of
from valveflow.duty.phases.protocol import Phase
from valveflow.duty.result import UNKNOWN_OUTLET, Discharge, Findings, Noise, Result
from valveflow.duty.valve import Size
from valveflow.findings import Finding
from valveflow.properties.fluid import Outlet
from valveflow.sizing import flashing, liquid_noise, service, stages
from valveflow.sizing.coefficients import WATER_DENSITY
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.two_phase import TwoPhase, frozen_sound_speed

FASTEST_LIQUID = 10.0  # m/s
FASTEST_FLASHING = 30.0  # of the liquid with its vapour
SEVERE_DROP = 50e5
VAPOR_HEAT_RATIO = 1.2  # between a hydrocarbon's and steam's
LIGHTEST_CRUDE = 65.0  # degrees API, where Standing's data end
# The critical pressure, the temperature and the heat capacity in J/(m3 K) of a flashing liquid that states none.
_LIKE_WATER, _LIKE_HYDROCARBON = (220e5, 450.0, 4e6), (40e5, 320.0, 1.5e6)
FLASH_ESTIMATED = Finding("outlet.flash", "fluid")


def flashes(medium: Medium, point: Point) -> bool:
    """True if the outlet is at or below the vapour pressure."""
    vapor_pressure = medium.used.vapor_pressure
    return vapor_pressure is not None and medium.stream.p1 - point.pressure_drop <= vapor_pressure * (1 + 1e-12)


def factors(medium: Medium, point: Point) -> dict[str, float]:
    """The factors of liquid flow at a point, by their names in an answer: FL and what follows from it."""
    stream, piping, vapor_pressure = medium.stream, point.factors, medium.used.vapor_pressure
    used = {"fl": point.body.fl, "fp": piping.fp, "flp": piping.flp}
    if point.max_flow is not None:
        used["ff"] = cast("Liquid | TwoPhase", stream).ff
        if vapor_pressure is not None:
            used["sigma"] = service.cavitation_index(stream.p1, min(vapor_pressure, stream.p1), point.pressure_drop)
    return used


def discharge(state: Outlet | None, point: Point, size: Size | None) -> Discharge:
    """The conditions at the outlet of a liquid or two-phase flow, without a Mach number."""
    if state is None or (size is None and state.temperature is None and not state.wet):
        return UNKNOWN_OUTLET
    velocity = service.velocity(point.mass_flow, state.density, size.length) if size else None
    return Discharge(velocity, None, state.temperature, state.quality)


def estimated_flash(medium: Medium, liquid: Liquid, pressure: float) -> tuple[float, float | None]:
    """The vapour in m3 for each kg of a liquid without a model of its two phases, and the temperature that it ends at.

    Only the vapour pressure must be known. Other missing properties are those of water or of a light hydrocarbon.
    """
    used, pressure = medium.used, min(pressure, liquid.pv)
    if medium.oil_density:
        api_gravity = min(141.5 * WATER_DENSITY / medium.oil_density - 131.5, LIGHTEST_CRUDE)
        gas = flashing.freed_gas(liquid.pv, pressure, used.temperature or 320.0, api_gravity)
        return gas / medium.oil_density, used.temperature
    critical = used.critical_pressure
    is_watery = critical > 100e5 if critical else liquid.rho > 850 or liquid.pv > 50e5
    usual_critical, usual_temperature, heat_by_volume = _LIKE_WATER if is_watery else _LIKE_HYDROCARBON
    specific_heat = medium.model.specific_heat or heat_by_volume / liquid.rho
    volume, temperature = flashing.boiling(
        liquid.pv, pressure, critical or usual_critical, used.temperature or usual_temperature, specific_heat
    )
    return volume, temperature if used.temperature else None


def _outlet(medium: Medium, point: Point, size: Size | None) -> Discharge:
    if size is None and medium.used.temperature is None:
        return UNKNOWN_OUTLET
    stream = cast(Liquid, medium.stream)
    pressure = stream.p1 - point.pressure_drop
    state = None if point.max_flow is None else medium.outlet(pressure)
    if point.max_flow is None or not flashes(medium, point):
        return discharge(Outlet(stream.rho, state.temperature if state and not state.wet else None), point, size)
    if state and state.sound_speed and medium.used.vapor_pressure == medium.model.vapor_pressure:
        heat_ratio, assumed = state.density * state.sound_speed**2 / pressure, None
        void = 1 - (1 - (state.quality or 0)) * state.density / known(medium.model.density) if state.wet else 0
    else:
        vapor, temperature = estimated_flash(medium, stream, pressure)
        state = Outlet(1 / (1 / stream.rho + vapor), temperature)
        heat_ratio, void, assumed = VAPOR_HEAT_RATIO, vapor * state.density, FLASH_ESTIMATED
    found = discharge(state, point, size)
    if not found.velocity or void <= 0:
        return found if found is UNKNOWN_OUTLET else replace(found, assumed=assumed)
    mach = found.velocity / frozen_sound_speed(heat_ratio, pressure, state.density, void)
    return replace(found, mach=mach, assumed=assumed)


def _noise(
    medium: Medium, installation: Installation, point: Point, _: Discharge, assumptions: Findings
) -> Noise | None:
    vapor_pressure = medium.used.vapor_pressure
    if point.max_flow is None or vapor_pressure is None or flashes(medium, point):
        return None
    inlet, drop, cv, fl, fd = medium.stream.p1, point.pressure_drop, point.cv, point.body.fl, point.body.fd
    given = installation.stated("xfz", point.travel)
    if installation.stages > 1 and given is None:  # a maker's xFz is the whole valve's
        even = stages.even_liquid_ratio(inlet, inlet - drop, vapor_pressure, installation.stages)
        ratio, fd, fl = installation.last_stage(point.kv, even, assumptions)
        inlet, drop, cv = inlet - drop * (1 - ratio**2), drop * ratio**2, cv / ratio
    margin = inlet - vapor_pressure
    xfz = given or liquid_noise.estimated_xfz(cv, fl, fd)
    onset = liquid_noise.cavitation_onset(xfz, inlet)
    level = liquid_noise.level(
        w=point.mass_flow,
        rho=medium.stream.rho,
        dp=drop,
        margin=margin,
        onset=onset,
        cv=cv,
        fl=fl,
        fd=fd,
        a_eta=installation.style.liquid_efficiency,
        d=known(point.body.d) / 1000,
        di=known(installation.line.outlet_bore),
        tp=known(installation.line.wall),
    )
    if given is None:
        assumptions.append(Finding("xfz.cavitating" if drop > onset * margin else "xfz", "xfz"))
    return Noise(level, "IEC 60534-8-4:2015", xfz)


def check_flashing(result: Result, found: Findings) -> None:
    """Warns of a liquid that boils at the outlet."""
    if result.point.max_flow is not None and flashes(result.medium, result.point):
        found.append(Finding("flashing", "", {"vapor": result.medium.used.vapor_pressure}))


def _cavitation(medium: Medium, installation: Installation, point: Point) -> tuple[Finding | None, int | None]:
    """The warning if the valve cavitates, and the stages that the duty needs."""
    if point.max_flow is None or not point.mass_flow or flashes(medium, point):
        return None, None
    inlet, drop, vapor_pressure = medium.stream.p1, point.pressure_drop, medium.used.vapor_pressure
    damaging = _damaging_drop(installation, point, inlet, vapor_pressure or 0)
    if drop < damaging and installation.stages == 1:
        return None, None
    if vapor_pressure is None:
        return Finding("cavitation.or_flashing") if drop >= damaging else None, None
    needed = service.required_stages(inlet, inlet - drop, vapor_pressure)
    if drop < damaging:
        return None, needed if needed > 1 else None
    key = "cavitation.stages" if needed > installation.stages else "cavitation"
    return Finding(key, "", {"drop": damaging, "stages": needed}), needed


def _damaging_drop(installation: Installation, point: Point, inlet: float, vapor_pressure: float) -> float:
    """The drop from which the valve cavitates: by the maker's Kc, else by its stages or its FL, and by its xFz."""
    duty, fl, xfz = installation.duty, point.body.fl, None
    if duty.valve or duty.kc or duty.xfz:
        if kc := installation.stated("kc", point.travel):
            return kc * (inlet - vapor_pressure)
        xfz = installation.stated("xfz", point.travel)
    if installation.stages == 1:
        damaging = service.damaging_drop(inlet, vapor_pressure, fl)
    else:
        damaging = service.staged_damaging_drop(inlet, vapor_pressure, installation.stages)
    if xfz:
        damaging = min(damaging, liquid_noise.cavitation_onset(xfz, inlet) * (inlet - vapor_pressure))
    # An FL of 0.99 stands for any up to 1, so with many stages the choking that follows from it is only rounding.
    if point.choked and (installation.stages == 1 or fl < 0.99):
        return min(damaging, point.choked_pressure_drop or damaging)
    return damaging


def _check_service(result: Result, found: Findings) -> None:
    """Warns of flashing, cavitation, a drop that erodes one stage, and an outlet that is too fast."""
    check_flashing(result, found)
    if result.cavitation:
        found.append(result.cavitation)
    if result.point.pressure_drop > SEVERE_DROP * (1 + 1e-9) and result.installation.stages == 1:
        key = "severe_service.flashing" if flashes(result.medium, result.point) else "severe_service"
        found.append(Finding(key, "", {"limit": SEVERE_DROP}))
    if size := result.installation.line.size:
        outlet = result.outlet
        velocity = service.velocity(result.point.mass_flow, result.medium.stream.rho, size.length)
        if outlet.mach and known(outlet.velocity) > FASTEST_FLASHING:
            found.append(Finding("high_velocity", "", {"velocity": outlet.velocity, "limit": FASTEST_FLASHING}))
        elif velocity > FASTEST_LIQUID:
            found.append(Finding("high_velocity", "", {"velocity": velocity, "limit": FASTEST_LIQUID}))
        check_outlet(result, found)


PHASE = Phase(inlet_of, factors, _outlet, _noise, (_check_service,), frozenset(("fl",)), _cavitation)
