"""The answer about a line without a control valve."""

from marshmallow import Schema

from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.kit import flag, many, measured, number, one


class SegmentLoss(Schema):
    """What happens in one segment."""

    loss = measured("With its rise, and any change of bore next to it.", True, kind="drop")
    velocity = measured("At a pipe's end.", kind="velocity")
    reynolds = number("In a pipe, if the viscosity is known.")
    friction_factor = number("Darcy's.")
    mach = number("Of a gas or steam, at a pipe's end.")
    choked = flag("Only if it chokes. Its loss then includes the drop beyond it.", always=False)


class PipeLossResponse(duty_answers.Remarks):
    """The flow and the drop of a line."""

    flow = measured("As given or solved.", True, kind="flow")
    mass_flow = measured("The same flow by mass.", True, kind="mass_flow")
    pressure_drop = measured("Start less end, with the rise.", True, kind="drop")
    inlet_pressure = measured("If the pressure at either end is given.", kind="pressure")
    outlet_pressure = measured("The same.", kind="pressure")
    choked = flag("True if a larger drop would pass no more.")
    properties = one(duty_answers.Properties, "Those that were used.", True)
    segments = many(SegmentLoss, "In the order given.")
