"""The charts of the two curves' answers."""

from bisect import bisect
from typing import Any

from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import in_words, plain_words, readable
from valveflow.reports.chart import ALERT, COLOURS, XY, Chart, Mark, Series


def _xy(point: dict[str, Any]) -> XY:
    return point["pressure_drop"]["value"], point["flow"]["value"]


def _points_of(curve: Answer) -> list[XY]:
    """A curve's points from the origin, with its operating point and the corner where it chokes."""
    marked = (curve[name] for name in ("choking_point", "operating_point") if name in curve)
    return sorted({(0.0, 0.0), *map(_xy, (*curve["points"], *marked))})


def _axes(curve: Answer) -> tuple[str, str]:
    first = curve["points"][0]
    return f"Pressure drop ({first['pressure_drop']['unit']})", f"Flow ({first['flow']['unit']})"


def _title(answer: Answer, what: str) -> str:
    return f"{what}, Cv {readable(answer['cv'])}" + (f": {answer['tag']}" if "tag" in answer else "")


def flow_curve(curve: Answer) -> Chart:
    """The chart of flow against pressure drop, with the choking and operating points marked."""
    marks = []
    if choking := curve.get("choking_point"):
        marks.append(Mark(f"Chokes at {in_words(choking['pressure_drop'])}", _xy(choking), ALERT))
    if operating := curve.get("operating_point"):
        marks.append(Mark("Operating point", _xy(operating), below=True))
    return Chart(_title(curve, "Flow against pressure drop"), *_axes(curve), [Series("Flow", _points_of(curve))], marks)


def case_curves(names: list[str], curves: list[Answer]) -> Chart:
    """The chart of one valve's flow against pressure drop, with a curve for each case."""
    marks = [Mark("", _xy(curve["choking_point"]), ALERT) for curve in curves if "choking_point" in curve]
    marks += [
        Mark("", _xy(curve["operating_point"]), COLOURS[index % len(COLOURS)]) for index, curve in enumerate(curves)
    ]
    across, up = map(plain_words.unit, _axes(curves[0]))
    title = "Flow at each case's travel" + (" (red: choking starts)" if len(marks) > len(curves) else "")
    return Chart(
        title, across, up, [Series(name, _points_of(curve)) for name, curve in zip(names, curves, strict=True)], marks
    )


def installed_characteristic(answer: Answer) -> Chart:
    """The chart of flow and gain against travel, with a system's pressures beneath it if there is one."""
    points = answer["points"]
    flow = Series("Flow", [(point["travel_percent"], point["flow"]["value"]) for point in points])
    gain = Series("Gain", [(point["travel_percent"], point["gain"]) for point in points], on_right_axis=True)
    title = _title(answer, f"Installed characteristic, authority {answer['authority']:.2g}")
    return Chart(
        title,
        "Travel (%)",
        _axes(answer)[1],
        [flow, gain],
        right_label="Gain",
        beneath=_system(answer) if "system" in answer else None,
    )


def _system(answer: Answer) -> Chart:
    """The pump's curve and the line's, with the valve's share between them at some of its travels."""
    curve = answer["system_curve"]
    supply, line = (
        [(point["flow"]["value"], point[name]["value"]) for point in curve]
        for name in ("supply_pressure", "line_pressure")
    )
    spans: list[tuple[str, XY, XY]] = []
    for point in reversed(answer["points"]):
        flow = point["flow"]["value"]
        has_room = not spans or (spans[-1][1][0] - flow > 0.09 * supply[-1][0] and flow > 0.04 * supply[-1][0])
        if has_room and (point["travel_percent"] % 10 == 0 or len(answer["points"]) % 10):
            spans.append((f"{point['travel_percent']:.0f} %", _point_at(line, flow), _point_at(supply, flow)))
    series = [Series("Pump" if "pump_head" in answer["system"] else "Source", supply), Series("Line and sink", line)]
    axes = _axes(answer)[1], f"Pressure ({curve[0]['line_pressure']['unit']})"
    return Chart("The valve's share of the pressure, by its travel", *axes, series, spans=spans)


def _point_at(points: list[XY], x: float) -> XY:
    """The point of a line at this x."""
    index = min(max(bisect(points, (x, 0.0)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[index - 1], points[index]
    return x, y0 + (y1 - y0) * (x - x0) / ((x1 - x0) or 1)


CHARTS = {"curve": flow_curve, "installed-characteristic": installed_characteristic}
"""The operations whose answer can be drawn, by name."""
