"""A valve, and a selection's answer."""

from operator import itemgetter

import orjson
from marshmallow import Schema, fields
from msgspec.structs import asdict

from valveflow.duty import valve as model
from valveflow.duty.result import Result
from valveflow.duty.valve import Size
from valveflow.findings import Finding
from valveflow.kinds.selection.actuator_answer import ActuationAndSeat, actuation_and_seat
from valveflow.kinds.shared import duty_answers, line_answers, wording
from valveflow.kinds.shared.display import Display, quantity, rounded
from valveflow.kinds.shared.duty_answers import Conditions, RemarksWithMethod, SizingWarning, ValveAtDuty
from valveflow.kinds.shared.kit import Answer, flag, many, measured, number, one, text, whole, written
from valveflow.kinds.shared.reading import Reading
from valveflow.kinds.shared.wording.messages import REASONS, codes
from valveflow.units.table import BY_SYMBOL
from valveflow.valves import selection as choosing
from valveflow.valves.criteria import DUTY_TYPES, Criteria
from valveflow.valves.materials import material_of
from valveflow.valves.ranking import Rank
from valveflow.valves.ratings import is_deviation, required_class
from valveflow.valves.selection import Selection
from valveflow.valves.trial import Fit

_CONDITION_FIELDS = tuple(Conditions().fields)


class CurvePoint(Schema):
    """A valve's figures at one travel."""

    travel_percent = number("From 0 to 100.", True)
    cv = number("At this travel.", True)
    fl = number("At this travel.")
    xt = number("At this travel.")
    xfz = number("At this travel.")
    kc = number("At this travel.")


class TorquePoint(Schema):
    """The torque that opens a shut rotary valve against one pressure drop."""

    pressure_drop = measured("Across the shut valve.", True, kind="drop")
    torque = measured("The breakout torque.", True, kind="torque")


class Valve(Schema):
    """A valve of a catalogue. It is valid in a selection's `valves` as it stands."""

    id = text("Usable as `valve` in a calculation, if it is from a catalogue.", True)
    type = text("A valve style, or a gate with its port.", True)
    size = measured("Nominal (DN, NPS) or a bore (mm).", True)
    cv = number("At full travel.", True)
    fl = number("The valve's own.")
    xt = number("The valve's own.")
    fd = number("The valve's own.")
    characteristic = text("How Cv follows travel.")
    rangeability = number("Of an equal-percentage trim.")
    cracking_pressure = measured("Of a check valve.", kind="drop")
    curve = many(CurvePoint, "Cv and factors by travel.", always=False)
    pressure_class = whole("Its ASME class.")
    pn = number("Its PN rating.")
    body_material = text("As its catalogue names it.")
    part_number = text("What to order.")
    price = number("Of one valve.")
    currency = text("Of the price.")
    stages = whole("Of its trim.")
    xfz = number("The pressure ratio at which cavitation is first heard.")
    kc = number("The pressure ratio from which cavitation harms it.")
    last_stage_cv = number("Of its last stage alone, at full travel.")
    last_stage_fd = number("Of its last stage.")
    last_stage_fl = number("Of its last stage.")
    port_diameter = measured("Of its seat.", kind="length")
    stem_diameter = measured("Of its stem.", kind="length")
    stroke = measured("From shut to open.", kind="length")
    balanced = flag("Whether its plug is pressure-balanced.", always=False)
    unbalance_area = measured("Of the shut plug.", kind="area")
    leakage_class = text("The best class of seat leakage that it offers.")
    torque_points = many(TorquePoint, "A rotary valve's breakout torque by pressure drop.", always=False)
    max_pressure_drop = measured("The largest that its maker allows.", kind="drop")
    max_temperature = measured("The highest that its maker allows.", kind="temperature")
    min_temperature = measured("The lowest that its maker allows.", kind="temperature")
    attributes = fields.Dict(
        fields.String(), fields.String(), metadata={"description": "Its catalogue's other columns."}
    )


class CandidateCase(ValveAtDuty):
    """A valve in one case."""

    name = text("The case's.", True)
    flow = measured("The case's.", True)
    pressure_drop = measured("The duty's when throttling; else the actual one across the open valve.", True)
    choked_pressure_drop = measured("Where this valve chokes, if it can.")
    warnings = many(SizingWarning, "Of this valve in this case.")


class Candidate(ActuationAndSeat, Valve):
    """A valve that fits. One of `typical` has the rating, material, seat and stem that it is offered with."""

    cases = many(CandidateCase, "In the request's order.")


class Reason(Schema):
    """Why a valve does not fit."""

    code = text(f"An open list: {', '.join(codes(REASONS))}.", True)
    message = text("With the case and the figures.", True)


class RejectedValve(Valve):
    """A valve that does not fit."""

    reasons = many(Reason, "What it fails, case by case. In `closest`, the worst comes first.")


class CaseConditions(Conditions):
    """A case as it was understood."""

    name = text("As given, or by its position.", True)
    system = one(line_answers.SystemState, "The line in this case, if a system is given.")


class CatalogUsed(Schema):
    """A catalogue that was chosen from."""

    id = text("The catalogue's id.", True)
    sha256 = text("The SHA-256 digest of its file, in hexadecimal.", True)


class Deviation(Schema):
    """A requirement that the selected valve does not meet, or could not be checked against."""

    field = text("The request's field that states the requirement.", True)
    asked = text("What was asked for, in words.", True)
    offered = text("What the valve has, in words.", True)
    message = text("The difference, and what to do about it.", True)


class DesignConditions(Schema):
    """What the body was held to: as given, but never milder than a case."""

    pressure = measured("The design pressure.", kind="pressure")
    temperature = measured("The highest.", kind="temperature")
    min_temperature = measured("The lowest, at an inlet or an outlet.", kind="temperature")
    shutoff_pressure = measured("Before the shut valve.", kind="pressure")
    shutoff_pressure_drop = measured("Across the shut valve.", kind="drop")


class SelectionBase(RemarksWithMethod):
    """What every selection's answer has, with or without its lists of valves."""

    duty_type = text("As given, as valve_type settled it, or throttling.", True, DUTY_TYPES)
    selected = one(Candidate, "The first candidate; absent if none fits.")
    cases = many(CaseConditions, "The duty.")
    closest = many(RejectedValve, "If none fits, the one valve that misses least.", always=False)
    required_class = whole("The lowest ASME class that holds the design conditions, where the table can tell.")
    body_material = text("The id of the material that required_class was found for.")
    design = one(DesignConditions, "The design conditions.", True)
    deviations = many(Deviation, "Where the selected valve departs from what was asked.")
    catalogs = many(CatalogUsed, "The catalogues of valves and actuators that were chosen from.")
    quantity = whole("As given.")
    project = text("As given.")
    revision = text("As given.")
    date = text("As given.")


class BriefSelectionResponse(SelectionBase):
    """A selection in a batch with include=selected, and only there."""


class SelectionResponse(SelectionBase):
    """The selected valve, the others that fit, and those that do not.

    Warnings and assumptions are the selected valve's.
    """

    candidates = many(Candidate, "All that fit: fully lifted first, then as rank_by says.")
    rejected = many(RejectedValve, "All others, the nearest misses first.")


def size_of(size: Size) -> Answer:
    """A size as an answer gives it: DN, NPS, or a bore in mm, following how it was given."""
    if size.dn is None:
        return quantity(size.length, BY_SYMBOL["mm"])
    return quantity(size.length, BY_SYMBOL["DN" if abs(size.dn - 1000 * size.length) < 1e-6 else "NPS"])


def valve(entry: model.Valve, display: Display) -> Answer:
    """Writes a catalogue's valve as a `Valve`."""
    figures = asdict(entry) | {
        "size": size_of(entry.size),
        "curve": [asdict(point) | {"travel_percent": 100 * point.travel} for point in entry.curve] or None,
        "torque_points": [{"pressure_drop": drop, "torque": torque} for drop, torque in entry.torque_points] or None,
        "attributes": dict(entry.attributes) or None,
    }
    return written(Valve, figures, display)


def _candidate_case(fit: Fit, display: Display) -> Answer:
    result, point = fit.result, fit.result.point
    shown: Answer = {
        "name": fit.name,
        "cv": rounded(fit.required.cv),
        "kv": rounded(fit.required.kv),
        "flow": display.flow(point.mass_flow, result.medium),
        "pressure_drop": quantity(point.pressure_drop, display.drop),
        "choked": point.choked,
        "regime": point.regime,
        "factors": {name: rounded(value) for name, value in result.factors.items()},
    }
    if point.choked_pressure_drop:
        shown["choked_pressure_drop"] = quantity(point.choked_pressure_drop, display.drop)
    duty_answers.add_service_figures(shown, result, display)
    shown["warnings"] = [wording.warning(finding, display) for finding in fit.warnings]
    return shown


def _candidate(candidate: choosing.Candidate, criteria: Criteria, display: Display) -> Answer:
    cases = [_candidate_case(fit, display) for fit in candidate.cases]
    return valve(candidate.valve, display) | actuation_and_seat(candidate, criteria, display) | {"cases": cases}


class ValveLists:
    """An answer's `candidates` and `rejected`. Each valve becomes JSON at once, which takes a tenth of the memory."""

    def __init__(self, criteria: Criteria, display: Display) -> None:
        self._criteria, self._display = criteria, display
        self._candidates: list[tuple[Rank, orjson.Fragment]] = []
        self._rejected: list[tuple[Rank, orjson.Fragment]] = []

    def add(self, entry: choosing.Candidate | choosing.Rejection) -> None:
        """Writes one valve."""
        if isinstance(entry, choosing.Rejection):
            self._rejected.append(((entry.distance,), _as_json(_rejected(entry, self._display))))
        else:
            self._candidates.append((entry.rank, _as_json(_candidate(entry, self._criteria, self._display))))

    def written(self) -> Answer:
        """The two lists, with the best candidate and the nearest miss first."""
        lists = {"candidates": self._candidates, "rejected": self._rejected}
        return {name: [shown for _, shown in sorted(entries, key=itemgetter(0))] for name, entries in lists.items()}


def _as_json(answer: Answer) -> orjson.Fragment:
    return orjson.Fragment(bytes(memoryview(orjson.dumps(answer))))  # the copy drops orjson's spare room


def selection(
    found: Selection,
    names: list[str],
    criteria: Criteria,
    warnings: list[Finding],
    assumed: list[Finding],
    display: Display,
    reading: Reading,
) -> Answer:
    """A selection's answer, without its catalogues and its lists of valves."""
    first, best = found.cases[0], found.selected
    answer: Answer = {"tag": first.duty.tag} if first.duty.tag else {}
    answer["duty_type"] = criteria.duty_type
    if best:
        answer["selected"] = _candidate(best, criteria, display)
        warnings = warnings + [finding for fit in best.cases for finding in fit.warnings]
        assumed = assumed + [finding for fit in best.cases for finding in fit.result.assumptions]
    elif found.closest:
        answer["closest"] = [_rejected(found.closest, display)]
        warnings = warnings + [finding for result in found.cases for finding in result.medium.warnings]
        assumed = assumed + [finding for result in found.cases for finding in result.medium.assumptions]
    answer |= _design(found, display)
    answer["deviations"] = [_deviation(finding, display) for finding in warnings if is_deviation(finding)]
    answer["cases"] = [_case(name, result, display) for name, result in zip(names, found.cases, strict=True)]
    answer |= duty_answers.remarks(first, warnings, assumed, display, reading)
    for key in ("deviations", "warnings", "assumptions"):
        answer[key] = list({tuple(entry.values()): entry for entry in answer[key]}.values())
    return answer


def _case(name: str, result: Result, display: Display) -> Answer:
    """Writes one case as `CaseConditions`."""
    calculated = duty_answers.calculation_figures(result, display)
    shown = {"name": name} | {key: calculated[key] for key in _CONDITION_FIELDS if key in calculated}
    if result.duty.line:
        shown["system"] = line_answers.system(result.duty.line, display)
    return shown


def _design(found: Selection, display: Display) -> Answer:
    """The design conditions, and the class that they need in the selected valve's material."""
    design, own = found.design, found.selected and found.selected.valve.body_material
    material = material_of(own) if own else design.material
    gauge = {"pressure": design.pressure, "shutoff_pressure": design.shutoff_pressure}
    figures = {name: None if pressure is None else pressure + design.atmosphere for name, pressure in gauge.items()}
    figures |= {"temperature": design.temperature, "min_temperature": design.coldest}
    shown = {"design": written(DesignConditions, figures | {"shutoff_pressure_drop": design.shutoff_drop}, display)}
    needed = required_class(design, material)
    return shown | ({"required_class": needed, "body_material": material} if needed else {})


def _deviation(finding: Finding, display: Display) -> Answer:
    values, shown = finding.values or {}, {"field": finding.field}
    for name in ("asked", "offered"):
        shown[name] = values[name] if isinstance(values[name], str) else wording.in_words(display.show(*values[name]))
    return shown | {"message": wording.warning(finding, display)["message"]}


def _rejected(entry: choosing.Rejection, display: Display) -> Answer:
    return valve(entry.valve, display) | {"reasons": [wording.reason(finding, display) for finding in entry.reasons]}
