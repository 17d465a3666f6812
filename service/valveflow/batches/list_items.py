"""Ties a batch's lines to their valve list: the cells they came from, what was not read, and what was assumed."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from valveflow.batches.items import Fields, Item, items_of
from valveflow.findings import Finding
from valveflow.kinds.items import KIND_OF, OTHER_KINDS
from valveflow.kinds.shared import wording
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import PLAIN
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.reading import Origin
from valveflow.tables.apply import Value
from valveflow.tables.files.grid import Broken, text_of
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.engine import KEPT, is_result
from valveflow.tables.headers.words import without, words_of
from valveflow.tables.lists import account, case_table, unread
from valveflow.tables.lists.case_table import Table
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.questions import Questions
from valveflow.tables.lists.reading import ValveList
from valveflow.tables.plan import place_of

Error = dict[str, Any]
Outcome = Answer | list[Error]
"""A line's result, or its errors."""

MOST_UNREAD = 8  # warnings on one line


class AsWritten(NamedTuple):
    """An item's texts as its list has them, for the documents that go back to the customer."""

    fluid: str
    service: str
    others: dict[str, str]  # the caller's own columns, by header


def as_error(warning: dict[str, str]) -> Error:
    """A warning in the form of an error."""
    return {"code": warning["code"], "pointer": "", "detail": warning["message"]}


class ListItems:
    """The lines of one valve list."""

    def __init__(self, data: bytes, options: Values, defaults: Fields, origin: Origin) -> None:
        self._found = found = ValveList(data, options, defaults, origin)
        self.entries, self.origin, self._defaults = found.entries, found.origin, defaults
        self._questions = Questions()
        self._worded: dict[int, dict[str, str]] = {}  # by the finding, as most lines say the same
        self._not_read = {
            (entry.sheet, value.column): doubt
            for entry in self.entries
            for value, doubt in entry.unread
            if doubt.kind not in (*unread.UNEXPLAINED_FIGURES, unread.OF_THE_LINE)
        }
        rows = (
            (
                position,
                entry.fields | {"name": entry.name} if entry.case else entry.fields,
                entry.faults,
                entry.valve_key,
            )
            for position, entry in enumerate(self.entries)
        )
        self.items = items_of(rows, defaults, from_table=True)

    def head(self) -> dict[str, Any]:
        """What the batch's answer says of how the file was read. Ask for it once its items are answered."""
        others = (item for item in self.items if item.solve in OTHER_KINDS)
        renamed = {self.entries[item.positions[0]]: OTHER_KINDS[item.solve].columns for item in others}
        more = {
            "questions": self._questions.listed(),
            "skipped_rows": account.skipped_rows(self._found),
            "unused_text": account.unused_text(self._found),
        }
        return (
            {"columns": account.columns_of(self._found, self._not_read, renamed)}
            | {name: of for name, of in more.items() if of}
            | self._found.account
        )

    def table(self) -> Table:
        """The list as a table with a row for each case."""
        return self._own_table[0] if self._own_table else case_table.by_case(self._found)

    def rows_in_table(self, item: Item) -> list[tuple[int, int | None]]:
        """Where each of the item's cases stands in `table`, and its row's number if its errors may be another row's."""
        if self._own_table is None:
            return [(position, None) for position in item.positions]
        numbers = (self.entries[position].rows[0] for position in item.positions)
        return [(self._own_table[1][number], number if item.grouped else None) for number in numbers]

    @cached_property
    def _own_table(self) -> tuple[Table, dict[int, int]] | None:
        table = case_table.as_it_came(self._found)
        return (table, {row.number: position for position, row in enumerate(table.rows)}) if table else None

    @cached_property
    def _has_several_phases(self) -> bool:
        """True if a line whose phase is blank was found to be a gas or steam, so that no one phase may suit all."""
        found = (entry.fields.get("phase") for entry in self.entries if "phase" not in entry.sources)
        return any(phase in ("gas", "steam") for phase in found)

    def as_written(self, item: Item) -> AsWritten:
        """What the list says of an item beside its fields."""
        fluid = service = ""
        others: dict[str, str] = {}
        for entry in (self.entries[position] for position in item.positions):
            used = {value.column for value in entry.sources.values()}
            for value in (value for value in entry.values if not isinstance(value.cell, Broken)):
                header, text = value.column.header.removeprefix(KEPT).strip(" :"), text_of(value.cell)
                if value.field == "fluid":
                    fluid = fluid or text
                elif value.column in used or is_result(header) or (value.field and not value.column.if_plain):
                    continue
                elif (words := words_of(header[:40])) and not without(words, DUTIES.lists["service"]):
                    service = service or text
                elif header:
                    others.setdefault(header, f"{text} {value.unit}" if value.unit not in header + text else text)
        return AsWritten(fluid, service, others)

    def identify(self, item: Item, answer: Answer) -> None:
        """Adds to a line's answer where in the file it stood."""
        first = self.entries[item.positions[0]]
        if not item.grouped and (case := first.name):
            answer["case"] = case
        if first.sheet:
            answer["sheet"] = first.sheet
        answer["rows"] = first.rows
        if item.grouped:
            answer["rows"] = sorted({row for position in item.positions for row in self.entries[position].rows})

    def finished(self, item: Item, outcome: Outcome) -> Outcome:
        """An item's result with the remarks on its reading, or its errors with their cells."""
        if isinstance(outcome, list):
            return self._errors_with_cells(item, outcome)
        entries = [self.entries[position] for position in item.positions]
        has_unread = any(entry.unread for entry in entries)
        if has_unread and (errors := list(self._fatal(item, outcome))):
            return errors[:MOST_UNREAD]
        for entry in (entry for entry in entries if entry.notes):
            worded = wording.assumptions(entry.notes, PLAIN)
            outcome["assumptions"] += [note for note in worded if note not in outcome["assumptions"]]
        if has_unread:
            outcome["warnings"] += [warning for warning, _ in self._unread(item)]
        for remark in (remark for entry in entries for remark in entry.remarks):
            if (warning := wording.warning(remark, PLAIN)) not in outcome["warnings"]:
                outcome["warnings"].append(warning)
        return outcome

    def _errors_with_cells(self, item: Item, errors: list[Error]) -> list[Error]:
        once: dict[object, Error] = {}  # a cell that serves several cases is named once
        for error in (self._located(item, error) for error in errors):
            once.setdefault((error["detail"], error.get("cell") or error["pointer"]), error)
        # What a line lacks may well stand in a column that was not read.
        lacking = {error["pointer"].rpartition("/")[2] for error in errors if error["code"] == "missing_field"}
        named = self._unread(item, numbers=not lacking.isdisjoint(("temperature", "phase"))) if lacking else ()
        return [*once.values(), *(as_error(warning) | place for warning, place in named)]

    def placed_warnings(self, item: Item, errors: list[Error]) -> list[Error]:
        """Warnings that were made errors, with their cells."""
        places = {warning["message"]: place for warning, place in self._unread(item)}
        return [self._located(item, error) | places.get(error["detail"], {}) for error in errors]

    def _doubts(self, item: Item) -> Iterator[tuple[Entry, Value, Doubt]]:
        entries = (self.entries[position] for position in item.positions)
        return ((entry, value, doubt) for entry in entries for value, doubt in entry.unread)

    def _named(self, item: Item, entry: Entry, value: Value, doubt: Doubt) -> tuple[dict[str, str], dict[str, Any]]:
        """The warning about a value that was not read, and its place and question for when it is an error."""
        if id(doubt.finding) not in self._worded:
            self._worded[id(doubt.finding)] = wording.warning(doubt.finding, PLAIN)
        if doubt.kind in unread.UNEXPLAINED_FIGURES:
            self._not_read.setdefault((entry.sheet, value.column), doubt)
        question = self._questions.about_unread(item.positions[0], value, doubt, entry)
        return self._worded[id(doubt.finding)], value.place(entry.sheet) | question

    def _fatal(self, item: Item, result: Answer) -> Iterator[Error]:
        """An error for each column that was not read, if the result rests on a default for what it may hold."""
        assumed = {note["field"] for note in result.get("assumptions", ())} - self._defaults.keys()
        assumed -= {finding.field for finding in item.unused}
        assumed |= {"temperature" for warning in result["warnings"] if warning["code"] == "temperature_assumed"}
        seen = set()
        for entry, value, doubt in self._doubts(item):
            if value.column not in seen and unread.is_fatal(
                doubt, entry, assumed, is_a_valve=item.solve not in OTHER_KINDS
            ):
                seen.add(value.column)
                warning, place = self._named(item, entry, value, doubt)
                yield as_error(warning) | place

    def _unread(self, item: Item, *, numbers: bool = False) -> list[tuple[dict[str, str], dict[str, Any]]]:
        """A warning for each column that has a value on this line and was not read, with that value's place."""
        found: dict[str, tuple[dict[str, str], dict[str, Any]]] = {}
        for entry, value, doubt in self._doubts(item):
            if doubt.kind not in unread.UNEXPLAINED_FIGURES or (numbers and doubt.kind == "number"):
                warning, place = self._named(item, entry, value, doubt)
                found.setdefault(warning["message"], (warning, place))
        named = list(found.values())[:MOST_UNREAD]
        if len(found) > MOST_UNREAD:
            more = Finding("column_not_read.more", "", {"count": len(found) - MOST_UNREAD})
            named.append((wording.warning(more, PLAIN), {}))
        return named

    def _located(self, item: Item, error: Error) -> Error:
        """The error with its sheet, row, column and cell, and the question that settles it."""
        path, positions = error["pointer"].split("/")[1:], item.positions
        if item.grouped and path[:1] == ["cases"] and len(path) > 1:
            path, positions = path[2:], [positions[int(path[1])]]
        names, entries = _fields_at(path, item.solve), [self.entries[position] for position in positions]
        first = entries[0]
        value = next((entry.sources[name] for entry in entries for name in names if name in entry.sources), None)
        error = error | self._question(item, error, names[0], value, first)
        if value := value or _empty_cell(first, names[0]):
            return error | value.place(first.sheet)
        return error | {"row": first.rows[0]} | ({"sheet": first.sheet} if first.sheet else {})

    def _question(self, item: Item, error: Error, field: str, value: Value | None, entry: Entry) -> dict[str, int]:
        """Where phases differ, a missing one is asked for its tag alone, and so not at all without a tag."""
        is_for_tag = field == "phase" and self._has_several_phases
        # A named fluid's phase follows from its temperature, which may stand in a column that was not read.
        may_follow = field == "phase" and "fluid" in entry.fields and "temperature" not in entry.fields and entry.unread
        if may_follow or (is_for_tag and not item.tag):
            return {}
        tag = item.tag if item.tag and is_for_tag else ""
        return self._questions.about_error(item.positions[0], error, field, value, entry.sheet, tag)


def _fields_at(path: list[str], solve: str) -> list[str]:
    """The names that a list may have for the field at this path of a request, its own first."""
    names = [".".join(part for part in path if not part.isdecimal()), *path[:1]]
    renamed = KIND_OF[solve].columns if solve in KIND_OF else {}
    return names + [usual for usual, own in renamed.items() if own in names]


def _empty_cell(entry: Entry, field: str) -> Value | None:
    """The cell of a table in which this line would give the field."""
    for column in entry.region.columns if field else ():
        if column.field == field and column.case in ("", entry.case) and column.at.isalpha():
            return Value(column, "", entry.rows[0], place_of(column.at)[1][0], "", "")
    return None
