"""The sheet "Schedule": a row for each tag, with its problems first and a line for each of its cases."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from valveflow import __version__
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import shortened
from valveflow.reports import remarks
from valveflow.reports.naming import first_few
from valveflow.reports.pricing import Line, listed
from valveflow.reports.spreadsheets.schedule import MOST_CALCULATIONS, Note, Schedule, Status, Tag
from valveflow.reports.spreadsheets.sheet_writer import (
    GREY,
    HEADER,
    MONEY,
    MOST_LINES_IN_A_ROW,
    PAGE_WIDTH,
    RED,
    WRAPPED,
    Writer,
    header_width,
    lines_in,
    width_for,
)
from valveflow.tables.files.grid import Cell

SHEET = "Schedule"
_HEADER_ROW = 2
_STATUSES: dict[Status, tuple[str, dict[str, Any]]] = {
    Status.ERROR: ("Error", {"bold": True, "font_color": RED, "bg_color": "#FBE3E4"}),
    Status.NO_VALVE: ("No valve fits", {"bold": True, "font_color": RED, "bg_color": "#FBE3E4"}),
    Status.CRITICAL: ("Check input", {"bold": True, "font_color": "#7A3E00", "bg_color": "#FFE2B8"}),
    Status.DEVIATION: ("Deviation", {"bold": True, "bg_color": "#FFF8DB"}),
    Status.WARNING: ("Review", {"bg_color": "#FFF8DB"}),
    Status.OK: ("OK", {"font_color": "#1B5E20"}),
}
_FIGURE, _AMOUNT = {"align": "center"}, {"align": "right", "num_format": MONEY}
_FIGURES = {
    "flow": "Flow",
    "inlet_pressure": "P1",
    "outlet_pressure": "P2",
    "pressure_drop": "Drop",
    "cv": "Cv needed",
    "travel": "Travel (%)",
    "noise": "Noise dB(A)",
}
_ATTENTION, _LEAST_ATTENTION = 2, 40  # its column, and its least width
_LONGEST_NAME, _LONGEST_CASE, _MOST_CASES_NAMED, _MOST_SERVICES = 100, 20, 4, 6


class _Column(NamedTuple):
    header: str
    texts: list[str]
    widest: float
    is_figure: bool = False


def write(writer: Writer, schedule: Schedule, head: Answer) -> None:
    """Adds the sheet "Schedule" to a workbook. `head` is the JSON answer without its items."""
    tags, is_priced = list(schedule.tags.values()), "quotation" in head
    columns, offered = _columns(tags), _offered_columns(schedule, is_priced=is_priced)
    widths = [max(width_for(column.texts, column.widest), header_width(column.header)) for column in columns + offered]
    widths = [width + column.is_figure for width, column in zip(widths, columns + offered, strict=True)]  # for a margin
    widths[0] *= 1.1  # for bold type
    least = _LEAST_ATTENTION if any(tag.problems for tag in tags) else 14
    widths[_ATTENTION] = max(least, 1.1 * PAGE_WIDTH - sum(widths) + widths[_ATTENTION])
    sheet = writer.sheet(SHEET, widths)
    writer.title(sheet, "valve schedule and quotation" if is_priced else "valve schedule")
    writer.paragraph(sheet, 1, "\n".join(filter(None, (*_heading(schedule), _counts(schedule)))), widths)
    aligned = [_FIGURE if column.is_figure else {} for column in columns] + [{}, _FIGURE, _AMOUNT, _AMOUNT]
    headers = [column.header for column in columns + offered]
    writer.row(sheet, _HEADER_ROW, headers, widths, [writer.format(**HEADER, **align) for align in aligned])
    plain, bold = [writer.format(**WRAPPED, **align) for align in aligned], writer.format(**WRAPPED, bold=True)
    row = _HEADER_ROW
    for row, (status, cells) in enumerate(_rows(schedule, columns, widths[_ATTENTION]), _HEADER_ROW + 1):
        styles = plain if status is None else [bold, writer.format(**WRAPPED, **_STATUSES[status][1]), *plain[2:]]
        writer.row(sheet, row, cells, widths, styles)
    writer.grid(sheet, row, len(widths) - 1, _HEADER_ROW)
    _foot(writer, sheet, row + 1, widths, schedule, head)
    sheet.freeze_panes(_HEADER_ROW + 1, 1)
    sheet.repeat_rows(_HEADER_ROW)


def _rows(schedule: Schedule, columns: list[_Column], room: float) -> Iterator[tuple[Status | None, list[Cell]]]:
    """Each tag's row with its status, and a plain row for each actuator and extra. `room` is for its problems."""
    blank: list[Cell] = [""] * len(columns)
    for tag, texts in zip(schedule.tags.values(), zip(*map(_cells, columns), strict=True), strict=True):
        cells = [*texts, *(_line_cells(tag.lines[0]) if tag.lines else ())]
        cells[_ATTENTION] = _attention(tag, room)
        yield tag.status, cells
        yield from ((None, [texts[0], *blank[1:], *_line_cells(line)]) for line in tag.lines[1:])
    yield from ((None, [*blank, *_line_cells(line)]) for line in schedule.pricing.extras)


def _foot(writer: Writer, sheet: Any, row: int, widths: list[float], schedule: Schedule, head: Answer) -> None:
    """Writes the sums and what they lack, the terms, the deviations and the notes, from this row on."""
    pricing, is_quoted = schedule.pricing, "quotation" in head
    bold, last = writer.format(bold=True, align="right"), len(widths) - 1
    for label, amount in pricing.foot() if pricing.is_priced else ():
        sheet.merge_range(row, 0, row, last - 1, label, bold)
        writer.cell(sheet, row, last, float(amount), writer.format(bold=True, num_format=MONEY))
        row += 1
    passages: list[tuple[str, dict[str, str]]] = []
    if is_quoted:
        passages += [(remark, {"font_color": RED, "align": "right"}) for remark in _notes_on_total(schedule, head)]
        passages += [(f"{label}: {words}", {}) for label, words in remarks.terms(pricing.offer)]
    passages += [(deviation, {}) for deviation in schedule.deviations]
    passages += [(_footnote(note), {"font_color": GREY}) for note in schedule.notes.values()]
    for at, (words, style) in enumerate(passages, row + 1):
        writer.paragraph(sheet, at, words, widths, **style)


def _columns(tags: list[Tag]) -> list[_Column]:
    """The columns that describe the duty. After the first three, an empty one is left out."""
    has_sheets, jobs = len({tag.sheet for tag in tags}) > 1, [tag.job for tag in tags if tag.job]
    varying = [name for name in remarks.JOB_FIELDS if len({job[name] for job in jobs if name in job}) > 1]
    optional = [
        _Column("Service and fluid", [_service(tag, varying, has_sheets=has_sheets) for tag in tags], 26),
        _Column("Case", [_case_names(tag) for tag in tags], 2 * _LONGEST_CASE),
        *(_figures(header, name, tags) for name, header in _FIGURES.items()),
        _Column("Calculated", [tag.results for tag in tags], 44),
    ]
    return [
        _Column("Tag", [_short(tag.name, _LONGEST_NAME) for tag in tags], 16),
        _Column("Status", [_STATUSES[tag.status][0] for tag in tags], 9.5),
        _Column("Needs attention", [""] * len(tags), 0),  # worded once its width is known
        *(column for column in optional if any(column.texts)),
    ]


def _offered_columns(schedule: Schedule, *, is_priced: bool) -> list[_Column]:
    """The columns of `_line_cells`, with texts that only measure them."""
    pricing, lines = schedule.pricing, schedule.pricing.lines
    columns = [_Column("Selected valve", [line.description for line in lines], 50), _Column("Qty", [], 10, True)]
    if not is_priced:
        return columns if any(tag.lines for tag in schedule.tags.values()) else []
    unit = f" ({pricing.currency})" if pricing.currency else ""
    widest = [f"{max(pricing.sums.total, pricing.sums.subtotal):,.2f}00", "on request"]  # or it would show as ###
    return [*columns, _Column(f"Unit price{unit}", widest, 30), _Column(f"Line total{unit}", widest, 30)]


def _line_cells(line: Line) -> list[Cell]:
    if line.unit_price is None or line.total is None:
        price = "on request" if line.unit_price is None else f"{line.unit_price:,.2f} {line.currency}"
        return [line.description, float(line.quantity), price, ""]
    return [line.description, float(line.quantity), float(line.unit_price), float(line.total)]


def _heading(schedule: Schedule) -> list[str]:
    """The parties and the particulars. A project or a revision that differs among the tags stands in their rows."""
    offer, jobs = schedule.pricing.offer, [tag.job for tag in schedule.tags.values() if tag.job is not None]
    sides = (("From", offer.seller), ("To", offer.customer))
    parties = [(label, ", ".join((party.name, *party.address.splitlines()))) for label, party in sides if party.name]
    rows = (parties, remarks.particulars(offer, jobs)) if jobs else ()
    return ["     ".join(f"{label}: {value}" for label, value in pairs) for pairs in rows]


def _notes_on_total(schedule: Schedule, head: Answer) -> list[str]:
    doubtful = [tag.name for tag in schedule.tags.values() if tag.status is Status.CRITICAL and tag.lines]
    return [
        *(f"Not in the total. {sentence}" for sentence in schedule.pricing.missing),
        *remarks.unread(head),
        *([listed("Quoted, but with input to check", doubtful)] if doubtful else []),
    ]


def _figures(header: str, name: str, tags: list[Tag]) -> _Column:
    """The column of one figure, with a line for each case. A unit that all share goes into the header."""
    by_tag = [[getattr(case, name) for case in tag.cases] for tag in tags]
    units = {text.partition(" ")[2] for texts in by_tag for text in texts if text}
    if len(units) == 1 and name != "noise" and (unit := units.pop()):  # "under 30" has no unit
        header = f"{header} ({unit})"
        by_tag = [[text.partition(" ")[0] for text in texts] for texts in by_tag]
    cells = ["\n".join(text or "–" for text in texts) if any(texts) else "" for texts in by_tag]
    return _Column(header, cells, 30, is_figure=True)


def _cells(column: _Column) -> Sequence[Cell]:
    """A column's cells. A figure that stands alone in its cell is written as a number."""
    if not column.is_figure:
        return column.texts
    return [float(text) if len(text.split()) == 1 else text for text in column.texts]


def _short(text: str, longest: int) -> str:
    return shortened(" ".join(text.split()), longest)


def _service(tag: Tag, job_fields: list[str], *, has_sheets: bool) -> str:
    """A tag's services and fluids, with its reference and its sheet, for which the page has no room as columns."""
    sheet = [f"Sheet: {tag.sheet}"] if has_sheets else []
    job = [f"{name.capitalize()}: {text}" for name, text in (tag.job or {}).items() if name in job_fields]
    texts = [*list(tag.about.values())[:_MOST_SERVICES], *["…"] * (len(tag.about) > _MOST_SERVICES), *sheet, *job]
    return "\n".join(_short(text, _LONGEST_NAME) for text in texts)


def _case_names(tag: Tag) -> str:
    """The names of a tag's cases, each on one line so that it stays level with its figures."""
    names = [_short(case.name or case.place, _LONGEST_CASE) for case in tag.cases]
    if tag.case_count == 1 and not tag.cases[0].name:
        return ""
    if more := tag.case_count - len(tag.cases):
        names.append(f"and {more:,} more")
    return "\n".join(names)


def _attention(tag: Tag, width: float) -> str:
    """Each problem once, the gravest first, for as many as a row can hold."""
    cases_of: dict[tuple[Status, str], list[str]] = {}
    for status, message, case in sorted(tag.problems, key=lambda problem: problem.status):
        cases_of.setdefault((status, message), []).append(case)
    lines: list[str] = []
    room = MOST_LINES_IN_A_ROW - 3
    for (status, message), cases in cases_of.items():
        mark = "Check: " if status is Status.CRITICAL else "• " if len(cases_of) > 1 else ""
        line = f"{mark}{_case_prefix(cases, tag.case_count)}{message}"
        room -= lines_in(line, width) if len(cases_of) > 1 else 0
        if room < 0 and lines:
            lines.append(f'And {len(cases_of) - len(lines):,} more: see the sheet "Valve list".')
            break
        lines.append(line)
    if tag.notes:
        lines.append(f"See note{'s' * (len(tag.notes) > 1)} {', '.join(map(str, sorted(tag.notes)))}.")
    return "\n".join(lines)


def _case_prefix(cases: list[str], case_count: int) -> str:
    """Names the cases that have a problem, unless all of them do."""
    names = list(dict.fromkeys(cases))
    if case_count == 1 or len(names) == case_count or not all(names):
        return ""
    return f"[{first_few([_short(name, _LONGEST_CASE) for name in names], _MOST_CASES_NAMED)}] "


def _counts(schedule: Schedule) -> str:
    tags = schedule.tags.values()
    counts = sorted(Counter(tag.status for tag in tags).items())
    statuses = "".join(f" {_STATUSES[status][0]}: {number:,}." for status, number in counts)
    only = f"Of a list of over {MOST_CALCULATIONS:,} lines, only those that failed or have input to check are shown. "
    return (
        f"{only * schedule.only_faults}{len(tags):,} tag{'s' * (len(tags) != 1)}.{statuses} "
        f'Sized by valveflow {__version__}. The sheet "Valve list" has the full figures and the assumptions.'
    )


def _footnote(note: Note) -> str:
    example = f' (as for {_short(note.tag, _LONGEST_NAME)}; "Valve list" has each line\'s own)' if note.varies else ""
    return f"Note {note.number}{example}: {note.message}"
