"""A quotation's letter: the parties, the priced schedule, the terms, the deviations and the common assumptions."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from io import BytesIO
from typing import Any, NamedTuple

from reportlab.platypus import Flowable, Image, LongTable, Spacer, Table

from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import plain_words, shortened
from valveflow.reports import naming
from valveflow.reports.chart import ALERT, GRID, INK, MUTED
from valveflow.reports.document import NeedsRoom
from valveflow.reports.lettering import caveats
from valveflow.reports.offer import Offer, Party
from valveflow.reports.pricing import Line, Pricing, listed, name_of
from valveflow.reports.remarks import particulars, terms
from valveflow.reports.typesetting import BRAND, GAP, TINT, padded, side_by_side, text, width_of

_SIZE, _PADDING = 8, 2.2
_LOGO = (170, 52)  # the most that it takes, in points
_OPENING = "Thank you for your enquiry. We are pleased to offer the following; a data sheet for each valve is attached."


class Letter(NamedTuple):
    """What a letter says."""

    pricing: Pricing
    items: Sequence[tuple[Answer, str, str]]  # each answer of the batch, what its valve is for, and its kind's title
    notes: Sequence[str]
    unchecked: Sequence[str]  # the headers of the list's own columns
    assumptions: Sequence[str]  # those that hold for every valve

    def story(self, width: float) -> list[Flowable]:
        """The letter, set for a width in points."""
        offer, results = self.pricing.offer, [item.get("result", {}) for item, *_ in self.items]
        halves = [0.56 * width - GAP, 0.44 * width]
        facts = particulars(offer, results)
        texts = [*offer.seller, *offer.customer, offer.message, *(value for _, value in (*facts, *terms(offer)))]
        texts += [line.description for line in self.pricing.lines]
        caveat = caveats(texts + [words for item, service, _ in self.items for words in (name_of(item), service)])
        return [
            *_letterhead(offer, halves),
            side_by_side([_party(offer.customer, 9, INK), [_pairs(facts, halves[1])] if facts else []], halves),
            Spacer(0, 14),
            text(f"Quotation {offer.number}", 15, BRAND, bold=True),
            Spacer(0, 5),
            *_passage(offer.message or _OPENING, 8.5),
            Spacer(0, 8),
            *self._schedule(width),
            *_section("Delivery and terms", [_pairs(terms(offer), width)] if terms(offer) else []),
            *_section("Deviations from your enquiry", [*self._deviations(width), *self._unchecked()]),
            *_section("Notes", [text(f"• {note}", 7.5) for note in (*self.notes, caveat) if note]),
            *_section("Assumed for every valve offered", _passage(" ".join(self.assumptions), 7, MUTED)),
            *([Spacer(0, 14), text(f"With kind regards, {offer.seller.name}", 8.5)] if offer.seller.name else []),
        ]

    def _schedule(self, width: float) -> Iterator[Flowable]:
        """The priced table: a row for each valve, actuator and extra, and then the sums."""
        pricing, unit = self.pricing, f", {self.pricing.currency}" if self.pricing.currency else ""
        rows: list[tuple[str, str, list[Flowable], Line | None]] = []
        money = max(72, 10 + width_of(f"{max(pricing.sums.subtotal, pricing.sums.total):,.2f}", size=10.5))
        tag = min(max(width_of(name_of(item), size=_SIZE) for item, *_ in self.items) + 12, 100)
        widths = [30, max(tag, 40), 0, 34, money, money]
        widths[2] = room = width - sum(widths)
        for number, (item, service, kind) in enumerate(self.items, 1):
            lines: Sequence[Line | None] = [*pricing.lines_of(item)] or [None]
            for part, line in enumerate(lines):
                words, colour = (line.description, INK) if line else (_why_no_valve(item, kind), ALERT)
                about: list[Flowable] = [
                    text(words, _SIZE, colour, bold=bool(line) and not part, within=room - 4 * _PADDING)
                ]
                about += [] if part else [text(_details(item, service), 7, MUTED, within=room - 4 * _PADDING)]
                rows.append((f"{number}.{part}" if part else str(number), "" if part else name_of(item), about, line))
        for number, line in enumerate(pricing.extras, len(self.items) + 1):
            rows.append((str(number), "", [text(line.description, _SIZE, within=room - 4 * _PADDING)], line))
        header = ["Item", "Tag", "Description", "Qty", f"Unit price{unit}", f"Total{unit}"]
        cells = [
            [number, text(name, _SIZE, within=widths[1] - 8), about, *_figures(line)]
            for number, name, about, line in rows
        ]
        # The last line stays with the sums, so that those never stand alone on a page.
        yield _table(header, cells[:-1], widths, *_schedule_style(rows[:-1], 1))
        last = _table(None, cells[-1:], widths, *_schedule_style(rows[-1:], 0))
        yield side_by_side([[last, *self._totals(width, money)]], [width])

    def _totals(self, width: float, money: float) -> list[Flowable]:
        *steps, (label, total) = self.pricing.foot()
        missing = self.pricing.missing
        if not self.pricing.is_priced:
            return [Spacer(0, 4), text("No total is given, as no item has a price.", _SIZE, MUTED, right=True)]
        rows: list[list[Any]] = [[words, _money(amount)] for words, amount in steps]
        rows.append(
            [text(words, 9, ALERT if missing else BRAND, bold=True, right=True) for words in (label, _money(total))]
        )
        style = padded(_PADDING, ("ALIGN", (0, 0), (-1, -1), "RIGHT"), ("BACKGROUND", (0, -1), (-1, -1), TINT))
        lacks = [text(f"Not in the total. {sentence}", _SIZE, ALERT) for sentence in missing]
        return [Spacer(0, 3), Table(rows, [width - money, money], style=style), Spacer(0, 3), *lacks]

    def _unchecked(self) -> list[Flowable]:
        label = "Repeated on the data sheets, but neither checked nor confirmed by this offer"
        return [Spacer(0, 2), text(listed(label, list(self.unchecked)), _SIZE)] if self.unchecked else []

    def _deviations(self, width: float) -> list[Flowable]:
        widths = [share * width for share in (0.12, 0.15, 0.12, 0.12, 0.49)]
        rows = [
            [text(words, 7.5, within=room - 8) for words, room in zip(cells, widths, strict=True)]
            for item, *_ in self.items
            for cells in _deviations_of(item)
        ]
        if not rows:
            return [text("None in what was checked.", _SIZE)]
        return [_table(["Tag", "Requirement", "Asked for", "Offered", "Remark"], rows, widths)]


def _schedule_style(rows: list[Any], first: int) -> list[Any]:
    """The style of the schedule's rows: figures at the right, and an unpriced item's text across their columns."""
    spans = (("SPAN", (2, at), (-1, at)) for at, row in enumerate(rows, first) if row[-1] is None)
    return [("ALIGN", (3, 0), (-1, -1), "RIGHT"), *spans]


def _deviations_of(item: Answer) -> Iterator[list[str]]:
    for entry in item.get("result", {}).get("deviations", ()):
        remark = plain_words.sentence(entry["message"])
        yield [name_of(item), naming.title_of(entry["field"]), entry["asked"], entry["offered"], remark]


def _figures(line: Line | None) -> list[str]:
    if line is None:
        return ["", "", ""]
    if line.unit_price is None:
        return [str(line.quantity), "on request", "–"]
    if line.total is None:
        return [str(line.quantity), f"{_money(line.unit_price)} {shortened(line.currency, 3)}", "–"]
    return [str(line.quantity), _money(line.unit_price), _money(line.total)]


def _money(amount: Decimal) -> str:
    return f"{amount:,.2f}"


def _details(item: Answer, service: str) -> str:
    """The line under a valve's name: what it is for, and its trim."""
    valve = item.get("result", {}).get("selected", {})
    trim = [
        naming.capacity(valve) if "part_number" in valve else "",
        plain_words.words(valve.get("characteristic", "")),
        f"{valve['stages']} stages" if valve.get("stages", 1) > 1 else "",
    ]
    return " · ".join(filter(None, (service, ", ".join(filter(None, trim)))))


def _why_no_valve(item: Answer, kind: str) -> str:
    if "cases" in item.get("result", {}):
        return f"No valve fits. {naming.nearest_valve(item['result'])}"
    if "result" in item:
        return f"{kind}: calculated only; see its sheet. Nothing is offered."
    return f"Not sized. {naming.first_fault(item['errors'])}"


def _letterhead(offer: Offer, halves: list[float]) -> list[Flowable]:
    if not (offer.seller.name or offer.logo):
        return []
    logo: list[Flowable] = [Image(BytesIO(offer.logo), *_LOGO, kind="bound", hAlign="LEFT")] if offer.logo else []
    name, *address = _party(offer.seller, 7.5, MUTED, right=True) or [Spacer(0, 0)]
    if logo:
        left, right = logo, [name, *address]
    else:
        left, right = [text(offer.seller.name, 17, BRAND, bold=True, within=halves[0])], address
    rule = ("LINEBELOW", (0, 0), (-1, 0), 1.5, BRAND), ("BOTTOMPADDING", (0, 0), (-1, 0), 7)
    return [side_by_side([left, right], halves, *rule), Spacer(0, 16)]


def _party(party: Party, size: float, colour: str, *, right: bool = False) -> list[Flowable]:
    lines = [text(line, size, colour, right=right) for line in f"{party.address}\n{party.contact}".splitlines()]
    return [text(party.name, 10, bold=True, right=right), *lines] if party.name else []


def _passage(words: str, size: float, colour: str = INK) -> list[Flowable]:
    """A caller's text with its own line breaks."""
    return [text(line, size, colour) if line.strip() else Spacer(0, size / 2) for line in words.splitlines()]


def _pairs(pairs: list[tuple[str, str]], width: float) -> Table:
    rows = [[text(label, _SIZE, MUTED), _passage(value, _SIZE)] for label, value in pairs]
    return Table(rows, [76, width - 76], style=padded(0, ("BOTTOMPADDING", (0, 0), (-1, -1), 2)))


def _table(header: list[str] | None, rows: list[list[Any]], widths: list[float], *style: Any) -> Table:
    ruled = padded(_PADDING, ("LINEBELOW", (0, 0), (-1, -1), 0.4, GRID), *style)
    if header is None:
        return Table(rows, widths, style=ruled)
    head = ("BACKGROUND", (0, 0), (-1, 0), BRAND), ("TEXTCOLOR", (0, 0), (-1, 0), "#FFFFFF")
    return LongTable([header, *rows], widths, style=[*ruled, *head], repeatRows=1)


def _section(title: str, parts: list[Flowable]) -> list[Flowable]:
    if not parts:
        return []
    return [Spacer(0, 9), NeedsRoom(55), text(title, 9, BRAND, bold=True), Spacer(0, 3), *parts]
