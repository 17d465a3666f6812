"""What it takes to work a selected valve, and the smallest actuator that does it."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from valveflow.duty.operating_point import Point
from valveflow.duty.valve import Valve
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import torque
from valveflow.sizing.coefficients import area
from valveflow.sizing.thrust import INCH, packing_friction
from valveflow.valves import forces
from valveflow.valves.actuators import Actuator, Air, can_stroke, effort
from valveflow.valves.ratings import CLASSES, Design, deviation, required_class

USUAL_AIR_SUPPLY = 4e5
STEM_YIELD_STRESS = 205e6  # of annealed 316 stainless steel
SAFE_STEM_STRESS = STEM_YIELD_STRESS * 2 / 3
_STEMS = tuple(inches * INCH for inches in (0.5, 0.75, 1, 1.25, 1.5, 2))
_PLUG_TYPE_PREFIXES = ("globe", "cage", "angle", "needle")  # how the names of the types that have a thrust model begin
_SIXTY_DEGREES = 2 / 3  # of the travel


class Drive(NamedTuple):
    """How the valve is to be worked."""

    fail_action: str
    air: Air
    actuators: Sequence[Actuator]  # to choose from, the most wanted first
    packing: str | None = None
    safety_factor: float = forces.USUAL_SAFETY_FACTOR


class Actuation(NamedTuple):
    """A valve's forces and its actuator. `figures` are in SI units, under the names of the answer."""

    required: float  # thrust or torque, with the safety factor
    is_rotary: bool
    figures: dict[str, float | str]
    assumptions: list[Finding]
    warnings: list[Finding]
    stem: float | None = None
    actuator: Actuator | None = None
    available: float = 0.0
    margin: float = 0.0  # what the actuator has over what is required; it suffices from 1


Supply = Callable[[Actuator], tuple[float, float]]
"""What an actuator has for one valve, and its margin."""


def by_size(actuator: Actuator) -> tuple[float | str, ...]:
    """The order of actuators, the smallest first. Pneumatic ones come before electric ones."""
    strength = actuator.torque or actuator.thrust or actuator.bench_high or 0
    if actuator.torque and actuator.min_air_supply:  # more air makes it stronger, and no larger
        strength *= USUAL_AIR_SUPPLY / actuator.min_air_supply
    size = actuator.area if actuator.area and not actuator.torque else inf
    is_piston = actuator.is_typical and actuator.type == "piston"  # only where no diaphragm will do
    return actuator.is_typical, is_piston, size, strength, actuator.price or 0, actuator.id


def missing_actuator(valve: Valve, drive: Drive, design: Design) -> list[Finding]:
    """The deviation of a valve that gets no actuator, though it is not rejected for that."""
    if design.shutoff_drop is None:
        key = "actuator_not_chosen.pressure"
    elif not (valve.type.startswith(_PLUG_TYPE_PREFIXES) or _has_torque(valve)):
        key = "actuator_not_chosen.type"
    elif not drive.actuators:
        key = "actuator_not_chosen"
    else:
        return []
    return [deviation(key, "fail_action", f"fail {drive.fail_action}", "no actuator")]


def _has_torque(valve: Valve) -> bool:
    return bool(valve.torque_points) or valve.type in torque.FAMILY_OF


def actuate(
    valve: Valve, points: Sequence[Point], drive: Drive, design: Design, leakage_class: str
) -> Actuation | Finding | None:
    """The forces and the actuator of a valve that runs at these points, or the reason to reject it.

    None if its forces cannot be found, which `missing_actuator` says.
    """
    if design.shutoff_drop is None:
        return None
    if _has_torque(valve):
        try:
            return _with_actuator(*_rotary_forces(valve, points, drive, design.shutoff_drop), valve, drive, design)
        except RefusalError:
            return Finding("no_actuator.torque_point", "", {"miss": 2})
    if not valve.type.startswith(_PLUG_TYPE_PREFIXES):
        return None

    # A stem that no maker has stated grows until it carries its load, and its friction grows with it.
    least = valve.stem_diameter or forces.estimated_dimensions(valve).stem_diameter
    may_grow = valve.is_typical or valve.stem_diameter is None
    for stem in (least, *(size for size in _STEMS if may_grow and size > least)):
        outcome = _with_actuator(*_linear_forces(valve, stem, drive, design, leakage_class), valve, drive, design)
        if isinstance(outcome, Finding):
            return outcome
        found = outcome
        # Air and motors can be turned down, but a spring shuts the valve with all its force.
        is_by_spring = found.actuator and found.actuator.has_spring and drive.fail_action == "close"
        load = found.available if is_by_spring else found.required
        if load <= SAFE_STEM_STRESS * area(stem):
            break
    if load > (most := STEM_YIELD_STRESS * area(stem)):
        found.warnings.append(deviation("stem_overloaded", "shutoff_pressure", (load, "force"), (most, "force")))
    elif found.available > most:
        found.assumptions.append(Finding("actuation.limited", "air_supply", {"most": most}))
    return found


def _with_actuator(found: Actuation, supply: Supply, valve: Valve, drive: Drive, design: Design) -> Actuation | Finding:
    """The forces with the first actuator that suffices, or the reason why none does."""
    best = 0.0
    for actuator in drive.actuators:
        if bool(actuator.torque) == found.is_rotary and actuator.can_fail(drive.fail_action):
            available, margin = supply(actuator)
            if margin >= 1 - 1e-9:
                return found._replace(actuator=actuator, available=available, margin=margin)
            best = max(best, margin)
    if not drive.actuators:
        return found
    key = "no_actuator.unsuited" if not best else "no_actuator.torque" if found.is_rotary else "no_actuator"
    if key == "no_actuator" and valve.balanced:
        key = "no_actuator.balanced"
    values = {"required": found.required, "drop": design.shutoff_drop, "percent": 100 * best}
    return Finding(key, "", values | {"action": drive.fail_action, "miss": 1 / best if best else 4})


def _linear_forces(
    valve: Valve, stem: float, drive: Drive, design: Design, leakage_class: str
) -> tuple[Actuation, Supply]:
    """The thrust that a sliding-stem valve needs with this stem, and the function that rates an actuator for it."""
    estimate = forces.estimated_dimensions(valve, valve.port_diameter)
    own = {name: value for name in estimate._fields if (value := getattr(valve, name)) is not None}
    port, _, stroke, is_balanced = dimensions = estimate._replace(**own)
    is_hot = (design.temperature or 0) > forces.HOTTEST_FOR_PTFE
    packing = drive.packing or ("graphite" if is_hot else "ptfe")
    pressure_class = valve.pressure_class or (
        round(6 * valve.pn) if valve.pn else required_class(design, design.material) or CLASSES[-1]
    )
    plug = forces.plug_of(port, stem, is_balanced, valve.unbalance_area)
    friction = packing_friction(packing, stem, pressure_class)
    globe = forces.Globe(plug, friction, leakage_class, safety_factor=drive.safety_factor)
    thrust = globe.thrust(design.shutoff_pressure or 0, design.shutoff_drop or 0)

    assumed = [Finding("actuation.loads", "packing")]
    values = dimensions._asdict() | {"stem_diameter": stem, "plug": "balanced" if is_balanced else "unbalanced"}
    assumed += [Finding(f"actuation.{name}", "valves", values) for name in estimate._fields if name not in own]
    if is_balanced and not valve.unbalance_area:
        assumed.append(Finding("thrust.unbalance_area", "valves"))
    if not drive.packing:
        assumed.append(Finding(f"actuation.{packing}", "packing"))

    def supply(actuator: Actuator) -> tuple[float, float]:
        if (actuator.max_stroke or inf) < stroke * (1 - 1e-9) or not can_stroke(actuator, drive.air):
            return 0, 0
        delivered = effort(actuator, drive.fail_action, drive.air)
        return delivered.to_close, thrust.margin(delivered)

    return Actuation(thrust.required, False, thrust._asdict() | {"packing": packing}, assumed, [], stem), supply


def _rotary_forces(valve: Valve, points: Sequence[Point], drive: Drive, drop: float) -> tuple[Actuation, Supply]:
    """The torque that a rotary valve needs, and the function that rates an actuator for it."""
    dn = valve.size.nominal_mm
    breakout = forces.breakout_torque(valve.torque_points or forces.typical_torque_points(valve.type, dn), drop)
    figures: dict[str, float | str] = {"breakout_torque": breakout, "safety_factor": drive.safety_factor}
    dynamic, note = 0.0, "actuation.no_dynamic"
    if valve.type in torque.FAMILY_OF:
        typical = torque.typical(valve.type, dn)
        drops = [(point.travel or 1, min(point.pressure_drop, point.choked_pressure_drop or inf)) for point in points]
        peak_from = min(_SIXTY_DEGREES, max(drops)[0])
        # On its way open it passes the peak, at no more than the drop of the case that is widest open.
        figures["dynamic_torque"] = dynamic = max(
            (typical.dynamic_beyond if travel >= peak_from else typical.dynamic_to_60_degrees) * flowing
            for travel, flowing in drops
        )
        is_scaled = dn > 1.02 * torque.LARGEST_LISTED
        note = "actuation.dynamic" if valve.torque_points else "torque.scaled" if is_scaled else "torque.typical"
    assumed = [Finding(note, "valves"), *([Finding("torque.widest", "valves")] if dynamic else [])]
    if valve.torque_points and drop > valve.torque_points[-1][0] * (1 + 1e-9):
        assumed.append(Finding("torque.beyond", "valves"))
    required = drive.safety_factor * max(breakout, dynamic)

    def supply(actuator: Actuator) -> tuple[float, float]:
        delivered = (actuator.torque or 0) if can_stroke(actuator, drive.air) else 0
        return delivered, delivered / required

    return Actuation(required, True, figures, assumed, []), supply
