"""A table's header, which may take several rows: cases under a merged field, fields under a merged case, and units."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from typing import NamedTuple

from valveflow.kinds.items import FLOW_FIELDS
from valveflow.tables.cells import is_empty, is_figure
from valveflow.tables.files.grid import Row, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers import units
from valveflow.tables.headers.duties import (
    DUTIES,
    case_of,
    is_numeric,
    is_of_other_kind,
    is_qualifier,
    kinds_by_unit,
    kinds_by_word,
    mentions,
    side_of,
)
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of
from valveflow.tables.layouts.columns import OF_ANY_PART, names_equipment

MOST_HEADER_ROWS = 4
LONGEST_HEADING, LONGEST_WITH_OWN_CASE = 3, 6  # words
_PRESSURES = ("inlet_pressure", "outlet_pressure", "pressure_drop")
# What an actuator or the design data may have too, unless the header says that it is the valve's or the fluid's.
_GENERAL_FIELDS = (
    "valve_type",
    "valve_size",
    "temperature",
    "inlet_pressure",
    "travel_percent",
    "body_material",
    "design_pressure",
)
_OF_THE_DUTY = bag_of("valve body inlet P1 T1 fluid process design")


class Head(NamedTuple):
    """A header, and which of the grid's rows it takes."""

    start: int
    end: int
    headers: list[Header]


def texts_of(row: Row) -> dict[int, str]:
    """A row's cells that are not blank, as text, by their column."""
    return {index: text for index, cell in enumerate(row.cells) if (text := text_of(cell).strip())}


class HeaderRows:
    """Puts together the headers of one grid's tables."""

    def __init__(self, grid: Grid, headers: Headers) -> None:
        self._rows, self._spans, self._read = grid.rows, grid.spans, headers.read

    def around(self, position: int, first: int = 0) -> Head:
        """The header of which this row is one. It starts at `first` at the earliest."""
        rows, start, end = self._rows, position, position + 1
        while start > first and end - start < MOST_HEADER_ROWS and self._is_upper_row(rows[start - 1], rows[start]):
            start -= 1
        while end < len(rows) and end - start < MOST_HEADER_ROWS and self._is_lower_row(rows[end], rows[start:end]):
            end += 1
        headers = self._headers(rows[start:end])
        if start > first and rows[start - 1].number == rows[start].number - 1:
            headers = self._under_headings(headers, texts_of(rows[start - 1]))
        return Head(start, end, headers)

    def _is_upper_row(self, upper: Row, lower: Row) -> bool:
        """True of a row that is part of the header below it, and not a title."""
        if lower.number - upper.number != 1:
            return False
        above, below = texts_of(upper), texts_of(lower)
        is_merged_down = any(below.get(index) == text for index, text in above.items())
        alone = (self._read(text).field for index, text in above.items() if index not in below)
        has_own_fields = sum(field not in ("", "project", "revision", "date") for field in alone) > 1
        merged = (at for at in above if (upper.number, at) in self._spans)
        changes_a_header = any(self._changes(above[at], below.get(at, "")) for at in merged)
        return is_merged_down or has_own_fields or changes_a_header or self._groups_columns(above, below)

    def _groups_columns(self, above: dict[int, str], below: dict[int, str]) -> bool:
        """True of fields over cases, of cases over fields, and of headings over a field that comes several times."""
        headings = [index for index, text in above.items() if len(above) > 2 or self._read(text).field]
        is_over_cases = any(is_qualifier(below.get(at, "")) for at in headings)
        meanings = [header[1:] for header in map(self._read, below.values()) if header.field and not header.is_weak]
        return (
            (is_over_cases and sum(map(is_qualifier, below.values())) > 1)
            or sum(bool(case_of(text)) and index in below for index, text in above.items()) > 1
            or (len(meanings) > len(set(meanings)) and len(above) > 1)
        )

    def _changes(self, upper: str, lower: str) -> bool:
        """True of a short heading, such as "Outlet", that gives the header under it another meaning."""
        joined, own = self._read(f"{upper} {lower}").field, self._read(lower)
        is_other = joined not in ("", own.field) or _is_of_other_part(upper, own)
        return bool(lower) and len(upper.split()) < LONGEST_HEADING and is_other

    def _is_lower_row(self, row: Row, band: list[Row]) -> bool:
        """True of a further row of the header: it has cases, units or fields, and no figure under a quantity."""
        above, fields = texts_of(band[-1]), [header.field for header in self._headers([*band, row], last=False)]
        new = {at: text for at, text in texts_of(row).items() if text != above.get(at) and not is_empty(text)}
        if _are_numbers_of_cases(list(new.values())):
            return all(index not in above for index, text in new.items() if text != "1")
        numeric = {index for index, field in enumerate(fields) if is_numeric(field)}
        figures = {index for index in new if is_figure(row.cells[index])}
        if figures & numeric or len(figures) > len(new) / 2:
            return False
        is_merged_down = any(text == above.get(at) for at, text in texts_of(row).items() if at in numeric)
        has_units = any(units.is_unit_cell(new[at]) for at in numeric.intersection(new))
        return bool(is_merged_down and new) or has_units or self._are_names(new, above, fields)

    def _are_names(self, new: dict[int, str], above: dict[int, str], fields: list[str]) -> bool:
        """True if these cells name fields, cases or units. Under a column of words, "max" is a value."""
        free = [text for index, text in new.items() if not fields[index] or is_numeric(fields[index])]
        named = sum(map(self._is_name, free)) + sum(map(units.is_unit_cell, free))
        if len(free) < len(new):
            return named > max(1, len(new) / 2)
        return named > 1 or any(index not in above and fields[index] == "flow" for index in new)

    def _is_name(self, text: str) -> bool:
        return not self._read(text).is_unread or is_qualifier(text) or text.isdecimal()

    def _stacks(self, band: list[Row]) -> list[list[str]]:
        """Each column's text in each row. A heading reaches over empty cells to its right that have others below."""
        rows = [texts_of(row) for row in band]
        for row, (upper, lower) in zip(band, pairwise(rows), strict=False):
            if not any((row.number, index) in self._spans for index in upper):  # a merged heading says where it starts
                self._move_to_first(upper, lower)
        stacks = [[""] * len(band) for _ in range(max(len(row.cells) for row in band))]
        for level, (row, texts) in enumerate(zip(band, rows, strict=True)):
            has_outlet = "outlet" in map(side_of, texts.values())  # then "In" is not the inch
            below = rows[level + 1] if level + 1 < len(rows) else {}
            for index, text in texts.items():
                stacks[index][level] = "Inlet" if has_outlet and side_of(text) == "inlet" else text
                last = self._spans.get((row.number, index))
                for right in range(index + 1, len(stacks) if last is None else min(last + 1, len(stacks))):
                    is_apart = any(right in upper for upper in rows[: level + 1])
                    if last is None and (is_apart or below.get(index, text) == text or right not in below):
                        break
                    stacks[right][level] = stacks[index][level]
        return stacks

    def _move_to_first(self, upper: dict[int, str], lower: dict[int, str]) -> None:
        """Moves a heading that was typed over the middle of its columns to the first of them."""
        # A column of units follows its values, so it starts no group.
        keys = {
            at: case_of(text) or self._read(text).field or text
            for at, text in lower.items()
            if self._read(text).unit_for != "" and not units.is_unit_cell(text)
        }
        count = Counter(keys.values())
        groups: list[list[int]] = []
        for index in (index for index, key in keys.items() if count[key] > 1 or case_of(lower[index])):
            if not groups or groups[-1][-1] != index - 1 or keys[index] in (keys[other] for other in groups[-1]):
                groups.append([])
            groups[-1].append(index)
        for group in groups:
            if len(headed := [index for index in group if index in upper]) == 1:
                upper[group[0]] = upper.pop(headed[0])

    def _headers(self, band: list[Row], *, last: bool = True) -> list[Header]:
        """The header of each column; without `last`, as the rows above the last one make it."""
        if len(band) == 1:
            return _with_own_cases(_with_bare_cases([self._read(text_of(cell)) for cell in band[0].cells]))
        stacks = self._stacks(band)
        of_units = [
            level > 0 and any(units.is_unit_cell(stack[level]) for stack in stacks) for level in range(len(band))
        ]
        found = [self._header(stack if last else stack[:-1], of_units) for stack in stacks]
        # Headings that no vocabulary knows, such as "Train A" and "Train B", are cases if each has a flow.
        groups = {group for header, group, _ in found if header.field == "flow" and group and not header.cases}
        headers = []
        for header, group, is_below in found:
            if group in groups and len(groups) > 1 and not header.cases:
                headers.append(header._replace(cases=(f"case {group}" if group.isdecimal() else group,)))
            else:
                headers.append(header.in_doubt() if is_below else header)
        return headers

    def _header(self, stack: list[str], of_units: list[bool]) -> tuple[Header, str, bool]:
        """A column's header, the heading that was not understood, and whether that stood below the field's name."""
        case, names, unit = self._case_names_and_unit(stack, of_units)

        def read(*parts: str) -> Header:
            return self._read(" ".join(filter(None, (*parts, unit))))

        whole, header, group, is_below = read(case, *names), read(*names), "", False
        # "Max" over "Noise" is no case, nor is "Design" over "Pressure".
        if whole.is_given or whole.field.startswith(("max_", "min_")) or (whole.field and header.is_unread):
            return whole, "", False
        if header.is_unread and not header.is_own and len(names) > 1:
            lower, upper = read(names[-1]), read(*names[:-1])
            if not lower.is_unread and not _is_of_other_part(" ".join(names[:-1]), lower):
                header, group = lower._replace(unit=lower.unit or units.unit_in(names[-2])), names[-2]
                whole = whole if case or header.unit != lower.unit else lower
            elif is_numeric(upper.field) and lower.is_unread:
                header, group, is_below = upper, names[-1], True
        return header._replace(text=whole.text, cases=(case_of(case),) if case else header.cases), group, is_below

    def _case_names_and_unit(self, stack: list[str], of_units: list[bool]) -> tuple[str, list[str], str]:
        """Of one column's texts, from the top: its case, its names, and its unit in brackets."""
        names: list[str] = []
        unit = case = ""
        for level, text in enumerate(stack):
            if not text or text in stack[:level]:
                continue
            if not case and (case := _case_in(text, is_top=level == 0)):
                continue
            if of_units[level] and (names or case) and self._is_the_unit(text, stack[level + 1 :], bool(names)):
                unit = text if text[0] in "([" else f"[{text}]"
            else:
                names.append(text)
        if not names:  # "Max flow", over its unit
            return "", [case], unit
        if case and not unit and units.is_unit_cell(names[-1]):
            return "", [*names[:-1], case], f"[{names[-1]}]"
        return case, names, unit

    def _is_the_unit(self, text: str, below: list[str], has_name: bool) -> bool:
        """In a row of units, a text under a name is its unit even if it is an unknown one, unless a unit follows."""
        if any(under != text and _is_a_unit(under) for under in below):
            return False
        return units.is_unit_cell(text) or (has_name and not self._is_name(text))

    def _under_headings(self, headers: list[Header], headings: dict[int, str]) -> list[Header]:
        """The headers, with a heading such as "Actuator" joined to those under it that would pass for the duty's."""
        joined = list(headers)
        for (start, text), end in zip(headings.items(), [*list(headings)[1:], len(headers)], strict=False):
            under = range(start, min(end, len(headers)))
            is_heading = start and len(text.split()) <= LONGEST_HEADING and not re.search(r"[\d:]", text)
            # Over a flow, "Design conditions" are those to size for.
            if is_heading and all(headers[at].field not in FLOW_FIELDS for at in under):
                for at in (at for at in under if _is_of_other_part(text, headers[at])):
                    joined[at] = self._read(f"{text} {headers[at].text}")
        return joined


def _are_numbers_of_cases(texts: list[str]) -> bool:
    return texts[:2] == ["1", "2"] and all(len(text) == 1 and text.isdecimal() for text in texts)


def _case_in(text: str, *, is_top: bool) -> str:
    """The part of a heading that names a case, or "". In the top row it may be followed by "(part load)"."""
    if case_of(text):
        return text
    name = text.partition("(")[0]
    return name.strip() if is_top and case_of(name) and not units.unit_in(text) else ""


def _is_a_unit(text: str) -> bool:
    """True of a whole unit. A "(g)" only completes the one above it."""
    return bool(units.unit_of(text.strip("()[]"))) and not units.is_reference(text)


def _is_of_other_part(heading: str, header: Header) -> bool:
    """True of a "Size" or a "Pressure" under a heading such as "Actuator" or "Design data"."""
    if header.field in OF_ANY_PART and not header.is_given and mentions(heading, "other_parts"):
        return True
    if header.field in (*OF_ANY_PART, "pressure_drop") and not header.is_given and names_equipment(heading):
        return True
    is_general = header.field in _GENERAL_FIELDS and _OF_THE_DUTY.isdisjoint(bag_of(header.text))
    if header.is_given or not (
        is_general or (header.is_unread and (kinds_by_word(header.text) or kinds_by_unit(header.text)))
    ):
        return False
    return mentions(heading, "irrelevant") or (mentions(heading, "accessories") and "body" not in bag_of(heading))


def _with_bare_cases(headers: list[Header]) -> list[Header]:
    """Gives "Norm" and "Max" the field of the "Flow min" before them."""
    for index, header in enumerate(headers[1:], 1):
        left, case = headers[index - 1], case_of(header.text)
        is_bare = (header.is_unread or is_of_other_kind(header.field)) and not header.is_given
        if is_bare and case and left.cases and case not in left.cases and is_numeric(left.field):
            headers[index] = left._replace(text=header.text, cases=(case,))
    return headers


def _with_own_cases(headers: list[Header]) -> list[Header]:
    """Reads "Production flow" and "CIP flow" as cases, if each such word heads a flow and a pressure."""
    split = {at: found for at, header in enumerate(headers) if (found := _without_one_word(header))}
    fields: dict[str, set[str]] = defaultdict(set)
    for word, header in split.values():
        fields[word].add(header.field)
    cases = {word for word, own in fields.items() if "flow" in own and not own.isdisjoint(_PRESSURES)}
    if len(cases) < 2 or any(header.field == "flow" for header in headers):
        return headers
    for at, (word, header) in split.items():
        if word in cases:
            headers[at] = header._replace(text=headers[at].text, cases=(word,))
    return headers


def _without_one_word(header: Header) -> tuple[str, Header] | None:
    """The one word that keeps a header from naming a figure, and the header's reading without it."""
    words = header.text.split() if header.is_unread and not header.is_own else []
    for at, word in enumerate(words if len(words) <= LONGEST_WITH_OWN_CASE else ()):
        rest = DUTIES.header(" ".join(words[:at] + words[at + 1 :]))
        if word.isalpha() and is_numeric(rest.field) and not rest.cases and not mentions(word, "irrelevant"):
            return word, rest
    return None
