"""Acids, alkalis and salts in water, by concentration: Laliberté's model, within each solute's measurements."""

import csv
import tomllib
from collections.abc import Callable
from copy import copy
from functools import cache
from importlib import import_module
from importlib.resources import files
from itertools import pairwise
from math import ceil, exp, floor, pi, sin
from typing import Any, NamedTuple

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties import correlations, viscosity
from valveflow.properties.constants import ZERO_CELSIUS
from valveflow.properties.fluid import Fluid, Inlet
from valveflow.properties.pure import SATURATION_SLACK, Water

SOURCE = "Laliberté 2009 (thermo 0.6.1)"

_DATA = tomllib.loads((files(__package__) / "solutions.toml").read_text("utf-8"))
PLAIN_WATER = Water("water", (), "Water")
_FULLY_DISSOLVED = Finding("concentration.dissolved", "concentration_percent")
_WATER_AS_BOUND = Finding("vapor_pressure.bound", "vapor_pressure")
_TRACE = 1e-6  # some fits have no value at a fraction of zero
_DILUTE = 0.01  # and some of viscosity overflow on the way there, so a weaker solution lies between this and water
STRONGER_REACH = 0.06  # the mass fraction beyond its measurements to which a viscosity is extrapolated
STEEPEST_THICKENING = 8.0  # of ln(viscosity) by mass fraction: about caustic soda's, and twice most salts'


class Fit(NamedTuple):
    """One property's coefficients, each in a list as thermo takes them, and how far its measurements reach."""

    coefficients: tuple[list[float], ...]
    coldest: float
    hottest: float
    strongest: float

    def value(self, equation: Callable[..., float], fraction: float, temperature: float) -> float | None:
        """The property by thermo's equation, or None beyond the measurements."""
        fraction = max(fraction, _TRACE)
        is_covered = fraction <= self.strongest and self.coldest - 1e-9 <= temperature <= self.hottest + 1e-9
        return equation(temperature, [fraction], *self.coefficients) if is_covered else None


def _fit(cells: list[str]) -> Fit:
    if not all(cells):
        return Fit((), 0, 0, 0)
    *coefficients, coldest, hottest, strongest = map(float, cells)
    # Rounded outwards to a degree and a tenth of a percent, or acid measured at 84.99 % would be refused at 85.
    ends = floor(coldest) + ZERO_CELSIUS, ceil(hottest) + ZERO_CELSIUS, ceil(round(1000 * strongest, 6)) / 1000
    return Fit(tuple([value] for value in coefficients), *ends)


@cache
def _rows() -> list[list[str]]:
    """Laliberté's table. The library's own reader of it would load pandas."""
    table = (files("chemicals") / "Electrolytes" / "Laliberte2009.tsv").read_text("utf-8")
    return list(csv.reader(table.splitlines()[1:], delimiter="\t"))


@cache
def _library() -> tuple[Any, dict[str, tuple[Fit, Fit, Fit]]]:
    """The equations, and by formula the fits of density, viscosity and specific heat."""
    fits = {row[2]: (_fit(row[4:12]), _fit(row[13:22]), _fit(row[23:32])) for row in _rows()}
    return import_module("thermo.electrochem"), fits


class Electrolyte(Fluid):
    """A solute in water."""

    kind = "solution"
    phases = ("liquid",)

    def __init__(self, name: str, aliases: tuple[str, ...], formula: str) -> None:
        super().__init__(name, aliases)
        self.formula = formula
        self.fraction: float | None = None

    def concentration_range(self) -> tuple[float, float]:
        return 0.0, self._density_fit().strongest

    def temperature_range(self) -> tuple[float, float]:
        fit = self._density_fit()
        return fit.coldest, fit.hottest

    def at_concentration(self, fraction: float | None) -> "Electrolyte":
        solution = copy(self)
        solution.fraction = self._covered(fraction)
        return solution

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        temperature, fraction = self._required_temperature(temperature), self._covered(self.fraction)
        low, high = self.temperature_range()
        self._check_range(pressure, temperature, low, high)
        inlet = self._inlet(fraction, temperature)
        bound, remarks = water_vapor_pressure(temperature), (*inlet.assumptions, _FULLY_DISSOLVED)
        if most := volatile_bound(self.formula, fraction, bound):
            return replace(inlet, vapor_pressure_bound=most, assumptions=remarks)
        if pressure and bound > pressure:
            if water_vapor_pressure(temperature - SATURATION_SLACK) > pressure:
                raise RefusalError("wrong_phase.may_boil", "inlet_pressure", fluid=self.name, vapor=bound)
            bound = pressure
        critical, remarks = PLAIN_WATER.limits.critical_pressure, (*remarks, _WATER_AS_BOUND)
        return replace(inlet, vapor_pressure=bound, critical_pressure=critical, assumptions=remarks)

    def _covered(self, fraction: float | None) -> float:
        low, high = self.concentration_range()
        if fraction is None or not low <= fraction <= high + 1e-12:
            key = "missing_field.concentration" if fraction is None else "out_of_range.concentration"
            raise RefusalError(key, "concentration_percent", fluid=self.name, low=100 * low, high=100 * high)
        return min(fraction, high)

    def _density_fit(self) -> Fit:
        return _library()[1][self.formula][0]

    def _inlet(self, fraction: float, temperature: float) -> Inlet:
        model, fits = _library()
        of_density, of_viscosity, of_heat = fits[self.formula]
        density = of_density.value(model.Laliberte_density_mix, fraction, temperature)
        specific_heat = of_heat.value(model.Laliberte_heat_capacity_mix, fraction, temperature)
        value, bound, assumptions = _viscosity(of_viscosity, fraction, temperature)
        return Inlet(
            SOURCE,
            temperature,
            density,
            value,
            specific_heat=specific_heat,
            viscosity_bound=bound,
            assumptions=assumptions,
        )


def _viscosity(fit: Fit, fraction: float, temperature: float) -> viscosity.LiquidViscosity:
    """Laliberté's viscosity, extrapolated a little way beyond its measurements, and only bounded further out."""
    model = _library()[0]
    water = model.Laliberte_viscosity_w
    if fit.strongest < _DILUTE:
        return viscosity.LiquidViscosity(None, water(temperature) * exp(STEEPEST_THICKENING * fraction))
    # Water thins faster with heat than the general rule says, and its solutions miss the rule by as much.
    end = min(max(temperature, fit.coldest), fit.hottest)
    miss = water(temperature) / viscosity.at_another_temperature(water(end), end, temperature)

    def at(share: float) -> viscosity.LiquidViscosity:
        def measured(t: float) -> float:
            return float(miss * model.Laliberte_viscosity_mix(t, [share], *fit.coefficients))

        return viscosity.by_fits([correlations.Fit(measured, fit.coldest, fit.hottest)], temperature)

    edge, beyond = at(min(max(fraction, _DILUTE), fit.strongest)), fraction - fit.strongest
    known = edge.value or edge.bound or 0.0
    if beyond <= 0:
        share = min(fraction / _DILUTE, 1)
        return edge._replace(value=edge.value and known**share * water(temperature) ** (1 - share))
    weaker = at(0.9 * fit.strongest)
    growth = (known / (weaker.value or weaker.bound or known)) ** (10 * beyond / fit.strongest)
    if edge.value is None or beyond > STRONGER_REACH:
        return viscosity.LiquidViscosity(None, known * max(growth, 1) ** 2)  # the curve steepens
    return viscosity.LiquidViscosity(known * growth, None, (viscosity.EXTRAPOLATED,))


def volatile_bound(formula: str, fraction: float, water_pressure: float) -> float | None:
    """The most that a solution's vapour pressure may be, if its solute can raise it above water's; else None."""
    azeotrope, slope = _DATA["volatile"].get(formula, (1, 0))
    return water_pressure * (1 + slope * (fraction - azeotrope)) if fraction > azeotrope else None


class Glycerol(Electrolyte):
    """Glycerol of any strength from 0 to 100 °C: Cheng's viscosity (2008), and Volk and Kähler's density (2018)."""

    def _density_fit(self) -> Fit:
        return Fit((), ZERO_CELSIUS, ZERO_CELSIUS + 100, 1.0)

    def _inlet(self, fraction: float, temperature: float) -> Inlet:
        w, t = fraction, temperature - ZERO_CELSIUS
        water = PLAIN_WATER.liquid(None, max(temperature, PLAIN_WATER.limits.coldest))
        contraction = 1 + (1.78e-6 * t**2 - 1.82e-4 * t + 1.41e-2) * sin(pi * w**1.31) ** 0.81
        density = contraction / (w / (1273 - 0.612 * t) + (1 - w) / (water.density or 1000))
        a = 0.705 - 0.0017 * t
        b = (4.9 + 0.036 * t) * a**2.5
        weight = 1 - w + a * b * w * (1 - w) / (a * w + b * (1 - w))
        pure = 12.1 * exp((t - 1233) * t / (9900 + 70 * t))
        mixed = (water.viscosity or 1e-3) ** weight * pure ** (1 - weight)
        return Inlet("Cheng 2008; Volk and Kähler 2018", temperature, density, mixed)


class SulfuricAcid(Electrolyte):
    """Sulfuric acid of any strength. Where Laliberté's density ends, at 78 %, a handbook's table goes on."""

    def concentration_range(self) -> tuple[float, float]:
        return 0.0, 1.0

    def temperature_range(self) -> tuple[float, float]:
        low, high = super().temperature_range()
        if self.fraction is None:
            return low, ZERO_CELSIUS + 100
        return (ZERO_CELSIUS, ZERO_CELSIUS + 100) if self._is_strong(self.fraction) else (low, high)

    def _is_strong(self, fraction: float) -> bool:
        return fraction > self._density_fit().strongest

    def _inlet(self, fraction: float, temperature: float) -> Inlet:
        inlet = super()._inlet(fraction, temperature)
        if not self._is_strong(fraction):
            return inlet
        points = ((percent / 100, a - b * temperature) for percent, a, b in _DATA["sulfuric_acid"]["lines"])
        (weak, below), (strong, above) = next(pair for pair in pairwise(points) if fraction <= pair[1][0])
        density = below + (above - below) * (fraction - weak) / (strong - weak)
        # Its viscosity levels off: from 18 cP where the fit ends to the pure acid's 26.7 cP, both at 20 °C.
        end = self._density_fit().strongest
        level = (super()._inlet(end, temperature).viscosity or 0) * 1.5 ** ((fraction - end) / (1 - end))
        source, extrapolated = "International Critical Tables", (viscosity.EXTRAPOLATED,)
        return Inlet(source, temperature, density, level, specific_heat=inlet.specific_heat, assumptions=extrapolated)


def water_vapor_pressure(temperature: float) -> float:
    """Water's vapour pressure; below its freezing point, the one there."""
    return PLAIN_WATER.liquid(None, max(temperature, PLAIN_WATER.limits.coldest)).vapor_pressure or 0.0


def electrolyte(name: str, aliases: tuple[str, ...], formula: str) -> Electrolyte:
    """The model of the solute with this formula."""
    return {"H2SO4": SulfuricAcid, "C3H8O3": Glycerol}.get(formula, Electrolyte)(name, aliases, formula)


def name_by_cas(cas: str) -> str:
    """The name or else the formula of the solute with this CAS number, or "" if there is none."""
    formula = next((row[2] for row in _rows() if row[1] == cas), "")
    return str(_DATA["solutes"].get(formula, formula)).partition(";")[0]


def _solution(formula: str, listed: str) -> Electrolyte:
    names = listed.split("; ")
    names += [name.replace("sulf", "sulph") for name in names if "sulf" in name]
    if not any(word in names[0] for word in ("in water", "aqueous", "acid")):
        names += [f"aqueous {names[0]}", f"{names[0]} solution"]
    name, *aliases = dict.fromkeys(names)
    return electrolyte(name, tuple(aliases), formula)


FLUIDS = tuple(_solution(formula, listed) for formula, listed in _DATA["solutes"].items())
