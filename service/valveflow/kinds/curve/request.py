"""The requests for a flow curve and for an installed characteristic."""

from collections.abc import Iterable, Iterator
from typing import Any

from msgspec.structs import replace

from valveflow.duty.phases import PHASES
from valveflow.findings import Finding
from valveflow.kinds.calculation.request import CalculationSchema, OneDutySchema, fields_for
from valveflow.kinds.selection.valve_input import ValveInput
from valveflow.kinds.shared import duty
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.fields import Contract, Count, Refer, Share
from valveflow.kinds.shared.line import LINE_PHASES, system_field
from valveflow.kinds.shared.names import ValveId
from valveflow.kinds.shared.needs import DROP, Need, need, needs_of_duty
from valveflow.kinds.shared.phase_schema import schema_for
from valveflow.kinds.shared.quantities import PressureDrop
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import disagree

MOST_POINTS = 1000
DEFAULT_POINTS = 50
_OWN_VALVE = ValveInput()


class CurveSchema(CalculationSchema):
    """The base of the requests for a flow curve, whose range may be left to follow from its operating point."""

    def needs(self) -> Iterable[Need]:
        others = (one for one in super().needs() if one != DROP)
        return (*others, need("pressure_drop outlet_pressure operating_pressure_drop"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        if has_range(values) or "operating_pressure_drop" not in values:
            yield from super().faults(values, reading)
            return
        for fault in super().faults(values | {"pressure_drop": values["operating_pressure_drop"]}, reading):
            yield replace(fault, field="operating_pressure_drop") if fault.field == "pressure_drop" else fault


def has_range(values: Values) -> bool:
    """True if a request says where its flow curve ends."""
    return "pressure_drop" in values or "outlet_pressure" in values


class InstalledSchema(OneDutySchema):
    """The base of the requests for an installed characteristic."""

    def needs(self) -> Iterable[Need]:
        return (*needs_of_duty(self.flow_phase, "flow"), need("authority system"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        rated, cv = values.get("rated_cv"), values.get("cv")
        yield from duty.faults(self.flow_phase, "flow", {"travel_percent": 1.0, **values}, reading)
        if "system" in values and "authority" in values:
            yield Finding("conflicting_fields.system", "authority")
        elif "system" not in values and "authority" not in values:
            yield Finding("missing_field.authority", "authority")
        if rated and cv and disagree(cv, rated):
            yield Finding("conflicting_fields", "rated_cv", {"other": "cv"})


class _IdOrOwnValve(ValveId):
    """A field that holds a catalogue valve's id, or the caller's own valve as a selection takes it."""

    def contract(self, refer: Refer) -> list[Contract]:
        return [*super().contract(refer), refer(ValveInput)]

    def read(self, value: Any, reading: Reading) -> Any:
        return _OWN_VALVE.values_of(value, reading) if isinstance(value, dict) else super().read(value, reading)


def _points(what: str) -> Count:
    return Count(f"How many points, in even steps of {what}. By default {DEFAULT_POINTS}.", least=1, most=MOST_POINTS)


def _curve(phase: str) -> CalculationSchema:
    fields = {
        **fields_for(phase, "flow"),
        "pressure_drop": PressureDrop("The end of the range. By default past choking, if an operating drop is given."),
        "points": _points("pressure drop"),
        "operating_pressure_drop": PressureDrop("A drop to mark on the curve as the operating point."),
    }
    summary = f"A valve whose {phase} flow is wanted over a range of pressure drop."
    return schema_for(CurveSchema, phase, "curve-request", summary, fields, "flow")()


def _installed(phase: str) -> InstalledSchema:
    fields = {
        **fields_for(phase, "flow"),
        "pressure_drop": PressureDrop("Across the valve and its line together."),
        "authority": Share(
            "The open valve's share of that drop, above 0 and up to 1.", least=None, required=phase not in LINE_PHASES
        ),
        "valve": _IdOrOwnValve("A catalogue valve's id, or your own valve with its maker's curve."),
        "points": _points("travel"),
        **system_field(phase),
    }
    del fields["travel_percent"]
    summary = f"A fully open valve in a {phase} line that has losses of its own."
    return schema_for(InstalledSchema, phase, "installed-characteristic-request", summary, fields, "flow")()


CURVES = {phase: _curve(phase) for phase in PHASES}
INSTALLED = {phase: _installed(phase) for phase in PHASES}
