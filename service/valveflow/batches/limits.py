"""What a request may ask of the service, as counts that are known before any work starts."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from valveflow.batches.batch import Batch
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.curve.request import MOST_POINTS
from valveflow.kinds.selection.request import MOST_CASES
from valveflow.kinds.shared.fields import LONGEST_TEXT, Count
from valveflow.kinds.shared.limits import MOST_LINES
from valveflow.kinds.shared.names import MOST_COMPONENTS, text_parts
from valveflow.kinds.shared.problems import problem
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.kinds.shared.valve_fields import MOST_CATALOGS
from valveflow.properties import natural_gas
from valveflow.properties.fluid import Unknown
from valveflow.properties.names import find_fluid
from valveflow.valves.catalog import Catalog, Catalogs

MIXTURE_SOLVES_PER_LISTED_CASE = 25  # times a mixture is solved for one case, as each valve has its own outlet pressure


class Limit(NamedTuple):
    """A count's two bounds: above `most` a request is refused, and above `large` it waits for its turn."""

    most: int
    large: int


LIMITS = {
    "cases": Limit(MOST_LINES, 1_000),
    "one_selection": Limit(100_000, 5_000),  # valves times cases, all of which are in memory at once
    "valve_cases": Limit(12_000_000, 100_000),
    "listed_valve_cases": Limit(400_000, 5_000),
    "curve_points": Limit(3_000_000, 50_000),
    "valve_text": Limit(100_000_000, 2_000_000),
    "components": Limit(720_000, 8_000),  # squared, as a mixture's model has a term for each pair
    "segments": Limit(50_000, 1_000),
    "workbook_cells": Limit(750_000, 30_000),  # a workbook is put together in memory
}
_POINTS = Count("", least=1, most=MOST_POINTS)
_LARGE_LINES = {"json": 5_000, "csv": 3_000, "xlsx": 1_000, "pdf": 20}
_ONLY_THE_SELECTED = Finding("include", "include")


def check_request(fields: object, catalogs: Catalogs, *, lists_valves: bool) -> bool:
    """Refuses a single request that is past a limit. Returns True if it is large."""
    if not isinstance(fields, dict):
        return False
    return _check(_Tally(catalogs, lists_valves).of([fields]))


def check_batch(batch: Batch, answer_format: str) -> bool:
    """Refuses a batch that is past a limit. Returns True if it is large.

    Where `include` is not given and listing every valve would pass a limit, the batch gives the selected ones only.
    """
    requests, lists_valves = [item.request for item in batch.items], answer_format == "json" and not batch.is_brief
    counts = _Tally(batch.origin.catalogs, lists_valves).of(requests)
    if lists_valves and "include" not in batch.options and _exceeded(counts):
        batch.is_brief, counts = True, _Tally(batch.origin.catalogs, False).of(requests)
        for item in batch.items:
            item.unused += (_ONLY_THE_SELECTED,) * (item.solve == "selection")
    if answer_format == "xlsx" and batch.list:
        counts["workbook_cells"] = sum(len(row.cells) for row in batch.list.table().rows)
    return _check(counts) or len(requests) > _LARGE_LINES[answer_format]


def is_plain(fields: object) -> bool:
    """True if a calculation has neither a mixture nor a line of pipes, which take far longer than all else."""
    return not isinstance(fields, dict) or not (_components(fields) or _segments(fields))


def _exceeded(counts: Counter[str]) -> str | None:
    """The name of the first limit that is passed, if any."""
    return next((name for name, limit in LIMITS.items() if counts[name] > limit.most), None)


def _check(counts: Counter[str]) -> bool:
    """Refuses counts that are past a limit. Returns True if any is large."""
    if name := _exceeded(counts):
        raise problem(f"limit_exceeded.{name}", count=f"{counts[name]:,}", most=f"{LIMITS[name].most:,}")
    return any(counts[name] > limit.large for name, limit in LIMITS.items())


class _Tally:
    """Counts the work that unread requests ask for. A malformed part counts as nothing, since reading refuses it."""

    def __init__(self, catalogs: Catalogs, lists_valves: bool) -> None:
        self._catalogs, self._lists_valves = catalogs, lists_valves
        self._counts: Counter[str] = Counter()
        self._catalog_sizes: dict[str, tuple[int, int]] = {}

    def of(self, requests: Iterable[dict[str, Any]]) -> Counter[str]:
        for fields in requests:
            if "catalog" in fields or "valves" in fields:
                self._add_selection(fields)
            elif not is_plain(fields):
                times = _points(fields.get("points"))
                self._add_case(fields, mixture_times=times, line_times=times)
        return self._counts

    def _add_case(self, fields: dict[str, Any], *, mixture_times: int, line_times: int) -> None:
        self._counts["components"] += mixture_times * _components(fields) ** 2
        self._counts["segments"] += line_times * _segments(fields)

    def _add_selection(self, fields: dict[str, Any]) -> None:
        counts, valves = self._counts, len(_as_list(fields.get("valves")))
        cases = [case for case in _as_list(fields.get("cases"))[:MOST_CASES] if isinstance(case, dict)] or [{}]
        for case in cases:
            self._add_case(
                fields | case, mixture_times=MIXTURE_SOLVES_PER_LISTED_CASE if self._lists_valves else 1, line_times=1
            )
        for name in dict.fromkeys(map(str.strip, str(fields.get("catalog")).casefold().split(",", MOST_CATALOGS))):
            if catalog := self._catalogs.by_id.get(name):
                valves += len(catalog.valves)
                if name not in self._catalog_sizes:
                    self._catalog_sizes[name] = self._size_in_answer(catalog)
                points, text = self._catalog_sizes[name]
                counts["curve_points"] += points
                counts["valve_text"] += text
        counts["cases"] += len(cases)
        counts["valve_cases"] += valves * len(cases)
        if self._lists_valves:
            counts["listed_valve_cases"] += valves * len(cases)
            counts["one_selection"] = max(counts["one_selection"], valves * len(cases))

    def _size_in_answer(self, catalog: Catalog) -> tuple[int, int]:
        """The curve points and the characters of attributes that one answer may repeat from a catalogue."""
        points = [len(valve.curve) for valve in catalog.valves] or [0]
        text = [sum(len(name) + len(value) for name, value in valve.attributes) for valve in catalog.valves] or [0]
        return (sum(points), sum(text)) if self._lists_valves else (max(points), max(text))


def _as_list(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def _segments(fields: dict[str, Any]) -> int:
    """How many segments of pipe the request has."""
    if isinstance(system := fields.get("system"), dict):
        return len(_as_list(system.get("upstream"))) + len(_as_list(system.get("downstream")))
    return len(_as_list(fields.get("segments")))


def _points(given: object) -> int:
    """How many points a curve is asked for; 1 if that is not given, or will be refused."""
    try:
        return _POINTS.read(given, Reading({}, "", Origin(Catalogs())))
    except RefusalError:
        return 1


def _components(fields: dict[str, Any]) -> int:
    """How many fluids the request mixes, or 0."""
    composition, fluid = fields.get("composition"), fields.get("fluid")
    if composition:
        return (
            _parts_in(composition) if isinstance(composition, str) else min(len(_as_list(composition)), MOST_COMPONENTS)
        )
    return _parts_of_fluid(fluid[:LONGEST_TEXT]) if isinstance(fluid, str) else 0


def _parts_in(composition: str) -> int:
    try:
        return len(text_parts(composition))
    except RefusalError:
        return 0


@lru_cache(256)
def _parts_of_fluid(name: str) -> int:
    """The components of natural gas, and of a mixture that is written in place of a name."""
    fluid = find_fluid(name)
    if natural_gas.is_natural_gas(fluid):
        return 1 + len(natural_gas.TYPICAL_OTHER_GASES)
    return _parts_in(name) if isinstance(fluid, Unknown) else 0
