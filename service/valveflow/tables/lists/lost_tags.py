"""Finds tags that a list mentions but that gave no line, so that no valve is missing from the order unnoticed."""

import re
from bisect import bisect_right
from functools import cache

from valveflow.findings import Finding
from valveflow.tables.apply import copies
from valveflow.tables.files.grid import Cell, Row, text_of
from valveflow.tables.headers.cell_words import is_withdrawn, mentions_withdrawal
from valveflow.tables.headers.duties import mentions
from valveflow.tables.headers.given import Headers
from valveflow.tables.lists.cases import FORM_ROW, Part, note_rows
from valveflow.tables.lists.entries import Doubt
from valveflow.tables.lists.remarks import MOST_ON_A_LINE, as_value

MOST_SHAPES = 20  # of tags, such as "FV-" with any number
NEARBY_ENTRIES = 20  # on either side, among which a form's cell is looked up
ROWS_TO_STATUS = 10  # below a form's last value
MOST_ROWS = 50  # with such a tag, in one region
_PLAIN_TAG = re.compile(r"(?=.*[a-z]{2})[\w-]{0,30}\d[a-z]?")


def report_lost_tags(parts: list[Part], headers: Headers) -> None:
    """Warns on the nearest line of each such tag. It finds those that differ from a line's tag only in their digits."""
    tags = {str(entry.fields.get("tag", "")).strip().casefold() for part in parts for entry in part.entries}
    shapes = sorted({re.sub(r"\d+", r"\\d+", tag) for tag in tags if _PLAIN_TAG.fullmatch(tag)})[:MOST_SHAPES]
    alike = re.compile(rf"(?<![\w-])(?:{'|'.join(shapes)})(?![\w-])", re.I)

    @cache  # forms repeat nearly all their texts
    def other_tag(cell: Cell) -> str:
        found = alike.findall(cell[:400]) if type(cell) is str else []
        return next((tag for tag in found if tag.casefold() not in tags), "")

    for part in parts if shapes else ():
        rows = (row for row in _rows_to_search(part) if any(map(other_tag, row.cells)))
        for row in _without_skipped_forms(part, list(rows))[:MOST_ROWS]:
            for at, tag in ((at, tag) for at, tag in enumerate(map(other_tag, row.cells)) if tag):
                _report_tag(part, row, at, tag, headers)


def _report_tag(part: Part, row: Row, at: int, tag: str, headers: Headers) -> None:
    position = max(bisect_right(part.entries, row.number, key=lambda entry: entry.rows[0]) - 1, 0)
    entry, value = part.entries[position], as_value(row)
    if len(entry.unread) >= MOST_ON_A_LINE or headers.read(value.column.header).is_given:
        return
    if not _is_accounted_for(part, position, row, at):
        finding = Finding("column_not_read.lost_tag", "", {"header": value.column.header, "tag": tag})
        entry.unread.append((value, Doubt("remark", finding, options={})))


def _rows_to_search(part: Part) -> list[Row]:
    """A table's titles and notes, or all rows of forms."""
    grid, region, _ = part
    is_a_table = region.orientation == "rows"
    rows = [*part.titles, *note_rows(part)] if is_a_table else grid.between(region.first_row, region.last_row)
    return [row for row in rows if not row.struck]


def _without_skipped_forms(part: Part, rows: list[Row]) -> list[Row]:
    """These rows, but for those of a form that is blank or withdrawn, which `skipped_rows` lists."""
    grid, region, entries = part
    if region.orientation == "rows" or not rows:
        return rows
    tops = [region.first_row + down for down in copies(grid, region)]
    used = {entry.valve // FORM_ROW for entry in entries}
    return [row for row in rows if tops[bisect_right(tops, row.number) - 1] in used]


def _is_accounted_for(part: Part, position: int, row: Row, at: int) -> bool:
    """True of a tag that is withdrawn, part of a line's own tag, or a neighbour's in a service or a remark."""
    grid, region, entries = part
    label, colon, _ = (text := text_of(row.cells[at])).partition(":")
    if mentions_withdrawal(text) or (colon and mentions(label, "service")):
        return True
    if region.orientation == "rows":
        return False
    nearby = entries[max(position - NEARBY_ENTRIES, 0) : position + NEARBY_ENTRIES]
    values = (value for entry in nearby for value in entry.values)
    own = (value for value in values if (value.row, value.index) == (row.number, at))
    if any(value.field == "tag" or mentions(value.column.header, "service", "remarks") for value in own):
        return True
    # With tags across, its status stands in its column.
    below = grid.between(row.number, entries[position].rows[-1] + ROWS_TO_STATUS)
    return any(is_withdrawn(text_of(cell)) for lower in below for cell in lower.cells[at : at + 1])
