"""Finds the spray water's flow, and writes the request for its valve."""

from marshmallow import Schema

from valveflow.duty.solve import medium_of
from valveflow.duty.spray_water import spray
from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import duty_answers
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.display import Display
from valveflow.kinds.shared.duty import duty_of
from valveflow.kinds.shared.kit import Answer, measured, number, one, text, written
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.spray_water.request import outlet_of


class WaterDuty(Schema):
    """The spray valve's duty. It is a request for /v1/liquid/cv as it stands, and with a catalog for a selection."""

    fluid = text("Water.", True)
    flow = measured("By mass.", True, kind="mass_flow")
    inlet_pressure = measured("The water's.", True, kind="pressure")
    outlet_pressure = measured("The steam's and the nozzles' drop.", True, kind="pressure")
    temperature = measured("The water's.", True, kind="temperature")
    atmospheric_pressure = measured("If you gave it, for the gauge pressures.", kind="absolute_pressure")


class SprayWaterResponse(duty_answers.Remarks):
    """The water that cools the steam to its target."""

    water_flow = measured("To be sprayed in.", True, kind="flow")
    outlet_flow = measured("The steam and the water together.", True, kind="flow")
    water_percent = number("The water over the entering steam, by mass.", True)
    outlet_pressure = measured("Where the water enters.", True, kind="pressure")
    saturation_temperature = measured("At the outlet pressure.", kind="temperature")
    water_duty = one(WaterDuty, "For sizing or selecting the spray valve.", True)


def spray_water(values: Values, reading: Reading, display: Display) -> Answer:
    """The water that brings the steam to its target temperature."""
    if any(values.get(name) and values[name].kind != "mass" for name in ("flow", "flow_unit")):
        raise RefusalError("wrong_kind_of_unit.spray", "flow_unit" if values["flow"].kind == "mass" else "flow")
    steam, outlet, flow = medium_of(duty_of("steam", "cv", values)), outlet_of(values), values["flow"].value
    found = spray(steam, outlet, values["target_temperature"], values["water_pressure"], values["water_temperature"])
    assumed = [Finding("spray", "target_temperature"), *steam.assumptions]
    if "outlet_pressure" not in values and "pressure_drop" not in values:
        assumed.append(Finding("spray.outlet_pressure", "outlet_pressure"))
    if "nozzle_pressure_drop" not in values:
        assumed.append(Finding("spray.nozzle", "nozzle_pressure_drop"))
    figures = {
        "tag": values.get("tag"),
        "water_flow": flow * found.share,
        "outlet_flow": flow * (1 + found.share),
        "water_percent": 100 * found.share,
        "outlet_pressure": outlet,
        "saturation_temperature": found.saturation_temperature,
        "water_duty": {
            "fluid": "water",
            "flow": flow * found.share,
            "inlet_pressure": values["water_pressure"],
            "outlet_pressure": outlet + values.get("nozzle_pressure_drop", 0),
            "temperature": values["water_temperature"],
            "atmospheric_pressure": values.get("atmospheric_pressure"),
        },
    }
    answer = written(SprayWaterResponse, figures, display, steam)
    return answer | duty_answers.common_remarks((*found.warnings, *steam.warnings), assumed, display, reading)
