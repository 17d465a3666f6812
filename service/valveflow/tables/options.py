"""The options that say how a file is read, for valve lists and makers' tables alike."""

import re
from collections.abc import Mapping
from typing import Any

import msgspec
from msgspec import Struct

from valveflow.findings import RefusalError
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.fields import Contract, Field, Flag, Refer, Text
from valveflow.kinds.shared.reading import Reading
from valveflow.tables.files.grid import Cell, text_of
from valveflow.tables.plan import Name, Plan
from valveflow.units.numbers import reads_two_ways

LONGEST_OPTION, LONGEST_PLAN = 60_000, 4_000_000  # characters
_CELL = re.compile(r"(?:(.*)!)?([A-Za-z]{1,2}[1-9][0-9]{0,6})", re.S)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,12}([.,][0-9]+)?")


class ColumnReading(Struct, forbid_unknown_fields=True):
    """The caller's own reading of a column."""

    field: Name
    unit: Name | None = None
    case: Name | None = None


class _Json(Field):
    """A field that holds the text of a JSON object."""

    shape: Any
    fault: str
    longest = LONGEST_OPTION

    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "string", "maxLength": self.longest}]

    def read(self, value: Any, reading: Reading) -> Any:
        if not isinstance(value, str):
            raise RefusalError("invalid_value.text")
        if len(value) > self.longest:
            raise RefusalError("limit_exceeded.text", most=f"{self.longest:,}")
        try:
            return msgspec.json.decode(value.lstrip("\ufeff"), type=self.shape)
        except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
            raise RefusalError(self.fault, cause=str(error)[:200]) from None


class Columns(_Json):
    """A reading for each of some headers or column letters."""

    shape, fault = dict[str, Name | ColumnReading], "invalid_value.column_readings"

    def __init__(self, description: str, titles: Mapping[str, str] | None = None) -> None:
        """`titles` has the fields that it may name, for a form's drop-down list."""
        super().__init__(description)
        self.titles = titles

    def contract(self, refer: Refer) -> list[Contract]:
        return [form | ({"x-fields": dict(self.titles)} if self.titles else {}) for form in super().contract(refer)]

    def read(self, value: Any, reading: Reading) -> dict[str, ColumnReading]:
        given = super().read(value, reading).items()
        return {key: ColumnReading(said) if isinstance(said, str) else said for key, said in given}


class Cells(_Json):
    """Corrections, read as each cell's new content by its sheet ("" if none is named) and its address."""

    shape, fault = dict[str, Name | float | None], "invalid_value.cells"

    def read(self, value: Any, reading: Reading) -> dict[tuple[str, str], Cell]:
        corrections: dict[tuple[str, str], Cell] = {}
        for key, said in super().read(value, reading).items():
            if not (found := _CELL.fullmatch(key.strip())):
                raise RefusalError(self.fault, cause=f'"{key[:60]}" is no address')
            corrections[(found[1] or "").strip("'"), found[2].upper()] = _as_typed("" if said is None else said)
        return corrections


def _as_typed(said: str | float) -> Cell:
    """A plain number becomes one, so that its decimal mark says nothing about the file's."""
    if isinstance(said, str) and _PLAIN_NUMBER.fullmatch(said) and not reads_two_ways(said):
        number = float(said.replace(",", "."))
        return number if text_of(number) == said.replace(",", ".") else said
    return said


class PlanField(_Json):
    """A plan, as an answer gives it."""

    shape, fault, longest = Plan, "invalid_value.plan", LONGEST_PLAN


FILE_OPTIONS: Fields = {
    "sheet": Text("The one sheet to read. By default all that are visible."),
    "encoding": Text("The code page of a text file that is not in UTF-8, UTF-16 or Windows-1252, such as cp1251."),
    "columns": Columns(
        'Your own reading of some columns, by header or by letter, as JSON: {"Supply": "inlet_pressure", '
        '"Spare": "ignore", "Sheet 2!F": {"field": "flow", "unit": "m3/h", "case": "maximum"}}.'
    ),
    "cells": Cells('Corrections that replace the text of cells, as JSON: {"E3": "4.5", "Sheet 2!B7": "water"}.'),
    "plan": PlanField("The plan of an earlier answer, changed or not, as JSON. The file is read just as it says."),
    "grid": Flag("Give the text of the file's cells in the answer, also if it is refused. By default false."),
}
