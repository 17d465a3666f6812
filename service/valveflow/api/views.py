"""What each route does with its request."""

import mmap
import re
from collections.abc import Callable
from functools import partial
from typing import Any

import orjson
from flask import Request, Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from valveflow import __version__
from valveflow.api import bodies
from valveflow.api.admission import Admission, Work
from valveflow.api.observing import Metrics
from valveflow.batches import limits
from valveflow.batches import output as batch_output
from valveflow.batches.batch import Batch, Setup
from valveflow.batches.comparison.operation import Comparison
from valveflow.kinds.calculation.plain_text import plain_text_answer
from valveflow.kinds.items import OTHER_KINDS_FIELDS
from valveflow.kinds.reference import operation as reference
from valveflow.kinds.selection.request import CRITERIA
from valveflow.kinds.shared import json_body
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.duty import EVERY_FIELD
from valveflow.kinds.shared.kind import Kind, Operation
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.reading import Origin
from valveflow.reports import calculation_sheet, svg
from valveflow.reports import selection_sheet as data_sheet
from valveflow.reports.curves import CHARTS
from valveflow.reports.offer import PAPER
from valveflow.reports.spreadsheets import changes, template
from valveflow.tables.catalogs import upload as catalog_files
from valveflow.valves.catalog import Catalogs

SVG, PDF = "image/svg+xml", bodies.PDF
_BATCH_FORMATS = {bodies.JSON: "json", bodies.CSV: "csv", bodies.XLSX: "xlsx", PDF: "pdf"}
_COUNTS = {"X-Batch-Summary": ("total", "succeeded", "failed"), "X-Batch-Review": ("needs_attention", "no_valve")}
_FIELDS = frozenset((*EVERY_FIELD, *CRITERIA, *OTHER_KINDS_FIELDS, "select", "points"))


class SheetOptions(RequestSchema):
    """How a sheet is printed."""

    paper = PAPER


SHEET_OPTIONS = SheetOptions()


def _json(answer: object) -> Response:
    return Response(orjson.dumps(answer), content_type=bodies.JSON)


def _accepted(request: Request, *offers: str) -> str:
    return request.accept_mimetypes.best_match(offers, offers[0])


def wants_json(request: Request) -> bool:
    """True unless the request prefers a document, whose sentences are worded for its own readers."""
    return _accepted(request, *_BATCH_FORMATS, SVG) == bodies.JSON


def _workbook(data: bytes, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}.xlsx"'}
    return Response(data, headers=headers, content_type=bodies.XLSX)


def _paper(request: Request) -> str:
    """The size of paper that the query asks for."""
    options, _ = SHEET_OPTIONS.read({"paper": bodies.query(request).get("paper")}, Origin(Catalogs()))
    return str(options.get("paper", "A4"))


def _pdf(document: bytes, tag: str) -> Response:
    name = re.sub(r"[^A-Za-z0-9-]+", "_", tag).strip("_-")[:60] or "valve"
    return Response(document, headers={"Content-Disposition": f'inline; filename="{name}.pdf"'}, content_type=PDF)


def _posted_json(request: Request, work: Work | None = None) -> Any:
    """A POST's parsed JSON body.

    A request's field in the query is refused, as it would have no effect. Other parameters, such as a gateway's, pass.
    """
    for name, _ in bodies.parameters(request.query_string) if request.query_string else ():
        if name in _FIELDS:
            raise problem("unknown_field.query", name, name=name)
        if name == "paper":
            _paper(request)  # refuses an unknown size, also where the answer is no sheet
    body = bodies.json(request)
    if work:
        work.admit_reading(body)
    return json_body.parse(body)


class Views:
    """The handlers of the routes, with what they share: the catalogues, the admission and the metrics."""

    def __init__(self, catalogs: Catalogs, usual_offer: dict[str, Any] | None = None) -> None:
        self.use_catalogs(catalogs)
        self.usual_offer = usual_offer
        self.admission, self.metrics = Admission(), Metrics()
        self.draining = mmap.mmap(-1, 1)  # the master sets it, and the workers that it forked see it

    def use_catalogs(self, catalogs: Catalogs) -> None:
        """Answers from these catalogues from now on."""
        self.catalogs, self.origin = catalogs, Origin(catalogs)

    def answer(self, request: Request, kind: Kind, operation: Operation) -> Response:
        """Answers a JSON body, as JSON or in the form that the Accept header asks for."""
        may_want_pdf = "pdf" in request.environ.get("HTTP_ACCEPT", "")  # spares most requests the header's parsing
        if may_want_pdf and operation.has_sheet and _accepted(request, bodies.JSON, PDF) == PDF:
            return self._sheet(request, kind, operation)
        if operation.quick:
            return _json(operation.run(_posted_json(request), self.origin))
        with self.admission.work(request.environ) as work:
            answer = operation.run(*self._admitted_request(request, work, lists_valves=True))
            if operation.name in CHARTS and _accepted(request, bodies.JSON, SVG) == SVG:
                return Response(svg.render(CHARTS[operation.name](answer)), mimetype=SVG)
            return _json(answer)

    def _sheet(self, request: Request, kind: Kind, operation: Operation) -> Response:
        with self.admission.work(request.environ) as work:
            fields, origin = self._admitted_request(request, work)
            answer = operation.run(fields, origin)
            pdf = calculation_sheet.render(kind, operation, fields, answer, self.catalogs, _paper(request))
        return _pdf(pdf, answer.get("tag", ""))

    def _admitted_request(self, request: Request, work: Work, *, lists_valves: bool = False) -> tuple[Any, Origin]:
        """Reads a request, checks its limits and waits for its turn. Returns its fields and its `Origin`."""
        fields = _posted_json(request, work)
        work.admit(limits.check_request(fields, self.catalogs, lists_valves=lists_valves))
        return fields, self.origin._replace(proceed=work.proceed)

    def answer_by_query(self, request: Request, operation: Operation) -> Response:
        """Answers query parameters. With `select`, the answer is that one field as plain text."""
        fields = bodies.query(request)
        if bodies.read(request, bodies.CALCULATION).strip():
            raise problem("unknown_field.body")
        if not fields.get("select"):
            fields.pop("select", None)
            return _json(operation.run(fields, self.origin))
        return Response(plain_text_answer(operation, fields, self.origin), mimetype="text/plain")

    def data_sheet(self, request: Request, phase: str) -> Response:
        """Selects a valve, and answers with its data sheet as a PDF."""
        with self.admission.work(request.environ) as work:
            return _pdf(*data_sheet.render(phase, *self._admitted_request(request, work), paper=_paper(request)))

    def batch(self, request: Request) -> Response:
        """Sizes a batch, and answers in the format that the Accept header asks for."""
        media_type = _accepted(request, *_BATCH_FORMATS)
        with self.admission.work(request.environ) as work:
            body, is_json, options, uploads = bodies.batch(request, work.admit_reading)
            setup = Setup(options, self.catalogs, uploads, self.usual_offer)
            batch = Batch(json_body.parse(body) if is_json else body, setup, work.proceed)
            del body
            work.admit(limits.check_batch(batch, _BATCH_FORMATS[media_type]))
            output = batch_output.write(batch, _BATCH_FORMATS[media_type], proceed=work.proceed)
        summary = output.summary
        for outcome in ("succeeded", "failed"):
            self.metrics.count_lines(outcome, summary[outcome])
        response = Response(output.chunks, headers={"Content-Length": str(output.length)}, mimetype=media_type)
        response.direct_passthrough = True  # so that the server sees a `Spool` for what it is
        for header, names in _COUNTS.items():
            response.headers[header] = ", ".join(f"{name}={summary[name]}" for name in names)
        if media_type != bodies.JSON:
            response.headers["Content-Disposition"] = f'attachment; filename="valves.{_BATCH_FORMATS[media_type]}"'
        return response

    def compare(self, request: Request) -> Response:
        """Says what changed between two revisions of a list, as JSON or as a workbook."""
        with self.admission.work(request.environ) as work:
            sources, options, uploads = bodies.comparison(request, work.admit_reading)
            setup = partial(Setup, catalogs=self.catalogs, uploads=uploads, usual_offer=self.usual_offer)
            comparison = Comparison(sources, options, setup)
            work.admit(max(limits.check_batch(batch, "json") for batch in comparison.batches.values()))
            answer = comparison.answer(work.proceed)
            if _accepted(request, bodies.JSON, bodies.XLSX) == bodies.JSON:
                return _json(answer)
            return _workbook(changes.write(answer), "changes")

    def valve_list_template(self, request: Request) -> Response:
        """Gives the workbook that a caller can fill in as a valve list."""
        return _workbook(template.write(), "valve-list")

    def listing(self, request: Request, entries: Callable[[], Answer]) -> Response:
        """Gives one of the reference lists, such as the units."""
        return _json(entries())

    def list_fluids(self, request: Request) -> Response:
        """Lists the fluids that can be named, or those that match `search`."""
        query = {name: value for name, value in bodies.query(request).items() if name == "search"}
        return _json(reference.fluids(query, self.origin))

    def list_catalogs(self, request: Request) -> Response:
        """Lists the catalogues."""
        return _json(reference.catalogs(self.catalogs))

    def catalog(self, request: Request, id: str) -> Response:
        """Gives one catalogue with its valves."""
        return _json(reference.catalog(self.catalogs, id))

    def catalog_file(self, request: Request) -> Response:
        """Shows how an uploaded catalogue file is read."""
        upload, options = bodies.catalog_file(request)
        with self.admission.work(request.environ) as work:
            work.admit_reading(upload.data)
            return _json(catalog_files.describe(upload, options))

    def health(self, request: Request) -> Response:
        """Says that the process is alive."""
        return _json({"status": "ok", "version": __version__})

    def readiness(self, request: Request) -> Response:
        """Says that the service takes requests, or answers 503 while it shuts down."""
        if self.draining[0]:
            raise problem("draining", status=503)
        return self.health(request)

    def expose_metrics(self, request: Request) -> Response:
        """Gives the metrics for Prometheus."""
        return Response(self.metrics.exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)
