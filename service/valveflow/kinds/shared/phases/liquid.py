"""A liquid's fields, and what must hold between them."""

import re
from copy import copy
from typing import Any

from valveflow.duty.methods import IEC
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import CRITICAL_PRESSURE, FLUID, VAPOR_PRESSURE, VISCOSITY, Fields
from valveflow.kinds.shared.fields import Choice, Number, Percent
from valveflow.kinds.shared.names import Composition, FluidOrMixture
from valveflow.kinds.shared.phases.protocol import PhaseRequest
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import (
    Findings,
    disagree,
    is_modelled,
    missing_companion,
    missing_property,
    missing_vapor_pressure,
)
from valveflow.properties.fluid import Fluid
from valveflow.properties.names import WATER, names_a_vapor
from valveflow.properties.petroleum import density_at
from valveflow.sizing.coefficients import WATER_DENSITY, gravity_from_api

_DENSITIES = ("density", "specific_gravity", "api_gravity")
_SLURRY_FIELDS = frozenset(
    ("solids_percent", "solids_density", "properties_of", "pulp_factor", "flow_index", "consistency")
)
_SIZES = ("valve_size", "valve", "inlet_pipe", "outlet_pipe")
_STOCK_TANK = "stock_tank_volume"
_HOT_NAMES = re.compile(
    r"hot|warm|heating|boiler|feed|bfw|[ck]ondensat|[lmh][tp]hw|dhw|heiss|heiz|speise|chaude|caliente"
)
_HOT_WATER = copy(WATER)  # marks water whose name says that it is hot, such as boiler feed


class _LiquidName(FluidOrMixture):
    """A field that names a liquid. It refuses steam, and notes a name of hot water."""

    def read(self, value: Any, reading: Reading) -> Fluid:
        fluid = super().read(value, reading)
        if fluid is WATER and names_a_vapor(value):
            raise RefusalError("wrong_phase.steam")
        return _HOT_WATER if fluid is WATER and _HOT_NAMES.search(re.sub(r"[\W_]", "", value.casefold())) else fluid


FIELDS: Fields = {
    "fluid": _LiquidName(FLUID.metadata["description"]),
    "composition": Composition('A mixture by mole fraction, as a list or as "propane:0.6,butane:0.4".'),
    "concentration_percent": Percent("By mass, for glycols and brines: 35, not 0.35."),
    "specific_gravity": Number("At the inlet, against water at 15 degC (999.1 kg/m3).", most=25),
    "density": q.Density("At the inlet. It is not corrected for temperature."),
    "api_gravity": Number(
        "Degrees API, at 60 degF. The density is corrected to the temperature.", least=-100, most=400
    ),
    "liquid_volume_basis": Choice(
        "Whether an oil's volumes are at the inlet (the default) or at 60 degF, which needs api_gravity.",
        ("actual", "standard"),
    ),
    "vapor_pressure": VAPOR_PRESSURE,
    "critical_pressure": CRITICAL_PRESSURE,
    "viscosity": VISCOSITY,
    "solids_percent": Percent("A slurry's solids by mass. The flow is the slurry's.", most=99),
    "solids_density": q.Density("Of the solid particles themselves, not of their heap."),
    "properties_of": Choice(
        "Beside solids, whose the given density and viscosity are: the carrier liquid's (the default), or the whole "
        "slurry's, which needs no solids_density.",
        ("carrier", "slurry"),
    ),
    "pulp_factor": Number("For paper stock: the valve maker's Kp.", least=0.05, most=1),
    "flow_index": Number(
        "A power-law liquid's n; under 1 if it thins with shear. It needs a size.", least=0.05, most=1.9
    ),
    "consistency": Number("A power-law liquid's K in Pa s^n, as a plain number. Not a pulp's percentage.", most=1e6),
    "heat_load": q.HeatLoad('In place of flow, for a coil or an exchanger: "250 kW".'),
    "temperature_difference": q.TemperatureDifference('Between supply and return, with heat_load: "20 K".'),
    "specific_heat": q.SpecificHeat("With heat_load. By default the named fluid's at the inlet."),
}


def _densities(values: Values) -> dict[str, float]:
    """The density at the inlet from each field that gives it, the preferred one first."""
    found = {}
    if values.get("density"):
        found["density"] = values["density"]
    if values.get("specific_gravity"):
        found["specific_gravity"] = values["specific_gravity"] * WATER_DENSITY
    return found


def _density_at_60f(values: Values) -> float | None:
    gravity = values.get("api_gravity")
    return None if gravity is None else gravity_from_api(gravity) * WATER_DENSITY


def gravity_of(density: float) -> float:
    """The specific gravity of a liquid of this density."""
    return density / WATER_DENSITY


def _named_fluid(values: Values) -> Fluid | None:
    fluid: Fluid | None = values.get("fluid")
    return WATER if fluid is _HOT_WATER else fluid


def _faults(values: Values, reading: Reading) -> Findings:
    yield from _density_faults(values, reading)
    yield from _fluid_faults(values, reading)
    if not _SLURRY_FIELDS.isdisjoint(values):
        yield from _slurry_faults(values, reading)
    if "heat_load" in values:
        yield from missing_companion(values, "heat_load", "temperature_difference")
    else:
        for name in ("temperature_difference", "specific_heat"):
            if name in values:
                reading.assume("unused", name, because="it serves only with a heat_load")
    flow, unit = values.get("flow"), values.get("flow_unit")
    if values.get("liquid_volume_basis") == "standard" or _STOCK_TANK in (flow and flow.kind, unit and unit.kind):
        if "api_gravity" not in values:
            yield Finding("missing_field.api_gravity", "api_gravity")
        elif values.get("solids_percent"):
            yield Finding("conflicting_fields.standard_slurry", "solids_percent")
    is_selection = "catalog" in values or "valves" in values
    if is_selection and (unit := values.get("pressure_drop_unit")) and unit.kind == "head":
        yield Finding("wrong_kind_of_unit.head_answer", "pressure_drop_unit")
    if "flow_index" in values and not is_selection and values.keys().isdisjoint(_SIZES):
        yield Finding("missing_field.power_law_size", "valve_size")


def _density_faults(values: Values, reading: Reading) -> Findings:
    if values.keys().isdisjoint(_DENSITIES) and not is_modelled(values):
        yield missing_property(values, "density", "density")
    densities = _densities(values)
    if len(densities) > 1 and disagree(*densities.values()):
        yield Finding("conflicting_fields", "specific_gravity", {"other": "density"})
    if densities and (standard := _density_at_60f(values)):
        name, given = next(iter(densities.items()))
        temperature = values.get("temperature")
        if disagree(given, density_at(standard, temperature) if temperature else standard):
            if disagree(given, standard):
                yield Finding("conflicting_fields.api_gravity", "api_gravity", {"other": name})
            else:
                because = f"{name} was taken as the liquid's at the inlet, though the two agree only at 60 °F"
                reading.assume("unused", "api_gravity", because=because)


def _fluid_faults(values: Values, reading: Reading) -> Findings:
    fluid, concentration = _named_fluid(values), values.get("concentration_percent")
    if fluid and fluid.kind != "label":
        if "composition" in values:
            yield Finding("conflicting_fields.composition", "composition")
        if "temperature" not in values and fluid.default_temperature is None:
            yield Finding("missing_field.fluid_temperature", "temperature", {"fluid": fluid.name})
        if concentration is not None or "concentration_percent" not in values:
            try:
                fluid.at_concentration(concentration)
            except RefusalError as error:
                yield error.finding
        return
    if "composition" in values and "temperature" not in values:
        yield Finding("missing_field.mixture_temperature", "temperature")
    yield from missing_vapor_pressure(values, "fluid")
    if concentration is not None:
        reading.assume("unused", "concentration_percent", because="no glycol or brine is named")


def _is_whole_slurry(values: Values) -> bool:
    return bool(values.get("solids_percent")) and values.get("properties_of") == "slurry"


def _solids_faults(values: Values, reading: Reading) -> Findings:
    if not values.get("solids_percent"):
        reading.note_unused(values, "properties_of", because="there are no solids")
    if _is_whole_slurry(values):
        reading.note_unused(values, "solids_density", because="the density is the whole slurry's")
        if values.keys().isdisjoint(("density", "specific_gravity")):
            yield Finding("missing_field.companion", "density", {"other": "properties_of"})
    elif values.get("solids_percent") != 0:
        yield from missing_companion(values, "solids_percent", "solids_density")
    yield from missing_companion(values, "solids_density", "solids_percent")


def _slurry_faults(values: Values, reading: Reading) -> Findings:
    """The faults of a slurry, paper stock or a power-law liquid."""
    yield from _solids_faults(values, reading)
    yield from missing_companion(values, "flow_index", "consistency")
    yield from missing_companion(values, "consistency", "flow_index")
    if "pulp_factor" in values:
        for name in ("solids_percent", "flow_index"):
            if values.get(name):
                yield Finding("conflicting_fields.liquid_model", name, {"other": "pulp_factor"})
    for name in ("pulp_factor", "flow_index"):
        if name in values:
            if (method := values.get("method") or IEC.id) != IEC.id:
                yield Finding("method_not_applicable.liquid_model", "method", {"method": method, "other": name})
            reading.note_unused(values, "viscosity", because=f"{name} stands in its place")


def _complete(values: Values, duty: dict[str, Any]) -> None:
    duty["density"] = duty["density"] or next(iter(_densities(values).values()), None)
    duty["solids_share"] = values.get("solids_percent")
    duty["is_whole_slurry"] = _is_whole_slurry(values)
    duty["named_hot"] = duty["fluid"] is _HOT_WATER
    fluid = _named_fluid(values)
    duty["fluid"] = values.get("composition") or (fluid and fluid.at_concentration(values.get("concentration_percent")))
    if "heat_load" in values:
        duty["flow"] = values["heat_load"]
    else:
        duty["temperature_difference"] = duty["specific_heat"] = None
    if standard := _density_at_60f(values):
        duty["density_at_60f"] = standard
        measure = duty["flow"] or values.get("flow_unit")
        if duty["solids_share"] or (measure and measure.kind != "volume"):  # the basis then cannot matter
            duty["liquid_volume_basis"] = duty["liquid_volume_basis"] or "actual"


REQUEST = PhaseRequest(
    FIELDS,
    "liquid",
    ({"fluid": "water", "inlet_pressure": "4.5 barg", "temperature": "28 degC"}, "12 m3/h", "1.3 bar", 12),
    _faults,
    _complete,
    derived=(
        *("composition", "concentration_percent", "specific_gravity", "api_gravity"),
        *("solids_percent", "properties_of", "heat_load"),
    ),
    alternatives=(_DENSITIES, ("fluid", "composition"), ("flow", "heat_load")),
    for_flow=("heat_load",),
    needs_inlet_pressure=False,
)
