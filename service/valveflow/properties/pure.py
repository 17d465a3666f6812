"""Pure fluids, and blends such as air that are modelled as one."""

from functools import cache, cached_property
from typing import Any, NamedTuple, cast

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties import viscosity
from valveflow.properties.constants import GAS_CONSTANT
from valveflow.properties.correlations import Fit, viscosity_fits
from valveflow.properties.fluid import Fluid, Inlet, Isentrope, Outlet
from valveflow.properties.states import COOLPROP, FAILURES, SOURCE, positive, state_of, viscosity_of

ATMOSPHERE = 101325.0
SATURATION_SLACK = 1.0  # K on the wrong side of saturation that is taken for a rounded value
IF97_MISS = 0.04  # K by which IAPWS-IF97 may miss a liquid's temperature when it is given the enthalpy
AT_SATURATION = 1e-3  # K from saturation within which a lookup may land in either phase
# CoolProp's model of these ends more than 4 K above their melting point as `chemicals` has it, or none is known.
_ENDS_ABOVE_FREEZING = """CycloPropane DiethylEther HFE143m MD2M MethylLinoleate MethylLinolenate Propyne SES36
R13 R14 R21 R40 R114 R124 R236EA R245ca R365MFC R404A R407C R410A R507A R1132(E) R1224YDZ R1233zd(E) R1234yf
R1234ze(E) R1234ze(Z) R1336mzz(E) R1336mzz(Z)"""
ENDS_ABOVE_FREEZING = frozenset(_ENDS_ABOVE_FREEZING.split())


class Limits(NamedTuple):
    """A pure fluid's critical point, and the ends of its model."""

    critical_temperature: float
    critical_pressure: float
    coldest: float
    hottest: float
    highest_pressure: float
    triple_pressure: float
    critical_density: float
    freezing_enthalpy: float  # an expansion from below it ends in the two-phase region under the triple point


@cache
def constants_of(key: str) -> viscosity.Constants:
    """The molar mass and the critical point of the fluid that CoolProp calls `key`."""
    state = COOLPROP.AbstractState("HEOS", key)
    critical = state.T_critical(), state.p_critical(), 1 / state.rhomolar_critical()
    return viscosity.Constants(1000 * state.molar_mass(), *critical, state.acentric_factor())


def gas_inlet(state: Any, source: str, pressure: float, **more: Any) -> Inlet:
    """A gas's properties, read from a CoolProp state that is already set. `more` are further fields of the Inlet."""
    density, molar_mass, temperature = positive(state.rhomass()), 1000 * state.molar_mass(), state.T()
    return Inlet(
        source,
        temperature,
        density,
        molar_mass=molar_mass,
        specific_heat_ratio=positive(density * state.speed_sound() ** 2 / pressure),
        compressibility=pressure * molar_mass / (density * GAS_CONSTANT * temperature),
        enthalpy=state.hmass(),
        **more,
    )


def ideal_heat_ratio(state: Any, temperature: float) -> float:
    """cp/cv of a CoolProp state's fluid as an ideal gas."""
    state.update(COOLPROP.DmolarT_INPUTS, 1e-9, temperature)
    return float(state.cp0molar() / (state.cp0molar() - state.gas_constant()))


class PureFluid(Fluid):
    """A fluid that CoolProp has an equation of state for. `key` is CoolProp's name for it."""

    kind = "pure"
    phases: tuple[str, ...] = ("liquid", "gas", "two-phase")
    backend = "HEOS"
    source = SOURCE

    def __init__(self, name: str, aliases: tuple[str, ...], key: str, cas: str = "") -> None:
        super().__init__(name, aliases)
        self.key, self.cas = key, cas

    @cached_property
    def limits(self) -> Limits:
        """The fluid's critical point and the ends of its model.

        A state of its own is asked, since a borrowed one may be in use.
        """
        state = COOLPROP.AbstractState(self.backend, self.key)
        ends = state.T_critical(), state.p_critical(), state.Tmin(), state.Tmax(), state.pmax()
        state.update(COOLPROP.QT_INPUTS, 0, state.Tmin())
        triple_pressure, just_above = state.p(), ends[2] + 0.01  # IAPWS-IF97 has no enthalpy at its very end
        state.update(COOLPROP.QT_INPUTS, 0, just_above)
        of_liquid = state.hmass()
        state.update(COOLPROP.QT_INPUTS, 1, just_above)
        # The vapour over the solid is colder still, but the margin covers ice that forms on cold metal.
        return Limits(
            *ends, triple_pressure, state.rhomass_critical(), state.hmass() + 0.02 * (state.hmass() - of_liquid)
        )

    @cached_property
    def viscosity_fits(self) -> tuple[Fit, ...]:
        """The handbooks' fits of the liquid's viscosity, for where CoolProp has none."""
        return viscosity_fits(self.cas, self.limits.coldest, self.limits.critical_temperature)

    def share_of(self, key: str) -> float:
        return float(key == self.key)

    def temperature_range(self) -> tuple[float, float]:
        return self.limits.coldest, self.limits.hottest

    def phase_at(self, pressure: float | None, temperature: float, margin: float) -> str:
        limits, at = self.limits, pressure or ATMOSPHERE
        boundary = self._saturation_temperature(at, 0)
        if boundary is None:
            boundary = limits.critical_temperature if at > limits.triple_pressure else limits.coldest
        if temperature < boundary - margin:
            return "liquid"
        return "gas" if pressure and temperature > boundary + margin else ""

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        temperature = self._required_temperature(temperature)
        if temperature < self.limits.coldest - 1e-9 and self.key not in ENDS_ABOVE_FREEZING:
            raise RefusalError("wrong_phase.frozen", "temperature", fluid=self.name, freezing=self.limits.coldest)
        if temperature >= self.limits.critical_temperature:
            raise self._not_liquid(pressure)
        self._check_range(pressure, temperature, *self.temperature_range())
        state = self._state()
        try:
            state.update(COOLPROP.QT_INPUTS, 0, max(temperature, self.limits.coldest))
            vapor_pressure = positive(state.p())
            if pressure is None:
                if vapor_pressure < ATMOSPHERE * (1 - 1e-4):
                    state.update(COOLPROP.PT_INPUTS, ATMOSPHERE, max(temperature, self.limits.coldest))
                return self._liquid_inlet(state, vapor_pressure, None)
            boiling = self._saturation_temperature(pressure, 0)
            if boiling is None and pressure <= vapor_pressure:
                raise self._not_liquid(pressure)
            if boiling is None or temperature < boiling - AT_SATURATION:
                state.update(COOLPROP.PT_INPUTS, pressure, max(temperature, self.limits.coldest))
                return self._liquid_inlet(state, vapor_pressure, boiling)
            if temperature > boiling + SATURATION_SLACK:
                raise self._not_liquid(pressure)
            inlet = self._liquid_inlet(state, min(vapor_pressure, pressure), boiling)
        except FAILURES as error:
            raise self._no_state(error) from error
        return replace(inlet, warnings=_taken_as_saturated("liquid", temperature - boiling, boiling))

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        temperature = self._required_temperature(temperature)
        dew = self._saturation_temperature(pressure, 1)
        if temperature < self.limits.critical_temperature:
            if pressure >= self.limits.critical_pressure:
                raise RefusalError(
                    "wrong_phase.dense", "temperature", fluid=self.name, limit=self.limits.critical_temperature
                )
            if dew is not None and temperature < dew - SATURATION_SLACK:
                raise RefusalError("wrong_phase.condensed", "temperature", fluid=self.name, saturation=dew)
        state = self._state()
        try:
            if dew is not None and temperature <= dew + AT_SATURATION:
                warnings = _taken_as_saturated("gas", dew - temperature, dew)
                return replace(self._gas_inlet(state, pressure, dew), warnings=warnings)
            self._check_range(pressure, temperature, *self.temperature_range())
            state.update(COOLPROP.PT_INPUTS, pressure, temperature)
            return self._gas_inlet(state, pressure, dew)
        except FAILURES as error:
            raise self._no_state(error) from error

    def saturated(self, pressure: float) -> tuple[Inlet, Inlet]:
        if not self.limits.triple_pressure <= pressure < self.limits.critical_pressure:
            low, high = self.limits.triple_pressure, self.limits.critical_pressure
            raise RefusalError("wrong_phase.no_saturation", "inlet_pressure", fluid=self.name, low=low, high=high)
        state = self._state()
        try:
            state.update(COOLPROP.PQ_INPUTS, pressure, 0)
            liquid = self._liquid_inlet(state, pressure, state.T())
            state.update(COOLPROP.PQ_INPUTS, pressure, 1)
            return liquid, self._gas_inlet(state, pressure, state.T())
        except FAILURES as error:
            raise self._no_state(error) from error

    def outlet(self, inlet: Inlet, pressure: float) -> Outlet | None:
        try:
            state = self._flash(COOLPROP.HmassP_INPUTS, inlet.enthalpy, pressure)
            density, temperature, quality = positive(state.rhomass()), positive(state.T()), state.Q()
            if not 0 <= quality <= 1:
                return Outlet(density, temperature, positive(state.speed_sound()))
            # A wet vapour carries sound with the vapour's exponent and the mixture's density.
            state.update(COOLPROP.PQ_INPUTS, pressure, 1)
            sound_speed = positive(state.speed_sound() * (state.rhomass() / density) ** 0.5)
        except FAILURES:
            return None
        return Outlet(density, temperature, sound_speed, quality, wet=quality < 1)

    def isentrope(self, inlet: Inlet, inlet_pressure: float) -> Isentrope:
        if inlet.enthalpy is None:
            raise ValueError(self.name)

        def settled(pressure: float, inputs: int, first: float, second: float) -> Any:
            state = self._flash(inputs, first, second)
            is_wet = self.backend == "IF97" and 0 <= state.Q() <= 1
            return self._flash(COOLPROP.PQ_INPUTS, pressure, state.Q()) if is_wet else state

        # IAPWS-IF97 finds a state only nearly, which matters to a liquid. A wet one is set again by its quality, so
        # that its enthalpy and entropy belong together, and dh = T ds makes up for what a state misses by.
        subcooling = (inlet.saturation_temperature or 0) - (inlet.temperature or 0)
        if self.backend == "IF97" and inlet.vapor_pressure and 0 < subcooling < IF97_MISS:
            start = self._flash(COOLPROP.PQ_INPUTS, inlet_pressure, 0)  # a search this near the line may cross it
        else:
            start = settled(inlet_pressure, COOLPROP.HmassP_INPUTS, inlet.enthalpy, inlet_pressure)
        entropy = start.smass() + (inlet.enthalpy - start.hmass()) / start.T()

        def state_at(pressure: float) -> tuple[float, float]:
            state = settled(pressure, COOLPROP.PSmass_INPUTS, pressure, entropy)
            return positive(state.rhomass()), inlet.enthalpy - state.hmass() - state.T() * (entropy - state.smass())

        return state_at

    def ideal_heat_ratio(self, temperature: float) -> float:
        return ideal_heat_ratio(state_of("HEOS", self.key), temperature)

    def may_freeze(self, inlet: Inlet, pressure: float) -> bool:
        if pressure >= self.limits.triple_pressure or self.key in ENDS_ABOVE_FREEZING:
            return False
        return inlet.enthalpy is not None and inlet.enthalpy < self.limits.freezing_enthalpy

    def _gas_inlet(self, state: Any, pressure: float, dew: float | None) -> Inlet:
        own, limits = viscosity_of(state), self.limits
        return gas_inlet(
            state,
            self.source,
            pressure,
            viscosity=own or viscosity.of_gas([constants_of(self.key)], [1.0], state.T(), 1 / state.rhomolar()),
            saturation_temperature=dew,
            critical_pressure=limits.critical_pressure,
            critical_density=limits.critical_density,
            assumptions=() if own else (viscosity.ESTIMATED_GAS,),
        )

    def _state(self) -> Any:
        return state_of(self.backend, self.key)

    def _flash(self, inputs: int, first: float | None, second: float) -> Any:
        """The thread's state, set by a pair of CoolProp's inputs. Raises ValueError below the triple point."""
        state = self._state()
        try:
            state.update(inputs, first, second)
            positive(state.T() - self.limits.coldest + 1e-9)
        except FAILURES as error:
            state.unspecify_phase()
            raise ValueError(self.name) from error
        return state

    def _saturation_temperature(self, pressure: float, quality: int) -> float | None:
        """The boiling or the dew point, or None if there is none. It leaves the thread's state there."""
        if not self.limits.triple_pressure <= pressure < self.limits.critical_pressure:
            return None
        state = self._state()
        try:
            state.update(COOLPROP.PQ_INPUTS, pressure, quality)
            return positive(state.T())
        except FAILURES:
            return None

    def _liquid_inlet(self, state: Any, vapor_pressure: float, boiling: float | None) -> Inlet:
        value, bound, assumptions = viscosity_of(state), None, cast("tuple[Finding, ...]", ())
        if value is None and self.viscosity_fits:
            value, bound, assumptions = viscosity.by_fits(self.viscosity_fits, state.T())
        elif value is None:
            bound = viscosity.upper_bound(constants_of(self.key), state.T()).bound
        return Inlet(
            self.source,
            state.T(),
            positive(state.rhomass()),
            value,
            vapor_pressure,
            self.limits.critical_pressure,
            saturation_temperature=boiling,
            enthalpy=state.hmass(),
            specific_heat=state.cpmass(),
            viscosity_bound=bound,
            assumptions=assumptions,
        )

    def _highest_pressure(self) -> float:
        return self.limits.highest_pressure

    def _not_liquid(self, pressure: float | None) -> RefusalError:
        """The refusal that says why the fluid is no liquid at this pressure."""
        limits = self.limits
        boiling = self._saturation_temperature(pressure, 0) if pressure else None
        if boiling is not None:
            return RefusalError("wrong_phase.boiling", "temperature", fluid=self.name, saturation=boiling)
        if pressure and pressure < limits.triple_pressure:
            if self.key in ENDS_ABOVE_FREEZING:
                return RefusalError("out_of_range.model", "inlet_pressure", fluid=self.name)
            return RefusalError("wrong_phase.no_liquid", "inlet_pressure", fluid=self.name, low=limits.triple_pressure)
        return RefusalError(
            "wrong_phase.supercritical", "temperature", fluid=self.name, limit=limits.critical_temperature
        )

    def _no_state(self, error: Exception) -> RefusalError:
        """The refusal for a state that CoolProp could not find. It also resets the thread's state."""
        self._state().unspecify_phase()
        key = "wrong_phase.solid" if "Tmelt" in str(error) else "out_of_range.model"
        return RefusalError(key, "temperature", fluid=self.name)


class Water(PureFluid):
    """Water and steam, by the industrial steam tables IAPWS-IF97."""

    phases = ("liquid", "gas", "steam", "two-phase")
    backend = "IF97"
    source = f"IAPWS-IF97 ({SOURCE})"
    default_temperature = 288.15


def _taken_as_saturated(phase: str, excess: float, saturation: float) -> tuple[Finding, ...]:
    if excess <= AT_SATURATION:
        return ()
    return (Finding(f"taken_as_saturated.{phase}", "temperature", {"saturation": saturation}),)
