"""Catalogues of valves, and those that are built in."""

import csv
from collections.abc import Iterable
from hashlib import sha256
from importlib.resources import files
from typing import NamedTuple

import msgspec

from valveflow.duty.valve import Size, Valve
from valveflow.valves import typical
from valveflow.valves.actuators import Actuator


class Catalog(NamedTuple):
    """A named list of valves to select from, of actuators for them, or of both."""

    id: str
    name: str
    valves: tuple[Valve, ...]
    notes: tuple[str, ...] = ()  # on how its file was read
    sha256: str = ""  # of its file, in hexadecimal
    actuators: tuple[Actuator, ...] = ()


def _built_in(name: str, title: str, valves: tuple[Valve, ...], actuators: tuple[Actuator, ...] = ()) -> Catalog:
    """A built-in catalogue. Part of it is computed, so its digest is of its contents and not of a file."""
    return Catalog(name, title, valves, (), sha256(msgspec.json.encode((valves, actuators))).hexdigest(), actuators)


def _rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((files(__package__) / name).read_text("utf-8").splitlines()))


def _forged_steel() -> Catalog:
    rows = _rows("forged-steel.csv")
    valves = tuple(
        Valve(f"forged-steel.{kind}.dn{row['dn']}", kind, Size(int(row["dn"]) / 1000, int(row["dn"])), float(row[kind]))
        for kind in list(rows[0])[2:]
        for row in rows
        if row[kind]
    )
    return _built_in("forged-steel", "Forged-steel gate, globe and check valves", valves)


FORGED_STEEL = _forged_steel()
TYPICAL = _built_in(
    "typical",
    "Typical control valves and actuators for budget sizing; no maker's product",
    typical.valves(_rows("typical.csv")),
    tuple(typical.actuators()),
)


class Catalogs:
    """All the catalogues that a service knows, with their valves, by case-folded id.

    A later catalogue replaces its namesake.
    """

    def __init__(self, more: Iterable[Catalog] = ()) -> None:
        self.by_id = {catalog.id.casefold(): catalog for catalog in (FORGED_STEEL, TYPICAL, *more)}
        self.valves = {valve.id.casefold(): valve for catalog in self.by_id.values() for valve in catalog.valves}
