"""Gas flow: its properties, factors, outlet, noise and checks."""

from contextlib import suppress
from math import sqrt
from typing import cast

from valveflow.duty.installation import DRILLED_CAGE, Installation
from valveflow.duty.medium import Medium, heat_ratio_of, viscosity_of
from valveflow.duty.model import Duty, known
from valveflow.duty.operating_point import Point
from valveflow.duty.phases.protocol import Phase
from valveflow.duty.result import Discharge, Findings, Noise, Result
from valveflow.duty.valve import Size
from valveflow.findings import Finding, RefusalError
from valveflow.properties import nozzle
from valveflow.properties.fluid import Inlet, Outlet
from valveflow.properties.pure import PureFluid
from valveflow.sizing import dense_gas, gas, gas_noise, service, stages
from valveflow.sizing.iec import Stream
from valveflow.sizing.noise import jet_diameter

PLAUSIBLE_COMPRESSIBILITY = (0.15, 3.0)
LIGHTEST_GAS, HEAVIEST_GAS = 2.0, 400.0  # kg/kmol; uranium hexafluoride has 352
NEARLY_IDEAL = 20e5  # Pa, up to which a compressibility of 1 is fair
# Pa, up to which Z is under about 1.1 in nitrogen and methane, and in hydrogen and helium.
IDEAL_IS_SAFE, IDEAL_IS_SAFE_IF_LIGHT, LIGHT_GAS = 300e5, 150e5, 8.0
ASSUMED_TEMPERATURE = 400.0  # K, where none is given; high, so that a hot gas is not called too light
WIDEST_DISAGREEMENT = 0.2  # between a given property and the named fluid's
HIGHEST_MACH = 0.5
# The standard's scope.
HEAT_RATIOS = (1.08, 1.65)
LARGEST_XT = 0.84

_INLETS_TEMPERATURE, _NO_MODEL_OUTLET = Finding("outlet.temperature", "fluid"), Finding("outlet.model", "fluid")


def _inlet(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    if duty.fluid:
        medium.adopt(duty.fluid.gas(known(duty.inlet_pressure), duty.temperature))
    return stream_of(duty, medium)


def stream_of(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    """The gas as the equations take it, and its properties: the caller's, else those of the medium's model."""
    model, pressure = medium.model, known(duty.inlet_pressure)
    temperature = duty.temperature or model.temperature
    molar_mass = duty.molar_mass or model.molar_mass
    if molar_mass and not (model.density and molar_mass == model.molar_mass):
        check_molar_mass(medium, molar_mass)
    compressibility = duty.compressibility or model.compressibility
    if duty.density:
        density, compressibility = duty.density, None
        _check_density(duty, medium, temperature, molar_mass)
    elif model.density and not (duty.molar_mass or duty.compressibility):
        density = model.density
    else:
        compressibility = compressibility or assume_ideal(medium, pressure, known(molar_mass))
        density = gas.density(pressure, known(temperature), known(molar_mass), compressibility)
    heat_ratio = heat_ratio_of(duty, medium, model)
    if model.density:
        _check_against_name(duty, medium)
    return _stream(duty, medium, density, heat_ratio), Inlet(
        model.source,
        temperature,
        density,
        viscosity_of(duty, medium, density),
        molar_mass=molar_mass,
        specific_heat_ratio=heat_ratio,
        compressibility=compressibility,
        saturation_temperature=model.saturation_temperature,
    )


def _stream(duty: Duty, medium: Medium, density: float, heat_ratio: float) -> gas.Gas:
    model, pressure, flux = medium.model, known(duty.inlet_pressure), None
    if heat_ratio > gas.HIGHEST_IDEAL_K and medium.fluid and model.density and not duty.specific_heat_ratio:
        with suppress(RefusalError):  # where the model ends before the throat, an ideal gas's flux serves
            flux = nozzle.throat(medium.fluid, model, pressure, pressure / 10).flux / sqrt(pressure * model.density)
    if model.critical_pressure and model.critical_density and density >= dense_gas.DENSE * model.critical_density:
        drop = dense_gas.boiling_drop(pressure, density, model.critical_pressure, model.critical_density)
        if drop > 0:  # else a given density is far too high for the pressure, which has its own warning
            return dense_gas.DenseGas(density, pressure, heat_ratio, flux, drop)
    return gas.Gas(density, pressure, heat_ratio, flux)


def assume_ideal(medium: Medium, pressure: float, molar_mass: float) -> float:
    """A compressibility of 1, with its remarks. Refuses it where the true one is above 1, as Cv would be too small."""
    if pressure > (IDEAL_IS_SAFE_IF_LIGHT if molar_mass < LIGHT_GAS else IDEAL_IS_SAFE):
        raise RefusalError("missing_field.compressibility", "compressibility")
    medium.assumptions.append(Finding("compressibility", "compressibility"))
    if pressure > NEARLY_IDEAL:
        medium.warnings.append(Finding("compressibility_assumed", "compressibility"))
    return 1.0


def check_molar_mass(medium: Medium, molar_mass: float) -> None:
    """Warns of a molar mass that no gas has."""
    if not LIGHTEST_GAS <= molar_mass <= HEAVIEST_GAS:
        key = "molar_mass_implausible" if molar_mass < LIGHTEST_GAS else "molar_mass_implausible.heavy"
        medium.warnings.append(Finding(key, "molar_mass", {"value": molar_mass}))


def check_lightness(medium: Medium, density: float, pressure: float, temperature: float | None, field: str) -> None:
    """Warns of a density that would make a gas lighter than hydrogen."""
    implied = density / gas.density(pressure, temperature or ASSUMED_TEMPERATURE, 1, 1)
    if implied < LIGHTEST_GAS:
        medium.warnings.append(Finding("density_implausible.light", field, {"value": implied}))


def _check_against_name(duty: Duty, medium: Medium) -> None:
    """Warns of a given molar mass or density that is far from the named fluid's."""
    model, name = medium.model, medium.fluid.name if medium.fluid else ""
    for field, key, given, own in (
        ("molar_mass", "molar_mass", duty.molar_mass, model.molar_mass),
        ("density", "gas_density", duty.density, model.density),
    ):
        if given and own and abs(given / own - 1) > WIDEST_DISAGREEMENT:
            values = {"fluid": name, "given": given, "model": own}
            medium.warnings.append(Finding(f"property_contradicts_fluid.{key}", field, values))


def _check_density(duty: Duty, medium: Medium, temperature: float | None, molar_mass: float | None) -> None:
    """Warns of an implausible density: data sheets often give it at normal conditions, not at the inlet."""
    if duty.compressibility:
        medium.assumptions.append(Finding("unused", "compressibility", {"because": "density is given"}))
    if temperature and molar_mass:
        ideal = gas.density(known(duty.inlet_pressure), temperature, molar_mass, 1)
        if not PLAUSIBLE_COMPRESSIBILITY[0] < ideal / known(duty.density) < PLAUSIBLE_COMPRESSIBILITY[1]:
            medium.warnings.append(Finding("density_implausible", "density", {"ideal": ideal}))
    else:
        check_lightness(medium, known(duty.density), known(duty.inlet_pressure), temperature, "density")


def factors_at(stream: gas.Gas, point: Point, expansion: float) -> dict[str, float]:
    """The factors of gas flow at a point, by their names in an answer: xT and what follows from it."""
    piping, ratio = point.factors, point.pressure_drop / stream.p1
    return {
        "xt": point.body.xt,
        "fp": piping.fp,
        "xtp": piping.xtp,
        "f_gamma": stream.f_gamma,
        "x": ratio,
        "y": expansion,
    }


def _factors(medium: Medium, point: Point) -> dict[str, float]:
    stream = cast(gas.Gas, medium.stream)
    drop = min(point.pressure_drop, stream.choked_drop(point.factors))
    return factors_at(stream, point, gas.expansion_factor(drop, stream.sonic_drop(point.factors)))


def _outlet(medium: Medium, point: Point, size: Size | None) -> Discharge:
    stream, pressure = medium.stream, medium.stream.p1 - point.pressure_drop
    is_named = medium.fluid is not None and medium.model.density is not None
    state, assumed = medium.scaled_outlet(pressure) if is_named else None, None
    if state is None:
        sound_speed = gas.sound_speed(known(medium.used.specific_heat_ratio), stream.p1, stream.rho)
        temperature, freezes = None if medium.model.density else medium.used.temperature, medium.may_freeze(pressure)
        assumed = _NO_MODEL_OUTLET if is_named else _INLETS_TEMPERATURE if temperature else None
        if freezes and isinstance(medium.fluid, PureFluid):
            temperature, assumed = medium.fluid.limits.coldest, Finding("outlet.frozen", "fluid")
        state = Outlet(stream.rho * pressure / stream.p1, temperature, sound_speed, wet=freezes)
    elif state.wet and state.quality is None:
        assumed = Finding("outlet.condensing", "fluid")
    velocity = service.velocity(point.mass_flow, state.density, size.length) if size else None
    mach = velocity / known(state.sound_speed) if velocity else None
    condenses = state.wet and medium.model.compressibility is not None  # which only a dry inlet has
    return Discharge(velocity, mach, state.temperature, state.quality, state.sound_speed, condenses, assumed)


def _noise(medium: Medium, installation: Installation, point: Point, outlet: Discharge, assumptions: Findings) -> Noise:
    stream, line, style = medium.stream, installation.line, installation.style
    heat_ratio, ratio = known(medium.used.specific_heat_ratio), point.pressure_drop / stream.p1
    inlet, after = stream.p1, stream.p1 - point.pressure_drop
    cv, fd, recovery = point.cv, point.body.fd, point.factors.flp / point.factors.fp
    if installation.stages > 1:
        even = stages.even_gas_ratio(inlet, after, installation.stages)
        share, fd, recovery = installation.last_stage(point.kv, even, assumptions)
        inlet, cv, style = min(inlet, stages.gas_inlet_pressure(inlet, after, share)), cv / share, DRILLED_CAGE
    trim = gas_noise.trim_source(
        w=point.mass_flow,
        p1=inlet,
        x=1 - after / inlet,
        rho=stream.rho * inlet / stream.p1,
        k=heat_ratio,
        f_l=recovery,
        dj=jet_diameter(fd, cv, recovery),
        a_eta=style.gas_efficiency,
        strouhal=style.strouhal,
    )
    at_outlet = {
        "w": point.mass_flow,
        "rho2": stream.rho * (1 - ratio),
        "c2": outlet.sound_speed or gas.sound_speed(heat_ratio, stream.p1, stream.rho),
        "d": known(point.body.d) / 1000,
        "di": known(line.outlet_bore),
    }
    level = gas_noise.level(trim, **at_outlet, tp=known(line.wall))
    return Noise(level, "IEC 60534-8-3:2010", is_reliable=not gas_noise.is_capped(**at_outlet))


def _check_dense(result: Result, found: Findings) -> None:
    stream, point = result.medium.stream, result.point
    if point.choked and isinstance(stream, dense_gas.DenseGas) and stream.chokes_as_liquid(point.factors):
        found.append(Finding("dense_phase"))


def check_outlet(result: Result, found: Findings) -> None:
    """Warns of an outlet that nears the speed of sound, and of a gas that condenses."""
    mach = result.outlet.mach
    if mach and mach > HIGHEST_MACH:
        found.append(Finding("high_mach.sonic" if mach >= 1 else "high_mach", "", {"mach": mach}))
    if result.outlet.condenses:
        found.append(Finding("condensation"))


def _check_scope(result: Result, found: Findings) -> None:
    heat_ratio = result.medium.used.specific_heat_ratio
    if heat_ratio and not HEAT_RATIOS[0] <= heat_ratio <= HEAT_RATIOS[1]:
        found.append(Finding("outside_method_range.heat_ratio", "specific_heat_ratio", {"value": heat_ratio}))
    if result.point.body.xt > LARGEST_XT:
        found.append(Finding("outside_method_range.xt", "xt"))


PHASE = Phase(_inlet, _factors, _outlet, _noise, (_check_dense, check_outlet, _check_scope), frozenset(("xt",)))
