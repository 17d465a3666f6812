"""The pressure of the air at the site, where a list states it or its altitude outside any field."""

import re
from collections.abc import Container

from msgspec.structs import replace

from valveflow.findings import Finding
from valveflow.tables.apply import Value
from valveflow.tables.cells import number_in
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.duties import mentions
from valveflow.tables.headers.given import Headers
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.plan import Column
from valveflow.units.spelling import find_unit
from valveflow.units.table import ATMOSPHERE

LOWEST_ALTITUDE = 300  # m; the air's pressure is then 3.5 % below the standard
_HEIGHT = re.compile(r"alti?tud\w*|elevation|elevación|aufstell\w*höhe|altura del sitio|m\.?s\.?n\.?m", re.I)
_ALTITUDE = re.compile(rf"(?:{_HEIGHT.pattern})\D{{0,20}}(\d{{1,2}}[., ]?\d{{3}}|\d{{3}}) ?(m|ft|feet)", re.I)
_ABOVE_THE_SEA = re.compile(
    r"(?<![\d.,])(\d{1,2}[., ]?\d{3}|\d{3}) ?(m|ft|feet)[. ]*(s\.? ?n\.? ?m|s\.? ?l\.? ?m|a\.? ?m?\.?s\.? ?l"
    r"|above (mean )?sea|ü\w*\.? ?(nh?n|m)\b|d'altitude|de altitud|sobre el nivel|boven zee)",
    re.I,
)
_FIGURE_AND_UNIT = re.compile(r"(\d[\d.,]*) *([^\W\d]\w*)?")


def site_pressure(texts: list[Value]) -> list[Value]:
    """A site's pressure that is not the standard atmosphere's: as a sentence gives it, or else by its altitude."""
    once = {text_of(value.cell)[:400]: value for value in reversed(texts)}
    for find in (_stated_pressure, _pressure_by_altitude):
        for text, value in once.items():
            if found := find(text):
                column = Column(value.column.at, "Atmospheric pressure", may_hold="atmospheric_pressure")
                return [Value(column, found[0], value.row, value.index, "", found[1])]
    return []


def report_altitudes(entries: list[Entry], headers: Headers, defaults: Container[str]) -> None:
    """Warns on each line that has an altitude in a column of its own, and no atmospheric pressure."""
    if "atmospheric_pressure" in defaults:
        return
    regions = {id(entry.region.columns): entry.region for entry in entries}.values()
    columns = {one for region in regions for one in region.columns if not one.field and _HEIGHT.search(one.header)}
    for entry in (entry for entry in entries if columns and "atmospheric_pressure" not in entry.fields):
        for value in (value for value in entry.values if value.column in columns):
            header, cell = value.column.header, re.sub(r"[.,]\d\d?\b", "", text_of(value.cell)[:40])  # in whole units
            unit = "ft" if re.search(r"(?i)\b(ft|feet)\b", f"{header} {value.unit}") else "m"
            found = _pressure_by_altitude(f"altitude {cell} {unit}")
            if found and not headers.is_given(entry.sheet, value.column):
                pressure, column = " ".join(found), replace(value.column, may_hold="atmospheric_pressure")
                finding = Finding("column_not_read.altitude", "", {"header": header, "pressure": pressure})
                doubt = Doubt("value", finding, options={"atmospheric_pressure": pressure})
                entry.unread.append((replace(value, column=column), doubt))


def _stated_pressure(text: str) -> tuple[str, str] | None:
    for digits, after in _FIGURE_AND_UNIT.findall(text) if mentions(text, "site_pressure") else ():
        unit = units.unit_of(after) or units.unit_in(text)
        is_pressure = units.kind_shown(unit, set_apart=False) == "pressure"
        if is_pressure and 0.4 < (number_in(digits) or 0) * find_unit(unit).scale / ATMOSPHERE < 0.995:
            return digits, unit
    return None


def _pressure_by_altitude(text: str) -> tuple[str, str] | None:
    """That of the US Standard Atmosphere 1976, from a height at which it matters."""
    if not (found := _ALTITUDE.search(text) or _ABOVE_THE_SEA.search(text)):
        return None
    metres = int(re.sub(r"\D", "", found[1])) * (0.3048 if found[2].startswith("f") else 1)
    pascals = ATMOSPHERE * (1 - 2.25577e-5 * min(metres, 6000)) ** 5.25588  # the troposphere's law
    return (f"{pascals / 100:.0f}", "mbar") if LOWEST_ALTITUDE <= metres <= 6000 else None
