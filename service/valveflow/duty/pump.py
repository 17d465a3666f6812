"""A pump's curve: the parabola that lies nearest its points."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from valveflow.duty.line_model import PressureOrHead
from valveflow.duty.medium import Medium
from valveflow.duty.model import Flow
from valveflow.duty.pipe_run import GRAVITY
from valveflow.findings import Finding, RefusalError

FIELD = "system/pump"
POOR_FIT = 0.03  # of the highest head
CLOSEST_FLOWS = 1e-4  # of the largest
VISCOUS = 20e-6  # m2/s, from which a centrifugal pump falls notably short of its curve for water


class Pump:
    """A pump that moves one liquid. Flows are in kg/s, and what it adds is in Pa."""

    def __init__(self, points: Sequence[tuple[Flow, PressureOrHead]], medium: Medium) -> None:
        from numpy.polynomial.polynomial import polyfit  # here, since loading it would slow every start of the command

        weight = medium.stream.rho * GRAVITY
        curve = sorted((medium.mass_flow(flow), lift.of(weight), index) for index, (flow, lift) in enumerate(points))
        flows, lifts, _ = zip(*curve, strict=True)
        self.first, self.last, self._medium = flows[0], flows[-1], medium
        for (flow, lift, _), (next_flow, next_lift, index) in pairwise(curve):
            if next_flow - flow <= CLOSEST_FLOWS * self.last:
                raise RefusalError("conflicting_fields.pump_flows", f"{FIELD}/{index}/flow")
            if next_lift > lift * (1 + 1e-9):
                raise RefusalError("out_of_range.pump_rises", f"{FIELD}/{index}/head")
        self._a, self._b, self._c = map(float, polyfit([flow / self.last for flow in flows], lifts, 2))
        if self._c > 0 and self._b + 2 * self._c > POOR_FIT * lifts[0] + 1e-6:
            raise RefusalError("out_of_range.pump_turns", FIELD)
        self._fit_error = max(abs(self.lift(flow) - lift) for flow, lift, _ in curve) / (lifts[0] or 1)

    def lift(self, flow: float) -> float:
        """The pressure that the pump adds at this flow."""
        share: float = flow / self.last
        return self._a + share * (self._b + share * self._c)

    def warnings(self, flow: float) -> Iterator[Finding]:
        """Warns of a curve that fits its points poorly, and of a flow below the first of them."""
        if self._fit_error > POOR_FIT:
            yield Finding("outside_method_range.pump_fit", "", {"percent": 100 * self._fit_error})
        if flow < self.first * (1 - 1e-9):
            yield Finding("outside_method_range.pump_start", "", {"first": self.first, "medium": self._medium})

    def assumptions(self) -> Iterator[Finding]:
        """Notes a liquid so viscous that the pump would fall short of a curve for water."""
        if (self._medium.used.viscosity or 0) > VISCOUS * self._medium.stream.rho:
            yield Finding("line.pump_viscosity", "system")
