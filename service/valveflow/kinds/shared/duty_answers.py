"""A calculation's answer."""

from collections.abc import Iterable
from typing import Any

from marshmallow import Schema

from valveflow import __version__
from valveflow.duty.medium import Medium
from valveflow.duty.methods import METHODS
from valveflow.duty.model import UNKNOWNS
from valveflow.duty.phases import PHASES
from valveflow.duty.result import UNKNOWN_OUTLET, Discharge, Result
from valveflow.findings import Finding
from valveflow.kinds.shared import wording
from valveflow.kinds.shared.display import Display, quantity, rounded, temperature
from valveflow.kinds.shared.kit import Answer, Either, Quantity, flag, many, measured, number, one, text, whole
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.wording.messages import SEVERITIES, WARNINGS, codes
from valveflow.sizing.two_phase import TwoPhase


class SizingWarning(Schema):
    """Something that will go wrong, or that makes the answer less certain."""

    code = text(f"An open list: {', '.join(codes(WARNINGS))}.", True)
    severity = text(
        "critical: the input may have been misunderstood. warning: an engineer should look. info: nothing to decide.",
        True,
        SEVERITIES,
    )
    message = text("What it means and what to do. The wording may change between releases.", True)


class Assumption(Schema):
    """A default that shaped the answer."""

    field = text("The request's field that would replace it.", True)
    message = text("What was assumed.", True)


class Factors(Schema):
    """The factors of IEC 60534-2-1 that were used."""

    fl = number("Liquid pressure recovery factor.")
    xt = number("Pressure drop ratio at which air chokes.")
    fd = number("Valve style modifier.")
    ff = number("Liquid critical pressure ratio factor.")
    fp = number("Piping geometry factor; 1 without reducers.")
    flp = number("FL and Fp combined.")
    xtp = number("xT with reducers.")
    f_gamma = number("The specific heat ratio over 1.4; less where that ratio is above 1.67.")
    x = number("The actual pressure drop over the inlet pressure.")
    y = number("Expansion factor; 2/3 when choked.")
    fr = number("Reynolds number factor; 1 in turbulent flow.")
    reynolds = number("Valve Reynolds number.")
    xfz = number("The ratio at which cavitation is first heard, for liquid noise.")
    omega = number("How readily the mixture expands, in the omega method.")
    sigma = number("Cavitation index (P1 - Pv)/dP; smaller is worse.")


class Properties(Schema):
    """The fluid's properties at the inlet that were used."""

    density = measured("For two-phase flow and wet steam, the mixture's.", True)
    liquid_density = measured("Of a two-phase flow's liquid.")
    gas_density = measured("Of a two-phase flow's gas.")
    quality = number("The share of gas or vapour by mass.")
    vapor_pressure = measured("Absolute.")
    critical_pressure = measured("Absolute.")
    viscosity = measured("Dynamic.")
    molar_mass = number("In kg/kmol.")
    specific_heat_ratio = number("The isentropic exponent.")
    compressibility = number("Z.")
    saturation_temperature = measured("At the inlet pressure.")
    source = text('"given", or the property model that supplied what was not.', True)


class Outlet(Schema):
    """The flow where it leaves the valve, as far as the input is enough."""

    velocity = measured("In the valve's outlet.")
    mach = number("Of a gas or steam. Of two phases or a liquid that flashes, a lower bound.")
    temperature = measured("After the expansion.")
    quality = number("The vapour's share by mass, if the outlet is wet.")


class Noise(Schema):
    """The predicted noise of the valve. Good to about 5 dB, for bare steel pipe."""

    level_dba = number("In dB(A), 1 m downstream and 1 m from the pipe.", True)
    standard = text("The method.", True)


class IecComparison(Schema):
    """How a shortcut method's answer stands to the standard's."""

    value = Either(
        "The unknown by IEC 60534: a number for Cv, else a quantity.", {"type": "number"}, Quantity, always=True
    )
    deviation_percent = number("100 x (shortcut / IEC - 1).", True)


class Remarks(Schema):
    """The tag, warnings, assumptions and version that come with an answer."""

    tag = text("As it was given.")
    warnings = many(SizingWarning, "Read these before ordering.")
    assumptions = many(Assumption, "Every default that shaped the answer.")
    version = text("The release of valveflow.", True)


class RemarksWithMethod(Remarks):
    """An answer's remarks, with the sizing method that made it."""

    method = text("The method's id.", True)
    standard = text("Where the method is published.", True)


class Conditions(Schema):
    """The flow, pressures, temperature and fluid properties of a duty."""

    flow = measured("As given or solved.", True)
    mass_flow = measured("The same flow by mass.", True)
    pressure_drop = measured("As given or solved.", True)
    inlet_pressure = measured("Gauge if yours was and you name no unit_system; else absolute.")
    outlet_pressure = measured("Gauge if yours was and you name no unit_system; else absolute.")
    temperature = measured("At the inlet.")
    properties = one(Properties, "Those that were used.", True)


class ValveAtDuty(Schema):
    """How a valve runs at one operating point."""

    cv = number("US gpm at 1 psi. In a selection, the required one.", True)
    kv = number("m3/h at 1 bar.", True)
    choked = flag("True if a larger drop would pass no more.")
    regime = text("Absent only when nothing flows.", choices=("turbulent", "transitional", "laminar"))
    factors = one(Factors, "Those that were used; with a shortcut method, IEC's.", True)
    travel_percent = number("With rated_cv or a valve. Above 100 if the valve is too small.")
    min_flow_for_full_lift = measured("The flow that holds a check valve fully open.")
    required_stages = whole("For a liquid that cavitates, or would in one stage: the fewest stages that do not.")
    outlet = one(Outlet, "Where the input is enough.")
    noise = one(Noise, "With a size, for turbulent flow in one phase.")


class ChokingLimits(Schema):
    """The pressure drop and the flow at which a valve chokes."""

    choked_pressure_drop = measured("Where this valve chokes, if it can.")
    max_flow = measured("The most that it passes from this inlet pressure.")


class CalculationResponse(RemarksWithMethod, ChokingLimits, Conditions, ValveAtDuty):
    """The whole duty, given and solved, as it was understood."""

    iec_comparison = one(IecComparison, "With a shortcut method, or the omega method.")


def _calculation(phase: str, unknown: str) -> type[Schema]:
    """The response schema of one phase and unknown. They differ only in their names in the contract."""
    name = f"{phase}-{unknown}-response".title().replace("-", "")
    return type(name, (CalculationResponse,), {"__doc__": CalculationResponse.__doc__})


CALCULATIONS = {(phase, unknown): _calculation(phase, unknown) for phase in PHASES for unknown in UNKNOWNS}


def calculation_figures(result: Result, display: Display) -> Answer:
    """Writes a calculation's answer, all but its remarks."""
    duty, medium, point, system = result.duty, result.medium, result.point, display.system
    answer: Answer = {
        "tag": duty.tag,
        "cv": rounded(point.cv),
        "kv": rounded(point.kv),
        "flow": display.flow(point.mass_flow, medium),
        "mass_flow": quantity(point.mass_flow, system.mass_flow),
        "pressure_drop": quantity(point.pressure_drop, display.drop),
    }
    if not duty.tag:
        del answer["tag"]
    if duty.inlet_pressure:
        answer["inlet_pressure"] = display.pressure(duty.inlet_pressure)
        answer["outlet_pressure"] = display.pressure(duty.inlet_pressure - point.pressure_drop)
    if medium.used.temperature:
        answer["temperature"] = temperature(medium.used.temperature, system.temperature)
    answer["choked"] = point.choked
    if regime := point.regime:
        answer["regime"] = regime
    add_limits(answer, result, display)
    answer["factors"] = {name: rounded(value) for name, value in result.factors.items()}
    answer["properties"] = properties(medium, duty.quality, display)
    add_service_figures(answer, result, display)
    if point.comparison:
        value, deviation = point.comparison
        shown: Any = rounded(value)
        if duty.unknown != "cv":
            shown = display.flow(value, medium) if duty.unknown == "flow" else quantity(value, display.drop)
        answer["iec_comparison"] = {"value": shown, "deviation_percent": rounded(deviation)}
    return answer


def add_limits(answer: Answer, result: Result, display: Display) -> None:
    """Adds the choked pressure drop and the greatest flow to an answer, where they are known."""
    point = result.point
    if point.choked_pressure_drop:
        answer["choked_pressure_drop"] = quantity(point.choked_pressure_drop, display.drop)
    if point.max_flow is not None:
        answer["max_flow"] = display.flow(point.max_flow, result.medium)


def add_service_figures(answer: Answer, result: Result, display: Display) -> None:
    """Adds the valve's travel, flow for full lift, stages, outlet and noise to an answer, where they are known."""
    if result.point.travel is not None:
        answer["travel_percent"] = rounded(100 * result.point.travel)
    if result.full_lift_flow:
        answer["min_flow_for_full_lift"] = display.flow(result.full_lift_flow, result.medium)
    if result.required_stages:
        answer["required_stages"] = result.required_stages
    if result.outlet is not UNKNOWN_OUTLET and (outlet := _outlet(result.outlet, display)):
        answer["outlet"] = outlet
    if result.noise:
        answer["noise"] = {"level_dba": rounded(result.noise.level_dba), "standard": result.noise.standard}


def _outlet(outlet: Discharge, display: Display) -> Answer:
    shown: Answer = {}
    if outlet.velocity:
        shown["velocity"] = quantity(outlet.velocity, display.system.velocity)
    if outlet.mach:
        shown["mach"] = rounded(outlet.mach)
    if outlet.temperature:
        shown["temperature"] = temperature(outlet.temperature, display.system.temperature)
    if outlet.quality is not None:
        shown["quality"] = rounded(outlet.quality)
    return shown


def properties(medium: Medium, quality: float | None, display: Display) -> Answer:
    """The properties that were used. `quality` is the caller's."""
    used, stream, system = medium.used, medium.stream, display.system
    shown: Answer = {"density": quantity(stream.rho, system.density)}
    if isinstance(stream, TwoPhase):
        shown["liquid_density"] = quantity(stream.liquid.rho, system.density)
        shown["gas_density"] = quantity(stream.gas.rho, system.density)
        shown["quality"] = rounded(stream.q)
    elif quality is not None:
        shown["quality"] = rounded(quality)
    if used.vapor_pressure is not None:
        shown["vapor_pressure"] = quantity(used.vapor_pressure, system.pressure)
    if used.critical_pressure:
        shown["critical_pressure"] = quantity(used.critical_pressure, system.pressure)
    if used.viscosity:
        shown["viscosity"] = quantity(used.viscosity, system.viscosity)
    if used.molar_mass:
        shown["molar_mass"] = rounded(used.molar_mass)
    if used.specific_heat_ratio:
        shown["specific_heat_ratio"] = rounded(used.specific_heat_ratio)
    if used.compressibility:
        shown["compressibility"] = rounded(used.compressibility)
    if used.saturation_temperature:
        shown["saturation_temperature"] = temperature(used.saturation_temperature, system.temperature)
    shown["source"] = used.source
    return shown


def remarks(
    result: Result, warnings: Iterable[Finding], assumptions: Iterable[Finding], display: Display, reading: Reading
) -> Answer:
    """Writes an answer's warnings, assumptions, method and version.

    Call it last, because writing a flow may itself assume standard conditions.
    """
    method = METHODS[result.duty.method]
    answer = common_remarks(warnings, assumptions, display, reading)
    answer["method"], answer["standard"] = method.id, method.standard
    return answer


def common_remarks(
    warnings: Iterable[Finding], assumptions: Iterable[Finding], display: Display, reading: Reading
) -> Answer:
    """Writes the warnings, assumptions and version that every answer has. Call it last, like `remarks`."""
    return {
        "warnings": [wording.warning(finding, display) for finding in warnings],
        "assumptions": wording.assumptions((*reading.assumptions.values(), *assumptions), display),
        "version": __version__,
    }
