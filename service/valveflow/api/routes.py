"""Every operation, once: the router and the contract both read this list."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from flask import Flask, Response, request
from marshmallow import Schema

from valveflow.api import bodies
from valveflow.api.observing import ROUTE
from valveflow.api.views import PDF, SVG, SheetOptions, Views, wants_json
from valveflow.batches import response as batch_answers
from valveflow.batches.comparison import declaration as comparison
from valveflow.batches.request import BATCH_EXAMPLE, BatchOptions, BatchRequest
from valveflow.kinds.reference import operation as reference
from valveflow.kinds.reference import response as lists
from valveflow.kinds.registry import KINDS
from valveflow.kinds.shared.kind import Kind, Operation
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import PLAIN_WORDING
from valveflow.reports.curves import CHARTS
from valveflow.tables.catalogs.options import CatalogOptions
from valveflow.tables.catalogs.response import CatalogFileResponse


class Route(NamedTuple):
    """One operation of the API: its method, path and view, and what the contract says of it."""

    method: str
    path: str
    id: str
    group: str
    summary: str
    view: Callable[..., Response]
    response: type[Schema] | None = None
    body: type[Schema] | None = None
    example: dict[str, Any] | None = None
    query: type[Schema] | None = None
    other_types: tuple[str, ...] = ()  # of the response, beside JSON
    files: tuple[str, ...] = ()  # the parts that a multipart form must have, if it takes one
    kind: Kind | None = None


def _routes_of(kind: Kind, call: Operation) -> Iterator[Route]:
    """The routes that follow from the declaration of one operation."""
    name, schema = call.id or re.sub("[/-]", "_", call.path), type(call.request)
    view = partial(Views.answer, kind=kind, operation=call)
    types = (SVG,) * (call.name in CHARTS) + (PDF,) * call.has_sheet
    group = call.phase or kind.title.lower()
    post = Route("POST", f"/v1/{call.path}", name, group, call.summary, view, call.response, schema, call.example)
    post = post._replace(kind=kind)
    yield post._replace(other_types=types, query=SheetOptions if call.has_sheet else None)
    if call.name == "selection":
        yield post._replace(
            path=f"/v1/{call.phase}/data-sheet",
            id=name.replace("selection", "data_sheet"),
            summary="Pick a valve and get its data sheet",
            view=partial(Views.data_sheet, phase=call.phase),
            response=None,
            query=SheetOptions,
            other_types=(PDF,),
        )
    if call.by_query:
        yield post._replace(
            method="GET",
            id=f"{name}_by_query",
            summary=f"{call.summary}, for spreadsheets and links",
            view=partial(Views.answer_by_query, operation=call),
            body=None,
            query=schema,
            other_types=("text/plain",),
        )


def _lookup(path: str, id: str, summary: str, view: Callable[..., Response], response: type[Schema]) -> Route:
    """A GET route of the group "reference"."""
    return Route("GET", f"/v1/{path}", id, "reference", summary, view, response)


def _listing(path: str, summary: str, entries: Callable[[], Answer], response: type[Schema]) -> Route:
    """The route of a reference list that is the same for every request."""
    return _lookup(path, f"list_{path.replace('-', '_')}", summary, partial(Views.listing, entries=entries), response)


ROUTES = (
    *(route for kind in KINDS for call in kind.operations for route in _routes_of(kind, call)),
    Route(
        "POST",
        "/v1/batches",
        "size_batch",
        "batches",
        "Size up to 20,000 lines, from JSON, CSV or a workbook",
        Views.batch,
        batch_answers.BatchResponse,
        BatchRequest,
        BATCH_EXAMPLE,
        BatchOptions,
        (bodies.CSV, bodies.XLSX, PDF),
        ("file",),
    ),
    Route(
        "POST",
        "/v1/list-comparisons",
        "compare_lists",
        "batches",
        "Say what changed between two revisions of a list",
        Views.compare,
        comparison.ComparisonResponse,
        comparison.ComparisonRequest,
        comparison.EXAMPLE,
        comparison.ComparisonOptions,
        (bodies.XLSX,),
        comparison.SIDES,
    ),
    Route(
        "GET",
        "/v1/valve-list-template",
        "valve_list_template",
        "batches",
        "A workbook to fill in, with example lines",
        Views.valve_list_template,
        other_types=(bodies.XLSX,),
    ),
    _lookup("catalogs", "list_catalogs", "The catalogues", Views.list_catalogs, lists.CatalogsResponse),
    _lookup("catalogs/{id}", "get_catalog", "A catalogue's valves", Views.catalog, lists.CatalogResponse),
    Route(
        "POST",
        "/v1/catalog-files",
        "read_catalog_file",
        "reference",
        "Read a maker's table as a catalogue; nothing is stored",
        Views.catalog_file,
        CatalogFileResponse,
        query=CatalogOptions,
        files=("file",),
    ),
    _listing("units", "The units, with their spellings", reference.units, lists.UnitsResponse),
    _lookup("fluids", "list_fluids", "The fluids that can be named", Views.list_fluids, lists.FluidsResponse)._replace(
        query=reference.FluidsQuery
    ),
    _listing(
        "valve-styles",
        "The valve styles, with their typical factors",
        reference.valve_styles,
        lists.ValveStylesResponse,
    ),
    _listing("fittings", "The fittings that a pipe may have", reference.fittings, lists.FittingsResponse),
    _listing("methods", "The sizing methods", reference.methods, lists.MethodsResponse),
    Route("GET", "/healthz", "health", "service", "Whether the process is alive", Views.health, lists.HealthResponse),
    Route(
        "GET", "/readyz", "readiness", "service", "Whether to send it requests", Views.readiness, lists.HealthResponse
    ),
    Route(
        "GET", "/metrics", "metrics", "service", "Prometheus metrics", Views.expose_metrics, other_types=("text/plain",)
    ),
)


def add_route(app: Flask, method: str, path: str, view: Callable[..., Response]) -> None:
    """Adds a view to the app, and labels its requests with `path` for the metrics."""

    def labelled(**arguments: str) -> Response:
        request.environ[ROUTE] = path
        if "wording=plain" not in request.environ.get("HTTP_PREFER", "") or not wants_json(request):
            return view(request, **arguments)
        before = PLAIN_WORDING.set(True)
        try:
            return view(request, **arguments)
        finally:
            PLAIN_WORDING.reset(before)

    app.add_url_rule(path.replace("{", "<").replace("}", ">"), f"{method} {path}", labelled, methods=[method])


def install(app: Flask, views: Views) -> None:
    """Adds every route of `ROUTES` to the app."""
    for route in ROUTES:
        add_route(app, route.method, route.path, partial(route.view, views))
