"""The state and the speed of the flow where it leaves the valve."""

from msgspec import Struct
from msgspec.structs import replace

from valveflow.duty.medium import Medium
from valveflow.duty.model import Size, known
from valveflow.duty.point import Point
from valveflow.properties.fluid import Outlet
from valveflow.sizing import gas, service
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.two_phase import TwoPhase, mixture_density


class Discharge(Struct, frozen=True):
    """What the input is not enough for is None."""

    velocity: float | None = None
    mach: float | None = None
    temperature: float | None = None
    quality: float | None = None
    sound_speed: float | None = None
    condenses: bool = False


UNKNOWN = Discharge()


def flashes(medium: Medium, point: Point) -> bool:
    vapor_pressure = medium.used.vapor_pressure
    return vapor_pressure is not None and medium.stream.p1 - point.pressure_drop <= vapor_pressure * (1 + 1e-12)


def discharge(medium: Medium, point: Point, size: Size | None) -> Discharge:
    if size is None and medium.fluid is None and isinstance(medium.stream, Liquid):
        return UNKNOWN
    state = _state(medium, point) if point.mass_flow else None
    if state is None or (size is None and state.temperature is None and not state.wet):
        return UNKNOWN
    velocity = service.velocity(point.mass_flow, state.density, size.length) if size else None
    if not isinstance(medium.stream, gas.Gas):
        return Discharge(velocity, None, state.temperature, state.quality)
    mach = velocity / known(state.sound_speed) if velocity else None
    dry_inlet = medium.model.compressibility is not None
    return Discharge(velocity, mach, state.temperature, state.quality, state.sound_speed, dry_inlet and state.wet)


def _state(medium: Medium, point: Point) -> Outlet | None:
    stream = medium.stream
    if point.max_flow is None:
        return Outlet(stream.rho)
    pressure = stream.p1 - point.pressure_drop
    found = medium.outlet(pressure)
    if isinstance(stream, Liquid):
        if flashes(medium, point):
            return found if found and found.wet else None
        return Outlet(stream.rho, found.temperature if found and not found.wet else None)
    if medium.fluid and medium.model.density:
        # A density that the caller gave in place of the model's holds downstream too.
        return found and replace(found, density=found.density * stream.rho / medium.model.density)
    if isinstance(stream, TwoPhase):
        if flashes(medium, point):
            return None
        return Outlet(mixture_density(stream.q, stream.gas.rho * pressure / stream.p1, stream.liquid.rho))
    sound_speed = gas.sound_speed(known(medium.used.specific_heat_ratio), stream.p1, stream.rho)
    temperature = None if medium.model.density else medium.used.temperature
    return Outlet(stream.rho * pressure / stream.p1, temperature, sound_speed)
