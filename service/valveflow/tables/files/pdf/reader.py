"""A PDF's tables as sheets. The pages of one list make one sheet; any other page is a sheet of its own."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from valveflow.tables.files.child import FoundSheet, TooLargeError, UnreadableError, serve
from valveflow.tables.files.pdf import columns
from valveflow.tables.files.pdf.page import NEAR, Line, Phrase, lines_of
from valveflow.tables.files.pdf.rows import rows_of

MOST_PAGES = 100
MOST_CHARACTERS = 400_000
_PAGE_NUMBER = re.compile(
    r"\b(page|seite|blatt|sheet|p[aá]gina|pag|hoja|folha|blad)\.? ?\d+|^-? ?\d+( ?(/|of) ?\d+)? ?-?$", re.I
)
_TOP = 12  # lines, within which a page's header stands


@dataclass
class Page:
    """A page's number and its lines."""

    number: int
    lines: list[Line]

    @cached_property
    def data(self) -> list[Line]:
        """The lines of figures."""
        return [line for line in self.lines if _is_data(line)]

    @cached_property
    def is_list(self) -> bool:
        """True if most of the lines that have several phrases are figures."""
        return 2 * len(self.data) > sum(len(line) > 1 for line in self.lines)

    @cached_property
    def head(self) -> list[Line]:
        """The lines above the first one of figures."""
        return self.lines[: next((at for at, line in enumerate(self.lines) if _is_data(line)), len(self.lines))]


def read(data: bytes) -> list[FoundSheet]:
    """The sheets of a PDF with text in it."""
    tables: list[list[Page]] = []
    for page in _pages(data):
        _check_is_whole(page, [earlier for table in tables for earlier in table])
        if tables and (rest := _continuation(tables[-1][0], page)):
            tables[-1].append(rest)
        else:
            tables.append([page])
    if not tables:
        raise UnreadableError("the PDF has no text in it, as if it were a scan; send the spreadsheet itself")
    return [_sheet(pages) for pages in tables]


def _pages(data: bytes) -> Iterator[Page]:
    try:
        document, characters = pypdfium2.PdfDocument(data), 0
        if len(document) > MOST_PAGES:
            raise TooLargeError(f"the PDF has over {MOST_PAGES} pages")
        document.init_forms()
        for index in range(len(document)):
            page = document[index]
            if pdfium.FPDFPage_Flatten(page, pdfium.FLAT_PRINT) == pdfium.FLATTEN_SUCCESS:
                page.close()  # what was typed into a form's fields is part of the page once that is opened again
                page = document[index]
            lines = _without_page_number(lines_of(page, index + 1))
            page.close()
            characters += sum(len(phrase.runs) for line in lines for phrase in line)
            if characters > MOST_CHARACTERS:
                raise TooLargeError(f"the PDF has over {MOST_CHARACTERS:,} characters")
            if lines:
                yield Page(index + 1, lines)
    except pypdfium2.PdfiumError as error:
        if error.err_code == pdfium.FPDF_ERR_PASSWORD:
            raise UnreadableError("the PDF is protected by a password; save it again without one") from None
        raise UnreadableError("the PDF is damaged or cut short; save it again") from None


def _without_page_number(lines: list[Line]) -> list[Line]:
    def is_margin(line: Line) -> bool:
        is_outside = len(line) <= 3 and not any(map(columns.is_walled, line))
        return is_outside and any(_PAGE_NUMBER.search(one.text) for one in line if len(line) == 1 or not one.is_number)

    return [line for at, line in enumerate(lines) if not (at == len(lines) - 1 and is_margin(line))]


def _is_data(line: Line) -> bool:
    """True of a line of figures, unless they rise in even steps as those of the header "DN 10 20 30" do."""
    figures = [int(phrase.text) for phrase in line if phrase.text.isdecimal() and len(phrase.text) < 4]
    is_scale = len(figures) > 3 and len({high - low for low, high in pairwise(figures[1:])}) == 1
    return sum(phrase.text[:1].isdigit() for phrase in line) > 1 and not (is_scale and figures[-1] in (90, 100))


def _words(line: Line) -> tuple[str, ...]:
    return tuple(_PAGE_NUMBER.sub("", phrase.text) if not phrase.is_number else phrase.text for phrase in line)


def _walls(lines: list[Line]) -> set[float]:
    return {wall for line in lines for phrase in line if columns.is_walled(phrase) for wall in phrase.walls}


def _labels(page: Page) -> set[str]:
    """The first words of the lines of figures: a list's tags, or a form's labels."""
    return {one.text for line in page.data for one in [p for p in line if not p.is_number][:1]}


def _continuation(first: Page, page: Page) -> Page | None:
    """The page without what it repeats of the first, if it goes on with the first page's list."""
    head, data = {_words(line) for line in first.head}, page.data
    if not (data and first.data):
        return None
    own_head = [line for line in page.head if len(line) > 1]
    # Forms that are alike repeat their labels too. A list's first words are tags, or else all much the same.
    is_form = len(labels := _labels(page)) > 2 and 2 * len(labels & _labels(first)) > len(labels)
    has_header = any(2 * len(line) > len(data[0]) for line in own_head)
    is_repeated = all(_words(line) in head for line in own_head)
    if (is_form and own_head) or (not is_repeated and (has_header or not first.is_list)):
        return None
    if not _keeps_to(_walls(first.lines), _walls(data)):
        if own_head:
            return None
        raise columns.doubt(page.number, data[0][0])
    count = len(page.head)
    return Page(page.number, [line for at, line in enumerate(page.lines) if at >= count or _words(line) not in head])


def _keeps_to(known: set[float], walls: set[float]) -> bool:
    """True if each of these upright lines stands where a known one does."""
    return all(any(abs(wall - other) <= NEAR for other in known) for wall in walls - known)


def _check_is_whole(page: Page, earlier: list[Page]) -> None:
    """Refuses a page that holds the further columns of a list that was too wide for its paper."""
    top = {phrase.text for line in page.head[:_TOP] for phrase in line}
    for other in earlier:
        rows = [line[0].baseline for line in other.data]
        header = [line for line in other.head if len(line) > 1][-1:]
        if not (header and other.is_list and page.head) or any(phrase.text in top for phrase in header[0][1:]):
            continue
        own = [line[0].baseline for line in page.lines if header[0][0].baseline - NEAR < line[0].baseline]
        is_level = all(min(abs(at - row) for row in [header[0][0].baseline, *rows]) < NEAR for at in own)
        if len(own) > 1 and is_level and abs(own[0] - header[0][0].baseline) < NEAR and 2 * len(own) > len(rows):
            raise UnreadableError(
                f"page {page.number} seems to hold further columns of the table on page {other.number}; "
                "send the spreadsheet itself, or print it one page wide"
            )


def _sheet(pages: list[Page]) -> FoundSheet:
    columns.place([(page.number, line) for page in pages for line in page.lines])
    first, last = pages[0].number, pages[-1].number
    name = f"Page {first}" if first == last else f"Pages {first}-{last}"
    sheet: FoundSheet = {"name": name, "hidden": False, "cells": [], "merges": [], "comments": []}
    for number, row in enumerate((row for page in pages for row in rows_of(page.lines, page.number)), 1):
        for column, (phrases, height) in sorted(row.items()):
            sheet["cells"].append((number, column, _content(phrases)))
            end = min([phrases[0].last_column, *(other - 1 for other in row if other > column)])
            if height > 1 or end > column:
                sheet["merges"].append((number, column, number + height - 1, end))
    return sheet


def _content(phrases: list[Phrase]) -> Any:
    letters = list(phrases[0].runs)
    for one, other in pairwise(phrases):
        if other.baseline - one.baseline < 0.35 * other.size:
            letters.append((" ", False, False))
        elif not re.search(r"\w-$", one.text):  # a space could join two figures into one number
            letters.append(("\n" if one.text[-1:].isdigit() and other.text[:1].isdigit() else " ", False, False))
        letters += other.runs
    runs = [("".join(text for text, _, _ in run), *look) for look, run in groupby(letters, lambda letter: letter[1:])]
    return ("runs", runs) if any(struck or raised for _, struck, raised in runs) else runs[0][0]


if __name__ == "__main__":
    serve(read)
