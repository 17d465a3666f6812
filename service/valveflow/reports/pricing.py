"""A quotation's lines and sums. The JSON answer, the PDF, the workbook and the CSV all take their money from here."""

from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from marshmallow import Schema

from valveflow.kinds.shared.kit import Answer, flag, many, number, text, whole
from valveflow.kinds.shared.wording import shortened
from valveflow.reports.naming import actuator_name, first_few, valve_name
from valveflow.reports.offer import Offer, exact

_MONEY = Context(prec=60, rounding=ROUND_HALF_UP)  # enough digits for the largest price, rate and quantity
_MOST_NAMED = 15


class QuotationLine(Schema):
    """A tag's valve, its actuator, or an extra."""

    tag = text("Of the valve. An extra has none.")
    description = text("As the customer reads it.", True)
    quantity = whole("How many.", True)
    unit_price = number("In the quotation's currency, rounded to the cent. Absent if there is no price or no rate.")
    total = number("The unit price times the quantity.")


class QuotationResponse(Schema):
    """What a batch's valves cost."""

    currency = text("Absent if neither the offer nor the prices name one.")
    lines = many(QuotationLine, "In the order of the batch, then the extras.")
    subtotal = number("The sum of the lines that have a total.", True)
    discount = number("On the subtotal.", True)
    tax = number("On the subtotal less the discount.", True)
    total = number("The subtotal less the discount, with the tax.", True)
    complete = flag("False if the total lacks anything.")
    missing = many(text(""), "What the total lacks, in sentences.")
    assumptions = many(
        text(""), "What the seller should check of the prices. The customer's documents leave these out."
    )
    inputs_sha256 = text("A digest of the list, the options, the offer and the catalogues. The PDF prints it.", True)


class Line(NamedTuple):
    """One priced line. A price that could not be converted stays in its own currency, and has no total."""

    tag: str
    description: str
    quantity: int
    unit_price: Decimal | None
    currency: str
    total: Decimal | None


class Sums(NamedTuple):
    """The foot of a quotation."""

    subtotal: Decimal
    discount: Decimal
    tax: Decimal
    total: Decimal


def cents(amount: Decimal) -> Decimal:
    """An amount rounded to the cent; half a cent goes up."""
    return _MONEY.quantize(amount, Decimal("0.01"))


def name_of(item: Answer) -> str:
    """What a customer's document calls a batch's item: its tag, or else its row or its place."""
    return str(item.get("tag") or (f"Row {item['rows'][0]}" if item.get("rows") else f"Item {item['index'] + 1}"))


def listed(label: str, names: list[str]) -> str:
    """A sentence such as "No valve fits: A, B and 3 more"."""
    return f"{label}: {first_few([shortened(name, 80) for name in dict.fromkeys(names)], _MOST_NAMED)}."


class Pricing:
    """Prices a batch's items one by one, and then its extras by `close`."""

    def __init__(self, offer: Offer) -> None:
        self.offer = offer
        self.catalogs: set[str] = set()  # the digests of those that were chosen from
        self._by_item: dict[int, list[Line]] = {}
        self.extras: list[Line] = []
        self.currency = offer.currency or None  # else the first price settles it, which may name none
        self._valves = 0
        self._missing: dict[str, list[str]] = {}  # names, by why they are not in the total
        self._without_currency: list[str] = []

    def add(self, item: Answer) -> list[Line]:
        """Prices one item of a batch's answer. Returns the lines of its valve and its actuator."""
        result, name = item.get("result", {}), name_of(item)
        self.catalogs.update(catalog["sha256"] for catalog in result.get("catalogs", ()))
        if "selected" not in result:
            why = "No valve fits" if "cases" in result else "Calculated, but not offered" if result else "Not sized"
            self._missing.setdefault(why, []).append(name)
            return []
        valve, quantity = result["selected"], result.get("quantity", 1)
        parts = [(valve_name(valve), valve, name)]
        if actuator := valve.get("actuator"):
            parts.append((actuator_name(actuator), actuator, f"the actuator of {name}"))
        elif any(entry["field"] == "fail_action" for entry in result["deviations"]):
            self._missing.setdefault("Needed, but not offered", []).append(f"the actuator of {name}")
        lines = [
            self._line(item.get("tag", ""), words, quantity, part.get("price"), part.get("currency", ""), subject)
            for words, part, subject in parts
        ]
        self._valves += quantity
        self._by_item[item["index"]] = lines
        return lines

    def lines_of(self, item: Answer) -> list[Line]:
        """What `add` returned for this item."""
        return self._by_item.get(item["index"], [])

    @property
    def lines(self) -> list[Line]:
        """The lines of all valves and actuators, and then the extras."""
        return [line for lines in (*self._by_item.values(), self.extras) for line in lines]

    def close(self) -> None:
        """Prices the extras, once the valves are counted."""
        for extra in self.offer.extras:
            quantity, currency = self._valves if extra.per == "valve" else 1, extra.currency or self.currency or ""
            self.extras.append(self._line("", extra.description, quantity, extra.price, currency, extra.description))

    def _line(
        self, tag: str, description: str, quantity: int, price: float | Decimal | None, currency: str, subject: str
    ) -> Line:
        if price is None:
            self._missing.setdefault("Price on request", []).append(subject)
            return Line(tag, description, quantity, None, "", None)
        amount, currency = price if isinstance(price, Decimal) else exact(price), currency.strip().upper()
        if not currency and self.offer.currency:
            currency = self.offer.currency
            self._without_currency.append(subject)
        if self.currency is None:
            self.currency = currency
        rate = Decimal(1) if currency == self.currency else self.offer.exchange_rates.get(currency)
        if rate is None:
            why = f"Priced in {currency}, for which there is no exchange rate" if currency else "Priced in no currency"
            self._missing.setdefault(why, []).append(subject)
            return Line(tag, description, quantity, cents(amount), currency, None)
        each = cents(_MONEY.multiply(amount, rate))
        return Line(tag, description, quantity, each, self.currency, _MONEY.multiply(each, quantity))

    @property
    def is_priced(self) -> bool:
        """True if any line has a price."""
        return any(line.unit_price is not None for line in self.lines)

    @property
    def missing(self) -> list[str]:
        """What the total lacks, in sentences."""
        return [listed(why, names) for why, names in self._missing.items()]

    @property
    def sums(self) -> Sums:
        """The subtotal, the discount on it, the tax on what is left, and the total."""
        subtotal = sum((line.total for line in self.lines if line.total), Decimal("0.00"))
        discount = cents(subtotal * self.offer.discount_percent / 100)
        tax = cents((subtotal - discount) * self.offer.tax_percent / 100)
        return Sums(subtotal, discount, tax, subtotal - discount + tax)

    def foot(self) -> Iterator[tuple[str, Decimal]]:
        """The sums as they are printed. The last is the total, whose label says if it lacks anything."""
        sums, offer = self.sums, self.offer
        if offer.discount_percent or offer.tax_percent:
            yield "Subtotal", sums.subtotal
        if offer.discount_percent:
            yield f"Discount, {offer.discount_percent:f} %", -sums.discount
        if offer.discount_percent and offer.tax_percent:
            yield "Net", sums.subtotal - sums.discount
        if offer.tax_percent:
            yield f"Tax, {offer.tax_percent:f} %", sums.tax
        yield f"Total{f', {self.currency}' if self.currency else ''}{' (incomplete)' * bool(self._missing)}", sums.total

    def answer(self, digest: str) -> Answer:
        """The `quotation` of a batch's answer."""
        lines = [
            ({"tag": line.tag} if line.tag else {})
            | {"description": line.description, "quantity": line.quantity}
            | ({} if line.total is None else {"unit_price": float(line.unit_price or 0), "total": float(line.total)})
            for line in self.lines
        ]
        unnamed = f"Prices that name no currency were taken to be in {self.currency}"
        return {
            **({"currency": self.currency} if self.currency else {}),
            "lines": lines,
            **{name: float(amount) for name, amount in self.sums._asdict().items()},
            "complete": not self._missing,
            "missing": self.missing,
            "assumptions": [listed(unnamed, self._without_currency)] if self._without_currency else [],
            "inputs_sha256": digest,
        }
