"""An actuator, and the thrust that it delivers. Air pressures are gauge."""

from typing import NamedTuple

from msgspec import Struct

from valveflow.sizing.coefficients import PSI

ACTUATOR_TYPES = ("diaphragm", "piston", "electric")
FAIL_ACTIONS = ("close", "open", "stay")
USUAL_AIR_MINIMUM = 3 * PSI  # the low end of a 3 to 15 psi signal; a positioner can go down to 0
NEARLY_THE_SUPPLY = 0.96  # makers list one supply as 60 psi and as 4 bar


class Actuator(Struct, frozen=True):
    """An actuator as its maker describes it. A rotary one has a `torque`."""

    type: str | None = None
    area: float | None = None
    bench_low: float | None = None  # the air pressures at which its spring starts and ends its stroke, with no valve
    bench_high: float | None = None
    thrust: float | None = None
    torque: float | None = None
    id: str = ""
    max_stroke: float | None = None
    fail_action: str | None = None
    part_number: str | None = None
    price: float | None = None
    currency: str | None = None
    is_typical: bool = False  # made up for budget sizing, and no maker's product
    max_air_supply: float | None = None
    min_air_supply: float | None = None  # at which it delivers its torque

    @property
    def has_spring(self) -> bool:
        """True if it has a bench set."""
        return self.bench_high is not None

    def can_fail(self, action: str) -> bool:
        """True if it does this when its air or power is lost. One with a bench set can be built either way."""
        if self.fail_action:
            return self.fail_action == action
        return (action != "stay") == (self.has_spring or self.type == "diaphragm")


class Air(NamedTuple):
    """The highest and the lowest pressure that an actuator gets."""

    supply: float
    minimum: float = USUAL_AIR_MINIMUM


class Effort(NamedTuple):
    """What an actuator delivers at the seat, in each direction."""

    to_close: float
    to_open: float


def supply_to(actuator: Actuator, air: Air) -> float:
    """The pressure that the actuator gets: the supply, regulated down to what it stands."""
    return min(air.supply, actuator.max_air_supply or air.supply)


def can_stroke(actuator: Actuator, air: Air) -> bool:
    """True if the air can compress the actuator's spring over the whole stroke, and is what its torque needs."""
    needed = max(actuator.bench_high or 0, NEARLY_THE_SUPPLY * (actuator.min_air_supply or 0))
    return needed <= supply_to(actuator, air) * (1 + 1e-9)


def effort(actuator: Actuator, fail_action: str | None, air: Air) -> Effort:
    """The thrust of a linear actuator. A spring seats a valve that fails closed, and opposes one that fails open."""
    supply = supply_to(actuator, air)
    if actuator.area is None or actuator.bench_low is None or actuator.bench_high is None:
        thrust = actuator.thrust or (actuator.area or 0) * supply
        return Effort(thrust, thrust)
    if fail_action == "open":
        closing, opening = supply - actuator.bench_high, actuator.bench_high - air.minimum
    else:
        closing, opening = actuator.bench_low - air.minimum, supply - actuator.bench_low
    return Effort(actuator.area * max(0, closing), actuator.area * max(0, opening))
