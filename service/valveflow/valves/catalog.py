"""Catalogues of valves, and the one that is built in."""

import csv
from collections.abc import Iterable
from importlib.resources import files
from typing import NamedTuple

from valveflow.duty.model import Size, Valve


class Catalog(NamedTuple):
    id: str
    name: str
    valves: tuple[Valve, ...]


def _forged_steel() -> Catalog:
    rows = list(csv.DictReader((files(__package__) / "forged-steel.csv").read_text("utf-8").splitlines()))
    valves = tuple(
        Valve(f"forged-steel.{kind}.dn{row['dn']}", kind, Size(int(row["dn"]) / 1000, int(row["dn"])), float(row[kind]))
        for kind in list(rows[0])[2:]
        for row in rows
        if row[kind]
    )
    return Catalog("forged-steel", "Forged-steel gate, globe and check valves", valves)


FORGED_STEEL = _forged_steel()


class Catalogs:
    """All that a service knows. Ids are looked up in any letter case."""

    def __init__(self, more: Iterable[Catalog] = ()) -> None:
        self.by_id = {catalog.id.casefold(): catalog for catalog in (FORGED_STEEL, *more)}
        self.valves = {valve.id.casefold(): valve for catalog in self.by_id.values() for valve in catalog.valves}
