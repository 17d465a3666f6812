"""A form's rows as entries: a label, and the values and units that follow it."""

import re
from collections import Counter
from collections.abc import Container

from msgspec import Struct, field

from valveflow.tables.headers import cell_words
from valveflow.tables.headers.duties import DUTIES, is_numeric, is_qualifier, mentions, side_of
from valveflow.tables.headers.engine import LONGEST_HEADER, Header
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.units import is_reference
from valveflow.tables.layouts.form_cells import BLANK, FIGURE, LIKE_A_TAG, TEXT, UNIT, Token, label_of

_LIKE_A_UNIT = re.compile(r"\S{1,4}|[^/]{0,8}/[^/]{1,9}|[(\[].*[)\]]")


class Label(Struct, eq=False):
    """A label with its values. Values that follow no label have one without text."""

    row: int
    at: int
    header: Header
    cells: list[Token] = field(default_factory=list)  # in which it stands
    values: list[Token] = field(default_factory=list)
    units: list[Token] = field(default_factory=list)
    end: int = 0  # the column in which the next label of its row starts, or 0

    @property
    def has_figures(self) -> bool:
        """True if one of its values is a figure."""
        return any(value.kind == FIGURE for value in self.values)


def _takes_figures(name: str) -> bool:
    return is_numeric(name) or name.endswith("_schedule")


def _label_from_above(bare: Label, earlier: list[Label]) -> None:
    """Gives figures without a label the blank one above them: a flow's may share the row of the cases' names."""
    above = [other for other in earlier if other.row == bare.row - 1 and other.at < bare.at]
    if empty := [other for other in above if is_numeric(other.header.field) and not other.values]:
        bare.at, bare.header = empty[-1].at, empty[-1].header


def _are_tags(tokens: list[Token]) -> bool:
    """True of several valves' tags that end a row, after at most the heading of a column of units."""
    count = sum(cell_words.VALVE_TAG.fullmatch(token.text) is not None for token in tokens)
    return count > 1 and count >= len(tokens) - 1


def _flow_by_unit(label: Label) -> None:
    """Takes a label such as "Capacity" for the flow, if a unit of flow stands beside it."""
    text = label.header.text
    if label.header.is_unread and label.units and text and not is_qualifier(text):
        header = DUTIES.header(f"{text} ({label.units[0].text})")
        if header.by_unit and header.field == "flow":
            label.header = Header(text, "flow", cases=header.cases)


class LabelReader:
    """Reads a form's rows from the top. `of_cases` are the columns in which the cases' values stand, if known.

    With tags across, those columns hold nothing but values.
    """

    def __init__(
        self,
        headers: Headers,
        lines: list[list[Token]],
        of_cases: Container[int] = (),
        *,
        has_tags_across: bool = False,
    ) -> None:
        self._headers, self._lines, self._of_cases = headers, lines, of_cases
        self._of_tags = of_cases if has_tags_across else ()
        self._base = Label(0, 0, Header(""))  # the label that a bare "Out" or "Max" goes on with
        self._bases: dict[int, Label] = {}  # the last one in each column, for a block beside another
        self._are_labels: dict[tuple[str, bool, Header], bool] = {}  # with tags across, a row repeats its words
        # Where "Max. flow" starts several rows, it is a case under each of several headings.
        starts = Counter(tokens[0].text for tokens in lines if tokens[0].kind == TEXT)
        self._repeated = {text for text, count in starts.items() if count > 1}

    def header(self, text: str) -> Header:
        """What a label says."""
        return label_of(text, self._headers)

    def labels(self) -> list[Label]:
        """All labels, in the order of reading."""
        labels: list[Label] = []
        for tokens, below in zip(self._lines, [*self._lines[1:], []], strict=False):
            found = self._of_row(tokens, below)
            if not found[0].header.text and found[0].values:
                _label_from_above(found[0], labels[-12:])
            labels += found
        if all(label.header.field != "flow" for label in labels):
            for label in labels:
                _flow_by_unit(label)
        return labels

    def _of_row(self, tokens: list[Token], below: list[Token]) -> list[Label]:
        if any(token.kind == TEXT and side_of(token.text) == "outlet" for token in (*tokens, *below)):
            for token in (token for token in tokens if token.kind == UNIT and side_of(token.text)):
                token.kind, token.text = TEXT, "Inlet"  # beside "Out", "In" is not the inch
        labels: list[Label] = []
        position = 0
        while position < len(tokens):
            first, start, inherited = tokens[position], position, list[Token]()
            label = Label(first.row, first.at, Header(""))
            if labels:
                labels[-1].end = first.at
            if first.kind == TEXT or (position == 0 and self.header(first.text).field):
                position, inherited = self._name(label, tokens, position)
            if start == 0 < position and label.header.is_unread and _are_tags(tokens[position:]):
                label.header = label.header._replace(field="tag")
            label.cells = tokens[start:position]
            takes_words = label.header.field and not any(map(_takes_figures, (label.header.field, *label.header.parts)))
            position = (self._take_words if takes_words else self._take_figures)(label, tokens, position)
            label.units += [] if label.units else inherited
            labels.append(label)
        return labels

    def _name(self, label: Label, tokens: list[Token], position: int) -> tuple[int, list[Token]]:
        """Gives the label its header, which may take several cells, as in "Pressure", "Inlet".

        Returns the position after it, and the units of the label above that it goes on with.
        """
        base = self._bases.get(label.at, self._base) if tokens[position].is_numbered and position else self._base
        text, position = tokens[position].text[: 3 * LONGEST_HEADER], position + 1
        only_qualifies = is_qualifier(text) and (not is_numeric(self.header(text).field) or text in self._repeated)
        is_under = label.at > base.at or (label.at == base.at and not base.values)
        # In a row that names the cases, "Min" is followed by "Max".
        is_under &= not any(is_qualifier(token.text) for token in tokens[position : position + 1])
        is_under &= bool(base.header.text) and (not base.header.field or _takes_figures(base.header.field))
        if only_qualifies and is_under and self._is_known(joined := f"{base.header.text} {text}"):
            label.header = self.header(joined)
            return position, base.units
        first = self.header(text)
        while position < len(tokens) and tokens[position].kind == TEXT and self._joins(text, tokens[position]):
            text, position = f"{text} {tokens[position].text}", position + 1
        label.header = self.header(text)
        if label.header.field or label.at <= base.at or not base.header.field:
            # It shares the label's lists, which are yet to be filled.
            self._base = Label(label.row, label.at, first, [], label.values, label.units)
        self._bases[label.at] = Label(label.row, label.at, first, [], label.values, label.units)
        return position, []

    def _joins(self, text: str, token: Token) -> bool:
        """True if the cell goes on with the label before it, as "Inlet" does after "Pressure"."""
        if self._starts_the_values(text, token):
            return False
        own, following, joined = self.header(text), self.header(token.text), self.header(f"{text} {token.text}")
        if is_qualifier(token.text) and not is_numeric(following.field):
            return self._is_known(joined.text)
        if own.field and not own.is_weak:
            return joined.field == own.field and following.field in ("", own.field)
        if own.field and joined.field == own.field and not joined.is_weak and following.field not in ("", own.field):
            return True  # "Pipe", "Nominal size"
        if following.field == "temperature" or following.is_weak:
            return joined.field not in ("", following.field) or mentions(joined.text, "irrelevant", "accessories")
        return joined.field not in ("", own.field, following.field) and (bool(following.field) or not joined.is_weak)

    def _starts_the_values(self, text: str, token: Token) -> bool:
        """True if the label is whole as it is, so that the next cell is a value or another label."""
        own = self.header(text)
        takes_words = own.field and not own.is_weak and not _takes_figures(own.field)
        has_figures_for_parts = own.parts and any(map(str.isdigit, token.text))  # "DN80 / DN100"
        is_action = self.header(token.text).field == "fail_action" and not is_qualifier(token.text)
        follows_a_drive = is_action and mentions(text, "kinds_of_drive")  # "Diaphragm", "Spring action"
        return bool(
            token.is_numbered or token.at in self._of_tags or takes_words or has_figures_for_parts or follows_a_drive
        )

    def _is_known(self, text: str) -> bool:
        return bool(self.header(text).field) or self.header(text).is_own or mentions(text, "irrelevant")

    def _is_label(self, token: Token, after: Header) -> bool:
        """True of a text that is a label of its own, and no value of the label that it comes after."""
        if token.kind != TEXT or token.is_numbered or token.text.endswith(":"):
            return token.kind == TEXT
        if token.at in self._of_tags and after.text and not after.text.endswith(":"):
            return False
        key = token.text, token.is_among_labels, after
        if key not in self._are_labels:
            self._are_labels[key] = self._reads_as_label(token, after)
        return self._are_labels[key]

    def _reads_as_label(self, token: Token, after: Header) -> bool:
        text, header = token.text, self.header(token.text)
        wanted = (after.field, *after.parts, *("leakage_class",) * (after.field == "shutoff_pressure"))
        if after.text and after.is_unread and _may_be_value(header):  # "Class IV" is a value, whatever its label
            wanted = ("leakage_class", "min_pressure_class", "fail_action", "inlet_pipe")
        if _is_value_of(wanted, text):
            return after.field == "tag" and bool(header.field) and not LIKE_A_TAG.fullmatch(text)
        is_remark = len(text.split()) < 6 and mentions(text, "remarks", "irrelevant")
        is_fluid = cell_words.names_a_fluid(text) or (is_remark and cell_words.fluid_of(text)[1])  # "Service water"
        if is_fluid and not (header.field and is_numeric(after.field)):  # after figures, "Instrument air" is a label
            return False
        is_remark &= not cell_words.is_placeholder(text) and not (after.field == "project" and " " in text)
        return token.is_among_labels or not header.is_unread or header.is_own or is_remark

    def _take_words(self, label: Label, tokens: list[Token], position: int) -> int:
        """Takes the values of a label such as "Fluid": the next cell, and others that stand in the cases' columns."""
        header = label.header
        if header.field == "tag" and any(self.header(token.text).unit_for == "" for token in tokens[position:][:1]):
            position += 1  # the heading of a column of units, left of the tags
        start = position
        while position < len(tokens) and not self._is_label(token := tokens[position], header):
            after = tokens[position + 1 : position + 2] if token.kind == TEXT else ()
            is_before_figure = any(other.kind in (FIGURE, UNIT) for other in after)
            is_tag = header.field == "tag" and token.kind != UNIT and any(map(str.isdigit, token.text))
            is_choice = token.at not in self._of_cases and cell_words.choice_of(header.field, token.text)
            is_part = position - start < max(len(header.parts), 1)
            is_of_a_case = token.at in self._of_tags or (token.at in self._of_cases and not is_before_figure)
            if not (is_part or is_tag or is_choice or is_of_a_case):
                break
            if token.kind != BLANK or header.parts:
                label.values.append(token)
            position += 1
        return position

    def _take_figures(self, label: Label, tokens: list[Token], start: int) -> int:
        """Takes the units and figures after a label, and the words that stand for one. Returns the next position."""
        for position in range(start, len(tokens)):
            token = tokens[position]
            if token.kind == FIGURE or (token.kind == BLANK and label.header.parts):
                label.values.append(token)
            elif token.kind == UNIT:
                if _is_second_unit(label, tokens, position):
                    return position
                label.units.append(token)
            elif token.kind == TEXT and not self._take_text(
                label, token, position == start, _is_before_figure(tokens, position)
            ):
                return position
        return len(tokens)

    def _take_text(self, label: Label, token: Token, is_first: bool, is_before_figure: bool) -> bool:
        """Takes a text among figures as a value or as an unknown unit. Returns False if it is neither."""
        if self._is_label(token, label.header):
            return False
        if self._stands_for_figure(label, token, is_first, is_before_figure):
            label.values.append(token)
            return True
        may_be_unit = label.header.text and _LIKE_A_UNIT.fullmatch(token.text) and not is_qualifier(token.text)
        is_where_a_unit_stands = not (label.units or is_before_figure) if label.values else is_before_figure
        if may_be_unit and is_where_a_unit_stands:
            label.units.append(token)
            return True
        return False

    def _stands_for_figure(self, label: Label, token: Token, is_first: bool, is_before_figure: bool) -> bool:
        """True of a text that is this label's value, such as "ATM", "DN50", or a figure that is badly typed."""
        header, text = label.header, token.text
        has_digit, is_alone = any(map(str.isdigit, text)), is_first and not is_before_figure
        if _is_word_for_figure(header.field, text):
            return bool(header.text)
        if token.at in self._of_tags:
            return True
        if header.parts:
            lacks_a_part = 0 < len(label.values) < len(header.parts) and not is_before_figure
            return lacks_a_part or (is_first and "/" in text and has_digit)
        if header.field and not header.field.endswith("_schedule") and not header.is_weak:
            is_under_a_case = token.at in self._of_cases and label.at not in self._of_cases and not is_qualifier(text)
            return is_under_a_case or (is_alone and has_digit and token.at <= label.cells[-1].at + 1)
        return is_alone and not is_qualifier(text) and bool(header.text)


def _is_value_of(fields: tuple[str, ...], text: str) -> bool:
    """True of a plain value of one of these fields, and of a class with further words: "Class VI (bubble tight)"."""
    start = " ".join(text.split()[:2]).rstrip(",;")
    starts_with_class = (cell_words.is_clear_value(name, start) for name in fields if name.endswith("_class"))
    return any(starts_with_class) or any(
        name != "body_material" and cell_words.is_clear_value(name, text) for name in fields
    )


def _may_be_value(header: Header) -> bool:
    """True of a text that names no field, and of "Open" and "dicht", which pass for a travel and a density."""
    is_action = header.field in ("density", "travel_percent") and cell_words.is_clear_value("fail_action", header.text)
    return header.is_unread or is_action


def _is_word_for_figure(field: str, text: str) -> bool:
    if field in ("inlet_pipe", "outlet_pipe", "valve_size") and re.match(r"(?i)(dn|nps|nb|nw|ø) ?\d", text):
        return True
    return cell_words.is_atmosphere(text) or cell_words.is_saturated(text) or cell_words.is_placeholder(text)


def _is_before_figure(tokens: list[Token], position: int) -> bool:
    """True if a figure or a unit follows this cell. After a cell such as "kg/h", dashes may come first."""
    kinds = (tokens[at].kind for at in range(position + 1, len(tokens)))
    later = (kind for kind in kinds if kind != BLANK or "/" not in tokens[position].text)
    return next(later, "") in (FIGURE, UNIT)


def _is_second_unit(label: Label, tokens: list[Token], position: int) -> bool:
    """True of a unit that starts the same figures again in other units, or a list to pick units from."""
    token, before = tokens[position], tokens[position - 1]
    has_unit = label.units and label.values and (label.units[0].at < label.values[0].at or before.kind == UNIT)
    is_apart = _is_before_figure(tokens, position) or token.at > before.at + 1
    return bool(has_unit) and is_apart and not is_reference(token.text)
