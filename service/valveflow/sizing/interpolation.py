"""Reading between the rows of a table."""

from collections.abc import Sequence
from itertools import pairwise


def along(points: Sequence[tuple[float, float]], x: float) -> float:
    """The y at `x` on straight lines through points of rising x: level before the first, extrapolated past the last."""
    if x <= points[0][0] or len(points) == 1:
        return points[0][1]
    (x0, y0), (x1, y1) = next((pair for pair in pairwise(points) if x <= pair[1][0]), points[-2:])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
