"""Whether a body holds its duty: its material, and ASME B16.34 standard class or PN. Pressures are gauge, in Pa."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from typing import Any, NamedTuple

from valveflow.findings import Finding
from valveflow.sizing.interpolation import along
from valveflow.valves.materials import DEFAULT_MATERIAL, MATERIALS, material_of, satisfies

CLASSES = (150, 300, 600, 900, 1500, 2500)  # those that a duty may be said to require
USUAL_PNS = (10, 16, 25, 40, 63, 100, 160, 250, 320, 400)
COLDEST, HOTTEST_PN = 244.15, 323.15  # K, between which a valve holds its PN in bar
HOTTEST_CLASS_150 = 811.15  # K, where its flanges end
NOT_STATED = "not stated"
_WEAKEST_STEEL = "f316l"  # stands in for a material without a table, where a class must be proposed
_GREY_IRON_CLASS_125 = 8.6e5  # what it holds as saturated steam
_SLACK = 1 + 1e-9


def _table() -> dict[str, dict[int, list[tuple[float, float]]]]:
    """For each group and class, the pairs of temperature and pressure."""
    table: dict[str, dict[int, list[tuple[float, float]]]] = defaultdict(lambda: defaultdict(list))
    for row in csv.DictReader((files(__package__) / "ratings.csv").read_text("utf-8").splitlines()):
        bar = {own: float(row[str(own)]) for own in CLASSES}
        bar[800] = bar[900] - (bar[900] - bar[600]) / 3
        for own, pressure in bar.items():
            table[row["group"]][own].append((float(row["temperature_degC"]) + 273.15, 1e5 * pressure))
    return {material.id: dict(table[material.group]) for material in MATERIALS.values() if material.group}


_TABLE = _table()


class Design(NamedTuple):
    """What a valve's body must hold and shut against, and the material and rating that are asked of it."""

    atmosphere: float
    pressure: float | None = None
    temperature: float | None = None  # the highest; None is taken as ambient
    coldest: float | None = None
    material: str = DEFAULT_MATERIAL  # also for valves that name none
    asked_material: str | None = None  # in the caller's words
    least_class: int | None = None  # the piping's
    least_pn: float | None = None
    shutoff_pressure: float | None = None
    shutoff_drop: float | None = None


class Body(NamedTuple):
    """A valve's rating and material, under the names of its fields."""

    pressure_class: int | None
    pn: float | None
    body_material: str | None


def deviation(key: str, field: str, asked: Any, offered: Any, **values: Any) -> Finding:
    """A warning that is also listed as a deviation. `asked` and `offered` are texts, or an SI value and its kind."""
    return Finding(key, field, {"asked": asked, "offered": offered, **values})


def is_deviation(finding: Finding) -> bool:
    """True if the finding was made by `deviation`."""
    return "offered" in (finding.values or ())


def allowed_pressure(material: str, pressure_class: int, temperature: float | None) -> float:
    """The pressure that a class holds at this temperature. Beyond the table, it is that at the nearer end."""
    if pressure_class == CLASSES[0] and (temperature or 0) > HOTTEST_CLASS_150 * _SLACK:
        return 0.0
    points = _TABLE[material][pressure_class]
    return along(points, min(temperature or 0, points[-1][0]))


def required_class(design: Design, material: str) -> int | None:
    """The lowest class that holds the design conditions; None if the table cannot tell, or if none does."""
    if material not in _TABLE or not MATERIALS[material].withstands(design.coldest, design.temperature):
        return None
    return _lowest_class(design, material) if design.pressure is not None else None


def _lowest_class(design: Design, material: str) -> int | None:
    pressure = (design.pressure or 0) / _SLACK
    return next((own for own in CLASSES if pressure <= allowed_pressure(material, own, design.temperature)), None)


def _likely_pn(design: Design, material: str) -> float:
    """The PN that the design conditions probably need.

    We have no table of EN 1092-1. Its ratings for carbon steel fall with heat somewhat faster than a class does.
    """
    share = 1.0
    if (design.temperature or 0) > HOTTEST_PN * _SLACK:
        known = material if material in _TABLE else DEFAULT_MATERIAL
        share = (allowed_pressure(known, 300, design.temperature) / allowed_pressure(known, 300, HOTTEST_PN)) ** 1.5
    return (design.pressure or 0) / 1e5 / share / _SLACK


def made_to_order(design: Design, highest_class: int) -> Body:
    """The rating and material in which a valve is offered that can be had in any, up to this class."""
    material, grade = design.material, design.asked_material
    if grade is None or grade.casefold() == material:
        grade = MATERIALS[material].grade if material in MATERIALS else grade
    if design.least_pn and not design.least_class:
        least = max(design.least_pn, _likely_pn(design, material))
        if pn := next((pn for pn in USUAL_PNS if least <= pn <= class_as_pn(highest_class)), None):
            return Body(None, pn, grade)
    if material == "grey_iron":  # it has classes of its own, in ASME B16.1
        is_light = (design.pressure or 0) <= _GREY_IRON_CLASS_125 and (design.least_class or 0) <= 125
        return Body(125 if is_light else 250, None, grade)
    needed = _lowest_class(design, material if material in _TABLE else _WEAKEST_STEEL) or CLASSES[-1]
    return Body(min(max(needed, design.least_class or 0), highest_class), None, grade)


def class_as_pn(pressure_class: int) -> float:
    """What a class holds cold in the strongest material, in bar: 2.5 times its number in psi, but 20 for Class 150."""
    return 20 if pressure_class <= 150 else 2.5 * 0.06894757 * pressure_class


def check_body(body: Body, design: Design) -> list[Finding]:
    """The reasons to reject a body, which have a `miss`, and the warnings of what could not be checked."""
    material = material_of(body.body_material) if body.body_material else design.material
    return [
        *_check_material(body, material, design),
        *_check_piping(body, design),
        *_check_pressure(body, material, design),
    ]


def _check_material(body: Body, material: str, design: Design) -> Iterator[Finding]:
    """Holds the body's material to the one asked for, and to the design temperatures."""
    asked, known = design.asked_material, MATERIALS.get(material)
    name = body.body_material or asked or MATERIALS[material].grade
    if asked and not satisfies(material, design.material):
        yield Finding("material_differs", "", {"own": name, "asked": asked, "miss": 2})
    elif known and not known.withstands(design.coldest, design.temperature):
        reached = known.temperature_outside(design.coldest, design.temperature)
        limits = {"lowest": known.lowest, "highest": known.highest}
        yield Finding("material_out_of_range", "", {"own": name, "reached": reached, **limits, "miss": 2})
    elif asked and not body.body_material:
        yield deviation("material_not_confirmed", "body_material", asked, NOT_STATED)
    elif not asked and not body.body_material and material != DEFAULT_MATERIAL:
        yield material_to_confirm(design)


def material_to_confirm(design: Design) -> Finding:
    """The deviation of a valve that was taken in another material than carbon steel, though none was asked for."""
    reached = MATERIALS[DEFAULT_MATERIAL].temperature_outside(design.coldest, design.temperature)
    grade = MATERIALS[design.material].grade
    return deviation("material_not_confirmed.temperature", "body_material", NOT_STATED, grade, reached=reached)


def _check_piping(body: Body, design: Design) -> Iterator[Finding]:
    """Holds the body's rating to the piping's class and PN."""
    bar = body.pn or (class_as_pn(body.pressure_class) if body.pressure_class else 0)
    class_bar = class_as_pn(design.least_class or 0)
    for field, least, own, asked, least_bar in (
        ("min_pressure_class", design.least_class, body.pressure_class, "Class {:g}", class_bar),
        ("min_pn", design.least_pn, body.pn, "PN {:g}", design.least_pn or 0),
    ):
        if not least or (own and own >= least):
            continue
        values = {"asked": asked.format(least), "own": asked.format(own) if own else rating_in_words(body)}
        # Of the other system, only a rating under half of the piping's is plainly too low.
        if own or 0 < bar < least_bar / 2:
            yield Finding("class_too_low", "", values | {"miss": least / own if own else 2})
        else:
            key = "rating_not_checked.other_system" if bar else "rating_not_checked.piping"
            yield deviation(key, field, values["asked"], values["own"])


def rating_in_words(body: Body) -> str:
    """A body's rating as text, such as "Class 300" or "PN 40"."""
    return f"Class {body.pressure_class}" if body.pressure_class else f"PN {body.pn:g}" if body.pn else NOT_STATED


def _check_pressure(body: Body, material: str, design: Design) -> Iterator[Finding]:
    """Holds the body's rating to the design pressure."""
    if (pressure := design.pressure) is None:
        if body.pressure_class or body.pn:
            yield Finding("rating_not_checked.pressure", "design_pressure")
    elif body.pn and (design.least_pn or not body.pressure_class) and pressure > 1e5 * body.pn * _SLACK:
        yield Finding("rating_exceeded.pn", "", {"pn": body.pn, "pressure": pressure, "miss": pressure / 1e5 / body.pn})
    elif body.pressure_class:
        yield from _check_class(body, body.pressure_class, material, design, pressure)
    elif body.pn:
        yield from _check_pn_temperature(body, body.pn, material, design)
    elif (needed := required_class(design, material)) is None:
        yield _unchecked("rating_not_checked", body, design)
    elif needed != CLASSES[0]:
        yield _unchecked("rating_not_checked.unrated", body, design, needed=needed)


def _check_class(body: Body, own: int, material: str, design: Design, pressure: float) -> Iterator[Finding]:
    """Holds the body's `own` class to the table of its material."""
    # A class that the table lacks, such as 400, lies between two that it has.
    listed = _TABLE.get(material, {})
    above, below = min((c for c in listed if c >= own), default=0), max((c for c in listed if c <= own), default=0)
    most = allowed_pressure(material, above, design.temperature) if above else 1e5 * class_as_pn(own)
    if pressure > most * _SLACK:
        values = {"own": own, "most": most, "pressure": pressure, "miss": pressure / most if most else 2}
        yield Finding("rating_exceeded" if above else "rating_exceeded.any", "", values)
    elif not listed:
        name = body.body_material or design.asked_material
        yield _unchecked("rating_not_checked.material", body, design, material=name)
    elif not below or pressure > allowed_pressure(material, below, design.temperature) * _SLACK:
        yield _unchecked("rating_not_checked.class", body, design)


def _check_pn_temperature(body: Body, pn: float, material: str, design: Design) -> Iterator[Finding]:
    """Warns of a body that is too hot or too cold to be sure to hold its PN."""
    if pn < _likely_pn(design, material):
        yield _unchecked("rating_not_checked.hot_pn", body, design)
    elif (design.coldest or COLDEST) * _SLACK < COLDEST or (design.temperature or 0) > HOTTEST_PN * _SLACK:
        key = "rating_not_checked.pn"
        yield Finding(key) if material in MATERIALS else _unchecked(key, body, design)


def _unchecked(key: str, body: Body, design: Design, **values: Any) -> Finding:
    """The deviation of a rating that could not be held to the design pressure."""
    absolute = (design.pressure or 0) + design.atmosphere
    return deviation(key, "design_pressure", (absolute, "pressure"), rating_in_words(body), **values)
