"""A batch as one PDF: a quotation's letter if it selects valves, and a sheet for each item."""

from collections.abc import Callable, Iterable

from valveflow import __version__
from valveflow.batches.batch import Batch
from valveflow.batches.items import Item
from valveflow.kinds.items import KIND_OF, OTHER_KINDS
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.wording import shortened
from valveflow.reports import calculation_sheet, naming, remarks, selection_sheet
from valveflow.reports import sheet as sheets
from valveflow.reports.document import Document
from valveflow.reports.letter import Letter
from valveflow.reports.pricing import Pricing, name_of
from valveflow.reports.sheet import Sheet

MOST_QUOTED = 500


class Quotation:
    """Gathers a batch's answers with their sheets, and then writes the PDF."""

    def __init__(self, batch: Batch, answers: Iterable[Answer]) -> None:
        if not any(item.solve == "selection" or item.solve in OTHER_KINDS for item in batch.items):
            raise problem("missing_field.quotation", "catalog")
        if len(batch.items) > MOST_QUOTED:
            raise problem("limit_exceeded.quotation", status=413, most=MOST_QUOTED, count=f"{len(batch.items):,}")
        self._batch, self._has_letter = batch, any(item.solve == "selection" for item in batch.items)
        self._items: list[tuple[Answer, str, str]] = []
        self._sheets: list[tuple[Sheet, bool]] = []  # and whether it is of a valve that is offered
        self._own_columns: dict[str, str] = {}
        for item, answer in zip(batch.items, answers, strict=True):
            written = batch.list.as_written(item) if batch.list else None
            service = shortened(written.service, 200) if written else ""
            fluid = shortened(written.fluid, 200) if written else ""
            self._items.append((answer, service or fluid, KIND_OF[item.solve].title if item.operation else ""))
            general = self._general_rows(answer, service)
            if "result" in answer:
                sheet = self._sheet(item, answer, general, written.others if written else {})
                self._own_columns |= written.others if written else {}
                self._sheets.append((sheet, "selected" in answer["result"]))
            elif not self._has_letter:
                alert = naming.first_fault(answer["errors"])
                self._sheets.append((Sheet("Not calculated", name_of(answer), (), (), (), (), [alert]), False))

    def _general_rows(self, answer: Answer, service: str) -> list[tuple[str, str]]:
        """The labels and texts at the head of an item's sheet."""
        offer = self._batch.offer
        number = f"{offer.number}, item" if offer.number else "Item"
        return [
            ("Service", service),
            ("Customer", offer.customer.name),
            ("Seller", offer.seller.name),
            ("Quotation", f"{number} {answer['index'] + 1}" if self._has_letter else offer.number),
            ("Date", offer.date),
            ("Your reference", answer.get("reference") or offer.your_reference),
        ]

    def _sheet(self, item: Item, answer: Answer, general: list[tuple[str, str]], columns: dict[str, str]) -> Sheet:
        enquiry = sheets.Enquiry(general, columns)
        if item.solve == "selection":
            assert self._batch.latest_selection
            sheet = selection_sheet.sheet_of(item.phase, item.request, self._batch.latest_selection[1], enquiry)
        else:
            assert item.operation
            kind, catalogs = KIND_OF[item.solve], self._batch.origin.catalogs
            sheet = calculation_sheet.sheet_of(kind, item.operation, item.request, answer["result"], catalogs, enquiry)
        return sheet._replace(tag=name_of(answer))

    def write(self, pricing: Pricing, head: Answer, digest: str, proceed: Callable[[], None]) -> bytes:
        """The PDF. `head` is the batch's answer without its items."""
        offer = pricing.offer
        title = f"Quotation {offer.number}".strip() if self._has_letter else "Calculation sheets"
        document = Document(title, offer.paper, f"{title} · valveflow {__version__} · inputs SHA-256 {digest}", proceed)
        common: list[str] = []
        if self._has_letter:
            of_valves = [sheet.assumptions for sheet, is_offered in self._sheets if is_offered] or [[]]
            common = [sentence for sentence in of_valves[0] if all(sentence in own for own in of_valves)]
            notes = [*remarks.unread(head), *remarks.check_notes(answer for answer, *_ in self._items)]
            document.add(title, Letter(pricing, self._items, notes, list(self._own_columns), common).story)
        for sheet, is_offered in self._sheets:
            if is_offered and common:
                own = [sentence for sentence in sheet.assumptions if sentence not in common]
                sheet = sheet._replace(assumptions=[*own, "See the letter for what was assumed for every valve."])
            sheets.add(document, sheet)
        return document.finish()
