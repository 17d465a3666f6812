"""A selection's request, and the cases and criteria that it makes."""

from collections.abc import Iterable, Iterator, Sequence
from math import inf

from msgspec.structs import replace

from valveflow.duty.checks import LEAST_TRAVEL, MOST_TRAVEL
from valveflow.duty.methods import METHODS
from valveflow.duty.phases import PHASES
from valveflow.duty.valve import Valve
from valveflow.findings import Finding
from valveflow.kinds.selection.valve_input import MOST_VALVES, ValveInput, repeated_ids
from valveflow.kinds.shared import common, duty
from valveflow.kinds.shared.actuator_fields import (
    AIR_MINIMUM,
    AIR_SUPPLY,
    FAIL_ACTION,
    PACKING,
    SAFETY_FACTOR,
    ActuatorInput,
    LeakageClass,
)
from valveflow.kinds.shared.base import Values
from valveflow.kinds.shared.fields import Choice, Count, Flag, Items, Number, Percent, Share, Text
from valveflow.kinds.shared.line import system_field
from valveflow.kinds.shared.needs import Need, need, needs_of_duty
from valveflow.kinds.shared.phase_schema import SOLVED_FIELDS, PhaseSchema, schema_for
from valveflow.kinds.shared.phases import REQUESTS
from valveflow.kinds.shared.quantities import NominalSize, Pressure, PressureDifference, Temperature, Velocity
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.valve_fields import CatalogIds, NominalPressure, PressureClass
from valveflow.units.table import ATMOSPHERE
from valveflow.valves.actuation import USUAL_AIR_SUPPLY, Drive, by_size
from valveflow.valves.actuators import USUAL_AIR_MINIMUM, Air
from valveflow.valves.catalog import Catalog
from valveflow.valves.criteria import DUTY_TYPES, RANKINGS, VALVE_TYPES, Case, Criteria, duty_type_of
from valveflow.valves.materials import DEFAULT_MATERIAL, material_of
from valveflow.valves.ratings import Design

MOST_CASES = 20
MOST_ACTUATORS = 1000
VALVE_TYPE = Choice("Only valves of this type. A family takes its members: globe also takes the cages.", VALVE_TYPES)
CRITERIA: common.Fields = {
    "catalog": CatalogIds("The catalogue to choose from, or several as a,b; see GET /v1/catalogs.", "valves"),
    "duty_type": Choice(
        "What the valve is for. By default throttling, unless valve_type is a gate or a check.", DUTY_TYPES
    ),
    "valve_type": VALVE_TYPE,
    "min_travel_percent": Percent("The least travel of a throttling valve. By default 10.", doubtful=0),
    "max_travel_percent": Percent("The most travel of a throttling valve. By default 90."),
    "margin_percent": Percent(
        "How far an on-off or check valve's Cv must exceed the need. By default 10.", most=1000, doubtful=0.99
    ),
    "require_full_lift": Flag("Reject a check valve that some case does not lift fully. By default false."),
    "design_pressure": Pressure(
        "What the body must hold, gauge or absolute. By default the highest inlet or shut-off pressure."
    ),
    "design_temperature": Temperature("At which it must hold that. By default the highest temperature."),
    "min_design_temperature": Temperature(
        "The coldest that the body must stand. By default the coldest inlet or outlet."
    ),
    "shutoff_pressure": Pressure("The highest inlet pressure with the valve shut. It raises the design pressure."),
    "shutoff_pressure_drop": PressureDifference(
        "The drop across the shut valve. By default from shutoff_pressure, else the design pressure, to the atmosphere."
    ),
    "body_material": Text("The body's material: a grade such as WCB, LCC, WC9, CF8M or 1.4408, or any other name."),
    "min_pressure_class": PressureClass("The piping's ASME class, which the valve must at least have."),
    "min_pn": NominalPressure("The piping's PN, which the valve must at least have."),
    "leakage_class": LeakageClass("The class of seat leakage that the valve must at least meet."),
    "fail_action": FAIL_ACTION,
    "air_supply": AIR_SUPPLY,
    "air_minimum": AIR_MINIMUM,
    "packing": PACKING,
    "safety_factor": SAFETY_FACTOR,
    "actuator_catalog": CatalogIds(
        "The catalogue of actuators to choose from. By default the valves' own.", "actuators"
    ),
    "actuators": Items("The actuators to choose from, each with an id.", ActuatorInput, most=MOST_ACTUATORS),
    "max_mach": Number(
        "The highest Mach number at the outlet, also of a liquid that flashes. By default 1.", most=1000
    ),
    "max_velocity": Velocity('The highest velocity at the outlet: "6 m/s". By default none.'),
    "max_noise_dba": Number("The highest noise, in dB(A). By default 110 in throttling duty.", most=200),
    "allow_cavitation": Flag(
        "true never rejects a valve for cavitation, and false always. By default only what destroys the trim is."
    ),
    "min_size_ratio": Share("The least size of the valve over the line's, such as 0.5.", least=None),
    "candidate": Text("The id of the one valve to consider."),
    "candidate_size": NominalSize("The one size to consider."),
    "rank_by": Choice(
        "service (the default): by the least cavitation, speed and noise, then the fewest stages, then by size."
        " size: by size, Cv, class and id. price: of the valve with its actuator.",
        RANKINGS,
    ),
    "quantity": Count("How many valves to quote. By default 1.", least=1, most=1_000_000),
    "project": Text("For the quotation and the data sheet; printed as given."),
    "revision": Text("For the quotation and the data sheet; printed as given."),
    "date": Text("For the quotation and the data sheet; printed as given."),
}
ECHOED_FIELDS = ("quantity", "project", "revision", "date")
"""The fields that a selection only gives back."""
_PASSED_TO_CRITERIA = (
    *("max_mach", "max_velocity", "max_noise_dba", "allow_cavitation", "min_size_ratio", "candidate_size"),
    *("require_full_lift", "rank_by", "leakage_class"),
)
_SET_BY_CANDIDATE = ("valve", "valve_size", "rated_cv", "stages", "last_stage_cv", "last_stage_fd", "last_stage_fl")


def alternatives(phase: str) -> list[tuple[str, ...]]:
    """The groups of fields that are alternatives to each other, such as a density and a specific gravity."""
    return [("pressure_drop", "outlet_pressure"), *(REQUESTS[phase].alternatives if phase in REQUESTS else ())]


def merged(phase: str, shared: Values, case: Values) -> Values:
    """A case's fields over the shared ones. A shared field is dropped if the case gives an alternative to it."""
    # Without an inlet pressure, an outlet pressure and a drop say different things.
    own = alternatives(phase)[0 if "inlet_pressure" in shared or "inlet_pressure" in case else 1 :]
    replaced = {name for names in own if not case.keys().isdisjoint(names) for name in names}
    return {name: value for name, value in shared.items() if name not in replaced} | case


class SelectionSchema(PhaseSchema):
    """The base of the requests that select a valve."""

    def needs(self) -> Iterable[Need]:
        of_each_case = (one._replace(one_of=(*one.one_of, "cases")) for one in needs_of_duty(self.flow_phase, "cv"))
        return (*of_each_case, need("catalog valves"))

    def faults(self, values: Values, reading: Reading) -> Iterator[Finding]:
        yield from _criteria_faults(values)
        yield from _actuator_faults(values)
        yield from repeated_ids(values.get("valves") or [])
        if values.get("cases", ()) is None:
            return
        seen = set()
        yield from _design_faults(values, max(case.get("inlet_pressure") or 0 for case in self._merged(values)))
        for index, case in enumerate(self._merged(values)):
            for finding in duty.faults(self.flow_phase, "cv", case, reading):
                placed = in_case(finding, index, values)
                if (placed.key, placed.field) not in seen:
                    seen.add((placed.key, placed.field))
                    yield placed

    def cases_of(self, values: Values, reading: Reading) -> list[Case]:
        """The operating cases of a request that has no faults, each with its name and duty."""
        reading.note_unused(values, *_SET_BY_CANDIDATE, because="each candidate has its own")
        cases = []
        for index, case in enumerate(self._merged(values)):
            own = {name: value for name, value in case.items() if name not in (*_SET_BY_CANDIDATE, "valve_style")}
            name = case.get("name") or (f"case {index + 1}" if "cases" in values else "duty")
            cases.append(Case(name, duty.duty_of(self.flow_phase, "cv", own)))
        return cases

    def _merged(self, values: Values) -> Iterator[Values]:
        return (merged(self.flow_phase, values, case) for case in values.get("cases") or [{}])


def in_case(finding: Finding, index: int, values: Values) -> Finding:
    """The finding, pointed into the case at `index`, unless its field is one that the cases share."""
    name = finding.field.partition("/")[0]
    if "cases" not in values or (name in values and name not in values["cases"][index]):
        return finding
    if finding.code == "missing_field" and not any(finding.field in case for case in values["cases"]):
        return finding
    return replace(finding, field=f"cases/{index}/{finding.field}".rstrip("/"))


def criteria_of(values: Values, reading: Reading) -> Criteria:
    """The criteria of a request that has no faults."""
    valve_type = values.get("valve_type") or values.get("valve_style")
    duty_type = values.get("duty_type") or duty_type_of(valve_type or "globe")
    shares = {name: f"{name}_percent" for name in ("min_travel", "max_travel", "margin")}
    given = {name: values[field] for name, field in shares.items() if field in values}
    given |= {name: values[name] for name in _PASSED_TO_CRITERIA if name in values}
    return Criteria(
        duty_type,
        _design(values, reading.atmospheric_pressure or ATMOSPHERE),
        valve_type,
        **given,
        candidate_ids=_candidate_ids(values),
        characteristic=next(iter(_characteristics(values)), None) if duty_type == "throttling" else None,
        drive=_drive(values) if "fail_action" in values and duty_type != "check" else None,
        exchange_rates=reading.origin.exchange_rates,
    )


def _design(values: Values, atmosphere: float) -> Design:
    gauge = {name: values[name] - atmosphere for name in ("design_pressure", "shutoff_pressure") if name in values}
    return Design(
        pressure=gauge.get("design_pressure"),
        temperature=values.get("design_temperature"),
        coldest=values.get("min_design_temperature"),
        material=material_of(values.get("body_material", DEFAULT_MATERIAL)),
        asked_material=values.get("body_material", "").strip() or None,
        least_class=values.get("min_pressure_class"),
        least_pn=values.get("min_pn"),
        shutoff_pressure=gauge.get("shutoff_pressure"),
        shutoff_drop=values.get("shutoff_pressure_drop"),
        atmosphere=atmosphere,
    )


def _drive(values: Values) -> Drive:
    catalogs = values.get("actuator_catalog") or values.get("catalog", ())
    actuators = values.get("actuators") or [actuator for catalog in catalogs for actuator in catalog.actuators]
    air = Air(values.get("air_supply", USUAL_AIR_SUPPLY), values.get("air_minimum", USUAL_AIR_MINIMUM))
    given = {name: values[name] for name in ("packing", "safety_factor") if name in values}
    return Drive(values["fail_action"], air, sorted(actuators, key=by_size), **given)


def _characteristics(values: Values) -> set[str]:
    """The characteristics that the request and its cases ask for."""
    return {part["characteristic"] for part in (values, *(values.get("cases") or ())) if part.get("characteristic")}


def _candidate_ids(values: Values) -> frozenset[str]:
    """The valves that `candidate` names: by id, with or without the catalogue's prefix, or by part number."""
    if not (name := (values.get("candidate") or "").strip().casefold()):
        return frozenset()
    valves, ids = valves_of(values), {name, *(f"{catalog.id}.{name}" for catalog in values.get("catalog") or ())}
    by_id = frozenset(valve.id for valve in valves if valve.id.casefold() in ids)
    return by_id or frozenset(valve.id for valve in valves if (valve.part_number or "").casefold() == name)


def valves_of(values: Values) -> Sequence[Valve]:
    """The valves to choose from."""
    return values.get("valves") or [valve for catalog in values["catalog"] for valve in catalog.valves]


def catalogs_of(values: Values) -> list[Catalog]:
    """The catalogues of valves and of actuators that the request names, each once."""
    named = (*values.get("catalog", ()), *values.get("actuator_catalog", ()))
    return list({catalog.id: catalog for catalog in named}.values())


def _criteria_faults(values: Values) -> Iterator[Finding]:
    if ("catalog" in values) == ("valves" in values):
        yield Finding("conflicting_fields.catalog" if "valves" in values else "missing_field.catalog", "catalog")
    if values.get("candidate") and (values.get("valves") or values.get("catalog")) and not _candidate_ids(values):
        yield Finding("unknown_valve.candidate", "candidate", {"text": values["candidate"]})
    if len(_characteristics(values)) > 1:
        yield Finding("conflicting_fields.characteristic", "characteristic")
    least, most = values.get("min_travel_percent", LEAST_TRAVEL), values.get("max_travel_percent", MOST_TRAVEL)
    if least is not None and most is not None and least >= most:
        yield Finding("conflicting_fields.travel_range", "min_travel_percent")
    if values.get("method") and not METHODS[values["method"]].selects:
        yield Finding("method_not_applicable.selection", "method", {"method": values["method"]})


def _design_faults(values: Values, inlet: float) -> Iterator[Finding]:
    if (values.get("design_pressure") or inlet) < inlet * (1 - 1e-9):
        yield Finding("conflicting_fields.design_pressure", "design_pressure", {"inlet": inlet})
    if (values.get("min_design_temperature") or 0) > (values.get("design_temperature") or inf):
        yield Finding("conflicting_fields.design_range", "min_design_temperature")
    if (values.get("shutoff_pressure_drop") or 0) > (values.get("shutoff_pressure") or inf):
        yield Finding("conflicting_fields.shutoff", "shutoff_pressure_drop")


def _actuator_faults(values: Values) -> Iterator[Finding]:
    if "actuators" in values and "actuator_catalog" in values:
        yield Finding("conflicting_fields.actuators", "actuator_catalog")
    supply = values.get("air_supply", USUAL_AIR_SUPPLY)
    if supply is not None and (values.get("air_minimum") or 0) >= supply:
        yield Finding("conflicting_fields.air_minimum", "air_minimum" if "air_minimum" in values else "air_supply")
    seen = set()
    for index, actuator in enumerate(values.get("actuators") or ()):
        if not actuator.id or actuator.id.casefold() in seen:
            yield Finding("conflicting_fields.actuator_id" if actuator.id else "missing_field", f"actuators/{index}/id")
        seen.add(actuator.id.casefold())


def case_fields(phase: str) -> common.Fields:
    """The fields that one case of a selection may give for itself."""
    fields = {**common.DUTY, **REQUESTS[phase].fields, **common.TRIM, **common.PIPING}
    fields |= {name: common.VALVE[name] for name in ("xfz", "kc")}
    del fields["tag"]
    return fields


def _selection(phase: str) -> SelectionSchema:
    line = system_field(phase)
    named = {"name": Text('Such as "minimum", "normal" or "maximum".'), **case_fields(phase), **line}
    case = schema_for(PhaseSchema, phase, "case", "One operating case: the fields in which it differs.", named)
    fields = {
        **{name: field for name, field in duty.calculation_fields(phase).items() if name not in SOLVED_FIELDS["cv"]},
        "cases": Items("The operating cases. Without them the shared fields are the only one.", case, most=MOST_CASES),
        "valves": Items("The valves to choose from, in place of a catalogue.", ValveInput, most=MOST_VALVES),
        **CRITERIA,
        **line,
    }
    summary = f"A {phase} duty that needs a valve. The fields outside `cases` are shared by all of them."
    return schema_for(SelectionSchema, phase, "selection-request", summary, fields)()


SELECTIONS = {phase: _selection(phase) for phase in PHASES}
