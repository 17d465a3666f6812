"""The factors that a point used, by their names in an answer."""

from valveflow.duty.medium import Medium
from valveflow.duty.noise import Noise
from valveflow.duty.point import Point
from valveflow.sizing import gas, service, viscous
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.two_phase import TwoPhase


def factors_used(medium: Medium, point: Point, noise: Noise | None) -> dict[str, float]:
    stream, body, piping, drop = medium.stream, point.body, point.factors, point.pressure_drop
    used: dict[str, float] = {}
    if not isinstance(stream, gas.Gas):
        used = {"fl": body.fl, "fp": piping.fp, "flp": piping.flp}
        if point.max_flow is not None:
            used["ff"] = (stream if isinstance(stream, Liquid) else stream.liquid).ff
            if medium.used.vapor_pressure is not None:
                used["sigma"] = service.cavitation_index(stream.p1, min(medium.used.vapor_pressure, stream.p1), drop)
    if not isinstance(stream, Liquid):
        if isinstance(stream, TwoPhase):
            f_gamma, expansion = stream.gas.f_gamma, stream.expansion(piping, drop)
        else:
            f_gamma, expansion = stream.f_gamma, gas.expansion_factor(drop, stream.choked_drop(piping))
        used.update(xt=body.xt, fp=piping.fp, xtp=piping.xtp, f_gamma=f_gamma, x=drop / stream.p1, y=expansion)
    if point.reynolds or noise:
        used["fl"], used["fd"] = body.fl, body.fd
    if point.reynolds:
        used["reynolds"], used["fr"] = point.reynolds, viscous.reynolds_factor(body, point.kv, point.reynolds)
    if noise and noise.xfz:
        used["xfz"] = noise.xfz
    return used
