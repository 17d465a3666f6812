"""Finds a restriction orifice's bore, flow or drop."""

from marshmallow import Schema

from valveflow.duty.orifice import Plates, warnings_of
from valveflow.duty.pipes import bore_of
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import duty_answers, rules
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer, flag, many, measured, number, one, whole, written
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing import orifice
from valveflow.sizing.coefficients import AV_PER_KV, KV_PER_CV, area


class OrificePlate(Schema):
    """One of the plates that pass the same flow in series, without cavitating."""

    bore = measured("Of its hole.", True, kind="length")
    inlet_pressure = measured("Before it.", True, kind="pressure")
    pressure_drop = measured("Its share.", True, kind="drop")


class OrificeResponse(duty_answers.Remarks):
    """A restriction orifice's bore, flow and lasting drop."""

    bore = measured("As given or solved, of a single plate.", True, kind="length")
    flow = measured("As given or solved.", True, kind="flow")
    mass_flow = measured("The same flow by mass.", True, kind="mass_flow")
    pressure_drop = measured("What is lost for good, and not what a meter's taps would show.", True, kind="drop")
    inlet_pressure = measured("If it is known.", kind="pressure")
    outlet_pressure = measured("If it is known.", kind="pressure")
    choked = flag("True if a larger drop would pass no more.")
    choked_pressure_drop = measured("Where it chokes, if it can.", kind="drop")
    cv = number("Of the plate, as of a fixed valve.", True)
    kv = number("The same as a Kv.", True)
    discharge_coefficient = number("For the lasting drop, on the bore's area.", True)
    diameter_ratio = number("The bore over the pipe's.", True)
    reynolds = number("In the bore, if the viscosity is known.")
    required_stages = whole("If a liquid cavitates in one plate: how many in series do not.")
    plates = many(OrificePlate, "Those plates, in the order of the flow.", always=False)
    properties = one(duty_answers.Properties, "Those that were used.", True)


def restriction_orifice(phase: str, values: Values, reading: Reading, display: Display) -> Answer:
    """Whichever of an orifice's bore, flow and drop the request leaves out."""
    if fault := next(rules.pressures(False, "pressure-drop", values), None):  # of a drop that was given as a head
        raise RefusalError(fault.key, fault.field, **fault.values or {})
    duty, pipe, given = duty_of(phase, "cv", values), values["inlet_pipe"], values.get("discharge_coefficient")
    medium, plates = medium_of(duty), Plates(bore_of(pipe, duty.pipe_schedule), values.get("thickness", 0.0), given)
    found = plates.solve(duty, medium, values.get("bore"))
    stages, kv = plates.in_series(found, medium), found.restriction.kv
    warnings, assumed = [*warnings_of(found, stages, duty, medium), *medium.warnings], list(medium.assumptions)
    if not given:
        assumed.append(Finding("orifice" if phase == "liquid" else "orifice.gas", "discharge_coefficient"))
        if found.reynolds and found.reynolds < orifice.LEAST_REYNOLDS:
            warnings.append(Finding("outside_method_range.slow_orifice", "", {"reynolds": found.reynolds}))
    if pipe.dn and not duty.pipe_schedule:
        assumed.append(Finding("pipe.nominal", "pipe_schedule"))
    elif duty.pipe_schedule and not pipe.dn:
        reading.assume("unused", "pipe_schedule", because="a size such as 100 mm is the bore itself")
    figures = found._asdict() | {
        "tag": duty.tag,
        "flow": found.mass_flow,
        "inlet_pressure": duty.inlet_pressure,
        "outlet_pressure": duty.inlet_pressure and duty.inlet_pressure - found.pressure_drop,
        "choked": found.choked,
        "cv": kv / KV_PER_CV,
        "kv": kv,
        "discharge_coefficient": AV_PER_KV * kv / (2**0.5 * area(found.bore)),
        "diameter_ratio": found.bore / plates.pipe,
        "required_stages": len(stages) or None,
        "plates": [stage._asdict() for stage in stages] or None,
        "properties": duty_answers.properties(medium, duty.quality, display),
    }
    answer = written(OrificeResponse, figures, display, medium)
    return answer | duty_answers.common_remarks(warnings, assumed, display, reading)
