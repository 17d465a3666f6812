"""From a file's bytes to its grids and their plan: the caller's plan, or else the one that a layout proposes."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any, Protocol

import msgspec
from msgspec.structs import replace

from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.tables import apply
from valveflow.tables.cells import is_figure
from valveflow.tables.files.files import sheets_of
from valveflow.tables.files.grid import MOST_CELLS, MOST_COLUMNS, Row, Sheet, text_of, too_large
from valveflow.tables.grids import Budget, Grid, corrected
from valveflow.tables.headers.engine import LONGEST_HEADER, Vocabulary, is_result
from valveflow.tables.headers.given import Headers
from valveflow.tables.plan import Plan, Region, place_of

OWN_SHEET = "valveflow:"
"""Begins cell A1 of a sheet that holds no duties, so that it is passed over when the workbook is sent in."""
FIRST_ROWS = 120  # from which a sheet's layout is told
CERTAIN = 1000  # a score beside which no other layout need be asked
MOST_NAMED = 20  # sheets, in one sentence
MOST_SHOWN_ROWS, MOST_SHOWN_CELLS, LONGEST_SHOWN = 2_000, 100_000, 200

Planned = tuple[Grid, Region]


class Layout(Protocol):
    """A way in which people lay a sheet out. It only proposes a plan."""

    most_rows: int

    def score(self, head: Grid, headers: Headers) -> int:
        """How sure it is, from a sheet's first rows, that the sheet has this layout; 0 if not. The highest wins."""

    def propose(self, grid: Grid, headers: Headers) -> list[Region]:
        """The sheet's regions, from the top."""


class UnclearSheetError(ProblemError):
    """A sheet has the right words, in a layout that cannot be read. It is passed over if others can be."""


class TableFile:
    """A file, opened with the options of `FILE_OPTIONS`."""

    def __init__(self, data: bytes, options: Values, vocabulary: Vocabulary) -> None:
        self.options, self.headers = options, Headers(vocabulary, options.get("columns", {}))
        self.sheets = sheets_of(data, options.get("encoding"))
        self.is_text = all(sheet.separator for sheet in self.sheets)
        self.is_earlier_answer = False  # it is one of our own workbooks or CSV files, sent in again
        self._budget, self._heads = Budget(), dict[int, Grid]()

    def regions(self, layouts: Sequence[Layout]) -> list[Planned]:
        """Every region with its grid; an empty list if no layout knows any sheet."""
        for name, _ in self.options.get("cells", ()):
            self._named(name or None, "cells")
        if plan := self.options.get("plan"):
            return self._by_given_plan(plan, max(layout.most_rows for layout in layouts))
        scored: Iterable[tuple[list[tuple[int, Layout]], Sheet]] = (
            (self._ranked(layouts, head), sheet) for sheet, head in self.heads()
        )
        if self.is_text:  # it is one sheet for each separator that it may have
            scored = sorted(scored, key=lambda entry: -entry[0][0][0])[:1]
        planned: list[Planned] = []
        failure = None
        for ranked, sheet in scored:
            if not (likely := [layout for score, layout in ranked if score]):
                continue
            grid = self._whole(sheet, likely[0].most_rows)
            try:
                regions = next(filter(None, (layout.propose(grid, self.headers) for layout in likely)), [])
                if not all(map(str.isalpha, self.headers.places(grid.name))):  # a layout knows only a column's letter
                    regions = list(map(self.headers.with_readings, regions))
                planned += [(grid, region) for region in regions]
            except UnclearSheetError as error:
                failure = failure or error
        if failure and not planned:
            raise failure
        return planned

    def _ranked(self, layouts: Sequence[Layout], head: Grid) -> list[tuple[int, Layout]]:
        """The layouts with their scores, the best first. Of equals, the one that is listed first wins."""
        scored: list[tuple[int, Layout]] = []
        for layout in reversed(layouts):
            scored.insert(0, (layout.score(head, self.headers), layout))
            if scored[0][0] == CERTAIN:
                break
        return sorted(scored, key=lambda pair: -pair[0])

    def heads(self) -> list[tuple[Sheet, Grid]]:
        """Each sheet that may be read, with its first rows."""
        found: list[tuple[Sheet, Grid]] = []
        failure = None
        for sheet in self._named(self.options.get("sheet"), "sheet"):
            try:
                head = self._head(sheet)
                if head.rows and not text_of(head.rows[0].cells[0]).startswith(OWN_SHEET):
                    found.append((sheet, head))
            except ProblemError as error:
                if not sheet.separator:  # in a text, quotes make sense only with the right separator
                    raise
                failure = failure or error
        if failure and not found:
            raise failure
        return found

    def account(self, planned: list[Planned], other_headers: Iterable[str] = ()) -> dict[str, Any]:
        """The answer's `plan`, `skipped_sheets` and `grid`. It refuses `columns` and `cells` that name nothing."""
        read, separator = {grid.name for grid, _ in planned}, planned[0][0].separator
        unread = [sheet for sheet in self.sheets if sheet.name not in read]
        if len(read) > 1 and (bare := [at for sheet, at in self.options.get("cells", ()) if not sheet]):
            raise problem("missing_field.cell_sheet", "cells", at=bare[0], sheet=planned[0][0].name)
        regions = [region for _, region in planned]
        if self.headers.readings and not self.is_earlier_answer:
            self.headers.refuse_unused(regions, [*other_headers, *self._texts_of_unchosen(unread)])
        skipped = [] if self.is_text else [sheet.name for sheet in unread]
        answer = {"plan": msgspec.to_builtins(Plan(regions, separator or "", skipped))} | self._cells_for_answer(
            separator
        )
        if self.is_earlier_answer:
            skipped = [name for name in skipped if name not in ("Notes", "Schedule", "How it was read")]
        return answer | ({"skipped_sheets": skipped} if skipped and not self.options.get("sheet") else {})

    def _texts_of_unchosen(self, sheets: list[Sheet]) -> Iterator[str]:
        """The first cells of the sheets that the option `sheet` leaves out, whose headers `columns` may name too."""
        for sheet in sheets if self.options.get("sheet") else ():
            yield from (text_of(cell) for row in self._head(sheet).rows for cell in row.cells)

    def without_header(self, key: str) -> ProblemError:
        """The refusal of a file in which no layout was found. It gives the row that looks most like a header."""
        rows = (row.cells for _, head in self.heads() for row in head.rows[: FIRST_ROWS // 2])
        texts = ([cell.strip() for cell in cells if type(cell) is str and not is_figure(cell)] for cells in rows)
        headers = [
            text for text in max(texts, key=len, default=[]) if 0 < len(text) <= LONGEST_HEADER and text.isprintable()
        ]
        return ProblemError(
            [problem(key).errors[0] | ({"headers": headers[:MOST_COLUMNS]} if len(headers) > 2 else {})]
        )

    @contextmanager
    def shown_if_refused(self) -> Iterator[None]:
        """With the option `grid`, gives a refusal's first error the file's cells, so that they can be corrected."""
        try:
            yield
        except ProblemError as refusal:
            if refusal.status == 422:
                refusal.errors[0] |= self._cells_for_answer(None)
            raise

    def _named(self, name: str | None, option: str) -> list[Sheet]:
        visible = [sheet for sheet in self.sheets if not sheet.hidden]
        named = [sheet for sheet in visible if name is None or self.is_text or _is_named(sheet, name)]
        if name and not named:
            names = ", ".join(sheet.name[:31] for sheet in visible[:MOST_NAMED])
            raise problem("invalid_value.no_sheet", option, name=name, names=names)
        return named

    def _rows(self, sheet: Sheet) -> Iterator[Row]:
        cells = self.options.get("cells", {}).items()
        own = {at: cell for (name, at), cell in cells if not name or self.is_text or _is_named(sheet, name)}
        return corrected(sheet.rows(), own)

    def _head(self, sheet: Sheet) -> Grid:
        if id(sheet) not in self._heads:
            rows: list[Row] = []
            try:
                rows.extend(islice(self._rows(sheet), FIRST_ROWS))
            except ProblemError:
                if not rows or not sheet.separator:  # else reading it whole names the fault
                    raise
            self._heads[id(sheet)] = Grid(sheet.name, rows, {}, sheet.separator, sheet.mark)
        return self._heads[id(sheet)]

    def _whole(self, sheet: Sheet, most_rows: int) -> Grid:
        head = self._head(sheet).rows
        results = sum(isinstance(cell, str) and is_result(cell) for cell in head[0].cells)
        self.is_earlier_answer |= bool(results)
        rows = head if len(head) < FIRST_ROWS and not sheet.separator else self._rows(sheet)
        bounded = list(self._budget.bounded(rows, most_rows, results))
        return Grid(sheet.name, bounded, sheet.spans(), sheet.separator, sheet.mark, sheet.remarks())

    def _by_given_plan(self, plan: Plan, most_rows: int) -> list[Planned]:
        """The regions of the caller's plan. A sheet takes those of its name, or else the first that fit it."""
        by_sheet: dict[str, list[Region]] = {}
        for region in plan.regions:
            by_sheet.setdefault(region.sheet, []).append(self.headers.checked(region))
        planned: list[Planned] = []
        refusals = []
        for sheet, head in sorted(self.heads(), key=lambda pair: (pair[0].separator or "") != plan.separator):
            if sheet.name in plan.skipped_sheets or (self.is_text and planned):
                continue
            regions = None if self.is_text else by_sheet.get(sheet.name)
            for others in islice(by_sheet.values(), 0 if regions else MOST_NAMED):
                refusals.append(apply.misfit(head, _within_head(others[0], head)))
                regions = regions or (None if refusals[-1] else others)
            if regions:
                grid = self._whole(sheet, most_rows)
                for refusal in filter(None, (apply.misfit(grid, region) for region in regions)):
                    raise refusal
                planned += [(grid, replace(region, sheet=sheet.name)) for region in regions]
        if not planned:
            raise next(filter(None, refusals), problem("missing_field.lines"))
        if sum(_cells_to_visit(*pair) for pair in planned) > 10 * MOST_CELLS:
            raise too_large(f"its plan takes over {10 * MOST_CELLS:,} cells from it")
        return planned

    def _cells_for_answer(self, separator: str | None) -> dict[str, Any]:
        if not self.options.get("grid"):
            return {}
        shown: list[dict[str, Any]] = []
        room = MOST_SHOWN_CELLS
        for sheet in (sheet for sheet in self.sheets if not sheet.hidden and separator in (None, sheet.separator)):
            rows: list[dict[str, Any]] = []
            is_complete, room = False, MOST_SHOWN_CELLS if self.is_text else room
            with suppress(ProblemError):  # what could be read of a damaged sheet is still worth seeing
                for row in self._rows(sheet):
                    if (room := room - len(row.cells)) < 0 or len(rows) == MOST_SHOWN_ROWS:
                        break
                    texts = [text_of(cell)[:LONGEST_SHOWN] for cell in row.cells]
                    rows.append({"number": row.number, "cells": texts, "struck": row.struck})
                else:
                    is_complete = True
            shown.append(({"sheet": sheet.name} if sheet.name else {}) | {"rows": rows, "complete": is_complete})
        if self.is_text:
            shown = sorted(shown, key=lambda entry: -sum(len(row["cells"]) for row in entry["rows"][:FIRST_ROWS]))[:1]
        return {"grid": shown}


def _is_named(sheet: Sheet, name: str) -> bool:
    return sheet.name.strip().casefold() == name.strip().casefold()


def _within_head(region: Region, head: Grid) -> Region:
    """The region without the headings that stand below a long sheet's first rows."""
    if len(head.rows) < FIRST_ROWS:
        return region
    last = head.rows[-1].number
    return replace(region, headings={at: text for at, text in region.headings.items() if place_of(at)[0] <= last})


def _cells_to_visit(grid: Grid, region: Region) -> int:
    """How many cells obeying this region takes. A caller's plan may name the same cells many times over."""
    rows = len(grid.between(region.first_row, region.last_row))
    if region.orientation == "rows":
        return rows * max(len(region.columns), len(grid.rows[0].cells))
    numbers = [place_of(at)[0] for at in region.headings] or [0]
    copies = 1 + rows // (1 + max(numbers) - min(numbers)) if region.repeats else 1
    return rows * (1 + len(region.headings)) // 4 + copies * len(region.columns) * (1 + len(region.records))
