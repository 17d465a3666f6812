"""The requests that convert a flow coefficient or fit one to a water test."""

from collections.abc import Iterable, Iterator

from valveflow.findings import Finding
from valveflow.kinds.curve.request import MOST_POINTS
from valveflow.kinds.shared import common
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.fields import Items, Number
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.quantities import Density, FlowRate, NominalSize, PressureDrop, Temperature
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import disagree
from valveflow.sizing import coefficients

MOST_VALVES_COMBINED = 100
FORMS = ("cv", "kv", "av", "k", "cg", "series", "parallel")


class CoefficientsRequest(RequestSchema):
    """A flow coefficient to convert, or several valves' Cv to combine."""

    cv = Number("US gpm of water at 1 psi.")
    kv = Number("m3/h of water at 1 bar.")
    av = Number("In m2, from mass flow = Av sqrt(drop x density).")
    k = Number("The resistance coefficient, from drop = K x density x velocity^2 / 2. It needs diameter.")
    diameter = NominalSize("The bore to which K refers.")
    cg = Number("The gas sizing coefficient of older makers' tables. It needs c1.")
    c1 = Number("Cg over Cv, commonly from 15 to 40. The answer then has xt.", most=40)
    series = Items("The Cv of valves in series; for unchoked liquid only.", Number("Cv"), most=MOST_VALVES_COMBINED)
    parallel = Items("The Cv of valves in parallel.", Number("Cv"), most=MOST_VALVES_COMBINED)
    decimal_mark = common.READING["decimal_mark"]

    def needs(self) -> Iterable[Need]:
        return (Need(FORMS), need("diameter", beside="k"), need("c1", beside="cg"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        given = [name for name in FORMS if name in values]
        if not given:
            yield Finding("missing_field.coefficient", "cv")
        elif "k" in values and "diameter" not in values:
            yield Finding("missing_field.diameter", "diameter")
        elif "cg" in values and "c1" not in values:
            yield Finding("missing_field.c1", "c1")
        elif None not in values.values():
            for name in given[1:]:
                if disagree(kv_from(given[0], values), kv_from(name, values)):
                    yield Finding("conflicting_fields", name, {"other": given[0]})


def kv_from(form: str, values: Values) -> float:
    """The Kv that the request's field `form`, one of `FORMS`, amounts to."""
    value = values[form]
    if form == "k":
        return coefficients.kv_from_resistance(value, values["diameter"].length)
    if form == "cg":
        value /= values["c1"]
    if form in ("series", "parallel"):
        value = coefficients.in_series(value) if form == "series" else sum(value)
    return float(value * {"kv": 1, "av": 1 / coefficients.AV_PER_KV}.get(form, coefficients.KV_PER_CV))


class FlowTestPointInput(RequestSchema):
    """One reading of a water test."""

    flow = FlowRate("The measured flow, by volume or mass.", required=True)
    pressure_drop = PressureDrop("The measured drop.", required=True)


class FlowTestRequest(RequestSchema):
    """The readings of a water test at one travel."""

    flows = "liquid"

    points = Items("The readings.", FlowTestPointInput, most=MOST_POINTS, required=True)
    temperature = Temperature("Of the water. By default 15 degC.")
    specific_gravity = Number("Of the test liquid, if it is not water.", most=25)
    density = Density("Of the test liquid, if it is not water.")
    tag = common.DUTY["tag"]
    decimal_mark = common.READING["decimal_mark"]
    unit_system = common.ANSWER_UNITS["unit_system"]
    flow_unit = common.ANSWER_UNITS["flow_unit"]
    pressure_drop_unit = common.ANSWER_UNITS["pressure_drop_unit"]

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        density, gravity = values.get("density"), values.get("specific_gravity")
        if density and gravity and disagree(density, gravity * coefficients.WATER_DENSITY):
            yield Finding("conflicting_fields", "specific_gravity", {"other": "density"})
