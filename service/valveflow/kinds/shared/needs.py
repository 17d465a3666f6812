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


NEEDED_WHEN = {
    "temperature": "The fluid's properties or its phase depend on it, and the request does not give them.",
    "concentration_percent": "The fluid is a solution.",
    "viscosity": "None is known for the fluid, and it may change the answer.",
    "vapor_pressure": "None is known for the fluid, and the liquid may flash or choke.",
    "compressibility": "A gas without a model is at a pressure where it is far from ideal.",
    "specific_heat": "A heat load stands for the flow, and none is known for the liquid.",
    "omega": "The liquid flashes, and the fluid has no model that says how much.",
    "density": "properties_of is slurry, and specific_gravity is not given.",
    "solids_density": "solids_percent is above zero, and properties_of is not slurry.",
    "api_gravity": "The flow is an oil's volume at 60 degF.",
    "rated_cv": "piping_factors_at is rated_cv, and no catalogue valve is named.",
    "characteristic": "A Cv is to be found from a travel below 100 percent.",
    "pressure_class": "The packing is graphite, and packing_friction is not given.",
    "fail_action": "The actuator has a spring.",
    "air_supply": "The actuator is pneumatic.",
    "test_pressure_drop": "The leakage class is V.",
}
"""The fields whose need follows from another field's value, and not from its presence. No JSON Schema can say that."""
