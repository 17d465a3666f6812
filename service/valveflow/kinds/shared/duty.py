"""A calculation's fields, their faults, and the duty that they make."""

from dataclasses import replace
from operator import itemgetter

from msgspec.structs import asdict

from valveflow.duty.methods import METHODS
from valveflow.duty.model import Duty
from valveflow.duty.pipe_run import GRAVITY
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import rules
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import ANSWER_UNITS, CAPACITY, DUTY, METHOD, PIPING, READING, VALVE, Fields
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.quantities import Head
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.unmodelled import with_unmodelled_fluid
from valveflow.sizing.coefficients import KV_PER_CV

_BLANK_DUTY = asdict(Duty("", ""))
_DUTY_FIELDS = itemgetter(*_BLANK_DUTY)
_DROPS = ("pressure_drop", "operating_pressure_drop")
_MAY_BE_HEAD = frozenset((*_DROPS, "pressure_drop_unit"))
_FOR_LIQUIDS = ("xfz", "kc")
_TURNED_INTO_OTHERS = ("outlet_pressure", "kv", "travel_percent")  # what `duty_of` itself turns into other fields


def calculation_fields(phase: str) -> Fields:
    """All fields of a phase's calculations."""
    return {**DUTY, **CAPACITY, **REQUESTS[phase].fields, **VALVE, **PIPING, **METHOD, **READING, **ANSWER_UNITS}


def ignored_fields(fields: Fields, phase: str) -> set[str]:
    """The fields that would be accepted and then ignored, since neither a duty nor the reading takes them."""
    return fields.keys() - {*_BLANK_DUTY, *_TURNED_INTO_OTHERS, *REQUESTS[phase].derived, *READING, *ANSWER_UNITS}


for _phase in REQUESTS:
    if _names := ignored_fields(calculation_fields(_phase), _phase):
        raise TypeError(f"Give Duty the fields {_names}, or name them as derived in the request of {_phase}.")
EVERY_FIELD: Fields = {name: field for phase in REQUESTS for name, field in calculation_fields(phase).items()}


def faults(phase: str, unknown: str, values: Values, reading: Reading) -> rules.Findings:
    """What is wrong between a calculation's fields."""
    return (_faults_with_head if _has_head(values) else _faults)(phase, unknown, values, reading)


def _faults_with_head(phase: str, unknown: str, values: Values, reading: Reading) -> rules.Findings:
    """As `_faults`, for a request that gives or asks for a drop as a head of liquid."""
    # A head becomes a pressure by the density, which only an otherwise sound request has.
    pending = {name: None for name in _DROPS if type(values.get(name)) is Head}
    found = list(_faults(phase, unknown, values | pending, reading))
    yield from found
    if not found and None not in values.values():
        try:
            yield from rules.pressures(False, unknown, with_heads_as_pressures(phase, unknown, values))
        except RefusalError as error:
            yield error.finding


def _has_head(values: Values) -> bool:
    """True if a drop is given, or asked for, as a head of liquid."""
    if _MAY_BE_HEAD.isdisjoint(values):
        return False
    unit = values.get("pressure_drop_unit")
    return (
        type(values.get("pressure_drop")) is Head
        or type(values.get("operating_pressure_drop")) is Head
        or (unit is not None and unit.kind == "head")
    )


def with_heads_as_pressures(phase: str, unknown: str, values: Values) -> Values:
    """The values of a request without faults, with each head turned into a pressure by the inlet's density."""
    if not _has_head(values):
        return values
    weight, drop, outlet = 0.0, values.get("pressure_drop"), values.get("outlet_pressure")
    if type(drop) is not Head:
        weight = _pressure_per_metre(phase, unknown, values)
    else:
        inlet = values.get("inlet_pressure")
        liquid = {name: value for name, value in values.items() if name not in ("pressure_drop", "outlet_pressure")}
        # Without an inlet pressure, it and the density depend on each other. A few rounds settle both.
        for _ in range(4 if outlet and not inlet else 1):
            weight = _pressure_per_metre(phase, unknown, liquid | {"inlet_pressure": inlet})
            inlet = outlet and outlet + weight * drop.metres
    converted = values | {name: weight * values[name].metres for name in _DROPS if type(values.get(name)) is Head}
    if (unit := values.get("pressure_drop_unit")) and unit.kind == "head":
        converted["pressure_drop_unit"] = replace(unit, kind="pressure", scale=unit.scale * weight)
    return converted


def _pressure_per_metre(phase: str, unknown: str, values: Values) -> float:
    """The pressure of one metre of head of the flowing liquid."""
    return medium_of(_duty(phase, unknown, values)).stream.rho * GRAVITY


def _faults(phase: str, unknown: str, values: Values, reading: Reading) -> rules.Findings:
    request, values = REQUESTS[phase], with_unmodelled_fluid(phase, values)
    if unknown != "flow" and not ("flow" in values and values.keys().isdisjoint(request.for_flow)):
        stand_ins = [name for name in request.for_flow if name in values]
        if "flow" in values and stand_ins:
            yield Finding("conflicting_fields.flow", stand_ins[0])
        elif "flow" not in values and not stand_ins:
            yield Finding("missing_field", "flow")
    yield from rules.pressures(request.needs_inlet_pressure, unknown, values)
    yield from request.faults(values, reading)
    if phase != "liquid":
        for name in _FOR_LIQUIDS:
            if name in values:
                reading.assume("unused", name, because="it serves only for a liquid")
    if unknown != "cv":
        yield from rules.capacity(values)
    if values.get("method") and phase not in (METHODS[values["method"]].phases or REQUESTS):
        yield Finding("method_not_applicable", "method", {"method": values["method"], "phase": phase})


def duty_of(phase: str, unknown: str, values: Values) -> Duty:
    """The duty of a request that has no faults."""
    return _duty(phase, unknown, with_heads_as_pressures(phase, unknown, values))


def _duty(phase: str, unknown: str, values: Values) -> Duty:
    values = with_unmodelled_fluid(phase, values)
    duty = _BLANK_DUTY | values
    duty["phase"], duty["unknown"] = phase, unknown
    if outlet := values.get("outlet_pressure"):
        duty["inlet_pressure"] = duty["inlet_pressure"] or outlet + duty["pressure_drop"]
        duty["pressure_drop"] = duty["pressure_drop"] or duty["inlet_pressure"] - outlet
    if unknown != "cv":
        duty["cv"] = duty["cv"] or values.get("kv", 0) / KV_PER_CV or None
        duty["travel"] = None if duty["cv"] else values.get("travel_percent")
    REQUESTS[phase].complete(values, duty)
    return Duty(*_DUTY_FIELDS(duty))
