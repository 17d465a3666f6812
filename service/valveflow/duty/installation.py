"""The valve in its line: the caller's values first, then the catalogue valve's, then its style's."""

from math import inf
from typing import NamedTuple

from valveflow.duty.characteristic import DEFAULT_RANGEABILITY, Curve, Formula
from valveflow.duty.model import Duty, known
from valveflow.duty.pipes import line_of
from valveflow.duty.styles import DEFAULT_STYLE, STYLE_OF_TYPE, STYLES
from valveflow.duty.valve import Size, Valve
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import piping
from valveflow.sizing.coefficients import KV_PER_CV

DRILLED_CAGE = STYLES["cage_drilled"]
_OPEN_BORES = frozenset(("eccentric_plug", "ball", "segmented_ball", "butterfly", "butterfly_offset", "gate"))
_NO_VALVE = Valve("", DEFAULT_STYLE.id, Size(0), 0)
# FL and xT by stages, from IEC 60534-2-1, table D.2.
_STAGED = {2: (0.97, 0.812), 3: (0.99, 0.888), 4: (0.99, 0.925), 5: (0.99, 0.950)}


class LastStage(NamedTuple):
    """The stage of a trim that makes its noise. `ratio` is the whole valve's Cv over the stage's."""

    ratio: float
    fd: float
    fl: float


class Installation:
    """A duty's valve between its pipes, with every factor filled in and a note of what was assumed."""

    __slots__ = (
        "assumptions",
        "body",
        "characteristic",
        "cracking_pressure",
        "duty",
        "line",
        "stages",
        "style",
        "typical",
        "valve",
    )

    def __init__(self, duty: Duty) -> None:
        self.duty = duty
        self.valve = valve = duty.valve or _NO_VALVE
        self.style = STYLE_OF_TYPE[duty.valve_style or valve.type]
        self.cracking_pressure = valve.cracking_pressure if duty.cracking_pressure is None else duty.cracking_pressure
        self.assumptions: list[Finding] = []
        self.line = line_of(duty, self.assumptions)
        # The factors that are the style's, for want of the valve's own.
        self.typical = [name for name in ("fl", "xt", "fd") if getattr(duty, name) is None]
        if duty.valve:
            self.typical = [name for name in self.typical if not valve.states(name)]
        rated = (duty.rated_cv or valve.cv) * KV_PER_CV or None
        self.characteristic = self._characteristic() if rated else None
        self.stages = duty.stages or valve.stages or 1
        self.body = self._body(rated)

    @property
    def throttles(self) -> bool:
        """True if the valve controls the flow, rather than only standing open or shut."""
        return self.style.duty_type == "throttling" and not self.duty.stands_open

    def body_at(self, travel: float | None) -> piping.Body:
        """The valve as the equations take it, with the FL and xT that its curve gives at this travel."""
        if travel is None or not self.valve.curve:
            return self.body
        curve = self.characteristic if isinstance(self.characteristic, Curve) else Curve(self.valve.curve)
        return self.body._replace(
            fl=self.duty.fl or curve.factor("fl", travel) or self.body.fl,
            xt=self.duty.xt or curve.factor("xt", travel) or self.body.xt,
        )

    def stated(self, name: str, travel: float | None) -> float | None:
        """The caller's or else the maker's xfz or kc at this travel, or None if neither states it."""
        value: float | None = getattr(self.duty, name)
        if value is None and self.valve.curve:
            value = Curve(self.valve.curve).factor(name, 1.0 if travel is None else travel)
        return value or getattr(self.valve, name)

    def last_stage(self, kv: float, even_ratio: float, assumptions: list[Finding]) -> LastStage:
        """A staged trim's last stage when the valve runs at this Kv. What is not stated is estimated, and listed."""
        duty, valve = self.duty, self.valve
        cv = duty.last_stage_cv or valve.last_stage_cv
        fd, fl = duty.last_stage_fd or valve.last_stage_fd, duty.last_stage_fl or valve.last_stage_fl
        ratio = (self.body.kv_rated or kv) / (cv * KV_PER_CV) if cv else even_ratio
        if cv and ratio > 1:
            raise RefusalError("out_of_range.last_stage", "last_stage_cv", least=ratio * cv)
        if ratio < even_ratio / 3:
            ratio = even_ratio / 3
            assumptions.append(Finding("last_stage_cv.too_open", "last_stage_cv"))
        given = {"last_stage_cv": cv, "last_stage_fd": fd, "last_stage_fl": fl}
        assumptions += [Finding(name, name) for name, value in given.items() if value is None]
        return LastStage(ratio, fd or min(self.body.fd, DRILLED_CAGE.fd), fl or DRILLED_CAGE.fl)

    def kv_at(self, travel: float) -> float:
        """The valve's Kv at this travel. Its rated Cv must be known."""
        return known(self.body.kv_rated) * (self.characteristic.share(travel) if self.characteristic else travel)

    def travel_at(self, kv: float) -> float | None:
        """The travel at which the valve has this Kv, or None if its rated Cv is not known."""
        return self.characteristic.travel(kv / known(self.body.kv_rated)) if self.characteristic else None

    def largest_kv(self) -> float:
        """The largest Kv for which the equations hold.

        Beyond it an outlet expander would recover more than the valve loses.
        """
        return inf if self.body.kv_piping or not self.body.d else piping.expander_limit(self.body.d, self.body.z)

    def _characteristic(self) -> Curve | Formula:
        duty, valve = self.duty, self.valve
        if valve.curve and not duty.characteristic:
            return Curve(valve.curve)
        name, rangeability = duty.characteristic or valve.characteristic, duty.rangeability or valve.rangeability
        if name is None and self.style.duty_type == "throttling" and (duty.unknown == "cv" or duty.cv):
            self.assumptions.append(Finding("characteristic", "characteristic"))
        if name == "equal_percentage" and rangeability is None:
            self.assumptions.append(Finding("rangeability", "rangeability", {"value": DEFAULT_RANGEABILITY}))
        return Formula(name or "linear", rangeability or DEFAULT_RANGEABILITY)

    def _body(self, rated_kv: float | None) -> piping.Body:
        """The valve as the equations take it at full travel, with its reducers if it has any."""
        duty, valve, style, line = self.duty, self.valve, self.style, self.line
        fl, xt = (style.fl, style.xt) if self.stages == 1 else _STAGED[min(self.stages, 5)]
        body = piping.Body(
            duty.fl or valve.fl or fl,
            duty.xt or valve.xt or xt,
            duty.fd or valve.fd or style.fd,
            1000 * line.size.length if line.size else None,
            kv_rated=rated_kv,
            has_open_bore=style.id in _OPEN_BORES,
        )
        return self._between_reducers(body) if line.inlet_ratio < 1 or line.outlet_ratio < 1 else body

    def _between_reducers(self, body: piping.Body) -> piping.Body:
        """The body with its reducers' losses. Refuses a rated Cv that is too large for the outlet's expander."""
        size = known(body.d)
        inlet_loss, loss = piping.loss_coefficients(self.line.inlet_ratio, self.line.outlet_ratio)
        throttles = self.throttles
        body = body._replace(zin=inlet_loss, z=loss if throttles else max(loss, 0))
        largest = piping.expander_limit(size, body.z)
        if self.duty.piping_factors_at == "rated_cv":
            if known(body.kv_rated) > largest:
                raise RefusalError("out_of_range.expander", "rated_cv", most=largest / KV_PER_CV)
            return body._replace(kv_piping=body.kv_rated)
        if body.kv_rated and not self.duty.piping_factors_at:
            self.assumptions.append(Finding("piping_factors_at", "piping_factors_at"))
        return body._replace(kv_limit=min(largest, piping.reducer_limit(size))) if throttles else body
