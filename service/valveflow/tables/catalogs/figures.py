"""From a valve's figures to its Cv or Kv, its factors and its curve. A fault names the cell that has it."""

from itertools import pairwise
from typing import Any

from valveflow.findings import RefusalError
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.rules import AGREEMENT
from valveflow.tables.apply import Value
from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.gathering import Draft, Figure
from valveflow.tables.catalogs.table import Table
from valveflow.tables.catalogs.words import COEFFICIENTS

ROTARY = ("ball", "segmented_ball", "butterfly", "butterfly_offset", "eccentric_plug")
NEAR_THE_TOP = 66  # percent of travel
DEEPEST_DIP = 0.15
_CV_OVER_KV = (1.05, 1.27)  # about 1.156, between figures that are rounded to two digits

Point = dict[str, Figure]
Curve = list[tuple[float, Point]]


def read(table: Table, draft: Draft, valve: dict[str, Any], sources: dict[str, Value]) -> dict[str, Any]:
    """A valve's figures as `ValveInput` takes them. `valve` has its type, size and rating.

    `sources` gets the cell behind each figure, by its JSON pointer, and the draft gets the faults.
    """
    by_travel = _by_travel(table, draft, valve)
    whole = by_travel.pop(None, {})
    points = sorted((travel or 0.0, point) for travel, point in by_travel.items())
    _keep_last_fd(table, points, whole)
    curve = [(travel, point) for travel, point in points if _coefficient(point)]
    for group in ([point for _, point in curve], [whole]):
        _keep_one_coefficient(table, draft, group)
    if not curve and points:
        whole = points[-1][1] | whole
    if _end_at_peak(curve, whole):
        table.notes.add("peak", table.row(draft.row))
    _check_rise(draft, curve, whole)
    sources |= {f"/{name}": figure.source for name, figure in whole.items()}
    for index, (_, point) in enumerate(curve):
        sources |= {f"/curve/{index}/{name}": figure.source for name, figure in point.items()}
    numbers = [
        {"travel_percent": travel} | {name: one.number for name, one in point.items()} for travel, point in curve
    ]
    return {name: figure.number for name, figure in whole.items()} | ({"curve": numbers} if curve else {})


def _keep_last_fd(table: Table, points: Curve, whole: Point) -> None:
    """A valve has one Fd, so of those by travel the last is kept."""
    if fds := [point.pop("fd") for _, point in points if "fd" in point]:
        whole.setdefault("fd", fds[-1])
        if len({figure.number for figure in fds}) > 1:
            table.notes.add("fd")


def in_kv(numbers: dict[str, Any]) -> list[float]:
    """The rated Kv and that at each point of the valve's curve, if `read` gave all of them in Kv."""
    curve = numbers.get("curve", [])
    found: list[Any] = [
        numbers.get("kv", curve[-1].get("kv") if curve else None),
        *(point.get("kv") for point in curve),
    ]
    found += found[:1] if curve and curve[-1]["travel_percent"] < 100 else []
    return [] if None in found or "cv" in numbers else found


def _fault(draft: Draft, figure: Figure, key: str, **values: Any) -> None:
    draft.faults.append((problem(key, figure.name, **values).errors[0], figure.source))


def _coefficient(point: Point) -> Figure | None:
    return point.get("cv") or point.get("kv")


def _by_travel(table: Table, draft: Draft, valve: dict[str, Any]) -> dict[float | None, Point]:
    """The figures by their travel in percent, and under None those of the valve as a whole."""
    by_travel: dict[float | None, Point] = {}
    full = _full_travel(table, draft, valve["type"])
    unnamed = _cv_or_kv(table, draft, valve) if any(figure.name == "coefficient" for figure in draft.figures) else ""
    at_full = {(figure.name, figure.number) for figure in draft.figures if figure.travel == full}
    for figure in draft.figures:
        is_padding = (figure.name, figure.number) in at_full or figure.name not in ("coefficient", *COEFFICIENTS)
        figure = figure._replace(name=unnamed) if figure.name == "coefficient" else figure
        if figure.travel is not None and figure.travel > full:
            if not (is_padding and figure.travel == 100):  # a table of ten columns repeats 90° in its last
                _fault(draft, figure, "invalid_value.catalog_travel", value=figure.travel)
        elif figure.number == 0 and figure.name not in COEFFICIENTS:
            table.notes.add("zero", table.row(draft.row), name=figure.name)
        elif figure.name in ("xfz", "kc") and not 0 < figure.number < 1:
            table.notes.add("unused_factor", table.row(draft.row), name=figure.name)
        else:
            point = by_travel.setdefault(None if figure.travel is None else 100 * figure.travel / full, {})
            if (first := point.setdefault(figure.name, figure)).number != figure.number:
                _fault(draft, figure, "conflicting_fields.catalog_twice", other=shown(first.source.cell))
    return by_travel


def _cv_or_kv(table: Table, draft: Draft, valve: dict[str, Any]) -> str:
    """Which coefficient the figures are that no header names."""
    if named := words.coefficient_in(table.heading_at(draft.row)) or table.setting("coefficient"):
        return named
    if rated := {figure.name for figure in draft.figures} & set(COEFFICIENTS):
        if len(rated) == 1 and all(figure.travel is None for figure in draft.figures if figure.name in rated):
            table.notes.add("as_rated")
            return rated.pop()
    elif "pressure_class" in valve and valve["size"].casefold().endswith(('"', "″", "”", "in", "inch")):
        table.notes.add("as_cv")
        return "cv"
    raise RefusalError("missing_field.catalog_coefficient", "coefficient")


def _full_travel(table: Table, draft: Draft, kind: str) -> float:
    """100 if the travels are in percent, and 90 if they are in degrees."""
    travels = {figure.travel: figure.unit for figure in draft.figures if figure.travel is not None}
    if not travels:
        return 100
    units, last = set(travels.values()) - {""}, max(travels)
    if len(units) > 1:
        raise RefusalError("conflicting_fields.catalog_travel_units")
    # In format 1, a curve beside a rated Cv may stop at any travel.
    is_percent = table.is_format_1 and None in draft.slots
    unit = units.pop() if units else "percent" if is_percent else table.setting("travel_unit")
    # Makers number a rotary valve's steps of 10° just as they do a globe valve's tenths.
    if unit == "tenths" and kind in ROTARY and not (unit := table.setting("travel_unit")):
        raise RefusalError("missing_field.rotary_steps", "travel_unit")
    if not unit and last == 100:
        table.notes.add("percent")
    elif not unit and last == 90 and kind in ROTARY:
        unit = "degrees"
    elif not unit:
        raise RefusalError("missing_field.travel_unit", "travel_unit", last=last)
    if unit in ("degrees", "tenths"):
        table.notes.add(unit)
    return 90 if unit == "degrees" else 100


def _keep_one_coefficient(table: Table, draft: Draft, points: list[Point]) -> None:
    """Drops the Kv where a Cv is given too. They are rounded apart, so only the largest are compared."""
    both = [point for point in points if "cv" in point and "kv" in point]
    if both:
        cv, kv = both[-1]["cv"].number, both[-1]["kv"].number
        if not _CV_OVER_KV[0] * kv - 0.01 <= cv <= _CV_OVER_KV[1] * kv + 0.01:
            _fault(draft, both[-1]["kv"], "conflicting_fields.catalog_kv", cv=cv, kv=kv)
        table.notes.add("both")
    for point in both:
        del point["kv"]
    if any("kv" in point for point in points):
        table.notes.add("kv")


def _end_at_peak(curve: Curve, whole: Point) -> bool:
    """Cuts off a small dip near full travel, and says whether there was one."""
    name = next((name for name in COEFFICIENTS if curve and all(name in point for _, point in curve)), None)
    if name is None:
        return False
    numbers = [point[name].number for _, point in curve]
    peak = max(range(len(numbers)), key=lambda index: (numbers[index], index))
    after = numbers[peak + 1 :]
    if not after or curve[peak][0] < NEAR_THE_TOP or min(after) < (1 - DEEPEST_DIP) * numbers[peak]:
        return False
    del curve[peak + 1 :]
    if name not in whole or whole[name].number == numbers[-1]:
        whole[name] = curve[peak][1][name]
    return True


def _check_rise(draft: Draft, curve: Curve, whole: Point) -> None:
    """Faults a curve that falls or misses its rated figure. `ValveInput` would too, but in Cv and without the cell."""
    figures = [figure for _, point in curve if (figure := _coefficient(point))]
    for before, figure in pairwise(figures):
        if figure.name == before.name and figure.number < before.number:
            _fault(
                draft, figure, "invalid_value.catalog_falls", name=figure.name.title(), other=shown(before.source.cell)
            )
    if figures and (rated := whole.get(figures[-1].name)) and rated.number > 0:
        share = figures[-1].number / rated.number
        if share > 1 + AGREEMENT or (curve[-1][0] == 100 and share < 1 - AGREEMENT):
            said = {"name": rated.name.title(), "other": shown(rated.source.cell)}
            _fault(draft, figures[-1], "conflicting_fields.catalog_end", **said)
