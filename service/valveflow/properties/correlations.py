"""A chemical's fitted properties, from the tables that come with `chemicals`: Perry's, then VDI's, then ChemSep's.

The tables are read as plain files, once: the library's own way to them loads pandas, which every worker would hold.
"""

import csv
import json
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from importlib.resources import files
from math import exp
from typing import Any, NamedTuple
from xml.etree.ElementTree import iterparse

from valveflow.properties.constants import GAS_CONSTANT

LIBRARY = "chemicals 1.5.2"
HOTTEST = 1000.0  # K, where most fits of a gas end
# Many fits of the ideal gas's heat capacity start at 25 °C. It changes slowly, so they are extended by so many K.
COLD_REACH = 50.0
_UNSOUND_VISCOSITY = {
    "7704-34-9",  # sulfur polymerises above 159 °C and thickens ten-thousandfold, which no fit follows
    "79-43-6",  # hot dichloroacetic acid comes out thinner than a gas,
    "76-03-9",  # as do trichloroacetic acid,
    "100-63-0",  # phenylhydrazine,
    "112-60-7",  # tetraethylene glycol
    "108-32-7",  # and propylene carbonate
    "538-68-1",  # cold pentylbenzene comes out at 1e14 Pa s
}


class Fit(NamedTuple):
    """A property as a function of temperature, and the range in which that holds. It is in SI units, by mass."""

    at: Callable[[float], float]
    low: float
    high: float


class Correlations(NamedTuple):
    """A chemical's constants and fitted properties. Where a property has several fits, the best comes first."""

    source: str
    molar_mass: float
    critical_temperature: float
    critical_pressure: float
    vapor_pressure: Fit
    density: Fit
    viscosity: tuple[Fit, ...]
    specific_heat: tuple[Fit, ...]
    gas_viscosity: tuple[Fit, ...]
    ideal_heat: Fit | None
    ideal_heat_is_estimated: bool


def value_of(fits: tuple[Fit, ...], temperature: float) -> float | None:
    """A property by the first fit that covers the temperature and gives more than zero; None if none does."""
    for fit in fits:
        if fit.low <= temperature <= fit.high and (value := fit.at(temperature)) > 0:
            return value
    return None


@cache
def library() -> Any:
    """The `chemicals` package, imported when it is first needed."""
    return import_module("chemicals")


@cache
def _table(path: str) -> dict[str, dict[str, float]]:
    """The numbers of each row, by CAS number."""
    header, *rows = csv.reader((files(library()) / path).read_text("utf-8").splitlines(), delimiter="\t")
    numeric = [(at, name) for at, name in enumerate(header) if at and name not in ("Chemical", "Formula")]
    return {row[0].strip(): {name: float(row[at]) for at, name in numeric if row[at:] and row[at]} for row in rows}


def _fits(path: str, cas: str, equation: Any, names: str, scale: float = 1, **ends: float) -> Iterator[Fit]:
    """The chemical's fit in this table, if it has one. `ends` are the range of a table that states none."""
    row = _table(path).get(cas, {})
    if row.keys() >= set(names.split()):
        numbers, row = [row[name] for name in names.split()], ends | row
        yield Fit(lambda t: scale * equation(t, *numbers), row.get("Tmin", 298.15), row.get("Tmax", HOTTEST))


_CHEMSEP_FITS = (
    "VaporPressure",
    "LiquidDensity",
    "LiquidViscosity",
    "LiquidHeatCapacityCp",
    "VaporViscosity",
    "IdealGasHeatCapacityCp",
)


@cache
def _chemsep() -> dict[str, dict[str, dict[str, float]]]:
    compounds = {}
    with (files(library()) / "Misc/ChemSep8.32.xml").open("rb") as file:
        for _, compound in iterparse(file):
            if compound.tag != "compound":
                continue
            parts = {part.tag: part for part in compound}
            if "CAS" in parts:
                compounds[parts["CAS"].attrib["value"]] = {
                    tag: {number.tag: float(number.attrib["value"]) for number in parts[tag]}
                    for tag in _CHEMSEP_FITS
                    if tag in parts
                } | {"critical": {x: float(parts[f"Critical{x}"].attrib["value"]) for x in ("Temperature", "Pressure")}}
            compound.clear()
    return compounds


def _chemsep_10(t: float, a: float, b: float, c: float, *_: float) -> float:
    return exp(a - b / (t + c))


def _chemsep_16(t: float, a: float, b: float, c: float, d: float, e: float) -> float:
    return a + exp(b / t + c + t * (d + t * e))


def _chemsep_fits(cas: str, tag: str, scale: float = 1) -> Iterator[Fit]:
    row, dippr = _chemsep().get(cas, {}).get(tag, {}), library().dippr
    equations = {
        10: _chemsep_10,
        16: _chemsep_16,
        100: dippr.EQ100,
        101: dippr.EQ101,
        102: dippr.EQ102,
        105: dippr.EQ105,
    }
    if equation := equations.get(int(row.get("eqno", 0))):
        numbers = [row.get(name, 0) for name in ("ABCD" if row["eqno"] in (102, 105) else "ABCDE")]
        yield Fit(lambda t: scale * equation(t, *numbers), row["Tmin"], row["Tmax"])


_PERRY_PRESSURE = "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"
_VDI_PRESSURE = "Vapor Pressure/VDI PPDS Boiling temperatures at different pressures.tsv"
_PERRY_DENSITY = "Density/Perry Parameters 105.tsv"
_VDI_DENSITY = "Density/VDI PPDS Density of Saturated Liquids.tsv"
_PERRY_VISCOSITY = "Viscosity/Table 2-313 Viscosity of Inorganic and Organic Liquids.tsv"
_VDI_VISCOSITY = "Viscosity/VDI PPDS Dynamic viscosity of saturated liquids polynomials.tsv"
_PERRY_GAS_VISCOSITY = "Viscosity/Table 2-312 Vapor Viscosity of Inorganic and Organic Substances.tsv"
_VDI_GAS_VISCOSITY = "Viscosity/VDI PPDS Dynamic viscosity of gases polynomials.tsv"
_PERRY_HEAT = "Heat Capacity/Perry_Table_2-153_DIPPR_100.tsv"
_TRC_HEAT = "Heat Capacity/TRC Thermodynamics of Organic Compounds in the Gas State.tsv"
_POLING_HEAT = "Heat Capacity/PolingDatabank.tsv"


def _saturation(cas: str) -> tuple[str, float, float, Fit]:
    """The source, the critical temperature and pressure, and the vapour pressure."""
    for fit in _fits(_PERRY_PRESSURE, cas, library().dippr.EQ101, "C1 C2 C3 C4 C5"):
        return "Perry's handbook", fit.high, fit.at(fit.high), fit
    if row := _table(_VDI_PRESSURE).get(cas):
        fits = _fits(_VDI_PRESSURE, cas, library().Wagner, "Tc Pc A B C D", Tmin=row["Tm"], Tmax=row["Tc"])
        return "VDI Heat Atlas", row["Tc"], row["Pc"], next(fits)
    critical = _chemsep()[cas]["critical"]
    return "ChemSep", critical["Temperature"], critical["Pressure"], next(_chemsep_fits(cas, "VaporPressure"))


@cache
def _shomate() -> dict[str, list[float]]:
    """The coldest piece of each gas's heat capacity in the NIST WebBook: its range, then its coefficients."""
    phases = json.loads((files(library()) / "Heat Capacity/webbook_shomate_coefficients.json").read_bytes())
    gases = {cas: gas[0] for cas, (_, _, gas) in phases.items() if gas}
    return gases | {"7440-21-3": gases["7803-62-5"]}  # the VDI table files silane under silicon's number


def _shomate_fits(cas: str, scale: float) -> Iterator[Fit]:
    if piece := _shomate().get(cas):
        low, high, *numbers = piece
        equation = library().Shomate
        yield Fit(lambda t: scale * equation(t, *numbers), low, high)


def _ideal_heat(cas: str, molar_mass: float) -> Fit | None:
    lib = library()
    for fit in (
        *_fits(_TRC_HEAT, cas, lib.TRCCp, "a0 a1 a2 a3 a4 a5 a6 a7", 1000 / molar_mass),
        *_fits(_POLING_HEAT, cas, lib.dippr.EQ100, "a0 a1 a2 a3 a4", GAS_CONSTANT / molar_mass),
        *_chemsep_fits(cas, "IdealGasHeatCapacityCp", 1 / molar_mass),
        *_shomate_fits(cas, 1000 / molar_mass),
    ):
        return fit._replace(low=min(fit.low, max(fit.low - COLD_REACH, 200)))
    return None


def viscosity_fits(cas: str, coldest: float, critical_temperature: float) -> tuple[Fit, ...]:
    """The tables' fits of a liquid's viscosity. The VDI's states no range, and has a pole near the critical point."""
    lib = library()
    fits = (
        *_fits(_PERRY_VISCOSITY, cas, lib.dippr.EQ101, "C1 C2 C3 C4 C5"),
        *_fits(_VDI_VISCOSITY, cas, lib.viscosity.PPDS9, "A B C D E", Tmin=coldest, Tmax=0.85 * critical_temperature),
        *_chemsep_fits(cas, "LiquidViscosity"),
    )
    return () if cas in _UNSOUND_VISCOSITY else fits


def correlations_of(cas: str, formula: str) -> Correlations:
    """The constants and fits that the tables have for the chemical with this CAS number and formula."""
    lib = library()
    dippr, atoms = lib.dippr, lib.simple_formula_parser(formula)
    molar_mass = lib.molecular_weight(atoms)
    source, critical_temperature, critical_pressure, vapor_pressure = _saturation(cas)
    # The VDI tables state no range.
    coldest = _table(_VDI_PRESSURE).get(cas, {}).get("Tm", vapor_pressure.low)
    density, *_ = (
        *_fits(_PERRY_DENSITY, cas, dippr.EQ105, "C1 C2 C3 C4", molar_mass / 1000),
        *_fits(_VDI_DENSITY, cas, lib.volume_VDI_PPDS, "Tc rhoc A B C D", Tmin=coldest, Tmax=critical_temperature),
        *_chemsep_fits(cas, "LiquidDensity", molar_mass),
    )
    specific_heat = (
        *_fits(_PERRY_HEAT, cas, dippr.EQ100, "A B C D E", 1 / molar_mass),
        *_chemsep_fits(cas, "LiquidHeatCapacityCp", 1 / molar_mass),
    )
    gas_viscosity = (
        *_fits(_PERRY_GAS_VISCOSITY, cas, dippr.EQ102, "C1 C2 C3 C4"),
        *_fits(_VDI_GAS_VISCOSITY, cas, dippr.EQ100, "A B C D E", Tmin=coldest),
        *_chemsep_fits(cas, "VaporViscosity"),
    )
    ideal_heat = _ideal_heat(cas, molar_mass)
    # Lastovka and Shaw's estimate was fitted to compounds that are mostly carbon and hydrogen.
    estimated = ideal_heat is None and atoms.get("C", 0) > 1 and atoms.keys() <= {"C", "H", "N", "O", "S"}
    if estimated:
        similarity = lib.similarity_variable(atoms, molar_mass)
        ideal_heat = Fit(lambda t: lib.Lastovka_Shaw(t, similarity), 200, HOTTEST)
    return Correlations(
        f"{source} ({LIBRARY})",
        molar_mass,
        critical_temperature,
        critical_pressure,
        vapor_pressure,
        density,
        viscosity_fits(cas, coldest, critical_temperature),
        specific_heat,
        gas_viscosity,
        ideal_heat,
        estimated,
    )
