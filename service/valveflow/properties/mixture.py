"""Gas mixtures by composition."""

from itertools import combinations
from typing import Any

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties.fluid import Fluid, Inlet, Outlet
from valveflow.properties.pure import PureFluid, gas_inlet
from valveflow.properties.stability import GAS, LIQUID, log_fugacities, splits
from valveflow.properties.states import FAILURES, SOURCE, positive, state_of

# The extended range of GERG-2008, on which CoolProp's mixing rules stand, but for flue gas, which is nearly ideal.
COLDEST, HOTTEST, HIGHEST_PRESSURE = 60.0, 1500.0, 70e6
AIR = {"Nitrogen": 0.7812, "Argon": 0.0092, "Oxygen": 0.2096}
PLAUSIBLE_VISCOSITY = (2e-6, 1e-4)


class Mixture(Fluid):
    kind = "mixture"
    phases = ("gas",)

    def __init__(self, parts: dict[PureFluid, float]) -> None:
        super().__init__("the mixture")
        self.shares = {fluid.name: amount / sum(parts.values()) for fluid, amount in parts.items()}
        amounts: dict[str, float] = {}
        for fluid, amount in parts.items():
            for key, share in (AIR if fluid.key == "Air" else {fluid.key: 1.0}).items():
                amounts[key] = amounts.get(key, 0) + share * amount
        self.keys = sorted(amounts)
        self.fractions = [amounts[key] / sum(amounts.values()) for key in self.keys]

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        temperature = self._needed(temperature)
        if not COLDEST <= temperature <= HOTTEST:
            low, high = COLDEST, HOTTEST
            raise RefusalError("out_of_range.model_temperature", "temperature", fluid=self.name, low=low, high=high)
        if pressure > HIGHEST_PRESSURE:
            raise RefusalError("out_of_range.model_pressure", "inlet_pressure", fluid=self.name, high=HIGHEST_PRESSURE)
        state = self._state()
        logs = self._settle(state, pressure, temperature)
        if logs is None or (temperature < state.T_reducing() and state.rhomolar() > state.rhomolar_reducing()):
            raise RefusalError("wrong_phase.mixture", "composition")
        try:
            inlet = gas_inlet(state, SOURCE, pressure)
        except FAILURES as error:
            raise RefusalError("out_of_range.model", "temperature", fluid=self.name) from error
        if self._splits(state, logs, pressure, temperature):
            raise RefusalError("wrong_phase.mixture", "composition")
        # The mixing rule takes each component at the mixture's density, where a heavy one may have no sensible value.
        if inlet.viscosity and not PLAUSIBLE_VISCOSITY[0] < inlet.viscosity < PLAUSIBLE_VISCOSITY[1]:
            inlet = replace(inlet, viscosity=None)
        if temperature > 700:
            inlet = replace(inlet, warnings=(Finding("outside_method_range.mixture", "temperature"),))
        return inlet

    def outlet(self, inlet: Inlet, pressure: float) -> Outlet | None:
        state, temperature = self._state(), inlet.temperature or 0.0
        try:
            for _ in range(12):
                logs = self._settle(state, pressure, temperature)
                if logs is None or temperature < COLDEST:
                    return None
                step = (inlet.enthalpy - state.hmass()) / positive(state.cpmass())
                if abs(step) < 1e-4:
                    density, sound_speed = positive(state.rhomass()), positive(state.speed_sound())
                    if self._splits(state, logs, pressure, temperature):
                        return Outlet(density, None, sound_speed, wet=True)  # condensing warms it by an unknown amount
                    return Outlet(density, temperature, sound_speed)
                temperature += step
        except FAILURES:
            pass
        return None

    def _state(self) -> Any:
        try:
            return state_of("HEOS", "&".join(self.keys))
        except FAILURES as error:
            pair = next((pair for pair in combinations(self.keys, 2) if not _can_mix(*pair)), self.keys)
            raise RefusalError("invalid_value.unmixable", "composition", pair=" with ".join(pair)) from error

    def _settle(self, state: Any, pressure: float, temperature: float) -> list[float] | None:
        """A dense gas may be found only from the liquid side."""
        return log_fugacities(state, self.fractions, pressure, temperature, GAS) or log_fugacities(
            state, self.fractions, pressure, temperature, LIQUID
        )

    def _splits(self, state: Any, logs: list[float], pressure: float, temperature: float) -> bool:
        dense = state.rhomolar() > 0.6 * state.rhomolar_reducing()
        roots = (LIQUID, GAS) if dense else (LIQUID,)
        return any(splits(state, self.fractions, logs, pressure, temperature, root) for root in roots)


def _can_mix(first: str, second: str) -> bool:
    try:
        state_of("HEOS", f"{first}&{second}")
    except FAILURES:
        return False
    return True
