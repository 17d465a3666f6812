"""Body materials: the grades that a name may mean, and the temperatures that each stands."""

import csv
import re
from functools import lru_cache
from importlib.resources import files
from typing import NamedTuple

USUAL_MATERIALS = ("carbon_steel", "lcc", "wc6", "wc9", "c12a", "stainless_316")  # the most usual first
DEFAULT_MATERIAL = USUAL_MATERIALS[0]
ANY_STAINLESS = "stainless"  # no grade is named, so it is rated as the weakest
_SLACK = 1e-6  # K
# What stands around a grade and does not change it: "ASTM A182 Gr. F11 Cl. 2", "316 stainless steel".
_AROUND_A_GRADE = re.compile(
    r"\b(astm|asme|aisi|s?a[ -]?(216|217|350|351|352|182|995)|s(?=a[ -]?105)|grade|gr\b|(class|cl)[ .]*[123]\b|type"
    r"|inox|rvs|stainless([ _]steel)?|carbon[ _]steel|cs\b)|(?<![a-z])sst?(?![a-z])"
)


class Material(NamedTuple):
    """A row of the table. Temperatures are in K."""

    id: str
    grade: str  # as it is printed
    group: str  # of ASME B16.34; the irons have none
    lowest: float
    highest: float

    def withstands(self, coldest: float | None, hottest: float | None) -> bool:
        """True if its range holds both temperatures. One that is not known is taken as ambient."""
        return all(
            self.lowest - _SLACK <= kelvins <= self.highest + _SLACK for kelvins in (coldest, hottest) if kelvins
        )

    def temperature_outside(self, coldest: float | None, hottest: float | None) -> float | None:
        """Whichever of the two temperatures is outside its range, given that one is."""
        return coldest if (coldest or self.lowest) < self.lowest - _SLACK else hottest


def _key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


_ROWS = list(csv.DictReader((files(__package__) / "materials.csv").read_text("utf-8").splitlines()))
MATERIALS = {
    row["id"]: Material(
        row["id"],
        row["aliases"].partition(";")[0],
        row["group"],
        float(row["lowest_degC"]) + 273.15,
        float(row["highest_degC"]) + 273.15,
    )
    for row in _ROWS
}
_ID_OF = {_key(name): row["id"] for row in _ROWS for name in (row["id"], *row["aliases"].split(";"))}


@lru_cache(maxsize=256)
def material_of(text: str) -> str:
    """The table's id for a name such as "A216 WCB" or "CF8M (1.4408)", or else the text itself."""
    parts = (part for part in re.split(r"[/,;()]", text.casefold()) if part.strip())
    ids = {_ID_OF.get(_key(part)) or _ID_OF.get(_key(_AROUND_A_GRADE.sub("", part))) for part in parts}
    if ANY_STAINLESS in ids and any(map(_is_stainless, ids - {ANY_STAINLESS})):
        ids.remove(ANY_STAINLESS)
    return (ids.pop() if len(ids) == 1 else None) or text.strip()


def _is_stainless(material: str | None) -> bool:
    return material in MATERIALS and MATERIALS[material].group.startswith("2.")


def satisfies(own: str, asked: str) -> bool:
    """True if a body of one material is what was asked for. Both are as `material_of` gives them."""
    return _key(own) == _key(asked) or (asked == ANY_STAINLESS and _is_stainless(own))
