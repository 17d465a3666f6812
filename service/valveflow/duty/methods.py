"""The sizing methods. Each gives a model: flow from coefficient and drop, and the two inverses of that."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf

from valveflow.duty.medium import Medium
from valveflow.duty.model import known
from valveflow.findings import Finding, RefusalError
from valveflow.properties.pure import SATURATION_SLACK
from valveflow.sizing import iec, piping, shortcuts
from valveflow.sizing.coefficients import KV_PER_CV

SAME_FLOW = 1e-8  # so that a max_flow, rounded in an answer and sent back, is still that flow


class Iec:
    """The equations of IEC 60534-2-1 for one fluid in one valve. Flows are by mass."""

    __slots__ = ("body", "stream", "viscosity")

    def __init__(self, medium: Medium, body: piping.Body) -> None:
        self.stream, self.body, self.viscosity = medium.stream, body, medium.rheology or medium.used.viscosity

    def flow(self, kv: float, drop: float) -> float:
        """The flow that this Kv passes at this drop."""
        return iec.flow(self.stream, self.body, self.viscosity, kv, drop)

    def capacity(self, kv: float) -> float:
        """The most that this Kv passes at any drop; infinite if the inlet pressure is not known."""
        return self.flow(kv, self.stream.p1) if self.stream.p1 < inf else inf

    def drop(self, kv: float, flow: float) -> float:
        """The smallest drop at which this Kv passes the flow."""
        drop = iec.pressure_drop(self.stream, self.body, self.viscosity, kv, flow)
        factors = piping.factors(self.body, kv)
        choked = self.stream.choked_drop(factors)
        if choked < self.stream.p1 and flow >= self.stream.flow(kv, factors, choked) * (1 - SAME_FLOW):
            return max(drop, choked)
        return drop

    def coefficient(self, flow: float, drop: float) -> float:
        """The smallest Kv that passes the flow at this drop. Refuses a valve size in which none does."""
        try:
            return iec.coefficient(self.stream, self.body, self.viscosity, flow, drop)
        except piping.TooSmallError:
            raise RefusalError("valve_too_small", "valve_size", size=known(self.body.d) / 1000) from None


class Shortcut:
    """A maker's shortcut formula, with the same methods as `Iec`. Flows are by mass."""

    def __init__(self, formula: shortcuts.Formula) -> None:
        self.formula = formula

    def flow(self, kv: float, drop: float) -> float:
        """The flow that this Kv passes at this drop."""
        return kv / KV_PER_CV * self.formula.flow(drop)

    def capacity(self, kv: float) -> float:
        """The most that this Kv passes at any drop."""
        return kv / KV_PER_CV * self.formula.peak()

    def drop(self, kv: float, flow: float) -> float:
        """The smallest drop at which this Kv passes the flow."""
        return self.formula.drop(flow * KV_PER_CV / kv)

    def coefficient(self, flow: float, drop: float) -> float:
        """The Kv that passes the flow at this drop."""
        return KV_PER_CV * flow / self.formula.flow(drop)

    def drop_warnings(self, kv: float, flow: float) -> Iterator[Finding]:
        """Warns if the formula gives this flow at more than one drop, or at none."""
        formula, flow = self.formula, flow * KV_PER_CV / kv
        if isinstance(formula, shortcuts.SteppedRoot) and formula.has_second_drop(flow):
            yield Finding("pressure_drop_not_unique.stepped")
        if isinstance(formula, shortcuts.SquaredPressures):
            if flow >= formula.peak() * (1 - SAME_FLOW):
                yield Finding("pressure_drop_not_unique")
            elif formula.is_in_leap(flow):
                yield Finding("outside_method_range.leap")


@dataclass(frozen=True, slots=True)
class Method:
    """A sizing method that a request can name, with its shortcut formula for each phase that has one."""

    id: str
    standard: str
    description: str
    liquid: Callable[[float, float], shortcuts.Formula] | None = None
    gas: Callable[[float, float, float], shortcuts.Formula] | None = None
    steam: Callable[[float], shortcuts.Formula] | None = None
    largest_ratio: float = 0.5  # of a gas's drop to its inlet pressure, for which the formula is fair
    gas_warning: str | None = None
    selects: bool = True
    only_for: tuple[str, ...] = ()  # the phases of a method that is no shortcut

    @property
    def phases(self) -> tuple[str, ...]:
        """The phases that the method is limited to; none if it serves all."""
        return self.only_for or tuple(phase for phase in ("liquid", "gas", "steam") if getattr(self, phase))

    def shortcut(self, phase: str, medium: Medium) -> Shortcut:
        """The method's formula for this phase and fluid. Refuses steam that is superheated."""
        used, inlet_pressure = medium.used, medium.stream.p1
        if phase == "liquid" and self.liquid:
            return Shortcut(self.liquid(medium.stream.rho, inlet_pressure))
        if phase == "gas" and self.gas:
            return Shortcut(self.gas(known(used.molar_mass), known(used.temperature), inlet_pressure))
        if self.steam and known(used.temperature) <= (used.saturation_temperature or 0) + SATURATION_SLACK:
            return Shortcut(self.steam(inlet_pressure))
        raise RefusalError("method_not_applicable.superheated", "method", method=self.id)


IEC = Method(
    "iec_60534",
    "IEC 60534-2-1:2011",
    "The standard's equations, with choking, reducers and viscous flow. Two-phase flow is an extension of them.",
)
OMEGA = Method(
    "omega",
    "API 520 Part I, Annex C (Leung's omega method)",
    "Two-phase and flashing flow in equilibrium, with choking and reducers. It tends to the largest Cv.",
    only_for=("two-phase",),
)
METHODS = {
    method.id: method
    for method in (
        IEC,
        Method(
            "oilfield",
            "Australian Pipeline Valve's sizing sheet, corrected",
            "Barrels a day and MMSCFD, with the sheet's two misprints for gas put right.",
            shortcuts.oilfield_liquid,
            shortcuts.oilfield_gas,
            gas_warning="erratum_applied",
        ),
        Method(
            "oilfield_as_printed",
            "Australian Pipeline Valve's sizing sheet, as printed",
            "For checking old quotes only: for gas it gives ten times the true flow.",
            shortcuts.oilfield_liquid,
            shortcuts.oilfield_gas_as_printed,
            gas_warning="known_misprint",
            selects=False,
        ),
        Method(
            "simplified_isa",
            "The forged-steel valve sheet's simplified ISA formulas",
            "An expansion factor of 1, or of 0.667 from half the inlet pressure. Fair up to a gas drop of 10 %.",
            shortcuts.liquid,
            shortcuts.simplified_isa_gas,
            largest_ratio=0.1,
        ),
        Method(
            "mean_pressure",
            "Check-All's check valve sizing sheet",
            "Gas and saturated steam at the mean of the inlet and outlet pressures.",
            shortcuts.liquid,
            shortcuts.mean_pressure_gas,
            shortcuts.mean_pressure_steam,
        ),
        OMEGA,
    )
}
