"""Viscosities in Pa s where a fluid's own model has none: extrapolated, estimated, or bounded."""

from collections.abc import Sequence
from math import exp
from typing import NamedTuple

from valveflow.findings import Finding
from valveflow.properties.correlations import Fit, library

COLD_REACH = 30.0  # K below its data to which a liquid's viscosity is extrapolated; further down it is only bounded
THINNEST = 2e-5  # about a gas's, which a fit extrapolated towards the critical point would fall below
BOUND_FACTOR = 3.0  # the factor between a rough estimate and a bound
ESTIMATED_GAS = Finding("viscosity.gas", "viscosity")
EXTRAPOLATED = Finding("viscosity.carried_on", "viscosity")


class Constants(NamedTuple):
    """What the methods of corresponding states need of a substance. The critical volume is in m3/mol."""

    molar_mass: float
    critical_temperature: float
    critical_pressure: float
    critical_volume: float
    acentric: float


class LiquidViscosity(NamedTuple):
    """A liquid's viscosity, or else the most that it may be, and what was assumed for it."""

    value: float | None
    bound: float | None = None
    assumptions: tuple[Finding, ...] = ()


def at_another_temperature(viscosity: float, known_at: float, temperature: float) -> float:
    """A liquid's viscosity from one known value, by Lewis and Squires's chart."""
    fluidity = (1000 * viscosity) ** -0.2661
    return float(max(fluidity + (temperature - known_at) / 233, fluidity / 100) ** (-1 / 0.2661) / 1000)


def by_fits(fits: Sequence[Fit], temperature: float) -> LiquidViscosity:
    """A liquid's viscosity by the first fit. Beyond its ends it follows the shape of the next, and so never steps."""
    value = max(_joined(fits, temperature), THINNEST)
    if temperature < min(fit.low for fit in fits) - COLD_REACH:
        return LiquidViscosity(None, BOUND_FACTOR * value)
    is_covered = any(fit.low - 1e-9 <= temperature <= fit.high + 1e-9 for fit in fits)
    return LiquidViscosity(value, None, () if is_covered else (EXTRAPOLATED,))


def _joined(fits: Sequence[Fit], temperature: float) -> float:
    """The first fit's value, extended beyond its range by the shape of the next, or else by Lewis and Squires."""
    first, *rest = fits
    end = min(max(temperature, first.low), first.high)
    if end == temperature:
        return first.at(end)
    if rest:
        return first.at(end) * _joined(rest, temperature) / _joined(rest, end)
    return at_another_temperature(first.at(end), end, temperature)


def upper_bound(of: Constants, temperature: float) -> LiquidViscosity:
    """A bound for a liquid that no table has, from Letsou and Stiel's estimate for a hot one."""
    hot = min(max(temperature, 0.76 * of.critical_temperature), 0.98 * of.critical_temperature)
    estimate = library().Letsou_Stiel(hot, of.molar_mass, of.critical_temperature, of.critical_pressure, of.acentric)
    # Andrade's line, with a slope that most liquids of the handbooks' tables stay under.
    thickening = exp((2 + 3 * of.acentric) * of.critical_temperature * (1 / min(temperature, hot) - 1 / hot))
    return LiquidViscosity(None, BOUND_FACTOR * estimate * thickening)


def of_gas(parts: Sequence[Constants], fractions: Sequence[float], temperature: float, molar_volume: float) -> float:
    """An estimate for a pure or mixed gas, by Lohrenz, Bray and Clark. The molar volume is in m3/mol."""
    masses, temperatures, pressures, volumes, _ = zip(*parts, strict=True)
    estimate = library().Lorentz_Bray_Clarke  # which takes a pressure, and does not use it
    return float(estimate(temperature, 0, molar_volume, fractions, masses, temperatures, pressures, volumes))
