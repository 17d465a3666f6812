"""Sheets that hold no duties, and yet give further data for the list's tags."""

from collections import defaultdict
from collections.abc import Container, Iterator

from valveflow.findings import Finding
from valveflow.kinds.selection.request import CRITERIA, ECHOED_FIELDS
from valveflow.tables.cells import is_empty
from valveflow.tables.grids import Grid
from valveflow.tables.headers.cell_words import mentions_withdrawal
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.engine import Header
from valveflow.tables.layouts.header_rows import texts_of
from valveflow.tables.lists.entries import Doubt, Entry
from valveflow.tables.lists.grouping import CASE_FIELDS
from valveflow.tables.lists.unread import OF_THE_LINE
from valveflow.tables.reading import FIRST_ROWS

_OF_A_DUTY = CASE_FIELDS - {"name", "cv", "kv", "travel_percent"}
_OF_A_VALVE = (CRITERIA.keys() - ECHOED_FIELDS) | {"quantity"}


def report_tags_on(sheets: list[Grid], entries: list[Entry], *, selects: bool) -> None:
    """Warns on each line whose tag has a row on one of these sheets, with a field that the line lacks.

    Only a sheet's first rows are at hand, so a longer one may hold any tag.
    """
    by_tag: dict[str, list[Entry]] = defaultdict(list)
    for entry in (entry for entry in entries if "tag" in entry.sources) if sheets else ():
        by_tag[str(entry.fields.get("tag")).strip().casefold()].append(entry)
    fields = _OF_A_DUTY | _OF_A_VALVE if selects else _OF_A_DUTY
    for sheet in (sheet for sheet in sheets if not mentions_withdrawal(sheet.name)):
        found = dict(_headers_by_tag(sheet, by_tag, fields))
        of_any = {field: text for headers in found.values() for field, text in headers.items()}
        for tag in by_tag if len(sheet.rows) == FIRST_ROWS and of_any else found:
            _report(sheet.name, found.get(tag, of_any), by_tag[tag])


def _headers_by_tag(sheet: Grid, tags: Container[str], fields: Container[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each tag that has a row here, with the headers over that row's values, by their field."""
    over: dict[int, Header] = {}
    for texts in (texts_of(row) for row in sheet.rows if not row.struck):
        if tag := next(
            (text for text in map(str.casefold, texts.values()) if text in tags and not text.isdecimal()), ""
        ):
            yield tag, {over[at].field: over[at].text for at in texts if at in over and not is_empty(texts[at])}
        else:
            over = {at: header for at, text in texts.items() if (header := DUTIES.header(text)).field in fields} | over


def _report(sheet: str, headers: dict[str, str], entries: list[Entry]) -> None:
    """`headers` are the sheet's, by their field, and `entries` those of one tag."""
    given = {field for entry in entries for field in entry.sources}
    if lacking := ", ".join(f'"{text[:40]}"' for field, text in headers.items() if field not in given):
        doubt = Doubt(OF_THE_LINE, Finding("column_not_read.other_sheet", "", {"sheet": sheet, "headers": lacking}))
        for entry in entries:
            entry.unread.append((entry.sources["tag"], doubt))
