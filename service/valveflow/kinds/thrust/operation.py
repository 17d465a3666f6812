"""Finds a globe valve's thrust, and checks an actuator against it."""

from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty_answers import Remarks, common_remarks
from valveflow.kinds.shared.kit import Answer, flag, measured, number, written
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.thrust.request import air_of
from valveflow.sizing.thrust import packing_friction
from valveflow.valves import forces
from valveflow.valves.actuators import effort


class ThrustResponse(Remarks):
    """The forces on a shut globe valve, and what its actuator can do."""

    shutoff_pressure_drop = measured("As given, or to the atmosphere.", True, kind="drop")
    unbalance_force = measured("The fluid's, on the plug. A negative one holds it on its seat.", True, kind="force")
    seat_force = measured("That makes the seat tight.", True, kind="force")
    packing_force = measured("The packing's friction.", True, kind="force")
    thrust_to_close = measured("Without the safety factor.", True, kind="force")
    thrust_to_open = measured("Without the safety factor.", True, kind="force")
    safety_factor = number("As given, or the default.", True)
    required_thrust = measured("The larger of the two, times the safety factor.", True, kind="force")
    available_thrust = measured("What the actuator has to seat the plug.", kind="force")
    available_thrust_to_open = measured("What it has to lift the plug from its seat.", kind="force")
    sufficient = flag("True if it has both, with the safety factor.", always=False)
    max_shutoff_pressure_drop = measured("The largest at which it suffices, to this outlet pressure.", kind="drop")


def thrust(values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request for a globe valve's thrust."""
    globe = _globe(values)
    has_inlet = "shutoff_pressure" in values
    inlet = values["shutoff_pressure"] - reading.atmosphere() if has_inlet else values["shutoff_pressure_drop"]
    drop = values.get("shutoff_pressure_drop", inlet)
    needed = globe.thrust(inlet, drop)
    figures: dict[str, Any] = {"tag": values.get("tag"), "shutoff_pressure_drop": drop, **needed._asdict()}
    figures["required_thrust"], warnings = needed.required, []
    if actuator := values.get("actuator"):
        action = values.get("fail_action", actuator.fail_action)
        available = effort(actuator, action, air_of(values))
        figures["available_thrust"], figures["available_thrust_to_open"] = available
        figures["sufficient"] = needed.margin(available) >= 1 - 1e-9
        figures["max_shutoff_pressure_drop"] = globe.largest_drop(available, inlet - drop)
        if not figures["sufficient"]:
            warnings.append(Finding("actuator_too_weak", "", {"percent": 100 * needed.margin(available)}))
        if action and not actuator.can_fail(action):
            warnings.append(Finding("no_fail_action"))
    _note_defaults(values, reading)
    _note_unused(values, reading)
    if actuator and actuator.max_air_supply and actuator.max_air_supply < values.get("air_supply", 0):
        reading.assume("actuation.regulated", "air_supply")
    if actuator and actuator.max_stroke:
        reading.assume("thrust.stroke", "actuator")
    return written(ThrustResponse, figures, display) | common_remarks(warnings, (), display, reading)


def _globe(values: Values) -> forces.Globe:
    port, stem, is_balanced = values["port_diameter"], values["stem_diameter"], values.get("balanced", False)
    typical = packing_friction(values.get("packing", "ptfe"), stem, values.get("pressure_class", 0))
    return forces.Globe(
        forces.plug_of(port, stem, is_balanced, values.get("unbalance_area"), values.get("flow_direction")),
        values.get("packing_friction", typical),
        **{name: values[name] for name in ("leakage_class", "seat_load", "safety_factor") if name in values},
    )


def _note_defaults(values: Values, reading: Reading) -> None:
    """Records each default that shaped the answer."""
    matters = {
        "shutoff_pressure": True,
        "shutoff_pressure_drop": True,
        "balanced": True,
        "flow_direction": True,
        "unbalance_area": values.get("balanced"),
        "leakage_class": "seat_load" not in values,
        "seat_load": True,
        "packing": "packing_friction" not in values,
        "packing_friction": True,
        "safety_factor": True,
        "air_minimum": "actuator" in values and values["actuator"].has_spring,
    }
    for name in (name for name, does in matters.items() if does and name not in values):
        reading.assume(f"thrust.{name}", name)


def _note_unused(values: Values, reading: Reading) -> None:
    """Records each given field that did not shape the answer."""
    actuator, has_own_friction = values.get("actuator"), "packing_friction" in values
    if "seat_load" in values:
        reading.note_unused(values, "leakage_class", because="the seat load is given")
    if has_own_friction:
        reading.note_unused(values, "packing", because="its friction is given")
    if has_own_friction or values.get("packing") != "graphite":
        reading.note_unused(values, "pressure_class", because="it serves only for graphite")
    if not actuator:
        reading.note_unused(values, "fail_action", because="no actuator is given")
    if not (actuator and actuator.area):
        reading.note_unused(values, "air_supply", because="no pneumatic actuator is given")
    if not (actuator and actuator.has_spring):
        reading.note_unused(values, "air_minimum", because="no actuator with a spring is given")
