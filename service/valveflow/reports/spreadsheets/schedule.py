"""A batch's answers gathered by tag, keeping only what a valve schedule shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from valveflow.kinds.shared.kind import Kind
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import decibels, in_words, plain_words, readable
from valveflow.reports import naming, remarks
from valveflow.reports.pricing import Line, Pricing, name_of

MOST_CASES_SHOWN = 12
MOST_CALCULATIONS = 5000
"""Past this many lines, a schedule without valves has only those at fault: it would repeat the whole first sheet."""


class Status(IntEnum):
    """How much a tag, or one of its problems, needs attention; the gravest is first."""

    ERROR = 0
    NO_VALVE = 1
    CRITICAL = 2
    DEVIATION = 3
    WARNING = 4
    OK = 5


class Case(NamedTuple):
    """One operating point in words. What its answer lacks is empty."""

    name: str
    place: str  # its row or item, which stands in for a name
    flow: str
    inlet_pressure: str
    outlet_pressure: str
    pressure_drop: str
    cv: str
    travel: str
    noise: str


class Problem(NamedTuple):
    """An error, a warning or a reason why no valve fits, as the schedule shows it."""

    status: Status
    message: str
    case: str  # empty if it is the whole tag's


@dataclass(slots=True)
class Tag:
    """One row of the schedule."""

    name: str
    sheet: str
    job: Answer | None = None  # a selection's project, revision and date
    lines: Sequence[Line] = ()  # its valve and its actuator
    results: str = ""  # of another kind of calculation
    about: dict[str, str] = field(default_factory=dict)  # its services, fluids and references, by their lower case
    notes: set[int] = field(default_factory=set)
    case_count: int = 0
    cases: list[Case] = field(default_factory=list)  # the first MOST_CASES_SHOWN
    problems: list[Problem] = field(default_factory=list)

    @property
    def status(self) -> Status:
        """The status of the tag's gravest problem, or OK if it has none."""
        return min((problem.status for problem in self.problems), default=Status.OK)


@dataclass(slots=True)
class Note:
    """An `info` warning, which is worded once for the whole schedule."""

    number: int
    message: str
    tag: str  # the first that had it
    varies: bool = False  # other tags word it differently


class Schedule:
    """A batch's answers, gathered by tag. `tags` and `notes` are in the order in which they first came."""

    def __init__(self, pricing: Pricing, *, only_faults: bool = False) -> None:
        self.pricing, self.only_faults = pricing, only_faults
        self.deviations: list[str] = []
        self.tags: dict[tuple[str, str | int], Tag] = {}
        self.notes: dict[str, Note] = {}

    def add(self, item: Answer, about: Sequence[str], other: Kind | None = None) -> None:
        """Adds one line's answer to its tag.

        `about` is its service and its fluid. `other` is its kind, if it is no valve's calculation or selection.
        """
        name, sheet = item.get("tag", ""), item.get("sheet", "")
        key = (sheet, name.strip().casefold() or item["index"])
        result = item.get("result", {})
        if other or ("cases" in result and key in self.tags and self.tags[key].job is not None):
            key = (sheet, item["index"])  # no case of that tag, but a row of its own
        tag = self.tags.get(key) or self.tags.setdefault(key, Tag(name or name_of(item), sheet))
        for text in filter(None, (*about, f"Ref. {item['reference']}" if "reference" in item else "")):
            tag.about.setdefault(text.lower(), text)
        if "cases" in result:
            self._add_selection(tag, item)
            return
        if other and result:
            figures = (
                f"{naming.title_of(key)}: {naming.figure(key, result[key])}" for key in other.results if key in result
            )
            tag.results = "\n".join((other.title, *figures))
        case = item.get("case") or name_of(item | {"tag": ""}).lower()
        self._add_case(tag, item.get("case", ""), case, {} if other else result)
        for error in item.get("errors", []):
            tag.problems.append(Problem(Status.ERROR, _error_text(error), case))
        for warning in result.get("warnings", []):
            self._add_warning(tag, warning, case)

    def _add_selection(self, tag: Tag, item: Answer) -> None:
        result = item["result"]
        valve, tag.lines = result.get("selected"), self.pricing.lines_of(item)
        tag.job = {name: result[name] for name in remarks.JOB_FIELDS if name in result}
        if not valve:
            tag.problems.append(Problem(Status.NO_VALVE, naming.nearest_valve(result), ""))
        for entry in result["deviations"]:
            tag.problems.append(Problem(Status.DEVIATION, f"{naming.title_of(entry['field'])}: see below.", ""))
            self.deviations.append(f"Deviation, {tag.name}. {naming.deviation(entry)}")
        fits = valve["cases"] if valve else [{}] * len(result["cases"])
        for duty, fit in zip(result["cases"], fits, strict=True):
            self._add_case(tag, duty["name"], "", duty | fit)
            for warning in naming.without_deviations(fit.get("warnings", []), result):
                self._add_warning(tag, warning, duty["name"])
        of_cases = {warning["message"] for fit in fits for warning in fit.get("warnings", [])}
        for warning in naming.without_deviations(result["warnings"], result):
            if warning["message"] not in of_cases:
                self._add_warning(tag, warning, "")

    def _add_case(self, tag: Tag, name: str, place: str, point: Answer) -> None:
        tag.case_count += 1
        if tag.case_count > MOST_CASES_SHOWN:
            return
        quantities = ("flow", "inlet_pressure", "outlet_pressure", "pressure_drop")
        texts = [
            name,
            place,
            *(in_words(point[key]) if key in point else "" for key in quantities),
            readable(point["cv"]) if "cv" in point else "",
            f"{point['travel_percent']:.0f}" if "travel_percent" in point else "",
            decibels(point["noise"]["level_dba"]) if "noise" in point else "",
        ]
        tag.cases.append(Case(*texts))

    def _add_warning(self, tag: Tag, warning: dict[str, str], case: str) -> None:
        severity, message = warning.get("severity"), warning["message"]
        if severity != "critical":  # a critical one tells the caller which field to correct, so it keeps the name
            message = plain_words.sentence(message)
        if severity != "info":
            status = Status.CRITICAL if severity == "critical" else Status.WARNING
            tag.problems.append(Problem(status, message, case))
            return
        note = self.notes.setdefault(warning["code"], Note(len(self.notes) + 1, message, tag.name))
        note.varies |= message != note.message
        tag.notes.add(note.number)


def _error_text(error: Answer) -> str:
    """An error's sentence, after its column and its cell in the caller's own file."""
    place = naming.place(error) + (f" (your cell {error['cell']})" if "cell" in error else "")
    return ": ".join(filter(None, (place.lstrip(), naming.cause(error))))
