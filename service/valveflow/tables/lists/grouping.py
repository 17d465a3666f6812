"""Which fields belong to a case, and which to its valve."""

from functools import cache

from valveflow.duty.phases import PHASES
from valveflow.kinds.items import LIST_FIELDS
from valveflow.kinds.selection.request import alternatives, case_fields
from valveflow.kinds.shared.common import DUTY
from valveflow.kinds.shared.phases import REQUESTS

# A selection's schema says what a case may have of its own. All else is the tag's, and its rows must agree on it.
CASE_FIELDS = frozenset(("name", *(name for phase in PHASES for name in case_fields(phase))))
TAG_FIELDS = frozenset(LIST_FIELDS) - CASE_FIELDS
# The trim and the pipes: one row may give them for all, and rows may differ.
VALVE_FIELDS = CASE_FIELDS - {"name", *DUTY, *(name for request in REQUESTS.values() for name in request.fields)}
FLUID_FIELDS = CASE_FIELDS - VALVE_FIELDS - {"name", *DUTY}
# A cell that keeps its case from taking the value of another.
NOT_SHARED = "(default)"


@cache
def alternatives_of(field: str) -> frozenset[str]:
    """The field, and those that say the same in another way."""
    groups = (names for phase in PHASES for names in alternatives(phase) if field in names)
    return frozenset((field, *(name for names in groups for name in names)))
