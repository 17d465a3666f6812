"""Natural gas that is known only by its gravity."""

from collections import Counter
from itertools import pairwise
from typing import cast

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.properties.fluid import Fluid, Inlet
from valveflow.properties.mixture import Mixture
from valveflow.properties.names import find_fluid
from valveflow.properties.pure import PureFluid

NAME = "natural gas"
USUAL_MOLAR_MASS = (15.9, 23.2)  # gravities from 0.55 to 0.8, for which the typical rest was checked
PLAUSIBLE_MOLAR_MASS = (12.0, 44.0)  # from a blend with hydrogen to a gas that is mostly carbon dioxide
TYPICAL_OTHER_GASES = {
    "ethane": 0.5,
    "propane": 0.2,
    "n-butane": 0.05,
    "nitrogen": 0.15,
    "carbon dioxide": 0.1,
}  # by moles
# The gas is a blend of the two neighbours in this list whose molar masses lie on either side of its own.
_STOCKS = (
    ({"hydrogen": 1.0}, 2.01588),
    ({"methane": 1.0}, 16.0428),
    (TYPICAL_OTHER_GASES, 35.36256),
    ({"carbon dioxide": 1.0}, 44.0098),
)


def is_natural_gas(fluid: Fluid | None) -> bool:
    """True if the fluid is the trade name "natural gas", which has no properties of its own."""
    return fluid is not None and fluid.kind == "label" and fluid.name == NAME


class NaturalGas(Mixture):
    """Natural gas, modelled as methane with as much of a typical rest, or of hydrogen, as gives its molar mass.

    `has_density` says that the caller gave its density or its Z, so that it can do without the model.
    """

    phases = ("gas",)
    field = "fluid"

    def __init__(self, molar_mass: float, *, has_density: bool) -> None:
        within = min(max(molar_mass, _STOCKS[0][1]), _STOCKS[-1][1])
        (lighter, low), (heavier, high) = next(pair for pair in pairwise(_STOCKS) if within <= pair[1][1])
        amounts: Counter[str] = Counter({name: share * (high - within) for name, share in lighter.items()})
        amounts.update({name: share * (within - low) for name, share in heavier.items()})
        super().__init__({cast(PureFluid, find_fluid(name)): amount for name, amount in amounts.items() if amount > 0})
        self.name, self.molar_mass, self.has_density = NAME, molar_mass, has_density

    def gas(self, pressure: float, temperature: float | None) -> Inlet:
        if not PLAUSIBLE_MOLAR_MASS[0] <= self.molar_mass <= PLAUSIBLE_MOLAR_MASS[1]:
            doubt = Finding("property_contradicts_fluid.natural_gas", "molar_mass", {"given": self.molar_mass})
            return Inlet(molar_mass=self.molar_mass, warnings=(doubt,))
        try:
            inlet, is_dry = self._as_gas(pressure, temperature)
        except RefusalError as error:
            if self.has_density:
                return Inlet(molar_mass=self.molar_mass, assumptions=(Finding("label", "fluid", {"fluid": NAME}),))
            raise RefusalError("out_of_range.natural_gas", "fluid") from error
        warnings = list(inlet.warnings)
        is_usual = USUAL_MOLAR_MASS[0] <= self.molar_mass <= USUAL_MOLAR_MASS[1]
        if not is_dry:
            warnings.append(Finding("outside_method_range.dew_point", "fluid"))
        elif not (is_usual or self.has_density or (inlet.compressibility or 0) > 0.9):
            warnings.append(Finding("outside_method_range.natural_gas", "fluid"))
        parts = ", ".join(f"{100 * share:.3g} % {name}" for name, share in self.shares.items())
        assumed = Finding("natural_gas", "fluid", {"parts": parts})
        return replace(inlet, molar_mass=self.molar_mass, warnings=tuple(warnings), assumptions=(assumed,))
