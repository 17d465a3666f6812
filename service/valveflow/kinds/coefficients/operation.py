"""A coefficient in its other forms, and the one that a water test shows."""

from msgspec.structs import replace

from valveflow.duty.model import Duty
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding
from valveflow.kinds.coefficients.request import FORMS, kv_from
from valveflow.kinds.coefficients.response import CoefficientsResponse, FlowTestResponse
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty_answers import common_remarks
from valveflow.kinds.shared.kit import Answer, written
from valveflow.kinds.shared.reading import Reading
from valveflow.properties.names import WATER
from valveflow.sizing.coefficients import AV_PER_KV, KV_PER_CV, WATER_DENSITY, resistance, xt_from_c1
from valveflow.valves import flow_test


def convert(values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request to convert or combine flow coefficients."""
    kv = kv_from(next(form for form in FORMS if form in values), values)
    figures = {
        "cv": kv / KV_PER_CV,
        "kv": kv,
        "av": kv * AV_PER_KV,
        "k": resistance(kv, values["diameter"].length) if "diameter" in values else None,
        "xt": xt_from_c1(values["c1"]) if "c1" in values else None,
    }
    return written(CoefficientsResponse, figures, display)


def fit_flow_test(values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request to fit a Cv to the readings of a water test."""
    density = values.get("density") or values.get("specific_gravity", 0) * WATER_DENSITY
    if not (density or "temperature" in values):
        density = WATER_DENSITY
        reading.assume("temperature", "temperature", temperature=WATER.default_temperature)
    liquid = Duty("liquid", "cv", temperature=values.get("temperature"))
    medium = medium_of(replace(liquid, density=density) if density else replace(liquid, fluid=WATER))
    flows = [medium.mass_flow(point["flow"]) for point in values["points"]]
    drops = [point["pressure_drop"] for point in values["points"]]
    test = flow_test.fit(flows, drops, medium.stream.rho)
    points = [
        {"flow": flow, "pressure_drop": drop, "cv": cv, "deviation_percent": deviation}
        for flow, drop, cv, deviation in zip(flows, drops, test.point_cvs, test.deviations, strict=True)
    ]
    figures = {"tag": values.get("tag"), "cv": test.cv, "kv": test.cv * KV_PER_CV, "points": points}
    warnings = [Finding("flow_test_sags")] if test.sags else []
    return written(FlowTestResponse, figures, display, medium) | common_remarks(warnings, (), display, reading)
