"""Typical torques of rotary valves, from Fisher's Control Valve Handbook (5.11), in lbf in and psi."""

from typing import NamedTuple

from valveflow.sizing.thrust import INCH, POUND_FORCE

_SIZES = (50, 80, 100, 150, 200, 250, 300)  # DN
LARGEST_LISTED = _SIZES[-1]
# Rows: breakout for each psi, breakout with no drop, and the dynamic factor at 60 degrees and at the widest opening.
_TYPICAL = {
    "butterfly": (
        (0.30, 0.56, 0.99, 2.3, 4.8, 8.1, 12.5),
        (100, 150, 232, 438, 705, 1056, 1470),
        (1.05, 3.59, 7.65, 17.5, 33.4, 82.2, 106),
        (2.45, 10.8, 21.2, 46.7, 223, 358, 626),
    ),
    "segmented_ball": (
        (0.19, 0.10, 0.10, 1.8, 1.8, 1.8, 4),
        (175, 280, 380, 500, 750, 1250, 3000),
        (1.3, 0.15, 1.1, 1.1, 3.8, 3.8, 11),
        (2.4, 3.8, 18, 36, 60, 125, 143),
    ),
}
FAMILY_OF = {"butterfly": "butterfly", "butterfly_offset": "butterfly", "segmented_ball": "segmented_ball"}
"""The valve types that have typical figures."""


class Typical(NamedTuple):
    """A rotary valve's torque factors in SI units. A torque for each unit of drop is a volume."""

    breakout_for_drop: float
    breakout_at_rest: float
    dynamic_to_60_degrees: float
    dynamic_beyond: float


def typical(valve_type: str, dn: float) -> Typical:
    """The torque factors of the next larger listed size. Past the last they grow with the cube of the size."""
    column = sum(dn > 1.02 * size for size in _SIZES[:-1])
    scale = max(1, dn / LARGEST_LISTED) ** 3
    a, b, narrow, wide = (row[column] * scale for row in _TYPICAL[FAMILY_OF[valve_type]])
    return Typical(a * INCH**3, b * POUND_FORCE * INCH, narrow * INCH**3, wide * INCH**3)
