"""The sheet "How it was read": what became of each column, sheet and row of the caller's file."""

from itertools import groupby, repeat
from typing import Any

from valveflow.reports.naming import first_few
from valveflow.reports.spreadsheets.sheet_writer import HEADER, RED, WRAPPED, Writer, width_for

SHEET = "How it was read"
_STATUSES = {"not_read": "not read", "read": "read", "kept": "kept"}  # in the order shown
_LEGEND = (
    'A column that was "read" gave a field. One that was "kept" is your own, and played no part in the sizing. '
    'One that was "not read" looks like process data but was not used, so its lines may be sized wrongly.'
)
_COLUMNS = {"sheet": 20, "header": 36, "status": 12, "field": 26, "unit": 14, "case": 16, "note": 60}  # widest
_COUNTS = {"succeeded": "Succeeded", "failed": "Failed", "needs_attention": "Need attention", "no_valve": "No valve"}
_LEAST_WIDTH, _WIDEST_UPRIGHT, _MOST_NAMED = 95, 135, 100


def write(writer: Writer, head: dict[str, Any]) -> None:
    """Adds the sheet "How it was read" to a workbook. `head` is the JSON answer without its items."""
    entries = sorted(head.get("columns", []), key=lambda entry: list(_STATUSES).index(entry["status"]))
    keys = [key for key in _COLUMNS if key in ("header", "status") or any(entry.get(key) for entry in entries)]
    headers = ["Column" if key == "header" else key.capitalize() for key in keys]
    rows = [[_STATUSES[entry[key]] if key == "status" else entry.get(key, "") for key in keys] for entry in entries]
    widths = [width_for(texts, _COLUMNS[key]) + 3 for key, *texts in zip(keys, headers, *rows, strict=True)]
    widths[-1] += max(0, _LEAST_WIDTH - sum(widths))
    sheet = writer.sheet(SHEET, widths)
    writer.title(sheet, "how the list was read")
    paragraphs = _paragraphs(head)
    for row, text in enumerate(paragraphs, 1):
        writer.paragraph(sheet, row, text, widths)
    if not entries:
        return
    top = len(paragraphs) + 2
    writer.row(sheet, top, headers, widths, repeat(writer.format(**HEADER)))
    plain, unread = writer.format(**WRAPPED), writer.format(**WRAPPED, font_color=RED, bg_color="#FBE3E4")
    for row, (entry, cells) in enumerate(zip(entries, rows, strict=True), top + 1):
        writer.row(sheet, row, cells, widths, repeat(unread if entry["status"] == "not_read" else plain))
    writer.grid(sheet, top + len(rows), len(widths) - 1, top)
    sheet.repeat_rows(top)
    if sum(widths) <= _WIDEST_UPRIGHT:  # a long list of columns then takes fewer pages
        sheet.set_portrait()


def _paragraphs(head: dict[str, Any]) -> list[str]:
    summary = head["summary"]
    counts = "".join(f" {label}: {summary[key]:,}." for key, label in _COUNTS.items() if key in summary)
    paragraphs = [f"Lines: {summary['total']:,}.{counts}"]
    if sheets := head.get("skipped_sheets"):
        paragraphs.append(f"Sheets passed over: {first_few(sheets, _MOST_NAMED)}.")
    if rows := head.get("skipped_rows"):
        paragraphs.append(f"Rows passed over, by their number in your file: {first_few(_runs(rows), _MOST_NAMED)}.")
    paragraphs += [f"Text not used: {entry['text']}" for entry in head.get("unused_text", ())]
    if "columns" not in head:
        return [*paragraphs, "The batch was JSON, so its fields were taken by name and there were no columns to read."]
    return [*paragraphs, _LEGEND]


def _runs(numbers: list[int]) -> list[str]:
    """Rising numbers with each run as a range: 3, 4, 5, 9 gives "3–5" and "9"."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
