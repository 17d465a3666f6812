"""The commercial side of a quotation: who offers to whom, on which terms, in which currency."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from io import BytesIO
from typing import Any, NamedTuple

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import json_body
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.fields import Choice, Contract, Field, Items, Number, Part, Percent, Refer, Text, text_of
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.valves.catalog import Catalogs

LONGEST_PASSAGE, LONGEST_OFFER, MOST_EXTRAS, MOST_RATES = 2000, 30_000, 50, 50
MOST_LOGO_BYTES, MOST_LOGO_PIXELS = 2 << 20, 10_000_000
PAPER = Choice("The size of the pages. By default A4.", ("A4", "Letter"))


class Party(NamedTuple):
    """The seller or the customer."""

    name: str = ""
    address: str = ""
    contact: str = ""


class Extra(NamedTuple):
    """Something that is sold beside the valves."""

    description: str
    price: Decimal
    per: str
    currency: str = ""


class Offer(NamedTuple):
    """All that a quotation says beside its valves. What was not given is empty."""

    seller: Party = Party()
    customer: Party = Party()
    number: str = ""
    date: str = ""
    valid_until: str = ""
    your_reference: str = ""
    message: str = ""
    delivery: str = ""
    terms: str = ""
    currency: str = ""
    exchange_rates: Mapping[str, Decimal] = {}
    discount_percent: Decimal = Decimal(0)
    tax_percent: Decimal = Decimal(0)
    extras: Sequence[Extra] = ()
    paper: str = "A4"
    logo: bytes = b""  # a PNG of the size that is printed

    @property
    def rates(self) -> dict[str, float]:
        """The worth of each currency in the offer's own, by upper-case code, for ranking valves by price."""
        rates = {name: float(rate) for name, rate in self.exchange_rates.items()}
        return rates | {self.currency: 1.0, "": 1.0} if self.currency else {}


def exact(number: float) -> Decimal:
    """A float as the decimal that was typed, without its binary rounding error."""
    return Decimal(f"{number:.15g}")


class _Passage(Field):
    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "maxLength": LONGEST_PASSAGE}]

    def read(self, value: Any, reading: Reading) -> str:
        if type(value) is not str:
            raise RefusalError("invalid_value.text")
        if len(value) > LONGEST_PASSAGE:
            raise RefusalError("limit_exceeded.text", most=LONGEST_PASSAGE)
        return value.strip()


class _Currency(Field):
    def read(self, value: Any, reading: Reading) -> str:
        if not re.fullmatch("[A-Za-z]{3}", code := text_of(value).strip()):
            raise RefusalError("invalid_value.offer_currency", text=value)
        return code.upper()


_CURRENCY = _Currency("A code such as EUR. By default that of the first valve that has a price.")


class _Rates(Field):
    _RATE = Number("", most=1e6)

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "object", "additionalProperties": {"type": "number"}, "maxProperties": MOST_RATES}]

    def read(self, value: Any, reading: Reading) -> dict[str, Decimal]:
        if type(value) is not dict or len(value) > MOST_RATES:
            raise RefusalError("invalid_value.exchange_rates", most=MOST_RATES)
        rates = {_CURRENCY.read(name, reading): exact(self._RATE.read(rate, reading)) for name, rate in value.items()}
        if len(rates) < len(value):
            raise RefusalError("conflicting_fields.repeated")
        return rates


class PartyInput(RequestSchema):
    """The seller or the customer."""

    name = Text("The company.", required=True)
    address = Text("Its lines are parted by line breaks.")
    contact = Text("A department, a telephone number or an e-mail address.")

    def finish(self, values: Values) -> Party:
        return Party(**values)


class ExtraInput(RequestSchema):
    """Something that is sold beside the valves, such as a positioner or the freight."""

    description = Text("As it is printed.", required=True)
    price = Number("Of one.", least=0, required=True)
    per = Choice("Whether there is one for each valve, or one in all.", ("valve", "quotation"), required=True)
    currency = _Currency("By default the offer's.")

    def finish(self, values: Values) -> Extra:
        return Extra(**values)._replace(price=exact(values["price"]))


class OfferInput(RequestSchema):
    """The commercial side of a quotation. Each field takes the place of the same one in the operator's default."""

    seller = Part("For the letterhead.", PartyInput)
    customer = Part("Whom the letter is to.", PartyInput)
    number = Text("Of the quotation.")
    date = Text("Of the quotation, printed as given.")
    valid_until = Text("Printed as given.")
    your_reference = Text("The customer's name for the enquiry.")
    message = _Passage("The letter's opening, in place of the usual one.")
    delivery = _Passage("The time and the terms of delivery.")
    terms = _Passage("Of payment, and any others.")
    currency = _CURRENCY
    exchange_rates = _Rates('What one unit of each other currency costs in this one: {"USD": 0.92}.')
    discount_percent = Percent("On the subtotal.", doubtful=0.99)
    tax_percent = Percent("On what is left after the discount.", doubtful=0.99)
    extras = Items("Further lines.", ExtraInput, least=0, most=MOST_EXTRAS)
    paper = PAPER

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        if (values.get("exchange_rates") or {}).get(values.get("currency"), 1) != 1:
            yield Finding("conflicting_fields.own_rate", "exchange_rates", {"currency": values["currency"]})

    def finish(self, values: Values) -> Values:
        return values | {name: exact(100 * values[name]) for name in values if name.endswith("_percent")}


class OfferText(Field):
    """An offer as JSON text, which is how a query, a form and a file hold it."""

    inner = OfferInput()

    def contract(self, refer: Refer) -> list[Contract]:
        refer(OfferInput)  # the description names it
        return [{"type": "string", "maxLength": LONGEST_OFFER}]

    def read(self, value: Any, reading: Reading) -> Any:
        if type(value) is not str or len(value) > LONGEST_OFFER:
            raise RefusalError("invalid_value.offer", most=f"{LONGEST_OFFER:,}")
        try:
            given = json_body.parse(value.encode(errors="replace"))
        except ProblemError as error:
            raise RefusalError("invalid_value.offer_json", cause=str(error)) from None
        # Its numbers are not read by the list's decimal mark.
        return self.inner.values_of(given, Reading(given, "", Origin(reading.origin.catalogs)))


OFFER = OfferText('The parties, terms and money of a quotation, as the JSON text of an OfferInput: {"number": "Q-1"}.')


class _OfferFile(RequestSchema):
    offer = OFFER


def read_default(text: str) -> Values:
    """The operator's default offer, from its file's text. Raises `ProblemError` if it is faulty."""
    values: Values = _OfferFile().read({"offer": text}, Origin(Catalogs()))[0].get("offer", {})
    offer_of(values)
    return values


def offer_of(given: Values | None, default: Values | None = None, logos: Sequence[bytes] = ()) -> Offer:
    """The caller's offer laid over the operator's default. Both are as `OFFER` reads them."""
    given, default = given or {}, dict(default or {})
    if (usual := default.get("currency")) and given.get("currency", usual) != usual:
        # The default's rates and prices are in its own currency.
        default["exchange_rates"] = {}
        default["extras"] = [extra._replace(currency=extra.currency or usual) for extra in default.get("extras", ())]
    if len(logos) > 1:
        raise problem("conflicting_fields.repeated", "logo")
    offer = Offer(**default | given, logo=_logo(logos[0]) if logos else b"")
    if offer.exchange_rates and not offer.currency:
        raise problem("missing_field.offer_currency", "/offer/currency")
    if (
        all(re.fullmatch(r"\d{4}-\d\d-\d\d", day) for day in (offer.date, offer.valid_until))
        and offer.valid_until < offer.date
    ):
        raise problem("conflicting_fields.validity", "/offer/valid_until")
    return offer


def _logo(data: bytes) -> bytes:
    """An uploaded logo as a PNG of the size that is printed. Refuses one that is too large or damaged."""
    from PIL import Image, ImageOps  # few requests need it, and it slows the command's start

    too_large = problem("limit_exceeded.logo", "logo", 413, size=MOST_LOGO_BYTES >> 20, pixels=f"{MOST_LOGO_PIXELS:,}")
    if len(data) > MOST_LOGO_BYTES:
        raise too_large
    try:
        with Image.open(BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MOST_LOGO_PIXELS:
                raise too_large
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):  # Pillow has no one error for a damaged file
        raise problem("invalid_value.logo", "logo") from None
    upright.thumbnail((900, 300))
    upright.save(buffer := BytesIO(), "PNG")
    return buffer.getvalue()
