"""What headers mean beside each other, in a table and on a form alike: which make cases, and which are no input."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Container, Iterable, Sequence

from valveflow.kinds.selection.request import CRITERIA
from valveflow.tables.headers.cell_words import choice_of, is_clear_value, is_grade
from valveflow.tables.headers.duties import DUTIES, case_of, is_numeric, is_of_other_kind, names_other_kind
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.units import unit_in
from valveflow.tables.headers.words import bag_of, load, table, without, words_of

RESULTS = ("cv", "kv", "travel_percent")
OF_ANY_PART = (
    *("quantity", "body_material", "min_pressure_class", "min_pn", "valve_size"),
    *("design_pressure", "design_temperature", "min_design_temperature"),
)
"""The fields that an accessory has too."""
_PU, _PD = (re.compile(rf"p_?{side}(?![a-z])", re.I) for side in "ud")  # upstream and downstream, as in EN 334
_BESIDE = table(load("duties")["beside"])
_DESIGN = {"inlet_pressure": "design_pressure", "temperature": "design_temperature"}
_SHUTOFF = {"inlet_pressure": "shutoff_pressure", "pressure_drop": "shutoff_pressure_drop"}
# A limit is a case's result if the same figure is given for one of these cases too.
_LIMITS = {"max_noise_dba": ("minimum", "normal"), "max_travel_percent": ("normal",), "min_travel_percent": ("normal",)}


def fields_of(headers: Iterable[Header]) -> set[str]:
    """The fields that the headers name, also as parts."""
    return {field for header in headers for field in (header.field, *header.parts)} - {""}


def names_equipment(heading: str) -> bool:
    """True of "Coil" or "Heat exchanger data", whose pressure drop is not the valve's."""
    return frozenset(without(words_of(heading[:100]), DUTIES.lists["fillers"])) in DUTIES.lists["equipment"]


def requirement_under(heading: str, field: str) -> str:
    """What a figure of this field gives in a column or a row named "Shut-off" or "Design"; else ""."""
    is_shutoff = DUTIES.header(heading).field == "shutoff_pressure"
    return (_SHUTOFF if is_shutoff else _DESIGN if case_of(heading) == "design" else {}).get(field, "")


def is_judged_by_cell(header: Header) -> bool:
    """True of a header such as "Class", under which only the cells that plainly are its field's give it."""
    is_requirement = header.field in CRITERIA and header.field != "valve_type"
    return header.is_weak and (is_requirement or (header.field == "inlet_pipe" and not header.unit))


def cells_confirm(header: Header, texts: Collection[str], fields: Container[str]) -> bool:
    """True if these values are what a weak header such as "Type" would head, beside headers of these fields."""
    # "Body" also heads a part of a form, and "Material" may be what flows.
    if header.field == "body_material" and ("body" in bag_of(header.text) or "fluid" not in fields):
        return any(is_grade(text.partition("/")[0].strip()) for text in texts)
    if header.field == "valve_type" and any(choice_of("solve", text) for text in texts):
        return True
    needs_proof = header.field in ("valve_type", "molar_mass", "solids_percent", "tag")
    return not needs_proof or any(is_clear_value(header.field, text) for text in texts)


def for_kind_of_list(headers: list[Header], options: Iterable[str]) -> list[Header]:
    """The headers as they read in a list of this kind of calculation.

    In a list of control valves, a "Port diameter" or a "Flow direction" is the caller's own column.
    """
    headers = [_settled_pd(header, headers) if _PD.match(header.text) else header for header in headers]
    fields = fields_of(headers)
    if not names_other_kind({*fields, *options}):
        return [_of_control_valve(h, fields) if is_of_other_kind(h.field) and not h.is_given else h for h in headers]
    headers = [_beside(header, fields) for header in headers]
    if "set_pressure" not in fields or "pressure_drop" in fields:  # a regulator has a set pressure too
        return headers
    # A relief valve is sized for the state at relief, and not for the operating one.
    at_relief = {h.field for h in headers if "relieving" in bag_of(h.text)}
    for index, header in enumerate(headers):
        if (
            "operating" in bag_of(header.text)
            and header.field in (*at_relief, "inlet_pressure")
            and not header.is_given
        ):
            headers[index] = header.in_doubt() if header.field in at_relief else header.as_own()
    return headers


def _settled_pd(header: Header, headers: list[Header]) -> Header:
    """In heating "PD" is the drop. Beside "pu" it is the pressure downstream, and beside any other it may be."""
    if header.field != "pressure_drop" or header.is_given:
        return header
    if any(_PU.match(other.text) for other in headers):
        return header._replace(field="outlet_pressure")
    has_inlet = "inlet_pressure" in fields_of(headers)
    return header.in_doubt() if has_inlet and not header.text.startswith("PD") else header


def _of_control_valve(header: Header, fields: set[str]) -> Header:
    """A "Water temperature" is a spray's in its own kind of list. Here it is the fluid's, if nothing else is."""
    if header.field == "water_temperature" and "temperature" not in fields:
        return header._replace(field="temperature", phase="liquid")
    return Header(header.text, unit=header.unit)


def _beside(header: Header, fields: set[str]) -> Header:
    """The header as it reads beside these fields: beside a pipe's length, "K" is a loss coefficient."""
    field, beside = _BESIDE.get(bag_of(header.text.partition("(")[0]), ">").split(">")
    return Header(header.text, field, unit_in(header.text)) if beside in fields and not header.is_given else header


def with_cases_settled(headers: list[Header], cases: Sequence[str] = ()) -> list[Header]:
    """The headers with only those cases left that have a flow, or else differ in a condition.

    `cases` are those that a form's columns already make.
    """
    fields = fields_of(headers)
    has_duty = "flow" in fields and not fields.isdisjoint(("pressure_drop", "outlet_pressure"))
    headers = [_as_requirement(header, index, headers) for index, header in enumerate(headers)]
    headers = [h.as_own() if has_duty and h.cases and h.field in RESULTS else h for h in headers]
    plain_case = "" if cases else _case_of_plain_flow(headers)
    names = list(dict.fromkeys(filter(None, [*cases, *_cases_of_flows(headers), plain_case])))
    if plain_case:
        headers = [h._replace(cases=(plain_case,)) if h.field == "flow" and not h.cases else h for h in headers]
    headers = [_design_figure(header, "design" in names, headers) for header in headers]
    names = names if len(names) > 1 else _made_by_conditions(headers) or names
    headers = _doubt_limits(headers, fields, has_plain_flow=bool(plain_case))
    count = Counter((header.field, header.phase) for header in headers)
    return [_among_cases(header, names, count[header.field, header.phase] == 1, has_duty) for header in headers]


def _cases_of_flows(headers: list[Header]) -> list[str]:
    return [case for header in headers if header.field == "flow" for case in header.cases]


def _case_of_plain_flow(headers: list[Header]) -> str:
    """The case of a plain "Flow" that stands beside one such as "Max flow"; "" if there is no such pair."""
    named = _cases_of_flows(headers)
    if not named or all(header.cases for header in headers if header.field == "flow"):
        return ""
    return "operating" if "normal" in named else "normal"


def _doubt_limits(headers: list[Header], fields: set[str], *, has_plain_flow: bool) -> list[Header]:
    """Beside "P1", a "Max P1" may be a limit and no case's figure. Beside two pressures, so may a "Max dP"."""
    general = set() if has_plain_flow else {header.field for header in headers if not header.cases} - {"", "flow"}
    if {"inlet_pressure", "outlet_pressure"} <= fields and [h.field for h in headers].count("pressure_drop") == 1:
        general.add("pressure_drop")
    return [h.in_doubt() if h.cases and h.field in general and not h.is_given else h for h in headers]


def _as_requirement(header: Header, index: int, headers: list[Header]) -> Header:
    """A requirement holds for all cases. Beside "Noise min", a "Noise max" is a case's result, and no limit."""
    if header.field == "pipe_schedule" and index and headers[index - 1].field == "outlet_pipe":
        is_second = any("pipe_schedule" in (other.field, *other.parts) for other in headers[:index])
        return header._replace(field="outlet_schedule") if is_second else header
    if header.text.startswith("DT") and header.field == "temperature_difference" and not header.is_given:
        is_design = "design_pressure" in (fields := fields_of(headers)) and "heat_load" not in fields
        return header._replace(field="design_temperature") if is_design else header
    if header.field not in CRITERIA or header.is_given:
        return header
    of_results = header.field if header.field == "max_noise_dba" else "travel_percent"
    if any(other.field == of_results and other.case in _LIMITS.get(header.field, ()) for other in headers):
        return header.as_own()
    if header.case == "minimum" and header.field in _DESIGN.values():
        is_temperature = header.field == "design_temperature"
        return header._replace(field="min_design_temperature", cases=()) if is_temperature else header.as_own()
    return header._replace(cases=())


def _design_figure(header: Header, is_a_case: bool, headers: list[Header]) -> Header:
    """Beside a "Design flow", a "Design P1" is that case's. Otherwise it is what the body is built for."""
    if header.is_given:
        return header
    if is_a_case:
        return _in_design_case(header, headers)
    if header.case != "design":
        return header
    if header.field in _DESIGN:
        return header._replace(field=_DESIGN[header.field], cases=(), phase="")
    return header.as_own() if header.field == "outlet_pressure" else header


def _in_design_case(header: Header, headers: list[Header]) -> Header:
    """A design temperature is the case's, unless the design pressure beside it is the body's."""
    named = {(other.field, other.case) for other in headers}
    if ("design_pressure", "") in named and ("inlet_pressure", "design") not in named:
        is_the_bodys = (header.field, header.case) == ("temperature", "design") and (
            "design_temperature",
            "",
        ) not in named
        return header._replace(field="design_temperature", cases=()) if is_the_bodys else header
    cases = {case for field, case in named if field == "temperature"}
    is_the_cases = header.field == "design_temperature" and cases and cases.isdisjoint(("", "design"))
    return header._replace(field="temperature", cases=("design",)) if is_the_cases else header


def _made_by_conditions(headers: list[Header]) -> list[str]:
    """With one flow or none, the cases of the fields that have several and no plain column."""
    cases: dict[str, list[str]] = defaultdict(list)
    for header in headers:
        if is_numeric(header.field):
            cases[header.field] += header.cases or ("",)
    several = (names for names in cases.values() if len(set(names)) > 1 and "" not in names)
    return list(dict.fromkeys(name for names in several for name in names))


def _among_cases(header: Header, names: list[str], is_alone: bool, has_duty: bool) -> Header:
    """A header as it counts beside these cases. One that `is_alone` in giving its field serves them all."""
    if header.field in RESULTS[:2] and has_duty and len(names) > 1 and not header.is_given:
        return header.in_doubt()  # beside several cases, a lone Cv is the chosen valve's, or a result
    if not header.field or not header.case:
        return header
    if not is_alone:
        return header if header.case in names else header.in_doubt()
    if header.field == "density" and header.case == "normal" and "normal" not in names:
        return header.in_doubt()  # a gas's "normal density" is at 0 °C and 1 atm
    if header.field == "flow":
        return header if len(names) == 1 else header._replace(cases=())
    # It keeps a case that is sized, so that the other cases are told whose figure they took.
    return header if len(names) > 1 and header.case in names else header._replace(cases=())
