"""The best valve for a duty's cases, or the one that comes closest; and on request the verdict on every valve."""

from collections.abc import Callable, Sequence
from heapq import heapify, heappop, heappush
from math import inf, log
from operator import attrgetter
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from valveflow.duty.circuit import settled
from valveflow.duty.pipes import line_of
from valveflow.duty.result import Result
from valveflow.duty.solve import solve
from valveflow.duty.valve import Valve
from valveflow.findings import Finding, RefusalError
from valveflow.valves import actuation, ratings
from valveflow.valves.actuation import Actuation
from valveflow.valves.criteria import (
    NEXT_SIZE_DOWN,
    Case,
    Criteria,
    check_trim,
    pipes_of,
    unfit_for_line,
    wrong_kind_reason,
)
from valveflow.valves.design import corrosion, design_of, makers_limits
from valveflow.valves.forces import USUAL_LEAKAGE_CLASS
from valveflow.valves.materials import DEFAULT_MATERIAL
from valveflow.valves.ranking import Rank, Ranking, by_size, has_special_trim
from valveflow.valves.ratings import Body, Design, deviation
from valveflow.valves.screen import Screen
from valveflow.valves.trial import UNKNOWN, Fit, erosion, try_valve, unchecked_limits
from valveflow.valves.typical import HIGHEST_CLASS

WIDEST_USUAL_SPAN = 20  # of the largest Cv over the smallest, that one valve controls
WRONG_KIND_CODES = ("wrong_duty_type", "not_asked_for")
_SAME_MISS = {"too_small": "travel_too_high"}  # two codes for one way to miss
T = TypeVar("T")


class Candidate(NamedTuple):
    """A valve that fits, as it is offered, with its fit in each case."""

    valve: Valve
    cases: list[Fit]
    actuation: Actuation | None
    design: Design
    rank: Rank


class Rejection(NamedTuple):
    """A valve that does not fit, with its reasons."""

    valve: Valve
    reasons: list[Finding]
    distance: float  # from fitting


class Selection(NamedTuple):
    """The outcome of a selection."""

    cases: list[Result]  # without a valve or reducers: what the duty itself asks
    selected: Candidate | None
    closest: Rejection | None  # if none fits
    design: Design


class CaseError(Exception):
    """Raised if a case is impossible with any valve. `refusals` has the reasons by each case's index."""

    def __init__(self, refusals: dict[int, Finding]) -> None:
        self.refusals = refusals


def select(
    cases: Sequence[Case],
    valves: Sequence[Valve],
    criteria: Criteria,
    proceed: Callable[[], None],
    report: Callable[[Candidate | Rejection], None] | None = None,
) -> Selection:
    """Finds the best valve. `proceed` is called before each sizing, and may raise to stop.

    With `report`, every valve is sized and handed to it, the smallest first. Without, as few as possible are.
    """
    judge = _Judge(_for_each(cases, _with_system_pressures), valves, criteria, proceed)
    best = judge.best_of_all(valves, report) if report else judge.best(valves)
    return Selection(judge.without_valve, best, None if best else judge.closest(valves), judge.design)


class _Judge:
    """Judges valves against one duty."""

    def __init__(
        self, cases: list[Case], valves: Sequence[Valve], criteria: Criteria, proceed: Callable[[], None]
    ) -> None:
        self.cases, self.proceed, self.pipes = cases, proceed, pipes_of(cases)
        self.without_valve = _for_each(cases, _solve_without_valve)
        self.design = design_of(criteria.design, self.without_valve)
        self.ranking = Ranking(self.without_valve, self.pipes, criteria, self.design, valves)
        if criteria.drive and self.ranking.by == "price":
            cheapest_first = sorted(criteria.drive.actuators, key=self.ranking.price)
            criteria = criteria._replace(drive=criteria.drive._replace(actuators=cheapest_first))
        self.criteria = criteria
        self.screen = Screen(self.without_valve, criteria, len(self.pipes) > 1)
        # The largest case and the smallest reject most valves.
        by_cv = sorted(range(len(cases)), key=lambda index: -self.without_valve[index].point.cv)
        self.order = [*by_cv[:1], *reversed(by_cv[1:])]
        self._common_warnings = list(self.ranking.warnings)
        if (least := criteria.min_size_ratio) and not self.pipes:
            self._common_warnings += [
                deviation("limit_not_checked.min_size_ratio", "min_size_ratio", f"{least:g}", UNKNOWN)
            ]
        self._build_verdicts: dict[tuple[object, ...], tuple[Body, list[Finding], list[Finding]]] = {}

    def check_before_sizing(self, valve: Valve) -> tuple[Body, list[Finding], list[Finding]]:
        """The body that is offered, the reasons against the valve that need no sizing, and the warnings."""
        body = Body(valve.pressure_class, valve.pn, valve.body_material)
        if reason := wrong_kind_reason(valve, self.criteria, self.ranking.has_solids):
            return body, [reason], []
        # Many valves differ only in size and Cv, and share the rest of this verdict.
        trim = valve.characteristic, valve.leakage_class, bool(valve.torque_points), valve.curve and id(valve)
        limits = valve.balanced, valve.max_pressure_drop, valve.max_temperature, valve.min_temperature
        if (key := (body, valve.type, valve.is_typical, trim, limits)) not in self._build_verdicts:
            self._build_verdicts[key] = self._check_build(valve, body)
        body, reasons, warnings = self._build_verdicts[key]
        return body, [*unfit_for_line(valve, self.pipes, self.criteria), *reasons], warnings

    def _check_build(self, valve: Valve, body: Body) -> tuple[Body, list[Finding], list[Finding]]:
        """The verdict on all but a valve's size and Cv: the body that is offered, the reasons and the warnings."""
        design, criteria, found = self.design, self.criteria, []
        if valve.is_typical:
            body = ratings.made_to_order(design, HIGHEST_CLASS.get(valve.type, ratings.CLASSES[-1]))
            if not design.asked_material and design.material != DEFAULT_MATERIAL:
                found.append(ratings.material_to_confirm(design))
        found += ratings.check_body(body, design)
        found += corrosion(body, design, self.without_valve)
        found += check_trim(valve, criteria)
        found += makers_limits(valve, design, self.without_valve, criteria.leakage_class)
        found += actuation.missing_actuator(valve, criteria.drive, design) if criteria.drive else []
        reasons = [finding for finding in found if "miss" in (finding.values or ())]
        return body, reasons, [finding for finding in found if finding not in reasons] + self._common_warnings

    def best_of_all(self, valves: Sequence[Valve], report: Callable[[Candidate | Rejection], None]) -> Candidate | None:
        """Sizes every valve in every case, and keeps only the best."""
        best = None
        for valve in sorted(valves, key=by_size):
            trial = _Trial(self, valve)
            if not trial.reasons:
                while not trial.is_done:
                    trial.advance()
            report(verdict := trial.rejection() if trial.reasons else trial.candidate())
            if isinstance(verdict, Candidate) and (best is None or verdict.rank < best.rank):
                best = verdict
        return best

    def best(self, valves: Sequence[Valve]) -> Candidate | None:
        """The best valve, with as few sized as possible. Special trims are tried only if no plain one is flawless."""
        plain = self._best_first_search([valve for valve in valves if not has_special_trim(valve)])
        if plain and self.ranking.beats_any_special(plain.rank):
            return plain
        special = self._best_first_search([valve for valve in valves if has_special_trim(valve)])
        return min(filter(None, (plain, special)), key=attrgetter("rank"), default=None)

    def _best_first_search(self, valves: Sequence[Valve]) -> Candidate | None:
        """Always sizes one more case of the valve that ranks best so far. The first that is done is then the best."""
        trials = (_Trial(self, valve) for valve in valves if self.screen.least_miss(valve) == 1)
        queue = [(trial.rank(), index, trial) for index, trial in enumerate(trials) if not trial.reasons]
        heapify(queue)
        while queue:
            _, index, trial = heappop(queue)
            if trial.is_done:
                return trial.candidate()
            trial.advance()
            if not trial.reasons:
                heappush(queue, (trial.rank(), index, trial))
        return None

    def closest(self, valves: Sequence[Valve]) -> Rejection:
        """The valve that misses least, found in the same way as the best one. Its worst reason comes first."""
        trials = (_Trial(self, valve, thorough=True) for valve in valves)
        queue = [(trial.distance(), trial.rank(), index, trial) for index, trial in enumerate(trials)]
        heapify(queue)
        while True:
            distance, _, index, trial = heappop(queue)
            if trial.is_done or distance == inf:
                break
            trial.advance()
            heappush(queue, (trial.distance(), trial.rank(), index, trial))
        reasons = sorted(trial.reasons, key=_miss, reverse=True)
        cvs = [result.point.cv for result in self.without_valve]
        if reasons[0].key == "wrong_duty_type":
            reasons[0] = replace(reasons[0], key="wrong_duty_type.none")
        elif reasons[0].code.startswith("travel_too") and (span := max(cvs) / min(cvs)) > WIDEST_USUAL_SPAN:
            reasons[0] = Finding(f"{reasons[0].code}.span", "", {**(reasons[0].values or {}), "span": span})
        return Rejection(trial.valve, reasons, distance)


class _Trial:
    """One valve on its way through the cases, and then to its actuator."""

    def __init__(self, judge: _Judge, valve: Valve, *, thorough: bool = False) -> None:
        self.judge, self.valve, self.thorough = judge, valve, thorough
        self.body, self.reasons, self.warnings = judge.check_before_sizing(valve)
        self.fits: dict[int, Fit] = {}
        self.actuation: Actuation | None = None
        self.is_done, self._cases_sized, self._unsized_reason_count = False, 0, len(self.reasons)
        if thorough or not self.reasons:
            self._flaws = judge.ranking.flaws_before_sizing(valve)
            self._fixed_rank = judge.ranking.fixed_rank(valve, self.warnings)

    def advance(self) -> None:
        """Sizes the next case. After the last, it chooses the actuator."""
        judge = self.judge
        judge.proceed()
        index = judge.order[self._cases_sized]
        case, medium = judge.cases[index], judge.without_valve[index].medium
        fit, reasons = try_valve(self.valve, case, medium, judge.criteria, thorough=self.thorough)
        self.reasons, self._cases_sized = self.reasons + reasons, self._cases_sized + 1
        if fit:
            self.fits[index], self._flaws = fit, self._flaws.with_fit(fit)
        self.is_done = self._cases_sized == len(judge.cases)
        if self.is_done and judge.criteria.drive and self.fits and (self.thorough or not self.reasons):
            points = [fit.result.point for fit in self.fits.values()]
            tightness = leakage_class_of(self.valve, judge.criteria)
            found = actuation.actuate(self._offered(), points, judge.criteria.drive, judge.design, tightness)
            if isinstance(found, Finding):
                self.reasons.append(found)
            else:
                self.actuation = found

    def rank(self) -> Rank:
        """The valve's rank by the cases sized so far."""
        actuator = self.actuation.actuator if self.actuation else None
        return self.judge.ranking.rank(self.valve, self._fixed_rank, self._flaws, actuator)

    def distance(self) -> float:
        """A lower bound on how far the valve is from fitting: the sum of the logs of its worst miss of each limit."""
        if self.reasons and self.reasons[0].code in WRONG_KIND_CODES:
            return inf
        judge, worst = self.judge, dict[str, float]()
        for reason in self.reasons[self._unsized_reason_count :]:
            code = _SAME_MISS.get(reason.code, reason.code)
            worst[code] = max(worst.get(code, 1), _miss(reason))
        too_fast = max(1, judge.ranking.least_mach(self.valve) / (judge.criteria.max_mach or 1))
        bound = log(judge.screen.least_miss(self.valve) * too_fast)
        sized = max(sum(map(log, worst.values())), bound) + bound / 100  # which orders those that cannot be sized
        return round(sized + sum(log(_miss(reason)) for reason in self.reasons[: self._unsized_reason_count]), 9)

    def rejection(self) -> Rejection:
        place = {case.name: index for index, case in enumerate(self.judge.cases)}
        reasons = sorted(self.reasons, key=lambda reason: place.get((reason.values or {}).get("case", ""), -1))
        return Rejection(self.valve, reasons, self.distance())

    def candidate(self) -> Candidate:
        """The valve that has passed every case, with the warnings of the whole valve added to each."""
        fits = [self.fits[index] for index in sorted(self.fits)]
        of_whole_valve = [*erosion(fits), *(self.actuation.warnings if self.actuation else ())]
        is_line_size = any(self.valve.size.length > NEXT_SIZE_DOWN * pipe.length for pipe in self.judge.pipes)
        for fit in fits:
            for index, found in enumerate(fit.warnings):
                if is_line_size and found.key in ("high_velocity", "high_mach"):  # a larger body is no cure
                    fit.warnings[index] = replace(found, key=f"{found.key}.line_size")
            fit.warnings.extend([*unchecked_limits(fit, self.judge.criteria), *self.warnings, *of_whole_valve])
        return Candidate(self._offered(), fits, self.actuation, self.judge.design, self.rank())

    def _offered(self) -> Valve:
        """The valve as it is offered. A typical one gets the rating, material, seat and stem that the duty needs."""
        if not self.valve.is_typical:
            return self.valve
        seat, stem = leakage_class_of(self.valve, self.judge.criteria), self.actuation and self.actuation.stem
        return replace(
            self.valve, **self.body._asdict(), leakage_class=seat, stem_diameter=stem or self.valve.stem_diameter
        )


def leakage_class_of(valve: Valve, criteria: Criteria) -> str:
    """The class that a valve is seated for: the one asked for, else the usual one or as near as it comes."""
    return criteria.leakage_class or (
        valve.leakage_class if valve.leakage_class in ("II", "III") else USUAL_LEAKAGE_CLASS
    )


def _miss(reason: Finding) -> float:
    """The factor by which a rejected valve missed a limit."""
    return float((reason.values or {}).get("miss", 1))


def _for_each(cases: Sequence[Case], step: Callable[[Case], T]) -> list[T]:
    """What a step makes of each case, or a `CaseError` with all that it refuses."""
    found, refusals = [], {}
    for index, case in enumerate(cases):
        try:
            found.append(step(case))
        except RefusalError as error:
            refusals[index] = error.finding
    if refusals:
        raise CaseError(refusals)
    return found


def _with_system_pressures(case: Case) -> Case:
    """The case with the pressures that its system gives it, if it has one."""
    return Case(case.name, settled(case.duty, is_sized=True))


def _solve_without_valve(case: Case) -> Result:
    line_of(case.duty, [])  # refuses a pipe that its schedule lacks
    return solve(replace(case.duty, inlet_pipe=None, outlet_pipe=None, cracking_pressure=None))
