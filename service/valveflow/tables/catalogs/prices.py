"""Which of a table's columns of prices is quoted. A net price is often the seller's own cost."""

import re
from collections import defaultdict
from collections.abc import Iterator

from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.notes import fault
from valveflow.tables.catalogs.titles import OF_PRICES
from valveflow.tables.headers.given import Headers
from valveflow.tables.plan import Column, Region, header_cells, place_of

_NET = re.compile(r"\bnet(to|o|t)?\b|netto", re.I)


def settle(region: Region, headers: Headers, *, is_stored: bool) -> None:
    """Refuses a table with several prices for one product, unless the caller has chosen.

    Nobody can be asked about a stored file, so there a net price gives way to any other.
    """
    by_letter = headers.letters(region.sheet)
    for columns in _competing(region, may_ask=not is_stored):
        if any(headers.read(column.header).is_given or _index(column) in by_letter for column in columns):
            continue
        selling = [column for column in columns if not _NET.search(column.header)]
        if not is_stored:
            raise _refusal(region, columns, selling or columns)
        if selling:
            quoted = next((column for column in selling if column.field), selling[0])
            for column in columns:
                column.field = "price" if column is quoted else ""


def may_head_prices(header: str) -> bool:
    """True of a header that speaks of a price, unless it is the seller's own, such as a cost."""
    return OF_PRICES.search(header) is not None and not words.mentions(header, "irrelevant")


def _competing(region: Region, *, may_ask: bool) -> Iterator[list[Column]]:
    """Each set of columns with different prices for one rating. The same in several currencies is no choice."""
    by_rating: dict[str, list[Column]] = defaultdict(list)
    # Beside a net price, any other that is named may be the one for customers, in whatever words.
    is_net = any(column.field == "price" and _NET.search(column.header) for column in region.columns)
    for column in region.columns:
        meaning = words.meaning(column.header)
        may_be_price = is_net and may_head_prices(column.header)
        if column.field == "price" or (not column.field and (meaning.field == "price" or (may_be_price and may_ask))):
            by_rating[column.case or meaning.case].append(column)
    for columns in by_rating.values():
        names = {re.sub(r"\W", "", words.CURRENCY.sub("", column.header)).casefold() for column in columns}
        if len(names) > 1 or (may_ask and len({column.header for column in columns}) < len(columns)):
            yield columns


def _refusal(region: Region, columns: list[Column], likely: list[Column]) -> ProblemError:
    def rank(column: Column) -> tuple[bool, list[str]]:
        return bool(re.search(r"(?i)sell|sales|list", column.header)), re.findall(r"\b20\d\d\b", column.header)

    best = max(likely, key=rank)
    place = {"row": region.first_row - 1 or 1, "column": best.header, "cell": header_cells(region)[best] or "A1"}
    names = " and ".join(f'"{column.header[:60]}"' for column in columns[:5])
    key = best.header if [column.header for column in columns].count(best.header) == 1 else best.at
    return fault("conflicting_fields.catalog_prices", place, "columns", names=names, header=key)


def _index(column: Column) -> int | None:
    return place_of(column.at)[1][0] if column.at.isalpha() else None
