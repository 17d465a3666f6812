"""Flow against pressure drop, and flow against travel in a line with losses of its own."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from msgspec.structs import replace

from valveflow.duty.checks import LEAST_TRAVEL, MOST_TRAVEL
from valveflow.duty.circuit import settled_in_circuit
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.operating_point import Point, operate
from valveflow.duty.result import Result
from valveflow.duty.solve import solve
from valveflow.sizing.roots import rising_root

LINE_POINTS = 30
GAIN_STEP = 1e-5  # of travel


class FlowCurve(NamedTuple):
    """A valve's flow at evenly spaced drops. `end` is the result at the largest."""

    end: Result
    points: list[Point]
    choking: Point | None  # if it lies within the range


class Installed(NamedTuple):
    """An installed characteristic: a valve's flow against its travel, in a line that takes part of the drop.

    Each point has its figures in SI units, by their names in an answer. Flows are by mass.
    """

    wide_open: Result
    authority: float
    points: list[dict[str, float]]
    gain_ratio: float | None  # the largest gain in the working range over the smallest
    system_curve: list[dict[str, float]] | None = None


def flow_curve(duty: Duty, count: int, medium: Medium | None = None) -> FlowCurve:
    """A valve's flow at `count` evenly spaced drops, up to the duty's own."""
    end = solve(duty, medium)
    largest, choked = end.point.pressure_drop, end.point.choked_pressure_drop

    def at(drop: float) -> Point:
        return operate(replace(duty, pressure_drop=drop), end.medium, end.installation)

    points = [at(largest * (index / count)) for index in range(1, count + 1)]
    choking = at(choked) if choked and choked <= largest else None
    return FlowCurve(end, points, choking if choking and choking.choked else None)


def around(result: Result, count: int) -> FlowCurve:
    """The flow curve through a result's point. It goes on past choking, unless that lies far beyond."""
    point, inlet = result.point, result.medium.stream.p1
    past_choking = 1.25 * (point.choked_pressure_drop or inlet) if inlet < inf else 2 * point.pressure_drop
    reach = min(past_choking, 20 * point.pressure_drop, 0.999 * inlet)
    end = max(reach, min(1.2 * point.pressure_drop, (point.pressure_drop + inlet) / 2))
    duty = replace(result.duty, unknown="flow", flow=None, cv=point.cv, pressure_drop=end)
    return flow_curve(duty, count, result.medium)


def installed_characteristic(duty: Duty, authority: float, count: int) -> Installed:
    """A valve's flow against its travel, where the open valve takes the share `authority` of the whole drop.

    `duty` has the drop across valve and line together, and the Cv of the open valve.
    """
    total = known(duty.pressure_drop)
    duty = replace(duty, cv=None, rated_cv=duty.cv or duty.rated_cv, pressure_drop=authority * total)
    wide_open = solve(duty)
    medium, installation, most = wide_open.medium, wide_open.installation, wide_open.point.mass_flow

    def at(travel: float) -> tuple[float, float]:
        if not (most and installation.kv_at(travel)):
            return 0.0, total
        opened = replace(duty, travel=travel)

        def flow(drop: float) -> float:
            return operate(replace(opened, pressure_drop=drop), medium, installation).mass_flow if drop else 0.0

        drop = rising_root(lambda drop: drop + (1 - authority) * total * (flow(drop) / most) ** 2 - total, 0, total)
        return flow(drop), drop

    return _over_travel(wide_open, authority, at, count)


def in_system(duty: Duty, count: int, proceed: Callable[[], None]) -> Installed:
    """The installed characteristic of a duty that has a system. `proceed` raises if the work is to stop."""
    duty, circuit = settled_in_circuit(replace(duty, cv=None, rated_cv=duty.cv or duty.rated_cv))
    wide_open = solve(duty)
    installation, most = wide_open.installation, wide_open.point.mass_flow

    def at(travel: float) -> tuple[float, float]:
        proceed()
        is_open = installation.kv_at(travel) > 0
        flow, inlet, outlet = (
            circuit.through(replace(duty, travel=travel), installation) if is_open else circuit.at_flow(0)
        )
        return flow, inlet - outlet

    end = min(1.15 * most, circuit.pump.last if circuit.pump else inf)
    flows = [end * index / LINE_POINTS for index in range(LINE_POINTS + 1)]
    line = [
        {"flow": flow, "supply_pressure": circuit.supply(flow), "line_pressure": circuit.demand(flow)} for flow in flows
    ]
    assert duty.line
    return _over_travel(wide_open, duty.line.authority, at, count)._replace(system_curve=line)


def _over_travel(
    wide_open: Result, authority: float, at: Callable[[float], tuple[float, float]], count: int
) -> Installed:
    """The characteristic at `count` even steps of travel.

    `at` gives the mass flow and the valve's drop at a travel. The gain is the slope of relative flow against travel.
    """
    most, points, gains = wide_open.point.mass_flow, [], []
    for travel in (index / count for index in range(1, count + 1)):
        flow, drop = at(travel)
        gain = round((flow - at(travel - GAIN_STEP)[0]) / (GAIN_STEP * most), 4) + 0.0 if most else 0.0
        points.append({"travel_percent": 100 * travel, "flow": flow, "pressure_drop": drop, "gain": gain})
        if LEAST_TRAVEL <= travel <= MOST_TRAVEL:
            gains.append(gain)
    return Installed(
        wide_open, authority, points, max(gains) / min(gains) if len(gains) > 1 and min(gains) > 0 else None
    )
