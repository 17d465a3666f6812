"""The fields that hold a number and a unit. Each gives SI."""

from typing import Any, ClassVar

import marshmallow
from msgspec import Struct

from valveflow.duty.model import Flow, Viscosity
from valveflow.duty.valve import Size
from valveflow.findings import RefusalError
from valveflow.kinds.shared.fields import LARGEST, SMALLEST, TEXT, Contract, Field, Refer, number_of, text_of
from valveflow.kinds.shared.reading import FlowUnit, Reading
from valveflow.units import saybolt, sizes
from valveflow.units.spelling import find_unit
from valveflow.units.table import BY_SYMBOL, Unit

_AT_THE_INLET = ("inlet_pressure", "source_pressure", "set_pressure")
FLOW_KINDS = ("volume_flow", "mass_flow", "standard_flow")


class Head(Struct, frozen=True):
    """A drop as a height of the flowing liquid. A duty turns it into a pressure."""

    metres: float


class _Value(Field):
    def contract(self, refer: Refer) -> list[Contract]:
        return [{"type": "number"}, TEXT]


class QuantityInput(marshmallow.Schema):
    """A quantity as an object. The text "150 psig" says the same."""

    value = _Value("The number, or a numeric string.", required=True)
    unit = Field("A unit of GET /v1/units.", required=True)


class Quantity(Field):
    """The base of fields that hold a number and a unit. A subclass names the kinds of unit that it takes."""

    kinds: ClassVar[tuple[str, ...]]
    wanted: ClassVar[str]
    example: ClassVar[str]
    may_be_zero: ClassVar[bool] = False

    def contract(self, refer: Refer) -> list[Contract]:
        return [refer(QuantityInput), TEXT]

    def read(self, value: Any, reading: Reading) -> Any:
        digits: object = None
        spelling = ""
        if type(value) is str:
            digits, _, spelling = value.partition(" ")
        elif type(value) is dict and len(value) == 2 and type(value.get("unit")) is str:
            digits, spelling = value.get("value"), value["unit"]
        unit = BY_SYMBOL.get(spelling)
        # Most callers write plain digits and the table's own symbol, which need no pattern.
        if unit and type(digits) is float:
            number = digits
        elif (
            unit
            and type(digits) is str
            and len(digits) < 30
            and digits.isascii()
            and digits.replace(".", "", 1).isdigit()
        ):
            number = reading.number(digits) if digits[-4:-3] == "." else float(digits)
        else:
            number, spelling = self._parts(value, reading)
            if not spelling:
                raise RefusalError("invalid_value.no_unit", example=self.example)
            unit = find_unit(spelling)
        if unit.kind not in self.kinds:
            raise self._wrong_unit(spelling)
        return self._convert(number, unit, reading)

    def _parts(self, value: Any, reading: Reading) -> tuple[float, str]:
        """Splits a quantity of any form into its number and its unit's spelling."""
        if type(value) is str:
            return number_of(value, reading)
        if type(value) is not dict or value.keys() != {"value", "unit"} or type(value["unit"]) is not str:
            raise RefusalError("invalid_value.no_unit", example=self.example)
        number, rest = number_of(value["value"], reading)
        if rest:
            raise RefusalError("invalid_value.plain", text=value["value"])
        return number, text_of(value["unit"]).strip()

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Any:
        return self._in_range(number * unit.scale + unit.offset)

    def _wrong_unit(self, spelling: str) -> RefusalError:
        return RefusalError("wrong_kind_of_unit", unit=spelling, wanted=self.wanted, example=self.example)

    def _in_range(self, value: float) -> float:
        """The SI value, or a `RefusalError` if it is negative, tiny or huge."""
        if SMALLEST <= value <= LARGEST:
            return value
        if value == 0 and self.may_be_zero:
            return 0.0
        raise RefusalError("out_of_range.magnitude" if value > 0 else "out_of_range.quantity", wanted=self.wanted)


class Pressure(Quantity):
    """A pressure in the line, which must say whether it is gauge or absolute."""

    kinds, wanted, example = ("pressure",), "an absolute pressure", "150 psig"

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        basis = unit.basis or self._unstated_basis(number, unit, reading)
        is_inlet = self.name in _AT_THE_INLET or (self.name == "shutoff_pressure" and not reading.flows)
        if reading.inlet_unit is None and (is_inlet or self.name == "outlet_pressure"):
            reading.inlet_unit = unit if is_inlet else None
            is_gauge = basis in ("gauge", "usually_gauge")
            reading.gauge_unit = (unit if unit.basis else BY_SYMBOL[f"{unit.symbol}g"]) if is_gauge else None
        pressure = number * unit.scale
        if basis in ("gauge", "usually_gauge"):
            pressure += reading.atmosphere()
        elif basis == "vacuum":
            if number < 0:
                raise RefusalError("ambiguous_pressure.vacuum")
            pressure = reading.atmosphere() - pressure
        elif basis == "difference":
            raise RefusalError("wrong_kind_of_unit.difference", unit=unit.symbol)
        return pressure if SMALLEST <= pressure <= LARGEST else self._in_range(pressure)

    def _unstated_basis(self, number: float, unit: Unit, reading: Reading) -> str:
        if reading.pressure_reference is None:
            raise RefusalError("ambiguous_pressure", text=f"{number:.10g} {unit.symbol}")
        return reading.pressure_reference


class PropertyPressure(Pressure):
    """A pressure that is absolute unless its unit says gauge, such as a fluid's critical pressure."""

    example = "101.3 kPa"

    def _unstated_basis(self, number: float, unit: Unit, reading: Reading) -> str:
        return "absolute"


class VaporPressure(PropertyPressure):
    """A vapour pressure, which may be zero."""

    may_be_zero = True


class AtmosphericPressure(PropertyPressure):
    """The atmosphere's pressure, which cannot be gauge or vacuum."""

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        if unit.basis in ("gauge", "usually_gauge", "vacuum"):
            raise self._wrong_unit(unit.symbol)
        return super()._convert(number, unit, reading)


class PressureDifference(Quantity):
    """A difference of two pressures, in pascals. It may be zero."""

    kinds: ClassVar[tuple[str, ...]] = ("pressure",)
    wanted, example, may_be_zero = "a pressure difference", "2 bar", True

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        if reading.drop_unit is None and not reading.flows:
            reading.drop_unit = unit  # a request without a fluid has no other unit for its answer to follow
        return self._in_range(number * _checked_difference_unit(unit).scale)


class PressureDrop(PressureDifference):
    """A drop in pascals, or a liquid's `Head`."""

    kinds = ("pressure", "head")

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Any:
        if unit.kind == "head":
            reading.allow_head(unit)
        drop = super()._convert(number, unit, reading)
        if drop == 0:
            raise RefusalError("no_pressure_drop")
        reading.drop_unit = reading.drop_unit or unit
        return Head(drop) if unit.kind == "head" else drop


def _checked_difference_unit(unit: Unit) -> Unit:
    """The unit, or a `RefusalError` if it says gauge, absolute or vacuum, which a difference cannot be."""
    if unit.basis in ("gauge", "absolute", "vacuum"):
        raise RefusalError("wrong_kind_of_unit.drop", unit=unit.symbol)
    return unit


class Temperature(Quantity):
    """A temperature, in kelvins."""

    kinds, wanted, example = ("temperature",), "an absolute temperature", "20 degC"


class TemperatureDifference(Quantity):
    """A difference of two temperatures, in kelvins."""

    kinds, wanted, example = ("temperature",), "a temperature difference", "20 K"

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        return self._in_range(number * unit.scale)


class SpecificHeat(Quantity):
    """A specific heat capacity, in J/(kg K)."""

    kinds, wanted, example = ("specific_heat",), "a specific heat", "4.19 kJ/kg.K"


class HeatLoad(Quantity):
    """The heat that a flow carries. A medium's `equivalents` turn it into a mass flow."""

    kinds, wanted, example = ("power",), "a heat load", "250 kW"

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Flow:
        return Flow(self._in_range(number * unit.scale), "heat")


class Velocity(Quantity):
    """A velocity, in m/s."""

    kinds, wanted, example = ("velocity",), "a velocity", "6 m/s"


class Density(Quantity):
    """A density, in kg/m3."""

    kinds, wanted, example = ("density",), "a density", "998 kg/m3"


class FlowRate(Quantity):
    """A flow by mass, volume or standard volume, read as a `Flow`."""

    kinds, wanted, example = FLOW_KINDS, "a flow", "5000 kg/h"

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Flow:
        meant = reading.flow_unit(unit)[0]
        reading.given_flow_unit = reading.given_flow_unit or unit
        return Flow(self._in_range(number * meant.scale), meant.kind)


class AnyViscosity(Quantity):
    """A dynamic or a kinematic viscosity, read as a `Viscosity`."""

    kinds, wanted, example = ("dynamic_viscosity", "kinematic_viscosity"), "a viscosity", "12 cP"

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Viscosity:
        if unit.basis == "saybolt":
            number = saybolt.centistokes(number)
        return Viscosity(self._in_range(number * unit.scale), unit.kind == "kinematic_viscosity")


class NominalSize(Quantity):
    """A nominal size or a bore."""

    kinds, wanted, example = ("length",), "a size", "DN50"

    def read(self, value: Any, reading: Reading) -> Any:
        if type(value) is dict and value.keys() == {"value", "unit"} and all(type(v) is str for v in value.values()):
            value = f"{value['value']} {value['unit']}"  # the value may be a fraction
        return super().read(sizes.respell(text_of(value)) if type(value) is str else value, reading)

    def _convert(self, number: float, unit: Unit, reading: Reading) -> Any:
        return Size(self._in_range(number * unit.scale), sizes.nominal_size(number, unit))


class Length(Quantity):
    """A length, in m. It may be zero."""

    kinds, wanted, example, may_be_zero = ("length",), "a length", "40 m", True

    def _convert(self, number: float, unit: Unit, reading: Reading) -> float:
        if unit.basis == "nominal":
            raise self._wrong_unit(unit.symbol)
        return self._in_range(number * unit.scale)


class Thickness(Length, NominalSize):
    """A length above zero, such as a wall's, in m. It may be written as a size is, but cannot be a nominal one."""

    wanted, example, may_be_zero = "a length", "6 mm", False


class FlowUnitName(Field):
    """A field that names the unit of the answer's flows."""

    def read(self, value: Any, reading: Reading) -> FlowUnit:
        unit = find_unit(text_of(value))
        if unit.kind not in FLOW_KINDS:
            raise RefusalError("wrong_kind_of_unit", unit=value, wanted="a flow", example="kg/h")
        return reading.flow_unit(unit)[1]


class DropUnitName(Field):
    """A field that names the unit of the answer's pressure drops."""

    def read(self, value: Any, reading: Reading) -> Unit:
        unit = find_unit(text_of(value))
        if unit.kind == "head":
            reading.allow_head(unit)
        elif unit.kind != "pressure":
            raise RefusalError("wrong_kind_of_unit", unit=value, wanted="a pressure difference", example="bar")
        return _checked_difference_unit(unit)


class Area(Quantity):
    """An area, in m2."""

    kinds, wanted, example = ("area",), "an area", "100 in2"


class Force(Quantity):
    """A force, in N. It may be zero."""

    kinds, wanted, example, may_be_zero = ("force",), "a force", "5 kN", True


class Torque(Quantity):
    """A torque, in N m."""

    kinds, wanted, example = ("torque",), "a torque", "120 N.m"
