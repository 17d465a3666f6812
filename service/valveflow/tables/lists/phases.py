"""A line's fluid, and its phase where the list leaves that blank."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from valveflow.findings import Finding, RefusalError
from valveflow.kinds.items import LIST_FIELDS, OPERATIONS, OTHER_KINDS, OTHER_KINDS_FIELDS, evident_solve
from valveflow.kinds.shared.quantities import Pressure
from valveflow.kinds.shared.reading import READING_FIELDS, Origin, Reading
from valveflow.properties.fluid import Fluid, Unknown
from valveflow.properties.names import WATER, find_fluid, is_known, names_a_vapor
from valveflow.tables.cells import number_in, unit_in_value, value_of
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers import cell_words, units
from valveflow.tables.headers.words import bag_of
from valveflow.tables.lists.by_phase import phases_with, place_flows_and_fluids, put_by_phase
from valveflow.tables.lists.entries import Entry
from valveflow.tables.lists.parts import GRAVITY
from valveflow.units.spelling import find_unit

CLEAR_OF_SATURATION = 5.0  # K
_WATER_COLUMNS = {"m head": "mH2O gauge", "ft head": "ftH2O gauge"}
_PROPERTIES = ("density", "specific_gravity", "api_gravity", "molar_mass", GRAVITY)
# The pressures by which another kind of calculation is known, such as a relief valve's set pressure.
_OTHER_INLETS = [
    name
    for kind in OTHER_KINDS.values()
    for group in kind.recognised_by
    for name in group
    if isinstance(OTHER_KINDS_FIELDS.get(name), Pressure)
]
_PORTUGUESE = re.compile(
    r"ão|ões|\bgás|gasos[oa]|montante|jusante|produto|vazao|pressao|\bágua|\bar (de|comprimido)", re.I
)


def settle(entry: Entry, usual: str, defaults: dict[str, Any], origin: Origin) -> None:
    """Gives an entry its phase and the values that waited for it. `usual` is that of the batch, or of the tag."""
    fields = entry.fields
    phase = fields.get("phase") or usual
    if not phase and "flow" not in fields and len(phases_with(entry, "flow")) > 1:
        phase = "two-phase"
        entry.notes.append(Finding("phase.both_flows", "phase"))
    if entry.waiting:
        place_flows_and_fluids(entry, phase)
    if "fluid" in defaults and fields.keys().isdisjoint(("fluid", "composition", "liquid_fluid", "gas_fluid")):
        fields["fluid"] = defaults["fluid"]
    trade_phase, *_ = [_name_fluid(entry, name) for name in ("fluid", "liquid_fluid", "gas_fluid")]
    if number_in(fields.get("concentration_percent")) == 0 and _fluid(entry) is WATER:
        del fields["concentration_percent"]
    _heads_as_pressures(entry)
    try:
        phase = _gas_or_steam(entry, phase or _blank_phase(entry, trade_phase, defaults, origin), defaults)
    except RefusalError as error:
        entry.faults.append(error.finding)
    if phase:
        fields["phase"] = phase
    for value in entry.waiting:
        put_by_phase(entry, value, phase)
    entry.waiting.clear()
    _settle_saturation(entry, phase, defaults, origin)


def _gas_or_steam(entry: Entry, phase: str, defaults: dict[str, Any]) -> str:
    """The phase as a calculation names it. Water's vapour is steam, unless the line gives what only a gas takes."""
    fields = entry.fields
    if phase == "superheated":
        fields.setdefault("fluid", "superheated steam")
        if _given(entry, "temperature") is None and "temperature" not in defaults:
            entry.faults.append(Finding("missing_field.superheated", "temperature"))
        return "steam"
    if phase == "gas" and _fluid(entry) is WATER:
        is_gas = "temperature" in fields and not fields.keys().isdisjoint(("compressibility", "molar_mass"))
        return "gas" if is_gas else "steam"
    return phase


def _settle_saturation(entry: Entry, phase: str, defaults: dict[str, Any], origin: Origin) -> None:
    if entry.is_saturated and phase in ("liquid", "gas"):
        _at_saturation(entry, defaults, origin)
    elif phase == "steam" and "temperature" not in entry.fields:
        named = (entry.sources[name].cell for name in ("phase", "fluid") if name in entry.sources)
        entry.is_saturated |= any(bag_of("saturated") <= bag_of(text_of(cell)) for cell in named)


def _heads_as_pressures(entry: Entry) -> None:
    """A waterworks gives its pressures as heads above the valve. For any other liquid that is refused."""
    for name in ("inlet_pressure", "outlet_pressure"):
        head = entry.fields.get(name)
        if type(head) is dict and head["unit"] in _WATER_COLUMNS and _fluid(entry) is WATER:
            entry.fields[name] = head | {"unit": _WATER_COLUMNS[head["unit"]]}
            entry.notes.append(Finding("unit.head", name))


def _name_fluid(entry: Entry, field: str) -> str:
    """Puts a fluid's name as a calculation takes it, and returns the one phase that a trade name has."""
    if type(text := entry.fields.get(field)) is not str:
        return ""
    source, solution = entry.sources.get(field), cell_words.solution_of(text)
    # Beside its own density and no temperature, the name is only a label.
    if source and solution and field != "gas_fluid" and (_given(entry, "temperature") or not _has_properties(entry)):
        text = solution[0]
        if number_in(entry.fields.get("concentration_percent")) != number_in(solution[1]):
            entry.put(replace(source, cell=solution[1]), "concentration_percent")
    if not (cell_words.names_a_fluid(text) or _has_properties(entry)) and (utility := cell_words.utility_in(text)):
        entry.notes.append(Finding("fluid.last_word", field, {"text": text, "name": utility}))
        text = utility
    entry.fields[field], trade_phase = cell_words.fluid_of(text)
    if source and text.casefold() == "ar":  # argon's symbol, and air in Portuguese
        if any(_PORTUGUESE.search(f"{value.column.header} {text_of(value.cell)}") for value in entry.values):
            entry.fields[field] = "air"
            entry.notes.append(Finding("fluid.air", field))
        elif "fluido" in source.column.header.casefold():
            entry.refuse(source, Finding("unknown_fluid.ar", field))
    return trade_phase


def _has_properties(entry: Entry) -> bool:
    return not {*entry.fields, *(value.field for value in entry.waiting)}.isdisjoint(_PROPERTIES)


def _fluid(entry: Entry) -> Fluid | None:
    name = entry.fields.get("fluid")
    return find_fluid(name[:200]) if type(name) is str else None


def _given(entry: Entry, name: str) -> object:
    """A field's value, though it may still be waiting for the phase."""
    waiting = (value for value in entry.waiting if value.field == name and number_in(value.cell) != 0)
    if name in entry.fields or (value := next(waiting, None)) is None:
        return entry.fields.get(name)
    try:
        return value_of(value.cell, LIST_FIELDS[name], value.unit)
    except RefusalError:
        return None  # it is refused when its turn comes


def _blank_phase(entry: Entry, trade_phase: str, defaults: dict[str, Any], origin: Origin) -> str:
    """The phase that a line without one shows, with a note of how; "" if it shows none."""
    fields, fluid = entry.fields, _fluid(entry)
    if (
        "flow" not in fields
        and (fields.get("solve") or defaults.get("solve") or evident_solve(fields), "") in OPERATIONS
    ):
        return ""  # its kind of calculation has no fluid
    for phase, key in _signs_of_phase(entry, trade_phase, defaults, origin):
        entry.notes.append(Finding(key, "phase", {"phase": "steam" if phase == "gas" and fluid is WATER else phase}))
        return phase
    # The phase is missing only because the fluid is not known: its name is what wants correcting.
    if isinstance(fluid, Unknown) and not is_known(fields["fluid"]) and not _has_properties(entry):
        raise fluid.refusal()
    return ""


def _signs_of_phase(
    entry: Entry, trade_phase: str, defaults: dict[str, Any], origin: Origin
) -> Iterator[tuple[str, str]]:
    """Each phase that something on the line shows, the surest first, with the key of the note that says so."""
    headed = {value.column.phase for value in entry.waiting if value.field == "flow" and number_in(value.cell)}
    if len(headed) == 1 and "flow" not in entry.fields:
        yield headed.pop(), "phase.header"
    fluid = _fluid(entry)
    if trade_phase or (fluid is WATER and names_a_vapor(entry.fields["fluid"])):
        yield trade_phase or "steam", "phase.name"
    if fluid and (phase := _by_state(entry, fluid, defaults, origin)):
        yield phase, "phase.state"
    unit = unit_in_value(_given(entry, "flow") or defaults.get("flow"))
    if units.table_kind(unit) == "standard_flow" and find_unit(units.unit_of(unit)).basis != "molar":
        yield "gas", "phase.volume"


def _inlet(entry: Entry, defaults: dict[str, Any], origin: Origin) -> tuple[float | None, float | None]:
    """The pressure and the temperature in SI units, as the line's schema will read them."""
    reading, found = Reading(entry.fields, "", origin), {}
    inlet = next((name for name in ("inlet_pressure", *_OTHER_INLETS) if _given(entry, name) or name in defaults), "")
    for name in (*READING_FIELDS, *((inlet,) if inlet else ("outlet_pressure", "pressure_drop")), "temperature"):
        try:
            if (value := _given(entry, name) or defaults.get(name)) is not None:
                found[name] = LIST_FIELDS[name].read(value, reading)
        except RefusalError as error:
            raise RefusalError(error.finding.key, name, **error.finding.values or {}) from None
        if name in READING_FIELDS:
            setattr(reading, name, found.get(name))
    outlet, drop = found.get("outlet_pressure"), found.get("pressure_drop")
    summed = outlet + drop if outlet and isinstance(drop, float) else None  # a head is no pressure without a density
    return found.get(inlet, summed), found.get("temperature")


def _by_state(entry: Entry, fluid: Fluid, defaults: dict[str, Any], origin: Origin) -> str:
    if fluid.kind == "label" or entry.is_saturated or "quality" in entry.fields:
        return ""
    pressure, temperature = _inlet(entry, defaults, origin)
    temperature = temperature or fluid.default_temperature
    phase = fluid.phase_at(pressure, temperature, CLEAR_OF_SATURATION) if temperature else ""
    return "" if phase == "gas" and "concentration_percent" in (entry.fields.keys() | defaults.keys()) else phase


def _at_saturation(entry: Entry, defaults: dict[str, Any], origin: Origin) -> None:
    """Puts the temperature in place of "Sat."."""
    fluid, value = _fluid(entry), entry.sources["temperature"]
    try:
        pressure, _ = _inlet(entry, defaults, origin)
        if fluid is None or fluid.kind == "label" or pressure is None:
            if fluid and entry.fields["phase"] == "liquid" and "vapor_pressure" in entry.fields:
                return
            raise RefusalError("invalid_value.saturated")
        state = fluid.saturated(pressure)[entry.fields["phase"] == "gas"]
        entry.fields["temperature"] = {"value": state.temperature, "unit": "K"}
    except RefusalError as error:
        entry.faults.append(replace(error.finding, field=error.finding.field or value.field))
