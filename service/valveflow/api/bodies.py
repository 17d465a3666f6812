"""A request's body and query, read within their limits."""

from collections.abc import Callable, Collection
from io import BytesIO
from typing import Any
from urllib.parse import parse_qsl

from flask import Request
from werkzeug.formparser import FormDataParser

from valveflow.batches.batch import Uploads
from valveflow.batches.comparison.declaration import SIDES, ComparisonRequest
from valveflow.batches.request import JSON_OPTIONS, PARTS
from valveflow.kinds.shared import json_body
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.kinds.shared.reading import Origin
from valveflow.tables.catalogs.upload import Upload
from valveflow.valves.catalog import Catalogs

CALCULATION, SELECTION, BATCH = 64 << 10, 4 << 20, 20 << 20
JSON, CSV, FORM = "application/json", "text/csv", "multipart/form-data"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
XLS, ODS = "application/vnd.ms-excel", "application/vnd.oasis.opendocument.spreadsheet"
XLSM, PDF, HTML = "application/vnd.ms-excel.sheet.macroEnabled.12", "application/pdf", "text/html"
# The content tells the format, whatever the label: Windows labels a CSV file as Excel's.
_TEXTS = (CSV, HTML, "text/tab-separated-values", "application/csv")
_FILES = (*_TEXTS, XLSX, XLSM.lower(), XLS, ODS, PDF, "application/octet-stream")
_ANY_FILE = "a CSV file, an xlsx, xlsm, xls or ods workbook, a PDF or an HTML table"
# Clients name these out of habit, whatever the file is in, and they are read without being named.
_USUAL_CHARSETS = ("", "utf-8", "utf8", "us-ascii", "iso-8859-1", "latin1", "windows-1252", "cp1252")
_COMPARISON = ComparisonRequest()


def limit_at(path: str) -> int:
    """The most that the view at this path reads, and so the most that a server need keep for it."""
    if path.endswith(("/batches", "/catalog-files", "/list-comparisons")):
        return BATCH
    return SELECTION if path.endswith(("/selection", "/data-sheet")) else CALCULATION


def read(request: Request, limit: int) -> bytes:
    """Reads a request's body, and refuses one of over `limit` bytes.

    Straight from the server's stream: Werkzeug would cut a chunked body at the limit without a word.
    """
    environ = request.environ
    if environ.get("HTTP_CONTENT_ENCODING", "").lower() in ("gzip", "deflate", "br", "zstd"):
        raise problem("unsupported_media_type.encoding", status=415)
    declared = environ.get("CONTENT_LENGTH", "")
    length = int(declared) if declared.isdecimal() else None
    if length is not None and length > limit:
        raise too_long(limit)
    if length is None and "wsgi.input_terminated" not in environ:
        return b""
    try:
        body: bytes = environ["wsgi.input"].read(limit + 1 if length is None else length)
    except ProblemError:
        raise
    except Exception as error:  # each server has its own exceptions for a broken chunk
        raise broke_off() from error
    if len(body) > limit:
        raise too_long(limit)
    if length is not None and len(body) < length:
        raise broke_off()
    return body


def broke_off() -> ProblemError:
    """The error for a body that did not arrive whole."""
    return problem("bad_request", status=400, cause="its body broke off")


def too_long(limit: int) -> ProblemError:
    """The error for a body of over `limit` bytes."""
    most = f"{limit >> 20} MiB" if limit >> 20 else f"{limit >> 10} KiB"
    return problem("limit_exceeded.bytes", status=413, most=most)


def _is_json(request: Request) -> bool:
    return request.environ.get("CONTENT_TYPE") == JSON or request.is_json


def json(request: Request) -> bytes:
    """Reads a request's JSON body, within the limit of its path."""
    if not _is_json(request):
        raise problem("unsupported_media_type", status=415, wanted=JSON)
    return read(request, limit_at(request.path))


def query(request: Request) -> dict[str, Any]:
    """A request's query parameters, with those that are given twice marked."""
    return json_body.marking_repeats(parameters(request.query_string))


def parameters(query: bytes) -> list[tuple[str, str]]:
    """A query's names and values.

    Not by Werkzeug, which fails on a raw byte that is not UTF-8, and garbles an escaped one.
    """
    try:
        return parse_qsl(query.decode(), keep_blank_values=True, errors="strict")
    except UnicodeError:
        raise problem("invalid_value.query", status=400) from None


def batch(request: Request, admit: Callable[..., None]) -> tuple[bytes, bool, dict[str, Any], Uploads]:
    """Reads a batch request: its bytes, whether they are JSON, its options, and the files that come with it.

    `admit` sees the bytes before they are parsed, which would hold them twice while the request waits.
    """
    if not (_is_json(request) or request.mimetype in (*_FILES, FORM)):
        raise problem("unsupported_media_type", status=415, wanted=f"{JSON}, {FORM}, or {_ANY_FILE}")
    admit(body := read(request, BATCH))
    if request.mimetype != FORM:
        is_json = _is_json(request) or json_body.looks_like_json(body)
        return body, is_json, query(request) if is_json else _options_of_file(request), {}
    uploads, options = form(request, body, ("file",), PARTS)
    admit(*(file.data for files in uploads.values() for file in files))
    data = uploads.pop("file")[0].data
    return data, json_body.looks_like_json(data), options, uploads


def comparison(request: Request, admit: Callable[..., None]) -> tuple[dict[str, Any], dict[str, Any], Uploads]:
    """Reads a comparison's two lists, its options, and the files that come with it. `admit` sees them unparsed."""
    if not (_is_json(request) or request.mimetype == FORM):
        raise problem("unsupported_media_type", status=415, wanted=f"{FORM} or {JSON}")
    admit(body := read(request, BATCH))
    if request.mimetype != FORM:
        return _COMPARISON.read(json_body.parse(body), Origin(Catalogs()))[0], query(request), {}
    uploads, options = form(request, body, SIDES, PARTS)
    admit(*(file.data for files in uploads.values() for file in files))
    lists = {side: json_body.parse_if_json(uploads.pop(side)[0].data) for side in SIDES}
    return lists, options, uploads


def catalog_file(request: Request) -> tuple[Upload, dict[str, Any]]:
    """Reads an uploaded catalogue file and its options."""
    if request.mimetype not in (*_FILES, FORM):
        raise problem("unsupported_media_type", status=415, wanted=f"{FORM}, or {_ANY_FILE}")
    body = read(request, BATCH)
    if request.mimetype != FORM:
        return Upload("", body), _options_of_file(request)
    uploads, options = form(request, body, ("file",))
    return uploads["file"][0], options


def form(
    request: Request, body: bytes, required: Collection[str], optional: Collection[str] = ()
) -> tuple[dict[str, list[Upload]], dict[str, Any]]:
    """A form's files by name, and the options. Each required file comes once; an optional one may be repeated."""
    parser = FormDataParser(lambda *_, **__: BytesIO(), max_form_parts=50, silent=False)
    try:
        _, texts, files = parser.parse(BytesIO(body), FORM, len(body), request.mimetype_params)
    except ValueError:
        raise problem("bad_request", status=400, cause="its multipart form is malformed") from None
    names, uploads = (*required, *optional), {}
    for name in names:
        sent = [Upload(file.filename or "", file.read()) for file in files.getlist(name)]
        sent += [Upload("", text.encode()) for text in texts.getlist(name)]
        if name in required and len(sent) != 1:
            raise problem("conflicting_fields.repeated" if sent else "missing_field.file", name)
        # A browser sends an empty part where no file was chosen.
        if sent := [file for file in sent if name in required or any(file)]:
            uploads[name] = sent
    options = [*parameters(request.query_string), *(pair for pair in texts.items(multi=True) if pair[0] not in names)]
    for name, file in files.items(multi=True):
        if name.endswith(JSON_OPTIONS):
            options.append((name, file.read().decode("utf-8-sig", "replace")))
        elif name not in names:
            raise problem("unknown_field.part", name=name)
    return uploads, json_body.marking_repeats(options)


def _options_of_file(request: Request) -> dict[str, Any]:
    """The query's options. The charset that a text's Content-Type names is its `encoding`, unless they give one."""
    charset = request.mimetype_params.get("charset", "").lower()
    is_named = request.mimetype in _TEXTS and charset not in _USUAL_CHARSETS
    return ({"encoding": charset} if is_named else {}) | query(request)
