"""From what was gathered of a valve to the valve, or to its faults."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import filterfalse
from typing import Any

from msgspec.structs import replace

from valveflow.duty.valve import Valve
from valveflow.findings import RefusalError
from valveflow.kinds.selection.valve_input import ValveInput
from valveflow.kinds.shared.problems import ProblemError
from valveflow.tables.apply import Value
from valveflow.tables.catalogs import cells, figures, ids, offered, ordering, titles, words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.described import (
    RATINGS,
    described,
    rating_of_heading,
    valid_rating,
    with_body,
    with_description,
)
from valveflow.tables.catalogs.gathering import Draft
from valveflow.tables.catalogs.table import Error, Table, first_of
from valveflow.tables.cells import INCH_SIGN_BEFORE_FRACTION
from valveflow.tables.headers.cell_words import choice_of, is_grade
from valveflow.tables.plan import address, place_of

_INPUT = ValveInput()
_PIECES_PER_PRICE = re.compile(r"(price )?per|pe|preiseinheit|peinh\.?|price basis|pricing unit", re.I)
_IN_PSI = re.compile("psi|wog|cwp", re.I)
# The fields that are no fact of an id, or are one under their own name, if their header is plain.
_NO_TEXT_FACT = (*ids.OWN_FIELDS, "rating", "part_number", "price", "currency", "stages")


@dataclass
class Entry:
    """A valve of the file, once for each rating that it has a price for; or else its faults."""

    table: Table
    draft: Draft
    errors: list[Error] = field(default_factory=list)
    valves: dict[str, Valve] = field(default_factory=dict)  # by what is added to its id
    id: str = ""
    is_withdrawn: bool = False
    product: str = offered.OFFERED
    facts: ids.Facts = field(default_factory=dict)
    kv: list[float] = field(default_factory=list)


def read(table: Table, draft: Draft) -> Entry:
    """The valve, or every fault that it has."""
    entry = Entry(table, draft)
    sources = {f"/{value.field}": value for value in reversed(draft.labels.values()) if value.field}
    try:
        for suffix, fields in _variants(entry, sources).items():
            values, _ = _INPUT.read(fields | {"id": entry.id or "-"}, ordering.origin_of(table))
            entry.valves[suffix] = values if isinstance(values, Valve) else _INPUT.finish(values)
    except (ProblemError, RefusalError) as refusal:
        errors = refusal.errors if isinstance(refusal, ProblemError) else [first_of(refusal)]
        for error in errors:
            source = sources.get(error["pointer"]) or sources.get(error["pointer"].replace("/cv", "/kv"))
            if source is None:  # what is missing may only follow from a cell that could not be read
                entry.errors += [] if draft.faults else [_at_row(table, draft, error)]
            elif not any(value is source for _, value in draft.faults):
                draft.faults.append((error, source))
    entry.errors[:0] = [table.at_cell(error, value, draft.name) for error, value in draft.faults]
    entry.is_withdrawn = any(map(offered.says_withdrawn, draft.labels.values()))
    entry.product = _product(table, draft)
    if "trim" in table.region.settings:
        table.notes.add("trims")
    return entry


def _product(table: Table, draft: Draft) -> str:
    """The kind of product that the row's cells name, or else its heading, or else the titles."""
    of_titles, labels = table.region.settings.get("product", ""), draft.labels.values()
    of_titles = of_titles if of_titles in offered.NOT_OFFERED else ""
    heading = table.heading_at(draft.row)
    if of_titles == "withdrawn" or offered.heads_discontinued(heading):
        return "withdrawn"
    names = (shown(value.cell) for value in labels if value.field == "type" or value.column in table.describing)
    own = offered.product_of_cells(map(offered.text_with_ways, labels), names)
    return own or offered.product_of_heading(heading) or of_titles or offered.OFFERED


def _at_row(table: Table, draft: Draft, error: Error) -> Error:
    """An error that an option settles is the same for every valve; any other names its own."""
    place: Error = {"row": draft.row} | ({"sheet": table.sheet} if table.sheet else {})
    if error["pointer"].lstrip("/") in ("type", "size_unit", "coefficient", "travel_unit"):
        return error | place
    column = next((column for column in table.region.columns if f"/{column.field}" == error["pointer"]), None)
    if column and column.at.isalpha():
        place |= {"column": column.header, "cell": address(draft.row, place_of(column.at)[1][0])}
    return error | place | {"detail": f"{draft.name} in {place.get('cell', f'row {draft.row}')}: {error['detail']}"}


def _variants(entry: Entry, sources: dict[str, Value]) -> dict[str, dict[str, Any]]:
    """The valve's fields once for each rating that has a price of its own, by the suffix that its id then gets."""
    table, draft = entry.table, entry.draft
    stated, rest = _defining(table, draft)
    headings = _headings(table, draft, stated)
    by_rating = [value for value in rest if value.column.case and value.field in ("price", "part_number")]
    ordered, others = ordering.read(table, [value for value in rest if value not in by_rating], table.row(draft.row))
    stated |= ordered
    if not any(value.field in RATINGS for value in rest):
        stated |= rating_of_heading(table, draft)
    fields = with_body(table, draft, stated | described(table, draft, others, stated))
    fields = with_description(table, draft, others, rest, fields)
    if any(map(_is_working_pressure, (*rest, *draft.of_body))) and fields.pop("pressure_class", None):
        table.notes.add("working_pressure", table.row(draft.row))
    numbers = figures.read(table, draft, fields, sources)
    entry.id, entry.kv = fields.pop("id", ""), figures.in_kv(numbers)
    with suppress(KeyError):  # it has no coefficient, which `ValveInput` will say
        entry.facts = _facts(table, stated, rest, others, headings, numbers)
    texts = [*((ordering.name_of(value), shown(value.cell)) for value in others), *headings]
    fields |= numbers | ({"attributes": ordering.attributes(texts)} if texts else {})
    currency = [value for value in rest if value.field == "currency"]
    variants = _for_each_price(table, fields, by_rating + currency, table.row(draft.row)) or {"": fields}
    for basis in filter(_is_count_for_price, others):
        table.notes.add("price_basis", table.row(draft.row), text=f"{basis.column.header}: {shown(basis.cell)}")
        for own in variants.values():
            own.pop("price", None)
    return variants


def _is_count_for_price(value: Value) -> bool:
    """True of a "10" under "Per" or "PE", by which an ERP system says how many pieces the price is for."""
    return bool(_PIECES_PER_PRICE.fullmatch(value.column.header) and re.fullmatch(r"[2-9]|\d{2,}", shown(value.cell)))


def _for_each_price(table: Table, fields: dict[str, Any], values: list[Value], place: str) -> dict[str, dict[str, Any]]:
    """A valve for each rating and material that has a price of its own."""
    variants: dict[str, dict[str, Any]] = {}
    for case in dict.fromkeys(value.column.case for value in values if value.column.case):
        own, _ = ordering.read(table, (value for value in values if value.column.case in (case, "")), place)
        parts = [part.strip() for part in case.split(", ")]
        # "PN 16/25" is one price for both, and the valve is good for the higher.
        said = [
            {"body_material": part} if is_grade(part) else valid_rating(table, re.sub(r"\d+ ?/ ?", "", part))
            for part in parts
        ]
        if not all(said):
            table.notes.add("unused_rating", text=case)
            continue
        own |= {name: value for part in said for name, value in part.items()}
        replaced = ("pn", "pressure_class") if own.keys() & {"pn", "pressure_class"} else ()
        suffix = "".join(f".{ids.as_part(part.replace(' ', ''))}" for part in parts) if variants else ""
        variants[suffix] = {name: value for name, value in fields.items() if name not in replaced} | own
    return variants


def _headings(table: Table, draft: Draft, fields: dict[str, Any]) -> list[tuple[str, str]]:
    """Adds the type and the characteristic that the section or the sheet names. Gives the other headings."""
    others = []
    for name, text in (("section", draft.section), ("sheet", table.sheet)):
        if "type" not in fields and not draft.label("type") and (kind := choice_of("valve_style", text)):
            table.notes.add("from_heading", name="type", value=kind)
            fields["type"] = kind
        if "characteristic" not in fields and (characteristic := choice_of("characteristic", text)):
            fields["characteristic"] = characteristic
        elif text:
            others.append((name, text))
    return others + ([("trim", trim)] if (trim := table.region.settings.get("trim")) else [])


def _defining(table: Table, draft: Draft) -> tuple[dict[str, Any], list[Value]]:
    """The fields without which a valve cannot be sized rightly, and the other labels."""
    fields: dict[str, Any] = {}
    rest = []
    has_curve = any(figure.travel is not None for figure in draft.figures)
    for value in draft.labels.values():
        if value.field in fields:
            rest.append(replace(value, field=""))
        elif (given := _defining_value(table, value, has_curve=has_curve)) is not None:
            fields[value.field] = given
        else:
            rest.append(replace(value, field="") if value.field in ("type", "characteristic") else value)
    if "size" not in fields:
        raise RefusalError("missing_field.catalog_size", "size")
    return fields, rest


def _defining_value(table: Table, value: Value, *, has_curve: bool) -> object:
    """The cell as a request would give its field; None if that field only describes the valve."""
    name, text = value.field, shown(value.cell)
    if name == "size":
        return _size(table, text, value.unit)
    if name == "type":
        kind = text if ordering.is_valid(table, name, text) else choice_of("valve_style", text)
        return kind and ordering.checked(table, name, kind)
    if name == "characteristic":
        return choice_of(name, text) or (None if has_curve else titles.characteristic_in(text) or text)
    if name == "rangeability":
        return value.cell if type(value.cell) is float else text.replace(" ", "").removesuffix(":1").removeprefix("1:")
    if name == "cracking_pressure":
        return ordering.value_of_cell(value, name)
    return text if name == "id" else None


def _size(table: Table, text: str, unit: str) -> str:
    text = INCH_SIGN_BEFORE_FRACTION.sub(r'\1 \2"', text[:100])
    if two := cells.TWO_SIZES.fullmatch(text):
        table.notes.add("two_sizes", text=text)
        text = two[1]
    if re.match(r"G ?[\d¼½¾]", text):  # an outer thread is a size or two above the valve's, and an inner one is not
        raise RefusalError("invalid_value.catalog_thread", "size", text=text)
    text = cells.one_size(text)
    if not cells.is_bare_size(text):
        return text
    unit = words.unit_in(f"({unit})") or unit or table.setting("size_unit")
    if unit == "dn" and table.setting("size_unit") == "in":
        table.notes.add("inches")
        unit = "in"
    return f"{text} mm" if unit == "mm" and table.is_format_1 else cells.size(text, unit)  # there it is a bore


def _is_working_pressure(value: Value) -> bool:
    """True of a rating in psi. A body for 600 psi is far weaker than one of Class 600."""
    return value.field in RATINGS and _IN_PSI.search(f"{value.column.header} {shown(value.cell)}") is not None


def _is_price_of_a_variant(table: Table, value: Value) -> bool:
    """True of the price under "Price reduced" or "Price linear", which is kept out of the valve's id."""
    if value.field != "price":
        return False
    return "trim" in table.region.settings or bool(choice_of("characteristic", words.meaning(value.column.header).case))


def _facts(
    table: Table,
    fields: dict[str, Any],
    rest: list[Value],
    others: list[Value],
    headings: list[tuple[str, str]],
    numbers: dict[str, Any],
) -> ids.Facts:
    """What the valve's id may be made of.

    A field counts by its value only under a plain header, and any other cell by its text. So ids stay the same when the
    vocabulary learns further headers.
    """
    own = {name: fields[name] for name in ("size", *ids.OWN_FIELDS, "part_number") if name in fields}
    own |= {name: ordering.checked(table, name, own[name]) for name in ("pn", "pressure_class") if name in own}
    own.setdefault("type", table.region.settings.get("type", ""))
    prices = [value for value in rest if words.plain_field(value.column.header) == "price"]
    texts = []
    for value in filterfalse(partial(_is_price_of_a_variant, table), rest):
        if value in prices:  # the first is no fact, whichever is quoted
            is_unread = (value in others and table.has_unit_prices) or ordering.is_unclear_price(value.cell, table.mark)
            is_fact = value is not prices[0] or (is_unread and len(prices) == 1)
            texts += [(ordering.name_of(value), shown(value.cell))] * is_fact
            continue
        is_plain = words.plain_field(value.column.header) in _NO_TEXT_FACT or value.field == "body_material"
        if value in others or value.field not in _NO_TEXT_FACT or not is_plain:
            texts.append((ordering.name_of(value), shown(value.cell)))
        if value.field == "part_number" and not is_plain:
            own.pop("part_number", None)
    return ids.facts_of(own, ordering.attributes([*texts, *headings]).items(), numbers)
