"""From a file's bytes to a catalogue: its plan, then its valves and actuators, then their ids."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import chain
from pathlib import PurePath
from typing import Any

from msgspec.structs import replace

from valveflow.duty.valve import Valve
from valveflow.kinds.selection.valve_input import MOST_VALVES
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.problems import MOST_ERRORS, ProblemError, problem
from valveflow.tables.catalogs import accounting, actuators, gathering, ids, prices, valves, yaml_file
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.layouts.columns import holds_actuators
from valveflow.tables.catalogs.layouts.rows import Rows
from valveflow.tables.catalogs.layouts.sizes_across import SizesAcross
from valveflow.tables.catalogs.notes import Notes, fault
from valveflow.tables.catalogs.offered import OFFERED
from valveflow.tables.catalogs.options import TABLE_SETTINGS
from valveflow.tables.catalogs.table import Error, Settings, Table, is_format_1
from valveflow.tables.catalogs.titles import ACTUATOR
from valveflow.tables.catalogs.valves import Entry
from valveflow.tables.catalogs.words import FIGURES, VOCABULARY
from valveflow.tables.plan import Region
from valveflow.tables.reading import Planned, TableFile
from valveflow.valves.actuators import Actuator
from valveflow.valves.catalog import Catalog

TREES = (".yaml", ".yml", ".json")
MAY_LEAVE_OUT = 0.1  # more faulty valves than this share suggest that the table is misread
ENCODING_ROW = re.compile(rb'^"?encoding"?[,;\t|:= ]+"?([\w-]+)', re.I | re.M)


@dataclass
class Content:
    """What a file holds, before its ids are those of a catalogue."""

    id: str = ""
    name: str = ""
    valves: list[Valve] = field(default_factory=list)
    actuators: list[Actuator] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)
    kv: list[list[float]] = field(default_factory=list)  # of each valve of a table; empty if it is in Cv
    account: dict[str, Any] = field(default_factory=dict)  # of a table: its columns, its plan and its grid


def read(
    data: bytes, filename: str, options: Values, *, is_stored: bool = False, taken: Collection[str] = ()
) -> tuple[Catalog, Content]:
    """Reads a file as a catalogue whose id is none of those `taken`.

    Nobody may read the notes of a stored file, so a faulty valve in it is refused and not just left out.
    """
    path = PurePath(filename)
    if row := ENCODING_ROW.search(data[:2000].replace(b"\0", b"")):
        options = {"encoding": row[1].decode()} | options
    if path.suffix.lower() in TREES:
        content = Content(**yaml_file.read(data, options))
        unused = options.keys() - {"encoding", "decimal_mark", "grid"}
    else:
        file, settings = TableFile(data, options, VOCABULARY), Settings(options, is_stored=is_stored)
        with file.shown_if_refused():
            content = _of_tables(file, settings)
        unused = (options.keys() & TABLE_SETTINGS) - settings.used
    for option in sorted(unused):
        content.notes.add("option", name=option)
    stem = path.stem[:100] or "catalog"
    name = re.sub(r"[^\w.-]+", "-", (content.id or stem).strip().casefold())
    name = next(free for free in chain([name], (f"{name}-{n}" for n in range(2, len(taken) + 2))) if free not in taken)

    def full(own: str) -> str:
        return own if own.casefold().startswith(f"{name}.") else f"{name}.{own.strip()}"

    found = tuple(replace(valve, id=full(valve.id)) for valve in content.valves)
    if twice := [own for own, times in Counter(valve.id.casefold() for valve in found).items() if times > 1]:
        raise fault("conflicting_fields.valve_id", {"row": 1}, "id", text=twice[0])
    driven = tuple(replace(one, id=full(one.id or str(at))) for at, one in enumerate(content.actuators, 1))
    notes, digest = tuple(content.notes.sentences()), hashlib.sha256(data).hexdigest()
    return Catalog(name, content.name or stem, found, notes, digest, driven), content


def _of_tables(file: TableFile, settings: Settings) -> Content:
    planned = _tables_in(file, settings)
    in_format_1 = {grid.name for grid, region in planned if is_format_1(region)}
    if not (settings.is_stored and len(in_format_1) == 1):
        return _content(file, planned, settings)
    # Format 1 has one table on one sheet, and leaves any other sheet and any further column to the operator.
    planned = [(grid, region) for grid, region in planned if grid.name in in_format_1 or _is_of_actuators(region)]
    steps = [column for _, region in planned for column in region.columns if column.field in FIGURES and column.case]
    try:
        return _content(file, planned, settings)
    except ProblemError as error:
        if not steps:
            raise
        for column in steps:
            column.field = column.case = column.unit = ""
        content = _content(file, planned, settings)
        content.notes.add("no_curve", cause=str(error))
        return content


def _tables_in(file: TableFile, settings: Settings) -> list[Planned]:
    """The file's tables of valves and of actuators, each with one price to quote."""
    planned = file.regions([Rows(), SizesAcross()])
    if "plan" not in settings.options:
        planned = _with_or_without_trims(planned, is_stored=settings.is_stored)
        has_valves = not all(_is_of_actuators(region) for _, region in planned)
        planned = [(grid, region) for grid, region in planned if not _may_be_of_valves(region, has_valves=has_valves)]
        for _, region in planned:
            prices.settle(region, file.headers, is_stored=settings.is_stored)
    if not planned:
        raise file.without_header("missing_field.catalog_table")
    return planned


def _with_or_without_trims(planned: list[Planned], *, is_stored: bool) -> list[Planned]:
    """One reading of each table that has reduced trims. In a stored file they would change the other valves' ids."""
    plain = [(grid, region) for grid, region in planned if "trim" not in region.settings]
    if is_stored and not all(_is_of_actuators(region) for _, region in plain):
        return plain
    with_trims = {_place_of(region) for _, region in planned if "trim" in region.settings}
    return [(grid, one) for grid, one in planned if "trim" in one.settings or _place_of(one) not in with_trims]


def _place_of(region: Region) -> tuple[str, int, str]:
    return region.sheet, region.first_row, region.within


def _is_of_actuators(region: Region) -> bool:
    return holds_actuators({column.field for column in region.columns})


def _may_be_of_valves(region: Region, *, has_valves: bool) -> bool:
    """True of a table of areas, thrusts or torques that does not say that they are actuators', and not valves'."""
    fields = {column.field for column in region.columns}
    says_so = "holds" in region.settings or any(ACTUATOR.search(column.header) for column in region.columns)
    says_so |= not fields.isdisjoint(("bench_set", "bench_low", "fail_action"))
    return _is_of_actuators(region) and not says_so and (has_valves or "size" in fields)


def _content(file: TableFile, planned: list[Planned], settings: Settings) -> Content:
    content = Content(name=next(filter(None, (region.settings.get("name") for _, region in planned)), ""))
    several = len({grid.name for grid, region in planned if not _is_of_actuators(region)}) > 1
    tables = [Table(grid, region, settings, content.notes, names_sheet=several) for grid, region in planned]
    if len(marks := {table.shown_mark for table in tables} - {None}) == 1 and not settings.is_stored:
        for table in tables:
            table.mark = next(iter(marks))
    content.account = file.account(planned) | accounting.of_tables(tables)
    accounting.note_other_text(planned, content.notes)
    for sheet in content.account.get("skipped_sheets", ()):
        content.notes.add("sheet", sheet=sheet)
    with accounting.shown_if_refused(content.account):
        _add_products(content, tables, is_stored=settings.is_stored)
    _check_count(max(len(content.valves), len(content.actuators)))
    if not (content.valves or content.actuators):
        raise problem("missing_field.catalog_valves")
    return content


def _add_products(content: Content, tables: list[Table], *, is_stored: bool) -> None:
    entries = _entries([table for table in tables if not _is_of_actuators(table.region)])
    content.actuators, errors = actuators.read([table for table in tables if _is_of_actuators(table.region)])
    if errors and not entries:
        raise ProblemError(errors[:MOST_ERRORS])
    for error in errors:  # beside valves, actuators are an extra
        content.notes.add("actuator_left_out", cause=error["detail"])
    _withdraw_other_products(entries)
    _refuse_two_prices(entries)
    entries = _without_faulty(entries, 0 if is_stored else MAY_LEAVE_OUT)
    _give_ids(entries, content.notes)  # before any is left out, so that the others keep theirs
    if not is_stored:  # programs may name any valve of a stored file
        entries = [entry for entry in entries if not entry.is_withdrawn]
    content.valves = _valves(entries)
    content.kv = [entry.kv for entry in entries for _ in entry.valves]


def _entries(tables: list[Table]) -> list[Entry]:
    drafts = [(table, draft) for table in tables for draft in gathering.drafts(table)]
    _check_count(len(drafts))
    return [valves.read(table, draft) for table, draft in drafts]


def _check_count(count: int) -> None:
    if count > MOST_VALVES:
        raise problem("limit_exceeded.catalog", most=f"{MOST_VALVES:,}")


def _refuse_two_prices(entries: list[Entry]) -> None:
    """Gives a fault to valves of one name that differ only in their price, and notes those that differ in more."""
    first_of_name: dict[str, Entry] = {}
    first_of_kind: dict[tuple[str, Valve], Entry] = {}
    for entry in entries:
        own, price, valve = entry.draft.own_name, entry.draft.label("price"), entry.valves.get("")
        if not (own and price and valve and valve.price) or entry.errors or entry.is_withdrawn:
            continue
        name = shown(own.cell).casefold()
        # A model may have variants that only the maker's own columns tell apart. A part number may not.
        kind = replace(valve, price=None, attributes=() if valve.part_number else valve.attributes)
        same, namesake = first_of_kind.setdefault((name, kind), entry), first_of_name.setdefault(name, entry)
        if (same.valves[""].price, same.valves[""].currency) != (valve.price, valve.currency):
            for one, other in ((entry, same), (same, entry)):
                error = problem("conflicting_fields.catalog_price", "price", row=other.table.row(other.draft.row))
                one.errors.append(one.table.at_cell(error.errors[0], one.draft.label("price") or price, one.draft.name))
        elif valve.part_number and namesake.valves[""].price != valve.price:
            for one in (namesake, entry):
                one.table.notes.add("two_prices", one.table.row(one.draft.row), text=valve.part_number)


def _without_faulty(entries: list[Entry], may_leave_out: float) -> list[Entry]:
    """The valves without a fault. The others are noted, or the file is refused if they are too many."""
    sound = [entry for entry in entries if not entry.errors]
    failed = [entry for entry in entries if entry.errors and not entry.is_withdrawn]
    # A valve that only waits for the unit of its travel is no sign that the table is misread.
    waits = sum(entry.errors[0]["pointer"] == "/travel_unit" for entry in failed) if sound and may_leave_out else 0
    if len(failed) - waits > may_leave_out * len(entries):
        errors: dict[str, Error] = {}
        for error in (error for entry in failed for error in entry.errors):
            errors.setdefault(error["code"] if error["pointer"] == "/size_unit" else error["detail"], error)
        raise ProblemError(list(errors.values())[:MOST_ERRORS])
    for entry in failed:
        for error in entry.errors:
            entry.table.notes.add("left_out", entry.table.row(entry.draft.row), cause=error["detail"])
    return sound


def _withdraw_other_products(entries: list[Entry]) -> None:
    """Withdraws strainers, three-way valves and their like, unless the file has no two-way valve at all."""
    has_valves = any(entry.product == OFFERED and not entry.is_withdrawn for entry in entries)
    for entry in entries:
        if entry.is_withdrawn or entry.product != OFFERED:
            key = "withdrawn" if entry.is_withdrawn else entry.product if has_valves else "only_other_products"
            entry.table.notes.add(key, entry.table.row(entry.draft.row))
            entry.is_withdrawn |= has_valves


def _give_ids(entries: list[Entry], notes: Notes) -> None:
    lacking = [entry for entry in entries if not entry.id]
    made = ids.made([entry.facts for entry in lacking], (entry.id for entry in entries if entry.id), notes)
    for entry, name in zip(lacking, made, strict=True):
        entry.id = name


def _valves(entries: list[Entry]) -> list[Valve]:
    found: dict[str, Valve] = {}
    for entry in entries:
        for suffix, valve in entry.valves.items():
            if (name := entry.id + suffix).casefold() in found:
                raise fault("conflicting_fields.valve_id", {"row": entry.draft.row}, "id", text=name)
            found[name.casefold()] = replace(valve, id=name, is_withdrawn=entry.is_withdrawn)
    return list(found.values())
