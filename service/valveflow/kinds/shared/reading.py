"""How one request is to be read, and what was noticed while reading it."""

from collections.abc import Callable, Container, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from msgspec import Struct, field

from valveflow.findings import Finding, RefusalError
from valveflow.units import numbers
from valveflow.units.table import ATMOSPHERE, BY_SYMBOL, CONDITIONS, GAS_CONSTANT, UNITS, Unit
from valveflow.valves.catalog import Catalogs

# In the order in which they depend on each other.
READING_FIELDS = (
    "decimal_mark",
    "pressure_reference",
    "atmospheric_pressure",
    "gas_volume_basis",
    "standard_temperature",
    "standard_pressure",
)
_NO_NUMBERS = frozenset(("tag", "name", "id", "fluid", "valve", "catalog", "unit", "composition"))
_ATMOSPHERE = Finding("atmospheric_pressure", "atmospheric_pressure")
_USUAL_UNIT = {"actual": "Am3/h", "normal": "Nm3/h", "standard_metric": "Sm3/h", "standard_us": "scfh"}


class Origin(NamedTuple):
    """Context from outside the request: catalogues, the file's decimal mark, and when to stop."""

    catalogs: Catalogs
    file_mark: str | None = None  # the decimal mark that a file's cells show, or "unclear"
    is_row: bool = False  # a row of a list, which may fill columns that are meant for other phases
    exchange_rates: Mapping[str, float] = MappingProxyType({})  # each currency's worth in the offer's, in capitals
    proceed: Callable[[], None] = lambda: None  # long work calls it now and then; it raises when that is to stop


class FlowUnit(Struct, frozen=True):
    """A unit of flow whose meaning is settled: what it measures, and its size in SI units."""

    symbol: str
    kind: str  # as a `Flow` has it
    scale: float


_PLAIN_FLOWS = {
    unit.symbol: (FlowUnit(unit.symbol, unit.kind.removesuffix("_flow"), unit.scale),) * 2
    for unit in UNITS
    if unit.kind in ("mass_flow", "volume_flow")
}


class Reading(Struct):
    """The state of reading one request: its conventions, the units that it used, and what was assumed."""

    request: object
    flows: str  # how a flow's unit is read; see `PhaseRequest.flows`
    origin: Origin
    assumptions: dict[str, Finding] = field(default_factory=dict)
    decimal_mark: str | None = None
    pressure_reference: str | None = None
    atmospheric_pressure: float | None = None
    gas_volume_basis: str | None = None
    standard_temperature: float | None = None
    standard_pressure: float | None = None
    # The first of each that was given, which the answer follows.
    inlet_unit: Unit | None = None
    drop_unit: Unit | None = None
    gauge_unit: Unit | None = None  # if the line's pressure was given as a gauge one
    given_flow_unit: Unit | None = None
    is_liquid_duty: bool = False  # only a liquid may have a head, or volumes at 60 degF
    _found_comma: bool | None = None

    def number(self, digits: str) -> float:
        """The number that the digits spell. One such as "1,360" is refused if its decimal mark is in doubt."""
        if not numbers.reads_two_ways(digits):
            return numbers.to_float(digits)
        mark, file_mark = self.decimal_mark, self.origin.file_mark
        if mark is None and file_mark in ("point", "comma"):
            mark = file_mark
            if "," in digits or mark == "comma":
                values = {"text": digits, "value": numbers.to_float(digits, mark), "mark": mark}
                self.assumptions[digits] = Finding("decimal_mark", "decimal_mark", values)
        if mark is None and ("," in digits or file_mark or self._writes_decimal_commas()):
            point, comma = numbers.to_float(digits, "point"), numbers.to_float(digits, "comma")
            raise RefusalError("ambiguous_number", text=digits, point=point, comma=comma)
        return numbers.to_float(digits, mark or "point")

    def assume(self, key: str, name: str, /, **values: Any) -> None:
        """Records an assumption about the field `name`, for the answer to list."""
        self.assumptions[f"{key} {name}"] = Finding(key, name, values)

    def note_unused(self, given: Container[str], *names: str, because: str) -> None:
        """Records, for each of these fields that was given, that it plays no part in the answer."""
        for name in names:
            if name in given:
                self.assume("unused", name, because=because)

    def allow_head(self, unit: Unit) -> None:
        """Refuses a head, unless the request is a liquid's or its phase is still open."""
        if self.flows and not self.is_liquid_duty:
            raise RefusalError("wrong_kind_of_unit.head", unit=unit.symbol)

    def atmosphere(self) -> float:
        """The atmospheric pressure in pascals: the request's, or else the standard one, noted as assumed."""
        if self.atmospheric_pressure is None:
            self.assumptions["atmospheric_pressure"] = _ATMOSPHERE
        return self.atmospheric_pressure or ATMOSPHERE

    def flow_unit(self, unit: Unit, flows: str = "") -> tuple[FlowUnit, FlowUnit]:
        """What a flow in this unit means for the request's phase, and an unambiguous unit to answer it in."""
        flows = flows or self.flows
        if unit.basis and unit.kind == "volume_flow":
            if self.is_liquid_duty:  # these hold whatever liquid_volume_basis says
                return (FlowUnit(unit.symbol, f"{unit.basis}_volume", unit.scale),) * 2
            if unit.basis == "stock_tank":
                raise RefusalError("wrong_kind_of_unit.stock_tank", unit=unit.symbol)
        if unit.kind == "mass_flow" or (unit.kind == "volume_flow" and flows == "liquid"):
            return _PLAIN_FLOWS[unit.symbol]
        if flows in ("liquid", "mass"):
            raise RefusalError(f"wrong_kind_of_unit.{flows}", unit=unit.symbol)
        if unit.basis:
            return (self._on_basis(unit, unit.basis),) * 2
        if self.gas_volume_basis is None:
            raise RefusalError("ambiguous_gas_volume", unit=unit.symbol)
        basis = self.gas_volume_basis
        if basis == "standard":
            basis = "standard_us" if unit.system == "us" else "standard_metric"
        same_size = (other for other in UNITS if other.basis == basis and abs(other.scale / unit.scale - 1) < 1e-9)
        return self._on_basis(unit, basis), self._on_basis(next(same_size, BY_SYMBOL[_USUAL_UNIT[basis]]), basis)

    def _on_basis(self, unit: Unit, basis: str) -> FlowUnit:
        """A gas's unit of flow, with its volume taken at the conditions that `basis` names."""
        if basis not in CONDITIONS:
            return FlowUnit(unit.symbol, "amount" if basis == "molar" else "volume", unit.scale)
        temperature, pressure = CONDITIONS[basis]
        if basis != "normal":
            temperature, pressure = self.standard_temperature or temperature, self.standard_pressure or pressure
            if not (self.standard_temperature and self.standard_pressure):
                missing = "standard_pressure" if self.standard_temperature else "standard_temperature"
                values = {"temperature": temperature, "pressure": pressure}
                self.assumptions[basis] = Finding("standard_conditions", missing, values)
        return FlowUnit(unit.symbol, "amount", unit.scale * pressure / (GAS_CONSTANT * temperature))

    def _writes_decimal_commas(self) -> bool:
        """True if any number in the request clearly has a decimal comma."""
        if self._found_comma is None:
            self._found_comma = _has_decimal_comma(self.request)
        return self._found_comma


def _has_decimal_comma(part: Any) -> bool:
    for name, value in part.items() if type(part) is dict else enumerate(part):
        if type(value) is str:
            if "," in value and name not in _NO_NUMBERS and numbers.shown_mark(value[:200]) == "comma":
                return True
        elif type(value) in (dict, list) and name not in _NO_NUMBERS and _has_decimal_comma(value):
            return True
    return False
