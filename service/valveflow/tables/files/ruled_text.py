"""A table in plain text whose columns are marked by ruled lines or aligned with spaces, as reports print them."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, zip_longest

from valveflow.tables.files.collector import Collector, check_length, sheets_from
from valveflow.tables.files.grid import WIDEST, Cell, Row, Sheet, unreadable

_RULE = re.compile(r"(?=.*[-=_─-╿]{3})[-=_+|: ─-╿]+")
_BAR = re.compile(r"[|│┃║]")
_DASHES = re.compile(r"[-=─]{2,}")
_GAP = re.compile(r"(?<=[^\s,]) {2,}(?=[^\s,])")
_SEPARATOR = re.compile(r"[\t|;]|,[^\s\d]|\D,\S")  # and no comma of a number or of prose
_FIRST_LINES = 60

_Line = tuple[int, list[str]]
"""A line's number and its cells. A rule has none."""


def sheets(text: str) -> list[Sheet]:
    """The one sheet of a ruled or aligned table; none if the text is not one."""
    first = [line.rstrip()[:5000] for line in text[:100_000].splitlines()[:_FIRST_LINES] if line.strip()]
    rules = [line for line in first if _RULE.fullmatch(line)]
    barred = [line for line in first if line not in rules and _BAR.search(line)]
    is_framed = all(_BAR.match(line.lstrip()) for line in barred[:2])
    starts = next((found for line in rules if len(found := [run.start() for run in _DASHES.finditer(line)]) > 2), [])
    has_bars = len(barred) >= 2 and 4 * len(barred) > len(first) - len(rules)
    if not (rules and (has_bars or starts)):
        has_bars, starts = False, _aligned_starts(text)
    if not (has_bars or starts):
        return []

    def cells_of(line: str, number: int) -> list[str]:
        found = _between_bars(line, is_framed) if has_bars else _cut_at(line, starts, number)
        return [cell.strip() for cell in found[: WIDEST + 1]]

    return sheets_from([("", False, partial(_rows, text, cells_of, has_bars and len(rules) > 3))], "unclear")


def _aligned_starts(text: str) -> list[int]:
    """Where each column starts, in a text that is mostly aligned with spaces; none in any other text."""
    lines = [line.rstrip()[:5000] for line in text[:100_000].splitlines() if line.strip()]
    aligned = [line for line in lines if len(_GAP.findall(line)) > 1 and not _SEPARATOR.search(line)]
    if len(aligned) < 2 or 2 * len(aligned) < len(lines):
        return []
    taken = "".join(" " if set(signs) == {" "} else "x" for signs in zip_longest(*aligned, fillvalue=" "))
    starts = [column.start() for column in re.finditer(r"x+(?: x+)*", taken)]
    for line in aligned:
        if any(_GAP.search(line[start:end]) for start, end in pairwise([*starts, len(taken)])):
            raise unreadable(f'its columns do not line up at "{" ".join(line.split())[:40]}"; save it as CSV')
    return starts


def _rows(text: str, cells_of: Callable[[str, int], list[str]], has_boxes: bool, collector: Collector) -> Iterator[Row]:
    lines = _lines(text, cells_of, collector)
    for number, texts in _unwrapped(lines) if has_boxes else lines:
        cells: list[Cell] = list(texts)
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield collector.row(number, cells)


def _lines(text: str, cells_of: Callable[[str, int], list[str]], collector: Collector) -> Iterator[_Line]:
    for number, line in enumerate(text.splitlines(), 1):
        check_length(len(line := line.rstrip()))
        collector.work.spend(20)
        yield number, cells_of(line, number) if line and not _RULE.fullmatch(line) else []


def _unwrapped(lines: Iterator[_Line]) -> Iterator[_Line]:
    """Where rules box the rows, a line without a first cell or a figure goes on with the figures above it."""
    first, above = 0, list[str]()
    for number, cells in lines:
        if len(cells) == len(above) and _has_figure(above) and not (cells[0] or _has_figure(cells)):
            above = [f"{upper} {lower}".strip() for upper, lower in zip(above, cells, strict=True)]
            check_length(max(map(len, above)))
        else:
            yield first, above
            first, above = number, cells
    yield first, above


def _has_figure(cells: list[str]) -> bool:
    return any(cell.lstrip("+-")[:1].isdigit() for cell in cells)


def _between_bars(line: str, is_framed: bool) -> list[str]:
    """The cells of a line, without the empty text before a frame's left edge."""
    cells = _BAR.split(line)
    return cells[1:] if is_framed and len(cells) > 1 and not cells[0].strip() else cells


def _cut_at(line: str, starts: list[int], number: int) -> list[str]:
    """A line cut where each column starts. A line of prose, which does not keep to them, stays whole."""
    if any(not line[start - 1].isspace() for start in starts[1:] if start <= len(line)):
        if re.search(r"\d {2,}-?\d", line):
            raise unreadable(f"line {number} does not keep to its columns; save it as CSV")
        return [line]
    return [line[start:end] for start, end in pairwise([0, *starts[1:], len(line)])]
