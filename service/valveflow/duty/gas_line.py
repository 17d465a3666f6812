"""A gas or steam along a line: its state as the pressure falls, and the pressure that it loses."""

from collections.abc import Iterator, Sequence
from copy import copy
from functools import partial
from math import exp, log, sqrt
from typing import cast

from msgspec.structs import replace

from valveflow.duty.line_model import Equipment, Pipe, Plate, Segment
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, Flow, known
from valveflow.duty.phases.gas import HIGHEST_MACH
from valveflow.duty.pipe_run import GRAVITY, TURBULENT, Loss, Run, change_of_bore, resistance_of, rounded_to_zero
from valveflow.duty.styles import DEFAULT_STYLE
from valveflow.findings import Finding, RefusalError
from valveflow.sizing import fanno
from valveflow.sizing.coefficients import AV_PER_KV, area
from valveflow.sizing.gas import Gas, heat_ratio_factor
from valveflow.sizing.orifice import Restriction
from valveflow.sizing.piping import Factors
from valveflow.sizing.roots import rising_root

TABLE_STEP = 0.75  # each pressure at which a named gas is looked up, over the one before
LEAST_GROWTH = 0.01  # a gas always swells when it is heated, whatever exponent the caller gives
USUAL_VISCOSITY = 2e-5  # Pa s; gases lie within a factor of 2.5, which moves turbulent friction by a few percent
WETTEST, NEARLY_DRY = 0.9, 0.98  # qualities down to which a line, and a gas's valve, take the flow as one phase
HEAVIEST_COLUMN = 3  # the weight of a column of the gas over its pressure: 25 km of air


class LineGas:
    """The gas of one line. The medium is its static state at the start, where the first pipe has the bore `first`.

    A named gas is looked up at falling pressures and its starting enthalpy, once, and interpolated between them.
    """

    def __init__(self, medium: Medium, first: Segment | None) -> None:
        self.medium, self._stream = medium, cast(Gas, medium.stream)
        self._first_area = area(first.bore) if isinstance(first, Pipe) else None
        self._is_named = medium.fluid is not None and medium.model.density is not None
        self._k = known(medium.used.specific_heat_ratio)
        # Each row has a pressure, then the three figures that `fanno.Gas` gives for it.
        self._rows = [
            (self._stream.p1, self._stream.p1 / self._stream.rho, self._k, max(1 - 1 / self._k, LEAST_GROWTH))
        ]

    def flowing(self, flow: float) -> fanno.Gas:
        """The gas at this flow, whose total enthalpy includes its velocity at the start."""
        if self._is_named:
            return partial(self._interpolated, self._start_energy(flow))
        _, volume, k, growth = self._rows[0]
        state = volume + growth * self._start_energy(flow), k, growth
        return lambda _: state

    def stream(self, pressure: float, flow: float, section: float | None, reference: Gas | None = None) -> Gas:
        """The gas as a valve's equations take it. `reference` is its exact state at another pressure."""
        gas, reference = self.flowing(flow), reference or self._stream
        stream = copy(reference)
        stream.p1, stream.rho = pressure, fanno.state(gas, pressure, self._flux(pressure, flow, section))[0]
        stream.f_gamma *= heat_ratio_factor(gas(pressure)[1]) / heat_ratio_factor(gas(reference.p1)[1])
        return stream

    def at_valve(self, duty: Duty, pressure: float, flow: float, section: float | None) -> Duty:
        """The duty, whose state is the start's, with the state at this pressure in a pipe of this cross-section."""
        medium, density = self.medium, self.stream(pressure, flow, section).rho
        duty = replace(duty, density=duty.density and density)
        if not self._is_named:
            cooling = pressure / density / (self._stream.p1 / self._stream.rho)
            return replace(duty, temperature=duty.temperature and duty.temperature * cooling)
        gained = (self._flux(pressure, flow, section) / density) ** 2 / 2
        enthalpy = known(medium.model.enthalpy) + self._start_energy(flow) - gained
        state = medium.fluid and medium.fluid.outlet(replace(medium.model, enthalpy=enthalpy), pressure)
        if not state:
            raise RefusalError("out_of_range.line_state", "system/upstream", pressure=pressure)
        if state.wet and (state.quality or 0) < (WETTEST if duty.phase == "steam" else NEARLY_DRY):
            raise RefusalError("wrong_phase.line_wet", "system/upstream", pressure=pressure)
        if state.wet and duty.phase == "steam":
            return replace(duty, temperature=None, quality=state.quality)
        return replace(duty, temperature=state.temperature, quality=None)

    def warnings(self, pressures: Sequence[float], place: str) -> Iterator[Finding]:
        """Warns of a gas that condenses between these pressures. Refuses one that is too wet, or has no known state."""
        if not self._is_named:
            return
        low, high, condenses = min(pressures), max(pressures), False
        for pressure in (low, *(row[0] for row in self._rows[1:] if low < row[0] < high)):
            state = self.medium.outlet(pressure)
            if state is None or self.medium.may_freeze(pressure):
                raise RefusalError("out_of_range.line_state", place, pressure=pressure)
            if state.quality is not None and state.quality < WETTEST:
                raise RefusalError("wrong_phase.line_wet", place, pressure=pressure)
            condenses = condenses or state.wet
        if condenses:
            yield Finding("condensation.line")

    def _flux(self, pressure: float, flow: float, section: float | None) -> float:
        """The mass flux in a pipe. Beyond a choke the gas spreads out, and gets no faster than sound."""
        return min(flow / section, fanno.sonic_flux(self.flowing(flow), pressure)) if section else 0.0

    def _start_energy(self, flow: float) -> float:
        """The kinetic energy at the start in J/kg. A search may try a flow beyond the speed of sound."""
        velocity = flow / (self._first_area * self._stream.rho) if self._first_area else 0.0
        return min(velocity**2, self._k * self._stream.p1 / self._stream.rho) / 2

    def _interpolated(self, energy: float, pressure: float) -> tuple[float, float, float]:
        """A named gas's figures for `fanno.Gas` at this pressure, given its kinetic `energy` at the start."""
        rows = self._rows
        pressure = min(pressure, rows[0][0])
        row = int(log(pressure / rows[0][0], TABLE_STEP))
        while len(rows) < row + 2:
            self._look_up_next()
        (high, volume, k, growth), (low, low_volume, low_k, low_growth) = rows[row], rows[row + 1]
        share = (high - pressure) / (high - low)
        growth += share * (low_growth - growth)
        return volume + share * (low_volume - volume) + growth * energy, k + share * (low_k - k), growth

    def _look_up_next(self) -> None:
        """Adds the row of the next lower pressure.

        Where the model ends the last row is repeated, and `warnings` refuses a line that gets there.
        """
        before, before_volume, before_k, growth = self._rows[-1]
        pressure, volume, k, model = before * TABLE_STEP, before_volume, before_k, self.medium.model
        if (state := self.medium.outlet(pressure)) and state.sound_speed:
            # What the caller gave in place of the model's density or exponent holds downstream too.
            volume = pressure / state.density * known(model.density) / self._stream.rho
            k = state.density * state.sound_speed**2 / pressure * self._k / known(model.specific_heat_ratio)
            # P dv/dh at constant pressure is the exponent of the isenthalp less that of the isentrope.
            isenthalp = 1 - log(volume / before_volume, TABLE_STEP)
            growth = max(isenthalp - 2 / (k + before_k), LEAST_GROWTH)
            if len(self._rows) == 1:
                self._rows[0] = (before, before_volume, before_k, growth)
        self._rows.append((pressure, volume, k, growth))


class GasRun(Run):
    """A run of a gas. As in Crane, a change of bore or an exit counts as a resistance of the smaller pipe."""

    def __init__(self, segments: Sequence[Segment], gas: LineGas, place: str) -> None:
        super().__init__(segments, gas.medium.used.viscosity or USUAL_VISCOSITY, place)
        self._gas, start = gas, gas.medium.stream
        heights = sum(abs(segment.rise) for segment in segments if isinstance(segment, Pipe))
        if start.rho * GRAVITY * heights > HEAVIEST_COLUMN * start.p1:
            raise RefusalError("out_of_range.gas_rise", place)
        has_length = any(isinstance(segment, Pipe) and segment.length for segment in segments)
        self._assumes_viscosity = has_length and not gas.medium.used.viscosity
        self._loss_terms = [self._loss_term_of(index) for index in range(len(segments))]
        self.has_friction = has_length or any(self._loss_terms)

    def after(self, start: float, flow: float) -> float:
        gas = self._gas.flowing(flow)
        for segment, term in zip(self.segments, self._loss_terms, strict=True):
            if isinstance(term, Restriction):
                stream = self._gas.stream(start, flow, None)
                start -= stream.drop(*term, flow) if flow <= stream.flow(*term, start) else start
            elif isinstance(segment, Pipe):
                start = _at_height(gas, start, segment.rise / 2)
                start = self._other_end(gas, start, flow, segment, term, 1) or 0.0
                start = start and _at_height(gas, start, segment.rise / 2)
            else:
                start -= term * flow * flow
            if start <= 0:
                return 0.0
        return start

    def before(self, end: float, flow: float) -> float:
        return [end, *(start for start, _, _ in self._walk_back(end, flow))][-1]

    def losses(self, end: float, flow: float) -> list[Loss]:
        found, gas = [], self._gas.flowing(flow)
        for segment, (start, inside, choked) in zip(reversed(self.segments), self._walk_back(end, flow), strict=True):
            loss = Loss(start - end, choked=choked)
            if isinstance(segment, Pipe) and flow:
                flux = flow / area(segment.bore)
                density, mach_squared = fanno.state(gas, inside, flux)
                loss = Loss(loss.drop, flux / density, *self._friction(segment, flow), sqrt(mach_squared), choked)
            found.append(loss)
            end = start
        return found[::-1]

    def warnings(self, start: float, flow: float, losses: list[Loss]) -> Iterator[Finding]:
        """Also warns of speed and of condensation. Refuses flow so slow that the unknown viscosity would matter."""
        if self._assumes_viscosity and any(0 < (loss.reynolds or 0) < TURBULENT for loss in losses):
            raise RefusalError("missing_field.pipe_viscosity", "viscosity")
        yield from super().warnings(start, flow, losses)
        fastest, index = max(((loss.mach or 0, index) for index, loss in enumerate(losses)), default=(0, 0))
        if fastest > HIGHEST_MACH and not losses[index].choked:
            yield Finding("high_mach.line", "", self._segment_label(index) | {"mach": fastest})
        if losses:
            yield from self._gas.warnings((start, start - sum(loss.drop for loss in losses)), self.place)

    def assumptions(self) -> Iterator[Finding]:
        yield from super().assumptions()
        if self._assumes_viscosity:
            yield Finding("line.gas_viscosity", "viscosity")
        for key in {"line.gas_kv" if one.kv else "line.gas_drop": 0 for one in self.segments if type(one) is Equipment}:
            yield Finding(key, self.place.partition("/")[0])

    def _driving_force(self, end: float, drop: float) -> float:
        return drop * (2 * end + drop)

    def _loss_term_of(self, index: int) -> float | Restriction:
        """A pipe's K without its walls, equipment's drop over the square of the flow, or a fixed opening."""
        segment = self.segments[index]
        if isinstance(segment, Plate):
            return self._restriction(index, segment)
        if isinstance(segment, Pipe):
            before, after = (self._bore_at(index + side, segment.bore) for side in (-1, 1))
            changes = change_of_bore(before, segment.bore) + change_of_bore(segment.bore, after)
            return resistance_of(segment) + changes
        if segment.at_flow is None:
            return Restriction(known(segment.kv), Factors(1.0, DEFAULT_STYLE.fl, DEFAULT_STYLE.xt))
        if segment.drop.metres:
            raise RefusalError("wrong_kind_of_unit.gas_head", f"{self.place}/{index}/pressure_drop")
        refuse_actual_volume(segment.at_flow, f"{self.place}/{index}/at_flow")
        return segment.drop.pascals / self._gas.medium.mass_flow(segment.at_flow) ** 2

    def _bore_at(self, index: int, least: float) -> float:
        """The bore of the segment at this index if it is a pipe wider than `least`, and else `least`."""
        segment = self.segments[index] if 0 <= index < len(self.segments) else None
        return max(segment.bore, least) if isinstance(segment, Pipe) else least

    def _walk_back(self, end: float, flow: float) -> Iterator[tuple[float, float, bool]]:
        """For each segment from the last: the pressures at its start and just inside its end, and whether it chokes."""
        gas = self._gas.flowing(flow)
        for segment, term in zip(reversed(self.segments), reversed(self._loss_terms), strict=True):
            inside, choked = end, False
            if isinstance(term, Restriction):
                end, choked = self._before_restriction(term, end, flow)
            elif isinstance(segment, Pipe):
                inside, flux = _at_height(gas, end, -segment.rise / 2), flow / area(segment.bore)
                if choked := fanno.state(gas, inside, flux)[1] > 1:
                    inside = fanno.sonic_pressure(gas, flux, inside)
                if_level = self._other_end(gas, inside, flow, segment, term, -1) or inside
                end = _at_height(gas, if_level, -segment.rise / 2)
            else:
                end += term * flow * flow
            yield end, inside, choked

    def _other_end(self, gas: fanno.Gas, pressure: float, flow: float, pipe: Pipe, k: float, sign: int) -> float | None:
        """The pressure at a level pipe's other end: downstream if `sign` is 1, upstream if it is -1."""
        if not flow:
            return pressure
        resistance = k + (pipe.length and self._friction(pipe, flow)[1] * pipe.length / pipe.bore)
        return fanno.pressure_after(gas, pressure, flow / area(pipe.bore), sign * resistance)

    def _before_restriction(self, restriction: Restriction, end: float, flow: float) -> tuple[float, bool]:
        """The pressure before a fixed opening, and whether it chokes."""

        def excess(drop: float) -> float:
            passed = self._gas.stream(end + drop, flow, None).flow(*restriction, drop) if drop else 0.0
            return rounded_to_zero((passed / flow) ** 2 - 1)

        if not flow:
            return end, False
        # A liquid of the end's density would need about this drop.
        most = min(end, 1.5 * (flow / (AV_PER_KV * restriction.kv)) ** 2 / self._gas.stream(end, flow, None).rho)
        while excess(most) < 0:
            most *= 4
        drop = rising_root(excess, 0, most)
        return end + drop, drop >= self._gas.stream(end + drop, flow, None).choked_drop(restriction.factors)


def refuse_actual_volume(flow: Flow, field: str) -> None:
    """Refuses a gas's flow by actual volume, which is another one at each point of a line."""
    if flow.kind == "volume":
        raise RefusalError("ambiguous_gas_volume.line", field)


def _at_height(gas: fanno.Gas, pressure: float, height: float) -> float:
    """The pressure this much higher up in the gas at rest."""
    return pressure * exp(-GRAVITY * height / gas(pressure)[0]) if height else pressure
