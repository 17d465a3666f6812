"""A batch's answers as JSON, CSV, a workbook or a quotation. Each is written as it is made, to save memory."""

from collections.abc import Callable, Iterable, Iterator
from hashlib import sha256
from typing import Any, NamedTuple

import orjson

from valveflow import __version__
from valveflow.batches.batch import Batch
from valveflow.batches.items import Item
from valveflow.batches.spool import Spool
from valveflow.kinds.items import OTHER_KINDS
from valveflow.kinds.shared.base import is_blank
from valveflow.kinds.shared.kit import Answer
from valveflow.reports.pricing import Pricing
from valveflow.reports.spreadsheets import results, workbook
from valveflow.reports.spreadsheets.schedule import MOST_CALCULATIONS, Schedule
from valveflow.tables.files import csv_file
from valveflow.tables.lists import from_items
from valveflow.valves.catalog import Catalogs

FORMATS = ("json", "csv", "xlsx", "pdf")
# The offer and the catalogues count by their contents, and `include` changes no figure.
_NOT_IN_THE_DIGEST = ("offer", "catalog", "actuator_catalog", "include")
_SELLER_FIELDS = ("catalog", "actuator_catalog", "actuators", "candidate")
_BUILT_IN = tuple(Catalogs().by_id)

Watch = Callable[[Answer], None]
"""Sees each line's answer as it is made."""


class Output(NamedTuple):
    """A batch's answer, ready to be sent. `head` is what its JSON form has beside the items."""

    chunks: Iterable[bytes]
    length: int
    head: dict[str, Any]

    @property
    def summary(self) -> dict[str, int]:
        """The counts of the batch's lines, by their outcome."""
        return dict(self.head["summary"])


def write(batch: Batch, kind: str, *, watch: Watch | None = None, proceed: Callable[[], None] = lambda: None) -> Output:
    """Sizes the lines, and writes the answer in one of FORMATS."""
    summary = {"total": len(batch.items), "succeeded": 0, "failed": 0, "needs_attention": 0, "no_valve": 0}
    pricing, has_offer = Pricing(batch.offer), "offer" in batch.options
    may_quote = has_offer or any(item.solve == "selection" for item in batch.items)
    batch.is_brief |= kind != "json"  # a document shows only the selected valve

    def answers() -> Iterator[Answer]:
        for answer in batch.answers(proceed):
            _add_to_summary(answer.get("result"), summary)
            if may_quote:
                pricing.add(answer)
            if watch:
                watch(answer)
            yield answer
            del answer  # or two large selections would be held at once
        if may_quote:
            pricing.close()

    def head() -> dict[str, Any]:
        is_quoted = has_offer or (may_quote and pricing.is_priced)
        quotation = {"quotation": pricing.answer(_digest(batch, pricing))} if is_quoted else {}
        return {"summary": summary, "version": __version__} | batch.head() | quotation

    if kind == "json":
        spool = Spool(answers())
        spool.begin_with(final_head := head())
        return Output(spool, spool.length, final_head)
    if kind == "pdf":
        from valveflow.batches.quotation import Quotation  # reportlab would add a fifth to the command's start

        quotation, final_head = Quotation(batch, answers()), head()
        data = quotation.write(pricing, final_head, _digest(batch, pricing), proceed)
    elif kind == "xlsx":
        schedule = Schedule(pricing, only_faults=len(batch.items) > MOST_CALCULATIONS and not may_quote)
        report, final_head = _report(batch, answers(), pricing, schedule), head()
        data = workbook.write(report, schedule, final_head, proceed)
    else:
        report, final_head = _report(batch, answers(), pricing, None), head()
        data = csv_file.write(report.csv_rows(), report.separator, report.mark)
    return Output([data], len(data), final_head)


def _add_to_summary(result: Answer | None, summary: dict[str, int]) -> None:
    if result is None:
        summary["failed"] += 1
        return
    summary["succeeded"] += 1
    if result["warnings"] and _has_critical_warning(result):
        summary["needs_attention"] += 1
    if has_no_valve(result):
        summary["no_valve"] += 1


def has_no_valve(result: Answer) -> bool:
    """True if the result is a selection's, and no valve fits."""
    return "cases" in result and "selected" not in result


def _has_critical_warning(result: Answer) -> bool:
    return "critical" in [warning["severity"] for warning in result["warnings"]]


def _digest(batch: Batch, pricing: Pricing) -> str:
    """The SHA-256 digest of all that the answer follows from. No file's name counts."""
    given = batch.given_options.items()
    options = {name: str(value) for name, value in given if name not in _NOT_IN_THE_DIGEST and not is_blank(value)}
    source = sha256(batch.source).hexdigest() if isinstance(batch.source, bytes) else batch.source
    files = {sha256(file.data).hexdigest() for files in batch.uploads.values() for file in files}
    inputs = [source, options, repr(batch.offer), sorted(files | pricing.catalogs)]
    return sha256(orjson.dumps(inputs, default=lambda _: None, option=orjson.OPT_SORT_KEYS)).hexdigest()


def _report(batch: Batch, answers: Iterator[Answer], pricing: Pricing, schedule: Schedule | None) -> results.Report:
    """The list with its results: for the customer's workbook if there is a schedule, and else for a CSV file."""
    by_row = {}
    texts: dict[str, str] = {}
    objects = [_without_seller_fields(given, batch, for_a_customer=bool(schedule)) for given in batch.objects]
    table, rows_of = (None, []) if batch.list else from_items.table_of(objects)
    uploaded = _uploaded_catalogs(batch)
    for item, answer in zip(batch.items, answers, strict=True):
        if schedule and (not schedule.only_faults or "errors" in answer or _has_critical_warning(answer["result"])):
            schedule.add(answer, _service_and_fluid(batch, item), OTHER_KINDS.get(item.solve))
        if batch.list:
            rows = batch.list.rows_in_table(item)
        else:
            rows = [(row, None) for position in item.positions for row in rows_of[position]]
        for case, (row, number) in enumerate(rows):
            if "errors" in answer:
                cells = results.of_errors(answer["errors"], number)
            elif item.solve == "selection":
                lines = pricing.lines_of(answer)
                cells = results.of_selection(answer["result"], case, lines, for_a_customer=bool(schedule))
                cells = cells if schedule else results.with_ids(answer["result"], cells, uploaded)
            else:
                cells = _calculation_cells(answer["result"], item.solve)
            by_row[row] = _with_shared_texts(cells, texts)
    table = batch.list.table() if batch.list else table
    assert table is not None
    return results.Report(table, by_row)


def _uploaded_catalogs(batch: Batch) -> set[str]:
    """The ids of the catalogues that came as files with the request."""
    named = {name.strip() for name in str(batch.given_options.get("catalog")).split(",")}
    return set(batch.uploaded.options.get("catalog", "").split(",")) - named - {""}


def _calculation_cells(result: Answer, solve: str) -> dict[str, Any]:
    kind = OTHER_KINDS.get(solve)
    return results.of_other_kind(result, kind) if kind else results.of_calculation(result, solve)


def _with_shared_texts(cells: dict[str, Any], texts: dict[str, str]) -> dict[str, Any]:
    """The cells, with their remarks taken from `texts`. Most rows say the same, and so share one copy."""
    for label in ("warnings", "assumptions"):
        if label in cells:
            cells[label] = texts.setdefault(cells[label], cells[label])
    return cells


def _without_seller_fields(given: Any, batch: Batch, *, for_a_customer: bool) -> Any:
    """A JSON item without the seller's actuators; for a customer also without the ids that name the seller's files."""
    if not isinstance(given, dict) or given.keys().isdisjoint(_SELLER_FIELDS):
        return given
    hidden = _SELLER_FIELDS if for_a_customer else ("actuators",)
    shown = {name: value for name, value in given.items() if name not in hidden or value in _BUILT_IN}
    if for_a_customer and isinstance(candidate := given.get("candidate"), str):  # it may be named without its catalogue
        catalog, _, own = candidate.partition(".")
        shown["candidate"] = own if own and catalog.casefold() in batch.origin.catalogs.by_id else candidate
    return shown


def _service_and_fluid(batch: Batch, item: Item) -> tuple[str, str]:
    """An item's service, and its fluid with its phase, as the caller wrote them."""
    cases = item.request.get("cases")
    first = cases[0] if isinstance(cases, list) and cases and isinstance(cases[0], dict) else {}
    written = batch.list.as_written(item) if batch.list else None
    fluid = (written and written.fluid) or item.request.get("fluid") or first.get("fluid")
    names = [fluid] if isinstance(fluid, str) and fluid else []
    names += [item.phase] if item.phase not in "".join(names).casefold() else []
    return written.service if written else "", ", ".join(names)
