"""A selection's data sheet, in the order of ISA-20.50: service, process cases, line, body, trim and actuator."""

from collections.abc import Iterator
from functools import partial
from typing import Any, cast

from valveflow.duty.circuit import settled
from valveflow.duty.methods import METHODS
from valveflow.duty.model import Duty
from valveflow.kinds.curve import response as curve_answers
from valveflow.kinds.selection import operation as selection
from valveflow.kinds.selection.request import SELECTIONS, merged
from valveflow.kinds.selection.response import size_of
from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.reading import Origin
from valveflow.kinds.shared.wording import plain_words, readable, shortened
from valveflow.properties.mixture import Mixture
from valveflow.reports import curves, naming
from valveflow.reports import sheet as sheets
from valveflow.reports.calculation_sheet import as_entered, sentences, without_blanks
from valveflow.reports.chart import Chart
from valveflow.reports.naming import figure, title_of
from valveflow.reports.remarks import JOB_FIELDS
from valveflow.reports.sheet import Enquiry, Facts, Grid, Sheet
from valveflow.valves.curves import around

Pairs = list[tuple[str, str]]

_CURVE_POINTS = 60
_MOST_WITH_OWN_UNITS = 6  # with more cases, a row's unit stands once, in its label
# The rows of the table of cases, by where each value is in a case.
_PROCESS = (
    *("flow", "mass_flow", "inlet_pressure", "outlet_pressure", "pressure_drop", "temperature"),
    *("system.pump_head", "system.upstream_loss", "system.downstream_loss", "system.authority"),
    *(f"properties.{name}" for name in ("density", "liquid_density", "gas_density", "quality", "viscosity")),
    *(f"properties.{name}" for name in ("vapor_pressure", "critical_pressure", "molar_mass", "specific_heat_ratio")),
    "properties.compressibility",
)
_IN_SERVICE = (
    *("cv", "kv", "travel_percent", "drop_across_the_open_valve", "choked", "regime", "required_stages"),
    *("factors.fl", "factors.xt", "factors.omega", "outlet.velocity", "outlet.mach", "min_flow_for_full_lift"),
    "noise.level_dba",
)
_LABELS = {"cv": "Required Cv", "kv": "Required Kv", "velocity": "Outlet velocity", "mach": "Outlet Mach number"}
# The answer does not repeat these, so they are printed as the request has them.
_ONLY_ENTERED = (
    *("heat_load", "temperature_difference", "specific_heat", "liquid_flow", "gas_flow", "api_gravity"),
    *("solids_percent", "solids_density", "properties_of", "pulp_factor", "flow_index", "consistency"),
)
_REQUIREMENTS = (
    *("valve_type", "candidate_size", "body_material", "min_pressure_class", "min_pn", "characteristic"),
    *("leakage_class", "fail_action", "air_supply", "max_noise_dba", "max_velocity", "max_mach", "allow_cavitation"),
    *("min_travel_percent", "max_travel_percent", "margin_percent", "min_size_ratio", "require_full_lift"),
)
_DESIGN = {  # the request's field, by the answer's
    "pressure": "design_pressure",
    "temperature": "design_temperature",
    "min_temperature": "min_design_temperature",
    "shutoff_pressure": "shutoff_pressure",
    "shutoff_pressure_drop": "shutoff_pressure_drop",
}


def render(phase: str, request: object, origin: Origin, paper: str = "A4") -> tuple[bytes, str]:
    """Selects a valve, and returns its data sheet as a PDF, with its tag."""
    outcome = selection.run(phase, request, origin, only_best=True)
    sheet = sheet_of(phase, cast("Answer", request), outcome, Enquiry())
    return sheets.render(sheet, paper), sheet.tag


def sheet_of(phase: str, request: Answer, outcome: selection.Outcome, enquiry: Enquiry) -> Sheet:
    """All that the data sheet of a selection says."""
    answer, fields, shared = outcome.answer, SELECTIONS[phase].request_fields, without_blanks(request)
    valve = answer.get("selected", {})
    given = [merged(phase, shared, without_blanks(case)) for case in shared.get("cases") or [{}]]
    duties = [settled(case.duty, is_sized=True) for case in SELECTIONS[phase].cases_of(outcome.values, outcome.reading)]
    entered = [
        {name: as_entered(name, case[name], fields[name]) for name in _ONLY_ENTERED if name in case} for case in given
    ]
    asked = [(title_of(name), as_entered(name, shared[name], fields[name])) for name in _REQUIREMENTS if name in shared]
    service = [
        ("Fluid", _distinct(_fluid(duty, case) for duty, case in zip(duties, given, strict=True))),
        ("Duty", f"{phase}, {plain_words.words(answer['duty_type'])}"),
    ]
    job = [(name.capitalize(), answer.get(name, "")) for name in JOB_FIELDS]
    blocks: list[Facts | Grid] = [
        Facts("General", list({label: value for label, value in (*job, *enquiry.general) if value}.items())),
        Facts("Service", service),
        Facts("Design conditions", list(_design(outcome))),
        _cases(outcome, entered),
        Facts("Line", _line(duties)),
        *(_valve(outcome) if valve else ()),
        Facts("Asked for", asked),
        enquiry.further(),
    ]
    lead = [("Valve", naming.valve_name(valve))] if valve else []
    lead += [("Actuator", naming.actuator_name(valve["actuator"]))] if "actuator" in valve else []
    alerts = [f"Deviation: {naming.deviation(entry)}" for entry in answer["deviations"]]
    sources = _distinct(case["properties"]["source"].replace("given", "the process data") for case in answer["cases"])
    return Sheet(
        "Valve data sheet",
        answer.get("tag", ""),
        [*lead, ("Quantity", str(answer.get("quantity", 1)))],
        blocks,
        _warnings(answer),
        sentences(answer["assumptions"]),
        alerts if valve else [f"No valve fits. {naming.nearest_valve(answer)}", *alerts],
        f"Method: {answer['standard']}. Properties from {sources}. {_reducers_note(answer, duties)}",
        partial(_chart, outcome) if valve else None,
    )


def _distinct(texts: Iterator[str]) -> str:
    """The texts joined into one, without repeats and empty ones."""
    return "; ".join(dict.fromkeys(filter(None, texts)))


def _figures(of: Answer, *names: str, **labelled: str) -> Pairs:
    """Those of these fields that are present, under their own titles or the labels given."""
    labels = {name: title_of(name) for name in names} | labelled
    return [(label, figure(name, of[name])) for name, label in labels.items() if name in of]


def _fluid(duty: Duty, given: Answer) -> str:
    if duty.phase == "steam":
        return "steam"
    if isinstance(duty.fluid, Mixture):
        return ", ".join(f"{name} {readable(100 * share)} %" for name, share in duty.fluid.shares.items())
    if duty.fluid is None:  # it has no model, or it is two fluids
        return ", ".join(str(given[name]) for name in ("fluid", "liquid_fluid", "gas_fluid") if name in given)
    fraction = getattr(duty.fluid, "fraction", None)
    return duty.fluid.name + (f", {readable(100 * fraction)} % by mass" if fraction else "")


def _design(outcome: selection.Outcome) -> Iterator[tuple[str, str]]:
    answer = outcome.answer
    for key, name in _DESIGN.items():
        if value := answer.get("design", {}).get(key):
            yield title_of(name), figure(name, value) + ("" if name in outcome.values else " (assumed)")
    if "required_class" in answer:
        material = naming.material(answer.get("body_material", ""))
        yield "Required class", f"Class {answer['required_class']}{f' in {material}' if material else ''}"


def _line(duties: list[Duty]) -> Pairs:
    def side(name: str) -> str:
        pipes = (
            (getattr(duty, f"{name}_pipe"), getattr(duty, f"{name}_schedule") or duty.pipe_schedule) for duty in duties
        )
        return _distinct(
            naming.size(size_of(pipe)) + (f", schedule {schedule}" if schedule else "")
            for pipe, schedule in pipes
            if pipe
        )

    inlet, outlet = side("inlet"), side("outlet")
    if inlet and outlet and inlet != outlet:
        return [("Inlet pipe", inlet), ("Outlet pipe", outlet)]
    return [("Pipe", inlet or outlet or "not given")]


def _valve(outcome: selection.Outcome) -> Iterator[Facts]:
    assert outcome.found.selected
    valve, duty = outcome.answer["selected"], outcome.found.selected.cases[0].result.duty
    yield Facts(
        "Body",
        [
            ("Type", plain_words.words(valve["type"])),
            ("Size", naming.valve_size(valve)),
            ("Rating", naming.rating(valve) or "not stated"),
            ("Material", naming.material(valve.get("body_material", "not stated"))),
            ("Part number", valve.get("part_number", "")),
        ],
    )
    characteristic = valve.get("characteristic") or ("its own curve" if "curve" in valve else duty.characteristic or "")
    trim = [("Rated capacity", naming.capacity(valve)), ("Characteristic", plain_words.words(characteristic))]
    trim += _figures(valve, "rangeability", "stages", "balanced", "port_diameter", "stem_diameter", "stroke")
    yield Facts("Trim", trim + _figures(valve, "cracking_pressure"))
    leakage = dict(valve.get("seat_leakage", {}))
    title = "Seat leakage" if leakage.pop("confirmed", True) else "Seat leakage, to be confirmed"
    yield Facts(title, _figures(leakage, *leakage) or _figures(valve, leakage_class="Best class to be had"))
    forces, actuator = valve.get("forces", {}), valve.get("actuator", {})
    assumed = "" if "air_supply" in outcome.values else " (assumed)"
    yield Facts(
        "Actuator",
        [
            *_figures(actuator, type="Type"),
            ("Part number", actuator.get("part_number", "")),
            ("Fail action", naming.FAIL_ACTIONS.get(valve.get("fail_action", ""), "")),
            *((label, value + assumed) for label, value in _figures(actuator, "air_supply")),
            *_figures(actuator, area="Effective area", max_stroke="Longest stroke"),
            ("Bench set", " to ".join(value for _, value in _figures(actuator, "bench_low", "bench_high"))),
            ("Offered", "" if actuator or not forces else "none; it must supply what is required below"),
        ],
    )
    required = _figures(valve, "required_thrust", "required_torque")
    available = _figures(actuator, "available_thrust", "available_torque", margin_percent="Margin left")
    yield Facts("Forces at shut-off", _figures(forces, *forces) + required + available)


def _cases(outcome: selection.Outcome, entered: list[dict[str, str]]) -> Grid:
    answer = outcome.answer
    cases = [case | {"mass_flow": None} if case["mass_flow"] == case["flow"] else case for case in answer["cases"]]
    rows = list(_rows(_PROCESS, cases))
    for name in dict.fromkeys(name for case in entered for name in case):
        rows.append([title_of(name), *(case.get(name, "–") for case in entered)])
    if "selected" in answer:
        is_open = answer["duty_type"] != "throttling"
        fits = [
            fit | {"drop_across_the_open_valve": fit["pressure_drop"] if is_open else None}
            for fit in answer["selected"]["cases"]
        ]
        rows += [["The valve in service"], *_rows(_IN_SERVICE, fits)]
    else:
        needs = [{"cv": result.point.cv, "kv": result.point.kv} for result in outcome.found.cases]
        rows += [["What the duty needs"], *_rows(_IN_SERVICE, needs)]
    return Grid(["Process cases", *(case["name"] for case in cases)], rows)


def _rows(paths: tuple[str, ...], cases: list[Answer]) -> Iterator[list[str]]:
    for path in paths:
        name = path.rpartition(".")[2]
        label = _LABELS.get(name) or title_of(name)
        found = (_find(case, path) for case in cases)
        values = [None if value is None else naming.number_and_unit(name, value) for value in found]
        units = {value[1] for value in values if value}
        if len(units) == 1 and len(cases) > _MOST_WITH_OWN_UNITS:
            unit = units.pop()
            yield [f"{label} ({unit})" if unit else label, *(value[0] if value else "–" for value in values)]
        elif units:
            yield [label, *(" ".join(value).strip() if value else "–" for value in values)]


def _find(case: Any, path: str) -> Any:
    for name in path.split("."):
        case = case.get(name) if case else None
    return case


def _warnings(answer: Answer) -> list[str]:
    """Each kind of warning once, in the words of the first case that has it, with the cases that do."""
    cases = answer["selected"]["cases"] if "selected" in answer else []
    by_kind: dict[tuple[str, str], dict[int, str]] = {}
    for index, case in enumerate(cases):
        for warning in naming.without_deviations(case["warnings"], answer):
            kind = warning["code"], warning["message"] if len(cases) <= 3 else ""
            by_kind.setdefault(kind, {})[index] = plain_words.sentence(warning["message"])
    lines = sentences(naming.without_deviations(naming.tag_warnings(answer), answer))
    for messages in by_kind.values():
        (first, message), *others = ((shortened(cases[index]["name"], 40), text) for index, text in messages.items())
        if len(messages) < len(cases) or len(set(messages.values())) > 1:
            also = f" Likewise {', '.join(name for name, _ in others)}." if others else ""
            message = f'Case "{first}": {message}{also}'
        lines.append(message)
    return lines


def _reducers_note(answer: Answer, duties: list[Duty]) -> str:
    """The sentence that says whether the required Cv allows for reducers."""
    if "selected" not in answer:
        return "The required Cv is without reducers and with assumed valve factors; a given valve may need more."
    if not any(duty.inlet_pipe or duty.outlet_pipe for duty in duties):
        return "No pipe was given, so the required Cv is without reducers."
    method = METHODS[answer["method"]]
    if method.liquid or method.gas or method.steam:
        return "This method is a shortcut, so the required Cv is without reducers."
    return "The required Cv allows for the reducers between the pipe and the valve, where their sizes differ."


def _chart(outcome: selection.Outcome) -> Chart:
    assert outcome.found.selected
    fits = outcome.found.selected.cases
    lines = [
        curve_answers.flow_curve(around(fit.result, _CURVE_POINTS), fit.result.point, outcome.display, outcome.reading)
        for fit in fits
    ]
    return curves.case_curves([fit.name for fit in fits], lines)
