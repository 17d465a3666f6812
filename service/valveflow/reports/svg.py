"""A chart as SVG."""

from xml.etree.ElementTree import Element, SubElement, tostring

from valveflow.reports.chart import Chart, Dot, Path, shapes

WIDTH, HEIGHT = 640, 400


def render(chart: Chart) -> bytes:
    """The chart, and the panel beneath it if it has one."""
    height = HEIGHT * (2 if chart.beneath else 1)
    size = {"width": str(WIDTH), "height": str(height)}
    svg = Element("svg", size, xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {WIDTH} {height}", role="img")
    svg.set("font-family", "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif")
    SubElement(svg, "title").text = _printable(chart.title)
    SubElement(svg, "rect", size, fill="#FFFFFF")
    _draw(svg, chart)
    if chart.beneath:
        _draw(SubElement(svg, "g", transform=f"translate(0 {HEIGHT})"), chart.beneath)
    return bytes(tostring(svg, encoding="utf-8"))


def _draw(svg: Element, chart: Chart) -> None:
    for shape in shapes(chart, WIDTH, HEIGHT):
        if isinstance(shape, Path):
            points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
            stroke = {"stroke": shape.colour, "stroke-width": f"{shape.width:g}", "stroke-linejoin": "round"}
            if shape.dashed:
                stroke["stroke-dasharray"] = "6 4"
            SubElement(svg, "polyline", stroke, points=points, fill="none")
            continue
        x, y = (f"{value:.1f}" for value in shape.at)
        if isinstance(shape, Dot):
            SubElement(svg, "circle", {"stroke-width": "1.5"}, cx=x, cy=y, r="5", fill=shape.colour, stroke="#FFFFFF")
            continue
        text = SubElement(
            svg, "text", {"text-anchor": shape.anchor, "font-size": f"{shape.size:g}"}, x=x, y=y, fill=shape.colour
        )
        text.text = _printable(shape.text)
        if shape.bold:
            text.set("font-weight", "600")
        if not shape.horizontal:
            text.set("transform", f"rotate(-90 {x} {y})")


def _printable(text: str) -> str:
    """XML has no way to write most control characters."""
    return "".join(character if character.isprintable() else " " for character in text)
