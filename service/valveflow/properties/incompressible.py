"""Glycols, brines and heat-transfer oils: liquids that CoolProp knows from fitted tables."""

from math import inf
from typing import Any

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties import viscosity
from valveflow.properties.correlations import Fit
from valveflow.properties.fluid import Fluid, Inlet
from valveflow.properties.pure import SATURATION_SLACK, PureFluid
from valveflow.properties.solutions import PLAIN_WATER, electrolyte, volatile_bound, water_vapor_pressure
from valveflow.properties.states import COOLPROP, FAILURES, SOURCE, positive, state_of

# The fits do not depend on pressure, but CoolProp refuses one below the vapour pressure.
ANY_PRESSURE = 1e8

# Where a fit runs away inside the range that CoolProp gives it. Temperatures are in K.
STRONGEST = {"MMG": 0.21}  # magnesium chloride's viscosity is a thousand times too high at 30 %
HOTTEST = {"PMR": 473.15}  # Paratherm MR stops expanding
HOTTEST_VISCOSITY = {"PNF": 523.15}  # Paratherm NF's plunges towards zero
HOTTEST_STRONG = {"LiBr": (0.65, 408.15)}  # above this fraction, lithium bromide gets denser with heat

# The solutions for which another model takes over where they are stronger or hotter than CoolProp's fit.
FORMULAS = {
    "MCA": "CaCl2",
    "MNA": "NaCl",
    "MMG": "MgCl2",
    "MLI": "LiCl",
    "MKA": "KCH3CO2",
    "MKF": "KCHO2",
    "MKC": "K2CO3",
    "MGL": "C3H8O3",
}
SOLUTES_THAT_BOIL = {"MEA": "C2H5OH", "MMA": "CH3OH", "MAM": "NH3"}


def _specific_heat_of(state: Any, temperature: float) -> float | None:
    # CoolProp's value falls with pressure by a term that the fits know nothing of, so it is read near their own.
    for pressure in (2e5, 3e6):
        try:
            state.update(COOLPROP.PT_INPUTS, pressure, temperature)
            return positive(state.cpmass())
        except FAILURES:
            continue
    return None


class Oil(Fluid):
    """A heat-transfer oil, by one of CoolProp's fits for incompressible liquids."""

    kind = "heat_transfer_oil"
    phases = ("liquid",)

    def __init__(self, name: str, aliases: tuple[str, ...], key: str) -> None:
        super().__init__(name, aliases)
        self.key = key

    def temperature_range(self) -> tuple[float, float]:
        state = state_of("INCOMP", self.key)
        return state.Tmin(), min(state.Tmax(), HOTTEST.get(self.key, inf))

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        temperature = self._required_temperature(temperature)
        low, high = self._liquid_range(temperature)
        self._check_range(pressure, temperature, low, high)
        temperature = min(max(temperature, low), high)
        inlet = self._vapor_pressure(temperature)
        if pressure and inlet.vapor_pressure and inlet.vapor_pressure > pressure:
            if (self._vapor_pressure(temperature - SATURATION_SLACK).vapor_pressure or 0) > pressure:
                raise RefusalError("wrong_phase.vapor_pressure", "inlet_pressure", vapor=inlet.vapor_pressure)
            inlet = replace(inlet, vapor_pressure=pressure, warnings=(Finding("taken_as_saturated", "temperature"),))
        try:
            density = positive(self._at(temperature).rhomass())
            fit = Fit(lambda t: positive(self._at(t).viscosity()), low, HOTTEST_VISCOSITY.get(self.key, high))
            estimate = viscosity.by_fits([fit], temperature)
        except FAILURES as error:
            raise RefusalError("out_of_range.model", "temperature", fluid=self.name) from error
        return replace(
            inlet,
            source=SOURCE,
            temperature=temperature,
            density=density,
            viscosity=estimate.value,
            specific_heat=_specific_heat_of(self._state(), temperature),
            assumptions=inlet.assumptions + estimate.assumptions,
        )

    def _at(self, temperature: float) -> Any:
        state = self._state()
        state.update(COOLPROP.PT_INPUTS, ANY_PRESSURE, temperature)
        return state

    def _state(self) -> Any:
        return state_of("INCOMP", self.key)

    def _liquid_range(self, temperature: float) -> tuple[float, float]:
        return self.temperature_range()

    def _vapor_pressure(self, temperature: float) -> Inlet:
        """The vapour pressure, or a bound for it, as an inlet that holds nothing else."""
        state = self._state()
        try:
            state.update(COOLPROP.QT_INPUTS, 0, temperature)
            return Inlet(vapor_pressure=positive(state.p()))
        except FAILURES:
            return Inlet()


class Solution(Oil):
    """A glycol, an alcohol or a brine in water, by CoolProp's fit for its concentration.

    Water's vapour pressure is taken for it, unless the solute boils off.
    """

    kind = "solution"

    def __init__(self, name: str, aliases: tuple[str, ...], key: str, default_fraction: float | None = None) -> None:
        super().__init__(name, aliases, key)
        self.default_fraction = self.fraction = default_fraction
        self.wider_model = electrolyte(name, (), FORMULAS[key]) if key in FORMULAS else None

    def concentration_range(self) -> tuple[float, float]:
        low, high = self._fitted_fractions()
        return low, max(high, self.wider_model.concentration_range()[1]) if self.wider_model else high

    def temperature_range(self) -> tuple[float, float]:
        low, high = super().temperature_range()
        if self.wider_model and (self.fraction or 0) <= self.wider_model.concentration_range()[1]:
            return low, max(high, self.wider_model.temperature_range()[1])
        strong, hottest = HOTTEST_STRONG.get(self.key, (inf, inf))
        return low, hottest if (self.fraction or 0) > strong else high

    def _fitted_fractions(self) -> tuple[float, float]:
        state = state_of("INCOMP", self.key)
        low, high = state.keyed_output(COOLPROP.ifraction_min), state.keyed_output(COOLPROP.ifraction_max)
        return low, STRONGEST.get(self.key, high)

    def at_concentration(self, fraction: float | None) -> Fluid:
        if fraction is None and self.default_fraction is not None:
            return self
        low, high = self.concentration_range()
        if fraction is None or not low <= fraction <= high:
            key = "missing_field.concentration" if fraction is None else "out_of_range.concentration"
            raise RefusalError(key, "concentration_percent", fluid=self.name, low=100 * low, high=100 * high)
        if self.wider_model and fraction > self._fitted_fractions()[1] + 1e-12:
            return self.wider_model.at_concentration(fraction)
        solution = Solution(self.name, (), self.key)
        solution.fraction = fraction
        return solution

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        fitted, reach = super().temperature_range()[1], self.temperature_range()[1]
        if self.wider_model and fitted + 1e-9 < self._required_temperature(temperature) <= reach + 1e-9:
            return self.wider_model.at_concentration(self.fraction).liquid(pressure, temperature)
        inlet = super().liquid(pressure, temperature)
        if self.default_fraction is None:
            return inlet
        assumed = Finding("concentration", "concentration_percent", {"percent": 100 * self.default_fraction})
        return replace(inlet, assumptions=(*inlet.assumptions, assumed))

    def _state(self) -> Any:
        state = super()._state()
        state.set_mass_fractions([self.fraction])
        return state

    def _liquid_range(self, temperature: float) -> tuple[float, float]:
        low, high = self.temperature_range()
        try:
            freezing = positive(self._state().keyed_output(COOLPROP.iT_freeze))
        except FAILURES:
            return low, high
        if temperature < freezing:
            raise RefusalError("wrong_phase.frozen", "temperature", fluid=self.name, freezing=freezing)
        return max(low, freezing), high

    def _vapor_pressure(self, temperature: float) -> Inlet:
        own = super()._vapor_pressure(temperature)
        if own.vapor_pressure is None:
            bound = water_vapor_pressure(temperature)
            if self.key in SOLUTES_THAT_BOIL:
                highest = volatile_bound(SOLUTES_THAT_BOIL[self.key], self.fraction or 0, bound)
                return Inlet(vapor_pressure_bound=highest)
            own = Inlet(vapor_pressure=bound, assumptions=(Finding("vapor_pressure.water", "vapor_pressure"),))
        return replace(own, critical_pressure=PLAIN_WATER.limits.critical_pressure)


class Soluble(PureFluid):
    """A pure fluid that is also sold dissolved in water. An antifreeze is taken as pure only at 100 %."""

    solution: Solution

    def __init__(self, pure: PureFluid, solution: Solution, *, antifreeze: bool) -> None:
        super().__init__(pure.name, (*pure.aliases, *solution.aliases), pure.key, pure.cas)
        self.solution, self.antifreeze = solution, antifreeze

    def at_concentration(self, fraction: float | None) -> Fluid:
        if fraction == 1 or (fraction is None and not self.antifreeze):
            return self
        return self.solution.at_concentration(fraction)
