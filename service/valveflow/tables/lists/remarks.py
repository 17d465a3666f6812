"""Titles, headings, footnotes and remarks that nothing read, and the lines on which each is named."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain, islice
from typing import Any, NamedTuple

from valveflow.findings import Finding
from valveflow.tables.apply import Value
from valveflow.tables.cells import number_in, unit_in_value
from valveflow.tables.files.grid import Row, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers import cell_words, units
from valveflow.tables.headers.duties import mentions
from valveflow.tables.headers.words import sentences_of
from valveflow.tables.layouts.form_inputs import CONDITIONS
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.plan import Column, address
from valveflow.units.spelling import normalise

LONGEST_READ = 600  # characters of one text
MOST_ON_A_LINE = 12
_ENDS_IN_MARK = re.compile(r"(?i)(?:\((?:see )?(?:note |nota )?(\d{1,2})\)|(\*+)|\bnote (\d{1,2})|\d (\d)\))\s*$")
_ONLY_MARKS = re.compile(r"(?i)(?:see )?(?:notes? )?\d{1,2}(?:[ ,&/.]+\d{1,2})*")
_ALL = re.compile(r"\b(all|every|alle|tou[st]|toutes|tod[ao]s|tutt[ei])\b", re.I)
_CLAUSES = re.compile(r"[;\n]|[,.]\s")
_QUANTITY = re.compile(r"(?:(\d[\d.,]*) ?)?(°?[^\W\d][\w/²³]*)")
_PLANT_CAPACITY = re.compile(  # as in "200 TPD caustic plant"
    r"(?i)(?<![\d.,])[\d.,]{1,12} ?(m?tp[dh]|t/d|bps?d|m[gl]d)\b"
    r"(?=( \w+){0,3} (plant|expansion|project|refinery|mill)\b)"
)
_ABOUT_ALL_FLOWS = re.compile(  # it may say anything of them, such as "per train" or "in short tons"
    r"(?i)\b((all|alle|tous les|tod[ao]s [lo]\w*|tutte le) (flow|mengen|durchfl|débit|caudal|vaz|portat|debiet)"
    r"|flows? (rates? )?(are|in|per|given|shown|stated)\b)"
)
SEVERAL_VALVES = re.compile(r"(?i)\b(in|en|em) paral+[eè]l|\b(\d|zwei|drei|vier)[ -]?fach\b|\bone (per|for each)\b")
_REQUIREMENTS = {
    "min_pressure_class": re.compile(
        r"(?i)\b(?:class[e]?|cl\.?|ansi|asme) ?(\d{3,4})\b|\b(\d{3,4}) ?(?:#|lbs?\b(?!/))"
    ),
    "min_pn": re.compile(r"\bPN ?(\d{1,3})\b"),
    "leakage_class": re.compile(r"\b(?i:class[e]?|clase|klasse|cl\.?|leakage) ?(II|III|IV|V|VI)\b"),
    "max_noise_dba": re.compile(r"(?i)\b(\d{2,3}) ?db"),
    "quantity": re.compile(r"(?i)\b(?:typ(?:ical)?\W+of|qty:?) (\d{1,3})\b|\b(\d{1,3}) (?:off|pcs)\b"),
}

SHORTEST_SENTENCE = 3  # spaces
Text = tuple[Value, list[Entry]]
"""A text, with the lines that it stands among."""


class TextFacts(NamedTuple):
    """What a text says that may matter."""

    fields: dict[str, str]  # requirements, as an option would give them
    quantities: list[tuple[float | None, str]]  # each figure, if it has one, with its unit
    has_more: bool  # a factor, a share, a requirement in other words, or a word such as "cancelled" or "hold"


@lru_cache(maxsize=4096)
def facts_in(text: str, *, selects: bool) -> TextFacts:
    """What a sentence says of a duty and, if valves are selected, of what they must be."""
    text = _PLANT_CAPACITY.sub("", text[:LONGEST_READ])
    clauses = [part for part in _CLAUSES.split(text) if not mentions(part, "of_the_site")]
    text, fields = "; ".join(clauses), {}
    found = ((digits, unit) for digits, unit in _QUANTITY.findall(text) if digits or units.unit_of(unit))
    quantities = [(number_in(digits), unit) for digits, unit in found if units.kind_shown(unit, set_apart=False)]
    for name, pattern in _REQUIREMENTS.items() if selects else ():
        if match := pattern.search(text):
            fields[name] = match[match.lastindex or 0]
    for clause in clauses if selects else ():
        fields |= cell_words.requirements_in(clause)
    has_more = _qualifies_figures(text, has_units=bool(quantities)) or cell_words.is_provisional(text)
    asks_otherwise = not fields and mentions(text, "criteria", "other_drives")
    asks_otherwise |= SEVERAL_VALVES.search(text) is not None
    return TextFacts(fields, quantities, has_more or (selects and (asks_otherwise or "3" in cell_words.ways_in(text))))


def _qualifies_figures(text: str, *, has_units: bool) -> bool:
    """True of a factor, a share, and of what is said of all flows and is not just their unit."""
    is_about_flows = not has_units and _ABOUT_ALL_FLOWS.search(text)
    return units.has_factor(text) or bool(re.search(r"\d ?%", text) or is_about_flows)


def adds_to_line(facts: TextFacts, entry: Entry, defaults: dict[str, Any]) -> bool:
    """True if the text gives a figure or a requirement that the line lacks."""
    known = defaults | entry.fields
    own = {(number_in(value), normalise(unit_in_value(value))) for value in known.values()}
    own |= {(None, unit) for _, unit in own}
    return (
        facts.has_more
        or any(not cell_words.is_same_requirement(name, known.get(name), text) for name, text in facts.fields.items())
        or any((number, normalise(unit)) not in own for number, unit in facts.quantities)
    )


class Remarks:
    """Gives each entry of one sheet the texts that concern it, as values that were not read."""

    def __init__(self, grid: Grid, entries: list[Entry], defaults: dict[str, Any], *, selects: bool) -> None:
        self._defaults, self._selects = defaults, selects
        self._room = MOST_ON_A_LINE * len(entries) + 10_000  # past this, a text is named on its first line only
        self._first_row = entries[0].rows[0]
        # Between a table's rows a text is a heading. On a form, any below its first figure is a note.
        self._last_row = entries[-1].rows[0] if entries[-1].region.orientation == "rows" else self._first_row
        above = grid.between(1, self._first_row - 1) if self._first_row > 1 else []
        self._titles = {text_of(cell).strip() for row in above for cell in row.cells}  # each further form repeats them
        self._by_tag: dict[str, list[Entry]] = defaultdict(list)
        self._by_mark: dict[str, list[tuple[Entry, bool]]] = defaultdict(list)  # and whether a duty's figure has it
        for entry in entries:
            self._by_tag[str(entry.fields.get("tag", "")).casefold()].append(entry)
            for value in entry.values:
                marks = {_mark_on(value.column.header), _mark_on(value.cell) if type(value.cell) is str else ""}
                if not value.field and _ONLY_MARKS.fullmatch(text := text_of(value.cell)[:40]):
                    marks.update(re.findall(r"\d+", text) if mentions(value.column.header, "notes") else ())
                marks.update(raised_marks(grid.remarks.get((value.row, value.index), "")) if grid.remarks else ())
                for mark in marks - {""}:
                    self._by_mark[mark].append((entry, value.field in CONDITIONS))

    def add(self, value: Value, around: list[Entry]) -> None:
        """Takes a text for the lines whose tag it names or that have its footnote mark, or else for those `around`."""
        text = text_of(value.cell)
        facts, marked = facts_in(text, selects=self._selects), self._by_mark.get(cell_words.footnote_mark(text), [])
        stands_alone = value.column.header.startswith("Row ")  # a line's own cell may name a neighbour's tag
        tags = self._tags_in(text) if stands_alone or any(facts) else []
        is_on_a_figure = value.column.may_hold in CONDITIONS and any(map(str.isdigit, text))
        # A note that is meant for a line is named there even if it asks for something unknown, such as bellows.
        is_a_note = bool(marked) or self._is_written_as_note(value) or (stands_alone and self._is_below(value, tags))
        if not (is_a_note or is_on_a_figure or any(facts)):
            return
        if stands_alone and tags and self._is_also_for_all(text):
            tags = []
        tagged = ((entry, False) for tag in tags for entry in self._by_tag[tag])
        concerned = chain(marked, tagged) if marked or tags else ((entry, is_on_a_figure) for entry in around)
        self._report(value, facts, concerned, is_a_note=is_a_note)

    def _is_below(self, value: Value, tags: list[str]) -> bool:
        """True of a sentence under a tag that it names; and, where valves are selected, of any that is no title."""
        is_a_sentence = text_of(value.cell).count(" ") > 2
        if tags:
            return is_a_sentence and value.row > self._first_row
        is_a_sentence &= text_of(value.cell).strip() not in self._titles
        return is_a_sentence and self._selects and (value.row > self._last_row or not value.row)

    def _tags_in(self, text: str) -> list[str]:
        words = re.findall(r"[\w/-]*\d[\w/-]*", text[:LONGEST_READ].casefold())
        return [word for word in words if word in self._by_tag and not word.isdecimal()]

    def _is_written_as_note(self, value: Value) -> bool:
        """True, where valves are selected, of a numbered note, a text under "Remarks", and a kind of actuator."""
        text = text_of(value.cell)
        is_remark = mentions(value.column.header, "notes") and not cell_words.is_placeholder(text)
        is_numbered = cell_words.footnote_mark(text).isdecimal()
        is_of_the_drive = mentions(text, "kinds_of_drive")
        return self._selects and (is_numbered or is_remark or is_of_the_drive) and not _ONLY_MARKS.fullmatch(text)

    def _is_also_for_all(self, text: str) -> bool:
        """True of "All in 316L. FV-40 is needed twice.", whose first sentence is for every line."""
        sentences = sentences_of(text[:LONGEST_READ])
        return any(any(facts_in(part, selects=self._selects)) for part in sentences if _ALL.search(part))

    def _report(self, value: Value, facts: TextFacts, lines: Iterable[tuple[Entry, bool]], *, is_a_note: bool) -> None:
        """Warns on each line, which comes with whether the text is on one of its figures and so surely matters."""
        quoted = {"header": value.column.header, "text": text_of(value.cell)}
        doubt = Doubt("remark", Finding("column_not_read.remark", "", quoted), options=facts.fields)
        remark = Finding("note_not_used", "", quoted)
        for entry, is_sure in islice(lines, max(self._room, 1)):
            self._room -= 1
            if len(entry.unread) < MOST_ON_A_LINE and (is_sure or adds_to_line(facts, entry, self._defaults)):
                entry.unread.append((value, doubt))
            elif is_a_note and len(entry.remarks) < MOST_ON_A_LINE:
                entry.remarks.append(remark)


@lru_cache(maxsize=4096)
def _mark_on(text: str) -> str:
    found = _ENDS_IN_MARK.search(text[-30:])
    return found[found.lastindex or 0] if found else ""


def raised_marks(remark: str) -> list[str]:
    """The footnote marks in a cell's remark such as "(1) (2)"; none if the remark is a comment."""
    return re.findall(r"\d+|\*+", remark) if re.fullmatch(r"(?:\(\w+\) ?|[*†‡§]+ ?)+", remark) else []


def as_value(row: Row, sheet: str = "") -> Value:
    """A row of text as one value. Of another `sheet`, it has no place on the list's own."""
    index = next(at for at, cell in enumerate(row.cells) if cell != "")
    header = f"Row {row.number} of {sheet}" if sheet else f"Row {row.number}"
    text = " ".join(text_of(cell).strip() for cell in row.cells if cell != "")
    return Value(Column(address(row.number, index), header), text, 0 if sheet else row.number, index, "", "")
