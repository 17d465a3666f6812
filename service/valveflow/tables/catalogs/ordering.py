"""The cells that describe a product: its rating, material, part number, price and dimensions.

A cell that cannot be read does not fail its product. It is kept as an attribute, with a note.
"""

import re
from collections.abc import Iterable
from typing import Any

from marshmallow import ValidationError

from valveflow.findings import RefusalError
from valveflow.kinds.shared.fields import LONGEST_TEXT
from valveflow.kinds.shared.problems import ProblemError
from valveflow.kinds.shared.quantities import Quantity
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.kinds.shared.valve_fields import MOST_ATTRIBUTES
from valveflow.tables.apply import Value
from valveflow.tables.catalogs import cells
from valveflow.tables.catalogs.table import Table
from valveflow.tables.catalogs.titles import SCALED
from valveflow.tables.catalogs.words import CURRENCY, SCHEMAS, dollar_in
from valveflow.tables.cells import value_of
from valveflow.tables.files.grid import Cell, Formatted, column_letters
from valveflow.units import numbers
from valveflow.valves.catalog import Catalogs

# "$" and "¥" stay as they are: several currencies use them.
_CODES = {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP", "₹": "INR", "RS.": "INR", "US$": "USD", "R$": "BRL"}
_WRITTEN_AS = {"$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "CLP", "COP", "ARS"), "¥": ("JPY", "CNY")}
_BEFORE_DOLLAR = re.compile(r"\b(AU?|CA?|NZ|SG?|HK|MX)(?=\$)")
_HIGHEST_BARE_PN = 100  # from 125 on, a bare rating may be a class
_BALANCE = {"balanced": True, "pressure balanced": True, "ja": True, "unbalanced": False, "nein": False}
_LONGEST_MATERIAL = 60  # a longer text is a remark
_NO_CATALOGS = Catalogs()


def origin_of(table: Table) -> Origin:
    """What the schemas need to know to read this table's texts."""
    return Origin(_NO_CATALOGS, table.mark)


def name_of(value: Value) -> str:
    """The name of a cell's attribute."""
    return (value.column.header or f"column {column_letters(value.index)}")[:LONGEST_TEXT]


def read(table: Table, values: Iterable[Value], place: str) -> tuple[dict[str, Any], list[Value]]:
    """The fields that these cells give, as a request would give them, and the cells that give none."""
    fields: dict[str, Any] = {}
    others = []
    for value in values:
        if value.field == "torque" and value.column.case:
            point = {"pressure_drop": value.column.case, "torque": value_of_cell(value, "torque")}
            found = {"torque_points": [*fields.get("torque_points", ()), point]}
        else:
            found = _fields(table, value) if value.field else {}
        if _is_tighter(table, value.field, found, fields):
            table.notes.add("tighter", header=name_of(value), name=value.field)
            del fields[value.field]
        is_new = all(fields.get(name, given) == given or name == "torque_points" for name, given in found.items())
        if found and is_new and all(is_valid(table, name, given) for name, given in found.items()):
            fields |= found
            continue
        others.append(value)
        if not is_new:
            table.notes.add("second", header=name_of(value), name=value.field)
        elif value.field == "torque" and not value.column.case:
            table.notes.add("torque_without_drop", header=name_of(value))
        elif value.field:
            table.notes.add("unreadable", place, header=name_of(value), name=value.field)
        else:
            table.notes.add("attribute", header=name_of(value))
    if "price" in fields:
        _add_currency_of_title(table, fields)
    return fields, others


def _add_currency_of_title(table: Table, fields: dict[str, Any]) -> None:
    """A title's currency is that of a price without one, and says which dollar a "$" is."""
    named = table.region.settings.get("currency", "")
    code = _CODES.get(named, named)
    if code and ("currency" not in fields or code in _WRITTEN_AS.get(fields["currency"], ())):
        fields["currency"] = code
    elif "currency" not in fields:
        table.notes.add("no_currency")
    if fields.get("currency") in _WRITTEN_AS:
        table.notes.add("shared_sign", sign=fields["currency"])


def _is_tighter(table: Table, name: str, found: dict[str, Any], fields: dict[str, Any]) -> bool:
    """True of a second upper limit that is below the first, as a working drop may be below the shut-off one."""
    if (
        name not in ("max_pressure_drop", "max_temperature")
        or name not in fields
        or not is_valid(table, name, found[name])
    ):
        return False
    return bool(checked(table, name, found[name]) < checked(table, name, fields[name]))


def attributes(texts: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Texts by their names, as many as a valve may have."""
    found: dict[str, str] = {}
    for name, text in texts:
        while name in found:
            name += "'"
        if len(found) < MOST_ATTRIBUTES:
            found[name] = "".join(filter(str.isprintable, text))[:LONGEST_TEXT]
    return found


def checked(table: Table, name: str, given: object) -> Any:
    """A value as the field of a valve or an actuator reads it."""
    return SCHEMAS[name].read(given, Reading({}, "liquid", origin_of(table)))


def is_valid(table: Table, name: str, given: object) -> bool:
    """True if a valve or an actuator may have this value in this field."""
    try:
        return given is not None and checked(table, name, given) is not None
    except (RefusalError, ProblemError, ValidationError):
        return False


def rating(text: str, header: str = "") -> dict[str, str]:
    """A rating as `pn` or as `pressure_class`."""
    says_class = re.search(r"class|clase|klass|ansi|asme", header, re.I)
    is_low = text.isdecimal() and len(text) < 4 and int(text) <= _HIGHEST_BARE_PN and not says_class
    return {"pn" if is_low or "pn" in f"{text} {header}".casefold() else "pressure_class": text}


def value_of_cell(value: Value, name: str) -> object:
    """A cell with its column's unit, as a request would give it; its text if it is no value."""
    try:
        return value_of(cells.in_first_unit(value.cell, value.column.header), SCHEMAS[name], value.unit)
    except RefusalError:
        return cells.shown(value.cell)


def _fields(table: Table, value: Value) -> dict[str, Any]:
    name, text = value.field, cells.shown(value.cell)
    if name == "rating":
        return rating(text, value.column.header)
    if name == "price":
        return _price(value.cell, f"{value.unit} {value.column.header}", table.mark) if table.has_unit_prices else {}
    if name == "currency":
        is_one = CURRENCY.fullmatch(text) or re.fullmatch("[A-Za-z]{3}", text)
        return {name: _CODES.get(text.upper(), text.upper())} if is_one else {}
    if name == "temperature_range":
        ends = cells.ends_of(str(cells.in_first_unit(text, value.column.header)), value.unit)
        return dict(zip(("min_temperature", "max_temperature"), ends or (), strict=False))
    if name == "balanced":
        return {name: _BALANCE.get(text.casefold(), text)}
    if name == "torque_points":  # "0 bar: 40 N.m; 10 bar: 55 N.m"
        pairs = [part.partition(":") for part in text.split(";")]
        return {name: [{"pressure_drop": drop.strip(), "torque": torque.strip()} for drop, _, torque in pairs]}
    if name not in SCHEMAS or name == "torque" or (name == "body_material" and len(text) > _LONGEST_MATERIAL):
        return {}
    is_number = isinstance(SCHEMAS[name], Quantity) or name.startswith("last_stage")
    return {name: value_of_cell(value, name) if is_number else text}


def is_unclear_price(cell: Cell, mark: str | None) -> bool:
    """True of a price such as "2,700" in a file that does not show its decimal mark."""
    is_open = isinstance(cell, str) and mark not in ("point", "comma")
    return is_open and numbers.reads_two_ways(CURRENCY.sub("", str(cell)).strip())


def _price(cell: Cell, header: str, mark: str | None) -> dict[str, Any]:
    text = cells.shown(cell)
    as_shown = f"{text} {cell.literal if isinstance(cell, Formatted) else ''}"
    sign = CURRENCY.search(as_shown)
    named = CURRENCY.search(header)
    sign = named if named and (not sign or sign[0] in "$¥") else sign
    if isinstance(cell, str):
        cell = re.sub(r"[.,/][-–]+$", "", CURRENCY.sub("", _BEFORE_DOLLAR.sub("", text)).strip())
        if re.fullmatch(r"\d\d?(,\d\d)+,\d{3}", cell):  # in lakhs, as India groups its digits
            cell = cell.replace(",", "")
        if is_unclear_price(cell, mark):  # no price has three decimals
            cell = re.sub("[.,]", "", cell)
    try:
        price = cells.number(cell, mark)
    except RefusalError:
        return {}
    has_three_decimals = isinstance(cell, str) and numbers.reads_two_ways(cell) and price < 1000
    is_surcharge = "+" in as_shown
    if price == 0 or has_three_decimals or is_surcharge or SCALED.search(header):  # an export's 0 is "on request"
        return {}
    code = _CODES.get(sign[0].upper(), sign[0].upper()) if sign else ""
    code = (code in ("", "$") and dollar_in(f"{as_shown} {header}")) or code
    return {"price": price} | ({"currency": code} if code else {})
