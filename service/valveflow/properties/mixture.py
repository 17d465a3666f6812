"""Gases and liquids by composition."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from itertools import combinations
from math import exp, log
from typing import Any

from valveflow.findings import Finding, RefusalError
from valveflow.properties import viscosity
from valveflow.properties.fluid import Fluid, Inlet, Isentrope, Outlet
from valveflow.properties.pure import ATMOSPHERE, SATURATION_SLACK, PureFluid, constants_of, gas_inlet, ideal_heat_ratio
from valveflow.properties.stability import (
    GAS,
    LIQUID,
    bubble_point,
    gibbs_energy,
    is_far_from_dew,
    log_fugacities,
    read_log_fugacities,
    splits,
)
from valveflow.properties.states import COOLPROP, FAILURES, SOURCE, positive, state_of, viscosity_of

# The extended range of GERG-2008, on which CoolProp's mixing rules stand, but for flue gas, which is nearly ideal.
COLDEST, HOTTEST = 60.0, 1500.0
AIR = {"Nitrogen": 0.7812, "Argon": 0.0092, "Oxygen": 0.2096}
BLEND_TEMPERATURES = (193.15, 423.15)
NEARLY_IDEAL = 0.7  # the least Z from which an ideal gas is a sound first guess at the outlet
ENTROPY_OF_FUSION = 6.8  # over R: Walden's rule
DENSE = 0.6  # of the reducing density, from which a second phase may also be a vapour
TRACE = 0.02  # the share of a liquid that its viscosity may leave out
# The mixing rules for these were not fitted to their solubility: argon's in hexane comes out over 100 times too low.
POORLY_DISSOLVED = ("Argon", "CarbonMonoxide", "Helium", "Oxygen")

_BY_MOLES = Finding("composition.liquid", "composition")


class Mixture(Fluid):
    """A gas or a liquid that is made of several pure fluids, whose amounts are by moles."""

    kind = "mixture"
    phases: tuple[str, ...] = ("liquid", "gas")
    highest_pressure = 70e6
    field = "composition"  # of the request, at which a refusal points

    def __init__(self, parts: dict[PureFluid, float]) -> None:
        super().__init__("the mixture")
        self.shares = {fluid.name: amount / sum(parts.values()) for fluid, amount in parts.items()}
        amounts: dict[str, float] = {}
        for fluid, amount in parts.items():
            for key, share in (AIR if fluid.key == "Air" else {fluid.key: 1.0}).items():
                amounts[key] = amounts.get(key, 0) + share * amount
        self._given = {key: amounts[key] / sum(amounts.values()) for key in sorted(amounts)}

    @cached_property
    def _by_moles(self) -> dict[str, float]:
        return self._given

    @cached_property
    def keys(self) -> list[str]:
        """CoolProp's names for its components."""
        return list(self._by_moles)

    @cached_property
    def fractions(self) -> list[float]:
        """Their shares by moles."""
        return list(self._by_moles.values())

    def share_of(self, key: str) -> float:
        return self._by_moles.get(key, 0.0)

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        """The mixture's properties as a liquid.

        It has no enthalpy, so no outlet is looked up: that would take a full flash.
        """
        temperature, state = self._required_temperature(temperature), self._state()
        freezing = [state.get_fluid_constant(index, COOLPROP.iT_triple) for index in range(len(self.keys))]
        ends = self.temperature_range() or (max(COLDEST, min(freezing) * 0.85), HOTTEST)
        self._check_range(pressure, temperature, *ends)
        bubble = bubble_point(state, self.fractions, temperature)
        if bubble is None:
            raise RefusalError("wrong_phase.no_bubble_point", self.field)
        at = max(pressure or ATMOSPHERE, bubble)
        logs = log_fugacities(state, self.fractions, at, temperature, LIQUID)
        try:
            density, specific_heat = positive(state.rhomass() if logs else 0), positive(state.cpmass())
        except FAILURES as error:
            raise RefusalError("out_of_range.model", "temperature", fluid=self.name) from error
        if logs and splits(state, self.fractions, logs, at, temperature, LIQUID):
            raise RefusalError("wrong_phase.two_liquids", self.field)
        warnings = self._freezing_warning(freezing, temperature) + self._dissolved_gas_warning(temperature)
        assumptions = [_BY_MOLES] if self.field == "composition" else []
        if pressure and pressure < bubble:
            if pressure < (bubble_point(state, self.fractions, temperature - SATURATION_SLACK) or bubble):
                raise RefusalError("wrong_phase.bubble_point", "temperature", bubble=bubble)
            bubble, warnings = pressure, (*warnings, Finding("taken_as_saturated", "temperature"))
        critical = self._mean(constants_of(key).critical_pressure for key in self.keys)
        if critical < bubble:
            assumptions.append(Finding("critical_pressure.mixture", "critical_pressure"))
        return Inlet(
            SOURCE,
            temperature,
            density,
            self._liquid_viscosity(temperature),
            bubble,
            max(critical, bubble),
            specific_heat=specific_heat,
            viscosity_bound=self._viscosity_bound(temperature),
            warnings=warnings,
            assumptions=tuple(assumptions),
        )

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        inlet, is_dry = self._as_gas(pressure, temperature)
        if not is_dry:
            raise RefusalError("wrong_phase.mixture", self.field, fluid=self.name)
        return inlet

    def _as_gas(self, pressure: float, temperature: float | None) -> tuple[Inlet, bool]:
        """The mixture taken as all gas, and whether it is. Refuses one that is wholly liquid."""
        temperature = self._required_temperature(temperature)
        self._check_range(pressure, temperature, *(self.temperature_range() or (COLDEST, HOTTEST)))
        state, parts, shares = self._state(), [constants_of(key) for key in self.keys], self.fractions
        state.set_mole_fractions(shares)
        cold = temperature < state.T_reducing()
        liquid = log_fugacities(state, shares, pressure, temperature, LIQUID) if cold else None
        logs = self._set_single_phase(state, pressure, temperature)
        is_liquid = liquid and logs and gibbs_energy(shares, liquid) < gibbs_energy(shares, logs) - 1e-6
        if logs is None or is_liquid or (cold and state.rhomolar() > state.rhomolar_reducing()):
            raise RefusalError("wrong_phase.mixture", self.field, fluid=self.name)
        try:
            inlet = gas_inlet(
                state,
                SOURCE,
                pressure,
                # CoolProp's rule takes longer than all the rest, and fails where a heavy component is no gas alone.
                viscosity=viscosity.of_gas(parts, shares, temperature, 1 / state.rhomolar()),
                critical_pressure=self._mean(part.critical_pressure for part in parts),
                critical_density=self._mean(part.molar_mass / part.critical_volume / 1000 for part in parts),
                warnings=(Finding("outside_method_range.mixture", "temperature"),) if temperature > 700 else (),
            )
        except FAILURES as error:
            raise RefusalError("out_of_range.model", "temperature", fluid=self.name) from error
        return inlet, not self._splits(state, logs, pressure, temperature)

    def outlet(self, inlet: Inlet, pressure: float) -> Outlet | None:
        """The gas's state at this pressure. It is taken as one phase, and marked as wet where it would not stay so."""
        enthalpy, start, z, state = inlet.enthalpy, inlet.temperature, inlet.compressibility, self._state()
        if enthalpy is None or not start or not z or not inlet.density:
            return None

        def lacking_entropy() -> float:
            return float((enthalpy - state.hmass() - (pressure - state.p()) / state.rhomass()) / state.T())

        state.set_mole_fractions(self.fractions)
        ideal = pressure * state.molar_mass() / (state.gas_constant() * start)
        for guess in (ideal,) if z > NEARLY_IDEAL else (inlet.density, ideal):
            with suppress(*FAILURES):
                state.specify_phase(COOLPROP.iphase_gas)
                state.set_mole_fractions(self.fractions)
                density, temperature = _find_state(state, pressure, lacking_entropy, guess, start)
                sound_speed, logs = positive(state.speed_sound()), read_log_fugacities(state, len(self.keys))
                if self._is_plainly_dry(state, logs, pressure, temperature):
                    return Outlet(density, temperature, sound_speed)
                # Between gas and liquid the equation has false roots, which the isotherm does not lead to.
                root = LIQUID if _is_dense(state) else GAS
                is_found = temperature >= COLDEST and log_fugacities(state, self.fractions, pressure, temperature, root)
                if is_found and abs(state.rhomass() / density - 1) < 1e-3:
                    wet = self._splits(state, logs, pressure, temperature)
                    return Outlet(density, temperature, sound_speed, wet=wet)
        return None

    def isentrope(self, inlet: Inlet, inlet_pressure: float) -> Isentrope:
        """The states of a gas's expansion, up to where a dense mixture starts to boil.

        It is followed as one phase, since drops take longer to form than it spends in a nozzle.
        """
        state, start = self._state(), inlet.temperature or 0.0
        if inlet.enthalpy is None or not self._set_single_phase(state, inlet_pressure, start):
            raise ValueError(self.name)
        enthalpy, entropy = state.hmass(), state.smass()
        known = [(inlet_pressure, state.rhomass(), start)]

        def state_at(pressure: float) -> tuple[float, float]:
            state = self._state()
            state.set_mole_fractions(self.fractions)
            _, density, temperature = min(known, key=lambda point: abs(point[0] - pressure))
            density, temperature = _find_state(state, pressure, lambda: entropy - state.smass(), density, temperature)
            given_up = enthalpy - state.hmass()
            if temperature < 1.05 * state.T_reducing() and _is_dense(state):
                logs = self._set_single_phase(state, pressure, temperature)
                if logs is None or self._splits(state, logs, pressure, temperature):
                    raise ValueError(pressure)
            known.append((pressure, density, temperature))
            return density, given_up

        return state_at

    def ideal_heat_ratio(self, temperature: float) -> float:
        state = self._state()
        state.set_mole_fractions(self.fractions)
        state.specify_phase(COOLPROP.iphase_gas)
        return ideal_heat_ratio(state, temperature)

    def _mean(self, values: Iterable[float]) -> float:
        return sum(x * value for x, value in zip(self.fractions, values, strict=True))

    def _freezing_warning(self, freezing: list[float], temperature: float) -> tuple[Finding, ...]:
        """Warns of a component that may freeze out: one of which there is more than an ideal solution dissolves."""
        for key, x, melting in zip(self.keys, self.fractions, freezing, strict=True):
            if log(x) > ENTROPY_OF_FUSION * (1 - melting / temperature):
                return (Finding("solids_may_form.mixture", "composition", {"fluid": key, "freezing": melting}),)
        return ()

    def _dissolved_gas_warning(self, temperature: float) -> tuple[Finding, ...]:
        """Warns of a dissolved gas whose solubility the mixing rules get wrong."""
        for key in self.keys:
            if key in POORLY_DISSOLVED and temperature > constants_of(key).critical_temperature:
                return (Finding("outside_method_range.dissolved", "composition", {"fluid": key}),)
        return ()

    def _liquid_viscosity(self, temperature: float) -> float | None:
        """The viscosity by Arrhenius's rule, from each component as a saturated liquid at the nearest temperature.

        CoolProp's rule takes each at the mixture's molar density, where a heavy one is squeezed far past any data.
        """
        total = covered = 0.0
        for key, x in zip(self.keys, self.fractions, strict=True):
            if key == "Water" and TRACE < x < 1 - TRACE:
                return None  # with an alcohol it is up to three times as viscous as the rule says
            pure = state_of("HEOS", key)
            try:
                pure.update(COOLPROP.QT_INPUTS, 0, min(max(temperature, pure.Tmin()), 0.98 * pure.T_critical()))
            except FAILURES:
                continue
            if own := viscosity_of(pure):
                total, covered = total + x * log(own), covered + x
        return exp(total / covered) if covered >= 1 - TRACE else None

    def _viscosity_bound(self, temperature: float) -> float:
        """The most that the liquid's viscosity may be, for where it has no estimate: the same rule on bounds."""
        # A rule of corresponding states knows nothing of the hydrogen bonds in water with an alcohol.
        bounds = (viscosity.upper_bound(constants_of(key), temperature).bound or 0 for key in self.keys)
        return exp(self._mean(map(log, bounds))) * (viscosity.BOUND_FACTOR if self.share_of("Water") > TRACE else 1)

    def _state(self) -> Any:
        try:
            return state_of("HEOS", "&".join(self.keys))
        except FAILURES as error:
            pair = next((pair for pair in combinations(self.keys, 2) if not _can_mix(*pair)), self.keys)
            raise RefusalError("invalid_value.unmixable", "composition", pair=" with ".join(pair)) from error

    def _set_single_phase(self, state: Any, pressure: float, temperature: float) -> list[float] | None:
        """Sets the state as one phase, and gives its log fugacities. A dense gas may be found only as a liquid."""
        return log_fugacities(state, self.fractions, pressure, temperature, GAS) or log_fugacities(
            state, self.fractions, pressure, temperature, LIQUID
        )

    def _is_plainly_dry(self, state: Any, logs: list[float], pressure: float, temperature: float) -> bool:
        return not _is_dense(state) and is_far_from_dew(self.keys, self.fractions, logs, pressure, temperature)

    def _splits(self, state: Any, logs: list[float], pressure: float, temperature: float) -> bool:
        """True if a second phase would form."""
        if self._is_plainly_dry(state, logs, pressure, temperature):
            return False
        roots = (LIQUID, GAS) if _is_dense(state) else (LIQUID,)
        return any(splits(state, self.fractions, logs, pressure, temperature, root) for root in roots)


class Blend(Mixture):
    """A refrigerant blend, whose composition CoolProp knows by its name."""

    field = "fluid"

    def __init__(self, name: str) -> None:
        Fluid.__init__(self, name)
        self.shares = {name: 1.0}

    @cached_property
    def _by_moles(self) -> dict[str, float]:
        state = COOLPROP.AbstractState("HEOS", f"{self.name}.mix")
        return dict(zip(state.fluid_names(), state.get_mole_fractions(), strict=True))

    def temperature_range(self) -> tuple[float, float]:
        return BLEND_TEMPERATURES

    def phase_at(self, pressure: float | None, temperature: float, margin: float) -> str:
        for phase, look_up, shift in (("liquid", self.liquid, margin), ("gas", self.gas, -margin)):
            with suppress(RefusalError):
                look_up(pressure or ATMOSPHERE, temperature + shift)
                return phase if pressure or phase == "liquid" else ""
        return ""


def _find_state(
    state: Any, p: float, lacking_entropy: Callable[[], float], density: float, t: float
) -> tuple[float, float]:
    """The density and the temperature at which the pressure is `p` and no entropy lacks, by Newton's method."""
    for _ in range(30):
        state.update(COOLPROP.DmassT_INPUTS, density, t)
        by_density = positive(state.first_partial_deriv(COOLPROP.iP, COOLPROP.iDmass, COOLPROP.iT))
        by_t, rise = state.first_partial_deriv(COOLPROP.iP, COOLPROP.iT, COOLPROP.iDmass), t / positive(state.cvmass())
        warming, slope = rise * lacking_entropy(), rise * by_t / density**2
        step = max((p - state.p() - by_t * warming) / (by_density + by_t * slope), -density / 2)
        if abs(step) < 1e-6 * density and abs(warming) < 1e-4:
            return density, t
        density, t = density + step, t + warming + slope * step
    raise ValueError(p)


def _is_dense(state: Any) -> bool:
    return bool(state.rhomolar() > DENSE * state.rhomolar_reducing())


def _can_mix(first: str, second: str) -> bool:
    try:
        state_of("HEOS", f"{first}&{second}")
    except FAILURES:
        return False
    return True
