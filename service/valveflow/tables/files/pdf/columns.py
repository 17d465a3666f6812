"""Which column each phrase of a table is in: by the ruled lines, and where there are none by how the text lines up."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from valveflow.tables.files.child import TooLargeError, UnreadableError
from valveflow.tables.files.pdf.page import NEAR, Line, Phrase

MOST_COLUMNS = 250
PageLine = tuple[int, Line]
"""A line with the number of its page."""
Extents = dict[int, tuple[float, float]]
"""Where each phrase's cell starts and ends, by the phrase's `id`."""


def doubt(page: int, phrase: Phrase, what: str = "column") -> UnreadableError:
    """The refusal of a page on which a phrase has no certain place."""
    return UnreadableError(
        f'the {what}s of page {page} do not line up beyond doubt at "{phrase.text[:40]}"; '
        "send the spreadsheet itself, or print it with its grid lines"
    )


def numbers_in(line: Line) -> int:
    """How many of a line's phrases are bare numbers."""
    return sum(phrase.is_number for phrase in line)


def is_walled(phrase: Phrase) -> bool:
    """True if an upright line stands on either side of it."""
    return any(map(math.isfinite, phrase.walls))


def place(lines: list[PageLine]) -> None:
    """Sets the `column` and `last_column` of every phrase."""
    phrases = [phrase for _, line in lines for phrase in line]
    is_ruled = 2 * sum(map(is_walled, phrases)) > len(phrases)
    extents: Extents = {}
    for walls, part in (_compartments(lines) if is_ruled else {(-math.inf, math.inf): lines}).items():
        extents |= _extents(part, walls)
    edges = _edges(lines, extents)
    if len(edges) > MOST_COLUMNS:
        raise TooLargeError(f"page {lines[0][0]} has over {MOST_COLUMNS} columns")
    for phrase in phrases:
        start, end = extents.get(id(phrase)) or (phrase.left + 1, phrase.left)
        phrase.column = max(bisect_right(edges, start) - 1, 0)
        phrase.last_column = max(bisect_left(edges, end - NEAR) - 1, phrase.column)
    for (_, upper), (_, lower) in pairwise(lines):
        if 1 < len(upper) < len(lower) and not numbers_in(upper) and not is_walled(upper[0]):
            _centre_headings(upper, lower)
    for page, line in lines:
        _check_figures(page, line, edges, is_outside=is_ruled and not any(map(is_walled, line)))


def _compartments(lines: list[PageLine]) -> dict[tuple[float, float], list[PageLine]]:
    """The parts of the lines that stand between each pair of upright lines."""
    found: dict[tuple[float, float], list[PageLine]] = defaultdict(list)
    for page, line in (pair for pair in lines if any(map(is_walled, pair[1]))):
        for walls, inside in groupby(sorted(line, key=lambda phrase: phrase.walls), lambda phrase: phrase.walls):
            found[walls].append((page, list(inside)))
    return found


def _edges(lines: list[PageLine], extents: Extents) -> list[float]:
    """Where each column starts. A cell that only lies within a wider one above or below it starts none."""
    starting: dict[float, list[tuple[int, float]]] = defaultdict(list)
    for index, (_, line) in enumerate(lines):
        for start, end in (extents[id(phrase)] for phrase in line if id(phrase) in extents):
            starting[start].append((index, end))
    edges: list[float] = []
    taken: set[int] = set()
    reach = -math.inf
    for start, cells in sorted(starting.items()):
        own, end = {index for index, _ in cells}, min(end for _, end in cells)
        if edges and (start - edges[-1] < NEAR or (start < reach - NEAR and not own & taken)):
            taken, reach = taken | own, min(reach, end)
        else:
            edges, taken, reach = [*edges, start], own, end
    return edges


def _check_figures(page: int, line: Line, edges: list[float], *, is_outside: bool) -> None:
    """Refuses two figures in one cell, or one across two columns. Outside a ruled table, prose is let be."""
    if is_outside and numbers_in(line) <= 2:
        return
    for phrase in line if is_outside else ():
        if phrase.is_number and bisect_right(edges, phrase.left + 1) != bisect_right(edges, phrase.right - 1):
            raise doubt(page, phrase)
    for one, other in pairwise(line):
        if one.column == other.column and one.text[-1:].isdigit() and other.is_number:
            raise doubt(page, other)


@dataclass
class _Stack:
    """Phrases of several lines that stand under one another."""

    left: float
    right: float
    members: list[tuple[int, Phrase]] = field(default_factory=list)  # each with the index of its line

    @property
    def top(self) -> tuple[int, Phrase]:
        return min(self.members, key=lambda member: member[0])


def _extents(lines: list[PageLine], walls: tuple[float, float]) -> Extents:
    """The cells between two upright lines: one if no line has several phrases there, else one for each stack."""
    for page, line in lines:
        for phrase in line:
            if phrase.is_number and (phrase.left < walls[0] - NEAR or phrase.right > walls[1] + NEAR):
                raise doubt(page, phrase)
    extents = {id(phrase): walls for _, line in lines for phrase in line}
    if _is_one_column([line for _, line in lines], walls[1] - walls[0]):
        return extents
    stacks = _paired(_stacks(lines), lines)
    starts = [walls[0], *(stack.left for stack in stacks[1:]), walls[1]]
    for _, line in lines:
        for phrase in line:
            before = min(max(bisect_right(starts, phrase.left + 1), 1), len(stacks)) - 1
            # A header that is set to the left may stand in the gap before its numbers.
            is_ahead = len(line) > 1 and phrase.left > stacks[before].right and before + 1 < len(stacks)
            over = _under(stacks, phrase) or [before + (is_ahead and stacks[before + 1].top[1].is_number)]
            extents[id(phrase)] = starts[over[0]], starts[over[0 if len(line) == 1 else -1] + 1]
    return extents


def _is_one_column(lines: list[Line], width: float) -> bool:
    """True of prose and of a narrow column, unless a line has several numbers."""
    size, gaps = lines[0][0].size, [other.left - one.right for line in lines for one, other in pairwise(line)]
    return (max(gaps, default=0) < 0.9 * size or width < 20 * size) and all(numbers_in(line) < 2 for line in lines)


def _under(stacks: list[_Stack], phrase: Phrase) -> list[int]:
    return [
        at for at, stack in enumerate(stacks) if stack.left < phrase.right - 0.3 and phrase.left < stack.right - 0.3
    ]


def _stacks(lines: list[PageLine]) -> list[_Stack]:
    """The fullest lines of figures set the stacks. A phrase that reaches over several of them is a heading."""
    stacks: list[_Stack] = []
    fullest = max(len(line) for _, line in lines)
    for index, (page, line) in sorted(enumerate(lines), key=lambda entry: -len(entry[1][1]) - numbers_in(entry[1][1])):
        # Titles and footers keep to no column, and have fewer phrases than the table's lines.
        is_aside = not numbers_in(line) and (len(line) == 1 or 2 * len(line) < fullest)
        for phrase in line:
            under = _under(stacks, phrase)
            if len(under) > 1 and len(line) > 1 and not any(map(str.isalpha, phrase.text)):
                raise doubt(page, phrase)
            if len(under) > 1 or is_aside or len(line) == 1:
                continue
            if not under:
                stacks.append(_Stack(phrase.left, phrase.right))
            stack = stacks[under[0] if under else -1]
            stack.left, stack.right = min(stack.left, phrase.left), max(stack.right, phrase.right)
            stack.members.append((index, phrase))
            if len(stacks) > MOST_COLUMNS:
                raise TooLargeError(f"page {page} has over {MOST_COLUMNS} columns")
    return sorted(stacks, key=lambda stack: stack.left)


def _paired(stacks: list[_Stack], lines: list[PageLine]) -> list[_Stack]:
    """Joins the two stacks of one column, which arise since a spreadsheet sets text left and numbers right."""
    paired: list[_Stack] = []
    for stack in stacks:
        before = paired[-1] if paired else stack
        first, top = stack.top
        if not top.is_number or {index for index, _ in before.members} & {index for index, _ in stack.members}:
            paired.append(stack)
        elif _is_flush([one.left for _, one in before.members]) and _is_flush([one.right for _, one in stack.members]):
            before.right, before.members = stack.right, before.members + stack.members
        else:
            raise doubt(lines[first][0], top)
    # Numbers with no header above them, beside a header with nothing below it, may be that header's.
    for one, other in pairwise(paired):
        first, phrase = one.top
        if phrase.is_number and all(index < first for index, _ in other.members):
            raise doubt(lines[first][0], phrase)
    return paired


def _is_flush(places: list[float]) -> bool:
    """True if most of these edges are in line."""
    middle = sorted(places)[len(places) // 2]
    return 4 * sum(abs(place - middle) < 1 for place in places) > 3 * len(places)


def _centre_headings(upper: Line, lower: Line) -> None:
    """Gives a heading that is centred over a group such as "Min Norm Max", which repeats, the whole of its group."""
    texts = [phrase.text for phrase in lower]
    for size in range(2, len(texts) // 2 + 1):
        start = next(
            (at for at in range(len(texts)) if texts[at : at + size] == texts[at + size : at + 2 * size]), None
        )
        if start is not None and len(set(texts[start : start + size])) == size:
            for at in range(len(texts) - size + 1):
                group = range(lower[at].column, lower[at + size - 1].column + 1)
                over = [phrase for phrase in upper if phrase.column in group]
                if texts[at : at + size] == texts[start : start + size] and len(over) == 1 and not is_walled(over[0]):
                    over[0].column, over[0].last_column = group[0], group[-1]
            return
