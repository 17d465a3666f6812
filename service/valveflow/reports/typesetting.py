"""What the pages of data sheets and quotations have in common."""

import re
import threading
from functools import lru_cache
from io import BytesIO
from typing import Any

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph, Table

from valveflow import __version__
from valveflow.reports.chart import INK
from valveflow.reports.lettering import BOLD, REGULAR, load_fonts, markup, runs

MARGIN, GAP = 38, 10
SMALLEST_TYPE = 5.5
BRAND, TINT = "#12466B", "#EAF0F5"
colour_of = lru_cache(HexColor)
"""reportlab takes a colour as text too, but reads it again for every cell."""
REPORTLAB_LOCK = threading.Lock()
"""Held while drawing or saving: reportlab keeps each document's font subsets in fonts that all threads share."""


def new_canvas(buffer: BytesIO, title: str) -> Canvas:
    """An empty document, whose bytes depend on nothing but what is drawn."""
    load_fonts()
    canvas = Canvas(buffer, invariant=True, initialFontName=REGULAR)  # type: ignore[arg-type]
    canvas.setTitle(title.strip())
    canvas.setCreator(f"valveflow {__version__}")
    canvas.setAuthor("")
    return canvas


def text(
    words: str, size: float = 8, colour: str = INK, *, bold: bool = False, right: bool = False, within: float = 0
) -> Paragraph:
    """A paragraph that shows any text literally.

    To fit `within` a width, a long word is set smaller, and then parted at its punctuation.
    """
    font = BOLD if bold else REGULAR
    if within and (widest := max((width_of(word, font, size) for word in words.split()), default=0)) > within - 1:
        size = max(SMALLEST_TYPE, size * (within - 1) / widest)
        parted = ("<br/>".join(map(markup, _lines(word, font, size, within))) for word in words.split())
        return Paragraph(" ".join(parted), _style(font, size, colour, right))
    return Paragraph(markup(words), _style(font, size, colour, right))


def cell(words: str, size: float, width: float, colour: str = INK) -> Paragraph | str:
    """A table's cell. A short text stays a string in the table's own style, which is set many times as fast."""
    if runs(words) in ([("", words)], []) and width_of(words, size=size) <= width:
        return words.strip()
    return text(words, size, colour, within=width)


def _lines(word: str, font: str, size: float, width: float) -> list[str]:
    first, *pieces = re.split(r"(?<=[._/-])", word)
    lines = [first]
    for piece in pieces:
        if width_of(lines[-1] + piece, font, size) > width:
            lines.append("")
        lines[-1] += piece
    return lines


def width_of(words: str, font: str = REGULAR, size: float = 8) -> float:
    """The width of a text on one line, in points."""
    return float(sum(stringWidth(run, own or font, size) for own, run in runs(words)))


@lru_cache(maxsize=256)
def _style(font: str, size: float, colour: str, right: bool) -> ParagraphStyle:
    style = ParagraphStyle("", fontName=font, fontSize=size, leading=1.28 * size, textColor=colour_of(colour))
    style.alignment, style.uriWasteReduce = 2 if right else 0, 0
    return style


def padded(padding: float, *more: Any, size: float = 8) -> list[Any]:
    """A table's style, with twice the padding at the sides."""
    sides = {"LEFT": 2 * padding, "RIGHT": 2 * padding, "TOP": padding, "BOTTOM": padding}
    return [
        ("FONT", (0, 0), (-1, -1), REGULAR, size, 1.28 * size),
        ("TEXTCOLOR", (0, 0), (-1, -1), colour_of(INK)),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        *((f"{side}PADDING", (0, 0), (-1, -1), room) for side, room in sides.items()),
        *((*command[:-1], colour_of(command[-1])) if str(command[-1])[0] == "#" else command for command in more),
    ]


def side_by_side(columns: list[list[Flowable]], widths: list[float], *style: Any) -> Table:
    """Columns of these widths with gaps between them. They are never parted between pages."""
    cells = [entry for column in columns for entry in (column or "", "")][:-1]
    rooms = [room for width in widths for room in (width, GAP)][:-1]
    return Table([cells], rooms, style=padded(0, *style), hAlign="LEFT")


def heading(title: str, subject: str, width: float) -> Table:
    """A page's title, with what it is about at the right."""
    left = width_of(title, BOLD, 15) + 12
    about = text(subject, 15 if len(subject) < 18 else 9, bold=True, right=True, within=width - left)
    style = padded(0, ("LINEBELOW", (0, 0), (-1, 0), 1.5, BRAND), ("BOTTOMPADDING", (0, 0), (-1, 0), 5))
    return Table([[text(title, 15, BRAND, bold=True), about]], [left, width - left], style=style)
