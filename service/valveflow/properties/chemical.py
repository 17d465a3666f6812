"""Industrial chemicals: the liquid from handbook fits, and the vapour from a cubic equation of state."""

import csv
import re
from functools import cached_property
from importlib.resources import files
from math import log, log10

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties import viscosity
from valveflow.properties.correlations import HOTTEST, Correlations, correlations_of, library, value_of
from valveflow.properties.cubic import PengRobinson, Vapor
from valveflow.properties.fluid import Fluid, Inlet, Isentrope, Outlet
from valveflow.properties.pure import AT_SATURATION, ATMOSPHERE, SATURATION_SLACK
from valveflow.properties.states import FAILURES

WARMEST_LIQUID = 0.95  # of the critical temperature, where the correction of density for pressure ends
DENSE = 0.4  # of the critical density, from where a cubic equation's density may be 5 to 15 % out
SULFUR_POLYMERISES, THICKEST_SULFUR = 430.0, 100.0  # K and Pa s
# Their molecules join up in the vapour, which is then two to six times as dense as an equation of state says.
_ASSOCIATING = re.compile(r".* acid|hydrogen fluoride|nitrogen dioxide|sulfur")
_OFTEN_IN_WATER = re.compile(r".*(ic acid|olamine|methylamine)|formaldehyde|hydrazine|hydrogen (fluoride|bromide)")
# The tables have no heat capacity for these vapours.
_LIQUID_ONLY = (
    "benzyl chloride",
    "dimethylsilane",
    "ethyltrichlorosilane",
    "m-chlorotoluene",
    "methylchlorosilane",
    "methyldichlorosilane",
    "methylsilane",
    "vinyltrichlorosilane",
)
_MODELLED_AS_ISOMER = {"xylene": "m-xylene"}


class Chemical(Fluid):
    """An industrial chemical whose properties come from handbook fits."""

    kind = "chemical"
    highest_pressure = 50e6

    def __init__(self, name: str, aliases: tuple[str, ...], cas: str, formula: str, melting: float | None) -> None:
        super().__init__(name, aliases)
        self.cas, self.formula, self.melting = cas, formula, melting
        self.associates = bool(_ASSOCIATING.fullmatch(name))
        self.phases = ("liquid",) if self.associates or name in _LIQUID_ONLY else ("liquid", "gas", "two-phase")
        self.assumptions: tuple[Finding, ...] = ()
        if name in _MODELLED_AS_ISOMER:
            self.assumptions = (Finding("isomer", "fluid", {"fluid": name, "isomer": _MODELLED_AS_ISOMER[name]}),)
        elif _OFTEN_IN_WATER.fullmatch(name):
            self.assumptions = (Finding("undiluted", "fluid", {"fluid": name}),)

    @cached_property
    def fits(self) -> Correlations:
        """Its constants and fitted properties, read from the tables when they are first needed."""
        return correlations_of(self.cas, self.formula)

    @cached_property
    def liquid_range(self) -> tuple[float, float]:
        """The lowest and the highest temperature at which the fits cover the liquid."""
        pressure, density = self.fits.vapor_pressure, self.fits.density
        warmest = WARMEST_LIQUID * self.fits.critical_temperature
        return max(pressure.low, density.low), min(pressure.high, density.high, warmest)

    @cached_property
    def acentric(self) -> float:
        """Its acentric factor, which says how steep its vapour pressure curve is."""
        fits = self.fits
        return -1 - log10(fits.vapor_pressure.at(0.7 * fits.critical_temperature) / fits.critical_pressure)

    @cached_property
    def constants(self) -> viscosity.Constants:
        """What an estimate of its viscosity rests on."""
        mass, temperature, pressure = self.fits.molar_mass, self.fits.critical_temperature, self.fits.critical_pressure
        volume = mass / 1000 / self.fits.density.at(temperature)
        return viscosity.Constants(mass, temperature, pressure, volume, self.acentric)

    @cached_property
    def equation(self) -> PengRobinson | None:
        """Its vapour's equation of state, or None if its molecules join up or its heat capacity is not known."""
        fits = self.fits
        if self.associates or fits.ideal_heat is None:
            return None
        critical = fits.critical_temperature, fits.critical_pressure
        return PengRobinson(fits.molar_mass, *critical, self.acentric, fits.ideal_heat.at)

    @cached_property
    def gas_range(self) -> tuple[float, float]:
        """The lowest and the highest temperature at which the vapour is modelled; the liquid's, if it is not."""
        heat = self.fits.ideal_heat
        if heat is None or self.associates:
            return self.liquid_range
        return max(heat.low, self.fits.vapor_pressure.low), min(heat.high, HOTTEST)

    def temperature_range(self) -> tuple[float, float]:
        return self.liquid_range[0], max(self.liquid_range[1], self.gas_range[1])

    def at_concentration(self, fraction: float | None) -> Fluid:
        if fraction in (None, 1):
            return self
        if self.solution:
            return self.solution.at_concentration(fraction)
        raise RefusalError("conflicting_fields.undiluted", "concentration_percent", fluid=self.name)

    def phase_at(self, pressure: float | None, temperature: float, margin: float) -> str:
        fits, at = self.fits, pressure or ATMOSPHERE
        boundary = self._boiling_point(at) or (
            fits.critical_temperature if at > fits.vapor_pressure.at(fits.vapor_pressure.low) else self.liquid_range[0]
        )
        if temperature < boundary - margin:
            return "liquid"
        return "gas" if pressure and temperature > boundary + margin else ""

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        temperature, fits, (low, high) = self._required_temperature(temperature), self.fits, self.liquid_range
        # A fit may end above the melting point, and then its end says nothing of freezing.
        if temperature < low - 1e-9 and self.melting and temperature < self.melting:
            raise RefusalError("wrong_phase.frozen", "temperature", fluid=self.name, freezing=self.melting)
        boiling = self._boiling_point(pressure) if pressure else None
        if boiling and temperature > boiling + SATURATION_SLACK:
            raise RefusalError("wrong_phase.boiling", "temperature", fluid=self.name, saturation=boiling)
        if temperature >= fits.critical_temperature:
            limit = fits.critical_temperature
            raise RefusalError("wrong_phase.supercritical", "temperature", fluid=self.name, limit=limit)
        self._check_range(pressure, temperature, low, high)
        vapor_pressure = fits.vapor_pressure.at(temperature)
        if pressure and not boiling and pressure < vapor_pressure:
            raise RefusalError("wrong_phase.vapor_pressure", "inlet_pressure", vapor=vapor_pressure)
        inlet = self._liquid_inlet(pressure, temperature, min(vapor_pressure, pressure or vapor_pressure), boiling)
        if boiling and temperature > boiling + AT_SATURATION:
            rounded = Finding("taken_as_saturated.liquid", "temperature", {"saturation": boiling})
            return replace(inlet, warnings=(*inlet.warnings, rounded))
        return inlet

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        equation, temperature, fits = self._required_equation(), self._required_temperature(temperature), self.fits
        dew = self._boiling_point(pressure)
        if dew and temperature < dew - SATURATION_SLACK:
            raise RefusalError("wrong_phase.condensed", "temperature", fluid=self.name, saturation=dew)
        if temperature < fits.critical_temperature and pressure >= fits.vapor_pressure.at(fits.vapor_pressure.high):
            raise RefusalError("wrong_phase.dense", "temperature", fluid=self.name, limit=fits.critical_temperature)
        warnings = []
        if dew and temperature < dew - AT_SATURATION:
            warnings.append(Finding("taken_as_saturated.gas", "temperature", {"saturation": dew}))
        temperature = max(temperature, dew or 0)
        self._check_range(pressure, temperature, *self.gas_range)
        try:
            vapor = equation.vapor(pressure, temperature)
        except FAILURES as error:
            raise RefusalError("out_of_range.model", "temperature", fluid=self.name) from error
        critical_density = fits.density.at(fits.critical_temperature)
        if vapor.density > DENSE * critical_density:
            warnings.append(Finding("outside_method_range.cubic", "fluid", {"fluid": self.name}))
        estimated = [Finding("ideal_heat", "specific_heat_ratio")] if fits.ideal_heat_is_estimated else []
        if not (fitted := value_of(fits.gas_viscosity, temperature)):
            estimated.append(viscosity.ESTIMATED_GAS)
        return Inlet(
            f"Peng-Robinson, {fits.source}",
            temperature,
            vapor.density,
            fitted or viscosity.of_gas([self.constants], [1.0], temperature, fits.molar_mass / 1000 / vapor.density),
            critical_pressure=fits.critical_pressure,
            molar_mass=fits.molar_mass,
            specific_heat_ratio=vapor.density * vapor.sound_speed**2 / pressure,
            compressibility=vapor.compressibility,
            saturation_temperature=dew,
            enthalpy=vapor.enthalpy,
            critical_density=critical_density,
            warnings=tuple(warnings),
            assumptions=(*self.assumptions, *estimated),
        )

    def saturated(self, pressure: float) -> tuple[Inlet, Inlet]:
        self._required_equation()
        boiling, curve = self._boiling_point(pressure), self.fits.vapor_pressure
        if boiling is None:
            low, high = curve.at(curve.low), curve.at(curve.high)
            raise RefusalError("wrong_phase.no_saturation", "inlet_pressure", fluid=self.name, low=low, high=high)
        coldest, warmest = max(self.liquid_range[0], self.gas_range[0]), min(self.liquid_range[1], self.gas_range[1])
        if not coldest <= boiling <= warmest:
            low, high = curve.at(coldest), curve.at(warmest)
            raise RefusalError("out_of_range.model_saturation", "inlet_pressure", fluid=self.name, low=low, high=high)
        liquid = self._liquid_inlet(pressure, boiling, pressure, boiling)
        if liquid.enthalpy is None:
            raise RefusalError("out_of_range.model", "inlet_pressure", fluid=self.name)
        return liquid, self.gas(pressure, boiling)

    def outlet(self, inlet: Inlet, pressure: float) -> Outlet | None:
        # A liquid that does not flash changes by less than the fits can tell.
        if inlet.enthalpy is None or not inlet.temperature or 0 < (inlet.vapor_pressure or 0) <= pressure:
            return None
        try:
            return self._flash(pressure, inlet.temperature, enthalpy=inlet.enthalpy)[0]
        except FAILURES:
            return None

    def isentrope(self, inlet: Inlet, inlet_pressure: float) -> Isentrope:
        enthalpy, temperature, density = inlet.enthalpy, inlet.temperature, inlet.density
        if enthalpy is None or not temperature or not density:
            raise ValueError(self.name)
        boils_at = inlet.vapor_pressure or inlet_pressure
        vapor = self._required_equation().vapor(boils_at, temperature)
        entropy = vapor.entropy + (enthalpy - (inlet_pressure - boils_at) / density - vapor.enthalpy) / temperature

        def state_at(pressure: float) -> tuple[float, float]:
            if pressure >= boils_at:
                return density, (inlet_pressure - pressure) / density
            state, left = self._flash(pressure, temperature, entropy=entropy)
            return state.density, enthalpy - left

        return state_at

    def ideal_heat_ratio(self, temperature: float) -> float | None:
        equation = self.equation
        return 1 / (1 - equation.r / equation.ideal_heat(temperature)) if equation else None

    def _flash(
        self, pressure: float, temperature: float, *, enthalpy: float = 0.0, entropy: float | None = None
    ) -> tuple[Outlet, float]:
        """The wet or dry vapour that has this enthalpy or this entropy, and its enthalpy. `temperature` is a guess."""

        def lacking_heat(vapor: Vapor, at: float) -> float:
            return enthalpy - vapor.enthalpy if entropy is None else at * (entropy - vapor.entropy)

        equation, dew, (low, high) = self._required_equation(), self._boiling_point(pressure), self.gas_range
        if dew and dew >= low and (heat := lacking_heat(dry := equation.vapor(pressure, dew), dew)) < 0:
            quality = 1 + heat / self._latent_heat(dew, dry.density)
            if quality < 0 or not self.liquid_range[0] <= dew <= self.liquid_range[1]:
                raise ValueError(pressure)
            density = 1 / (quality / dry.density + (1 - quality) / self.fits.density.at(dew))
            # A wet vapour carries sound with the vapour's exponent and the mixture's density.
            sound_speed = dry.sound_speed * (dry.density / density) ** 0.5
            return Outlet(density, dew, sound_speed, quality, wet=True), dry.enthalpy + heat
        for _ in range(30):
            vapor = equation.vapor(pressure, temperature)
            step = lacking_heat(vapor, temperature) / vapor.specific_heat
            if abs(step) < 1e-4 and low <= temperature <= high + SATURATION_SLACK:
                return Outlet(vapor.density, temperature, vapor.sound_speed), vapor.enthalpy
            temperature = max(temperature + step, dew or low)
        raise ValueError(pressure)

    def _required_equation(self) -> PengRobinson:
        """The vapour's equation of state. Refuses a chemical that has none."""
        if self.associates:
            raise RefusalError("wrong_phase.associating", "fluid", fluid=self.name)
        if self.equation is None:
            raise RefusalError("wrong_phase.never", "fluid", fluid=self.name, phase="a gas")
        return self.equation

    def _boiling_point(self, pressure: float) -> float | None:
        """The boiling point, by secants, which take few steps since ln(p) is nearly straight in 1/T."""
        curve = self.fits.vapor_pressure
        (x0, y0), (x1, y1) = ((1 / t, log(curve.at(t) / pressure)) for t in (curve.low, curve.high))
        if not y0 <= 1e-9 < y1:
            return None
        for _ in range(50):
            x = min(max(x1 - y1 * (x1 - x0) / (y1 - y0), 1 / curve.high), 1 / curve.low)
            x0, y0, x1, y1 = x1, y1, x, log(curve.at(1 / x) / pressure)
            if abs(y1) < 1e-10 or y1 == y0:
                break
        return 1 / x1

    def _latent_heat(self, temperature: float, vapor_density: float) -> float:
        """The heat of boiling, by Clapeyron's equation."""
        at = self.fits.vapor_pressure.at
        slope = (at(temperature + 0.01) - at(temperature - 0.01)) / 0.02
        return temperature * slope * (1 / vapor_density - 1 / self.fits.density.at(temperature))

    def _liquid_enthalpy(self, temperature: float, vapor_pressure: float) -> float | None:
        if self.equation is None or temperature < self.gas_range[0]:
            return None
        try:
            vapor = self.equation.vapor(vapor_pressure, temperature)
        except FAILURES:
            return None
        return vapor.enthalpy - self._latent_heat(temperature, vapor.density)

    def _liquid_inlet(self, pressure: float | None, t: float, vapor_pressure: float, boiling: float | None) -> Inlet:
        fits, excess = self.fits, (pressure or vapor_pressure) - vapor_pressure
        density, enthalpy = fits.density.at(t), self._liquid_enthalpy(t, vapor_pressure)
        critical = fits.critical_temperature, fits.critical_pressure
        # Thomson, Brobst and Hankinson's correction. Its constants run away past the fluids that they were fitted to.
        acentric = min(max(self.acentric, 0), 0.7)
        shrinkage = library().COSTALD_compressed(t, vapor_pressure + excess, vapor_pressure, *critical, acentric, 1)
        estimate = viscosity.by_fits(fits.viscosity, t) if fits.viscosity else viscosity.upper_bound(self.constants, t)
        is_polymer = self.name == "sulfur" and t > SULFUR_POLYMERISES
        return Inlet(
            fits.source,
            t,
            density / shrinkage,
            estimate.value,
            vapor_pressure,
            fits.critical_pressure,
            saturation_temperature=boiling,
            enthalpy=None if enthalpy is None else enthalpy + excess / density,
            specific_heat=value_of(fits.specific_heat, t),
            viscosity_bound=THICKEST_SULFUR if is_polymer else estimate.bound,
            assumptions=self.assumptions + estimate.assumptions,
        )


def _chemical(cas: str, formula: str, melting: str, *names: str) -> Chemical:
    """One row of the list: the tables' key, the formula, the melting point in K, the name and the aliases."""
    british = (name.replace("sulf", "sulph") for name in names if "sulf" in name)
    return Chemical(names[0], (*names[1:], *british), cas, formula, float(melting) if melting else None)


FLUIDS = tuple(
    _chemical(*row) for row in csv.reader((files(__package__) / "chemical-names.csv").read_text("utf-8").splitlines())
)
