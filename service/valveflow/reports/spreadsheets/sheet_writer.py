"""Cells, row heights and page set-up, shared by every sheet that valveflow writes.

Widths are a spreadsheet's own: about one digit of the workbook's font.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache
from heapq import nlargest
from itertools import repeat
from math import inf
from string import ascii_lowercase, ascii_uppercase, digits
from typing import Any, BinaryIO

import xlsxwriter

from valveflow.tables.files.grid import LONGEST_CELL, Cell, Formatted, text_of
from valveflow.tables.reading import OWN_SHEET

PAGE_WIDTH = 140  # of A4 in landscape, unscaled
MOST_LINES_IN_A_ROW = 31  # a row is at most 409 points high
HEADER = {"bold": True, "text_wrap": True, "bg_color": "#12466B", "font_color": "#FFFFFF"}
RED, GREY, RULE = "#A4161A", "#52606D", "#C5CBD3"
MONEY = "#,##0.00"
WRAPPED = {"text_wrap": True}

_SMALLEST_SCALE = 0.7  # prints 7-point text
_PAPERS = {"A4": 9, "Letter": 1}  # by Excel's numbers
_LINE_HEIGHT, _PADDING = 12.75, 1.2
_WIDEST_LETTER, _MOST_MEASURED = 1.8, 50
_LETTER_WIDTHS = (
    dict.fromkeys(ascii_lowercase + digits + "_–°³²µäöüéèàáíóúñç", 1.03)
    | dict.fromkeys(ascii_uppercase + "w", 1.35)
    | dict.fromkeys(" .,:;/!'()[]-\"fijlrtI", 0.58)
    | dict.fromkeys("mMW", _WIDEST_LETTER)
)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """An estimate of the width that one line of text takes."""
    return sum(map(_LETTER_WIDTHS.get, text, repeat(_WIDEST_LETTER)))


def width_for(texts: Iterable[str], most: float) -> float:
    """The width of a column in which no line of these texts wraps, up to `most`."""
    lines = nlargest(_MOST_MEASURED, dict.fromkeys("\n".join(dict.fromkeys(texts)).split("\n")), key=len)
    return min(round(max(text_width(line[:200]) for line in lines) + _PADDING, 1), most)


def header_width(header: str) -> float:
    """The width in which a bold header wraps between its words only."""
    return round(1.08 * width_for(header.split(), 30), 1)


def lines_in(text: str, width: float) -> int:
    """How many lines a text takes when it wraps in a column. Counting stops soon after a row is full."""
    room, count = width - 1, 0
    for paragraph in text[: int(2 * room * MOST_LINES_IN_A_ROW)].split("\n"):
        if count >= MOST_LINES_IN_A_ROW:
            break
        count, used = count + 1, 0.0
        for word in map(text_width, paragraph.split(" ")):
            if used and used + word > room:
                count, used = count + 1, 0.0
            broken, used = divmod(used + word, room)
            count, used = count + int(broken), used + _LETTER_WIDTHS[" "]
    return count


class Writer:
    """Writes to one workbook. `proceed` is called for each row, and may stop the work."""

    def __init__(self, workbook: Any, paper: str, proceed: Callable[[], None]) -> None:
        self.workbook, self._paper, self._proceed = workbook, _PAPERS[paper], proceed
        self._formats: dict[tuple[tuple[str, Any], ...], Any] = {}
        self._lines_in = lru_cache(4096)(lines_in)  # most rows say the same

    def format(self, **properties: Any) -> Any:
        """The cell format with these XlsxWriter properties, made once for the workbook."""
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"valign": "top", **properties})
        return self._formats[key]

    def sheet(self, name: str, widths: Sequence[float], pages_across: int = 1) -> Any:
        """A new sheet that prints in landscape."""
        sheet = self.workbook.add_worksheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.set_paper(self._paper)
        sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.6)
        sheet.set_footer("&L&A&RPage &P of &N", {"margin": 0.3})
        sheet.fit_to_pages(pages_across, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def cell(self, sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
        """Writes one cell by its type. Text stays text, and never becomes a formula."""
        if type(cell) is float:
            sheet.write_number(row, column, cell, style)
        elif type(cell) is str and not cell.startswith("<r>"):
            sheet.write_string(row, column, cell[:LONGEST_CELL], style)
        elif isinstance(cell, Formatted):
            sheet.write_number(row, column, cell.value, self.format(num_format=cell.format))
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, style)
        elif (text := text_of(cell)[:LONGEST_CELL]).startswith("<r>"):  # XlsxWriter would take it for its own markup
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
        else:
            sheet.write_string(row, column, text, style)

    def row(
        self,
        sheet: Any,
        row: int,
        cells: Sequence[Cell],
        widths: Sequence[float],
        styles: Iterable[Any],
        spare: int = 0,
    ) -> None:
        """Writes a row's filled cells, and makes it as tall as its wrapped text: LibreOffice does not."""
        self._proceed()
        lines = 1
        for column, (cell, width, style) in enumerate(zip(cells, widths, styles, strict=False)):
            if cell == "":
                continue
            self.cell(sheet, row, column, cell, style)
            if type(cell) is str and width < inf and (len(cell) > 0.85 * width or "\n" in cell or not cell.isascii()):
                lines = max(lines, self._lines_in(cell, width))
        if lines + spare > 1:
            sheet.set_row(row, _LINE_HEIGHT * min(lines + spare, MOST_LINES_IN_A_ROW) + 2)

    def paragraph(self, sheet: Any, row: int, text: str, widths: Sequence[float], **properties: Any) -> None:
        """Writes a text that wraps across all the columns."""
        style = self.format(text_wrap=True, **properties)
        sheet.merge_range(row, 0, row, len(widths) - 1, "", style)
        self.row(sheet, row, [text], [sum(widths)], [style])

    def grid(self, sheet: Any, last_row: int, last_column: int, first_row: int = 0) -> None:
        """Draws light lines around a range's cells. One rule for the range spares writing its empty cells."""
        lines = self.workbook.add_format({"border": 1, "border_color": RULE})
        sheet.conditional_format(
            first_row, 0, last_row, last_column, {"type": "formula", "criteria": "=TRUE", "format": lines}
        )

    def title(self, sheet: Any, title: str) -> None:
        """Writes a sheet's title, by which the reader of lists knows that the sheet holds no duties."""
        sheet.hide_gridlines(2)
        sheet.set_row(0, 24)
        self.cell(sheet, 0, 0, f"{OWN_SHEET} {title}", self.format(bold=True, font_size=14, font_color="#12466B"))


def pages_across(widths: Sequence[float], repeated: float = 0) -> int:
    """The fewest pages on which these columns stay legible, with a width of `repeated` on every page."""
    pages, used = 1, 0.0
    for width in widths:
        if used + width > PAGE_WIDTH / _SMALLEST_SCALE:
            pages, used = pages + 1, repeated
        used += width
    return pages


@contextmanager
def new_workbook(
    file: BinaryIO, comments: str, paper: str = "A4", proceed: Callable[[], None] = lambda: None
) -> Iterator[Writer]:
    """A workbook that is put together in memory, and written to the file on leaving."""
    # Arial, or a font of the same widths, is on every system, so the row heights hold.
    options = {"in_memory": True, "default_format_properties": {"font_name": "Arial", "font_size": 10}}
    workbook = xlsxwriter.Workbook(file, options)
    # A fixed date, so that the same request gives the same bytes.
    workbook.set_properties({"created": datetime(2000, 1, 1), "comments": comments})
    yield Writer(workbook, paper, proceed)
    workbook.close()
