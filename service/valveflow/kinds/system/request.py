"""The request for a valve in its line."""

from collections.abc import Iterable, Iterator

from valveflow.findings import Finding
from valveflow.kinds.calculation.request import CalculationSchema
from valveflow.kinds.shared import duty, rules
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.line import LINE_PHASES, system_field
from valveflow.kinds.shared.needs import FLUID_NEEDS, Need, need
from valveflow.kinds.shared.phase_schema import schema_for
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import PRESSURES

FLOWS = ("flow", "heat_load")


def unknown_of(values: Values) -> str:
    """What a request asks for: the Cv if it gives the flow, else the flow."""
    return "flow" if values.keys().isdisjoint(FLOWS) else "cv"


class _SystemSchema(CalculationSchema):
    def needs(self) -> Iterable[Need]:
        return (need("flow heat_load cv kv valve travel_percent"), *FLUID_NEEDS[self.flow_phase])

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        unknown, opening = unknown_of(values), [name for name in ("cv", "kv", "travel_percent") if name in values]
        if unknown == "cv" and opening:
            yield Finding("conflicting_fields.flow_or_cv", opening[0])
        elif unknown == "flow" and not opening and "valve" not in values:
            yield Finding("missing_field.flow_or_cv", "flow")
        else:
            yield from duty.faults(self.flow_phase, unknown, values, reading)
        yield from rules.rated_cv(values)

    def finish(self, values: Values) -> Values:
        return duty.with_heads_as_pressures(self.flow_phase, unknown_of(values), values)


def _schema(phase: str) -> _SystemSchema:
    fields = {name: field for name, field in duty.calculation_fields(phase).items() if name not in PRESSURES}
    summary = f"A valve in its {phase} line. With a flow the Cv is found, and with a capacity the flow."
    fields |= system_field(phase, required=True)
    return schema_for(_SystemSchema, phase, "system-request", summary, fields, "")()


SYSTEMS = {phase: _schema(phase) for phase in LINE_PHASES}
