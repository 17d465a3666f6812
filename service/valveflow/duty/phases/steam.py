"""Steam: a gas whose properties are always water's, dry or a little wet."""

from msgspec.structs import replace

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.operating_point import operate
from valveflow.duty.phases import gas as of_gas
from valveflow.duty.phases.two_phase import wet_vapor
from valveflow.findings import Finding, RefusalError
from valveflow.properties.fluid import Inlet
from valveflow.properties.names import WATER
from valveflow.sizing.iec import Stream
from valveflow.sizing.roots import rising_root

WETTEST_STEAM = 0.9


def _inlet(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    medium.fluid = WATER
    medium.stream, medium.used = _stream(duty, medium)
    if duty.flow and duty.flow.kind == "heat":
        drop = duty.pressure_drop or _drop_for_load(duty, medium, duty.flow.value)
        medium.equivalents["heat"] = _heat_given_up(medium, drop)
        medium.assumptions.append(Finding("heat_load.steam", "flow"))
    return medium.stream, medium.used


def _heat_given_up(medium: Medium, drop: float) -> float:
    """The heat that each kilogram gives to a coil in which it condenses at the outlet pressure."""
    pressure, limits = medium.stream.p1 - drop, WATER.limits
    if not limits.triple_pressure <= pressure < limits.critical_pressure:
        raise RefusalError(
            "out_of_range.heat_load", "heat_load", low=limits.triple_pressure, high=limits.critical_pressure
        )
    return known(medium.model.enthalpy) - known(WATER.saturated(pressure)[0].enthalpy)


def _drop_for_load(duty: Duty, medium: Medium, load: float) -> float:
    """The drop at which the valve passes the heat load, or the largest drop if it never does."""
    installation, inlet, limits = Installation(duty), medium.stream.p1, WATER.limits

    def excess(drop: float) -> float:
        point = operate(replace(duty, unknown="flow", flow=None, pressure_drop=drop), medium, installation)
        return point.mass_flow * _heat_given_up(medium, drop) - load

    least = max(inlet * 1e-12, inlet - 0.999 * limits.critical_pressure)
    return rising_root(excess, least, max(least, inlet - 1.01 * limits.triple_pressure))


def _stream(duty: Duty, medium: Medium) -> tuple[Stream, Inlet]:
    if duty.temperature is not None and duty.quality is None:
        medium.adopt(WATER.gas(known(duty.inlet_pressure), duty.temperature))
        return of_gas.stream_of(duty, medium)
    if duty.quality is None:
        medium.assumptions.append(Finding("quality", "quality"))
    elif duty.quality < WETTEST_STEAM:
        raise RefusalError("wrong_phase.wet_steam", "quality", least=WETTEST_STEAM)
    medium.adopt(wet_vapor(duty, WATER, 1.0 if duty.quality is None else duty.quality))
    return of_gas.stream_of(duty, medium)


PHASE = replace(of_gas.PHASE, inlet=_inlet)
