"""Forms: labels down and cases across, as on an ISA-20.50 data sheet. Also tags across and labels down."""

from collections.abc import Collection
from itertools import zip_longest
from typing import NamedTuple

from msgspec.structs import replace

from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared.problems import problem
from valveflow.tables.cells import is_figure, kind_in_cell
from valveflow.tables.files.grid import Cell, Row, column_letters, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import is_clear_value
from valveflow.tables.headers.duties import (
    FLOW_AND_PRESSURES,
    is_numeric,
    is_of_other_kind,
    kinds_by_unit,
    make_a_duty,
    mentions,
    names_other_kind,
)
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.given import Headers
from valveflow.tables.layouts import columns
from valveflow.tables.layouts.form_cases import MOST_ROWS_ABOVE, CaseBlock, Slot
from valveflow.tables.layouts.form_cells import BLANK, FIGURE, TEXT, UNIT, Token, kind_of, label_of, lines_of, tokens_of
from valveflow.tables.layouts.form_inputs import CONDITIONS, inputs_of
from valveflow.tables.layouts.form_labels import Label, LabelReader
from valveflow.tables.plan import IGNORE, Column, Lane, Region, address
from valveflow.tables.reading import CERTAIN, UnclearSheetError

MOST_ROWS = 400  # of one form
MOST_TITLE_ROWS = 4
MOST_UNIT_CELLS = 10
FIRST_CELLS = 40  # of a row, from which a form is told
ROOM = 20  # columns after a label, in which the next file may have its value
_RATINGS = ("min_pressure_class", "min_pn")


class _Pattern(NamedTuple):
    """A form with its plan, which holds for any other that differs only in its values."""

    rows: list[Row]
    region: Region
    values: set[tuple[int, int]]  # the rows and columns of the cells that may differ


class FormLayout:
    """Proposes a region for each run of like forms. `options` are the caller's that name another kind."""

    most_rows = 250_000

    def __init__(self, options: Collection[str]) -> None:
        self._options = options
        self._pattern: _Pattern | None = None

    def score(self, head: Grid, headers: Headers) -> int:
        if self._pattern and self._fits(head.rows, 0, headers):
            return CERTAIN
        labels = LabelReader(headers, lines_of(list(map(_first_cells, head.rows)), headers)).labels()
        sure = [label for label in labels if label.header.field and not label.header.is_weak]
        fields, conditions = {label.header.field for label in sure}, _conditions(sure, self._options)
        if "flow" not in fields and _unknown_flows(labels):
            return 50
        if len({label.header.field for label in conditions if 2 * len(label.values) > FIRST_CELLS}) > 1:
            return CERTAIN  # tags across
        rows = {label.header.field: label.row for label in conditions}
        is_form = len(set(rows.values())) > 1 or sum(bool(label.values) for label in conditions) > 1
        return min(99, 50 + len(fields)) if is_form else 0

    def propose(self, grid: Grid, headers: Headers) -> list[Region]:
        regions: list[Region] = []
        start, is_running = 0, False
        while start < len(grid.rows):
            number, pattern = grid.rows[start].number, self._pattern
            if pattern and (is_running or number == pattern.rows[0].number) and self._fits(grid.rows, start, headers):
                end = start + len(pattern.rows)
                regions += [] if is_running else [replace(pattern.region, sheet=grid.name, last_row=0)]
                is_running = True
            else:
                end = _end_of_form(grid.rows, start, headers)
                if is_running:
                    regions[-1].last_row = number - 1
                pattern = _Planner(grid, headers).pattern(grid.rows[start:end], self._options)
                regions += [pattern.region] if pattern else []
                self._pattern, is_running = pattern or self._pattern, pattern is not None
            start = end
        return regions

    def _fits(self, rows: list[Row], start: int, headers: Headers) -> bool:
        """True if the last form stands here again with other values, and another like it or nothing follows."""
        if self._pattern is None:
            return False
        known, values = self._pattern.rows, self._pattern.values
        form = rows[start : start + len(known) + 1]
        numbers = [row.number - form[0].number + known[0].number for row in form[: len(known)]]
        if numbers != [row.number for row in known] or any(row.struck for row in (*form, *known)):
            return False
        for row, own in zip(form, [*known, known[0]], strict=False):
            pairs = () if row.cells == own.cells else zip_longest(row.cells, own.cells, fillvalue="")
            for at, (cell, before) in enumerate(pairs):
                if cell != before and not ((own.number, at) in values and _is_value(cell, headers)):
                    return False
        return True


def _first_cells(row: Row) -> Row:
    filled = [at for at, cell in enumerate(row.cells) if cell != ""]
    return row._replace(cells=row.cells[: filled[FIRST_CELLS]]) if len(filled) > FIRST_CELLS else row


def _is_value(cell: Cell, headers: Headers) -> bool:
    if type(cell) is not str or not cell:
        return True
    return kind_of(cell) != UNIT and ":" not in cell and not label_of(cell, headers).field


def _conditions(labels: list[Label], options: Collection[str]) -> list[Label]:
    """The labels of a duty's figures, or those of another kind of calculation."""
    is_other = names_other_kind({*columns.fields_of(label.header for label in labels), *options})
    return [
        label for label in labels if label.header.field in CONDITIONS or (is_other and is_numeric(label.header.field))
    ]


def _unknown_flows(labels: list[Label]) -> list[Label]:
    """The flows of a form that has a tag, flows and pressures, but in words that are not understood."""
    kinds = {
        label: {
            *kinds_by_unit(label.header.text),
            *(units.kind_shown(unit.text, set_apart=True) for unit in label.units),
        }
        for label in labels
        if label.header.is_unread and label.has_figures
    }
    has_tag = any(label.header.field == "tag" and label.values for label in labels)
    has_pressure = any("pressure" in shown for shown in kinds.values())
    return [label for label, shown in kinds.items() if "flow" in shown and has_tag and has_pressure]


def _leading_labels(labels: list[Label], options: Collection[str]) -> list[Label]:
    """The labels whose figures show where the cases stand: the flows, or else the first column of conditions."""
    conditions = [label for label in _conditions(labels, options) if label.has_figures]
    flows = [label for label in conditions if label.header.field == "flow"]
    if len(flows) > len({(label.row, label.header[1:]) for label in flows}):
        raise UnclearSheetError(problem("invalid_value.side_by_side", row=flows[0].row).errors)
    return flows or _unknown_flows(labels) or [label for label in conditions if label.at == conditions[0].at]


def _end_of_form(rows: list[Row], start: int, headers: Headers) -> int:
    """The position of the first row after the form that begins at `start`.

    The next form begins where this one's first label or its tag comes again, if a flow or a pressure follows both.
    """
    openings: dict[str, int] = {}  # the columns of the first label and of the tag's, by their fields
    end = last_figures = -1
    for position in range(start, min(len(rows), start + 2 * MOST_ROWS)):
        for token in tokens_of(_first_cells(rows[position]), headers):
            header = label_of(token.text, headers) if token.kind == TEXT else Header("")
            if end < 0 and _opens_again(header, token.at, openings) and start <= last_figures < position:
                end = _top(rows, position, start, last_figures)
            kinds = {kind_in_cell(token.text)} if token.kind == FIGURE else kinds_by_unit(token.text)
            is_of_duty = header.field in FLOW_AND_PRESSURES or is_of_other_kind(header.field)
            if (is_of_duty and header.field not in openings) or (header.is_unread and "flow" in kinds):
                if 0 <= end <= start + MOST_ROWS:
                    return end
                last_figures = position
    if len(rows) - start > MOST_ROWS:
        raise UnclearSheetError(problem("limit_exceeded.form", row=rows[start].number, most=MOST_ROWS).errors)
    return len(rows)


def _opens_again(header: Header, at: int, openings: dict[str, int]) -> bool:
    """True if this label repeats the form's first label or its tag's. It records those two in `openings`."""
    if header.field in ("", "name", *CRITERIA) or header.is_weak or header.cases:
        return False
    is_again = openings.get(header.field) == at
    if not openings or header.field == "tag":
        openings.setdefault(header.field, at)
    return is_again


def _top(rows: list[Row], opening: int, previous: int, last_figures: int) -> int:
    """The first row of the form whose first label is at `opening`: the last form's title again, or after a gap."""
    title = next(cell for cell in rows[previous].cells if cell != "")
    titled = (at for at in range(opening, max(previous, opening - MOST_ROWS_ABOVE), -1) if title in rows[at].cells)
    near = range(opening, max(last_figures, opening - MOST_TITLE_ROWS), -1)
    return next(titled, next((at for at in near if rows[at].number - rows[at - 1].number > 1), opening))


class _Planner:
    """Plans one form."""

    def __init__(self, grid: Grid, headers: Headers) -> None:
        self._grid, self._headers = grid, headers
        self._columns: list[Column] = []
        self._values: set[tuple[int, int]] = set()

    def pattern(self, rows: list[Row], options: Collection[str]) -> _Pattern | None:
        """The plan of the form in these rows; None if it is blank or holds no duty."""
        lines = lines_of(rows, self._headers)
        reader = LabelReader(self._headers, lines)
        labels = reader.labels()
        if not (leading := _leading_labels(labels, options)):
            return None
        block = CaseBlock(lines, labels, leading, reader)
        reader = LabelReader(self._headers, lines, block.of_cases, has_tags_across=block.has_tags_across)
        labels = inputs_of(reader.labels(), block, options)
        fields = columns.fields_of(label.header for label in labels if label.values)
        fields |= {*options, "outlet_pressure"} if block.outlets else {*options}
        has_tag_and_figure = "tag" in fields and not fields.isdisjoint(FLOW_AND_PRESSURES)
        if not (make_a_duty(fields) or has_tag_and_figure or leading[0].header.is_unread):
            return None
        for label in labels:
            self._plan(label, block)
        lanes = [_lane(slot, block.outlets) for slot in block.slots if slot.is_case]
        headings = self._headings(rows, labels, block)
        region = Region("columns", rows[0].number, self._columns, self._grid.name, 0, "", headings, lanes, repeats=True)
        return _Pattern(rows, region, set() if block.has_tags_across else self._values)

    def _headings(self, rows: list[Row], labels: list[Label], block: CaseBlock) -> dict[str, str]:
        """The labels and the names of the cases, and the figures that are no value, such as the numbers of lines."""
        is_planned = [label for label in labels if label.values or label.header.field or label.at in block.slot_at]
        places = {(token.row, token.at) for label in is_planned for token in label.cells}
        places |= {(token.row, token.at) for token in (*block.headings, *block.sides)}
        taken = {(token.row, token.at) for label in labels for token in (*label.values, *label.units)}
        return {
            address(row.number, at): text_of(cell)
            for row in rows
            for at, cell in enumerate(() if row.struck else row.cells)
            if cell != "" and (row.number, at) not in taken and ((row.number, at) in places or is_figure(cell))
        }

    def _plan(self, label: Label, block: CaseBlock) -> None:
        header, values = label.header, label.values
        if block.is_across(label):
            self._plan_across(label, block)
        elif not values:
            self._plan_blank(label)
        elif len(header.parts) >= len(values) > 1 and not any("/" in value.text for value in values[1:]):
            each = header.unit.split(" / ")
            for position, (part, value) in enumerate(zip(header.parts, values, strict=False)):
                unit = each[position] if len(each) == len(header.parts) else header.unit
                own = header._replace(field=part, parts=(), unit=unit)
                self._add_cell(label, own.as_own() if part == IGNORE else own, value)
        elif len(header.cases) == len(values) > 1:
            for case, value in zip(header.cases, values, strict=True):
                self._add_cell(label, header._replace(cases=(case,)), value)
        else:
            for value in values:
                is_its_own = value.text == values[0].text or not header.field or header.field in CRITERIA
                self._add_cell(label, header if is_its_own else self._stray(label, value, None), value)

    def _plan_blank(self, label: Label) -> None:
        """Plans the cells after a label that was left blank, since the next file may fill one."""
        last = label.cells[-1].at if label.header.field and label.cells else None
        if last is not None and (room := range(last + 1, label.end or last + ROOM)):
            at = f"{address(label.row, room[0])}:{address(label.row, room[-1])}"
            self._add(label, label.header, at, [(label.row, room[0])])

    def _plan_across(self, label: Label, block: CaseBlock) -> None:
        header, row = label.header, label.row
        self._add(label, header, str(row), [(row, slot.span.start) for slot in block.slots if slot.is_case])
        if block.outlets:
            is_pressure = header.field in ("inlet_pressure", "outlet_pressure", "pressure_drop")
            outlet = header._replace(field=header.field.replace("inlet", "outlet")) if is_pressure else header.as_own()
            outlet = outlet._replace(text=f"{header.text} (outlet)")
            self._add(label, outlet, str(row), [(row, token.at) for token in block.sides], is_outlet=True)
        taken: set[tuple[Slot | None, bool]] = set()
        for value in (value for value in label.values if value.kind != BLANK):
            slot = block.slot_at.get(value.at)
            if not (slot and slot.is_case) or (slot, value.at in block.outlets) in taken:
                is_far = value.at > block.slots[-1].span.stop + len(block.slots[-1].span)  # in a pick list at the side
                self._add_cell(label, header.as_own() if is_far else self._stray(label, value, slot), value)
            taken.add((slot, value.at in block.outlets))

    def _stray(self, label: Label, value: Token, slot: Slot | None) -> Header:
        """The header of a value that stands under no case, or under a heading such as "Shut-off"."""
        header, heading = label.header, slot.name if slot and not slot.is_case else ""
        text = f"{header.text} ({heading})" if heading else f"{header.text} in column {column_letters(value.at)}"
        if (given := self._headers.read(text)).is_given:
            return given
        if field := columns.requirement_under(heading, header.field):
            return Header(text, field, header.unit)
        is_own = header.is_own or heading == "design" or mentions(heading, "irrelevant", "no_case")
        if not is_own and value.kind == TEXT and any(is_clear_value(name, value.text) for name in _RATINGS):
            return Header(text)  # as after "Line size" and "DN 80"; its cell then shows what it is
        if is_own or value.kind != FIGURE or not is_numeric(header.field or "flow"):
            return Header(text, is_own=True)
        return Header(text, unit=header.unit, may_hold=header.field)

    def _add_cell(self, label: Label, header: Header, value: Token) -> None:
        text = header.text or f"Without a label, in column {column_letters(value.at)}"
        self._add(label, header._replace(text=text), address(value.row, value.at), [(value.row, value.at)])

    def _add(self, label: Label, header: Header, at: str, places: list[tuple[int, int]], **more: bool) -> None:
        is_settled = self._headers.gives_unit(header.text)
        found = [unit for unit in label.units if not header.unit or (unit.kind == UNIT and not is_settled)]
        is_each = len(found) == len(label.values) > 1 and label.values[0].at < found[0].at < label.values[1].at
        cells = list({unit.text: address(unit.row, unit.at) for unit in found}.values())
        unit_at = "next" if is_each else " ".join(cells[:MOST_UNIT_CELLS])
        by_cell = columns.is_judged_by_cell(header)
        self._columns.append(header.column(at, unit_at=unit_at, if_plain=by_cell, **more))
        if by_cell or not self._headers.read(label.header.text).is_weak:  # else its cells had a say in its reading
            self._values.update(places)


def _lane(slot: Slot, outlets: set[int]) -> Lane:
    def letters(indexes: list[int]) -> str:
        return ":".join(map(column_letters, dict.fromkeys(indexes[:1] + indexes[-1:])))

    inlet = [at for at in slot.span if at not in outlets] or list(slot.span)
    return Lane(letters(inlet), slot.name, letters([at for at in slot.span if at in outlets]))
