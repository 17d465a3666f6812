"""The checks that warn of trouble in service, whatever the phase. Each phase has further checks of its own."""

from math import inf

from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty
from valveflow.duty.operating_point import Point
from valveflow.duty.result import Findings, Result
from valveflow.findings import Finding, RefusalError
from valveflow.properties.natural_gas import NaturalGas
from valveflow.sizing import service, viscous
from valveflow.sizing.coefficients import AIR_MOLAR_MASS
from valveflow.sizing.liquid import Liquid

NEGLIGIBLE = 0.02  # the share by which a missing property may move an answer
OXYGEN_RICH, OXYGEN_PRESSURE = 0.235, 21e5  # by moles, and in Pa
LOUDEST = 85.0  # dB(A)
LEAST_TRAVEL, MOST_TRAVEL = 0.1, 0.9
LARGEST_CV_PER_MM2 = 0.047  # the standard's scope
_FACTORS_ASSUMED = {
    frozenset(("fl",)): Finding("valve_factors_assumed.fl", "fl"),
    frozenset(("xt",)): Finding("valve_factors_assumed.xt", "xt"),
    frozenset(("fl", "xt")): Finding("valve_factors_assumed"),
}


def require_properties(duty: Duty, medium: Medium, point: Point) -> None:
    """Refuses a liquid whose model lacks a viscosity or a vapour pressure that could move the answer by over 2 %."""
    model, used, name = medium.model, medium.used, duty.fluid and duty.fluid.name
    has_viscosity = used.viscosity or duty.pulp_factor or duty.flow_index
    if model.viscosity_bound and not has_viscosity and point.mass_flow:
        reynolds = viscous.reynolds(point.body, point.kv, point.mass_flow, model.viscosity_bound)
        if viscous.reynolds_factor(point.body, point.kv, reynolds) < 1 - NEGLIGIBLE:
            raise RefusalError("missing_field.viscosity", "viscosity", fluid=name)
    if model.vapor_pressure_bound and used.vapor_pressure is None and (inlet := medium.stream.p1) < inf:
        choked = Liquid(medium.stream.rho, inlet, min(model.vapor_pressure_bound, inlet)).choked_drop(point.factors)
        if choked < (1 - NEGLIGIBLE) ** 2 * min(point.pressure_drop, point.choked_pressure_drop or inf):
            raise RefusalError("missing_field.vapor_pressure", "vapor_pressure", fluid=name)


def regime(result: Result, found: Findings) -> None:
    """Warns of choked and of non-turbulent flow."""
    point = result.point
    if point.choked:
        found.append(Finding("choked", "", {"drop": point.choked_pressure_drop}))
    if point.reynolds and point.reynolds < viscous.TURBULENT:
        is_wide = point.body.has_open_bore or viscous.specific_capacity(point.body, point.kv) >= viscous.FULL_SIZE_TRIM
        unrated = is_wide and not point.body.kv_rated
        found.append(Finding("non_turbulent.unrated" if unrated else "non_turbulent", "", {"reynolds": point.reynolds}))
        if unrated or not point.body.d:
            found.append(Finding("viscous_trim_assumed", "rated_cv" if point.body.d else "valve_size"))


def hazards(result: Result, found: Findings) -> None:
    """Warns of what a named fluid may do: freeze as it expands, form hydrates, or set the valve on fire."""
    medium, fluid = result.medium, result.duty.gas_fluid or result.medium.fluid
    outlet, temperature = medium.stream.p1 - result.point.pressure_drop, result.outlet.temperature
    if medium.may_freeze(outlet):
        found.append(Finding("solids_may_form", "outlet_pressure"))
    if fluid is None:
        return
    if OXYGEN_PRESSURE < medium.stream.p1 < inf and fluid.share_of("Oxygen") > OXYGEN_RICH:
        found.append(Finding("oxygen_service", "fluid", {"limit": OXYGEN_PRESSURE}))
    is_natural_gas = isinstance(fluid, NaturalGas) or 0.5 <= fluid.share_of("Methane") < 1
    if is_natural_gas and temperature and medium.used.molar_mass:
        limit = service.hydrate_temperature(outlet, medium.used.molar_mass / AIR_MOLAR_MASS)
        if temperature < limit:
            found.append(Finding("hydrates_may_form", "temperature", {"limit": limit}))


def valve(result: Result, found: Findings, main_factors: frozenset[str]) -> None:
    """Warns of noise, of a poor travel, and of factors that are only the style's."""
    duty, point, installation = result.duty, result.point, result.installation
    if result.noise and result.noise.level_dba > LOUDEST:
        found.append(Finding("high_noise", "", {"level": result.noise.level_dba, "limit": LOUDEST}))
    if result.noise and not result.noise.is_reliable:
        found.append(Finding("noise_unreliable"))
    if installation.throttles and point.body.d and point.cv > LARGEST_CV_PER_MM2 * point.body.d**2:
        found.append(Finding("outside_method_range.capacity", "valve_size"))
    if point.travel is not None:
        _check_travel(result, point.travel, found)
    if (duty.valve or point.max_flow is not None) and not main_factors.isdisjoint(installation.typical):
        found.append(_FACTORS_ASSUMED[main_factors.intersection(installation.typical)])
    if installation.valve.is_typical:
        found.append(Finding("typical_catalog"))


def _check_travel(result: Result, travel: float, found: Findings) -> None:
    """Warns of a valve that is too small, and of one that throttles near either end of its travel."""
    duty, can_throttle = result.duty, result.installation.style.duty_type == "throttling"
    is_throttling = can_throttle and (duty.unknown == "cv" or duty.cv or duty.travel)  # else it just stands open
    if travel > 1 + 1e-9:
        found.append(Finding("high_travel.too_small"))
    elif is_throttling and travel > MOST_TRAVEL + 1e-9:
        found.append(Finding("high_travel", "", {"percent": 100 * travel}))
    elif is_throttling and travel < LEAST_TRAVEL - 1e-9:
        found.append(Finding("low_travel", "", {"percent": 100 * travel}))


def lift(result: Result, found: Findings) -> None:
    """Warns of a check valve that the flow does not hold open."""
    point, cracking, least = result.point, result.installation.cracking_pressure, result.full_lift_flow
    if cracking and point.pressure_drop <= cracking:
        found.append(Finding("check_valve_not_fully_open.cracking", "", {"cracking": cracking}))
    elif least and point.mass_flow < least:
        found.append(Finding("check_valve_not_fully_open", "", {"least": least, "medium": result.medium}))
