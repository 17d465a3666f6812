"""The units that a request is answered in."""

from bisect import bisect
from dataclasses import dataclass
from typing import Any

from valveflow.duty.medium import Medium
from valveflow.kinds.shared.reading import FlowUnit, Reading
from valveflow.units.table import ATMOSPHERE, BY_SYMBOL, Unit

Quantity = dict[str, Any]


@dataclass(frozen=True, slots=True)
class System:
    """A system of units: the unit in which each kind of quantity is answered."""

    pressure: Unit
    drop: Unit
    liquid_flow: Unit
    gas_flow: Unit
    mass_flow: Unit
    temperature: Unit
    density: Unit
    viscosity: Unit
    velocity: Unit
    length: Unit
    area: Unit
    force: Unit
    torque: Unit
    leakage: Unit


SYSTEMS = {
    name: System(*(BY_SYMBOL[symbol] for symbol in symbols.split()))
    for name, symbols in {
        "si": "kPaa kPa m3/h Nm3/h kg/h K kg/m3 cP m/s mm mm2 N N.m mL/min",
        "metric": "bara bar m3/h Nm3/h kg/h degC kg/m3 cP m/s mm mm2 N N.m mL/min",
        "us": "psia psi gpm scfh lb/h degF lb/ft3 cP ft/s in in2 lbf lbf.in mL/min",
    }.items()
}


_DECADES = [float(f"1e{power}") for power in range(-12, 11)]
_TO_TEN_DIGITS = [0.0, *(float(f"1e{9 - power}") for power in range(-12, 10)), 0.0]
_NO_FRACTION = 2.0**52  # a float of this size has no fraction, so adding it rounds to a whole number


def rounded(value: float) -> float:
    """Rounds to 10 significant digits, which drops the last bits that differ between machines.

    It rounds by arithmetic, which takes a third of the time of formatting; an answer has some 25 numbers.
    """
    scale = _TO_TEN_DIGITS[bisect(_DECADES, value)]
    return (value * scale + _NO_FRACTION - _NO_FRACTION) / scale if scale else float(f"{value:.10g}")


def quantity(value: float, unit: Unit) -> Quantity:
    """An SI value as an answer gives it: rounded, in this unit. Temperatures need `temperature`."""
    value /= unit.scale
    if scale := _TO_TEN_DIGITS[bisect(_DECADES, value)]:  # as `rounded` does, without the call
        return {"value": (value * scale + _NO_FRACTION - _NO_FRACTION) / scale, "unit": unit.symbol}
    return {"value": rounded(value), "unit": unit.symbol}


def temperature(value: float, unit: Unit) -> Quantity:
    """A temperature in kelvins as an answer gives it, in this unit.

    Rounded to decimals first, or 0 degC could come out as 1e-13.
    """
    shown = (value - unit.offset) / unit.scale
    return {"value": rounded(round(shown, 8) + 0.0 if unit.offset else shown), "unit": unit.symbol}


class Display:
    """The units of one request's answer: those that it asks for, else those that suit its own."""

    __slots__ = ("_flow_unit", "_gauge", "_reading", "drop", "system")

    def __init__(self, reading: Reading | None, values: Any) -> None:
        self._reading = reading
        first = reading and (reading.inlet_unit or reading.drop_unit or reading.given_flow_unit)
        named = values.get("unit_system")
        self.system = SYSTEMS[named or (first.system if first else "si")]
        self._gauge = reading.gauge_unit if reading and not named else None
        self.drop: Unit = values.get("pressure_drop_unit") or self.system.drop
        if self.drop.kind == "head":  # a faulty request has no density to make it a pressure
            self.drop = self.system.drop
        self._flow_unit: FlowUnit | None = values.get("flow_unit")
        if not (self._flow_unit or named) and reading and reading.given_flow_unit:
            self._flow_unit = reading.flow_unit(reading.given_flow_unit)[1]

    def show(self, value: float, kind: str, medium: Medium | None = None) -> Quantity:
        """An SI value as an answer gives it.

        `kind` is a field of `System`; "flow", which needs the medium; or "absolute_pressure", which is never gauge.
        """
        if kind == "pressure":
            return self.pressure(value)
        if kind == "flow":
            assert medium
            return self.flow(value, medium)
        unit = self.drop if kind == "drop" else getattr(self.system, kind.removeprefix("absolute_"))
        return (temperature if kind == "temperature" else quantity)(value, unit)

    def pressure(self, value: float) -> Quantity:
        """A pressure in the line: in the caller's own unit if that was a gauge one, and else absolute."""
        if self._gauge is None or self._reading is None:
            return quantity(value, self.system.pressure)
        # Rounded first, or 0 barg could come out as 1e-16.
        return quantity(round(value - (self._reading.atmospheric_pressure or ATMOSPHERE), 7) + 0.0, self._gauge)

    def flow(self, mass_flow: float, medium: Medium) -> Quantity:
        """A mass flow in kg/s as an answer gives it, in the caller's unit of flow."""
        unit = self._flow_unit = self._flow_unit or self._usual_flow_unit(medium)
        if unit.kind == "amount" and medium.used.molar_mass is None:
            return quantity(mass_flow, self.system.mass_flow)
        return {"value": rounded(mass_flow * medium.per_mass(unit.kind) / unit.scale), "unit": unit.symbol}

    def _usual_flow_unit(self, medium: Medium) -> FlowUnit:
        reading, unit = self._reading, self.system.mass_flow
        if reading and reading.flows == "liquid":
            return reading.flow_unit(self.system.liquid_flow)[1]
        if reading and reading.flows == "gas" and medium.used.molar_mass:
            return reading.flow_unit(self.system.gas_flow)[1]
        return FlowUnit(unit.symbol, "mass", unit.scale)


PLAIN = Display(None, {})
"""SI units, for what is written without a request."""
