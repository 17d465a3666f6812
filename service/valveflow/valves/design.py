"""The design conditions of a duty, which are never milder than what its cases and its line can reach."""

import re
from collections.abc import Iterator, Sequence
from math import inf

from valveflow.duty.result import Result
from valveflow.duty.valve import Valve
from valveflow.findings import Finding
from valveflow.valves.forces import HOTTEST_FOR_PTFE
from valveflow.valves.materials import DEFAULT_MATERIAL, MATERIALS, USUAL_MATERIALS
from valveflow.valves.ratings import CLASSES, NOT_STATED, Body, Design, deviation, required_class

CRYOGENIC = 173.15  # K
# The names of fluids that attack carbon steel, or that burn it.
_AGGRESSIVE = re.compile(
    r"(?i)acid|caustic|hydroxide|sea ?water|brine|hypochlorite|peroxide|^(chlorine|oxygen|hydrogen ?chloride)$"
)


def design_of(given: Design, without_valve: Sequence[Result]) -> Design:
    """The given conditions, raised to those of the cases, the shut valve and the cases' outlets."""
    design = _with_temperatures(_with_pressures(given, without_valve), without_valve)
    return design if given.asked_material else design._replace(material=_usual_material(design))


def _with_pressures(given: Design, without_valve: Sequence[Result]) -> Design:
    """The design with the highest pressure that the body holds, and the pressure and drop that it shuts against."""
    lines = [result.duty.line for result in without_valve if result.duty.line]
    absolute = [*(result.duty.inlet_pressure for result in without_valve), *(line.shut_off_pressure for line in lines)]
    reached = [pressure - given.atmosphere for pressure in absolute if pressure]
    stated = [pressure for pressure in (given.shutoff_pressure, given.pressure) if pressure is not None]
    shutoff = max(reached + stated[:1], default=None)
    is_known = shutoff is not None
    if (drop := given.shutoff_drop if given.shutoff_drop is not None else shutoff) is not None:
        # The shut valve's outlet is at the atmosphere, or at a case's vacuum.
        after = (of.duty.inlet_pressure - of.point.pressure_drop for of in without_valve if of.duty.inlet_pressure)
        vacuum = given.atmosphere - min([given.atmosphere, *after])
        shutoff = max(shutoff, drop - vacuum) if shutoff is not None else drop
        drop = max(drop, *(result.point.pressure_drop for result in without_valve))
    pressure = max([shutoff or 0, *stated]) if is_known else None
    return given._replace(pressure=pressure, shutoff_pressure=shutoff, shutoff_drop=drop)


def _with_temperatures(given: Design, without_valve: Sequence[Result]) -> Design:
    """The design with the hottest inlet, and the coldest inlet or outlet."""
    inlets = [result.medium.used.temperature for result in without_valve]
    inlets += [result.duty.line.source_temperature for result in without_valve if result.duty.line]
    hottest = max(filter(None, (given.temperature, *inlets)), default=None)
    outlets = (result.outlet.temperature for result in without_valve)
    coldest = min(filter(None, (given.coldest, given.temperature, *inlets, *outlets)), default=None)
    return given._replace(temperature=hottest, coldest=coldest)


def _usual_material(design: Design) -> str:
    """The most usual material that stands the temperatures, unless another alloy saves two classes or more."""
    suitable = [name for name in USUAL_MATERIALS if MATERIALS[name].withstands(design.coldest, design.temperature)]
    if not suitable or suitable[0] == DEFAULT_MATERIAL:
        return DEFAULT_MATERIAL if suitable else USUAL_MATERIALS[-1]
    needed = [required_class(design, name) for name in suitable]
    steps = [CLASSES.index(own) if own else len(CLASSES) + 1 for own in needed]
    return next((name for name, step in zip(suitable, steps, strict=True) if step <= steps[0] - 2), suitable[0])


def makers_limits(
    valve: Valve, design: Design, without_valve: Sequence[Result], leakage_class: str | None
) -> Iterator[Finding]:
    """The reasons that a maker's own limits give, and the deviations where a seat needs a limit that is not stated."""
    drop = design.shutoff_drop or max(result.point.pressure_drop for result in without_valve)
    if valve.max_pressure_drop and drop > valve.max_pressure_drop * (1 + 1e-9):
        values = {"most": valve.max_pressure_drop, "drop": drop, "miss": drop / valve.max_pressure_drop}
        yield Finding("rating_exceeded.drop", "", values)
    if design.temperature:
        yield from _check_hottest(valve, design.temperature, leakage_class)
    if design.coldest:
        yield from _check_coldest(valve, design.coldest)


def _check_hottest(valve: Valve, hottest: float, leakage_class: str | None) -> Iterator[Finding]:
    is_soft = leakage_class == "VI" or (leakage_class in ("IV-S1", "V") and valve.balanced)
    if hottest > (valve.max_temperature or inf) + 1e-6:
        yield Finding("rating_exceeded.hot", "", {"limit": valve.max_temperature, "reached": hottest, "miss": 2})
    elif hottest > HOTTEST_FOR_PTFE and is_soft and not valve.max_temperature:
        key = "seals_not_confirmed.hot" if leakage_class == "VI" else "seals_not_confirmed.balanced"
        yield deviation(key, "leakage_class", f"Class {leakage_class}", NOT_STATED, reached=hottest)


def _check_coldest(valve: Valve, coldest: float) -> Iterator[Finding]:
    if coldest < (valve.min_temperature or 0) - 1e-6:
        yield Finding("rating_exceeded.cold", "", {"limit": valve.min_temperature, "reached": coldest, "miss": 2})
    elif coldest < CRYOGENIC and not valve.min_temperature:
        yield deviation("seals_not_confirmed.cold", "min_design_temperature", (coldest, "temperature"), NOT_STATED)


def corrosion(body: Body, design: Design, without_valve: Sequence[Result]) -> Iterator[Finding]:
    """The deviation of a body whose material nobody chose, in a fluid that is known to attack steel."""
    names = (result.duty.fluid.name for result in without_valve if result.duty.fluid)
    if not design.asked_material and (fluid := next(filter(_AGGRESSIVE.search, names), None)):
        offered = body.body_material or MATERIALS[design.material].grade
        yield deviation("material_not_confirmed.fluid", "body_material", NOT_STATED, offered, fluid=fluid)
