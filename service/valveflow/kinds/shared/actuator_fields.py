"""The fields about shutting a valve, which thrust, torque, leakage and a selection share."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.fields import Choice, Items, Number, Text
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing import leakage, thrust
from valveflow.units.table import Unit
from valveflow.valves.actuators import ACTUATOR_TYPES, FAIL_ACTIONS, Actuator
from valveflow.valves.forces import USUAL_SAFETY_FACTOR


class AirPressure(q.Quantity):
    """The pressure of instrument air, read as a gauge pressure. The trade means gauge unless it says otherwise."""

    kinds, wanted, example, may_be_zero = ("pressure",), "a gauge pressure", "4 barg", True

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        if unit.basis == "vacuum":
            raise self._wrong_unit(unit.symbol)
        return self._in_range(number * unit.scale - (reading.atmosphere() if unit.basis == "absolute" else 0))


class Dimension(q.Thickness):
    """A length such as a port, a stem or a stroke, in metres."""

    example = "50 mm"


class LeakageClass(Choice):
    """A class of FCI 70-2: "IV", "Class IV" or 4."""

    def __init__(self, description: str, *, required: bool = False) -> None:
        digits = {"2": "II", "3": "III", "4": "IV", "5": "V", "6": "VI"}
        super().__init__(description, leakage.CLASSES, aliases=digits, required=required)

    def read(self, value: Any, reading: Reading) -> str:
        text = f"{value:g}" if type(value) in (int, float) and abs(value) < 10 else value
        return self.choose(
            re.sub(r"(?i)^\s*(?:(?:ansi|fci|iec|class|cl)[ ./]*)+", "", text) if type(text) is str else text
        )


class TorquePointInput(RequestSchema):
    """A maker's breakout torque at one shut-off drop."""

    pressure_drop = q.PressureDifference("Across the shut valve. It may be zero.", required=True)
    torque = q.Torque("What unseats it at that drop.", required=True)

    def finish(self, values: Values) -> tuple[float, float]:
        return values["pressure_drop"], values["torque"]


class TorquePoints(Items):
    """A maker's breakout torques, read as pairs of drop and torque by rising drop."""

    def __init__(self, description: str) -> None:
        super().__init__(description, TorquePointInput, most=50)

    def read(self, value: Any, reading: Reading) -> tuple[tuple[float, float], ...]:
        points = tuple(sorted(super().read(value, reading)))
        if any(first[0] == second[0] or first[1] > second[1] for first, second in pairwise(points)):
            raise RefusalError("invalid_value.torque_points")
        return points


FAIL_ACTION = Choice(
    "What the valve does when its air or power is lost.",
    FAIL_ACTIONS,
    aliases={
        "FC": "close",
        "closed": "close",
        "ATO": "close",
        "FO": "open",
        "ATC": "open",
        "FL": "stay",
        "last": "stay",
    },
)
AIR_SUPPLY = AirPressure('The instrument air at the actuator: "4 barg".')
AIR_MINIMUM = AirPressure("The lowest pressure on the diaphragm. By default 3 psig; with a positioner it may be 0.")
PACKING = Choice(
    "The stem's packing. By default ptfe.", thrust.PACKINGS, aliases={"teflon": "ptfe", "grafoil": "graphite"}
)
SAFETY_FACTOR = Number(f"On the required thrust or torque. By default {USUAL_SAFETY_FACTOR}.", least=1, most=10)


class ActuatorInput(RequestSchema):
    """An actuator: a diaphragm has area and bench set, a piston area, an electric one thrust, a rotary one torque."""

    type = Choice("How it is driven. A rotary one need not say.", ACTUATOR_TYPES)
    area = q.Area("The diaphragm's or the piston's effective area.")
    bench_low = AirPressure("The pressure at which its spring starts to move, without a valve.")
    bench_high = AirPressure("The pressure at which it reaches the end of the stroke.")
    thrust = q.Force("Of an electric actuator.")
    torque = q.Torque("Of a rotary actuator: the least over its stroke, at your air supply.")
    id = Text("Your name for it.")
    max_stroke = Dimension("Its longest stroke.")
    max_air_supply = AirPressure("The most air that it stands. A higher supply is taken as regulated down to it.")
    min_air_supply = AirPressure("The air at which it delivers its torque. It is not selected for a lower supply.")
    fail_action = FAIL_ACTION
    part_number = Text("What to order.")
    price = Number("Of one.", least=0)
    currency = Text("Of the price, such as EUR.")

    def needs(self) -> Iterable[Need]:
        return (need("type torque"), need("area thrust torque"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        needed = _required_fields(values)
        yield from (Finding("missing_field.actuator", name) for name in needed if name not in values)
        if values.get("type", "") is not None and "type" not in needed:
            others = ("area", "bench_low", "bench_high", "thrust") if "torque" not in values else ("thrust",)
            yield from (
                Finding("conflicting_fields.actuator", name) for name in others if name in values.keys() - needed
            )
        low, high = values.get("bench_low"), values.get("bench_high")
        if low is not None and high is not None and low >= high:
            yield Finding("conflicting_fields.bench_set", "bench_high")
        if values.get("thrust") == 0:
            yield Finding("out_of_range.quantity", "thrust", {"wanted": "a force"})

    def finish(self, values: Values) -> Actuator:
        return Actuator(**values)


def _required_fields(values: Values) -> tuple[str, ...]:
    """The fields that describe an actuator of this type."""
    if "torque" in values:
        return ("torque",)
    if "type" not in values:
        return ("type",)
    has_spring = "bench_low" in values or "bench_high" in values
    if values["type"] == "diaphragm" or (values["type"] == "piston" and has_spring):
        return ("area", "bench_low", "bench_high")
    return {"piston": ("area",), "electric": ("thrust",)}.get(values["type"], ())
