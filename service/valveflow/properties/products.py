"""Fuels and lubricating oils with typical properties, for a caller who knows only what the oil is called."""

import tomllib
from collections.abc import Iterator
from importlib.resources import files
from math import exp, log10, sqrt
from typing import Any

from msgspec import Struct, convert

from valveflow.findings import Finding, RefusalError
from valveflow.properties.constants import ZERO_CELSIUS
from valveflow.properties.fluid import Fluid, Inlet
from valveflow.properties.petroleum import density_at

PSI = 6894.757293168
USUAL_SLOPE = 3.7  # of a line on the ASTM D341 chart, where one viscosity is known: that of ISO VG 46


class Typical(Struct, frozen=True, forbid_unknown_fields=True):
    """An entry of products.toml, in the units that are given there."""

    aliases: tuple[str, ...]
    source: str
    density: float
    viscosity: tuple[tuple[float, float], ...]
    temperatures: tuple[float, float]
    vapor_pressure: tuple[float, float, float]
    volatility_doubt: float = 5.0  # the factor from an extrapolated vapour pressure to its bound
    waxy_below: float | None = None


def _chart_coordinates(celsius: float, centistokes: float) -> tuple[float, float]:
    """A viscosity's place on the ASTM D341 chart, on which an oil is a straight line."""
    z = centistokes + 0.7 + exp(-1.47 - 1.84 * centistokes - 0.51 * centistokes**2)
    return log10(celsius + ZERO_CELSIUS), log10(log10(z))


def kinematic_viscosity(points: tuple[tuple[float, float], ...], temperature: float) -> float:
    """An oil's viscosity in m2/s at this temperature (K), by ASTM D341 from one or two points of °C and cSt."""
    x, y = _chart_coordinates(*points[0])
    slope = USUAL_SLOPE
    if len(points) > 1:
        other_x, other_y = _chart_coordinates(*points[1])
        slope = (y - other_y) / (other_x - x)
    z: float = 10**10 ** (y - slope * (log10(temperature) - x)) - 0.7
    return 1e-6 * (z - exp(-0.7487 - 3.295 * z + 0.6119 * z**2 - 0.3193 * z**3))


class Product(Fluid):
    """A fuel or a lubricating oil with typical properties."""

    kind = "product"
    phases = ("liquid",)

    def __init__(self, name: str, typical: Typical) -> None:
        super().__init__(name, typical.aliases)
        self.typical = typical

    def temperature_range(self) -> tuple[float, float]:
        low, high = self.typical.temperatures
        return low + ZERO_CELSIUS, high + ZERO_CELSIUS

    def phase_at(self, pressure: float | None, temperature: float, margin: float) -> str:
        return ""  # a name such as "naphtha" also stands for the vapour

    def liquid(self, pressure: float | None, temperature: float | None) -> Inlet:
        temperature, typical = self._required_temperature(temperature), self.typical
        low, high = self.temperature_range()
        if not low - 1e-9 <= temperature <= high + 1e-9:
            raise RefusalError("out_of_range.typical_temperature", "temperature", fluid=self.name, low=low, high=high)
        celsius, (a, b, hottest) = temperature - ZERO_CELSIUS, typical.vapor_pressure
        vapor_pressure, is_fitted = PSI * exp(a - b / (1.8 * temperature)), celsius <= hottest + 1e-9
        if is_fitted and pressure and vapor_pressure > pressure:
            raise RefusalError("wrong_phase.typical", "inlet_pressure", fluid=self.name, vapor=vapor_pressure)
        warnings = [Finding("typical_properties", "fluid", {"fluid": self.name})]
        if typical.waxy_below is not None and celsius < typical.waxy_below - 1e-9:
            values = {"fluid": self.name, "limit": typical.waxy_below + ZERO_CELSIUS}
            warnings.append(Finding("outside_method_range.wax", "temperature", values))
        # 15 °C and 60 °F are 0.05 % apart in density, far less than two deliveries are.
        density = density_at(typical.density, temperature)
        return Inlet(
            f"typical of {typical.source}",
            temperature,
            density,
            density * kinematic_viscosity(typical.viscosity, temperature),
            vapor_pressure if is_fitted else None,
            specific_heat=(1685 + 3.39 * celsius) / sqrt(typical.density / 999),  # Cragoe's correlation
            vapor_pressure_bound=None if is_fitted else typical.volatility_doubt * vapor_pressure,
            warnings=tuple(warnings),
        )


def _entries() -> Iterator[tuple[str, dict[str, Any]]]:
    data = tomllib.loads((files(__package__) / "products.toml").read_text("utf-8"))
    yield from data["products"].items()
    for grade, at_100, density in data["iso_vg"]["grades"]:
        aliases = [f"{prefix} {grade}" for prefix in ("VG", "ISO", "hydraulic oil ISO VG", "lube oil ISO VG")]
        own = {"aliases": aliases, "density": density, "viscosity": [[40, grade], [100, at_100]]}
        yield f"ISO VG {grade}", data["lubricant"] | own


FLUIDS = tuple(Product(name, convert(entry, Typical)) for name, entry in _entries())
