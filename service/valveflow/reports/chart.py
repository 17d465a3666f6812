"""A line chart laid out as plain shapes, which the SVG and the PDF both draw. y runs downwards."""

from collections.abc import Iterator, Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from valveflow.kinds.shared.wording import shortened

INK, MUTED, GRID, ALERT = "#1C2733", "#55626F", "#DFE4E9", "#B3261E"
COLOURS = ("#12659E", "#C26A00", "#2E7D4F", "#7A4FA3", "#00838F", "#6D4C41")
XY = tuple[float, float]


class Series(NamedTuple):
    """One labelled curve of a chart, in the units of its axes."""

    label: str
    points: Sequence[XY]
    on_right_axis: bool = False


class Mark(NamedTuple):
    """A point that a chart marks with a dot and a label."""

    label: str
    point: XY
    colour: str = INK
    below: bool = False


class Chart(NamedTuple):
    """What a line chart shows: its title, axes, curves and marks."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()
    right_label: str = ""
    spans: Sequence[tuple[str, XY, XY]] = ()  # labelled vertical lines, each from its lower end to its upper
    beneath: "Chart | None" = None  # a second panel


class Path(NamedTuple):
    """A line to draw through points, in pixels."""

    points: Sequence[XY]
    colour: str
    width: float = 1
    dashed: bool = False


class Dot(NamedTuple):
    """A dot to draw, in pixels."""

    at: XY
    colour: str


class Label(NamedTuple):
    """A text to draw, in pixels."""

    at: XY
    text: str
    anchor: str = "middle"
    colour: str = MUTED
    size: float = 13
    horizontal: bool = True
    bold: bool = False


Shape = Path | Dot | Label


class _Plot(NamedTuple):
    """The area inside a chart's axes: its edges in pixels, and the ticks along them."""

    left: float
    top: float
    right: float
    bottom: float
    x_ticks: list[float]
    y_ticks: list[float]
    right_ticks: list[float]

    def x_of(self, value: float) -> float:
        return _pixel(value, self.x_ticks, self.left, self.right)

    def y_of(self, value: float, on_right_axis: bool = False) -> float:
        return _pixel(value, self.right_ticks if on_right_axis else self.y_ticks, self.bottom, self.top)


def shapes(chart: Chart, width: float, height: float) -> Iterator[Shape]:
    """Lays a chart out at this size, as the shapes to draw in order."""
    left, top, bottom = 88.0 if chart.title else 74.0, 44.0 if chart.title else 14.0, height - 52
    right = width - (70 if chart.right_label else 24)
    legend = list(_legend(chart.series, left, right, top))
    top = max((shape.at[1] + 12 for shape in legend if isinstance(shape, Label)), default=top)
    x_ticks = _ticks([x for series in chart.series for x, _ in series.points])
    y_ticks, right_ticks = (
        _ticks([1.04 * y for series in chart.series if series.on_right_axis == side for _, y in series.points])
        for side in (False, True)
    )
    plot = _Plot(left, top, right, bottom, x_ticks, y_ticks, right_ticks)

    if chart.title:
        yield Label((left, 24), shortened(chart.title, int((width - left) / 9.5)), "start", INK, 15, bold=True)
    yield from _axes(chart, plot, width, height)
    for index, series in enumerate(chart.series):
        points = [(plot.x_of(x), plot.y_of(y, series.on_right_axis)) for x, y in series.points]
        yield Path(points, COLOURS[index % len(COLOURS)], 2.2, series.on_right_axis)
    yield from legend
    yield from _annotations(chart, plot)


def _axes(chart: Chart, plot: _Plot, width: float, height: float) -> Iterator[Shape]:
    """The grid, and the axes with their numbers and labels."""
    left, top, right, bottom, x_ticks, y_ticks, right_ticks = plot
    for tick in x_ticks:
        yield Path([(plot.x_of(tick), top), (plot.x_of(tick), bottom)], GRID)
        yield Label((plot.x_of(tick), bottom + 19), _number(tick))
    for tick in y_ticks:
        yield Path([(left, plot.y_of(tick)), (right, plot.y_of(tick))], GRID)
        yield Label((left - 7, plot.y_of(tick) + 4.5), _number(tick), "end")
    yield Path([(left, top), (left, bottom), (right, bottom)], MUTED)
    yield Label(((left + right) / 2, height - 10), chart.x_label, colour=INK)
    yield Label((16, (top + bottom) / 2), chart.y_label, colour=INK, horizontal=False)
    if chart.right_label:
        yield Path([(right, top), (right, bottom)], MUTED)
        for tick in right_ticks:
            yield Label((right + 7, plot.y_of(tick, on_right_axis=True) + 4.5), _number(tick), "start")
        yield Label((width - 10, (top + bottom) / 2), chart.right_label, colour=INK, horizontal=False)


def _annotations(chart: Chart, plot: _Plot) -> Iterator[Shape]:
    """The spans and the marked points, with their labels."""
    for label, low, high in chart.spans:
        yield Path([(plot.x_of(x), plot.y_of(y)) for x, y in (low, high)], COLOURS[2], 1.6)
        yield Label((plot.x_of(high[0]), plot.y_of(high[1]) - 7), label, colour=COLOURS[2], size=12)
    for mark in chart.marks:
        x, y = plot.x_of(mark.point[0]), plot.y_of(mark.point[1])
        yield Dot((x, y), mark.colour)
        if mark.label:
            # The curve rises to the right, so the room is below right of a point, and above left.
            reach = 7.0 * len(mark.label)
            start = min(x + 8, plot.right - reach) if mark.below else max(x - reach - 2, plot.left + 6)
            baseline = min(y + 20, plot.bottom - 6) if mark.below else y - 10
            yield Label((start, baseline), mark.label, "start", mark.colour, 12)


def _legend(series: Sequence[Series], left: float, right: float, y: float) -> Iterator[Shape]:
    """The legend, in rows above the plot. There is none for one curve, or for more curves than colours."""
    x = left
    for entry, colour in zip(series if 1 < len(series) <= len(COLOURS) else (), COLOURS, strict=False):
        label = shortened(entry.label, 20)
        reach = 44 + 7.5 * len(label)
        if x > left and x + reach > right:
            x, y = left, y + 16
        yield Path([(x, y - 4), (x + 22, y - 4)], colour, 2.2, entry.on_right_axis)
        yield Label((x + 28, y), label, "start", INK, 12)
        x += reach


def _ticks(values: Sequence[float]) -> list[float]:
    """Round steps from zero that cover the values."""
    low, high = min([0.0, *values]), max([0.0, *values])
    rough = (high - low or 1) / 7
    power = 10.0 ** floor(log10(rough))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10, 20) if factor * power >= rough)
    return [index * step for index in range(floor(low / step), max(ceil(high / step - 1e-9), 1) + 1)]


def _pixel(value: float, ticks: Sequence[float], start: float, end: float) -> float:
    return start + (end - start) * (value - ticks[0]) / (ticks[-1] - ticks[0])


def _number(value: float) -> str:
    return f"{value:.0f}" if 1e6 <= value < 1e8 else f"{value:g}"
