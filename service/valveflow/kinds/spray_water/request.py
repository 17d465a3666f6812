"""The request for spray water."""

from collections.abc import Iterator

from valveflow.findings import Finding
from valveflow.kinds.shared import common, rules
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.phase_schema import PhaseSchema, fluid_faults, fluid_fields, schema_for
from valveflow.kinds.shared.reading import Reading


def outlet_of(values: Values) -> float:
    """The steam's pressure where the water is sprayed in."""
    return float(values.get("outlet_pressure") or values["inlet_pressure"] - (values.get("pressure_drop") or 0))


class _SprayWaterSchema(PhaseSchema):
    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from fluid_faults("steam", values, reading)
        if not values.get("inlet_pressure"):
            return
        if values.get("outlet_pressure") != values["inlet_pressure"] or "pressure_drop" in values:
            yield from rules.pressures(True, "pressure-drop", values)
        needed = outlet_of(values) + (values.get("nozzle_pressure_drop") or 0)
        if values.get("water_pressure") and values["water_pressure"] <= needed:
            yield Finding("no_pressure_drop.spray_water", "water_pressure", {"needed": needed})


SPRAY_WATER = schema_for(
    _SprayWaterSchema,
    "steam",
    "spray-water-request",
    "Steam that is to be cooled by spray water, with or without a let-down before it.",
    {
        "tag": common.DUTY["tag"],
        "flow": q.FlowRate("Of the steam, before the water is added.", required=True),
        "inlet_pressure": q.Pressure("Of the steam, before any let-down; gauge or absolute.", required=True),
        "temperature": q.Temperature("Of the steam at that pressure. By default it is dry saturated."),
        "outlet_pressure": q.Pressure("Of the steam where the water enters. By default the inlet pressure."),
        "pressure_drop": q.PressureDrop("In place of outlet_pressure."),
        "target_temperature": q.Temperature("Of the cooled steam. It must be above saturation.", required=True),
        "water_temperature": q.Temperature("Of the spray water.", required=True),
        "water_pressure": q.Pressure("Before the spray water's valve; gauge or absolute.", required=True),
        "nozzle_pressure_drop": q.PressureDifference("What the spray nozzles take at this flow. By default 0."),
        **{name: fluid_fields("steam")[name] for name in ("fluid", "quality")},
        **common.READING,
        **{name: common.ANSWER_UNITS[name] for name in ("unit_system", "flow_unit")},
    },
    "",
)()
