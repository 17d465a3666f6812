"""Which lines of a page make one row of its table, since a cell's text may wrap."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from valveflow.tables.files.pdf.columns import doubt, numbers_in
from valveflow.tables.files.pdf.page import Line, Phrase

Band = tuple[float, float]
Columns = dict[int, list[Phrase]]


class FoundCell(NamedTuple):
    """The phrases of one cell, and how many rows it reaches down."""

    phrases: list[Phrase]
    height: int = 1


Row = dict[int, FoundCell]


def rows_of(lines: list[Line], page: int) -> list[Row]:
    """A page's rows, from its lines, whose phrases have their columns."""
    _check_crossed(lines, page)
    bands = _bands(lines)
    tall = {
        band for band in bands if any(other != band and band[0] <= other[0] < other[1] <= band[1] for other in bands)
    }
    merged = _merged_down(lines, bands, tall)
    whole = {band for band in bands.keys() - tall if _is_one_row(bands[band])}
    aside = {id(phrase) for _, cell in merged for phrase in cell}
    groups = _grouped([kept for line in lines if (kept := [one for one in line if id(one) not in aside])], whole)
    _check_wrapping(groups, whole, page)
    rows: list[Row] = [{} for _ in groups]
    for row, group in zip(rows, groups, strict=True):
        for phrase in group:
            row.setdefault(phrase.column, FoundCell([])).phrases.append(phrase)
    for band, cell in merged:
        _put_merged(cell, [row for row, group in zip(rows, groups, strict=True) if _is_within(group, band)], page)
    return rows


def _check_crossed(lines: list[Line], page: int) -> None:
    """A long line through some text either strikes a whole row, or is a border that the text overflows."""
    for line in lines:
        crossed = [phrase for phrase in line if phrase.is_crossed]
        struck = [phrase for phrase in line if any(is_struck for _, is_struck, _ in phrase.runs)]
        if crossed and not (len(struck) > 2 and numbers_in(struck)):
            raise doubt(page, crossed[0], "row")


def _bands(lines: list[Line]) -> dict[Band, Columns]:
    """The phrases between each pair of level lines, by their column."""
    bands: dict[Band, Columns] = defaultdict(lambda: defaultdict(list))
    for phrase in (phrase for line in lines for phrase in line if all(map(math.isfinite, phrase.band))):
        bands[phrase.band][phrase.column].append(phrase)
    return bands


def _merged_down(lines: list[Line], bands: dict[Band, Columns], tall: set[Band]) -> list[tuple[Band, list[Phrase]]]:
    """The cells that reach down over several rows. `tall` are the bands that have others within them."""
    beside: dict[int, set[Band]] = {}
    for line in lines:
        beside |= dict.fromkeys(map(id, line), {phrase.band for phrase in line} - tall)
    return [(band, cell) for band in tall for cell in bands[band].values() if _is_merged_down(cell, beside)]


def _is_within(phrases: Line, band: Band) -> bool:
    return any(band[0] < phrase.baseline < band[1] for phrase in phrases)


def _put_merged(cell: list[Phrase], rows: list[Row], page: int) -> None:
    """Puts a merged cell into the first of the rows that it covers."""
    if not rows:
        raise doubt(page, cell[0], "row")
    above = rows[0].get(cell[0].column, FoundCell([]))
    rows[0][cell[0].column] = FoundCell(above.phrases + cell, 1 if above.phrases else len(rows))


def _baselines(phrases: list[Phrase]) -> list[float]:
    return [phrases[0].baseline] + [
        other.baseline for one, other in pairwise(phrases) if other.baseline - one.baseline > 0.35 * other.size
    ]


def _is_boxed(phrase: Phrase) -> bool:
    return all(map(math.isfinite, phrase.walls))


def _is_merged_down(cell: list[Phrase], beside: dict[int, set[Band]]) -> bool:
    """True of one text in a box beside several rows, unlike a column of entries with no lines between them.

    `beside` has, by a phrase's `id`, the rows whose text is level with it.
    """
    steps = [lower - upper for upper, lower in pairwise(_baselines(cell))]
    rows = {band for phrase in cell for band in beside[id(phrase)]}
    is_one_text = all(step < (2 if len(rows) < 2 else 1.35) * cell[0].size for step in steps)
    return _is_boxed(cell[0]) and numbers_in(cell) < 2 and is_one_text


def _is_one_row(columns: Columns) -> bool:
    """Whether the text between two level lines is one row that wraps, and not several rows."""
    heights = [len(_baselines(cell)) for _, cell in sorted(columns.items())]
    walls = {cell[0].walls for cell in columns.values() if _is_boxed(cell[0])}
    has_stacked_numbers = any(numbers_in(cell) > 1 for cell in columns.values())
    if len(walls) == len(columns):  # each cell has a box of its own
        return heights[0] == 1 or not (has_stacked_numbers or (len(heights) > 1 and min(heights) > 2))
    return not has_stacked_numbers and (heights[0] == 1 or max(heights[1:], default=2) == 1)


def _grouped(lines: list[Line], whole: set[Band]) -> list[Line]:
    groups: list[Line] = []
    open_bands: set[Band] = set()
    for line in lines:
        own = {phrase.band for phrase in line} & whole
        if not own & open_bands:
            groups.append([])
            open_bands = set()
        groups[-1] += line
        open_bands |= own
    return groups


def _check_wrapping(groups: list[Line], whole: set[Band], page: int) -> None:
    """Without level lines, words alone between two rows of figures may belong to either."""
    first = min((group[0].column for group in groups), default=0)
    for above, group in pairwise(groups):
        is_close = group[0].baseline - above[0].baseline < 1.5 * group[0].size
        is_fragment = group[0].column > first and len(group) < 3 and not numbers_in(group)
        if is_close and is_fragment and group[0].band not in whole and numbers_in(above) > 2:
            raise doubt(page, group[0], "row")
