"""The result of a solved duty, and its parts."""

from msgspec import Struct

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty
from valveflow.duty.operating_point import Point
from valveflow.findings import Finding

Findings = list[Finding]


class Discharge(Struct, frozen=True):
    """Conditions at the valve's outlet. A field that cannot be computed is None."""

    velocity: float | None = None
    mach: float | None = None
    temperature: float | None = None
    quality: float | None = None
    sound_speed: float | None = None
    condenses: bool = False
    assumed: Finding | None = None  # how it was estimated, where no model gave it


UNKNOWN_OUTLET = Discharge()


class Noise(Struct, frozen=True):
    """The sound level 1 m from the pipe, and the standard that gave it."""

    level_dba: float
    standard: str
    xfz: float | None = None
    is_reliable: bool = True


class Result(Struct, frozen=True):
    """A duty with its operating point, and how the valve fares there."""

    duty: Duty
    medium: Medium
    installation: Installation
    point: Point
    factors: dict[str, float]
    outlet: Discharge
    noise: Noise | None
    full_lift_flow: float | None
    assumptions: list[Finding]
    cavitation: Finding | None = None  # the warning, if a liquid cavitates
    required_stages: int | None = None
