"""The answers of the two curves: flow against drop, and flow against travel."""

from marshmallow import Schema

from valveflow.duty.operating_point import Point
from valveflow.duty.solve import warnings_of
from valveflow.findings import Finding
from valveflow.kinds.shared import duty_answers, line_answers
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty_answers import ChokingLimits, RemarksWithMethod
from valveflow.kinds.shared.kit import Answer, flag, many, measured, number, one, written
from valveflow.kinds.shared.reading import Reading
from valveflow.valves.curves import FlowCurve, Installed

WIDEST_GAIN_RATIO = 2.0
# A curve spans many operating points, so the warnings about a single one are left out.
_SINGLE_POINT_WARNINGS = ("low_travel", "high_travel", "high_velocity", "high_mach", "high_noise", "shortcut_deviates")


class FlowPoint(Schema):
    """The flow at one drop."""

    pressure_drop = measured("Across the valve.", True, kind="drop")
    flow = measured("At that drop.", True, kind="flow")
    choked = flag("True if a larger drop would pass no more.")


class CurveResponse(RemarksWithMethod, ChokingLimits):
    """Flow against pressure drop. Warnings are those of the end of the range."""

    cv = number("At this opening.", True)
    points = many(FlowPoint, "In even steps above zero, up to the end of the range.")
    choking_point = one(FlowPoint, "If it lies within the range.")
    operating_point = one(FlowPoint, "At operating_pressure_drop.")


class TravelPoint(Schema):
    """The installed valve at one travel."""

    travel_percent = number("Above 0, up to 100.", True)
    flow = measured("Through valve and line.", True, kind="flow")
    pressure_drop = measured("The valve's share.", True, kind="drop")
    gain = number("The slope of relative flow against relative travel, to four decimals.", True)


class SystemPoint(Schema):
    """A system at one flow. The valve takes the difference of the two pressures."""

    flow = measured("From zero to beyond the open valve's.", True, kind="flow")
    supply_pressure = measured("The source's pressure, with the pump's head.", True, kind="pressure")
    line_pressure = measured("The sink's pressure, with all losses and heights.", True, kind="pressure")


class InstalledCharacteristicResponse(RemarksWithMethod):
    """Flow against travel, with the inlet pressure and the total drop held. Warnings are those of the open valve."""

    cv = number("Of the open valve.", True)
    authority = number("As given, or the system's with the valve open.", True)
    system = one(line_answers.SystemState, "The line with the valve open, if a system is given.")
    system_curve = many(SystemPoint, "The pump's and the line's curves, if a system is given.", always=False)
    points = many(TravelPoint, "In even steps.")


def flow_curve(curve: FlowCurve, operating: Point | None, display: Display, reading: Reading) -> Answer:
    """Writes a flow curve as a `CurveResponse`."""
    end = curve.end

    def figures(point: Point) -> Answer:
        return {"pressure_drop": point.pressure_drop, "flow": point.mass_flow, "choked": point.choked}

    special = {"choking_point": curve.choking, "operating_point": operating}
    marked = {name: figures(point) for name, point in special.items() if point}
    found = {"tag": end.duty.tag, "cv": end.point.cv, "points": map(figures, curve.points), **marked}
    answer = written(CurveResponse, found, display, end.medium)
    duty_answers.add_limits(answer, end, display)
    warnings = [finding for finding in warnings_of(end) if finding.code not in _SINGLE_POINT_WARNINGS]
    return answer | duty_answers.remarks(end, warnings, end.assumptions, display, reading)


def installed(found: Installed, display: Display, reading: Reading) -> Answer:
    """Writes an installed characteristic as an `InstalledCharacteristicResponse`."""
    wide_open, duty = found.wide_open, found.wide_open.duty
    figures = found._asdict() | {"tag": duty.tag, "cv": wide_open.point.cv}
    answer = written(InstalledCharacteristicResponse, figures, display, wide_open.medium)
    if duty.line:
        answer["system"] = line_answers.system(duty.line, display)
    warnings = warnings_of(wide_open)
    if found.gain_ratio and found.gain_ratio > WIDEST_GAIN_RATIO:
        warnings.append(Finding("gain_varies", "", {"ratio": found.gain_ratio}))
    assumed = [finding for finding in wide_open.assumptions if finding.key != "travel_percent"]
    entry = wide_open.installation.valve
    if not (duty.characteristic or entry.characteristic or entry.curve):
        assumed.append(Finding("characteristic", "characteristic"))
    return answer | duty_answers.remarks(wide_open, warnings, assumed, display, reading)
