"""The fluid at a relief valve's inlet, and its mass flux through an ideal nozzle, by the method that suits it."""

from math import sqrt
from typing import NamedTuple, cast

from msgspec.structs import replace

from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, known
from valveflow.duty.phases.gas import NEARLY_IDEAL
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding, RefusalError
from valveflow.properties import nozzle
from valveflow.sizing import omega, relief
from valveflow.sizing.gas import HIGHEST_IDEAL_K
from valveflow.sizing.two_phase import TwoPhase

METHODS = ("gas_formula", "steam_formula", "liquid_formula", "omega", "real_fluid")
LOWEST_HEAT_RATIO = 1.0  # the standard's own choice where it is not known
NAPIER_END = 22057e3  # Pa
SUPERHEAT_PRESSURES, SUPERHEAT_TEMPERATURES = (500e3, 22000e3), (478.15, 898.15)  # the table of KSH, in Pa and K
IDEAL_RANGE = (0.8, 1.1)  # the compressibilities between which the standard trusts the formula for a gas
POLYATOMIC_K = 1.35  # a gas that is far from ideal at relief has larger molecules, whose ideal cp/cv is under this
TABLE_ERROR = 1.01
WELL_SUBCOOLED = 0.9  # a vapour pressure over the inlet's, up to which flashing adds little to a liquid's flux
SAME_VAPOR_PRESSURE = 1.02  # a given one up to this multiple of the model's is the model's, rounded
# These concern only a control valve's equations, so a relief valve's answer leaves them out.
_CONTROL_VALVE_REMARKS = ("choking_not_checked", "two_phase_estimate", "critical_pressure", "viscosity")


class Nozzle(NamedTuple):
    """A mass flux, and how it was found. `by_gas_formula` is the ideal gas's, beside a named gas's own."""

    flux: float
    choked: bool
    method: str
    by_gas_formula: float | None = None
    omega: float | None = None
    kn: float | None = None
    ksh: float | None = None


def relief_medium(duty: Duty) -> Medium:
    """The duty's fluid, without the defaults that would make a relief valve too small."""
    medium = medium_of(duty)
    assumed = {finding.key for finding in medium.assumptions}
    if "temperature" in assumed:
        raise RefusalError("missing_field.relief_temperature", "temperature")
    if "compressibility" in assumed and medium.stream.p1 > NEARLY_IDEAL:
        raise RefusalError("missing_field.relief_compressibility", "compressibility", limit=NEARLY_IDEAL)
    if "specific_heat_ratio" in assumed and not duty.omega:
        # No default is safe for both: a failed valve passes more with a high ratio, a relief valve less with a low one.
        if duty.unknown == "flow":
            raise RefusalError("missing_field.relief_heat_ratio", "specific_heat_ratio")
        medium = medium_of(replace(duty, specific_heat_ratio=LOWEST_HEAT_RATIO))
        medium.assumptions.append(Finding("relief.heat_ratio", "specific_heat_ratio"))
    elif "specific_heat_ratio" in assumed:
        medium.used = replace(medium.used, specific_heat_ratio=None)
    for remarks in (medium.warnings, medium.assumptions):
        remarks[:] = [one for one in remarks if one.code not in (*_CONTROL_VALVE_REMARKS, "specific_heat_ratio")]
    if duty.phase in ("liquid", "two-phase") and medium.used.vapor_pressure is None and not duty.omega:
        medium.warnings.append(Finding("flashing_not_checked", "vapor_pressure"))
    if duty.phase == "liquid" and medium.used.viscosity is None:
        medium.assumptions.append(Finding("relief.viscosity", "viscosity"))
    return medium


def relieving_flux(duty: Duty, medium: Medium, outlet: float) -> Nozzle:
    """The flux from the medium's state to this pressure."""
    by_phase = {"gas": _gas_flux, "steam": _steam_flux, "liquid": _liquid_flux, "two-phase": _two_phase_flux}
    return by_phase[duty.phase](duty, medium, outlet)


def _gas_flux(duty: Duty, medium: Medium, outlet: float) -> Nozzle:
    stream, temperature = medium.stream, medium.used.temperature
    ideal = medium.fluid.ideal_heat_ratio(temperature) if medium.fluid and temperature and _has_model(medium) else None
    heat_ratio = duty.specific_heat_ratio or ideal or known(medium.used.specific_heat_ratio)
    formula = Nozzle(*relief.gas_flux(stream.p1, outlet, stream.rho, heat_ratio), "gas_formula")
    if not _has_model(medium):
        z = medium.used.compressibility or 1
        if not IDEAL_RANGE[0] <= z <= IDEAL_RANGE[1] or heat_ratio > (HIGHEST_IDEAL_K if z > 0.9 else POLYATOMIC_K):
            medium.warnings.append(Finding("outside_method_range.real_gas", "specific_heat_ratio"))
        return formula
    real = _through_nozzle(medium, outlet)._replace(by_gas_formula=formula.flux)
    is_overruled = duty.specific_heat_ratio or stream.rho != medium.model.density
    return formula if is_overruled and formula.flux < real.flux else real


def _steam_flux(duty: Duty, medium: Medium, outlet: float) -> Nozzle:
    from fluids.safety_valve import API520_N, API520_SH  # here, since loading it would slow every start of the command

    pressure, temperature = medium.stream.p1, known(medium.used.temperature)
    boiling = medium.used.saturation_temperature
    if duty.density or duty.specific_heat_ratio:
        return _gas_flux(duty, medium, outlet)
    real, is_saturated = _through_nozzle(medium, outlet), boiling is not None and temperature <= boiling + 1e-6
    is_tabulated = _is_within(pressure, SUPERHEAT_PRESSURES) and _is_within(temperature, SUPERHEAT_TEMPERATURES)
    if not real.choked or pressure > NAPIER_END or not (is_saturated or is_tabulated):
        return real
    kn, ksh = API520_N(pressure), 1.0 if is_saturated else API520_SH(temperature, pressure)  # type: ignore[no-untyped-call]
    formula = Nozzle(*relief.steam_flux(pressure, kn, ksh), "steam_formula", kn=kn, ksh=ksh)
    # Near saturation KSH is read between cells that the table leaves blank, and comes out up to 5 % too high.
    return formula if is_saturated or formula.flux < TABLE_ERROR * real.flux else real


def _liquid_flux(duty: Duty, medium: Medium, outlet: float) -> Nozzle:
    stream, vapor = medium.stream, medium.used.vapor_pressure or 0.0
    if medium.used.vapor_pressure is None and (medium.model.vapor_pressure_bound or 0) > outlet:
        raise RefusalError("missing_field.vapor_pressure", "vapor_pressure", fluid=duty.fluid and duty.fluid.name)
    if vapor <= outlet:
        if duty.omega:
            medium.assumptions.append(Finding("unused", "omega", {"because": "the liquid does not flash"}))
        return Nozzle(*relief.liquid_flux(stream.p1, outlet, stream.rho), "liquid_formula")
    if duty.omega:
        return _by_omega(medium, outlet, duty.omega, min(vapor, stream.p1))
    if _has_model(medium) and vapor <= SAME_VAPOR_PRESSURE * (medium.model.vapor_pressure or 0):
        if vapor != medium.model.vapor_pressure:
            because = "the named fluid's own expansion was followed"
            medium.assumptions.append(Finding("unused", "vapor_pressure", {"because": because}))
        return _through_nozzle(medium, outlet)
    if duty.vapor_pressure is None and vapor <= WELL_SUBCOOLED * stream.p1:  # a mixture, which has no omega of its own
        medium.assumptions.append(Finding("relief.chokes_at_boiling", "omega"))
        return Nozzle(relief.liquid_flux(stream.p1, vapor, stream.rho).value, True, "liquid_formula")
    raise RefusalError("missing_field.relief_omega", "omega", vapor=vapor)


def _two_phase_flux(duty: Duty, medium: Medium, outlet: float) -> Nozzle:
    stream = cast(TwoPhase, medium.stream)
    if duty.omega:
        return _by_omega(medium, outlet, duty.omega, stream.p1)
    if _has_model(medium):
        return _through_nozzle(medium, outlet)
    if stream.liquid.pv > outlet:
        raise RefusalError("missing_field.relief_omega", "omega", vapor=stream.liquid.pv)
    parameter = omega.without_flashing(stream, known(medium.used.specific_heat_ratio))
    return _by_omega(medium, outlet, max(parameter, omega.LEAST_OMEGA), stream.p1)


def _by_omega(medium: Medium, outlet: float, parameter: float, boiling: float) -> Nozzle:
    flux = relief.omega_flux(medium.stream.p1, outlet, medium.stream.rho, parameter, boiling)
    return Nozzle(*flux, "omega", omega=parameter)


def _through_nozzle(medium: Medium, outlet: float) -> Nozzle:
    """The flux along the named fluid's own isentrope, scaled to the caller's density if one was given."""
    assert medium.fluid
    throat = nozzle.throat(medium.fluid, medium.model, medium.stream.p1, outlet)
    scale = sqrt(medium.stream.rho / known(medium.model.density))
    return Nozzle(throat.flux * scale, throat.pressure > outlet, "real_fluid")


def _has_model(medium: Medium) -> bool:
    return medium.fluid is not None and medium.model.enthalpy is not None


def _is_within(value: float, ends: tuple[float, float]) -> bool:
    return ends[0] <= value <= ends[1]
