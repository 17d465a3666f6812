"""The part of an answer about the line around a valve."""

from marshmallow import Schema
from msgspec.structs import asdict

from valveflow.duty.line_model import LineState
from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.display import Display, quantity
from valveflow.kinds.shared.kit import Answer, measured, number, one, written
from valveflow.units.table import BY_SYMBOL


class SystemState(Schema):
    """The line around the valve, at its flow."""

    pump_head = measured("As a height of the liquid, if there is a pump.")
    upstream_loss = measured("With the rise.", True, kind="drop")
    downstream_loss = measured("With the rise.", True, kind="drop")
    authority = number("The valve's drop over that and the line's friction together; heights are left out.", True)


class SystemResponse(duty_answers.CalculationResponse):
    """A calculation's answer at the pressures that the line leaves the valve."""

    system = one(SystemState, "The line.", True)


def system(state: LineState, display: Display) -> Answer:
    """A line's part of an answer."""
    unit = BY_SYMBOL["ft head" if display.system.length.system == "us" else "m head"]
    head = {} if state.pump_head is None else {"pump_head": quantity(state.pump_head, unit)}
    return head | written(SystemState, asdict(state) | {"pump_head": None}, display)
