"""What any named fluid can be asked, and the states that it answers with."""

from collections.abc import Callable
from math import exp, inf

from msgspec import Struct

from valveflow.findings import Finding, RefusalError
from valveflow.properties.viscosity import at_another_temperature

BOILING_SLOPE = 5000.0  # K, of ln(vapour pressure) against 1/T: water's and a distillate's


class Inlet(Struct, frozen=True):
    """A fluid's properties at the valve's inlet. One that the fluid's model lacks is None."""

    source: str = "given"
    temperature: float | None = None
    density: float | None = None
    viscosity: float | None = None
    vapor_pressure: float | None = None
    critical_pressure: float | None = None
    molar_mass: float | None = None
    specific_heat_ratio: float | None = None
    compressibility: float | None = None
    saturation_temperature: float | None = None
    enthalpy: float | None = None
    critical_density: float | None = None  # with the critical pressure, of a gas that may be dense
    specific_heat: float | None = None  # of a liquid, in J/(kg K)
    viscosity_bound: float | None = None  # the most that a liquid's may be, where the model has none
    vapor_pressure_bound: float | None = None  # likewise for its vapour pressure
    warnings: tuple[Finding, ...] = ()
    assumptions: tuple[Finding, ...] = ()


class Outlet(Struct, frozen=True):
    """A fluid's state after the valve. `quality` is the vapour's share by mass; `wet` says that it is not one phase."""

    density: float
    temperature: float | None = None
    sound_speed: float | None = None
    quality: float | None = None
    wet: bool = False


Isentrope = Callable[[float], tuple[float, float]]
"""For a pressure: the density, and the enthalpy given up since the inlet. Raises ValueError where the model ends."""


class Fluid:
    """A fluid that a request can name. Each kind of fluid overrides the phases that it has a model for."""

    kind = ""
    phases: tuple[str, ...] = ()
    default_temperature: float | None = None
    cas = ""
    highest_pressure = inf  # that its model reaches
    solution: "Fluid | None" = None  # the same in water, where another source has that

    def __init__(self, name: str, aliases: tuple[str, ...] = ()) -> None:
        self.name, self.aliases = name, aliases

    def at_concentration(self, fraction: float | None) -> "Fluid":
        """The fluid at this share by mass in water, or undiluted if that is None. Refuses a share without a model."""
        if fraction not in (None, 1):
            if self.solution:
                return self.solution.at_concentration(fraction)
            raise RefusalError("conflicting_fields.concentration", "concentration_percent", fluid=self.name)
        return self

    def concentration_range(self) -> tuple[float, float] | None:
        """The least and the greatest share by mass in water that the model covers, or None if it states none."""
        return self.solution.concentration_range() if self.solution else None

    def temperature_range(self) -> tuple[float, float] | None:
        """The lowest and the highest temperature that the model covers, or None if it states none."""
        return None

    def phase_at(self, pressure: float | None, temperature: float, margin: float) -> str:
        """The phase, "liquid" or "gas", that the fluid is in with `margin` kelvin to spare; "" if that is not sure."""
        return "liquid" if self.phases == ("liquid",) else ""

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        """The fluid's properties as a liquid. Refuses conditions in which it is none, or that the model lacks."""
        raise RefusalError("wrong_phase.never", "fluid", fluid=self.name, phase="a liquid")

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        """The fluid's properties as a gas. Refuses conditions in which it is none, or that the model lacks."""
        raise RefusalError("wrong_phase.never", "fluid", fluid=self.name, phase="a gas")

    def saturated(self, pressure: float) -> tuple[Inlet, Inlet]:
        """The liquid and the vapour that boil at this pressure."""
        raise RefusalError("wrong_phase.never", "fluid", fluid=self.name, phase="a liquid with its own vapour")

    def outlet(self, inlet: Inlet, pressure: float) -> Outlet | None:
        """The state at this pressure and the inlet's enthalpy, or None where the model cannot tell."""
        return None

    def isentrope(self, inlet: Inlet, inlet_pressure: float) -> Isentrope:
        """The states of an expansion at constant entropy. Raises ValueError if the model cannot follow one."""
        raise ValueError(self.name)

    def ideal_heat_ratio(self, temperature: float) -> float | None:
        """cp/cv of the fluid as an ideal gas, or None if it has no model as a gas."""
        return None

    def share_of(self, key: str) -> float:
        """The share by moles of the pure fluid that CoolProp calls `key`."""
        return 0.0

    def may_freeze(self, inlet: Inlet, pressure: float) -> bool:
        """True if an expansion to this pressure passes the triple point."""
        return False

    def _check_range(self, pressure: float | None, temperature: float, low: float, high: float) -> None:
        if not low - 1e-9 <= temperature <= high + 1e-9:
            raise RefusalError("out_of_range.model_temperature", "temperature", fluid=self.name, low=low, high=high)
        if pressure and pressure > (highest := self._highest_pressure()):
            raise RefusalError("out_of_range.model_pressure", "inlet_pressure", fluid=self.name, high=highest)

    def _highest_pressure(self) -> float:
        return self.highest_pressure

    def _required_temperature(self, temperature: float | None) -> float:
        if temperature is None:
            raise RefusalError("missing_field.fluid_temperature", "temperature", fluid=self.name)
        return temperature


class Label(Fluid):
    """A trade name such as "crude oil": it says what flows, and the caller gives the properties."""

    kind = "label"

    def at_concentration(self, fraction: float | None) -> Fluid:
        return self

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        return Inlet(assumptions=(Finding("label", "fluid", {"fluid": self.name}),))

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        return self.liquid(pressure, temperature)


class Unmodelled(Label):
    """A named fluid in a state that its model does not cover, which is sized from the caller's own density.

    `nearest` is the closest state that the model does cover. It bounds the properties that the caller left out.
    """

    def __init__(self, name: str, nearest: Inlet) -> None:
        super().__init__(name)
        self.nearest = nearest

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        nearest = self.nearest
        thickest = nearest.viscosity or nearest.viscosity_bound
        highest = nearest.vapor_pressure or nearest.vapor_pressure_bound
        if temperature and nearest.temperature:
            thickest = thickest and at_another_temperature(thickest, nearest.temperature, temperature)
            highest = highest and highest * exp(BOILING_SLOPE * (1 / nearest.temperature - 1 / temperature))
        warning = Finding("fluid_not_known.here", "fluid", {"fluid": self.name})
        return Inlet(viscosity_bound=thickest, vapor_pressure_bound=highest, warnings=(warning,))


class Unknown(Label):
    """A name that is not in the list. It serves as a label if the properties are given; else `refusal` is raised."""

    def __init__(self, name: str, refusal: Callable[[], RefusalError]) -> None:
        super().__init__(name)
        self.refusal = refusal

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        return Inlet(warnings=(Finding("fluid_not_known", "fluid", {"fluid": self.name}),))
