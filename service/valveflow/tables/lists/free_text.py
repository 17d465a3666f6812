"""A list's text that is no value: titles, headings, notes, remarks and comments, and the lines each is for."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import chain, groupby
from typing import Any

from valveflow.findings import Finding
from valveflow.kinds.selection.request import CRITERIA, ECHOED_FIELDS
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_empty, number_in
from valveflow.tables.files.grid import Cell, Row, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import footnote_mark, is_clear_value, is_placeholder, is_unticked, ways_in
from valveflow.tables.headers.duties import DUTIES, case_of, is_numeric, mentions
from valveflow.tables.headers.engine import NOT_READ
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of, sentences_of
from valveflow.tables.layouts.form_cells import FIGURE, lines_of
from valveflow.tables.layouts.form_labels import LabelReader
from valveflow.tables.lists.cases import FORM_ROW, Part, notes_in
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.grouping import CASE_FIELDS, alternatives_of
from valveflow.tables.lists.remarks import MOST_ON_A_LINE, SEVERAL_VALVES, Remarks, facts_in, raised_marks
from valveflow.tables.lists.unread import KIND_OF_FIELD, OF_THE_LINE, UNEXPLAINED_FIGURES
from valveflow.tables.plan import Column, address
from valveflow.units.spelling import find_unit
from valveflow.units.table import ATMOSPHERE

COMMENT = "The comment on"
SHORTEST_SENTENCE = 3  # spaces
MOST_TOLD = 1000  # lines, of a text on another form
LOWEST_ALTITUDE = 300  # m; the air's pressure is then 3.5 % below the standard
_ALTITUDE = re.compile(
    r"(?:alti?tud\w*|elevation|elevación|aufstell\w*höhe)\D{0,20}(\d{1,2}[., ]?\d{3}|\d{3}) ?(m|ft|feet)", re.I
)
_PROSE = re.compile(r": \S|^(?:\S+ ){2,}\S{2,}[^A-Z][.!]$|^(?=.*(?<!\S)\d)(?:\S+ ){4}|^(?:\S+ ){7}")
_COMMON = re.compile(
    r"\b(common|gemeinsam\w*|commun(e|s|es)?|com[uú]n(es|i|s)?|gemeenschappelijk\w*)\b"
    r"|\b(all|both|alle|beide|toutes|todas|ambas|tutte|entrambe)( \w+){0,2} (valves|ventile|vannes|v[aá]lv\w+|kleppen)",
    re.I,
)
_FIGURE_AND_UNIT = re.compile(r"(\d[\d.,]*) *([^\W\d]\w*)?")

Text = tuple[Value, list[Entry]]
"""A text, with the lines that it stands among."""


def report_free_text(
    parts: list[Part], general: list[Value], headers: Headers, defaults: dict[str, Any], *, selects: bool
) -> list[Value]:
    """Gives one sheet's entries the texts that may bear on them, and returns all its texts.

    `general` are the file's notes for all sheets. None is used, since nothing says for sure which lines it is for.
    """
    grid, entries = parts[0].grid, [entry for part in parts for entry in part.entries]
    titles = [row for row in parts[0].titles if not row.struck]
    below = [text for part in parts for text in _among_the_lines(part)]
    labelled = [*_labelled(titles, headers, selects=selects)]
    labelled += _site_pressure([*map(as_value, titles), *general, *(value for value, _ in below)])
    for value in labelled:
        if not headers.read(value.column.header).is_own:
            _report_where_lacking(value, entries, defaults)
    sentences = [as_value(rest) for row in titles if (rest := _title_without_data(row, labelled))]
    texts = [(value, entries) for value in (*sentences, *_between_forms(parts), *general)]
    texts += [*_comments(grid, entries), *chain.from_iterable(map(_in_columns, parts)), *below]
    texts = [_for_all_forms(value, around, entries, headers) for value, around in texts]
    _report_lone_marks(entries, texts)
    if wanted := [text for text in texts if not headers.read(text[0].column.header).is_given]:
        remarks = Remarks(grid, entries, defaults, selects=selects)
        for value, around in wanted:
            remarks.add(value, around)
    return [*labelled, *(value for value, _ in texts)]


def _for_all_forms(value: Value, around: list[Entry], entries: list[Entry], headers: Headers) -> Text:
    """A form's text with all lines if it speaks of all valves. If it heads common data, each line is told."""
    is_on_one = 0 < len(around) < len(entries) and around[0].region.orientation == "columns"
    if not (is_on_one and _COMMON.search(text := text_of(value.cell)[:400])):
        return value, around
    if not (any(facts_in(text, selects=True)) or headers.read(value.column.header).is_given):
        doubt = Doubt("remark", Finding("column_not_read.common", "", {"text": text}), options={})
        for entry in set(entries[:MOST_TOLD]).difference(around):
            entry.unread += [(value, doubt)] * (len(entry.unread) < MOST_ON_A_LINE)
    return value, entries[:MOST_TOLD]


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


def as_value(row: Row, sheet: str = "") -> Value:
    """A row of text as one value. Of another `sheet`, it has no place on the list's own."""
    index = next(at for at, cell in enumerate(row.cells) if cell != "")
    header = f"Row {row.number} of {sheet}" if sheet else f"Row {row.number}"
    text = " ".join(text_of(cell).strip() for cell in row.cells if cell != "")
    return Value(Column(address(row.number, index), header), text, 0 if sheet else row.number, index, "", "")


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


def _site_pressure(texts: list[Value]) -> list[Value]:
    """A site's pressure that is not the standard atmosphere's: as a sentence gives it, or else by its altitude."""
    once = {text_of(value.cell)[:400]: value for value in reversed(texts)}
    for find in (_stated_pressure, _pressure_by_altitude):
        for text, value in once.items():
            if found := find(text):
                column = Column(value.column.at, "Atmospheric pressure", may_hold="atmospheric_pressure")
                return [Value(column, found[0], value.row, value.index, "", found[1])]
    return []


def _stated_pressure(text: str) -> tuple[str, str] | None:
    for digits, after in _FIGURE_AND_UNIT.findall(text) if mentions(text, "site_pressure") else ():
        unit = units.unit_of(after) or units.unit_in(text)
        is_pressure = units.kind_shown(unit, set_apart=False) == "pressure"
        if is_pressure and 0.4 < (number_in(digits) or 0) * find_unit(unit).scale / ATMOSPHERE < 0.995:
            return digits, unit
    return None


def _pressure_by_altitude(text: str) -> tuple[str, str] | None:
    """That of the US Standard Atmosphere 1976, from a height at which it matters."""
    if not (found := _ALTITUDE.search(text)):
        return None
    metres = int(re.sub(r"\D", "", found[1])) * (0.3048 if found[2].startswith("f") else 1)
    pascals = ATMOSPHERE * (1 - 2.25577e-5 * min(metres, 6000)) ** 5.25588  # the troposphere's law
    return (f"{pascals / 100:.0f}", "mbar") if LOWEST_ALTITUDE <= metres <= 6000 else None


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
    return _between_rows(part) if part.region.orientation == "rows" else _on_forms(part)


def _between_rows(part: Part) -> Iterator[Text]:
    """Each row of text in a table, with the lines under it up to the next. One below the last line is for all."""
    grid, region, entries = part
    rows = [row for row in grid.between(region.first_row, region.last_row) if not row.struck]
    notes = notes_in(grid, region) if len(rows) > len({entry.rows[0] for entry in entries}) else set()
    below: list[Entry] = []
    start = len(entries)
    for row in (row for row in reversed(rows) if row.number in notes):
        end, start = start, bisect_right(entries, row.number, key=lambda entry: entry.rows[0])
        below = entries[start:end] or below
        yield as_value(row), below or entries


def _between_forms(parts: list[Part]) -> Iterator[Value]:
    """The sentences on a sheet of forms that stand on none of them."""
    grid, regions = parts[0].grid, [part.region for part in parts if part.region.orientation == "columns"]
    for above, region in zip([None, *regions], regions, strict=False):
        first = above.last_row + 1 if above else 1
        for row in grid.between(first, region.first_row - 1) if first < region.first_row else ():
            if not row.struck and any(type(cell) is str and _PROSE.search(cell[:400]) for cell in row.cells):
                yield as_value(row)


def _on_forms(part: Part) -> Iterator[Text]:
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
    if before and text not in headers and _states_a_requirement(text):  # it may have passed for a label
        return [before, cell]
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
