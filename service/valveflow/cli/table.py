"""A sized list in words for a terminal: its table, its faults and what was not read."""

import json
import sys
from collections.abc import Iterator, Sequence
from shlex import quote
from typing import Any, NamedTuple

from valveflow.batches.output import has_no_valve
from valveflow.cli.options import LIST_COMMAND_FIELDS, flag_of
from valveflow.kinds.items import OTHER_KINDS
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import in_words, readable
from valveflow.kinds.shared.wording.messages import SEVERITIES
from valveflow.reports import naming

_CRITICAL = "!"


class Row(NamedTuple):
    """One line of the table. A selection shows the case that needs the largest Cv."""

    sheet: str
    tag: str
    case: str
    cv: str = ""
    flow: str = ""
    drop: str = ""
    valve: str = ""
    actuator: str = ""
    result: str = ""
    warnings: str = ""


def row_of(line: Answer, solve: str = "cv") -> Row:
    """The table's row for one line of a batch's answer."""
    row = Row(plain(line.get("sheet", "")), plain(_name(line)), plain(line.get("case", "")))
    if "errors" in line:
        return row._replace(warnings=f"({line['errors'][0]['code']})")
    result = line["result"]
    if solve in OTHER_KINDS:
        shown = (
            f"{naming.title_of(name)} {naming.figure(name, result[name])}"
            for name in OTHER_KINDS[solve].results
            if name in result
        )
        return row._replace(result=plain(", ".join(shown)), warnings=_codes(result["warnings"]))
    if has_no_valve(result):
        critical = [warning for warning in result["warnings"] if warning.get("severity") == "critical"]
        return row._replace(warnings=f"(no valve fits) {_codes(critical)}".rstrip())
    valve = result.get("selected", {})
    point = max(valve["cases"], key=lambda case: case["cv"]) if valve else result
    return row._replace(
        case=plain(point["name"]) if len(valve.get("cases", ())) > 1 else row.case,
        cv=readable(point["cv"]),
        flow=in_words(point["flow"]),
        drop=in_words(point["pressure_drop"]),
        valve=plain(naming.valve_name(valve)) if valve else "",
        actuator=plain(naming.actuator_name(valve["actuator"])) if "actuator" in valve else "",
        warnings=_codes(result["warnings"]),
    )


def lines_of(rows: Sequence[Row]) -> list[str]:
    """The table, without its empty columns, and without the sheet if there is only one."""
    if len({row.sheet for row in rows}) == 1:
        rows = [row._replace(sheet="") for row in rows]
    lines = aligned([name.capitalize() for name in Row._fields], rows)
    if any(_CRITICAL in row.warnings for row in rows):
        lines += ["", f"{_CRITICAL} The input may have been misunderstood, so the number may be wrong."]
    return lines


def aligned(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> list[str]:
    """The rows under their headings, without the columns that are empty."""
    columns = [column for column in zip(headings, *rows, strict=True) if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    return [
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in zip(*columns, strict=True)
    ]


def remarks_on(head: dict[str, Any]) -> list[str]:
    """What was not read or is in doubt, and the total. `head` is the answer without its items."""
    columns = head.get("columns", [])
    has_sheets = len({column.get("sheet") for column in columns}) > 1
    lines = []
    for column in columns:
        if column.get("status") == "not_read":
            sheet = f' on sheet "{column["sheet"]}"' if has_sheets and "sheet" in column else ""
            lines.append(f'Not read: column "{" ".join(column["header"].split())}"{sheet}. {column.get("note", "")}')
    if kept := dict.fromkeys(f'"{column["header"]}"' for column in columns if column["status"] == "kept"):
        lines.append(f"Your own columns, which played no part: {', '.join(kept)}.")
    lines += [f"Text not used: {entry['text']}" for entry in head.get("unused_text", ())]
    if sheets := head.get("skipped_sheets"):
        lines.append("Sheets passed over: " + ", ".join(f'"{sheet}"' for sheet in sheets) + ".")
    lines += [f"Catalogue: {note}" for note in head.get("catalog_notes", ())]
    lines += [line for question in head.get("questions", ()) for line in _question_lines(question)]
    if quotation := head.get("quotation"):
        lacks = "" if quotation["complete"] else " (incomplete)"
        lines.append(f"Total: {quotation['total']:,.2f} {quotation.get('currency', '')}{lacks}")
    return [plain(line.rstrip()) for line in lines]


def _question_lines(question: Answer) -> Iterator[str]:
    """A question about the whole file, with the flags that answer it."""
    yield f"{question['question']} It bears on {question['lines']} of the lines."
    for option in question["options"]:
        values = {
            name: json.dumps(value) if isinstance(value, dict) else str(value) for name, value in option["set"].items()
        }
        flags = (
            f"{flag_of(name)} {quote(value)}" if name in LIST_COMMAND_FIELDS else f"--set {quote(f'{name}={value}')}"
            for name, value in values.items()
        )
        yield f"  {option['label']}: {' '.join(flags)}"


def faults_of(source: str, line: Answer, asked: set[int]) -> list[str]:
    """Why a line failed, or why no valve fits it. `asked` gathers the questions that one line has shown already."""
    if "errors" in line:
        errors = [error for error in line["errors"] if error.get("question") not in asked]
        asked.update(error["question"] for error in errors if "question" in error)
        return [fault(f"{source}, {_name(line)}", error) for error in errors]
    if not has_no_valve(line["result"]):
        return []
    reasons = naming.nearest_valve(line["result"])
    return [plain(f"{source}, {_name(line)}: no valve fits. {reasons}{_address(line)}")]


def fault(subject: str, error: dict[str, Any]) -> str:
    """One error as a line of text, with the place in the file that it is about."""
    column = " ".join(error.get("column", "").split()) or error["pointer"].lstrip("/")
    place = (f", row {error['row']}" if "row" in error else "") + (f", {column}" if column else "")
    return plain(f"{subject}{place}: {error['detail']}{_address(error)}")


def plain(text: str) -> str:
    """The text with only characters that the terminal can print.

    A caller's text must not steer the terminal, or fail one that lacks its letters.
    """
    printable = "".join(character if character.isprintable() else " " for character in text)
    return printable.encode(sys.stdout.encoding, "backslashreplace").decode(sys.stdout.encoding)


def _name(line: Answer) -> str:
    return str(line.get("tag") or (f"row {line['rows'][0]}" if "rows" in line else f"item {line['index']}"))


def _codes(warnings: list[dict[str, str]]) -> str:
    ranked = sorted(warnings, key=lambda warning: SEVERITIES.index(warning.get("severity", "warning")))
    marked = (_CRITICAL * (warning.get("severity") == "critical") + warning["code"] for warning in ranked)
    return ", ".join(dict.fromkeys(marked))


def _address(found: dict[str, Any]) -> str:
    parts = [f'sheet "{found["sheet"]}"'] if found.get("sheet") else []
    parts += [f"cell {found['cell']}"] if "cell" in found else []
    return f" ({', '.join(parts)})" if parts else ""
