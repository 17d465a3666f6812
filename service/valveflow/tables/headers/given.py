"""One file's headers: as the caller's `columns` says, or else by the vocabulary."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from msgspec.structs import replace
from rapidfuzz import fuzz, process

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared.problems import ProblemError, problem
from valveflow.kinds.shared.quantities import Quantity
from valveflow.tables.headers import units
from valveflow.tables.headers.engine import Header, Vocabulary
from valveflow.tables.options import ColumnReading
from valveflow.tables.plan import IGNORE, Column, Region, place_of
from valveflow.units.spelling import find_unit

# A column's letter. After its sheet, also a form's row or cell, which alone could be a header such as "P1".
_PLACE = re.compile(r"(?:(.*)!)?([A-Z]{1,2}|(?<=!)[A-Z]{0,2}\d[\dA-Z:]*)", re.S)
_LAST_BRACKET = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]")


def _key(text: str) -> str:
    return " ".join(text.casefold().split()).rstrip(" :")


class Headers:
    """The reader of one file's headers."""

    def __init__(self, vocabulary: Vocabulary, readings: Mapping[str, ColumnReading]) -> None:
        self.vocabulary, self.readings = vocabulary, readings
        self._by_text = {_key(text): text for text in readings}
        for text, reading in readings.items():
            self._check("columns", text, reading.field, reading.unit or "")

    def read(self, text: str) -> Header:
        """What a column's header, or a form's label, says."""
        key = self._key_for(text) if self.readings else None
        return self.vocabulary.header(text) if key is None else self._as_given(text, key)

    def gives_unit(self, text: str) -> bool:
        """True if the caller names this header's unit, which then wins over one in a cell beside it."""
        key = self._key_for(text) if self.readings else None
        return key is not None and bool(self.readings[key].unit)

    def is_given(self, sheet: str, column: Column) -> bool:
        """True if `columns` says what this column is, by its header or by its place."""
        return bool(self.readings) and (self._key_for(column.header) is not None or column.at in self.places(sheet))

    def places(self, sheet: str, texts: Iterable[str] = ()) -> dict[str, str]:
        """The keys of `columns` that name a place on this sheet, by that place. One among `texts` is a header."""
        found = (_PLACE.fullmatch(key) for key in self.readings.keys() - set(map(self._key_for, texts)))
        own = (at for at in found if at and _key((at[1] or sheet).strip("'")) == _key(sheet))
        return {at[2]: at[0] for at in sorted(own, key=lambda at: len(at[0]))}

    def letters(self, sheet: str, texts: Iterable[str] = ()) -> dict[int, str]:
        """Those of `places` that are columns, by their index."""
        return {place_of(at)[1][0]: key for at, key in self.places(sheet, texts).items() if at.isalpha()}

    def with_letters(self, headers: list[Header], sheet: str) -> list[Header]:
        """A table's headers from column A on, with the caller's readings by letter."""
        letters = self.letters(sheet, (header.text for header in headers)) if self.readings else {}
        return [
            self._as_given(header.text, letters[at]) if at in letters else header for at, header in enumerate(headers)
        ]

    def with_readings(self, region: Region) -> Region:
        """A region that was planned without them, or a form, with the readings of `columns` in it."""
        places = self.places(region.sheet, (column.header for column in region.columns))
        columns: list[Column] = []
        for column in region.columns:
            if key := places.get(column.at) or self._key_for(column.header):
                given = self._as_given(column.header, key).column(column.at, is_outlet=column.is_outlet)
                column = replace(given, unit_at="" if self.readings[key].unit else column.unit_at)
            columns.append(column)
        return replace(region, columns=columns)

    def checked(self, region: Region) -> Region:
        """A region of the caller's plan, with the readings of `columns` in it. It refuses what it cannot obey."""
        is_rows = region.orientation == "rows"
        for column in region.columns:
            if column.at.isdecimal() if is_rows else column.at.isalpha():
                said: dict[str, Any] = {
                    "at": column.at,
                    "header": column.header,
                    "wanted": "a column" if is_rows else "a row",
                }
                raise problem("invalid_value.plan_place", "plan", orientation=region.orientation, **said)
            for field in (*filter(None, (column.field, column.may_hold)), *column.parts):
                self._check("plan", column.header, field, "")
        return self.with_readings(region)

    def refuse_unused(self, regions: list[Region], other_headers: list[str]) -> None:
        """Refuses a key of `columns` that is neither a header nor a place in these regions."""
        used = set(map(self._key_for, other_headers))
        for region in regions:
            places = self.places(region.sheet)
            used.update(places.get(column.at) for column in region.columns)
            used.update(map(self._key_for, (*(column.header for column in region.columns), *region.headings.values())))
        if unused := self.readings.keys() - used:
            raise problem("unknown_field.columns", "columns", name=min(unused))

    def _key_for(self, text: str) -> str | None:
        """A key need not repeat its header's unit."""
        if len(text) > 1000:
            return None
        bracket = _LAST_BRACKET.fullmatch(text.strip())
        without_unit = _key(bracket[1]) if bracket and units.unit_of(bracket[2]) else None
        return self._by_text.get(_key(text)) or self._by_text.get(without_unit or _key(text))

    def _as_given(self, text: str, key: str) -> Header:
        reading = self.readings[key]
        if reading.field == IGNORE:
            return Header(text, is_own=True, is_given=True)
        takes_unit = self.vocabulary.is_numeric(reading.field) or self.vocabulary.fields[reading.field] is None
        # The share in "Flow at 20 % load" is no unit.
        name = re.sub(r"\d ?%", "", text) if isinstance(self.vocabulary.fields[reading.field], Quantity) else text
        unit = reading.unit or (units.unit_in(name) if takes_unit else "")
        cases: tuple[str, ...] = (self.vocabulary.case_of(reading.case) or reading.case,) if reading.case else ()
        said = self.vocabulary.header(text)
        if not cases and said.field == reading.field and len(said.cases) > 1:  # each cell still holds several
            cases = said.cases
        return Header(
            text, reading.field, unit, cases, said.phase if said.field == reading.field else "", is_given=True
        )

    def _check(self, option: str, header: str, name: str, unit: str) -> None:
        fields = self.vocabulary.fields
        field = fields.get(name)
        try:
            if name not in fields and name != IGNORE:
                spelt = process.extractOne(name, fields.keys(), scorer=fuzz.ratio)
                near = self.vocabulary.header(name[:100]).field or (spelt[0] if spelt else IGNORE)
                raise RefusalError("unknown_field.near", name=name, near=near)
            is_head = name.endswith("let_pressure") and units.table_kind(unit) == "head"
            if is_head or (name == "density" and units.PER_NORMAL_VOLUME.fullmatch(unit)):  # a list converts these
                return
            if unit and isinstance(field, Quantity) and find_unit(units.unit_of(unit) or unit).kind not in field.kinds:
                raise RefusalError("wrong_kind_of_unit", unit=unit, wanted=field.wanted, example=field.example)
            if unit not in ("", "%") and field and not isinstance(field, Quantity):
                raise RefusalError("invalid_value.column_unit", header=header, name=name)
        except RefusalError as error:
            raise ProblemError.of([Finding(error.finding.key, option, error.finding.values)]) from None
