"""The list of fluids, and how one is found by a name as it was typed."""

import csv
import re
from collections.abc import Iterable, Iterator
from functools import partial
from importlib.resources import files

from valveflow.findings import RefusalError
from valveflow.properties import chemical, products, solutions
from valveflow.properties.chemical import Chemical
from valveflow.properties.fluid import Fluid, Label, Unknown
from valveflow.properties.incompressible import Oil, Soluble, Solution
from valveflow.properties.mixture import Blend
from valveflow.properties.pure import PureFluid, Water
from valveflow.properties.spelling import meant_by, normalise

# CoolProp's fluids, their CAS numbers and its aliases for them, so that a name can be looked up without loading it.
_ROWS = list(csv.reader((files(__package__) / "coolprop-names.csv").read_text("utf-8").splitlines()))
COOLPROP_NAMES = {key: aliases for key, _, *aliases in _ROWS}
_COOLPROP_CAS = {key: cas for key, cas, *_ in _ROWS}
# CoolProp's blends that it models as mixtures. The older ones, such as R410A, are among its pure fluids.
_BLENDS = "R407A R407F R422D R448A R449A R450A R452A R452B R454A R454B R454C R455A R502 R508B R513A"
# Beside CoolProp's own, by its name for the fluid. Lists are separated by semicolons.
_ALIASES = {
    "Water": "steam; water vapor; water vapour; saturated steam; superheated steam; condensate water; steam condensate;"
    "cooling water; chilled water; hot water; cold water; fresh water; potable water; demin water; deionized water;"
    "demineralized water; demineralised water; feedwater; boiler feed water; BFW; Wasser; eau; agua",
    "Air": "compressed air; instrument air; plant air; dry air; Luft",
    "Nitrogen": "GN2; LN2; LIN; GAN; Stickstoff; liquid nitrogen; gaseous nitrogen",
    "Oxygen": "GOX; LOX; liquid oxygen; gaseous oxygen",
    "Hydrogen": "GH2; LH2; liquid hydrogen",
    "Ammonia": "anhydrous ammonia; liquid ammonia",
    "Methane": "C1",
    "Ethane": "C2",
    "n-Propane": "C3",
    "Ethylene": "ethene; C2H4",
    "Propylene": "propene",
    "IsoButane": "i-butane; iC4; iC4H10; 2-methylpropane",
    "n-Butane": "nC4",
    "Isopentane": "iC5; iC5H12",
    "n-Pentane": "nC5",
    "n-Hexane": "nC6",
    "IsoButene": "isobutylene",
    "Methanol": "methyl alcohol; CH3OH; MeOH",
    "Ethanol": "ethyl alcohol; C2H5OH; EtOH",
    "Benzene": "C6H6",
    "Toluene": "C7H8",
    "HydrogenSulfide": "hydrogen sulphide",
    "SulfurDioxide": "sulphur dioxide",
    "SulfurHexafluoride": "sulphur hexafluoride",
    "Argon": "LAR; liquid argon",
    "CarbonDioxide": "LCO2; liquid CO2; liquid carbon dioxide",
    "Chlorine": "liquid chlorine",
    "VinylChloride": "VCM; vinyl chloride monomer; chloroethene",
    "EthyleneOxide": "EO; oxirane",
    "Tetrahydrofuran": "THF",
    "Dichloroethane": "EDC; ethylene dichloride; 1,2-dichloroethane",
    "R40": "methyl chloride; chloromethane",
    "R14": "carbon tetrafluoride; tetrafluoromethane",
    "DiethylEther": "ethyl ether",
    "Propyne": "methylacetylene",
    "Isohexane": "2-methylpentane",
    "CarbonylSulfide": "carbonyl sulphide",
    "Acetone": "propanone; 2-propanone",
    "o-Xylene": "ortho-xylene",
    "m-Xylene": "meta-xylene",
    "p-Xylene": "para-xylene",
    "Neon": "Ne",
    "Krypton": "Kr",
    "Fluorine": "F2",
    "R507A": "R507",
}
# CoolProp's fit by mass, name, aliases
_SOLUTIONS = (
    ("MEG", "ethylene glycol", "MEG; EG; monoethylene glycol; ethanediol"),
    ("MCA", "calcium chloride", "CaCl2; calcium chloride brine"),
    ("MNA", "sodium chloride", "NaCl; sodium chloride brine"),
    ("MMG", "magnesium chloride", "MgCl2"),
    ("MLI", "lithium chloride", "LiCl"),
    ("LiBr", "lithium bromide", "LiBr"),
    ("MKA", "potassium acetate", "KAc"),
    ("MKF", "potassium formate", ""),
    ("MKC", "potassium carbonate", "K2CO3"),
    ("MGL", "glycerol", "glycerin; glycerine"),
)
_OILS = (
    ("T66", "Therminol 66"),
    ("T72", "Therminol 72"),
    ("TVP1", "Therminol VP-1"),
    ("TD12", "Therminol D-12"),
    ("XLT", "Syltherm XLT"),
    ("S800", "Syltherm 800"),
    ("DowQ", "Dowtherm Q"),
    ("DowJ", "Dowtherm J"),
    ("TX22", "Texatherm 22"),
    ("PNF", "Paratherm NF"),
    ("PHE", "Paratherm HE"),
    ("PHR", "Paratherm HR"),
    ("PMR", "Paratherm MR"),
    ("PCR", "Paratherm CR"),
    ("PLR", "Paratherm LR"),
    ("DSF", "Dynalene SF"),
)
_LABELS = (
    "crude oil; crude; oil; fuel oil; live crude; lube oil; hydraulic oil; thermal oil; brine; LPG; LNG; NGL;"
    "natural gas; fuel gas; flue gas; biogas; syngas; process gas"
)
_NATURAL_GAS = "NG; CNG; nat gas; nat. gas; Erdgas; gaz naturel; gas natural; gás natural; gas naturale; aardgas"
_VOLATILE = re.compile(
    r"\b(LPG|LNG|NGLs?|GPL|GLP|GNL|autogas|y-grade|liquefied|natural gas liquids?|gas condensate|fl[uü]e?ssig(erd)?gas"
    r"|(live|wild|unstabili[sz]ed) (crude|oil|naphtha|condensate))\b",
    re.IGNORECASE,
)
_CAS = re.compile(r"(?:CAS\D{0,6})?(\d{2,7}-\d\d-\d)", re.IGNORECASE)


def _split(names: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in names.split(";") if name.strip())


def _pure(key: str) -> PureFluid:
    """The fluid that CoolProp calls `key`, with a readable name and its aliases."""
    name = key
    if not re.fullmatch(r"[A-Z]{1,3}\d.*|MD?M|Novec649", key):  # a refrigerant's or a siloxane's code stays as it is
        name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", key).lower()
        name = re.sub(r"^(iso|cyclo|ortho|para|ethyl) ", r"\1", name).replace("n-propane", "propane")
    spellings = {normalise(alias): alias for alias in reversed([key, *COOLPROP_NAMES[key]])}
    spellings.pop(normalise(name), None)
    spellings.pop("c2h6o", None)  # CoolProp gives it to ethanol, but it is dimethyl ether's formula too
    added = (alias for alias in _split(_ALIASES.get(key, "")) if normalise(alias) not in spellings)
    aliases = (*sorted(spellings.values()), *added)
    return (Water if key == "Water" else PureFluid)(name, aliases, key, _COOLPROP_CAS[key])


WATER = _pure("Water")


class _Concentrate(Solution):
    """A solution whose solute is also a liquid, which it is at 100 %."""

    pure: Chemical

    def at_concentration(self, fraction: float | None) -> Fluid:
        if fraction is None or self.concentration_range()[1] < fraction < 1:
            key = "missing_field.concentrate" if fraction is None else "out_of_range.concentrate"
            raise RefusalError(key, "concentration_percent", fluid=self.name, high=100 * self.concentration_range()[1])
        return self.pure if fraction == 1 else super().at_concentration(fraction)


def _solution(key: str, name: str, aliases: tuple[str, ...]) -> Solution:
    for pure in chemical.FLUIDS:
        if pure.name == name:
            concentrate = _Concentrate(name, aliases, key)
            concentrate.pure = pure
            return concentrate
    return Solution(name, aliases, key)


def _coolprop() -> Iterator[Fluid]:
    dissolved = {
        "PropyleneGlycol": Solution("propylene glycol", ("MPG", "monopropylene glycol"), "MPG"),
        "Ethanol": Solution("ethanol in water", (), "MEA"),
        "Methanol": Solution("methanol in water", (), "MMA"),
        "Ammonia": Solution("ammonia in water", (), "MAM"),
    }
    for key in COOLPROP_NAMES:
        pure = WATER if key == "Water" else _pure(key)
        yield Soluble(pure, dissolved[key], antifreeze=key == "PropyleneGlycol") if key in dissolved else pure
    for key, name, aliases in _SOLUTIONS:
        yield _solution(key, name, _split(aliases))
    yield Solution("seawater", ("MITSW",), "MITSW", default_fraction=0.035)
    yield from map(Blend, _BLENDS.split())
    for key, name in _OILS:
        yield Oil(name, (key,), key)


_IN_WATER = {"hcl": "hydrochloric acid"}


def index_of(sources: Iterable[Iterable[Fluid]]) -> dict[str, Fluid]:
    """The fluids by every normalised name. An earlier source keeps a name; within one, no two fluids may share it."""
    index: dict[str, Fluid] = {}
    for source in sources:
        own: dict[str, Fluid] = {}
        for fluid in source:
            if earlier := index.get(normalise(fluid.name)):
                if isinstance(earlier, Chemical) and fluid.concentration_range():
                    earlier.solution = fluid
                continue
            fluid.aliases = tuple(alias for alias in fluid.aliases if normalise(alias) not in index)
            for name in (fluid.name, *fluid.aliases):
                if own.setdefault(normalise(name), fluid) is not fluid:
                    raise ValueError(f"{name} names two fluids")
        index |= own
    for name, fluid in index.items():
        if fluid.kind != "solution" and not fluid.solution:
            fluid.solution = index.get(normalise(_IN_WATER.get(name, f"{name} in water")))
    return index


SOURCES: tuple[Iterable[Fluid], ...] = (tuple(_coolprop()), chemical.FLUIDS, solutions.FLUIDS, products.FLUIDS)
_MODELLED = index_of(SOURCES)
FLUIDS = tuple(sorted(dict.fromkeys(_MODELLED.values()), key=lambda fluid: fluid.name.casefold()))
_INDEX: dict[str, Fluid] = {normalise(name): Label(name) for name in _split(_LABELS)} | _MODELLED
_INDEX |= {normalise(name): _INDEX["naturalgas"] for name in _split(_NATURAL_GAS)}
_BY_CAS = {fluid.cas: _INDEX[normalise(fluid.name)] for source in SOURCES[1::-1] for fluid in source if fluid.cas}
_BY_CAS["7803-62-5"] = _BY_CAS.pop("7440-21-3")  # the VDI table files silane under silicon's number
_SPELLINGS = {normalise(name): name for fluid in _INDEX.values() for name in (fluid.name, *fluid.aliases)}


def search(text: str) -> list[Fluid]:
    """The fluids with the text in their name or an alias."""
    key = normalise(text)
    found = {fluid for name, fluid in _MODELLED.items() if key in name}
    found.add(find_fluid(text))  # by its CAS number
    return [fluid for fluid in FLUIDS if fluid in found]


def is_known(text: str) -> bool:
    """True if the text is a fluid's name or CAS number, an alias or a trade name."""
    return not isinstance(find_fluid(text), Unknown)


def find_fluid(text: str) -> Fluid:
    """The fluid of this name or CAS number, or else an `Unknown`."""
    found = _INDEX.get(normalise(text))
    if found is None and (cas := _CAS.fullmatch(text.strip())):
        found = _BY_CAS.get(cas[1]) or _INDEX.get(normalise(solutions.name_by_cas(cas[1])))
    return found or Unknown(text.strip(), partial(_refusal, text))


def _refusal(text: str) -> RefusalError:
    """The refusal of an unknown name, with a suggestion if one fluid is plainly meant."""
    if normalise(text) == "glycol":
        return RefusalError("unknown_fluid.near", "fluid", text=text, near='ethylene glycol" or "propylene glycol')
    if normalise(text) == "condensate":
        return RefusalError("unknown_fluid.condensate", "fluid")
    if (share := re.search(r"[\d.,]+ ?%", text)) and (named := _INDEX.get(normalise(text.replace(share[0], "")))):
        return RefusalError("unknown_fluid.solution", "fluid", text=text, fluid=named.name, share=share[0])
    if len(meant := {_INDEX[name].name for name in meant_by(text, _SPELLINGS)}) == 1:
        return RefusalError("unknown_fluid.near", "fluid", text=text, near=meant.pop())
    return RefusalError("unknown_fluid", "fluid", text=text)


def names_a_volatile_liquid(text: str) -> bool:
    """True if the text is the trade name of a liquid that is kept at or near its boiling point."""
    return bool(_VOLATILE.search(text))


def names_a_vapor(text: str) -> bool:
    """True if the name itself says that the fluid is a vapour.

    "Steam" is water, but whoever writes it does not mean the liquid.
    """
    return normalise(text).endswith(("steam", "vapor", "vapour"))
