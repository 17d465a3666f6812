"""Whether a mixture stays one phase, by Michelsen's tangent-plane test, and where it starts to boil.

CoolProp's own flash takes some hundred times as long and misses water dropping out of a gas.
"""

from collections.abc import Iterator, Sequence
from math import exp, log
from typing import Any

from valveflow.properties.pure import constants_of
from valveflow.properties.states import COOLPROP, FAILURES, positive

GAS, LIQUID = "iphase_gas", "iphase_liquid"
MOST_STEPS = 25
MOST_DENSITY_STEPS = 50
MOST_BUBBLE_STEPS = 80
NEARBY = 0.05  # in any mole fraction, between two trial phases
HIGHEST_BUBBLE_POINT = 70e6
FAR_FROM_DEW = 0.5
# The gases of GERG-2008. None holds another in a liquid better than an ideal solution would, as water holds ammonia.
_GERG = """Methane Nitrogen CarbonDioxide Ethane n-Propane n-Butane IsoButane n-Pentane Isopentane n-Hexane n-Heptane
n-Octane n-Nonane n-Decane Hydrogen Oxygen CarbonMonoxide Water HydrogenSulfide Helium Argon"""
_GERG_GASES = frozenset(_GERG.split())
# As multiples of the reducing density, which is near the critical one.
THIN, PACKED, LONGEST_STEP = 0.2, 3.4, 0.35


def log_fugacities(
    state: Any, fractions: Sequence[float], p: float, t: float, root: str, near: float | None = None
) -> list[float] | None:
    """The logarithm of each component's fugacity coefficient as a gas or as a liquid; None if there is no such root.

    It leaves `state` at that root. `near` is the reduced density of that root for nearly the same fractions.
    """
    state.set_mole_fractions(list(fractions))
    state.specify_phase(getattr(COOLPROP, root))
    try:
        _follow_isotherm(state, p, t, root, near)
        positive(state.cvmolar())
        return read_log_fugacities(state, len(fractions))
    except FAILURES:
        return None


def read_log_fugacities(state: Any, count: int) -> list[float]:
    """The logarithms of the fugacity coefficients of a state that is set."""
    return [log(positive(state.fugacity_coefficient(index))) for index in range(count)]


def is_far_from_dew(keys: Sequence[str], feed: Sequence[float], logs: Sequence[float], p: float, t: float) -> bool:
    """True only if a gas plainly holds no liquid, which spares the test for one.

    A gas is at its dew point when its fugacities, each over that of the pure liquid, add up to 1. That sum is estimated
    from vapour pressures, and must leave a wide margin.
    """
    if not _GERG_GASES.issuperset(keys):
        return False
    total = 0.0
    for key, z, phi in zip(keys, feed, logs, strict=True):
        _, tc, pc, _, acentric = constants_of(key)
        if (reduced := t / tc) < 1:  # Lee and Kesler's curve, since Wilson's is too high for a heavy component
            simple = 5.92714 - 6.09648 / reduced - 1.28862 * log(reduced) + 0.169347 * reduced**6
            curve = simple + acentric * (15.2518 - 15.6875 / reduced - 13.4721 * log(reduced) + 0.43577 * reduced**6)
        else:
            curve = 5.373 * (1 + acentric) * (1 - 1 / reduced)
        total += z * p / pc * _bounded_exp(phi - curve)
    return total < FAR_FROM_DEW


def _follow_isotherm(state: Any, p: float, t: float, root: str, near: float | None) -> None:
    """Newton's method from the thin or the packed end of the isotherm, which fails where the pressure turns back.

    Between the gas and the liquid the equation of state has loops that stand for nothing, and CoolProp's own solver
    may end on one. A root there can even have the least Gibbs energy, so only the way to it tells that it is false.
    """
    reducing = state.rhomolar_reducing()
    density = min(p / (state.gas_constant() * t), THIN * reducing) if root == GAS else PACKED * reducing
    density = near * reducing if near else density
    for _ in range(MOST_DENSITY_STEPS):
        state.update(COOLPROP.DmolarT_INPUTS, density, t)
        step = (p - state.p()) / positive(state.first_partial_deriv(COOLPROP.iP, COOLPROP.iDmolar, COOLPROP.iT))
        if abs(step) < (1e-8 if root == GAS else 1e-11) * density:
            return
        density += min(max(step, -LONGEST_STEP * reducing, -density / 2), LONGEST_STEP * reducing)
    raise ValueError(p)


def gibbs_energy(fractions: Sequence[float], logs: Sequence[float]) -> float:
    """A mixture's Gibbs energy over RT, less the ideal gas's. Of its two roots, that with less is the more stable."""
    return sum(x * phi for x, phi in zip(fractions, logs, strict=True))


def bubble_point(state: Any, feed: Sequence[float], t: float) -> float | None:
    """The pressure at which the liquid `feed` forms its first bubble. None if none is found, as when critical."""
    amounts = [z * _bounded_exp(_wilson(state, i, 1, t)) for i, z in enumerate(feed)]
    # Far below a kilopascal, rounding in a liquid's density outweighs its pressure; its fugacity is the same there.
    p = min(max(sum(amounts), 1e3), 3e6)
    for _ in range(MOST_BUBBLE_STEPS):
        liquid = log_fugacities(state, feed, max(p, 1e3), t, LIQUID)
        if liquid is None:
            p *= 1.15
            continue
        liquid_density, liquid_pressure = state.rhomolar() / state.rhomolar_reducing(), state.p()
        bubble = [amount / sum(amounts) for amount in amounts]
        vapor = log_fugacities(state, bubble, p, t, GAS)
        thinness = 1 - state.rhomolar() / state.rhomolar_reducing() / liquid_density
        if vapor is None or thinness < 0.02:
            p *= 0.9
            continue
        shift = log(liquid_pressure / p)
        amounts = [z * _bounded_exp(a - b + shift) for z, a, b in zip(feed, liquid, vapor, strict=True)]
        # The logarithm of the sum falls with that of the pressure by about the difference of the phases' Z.
        step = log(sum(amounts)) / max(state.compressibility_factor() * thinness, 0.05)
        moved = max(abs(amount / sum(amounts) - y) for amount, y in zip(amounts, bubble, strict=True))
        if abs(step) < 1e-6 and moved < 1e-5:
            return p
        p *= exp(min(max(step, -2), 0.3 if p > 1e6 else 2))
        if p > HIGHEST_BUBBLE_POINT:
            break
    return None


def splits(state: Any, feed: Sequence[float], logs: Sequence[float], p: float, t: float, root: str) -> bool:
    """True if a second phase of the kind `root` would form in the feed, whose log fugacities are given.

    It would if a trial phase has less Gibbs energy than the feed.
    """
    plane = [log(z) + phi for z, phi in zip(feed, logs, strict=True)]
    for amounts in _trial_phases(state, feed, p, t, root):
        total, before = 0.0, [1.0] * len(feed)
        for _ in range(MOST_STEPS):
            trial = [amount / sum(amounts) for amount in amounts]
            is_near = total and max(abs(x - y) for x, y in zip(trial, before, strict=True)) < NEARBY
            near = state.rhomolar() / state.rhomolar_reducing() if is_near else None
            found, before = log_fugacities(state, trial, p, t, root, near), trial
            if found is None:
                break
            distance = sum(x * (log(x) + phi - d) for x, phi, d in zip(trial, found, plane, strict=True))
            if distance < -1e-6:
                return True
            amounts = [_bounded_exp(d - phi) for d, phi in zip(plane, found, strict=True)]
            if abs(sum(amounts) - total) < 1e-4 * total:
                break
            total = sum(amounts)
    return False


def _trial_phases(state: Any, feed: Sequence[float], p: float, t: float, root: str) -> Iterator[list[float]]:
    """First Wilson's estimate; then nearly pure water, or what water holds, which that estimate does not lead to."""
    sign = -1 if root == LIQUID else 1
    yield [z * _bounded_exp(sign * _wilson(state, i, p, t)) for i, z in enumerate(feed)]
    names = state.fluid_names()
    if root == LIQUID and "Water" in names:
        yield [1.0 if name == "Water" else 1e-6 for name in names]
        if feed[names.index("Water")] > 0.5:
            yield [1e-6 * z if name == "Water" else z for name, z in zip(names, feed, strict=True)]


def _wilson(state: Any, index: int, p: float, t: float) -> float:
    """The logarithm of a component's share in the vapour over its share in the liquid."""
    pc, tc, omega = (
        state.get_fluid_constant(index, key)
        for key in (COOLPROP.iP_critical, COOLPROP.iT_critical, COOLPROP.iacentric_factor)
    )
    return float(log(pc / p) + 5.373 * (1 + omega) * (1 - tc / t))


def _bounded_exp(x: float) -> float:
    return exp(min(max(x, -100), 100))
