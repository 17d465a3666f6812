"""A list's text that is no value: titles, headings, notes, remarks and comments, and the lines each is for."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import chain
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.selection.request import CRITERIA, ECHOED_FIELDS
from valveflow.tables.apply import Value
from valveflow.tables.files.grid import Cell, Row, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.cell_words import footnote_mark, is_clear_value, ways_in
from valveflow.tables.headers.duties import is_numeric, mentions
from valveflow.tables.headers.engine import NOT_READ
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of, sentences_of
from valveflow.tables.layouts.form_cells import FIGURE, lines_of
from valveflow.tables.layouts.form_labels import LabelReader
from valveflow.tables.lists.cases import Part, note_rows
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.form_text import above_all_forms, between_forms, for_all_forms, on_forms
from valveflow.tables.lists.grouping import CASE_FIELDS, alternatives_of
from valveflow.tables.lists.remarks import (
    SEVERAL_VALVES,
    SHORTEST_SENTENCE,
    Remarks,
    Text,
    as_value,
    facts_in,
    raised_marks,
)
from valveflow.tables.lists.site import site_pressure
from valveflow.tables.lists.unread import KIND_OF_FIELD, OF_THE_LINE, UNEXPLAINED_FIGURES
from valveflow.tables.plan import Column, address

COMMENT = "The comment on"


def report_free_text(
    parts: list[Part], general: list[Value], headers: Headers, defaults: dict[str, Any], *, selects: bool
) -> list[Value]:
    """Gives one sheet's entries the texts that may bear on them, and returns all its texts.

    `general` are the file's notes for all sheets. None is used, since nothing says for sure which lines it is for.
    """
    grid, entries = parts[0].grid, [entry for part in parts for entry in part.entries]
    titles = [row for row in parts[0].titles if not row.struck]
    below = [text for part in parts for text in _among_the_lines(part)]
    above = titles or above_all_forms(parts)
    labelled = [*_labelled(above, headers, selects=selects)]
    labelled += site_pressure([*map(as_value, above), *general, *(value for value, _ in below)])
    sentences = [as_value(rest) for row in titles if (rest := _title_without_data(row, labelled))]
    texts = [(value, entries) for value in (*sentences, *between_forms(parts), *general)]
    texts += [*_comments(grid, entries), *chain.from_iterable(map(_in_columns, parts)), *below]
    texts = [for_all_forms(value, around, entries, headers) for value, around in texts]
    for value in labelled:
        if not headers.read(value.column.header).is_own:
            _report_where_lacking(value, entries, defaults)
    _report_lone_marks(entries, texts)
    if wanted := [text for text in texts if not headers.read(text[0].column.header).is_given]:
        remarks = Remarks(grid, entries, defaults, selects=selects)
        for value, around in wanted:
            remarks.add(value, around)
    return [*labelled, *(value for value, _ in texts)]


def _report_lone_marks(entries: list[Entry], texts: list[Text]) -> None:
    """Warns of a figure such as "4 (9)" if there is no footnote 9: it may be a second figure."""
    if marked := [(entry, *pair) for entry in entries for pair in entry.footnoted]:
        known = {footnote_mark(text_of(value.cell)) for value, _ in texts}
        for entry, value, mark in (one for one in marked if one[2] not in known):
            said = {"header": value.column.header, "value": text_of(value.cell), "mark": mark}
            entry.unread.append((value, Doubt(OF_THE_LINE, Finding("column_not_read.mark", "", said))))


def _report_where_lacking(value: Value, entries: list[Entry], defaults: dict[str, Any]) -> None:
    """Gives a figure from the titles, as not read, to each line that has none of its own for that field."""
    field, finding = value.column.may_hold, Finding("column_not_read.title", "", {"header": value.column.header})
    doubt = Doubt(KIND_OF_FIELD.get(field, "value"), finding, options={field: f"{value.cell} {value.unit}".strip()})
    for entry in entries if alternatives_of(field).isdisjoint(defaults) else ():
        if alternatives_of(field).isdisjoint(entry.sources):
            entry.unread.append((value, doubt))


def _title_without_data(row: Row, labelled: list[Value]) -> Row | None:
    """What a title row says beside its data such as "Viscosity: 900 cP"; None if that is all."""
    own = [value for value in labelled if value.row == row.number]
    if not own:
        return row
    labels = {text for value in own for text in (value.column.header, value.unit)}

    def rest_of(text: str) -> str:
        parts = (part for part in sentences_of(text) if part.strip(" :") not in labels)
        return ". ".join(part for part in parts if not any(text_of(value.cell) in part for value in own))

    cells: list[Cell] = [rest_of(text_of(cell)) for cell in row.cells]
    return row._replace(cells=cells) if any(cells) else None


def _labelled(titles: list[Row], headers: Headers, *, selects: bool) -> Iterator[Value]:
    """The data in a table's titles, such as "Viscosity: 900 cP"."""
    plain = Headers(headers.vocabulary, {})
    for label in LabelReader(plain, lines_of(titles, plain)).labels():
        header, field = label.header, label.header.field
        value = next((value for value in label.values if value.kind == FIGURE or not is_numeric(field)), None)
        bears = field in CASE_FIELDS - {"name"} or (selects and field in CRITERIA and field not in ECHOED_FIELDS)
        if value is None or header.is_weak or not bears:
            continue
        if is_numeric(field) or ":" in header.text or is_clear_value(field, value.text):
            column = Column(address(value.row, value.at), header.text.rstrip(" :"), may_hold=field)
            unit = " ".join(unit.text for unit in label.units) or header.unit
            yield Value(column, value.text, value.row, value.at, "", unit)


def _in_columns(part: Part) -> Iterator[Text]:
    """The remarks, and the sentences in other columns."""
    unknown = (column for column in part.region.columns if not column.field and not column.header.startswith(NOT_READ))
    may_ask = {column: _test_of_text(column.header) for column in unknown}
    for entry in part.entries if may_ask else ():
        named = [value for value, doubt in entry.unread if doubt.kind not in UNEXPLAINED_FIGURES]
        for value in (value for value in entry.values if value.column in may_ask and value not in named):
            if type(value.cell) is str and may_ask[value.column](value.cell):
                yield value, [entry]


def _test_of_text(header: str) -> Callable[[str], bool]:
    """The function that says whether a text under this header may ask for something."""
    if mentions(header, "service"):
        return _service_asks
    return bool if mentions(header, "notes", "status") else partial(_may_be_requirement, header=header)


@lru_cache(maxsize=4096)
def _service_asks(text: str) -> bool:
    """True of a service that also asks something of the valve: "Cooling water (3 off)", but not "150# steam"."""
    if text.isalnum():
        return False
    if ways_in(text) == {"3"} or SEVERAL_VALVES.search(text[:200]):
        return True
    asked = facts_in(text, selects=True).fields.keys() - {"valve_type"}
    return bool(asked - {"min_pressure_class"} if bag_of("steam") <= bag_of(text) else asked)


@lru_cache(maxsize=4096)
def _may_be_requirement(text: str, header: str) -> bool:
    """True of words in one of the caller's columns, unless they are a code or describe a pipe or a part."""
    if text.count(" ") >= SHORTEST_SENTENCE:
        return True
    if _heads_pipe_or_part(header):
        return mentions(text, "other_drives")
    return " " in text or not re.search(r"\d\d", text)


@lru_cache(maxsize=256)
def _heads_pipe_or_part(header: str) -> bool:
    return mentions(header, "piping", "drives", "trim")


def _among_the_lines(part: Part) -> Iterator[Text]:
    return _between_rows(part) if part.region.orientation == "rows" else on_forms(part)


def _between_rows(part: Part) -> Iterator[Text]:
    """Each row of text in a table, with the lines under it up to the next. One below the last line is for all."""
    entries = part.entries
    below: list[Entry] = []
    start = len(entries)
    for row in reversed(note_rows(part)):
        end, start = start, bisect_right(entries, row.number, key=lambda entry: entry.rows[0])
        below = entries[start:end] or below
        yield as_value(row), below or entries


def _comments(grid: Grid, entries: list[Entry]) -> Iterator[Text]:
    """Each comment, with the lines that have its cell or else its row. One above them is for all."""
    comments = {place: text for place, text in grid.remarks.items() if not raised_marks(text)}
    by_cell: dict[tuple[int, int], list[Entry]] = defaultdict(list)
    by_row: dict[int, list[Entry]] = defaultdict(list)
    fields = {}
    for entry in entries if comments else ():
        for number in entry.rows:
            by_row[number].append(entry)
        for value in (value for value in entry.values if (value.row, value.index) in comments):
            by_cell[value.row, value.index].append(entry)
            fields[value.row, value.index] = value.field
    for (number, index), text in comments.items():
        at = address(number, index)
        column = Column(at, f"{COMMENT} {at}", may_hold=fields.get((number, index), ""))
        around = by_cell[number, index] or by_row[number] or (entries if number < entries[0].rows[0] else [])
        yield Value(column, text, number, index, "", ""), around
