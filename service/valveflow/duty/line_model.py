"""The line around a valve, as a request describes it, in SI units."""

from collections.abc import Sequence
from math import inf
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from valveflow.findings import Finding

if TYPE_CHECKING:
    from valveflow.duty.model import Flow
    from valveflow.duty.valve import Size

NEW_STEEL = 0.0457e-3  # the roughness of commercial pipe, in m


class PressureOrHead(Struct, frozen=True):
    """A difference of pressure, given as one or as a height of the liquid."""

    pascals: float = 0.0
    metres: float = 0.0

    def of(self, weight: float) -> float:
        """The difference in Pa, for a liquid of this weight by volume."""
        return self.pascals + self.metres * weight


class Pipe(Struct, frozen=True):
    """A pipe of one bore, with its fittings."""

    size: "Size"
    schedule: str | None
    bore: float
    length: float
    rise: float
    roughness: float
    k: float
    fittings: tuple[tuple[str, int], ...]  # the type and the count


class Equipment(Struct, frozen=True):
    """Something whose drop grows with the square of the flow: it has a drop at a flow, or a Kv."""

    drop: PressureOrHead = PressureOrHead()
    at_flow: "Flow | None" = None
    kv: float | None = None


class Plate(Struct, frozen=True):
    """A restriction orifice. `pipe` is the bore of the pipe that it stands in, and infinite if there is none."""

    bore: float
    thickness: float
    coefficient: float | None = None  # of discharge, if the caller gave it
    pipe: float = inf


Segment = Pipe | Equipment | Plate


def with_plate_pipes(segments: Sequence[Segment]) -> tuple[Segment, ...]:
    """The segments, with each orifice that names no pipe in the last pipe before it, or else in the line's first."""
    placed, bore = [], next((segment.bore for segment in segments if isinstance(segment, Pipe)), inf)
    for segment in segments:
        bore = segment.bore if isinstance(segment, Pipe) else bore
        placed.append(replace(segment, pipe=bore) if isinstance(segment, Plate) and segment.pipe == inf else segment)
    return tuple(placed)


class System(Struct, frozen=True):
    """The pump, pipes and equipment between two vessels, on either side of the valve. The pump stands at the source."""

    source_pressure: float
    sink_pressure: float
    pump: tuple[tuple["Flow", PressureOrHead], ...] = ()
    upstream: tuple[Segment, ...] = ()
    downstream: tuple[Segment, ...] = ()


class LineState(Struct, frozen=True):
    """The pump's head and the losses of a system at one flow. The losses include the rise."""

    pump_head: float | None  # in m
    upstream_loss: float
    downstream_loss: float
    authority: float
    shut_off_pressure: float  # before the shut valve
    warnings: tuple[Finding, ...]
    assumptions: tuple[Finding, ...]
    source_temperature: float | None = None  # of a gas, which cools on its way to the valve
