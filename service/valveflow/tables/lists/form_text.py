"""The text on and around forms that is neither a label nor a value."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby

from valveflow.findings import Finding
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_empty
from valveflow.tables.files.grid import Cell, Row, text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import footnote_mark, is_placeholder, is_unticked
from valveflow.tables.headers.duties import DUTIES, case_of, mentions
from valveflow.tables.headers.given import Headers
from valveflow.tables.lists.cases import FORM_ROW, Part
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.remarks import (
    MOST_ON_A_LINE,
    SHORTEST_SENTENCE,
    Text,
    as_value,
    facts_in,
)

MOST_TOLD = 1000  # lines, of a text on another form
_PROSE = re.compile(r": \S|^(?:\S+ ){2,}\S{2,}[^A-Z][.!]$|^(?=.*(?<!\S)\d)(?:\S+ ){4}|^(?:\S+ ){7}")
_COMMON = re.compile(
    r"\b(common|gemeinsam\w*|commun(e|s|es)?|com[uú]n(es|i|s)?|gemeenschappelijk\w*)\b"
    r"|\b(all|both|alle|beide|toutes|todas|ambas|tutte|entrambe)( \w+){0,2} (valves|ventile|vannes|v[aá]lv\w+|kleppen)",
    re.I,
)


def for_all_forms(value: Value, around: list[Entry], entries: list[Entry], headers: Headers) -> Text:
    """A form's text with all lines if it speaks of all valves. If it heads common data, each line is told."""
    is_on_one = 0 < len(around) < len(entries) and around[0].region.orientation == "columns"
    if not (is_on_one and _COMMON.search(text := text_of(value.cell)[:400])):
        return value, around
    if not (any(facts_in(text, selects=True)) or headers.read(value.column.header).is_given):
        doubt = Doubt("remark", Finding("column_not_read.common", "", {"text": text}), options={})
        for entry in set(entries[:MOST_TOLD]).difference(around):
            entry.unread += [(value, doubt)] * (len(entry.unread) < MOST_ON_A_LINE)
    return value, entries[:MOST_TOLD]


def above_all_forms(parts: list[Part]) -> list[Row]:
    """The rows above the first of several forms' tags, set off by a blank row. They may be meant for all forms."""
    grid, region, entries = parts[0]
    tag = entries[0].sources.get("tag") if region.orientation == "columns" and len(parts) > 1 else None
    if tag is None or tag.row < 2 or entries[0].valve != entries[-1].valve:
        return []
    rows = [row for row in grid.between(1, tag.row - 1) if not row.struck]
    return rows if rows and rows[-1].number < tag.row - 1 else []


def between_forms(parts: list[Part]) -> Iterator[Value]:
    """The sentences on a sheet of forms that stand on none of them."""
    grid, regions = parts[0].grid, [part.region for part in parts if part.region.orientation == "columns"]
    for above, region in zip([None, *regions], regions, strict=False):
        first = above.last_row + 1 if above else 1
        for row in grid.between(first, region.first_row - 1) if first < region.first_row else ():
            if not row.struck and any(type(cell) is str and _PROSE.search(cell[:400]) for cell in row.cells):
                yield as_value(row)


def on_forms(part: Part) -> Iterator[Text]:
    """Each text on a form that is neither a value nor a label, with that form's lines."""
    grid, region, entries = part
    taken = {(value.row, value.index) for entry in entries for value in entry.values}
    by_form = {top: list(some) for top, some in groupby(entries, lambda entry: entry.valve // FORM_ROW)}
    tops, labels = sorted(by_form), {text for text in region.headings.values() if not text.isdecimal()}
    headers = {column.header for column in region.columns}
    for row in (row for row in grid.between(region.first_row, region.last_row) if not row.struck):
        for at, cell in enumerate(row.cells):
            is_free = type(cell) is str and cell.strip() and (row.number, at) not in taken
            if is_free and (cells := _remark_at(row, at, labels, headers)):
                around = by_form[tops[max(bisect_right(tops, row.number) - 1, 0)]]
                yield as_value(Row(row.number, [*[""] * (at + 1 - len(cells)), *cells])), around
                taken.add((row.number, at))
        if _is_unused(row, labels, taken):  # it is for no line, but the answer lists it
            yield as_value(row), []


def _is_unused(row: Row, labels: set[str], taken: set[tuple[int, int]]) -> bool:
    """True of a form's row with several words that are no labels, and with no value and no remark."""
    texts = [cell for cell in row.cells if type(cell) is str and cell.strip() and cell not in labels]
    if sum(type(cell) is str and bool(case_of(cell)) for cell in row.cells) > 1:  # it heads the cases
        return False
    return len(texts) > 1 and taken.isdisjoint((row.number, at) for at in range(len(row.cells)))


def _remark_at(row: Row, at: int, labels: set[str], headers: set[str]) -> list[Cell]:
    """The cell if it is a sentence; with the text before it, if it is that text's value.

    `labels` are the form's headings, and `headers` those that have a column in the plan. A label that was left blank
    is shorter than a sentence, or ends in a unit or a colon.
    """
    cell, before = row.cells[at], row.cells[at - 1] if at else ""
    text = text_of(cell).strip()
    if any(row.cells[:at]) and text not in headers and _states_a_requirement(text):  # it may have passed for a label
        return [before, cell] if before else [cell]
    if _is_no_label(text, headers):
        return [cell]
    if cell in labels:
        return []
    if (text.count(" ") > SHORTEST_SENTENCE and text[-1] not in ")]:?") or footnote_mark(text):
        return [cell]
    return [before, cell] if before in labels and not any(row.cells[at + 1 :]) and _is_filled_in(text) else []


def _is_no_label(text: str, headers: set[str]) -> bool:
    """True of a sentence or an unknown "label: value", which may have passed for a label that was left blank."""
    if not (_PROSE.search(text[:400]) or _COMMON.search(text[:400])) or text in headers or DUTIES.header(text).field:
        return False
    return not any(header.endswith(":") and text.startswith(header) for header in headers)


def _states_a_requirement(text: str) -> bool:
    """True of a value such as "Class IV", "fail closed" or "Spring return piston"."""
    if text.endswith(":") or is_unticked(text):
        return False
    return mentions(text, "kinds_of_drive") or bool(facts_in(text, selects=True).fields)


def _is_filled_in(text: str) -> bool:
    return not (text.endswith(":") or units.is_unit_cell(text.strip("()[]")) or is_placeholder(text) or is_empty(text))
