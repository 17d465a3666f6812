"""Bounds on the Cv that a duty needs of any valve, by which most of a catalogue is ruled out without being sized."""

from collections.abc import Sequence
from math import inf

from valveflow.duty.characteristic import DEFAULT_RANGEABILITY, Curve, Formula
from valveflow.duty.methods import IEC
from valveflow.duty.result import Result
from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.duty.valve import Valve
from valveflow.sizing.coefficients import KV_PER_CV
from valveflow.sizing.piping import Body
from valveflow.sizing.viscous import TURBULENT
from valveflow.valves.criteria import Criteria

# Reducers can raise the needed Cv only so far for a valve that is nearly shut, and expanders lower it only so far.
_ROOM_FOR_REDUCERS, _ROOM_FOR_EXPANDERS = 1.3, 0.5
# From each Reynolds number up, viscosity raises the needed Cv by less than this factor (IEC 60534-2-1, Annex A).
_ROOM_FOR_VISCOSITY = ((3 * TURBULENT, 1), (3000, 1.5), (300, 5), (0, inf))
_IDEAL_BODY = Body(1.0, 1.0, 1.0)

Trim = tuple[object, ...]


class Screen:
    """Tells which valves are plainly too small or too large. It never rules out one that fits."""

    def __init__(self, without_valve: Sequence[Result], criteria: Criteria, has_two_pipes: bool) -> None:
        self._without_valve, self._criteria = without_valve, criteria
        duties = [result.duty for result in without_valve]
        is_by_iec = all(duty.method == IEC.id for duty in duties)
        # Between equal pipes Fp is at most 1.
        room = _ROOM_FOR_EXPANDERS if has_two_pipes else 0.999
        self._least_cv = max(self._required_cvs(_IDEAL_BODY)) * room if is_by_iec else 0
        self._throttles = is_by_iec and criteria.duty_type == "throttling"
        self._by_trim: dict[Trim, tuple[float, float, float]] = {}
        self._by_factors: dict[Body, float] = {}

    def least_miss(self, valve: Valve) -> float:
        """The factor by which a valve's Cv is at least out of the range that fits; 1 if it may fit."""
        if not self._throttles:
            return max(1.0, self._least_cv / valve.cv)
        if valve.curve and valve.cv < self._least_cv:  # spares reading the curve
            return self._least_cv / valve.cv
        curve_id = valve.curve and id(valve)  # hashing a whole curve would be slow
        trim = valve.type, valve.characteristic, valve.rangeability, valve.fl, valve.xt, valve.fd, curve_id
        if (bounds := self._by_trim.get(trim)) is None:
            bounds = self._by_trim[trim] = self._bounds(valve)
        nearly_open, nearly_shut, most = bounds
        miss = max(1.0, self._least_cv / (valve.cv * nearly_open))
        reducers_matter_little = valve.cv * nearly_shut < 0.005 * (1000 * valve.size.length) ** 2
        return miss * max(1.0, valve.cv * nearly_shut / most) if reducers_matter_little else miss

    def _bounds(self, valve: Valve) -> tuple[float, float, float]:
        """A trim's shares of its Cv at the two limits of travel, and the most that the smallest case can need."""
        criteria, duties = self._criteria, [result.duty for result in self._without_valve]
        trims = [
            Formula(
                valve.characteristic or duty.characteristic or "linear",
                valve.rangeability or duty.rangeability or DEFAULT_RANGEABILITY,
            )
            for duty in duties
        ]
        shapes = [Curve(valve.curve)] if valve.curve else trims
        nearly_shut = min(shape.share(criteria.min_travel) for shape in shapes)
        # The worst factors that the valve or the request has.
        sources = (STYLE_OF_TYPE[valve.type], valve, *valve.curve, *duties)
        worst = Body(*(min(filter(None, (getattr(of, name, None) for of in sources))) for name in ("fl", "xt", "fd")))
        if worst not in self._by_factors:
            needs = (
                need * _cv_allowance(result, worst.fd)
                for need, result in zip(self._required_cvs(worst), self._without_valve, strict=True)
            )
            self._by_factors[worst] = min(needs)
        return (
            max(*(shape.share(criteria.max_travel) for shape in shapes), 1e-9),
            nearly_shut if criteria.min_travel else 0,
            self._by_factors[worst],
        )

    def _required_cvs(self, body: Body) -> list[float]:
        """Each case's Cv in turbulent flow without reducers."""
        points = ((result.medium.stream, result.point) for result in self._without_valve)
        return [stream.coefficient(body, point.mass_flow, point.pressure_drop) / KV_PER_CV for stream, point in points]


def _cv_allowance(result: Result, fd: float) -> float:
    """The most by which reducers and viscosity can raise a case's Cv in a valve of this Fd that is nearly shut."""
    if result.medium.rheology or result.duty.piping_factors_at == "rated_cv":
        return inf
    reynolds = (result.point.reynolds or inf) * fd / result.point.body.fd
    return _ROOM_FOR_REDUCERS * next(room for least, room in _ROOM_FOR_VISCOSITY if reynolds >= least)
