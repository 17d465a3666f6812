"""A liquid with a gas or with its own vapour: the properties, factors and outlet of the two together."""

from collections.abc import Callable
from contextlib import suppress
from typing import cast

from msgspec.structs import replace

from valveflow.duty.medium import NO_MODEL, Medium, heat_ratio_of
from valveflow.duty.methods import OMEGA
from valveflow.duty.model import Duty, Flow, known
from valveflow.duty.operating_point import Point
from valveflow.duty.phases import gas as of_gas
from valveflow.duty.phases import liquid as of_liquid
from valveflow.duty.phases import liquid_inlet
from valveflow.duty.phases.protocol import Phase
from valveflow.duty.result import Discharge, Findings, Result
from valveflow.duty.valve import Size
from valveflow.findings import Finding, RefusalError
from valveflow.properties.fluid import Fluid, Inlet, Outlet
from valveflow.properties.pure import SATURATION_SLACK
from valveflow.properties.states import FAILURES
from valveflow.sizing import gas, omega
from valveflow.sizing.iec import Stream
from valveflow.sizing.two_phase import TwoPhase, frozen_sound_speed, mixture_density

BOTH_FLOWS = Flow(1.0, "both")
"""The flow of a duty that has `liquid_flow` and `gas_flow`. Its mass is known once their densities are."""
HIGHEST_OMEGA_QUALITY = 0.5


def _inlet(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    pressure = known(duty.inlet_pressure)
    boiling = duty.fluid if duty.fluid and duty.fluid.kind != "label" else None
    liquid, vapor = boiling.saturated(pressure) if boiling else _separate_states(duty, medium)
    liquid_density = duty.liquid_density or liquid.density
    if liquid_density is None:
        raise RefusalError("missing_field.liquid_phase", "liquid_density")
    molar_mass = duty.molar_mass or vapor.molar_mass
    gas_density, compressibility = _gas_density(duty, medium, vapor)
    if gas_density > liquid_density:
        raise RefusalError("out_of_range.gas_density", "gas_density")
    quality = duty.quality
    if duty.liquid_flow and duty.gas_flow:
        gas_flow = _by_mass(duty.gas_flow, gas_density, molar_mass)
        total = gas_flow + _by_mass(duty.liquid_flow, liquid_density, None)
        quality, medium.equivalents[BOTH_FLOWS.kind] = gas_flow / total, 1 / total
    if boiling:
        medium.adopt(wet_vapor(duty, boiling, known(quality)))
    heat_ratio = heat_ratio_of(duty, medium, vapor)
    liquid_stream, vapor_pressure, critical_pressure = liquid_inlet.stream_of(duty, medium, liquid, liquid_density)
    stream = TwoPhase(liquid_stream, gas.Gas(gas_density, pressure, heat_ratio), known(quality))
    if duty.method == OMEGA.id:
        stream = omega.Omega(stream, duty.omega or _omega(medium, boiling, stream, heat_ratio))
    medium.warnings.append(Finding("two_phase_estimate"))
    sources = dict.fromkeys(state.source for state in (liquid, vapor) if state.source != NO_MODEL.source)
    return stream, Inlet(
        "; ".join(sources) or NO_MODEL.source,
        duty.temperature or liquid.temperature,
        stream.rho,
        vapor_pressure=vapor_pressure,
        critical_pressure=critical_pressure,
        molar_mass=None if boiling else molar_mass,
        specific_heat_ratio=heat_ratio,
        compressibility=None if boiling else compressibility,
        saturation_temperature=liquid.saturation_temperature,
    )


def _separate_states(duty: Duty, medium: Medium) -> tuple[Inlet, Inlet]:
    """The states of a liquid and a gas that are different fluids, as far as they are named."""
    liquid, vapor = duty.liquid_fluid, duty.gas_fluid
    if duty.fluid and not (liquid or vapor):
        medium.adopt(duty.fluid.liquid(duty.inlet_pressure, duty.temperature))
    return (
        _state(duty, medium, liquid.liquid, "liquid_fluid") if liquid else NO_MODEL,
        _state(duty, medium, vapor.gas, "gas_fluid") if vapor else NO_MODEL,
    )


def _state(duty: Duty, medium: Medium, look_up: Callable[[float, float | None], Inlet], field: str) -> Inlet:
    """One phase's state. Its remarks and refusals point at `field`, which named it, in place of `fluid`."""

    def at_field(finding: Finding) -> Finding:
        return replace(finding, field=field) if finding.field == "fluid" else finding

    try:
        state = look_up(known(duty.inlet_pressure), duty.temperature)
    except RefusalError as error:
        found = at_field(error.finding)
        raise RefusalError(found.key, found.field, **found.values or {}) from None
    medium.warnings += map(at_field, state.warnings)
    medium.assumptions += map(at_field, state.assumptions)
    return state


def _gas_density(duty: Duty, medium: Medium, model: Inlet) -> tuple[float, float | None]:
    """The gas's density, and the compressibility that it rests on."""
    pressure, molar_mass = known(duty.inlet_pressure), duty.molar_mass or model.molar_mass
    if duty.gas_density:
        if molar_mass and duty.temperature:
            ideal = gas.density(pressure, duty.temperature, molar_mass, 1)
            least, most = of_gas.PLAUSIBLE_COMPRESSIBILITY
            if not least < ideal / duty.gas_density < most:
                medium.warnings.append(Finding("density_implausible.gas_phase", "gas_density", {"ideal": ideal}))
        elif not model.density:
            of_gas.check_lightness(medium, duty.gas_density, pressure, duty.temperature, "gas_density")
        return duty.gas_density, None
    if model.density and not (duty.molar_mass or duty.compressibility):
        return model.density, model.compressibility
    if molar_mass is None:
        raise RefusalError("missing_field.gas_phase", "gas_density")
    of_gas.check_molar_mass(medium, molar_mass)
    compressibility = duty.compressibility or model.compressibility or of_gas.assume_ideal(medium, pressure, molar_mass)
    return gas.density(pressure, known(duty.temperature), molar_mass, compressibility), compressibility


def _by_mass(flow: Flow, density: float, molar_mass: float | None) -> float:
    if flow.kind != "amount":
        return flow.value * (1 if flow.kind == "mass" else density)
    if molar_mass is None:
        raise RefusalError("missing_field.gas_amount", "molar_mass")
    return flow.value * molar_mass / 1000


def _omega(medium: Medium, boiling: Fluid | None, stream: TwoPhase, heat_ratio: float) -> float:
    """Omega, from the fluid's own flash or of a gas with a liquid that does not flash. Refuses any other case."""
    lower = omega.FLASH_RATIO * stream.p1
    if boiling is None and stream.liquid.pv < lower:
        medium.assumptions.append(Finding("omega", "omega"))
        return omega.without_flashing(stream, heat_ratio)
    with suppress(*FAILURES):
        if boiling:
            return omega.of_flash(known(medium.model.density) / boiling.isentrope(medium.model, stream.p1)(lower)[0])
    raise RefusalError("missing_field.omega", "omega")


def wet_vapor(duty: Duty, fluid: Fluid, quality: float) -> Inlet:
    """The saturated liquid and its vapour together. Refuses a given temperature at which the fluid does not boil."""
    liquid, vapor = fluid.saturated(known(duty.inlet_pressure))
    bubble, dew = known(liquid.temperature), known(vapor.temperature)
    if duty.temperature is not None and not bubble - SATURATION_SLACK <= duty.temperature <= dew + SATURATION_SLACK:
        raise RefusalError("conflicting_fields.not_saturated", "temperature", fluid=fluid.name, saturation=bubble)
    return replace(
        vapor,
        density=mixture_density(quality, known(vapor.density), known(liquid.density)),
        enthalpy=quality * known(vapor.enthalpy) + (1 - quality) * known(liquid.enthalpy),
        compressibility=vapor.compressibility if quality == 1 else None,
    )


def _factors(medium: Medium, point: Point) -> dict[str, float]:
    stream = cast(TwoPhase, medium.stream)
    if isinstance(stream, omega.Omega):
        used = of_liquid.factors(medium, point) | {"x": point.pressure_drop / stream.p1, "omega": stream.omega}
        return {name: value for name, value in used.items() if name != "ff"}
    expansion = stream.expansion(point.factors, point.pressure_drop)
    return of_liquid.factors(medium, point) | of_gas.factors_at(stream.gas, point, expansion)


def _outlet(medium: Medium, point: Point, size: Size | None) -> Discharge:
    stream = cast(TwoPhase, medium.stream)
    pressure, assumed = stream.p1 - point.pressure_drop, None
    state = medium.scaled_outlet(pressure) if medium.fluid and medium.model.density else None
    if state is None:
        volume = 1 / mixture_density(stream.q, stream.gas.rho * pressure / stream.p1, stream.liquid.rho)
        if of_liquid.flashes(medium, point):
            volume += (1 - stream.q) * of_liquid.estimated_flash(medium, stream.liquid, pressure)[0]
            assumed = of_liquid.FLASH_ESTIMATED
        state = Outlet(1 / volume)
    found = of_liquid.discharge(state, point, size)
    quality = state.quality if state.quality is not None else stream.q
    void = 1 - (1 - quality) * state.density / stream.liquid.rho
    if not found.velocity or not (quality or assumed) or void <= 0:
        return found
    heat_ratio = known(medium.used.specific_heat_ratio)
    mach = found.velocity / frozen_sound_speed(heat_ratio, pressure, state.density, void)
    return replace(found, mach=mach, assumed=assumed)


def _check_omega_range(result: Result, found: Findings) -> None:
    stream, point = result.medium.stream, result.point
    if not isinstance(stream, omega.Omega):
        return
    if stream.q > HIGHEST_OMEGA_QUALITY:
        found.append(Finding("outside_method_range.omega_quality", "method", {"most": HIGHEST_OMEGA_QUALITY}))
    throat = stream.p1 * (1 - stream.throat_drop(point.factors, point.pressure_drop))
    if not (result.duty.omega or result.medium.model.density) and throat < stream.liquid.pv:
        raise RefusalError("missing_field.omega", "omega")  # it was found for a liquid that does not flash


_CHECKS = (of_liquid.check_flashing, of_gas.check_outlet, _check_omega_range)
PHASE = Phase(_inlet, _factors, _outlet, None, _CHECKS, frozenset(("fl", "xt")))
