"""A chart on a PDF's page."""

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable

from valveflow.reports.chart import Chart, Dot, Label, Path, shapes
from valveflow.reports.lettering import BOLD, REGULAR, runs
from valveflow.reports.typesetting import colour_of

SCALE = 0.56  # from the chart's pixels to points


class ChartFigure(Flowable):
    """A chart that reportlab can place on a page. Its width and height are in points."""

    def __init__(self, chart: Chart, width: float, height: float) -> None:
        super().__init__()
        self.chart, self.width, self.height = chart, width, height

    def draw(self) -> None:
        canvas, top = self.canv, self.height / SCALE
        canvas.scale(SCALE, SCALE)
        canvas.setLineJoin(1)
        for shape in shapes(self.chart, self.width / SCALE, top):
            canvas.saveState()
            canvas.setStrokeColor(colour_of(shape.colour))
            canvas.setFillColor(colour_of(shape.colour))
            if isinstance(shape, Path):
                path = canvas.beginPath()
                for index, (x, y) in enumerate(shape.points):
                    (path.lineTo if index else path.moveTo)(x, top - y)
                canvas.setLineWidth(shape.width)
                canvas.drawPath(path)
            elif isinstance(shape, Dot):
                canvas.circle(shape.at[0], top - shape.at[1], 4.5, stroke=0, fill=1)
            else:
                self._label(shape, top)
            canvas.restoreState()

    def _label(self, label: Label, top: float) -> None:
        pieces = [(font or (BOLD if label.bold else REGULAR), run) for font, run in runs(label.text)]
        width = sum(stringWidth(run, font, label.size) for font, run in pieces)
        self.canv.translate(label.at[0], top - label.at[1])
        self.canv.rotate(0 if label.horizontal else 90)
        text = self.canv.beginText({"start": 0, "middle": -width / 2, "end": -width}[label.anchor], 0)
        for font, run in pieces:
            text.setFont(font, label.size)
            text.textOut(run)
        self.canv.drawText(text)
