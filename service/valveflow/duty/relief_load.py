"""The load on a relief valve from a control valve that fails open, and the fluid's state between the two."""

from typing import NamedTuple

from msgspec.structs import replace

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.phases.steam import WETTEST_STEAM
from valveflow.duty.relief_flux import relief_medium
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding, RefusalError
from valveflow.properties.fluid import Fluid, Outlet
from valveflow.sizing.piping import Factors

HIGHEST_FL, HIGHEST_XT = 0.99, 0.95  # of a trim with five stages, in IEC 60534-2-1, table D.2


class Load(NamedTuple):
    """The mass flow through a failed valve. `any_trim` is the most that any trim passes, if its own is not known."""

    mass_flow: float
    any_trim: float | None
    medium: Medium  # before the failed valve
    at_relief: Duty
    factors: Factors


def load_of(duty: Duty, relieving_pressure: float) -> Load:
    """What the duty's valve passes, wide open, into the relieving pressure.

    Reducers and viscosity, which would lessen the flow, are left out.
    """
    medium, installation = relief_medium(duty), Installation(duty)
    stream, used, body = medium.stream, medium.used, installation.body_at(1.0)
    if used.vapor_pressure and not used.critical_pressure:  # FF is then taken at its lowest, which passes the most
        stream = medium_of(replace(duty, critical_pressure=used.vapor_pressure)).stream
        medium.assumptions.append(Finding("relief.critical_pressure", "critical_pressure"))
    kv, drop, factors = known(body.kv_rated), stream.p1 - relieving_pressure, Factors(1.0, body.fl, body.xt)
    flow, most = stream.flow(kv, factors, drop), None
    if not (duty.valve_style or duty.valve):
        most = stream.flow(kv, Factors(1.0, duty.fl or HIGHEST_FL, duty.xt or HIGHEST_XT), drop)
    elif set(installation.typical) & {"liquid": {"fl"}, "two-phase": {"fl", "xt"}}.get(duty.phase, {"xt"}):
        medium.warnings.append(Finding("failed_valve_assumed.style", "failed_valve"))
    medium.assumptions.append(Finding("relief.failed_valve", "failed_valve"))
    if duty.phase == "liquid":
        medium.assumptions.append(Finding("relief.blow_by", "failed_valve"))
    at_relief = _after_valve(duty, medium, relieving_pressure)
    return Load(flow, most if most and most > flow else None, medium, at_relief, factors)


def _after_valve(duty: Duty, medium: Medium, pressure: float) -> Duty:
    """The fluid after the failed valve, at the same enthalpy. It may have changed its phase."""
    pressure_ratio, state = pressure / medium.stream.p1, medium.scaled_outlet(pressure)
    is_gas, after = duty.phase in ("gas", "steam"), replace(duty, inlet_pressure=pressure)
    flashes = (medium.used.vapor_pressure or 0) > pressure or (duty.phase == "two-phase" and duty.omega)
    if state is None or medium.fluid is None:
        if flashes or (is_gas and medium.model.enthalpy is not None):
            raise RefusalError("method_not_applicable.after_failed_valve", "failed_valve")
        medium.assumptions.append(Finding("relief.same_temperature", "fluid"))
        density = duty.density and duty.density * (pressure_ratio if is_gas else 1)
        return replace(after, density=density, gas_density=duty.gas_density and duty.gas_density * pressure_ratio)
    if state.wet and state.quality is None:
        # A mixture that condenses is taken as dry at its inlet temperature, since it then needs the larger area.
        medium.warnings.append(Finding("condensation.failed_valve", "failed_valve"))
        return replace(after, density=duty.density and duty.density * pressure_ratio)
    if flashes and duty.vapor_pressure and not state.wet:  # the caller's vapour pressure contradicts the model
        raise RefusalError("method_not_applicable.after_failed_valve", "failed_valve")
    return _in_state(after, medium.fluid, state)


def _in_state(duty: Duty, fluid: Fluid, state: Outlet) -> Duty:
    """The duty with its fluid in this state. If the phase changes, the properties that the caller gave are dropped."""
    pressure = known(duty.inlet_pressure)
    if state.wet:
        phase = "steam" if duty.phase == "steam" and known(state.quality) >= WETTEST_STEAM else "two-phase"
        return Duty(phase, duty.unknown, inlet_pressure=pressure, fluid=fluid, quality=state.quality)
    phase = fluid.phase_at(pressure, known(state.temperature), 0) or ("liquid" if duty.phase == "liquid" else "gas")
    if phase != ("gas" if duty.phase == "steam" else duty.phase):
        return Duty(phase, duty.unknown, inlet_pressure=pressure, fluid=fluid, temperature=state.temperature)
    return replace(duty, temperature=state.temperature, quality=None, density=duty.density and state.density)
