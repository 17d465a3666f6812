"""How a valve's Cv and factors follow its travel."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from valveflow.duty.valve import CurvePoint
from valveflow.sizing import travel

DEFAULT_RANGEABILITY = 50.0


class Formula(NamedTuple):
    """A characteristic that has a formula: linear, equal percentage or quick opening."""

    name: str
    rangeability: float

    def share(self, opening: float) -> float:
        """The share of the rated Cv that the valve has at this travel."""
        return travel.share(self.name, self.rangeability, opening)

    def travel(self, share: float) -> float:
        """The travel at which the valve has this share of its rated Cv; above 1 if it is too small."""
        return travel.travel(self.name, self.rangeability, share)


class Curve:
    """A maker's table, with straight lines between its points and from the closed valve to the first of them."""

    def __init__(self, points: Sequence[CurvePoint]) -> None:
        self.points = points
        start = [0.0] if points[0].travel else []
        self.travels = start + [point.travel for point in points]
        self.shares = start + [point.cv / points[-1].cv for point in points]

    def share(self, opening: float) -> float:
        """The share of the rated Cv that the valve has at this travel."""
        return _interpolate(self.travels, self.shares, opening)

    def travel(self, share: float) -> float:
        """The travel at which the valve has this share of its rated Cv; above 1 if it is too small."""
        return share if share > 1 else _interpolate(self.shares, self.travels, share)

    def factor(self, name: str, opening: float) -> float | None:
        """The valve's FL, xT, xFz or Kc at this travel, between the points that state it; None if none does."""
        stated = [point for point in self.points if getattr(point, name)]
        if not stated:
            return None
        return _interpolate([point.travel for point in stated], [getattr(point, name) for point in stated], opening)


def _interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """The y at `x`, on straight lines between the points and level beyond them. The first of equal `xs` wins."""
    index = bisect_left(xs, x)
    if index in (0, len(xs)):
        return ys[min(index, len(ys) - 1)]
    return ys[index - 1] + (ys[index] - ys[index - 1]) * (x - xs[index - 1]) / (xs[index] - xs[index - 1])
