"""What a request schema asks of a phase."""

from collections.abc import Callable
from typing import Any, NamedTuple

from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import Findings


class PhaseRequest(NamedTuple):
    """The part of a request that belongs to one phase."""

    fields: Fields
    flows: str  # what a flow's unit means: "liquid", "gas", "vapor" (a gas's, answered by mass) or "mass"
    example: tuple[dict[str, Any], str, str, float]  # an inlet, a flow, a drop, and a Cv that passes that flow
    faults: Callable[[Values, Reading], Findings]  # what is wrong between its fields
    complete: Callable[[Values, dict[str, Any]], None]  # sets a duty's fields from those in `derived`
    derived: tuple[str, ...] = ()  # its fields that a `Duty` does not have
    alternatives: tuple[tuple[str, ...], ...] = ()  # groups of fields that say the same in different ways
    for_flow: tuple[str, ...] = ()  # its fields that stand in place of `flow`; `complete` then sets that
    needs_inlet_pressure: bool = True
