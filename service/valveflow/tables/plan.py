"""How a file is read, as plain data. Layouts propose it, every answer shows it, and a caller may send it back."""

import re
from functools import lru_cache
from typing import Annotated, Literal

from msgspec import Meta, Struct

from valveflow.tables.files.grid import WIDEST, column_letters

IGNORE = "ignore"
"""In place of a field: the column is known to be no input."""

_LETTERS, _NUMBER = "[A-Z]{1,2}", "[1-9][0-9]{0,6}"
_CELL = _LETTERS + _NUMBER
_COLUMNS = f"{_LETTERS}(:{_LETTERS})?"
_PLACE = re.compile(r"([A-Z]*)(\d*)(?::([A-Z]+)\d*)?")

Address = Annotated[str, Meta(pattern=rf"^{_CELL}\Z")]
Name = Annotated[str, Meta(max_length=200)]


def _about(description: str, pattern: str | None = None) -> Meta:
    return Meta(description=description, pattern=pattern and rf"^({pattern})\Z", max_length=1000)


class Column(Struct, eq=False, omit_defaults=True, forbid_unknown_fields=True):
    """Where the values of one field stand, and what they are."""

    at: Annotated[
        str,
        _about(
            "A column (F) where records are rows, a row (7) where they are columns, or one cell for all records "
            "(C2; of C2:E2, the first that is filled).",
            f"{_LETTERS}|{_NUMBER}|{_CELL}(:{_CELL})?",
        ),
    ]
    header: Annotated[str, Meta(description="Its header or label.")] = ""
    field: Annotated[str, _about("ignore if it is known to be no input; absent if it is not understood.")] = ""
    unit: Annotated[str, _about("Of the values that have none of their own.")] = ""
    case: Annotated[
        str, _about("The case that it is for, if not for all. In a maker's table, a travel or a rating.")
    ] = ""
    unit_at: Annotated[
        str,
        _about(
            "Where its unit stands: a column, cells with spaces between them, or next for the cell after each value.",
            f"|next|{_LETTERS}|{_CELL}( {_CELL}){{0,9}}",
        ),
    ] = ""
    parts: Annotated[
        tuple[Name, ...], Meta(description='The fields of a cell such as "DN50 / PN40".', max_length=4)
    ] = ()
    cases: Annotated[tuple[Name, ...], Meta(description='The cases of a cell such as "3 / 12 / 15".')] = ()
    phase: Annotated[Literal["", "liquid", "gas", "steam"], Meta(description="The phase that it is for.")] = ""
    is_outlet: Annotated[bool, Meta(description="Its values stand at each record's outlet_at.")] = False
    if_plain: Annotated[bool, Meta(description="A cell gives the field only if it plainly is a value of it.")] = False
    may_hold: Annotated[str, _about("The field that a column without one may be meant for.")] = ""
    na_is_a_value: Annotated[bool, Meta(description='"NA" in a cell means normally open, and not blank.')] = False


class Lane(Struct, omit_defaults=True, forbid_unknown_fields=True):
    """The place of one record, where records are columns."""

    at: Annotated[str, _about("A column (D), or the first that is filled of several (D:F).", _COLUMNS)]
    case: Annotated[str, _about("The name of its case.")] = ""
    outlet_at: Annotated[str, _about("On a form that pairs inlets and outlets.", f"|{_COLUMNS}")] = ""


class Region(Struct, eq=False, omit_defaults=True, forbid_unknown_fields=True):
    """A table, or a form, on one sheet."""

    orientation: Annotated[Literal["rows", "columns"], Meta(description="What a record is. A form has columns.")]
    first_row: Annotated[int, Meta(description="Of a table, the first below its header.", ge=1)]
    columns: Annotated[list[Column], Meta(description="Every column or label.", max_length=5000)]
    sheet: Annotated[str, _about("Of a workbook.")] = ""
    last_row: Annotated[int, Meta(description="Absent if it goes on to the sheet's end.", ge=0)] = 0
    within: Annotated[str, _about("Its columns (A:F), if other tables stand beside it.", f"|{_COLUMNS}")] = ""
    headings: Annotated[
        dict[Address, str], Meta(description="The headers and labels by their cell. A file must have them to be read.")
    ] = {}
    records: Annotated[list[Lane], Meta(description="Where records are columns.", max_length=WIDEST)] = []
    repeats: Annotated[bool, Meta(description="It is read again wherever its headings stand further down.")] = False
    settings: Annotated[dict[Name, Name], Meta(description="What the titles of a maker's table say of it.")] = {}


class Plan(Struct, omit_defaults=True, forbid_unknown_fields=True):
    """How a file was read. Sent back as the option plan, changed or not, it is obeyed."""

    regions: Annotated[list[Region], Meta(description="In the order of the file.", min_length=1, max_length=25_000)]
    separator: Annotated[str, _about("Of a text file.")] = ""
    skipped_sheets: Annotated[list[str], Meta(description="Sheets that are not to be read.")] = []


def address(row: int, index: int) -> str:
    """A cell's address: row 3 and index 4 give "E3"."""
    return f"{column_letters(index)}{row}"


@lru_cache(maxsize=4096)
def place_of(at: str) -> tuple[int, range]:
    """The row (0 if none is named) and the columns' indexes of a place such as "F", "7", "C2" or "C2:E2"."""
    found = _PLACE.fullmatch(at)
    if found is None:
        raise ValueError(at)
    first = _index(found[1])
    return int(found[2] or 0), range(max(first, 0), (_index(found[3]) if found[3] else first) + 1)


def header_cells(region: Region) -> dict[Column, str]:
    """The cell of each column's header or label: the lowest heading over it, or the nearest before it in its row."""
    over: dict[int, str] = {}
    in_row: dict[int, list[tuple[int, str]]] = {}
    for (number, indexes), at in sorted(((place_of(at), at) for at in region.headings), key=lambda pair: pair[0][0]):
        over[indexes[0]] = at
        in_row.setdefault(number, []).append((indexes[0], at))
    cells = {}
    for column in region.columns:
        number, indexes = place_of(column.at)
        before = [pair for pair in in_row.get(number, ()) if not indexes or pair[0] < indexes[0]]
        own = [
            at for _, at in sorted(before, reverse=bool(indexes)) if region.headings[at].strip(" :") in column.header
        ]
        cells[column] = next(iter(own), "") if number else over.get(indexes[0], "")
    return cells


def _index(letters: str) -> int:
    return sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters))) - 1
