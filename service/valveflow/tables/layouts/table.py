"""Tables: a header, and below it a row for each case, or for each valve with its cases across the columns."""

from collections.abc import Collection, Iterator
from itertools import islice, pairwise

from valveflow.kinds.selection.request import ECHOED_FIELDS
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.tables.cells import is_empty, is_figure, kind_in_cell, unit_in_value
from valveflow.tables.files.grid import Row, Struck, column_letters, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import VALVE_TAG, choice_of, is_atmosphere
from valveflow.tables.headers.duties import (
    DUTIES,
    FLOW_AND_PRESSURES,
    case_of,
    is_numeric,
    kinds_by_unit,
    make_a_duty,
    mentions,
)
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of
from valveflow.tables.layouts import columns
from valveflow.tables.layouts.header_rows import Head, HeaderRows, texts_of
from valveflow.tables.plan import Region, address

MOST_TITLE_ROWS = 60
ENOUGH_FIELDS = 6
LONGEST_UNKNOWN_UNIT = 10  # characters
SAMPLE = 200  # cells from which a column's nature is judged
_SHARES_UNIT_OF = dict.fromkeys(("inlet_pressure", "outlet_pressure", "design_pressure"), "pressure")
_SHARES_UNIT_OF["design_temperature"] = "temperature"


class TableLayout:
    """Proposes a region for each table of a sheet. `options` are the caller's that name another kind of calculation."""

    most_rows = 22_000

    def __init__(self, options: Collection[str]) -> None:
        self._options = options

    def score(self, head: Grid, headers: Headers) -> int:
        found = _first_head(head, headers)
        named = _with_units_of_cells(headers.with_letters(found.headers, head.name), head.rows[found.end :])
        fields = columns.fields_of(named)
        if self._is_duty(named) and not any(_holds_pairs(row, headers) for row in head.rows[found.start : found.end]):
            # Two cells of a form, such as "Valve type" and "Segment", may pass for the header of a list of pipes.
            return (
                100 + len(fields) if len(fields) > 2 or not fields.isdisjoint(FLOW_AND_PRESSURES) else len(fields) + 1
            )
        return len(fields) if len(fields) > 1 and _may_be_duty(named) else 0

    def propose(self, grid: Grid, headers: Headers) -> list[Region]:
        regions = []
        heads = list(self._heads(grid, headers))
        for head, following in zip(heads, [*heads[1:], None], strict=True):
            band, rows = grid.rows[head.start : head.end], grid.rows[head.end : following and following.start]
            width = max(len(row.cells) for row in (*band, *rows))
            if grid.separator and band:  # in a text, what lies beyond the header has slipped
                width = min(width, max(max(row.written, len(row.cells)) for row in band))
            named = _with_units_of_cells([*head.headers, *[Header("")] * width][:width], rows)
            if self._is_duty(named) or _may_be_duty(named):
                _refuse_typos(named, band, grid.name)
                named = _by_cells(_without_rivals(columns.for_kind_of_list(named, self._options), band), rows)
                region = _region(grid.name, columns.with_cases_settled(named), band)
                region.last_row = grid.rows[following.start].number - 1 if following else 0
                regions.append(region)
        return regions

    def _is_duty(self, headers: list[Header]) -> bool:
        return make_a_duty({*columns.fields_of(headers), *self._options})

    def _heads(self, grid: Grid, headers: Headers) -> Iterator[Head]:
        """The header of each table. A further one is a header that differs from the last, or a row of other units."""
        last_letter, reader = max(headers.letters(grid.name), default=-1), HeaderRows(grid, headers)

        def with_letters(head: Head) -> Head:
            padded = head.headers + [Header("")] * (last_letter + 1 - len(head.headers))
            return head._replace(headers=headers.with_letters(padded, grid.name))

        yield (current := with_letters(_first_head(grid, headers)))
        position = current.end
        while position < len(grid.rows):
            row, found = grid.rows[position], None
            # From the right, where the figures are.
            if all(type(cell) is str and not cell[:1].isdigit() for cell in reversed(row.cells)):
                if len(_fields_in(row, headers)) > 2:
                    found = with_letters(reader.around(position, max(current.end, position - 1)))
                elif with_units := _with_units(current.headers, row):
                    found = Head(position, position + 1, with_units)
            if found and _meaning(found) != _meaning(current) and self._is_duty(found.headers):
                yield (current := found)
            position = found.end if found else position + 1


def _fields_in(row: Row, headers: Headers) -> set[str]:
    """The fields that a row's cells would surely name as headers, and not as a title's labels."""
    texts = (cell for cell in row.cells if isinstance(cell, str) and cell[:1] not in "0123456789")
    return {header.field for header in map(headers.read, texts) if not header.is_weak} - {"", *ECHOED_FIELDS}


def _first_head(grid: Grid, headers: Headers) -> Head:
    """The header around the row that names most fields. With `columns` by letter, a table needs none."""
    letters = headers.letters(grid.name)
    numeric = [at for at, key in letters.items() if is_numeric(headers.readings[key].field)]
    best, most = 0, 0
    for position, row in enumerate(grid.rows[:MOST_TITLE_ROWS]):
        texts = texts_of(row)
        if len(numeric) > 1 and all(is_figure(texts.get(at, "")) for at in numeric):
            if not most:
                return Head(position, position, [Header("")] * len(row.cells))
            break
        count = len(_fields_in(row, headers)) + sum(at in texts and not is_figure(texts[at]) for at in numeric)
        if count > most:
            best, most = position, count
        below = (cell for other in grid.rows[position + 1 : position + 2] for cell in other.cells)
        heads_figures = not any(map(is_figure, texts.values())) and sum(map(is_figure, below)) > 2
        if count >= ENOUGH_FIELDS or (count == most > 2 and heads_figures):
            break
    return HeaderRows(grid, headers).around(best)


def _holds_pairs(row: Row, headers: Headers) -> bool:
    """True of a row of a form, which may name several fields as a header does, but has figures between them."""
    texts = list(texts_of(row).values())
    named = sum(
        is_numeric(headers.read(a).field) and (is_figure(b) or units.is_unit_cell(b)) for a, b in pairwise(texts)
    )
    return named > 1 and any(map(is_figure, texts))


def _may_be_duty(headers: list[Header]) -> bool:
    """True of a table with too few known headers, unless it is an index or a table of streams."""
    fields = columns.fields_of(headers)
    has_flow = "flow" in fields or any("flow" in kinds_by_unit(header.text) for header in headers if header.is_unread)
    if has_flow and "tag" in fields:
        return True
    is_of_streams = any(mentions(header.text[:40], "streams") for header in headers)
    is_of_valves = not (is_of_streams or fields.isdisjoint(("tag", "phase", "fluid", "inlet_pressure")))
    return is_of_valves and (has_flow or not fields.isdisjoint(FLOW_AND_PRESSURES))


def _meaning(head: Head) -> list[object]:
    return [(at, header.field, header.unit, header.cases) for at, header in enumerate(head.headers) if header.field]


def _with_units(headers: list[Header], row: Row) -> list[Header] | None:
    """The headers with the units of a row further down, if it has several, or units alone.

    Any other word under a quantity is then an unknown unit, which fails its lines. The old one would be wrong.
    """
    given = zip(headers, row.cells, strict=False)
    texts = {at: text_of(cell).strip() for at, (h, cell) in enumerate(given) if h.field and not is_empty(cell)}
    found = {at: _unit_of_row(text) for at, text in texts.items() if is_numeric(headers[at].field)}
    count = sum(bool(unit) and not is_atmosphere(unit) for unit in found.values())
    if count < 2 and not (texts and all(units.is_unit_cell(text.strip("()[]")) for text in texts.values())):
        return None
    new = {at: unit or texts[at] for at, unit in found.items() if unit or headers[at].unit}
    return [header._replace(unit=new.get(at, header.unit)) for at, header in enumerate(headers)]


def _unit_of_row(text: str) -> str:
    """The unit that a cell is, or that stands in it as in a header; else ""."""
    bare = text.strip(" ()[]")
    return bare if units.is_unit_cell(bare) else units.unit_in(text)


def _refuse_typos(headers: list[Header], band: list[Row], sheet: str) -> None:
    """Refuses a header that is a slip of the finger away from a figure of the duty."""
    errors = []
    for index, header in enumerate(headers):
        near = DUTIES.respelt(header.text) if header.is_unread and not header.is_own else None
        if near and is_numeric(near.field) and not mentions(header.text, "irrelevant"):
            place = {"row": band[0].number, "column": header.text, "cell": address(band[0].number, index)}
            error = problem("unknown_field.header", name=header.text, near=near.field).errors[0]
            errors.append(error | place | ({"sheet": sheet} if sheet else {}))
    if errors:
        raise ProblemError(errors)


def _without_rivals(headers: list[Header], band: list[Row]) -> list[Header]:
    """Takes the field from a weak header if a sure one has it too, and from a header that is struck through."""
    struck = {at for row in band for at, cell in enumerate(row.cells) if isinstance(cell, Struck)}
    headers = [header.as_own() if at in struck and not header.is_given else header for at, header in enumerate(headers)]
    sure = {(header.field, header.cases) for header in headers if not header.is_weak}
    fields = {field for field, _ in sure}

    def gives_way(header: Header) -> bool:
        if header.by_unit and header.field == "flow" and header.cases:  # "Peak (m3/h)" is a further case
            return (header.field, header.cases) in sure
        is_power_of_motor = header.by_unit and header.field == "heat_load" and "flow" in fields
        return is_power_of_motor or (header.is_weak and header.field in fields and not header.cases)

    return [Header(header.text) if gives_way(header) else header for header in headers]


def _with_units_of_cells(headers: list[Header], rows: list[Row]) -> list[Header]:
    """Reads unknown headers with the unit of their cells: over "7 barg", "Inlet" is the inlet pressure."""
    return [_by_unit_of_cells(header, index, rows) for index, header in enumerate(headers)]


def _by_unit_of_cells(header: Header, index: int, rows: list[Row]) -> Header:
    if not (header.text and header.is_unread) or header.is_own:
        return header
    cells = [row.cells[index] for row in rows[:SAMPLE] if index < len(row.cells) and is_figure(row.cells[index])]
    if not cells or len({kind_in_cell(cell) for cell in cells} - {""}) != 1 or not all(map(kind_in_cell, cells)):
        return header
    said = DUTIES.header(f"{header.text} ({unit_in_value(text_of(cells[0]))})")
    return said._replace(text=header.text, unit="") if said.by_unit else header


def _by_cells(headers: list[Header], rows: list[Row]) -> list[Header]:
    """Settles by the look of their cells the columns whose header leaves a doubt: cases, units, "Type" and "Item"."""
    for index, header in enumerate(headers):
        if header.is_weak or header.unit_for == "" or (header.is_unread and not header.is_own):
            cells = (row.cells[index] for row in rows if index < len(row.cells) and not is_empty(row.cells[index]))
            texts = {text_of(cell).strip()[:60] for cell in islice(cells, SAMPLE)} - {header.text}
            headers[index] = _judged(header, texts, headers[index - 1] if index else Header(""), headers)
    return headers


def _judged(header: Header, texts: set[str], left: Header, headers: list[Header]) -> Header:
    """What a doubtful header means over these texts. `left` is the header before it."""
    if header.unit_for == "":
        return _judged_units(header, texts, left, headers)
    taken = {other.field for other in headers if not other.is_weak}
    if field := _kind_of_valve_in(header, texts, taken):
        return Header(header.text, field)
    if header.is_weak:
        is_tag = header.field == "tag" and bag_of("valve") <= bag_of(header.text)  # under "Valve #" any text is a tag
        return header if is_tag or columns.cells_confirm(header, texts, taken) else Header(header.text)
    return _judged_unknown(header, texts, left, columns.fields_of(headers))


def _kinds_of_unit(texts: set[str]) -> set[str]:
    """The kinds of quantity that these texts are units of, if at least half are. The others then fail their lines."""
    kinds = [units.kind_shown(text, set_apart=True) for text in texts]
    are_short = all(kind or len(text) <= LONGEST_UNKNOWN_UNIT for kind, text in zip(kinds, texts, strict=True))
    return set(kinds) - {""} if are_short and 2 * kinds.count("") <= len(kinds) else set()


def _judged_units(header: Header, texts: set[str], left: Header, headers: list[Header]) -> Header:
    """A column headed "Unit" holds its left neighbour's units, or the flow's, or else the name of a plant."""
    kinds = _kinds_of_unit(texts)
    is_the_only_one = sum(other.unit_for is not None for other in headers) == 1
    flow_lacks_unit = is_the_only_one and any(other.field == "flow" and not other.unit for other in headers)
    if kinds == {"flow"} and (left.unit or flow_lacks_unit) and left.field != "flow":
        return header._replace(unit_for="flow")
    return header if kinds or is_numeric(left.field) else Header(header.text)


def _kind_of_valve_in(header: Header, texts: set[str], taken: set[str]) -> str:
    """The field "valve" over a catalogue's ids, "valve_type" over words such as "globe", or ""."""
    if bag_of(header.text) == bag_of("valve") and any("." in text for text in texts):
        return "valve"
    types = [text for text in texts if len(text.split()) < 5 and "." not in text and choice_of("valve_type", text)]
    is_free = taken.isdisjoint(("valve_type", "valve_style")) and not mentions(
        header.text, "remarks", "accessories", "irrelevant"
    )
    return "valve_type" if is_free and len(types) > len(texts) / 2 else ""


def _judged_unknown(header: Header, texts: set[str], left: Header, fields: set[str]) -> Header:
    """Under an unknown header, the cells may show tags, "abs" and "g", units, or the names of cases."""
    if "tag" not in fields and texts and all(map(VALVE_TAG.fullmatch, texts)):
        return Header(header.text, "tag")
    if 0 < len(texts) < 5 and mentions(header.text, "references") and all(map(units.is_reference, texts)):
        return Header(header.text, "pressure_reference")
    if _kinds_of_unit(texts) and left.text:
        return Header(header.text, unit_for="")
    if len(texts) > 1 and all(map(case_of, texts)) and "name" not in fields:
        return Header(header.text, "name")
    if not header.text and (left.field in FLOW_AND_PRESSURES or (left.may_hold and not left.text)):
        return header._replace(may_hold=left.field or left.may_hold)  # further figures under one merged header
    return header


def _unit_column(headers: list[Header], index: int) -> int | None:
    """The column that holds the units of this one. One that several share is not for a header that has its own."""
    header, run = headers[index], _columns_of_field(headers, index)
    if header.unit and (len(run) > 1 or header.is_given):
        return None
    if run.stop < len(headers) and headers[run.stop].unit_for == "":
        return run.stop
    if header.unit:
        return None
    names = (header.field, _SHARES_UNIT_OF.get(header.field, ""))
    named = (at for name in names for at, other in enumerate(headers) if name and other.unit_for == name)
    # A column of units that follows one of words is for the column after it.
    is_before = run.start > 1 and headers[run.start - 1].unit_for == "" and not headers[run.start - 2].is_unread
    if is_before and not is_numeric(headers[run.start - 2].field):
        return next(named, run.start - 1)
    return next(named, _unit_column_of_next(headers, index))


def _unit_column_of_next(headers: list[Header], index: int) -> int | None:
    """The column of units after this one's neighbours of the same quantity, as in "P1, P2, Unit"."""
    kind = getattr(DUTIES.fields.get(headers[index].field), "kinds", ("",))[0]
    for at in range(index + 1, len(headers)) if kind else ():
        if headers[at].unit_for == "":
            return at
        if headers[at].unit or kind not in getattr(DUTIES.fields.get(headers[at].field), "kinds", ()):
            break
    return None


def _columns_of_field(headers: list[Header], index: int) -> range:
    """This column and its neighbours that hold the other cases of its field."""
    header, start, end = headers[index], index, index + 1
    while header.field and header.cases and end < len(headers) and headers[end].field == header.field:
        end += 1
    while header.field and start and headers[start - 1].field == header.field:
        start -= 1
    return range(start, end)


def _region(sheet: str, headers: list[Header], band: list[Row]) -> Region:
    planned = []
    unit_columns = [_unit_column(headers, index) for index in range(len(headers))]
    for index, (header, at) in enumerate(zip(headers, unit_columns, strict=True)):
        if header.field and header.cases and not header.unit and at is None:  # a field's cases may name their unit once
            shared = {h.unit for h in headers if (h.field, h.phase) == (header.field, header.phase) and h.unit}
            header = header._replace(unit=min(shared)) if len(shared) == 1 else header
        if header.field or index not in unit_columns:
            more = {"unit_at": "" if at is None else column_letters(at), "if_plain": columns.is_judged_by_cell(header)}
            planned.append(header.column(column_letters(index), **more))
    headings = {address(row.number, at): text for row in band for at, text in texts_of(row).items()}
    return Region("rows", band[-1].number + 1 if band else 1, planned, sheet, headings=headings)
