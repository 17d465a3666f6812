"""Finds a valve's operating point: whichever of flow, coefficient and drop the duty leaves unknown."""

from copy import copy
from math import inf
from typing import NamedTuple, cast

from msgspec import Struct
from msgspec.structs import replace

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.methods import IEC, METHODS, OMEGA, SAME_FLOW, Iec, Method, Shortcut
from valveflow.duty.model import Duty, known
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import piping, viscous
from valveflow.sizing.coefficients import KV_PER_CV
from valveflow.sizing.omega import Omega
from valveflow.sizing.roots import rising_root

NOTABLE_DEVIATION = 10  # percent


class Comparison(NamedTuple):
    """The answer by IEC 60534, and how far another method's is from it."""

    value: float  # IEC's Cv, mass flow or drop
    deviation_percent: float


class Point(Struct, frozen=True):
    """An operating point: a valve's Kv, mass flow and drop, with its travel and the state of the flow there."""

    kv: float
    mass_flow: float
    pressure_drop: float
    max_flow: float | None
    travel: float | None
    body: piping.Body
    factors: piping.Factors
    choked: bool
    choked_pressure_drop: float | None
    reynolds: float | None
    comparison: Comparison | None = None
    warnings: tuple[Finding, ...] = ()

    @property
    def cv(self) -> float:
        """The flow coefficient as a Cv."""
        return self.kv / KV_PER_CV

    @property
    def regime(self) -> str | None:
        """The kind of flow: "laminar", "transitional" or "turbulent"; None if nothing flows."""
        if not self.mass_flow:
            return None
        return viscous.regime(self.reynolds) if self.reynolds else "turbulent"


def operate(duty: Duty, medium: Medium, installation: Installation) -> Point:
    """The operating point of a duty, by the method that it names."""
    if duty.method == IEC.id:
        return _by_iec(duty, medium, installation)
    if duty.method == OMEGA.id:
        return _by_omega(duty, medium, installation)
    return _by_shortcut(duty, medium, installation, METHODS[duty.method])


def _by_iec(duty: Duty, medium: Medium, installation: Installation) -> Point:
    given, travel = _opening(duty, installation)
    if given is None and duty.valve and duty.valve.curve:
        travel = _running_travel(duty, medium, installation)
    elif given and given > installation.largest_kv():
        raise RefusalError("out_of_range.expander", "cv", most=installation.largest_kv() / KV_PER_CV)
    model = Iec(medium, installation.body_at(travel))
    kv, flow, drop = _solve(model, duty, medium, installation, given)
    point = _assess(model, kv, flow, drop, travel if given else installation.travel_at(kv))
    if point.choked and duty.unknown == "pressure-drop":
        return replace(point, warnings=(Finding("pressure_drop_not_unique"),))
    return point


def _by_omega(duty: Duty, medium: Medium, installation: Installation) -> Point:
    """The point by the omega method, compared with the standard's. The medium's stream has the method's equations."""
    point, standard = _by_iec(duty, medium, installation), copy(medium)
    standard.stream = cast(Omega, medium.stream).standard
    try:
        reference = _by_iec(duty, standard, installation)
    except RefusalError:
        return replace(point, warnings=(*point.warnings, Finding("shortcut_deviates.omega_refused", "method")))
    comparison = _compared(duty, point.kv, point.mass_flow, point.pressure_drop, reference)
    warnings = point.warnings
    if abs(comparison.deviation_percent) > NOTABLE_DEVIATION:
        warnings += (Finding("shortcut_deviates.omega", "method", {"percent": comparison.deviation_percent}),)
    return replace(point, comparison=comparison, warnings=warnings)


def _compared(duty: Duty, kv: float, flow: float, drop: float, reference: Point) -> Comparison:
    """How far this solution's unknown is from the one in `reference`, the point by IEC 60534."""
    ours, standard = {
        "cv": (kv / KV_PER_CV, reference.cv),
        "flow": (flow, reference.mass_flow),
        "pressure-drop": (drop, reference.pressure_drop),
    }[duty.unknown]
    return Comparison(standard, round(100 * (ours / standard - 1), 8) + 0.0 if standard else 0.0)


def _by_shortcut(duty: Duty, medium: Medium, installation: Installation, method: Method) -> Point:
    """The point by a maker's formula. Choking and the flow's regime still come from IEC 60534."""
    model = method.shortcut(duty.phase, medium)
    given, travel = _opening(duty, installation)
    kv, flow, drop = _solve(model, duty, medium, installation, given)
    travel = travel if given else installation.travel_at(kv)
    warnings = list(model.drop_warnings(kv, flow)) if duty.unknown == "pressure-drop" else []
    comparison = None
    try:
        point = _by_iec(duty, medium, installation)
    except RefusalError:
        body = installation.body_at(travel)
        reference = Iec(medium, body if kv <= installation.largest_kv() else body._replace(z=0))
        point = _assess(reference, kv, max(flow, reference.flow(kv, drop)), drop, travel)
        warnings.append(Finding("shortcut_deviates.refused", "method"))
    else:
        comparison = _compared(duty, kv, flow, drop, point)
        if abs(comparison.deviation_percent) > NOTABLE_DEVIATION:
            warnings.append(Finding("shortcut_deviates", "method", {"percent": comparison.deviation_percent}))
    if duty.phase == "gas" and method.gas_warning:
        warnings.append(Finding(method.gas_warning, "method"))
    if duty.phase != "liquid" and drop > method.largest_ratio * medium.stream.p1 * (1 + 1e-12):
        warnings.append(Finding("outside_method_range.ratio", "method", {"percent": 100 * method.largest_ratio}))
    if duty.phase == "liquid" and (point.choked or point.regime in ("laminar", "transitional")):
        warnings.append(Finding("outside_method_range.liquid", "method"))
    most = model.capacity(kv)
    return replace(
        point,
        kv=kv,
        mass_flow=flow,
        pressure_drop=drop,
        max_flow=most if most < inf else None,
        travel=travel,
        comparison=comparison,
        warnings=tuple(warnings),
    )


def _opening(duty: Duty, installation: Installation) -> tuple[float | None, float | None]:
    """The given Kv and travel."""
    if duty.unknown == "cv":
        return None, None
    if duty.cv:
        return duty.cv * KV_PER_CV, installation.travel_at(duty.cv * KV_PER_CV)
    travel = duty.travel or 1.0
    kv = installation.kv_at(travel)
    if kv == 0:
        raise RefusalError("out_of_range.closed", "travel_percent")
    return kv, travel


def _solve(
    model: Iec | Shortcut, duty: Duty, medium: Medium, installation: Installation, kv: float | None
) -> tuple[float, float, float]:
    """The Kv, the mass flow and the drop, with whichever is unknown found by the model."""
    cracking, drop = installation.cracking_pressure or 0.0, duty.pressure_drop
    if duty.flow is None:
        return known(kv), model.flow(known(kv), known(drop)) if known(drop) > cracking else 0.0, known(drop)
    flow = medium.mass_flow(duty.flow)
    if drop is not None:
        if drop <= cracking:
            raise RefusalError("no_pressure_drop.cracking", "pressure_drop", cracking=cracking)
        return model.coefficient(flow, drop), flow, drop
    kv = known(kv)
    most = model.capacity(kv) if cracking < medium.stream.p1 else 0.0
    if flow <= most * (1 + SAME_FLOW):
        drop = max(model.drop(kv, min(flow, most)), cracking)
        if drop < medium.stream.p1 * (1 - 1e-12):
            return kv, flow, drop
    raise RefusalError("flow_exceeds_capacity", "flow", max_flow=most, medium=medium)


def _running_travel(duty: Duty, medium: Medium, installation: Installation) -> float:
    """The least travel at which the valve, with its factors there, passes the flow; or full travel."""
    flow, drop = medium.mass_flow(duty.flow) if duty.flow else 0.0, known(duty.pressure_drop)

    def excess(travel: float) -> float:
        kv = min(installation.kv_at(travel), installation.body.kv_limit)
        return (Iec(medium, installation.body_at(travel)).flow(kv, drop) if kv else 0.0) - flow

    low = 0.0
    for point in installation.valve.curve:
        if excess(point.travel) >= 0:
            return rising_root(excess, low, point.travel)
        low = point.travel
    return 1.0


def _assess(model: Iec, kv: float, flow: float, drop: float, travel: float | None) -> Point:
    """The point of a solved Kv, flow and drop, with its choking, its Reynolds number and its largest flow."""
    stream, body = model.stream, model.body
    factors = piping.factors(body, kv)
    choked_drop = stream.choked_drop(factors)
    choked = drop >= choked_drop and flow >= stream.flow(kv, factors, drop) * (1 - 2 * SAME_FLOW)
    reynolds = viscous.reynolds(body, kv, flow, model.viscosity) if model.viscosity and flow else None
    most = None
    if stream.p1 < inf:  # a flow that is turbulent here is turbulent at the largest drop too
        is_turbulent = model.viscosity is None or (reynolds or 0) >= viscous.TURBULENT
        most = stream.flow(kv, factors, stream.p1) if is_turbulent else model.capacity(kv)
    return Point(
        kv, flow, drop, most, travel, body, factors, choked, choked_drop if choked_drop < stream.p1 else None, reynolds
    )
