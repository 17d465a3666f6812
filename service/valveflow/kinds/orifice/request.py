"""The request for a restriction orifice."""

from collections.abc import Iterable, Iterator

from valveflow.findings import Finding
from valveflow.kinds.shared import common, duty, rules
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.fields import Number
from valveflow.kinds.shared.line import LINE_PHASES, plate_faults
from valveflow.kinds.shared.needs import FLUID_NEEDS, INLET, INLET_BESIDE_OUTLET, Need, need
from valveflow.kinds.shared.phase_schema import PhaseSchema, fluid_faults, fluid_fields, schema_for
from valveflow.kinds.shared.reading import Reading


class _OrificeSchema(PhaseSchema):
    def needs(self) -> Iterable[Need]:
        two_of_three = map(
            need, ("bore flow", "bore pressure_drop outlet_pressure", "flow pressure_drop outlet_pressure")
        )
        inlet = (INLET_BESIDE_OUTLET,) if self.flow_phase == "liquid" else (INLET_BESIDE_OUTLET, INLET)
        return (*two_of_three, *inlet, need("thickness discharge_coefficient"), *FLUID_NEEDS[self.flow_phase])

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        has_drop = "pressure_drop" in values or "outlet_pressure" in values
        if (given := ("bore" in values) + ("flow" in values) + has_drop) != 2:
            key = "conflicting_fields.orifice" if given == 3 else "missing_field.orifice"
            yield Finding(key, "flow" if "bore" in values and "flow" not in values else "bore")
        yield from plate_faults(values, reading)
        yield from _pressure_faults(self.flow_phase, values)
        yield from fluid_faults(self.flow_phase, values, reading)

    def finish(self, values: Values) -> Values:
        return duty.with_heads_as_pressures(self.flow_phase, "cv", values)


def _pressure_faults(phase: str, values: Values) -> Iterator[Finding]:
    if isinstance(values.get("pressure_drop"), q.Head):
        values = values | {"pressure_drop": None}  # it needs the density, and is checked with the orifice
    return rules.pressures(phase != "liquid", "pressure-drop", values)


def _schema(phase: str) -> PhaseSchema:
    fields = {
        **common.DUTY,
        "bore": q.Thickness('Of the plate\'s one sharp-edged hole: "12 mm".'),
        "thickness": q.Length("Of the plate. It is needed unless you give discharge_coefficient."),
        "discharge_coefficient": Number(
            "The flow over an ideal nozzle's of the same bore and lasting drop, choked or not.", least=0.1, most=1.5
        ),
        "inlet_pipe": q.NominalSize("The pipe that it stands in: nominal, or an inside diameter.", required=True),
        "pipe_schedule": common.PIPING["pipe_schedule"],
        **fluid_fields(phase),
        **common.READING,
        **common.ANSWER_UNITS,
    }
    summary = f"A restriction orifice for {phase}. Give two of the bore, the flow and the drop."
    return schema_for(_OrificeSchema, phase, "orifice-request", summary, fields, "")()


ORIFICES = {phase: _schema(phase) for phase in LINE_PHASES}
