"""Which fields a request must have, where that is a choice or follows from another field. The contract states these.

Each schema's `faults` does the actual refusing, with a better message. A test checks that the two agree.
"""

from typing import NamedTuple


class Need(NamedTuple):
    """A request must give one of these fields: always, or if it gives one of those in `beside`."""

    one_of: tuple[str, ...]
    beside: tuple[str, ...] = ()


def need(one_of: str, beside: str = "") -> Need:
    """Makes a `Need` from field names that are separated by spaces."""
    return Need(tuple(one_of.split()), tuple(beside.split()))


FLOW = need("flow heat_load liquid_flow gas_flow")
DROP = need("pressure_drop outlet_pressure system")
CAPACITY = need("cv kv valve rated_cv")
INLET_BESIDE_OUTLET = need("inlet_pressure pressure_drop", beside="outlet_pressure")
INLET = need("inlet_pressure outlet_pressure system")
FLUID_NEEDS = {
    "liquid": (
        need("fluid composition density specific_gravity api_gravity"),
        need("temperature", beside="composition"),
        need("temperature_difference", beside="heat_load"),
        need("solids_percent", beside="solids_density"),
        need("consistency", beside="flow_index"),
        need("flow_index", beside="consistency"),
    ),
    "gas": (need("fluid composition molar_mass specific_gravity density"), need("temperature density")),
    "steam": (),
    "two-phase": (
        need("quality liquid_flow gas_flow"),
        need("gas_flow", beside="liquid_flow"),
        need("liquid_flow", beside="gas_flow"),
        need("fluid liquid_fluid liquid_density specific_gravity"),
        need("fluid gas_fluid gas_density molar_mass"),
        need("liquid_fluid", beside="concentration_percent"),
    ),
}


def needs_of_duty(phase: str, unknown: str) -> list[Need]:
    """What a calculation of this unknown needs."""
    wanted = {FLOW: unknown != "flow", DROP: unknown != "pressure-drop", CAPACITY: unknown != "cv"}
    wanted |= {INLET: phase != "liquid", INLET_BESIDE_OUTLET: True}
    return [*(one for one, is_wanted in wanted.items() if is_wanted), *FLUID_NEEDS[phase]]
