"""Lets a request that gives the properties itself name a fluid whose model does not cover its state."""

from contextlib import suppress

from valveflow.findings import RefusalError
from valveflow.kinds.shared.base import Values
from valveflow.properties.chemical import Chemical
from valveflow.properties.fluid import Fluid, Inlet, Label, Unmodelled
from valveflow.properties.products import Product
from valveflow.properties.solutions import Electrolyte
from valveflow.sizing.coefficients import WATER_DENSITY

_GIVE_A_DENSITY = frozenset(("density", "specific_gravity", "api_gravity", "molar_mass", "composition", "gas_density"))
_ROOM_TEMPERATURE = 293.15


def with_unmodelled_fluid(phase: str, values: Values) -> Values:
    """The values, with the fluid reduced to its name if the density is given and its model does not cover the state."""
    if "fluid" not in values and "gas_fluid" not in values:
        return values
    if isinstance(vapor := values.get("gas_fluid"), Product):
        values = values | {"gas_fluid": Label(vapor.name)}
    fluid = values.get("fluid")
    if isinstance(fluid, Product) and (phase != "liquid" or "composition" in values):
        return values | {"fluid": Label(fluid.name)}
    if not isinstance(fluid, Product | Chemical | Electrolyte) or _GIVE_A_DENSITY.isdisjoint(values):
        return values
    if _is_covered(fluid, phase, values):
        return values
    return values | {"fluid": Unmodelled(fluid.name, _nearest_state(fluid, values) if phase == "liquid" else Inlet())}


def _nearest_state(fluid: Fluid, values: Values) -> Inlet:
    """The liquid at the nearest temperature that its model has. A solution is taken as strong as its density needs."""
    density = values.get("density") or (values.get("specific_gravity") or 0) * WATER_DENSITY
    strongest = fluid.concentration_range()[1] if isinstance(fluid, Electrolyte) else None
    state = Inlet()
    for step in range(1, 11):
        model = fluid.at_concentration(strongest and strongest * step / 10)
        low, high = model.liquid_range if isinstance(model, Chemical) else model.temperature_range() or (0, 0)
        with suppress(RefusalError):
            state = model.liquid(None, min(max(values.get("temperature") or _ROOM_TEMPERATURE, low), high))
        if not strongest or (state.density or 0) >= density:
            break
    return state


def _is_covered(fluid: Fluid, phase: str, values: Values) -> bool:
    """True if the fluid's model covers the request's pressure and temperature."""
    pressure, temperature = values.get("inlet_pressure"), values.get("temperature")
    if not pressure and values.get("outlet_pressure") and values.get("pressure_drop"):
        pressure = values["outlet_pressure"] + values["pressure_drop"]
    try:
        if phase == "liquid":
            fluid.at_concentration(values.get("concentration_percent")).liquid(pressure, temperature)
        elif pressure and phase == "gas":
            fluid.gas(pressure, temperature)
        elif pressure and "quality" in values:
            fluid.saturated(pressure)
    except RefusalError:
        return False
    return "composition" not in values
