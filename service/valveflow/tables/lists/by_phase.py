"""The values whose field depends on the line's phase, such as a "Gas density" or a bare gravity."""

from msgspec.structs import replace

from valveflow.findings import Finding
from valveflow.kinds.shared.phases.gas import molar_mass_of
from valveflow.kinds.shared.phases.liquid import gravity_of
from valveflow.kinds.shared.wording import error_text
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_bare, number_in, unit_in_value
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers import units
from valveflow.tables.headers.words import words_of
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.parts import AT_60_F, GRAVITY, VISCOSITY_OR_RATIO
from valveflow.units.spelling import find_unit

# What two-phase sizing does not take of each phase.
_NOT_TAKEN = {
    "liquid": ("viscosity", "molar_mass", "compressibility", "specific_heat_ratio", "specific_heat"),
    "gas": ("viscosity", "critical_pressure", "specific_heat"),
}
NORMAL_MOLAR_VOLUME = 22.414  # m3/kmol, of an ideal gas
HEAVIEST_NORMAL_DENSITY = 20  # kg/m3
_DENSITIES = ("density", "specific_gravity")
_LIGHTEST_LIQUID, _HEAVIEST_LIQUID = 0.45, 2.0  # gravities at 60 °F, from propane to sulfuric acid
_OF_ANY_PHASE = ("flow", "inlet_pressure", "outlet_pressure", "pressure_drop", "temperature")


def _phase_of(value: Value) -> str:
    """The phase that its header names: "liquid", "gas" or ""."""
    return value.column.phase.replace("steam", "gas")


def phases_with(entry: Entry, field: str, *, zeros: bool = False) -> set[str]:
    """Of "liquid" and "gas", those for which the line gives this field. A zero counts only with `zeros`."""
    given = (value for value in entry.waiting if value.field == field and (zeros or number_in(value.cell)))
    return set(map(_phase_of, given)) - {""}


def place_flows_and_fluids(entry: Entry, phase: str) -> None:
    """Gives each phase its flow and its fluid. A line with one flow and one fluid has them as `flow` and `fluid`."""
    is_split = phase == "two-phase" and len(phases_with(entry, "flow", zeros="quality" not in entry.fields)) > 1
    has_two_fluids = len(phases_with(entry, "fluid", zeros=True)) > 1
    present = {phase.replace("superheated", "gas").replace("steam", "gas")} if phase else phases_with(entry, "flow")
    waiting, entry.waiting = entry.waiting, []
    for value in waiting:
        if value.field == "flow" and is_split:
            entry.put(value, f"{_phase_of(value)}_flow")
        elif value.field != "fluid":
            entry.waiting.append(value)
        elif phase == "two-phase" and (is_split or has_two_fluids):
            entry.put(value, f"{_phase_of(value)}_fluid")
        elif has_two_fluids and len(present) == 1 and _phase_of(value) not in present:
            _note_unused(entry, value, min(present))
        else:
            entry.put(value, "fluid")


def _note_unused(entry: Entry, value: Value, phase: str) -> None:
    entry.notes.append(Finding("unused.phase", value.field, {"header": value.column.header, "phase": phase}))


def _note_unused_beside_molar_mass(entry: Entry, value: Value) -> None:
    entry.notes.append(Finding("unused", value.column.header, {"because": "the gas's molar mass is given"}))


def put_by_phase(entry: Entry, value: Value, phase: str) -> None:
    """Reads a value that waited for the phase, or notes that it is for another."""
    name = value.field
    general = entry.sources.get(name) if name == "temperature" and name in entry.fields else None
    if name == "flow" and number_in(value.cell) == 0:
        return  # the row of the phase that is not there
    if _is_for_other_phase(value, phase) and (general or name not in _OF_ANY_PHASE):
        _note_unused(entry, value, phase)
        return
    if general and not general.column.phase and general.cell != value.cell and entry.region.orientation == "columns":
        headers = {"first": general.column.header, "second": value.column.header}
        entry.leave_out(name, error_text(Finding("conflicting_fields.columns", name, headers)))
    _put_property(entry, value, phase)


def _put_property(entry: Entry, value: Value, phase: str) -> None:
    name = value.field
    if name in (GRAVITY, VISCOSITY_OR_RATIO) or (name == "density" and not value.unit and is_bare(value.cell)):
        name, value = _settled_property(entry, value, _phase_of(value) if phase == "two-phase" else phase)
    if name == "density" and units.PER_NORMAL_VOLUME.fullmatch(unit_in_value(text_of(value.cell)) or value.unit):
        _put_normal_density(entry, value)
    elif name in _DENSITIES and AT_60_F.search(value.column.header):
        _put_at_60_f(entry, value, name, phase)
    elif name and phase == "two-phase":
        _put_of_two_phases(entry, value, name)
    elif name:
        entry.put(value, name)


def _put_normal_density(entry: Entry, value: Value) -> None:
    """A gas's density at 0 °C and 1 atm gives its molar mass, unless the line has one."""
    if "molar_mass" in entry.fields or any(other.field == "molar_mass" for other in entry.waiting):
        _note_unused_beside_molar_mass(entry, value)
    elif 0 < (density := number_in(value.cell) or 0) < HEAVIEST_NORMAL_DENSITY:
        entry.put(replace(value, cell=density * NORMAL_MOLAR_VOLUME, unit=""), "molar_mass")
        entry.notes.append(Finding("normal_density", "molar_mass", {"header": value.column.header}))
    else:
        entry.put(value, "density")  # which refuses it


def _put_at_60_f(entry: Entry, value: Value, name: str, phase: str) -> None:
    """A liquid's gravity at 60 °F becomes an API gravity, which is corrected to the inlet's temperature."""
    others = {*entry.fields, *(other.field for other in entry.waiting if not AT_60_F.search(other.column.header))}
    number, header = number_in(value.cell) or 0, value.column.header
    unit = unit_in_value(text_of(value.cell)) or value.unit
    gravity = gravity_of(number * find_unit(unit).scale) if units.table_kind(unit) == "density" else number
    if phase == "gas" and name == "specific_gravity":  # against air, at any temperature
        entry.put(value, name)
    elif not others.isdisjoint((*_DENSITIES, "api_gravity", GRAVITY)):
        entry.notes.append(Finding("unused", header, {"because": "another density is given"}))
    elif phase == "liquid" and _LIGHTEST_LIQUID < gravity < _HEAVIEST_LIQUID:
        entry.put(replace(value, cell=141.5 / gravity - 131.5, unit=""), "api_gravity")
        entry.notes.append(Finding("gravity_at_60_f", "api_gravity", {"header": header}))
    else:
        entry.sources[name] = value
        entry.leave_out(name, "Give the density at the inlet, or a gas's molar mass.")


def _is_for_other_phase(value: Value, phase: str) -> bool:
    own = _phase_of(value)
    return bool(own) and phase in ("liquid", "gas", "steam") and (own == "liquid") != (phase == "liquid")


def _settled_property(entry: Entry, value: Value, phase: str) -> tuple[str, Value]:
    """The field of a figure that may be one of several properties, or "" and a fault if that stays unclear."""
    unit, number = unit_in_value(text_of(value.cell)) or value.unit, number_in(value.cell) or 0.0
    if value.field == VISCOSITY_OR_RATIO:
        name = "specific_heat_ratio" if phase in ("gas", "steam") and 1 <= number <= 1.8 else "viscosity"
    elif not (name := _property_by_unit(unit)):
        name = _property_by_size(number, phase, is_gravity=value.field == GRAVITY and "mol" not in unit)
        value = replace(value, unit="kg/m3") if name == "density" else value
    if name and not unit:
        taken = {"header": value.column.header, "value": text_of(value.cell), "name": name}
        entry.notes.append(Finding("either", name, taken))
    elif not name and (phase or entry.fields.get("phase")):
        entry.refuse(value, Finding("ambiguous_number.gravity", "density", {"text": text_of(value.cell)}))
    return name, value


def _property_by_unit(unit: str) -> str:
    """The property that a unit shows; "" if it shows neither, or both, as on a form that prints both."""
    by_volume = any(units.kind_shown(part, set_apart=True) == "density" for part in (unit, *unit.split()))
    by_moles = any(word.endswith(("molar", "mol")) for word in words_of(unit))
    return "" if by_volume == by_moles else "molar_mass" if by_moles else "density"


def _property_by_size(number: float, phase: str, *, is_gravity: bool) -> str:
    if phase == "liquid":
        return "specific_gravity" if 0.05 <= number <= 3 else "density" if 300 <= number <= 3000 else ""
    if phase in ("gas", "steam") and is_gravity:  # between 1.9 and 4.1 it could be either
        return "molar_mass" if 4.1 <= number <= 400 else "specific_gravity" if 0.06 <= number <= 1.9 else ""
    return "molar_mass" if phase == "steam" and round(number) == 18 else ""


def _put_of_two_phases(entry: Entry, value: Value, name: str) -> None:
    """Reads one phase's property as the field that two-phase sizing has for it, or names it as unused."""
    side = _phase_of(value)
    if name in _NOT_TAKEN.get(side, ()):
        _note_unused(entry, replace(value, field=name), "two-phase")
    elif name == "density" and side:
        entry.put(value, f"{side}_density")
    elif name != "specific_gravity" or side != "gas":
        entry.put(value, name)
    elif "molar_mass" in entry.fields or "gas" in phases_with(entry, "molar_mass"):
        _note_unused_beside_molar_mass(entry, value)
    else:  # `specific_gravity` is the liquid's
        gravity = number_in(value.cell)
        entry.put(replace(value, cell=molar_mass_of(gravity)) if gravity else value, "molar_mass")
