"""The request for a rotary valve's torque."""

from collections.abc import Iterable, Iterator

from valveflow.findings import Finding
from valveflow.kinds.shared import actuator_fields, common
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.fields import Choice, Part
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import missing_companion
from valveflow.sizing.torque import FAMILY_OF
from valveflow.valves.forces import ROTARY_TYPES


class _TorqueFactor(q.Quantity):
    kinds, wanted, example = ("volume",), "a torque for each unit of drop", "19.8 in3"


class TorqueRequest(RequestSchema):
    """A rotary valve by its maker's torques or by its type and size, its drops, and perhaps its actuator."""

    tag = common.DUTY["tag"]
    shutoff_pressure_drop = q.PressureDifference("Across the shut valve.", required=True)
    torque_points = actuator_fields.TorquePoints("The maker's breakout torque by shut-off drop.")
    valve_type = Choice("With valve_size, for the typical torques of butterflies and segmented balls.", ROTARY_TYPES)
    valve_size = q.NominalSize("With valve_type.")
    pressure_drop = q.PressureDifference("Across the flowing valve, for the dynamic torque; at most the choked drop.")
    dynamic_torque_factor = _TorqueFactor('The maker\'s torque for each unit of that drop: "19.8 in3", "2 N.m/bar".')
    max_shaft_torque = q.Torque("What the shaft can bear.")
    safety_factor = actuator_fields.SAFETY_FACTOR
    actuator = Part("With its torque, to be checked against the valve's.", actuator_fields.ActuatorInput)
    decimal_mark = common.READING["decimal_mark"]
    unit_system = common.ANSWER_UNITS["unit_system"]

    def needs(self) -> Iterable[Need]:
        typical = (need(f"torque_points {name}") for name in ("valve_type", "valve_size"))
        return (*typical, need("pressure_drop", beside="dynamic_torque_factor"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        lacks_dynamic = "pressure_drop" in values and "dynamic_torque_factor" not in values
        if "torque_points" not in values or lacks_dynamic:
            wanted = "dynamic_torque_factor" if "torque_points" in values else "torque_points"
            if "valve_type" not in values or values["valve_type"] not in (None, *FAMILY_OF):
                yield Finding("missing_field.torque", wanted)
            else:
                yield from missing_companion(values, "valve_type", "valve_size")
        yield from missing_companion(values, "dynamic_torque_factor", "pressure_drop")
        if values.get("actuator") and not values["actuator"].torque:
            yield Finding("missing_field.actuator", "actuator/torque")
