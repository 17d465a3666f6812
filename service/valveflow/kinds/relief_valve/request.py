"""The request for a relief valve."""

from collections.abc import Iterable, Iterator
from typing import Any

from msgspec.structs import replace

from valveflow.duty.phases import PHASES
from valveflow.duty.relief import DESIGNS, Relief
from valveflow.findings import Finding
from valveflow.kinds.shared import common, rules
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import RequestSchema, Values, is_blank
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.fields import Choice, Flag, Number, Part, Percent
from valveflow.kinds.shared.names import ValveId
from valveflow.kinds.shared.needs import CAPACITY, FLUID_NEEDS, Need, need
from valveflow.kinds.shared.phase_schema import PhaseSchema, fluid_faults, fluid_fields, schema_for
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing.coefficients import KV_PER_CV
from valveflow.units.table import Unit


class _BuiltUpPressure(q.PressureDifference):
    """A rise of pressure, which data sheets write in gauge units."""

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        return self._in_range(number * unit.scale) if unit.basis == "gauge" else super()._convert(number, unit, reading)


_SETTING_FIELDS: Fields = {
    "set_pressure": q.Pressure('At which the relief valve starts to open: "16 barg".', required=True),
    "overpressure_percent": Percent(
        "The rise above the gauge set pressure. By default 10; 16 for several valves, and 21 in a fire.", least=None
    ),
    "back_pressure": q.Pressure(
        "At its outlet while it relieves, built-up and superimposed. By default the atmosphere."
    ),
    "design": Choice(
        "By default conventional, or balanced if the back pressure is above the overpressure.",
        DESIGNS,
        aliases={"bellows": "balanced", "balanced bellows": "balanced", "pilot operated": "pilot"},
    ),
    "rupture_disc": Flag("True if a rupture disc stands before the valve."),
    "combination_factor": Number("The certified Kc of the valve with its disc, in place of 0.9.", least=0.1, most=1),
    "discharge_coefficient": Number(
        "Kd. By default 0.975 for gas and steam, 0.65 for a liquid, and 0.85 for two phases.", least=0.1, most=1
    ),
    "back_pressure_factor": Number("The maker's Kb, or Kw for a liquid.", least=0.05, most=1),
}
_ALTERNATIVE_PRESSURES: Fields = {
    "relieving_pressure": q.Pressure("In place of overpressure_percent; gauge or absolute."),
    "superimposed_back_pressure": q.Pressure("The part of back_pressure that is there before the valve opens."),
    "built_up_back_pressure": _BuiltUpPressure("The part that the valve's own flow adds."),
}
_OMEGA = Number("For a fluid that flashes: 9 (v9/v1 - 1), with v9 the volume 10 % below where it boils.", most=1e5)


class FailedValveInput(RequestSchema):
    """A control valve that fails wide open. The request's temperature and properties are then those before it."""

    cv = Number("Its rated Cv, wide open.")
    kv = Number("In place of cv.")
    valve = ValveId("A catalogue valve, which gives the Cv and the factors.")
    inlet_pressure = q.Pressure("The highest pressure before it; gauge or absolute.", required=True)
    valve_style = common.VALVE["valve_style"]
    fl = Number("Its FL, wide open.", most=1)
    xt = Number("Its xT, wide open.", most=1)

    def needs(self) -> Iterable[Need]:
        return (CAPACITY,)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        return rules.capacity(values)

    def finish(self, values: Values) -> Values:
        """The failed valve's fields under a duty's names."""
        rated = max(values.get("cv", 0), values.get("kv", 0) / KV_PER_CV) or None
        return {name: value for name, value in values.items() if name not in ("cv", "kv")} | {"rated_cv": rated}


def setting_of(values: Values, reading: Reading) -> Relief:
    """The relief valve that a request describes."""
    given = {name: values[name] for name in _SETTING_FIELDS if name in values}
    given["back_pressure"] = given.get("back_pressure") or _back_pressure_from_parts(values, reading)
    return Relief(atmosphere=reading.atmosphere(), stated_relieving_pressure=values.get("relieving_pressure"), **given)


def _back_pressure_from_parts(values: Values, reading: Reading) -> float | None:
    """The superimposed plus the built-up back pressure, or None if neither is given."""
    before, added = values.get("superimposed_back_pressure"), values.get("built_up_back_pressure")
    return None if before is None and added is None else (before or reading.atmosphere()) + (added or 0)


class _ReliefSchema(PhaseSchema):
    def values_of(self, data: Any, reading: Reading) -> Any:
        """Loads a request, ignoring the pressures of normal operation that a list's row may have.

        A row's inlet pressure is a failed valve's only if the row says more of that valve, such as its Cv.
        """
        if reading.origin.is_row:
            failed = data.get("failed_valve")
            if isinstance(failed, dict) and failed.keys() == {"inlet_pressure"}:
                data = data | {"failed_valve": None, **failed}
            for name in ("inlet_pressure", "pressure_drop"):
                if not is_blank(data.get(name)):
                    reading.assume("unused", name, because="a relief valve is sized at its relieving pressure")
                    data = data | {name: None}
        return super().values_of(data, reading)

    def needs(self) -> Iterable[Need]:
        return (need("flow liquid_flow gas_flow failed_valve"), *FLUID_NEEDS[self.flow_phase])

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        loads = [name for name in ("flow", "liquid_flow", "failed_valve") if name in values]
        if len(loads) > 1:
            yield Finding("conflicting_fields.flow", loads[1])
        elif not loads and "gas_flow" not in values:
            yield Finding("missing_field.relief_load", "flow")
        inlet = None
        if values.get("set_pressure"):
            setting, failed = setting_of(values, reading), values.get("failed_valve")
            yield from _pressure_faults(setting, failed)
            yield from _disagreements(setting, values, reading)
            inlet = failed["inlet_pressure"] if failed else setting.relieving_pressure
        yield from fluid_faults(self.flow_phase, values | {"inlet_pressure": inlet, "method": None}, reading)
        if "failed_valve" not in values:
            reading.note_unused(values, "critical_pressure", because="it serves only for a failed control valve")
        if self.flow_phase != "liquid":
            reading.note_unused(values, "viscosity", because="it matters only to a liquid's relief valve")


def _pressure_faults(setting: Relief, failed: Values | None) -> Iterator[Finding]:
    if setting.set_gauge <= 0:
        yield Finding("out_of_range.set_pressure", "set_pressure")
    elif setting.outlet >= setting.set_pressure:
        yield Finding("no_pressure_drop.back_pressure", "back_pressure")
    if failed and failed["inlet_pressure"] <= setting.relieving_pressure * (1 + 1e-9):
        values = {"relieving": setting.relieving_pressure}
        yield Finding("no_pressure_drop.failed_valve", "failed_valve/inlet_pressure", values)


def _disagreements(setting: Relief, values: Values, reading: Reading) -> Iterator[Finding]:
    """The faults of pressures that are given in two ways. Data sheets round them, so they need agree only to 1 %."""
    slack, parts = setting.set_pressure / 100, _back_pressure_from_parts(values, reading)
    if setting.overpressure <= 0 < setting.set_gauge:
        yield Finding("out_of_range.relieving_pressure", "relieving_pressure")
    elif setting.overpressure_percent:
        by_share = replace(setting, stated_relieving_pressure=None).relieving_pressure
        if abs(by_share - setting.relieving_pressure) > slack:
            yield Finding("conflicting_fields.relieving_pressure", "relieving_pressure", {"implied": by_share})
    if parts and parts > setting.outlet + slack:
        yield Finding("conflicting_fields.back_pressure", "back_pressure", {"parts": parts})


def _schema(phase: str) -> PhaseSchema:
    fields = {
        "tag": common.DUTY["tag"],
        "flow": q.FlowRate("That must be relieved. A volume is at the relieving pressure and temperature."),
        "failed_valve": Part("In place of flow: a control valve that fails open.", FailedValveInput),
        **_SETTING_FIELDS,
        **_ALTERNATIVE_PRESSURES,
        "temperature": q.Temperature("At relief; with failed_valve, before that valve. So are the properties."),
        **fluid_fields(phase),
        **({"omega": _OMEGA} if phase in ("liquid", "two-phase") else {}),
        **common.READING,
        **{name: common.ANSWER_UNITS[name] for name in ("unit_system", "flow_unit")},
    }
    summary = f"A relief valve for {phase} flow. Give the flow, or the control valve whose failure causes it."
    return schema_for(_ReliefSchema, phase, "relief-valve-request", summary, fields, "")()


RELIEF_VALVES = {phase: _schema(phase) for phase in PHASES}
