"""The fields of two-phase flow, and what must hold between them."""

from typing import Any

from msgspec.structs import replace

from valveflow.duty.methods import OMEGA
from valveflow.duty.model import Flow
from valveflow.duty.phases.two_phase import BOTH_FLOWS
from valveflow.findings import Finding
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import CRITICAL_PRESSURE, HEAT_RATIO, VAPOR_PRESSURE, Fields
from valveflow.kinds.shared.fields import Number, Share
from valveflow.kinds.shared.names import FluidName
from valveflow.kinds.shared.phases import gas, liquid
from valveflow.kinds.shared.phases.protocol import PhaseRequest
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import Findings, has_model, is_modelled, missing_vapor_pressure
from valveflow.properties.fluid import Fluid, Label, Unknown
from valveflow.sizing.coefficients import WATER_DENSITY
from valveflow.units.table import Unit


class _LiquidFlow(q.FlowRate):
    """The flow of one of the two phases. Only a unit of mass carries over to the answer, whose flow is the total."""

    flows, may_be_zero = "liquid", True

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Flow:
        meant = reading.flow_unit(unit, self.flows)[0]
        if meant.kind == "mass":
            reading.given_flow_unit = reading.given_flow_unit or unit
        return Flow(self._in_range(number * meant.scale), meant.kind)


class _GasFlow(_LiquidFlow):
    flows = "gas"


FIELDS: Fields = {
    "quality": Share('The share of gas or vapour by mass at the inlet: 0.05 or "5 %".'),
    "liquid_flow": _LiquidFlow("At the inlet, by volume or mass. With gas_flow, in place of flow and quality."),
    "gas_flow": _GasFlow("At the inlet, by mass, standard volume or actual volume."),
    "fluid": FluidName("A liquid with its own vapour, both saturated at the inlet pressure."),
    "liquid_fluid": FluidName("The liquid, where the gas is another fluid."),
    "gas_fluid": FluidName("The gas. The same fluid as liquid_fluid is that liquid's own vapour."),
    "concentration_percent": liquid.FIELDS["concentration_percent"],
    "liquid_density": q.Density("The liquid's, at the inlet."),
    "specific_gravity": Number("The liquid's, against water, in place of liquid_density.", most=25),
    "gas_density": q.Density("The gas's, at the inlet pressure and temperature."),
    "molar_mass": Number("The gas's, in kg/kmol. With temperature, in place of gas_density.", most=1000),
    "compressibility": Number("The gas's Z at the inlet. By default gas_fluid's, else 1.", most=20),
    "specific_heat_ratio": HEAT_RATIO,
    "vapor_pressure": VAPOR_PRESSURE,
    "critical_pressure": CRITICAL_PRESSURE,
    "omega": Number("For method omega: 9 (v9/v1 - 1), with v9 the volume after a flash to 0.9 P1.", most=1e5),
}
_FLOWS, _FLUIDS = ("liquid_flow", "gas_flow"), ("liquid_fluid", "gas_fluid")


def _is_one_fluid(values: Values) -> bool:
    """True if liquid_fluid and gas_fluid name the same modelled fluid."""
    return has_model(values, "liquid_fluid") and values["liquid_fluid"] is values.get("gas_fluid", False)


def _faults(values: Values, reading: Reading) -> Findings:
    yield from _split_faults(values)
    yield from missing_vapor_pressure(values, "liquid_fluid" if "liquid_fluid" in values else "fluid")
    if "omega" in values and values.get("method", "") not in (OMEGA.id, None):
        yield Finding("conflicting_fields.omega", "omega")
    if "concentration_percent" in values and not has_model(values, "liquid_fluid"):
        yield Finding("missing_field.solution", "liquid_fluid")
    if is_modelled(values) and not values.keys().isdisjoint(_FLUIDS):
        yield Finding("conflicting_fields.phase_fluid", "fluid")
    elif not (is_modelled(values) or _is_one_fluid(values)):
        yield from _property_faults(values)
    for name, because in _unused(values).items():
        reading.assume("unused", name, because=because)


def _split_faults(values: Values) -> Findings:
    """The faults in how the flow is split into liquid and gas: by quality, or by both flows."""
    lacking = [name for name in _FLOWS if name not in values]
    if len(lacking) == len(_FLOWS):
        if "quality" not in values:
            yield Finding("missing_field.quality", "quality")
    elif "flow" in values:
        return  # the rule for every phase refuses that
    elif lacking:
        yield Finding("missing_field.other_flow", lacking[0])
    elif "quality" in values:
        yield Finding("conflicting_fields.quality", "quality")
    elif all(values[name] and values[name].value == 0 for name in _FLOWS):
        yield Finding("out_of_range.no_flows", "liquid_flow")


def _property_faults(values: Values) -> Findings:
    """The missing properties of a liquid and a gas that are not one boiling fluid."""
    refused = set()
    for phase, stand_in in (("liquid", "specific_gravity"), ("gas", "molar_mass")):
        if not (f"{phase}_density" in values or stand_in in values or has_model(values, f"{phase}_fluid")):
            name = f"{phase}_fluid" if f"{phase}_fluid" in values else "fluid"
            if not isinstance(values.get(name), Unknown):
                yield Finding(f"missing_field.{phase}_phase", f"{phase}_density")
            elif name not in refused:
                refused.add(name)
                yield replace(values[name].refusal().finding, field=name)
    if "temperature" not in values and "molar_mass" in values and "gas_density" not in values:
        yield Finding("missing_field.gas_temperature", "temperature")


def _unused(values: Values) -> dict[str, str]:
    """The given properties that others overrule, and why."""
    reasons = {}
    if "liquid_density" in values:
        reasons["specific_gravity"] = "liquid_density is given"
    if "gas_density" in values:
        reasons["compressibility"] = "gas_density is given"
        if getattr(values.get("gas_flow"), "kind", "") != "amount":
            reasons["molar_mass"] = "gas_density is given"
    if is_modelled(values) or _is_one_fluid(values):
        reasons = dict.fromkeys(("specific_gravity", "molar_mass", "compressibility"), "the boiling fluid has its own")
    return {name: because for name, because in reasons.items() if name in values}


def _complete(values: Values, duty: dict[str, Any]) -> None:
    unused = _unused(values)
    duty.update(dict.fromkeys(unused))
    if "specific_gravity" in values and "specific_gravity" not in unused:
        duty["liquid_density"] = values["specific_gravity"] * WATER_DENSITY
    if "liquid_flow" in values:
        duty["flow"] = BOTH_FLOWS
    named: list[Fluid] = [values[name] for name in _FLUIDS if name in values]
    if has_model(values, "liquid_fluid"):
        duty["liquid_fluid"] = values["liquid_fluid"].at_concentration(values.get("concentration_percent"))
    gas.model_natural_gas(duty, "gas_fluid", "gas_density")
    if _is_one_fluid(values):
        duty["fluid"] = duty["liquid_fluid"]
    elif named and not duty["fluid"]:
        duty["fluid"] = Label(" with ".join(fluid.name for fluid in named))  # for the data sheet


REQUEST = PhaseRequest(
    FIELDS,
    "mass",
    ({"fluid": "water", "inlet_pressure": "8 barg", "quality": 0.05}, "3000 kg/h", "1 bar", 16),
    _faults,
    _complete,
    derived=("specific_gravity", "concentration_percent"),
    alternatives=(
        ("liquid_density", "specific_gravity"),
        *((whole, part) for whole in ("flow", "quality") for part in _FLOWS),
    ),
    for_flow=_FLOWS,
)
