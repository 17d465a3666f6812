"""How a kind of calculation is declared. Its routes, contract, batch items, list columns and sheet follow from this."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from marshmallow import Schema

from valveflow.findings import RefusalError
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.problems import ProblemError, as_given
from valveflow.kinds.shared.reading import Origin, Reading


@dataclass(frozen=True)
class Operation:
    """One call: `POST /v1/{path}`."""

    path: str  # such as "thrust", or "gas/relief-valve" for one phase
    summary: str
    request: RequestSchema
    response: type[Schema]
    answer: Callable[[Values, Reading, Display], Answer]  # may raise a RefusalError
    example: dict[str, Any]
    solve: str = ""  # what a batch's item calls it, if it can be one
    id: str = ""  # in the contract; by default the path
    quick: bool = False  # it takes about a millisecond, so a server need not give it a thread
    by_query: bool = False  # also as GET, for spreadsheets

    @property
    def phase(self) -> str:
        """The phase that it is for, or "" if it has no fluid."""
        return self.path.rpartition("/")[0]

    @property
    def name(self) -> str:
        """The path without the phase."""
        return self.path.rpartition("/")[2]

    @property
    def has_sheet(self) -> bool:
        """True if it answers with a PDF sheet on request. A selection's sheet has a route of its own."""
        return self.solve not in ("", "selection")

    def run(self, request: object, origin: Origin) -> Answer:
        """Reads a request and answers it, or raises a `ProblemError`."""
        values, reading = self.request.read(request, origin)
        display = Display(reading, values)
        try:
            return self.answer(values, reading, display)
        except RefusalError as error:
            raise ProblemError.of([as_given(error.finding, values)], display) from None


@dataclass(frozen=True)
class Kind:
    """A kind of calculation, with an operation for each phase or unknown."""

    title: str
    operations: tuple[Operation, ...]
    results: tuple[str, ...] = ()
    """The answer's main fields, for a list's row and the terminal."""
    aliases: tuple[str, ...] = ()
    """What else people write for it, as `solve` or as a valve's type."""
    recognised_by: tuple[tuple[str, ...], ...] = ()
    """An item without `solve` is of this kind if it has all fields of one such group."""
    unless: tuple[tuple[str, ...], ...] = ()
    """Groups of fields that cancel `recognised_by`: a set pressure beside an inlet pressure is a regulator's."""
    tag_letters: tuple[str, ...] = ()
    """Letters of a tag, such as PSV, that confirm `recognised_by` in spite of `unless`."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """A valve list's usual fields that this kind has under another name, such as `inlet_pipe` for `segments.size`."""
