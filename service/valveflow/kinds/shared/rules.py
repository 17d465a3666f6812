"""What must hold between the fields of a calculation, whatever its phase."""

from collections.abc import Iterator
from typing import cast

from valveflow.findings import Finding
from valveflow.kinds.shared.base import Values
from valveflow.properties.fluid import Unknown
from valveflow.properties.names import names_a_volatile_liquid
from valveflow.sizing.coefficients import KV_PER_CV

AGREEMENT = 0.005
PRESSURES = ("inlet_pressure", "outlet_pressure", "pressure_drop")
Findings = Iterator[Finding]


def disagree(first: float, second: float) -> bool:
    """True if two values for the same quantity differ by more than rounding."""
    return abs(first - second) > AGREEMENT * first * (1 + 1e-9)


def pressures(needs_inlet: bool, unknown: str, values: Values) -> Findings:
    """The faults of the inlet pressure, the outlet pressure and the drop."""
    if "system" in values:
        yield from (Finding("conflicting_fields.system", name) for name in PRESSURES if name in values)
        return
    inlet, outlet, drop = values.get("inlet_pressure"), values.get("outlet_pressure"), values.get("pressure_drop")
    has_outlet, has_drop = "outlet_pressure" in values, "pressure_drop" in values
    if "inlet_pressure" not in values and not (has_outlet and has_drop) and (has_outlet or needs_inlet):
        yield Finding("missing_field.inlet_pressure", "inlet_pressure")
    if unknown != "pressure-drop" and not (has_outlet or has_drop):
        yield Finding("missing_field.drop", "pressure_drop")
    if inlet and outlet:
        if outlet >= inlet * (1 - 1e-14):
            yield Finding("no_pressure_drop.outlet", "outlet_pressure", {"inlet": inlet, "outlet": outlet})
        elif drop and disagree(drop, inlet - outlet):
            yield Finding("conflicting_fields.drop", "outlet_pressure", {"implied": inlet - outlet, "given": drop})
    if inlet and drop and drop >= inlet * (1 - 1e-12):
        yield Finding("out_of_range.drop", "pressure_drop", {"inlet": inlet})


def capacity(values: Values) -> Findings:
    """The faults of a given Cv, Kv, valve and travel."""
    cv, kv, travel, valve = values.get("cv"), values.get("kv"), values.get("travel_percent"), values.get("valve")
    if "cv" in values or "kv" in values:
        if cv and kv and disagree(cv, kv / KV_PER_CV):
            yield Finding("conflicting_fields", "kv", {"other": "cv"})
        if travel and travel < 1:
            yield Finding("conflicting_fields.travel", "travel_percent")
    elif "valve" not in values and not ("rated_cv" in values and "travel_percent" in values):
        yield Finding("missing_field.capacity", "cv")
    elif (
        travel and travel < 1 and not ("characteristic" in values or (valve and (valve.characteristic or valve.curve)))
    ):
        yield Finding("missing_field.characteristic", "characteristic")


def rated_cv(values: Values) -> Findings:
    """The fault of piping factors that are asked for at a rated Cv which is not given."""
    if values.get("piping_factors_at") == "rated_cv" and "rated_cv" not in values and "valve" not in values:
        yield Finding("missing_field.rated_cv", "rated_cv")


def missing_companion(values: Values, name: str, companion: str) -> Findings:
    """The fault of a field that is given without the one that must come with it."""
    if name in values and companion not in values:
        yield Finding("missing_field.companion", companion, {"other": name})


def has_model(values: Values, name: str) -> bool:
    """True if this field names a fluid that has a model, or one whose name was already refused."""
    return name in values and getattr(values[name], "kind", "") != "label"


def is_modelled(values: Values) -> bool:
    """True if the request's fluid has a property model: it is a composition, or `has_model` holds."""
    return "composition" in values or has_model(values, "fluid")


def missing_vapor_pressure(values: Values, field: str) -> Findings:
    """The fault of a trade name such as LPG without a vapour pressure, where an inlet pressure makes that matter."""
    fluid, has_inlet = values.get(field), not values.keys().isdisjoint(("inlet_pressure", "outlet_pressure", "system"))
    is_needed = has_inlet and values.keys().isdisjoint(("vapor_pressure", "composition"))
    if is_needed and fluid and fluid.kind == "label" and names_a_volatile_liquid(fluid.name):
        yield Finding("missing_field.volatile", "vapor_pressure", {"fluid": fluid.name})


def missing_property(values: Values, key: str, field: str) -> Finding:
    """The fault of a property that is neither given nor follows from a name."""
    if isinstance(values.get("fluid"), Unknown):
        return cast(Unknown, values["fluid"]).refusal().finding
    if values.get("fluid"):
        return Finding(f"unknown_fluid.{key}", "fluid", {"fluid": values["fluid"].name})
    return Finding(f"missing_field.{key}", field)
