"""The base of every request about a fluid in one phase."""

from typing import Any, ClassVar, TypeVar

from valveflow.duty.phases import PHASES
from valveflow.findings import Finding
from valveflow.kinds.shared.base import RequestSchema, Values, is_blank
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.duty import EVERY_FIELD, calculation_fields
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import PRESSURES, Findings
from valveflow.kinds.shared.unmodelled import with_unmodelled_fluid

SOLVED_FIELDS = {
    "cv": ("cv", "kv", "travel_percent"),
    "flow": ("flow",),
    "pressure-drop": ("pressure_drop", "outlet_pressure"),
}
# A list may fill these on every row, though only some phases use them.
_IGNORED_IN_OTHER_PHASES = (
    "specific_gravity",
    "vapor_pressure",
    "critical_pressure",
    "specific_heat_ratio",
    "compressibility",
    "molar_mass",
    "viscosity",
)
_ONLY_FOR_A_VALVE = ("heat_load", "temperature_difference", "specific_heat", "pulp_factor", "flow_index", "consistency")


def fluid_fields(phase: str) -> Fields:
    """The fields that describe the fluid in a line, an orifice or a relief valve."""
    return {name: field for name, field in REQUESTS[phase].fields.items() if name not in _ONLY_FOR_A_VALVE}


def fluid_faults(phase: str, values: Values, reading: Reading) -> Findings:
    """What is wrong between the `fluid_fields`."""
    faults = REQUESTS[phase].faults(with_unmodelled_fluid(phase, values), reading)
    return (finding for finding in faults if finding.field != "valve_size")


def solved_fields(phase: str, unknown: str) -> tuple[str, ...]:
    """The fields that would give what an operation finds."""
    return (*SOLVED_FIELDS.get(unknown, ()), *(REQUESTS[phase].for_flow if unknown == "flow" else ()))


class PhaseSchema(RequestSchema):
    """The base of one phase's requests. It knows the other phases' fields, and can say that one is misplaced."""

    flow_phase: ClassVar[str] = ""  # not `phase`, which is a field of a batch
    unknown_quantity: ClassVar[str] = "cv"

    def values_of(self, data: Any, reading: Reading) -> Any:
        reading.is_liquid_duty = self.flows == "liquid"
        if type(data) is dict and ("system" in data or "segments" in data):
            # The line is read last, so that the answer takes the unit of the duty's own flow.
            data = dict(sorted(data.items(), key=lambda item: item[0] in ("system", "segments")))
        return super().values_of(data, reading)

    def unknown_field_fault(self, name: str, value: object, reading: Reading) -> Finding | None:
        if name == "system":
            return None if is_blank(value) else Finding("unknown_field.system")
        if name in PRESSURES and "system" in self.fields and not is_blank(value):
            return Finding("conflicting_fields.system")
        if name not in EVERY_FIELD:
            return super().unknown_field_fault(name, value, reading)
        if is_blank(value):
            return None
        if name in solved_fields(self.flow_phase, self.unknown_quantity):
            return Finding("conflicting_fields.unknown", "", {"unknown": self.unknown_quantity})
        if name in calculation_fields(self.flow_phase):
            return Finding("unknown_field.not_here", "", {"name": name})
        if reading.origin.is_row and name in _IGNORED_IN_OTHER_PHASES:
            reading.assume("unused", name, because=f"{self.flow_phase} sizing does not take it")
            return None
        phases = " and ".join(phase for phase in PHASES if name in REQUESTS[phase].fields)
        return Finding("unknown_field.phase", "", {"name": name, "phases": phases, "phase": self.flow_phase})


S = TypeVar("S", bound=PhaseSchema)


def schema_for(base: type[S], phase: str, what: str, summary: str, fields: Fields, unknown: str = "cv") -> type[S]:
    """Makes the schema class of one phase and operation. `summary` is its description in the contract."""
    attributes = {"flow_phase": phase, "flows": REQUESTS[phase].flows, "unknown_quantity": unknown, "__doc__": summary}
    return type(f"{phase}-{what}".title().replace("-", ""), (base,), fields | attributes)
