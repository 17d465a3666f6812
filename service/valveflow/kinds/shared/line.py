"""The parts of a request that describe a line: its segments, its pump and its two ends."""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Any

from valveflow.duty.fittings import FITTINGS
from valveflow.duty.line_model import (
    NEW_STEEL,
    Equipment,
    Pipe,
    Plate,
    PressureOrHead,
    Segment,
    System,
    with_plate_pipes,
)
from valveflow.duty.pipes import bore_of
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.fields import Choice, Count, Items, Number, Part, Text
from valveflow.kinds.shared.names import PipeSchedule
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import missing_companion
from valveflow.sizing.coefficients import KV_PER_CV
from valveflow.units.table import Unit

LINE_PHASES = ("liquid", "gas", "steam")
MOST_SEGMENTS = 200
BORES = (1e-4, 20.0)  # m
ROUGHEST = 0.05  # of the bore, where Moody's chart ends
_ONLY_OF_A_PIPE = ("length", "rise", "roughness", "k", "fittings")
_OF_A_PIPE = ("size", "schedule", *_ONLY_OF_A_PIPE)
_OF_A_PLATE = ("bore", "thickness", "discharge_coefficient")


class _Rise(q.Length):
    """A change of height, in m; negative for a fall."""

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        return super()._convert(abs(number), unit, reading) * (-1 if number < 0 else 1)


class LiftField(q.Quantity):
    """A head, or a difference of pressure."""

    kinds = ("length", "head", "pressure")
    wanted, example, may_be_zero = "a head or a pressure difference", "45 m", True

    def __init__(self, description: str, *, required: bool = False, signed: bool = False) -> None:
        super().__init__(description, required=required)
        self.signed = signed

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Any:
        if unit.basis in ("gauge", "absolute", "vacuum", "nominal"):
            raise RefusalError("wrong_kind_of_unit.drop", unit=unit.symbol)
        sign = -1 if self.signed and number < 0 else 1
        size = sign * self._in_range(sign * number * unit.scale)
        if unit.kind != "pressure":
            return PressureOrHead(metres=size)
        reading.drop_unit = reading.drop_unit or unit
        return PressureOrHead(size)


class _PumpFlow(q.FlowRate):
    """A flow on a pump's curve, which may be zero."""

    may_be_zero = True


class FittingInput(RequestSchema):
    """Fittings of one type, of their pipe's bore."""

    type = Choice("See GET /v1/fittings.", FITTINGS, required=True)
    count = Count("By default 1.", least=0, most=10_000)

    def finish(self, values: Values) -> tuple[str, int]:
        return values["type"], values.get("count", 1)


class SegmentInput(RequestSchema):
    """A pipe, which has a size; or equipment, which has pressure_drop and at_flow, or cv, or kv; or an orifice."""

    name = Text("Yours, for whoever reads the request. It changes nothing.")
    size = q.NominalSize('A bore ("102.3 mm"), or a nominal size with its schedule.')
    schedule = PipeSchedule("It gives a nominal size its bore.")
    length = q.Length("Along the pipe. By default 0.")
    rise = _Rise("Its end's height above its start; negative if it falls. By default 0.")
    roughness = q.Length("By default 0.0457 mm, as of new steel.")
    k = Number("Further resistance, in velocity heads of this bore.", least=0, most=1e9)
    fittings = Items("Its fittings.", FittingInput, least=0, most=100)
    pressure_drop = LiftField("Of equipment, at at_flow. It grows with the square of the flow.")
    at_flow = q.FlowRate("At which equipment has its pressure_drop.")
    cv = Number("Of equipment, in place of pressure_drop and at_flow.")
    kv = Number("In place of cv.")
    bore = q.Thickness("Of a restriction orifice. It stands in the pipe before it, unless you give its size.")
    thickness = q.Length("Of the orifice's plate.")
    discharge_coefficient = Number("The orifice's, in place of its thickness.", least=0.1, most=1.5)

    def needs(self) -> Iterable[Need]:
        return (
            need("size pressure_drop cv kv bore"),
            need("at_flow", beside="pressure_drop"),
            need("pressure_drop", beside="at_flow"),
            need("bore", beside="thickness discharge_coefficient"),
            need("thickness discharge_coefficient", beside="bore"),
        )

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        is_plate = not values.keys().isdisjoint(_OF_A_PLATE)
        of_a_pipe = _ONLY_OF_A_PIPE if is_plate else _OF_A_PIPE
        descriptions = (of_a_pipe, _OF_A_PLATE, ("pressure_drop", "at_flow"), ("cv",), ("kv",))
        # The first given field of each way to describe a segment. Exactly one way must be used.
        ways = [given[0] for names in descriptions if (given := [name for name in names if name in values])]
        if not ways:
            yield Finding("missing_field.segment", "size")
        elif len(ways) > 1:
            yield Finding("conflicting_fields.segment", ways[1])
        elif is_plate:
            yield from plate_faults(values, reading)
            if "bore" not in values:
                yield Finding("missing_field", "bore")
            if "size" in values or "schedule" in values:
                yield from _size_faults(values, reading)
        elif ways[0] in _OF_A_PIPE:
            yield from _pipe_faults(values, reading)
        else:
            yield from missing_companion(values, "pressure_drop", "at_flow")
            yield from missing_companion(values, "at_flow", "pressure_drop")

    def finish(self, values: Values) -> Segment:
        if "at_flow" in values:
            return Equipment(values["pressure_drop"], values["at_flow"])
        if "bore" in values:
            pipe = bore_of(values["size"], values.get("schedule")) if "size" in values else inf
            return Plate(values["bore"], values.get("thickness", 0.0), values.get("discharge_coefficient"), pipe)
        if "size" not in values:
            return Equipment(kv=values.get("kv") or values["cv"] * KV_PER_CV)
        size, schedule = values["size"], values.get("schedule")
        length, rise, k = (values.get(name, 0.0) for name in ("length", "rise", "k"))
        roughness, fittings = values.get("roughness", NEW_STEEL), tuple(values.get("fittings", ()))
        return Pipe(size, schedule, bore_of(size, schedule), length, rise, roughness, k, fittings)


def plate_faults(values: Values, reading: Reading) -> Iterator[Finding]:
    """The fault of an orifice that has neither a thickness nor a discharge coefficient."""
    if "thickness" not in values and "discharge_coefficient" not in values:
        yield Finding("missing_field.thickness", "thickness")
    elif "thickness" in values and "discharge_coefficient" in values:
        reading.assume("unused", "thickness", because="discharge_coefficient is given")


def _pipe_faults(values: Values, reading: Reading) -> Iterator[Finding]:
    yield from _size_faults(values, reading)
    if "length" not in values:
        reading.assumptions["length"] = Finding("line.length", "length")
    if values.get("length") and abs(values.get("rise") or 0) > values["length"] * (1 + 1e-9):
        yield Finding("conflicting_fields.rise", "rise")


def _size_faults(values: Values, reading: Reading) -> Iterator[Finding]:
    if "size" not in values:
        yield Finding("missing_field.segment", "size")
    if not (size := values.get("size")):
        return
    try:
        bore = bore_of(size, values.get("schedule"))
    except RefusalError as error:
        yield Finding(error.finding.key, "schedule", error.finding.values)
        return
    if "schedule" in values and not size.dn:
        reading.assume("unused", "schedule", because="a size such as 100 mm is the bore itself")
    if not BORES[0] <= bore <= BORES[1]:
        yield Finding("out_of_range.bore", "size")
    elif (values.get("roughness", NEW_STEEL) or 0) > ROUGHEST * bore:
        yield Finding("out_of_range.roughness", "roughness")


def segments(description: str, *, required: bool = False) -> Items:
    """A field that holds segments in the order of the flow."""
    return Items(description, SegmentInput, least=int(required), most=MOST_SEGMENTS, required=required)


class PumpPointInput(RequestSchema):
    """A point of a pump's curve."""

    flow = _PumpFlow("It may be zero.", required=True)
    head = LiftField('As a height of the liquid ("45 m"), or as the pressure that the pump adds.', required=True)

    def finish(self, values: Values) -> Any:
        return values["flow"], values["head"]


class GasSystemInput(RequestSchema):
    """The line between two vessels. It replaces the pressures, and the fluid's state is then the source's."""

    source_pressure = q.Pressure("Where the line starts, before any pump; gauge or absolute.", required=True)
    upstream = segments("From the source to the valve.")
    downstream = segments("From the valve to the sink.")
    sink_pressure = q.Pressure("Where the line ends; gauge or absolute.", required=True)

    def finish(self, values: Values) -> System:
        pump, upstream, downstream = (tuple(values.get(name, ())) for name in ("pump", "upstream", "downstream"))
        line, valve = with_plate_pipes(upstream + downstream), len(upstream)
        return System(values["source_pressure"], values["sink_pressure"], pump, line[:valve], line[valve:])


class SystemInput(GasSystemInput):
    """A liquid's line between two vessels, which may have a pump. It replaces the inlet and outlet pressures."""

    pump = Items("Three or more points of its curve. It stands at the source.", PumpPointInput, least=3, most=100)


def system_field(phase: str, *, required: bool = False) -> Fields:
    """A request's `system`, if the phase can have one."""
    if phase not in LINE_PHASES:
        return {}
    inner = SystemInput if phase == "liquid" else GasSystemInput
    return {"system": Part("The line, in place of the inlet and outlet pressures.", inner, required=required)}
