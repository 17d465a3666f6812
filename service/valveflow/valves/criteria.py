"""What a selection asks of a valve, and the part of that which can be judged without sizing it."""

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from valveflow.duty.characteristic import Curve
from valveflow.duty.checks import LEAST_TRAVEL, MOST_TRAVEL
from valveflow.duty.model import Duty
from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.duty.valve import Size, Valve
from valveflow.findings import Finding
from valveflow.sizing import leakage
from valveflow.valves.actuation import Drive
from valveflow.valves.ratings import NOT_STATED, Design, deviation

DUTY_TYPES = ("throttling", "on_off", "check")
VALVE_TYPES = (*STYLE_OF_TYPE, "check")
RANKINGS = ("size", "price", "service")
# A bore this far under a valve's size is the next size down, not a heavy schedule of the same one.
NEXT_SIZE_DOWN = 0.88
HARMFUL_NOISE = 110.0  # dB(A), from which a throttling valve shakes its pipework apart
_FAMILIES = {
    "globe": ("globe_flow_to_close", "globe_double_port", "cage", "cage_drilled"),
    "cage": ("cage_drilled",),
    "butterfly": ("butterfly_offset",),
    "ball": ("segmented_ball",),
}
# The share of its Cv that a curve may have at half travel, and still pass for this characteristic.
_AT_HALF_TRAVEL = {"equal_percentage": (0, 0.42), "linear": (0.3, 0.68), "quick_opening": (0.55, 1)}


class Case(NamedTuple):
    """One operating case of a selection. Its duty has Cv as the unknown."""

    name: str
    duty: Duty


class Criteria(NamedTuple):
    """What a valve must meet to fit, and how those that fit are ranked."""

    duty_type: str
    design: Design
    valve_type: str | None = None
    min_travel: float = LEAST_TRAVEL
    max_travel: float = MOST_TRAVEL
    margin: float = 0.1
    require_full_lift: bool = False
    max_mach: float | None = None  # None is 1
    max_velocity: float | None = None
    max_noise_dba: float | None = None  # None is `HARMFUL_NOISE` when throttling
    allow_cavitation: bool | None = None  # None rejects only what destroys the trim
    min_size_ratio: float | None = None
    candidate_ids: frozenset[str] = frozenset()  # if only some valves are to be considered
    candidate_size: Size | None = None
    rank_by: str = "service"
    characteristic: str | None = None
    leakage_class: str | None = None
    drive: Drive | None = None
    exchange_rates: Mapping[str, float] = MappingProxyType({})


def duty_type_of(valve_type: str) -> str:
    """The duty that a type of valve is made for: "throttling", "on_off" or "check"."""
    return "check" if valve_type == "check" else STYLE_OF_TYPE[valve_type].duty_type


def pipes_of(cases: Sequence[Case]) -> list[Size]:
    """The different pipes of the cases, the inlet's first."""
    return list(dict.fromkeys(pipe for _, duty in cases for pipe in (duty.inlet_pipe, duty.outlet_pipe) if pipe))


def wrong_kind_reason(valve: Valve, criteria: Criteria, has_solids: bool) -> Finding | None:
    """The reason why a valve is not of the kind that was asked for, or None if it is."""
    style, wanted, size = STYLE_OF_TYPE[valve.type], criteria.valve_type, criteria.candidate_size
    if criteria.candidate_ids and valve.id not in criteria.candidate_ids:
        return Finding("not_asked_for")
    if valve.is_withdrawn and not criteria.candidate_ids:
        return Finding("not_asked_for.withdrawn")
    made_for = duty_type_of(valve.type)
    if made_for != criteria.duty_type and (made_for, criteria.duty_type) != ("throttling", "on_off"):
        return Finding("wrong_duty_type", "", {"type": valve.type, "duty_type": criteria.duty_type})
    if wanted not in (None, valve.type, style.id, style.duty_type) and valve.type not in _FAMILIES.get(
        wanted or "", ()
    ):
        return Finding("wrong_duty_type.type", "", {"type": valve.type, "wanted": wanted})
    if has_solids and valve.type == "cage_drilled" and wanted != valve.type:
        return Finding("wrong_duty_type.solids")
    if size and abs(valve.size.nominal_mm / size.nominal_mm - 1) > 0.03:
        return Finding("not_asked_for.size")
    return None


def unfit_for_line(valve: Valve, pipes: Sequence[Size], criteria: Criteria) -> Iterator[Finding]:
    """The reason, if any, why a valve's size does not go with the pipes'."""
    size, least = valve.size, criteria.min_size_ratio
    if any(pipe.dn < size.dn if pipe.dn and size.dn else pipe.length < NEXT_SIZE_DOWN * size.length for pipe in pipes):
        yield Finding(
            "larger_than_pipe", "", {"miss": max(1.5, (size.length / min(pipe.length for pipe in pipes)) ** 2)}
        )
    elif least and pipes and (ratio := size.nominal_mm / pipes[0].nominal_mm) < least - 1e-9:
        yield Finding("too_small_for_line", "", {"ratio": ratio, "least": least, "miss": least / ratio})


def check_trim(valve: Valve, criteria: Criteria) -> Iterator[Finding]:
    """Where a valve's characteristic or seat is not the one asked for: a reason, or a deviation if it is not stated."""
    if asked := criteria.characteristic:
        words = asked.replace("_", " ")
        if valve.characteristic:
            if valve.characteristic != asked:
                own = valve.characteristic.replace("_", " ")
                yield Finding("characteristic_differs", "", {"own": own, "asked": words, "miss": 2})
        elif valve.curve:
            share, (least, most) = Curve(valve.curve).share(0.5), _AT_HALF_TRAVEL[asked]
            if least <= share <= most:
                yield deviation(
                    "limit_not_checked.curve", "characteristic", words, "its own curve", percent=100 * share
                )
            else:
                yield Finding("characteristic_differs.curve", "", {"percent": 100 * share, "asked": words, "miss": 2})
        else:
            yield deviation("limit_not_checked.characteristic", "characteristic", words, NOT_STATED)
    if asked := criteria.leakage_class:
        if valve.leakage_class is None:
            yield deviation("limit_not_checked.leakage_class", "leakage_class", f"Class {asked}", NOT_STATED)
        elif leakage.CLASSES.index(valve.leakage_class) < leakage.CLASSES.index(asked):
            yield Finding("leakage_class_too_low", "", {"own": valve.leakage_class, "asked": asked, "miss": 2})
