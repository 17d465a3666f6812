"""A sized valve list as a workbook that is fit to send on."""

import io
from bisect import bisect
from collections.abc import Callable, Sequence
from itertools import chain, islice, repeat, zip_longest
from math import inf
from typing import Any

from valveflow import __version__
from valveflow.reports.spreadsheets import reading_sheet, schedule_sheet
from valveflow.reports.spreadsheets.results import ASSUMPTIONS, ERRORS, PRICES, QUANTITY, STATUS, Report
from valveflow.reports.spreadsheets.schedule import Schedule
from valveflow.reports.spreadsheets.sheet_writer import (
    HEADER,
    MONEY,
    RED,
    Writer,
    header_width,
    new_workbook,
    pages_across,
    width_for,
)
from valveflow.tables.files.grid import Cell, Formatted, text_of
from valveflow.tables.files.xlsx_reader import MARK_NAME

SHEET = "Valve list"
_OWN_WIDTH, _RESULT_WIDTH, _NOTE_WIDTH = 32, 60, 80  # at most; longer text wraps
_DECIMALS = ("0.000E+00", "0.0000", "0.000", "0.00", "0.0", "#,##0")
_DECADES = (1e-3, 1, 10, 100, 1000)  # at which the next of those formats starts
_SAMPLE = 200  # the rows that set the columns' widths


def write(report: Report, schedule: Schedule, head: dict[str, Any], proceed: Callable[[], None]) -> bytes:
    """The sized list as the bytes of an xlsx workbook. `head` is the JSON answer without its items."""
    buffer = io.BytesIO()
    with new_workbook(buffer, f"Sized by valveflow {__version__}", schedule.pricing.offer.paper, proceed) as writer:
        if report.file_mark:
            writer.workbook.define_name(MARK_NAME + report.file_mark, "=1")
        _list(writer, report)
        _notes(writer, [*report.titles, [f"Sized by valveflow {__version__}."]])
        schedule_sheet.write(writer, schedule, head)
        reading_sheet.write(writer, head)
    return buffer.getvalue()


def _list(writer: Writer, report: Report) -> None:
    headers, own = report.headers, report.own_columns
    sample = list(islice(report.rows(), _SAMPLE))
    widths = [_width(header, [row[at] for row in sample], at >= own) for at, header in enumerate(headers)]
    status, errors = headers.index(STATUS, own), headers.index(ERRORS, own)
    if len(sample) == _SAMPLE:  # a later row may fail, or hold longer numbers
        widths = [max(width, 12) for width in widths]
        widths[errors] = _RESULT_WIDTH
    # The columns up to the tag are repeated, so that a row can be followed from page to page.
    tag = next((at for at, header in enumerate(headers[: min(own, 3)]) if "tag" in header.casefold()), 0)
    sheet = writer.sheet(SHEET, widths, pages_across(widths, sum(widths[: tag + 1])))
    own_header = writer.format(**HEADER | {"bg_color": "#E4E7EB", "font_color": "#000000"})
    header_styles = chain([own_header] * own, repeat(writer.format(**HEADER)))
    writer.row(sheet, 0, headers, widths, header_styles, spare=1)  # the spare line is for the filter buttons
    plain, failed = writer.format(), writer.format(text_wrap=True, font_color=RED, bold=True)
    styles = [writer.format(text_wrap=True)] * len(headers)
    styles[errors] = writer.format(text_wrap=True, font_color=RED)
    decimals = [writer.format(num_format=f"{code}_w") for code in _DECIMALS]  # _w: a letter's gap after it
    exact = dict.fromkeys(PRICES, writer.format(num_format=MONEY)) | {QUANTITY: plain, ASSUMPTIONS: plain}
    styles[own:] = [exact.get(header, style) for header, style in zip(headers[own:], styles[own:], strict=True)]
    rounded = [column for column in range(own, len(headers)) if headers[column] not in exact]
    if ASSUMPTIONS in headers:  # they run on in one line, as wrapped they would make each row a page tall
        widths[headers.index(ASSUMPTIONS)] = inf
    count = 0
    for count, row in enumerate(report.rows(), 1):
        row_styles = styles.copy()
        for column in rounded:
            if type(cell := row[column]) is float and cell:
                row_styles[column] = decimals[bisect(_DECADES, abs(cell))]
        if row[status] != "ok":
            row_styles[status] = failed
        writer.row(sheet, count, row, widths, row_styles)
    sheet.print_area(0, 0, count, len(headers) - 1)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, count, len(headers) - 1)
    sheet.repeat_rows(0)
    sheet.repeat_columns(0, tag)
    writer.grid(sheet, count, len(headers) - 1)


def _width(header: str, cells: Sequence[Cell], is_result: bool) -> float:
    """The width that a column's text needs. Its header wraps between words."""
    texts = [_sample_text(cell) if is_result else text_of(cell) for cell in cells]
    if header in PRICES:
        texts.append("0" * 15)
    if any(isinstance(cell, Formatted) for cell in cells):  # a number that does not fit shows as ###
        texts.append("0" * 12)
    return max(width_for(texts, _RESULT_WIDTH if is_result else _OWN_WIDTH), header_width(header), 4)


def _sample_text(result: Cell) -> str:
    """A text that is as wide as a result will be shown."""
    if not isinstance(result, float):
        return text_of(result)
    return "0" * (7 if 1e-3 <= abs(result) < 1e5 else 12)


def _notes(writer: Writer, rows: list[list[Cell]]) -> None:
    widths = [width_for(map(text_of, column), _NOTE_WIDTH) + 1 for column in zip_longest(*rows, fillvalue="")]
    sheet, style = writer.sheet("Notes", widths, pages_across(widths)), writer.format(text_wrap=True)
    for index, row in enumerate(rows):
        writer.row(sheet, index, row, widths, repeat(style))
