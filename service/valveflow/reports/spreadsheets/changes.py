"""A comparison of two revisions as a workbook with the changes marked."""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import plain_words
from valveflow.reports import naming
from valveflow.reports.spreadsheets.sheet_writer import HEADER, WRAPPED, new_workbook
from valveflow.tables.files.grid import Cell

HEADERS = ("Tag", "Change", "Case", "What", "Before", "After", "Price change")
_WIDTHS = (16, 13, 12, 26, 38, 38, 14)
_COLOURS = {"added": "#D9F2DF", "removed": "#FADBD8", "changed": "#FFF2C2", "not sized": "#FADBD8"}


def rows_of(answer: Answer) -> Iterator[list[Cell]]:
    """A row for each change, and one for each other tag, under the headers of the sheet."""
    for index, entry in enumerate(answer["added_and_removed"]):
        valves = [_valve(entry[side]) if side in entry else "" for side in ("valve_before", "valve_after")]
        change = "added" if index < len(answer["added"]) else "removed"
        yield [entry["tag"], change, "", "Valve" * any(valves), *valves, entry.get("price_change", "")]
    for entry in answer["changed"]:
        for found in entry["fields"]:
            what = naming.title_of(found["field"]) if found["field"] in LIST_FIELDS else found["field"]
            before, after = _text(found.get("before")), _text(found.get("after"))
            yield [entry["tag"], "changed", found["case"], what, before, after, ""]
        if "valve_before" in entry or "valve_after" in entry:
            before, after = (_valve(entry.get(side)) for side in ("valve_before", "valve_after"))
            is_same = _ids(entry.get("valve_before")) == _ids(entry.get("valve_after"))
            what, before = ("Valve (the same)", after) if is_same else ("Valve", before)
            yield [entry["tag"], "changed", "", what, before, after, entry.get("price_change", "")]
    for entry in answer["failed"]:
        why = " ".join(naming.cause(error) for error in entry["errors"])
        yield [entry["tag"], "not sized", "", "", *((why, "") if entry["list"] == "before" else ("", why)), ""]
    yield from ([tag, "unchanged", "", "", "", "", ""] for tag in answer["unchanged"])


def summary_of(answer: Answer) -> str:
    """The counts, and what could not be compared, in sentences."""
    counts = ", ".join(f"{len(answer[name])} {name}" for name in ("added", "removed", "changed", "unchanged"))
    summary = f"Tags: {counts}."
    if "price_change" in answer:
        summary += f" The price moves by {answer['price_change']:+,.2f} {answer.get('currency', '')}".rstrip() + "."
    if left_out := ", ".join(answer["columns_not_compared"]):
        summary += f" Only one list has these columns, so they were not compared: {left_out}."
    return summary


def write(answer: Answer) -> bytes:
    """The workbook."""
    file = BytesIO()
    currency = next((of["currency"] for of in answer["changed"] + answer["added_and_removed"] if "currency" in of), "")
    headers = [*HEADERS[:-1], f"{HEADERS[-1]} ({currency})" if currency else HEADERS[-1]]
    with new_workbook(file, f"valveflow {answer['version']}") as writer:
        sheet = writer.sheet("Changes", _WIDTHS)
        writer.title(sheet, "Changes between two revisions")
        writer.paragraph(sheet, 1, summary_of(answer), _WIDTHS)
        writer.row(sheet, 3, headers, _WIDTHS, [writer.format(**HEADER)] * len(headers))
        sheet.freeze_panes(4, 1)
        sheet.repeat_rows(3)
        plain, money = writer.format(**WRAPPED), writer.format(**WRAPPED, num_format="+#,##0.00;-#,##0.00;0.00")
        rows = list(rows_of(answer))
        writer.grid(sheet, 3 + len(rows), len(headers) - 1, 3)
        for number, row in enumerate(rows, 4):
            marked = writer.format(**WRAPPED, bg_color=_COLOURS[str(row[1])]) if row[1] in _COLOURS else plain
            after = marked if row[4] != row[5] else plain
            writer.row(sheet, number, row, _WIDTHS, [plain, marked, plain, plain, plain, after, money])
    return file.getvalue()


def _ids(valve: Answer | None) -> tuple[Any, ...]:
    """What tells one offer from another, whatever the units that it is shown in."""
    return (naming.valve_name(valve), valve["id"], valve.get("actuator", {}).get("id")) if valve else ()


def _valve(valve: Answer | None) -> str:
    if valve is None:
        return "none"
    return naming.valve_name(valve) + (f"; {naming.actuator_name(valve['actuator'])}" if "actuator" in valve else "")


def _text(value: Any) -> str:
    if isinstance(value, dict):
        if value["unit"] in ("DN", "NPS"):
            return naming.size(value)
        return f"{value['value']:.10g} {plain_words.unit(value['unit'])}"
    return "not given" if value is None else value if isinstance(value, str) else f"{value:.10g}"
