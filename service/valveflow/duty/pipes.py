"""The pipes on either side of a valve, and the schedules of ASME B36.10 and B36.19."""

import csv
from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files

from valveflow.duty.model import Duty
from valveflow.duty.valve import Size
from valveflow.findings import Finding, RefusalError

SMALLEST_PIPE = 0.75  # of the valve's size; above it, a pipe under the valve's size is only a heavy schedule


def _schedules() -> dict[str, dict[float, tuple[float, float]]]:
    """The bore and the wall, by schedule and DN."""
    table: dict[str, dict[float, tuple[float, float]]] = {}
    for row in csv.DictReader((files(__package__) / "pipes.csv").read_text("utf-8").splitlines()):
        dn, outside = float(row.pop("dn")), float(row.pop("outside_diameter")) / 1000
        for schedule, wall in row.items():
            if wall:
                table.setdefault(schedule, {})[dn] = (outside - float(wall) / 500, float(wall) / 1000)
    return table


SCHEDULES = _schedules()


@dataclass(frozen=True, slots=True)
class Line:
    """The sizes of a valve and of the pipes next to it."""

    size: Size | None = None  # the valve's
    inlet_ratio: float = 1.0  # of the valve's area to the pipe's
    outlet_ratio: float = 1.0
    outlet_bore: float | None = None  # this and the wall are for noise
    wall: float | None = None
    wall_is_assumed: bool = False


_UNSIZED = Line()
_NO_SIZES = Finding("valve_size.none", "valve_size")


def line_of(duty: Duty, assumptions: list[Finding]) -> Line:
    """The sizes of a duty's valve and pipes.

    One that is missing is taken from the others, and added to `assumptions`.
    """
    size = duty.valve_size or (duty.valve.size if duty.valve else None)
    inlet, outlet = duty.inlet_pipe or duty.outlet_pipe or size, duty.outlet_pipe or duty.inlet_pipe or size
    if inlet is None or outlet is None:
        assumptions.append(_NO_SIZES)
        return _UNSIZED
    if size is None:
        size = min(inlet, outlet, key=lambda pipe: pipe.length)
        assumptions.append(Finding("valve_size.pipe", "valve_size"))
    if not (duty.inlet_pipe or duty.outlet_pipe):
        assumptions.append(Finding("pipe.valve", "inlet_pipe"))
    elif not (duty.inlet_pipe and duty.outlet_pipe):
        assumptions.append(Finding("pipe.other", "outlet_pipe" if duty.inlet_pipe else "inlet_pipe"))
    return _with_bores(duty, size, inlet, outlet, assumptions)


def _with_bores(duty: Duty, size: Size, inlet: Size, outlet: Size, assumptions: list[Finding]) -> Line:
    """The line of these sizes, with the bores and the wall that the duty's schedules give its pipes."""
    inlet_schedule = duty.inlet_schedule or duty.pipe_schedule
    outlet_schedule = duty.outlet_schedule or duty.pipe_schedule
    schedule_field = "outlet_schedule" if duty.outlet_schedule else "pipe_schedule"
    inlet_bore, _ = _bore_and_wall(inlet, inlet_schedule, "inlet_schedule" if duty.inlet_schedule else "pipe_schedule")
    outlet_bore, wall = _bore_and_wall(outlet, outlet_schedule, schedule_field)
    inlet_field = "inlet_pipe" if duty.inlet_pipe else "outlet_pipe"
    ratios = _area_ratio(size, inlet, inlet_bore, inlet_field), _area_ratio(size, outlet, outlet_bore, "outlet_pipe")
    if (not inlet_schedule and inlet.dn and ratios[0] < 1) or (not outlet_schedule and outlet.dn and ratios[1] < 1):
        assumptions.append(Finding("pipe.nominal", "pipe_schedule"))
    if wall := duty.pipe_wall_thickness or wall:
        return Line(size, *ratios, outlet_bore, wall)
    if outlet_schedule:
        raise RefusalError("conflicting_fields.schedule", schedule_field, bore=outlet_bore)
    return Line(size, *ratios, *_standard_weight(outlet), wall_is_assumed=True)


@lru_cache(256)
def _standard_weight(pipe: Size) -> tuple[float, float]:
    """The bore and the wall of a pipe without a schedule. One that is in no table has the nearest pipe's wall."""
    sizes = SCHEDULES["STD"]
    return sizes.get(pipe.dn or 0) or (pipe.length, _nearest(sizes, pipe)[1])


def _nearest(sizes: dict[float, tuple[float, float]], pipe: Size) -> tuple[float, float]:
    return min(sizes.values(), key=lambda entry: abs(entry[0] - pipe.length))


def bore_of(pipe: Size, schedule: str | None) -> float:
    """A pipe's inside diameter: the schedule's if it has one and a nominal size, and else the size as given."""
    return _bore_and_wall(pipe, schedule, "pipe_schedule")[0]


def _bore_and_wall(pipe: Size, schedule: str | None, field: str) -> tuple[float, float | None]:
    """A pipe's bore, and its wall if the schedule gives one. Refuses a nominal size that the schedule lacks."""
    if schedule is None:
        return pipe.length, None
    sizes = SCHEDULES[schedule]
    if pipe.dn is None:
        bore, wall = _nearest(sizes, pipe)
        return pipe.length, wall if abs(bore / pipe.length - 1) < 0.1 else None
    if pipe.dn not in sizes:
        others = ", ".join(name for name, table in SCHEDULES.items() if pipe.dn in table) or "none"
        raise RefusalError("out_of_range.schedule", field, schedule=schedule, dn=pipe.dn, others=others)
    return sizes[pipe.dn]


def _area_ratio(valve: Size, pipe: Size, bore: float, field: str) -> float:
    """The valve's area over the pipe's, at most 1. Refuses a pipe that is plainly smaller than the valve."""
    if valve is pipe or (valve.dn and valve.dn == pipe.dn):
        return 1.0
    if bore < SMALLEST_PIPE * valve.length:
        raise RefusalError("out_of_range.pipe", field, bore=bore, size=valve.length)
    ratio = (valve.length / bore) ** 2
    return 1.0 if ratio > 1 - 1e-9 else ratio
