"""Which of a form's columns hold which case."""

from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from valveflow.kinds.selection.request import CRITERIA
from valveflow.tables.headers.duties import case_of, is_numeric, mentions, side_of
from valveflow.tables.layouts.form_cells import FIGURE, TEXT, Token
from valveflow.tables.layouts.form_labels import Label, LabelReader

MOST_ROWS_ABOVE = 40  # between the names of the cases and the flows
_FOR_ALL_CASES = frozenset(("tag", "valve_size", "rated_cv", "characteristic", *CRITERIA))


class Slot(NamedTuple):
    """The columns under one heading."""

    span: range
    name: str  # the case's; or the heading, if it is none
    is_case: bool = True


class CaseBlock:
    """The part of a form in which each case has its column.

    `leading` are the labels whose figures show where the cases stand: the flows, or else a pressure.
    """

    def __init__(
        self, lines: list[list[Token]], labels: list[Label], leading: list[Label], reader: LabelReader
    ) -> None:
        self._first, self._read = leading[0], reader.header
        tags = _tags_in(labels)
        values = [value for label in leading if not label.header.cases or len(tags) > 1 for value in label.values]
        above = [tokens for tokens in reversed(lines) if tokens[0].row <= self._first.row][:MOST_ROWS_ABOVE]
        self.sides, self.outlets = self._sides(above, labels)
        figures = sorted({value.at for value in values} - self.outlets)
        self.headings = self._nearest_headings(above, figures)
        self.slots = self._slots(figures, {value.at for value in values if value.text.strip("0.,")})
        self.of_cases = {at for slot in self.slots if slot.is_case for at in slot.span}
        self.has_tags_across = self._are_tags([tag for tag in tags if tag.at in self.of_cases])
        if self.has_tags_across and all(label.header.cases for label in leading):  # "Valve 1" then names no case
            self.slots = [slot._replace(name="") if slot.is_case else slot for slot in self.slots]

    @cached_property
    def _top(self) -> int:
        """The row at which the block starts, or 0 if nothing heads it."""
        return min((token.row for token in (*self.headings[:1], *self.sides[:1])), default=0)

    @cached_property
    def slot_at(self) -> dict[int, Slot]:
        """The slot of each column that has one."""
        return {at: slot for slot in self.slots for at in slot.span}

    def is_across(self, label: Label) -> bool:
        """True if the label has a value for each case, or room for one, and is no `label: value` pair."""
        slots, header = self.slots, label.header
        if not self._reaches_the_cases(label):
            return False
        if self.has_tags_across:
            return True
        is_for_all_cases = header.field in _FOR_ALL_CASES or header.field.endswith(("_pipe", "_schedule"))
        if header.cases or is_for_all_cases or label.row < self._top:
            return False
        if header.is_unread:
            return len(label.values) > 1 and {value.at for value in label.values} <= {slot.span.start for slot in slots}
        has_cases = bool(len(slots) > 1 or self.outlets or slots[0].name)
        return len(label.values) > 1 or (is_numeric(header.field) and has_cases)

    def _reaches_the_cases(self, label: Label) -> bool:
        """True of a label left of the cases that has a value under one of them, or is blank and could have."""
        slots, field = self.slots, label.header.field
        if not slots or label.at >= slots[0].span.start:
            return False
        if label.values:
            return any(value.at in self.slot_at for value in label.values)
        has_room = label.at == self._first.at and not 0 < label.end < slots[-1].span.stop
        return has_room and (is_numeric(field) or (self.has_tags_across and bool(field)))

    def _sides(self, above: list[list[Token]], labels: list[Label]) -> tuple[list[Token], set[int]]:
        """The cells of a row that pairs inlets and outlets, and the columns under each "Outlet"."""
        for tokens in above:
            right = [token for token in tokens if token.at > self._first.at]
            sides = [token for token in right if token.kind != FIGURE and side_of(token.text)]
            is_pair = [side_of(token.text) for token in sides[:2]] == ["inlet", "outlet"]
            if is_pair and all(token.kind != FIGURE for token in right):
                steps = range(sides[1].at - sides[0].at)
                outlets = {token.at + step for token in sides if side_of(token.text) == "outlet" for step in steps}
                below = (value.at for label in labels if label.row > sides[0].row for value in label.values)
                return (sides, outlets) if not outlets.isdisjoint(below) else ([], set())
        return [], set()

    def _nearest_headings(self, above: list[list[Token]], figures: list[int]) -> list[Token]:
        """The cells of the nearest row above the figures that names their cases."""
        rows = (tokens for tokens in above if not (self.sides and tokens[0].row == self.sides[0].row))
        return next(filter(None, (self._headings(tokens, figures) for tokens in rows)), []) if figures else []

    def _headings(self, tokens: list[Token], figures: list[int]) -> list[Token]:
        """The cells that head the columns, if this row names the cases."""
        right = [token for token in tokens if token.at > self._first.at]
        left = self._fields_before(tokens, figures[0])
        named = [token for token in right if token.kind == TEXT and case_of(token.text)]
        over_figures = [token for token in right if token.at in figures]
        from_first_figure = right[right.index(over_figures[0]) :] if over_figures else []
        if "tag" in left and not named:
            return []
        if "name" in left and over_figures:
            return from_first_figure
        if any(token.kind == FIGURE and token.at >= (named or right)[0].at for token in right):
            return []
        return self._by_names(right, named, figures) or (
            from_first_figure if len(over_figures) == len(figures) > 1 and self._heads_units(right) else []
        )

    def _by_names(self, row: list[Token], named: list[Token], figures: list[int]) -> list[Token]:
        """The headings of a row in which the cells `named` are cases. One alone must stand over figures or units."""
        if len(named) > 1 or (named and (self._heads_units(row) or named[0].at in figures)):
            return [token for token in row if token.at >= min(named[0].at, figures[0])]
        return []

    def _fields_before(self, tokens: list[Token], at: int) -> set[str]:
        headers = (self._read(token.text) for token in tokens if token.at < at)
        return {header.field for header in headers if not header.is_weak}

    def _heads_units(self, tokens: list[Token]) -> bool:
        return any(token.kind == TEXT and self._read(token.text).unit_for == "" for token in tokens)

    def _slots(self, figures: list[int], flowing: set[int]) -> list[Slot]:
        """The columns of each case. `flowing` are those whose figure is not zero."""
        slots = (
            self._under_headings(figures, flowing) if self.headings else _unnamed(figures, max(self.outlets, default=0))
        )
        if len(slots) == 1 and self.outlets:  # one heading over an inlet and an outlet
            span = slots[0].span
            return [slots[0]._replace(span=range(span.start, max(span.stop, min(self.outlets) + 1)))]
        return slots

    def _under_headings(self, figures: list[int], flowing: set[int]) -> list[Slot]:
        # The headings may stand a little to the right of their figures.
        shift = max(0, self.headings[0].at - figures[0])
        starts = [token.at - shift for token in self.headings]
        widest = max((b - a for a, b in pairwise(starts)), default=1)
        slots: list[Slot] = []
        for token, start, end in zip(self.headings, starts, [*starts[1:], starts[-1] + widest], strict=True):
            held, name = [at for at in figures if start <= at < end], case_of(token.text)
            # Whatever has a flow of its own is a case, be it "Upset" or "Test".
            is_limit = mentions(token.text, "irrelevant") and flowing.isdisjoint(held)
            is_other = is_limit or mentions(token.text, "no_case") or not self._read(token.text).is_unread
            is_case = bool(name and (held or name != "design")) or (bool(held) and not is_other)
            slots.append(Slot(range(start, end), name or ("case " * (token.kind == FIGURE) + token.text[:60]), is_case))
        # Flows beyond the last heading are further cases, or those of further valves under one heading.
        beyond = [at for at in figures if at >= slots[-1].span.stop]
        return slots + (_unnamed(beyond, 0) if beyond and beyond[0] <= slots[-1].span.stop + widest else [])

    def _are_tags(self, tags: list[Token]) -> bool:
        """True of several tags over the cases. Beside one tag, a bare number may be a revision."""
        names = [slot.name for slot in self.slots if slot.is_case and slot.name]
        is_one_valve = len(set(names)) == len(names) and len({tag.kind for tag in tags}) > 1
        return (
            len({tag.text for tag in tags}) > 1
            and all(any(map(str.isdigit, tag.text)) for tag in tags)
            and not is_one_valve
        )


def _unnamed(figures: list[int], last: int) -> list[Slot]:
    return [Slot(range(start, end), "") for start, end in pairwise((*figures, max([last, *figures]) + 1))]


def _tags_in(labels: list[Label]) -> list[Token]:
    """The values of the form's tag. A label such as "Item" counts only where there is no "Tag"."""
    tags = [label for label in labels if label.header.field == "tag" and label.values]
    return min(tags, key=lambda label: label.header.is_weak).values if tags else []
