"""A gas's fields, and what must hold between them."""

from typing import Any

from valveflow.duty.methods import IEC
from valveflow.findings import Finding
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import FLUID, HEAT_RATIO, VISCOSITY, Fields
from valveflow.kinds.shared.fields import Number
from valveflow.kinds.shared.names import Composition
from valveflow.kinds.shared.phases.protocol import PhaseRequest
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import Findings, disagree, is_modelled, missing_property
from valveflow.properties.natural_gas import NaturalGas, is_natural_gas
from valveflow.sizing.coefficients import AIR_MOLAR_MASS

FIELDS: Fields = {
    "fluid": FLUID,
    "composition": Composition('A mixture by mole fraction, as a list, "methane:0.9,ethane:0.1" or "90% CH4, 10% N2".'),
    "specific_gravity": Number("The molar mass against air's (28.97 kg/kmol).", most=25),
    "molar_mass": Number("In kg/kmol, as a plain number.", most=1000),
    "density": q.Density("At the inlet pressure and temperature, not at standard conditions."),
    "specific_heat_ratio": HEAT_RATIO,
    "compressibility": Number("Z at the inlet. By default the fluid's, else 1.", most=20),
    "viscosity": VISCOSITY,
}


def molar_mass_of(gravity: float) -> float:
    """The molar mass of a gas with this gravity against air."""
    return gravity * AIR_MOLAR_MASS


def _faults(values: Values, reading: Reading) -> Findings:
    modelled, molar_mass, gravity = is_modelled(values), values.get("molar_mass"), values.get("specific_gravity")
    if "composition" in values and values.get("fluid") and values["fluid"].kind != "label":
        yield Finding("conflicting_fields.composition", "composition")
    if molar_mass and gravity and disagree(molar_mass, molar_mass_of(gravity)):
        yield Finding("conflicting_fields", "specific_gravity", {"other": "molar_mass"})
    by_formula = (values.get("method") or IEC.id) != IEC.id
    if not (modelled or "molar_mass" in values or "specific_gravity" in values):
        by_amount = any(values.get(name) and values[name].kind == "amount" for name in ("flow", "flow_unit"))
        if "density" not in values or by_amount or by_formula:
            yield missing_property(values, "molar_mass", "molar_mass")
    if "temperature" not in values and (modelled or by_formula or "density" not in values):
        yield Finding("missing_field.gas_temperature", "temperature")


def _complete(values: Values, duty: dict[str, Any]) -> None:
    duty["fluid"] = values.get("composition") or duty["fluid"]
    duty["molar_mass"] = duty["molar_mass"] or molar_mass_of(values.get("specific_gravity", 0)) or None
    model_natural_gas(duty, "fluid", "density")


def model_natural_gas(duty: dict[str, Any], fluid: str, density: str) -> None:
    """Gives "natural gas" the model for its molar mass. `fluid` and `density` name the duty's fields."""
    if is_natural_gas(duty[fluid]) and duty["molar_mass"]:
        # The fluid carries the molar mass from here on: one left in the duty would overrule the model's density.
        has_density = bool(duty[density] or duty["compressibility"])
        duty[fluid], duty["molar_mass"] = NaturalGas(duty["molar_mass"], has_density=has_density), None


REQUEST = PhaseRequest(
    FIELDS,
    "gas",
    ({"fluid": "nitrogen", "inlet_pressure": "8 barg", "temperature": "20 degC"}, "850 Nm3/h", "2 bar", 10),
    _faults,
    _complete,
    derived=("composition", "specific_gravity"),
    alternatives=(("molar_mass", "specific_gravity"), ("fluid", "composition")),
)
