"""Flow of a liquid and a gas that move at one speed. The standard does not cover it; `q` is the gas's share by mass."""

from math import sqrt

from valveflow.sizing.coefficients import AV_PER_KV
from valveflow.sizing.gas import Gas, expansion_factor
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.piping import Body, Factors, TooSmallError, factors
from valveflow.sizing.roots import rising_root

# Between reducers the flow tends to a ceiling as kv grows; this many times the first guess is as good as infinite.
SEARCH_SPAN = 1e6


def mixture_density(q: float, rho_carried: float, rho_liquid: float) -> float:
    """The density of a liquid that carries the share `q` by mass of a gas or of solids."""
    return 1 / (q / rho_carried + (1 - q) / rho_liquid)


class TwoPhase:
    """A liquid and a gas at the inlet, which flow by an extension of the standard's equations."""

    __slots__ = ("gas", "liquid", "p1", "q", "rho")

    def __init__(self, liquid: Liquid, gas: Gas, q: float) -> None:
        self.liquid, self.gas, self.q, self.p1 = liquid, gas, q, gas.p1
        self.rho = mixture_density(q, gas.rho, liquid.rho)

    @property
    def ff(self) -> float:
        """The liquid's critical pressure ratio factor, FF."""
        return self.liquid.ff

    def choked_drop(self, f: Factors) -> float:
        """The drop beyond which the flow stops rising: the mean of the two phases' own, by mass."""
        return self.q * self.gas.choked_drop(f) + (1 - self.q) * self.liquid.choked_drop(f)

    def expansion(self, f: Factors, dp: float) -> float:
        """The expansion factor Y of the gas in the mixture."""
        return expansion_factor(min(dp, self.choked_drop(f)), self.gas.choked_drop(f))

    def flow(self, kv: float, f: Factors, dp: float) -> float:
        """The mass flow that a valve of this kv passes at this drop."""
        effective = mixture_density(self.q, self.gas.rho * self.expansion(f, dp) ** 2, self.liquid.rho)
        return AV_PER_KV * kv * f.fp * sqrt(min(dp, self.choked_drop(f)) * effective)

    def drop(self, kv: float, f: Factors, w: float) -> float:
        """The drop at which a valve of this kv passes `w`, up to the choked drop."""
        # Y lies between 2/3 and 1, which brackets the drop.
        low = (w / (AV_PER_KV * kv * f.fp)) ** 2 / self.rho
        return rising_root(lambda dp: self.flow(kv, f, dp) - w, low, min(2.25 * low, self.choked_drop(f)))

    def coefficient(self, body: Body, w: float, dp: float) -> float:
        """The kv that passes `w` at this drop. Raises TooSmallError if none does."""

        def excess(kv: float) -> float:
            return self.flow(kv, factors(body, kv), dp) - w

        guess = w / (AV_PER_KV * sqrt(dp * self.rho))
        low, high = 0.0, min(guess, body.kv_limit)
        while excess(high) < 0:
            if high >= min(body.kv_limit, SEARCH_SPAN * guess):
                raise TooSmallError
            low, high = high, min(2 * high, body.kv_limit)
        return rising_root(excess, low, high)


def frozen_sound_speed(k: float, p: float, rho: float, void: float) -> float:
    """The speed of sound in a fine mixture whose liquid neither yields nor boils (Wood's equation).

    Boiling makes it lower, so the Mach number from it is a lower bound.
    """
    return sqrt(k * p / (void * rho))
