"""Solves a restriction orifice for its bore, its flow or its drop, and shares a drop that cavitates among plates."""

from math import inf
from typing import NamedTuple

from valveflow.duty.checks import NEGLIGIBLE
from valveflow.duty.medium import Medium
from valveflow.duty.methods import SAME_FLOW
from valveflow.duty.model import Duty, known
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import orifice, service
from valveflow.sizing.iec import Stream
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.relief import gas_flux
from valveflow.sizing.roots import rising_root

WIDEST = 0.9  # of the pipe's bore; a wider plate's loss depends on the pipe's own tolerances
LAMINAR = 100  # the Reynolds number in the bore under which the loss is mostly viscous
MOST_PLATES = 20


class Stage(NamedTuple):
    """One plate of several in series."""

    bore: float
    inlet_pressure: float
    pressure_drop: float


class Orifice(NamedTuple):
    """A solved orifice."""

    bore: float
    restriction: orifice.Restriction
    mass_flow: float
    pressure_drop: float
    choked_pressure_drop: float | None
    reynolds: float | None

    @property
    def choked(self) -> bool:
        """True if a larger drop would pass no more."""
        return self.pressure_drop >= (self.choked_pressure_drop or inf)


class Plates(NamedTuple):
    """Plates of one thickness, or of one given discharge coefficient, in one pipe."""

    pipe: float
    thickness: float
    coefficient: float | None

    def solve(self, duty: Duty, medium: Medium, bore: float | None) -> Orifice:
        """Finds whichever of the bore and the duty's flow and drop is missing."""
        stream, drop, flow = medium.stream, duty.pressure_drop, medium.mass_flow(duty.flow) if duty.flow else None
        if bore and bore > WIDEST * self.pipe:
            raise RefusalError("out_of_range.orifice", "bore", most=WIDEST * self.pipe)
        bore = bore or self._bore_for(stream, known(flow), known(drop), medium)
        plate = self._restriction(bore)
        choking, flow = stream.choked_drop(plate.factors), flow or stream.flow(*plate, known(drop))
        if drop is None:
            most = stream.flow(*plate, stream.p1)
            drop = choking if flow >= most * (1 - SAME_FLOW) else stream.drop(*plate, flow)
            if flow > most * (1 + SAME_FLOW) or drop >= stream.p1:
                raise RefusalError("flow_exceeds_capacity.orifice", "flow", max_flow=most, medium=medium)
        reynolds = orifice.reynolds(flow, bore, medium.used.viscosity) if medium.used.viscosity else None
        if reynolds and reynolds < LAMINAR and not self.coefficient:
            raise RefusalError("method_not_applicable.laminar_orifice", "viscosity", reynolds=reynolds)
        _require_properties(duty, medium, plate, flow, drop, bore)
        return Orifice(bore, plate, flow, drop, choking if choking < stream.p1 else None, reynolds)

    def in_series(self, found: Orifice, medium: Medium) -> list[Stage]:
        """The fewest plates that take a liquid's drop without cavitating; none if one does, or if it flashes."""
        liquid, stages = medium.stream, []
        if not isinstance(liquid, Liquid) or not liquid.pv < (outlet := liquid.p1 - found.pressure_drop) < inf:
            return []
        count = min(service.required_stages(liquid.p1, outlet, liquid.pv), MOST_PLATES)
        # Each plate keeps the same share of the margin above boiling.
        kept = ((outlet - liquid.pv) / (liquid.p1 - liquid.pv)) ** (1 / count)
        for index in range(count if count > 1 else 0):
            margin = (liquid.p1 - liquid.pv) * kept**index
            inlet, drop = liquid.pv + margin, margin * (1 - kept)
            before = Liquid(liquid.rho, inlet, liquid.pv, medium.used.critical_pressure or inf)
            stages.append(Stage(self._bore_for(before, found.mass_flow, drop, medium), inlet, drop))
        return stages

    def _restriction(self, bore: float) -> orifice.Restriction:
        return orifice.restriction(bore, self.pipe, self.thickness, self.coefficient)

    def _bore_for(self, stream: Stream, flow: float, drop: float, medium: Medium) -> float:
        def passed(bore: float) -> float:
            return stream.flow(*self._restriction(bore), drop) if bore else 0.0

        if (most := passed(WIDEST * self.pipe)) < flow:
            raise RefusalError("flow_exceeds_capacity.widest_orifice", "flow", max_flow=most, medium=medium)
        return rising_root(lambda bore: passed(bore) - flow, 0, WIDEST * self.pipe)


def _require_properties(
    duty: Duty, medium: Medium, plate: orifice.Restriction, flow: float, drop: float, bore: float
) -> None:
    """Refuses a named liquid whose model lacks a viscosity or a vapour pressure that may matter here."""
    model, used, stream, name = medium.model, medium.used, medium.stream, duty.fluid and duty.fluid.name
    if model.viscosity_bound and not used.viscosity and orifice.reynolds(flow, bore, model.viscosity_bound) < LAMINAR:
        raise RefusalError("missing_field.viscosity", "viscosity", fluid=name)
    if model.vapor_pressure_bound and used.vapor_pressure is None and stream.p1 < inf:
        volatile = Liquid(stream.rho, stream.p1, min(model.vapor_pressure_bound, stream.p1))
        if volatile.flow(*plate, drop) < (1 - NEGLIGIBLE) * flow:
            raise RefusalError("missing_field.vapor_pressure", "vapor_pressure", fluid=name)


def warnings_of(found: Orifice, stages: list[Stage], duty: Duty, medium: Medium) -> list[Finding]:
    """What will go wrong with an orifice in service, and what makes its figures less certain."""
    warnings, vapor, outlet = [], medium.used.vapor_pressure, medium.stream.p1 - found.pressure_drop
    if found.choked:
        warnings.append(Finding("choked", "", {"drop": found.choked_pressure_drop}))
        if duty.pressure_drop is None:
            warnings.append(Finding("pressure_drop_not_unique.orifice"))
    elif (k := medium.used.specific_heat_ratio) and gas_flux(medium.stream.p1, outlet, medium.stream.rho, k).choked:
        warnings.append(Finding("sonic_jet"))
    if stages:
        warnings.append(Finding("cavitation.orifice", "", {"count": len(stages)}))
    if duty.phase == "liquid" and vapor and outlet <= vapor:
        warnings.append(Finding("flashing.orifice", "", {"vapor": vapor}))
    if duty.phase != "liquid" and (state := medium.outlet(outlet)) and state.wet and not duty.quality:
        warnings.append(Finding("condensation.line"))
    if medium.may_freeze(outlet):
        warnings.append(Finding("solids_may_form", "outlet_pressure"))
    return warnings
