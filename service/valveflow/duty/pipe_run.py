"""Pipes, equipment and orifices in series, and the pressure that a liquid loses along them."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from math import inf, sqrt
from typing import NamedTuple, cast

from valveflow.duty.fittings import FITTINGS
from valveflow.duty.line_model import Equipment, Pipe, Plate, Segment
from valveflow.duty.medium import Medium
from valveflow.duty.model import known
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import orifice, service
from valveflow.sizing.coefficients import AV_PER_KV, area
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.roots import rising_root

GRAVITY = 9.80665
# The friction factor leaps where laminar flow ends. A short ramp gives every drop one flow.
LAMINAR, RAMP_END, TURBULENT = 2000.0, 2040.0, 4000.0
NOTABLE_SHARE = 0.1
CLOSE_ENOUGH = 1e-12  # a relative residual at which a search stops


class Loss(NamedTuple):
    """The loss of pressure in one segment, with its rise, and the flow at its end."""

    drop: float
    velocity: float | None = None
    reynolds: float | None = None
    friction_factor: float | None = None
    mach: float | None = None
    choked: bool = False


class Run(ABC):
    """Segments in series, filled with one fluid. `place` is where the request has them. Flows are by mass."""

    has_friction: bool  # it loses more as the flow grows

    def __init__(self, segments: Sequence[Segment], viscosity: float | None, place: str) -> None:
        from fluids.friction import Clamond  # here, since loading it would slow every start of the command

        self._colebrook, self.segments, self.viscosity, self.place = Clamond, segments, viscosity, place

    @abstractmethod
    def after(self, start: float, flow: float) -> float:
        """The pressure at the run's end; zero or less if the run cannot carry the flow from this start."""

    @abstractmethod
    def before(self, end: float, flow: float) -> float:
        """The pressure that the run needs at its start. Behind a choke it does not depend on the end's."""

    @abstractmethod
    def losses(self, end: float, flow: float) -> list[Loss]:
        """The loss in each segment, worked back from the pressure at the end."""

    def warnings(self, start: float, flow: float, losses: list[Loss]) -> Iterator[Finding]:
        """Warns of a choke, and of flow too slow for the figures that were used."""
        for key, applies in {
            "line_choked": [loss.choked for loss in losses],
            "outside_method_range.pipe_transition": [LAMINAR < (loss.reynolds or 0) < TURBULENT for loss in losses],
            "outside_method_range.slow_plate": [self._is_slow_plate(segment, flow) for segment in self.segments],
        }.items():
            if any(applies):
                yield Finding(key, "", self._segment_label(applies.index(True)))

    def assumptions(self) -> Iterator[Finding]:
        """Notes the first pipe whose bore was taken to be its nominal size, and an orifice that has no pipe."""
        for index, segment in enumerate(self.segments):
            if isinstance(segment, Pipe) and segment.size.dn and not segment.schedule:
                yield Finding("line.nominal", "schedule", self._segment_label(index))
                break
        if any(isinstance(one, Plate) and one.pipe == inf and not one.coefficient for one in self.segments):
            yield Finding("line.plate_alone", "size")

    def flow_at(self, end: float, drop: float) -> float:
        """The flow at a drop above what the rise takes, in a run that has friction."""
        at_rest = self._driving_force(end, self._drop_to(end, 0))
        available = self._driving_force(end, drop) - at_rest

        def used(square: float) -> float:  # the share of what is available, which grows with the flow's square
            return (self._driving_force(end, self._drop_to(end, sqrt(square))) - at_rest) / available

        low, high = 0.0, 1.0
        while (share := used(high)) < 1:
            low, high = high, high * 1.5 / max(share, 1e-4)
        return sqrt(rising_root(lambda square: rounded_to_zero(used(square) - 1), low, high))

    def _drop_to(self, end: float, flow: float) -> float:
        return self.before(end, flow) - end

    def _driving_force(self, end: float, drop: float) -> float:
        """The measure of a drop that grows most nearly with the square of the flow."""
        return drop

    def _segment_label(self, index: int) -> dict[str, object]:
        """The values by which a finding names a segment, such as `upstream segment 2`."""
        return {"segment": f"{self.place.rpartition('/')[2].removesuffix('segments')} segment {index + 1}".strip()}

    def _is_slow_plate(self, segment: Segment, flow: float) -> bool:
        """True if the segment is an orifice whose Reynolds number is too low for its estimated coefficient."""
        if not (isinstance(segment, Plate) and self.viscosity) or segment.coefficient:
            return False
        return orifice.reynolds(flow, segment.bore, self.viscosity) < orifice.LEAST_REYNOLDS

    def _restriction(self, index: int, plate: Plate) -> orifice.Restriction:
        if plate.bore >= plate.pipe:
            raise RefusalError("out_of_range.plate", f"{self.place}/{index}/bore", pipe=plate.pipe)
        return orifice.restriction(plate.bore, plate.pipe, plate.thickness, plate.coefficient)

    def _friction(self, pipe: Pipe, flow: float) -> tuple[float, float]:
        """The Reynolds number and Darcy's friction factor, at a flow above zero."""
        reynolds = orifice.reynolds(flow, pipe.bore, known(self.viscosity))
        if reynolds <= LAMINAR:
            return reynolds, 64 / reynolds
        factor: float = self._colebrook(reynolds, pipe.roughness / pipe.bore)
        if reynolds < RAMP_END:
            factor = 64 / reynolds + (factor - 64 / reynolds) * (reynolds - LAMINAR) / (RAMP_END - LAMINAR)
        return reynolds, factor


class LiquidRun(Run):
    """A run of a liquid, whose properties hold all along it. A pressure that is not known is infinite."""

    def __init__(self, segments: Sequence[Segment], medium: Medium, place: str) -> None:
        super().__init__(segments, medium.used.viscosity, place)
        self._liquid, self._vapor = cast(Liquid, medium.stream), medium.used.vapor_pressure
        pipes = [segment for segment in segments if isinstance(segment, Pipe)]
        self._pipes_with_length = [pipe for pipe in pipes if pipe.length]
        if self.viscosity is None and self._pipes_with_length:
            raise RefusalError("missing_field.pipe_viscosity", "viscosity")
        self._plates = {at: self._restriction(at, one) for at, one in enumerate(segments) if isinstance(one, Plate)}
        # Each segment's drop over the square of the mass flow, without its walls' friction.
        self._drop_factors = [self._drop_factor_of(index, medium) for index in range(len(segments))]
        self._total_drop_factor = sum(self._drop_factors)
        self.has_friction = bool(self._total_drop_factor or self._pipes_with_length)
        self._static_head = self._liquid.rho * GRAVITY * sum(pipe.rise for pipe in pipes)

    def after(self, start: float, flow: float) -> float:
        end = start - self._drop(flow)
        return 0.0 if self._plates and end > 0 and self.before(end, flow) > start * (1 + 1e-9) else end

    def before(self, end: float, flow: float) -> float:
        return end + self._drop_to(end, flow)

    def losses(self, end: float, flow: float) -> list[Loss]:
        found, liquid = [], self._liquid
        for index, segment in reversed(list(enumerate(self.segments))):
            loss = Loss(self._drop_factors[index] * flow * flow)
            if isinstance(segment, Pipe):
                drop = loss.drop + liquid.rho * GRAVITY * segment.rise + self._wall_loss(segment, flow)
                friction = self._friction(segment, flow) if self.viscosity and flow else ()
                loss = Loss(drop, flow / (liquid.rho * area(segment.bore)), *friction)
            elif plate := self._plates.get(index):
                least_inlet = liquid.ff * liquid.pv + loss.drop / plate.factors.flp**2
                if flow and end + loss.drop < least_inlet:
                    loss = Loss(least_inlet - end, choked=True)
            found.append(loss)
            end += loss.drop
        return found[::-1]

    def warnings(self, start: float, flow: float, losses: list[Loss]) -> Iterator[Finding]:
        """Also warns of fittings in laminar flow, and of where the liquid boils or cavitates. Refuses a vacuum."""
        yield from super().warnings(start, flow, losses)
        slow = [index for index, loss in enumerate(losses) if 0 < (loss.reynolds or 0) <= LAMINAR]
        friction = self._drop(flow) - self._static_head
        if slow and sum(self._drop_factors[index] for index in slow) * flow**2 > NOTABLE_SHARE * friction:
            yield Finding("outside_method_range.laminar_fittings", "", self._segment_label(slow[0]))
        first: dict[str, Finding] = {}
        for index, loss in enumerate(losses):
            end, key = start - loss.drop, None
            if end <= 0:
                raise RefusalError("wrong_phase.line_vacuum", f"{self.place}/{index}")
            if end <= (self._vapor or 0):
                key = "line_boils"
            elif index in self._plates and start < inf and service.required_stages(start, end, self._vapor or 0) > 1:
                key = "cavitation.plate_in_line"
            if key:
                first.setdefault(key, Finding(key, "", self._segment_label(index) | {"vapor": self._vapor}))
            start = end
        yield from first.values()

    def _drop_to(self, end: float, flow: float) -> float:
        return sum(loss.drop for loss in self.losses(end, flow)) if self._plates else self._drop(flow)

    def _drop(self, flow: float) -> float:
        """What the whole run loses, with its rise, if nothing chokes."""
        walls = sum(self._wall_loss(pipe, flow) for pipe in self._pipes_with_length)
        return self._static_head + self._total_drop_factor * flow * flow + walls

    def _drop_factor_of(self, index: int, medium: Medium) -> float:
        segment, density = self.segments[index], self._liquid.rho
        if isinstance(segment, Pipe):
            square = resistance_of(segment) / area(segment.bore) ** 2
            if index and isinstance(before := self.segments[index - 1], Pipe):
                square += change_of_bore(before.bore, segment.bore) / area(min(before.bore, segment.bore)) ** 2
            return square / (2 * density)
        if isinstance(segment, Equipment) and segment.at_flow:
            return segment.drop.of(density * GRAVITY) / medium.mass_flow(segment.at_flow) ** 2
        kv = known(segment.kv) if isinstance(segment, Equipment) else self._plates[index].kv
        return 1 / ((AV_PER_KV * kv) ** 2 * density)

    def _wall_loss(self, pipe: Pipe, flow: float) -> float:
        if not (flow and pipe.length):
            return 0.0
        resistance = self._friction(pipe, flow)[1] * pipe.length / pipe.bore
        return resistance * (flow / area(pipe.bore)) ** 2 / (2 * self._liquid.rho)


def resistance_of(pipe: Pipe) -> float:
    """The K of a pipe's fittings, without its walls."""
    from fluids.friction import ft_Crane

    diameters = sum(FITTINGS[name].diameters_at(pipe.size.length) * count for name, count in pipe.fittings)
    k = pipe.k + sum(FITTINGS[name].k * count for name, count in pipe.fittings)
    return float(k + (diameters and diameters * ft_Crane(pipe.bore)))


def change_of_bore(before: float, after: float) -> float:
    """The K of a sudden contraction or expansion, on the velocity in the smaller bore."""
    from fluids.fittings import contraction_sharp, diffuser_sharp

    if before == after:
        return 0.0
    return float(contraction_sharp(before, after, method="Crane") if before > after else diffuser_sharp(before, after))


def rounded_to_zero(residual: float) -> float:
    """A relative residual, or zero if it is so small that a search need not go on."""
    return residual if abs(residual) > CLOSE_ENOUGH else 0.0
