"""Finds a rotary valve's torque, and checks an actuator and the shaft against it."""

from valveflow.findings import Finding
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty_answers import Remarks, common_remarks
from valveflow.kinds.shared.kit import Answer, flag, measured, number, written
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing.torque import LARGEST_LISTED, typical
from valveflow.valves import forces

HIGHEST_TYPICAL_DROP = 51e5  # the typical figures are of valves up to Class 300


class TorqueResponse(Remarks):
    """The torques of a rotary valve."""

    breakout_torque = measured("That unseats it at the shut-off drop.", True, kind="torque")
    dynamic_torque = measured("The flow's, if a pressure_drop is given.", kind="torque")
    safety_factor = number("As given, or the default.", True)
    required_torque = measured("The larger of the two, times the safety factor.", True, kind="torque")
    available_torque = measured("The actuator's.", kind="torque")
    sufficient = flag("True if the actuator and the shaft, as far as given, do.", always=False)


def torque(values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request for a rotary valve's torque."""
    points = values.get("torque_points") or forces.typical_torque_points(*_typical_valve(values, reading))
    breakout, dynamic = forces.breakout_torque(points, values["shutoff_pressure_drop"]), None
    if "pressure_drop" in values:
        factor = values.get("dynamic_torque_factor") or typical(*_typical_valve(values, reading)).dynamic_beyond
        dynamic = factor * values["pressure_drop"]
    larger, safety = max(breakout, dynamic or 0), values.get("safety_factor", forces.USUAL_SAFETY_FACTOR)
    available, shaft = values["actuator"].torque if "actuator" in values else None, values.get("max_shaft_torque")
    failures, doubts = [], []
    if available and available < safety * larger * (1 - 1e-9):
        failures.append(Finding("actuator_too_weak", "", {"percent": 100 * available / (safety * larger)}))
    if shaft and shaft < safety * larger:
        failures.append(Finding("shaft_overloaded"))
    elif shaft and available and shaft < available:
        doubts.append(Finding("shaft_overloaded.by_actuator"))
    if values.get("pressure_drop", 0) > values["shutoff_pressure_drop"] * (1 + 1e-9):
        doubts.append(Finding("shutoff_drop_implausible"))
    if "torque_points" not in values and values["shutoff_pressure_drop"] > HIGHEST_TYPICAL_DROP:
        doubts.append(Finding("outside_method_range.torque", "", {"limit": HIGHEST_TYPICAL_DROP}))
    figures = {
        "tag": values.get("tag"),
        "breakout_torque": breakout,
        "dynamic_torque": dynamic,
        "safety_factor": safety,
        "required_torque": safety * larger,
        "available_torque": available,
        "sufficient": not failures if available or failures else None,
    }
    _note_defaults(values, reading)
    return written(TorqueResponse, figures, display) | common_remarks(failures + doubts, (), display, reading)


def _typical_valve(values: Values, reading: Reading) -> tuple[str, float]:
    """The type and DN by which typical figures are looked up. Records that as an assumption."""
    dn = values["valve_size"].dn or 1000 * values["valve_size"].length
    key = "torque.scaled" if dn > 1.02 * LARGEST_LISTED else "torque.typical"
    reading.assume(key, "dynamic_torque_factor" if "torque_points" in values else "torque_points")
    return values["valve_type"], dn


def _note_defaults(values: Values, reading: Reading) -> None:
    if "safety_factor" not in values:
        reading.assume("thrust.safety_factor", "safety_factor")
    if "pressure_drop" not in values:
        reading.assume("torque.no_dynamic", "pressure_drop")
    elif "dynamic_torque_factor" not in values:
        reading.assume("torque.widest", "dynamic_torque_factor")
    if "torque_points" in values:
        if values["shutoff_pressure_drop"] > values["torque_points"][-1][0] * (1 + 1e-9):
            reading.assume("torque.beyond", "torque_points")
        if "pressure_drop" not in values or "dynamic_torque_factor" in values:
            reading.note_unused(values, "valve_type", "valve_size", because="the maker's torques are given")
