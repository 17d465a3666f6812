"""The request for a globe valve's thrust."""

from collections.abc import Iterable, Iterator

from valveflow.findings import Finding
from valveflow.kinds.shared import actuator_fields, common
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.fields import Choice, Flag, Part
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.valve_fields import PressureClass
from valveflow.sizing import thrust
from valveflow.sizing.coefficients import area
from valveflow.valves.actuators import USUAL_AIR_MINIMUM, Actuator, Air, can_stroke

WIDEST_PORT = 3.0  # m
MOST_DIAPHRAGM_PRESSURE = 10e5  # Pa, gauge


class _SeatLoad(q.Quantity):
    kinds, wanted, example, may_be_zero = ("force_per_length",), "a force for each length of rim", "40 lbf/in", True


class ThrustRequest(RequestSchema):
    """A globe valve that is pushed down to close, the pressure that it shuts against, and perhaps its actuator."""

    tag = common.DUTY["tag"]
    port_diameter = actuator_fields.Dimension("Of the seat.", required=True)
    stem_diameter = actuator_fields.Dimension("Where it passes the packing.", required=True)
    shutoff_pressure = q.Pressure("The highest inlet pressure with the valve shut. Give it, its drop, or both.")
    shutoff_pressure_drop = q.PressureDifference("Across the shut valve. By default to the atmosphere.")
    balanced = Flag("Whether the plug is balanced. By default false.")
    unbalance_area = q.Area("The maker's figure. By default the port's area, or a typical one for a balanced plug.")
    flow_direction = Choice("up: in under the plug. By default up, but down if it is balanced.", ("up", "down"))
    leakage_class = actuator_fields.LeakageClass("It gives the seat a typical load. By default IV.")
    seat_load = _SeatLoad("The maker's, along the port's rim, in place of the class's: \"40 lbf/in\".")
    packing = actuator_fields.PACKING
    pressure_class = PressureClass("The valve's ASME class, on which graphite's friction depends.")
    packing_friction = q.Force("The maker's, in place of the packing's typical one.")
    safety_factor = actuator_fields.SAFETY_FACTOR
    actuator = Part("To be checked against the thrust.", actuator_fields.ActuatorInput)
    fail_action = actuator_fields.FAIL_ACTION
    air_supply = actuator_fields.AIR_SUPPLY
    air_minimum = actuator_fields.AIR_MINIMUM
    pressure_reference = common.READING["pressure_reference"]
    atmospheric_pressure = common.READING["atmospheric_pressure"]
    decimal_mark = common.READING["decimal_mark"]
    unit_system = common.ANSWER_UNITS["unit_system"]

    def needs(self) -> Iterable[Need]:
        return (need("shutoff_pressure shutoff_pressure_drop"),)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from _valve_faults(values)
        yield from _pressure_faults(values, reading)
        if actuator := values.get("actuator"):
            yield from _actuator_faults(actuator, values)


def air_of(values: Values) -> Air:
    """The request's air. An electric actuator has none."""
    minimum = values.get("air_minimum")
    return Air(values.get("air_supply") or 0.0, USUAL_AIR_MINIMUM if minimum is None else minimum)


def _valve_faults(values: Values) -> Iterator[Finding]:
    port, stem = values.get("port_diameter"), values.get("stem_diameter")
    if port and port > WIDEST_PORT:
        yield Finding("out_of_range.port", "port_diameter")
    if port and stem and stem > port:
        yield Finding("conflicting_fields.stem", "stem_diameter")
    if port and (values.get("unbalance_area") or 0) > 1.05 * area(port):  # makers round the port's own area
        yield Finding("conflicting_fields.unbalance_area", "unbalance_area")
    if values.get("packing") == "graphite" and "packing_friction" not in values:
        if "pressure_class" not in values:
            yield Finding("missing_field.graphite", "pressure_class")
        elif (values["pressure_class"] or 0) > thrust.HIGHEST_CLASS:
            yield Finding("missing_field.friction_of_class", "packing_friction")


def _pressure_faults(values: Values, reading: Reading) -> Iterator[Finding]:
    inlet, drop = values.get("shutoff_pressure"), values.get("shutoff_pressure_drop")
    if "shutoff_pressure" not in values and "shutoff_pressure_drop" not in values:
        yield Finding("missing_field.shutoff", "shutoff_pressure")
    elif inlet and drop and drop > inlet:
        yield Finding("out_of_range.drop", "shutoff_pressure_drop", {"inlet": inlet})
    elif inlet and "shutoff_pressure_drop" not in values and inlet < reading.atmosphere():
        yield Finding("missing_field.drop_in_vacuum", "shutoff_pressure_drop")


def _actuator_faults(actuator: Actuator, values: Values) -> Iterator[Finding]:
    if actuator.torque:
        yield Finding("conflicting_fields.rotary_actuator", "actuator/torque")
        return
    action = values.get("fail_action")
    if actuator.has_spring and not (actuator.fail_action or "fail_action" in values):
        yield Finding("missing_field.fail_action", "fail_action")
    elif action and (actuator.fail_action or actuator.has_spring) and not actuator.can_fail(action):
        yield Finding("conflicting_fields.fail_action", "fail_action")
    if actuator.area and "air_supply" not in values:
        yield Finding("missing_field.air_supply", "air_supply")
    elif actuator.has_spring and values["air_supply"] is not None:
        if actuator.type == "diaphragm" and values["air_supply"] > MOST_DIAPHRAGM_PRESSURE:
            yield Finding("out_of_range.diaphragm", "air_supply")
        elif not can_stroke(actuator, air_of(values)):
            yield Finding("conflicting_fields.bench_above_supply", "air_supply")
        elif (values.get("air_minimum") or 0) >= values["air_supply"]:
            yield Finding("conflicting_fields.air_minimum", "air_minimum")
