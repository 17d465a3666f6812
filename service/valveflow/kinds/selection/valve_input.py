"""A valve as a request or a catalogue file gives it."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import inf
from operator import itemgetter

from valveflow.duty.styles import STYLE_OF_TYPE
from valveflow.duty.valve import CURVE_FACTORS, CurvePoint, Valve
from valveflow.findings import Finding
from valveflow.kinds.shared.actuator_fields import Dimension, LeakageClass, TorquePoints
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.common import TRIM
from valveflow.kinds.shared.fields import LARGEST, Choice, Count, Flag, Items, Number, Percent, Text
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.quantities import Area, NominalSize, PressureDifference, Temperature
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import AGREEMENT, disagree
from valveflow.kinds.shared.valve_fields import Attributes, NominalPressure, PressureClass
from valveflow.sizing.coefficients import KV_PER_CV

MOST_VALVES = 5000
MOST_CURVE_POINTS = 101
_XFZ = Number("The pressure ratio xFz at which cavitation is first heard.", most=1)
_KC = Number("The ratio dP/(P1 - Pv) from which cavitation harms it.", most=1)


class CurvePointInput(RequestSchema):
    """A valve's figures at one travel."""

    travel_percent = Percent("From 0 to 100.", doubtful=0, required=True)
    cv = Number("Cv at this travel.", least=0)
    kv = Number("Kv at this travel, in place of cv.", least=0)
    fl = TRIM["fl"]
    xt = TRIM["xt"]
    xfz = _XFZ
    kc = _KC

    def needs(self) -> Iterable[Need]:
        return (need("cv kv"),)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from _kv_as_cv(values)
        if "cv" not in values:
            yield Finding("missing_field", "cv")


def _kv_as_cv(values: Values) -> Iterator[Finding]:
    """Replaces `kv` in the values by `cv`. Yields a fault if both are given and disagree."""
    if "kv" in values:
        kv = values.pop("kv")
        cv = values.setdefault("cv", None if kv is None else kv / KV_PER_CV)
        if cv is not None and kv is not None and disagree(cv, kv / KV_PER_CV):
            yield Finding("conflicting_fields", "kv", {"other": "cv"})


class ValveInput(RequestSchema):
    """A valve to choose from."""

    id = Text("Your name for it.", required=True)
    type = Choice("A style of GET /v1/valve-styles, or a gate with its port.", STYLE_OF_TYPE, required=True)
    size = NominalSize('Nominal ("DN50", "2 in") or a bore.', required=True)
    cv = Number("Cv at full travel. A curve that reaches 100 % may stand for it.")
    kv = Number("Kv at full travel (Kvs), in place of cv.")
    fl = TRIM["fl"]
    xt = TRIM["xt"]
    fd = TRIM["fd"]
    characteristic = TRIM["characteristic"]
    rangeability = TRIM["rangeability"]
    cracking_pressure = TRIM["cracking_pressure"]
    curve = Items("Cv and factors by travel. It wins over characteristic.", CurvePointInput, most=MOST_CURVE_POINTS)
    pressure_class = PressureClass('Its ASME class: 300, or "Class 300".')
    pn = NominalPressure('Its PN rating: 40, or "PN40".')
    body_material = Text("A grade such as WCB, LCC, WC9, CF8M or 1.4408, or any other name.")
    part_number = Text("What to order.")
    price = Number("Of one valve.", least=0)
    currency = Text("Of the price, such as EUR.")
    stages = Count("How many stages its trim has.", least=1, most=100)
    xfz = _XFZ
    kc = _KC
    last_stage_cv = Number("The Cv of its last stage alone at full travel, for the noise of a gas.")
    last_stage_fd = Number("The Fd of its last stage.", most=1)
    last_stage_fl = Number("The FL of its last stage.", most=1)
    port_diameter = Dimension("Of its seat.")
    stem_diameter = Dimension("Of its stem.")
    stroke = Dimension("Its stem's travel from shut to open.")
    balanced = Flag("Whether its plug is pressure-balanced.")
    unbalance_area = Area("The area of the shut plug on which the pressure drop acts.")
    leakage_class = LeakageClass("The best class of seat leakage that it offers.")
    torque_points = TorquePoints("A rotary valve's breakout torque by pressure drop.")
    max_pressure_drop = PressureDifference("The largest drop that its maker allows, shut or running.")
    max_temperature = Temperature("The highest that its maker allows.")
    min_temperature = Temperature("The lowest that its maker allows.")
    attributes = Attributes("Whatever else is to be said of it, as texts by name.")

    def needs(self) -> Iterable[Need]:
        return (need("cv kv curve"),)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from _kv_as_cv(values)
        if (values.get("stem_diameter") or 0) >= (values.get("port_diameter") or inf) and values.get("balanced"):
            yield Finding("conflicting_fields.stem", "stem_diameter")
        if values.get("curve"):
            yield from _curve_faults(values)
        elif "cv" not in values and "curve" not in values:
            yield Finding("missing_field", "cv")

    def finish(self, values: Values) -> Valve:
        points = [
            CurvePoint(point["travel_percent"], point["cv"], *map(point.get, CURVE_FACTORS))
            for point in sorted(values.pop("curve", ()), key=itemgetter("travel_percent"))
        ]
        if points and points[-1].travel < 1:
            points.append(CurvePoint(1.0, max(values["cv"], points[-1].cv), *map(values.get, CURVE_FACTORS)))
        if points:
            values.setdefault("cv", points[-1].cv)
        return Valve(**values, curve=tuple(points))


def _curve_faults(values: Values) -> Iterator[Finding]:
    """A valve's curve must rise with travel, and end at the valve's Cv."""
    points = sorted(enumerate(values["curve"]), key=lambda entry: entry[1]["travel_percent"])
    for (_, before), (index, after) in pairwise(points):
        if after["travel_percent"] == before["travel_percent"]:
            yield Finding("conflicting_fields.curve_travel", f"curve/{index}/travel_percent")
        elif after["cv"] < before["cv"]:
            yield Finding("invalid_value.curve_falls", f"curve/{index}/cv")
    index, last = points[-1]
    travel, cv = last["travel_percent"], values.get("cv")
    if 0 < travel <= 0.01:  # the travels were probably written as shares of 1
        written = 100 * travel
        both_ways = {"value": written, "percent": 100 * written}
        yield Finding("ambiguous_number.percent", f"curve/{index}/travel_percent", both_ways)
    elif travel < 1 and "cv" not in values:
        yield Finding("missing_field.curve_end", "cv")
    elif travel == 1 and last["cv"] == 0:
        yield Finding("out_of_range.positive", f"curve/{index}/cv", {"most": LARGEST})
    elif cv and (last["cv"] > cv * (1 + AGREEMENT) or (travel == 1 and last["cv"] < cv * (1 - AGREEMENT))):
        yield Finding("conflicting_fields.curve_end", f"curve/{index}/cv", {"cv": cv})


def repeated_ids(valves: list[Valve]) -> Iterator[Finding]:
    """A fault for each valve whose id an earlier one has, whatever the letter case."""
    seen = set()
    for index, valve in enumerate(valves):
        if valve.id.casefold() in seen:
            yield Finding("conflicting_fields.valve_id", f"valves/{index}/id", {"text": valve.id})
        seen.add(valve.id.casefold())
