"""The request schemas of the calculations and the curves: one for each phase and unknown."""

from collections.abc import Iterable, Iterator

from valveflow.duty.model import UNKNOWNS
from valveflow.duty.phases import PHASES
from valveflow.findings import Finding
from valveflow.kinds.shared import duty, rules
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.duty import calculation_fields
from valveflow.kinds.shared.needs import Need, needs_of_duty
from valveflow.kinds.shared.phase_schema import PhaseSchema, schema_for, solved_fields
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.reading import Reading


class OneDutySchema(PhaseSchema):
    """The base of a request that is one duty, in which a head becomes a pressure."""

    def finish(self, values: Values) -> Values:
        return duty.with_heads_as_pressures(self.flow_phase, self.unknown_quantity, values)


class CalculationSchema(OneDutySchema):
    """The base of the requests for a Cv, a flow, a pressure drop or a flow curve."""

    def needs(self) -> Iterable[Need]:
        return needs_of_duty(self.flow_phase, self.unknown_quantity)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from duty.faults(self.flow_phase, self.unknown_quantity, values, reading)
        yield from rules.rated_cv(values)


def fields_for(phase: str, unknown: str) -> Fields:
    """A phase's fields without those that would give the unknown, and with those marked that are always needed."""
    fields = {
        name: field for name, field in calculation_fields(phase).items() if name not in solved_fields(phase, unknown)
    }
    if unknown != "flow" and not REQUESTS[phase].for_flow:
        fields["flow"] = fields["flow"].copied(required=True)
    if unknown == "pressure-drop" and REQUESTS[phase].needs_inlet_pressure:
        fields["inlet_pressure"] = fields["inlet_pressure"].copied(required=True)
    return fields


CALCULATIONS = {
    (phase, unknown): schema_for(
        CalculationSchema,
        phase,
        f"{unknown}-request",
        f"A {phase} duty whose {unknown.replace('-', ' ').replace('cv', 'Cv')} is wanted.",
        fields_for(phase, unknown),
        unknown,
    )()
    for phase in PHASES
    for unknown in UNKNOWNS
}
