"""A valve between two vessels: the pressures that its line leaves it, and the flow that the two settle at."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from copy import copy
from functools import cache
from math import inf
from typing import Any, NamedTuple, cast

from msgspec.structs import replace

from valveflow.duty.gas_line import GasRun, LineGas, refuse_actual_volume
from valveflow.duty.installation import Installation
from valveflow.duty.line_model import LineState, Pipe, Segment, System
from valveflow.duty.medium import Medium
from valveflow.duty.model import Duty, Flow
from valveflow.duty.operating_point import operate
from valveflow.duty.pipe_run import GRAVITY, LiquidRun, Run, rounded_to_zero
from valveflow.duty.pump import Pump
from valveflow.duty.solve import medium_of
from valveflow.findings import Finding, RefusalError
from valveflow.sizing.coefficients import area
from valveflow.sizing.gas import Gas
from valveflow.sizing.iec import Stream
from valveflow.sizing.liquid import Liquid
from valveflow.sizing.roots import rising_root

NEARLY_SATURATED = 0.96  # a source this near the vapour pressure is at it: about 1 K
MOST_PASSES = 30
SETTLED = 1e-8  # the relative change between two passes at which they stop


class Balance(NamedTuple):
    """A mass flow through a line, with the pressures before and after its valve."""

    flow: float
    inlet: float
    outlet: float


class Circuit(ABC):
    """A system filled with one fluid. `medium` is that fluid before the valve, as far as it is known yet."""

    pump: Pump | None = None

    def __init__(self, system: System, medium: Medium, upstream: Run, downstream: Run) -> None:
        self.system, self.medium, self.upstream, self.downstream = system, medium, upstream, downstream
        self._valve_drop_at_rest = self.supply(0) - self.demand(0)
        if self._valve_drop_at_rest <= 0:
            most = system.sink_pressure + self._valve_drop_at_rest
            raise RefusalError("no_pressure_drop.sink", "system/sink_pressure", most=most)

    @abstractmethod
    def stream_at(self, inlet: float, flow: float) -> Stream:
        """The fluid as the valve's equations take it, at this pressure before the valve."""

    def at_valve(self, duty: Duty, balance: Balance) -> Duty:
        """The duty as it was requested, with the pressures and the fluid's state at the valve."""
        return _with_pressures(duty, balance)

    def supply(self, flow: float) -> float:
        """The pressure after the pump, or else the source's."""
        return self.system.source_pressure + (self.pump.lift(flow) if self.pump else 0)

    def demand(self, flow: float) -> float:
        """The pressure that the line would need at its start if it had no valve."""
        return self.upstream.before(self.downstream.before(self.system.sink_pressure, flow), flow)

    def at_flow(self, flow: float) -> Balance:
        """The pressures at a given flow. Refuses one that the line cannot carry with any valve."""
        end = min(flow, self.pump.last if self.pump else inf)
        balance = self._balance(end)
        if balance.inlet <= balance.outlet:
            most = rising_root(lambda flow: rounded_to_zero(self.demand(flow) / self.supply(flow) - 1), 0, end)
            raise RefusalError("flow_exceeds_capacity.line", "flow", max_flow=most, medium=self.medium)
        if flow > end * (1 + 1e-9):
            raise RefusalError("out_of_range.pump_end", "flow", last=end, medium=self.medium)
        return self._checked(balance)

    def through(self, duty: Duty, installation: Installation) -> Balance:
        """The flow that the duty's valve passes here, and its pressures."""
        at_valve, balance_at = copy(self.medium), cache(self._balance)

        def valve_flow(balance: Balance) -> float:
            flow, inlet, outlet = balance
            if inlet <= max(outlet, 0):
                return 0.0
            at_valve.stream, drop = self.stream_at(inlet, flow), inlet - max(outlet, 0)
            return operate(replace(duty, inlet_pressure=inlet, pressure_drop=drop), at_valve, installation).mass_flow

        most = self.pump.last if self.pump else valve_flow(balance_at(0))
        if self.pump and valve_flow(balance_at(most)) > most * (1 + 1e-9):
            raise RefusalError("out_of_range.pump_runs_out", "system/pump", last=most, medium=self.medium)
        while valve_flow(balance_at(most)) > most * (1 + 1e-9):  # a gas that has cooled may pass more than at rest
            most *= 2
        found = balance_at(
            most and rising_root(lambda flow: rounded_to_zero((flow - valve_flow(balance_at(flow))) / most), 0, most)
        )
        if found.flow and valve_flow(found) < found.flow * (1 - 1e-6):
            # The line chokes before the valve, whose inlet then has only the pressure that this flow needs.
            flow, outlet, supply = found.flow, found.outlet, self.supply(found.flow)
            inlet = rising_root(lambda inlet: valve_flow(Balance(flow, inlet, outlet)) - flow, outlet, supply)
            found = Balance(flow, inlet, outlet)
        return self._checked(found)

    def state(self, balance: Balance) -> LineState:
        """The line's losses and the valve's authority, with their remarks."""
        (flow, inlet, outlet), supply, sink = balance, self.supply(balance.flow), self.system.sink_pressure
        warnings: list[Finding] = []
        assumed: dict[str, Finding] = {}
        for run, start, end in ((self.upstream, supply, inlet), (self.downstream, outlet, sink)):
            warnings += run.warnings(start, flow, run.losses(end, flow))
            assumed |= {finding.key: finding for finding in run.assumptions() if finding.key not in assumed}
        static_head = self.supply(0) - sink - self._valve_drop_at_rest
        authority = (inlet - outlet) / max(supply - sink - static_head, inlet - outlet)
        shut_off = max(self._balance(0).inlet, inlet)
        return LineState(None, supply - inlet, outlet - sink, authority, shut_off, (*warnings,), (*assumed.values(),))

    def _balance(self, flow: float) -> Balance:
        inlet = self.upstream.after(self.supply(flow), flow)
        return Balance(flow, inlet, self.downstream.before(self.system.sink_pressure, flow))

    def _checked(self, balance: Balance) -> Balance:
        """The balance itself. A subclass refuses one that its fluid cannot be in."""
        return balance


class LiquidCircuit(Circuit):
    """A liquid's system, which may have a pump. The properties at the valve hold all along it."""

    def __init__(self, system: System, medium: Medium) -> None:
        runs = (LiquidRun(getattr(system, side), medium, f"system/{side}") for side in ("upstream", "downstream"))
        self.pump = Pump(system.pump, medium) if system.pump else None
        self.vapor = medium.used.vapor_pressure or 0.0
        if system.source_pressure < NEARLY_SATURATED * self.vapor:
            raise RefusalError("wrong_phase.line_source", "system/source_pressure", vapor=self.vapor)
        super().__init__(system, medium, *runs)

    def stream_at(self, inlet: float, flow: float) -> Stream:
        vapor = min(self.vapor, inlet)  # a line that boils is refused once the flow is known
        return Liquid(self.medium.stream.rho, inlet, vapor, self.medium.used.critical_pressure or inf)

    def state(self, balance: Balance) -> LineState:
        state, pump = super().state(balance), self.pump
        warnings = [*(pump.warnings(balance.flow) if pump else ()), *state.warnings]
        if self.system.downstream and balance.outlet <= self.vapor:
            warnings = [finding for finding in warnings if finding.code != "line_boils"]
            warnings.append(Finding("line_boils.outlet", "", {"vapor": self.vapor}))
        assumed = [Finding("line", "system"), *state.assumptions]
        if pump:
            assumed += (*pump.assumptions(), Finding("line.shut_off", "system", {"pressure": state.shut_off_pressure}))
        head = pump.lift(balance.flow) / (self.medium.stream.rho * GRAVITY) if pump else None
        return replace(state, pump_head=head, warnings=(*warnings,), assumptions=(*assumed,))

    def _checked(self, balance: Balance) -> Balance:
        """Refuses a flow at which no liquid reaches the valve, or at which the line after it would hold a vacuum."""
        if balance.inlet <= min(self.vapor, self.system.source_pressure) * (1 - 1e-9):
            raise RefusalError("wrong_phase.line_inlet", "system/upstream")
        if balance.outlet <= 0:
            raise RefusalError("wrong_phase.line_outlet", "system/downstream")
        return balance


class GasCircuit(Circuit):
    """The system of a gas or of steam. The request's temperature and properties are those at the source."""

    def __init__(self, system: System, source: Medium) -> None:
        self._gas, last = LineGas(source, (*system.upstream, None)[0]), (None, *system.upstream)[-1]
        self._inlet_area = area(last.bore) if isinstance(last, Pipe) else None
        runs = (GasRun(getattr(system, side), self._gas, f"system/{side}") for side in ("upstream", "downstream"))
        super().__init__(system, source, *runs)

    def stream_at(self, inlet: float, flow: float) -> Stream:
        return self._gas.stream(inlet, flow, self._inlet_area, cast(Gas, self.medium.stream))

    def at_valve(self, duty: Duty, balance: Balance) -> Duty:
        if self.system.upstream:
            duty = self._gas.at_valve(duty, balance.inlet, balance.flow, self._inlet_area)
        return _with_pressures(duty, balance)

    def state(self, balance: Balance) -> LineState:
        state, source = super().state(balance), self._gas.medium
        already_listed = {finding.key for finding in (*self.medium.warnings, *self.medium.assumptions)}
        warnings, assumed = (
            [finding for finding in found if finding.key not in already_listed]
            for found in (source.warnings, source.assumptions)
        )
        return replace(
            state,
            warnings=(*warnings, *state.warnings),
            assumptions=(Finding("line.gas", "system"), *assumed, *state.assumptions),
            source_temperature=source.used.temperature,
        )


def medium_for_line(duty: Duty) -> Medium:
    """The fluid of a duty. Refuses paper stock and power-law liquids, whose loss in a pipe is not modelled."""
    for name in ("flow_index", "pulp_factor"):
        if getattr(duty, name):
            raise RefusalError(f"method_not_applicable.line_{name}", name)
    return medium_of(duty)


def line_of(duty: Duty, segments: Sequence[Segment]) -> tuple[Medium, Run]:
    """The duty's fluid at its inlet, and the run of a line without a valve that starts there."""
    medium = medium_for_line(duty)
    if duty.phase == "liquid":
        return medium, LiquidRun(segments, medium, "segments")
    return medium, GasRun(segments, LineGas(medium, segments[0]), "segments")


def with_inlet_pressure_for(duty: Duty, segments: Sequence[Segment], outlet: float) -> Duty:
    """The duty with the inlet pressure that drives its flow through such a line to this outlet pressure."""
    inlet = outlet
    for _ in range(MOST_PASSES):
        medium, run = line_of(duty := replace(duty, inlet_pressure=inlet), segments)
        before, inlet = inlet, run.before(outlet, medium.mass_flow(cast(Flow, duty.flow)))
        if inlet <= 0:
            raise RefusalError("wrong_phase.line_vacuum", "segments/0")
        if abs(inlet - before) <= SETTLED * inlet:
            return duty
    raise RefusalError("not_settled", "outlet_pressure")


def settled(duty: Duty, *, is_sized: bool = False) -> Duty:
    """The duty with the pressures that its system gives it. `is_sized` says that its valve will have a size."""
    return settled_in_circuit(duty, is_sized=is_sized)[0] if duty.system else duty


def settled_in_circuit(duty: Duty, *, is_sized: bool = False) -> tuple[Duty, Circuit]:
    """A duty that has a system, with the pressures that the system gives it; and the system's circuit."""
    system = cast(System, duty.system)
    duty, assumed = _with_adjacent_pipes(duty, system) if is_sized or duty.valve_size or duty.valve else (duty, ())
    circuit, before = _circuit_of(duty, system), None
    # A named fluid's properties and the pressure at the valve follow from each other, as a heat load's flow does.
    for _ in range(MOST_PASSES):
        if duty.flow:
            balance = circuit.at_flow(circuit.medium.mass_flow(duty.flow))
        else:
            balance = circuit.through(duty, Installation(duty))
        local = circuit.at_valve(duty, balance)
        if before and all(abs(now - then) <= SETTLED * abs(now) for now, then in zip(balance, before, strict=True)):
            break
        if isinstance(circuit, GasCircuit):
            circuit.medium = medium_of(local)
            if duty.flow and duty.flow.kind != "heat":
                break
        elif circuit.medium.model.density:
            circuit = LiquidCircuit(system, medium_of(local))
        else:
            break
        before = balance
    else:
        raise RefusalError("not_settled", "system")
    state = circuit.state(balance)
    if duty.solids_share:
        assumed += (Finding("line.slurry", "solids_percent"),)
        if system.pump:
            assumed += (Finding("line.pump_slurry", "system"),)
    return replace(local, line=replace(state, assumptions=state.assumptions + assumed)), circuit


def _circuit_of(duty: Duty, system: System) -> Circuit:
    if duty.phase == "liquid":
        return LiquidCircuit(system, medium_for_line(duty))
    if duty.flow:
        refuse_actual_volume(duty.flow, "flow")
    end_to_end = Balance(0, system.source_pressure, system.sink_pressure)
    return GasCircuit(system, medium_of(_with_pressures(duty, end_to_end)))


def _with_pressures(duty: Duty, balance: Balance) -> Duty:
    drop = max(balance.inlet - balance.outlet, 1e-12 * balance.inlet)
    return replace(duty, inlet_pressure=balance.inlet, pressure_drop=drop)


def _with_adjacent_pipes(duty: Duty, system: System) -> tuple[Duty, tuple[Finding, ...]]:
    """The duty with the segments next to its valve as its pipes, unless it names others; and the assumption made."""
    inlet, outlet = (
        segment if isinstance(segment, Pipe) else None
        for segment in ((None, *system.upstream)[-1], (*system.downstream, None)[0])
    )
    if duty.inlet_pipe or duty.outlet_pipe or not (inlet or outlet):
        return duty, ()
    sides: dict[str, Any] = {}
    for side, pipe in (("inlet", inlet), ("outlet", outlet)):
        own, name = pipe.schedule if pipe and pipe.size.dn else None, f"{side}_schedule"
        given = getattr(duty, name) or duty.pipe_schedule
        if own and given and own != given:
            raise RefusalError("conflicting_fields.system", name if getattr(duty, name) else "pipe_schedule")
        sides |= {f"{side}_pipe": pipe and pipe.size, name: own or given}
    if not (inlet and outlet):  # the one pipe stands for both
        sides["pipe_schedule"] = sides["inlet_schedule" if inlet else "outlet_schedule"]
    return replace(duty, **sides), (Finding("line.pipes", "inlet_pipe"),)
