"""What it takes to shut a valve, and what the shut valve may leak. Pressures are gauge."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from valveflow.duty.valve import Valve
from valveflow.findings import RefusalError
from valveflow.sizing import leakage, thrust, torque
from valveflow.sizing.coefficients import KV_PER_CV
from valveflow.sizing.interpolation import along
from valveflow.sizing.roots import rising_root
from valveflow.sizing.thrust import INCH, Plug
from valveflow.valves.actuators import Effort

USUAL_SAFETY_FACTOR = 1.25
USUAL_LEAKAGE_CLASS = "IV"
HOTTEST_FOR_PTFE = 273.15 + 230
ROTARY_TYPES = ("butterfly", "butterfly_offset", "ball", "segmented_ball", "eccentric_plug")
_HIGHEST_DROP = 1e9


class Thrust(NamedTuple):
    """The forces on a shut globe valve, under the names of the answer."""

    unbalance_force: float
    seat_force: float
    packing_force: float
    thrust_to_close: float
    thrust_to_open: float
    safety_factor: float

    @property
    def required(self) -> float:
        """The larger thrust, with the safety factor."""
        return self.safety_factor * max(self.thrust_to_close, self.thrust_to_open)

    def margin(self, effort: Effort) -> float:
        """An actuator's thrust over the required one, in its weaker direction. It suffices from 1."""
        needs = (self.thrust_to_close, self.thrust_to_open)
        return (
            min((has / need for has, need in zip(effort, needs, strict=True) if need), default=1) / self.safety_factor
        )


class Globe(NamedTuple):
    """A sliding-stem valve, as far as its thrust depends on it."""

    plug: Plug
    packing_force: float
    leakage_class: str = USUAL_LEAKAGE_CLASS
    seat_load: float | None = None  # in place of the class's typical one
    safety_factor: float = USUAL_SAFETY_FACTOR

    def thrust(self, inlet: float, drop: float) -> Thrust:
        """The forces with the valve shut against this inlet pressure and drop."""
        plug, packing = self.plug, self.packing_force
        load = thrust.seat_load(self.leakage_class, plug.port, drop) if self.seat_load is None else self.seat_load
        unbalance, seat = thrust.unbalance_force(plug, inlet, drop), thrust.seat_force(load, plug.port)
        closing, opening = thrust.to_close(unbalance, seat, packing), thrust.to_open(unbalance, packing)
        return Thrust(unbalance, seat, packing, closing, opening, self.safety_factor)

    def largest_drop(self, effort: Effort, outlet: float) -> float | None:
        """The largest drop to this outlet pressure at which an actuator shuts and opens it; None if any will do."""

        def shortfall(drop: float) -> float:
            return 1 - self.thrust(outlet + drop, drop).margin(effort)

        if shortfall(0) >= 0:
            return 0.0
        return rising_root(shortfall, 0, _HIGHEST_DROP) if shortfall(_HIGHEST_DROP) > 0 else None


def plug_of(
    port: float, stem: float, is_balanced: bool, unbalance_area: float | None = None, flow_direction: str | None = None
) -> Plug:
    """A plug. By default the flow goes up through an unbalanced one, and down through a balanced one."""
    flows_up = flow_direction == "up" if flow_direction else not is_balanced
    return Plug(port, stem, is_balanced, flows_up, unbalance_area or thrust.usual_unbalance_area(port, is_balanced))


class Dimensions(NamedTuple):
    """A sliding-stem valve's dimensions in m, under the names of a valve's fields."""

    port_diameter: float
    stem_diameter: float
    stroke: float
    balanced: bool


def estimated_dimensions(valve: Valve, port: float | None = None) -> Dimensions:
    """A valve's dimensions by our own rule, for where its maker states none. A known `port` sets the stroke."""
    size = valve.size.nominal_mm / 1000
    port = port or min(size, sqrt(valve.cv * KV_PER_CV / 0.0165) / 1000)
    stem = INCH * (3 / 8 if size <= 0.040 else 1 / 2 if size <= 0.100 else 3 / 4)
    return Dimensions(port, stem, max(port / 4, 0.015), valve.type.startswith("cage"))


def breakout_torque(points: Sequence[tuple[float, float]], drop: float) -> float:
    """The torque that unseats a rotary valve, from its maker's pairs of drop and torque, by rising drop."""
    if len(points) == 1 and drop > points[0][0] * (1 + 1e-9):
        raise RefusalError("out_of_range.torque_point", "torque_points")
    return along(points, drop)


def typical_torque_points(valve_type: str, dn: float) -> list[tuple[float, float]]:
    """The pairs that stand in for a maker's, for a type in `torque.FAMILY_OF`."""
    typical = torque.typical(valve_type, dn)
    return [(drop, typical.breakout_at_rest + typical.breakout_for_drop * drop) for drop in (0, _HIGHEST_DROP)]


def allowed_leakage(leakage_class: str, medium: str, drop: float, cv: float, port: float, xt: float) -> float:
    """The most that a valve may leak in a test at this drop, in m3/s. Class V is tested with water, and VI with air."""
    if leakage_class == "V":
        return leakage.class_v(port, drop)
    if leakage_class == "VI":
        return leakage.class_vi(port)
    kv = cv * KV_PER_CV
    capacity = leakage.water_capacity(kv, drop) if medium == "water" else leakage.air_capacity(kv, xt, drop)
    return leakage.SHARE_OF_CAPACITY[leakage_class] * capacity
