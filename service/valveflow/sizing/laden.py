"""Slurries and power-law liquids, as the viscosity of a plain liquid."""

from math import exp, pi
from typing import NamedTuple

DENSEST_SLURRY = 0.6  # the share of solids by volume to which Thomas's data reach


def thickening(volume_share: float) -> float:
    """A slurry's viscosity over its carrier's (Thomas, 1965)."""
    return 1 + 2.5 * volume_share + 10.05 * volume_share**2 + 0.00273 * exp(16.6 * volume_share)


class PowerLaw(NamedTuple):
    """A liquid whose shear stress is `consistency` times the shear rate to the power `n`."""

    n: float
    consistency: float
    density: float

    def viscosity(self, w: float, bore: float) -> float:
        """The viscosity of a Newtonian liquid that loses as much at this mass flow in this bore (Metzner and Reed)."""
        n, velocity = self.n, w / (self.density * pi * bore**2 / 4)
        return float(self.consistency * ((3 * n + 1) / (4 * n)) ** n * (8 * velocity / bore) ** (n - 1))
