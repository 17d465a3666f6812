"""What a data sheet or a calculation's sheet holds, and how that is set on a page."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, combinations, pairwise
from typing import Any, NamedTuple

from reportlab.platypus import Flowable, Spacer, Table

from valveflow import __version__
from valveflow.kinds.shared.wording import shortened
from valveflow.reports.chart import ALERT, GRID, INK, MUTED, Chart
from valveflow.reports.document import Document
from valveflow.reports.lettering import BOLD, caveats
from valveflow.reports.pdf_chart import ChartFigure
from valveflow.reports.typesetting import BRAND, GAP, TINT, cell, heading, padded, side_by_side, text, width_of

_SIZE, _PADDING = 7.5, 1.1
_CHART_SHARE = 0.42  # of the width
_MOST_IN_TWO_COLUMNS = 28  # rows


class Facts(NamedTuple):
    """Labels with their values, under a title. Those without a value are not printed."""

    title: str
    pairs: Sequence[tuple[str, str]]


class Grid(NamedTuple):
    """A table of figures. A row of one cell is a subheading."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


class Enquiry(NamedTuple):
    """What a list and an offer say of a tag beside its request."""

    general: Sequence[tuple[str, str]] = ()
    columns: Mapping[str, str] = {}  # the list's own, by header

    def further(self) -> Facts:
        """The list's own columns, given back as they were asked."""
        pairs = [(shortened(header, 100), shortened(value, 1000)) for header, value in self.columns.items()]
        return Facts("In the enquiry, not checked", pairs)


class Sheet(NamedTuple):
    """One tag's page. Facts that follow each other are set in columns."""

    title: str
    tag: str
    lead: Sequence[tuple[str, str]]  # what a reader looks for first
    blocks: Sequence[Facts | Grid]
    warnings: Sequence[str]
    assumptions: Sequence[str]
    alerts: Sequence[str] = ()  # deviations, or why no valve fits
    closing: str = ""
    chart: Callable[[], Chart] | None = None  # its curves are large, so it is made only when its page is due


def render(sheet: Sheet, paper: str = "A4") -> bytes:
    """The sheet as a document of its own."""
    document = Document(f"{sheet.title} {sheet.tag}", paper, f"Calculated by valveflow {__version__}.")
    add(document, sheet)
    return document.finish()


def add(document: Document, sheet: Sheet) -> None:
    """Adds the sheet to a document. What does not fit a page is set smaller or runs on, and is never cut."""
    chart = sheet.chart() if sheet.chart else None
    widest = max((sum(_least_widths(block)) for block in sheet.blocks if isinstance(block, Grid)), default=0)
    document.add(
        sheet.tag or sheet.title, lambda width: list(_story(sheet, chart, width)), least_width=widest, one_page=True
    )


def _story(sheet: Sheet, chart: Chart | None, width: float) -> Iterator[Flowable]:
    yield from (heading(sheet.title, sheet.tag, width), Spacer(0, 5))
    if sheet.lead:
        label = min(max(width_of(label, size=9) for label, _ in sheet.lead) + 16, width / 2)
        rows = [
            [text(name, 9, MUTED), text(value, 9, bold=True, within=width - label - 8)] for name, value in sheet.lead
        ]
        yield Table(rows, [label, width - label], style=padded(2, ("BACKGROUND", (0, 0), (-1, -1), TINT)))
    yield from (part for alert in sheet.alerts for part in (Spacer(0, 3), text(alert, 8, ALERT)))
    waiting: list[Facts] = []
    for block in sheet.blocks:
        if isinstance(block, Grid):
            yield from (*_columns(waiting, width), Spacer(0, 6))
            waiting, room = [], (1 - _CHART_SHARE) * width - GAP
            if chart and sum(_least_widths(block)) <= room:
                yield side_by_side([[_grid(block, room)], _figure(chart, width)], [room, _CHART_SHARE * width])
                chart = None
            else:
                yield _grid(block, width)
        elif pairs := [pair for pair in block.pairs if pair[1]]:
            waiting.append(block._replace(pairs=pairs))
    yield from (*_columns(waiting, width), Spacer(0, 7))
    yield from _notes("Warnings", sheet.warnings or ["None."], INK)
    yield from _notes("Assumptions", [" ".join(sheet.assumptions)] if sheet.assumptions else [], MUTED)
    if chart:
        yield side_by_side([_figure(chart, width)], [_CHART_SHARE * width])
    texts = (
        chain(*block.pairs) if isinstance(block, Facts) else block.header
        for block in (Facts("", sheet.lead), *sheet.blocks)
    )
    yield from (Spacer(0, 3), text(f"{sheet.closing} {caveats([sheet.tag, *chain(*texts)])}", 6.5, MUTED))


def _figure(chart: Chart, width: float) -> list[Flowable]:
    return [
        text(chart.title, _SIZE, BRAND, bold=True),
        ChartFigure(chart._replace(title=""), _CHART_SHARE * width, 170),
    ]


def _columns(blocks: list[Facts], width: float) -> Iterator[Flowable]:
    """The blocks in their order, down columns of about the same length. A very long one gets the whole width."""
    short = [block for block in blocks if len(block.pairs) <= 20 and sum(len(v) for _, v in block.pairs) < 600]
    if short:
        lengths = [len(block.pairs) + 1.6 for block in short]
        count = 2 if sum(lengths) <= _MOST_IN_TWO_COLUMNS or len(short) < 5 else 3
        ways = (list(pairwise((0, *cuts, len(short)))) for cuts in combinations(range(1, len(short) + 1), count - 1))
        spans = min(ways, key=lambda spans: max(sum(lengths[start:end]) for start, end in spans))
        each = (width - GAP * (count - 1)) / count
        columns = [[part for block in short[start:end] for part in _facts(block, each)] for start, end in spans]
        yield side_by_side(columns, [each] * count)
    yield from (part for block in blocks if block not in short for part in _facts(block, width))


def _ruled(*more: Any) -> list[Any]:
    return padded(_PADDING, ("LINEBELOW", (0, 0), (-1, -1), 0.4, GRID), *more, size=_SIZE)


def _subheading(row: int) -> list[Any]:
    line = (0, row), (-1, row)
    return [("BACKGROUND", *line, TINT), ("FONT", *line, BOLD, _SIZE, 1.28 * _SIZE), ("TEXTCOLOR", *line, BRAND)]


def _facts(block: Facts, width: float) -> list[Flowable]:
    label = min(max(0.4 * width, *(width_of(name, size=_SIZE) + 10 for name, _ in block.pairs)), 0.58 * width, 160)
    rows = [[cell(name, _SIZE, label - 5, MUTED), cell(value, _SIZE, width - label - 5)] for name, value in block.pairs]
    style = _ruled(("TEXTCOLOR", (0, 0), (0, -1), MUTED), *_subheading(0))
    return [Spacer(0, 5), Table([[block.title, ""], *rows], [label, width - label], style=style, repeatRows=1)]


def _least_widths(grid: Grid) -> list[float]:
    """The least width of each column. A header may wrap, and so may a long text; a figure may not."""
    columns = zip(grid.header, *(row for row in grid.rows if len(row) > 1), strict=True)
    return [
        8
        + max(
            min(max((width_of(word, BOLD, _SIZE) for word in head.split()), default=0), 62),
            *(min(width_of(entry, size=_SIZE), 170) for entry in set(cells)),
        )
        for head, *cells in columns
    ]


def _grid(grid: Grid, width: float) -> Table:
    least = _least_widths(grid)
    widths = [each + (width - sum(least)) / len(least) for each in least]
    rows: list[list[Any]] = [
        [
            text(head, _SIZE, "#FFFFFF", bold=True, within=room - 5)
            for head, room in zip(grid.header, widths, strict=True)
        ]
    ]
    style = _ruled(("BACKGROUND", (0, 0), (-1, 0), BRAND))
    for row in grid.rows:
        if len(row) == 1:
            style += _subheading(len(rows))
            rows.append([*row, *[""] * (len(widths) - 1)])
        else:
            rows.append([cell(entry, _SIZE, room - 5) for entry, room in zip(row, widths, strict=True)])
    return Table(rows, widths, style=style, repeatRows=1)


def _notes(title: str, lines: Sequence[str], colour: str) -> list[Flowable]:
    entries = [part for line in lines for part in (text(line, 7, colour), Spacer(0, 2))]
    return [text(title, 8, BRAND, bold=True), Spacer(0, 2), *entries, Spacer(0, 4)] if lines else []
