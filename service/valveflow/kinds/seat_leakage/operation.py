"""The request for a valve's allowed seat leakage, and its answer."""

from collections.abc import Iterable, Iterator

from valveflow.duty.styles import DEFAULT_STYLE
from valveflow.findings import Finding
from valveflow.kinds.shared import common
from valveflow.kinds.shared.actuator_fields import Dimension, LeakageClass
from valveflow.kinds.shared.base import RequestSchema, Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty_answers import Remarks, common_remarks
from valveflow.kinds.shared.fields import Choice, Number
from valveflow.kinds.shared.kit import Answer, measured, text, written
from valveflow.kinds.shared.needs import Need, need
from valveflow.kinds.shared.quantities import PressureDifference
from valveflow.kinds.shared.reading import Reading
from valveflow.sizing.leakage import LARGEST_LISTED_PORT, USUAL_TEST_DROP
from valveflow.valves.forces import allowed_leakage

_ONLY_MEDIUM = {"V": "water", "VI": "air"}  # these classes go by the port, and the others by the capacity


class SeatLeakageRequest(RequestSchema):
    """A leakage class, and the valve's rated Cv (classes II to IV-S1) or its port (V and VI)."""

    tag = common.DUTY["tag"]
    leakage_class = LeakageClass("Of FCI 70-2 and IEC 60534-4.", required=True)
    rated_cv = Number("The valve's Cv at full travel.")
    port_diameter = Dimension("Of the seat.")
    test_medium = Choice("By default water, but air for class VI.", ("water", "air"), aliases={"nitrogen": "air"})
    test_pressure_drop = PressureDifference("To the atmosphere. By default 3.5 bar; class V needs the service's.")
    xt = common.TRIM["xt"]
    decimal_mark = common.READING["decimal_mark"]
    unit_system = common.ANSWER_UNITS["unit_system"]

    def needs(self) -> Iterable[Need]:
        return (need("rated_cv port_diameter"),)

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        if not (name := values["leakage_class"]):
            return
        needed = {"V": ("port_diameter", "test_pressure_drop"), "VI": ("port_diameter",)}.get(name, ("rated_cv",))
        yield from (Finding("missing_field.leakage", field, {"name": name}) for field in needed if field not in values)
        if name in _ONLY_MEDIUM and values.get("test_medium") not in (None, _ONLY_MEDIUM[name]):
            yield Finding("conflicting_fields.test_medium", "test_medium", {"name": name, "medium": _ONLY_MEDIUM[name]})
        drop = values.get("test_pressure_drop")
        if drop == 0:
            yield Finding("no_pressure_drop", "test_pressure_drop")
        elif name == "VI" and drop and abs(drop / USUAL_TEST_DROP - 1) > 0.05:
            yield Finding("conflicting_fields.class_vi_drop", "test_pressure_drop")


class SeatLeakageResponse(Remarks):
    """The most that the valve may leak in its works test. It says nothing of leakage in service."""

    allowed_leakage = measured("Air is at 15 degC and 101.325 kPa.", True, kind="leakage")
    leakage_class = text("As given.", True)
    test_medium = text("Of the test that it holds for.", True, ("water", "air"))
    test_pressure_drop = measured("Of that test.", True, kind="drop")
    standard = text("Where the classes are defined.", True)


def seat_leakage(values: Values, reading: Reading, display: Display) -> Answer:
    """Answers a request for the allowed leakage."""
    name, port = values["leakage_class"], values.get("port_diameter", 0)
    medium = values.get("test_medium") or _ONLY_MEDIUM.get(name, "water")
    drop, xt = values.get("test_pressure_drop", USUAL_TEST_DROP), values.get("xt", DEFAULT_STYLE.xt)
    by_port = name in _ONLY_MEDIUM
    matters = {"rated_cv": not by_port, "port_diameter": by_port, "xt": medium == "air" and not by_port}
    irrelevant = (field for field, does in matters.items() if not does)
    reading.note_unused(values, *irrelevant, because="this test's limit does not depend on it")
    for field in ("test_medium", "test_pressure_drop", "xt"):
        if field not in values and matters.get(field, not by_port):
            reading.assume(f"leakage.{field}", field)
    if name == "VI" and port > LARGEST_LISTED_PORT * 1.001:
        reading.assume("leakage.large_port", "port_diameter")
    figures = {
        "tag": values.get("tag"),
        "allowed_leakage": allowed_leakage(name, medium, drop, values.get("rated_cv", 0), port, xt),
        "leakage_class": name,
        "test_medium": medium,
        "test_pressure_drop": drop,
        "standard": "FCI 70-2, IEC 60534-4",
    }
    return written(SeatLeakageResponse, figures, display) | common_remarks((), (), display, reading)
