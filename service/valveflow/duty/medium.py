"""The fluid of a duty and its properties: the caller's values first, then the named fluid's, then the defaults."""

from collections.abc import Callable

from msgspec.structs import replace

from valveflow.duty.model import Duty, Flow, known
from valveflow.findings import Finding
from valveflow.properties.fluid import Fluid, Inlet, Outlet
from valveflow.sizing.iec import Stream

DEFAULT_HEAT_RATIO = 1.4

NO_MODEL = Inlet()
_TURBULENT = Finding("viscosity", "viscosity")
_NO_MODEL_VISCOSITY = Finding("viscosity.model", "viscosity")


class Medium:
    """The fluid of a duty, with its properties at the inlet.

    `used` holds the properties that the sizing takes, and `model` those that the named fluid has.
    """

    __slots__ = (
        "_outlets",
        "assumptions",
        "equivalents",
        "fluid",
        "model",
        "oil_density",
        "rheology",
        "stream",
        "used",
        "warnings",
    )

    stream: Stream  # `medium_of` sets this and `used`, by the duty's phase
    used: Inlet

    def __init__(self, duty: Duty) -> None:
        self.fluid: Fluid | None = duty.fluid
        self.model = NO_MODEL
        self.equivalents: dict[str, float] = {}  # how much one kg/s is of a further kind of flow, such as heat
        self.rheology: Callable[[float, float], float] | None = None  # the viscosity by mass flow and bore
        self.oil_density: float | None = None  # of a crude oil, which frees gas where another liquid would boil
        self.warnings: list[Finding] = []
        self.assumptions: list[Finding] = []
        self._outlets: dict[float, Outlet | None] = {}

    def adopt(self, model: Inlet) -> Inlet:
        """Takes a named fluid's state at the inlet, with its remarks."""
        self.model = model
        self.warnings += model.warnings
        self.assumptions += model.assumptions
        return model

    def per_mass(self, kind: str) -> float:
        """The flow of this kind that equals one kg/s."""
        if kind == "mass":
            return 1.0
        if kind in self.equivalents:
            return self.equivalents[kind]
        return 1 / self.stream.rho if kind == "volume" else 1000 / known(self.used.molar_mass)

    def mass_flow(self, flow: Flow) -> float:
        """A flow of any kind in kg/s."""
        return flow.value / self.per_mass(flow.kind)

    def outlet(self, pressure: float) -> Outlet | None:
        """The named fluid's state at this outlet pressure, or None if it is not known.

        It is cached, since the valves of a selection all ask for the same one.
        """
        if self.fluid is None or self.model.enthalpy is None:
            return None
        if pressure not in self._outlets:
            self._outlets[pressure] = self.fluid.outlet(self.model, pressure)
        return self._outlets[pressure]

    def may_freeze(self, pressure: float) -> bool:
        """True if the named fluid may turn partly solid on its way to this pressure."""
        return (
            self.fluid is not None and self.model.enthalpy is not None and self.fluid.may_freeze(self.model, pressure)
        )

    def scaled_outlet(self, pressure: float) -> Outlet | None:
        """The state at this outlet pressure, with its density scaled by the inlet's over the model's.

        So a density that the caller gave in place of the model's holds downstream too.
        """
        found = self.outlet(pressure)
        return found and replace(found, density=found.density * self.stream.rho / known(self.model.density))


def heat_ratio_of(duty: Duty, medium: Medium, model: Inlet) -> float:
    """The caller's isentropic exponent, else the model's, else air's."""
    given = duty.specific_heat_ratio or model.specific_heat_ratio
    if given is None:
        medium.assumptions.append(Finding("specific_heat_ratio", "specific_heat_ratio"))
    return given or DEFAULT_HEAT_RATIO


def viscosity_of(duty: Duty, medium: Medium, density: float) -> float | None:
    """The caller's viscosity as a dynamic one, else the model's, else None."""
    if duty.viscosity:
        return duty.viscosity.value * (density if duty.viscosity.kinematic else 1)
    if medium.model.viscosity is None:
        medium.assumptions.append(_NO_MODEL_VISCOSITY if medium.model.density else _TURBULENT)
    return medium.model.viscosity
