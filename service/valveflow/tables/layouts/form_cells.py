"""A form's cells by their look: figures, units and texts, without the numbers of its lines."""

import re
from collections import Counter
from functools import lru_cache
from itertools import pairwise

from msgspec import Struct

from valveflow.tables.cells import is_empty, is_figure
from valveflow.tables.files.grid import Cell, Row, Struck, text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import is_unticked, names_a_fluid
from valveflow.tables.headers.duties import DUTIES, is_numeric, is_qualifier, mentions
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.given import Headers

FIGURE, UNIT, TEXT, BLANK = "figure", "unit", "text", "blank"
LIKE_A_TAG = re.compile(r"[A-Za-z]{1,4}[-_ ]\d")  # "PV-1", which is not the vapour pressure of case 1
_LINE_NUMBER = re.compile(r"(\d{1,3})[a-z]?\.?")
_LABEL_AND_VALUE = re.compile(r"([^:=]{1,60}?)\s*[:=]\s*(\S.*)", re.S)
_SEVERAL_PAIRS = re.compile(r"\w{1,12} ?= ?[\d.,]*\d")  # "FL=0.9, xT=0.72"
_SCHEDULE = re.compile(r"(sch)\.? ?(\d{1,3}s?|std|xx?s)", re.I)
_SHARE = re.compile(  # by mass, or of another case's flow
    r"(wt|mass|w/w|gew)[. -]*%|% ?(wt|mass|w/w|m/m)\.?|% ?(\w{2,3} )?(norm|nom|max|design|duty|rated)\w*\.?", re.I
)
_SCALED_UNIT = re.compile(r"(([x×] ?)?10([³⁶]|\^-?\d|⁻[³⁶])|[x×] ?1[,.]?000) ?[^\W\d][\w/.·]*")
_WORDS_OR_CODE = re.compile(r"\d-?[A-Za-z]+-\d|[^\W\d]{3,} +[^\W\d]{3,}")  # "10-FV-101", "2-phase flow"


class Token(Struct, eq=False, gc=False):
    """A cell of a form that is not empty, or a part of one such as "Tag: FV-101"."""

    row: int
    at: int
    kind: str
    text: str
    is_numbered: bool = False  # it follows the number of a line, so it is a label
    is_among_labels: bool = False  # it stands apart, in a column of labels


def label_of(text: str, headers: Headers) -> Header:
    """What a form's label says. A slip of the finger is put right, and "kg/h" is a unit and no flow."""
    header = headers.read(text)
    if header.is_unread and not header.is_own:
        header = _respelt(text) or header
    return Header(text) if header.by_unit else header


_respelt = lru_cache(maxsize=4096)(DUTIES.respelt)


def kind_of(cell: Cell) -> str:
    """What a cell looks like."""
    if isinstance(cell, str | Struck):
        return _kind(text_of(cell).strip()[:99])
    return TEXT if isinstance(cell, bool) else FIGURE


@lru_cache(maxsize=8192)
def _kind(text: str) -> str:
    if is_empty(text):
        return BLANK
    if _SCALED_UNIT.fullmatch(text):
        return UNIT
    if is_figure(text) and (not _WORDS_OR_CODE.search(text) or units.unit_of(text.lstrip("0123456789.,+- "))):
        return FIGURE
    if LIKE_A_TAG.fullmatch(text):  # "B-1" would be an ERP's code for barrels a day
        return TEXT
    is_one_for_each_part = all(map(units.is_unit_cell, text.split(" / ")))  # "barg / °C"
    return UNIT if is_one_for_each_part or units.is_unit_cell(text) or _SHARE.fullmatch(text) else TEXT


def tokens_of(row: Row, headers: Headers) -> list[Token]:
    """The row's cells. One that holds "Tag: FV-101" is two."""
    tokens = []
    for at, cell in enumerate(() if row.struck else row.cells):
        if not isinstance(cell, str):
            tokens.append(Token(row.number, at, kind_of(cell), text_of(cell)))
        elif (whole := cell.strip().lstrip(":=").strip()) and not is_unticked(whole):
            for text in (whole.count("=") > 1 and _SEVERAL_PAIRS.findall(whole[:200])) or (whole,):
                pair = _LABEL_AND_VALUE.fullmatch(text) if ":" in text or "=" in text else _SCHEDULE.fullmatch(text)
                is_label = ":" not in text and label_of(text, headers).field  # "SG (water=1)"
                if pair and not is_label and _is_pair(label_of(pair[1], headers).field, pair[2]):
                    tokens.append(Token(row.number, at, TEXT, f"{pair[1]}:"))
                    text = pair[2]
                tokens.append(Token(row.number, at, kind_of(text), text))
    return tokens


def _is_pair(field: str, value: str) -> bool:
    """True of a figure after any label, and of what may be a known label's value: not the "max" of "Flow: max"."""
    has_figure = any(map(str.isdigit, value)) and not (is_qualifier(value) or units.is_unit_cell(value.strip("()[]")))
    return kind_of(value) == FIGURE or (bool(field) and (not is_numeric(field) or has_figure))


def lines_of(rows: list[Row], headers: Headers) -> list[list[Token]]:
    """A form's rows without their line numbers: after an empty field, the next number would pass for its value."""
    lines = [tokens for row in rows if (tokens := tokens_of(row, headers))]
    found: list[list[Token]] = []
    first = None
    for tokens, dropped in zip(lines, _LineNumbers(lines, headers).indexes(), strict=True):
        for index in dropped:
            tokens[index + 1].is_numbered = tokens[index + 1].kind == TEXT
        kept = [token for index, token in enumerate(tokens) if index not in dropped]
        # A section's heading that is merged down its rows counts on the first only.
        is_merged = len(kept) > 1 and first == (kept[0].at, kept[0].text) and kept[0].kind == kept[1].kind == TEXT
        first = kept[0].at, kept[0].text
        found.append(kept[is_merged:])
    _mark_columns_of_labels(found, headers)
    return found


class _LineNumbers:
    """Finds the numbers that a form prints before its labels."""

    def __init__(self, lines: list[list[Token]], headers: Headers) -> None:
        self._lines, self._headers = lines, headers
        self._candidates = {  # each small number before a text, by its line and its column
            (line, token.at): int(number[1])
            for line, tokens in enumerate(lines)
            for token, after in pairwise(tokens)
            if token.kind == FIGURE and after.kind == TEXT and (number := _LINE_NUMBER.fullmatch(token.text))
        }

    def indexes(self) -> list[set[int]]:
        """For each line, which of its tokens are line numbers."""
        lines = list(enumerate(self._lines))
        found = [{index for index in range(len(tokens)) if self._is_one(line, index)} for line, tokens in lines]
        # A form may leave lines out, so in a column of line numbers those out of sequence are such too.
        counts = Counter(tokens[index].at for line, tokens in lines for index in found[line])
        for line, tokens in lines:
            for index, (before, token) in enumerate(pairwise(tokens[:-1]), 1):
                if counts[token.at] > 1 and (line, token.at) in self._candidates and before.kind == TEXT:
                    found[line].add(index)
        return found

    def _is_one(self, line: int, index: int) -> bool:
        """True of a number that starts its line, or that is in sequence with those above and below it."""
        tokens, at = self._lines[line], self._lines[line][index].at
        if (line, at) not in self._candidates or tokens[index].kind != FIGURE or index + 1 == len(tokens):
            is_before_unit = [token.kind for token in tokens[1:3]] == [UNIT, FIGURE]  # "2, kg/h, 3200"
            return index == 0 and is_before_unit and _LINE_NUMBER.fullmatch(tokens[0].text) is not None
        own, after = self._candidates[line, at], tokens[index + 1].text
        slopes = ((self._candidates.get((line + step, at), -9) - own) / step for step in (-3, -2, -1, 1, 2, 3))
        is_before_label = label_of(after, self._headers).field or mentions(after, "accessories", "remarks")
        may_be_value = index and tokens[index - 1].kind in (FIGURE, UNIT) and not is_before_label
        return index == 0 or sum(0 < slope <= 1 for slope in slopes) > bool(may_be_value)


def _mark_columns_of_labels(lines: list[list[Token]], headers: Headers) -> None:
    """Marks the texts in a second column of labels, which would else pass for the values of empty fields."""
    apart = [b for tokens in lines for a, b in pairwise(tokens) if b.kind == TEXT and b.at > a.at + 1]
    labels = Counter(
        token.at
        for token in apart
        if token.is_numbered
        or token.text.endswith(":")
        or (label_of(token.text, headers).field and not names_a_fluid(token.text))
    )
    for token in apart:
        token.is_among_labels = labels[token.at] > 1
