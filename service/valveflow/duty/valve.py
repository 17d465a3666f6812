"""A valve as a catalogue describes it."""

from msgspec import Struct


class Size(Struct, frozen=True):
    """The size of a valve or a pipe, as a diameter in m."""

    length: float
    dn: float | None = None  # set if the size is nominal

    @property
    def nominal_mm(self) -> float:
        """The DN, or else the diameter in mm. Sizes are ranked and compared by it."""
        return self.dn or 1000 * self.length


class CurvePoint(Struct, frozen=True):
    """One row of a maker's table: a valve's Cv at a travel, and its factors there if they are stated."""

    travel: float
    cv: float
    fl: float | None = None
    xt: float | None = None
    xfz: float | None = None
    kc: float | None = None


CURVE_FACTORS = ("fl", "xt", "xfz", "kc")


class Valve(Struct, frozen=True):
    """A valve of a catalogue. A figure that the catalogue does not state is None."""

    id: str
    type: str
    size: Size
    cv: float
    fl: float | None = None
    xt: float | None = None
    fd: float | None = None
    characteristic: str | None = None
    rangeability: float | None = None
    cracking_pressure: float | None = None
    curve: tuple[CurvePoint, ...] = ()  # by rising travel, and ending at full travel
    pressure_class: int | None = None
    pn: float | None = None
    body_material: str | None = None
    part_number: str | None = None
    price: float | None = None
    currency: str | None = None
    stages: int | None = None
    attributes: tuple[tuple[str, str], ...] = ()
    is_typical: bool = False  # made up for budget sizing, and no maker's product
    is_withdrawn: bool = False  # no longer sold, or no two-way valve, so it is selected only by its id
    xfz: float | None = None
    kc: float | None = None
    last_stage_cv: float | None = None  # at full travel
    last_stage_fd: float | None = None
    last_stage_fl: float | None = None
    port_diameter: float | None = None
    stem_diameter: float | None = None
    stroke: float | None = None
    balanced: bool | None = None
    unbalance_area: float | None = None
    leakage_class: str | None = None  # the best that it offers
    torque_points: tuple[tuple[float, float], ...] = ()  # shut-off drop and breakout torque, by rising drop
    max_pressure_drop: float | None = None
    max_temperature: float | None = None
    min_temperature: float | None = None

    def states(self, name: str) -> bool:
        """True if the valve has this figure of its own, directly or through its curve."""
        if getattr(self, name) is not None:
            return True
        if name in CURVE_FACTORS and self.curve:
            return any(getattr(point, name) for point in self.curve)
        return name == "characteristic" and bool(self.curve)
