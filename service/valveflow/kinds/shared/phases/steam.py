"""Steam's fields."""

import re
from copy import copy
from typing import Any

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.shared import quantities as q
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.common import Fields
from valveflow.kinds.shared.fields import Number, Share
from valveflow.kinds.shared.names import FluidName, refusal_of
from valveflow.kinds.shared.phases.protocol import PhaseRequest
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.rules import Findings
from valveflow.properties.fluid import Fluid, Unknown
from valveflow.properties.names import WATER

_SUPERHEATED = copy(WATER)  # marks steam whose name says that it is superheated
_SUPERHEATED_NAMES = re.compile(r"super ?-?(heat|crit)|\bs[/.]?h\b|\bsup(h|ht|htd)?\b", re.I)


class _SteamName(FluidName):
    def read(self, value: Any, reading: Reading) -> Fluid:
        fluid = super().read(value, reading)
        if isinstance(fluid, Unknown):
            if not re.search(r"\bsteam\b", value, re.I):  # "Steam 12 bar" needs no properties; "Dowtherm A" does
                raise refusal_of(fluid)
        elif fluid is not WATER:
            raise RefusalError("wrong_phase.not_steam", fluid=fluid.name)
        return _SUPERHEATED if _SUPERHEATED_NAMES.search(value) else WATER


FIELDS: Fields = {
    "quality": Share("The vapour's share by mass, from 0.9 to 1. With neither it nor temperature: dry saturated."),
    "density": q.Density("At the inlet, in place of IAPWS-IF97's."),
    "specific_heat_ratio": Number("The isentropic exponent, in place of IAPWS-IF97's.", most=100),
    "viscosity": q.AnyViscosity("At the inlet, in place of IAPWS's."),
    "fluid": _SteamName(
        "Steam or water, for lists that name a fluid on every line. Superheated steam needs its temperature."
    ),
    "heat_load": q.HeatLoad(
        'In place of flow: what the steam gives up as it condenses at the outlet pressure, such as "500 kW".'
    ),
}


def _faults(values: Values, reading: Reading) -> Findings:
    if values.get("fluid") is _SUPERHEATED and "temperature" not in values:
        yield Finding("missing_field.superheated", "temperature")


def _complete(values: Values, duty: dict[str, Any]) -> None:
    duty["flow"] = duty["flow"] or values.get("heat_load")


REQUEST = PhaseRequest(
    FIELDS,
    "vapor",
    ({"inlet_pressure": "150 psig"}, "3000 lb/h", "50 psi", 14),
    _faults,
    _complete,
    derived=("heat_load",),
    alternatives=(("temperature", "quality"), ("flow", "heat_load")),
    for_flow=("heat_load",),
)
