"""The noise of a duty, where its method applies and the input is enough."""

from math import isfinite

from msgspec import Struct

from valveflow.duty.installation import Installation
from valveflow.duty.medium import Medium
from valveflow.duty.model import known
from valveflow.duty.outlet import Discharge, flashes
from valveflow.duty.point import Point
from valveflow.findings import Finding
from valveflow.sizing import gas, gas_noise, liquid_noise
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.noise import jet_diameter


class Noise(Struct, frozen=True):
    level_dba: float
    standard: str
    xfz: float | None = None


def noise_of(
    medium: Medium, installation: Installation, point: Point, outlet: Discharge, assumptions: list[Finding]
) -> Noise | None:
    line, stream = installation.line, medium.stream
    noise = None
    if line.size and line.wall and point.regime == "turbulent":
        try:
            if isinstance(stream, gas.Gas):
                noise = _gas(medium, installation, point, outlet)
            elif isinstance(stream, Liquid) and _holds_liquid(medium, point):
                noise = _liquid(medium, installation, point, assumptions)
        except (ArithmeticError, ValueError):  # a duty so far outside the method that its powers overflow or vanish
            noise = None
    if noise is None or not isfinite(noise.level_dba):
        assumptions.append(Finding("no_noise", "pipe_wall_thickness"))
        return None
    return noise


def _holds_liquid(medium: Medium, point: Point) -> bool:
    return point.max_flow is not None and medium.used.vapor_pressure is not None and not flashes(medium, point)


def _gas(medium: Medium, installation: Installation, point: Point, outlet: Discharge) -> Noise:
    stream, line, style = medium.stream, installation.line, installation.style
    heat_ratio, ratio = known(medium.used.specific_heat_ratio), point.pressure_drop / stream.p1
    recovery = point.factors.flp / point.factors.fp
    trim = gas_noise.trim_source(
        w=point.mass_flow,
        p1=stream.p1,
        x=ratio,
        rho=stream.rho,
        k=heat_ratio,
        f_l=recovery,
        dj=jet_diameter(point.body.fd, point.cv, recovery),
        a_eta=style.gas_efficiency,
        strouhal=style.strouhal,
    )
    level = gas_noise.level(
        trim,
        w=point.mass_flow,
        rho2=stream.rho * (1 - ratio),
        c2=outlet.sound_speed or gas.sound_speed(heat_ratio, stream.p1, stream.rho),
        d=known(point.body.d) / 1000,
        di=known(line.outlet_bore),
        tp=known(line.wall),
    )
    return Noise(level, "IEC 60534-8-3:2010")


def _liquid(medium: Medium, installation: Installation, point: Point, assumptions: list[Finding]) -> Noise:
    stream, body, given = medium.stream, point.body, installation.duty.xfz
    margin = stream.p1 - known(medium.used.vapor_pressure)
    xfz = given or liquid_noise.estimated_xfz(point.cv, body.fl, body.fd)
    onset = liquid_noise.cavitation_onset(xfz, stream.p1)
    level = liquid_noise.level(
        w=point.mass_flow,
        rho=stream.rho,
        dp=point.pressure_drop,
        margin=margin,
        onset=onset,
        cv=point.cv,
        fl=body.fl,
        fd=body.fd,
        a_eta=installation.style.liquid_efficiency,
        d=known(body.d) / 1000,
        di=known(installation.line.outlet_bore),
        tp=known(installation.line.wall),
    )
    if given is None:
        assumptions.append(Finding("xfz.cavitating" if point.pressure_drop > onset * margin else "xfz", "xfz"))
    return Noise(level, "IEC 60534-8-4:2015", xfz)
