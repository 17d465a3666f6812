"""The order of the valves that fit. A valve's rank only gets worse as more of its cases are sized."""

from collections.abc import Sequence
from math import ceil, inf
from typing import Any, NamedTuple

from valveflow.duty.phases import PHASES, gas, liquid
from valveflow.duty.result import Result
from valveflow.duty.valve import Size, Valve
from valveflow.findings import Finding
from valveflow.sizing.coefficients import area
from valveflow.valves.actuators import Actuator
from valveflow.valves.criteria import NEXT_SIZE_DOWN, Criteria
from valveflow.valves.forces import ROTARY_TYPES
from valveflow.valves.ratings import Design, is_deviation
from valveflow.valves.trial import DESTRUCTIVE_DROP, Fit

# The flaws in service, as bits. Of two valves with equally many, the one with the lower bits comes first.
SMALL, LOUD, FAST, HIGH_MACH, WEARS = (1 << bit for bit in range(5))
LOUDEST_CURABLE = 95.0  # dB(A), above which insulation no longer brings a pipe down to 85
NOISE_STEP = 5.0  # dB; the method cannot tell levels apart more finely
HEAVIEST_UNBALANCE = 6e3  # N; above it a plain plug needs the largest typical diaphragm
SMALLEST_USUAL_ROTARY = 150  # DN; a smaller valve for a clean fluid is usually a globe
LEAST_ROTARY_USE = 0.2  # of its rated Cv; a duty that needs less has no use for a rotary valve's capacity
_DOUBTFUL_RATINGS = ("rating_not_checked.other_system", "rating_not_checked.hot_pn")
_ONE_METRE = Size(1.0)

Rank = tuple[Any, ...]


class Flaws(NamedTuple):
    """What speaks against a valve that fits."""

    bits: int = 0
    excess: float = 0.0  # the largest factor by which it is too fast, or lacks stages
    noise_steps: int = 0  # by which it is louder than insulation can cure
    chatters: bool = False

    def with_fit(self, fit: Fit) -> "Flaws":
        """These flaws, and those of one more case."""
        bits, excess, noise_steps, chatters = self
        result = fit.result
        for found in fit.warnings:
            code, values = found.code, found.values or {}
            if code == "high_velocity":
                bits, excess = bits | FAST, max(excess, values["velocity"] / values["limit"])
            elif code == "high_mach":
                bits, excess = bits | HIGH_MACH, max(excess, values["mach"] / gas.HIGHEST_MACH)
            elif code == "high_noise":
                bits |= LOUD
                noise_steps = max(noise_steps, ceil((values["level"] - LOUDEST_CURABLE) / NOISE_STEP))
            elif code == "cavitation" or found.key == "severe_service":
                bits |= WEARS
                if result.point.pressure_drop > DESTRUCTIVE_DROP:
                    excess = max(excess, (result.required_stages or 0) / result.installation.stages)
            elif code == "check_valve_not_fully_open":
                chatters = True
        return Flaws(bits, excess, noise_steps, chatters)


class Ranking:
    """Ranks valves for one duty."""

    def __init__(
        self,
        without_valve: Sequence[Result],
        pipes: Sequence[Size],
        criteria: Criteria,
        design: Design,
        valves: Sequence[Valve],
    ) -> None:
        self._throttles, self._design = criteria.duty_type == "throttling", design
        # An isolating valve is bought in the line's size, and any other in at least half of it.
        self._line_size = min(pipe.nominal_mm for pipe in pipes) if pipes and criteria.duty_type == "on_off" else 0
        self._least_size = NEXT_SIZE_DOWN * self._line_size or (pipes[0].nominal_mm / 2 if pipes else 0)
        self._needed_cv = max(result.point.cv for result in without_valve)
        self.has_solids = any(result.duty.solids_share or result.duty.pulp_factor for result in without_valve)
        liquids = [result for result in without_valve if result.duty.phase == "liquid"]
        self._flashes = any(liquid.flashes(result.medium, result.point) for result in liquids)
        # A throttling valve's outlet has the same state in every valve, so its speed follows from the size alone.
        self._mach = self._speed = 0.0  # in a bore of 1 m; the speed is a share of its limit
        for result in without_valve if self._throttles else ():
            outlet = PHASES[result.duty.phase].outlet(result.medium, result.point, _ONE_METRE)
            self._mach = max(self._mach, outlet.mach or 0)
            if result.duty.phase == "liquid":
                fastest = liquid.FASTEST_FLASHING if outlet.mach else liquid.FASTEST_LIQUID
                self._speed = max(self._speed, (outlet.velocity or 0) / fastest)
        self.by, self._rates, self.warnings = criteria.rank_by, criteria.exchange_rates, []
        if self.by == "price" and (warning := self._price_warning(valves, criteria)):
            self.by, self.warnings = "service", [warning]

    def _price_warning(self, valves: Sequence[Valve], criteria: Criteria) -> Finding | None:
        """The warning if the prices cannot be compared. One without a currency counts as in the only one named."""
        if all(valve.price is None for valve in valves):
            return Finding("limit_not_checked.price", "rank_by")
        offered: list[Valve | Actuator] = [*valves, *(criteria.drive.actuators if criteria.drive else ())]
        currencies = {(item.currency or "").upper() for item in offered if item.price is not None}
        if currencies <= self._rates.keys():
            return None
        if len(named := currencies - {""}) > 1:
            return Finding("limit_not_checked.currencies", "rank_by", {"currencies": ", ".join(sorted(named))})
        self._rates = {}
        return None

    def price(self, item: Valve | Actuator) -> float:
        """A price in the one currency that all are compared in."""
        return inf if item.price is None else item.price * self._rates.get((item.currency or "").upper(), 1)

    def least_mach(self, valve: Valve) -> float:
        """A Mach number that the valve's outlet is sure to reach."""
        return 0.999 * self._mach / valve.size.length**2

    def flaws_before_sizing(self, valve: Valve) -> Flaws:
        """The flaws that are known without sizing the valve."""
        mach, speed = self.least_mach(valve) / gas.HIGHEST_MACH, 0.999 * self._speed / valve.size.length**2
        bits = (HIGH_MACH if mach > 1 else 0) | (FAST if speed > 1 else 0)
        excess = max(mach, speed) if bits else 0.0
        # So that a special valve is never taken only because it comes in a larger body.
        if self._is_small(valve) or self._unusualness(valve):
            bits |= SMALL
        if self._flashes and has_special_trim(valve):
            bits |= WEARS
        return Flaws(bits, excess)

    def _is_small(self, valve: Valve) -> bool:
        return valve.size.nominal_mm < 0.999 * self._least_size

    def _unusualness(self, valve: Valve) -> int:
        """How unusual a typical valve is for this duty: 0 for the kind that an engineer would try first, up to 3."""
        if not valve.is_typical:
            return 0
        if has_special_trim(valve):
            return 2 if self._throttles else 3
        if valve.type in ROTARY_TYPES:
            if self.has_solids:
                return 0 if valve.type == "segmented_ball" else 1
            is_needless = valve.size.nominal_mm < SMALLEST_USUAL_ROTARY or self._needed_cv < LEAST_ROTARY_USE * valve.cv
            return 3 if self._throttles and is_needless else 0
        if self.has_solids or not self._throttles:
            return 2
        needs_balance = area(valve.port_diameter or 0) * (self._design.shutoff_drop or 0) > HEAVIEST_UNBALANCE
        return 0 if needs_balance == bool(valve.balanced) else 1

    def fixed_rank(self, valve: Valve, warnings: list[Finding]) -> tuple[int, Rank]:
        """The parts of a rank that sizing does not change: the doubts about its rating, and the last tie-breaks."""
        doubts = sum(found.key in _DOUBTFUL_RATINGS for found in warnings) if warnings else 0
        *sizes, name = by_size(valve)
        smallest = *sizes, self.price(valve), name  # of two that differ only in material, the cheaper
        if self.by != "service":
            return doubts, smallest
        deviations = sum(map(is_deviation, warnings))
        under_line = max(0, self._line_size - valve.size.nominal_mm)
        kind = valve.stages or 1, under_line, self._unusualness(valve), self._is_small(valve)
        return doubts, (valve.is_typical, deviations, *kind, *smallest)

    def rank(self, valve: Valve, fixed_rank: tuple[int, Rank], flaws: Flaws, actuator: Actuator | None) -> Rank:
        """The valve's rank; the lowest is the best."""
        doubts, tie_breaks = fixed_rank
        if self.by == "service":
            bits, excess, noise_steps, chatters = flaws
            count = bits.bit_count() + noise_steps
            return chatters, doubts, count, bits & ~SMALL, round(excess, 6), noise_steps, tie_breaks
        if self.by == "size":
            return flaws.chatters, doubts, tie_breaks
        extra = self.price(actuator) if actuator and actuator.price else 0
        return flaws.chatters, doubts, self.price(valve) + extra, tie_breaks

    def beats_any_special(self, rank: Rank) -> bool:
        """True if the rank has no doubt and no flaw. When ranked by service, a special trim always has one."""
        return self.by == "service" and not any(rank[:3])


def has_special_trim(valve: Valve) -> bool:
    """True if it is a typical valve with a drilled or staged trim."""
    return valve.is_typical and valve.type == "cage_drilled"


def by_size(valve: Valve) -> Rank:
    """The sort key: size, Cv, rating and id. A class holds about a sixth of its number in bar, as PN holds its own."""
    return valve.size.nominal_mm, valve.cv, valve.pressure_class or 6 * (valve.pn or 0), valve.id
