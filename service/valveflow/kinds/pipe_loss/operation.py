"""Finds the drop of a line at a flow, or its flow at a drop."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from math import inf

from valveflow.duty.circuit import line_of, with_inlet_pressure_for
from valveflow.duty.line_model import Plate, with_plate_pipes
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty
from valveflow.duty.pipe_run import GRAVITY, Loss, Run
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.pipe_loss.response import PipeLossResponse
from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer, written
from valveflow.kinds.shared.reading import Reading

VACUUM = 1e-6  # of the inlet pressure; a gas line passes the most into it
_DROPS = ("pressure_drop", "outlet_pressure", "pressure_drop_unit")
_VALVE_ONLY_CODES = ("choking_not_checked", "critical_pressure", "viscosity")


def pipe_loss(phase: str, values: Values, reading: Reading, display: Display) -> Answer:
    """The drop of a line at a flow, or its flow at a drop."""
    duty = duty_of(phase, "pressure-drop", {name: value for name, value in values.items() if name not in _DROPS})
    segments = with_plate_pipes(values["segments"])
    if duty.flow and values.get("outlet_pressure"):
        duty = with_inlet_pressure_for(duty, segments, values["outlet_pressure"])
    medium, run = line_of(duty, segments)
    weight, start = medium.stream.rho * GRAVITY, duty.inlet_pressure or inf
    if (unit := values.get("pressure_drop_unit")) and unit.kind == "head":
        display.drop = replace(unit, kind="pressure", scale=unit.scale * weight)
    has_plate = Plate in map(type, segments)
    if duty.flow:
        flow = medium.mass_flow(duty.flow)
        end = values.get("outlet_pressure") or run.after(start, flow)
        if end <= 0 and (phase != "liquid" or has_plate):
            raise _too_much_flow(run, start, medium)
    else:
        drop = values["pressure_drop"].of(weight) if "pressure_drop" in values else start - values["outlet_pressure"]
        end, flow = start - drop, _flow(run, start, drop)
    losses = run.losses(end, flow)
    warnings = [*_without_valve_codes(medium.warnings), *run.warnings(start, flow, losses)]
    if phase == "liquid" and has_plate and (medium.used.vapor_pressure is None or start == inf):
        warnings.append(Finding("choking_not_checked.plate"))
    assumed = [*_assumptions(duty, medium), *_without_valve_codes(medium.assumptions), *run.assumptions()]
    answer = _written(duty, medium, flow, end, losses, display)
    return answer | duty_answers.common_remarks(warnings, assumed, display, reading)


def _written(duty: Duty, medium: Medium, flow: float, end: float, losses: Sequence[Loss], display: Display) -> Answer:
    """Writes the answer without its remarks. `end` is the pressure at the line's end."""
    figures = {
        "tag": duty.tag,
        "flow": flow,
        "mass_flow": flow,
        "pressure_drop": sum(loss.drop for loss in losses),
        "inlet_pressure": duty.inlet_pressure,
        "outlet_pressure": duty.inlet_pressure and end,
        "choked": any(loss.choked for loss in losses),
        "properties": duty_answers.properties(medium, duty.quality, display),
        "segments": [_segment(loss) for loss in losses],
    }
    return written(PipeLossResponse, figures, display, medium)


def _without_valve_codes(findings: Iterable[Finding]) -> Iterator[Finding]:
    return (finding for finding in findings if finding.code not in _VALVE_ONLY_CODES)


def _assumptions(duty: Duty, medium: Medium) -> Iterator[Finding]:
    if duty.phase != "liquid":
        yield Finding("line.gas_loss", "segments")
        return
    yield Finding("line.pipe_loss", "segments")
    if not (duty.inlet_pressure and medium.used.vapor_pressure):
        yield Finding("line.not_boiling", "vapor_pressure" if duty.inlet_pressure else "inlet_pressure")
    if duty.solids_share:
        yield Finding("line.slurry", "solids_percent")


def _too_much_flow(run: Run, start: float, medium: Medium) -> RefusalError:
    """The refusal of a flow that the line cannot pass, with the most that it does pass."""
    most = _flow(run, start, (1 - VACUUM) * start)
    return RefusalError("flow_exceeds_capacity.pipe", "flow", max_flow=most, medium=medium)


def _segment(loss: Loss) -> dict[str, float | None]:
    return loss._asdict() | {"loss": loss.drop, "velocity": loss.velocity or None, "choked": loss.choked or None}


def _flow(run: Run, start: float, drop: float) -> float:
    """The mass flow at which the line loses `drop`, from the pressure `start`."""
    if drop >= start:
        raise RefusalError("out_of_range.drop", "pressure_drop", inlet=start)
    if not run.has_friction:
        raise RefusalError("missing_field.friction", "segments")
    if drop <= (rise := sum(loss.drop for loss in run.losses(start - drop, 0))):
        raise RefusalError("no_pressure_drop.rise", "pressure_drop", static=rise)
    return run.flow_at(start - drop, drop)
