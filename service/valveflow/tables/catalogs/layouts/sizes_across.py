"""A column for each size, and a row for each travel or figure. The sizes may go on in further blocks below."""

import re
from collections.abc import Iterator

from valveflow.tables.catalogs import titles, words
from valveflow.tables.catalogs.cells import is_bare_size, shown
from valveflow.tables.catalogs.layouts import columns
from valveflow.tables.catalogs.layouts.rows import MOST_TITLES
from valveflow.tables.catalogs.layouts.trims import by_trim
from valveflow.tables.cells import is_figure
from valveflow.tables.files.grid import MOST_COLUMNS, Row, column_letters, text_of
from valveflow.tables.grids import Grid
from valveflow.tables.headers.given import Headers
from valveflow.tables.plan import Column, Lane, Region, address

_WITH_UNIT = re.compile(r'(DN|NPS) ?\d.*|[\d¼½¾][\d¼½¾ .,/-]*("|″|”|in\.?|inch|mm)', re.I)
_SURELY = 1000  # more than any header of rows scores


class SizesAcross:
    """A column is a valve, or a factor that all share."""

    most_rows = MOST_COLUMNS + MOST_TITLES

    def score(self, head: Grid, headers: Headers) -> int:
        """High if a row of sizes comes before any header of rows."""
        start = _start(head, headers)
        return 0 if start is None else _SURELY + len(head.rows[start].cells)

    def propose(self, grid: Grid, headers: Headers) -> list[Region]:
        """A region for each block of sizes."""
        rows, first = grid.rows, _start(grid, headers) or 0
        corner = shown(rows[first].cells[0])
        starts = [first] + [
            at for at in range(first + 2, len(rows)) if shown(rows[at].cells[0]) == corner and _lists_sizes(rows[at])
        ]
        regions: list[Region] = []
        settings = titles.settings_of(rows[:first], grid.name)
        for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
            block = [row for row in rows[start:end] if len(row.cells) > 1]
            regions += _regions(grid.name, block, headers, settings)
            if headings := [row for row in rows[start:end] if row.number > block[-1].number]:
                settings = {name: said for name, said in settings.items() if name != "body_material"}
                settings |= titles.settings_of(headings, grid.name)
        below = titles.settings_below(titles.last_lines(rows))
        for region in regions:
            region.settings = below | region.settings
        return regions


def _lists_sizes(row: Row) -> bool:
    heads = [shown(cell) for cell in row.cells[1:]]
    others = [text for text in heads if not (_WITH_UNIT.fullmatch(text) or is_bare_size(text))]
    return len(others) < len(heads) and all(words.meaning(text).field in ("fl", "xt", "fd") for text in others)


def _start(grid: Grid, headers: Headers) -> int | None:
    """The index of the row that lists the sizes, if the sheet has this layout."""
    for index, row in enumerate(grid.rows[:MOST_TITLES]):
        below = grid.rows[index + 1 :] if _lists_sizes(row) else []
        labels = [shown(lower.cells[0]) for lower in below if any(map(is_figure, lower.cells[1:]))]
        # "DN,10,20,30" may as well head travels, so bare numbers need the labels or the corner to tell.
        if labels and (
            words.meaning(shown(row.cells[0])).field == "travel"
            or not any(is_bare_size(shown(cell)) for cell in row.cells[1:])
            or any((step := words.step(text)) and step.unit for text in labels)
            or any({words.meaning(text).field, headers.read(text).field} & {"cv", "kv"} for text in labels)
        ):
            return index
        if len(row.cells) > 1 and any(words.meaning(shown(cell)).field == "size" for cell in row.cells):
            names = [headers.read(shown(cell)) for cell in row.cells]
            if columns.holds_valves(columns.by_headers(names, [""] * len(names))):
                return None
    return None


def _regions(sheet: str, rows: list[Row], headers: Headers, settings: dict[str, str]) -> Iterator[Region]:
    """One block's region, once for each trim or characteristic that has a row of its own."""
    sizes, *body = rows
    corner = shown(sizes.cells[0])
    unit = words.unit_in(re.sub("[%°]", "", corner))
    labels = [headers.read(shown(row.cells[0])) for row in body]
    by_label = columns.by_headers(labels, [re.sub(r"(?i)\b(DN|NPS|inch|mm)\b", "", corner)] * len(body))
    texts = [[shown(cell) for cell in (row.cells + [""] * len(sizes.cells))[1 : len(sizes.cells)]] for row in body]
    headings = {address(row.number, 0): text_of(row.cells[0]) for row in rows if row.cells[0] != ""}
    lanes = [Lane(column_letters(index)) for index in range(1, len(sizes.cells))]
    for own, meanings in (*by_trim(labels, by_label), *columns.by_characteristic(by_label)):
        settled = zip(
            body, labels, columns.by_cells(labels, meanings, texts, settings.get("currency", "")), strict=True
        )
        planned = [Column(str(sizes.number), corner, "size", unit if unit in ("in", "dn", "mm") else "")]
        planned += [Column(str(row.number), label.text, *meaning) for row, label, meaning in settled]
        place = (sizes.number, planned, sheet, rows[-1].number, "", headings, lanes)
        yield Region("columns", *place, settings=settings | own)
