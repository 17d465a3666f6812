"""`valveflow size`: a valve list, sized without a server."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tqdm import tqdm

from valveflow.operations import batch_output
from valveflow.operations.batch import Batch
from valveflow.schemas import json_body
from valveflow.schemas.answers import Answer
from valveflow.schemas.problems import ProblemError
from valveflow.schemas.valve_answers import why_none_fits
from valveflow.schemas.wording import in_words, readable
from valveflow.valves.catalog import Catalogs

_HEADINGS = ("Tag", "Cv", "Flow", "Drop", "Valve", "Warnings")


def size(source: Path, output: Path | None, options: dict[str, Any], catalogs: Catalogs) -> int:
    kind = output.suffix.lower().lstrip(".") if output else "json"
    try:
        if kind not in batch_output.FORMATS:
            return _refuse(f"{output}: name the output .xlsx, .csv or .json.")
        if output and output.exists() and output.samefile(source):
            return _refuse(f"{output}: that is the list itself. Name another output, so that nothing in it is lost.")
        data = source.read_bytes()
        batch = Batch(json_body.parse(data) if json_body.looks_like_json(data) else data, options, catalogs)
        rows: list[tuple[str, ...]] = []
        faults: list[list[str]] = []
        with tqdm(total=len(batch.lines), unit=" lines", disable=None, leave=False) as bar:

            def watch(line: Answer) -> None:
                bar.update()
                rows.append(_row(line))
                faults.append(_faults(line))

            chunks = batch_output.write(batch, kind, watch=watch).chunks
        if output:
            _write(output, chunks)
    except OSError as error:
        return _refuse(f"{error.filename or output}: {error.strerror}.")
    except ProblemError as error:
        return _refuse("\n".join(f"{source}{_place(fault)}: {fault['detail']}" for fault in error.errors))
    if not output:
        _print_table(rows)
    for fault in (fault for of_line in faults for fault in of_line):
        print(_plain(f"{source}{fault}"), file=sys.stderr)
    failed = sum(map(bool, faults))
    print(
        f"{len(rows) - failed} of {len(rows)} lines sized" + (f"; wrote {output}." if output else "."), file=sys.stderr
    )
    return 1 if failed else 0


def _refuse(message: str) -> int:
    print(message, file=sys.stderr)
    return 2


def _write(output: Path, chunks: Iterable[bytes]) -> None:
    """Beside it first, so that a failure leaves an earlier output whole."""
    partial = output.with_name(f".{output.name}.{os.getpid()}")
    try:
        with partial.open("wb") as file:
            file.writelines(chunks)
        partial.replace(output)
    except OSError as error:
        partial.unlink(missing_ok=True)
        raise OSError(error.errno, error.strerror, str(output)) from None


def _place(fault: dict[str, Any]) -> str:
    column = " ".join(fault.get("column", "").split()) or fault["pointer"].lstrip("/")
    return (f", row {fault['row']}" if "row" in fault else "") + (f", {column}" if column else "")


def _name(line: Answer) -> str:
    return _plain(line.get("tag") or (f"row {line['rows'][0]}" if "rows" in line else f"item {line['index']}"))


def _faults(line: Answer) -> list[str]:
    if "errors" in line:
        return [f", {_name(line)}{_place(fault)}: {fault['detail']}" for fault in line["errors"]]
    if "candidates" in line["result"] and "selected" not in line["result"]:
        return [f", {_name(line)}: no valve fits. {' '.join(why_none_fits(line['result']))}"]
    return []


def _row(line: Answer) -> tuple[str, ...]:
    result = line.get("result", {})
    if not ("cv" in result or "selected" in result):
        return _name(line), "", "", "", "", "(no valve fits)" if result else f"({line['errors'][0]['code']})"
    valve = result.get("selected", {})
    point = max(valve["cases"], key=lambda case: case["cv"]) if valve else result
    codes = ", ".join(dict.fromkeys(warning["code"] for warning in result["warnings"]))
    return (
        _name(line),
        readable(point["cv"]),
        in_words(point["flow"]),
        in_words(point["pressure_drop"]),
        _plain(valve.get("id", "")),
        codes,
    )


def _print_table(rows: list[tuple[str, ...]]) -> None:
    columns = [column for column in zip(_HEADINGS, *rows, strict=True) if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    for row in zip(*columns, strict=True):
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _plain(text: str) -> str:
    """A caller's text must not steer the terminal, or fail one that lacks its letters."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return printable.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding)
