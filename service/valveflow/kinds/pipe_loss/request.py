"""The request for the loss in a line without a control valve."""

from collections.abc import Iterable, Iterator

from valveflow.duty.line_model import Plate
from valveflow.findings import Finding
from valveflow.kinds.shared import common
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.line import LINE_PHASES, LiftField, segments
from valveflow.kinds.shared.needs import FLUID_NEEDS, Need, need
from valveflow.kinds.shared.phase_schema import PhaseSchema, fluid_faults, fluid_fields, schema_for
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.reading import Reading


class _PipeLossSchema(PhaseSchema):
    def needs(self) -> Iterable[Need]:
        inlet = need("inlet_pressure outlet_pressure")
        either = need("inlet_pressure flow heat_load", beside="outlet_pressure")
        of_a_gas = () if self.flow_phase == "liquid" else (inlet,)
        return (need("flow heat_load pressure_drop outlet_pressure"), either, *of_a_gas, *FLUID_NEEDS[self.flow_phase])

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        given = [name for name in ("flow", "heat_load", "pressure_drop", "outlet_pressure") if name in values]
        has_inlet = "inlet_pressure" in values
        # With a flow and only the outlet pressure, the line is worked backwards from its end.
        from_the_end = not has_inlet and given in (["flow", "outlet_pressure"], ["heat_load", "outlet_pressure"])
        if not given:
            yield Finding("missing_field.flow_or_drop", "flow")
        elif len(given) > 1 and not from_the_end:
            yield Finding("conflicting_fields.flow_or_drop", given[1])
        if not (has_inlet or from_the_end) and (self.flow_phase != "liquid" or "outlet_pressure" in values):
            yield Finding("missing_field.inlet_pressure", "inlet_pressure")
        if self.flow_phase != "liquid" and values.get("pressure_drop") and values["pressure_drop"].metres:
            yield Finding("wrong_kind_of_unit.gas_head", "pressure_drop")
        if "critical_pressure" in values and Plate not in map(type, values.get("segments") or ()):
            reading.assume("unused", "critical_pressure", because="only a valve or an orifice chokes")
        yield from fluid_faults(self.flow_phase, values, reading)


def _schema(phase: str) -> PhaseSchema:
    fields = {
        **{name: common.DUTY[name] for name in ("tag", "flow", "temperature", "inlet_pressure", "outlet_pressure")},
        "pressure_drop": LiftField("Start less end, with the rise. Zero or less in a line that falls.", signed=True),
        "segments": segments("In the order of the flow.", required=True),
        **(REQUESTS[phase].fields if phase == "liquid" else fluid_fields(phase)),
        **common.READING,
        **common.ANSWER_UNITS,
    }
    summary = f"A {phase} line without a control valve. Give the flow and the pressure at one end, or the drop."
    return schema_for(_PipeLossSchema, phase, "pipe-loss-request", summary, fields, "")()


PIPE_LOSSES = {phase: _schema(phase) for phase in LINE_PHASES}
