"""What a quotation says around its prices, in the PDF's letter and the workbook's Schedule alike."""

from collections.abc import Iterable, Sequence

from valveflow.kinds.shared.kit import Answer
from valveflow.reports.naming import without_deviations
from valveflow.reports.offer import Offer
from valveflow.reports.pricing import listed, name_of

JOB_FIELDS = ("project", "revision", "date")


def particulars(offer: Offer, results: Sequence[Answer]) -> list[tuple[str, str]]:
    """The labels and values at a quotation's head. What differs among the tags is left to their sheets."""
    job = {name: {result[name] for result in results if name in result} for name in JOB_FIELDS}
    project, revision, date = (texts.pop() if len(texts) == 1 else "" for texts in job.values())
    pairs = {
        "Quotation no.": offer.number,
        "Date": offer.date or date,
        "Valid until": offer.valid_until,
        "Your reference": offer.your_reference,
        "Project": project,
        "Revision": revision,
    }
    return [pair for pair in pairs.items() if pair[1]]


def terms(offer: Offer) -> list[tuple[str, str]]:
    """The labels and values of the offer's terms."""
    return [pair for pair in (("Delivery", offer.delivery), ("Terms", offer.terms)) if pair[1]]


def unread(head: Answer) -> list[str]:
    """The notes on the columns, rows and sheets that were left out. `head` is the batch's answer without items."""
    columns = (f'"{column["header"]}"' for column in head.get("columns", ()) if column["status"] == "not_read")
    found = {
        "Columns of your list that were not read, and may change the valves": list(columns),
        "Rows of your list that are not quoted": [str(row) for row in head.get("skipped_rows", ())],
        "Sheets of your list that are not quoted": [f'"{name}"' for name in head.get("skipped_sheets", ())],
    }
    return [listed(label, names) for label, names in found.items() if names]


def check_notes(items: Iterable[Answer]) -> list[str]:
    """The notes that say which valves to look at before ordering."""
    found: dict[str, list[str]] = {}
    count = 0
    for item in items:
        result = item.get("result", {})
        if "selected" in result:
            count += 1
            severities = {warning["severity"] for warning in without_deviations(result["warnings"], result)}
            notes = {
                "Please confirm the process data; see the data sheet": "critical" in severities,
                "Please read the warnings on the data sheet": "warning" in severities,
                "Typical valves for a budget, and no maker's product": any(
                    warning["code"] == "typical_catalog" for warning in result["warnings"]
                ),
                "Quoted without an actuator": "actuator" not in result["selected"] and result["duty_type"] != "check",
                "One is quoted, as no quantity was read": "quantity" not in result,
            }
            for note in filter(notes.get, notes):
                found.setdefault(note, []).append(name_of(item))
    return [
        f"{note}: all valves offered." if len(names) == count > 1 else listed(note, names)
        for note, names in found.items()
    ]
