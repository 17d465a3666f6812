"""A table in plain text whose columns are marked by ruled lines, as reports, databases and Markdown print them."""

import re
from collections.abc import Iterator
from itertools import pairwise

from valveflow.tables.files.collector import Collector, check_length, sheets_from
from valveflow.tables.files.grid import WIDEST, Cell, Row, Sheet, unreadable

_RULE = re.compile(r"(?=.*[-=_─-╿]{3})[-=_+|: ─-╿]+")
_BAR = re.compile(r"[|│┃║]")
_DASHES = re.compile(r"[-=─]{2,}")
_FIRST_LINES = 60


def sheets(text: str) -> list[Sheet]:
    """The one sheet of a ruled table; none if the text is not one."""
    first = [line.rstrip()[:5000] for line in text[:100_000].splitlines()[:_FIRST_LINES] if line.strip()]
    rules = [line for line in first if _RULE.fullmatch(line)]
    barred = [line for line in first if line not in rules and _BAR.search(line)]
    is_framed = all(_BAR.match(line.lstrip()) for line in barred[:2])
    starts = next((found for line in rules if len(found := [run.start() for run in _DASHES.finditer(line)]) > 2), [])
    has_bars = len(barred) >= 2 and 4 * len(barred) > len(first) - len(rules)
    if not (rules and (has_bars or starts)):
        return []

    def rows(collector: Collector) -> Iterator[Row]:
        for number, line in enumerate(text.splitlines(), 1):
            check_length(len(line := line.rstrip()))
            collector.work.spend(20)
            if line and not _RULE.fullmatch(line):
                found = _between_bars(line, is_framed) if has_bars else _under_dashes(line, starts, number)
                cells: list[Cell] = [cell.strip() for cell in found[: WIDEST + 1]]
                while cells and not cells[-1]:
                    cells.pop()
                if cells:
                    yield collector.row(number, cells)

    return sheets_from([("", False, rows)], "unclear")


def _between_bars(line: str, is_framed: bool) -> list[str]:
    """The cells of a line, without the empty text before a frame's left edge."""
    cells = _BAR.split(line)
    return cells[1:] if is_framed and len(cells) > 1 and not cells[0].strip() else cells


def _under_dashes(line: str, starts: list[int], number: int) -> list[str]:
    """A line cut where each run of dashes starts. A line of prose, which does not keep to them, stays whole."""
    if any(not line[start - 1].isspace() for start in starts[1:] if start <= len(line)):
        if re.search(r"\d {2,}-?\d", line):
            raise unreadable(f"line {number} does not keep to the columns that the dashes mark; save it as CSV")
        return [line]
    return [line[start:end] for start, end in pairwise([0, *starts[1:], len(line)])]
