"""The operation that selects a valve for a duty."""

from typing import NamedTuple

from valveflow.kinds.selection import remarks, response
from valveflow.kinds.selection.request import ECHOED_FIELDS, SELECTIONS, catalogs_of, criteria_of, in_case, valves_of
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import ProblemError, as_given
from valveflow.kinds.shared.reading import Origin, Reading
from valveflow.valves import selection


class Outcome(NamedTuple):
    """A selection's answer, with what it was made from."""

    answer: Answer
    found: selection.Selection
    display: Display
    reading: Reading
    values: Values


def select(phase: str, values: Values, reading: Reading, display: Display) -> Answer:
    """A selection's answer."""
    return outcome_of(phase, values, reading, only_best=False).answer


def run(phase: str, request: object, origin: Origin, *, only_best: bool) -> Outcome:
    """Reads a selection's request and carries it out; with `only_best`, without its lists of valves."""
    return outcome_of(phase, *SELECTIONS[phase].read(request, origin), only_best=only_best)


def outcome_of(phase: str, values: Values, reading: Reading, *, only_best: bool) -> Outcome:
    """Carries out a selection whose request has been read."""
    display = Display(reading, values)
    cases, criteria = SELECTIONS[phase].cases_of(values, reading), criteria_of(values, reading)
    lists = None if only_best else response.ValveLists(criteria, display)
    try:
        found = selection.select(
            cases, valves_of(values), criteria, reading.origin.proceed, lists.add if lists else None
        )
    except selection.CaseError as error:
        placed = (in_case(as_given(finding, values), index, values) for index, finding in error.refusals.items())
        raise ProblemError.of({(found.key, found.field): found for found in placed}.values(), display) from None
    warnings, assumed = list(remarks.doubts(values, criteria, cases, found)), remarks.assumed(values, criteria, found)
    answer = response.selection(found, [case.name for case in cases], criteria, warnings, assumed, display, reading)
    answer["catalogs"] = [{"id": catalog.id, "sha256": catalog.sha256} for catalog in catalogs_of(values)]
    answer |= {name: values[name] for name in ECHOED_FIELDS if name in values} | (lists.written() if lists else {})
    return Outcome(answer, found, display, reading, values)
