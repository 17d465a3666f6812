"""A tag like those of the lines that stands on their sheet and is no line's: its valve would not be ordered."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from valveflow.findings import Finding
from valveflow.tables.apply import copies
from valveflow.tables.files.grid import Row, text_of
from valveflow.tables.headers.cell_words import is_withdrawn, mentions_withdrawal
from valveflow.tables.headers.duties import mentions
from valveflow.tables.headers.given import Headers
from valveflow.tables.lists.cases import FORM_ROW, Part, notes_in
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.remarks import as_value

MOST_SHAPES = 20
MOST_NAMED = 50  # in one region
_PLAIN_TAG = re.compile(r"(?=.*[a-z]{2})[\w-]{0,30}\d[a-z]?")


def report_lost_tags(parts: list[Part], headers: Headers) -> None:
    """Names each such tag on the line that stands nearest to it."""
    tags = {str(entry.fields.get("tag", "")).strip().casefold() for part in parts for entry in part.entries}
    shapes = sorted({re.sub(r"\d+", r"\\d+", tag) for tag in tags if _PLAIN_TAG.fullmatch(tag)})[:MOST_SHAPES]
    alike = re.compile(rf"(?<![\w-])(?:{'|'.join(shapes)})(?![\w-])", re.I)
    for part in parts if shapes else ():
        found = (
            (row, at, tag)
            for row in _rows_without_records(part)
            for at, cell in enumerate(row.cells)
            if type(cell) is str
            for tag in alike.findall(cell[:400])
            if tag.casefold() not in tags
        )
        for (row, at, tag), _ in zip(found, range(MOST_NAMED), strict=False):
            entry = part.entries[max(bisect_right(part.entries, row.number, key=lambda one: one.rows[0]) - 1, 0)]
            value = as_value(row)
            if not (_is_accounted_for(part, entry, row, at) or headers.read(value.column.header).is_given):
                finding = Finding("column_not_read.lost_tag", "", {"header": value.column.header, "tag": tag})
                entry.unread.append((value, Doubt("remark", finding, options={})))


def _rows_without_records(part: Part) -> Iterator[Row]:
    """A table's titles and notes, or the rows of the forms that gave lines."""
    grid, region, entries = part
    rows = [row for row in grid.between(region.first_row, region.last_row) if not row.struck]
    if region.orientation == "rows":
        notes = notes_in(grid, region) if len(rows) > len({entry.rows[0] for entry in entries}) else set()
        yield from (row for row in (*part.titles, *rows) if row.number in notes or row.number < region.first_row)
        return
    tops, used = [region.first_row + down for down in copies(grid, region)], {e.valve // FORM_ROW for e in entries}
    yield from (row for row in rows if tops[max(bisect_right(tops, row.number) - 1, 0)] in used)


def _is_accounted_for(part: Part, entry: Entry, row: Row, at: int) -> bool:
    """True of a tag that is withdrawn, part of a line's own tag, or a neighbour's in a service or a remark."""
    grid, region, entries = part
    label, colon, _ = (text := text_of(row.cells[at])).partition(":")
    if mentions_withdrawal(text) or (colon and mentions(label, "service")):
        return True
    if region.orientation == "rows":
        return False
    position = entries.index(entry)
    values = (value for one in entries[max(position - 20, 0) : position + 20] for value in one.values)
    own = (value for value in values if (value.row, value.index) == (row.number, at))
    if any(value.field == "tag" or mentions(value.column.header, "service", "remarks") for value in own):
        return True
    below = grid.between(row.number, entry.rows[-1] + 10)  # with tags across, its status stands in its column
    return any(is_withdrawn(text_of(cell)) for lower in below for cell in lower.cells[at : at + 1])
