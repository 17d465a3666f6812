"""A liquid at the inlet: named or given, an oil by its API gravity, a slurry, paper stock or a power-law liquid."""

import re
from math import inf

from msgspec.structs import replace

from valveflow.duty.medium import NO_MODEL, Medium, viscosity_of
from valveflow.duty.model import Duty, known
from valveflow.duty.phases.gas import WIDEST_DISAGREEMENT
from valveflow.findings import Finding, RefusalError
from valveflow.properties import petroleum
from valveflow.properties.fluid import Fluid, Inlet, Unmodelled
from valveflow.sizing import laden
from valveflow.sizing.iec import Stream
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.two_phase import mixture_density

PLAUSIBLE_LIQUID_DENSITY = (30.0, 25_000.0)  # from hydrogen at its critical point to beyond any molten metal
TABULATED_OILS = (610.6, 1163.5)  # the densities at 60 degF that API MPMS 11.1 covers
NOTABLE_EXPANSION = 0.02
HEAVY_OIL = 930.0  # kg/m3, or 20 degrees API
_TARS = re.compile(r"\b(bitumen|asphalt|tar|pitch|resid(ue)?|molasses|syrup|honey|grease)\b", re.IGNORECASE)
_LUBRICANTS = re.compile(r"\b(lub(e|ricating)|hydraulic|gear|turbine) oil\b", re.IGNORECASE)
_OILS = re.compile(r"\b(oil|crude)\b", re.IGNORECASE)
CRUDE_OILS = frozenset(("crude oil", "crude", "live crude", "oil"))

_NO_CRITICAL_PRESSURE = Finding("critical_pressure", "critical_pressure")
_NO_INLET_PRESSURE = Finding("choking_not_checked.inlet", "inlet_pressure")
_NO_VAPOR_PRESSURE = Finding("choking_not_checked.vapor", "vapor_pressure")


def inlet_of(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    """The liquid as the equations take it, and the properties that were used."""
    model, temperature = _look_up(duty.fluid, duty, medium) if duty.fluid else (NO_MODEL, duty.temperature)
    density = duty.density or (_oil_density(duty, medium) if duty.density_at_60f else known(model.density))
    if duty.fluid and not duty.is_whole_slurry:
        _compare_with_name(duty.fluid, density, medium)
    # The maker's factor for paper stock, and a power law, each stand in place of a viscosity.
    viscosity = None if duty.pulp_factor or duty.flow_index else viscosity_of(duty, medium, density)
    if duty.is_whole_slurry:
        viscosity = _whole_slurry(duty, medium, density, viscosity)
    elif duty.solids_share:
        density, viscosity = _slurry(duty, medium, density, viscosity)
    if duty.flow_index:
        medium.rheology = laden.PowerLaw(duty.flow_index, known(duty.consistency), density).viscosity
        medium.warnings.append(Finding("non_newtonian_estimate", "flow_index"))
    stream, vapor_pressure, critical_pressure = stream_of(duty, medium, model, density)
    stream.kp = duty.pulp_factor or 1.0
    medium.equivalents["actual_volume"] = 1 / density
    if duty.density_at_60f or (duty.fluid and duty.fluid.name in CRUDE_OILS):
        medium.oil_density = duty.density_at_60f or density
    if duty.density_at_60f:
        _define_oil_volumes(duty, medium, density)
    if duty.temperature_difference:
        medium.equivalents["heat"] = _specific_heat(duty, medium) * duty.temperature_difference
    return stream, Inlet(
        model.source,
        temperature,
        density,
        viscosity,
        vapor_pressure,
        critical_pressure,
        saturation_temperature=model.saturation_temperature,
    )


def _look_up(fluid: Fluid, duty: Duty, medium: Medium) -> tuple[Inlet, float | None]:
    """The named liquid's state, which the medium adopts, and its temperature: the duty's, else the fluid's default."""
    temperature = duty.temperature
    if temperature is None and (temperature := fluid.default_temperature):
        medium.assumptions.append(Finding("temperature", "temperature", {"temperature": temperature}))
        if duty.named_hot and duty.inlet_pressure and duty.vapor_pressure is None:
            raise RefusalError("missing_field.hot_water", "temperature")
        if duty.named_hot:
            medium.warnings.append(Finding("temperature_assumed", "temperature", {"temperature": temperature}))
    model = fluid.liquid(duty.inlet_pressure, temperature)
    if (duty.density or duty.density_at_60f) and duty.viscosity and duty.vapor_pressure is not None:
        model = replace(model, warnings=tuple(one for one in model.warnings if one.key != "typical_properties"))
    return medium.adopt(model), temperature


def _compare_with_name(fluid: Fluid, density: float, medium: Medium) -> None:
    """Warns of a density far from the named liquid's, and bounds the viscosity of one that has only a trade name."""
    model = medium.model
    named = model.density or (isinstance(fluid, Unmodelled) and fluid.nearest.density)
    if named and abs(density / named - 1) > WIDEST_DISAGREEMENT:
        values = {"given": density, "fluid": fluid.name, "density": named}
        medium.warnings.append(Finding("property_contradicts_fluid.density", "density", values))
    if fluid.kind == "label" and not model.viscosity_bound:
        medium.model = replace(model, viscosity_bound=_viscosity_bound(fluid.name, density))


def _viscosity_bound(name: str, density: float) -> float | None:
    """A usual viscosity in Pa s, if a name without a model says that the liquid is thick."""
    if _TARS.search(name):
        return 1.0
    if density > HEAVY_OIL and _OILS.search(name):
        return 0.2
    return 0.05 if _LUBRICANTS.search(name) else None


def _oil_density(duty: Duty, medium: Medium) -> float:
    standard, temperature = known(duty.density_at_60f), duty.temperature
    if temperature is None:
        medium.assumptions.append(Finding("temperature.oil", "temperature"))
        return standard
    density = petroleum.density_at(standard, temperature)
    if density < PLAUSIBLE_LIQUID_DENSITY[0]:
        raise RefusalError("out_of_range.oil", "temperature")
    if not petroleum.COLDEST - 1e-6 <= temperature <= petroleum.HOTTEST + 1e-6:
        values = {"low": petroleum.COLDEST, "high": petroleum.HOTTEST}
        medium.warnings.append(Finding("outside_method_range.api_temperature", "temperature", values))
    elif not TABULATED_OILS[0] <= standard <= TABULATED_OILS[1] and abs(density / standard - 1) > NOTABLE_EXPANSION:
        medium.warnings.append(Finding("outside_method_range.api_gravity", "api_gravity"))
    return density


def _define_oil_volumes(duty: Duty, medium: Medium, density: float) -> None:
    """Settles what a volume of an oil with an API gravity means, in the request and in the answer alike."""
    standard = known(duty.density_at_60f)
    medium.equivalents["stock_tank_volume"] = 1 / standard
    if duty.liquid_volume_basis == "standard":
        medium.equivalents["volume"] = 1 / standard
        medium.assumptions.append(Finding("liquid_volume_basis", "liquid_volume_basis"))
    elif duty.liquid_volume_basis is None and (apart := abs(standard / density - 1)) > NOTABLE_EXPANSION:
        medium.warnings.append(Finding("liquid_volume_assumed", "liquid_volume_basis", {"percent": 100 * apart}))


def _slurry(duty: Duty, medium: Medium, carrier: float, viscosity: float | None) -> tuple[float, float | None]:
    """The density and the viscosity of the carrier with its solids."""
    share, solids = known(duty.solids_share), known(duty.solids_density)
    density = mixture_density(share, solids, carrier)
    by_volume = share * density / solids
    if duty.density:
        medium.assumptions.append(Finding("of_the_carrier", "density"))
    _note_solids(duty, medium, by_volume, ("consistency", "specific_heat"))
    return density, viscosity and viscosity * laden.thickening(by_volume)


def _whole_slurry(duty: Duty, medium: Medium, density: float, viscosity: float | None) -> float | None:
    """The viscosity of a slurry whose own density is given: the caller's, or the named carrier's with the solids."""
    carrier = medium.model.density
    by_volume = max(0.0, 1 - (1 - known(duty.solids_share)) * density / carrier) if carrier else 0.0
    _note_solids(duty, medium, by_volume, ("density", "viscosity", "consistency", "specific_heat"))
    return viscosity if duty.viscosity else viscosity and viscosity * laden.thickening(by_volume)


def _note_solids(duty: Duty, medium: Medium, by_volume: float, of_the_slurry: tuple[str, ...]) -> None:
    """Warns of a paste, and says which of the given properties were taken as the whole slurry's."""
    if by_volume > laden.DENSEST_SLURRY:
        medium.warnings.append(Finding("outside_method_range.solids", "solids_percent", {"percent": 100 * by_volume}))
    medium.assumptions += (
        Finding("of_the_slurry", name, {"name": name}) for name in of_the_slurry if getattr(duty, name)
    )
    medium.fluid = None  # the carrier's outlet state is not the slurry's


def _specific_heat(duty: Duty, medium: Medium) -> float:
    if duty.specific_heat:
        return duty.specific_heat
    if medium.model.specific_heat is None or duty.solids_share:
        raise RefusalError("missing_field.specific_heat", "specific_heat")
    return medium.model.specific_heat


def stream_of(duty: Duty, medium: Medium, model: Inlet, density: float) -> tuple[Liquid, float | None, float | None]:
    """The liquid as the equations take it, with its vapour pressure and its critical pressure if they are known."""
    if not PLAUSIBLE_LIQUID_DENSITY[0] <= density <= PLAUSIBLE_LIQUID_DENSITY[1]:
        medium.warnings.append(Finding("density_implausible.liquid", "density", {"density": density}))
    inlet = duty.inlet_pressure
    vapor = model.vapor_pressure if duty.vapor_pressure is None else duty.vapor_pressure
    critical = duty.critical_pressure or model.critical_pressure
    if vapor and critical and vapor > critical:
        raise RefusalError("out_of_range.above_critical", "vapor_pressure", critical=critical)
    if inlet is None:
        medium.warnings.append(_NO_INLET_PRESSURE)
    elif vapor is None:
        medium.warnings.append(_NO_VAPOR_PRESSURE)
    elif vapor > inlet * (1 + 1e-9):
        raise RefusalError("wrong_phase.vapor_pressure", "vapor_pressure", vapor=vapor)
    elif critical is None:
        medium.assumptions.append(_NO_CRITICAL_PRESSURE)
    return Liquid(density, inlet or inf, vapor or 0.0, critical or inf), vapor, critical
