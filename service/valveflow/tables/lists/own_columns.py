"""Names on each line the cells that gave no field and raised no doubt, since any of them may matter all the same."""

from collections.abc import Iterator

from valveflow.findings import Finding
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_figure
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.cell_words import is_placeholder
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of, without, words_of
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.unread import UNEXPLAINED_FIGURES
from valveflow.tables.plan import Column

_HARMLESS = DUTIES.lists["service"] | DUTIES.lists["notes"] | DUTIES.lists["numbering"]
_OF_A_FLOW = bag_of("duty total")


def note_own_columns(entries: list[Entry], headers: Headers, *, selects: bool) -> None:
    """Gives each entry an assumption with the headers of such cells.

    It leaves out those that the caller ignores, and those that are known to head a name, a remark or a result.
    """
    is_named: dict[tuple[str, Column], bool] = {}
    notes: dict[tuple[str, ...], Finding] = {}
    for entry in entries:
        texts = []
        for value in (
            _passed_over(entry)
            if selects
            else (value for value, doubt in entry.unread if doubt.kind in UNEXPLAINED_FIGURES)
        ):
            if (key := (entry.sheet, value.column)) not in is_named:
                is_named[key] = not (headers.is_given(*key) or _is_harmless(value))
            if is_named[key]:
                texts.append(value.column.header.strip(" :")[:40] or value.column.at)
        if own := tuple(dict.fromkeys(texts)):
            if own not in notes:
                notes[own] = Finding("unused.columns", "columns", {"headers": ", ".join(f'"{text}"' for text in own)})
            entry.notes.append(notes[own])


def _passed_over(entry: Entry) -> Iterator[Value]:
    """The entry's cells, words too, that were neither used nor reported as not read."""
    reported = [
        *entry.sources.values(),
        *(value for value, doubt in entry.unread if doubt.kind not in UNEXPLAINED_FIGURES),
    ]
    places = {(value.row, value.index) for value in reported}
    for value in (value for value in entry.values if not value.field or value.column.if_plain):
        if (value.row, value.index) not in places and not is_placeholder(text_of(value.cell)):
            yield value


def _is_harmless(value: Value) -> bool:
    """True under a header of results, remarks or numbering. A figure under "Duty" or "Total" may be a flow."""
    header, words = value.column.header, words_of(value.column.header[:200])
    if is_figure(value.cell) and not _OF_A_FLOW.isdisjoint(words):
        return False
    return bool(header) and (DUTIES.header(header).is_own or not without(words, _HARMLESS))
