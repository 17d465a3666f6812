"""The inputs of one sizing calculation, in SI units."""

from msgspec import Struct

from valveflow.duty.line_model import LineState, System
from valveflow.duty.valve import Size, Valve
from valveflow.properties.fluid import Fluid

UNKNOWNS = ("cv", "flow", "pressure-drop")


class Flow(Struct, frozen=True):
    """A rate of flow, and what it is measured by."""

    value: float
    kind: str  # "mass", "volume" at the inlet, "amount" in mol/s, or one of the medium's `equivalents`


class Viscosity(Struct, frozen=True):
    """A viscosity: in m2/s if it is kinematic, and else in Pa s."""

    value: float
    kinematic: bool


class Duty(Struct, frozen=True):
    """The inputs of one sizing calculation, in SI units.

    The names are the request's. What it says in several ways (Cv and Kv, density and gravity) stands here once.
    """

    phase: str
    unknown: str
    flow: Flow | None = None
    inlet_pressure: float | None = None
    pressure_drop: float | None = None
    temperature: float | None = None
    cv: float | None = None
    tag: str | None = None
    method: str = "iec_60534"

    fluid: Fluid | None = None
    density: float | None = None
    vapor_pressure: float | None = None
    critical_pressure: float | None = None
    viscosity: Viscosity | None = None
    molar_mass: float | None = None
    specific_heat_ratio: float | None = None
    compressibility: float | None = None
    quality: float | None = None
    liquid_density: float | None = None
    gas_density: float | None = None

    density_at_60f: float | None = None  # from an API gravity
    liquid_volume_basis: str | None = None  # None if a volume could be meant either way
    named_hot: bool = False  # the fluid is water under a name that implies heat, such as "boiler feed water"
    solids_share: float | None = None  # by mass
    solids_density: float | None = None
    is_whole_slurry: bool = False  # the given density and viscosity include the solids
    pulp_factor: float | None = None
    flow_index: float | None = None
    consistency: float | None = None
    temperature_difference: float | None = None  # only with a flow of heat
    specific_heat: float | None = None

    liquid_flow: Flow | None = None
    gas_flow: Flow | None = None
    liquid_fluid: Fluid | None = None
    gas_fluid: Fluid | None = None
    omega: float | None = None

    valve: Valve | None = None
    travel: float | None = None
    stands_open: bool = False  # in on-off duty, where the limits of a throttling valve do not apply
    valve_style: str | None = None
    fl: float | None = None
    xt: float | None = None
    fd: float | None = None
    xfz: float | None = None
    kc: float | None = None
    stages: int | None = None
    last_stage_cv: float | None = None
    last_stage_fd: float | None = None
    last_stage_fl: float | None = None
    valve_size: Size | None = None
    inlet_pipe: Size | None = None
    outlet_pipe: Size | None = None
    rated_cv: float | None = None
    piping_factors_at: str | None = None
    characteristic: str | None = None
    rangeability: float | None = None
    cracking_pressure: float | None = None
    pipe_wall_thickness: float | None = None
    pipe_schedule: str | None = None
    inlet_schedule: str | None = None
    outlet_schedule: str | None = None

    system: System | None = None
    line: LineState | None = None  # set with the pressures, once the system is solved


def known(value: float | None) -> float:
    """The value, which the request's schema has made sure is not None. Raises TypeError if it is."""
    if value is None:
        raise TypeError("The duty lacks a value that its schema should have asked for.")
    return value
