"""Sizes a relief valve for a given flow, or for a control valve that fails open."""

from typing import cast

from valveflow.duty.model import Flow
from valveflow.duty.relief import ReliefValve
from valveflow.duty.relief_flux import relief_medium
from valveflow.duty.relief_load import load_of
from valveflow.findings import Finding
from valveflow.kinds.relief_valve.request import setting_of
from valveflow.kinds.relief_valve.response import ReliefValveResponse
from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer, written
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing.relief import ORIFICES

_STANDARDS = {
    "gas_formula": "API 520 Part I, the formula for a gas",
    "steam_formula": "API 520 Part I, the formula for steam",
    "liquid_formula": "API 520 Part I, the formula for a liquid",
    "omega": "API 520 Part I, Annex C, the omega method",
    "real_fluid": "API 520 Part I, the real fluid's isentropic flow through a nozzle",
}


def relief_valve(phase: str, values: Values, reading: Reading, display: Display) -> Answer:
    """The area that the load needs, and the valves that have it."""
    setting, load = setting_of(values, reading), None
    if failed := values.get("failed_valve"):
        load = load_of(duty_of(phase, "flow", values | failed), setting.relieving_pressure)
    duty = load.at_relief if load else duty_of(phase, "cv", values | {"inlet_pressure": setting.relieving_pressure})
    medium = relief_medium(duty)
    source, flow = (load.medium, load.mass_flow) if load else (medium, medium.mass_flow(cast(Flow, duty.flow)))
    valve = ReliefValve(setting, duty, medium)
    needed, nozzle, most = valve.size(flow), valve.nozzle, load and load.any_trim
    chosen = valve.size(most) if most else needed
    warnings, any_trim = valve.warnings_of(chosen), None
    if most:
        any_trim = {"flow": most, "required_area": chosen.required_area}
        warnings.append(Finding("failed_valve_assumed", "failed_valve", any_trim | {"medium": source}))
    factors = {
        "kd": valve.kd,
        "kb": valve.kb,
        "rupture_disc_factor": valve.kc,
        **nozzle._asdict(),
        "reynolds": needed.reynolds,
    }
    factors["viscosity_factor"] = needed.reynolds and needed.kv
    if load:
        factors["fl"] = load.factors.flp if phase in ("liquid", "two-phase") else None
        factors["xt"] = load.factors.xtp if phase != "liquid" else None
    figures = {
        "tag": values.get("tag"),
        "orifice": chosen.orifice,
        "valve_count": chosen.valve_count,
        "design": valve.design,
        "required_area": needed.required_area,
        "orifice_area": ORIFICES[chosen.orifice],
        "flow": flow,
        "mass_flow": flow,
        "rated_flow": (most or flow) * chosen.valve_count * ORIFICES[chosen.orifice] / chosen.required_area,
        "any_trim": any_trim,
        "relieving_pressure": setting.relieving_pressure,
        "back_pressure": setting.outlet,
        "relieving_temperature": medium.used.temperature,
        "relieving_phase": duty.phase,
        "choked": nozzle.choked,
        "area_by_gas_formula": nozzle.by_gas_formula and needed.required_area * nozzle.flux / nozzle.by_gas_formula,
        "relief_factors": factors,
        "properties": duty_answers.properties(medium, duty.quality, display),
        "method": nozzle.method,
        "standard": f"{_STANDARDS[nozzle.method]}; orifices of API 526",
    }
    warnings += _each_once(*source.warnings, *medium.warnings)
    assumed = _each_once(*valve.assumptions, *source.assumptions, *medium.assumptions)
    answer = written(ReliefValveResponse, figures, display, source)
    return answer | duty_answers.common_remarks(warnings, assumed, display, reading)


def _each_once(*findings: Finding) -> list[Finding]:
    return list({(finding.key, finding.field): finding for finding in findings}.values())
