"""The parts of a selection's answer about the actuator, the forces and the seat leakage."""

from marshmallow import Schema
from msgspec.structs import asdict

from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.kinds.shared.display import Display, quantity, rounded
from valveflow.kinds.shared.kit import Answer, flag, measured, number, one, text, written
from valveflow.sizing.leakage import USUAL_TEST_DROP
from valveflow.units.table import BY_SYMBOL
from valveflow.valves import actuators, forces
from valveflow.valves.criteria import Criteria
from valveflow.valves.selection import Candidate, leakage_class_of

_AIR_PRESSURES = ("bench_low", "bench_high", "max_air_supply", "min_air_supply")


class Actuator(Schema):
    """An actuator of a catalogue. It is valid in a selection's `actuators` as it stands."""

    id = text("Its name.", True)
    type = text("How it is driven.")
    area = measured("Of its diaphragm or piston.", kind="area")
    bench_low = measured("The gauge pressure at which its spring starts to move.")
    bench_high = measured("The gauge pressure at the end of its stroke.")
    thrust = measured("Of an electric actuator.", kind="force")
    torque = measured("Of a rotary actuator.", kind="torque")
    max_stroke = measured("Its longest stroke.", kind="length")
    max_air_supply = measured("The most air that it stands; gauge.")
    min_air_supply = measured("The air at which it delivers its torque; gauge.")
    fail_action = text("What it does without air or power.")
    part_number = text("What to order.")
    price = number("Of one.")
    currency = text("Of the price.")


class ChosenActuator(Actuator):
    """The actuator that goes with a valve."""

    air_supply = measured("Gauge; the one that it was sized for.")
    available_thrust = measured("What it has to seat the plug.")
    available_torque = measured("What it has to turn the valve.")
    margin_percent = number("What it has to spare in its weaker direction, beyond the safety factor.", True)


class Forces(Schema):
    """What acts on the valve, without the safety factor."""

    unbalance_force = measured("The fluid's, on the shut plug. A negative one holds it on its seat.", kind="force")
    seat_force = measured("That makes the seat tight.", kind="force")
    packing_force = measured("The packing's friction.", kind="force")
    thrust_to_close = measured("Of a sliding stem.", kind="force")
    thrust_to_open = measured("Of a sliding stem.", kind="force")
    breakout_torque = measured("That unseats a rotary valve.", kind="torque")
    dynamic_torque = measured("The flow's, in the worst case.", kind="torque")
    safety_factor = number("As given, or the default.", True)
    packing = text("As given, or by the temperature.")


class SeatLeakage(Schema):
    """The most that the valve may leak in its works test. It says nothing of leakage in service."""

    leakage_class = text("The one asked for, else IV or as near as the valve comes.", True)
    confirmed = flag("False if the valve states no class, so that this one is only what it must meet.")
    allowed_leakage = measured("Air is at 15 degC and 101.325 kPa.", True, kind="leakage")
    test_medium = text("Of that test.", True, ("water", "air"))
    test_pressure_drop = measured("Of that test.", True, kind="drop")


class ActuationAndSeat(Schema):
    """The fields that a fitting valve gains if a fail action or a leakage class is given."""

    fail_action = text("As given.")
    required_thrust = measured("With the safety factor.")
    required_torque = measured("With the safety factor.")
    forces = one(Forces, "From which the required thrust or torque follows.")
    actuator = one(ChosenActuator, "The smallest that suffices; the cheapest when ranked by price.")
    seat_leakage = one(SeatLeakage, "What the seat is allowed.")


def _air(pressure: float, display: Display) -> Answer:
    """An air pressure as an answer gives it: always gauge."""
    return quantity(pressure, BY_SYMBOL[f"{display.system.drop.symbol}g"])


def actuator(entry: actuators.Actuator, display: Display) -> Answer:
    """Writes a catalogue's actuator as an `Actuator`."""
    figures = asdict(entry)
    of_air = {name: figures.pop(name) for name in _AIR_PRESSURES}
    shown = written(Actuator, figures, display)
    return shown | {name: _air(pressure, display) for name, pressure in of_air.items() if pressure is not None}


def actuation_and_seat(candidate: Candidate, criteria: Criteria, display: Display) -> Answer:
    """Writes a candidate's `ActuationAndSeat` fields."""
    shown: Answer = {}
    if drive := criteria.drive:
        shown["fail_action"] = drive.fail_action
    if drive and (found := candidate.actuation):
        name, kind = ("torque", "torque") if found.is_rotary else ("thrust", "force")
        shown[f"required_{name}"] = display.show(found.required, kind)
        shown["forces"] = written(Forces, found.figures, display)
        if chosen := found.actuator:
            shown["actuator"] = offered = actuator(chosen, display) | {"fail_action": drive.fail_action}
            if chosen.type != "electric":
                offered["air_supply"] = _air(actuators.supply_to(chosen, drive.air), display)
            offered[f"available_{name}"] = display.show(found.available, kind)
            offered["margin_percent"] = rounded(max(0, round(100 * (found.margin - 1), 6)))
    if drive or criteria.leakage_class:
        shown["seat_leakage"] = written(SeatLeakage, _leakage(candidate, criteria), display)
    return shown


def _leakage(candidate: Candidate, criteria: Criteria) -> Answer:
    """The figures of a candidate's `SeatLeakage`."""
    valve, name = candidate.valve, leakage_class_of(candidate.valve, criteria)
    medium, drop = "air" if name == "VI" else "water", USUAL_TEST_DROP
    if name == "V":  # its test is at the drop of the service
        drop = candidate.design.shutoff_drop or max(fit.result.point.pressure_drop for fit in candidate.cases)
    is_rotary = valve.type in forces.ROTARY_TYPES
    port = valve.port_diameter or (valve.size.length if is_rotary else forces.estimated_dimensions(valve).port_diameter)
    allowed = forces.allowed_leakage(name, medium, drop, valve.cv, port, valve.xt or STYLE_OF_TYPE[valve.type].xt)
    test = {"allowed_leakage": allowed, "test_medium": medium, "test_pressure_drop": drop}
    return {"leakage_class": name, "confirmed": valve.leakage_class is not None, **test}
