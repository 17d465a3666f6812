"""Tables with a header of up to four rows. Several may stand under one another, or side by side."""

import re
from collections.abc import Iterator
from itertools import filterfalse, pairwise
from typing import NamedTuple

from valveflow.tables.catalogs import titles, words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.layouts import columns
from valveflow.tables.catalogs.layouts.columns import FEWEST_STEPS
from valveflow.tables.catalogs.layouts.trims import by_trim
from valveflow.tables.catalogs.words import FACTORS, Meaning
from valveflow.tables.cells import is_bare
from valveflow.tables.files.grid import Row, column_letters, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.cell_words import is_grade
from valveflow.tables.headers.engine import Header, na_is_open
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.units import unit_of
from valveflow.tables.headers.words import words_of
from valveflow.tables.plan import IGNORE, Column, Region, address

MOST_HEADER_ROWS = 4
MOST_TITLES = 40
_STARTS_NO_NAME = frozenset('0123456789"”')  # a ditto mark is no "inch"
_SUPPLY_WITH_UNIT = re.compile(r"(?:(?:air|supply|operating|pressure)\W+)+(bar|psi)g?\W*", re.I)
_OF_A_NAME = ("type", "part_number")
_IN_EVERY_HEADER = ("size", "area", "thrust", "torque")  # one of these


class _Head(NamedTuple):
    rows: list[Row]
    headers: list[Header]
    groups: list[str]


class _Around(NamedTuple):
    """What stands around a table: the settings of the whole document and of its footers, and its own titles."""

    settings: dict[str, str]
    titles: list[Row]


class Rows:
    """The layout in which a row is a valve, a point of its curve, one of its factors, or an actuator."""

    most_rows = 60_000

    def score(self, head: Grid, headers: Headers) -> int:
        """The width of the first header, since the right separator gives the widest."""
        found = (_head(head, index, headers, is_first=True) for index in range(min(len(head.rows), MOST_TITLES)))
        return next((len(one.headers) for one in found if one), 0)

    def propose(self, grid: Grid, headers: Headers) -> list[Region]:
        """A region for each table."""
        heads: list[tuple[int, _Head]] = []
        index = 0
        while index < len(grid.rows):
            if head := _head(grid, index, headers, is_first=not heads):
                heads.append((index, head))
            index += len(head.rows) if head else 1
        regions: list[Region] = []
        for (index, head), (around, end) in zip(heads, _texts_around(grid, heads), strict=True):
            end = _end_of_table(grid.rows, head, index + len(head.rows), end)
            last = grid.rows[end - 1].number if end < len(grid.rows) else 0
            regions += _regions(grid, head, grid.rows[index + len(head.rows) : end], last, around)
        return regions


def _texts_around(grid: Grid, heads: list[tuple[int, _Head]]) -> Iterator[tuple[_Around, int]]:
    """What stands around each table, and where the lines of text before the next one start."""
    rows, first = grid.rows, heads[0][0] if heads else 0
    last_footers = titles.settings_below(titles.last_lines(rows))
    own, general, is_each_footed = rows[:first], list[Row](), False
    for (index, head), following in zip(heads, [*(at for at, _ in heads[1:]), None], strict=False):
        between = titles.last_lines(rows[index + len(head.rows) : following]) if following else []
        end = following - len(between) if following else len(rows)
        count = titles.count_footers(between, rows[end - 1].number, ends_in_footers=bool(last_footers))
        below = titles.settings_below(between[:count])
        is_each_footed |= bool(below)
        of_document = {
            k: said for k, said in titles.settings_of(general, grid.name).items() if k in titles.OF_A_DOCUMENT
        }
        yield _Around(of_document | (below if following and is_each_footed else last_footers), own), end
        if between[count:]:
            # If the first table has more title rows than the next, its upper ones are the whole document's.
            own, general = between[count:], rows[: max(0, first - len(between) + count)]


def _end_of_table(rows: list[Row], head: _Head, start: int, end: int) -> int:
    """Where a table ends: at `end`, or at the header of one that has sizes and no coefficients, as of prices."""
    known = {shown(cell) for row in head.rows for cell in row.cells}
    for index in range(start + 1, end):
        cells = rows[index].cells
        if all(type(cell) is str and not (cell[:1].isdigit() and " " not in cell) for cell in reversed(cells)):
            texts = set(map(shown, cells)) - {""}
            sizes = {text for text in texts if "size" in words_of(text[:100]) and words.plain_field(text) == "size"}
            if sizes and texts - sizes - known:
                return index
    return end


def _head(grid: Grid, index: int, headers: Headers, *, is_first: bool) -> _Head | None:
    """The header that starts at this row, if one does."""
    if not _may_be_header(grid.rows[index], headers, by_letter=is_first and bool(headers.letters(grid.name))):
        return None
    rows, texts, groups = _band(grid, index, grid.rows[index - 1] if index and is_first else Row(0, []))
    found = headers.with_letters([headers.read(text)._replace(text=text) for text in texts], grid.name)
    is_header = is_first or _is_further_header(texts, columns.by_headers(found, groups), headers)
    return _Head(rows, found, groups) if is_header and _is_a_table(found, groups) else None


def _may_be_header(row: Row, headers: Headers, *, by_letter: bool) -> bool:
    """True of a row that names a size, an area, a thrust, a torque or its air, one of which every header has."""
    texts = [cell.strip() for cell in row.cells if isinstance(cell, str)]
    names = [text for text in texts if text[:1] not in _STARTS_NO_NAME]
    if len(row.cells) == 1 and words.meaning(text_of(row.cells[0])).field != "size":
        return False  # a title, though it may end in "output torque (Nm)"
    for header in map(headers.read, filter(None, names)):
        field = header.field if header.is_given or header.field == "size" else ""
        if field in _IN_EVERY_HEADER or words.meaning(header.text).field in _IN_EVERY_HEADER:
            return True
    if any(map(_unit_of_supply, names)) or any(map(columns.air_supply_in, texts)):
        return any(words.mentions(text, "naming") or words.meaning(text).field in _OF_A_NAME for text in names[:1])
    # A letter names a column in every row, so only a row of words is taken for its header.
    return by_letter and len(names) == len(row.cells) > 1


def _band(grid: Grid, index: int, above: Row) -> tuple[list[Row], list[str], list[str]]:
    """The rows of the header that starts here, each column's text, and the text that stands over each."""
    row = grid.rows[index]
    rows, texts = [row], [shown(cell) for cell in row.cells] + [""] * (row.written - len(row.cells))
    groups = _spread(["", *map(text_of, above.cells[1:])] + [""] * len(texts))
    for below in grid.rows[index + 1 : index + MOST_HEADER_ROWS]:
        lower = _with_units_of_supply(texts, [shown(cell) for cell in below.cells])
        joined, over = _joined_rows(texts, lower)
        # Under two rows of a header, one that spoils their meaning is a heading within the table.
        spoils = len(rows) > 1 and not _fields_of(texts) <= _fields_of(joined)
        if spoils or not _is_further_row(texts, lower):
            break
        rows, texts, groups = [*rows, below], joined, over
    if len(rows) > 2 and any(cell == under != "" for cell, under in zip(above.cells, row.cells, strict=False)):
        texts = _under_merged(grid, [above, *rows])
    return rows, texts, groups


def _with_units_of_supply(upper: list[str], lower: list[str]) -> list[str]:
    """A row such as "40, 60, 80" under "Air supply (psi)", with that unit in each. Its first cell names no product."""
    if lower[0] not in ("", upper[0]):
        return lower
    units = [_unit_of_supply(text) for text in _spread(upper + [""] * len(lower))]
    return [f"{text} {unit}" if unit and is_bare(text) else text for text, unit in zip(lower, units, strict=False)]


def _unit_of_supply(header: str) -> str:
    found = _SUPPLY_WITH_UNIT.fullmatch(header[:100])
    return found[1] if found else ""


def _is_further_header(texts: list[str], meanings: list[Meaning], headers: Headers) -> bool:
    """True unless only the caller's letters make this row a header, or it has values under its fields."""
    is_named = any(words.meaning(text).field or text in headers.readings for text in texts)
    pairs = zip(texts, meanings, strict=True)
    return is_named and not any(text[:1].isdigit() and one.field and not one.case for text, one in pairs)


def _filled_cells(row: Row) -> int:
    return sum(bool(shown(cell)) for cell in row.cells)


def _fields_of(texts: list[str]) -> set[str]:
    return {words.meaning(text).field for text in texts} - {""}


def _joined_rows(upper: list[str], lower: list[str]) -> tuple[list[str], list[str]]:
    """The headers that two rows make, and the text that stands over each."""
    width = max(len(upper), len(lower))
    upper, lower = (some + [""] * (width - len(some)) for some in (upper, lower))
    groups = _spread(upper)
    fields = _fields_of(upper)
    is_of_torques = "torque" in fields or any(map(columns.air_supply_in, upper))
    may_have_steps = "size" in fields or not is_of_torques  # under an actuator's torque, "90°" is none

    def is_a_step(under: str) -> bool:
        return may_have_steps and words.step(under) is not None and not is_grade(under)

    return [
        text if under in ("", text) else under if is_a_step(under) or _unit_of_supply(group) else _joined(group, under)
        for text, under, group in zip(upper, lower, groups, strict=True)
    ], groups


def _under_merged(grid: Grid, band: list[Row]) -> list[str]:
    """The headers of a tall band, whose merged cells say how far each heading reaches."""
    stacks: list[dict[str, None]] = [{} for _ in range(max(len(row.cells) for row in band))]
    for row in band:
        for index, cell in enumerate(row.cells):
            for stack in stacks[index : grid.spans.get((row.number, index), index) + 1] if shown(cell) else ():
                stack[shown(cell)] = None
    return [next((text for text in stack if text.isdecimal()), " ".join(stack)) for stack in stacks]


def _joined(group: str, under: str) -> str:
    whole = f"{group} {under}".strip()
    return under if not words.meaning(whole).field and words.meaning(under).field in FACTORS else whole


def _is_further_row(upper: list[str], lower: list[str]) -> bool:
    """True of a row of travels, ratings or units: it has no size of its own."""
    under_size = [under for text, under in zip(upper, lower, strict=False) if words.meaning(text).field == "size"]
    if not lower or any(sign.isnumeric() for text in under_size for sign in text):
        return False
    names = lower if under_size else filterfalse(_says_which_torque, lower)
    is_words = not any(text[:1].isdigit() and not words.variant_in(text) for text in names)
    has_units = is_words and (sum(map(bool, lower)) > 1 or any(map(unit_of, lower)) or "%" in lower)
    if sum(words.step(text) is not None for text in upper) >= FEWEST_STEPS:
        return has_units
    return has_units or (bool(under_size) and sum(words.step(text) is not None for text in lower) >= FEWEST_STEPS)


def _says_which_torque(text: str) -> bool:
    return bool(words.STROKE_END.fullmatch(text) or columns.air_supply_in(text))


def _spread(texts: list[str]) -> list[str]:
    """Each blank as the text to its left, which a merged cell leaves behind."""
    spread: list[str] = []
    for text in texts:
        spread.append(text or (spread[-1] if spread else ""))
    return spread


def _blocks(headers: list[Header]) -> list[range]:
    """The columns of each table, where the first header stands again beside itself and starts another."""
    texts = [header.text.casefold() for header in headers]
    first = next((index for index, text in enumerate(texts) if text), 0)
    starts = [index for index, text in enumerate(texts) if text == texts[first]]
    blocks = [range(start, end) for start, end in pairwise([*starts, len(texts)])]
    named = {tuple(filter(None, texts[block.start : block.stop])) for block in blocks}
    are_tables = (_is_a_table(headers[block.start : block.stop], [""] * len(block)) for block in blocks)
    return blocks if len(blocks) > 1 and ((len(named) == 1 and len(min(named)) > 1) or all(are_tables)) else []


def _is_a_table(headers: list[Header], groups: list[str]) -> bool:
    meanings = columns.by_headers(headers, groups)
    return _holds_products(meanings) or any(_holds_products(own) for _, own in by_trim(headers, meanings))


def _holds_products(meanings: list[Meaning]) -> bool:
    return columns.holds_valves(meanings) or columns.holds_actuators({meaning.field for meaning in meanings})


def _titles_over(block: range, blocks: list[range], rows: list[Row]) -> list[Row]:
    """The titles of one of several blocks. Of a row that reaches a further block, only its own cells count."""
    own = [
        row._replace(cells=row.cells[block.start : block.stop]) if len(row.cells) > blocks[1].start else row
        for row in rows
    ]
    return [row for row in own if _filled_cells(row)]


def _regions(grid: Grid, head: _Head, body: list[Row], last_row: int, around: _Around) -> list[Region]:
    width = max(len(head.headers), *(len(row.cells) for row in body), 0)
    headers = head.headers + [Header("")] * (width - len(head.headers))
    groups = head.groups + [""] * width
    body = [row for row in body if _filled_cells(row) > 1]
    regions = []
    blocks = _blocks(headers)
    for block in blocks or [range(width)]:
        own = headers[block.start : block.stop]
        rows = _titles_over(block, blocks, around.titles) if blocks else around.titles
        by_header = columns.by_headers(own, groups[block.start :])
        settings = _settings(around.settings, rows, grid.name, by_header)
        texts = [[shown(row.cells[index]) if index < len(row.cells) else "" for row in body] for index in block]
        headings = {
            address(row.number, index): text_of(cell)
            for row in head.rows
            for index, cell in enumerate(row.cells)
            if index in block and cell != ""
        }
        within = f"{column_letters(block[0])}:{column_letters(block[-1])}" if blocks else ""
        readings = list(by_trim(own, by_header))
        readings += columns.by_characteristic(by_header) if _holds_products(by_header) or not readings else ()
        for said, meanings in readings:
            planned = _planned(block, own, columns.by_cells(own, meanings, texts, settings.get("currency", "")))
            place = (head.rows[-1].number + 1, planned, grid.name, last_row, within, headings)
            regions.append(Region("rows", *place, settings=settings | said))
    return regions


def _settings(of_document: dict[str, str], rows: list[Row], sheet: str, meanings: list[Meaning]) -> dict[str, str]:
    """What a table's own titles and its sheet's name say, and else the document's titles."""
    of_actuators = columns.holds_actuators({meaning.field for meaning in meanings})
    settings = of_document | titles.settings_of(rows, sheet, of_actuators=of_actuators)
    if "type" in of_document and not any(titles.type_in(titles.text_in(row)) for row in rows):
        settings["type_of_document"] = of_document["type"]  # it may be finer than the sheet's name
    return settings


def _planned(block: range, headers: list[Header], meanings: list[Meaning]) -> list[Column]:
    """The plan's columns. One that holds units is tied to the column that they are for."""
    planned = [
        Column(column_letters(index), header.text, *meaning, na_is_a_value=na_is_open(meaning.field, header.text))
        for index, header, meaning in zip(block, headers, meanings, strict=True)
    ]
    for before, header, column in zip([None, *planned], headers, planned, strict=False):
        unit_for = before.field if before and header.unit_for == "" else header.unit_for
        for target in planned:
            if unit_for and target.field.endswith(unit_for):
                target.unit_at, column.field = column.at, IGNORE
    return planned
