"""The answers that convert a flow coefficient or fit one to a water test."""

from marshmallow import Schema

from valveflow.kinds.shared.duty_answers import Remarks
from valveflow.kinds.shared.kit import many, measured, number


class FlowTestPoint(Schema):
    """One reading of a water test, with the Cv that it shows."""

    flow = measured("As measured.", True, kind="flow")
    pressure_drop = measured("As measured.", True, kind="drop")
    cv = number("From this reading alone.", True)
    deviation_percent = number("100 x (this Cv / the fitted Cv - 1).", True)


class FlowTestResponse(Remarks):
    """The Cv that fits a water test's readings, by least squares through the origin."""

    cv = number("Fitted.", True)
    kv = number("Fitted.", True)
    points = many(FlowTestPoint, "In the request's order.")


class CoefficientsResponse(Schema):
    """One capacity in all its forms."""

    cv = number("US gpm at 1 psi.", True)
    kv = number("m3/h at 1 bar.", True)
    av = number("In m2.", True)
    k = number("The resistance coefficient, if there is a diameter.")
    xt = number("The pressure drop ratio at which air chokes, if there is a c1.")
