"""The fields that name a fluid, a mixture, a valve or a pipe schedule."""

import re
from typing import Any, NamedTuple

from rapidfuzz import fuzz, process

from valveflow.duty.pipes import SCHEDULES
from valveflow.duty.valve import Valve
from valveflow.findings import RefusalError
from valveflow.kinds.shared.base import RequestSchema
from valveflow.kinds.shared.fields import TEXT, Contract, Field, Items, Number, Refer, number_of, text_of
from valveflow.kinds.shared.reading import Reading
from valveflow.properties.fluid import Fluid, Label, Unknown
from valveflow.properties.mixture import Mixture
from valveflow.properties.names import find_fluid
from valveflow.properties.pure import PureFluid
from valveflow.properties.spelling import normalise

MOST_COMPONENTS = 21
SUM_TOLERANCE = 0.02
LONGEST_COMPOSITION = 100 * MOST_COMPONENTS  # characters
# How gas chromatographs usually split their last peak.
_HEXANES_PLUS = Label("C6+")
_HEXANES = {find_fluid("hexane"): 0.47466, find_fluid("heptane"): 0.3534, find_fluid("octane"): 0.17194}
# A name may hold a comma between digits, as 1,3-butadiene does, and an amount may hold a decimal comma.
_NAME = r"(?P<name>(?:[^:=;,%\n]|(?<=\d),(?=[\d,]{1,9}-))+?)"
_AMOUNT = r"(?P<amount>[-+]?[\d.]*\d(?:,\d+(?![\d,]*-?[A-Za-df-z]))?(?:[eE][-+]?\d+)?)(?P<percent> ?(?:mol[ -]?)?%)?"
_FORMS = tuple(
    re.compile(rf"\s?{form}(?:\s?[,;]|\n|$)")
    for form in (rf"(?P<name>[^:=;]+?)\s?[:=]\s?{_AMOUNT}", rf"{_NAME} {_AMOUNT}", rf"{_AMOUNT}(?: |(?<=%)){_NAME}")
)


class FluidName(Field):
    """A field that names a fluid. An unknown name is read as `Unknown`, and not refused here."""

    def read(self, value: Any, reading: Reading) -> Fluid:
        return find_fluid(text_of(value))


class FluidOrMixture(FluidName):
    """A field that names a fluid, or writes out a mixture as `composition` does."""

    def read(self, value: Any, reading: Reading) -> Fluid:
        fluid = super().read(value, reading)
        if not isinstance(fluid, Unknown) or not re.search(r"\d", fluid.name):
            return fluid
        try:
            mixture = _COMPOSITION.read(fluid.name, reading)
        except RefusalError:
            return fluid
        if reading.is_liquid_duty and 0 < mixture.share_of("Water") < 1:
            return fluid  # a solution's percentages are by mass
        reading.assume("fluid.mixture", "fluid")
        return mixture


def refusal_of(fluid: Unknown) -> RefusalError:
    """The refusal of an unknown name, for the field that is being read."""
    finding = fluid.refusal().finding
    return RefusalError(finding.key, **finding.values or {})


def _component(name: str) -> Fluid:
    """The fluid that a mixture's component names, or a `RefusalError`."""
    if re.fullmatch(r"(n?c6|hexanes?)(\+|plus)", normalise(name)):
        return _HEXANES_PLUS
    if isinstance(fluid := find_fluid(name), Unknown):
        raise refusal_of(fluid)
    return fluid


class _ComponentName(FluidName):
    def read(self, value: Any, reading: Reading) -> Fluid:
        return _component(text_of(value))


class _Share(NamedTuple):
    number: float
    says_percent: bool


class _Amount(Number):
    """A field that holds a component's amount, and keeps whether it has a % sign."""

    def read(self, value: Any, reading: Reading) -> Any:
        number, rest = number_of(value, reading)
        return _Share(self._within_bounds(number) if rest == "%" else super().read(value, reading), rest == "%")


class Component(RequestSchema):
    """One fluid of a mixture."""

    fluid = _ComponentName("A pure fluid of GET /v1/fluids.", required=True)
    mole_fraction = _Amount("Its share by moles. All add up to 1, or to 100.", least=0, most=100, required=True)


class Composition(Items):
    """A field that holds a mixture by mole fractions, as a list or as one text."""

    def __init__(self, description: str) -> None:
        super().__init__(description, Component, most=MOST_COMPONENTS)

    def contract(self, refer: Refer) -> list[Contract]:
        return [*super().contract(refer), TEXT | {"maxLength": LONGEST_COMPOSITION}]

    def read(self, value: Any, reading: Reading) -> Fluid:
        if isinstance(value, str):
            listed = [(_component(text_of(name)), _text_amount(amount)) for name, amount in text_parts(value)]
        else:
            listed = [(part["fluid"], part["mole_fraction"]) for part in super().read(value, reading)]
        # Bare numbers are fractions or percentages, whichever brings the sum nearer to a whole.
        fractions = [share.number / 100 if share.says_percent else share.number for _, share in listed]
        percentages = [share.number for _, share in listed]
        amounts, whole = min((fractions, 1), (percentages, 100), key=lambda way: abs(sum(way[0]) / way[1] - 1))
        parts = _pure_parts([fluid for fluid, _ in listed], amounts, reading)
        total = sum(amounts)
        if abs(total / whole - 1) > SUM_TOLERANCE + 1e-9:
            raise RefusalError("out_of_range.fractions", total=total)
        if abs(total / whole - 1) > 1e-6:
            reading.assume("composition", "composition", total=total)
        present = {fluid: amount for fluid, amount in parts.items() if amount}
        return Mixture(present) if len(present) > 1 else next(iter(present))


_COMPOSITION = Composition("")


def _pure_parts(fluids: list[Fluid], amounts: list[float], reading: Reading) -> dict[PureFluid, float]:
    """Each pure fluid's amount, with C6+ split up. Refuses a fluid that is named twice or cannot be mixed."""
    parts: dict[PureFluid, float] = {}
    named: set[Fluid] = set()
    for fluid, amount in zip(fluids, amounts, strict=True):
        if fluid in named:
            raise RefusalError("conflicting_fields.component", fluid=fluid.name)
        named.add(fluid)
        if fluid is _HEXANES_PLUS:
            reading.assume("composition.hexanes", "composition")
        for part, share in _HEXANES.items() if fluid is _HEXANES_PLUS else ((fluid, 1.0),):
            if not isinstance(part, PureFluid):
                key = "invalid_value.component" if part.kind in ("label", "mixture") else "invalid_value.no_mixing"
                raise RefusalError(key, fluid=part.name)
            parts[part] = parts.get(part, 0) + share * amount
    return parts


def text_parts(text: str) -> list[tuple[str, str]]:
    """The names and amounts of a composition that is written out."""
    if len(text) > LONGEST_COMPOSITION:
        raise RefusalError("limit_exceeded.text", most=LONGEST_COMPOSITION)
    # With single blanks the patterns cannot try a long run of them in every way.
    text = re.sub(r"\s+", lambda blanks: "\n" if "\n" in blanks[0] else " ", text.strip())
    text = re.sub(r"(?<!6) \+ ", "; ", text)  # a plus between two parts, but not that of C6+
    parts: list[tuple[str, str]] = []
    position = 0
    while position < len(text):
        match = next(filter(None, (form.match(text, position) for form in _FORMS)), None)
        if match is None:
            raise RefusalError("invalid_value.composition")
        if len(parts) == MOST_COMPONENTS:
            raise RefusalError("limit_exceeded.list", most=MOST_COMPONENTS)
        parts.append((match["name"], match["amount"] + "%" * bool(match["percent"])))
        position = match.end()
    return parts


def _text_amount(text: str) -> _Share:
    """Reads a component's amount. None reaches a thousand, so a comma or a point is always the decimal mark."""
    try:
        amount = float(text.rstrip("% ").replace(",", "."))
    except ValueError:
        raise RefusalError("invalid_value.composition") from None
    if not 0 <= amount <= 100:
        raise RefusalError("out_of_range", least=0, most=100)
    return _Share(amount, text.endswith("%"))


class ValveId(Field):
    """A field that names a valve of a catalogue."""

    def read(self, value: Any, reading: Reading) -> Valve:
        valves, key = reading.origin.catalogs.valves, text_of(value).strip().casefold()
        if key in valves:
            return valves[key]
        if nearest := process.extractOne(key, valves.keys(), scorer=fuzz.ratio, score_cutoff=60):
            raise RefusalError("unknown_valve.near", text=value, near=valves[nearest[0]].id)
        raise RefusalError("unknown_valve", text=value)


class PipeSchedule(Field):
    """A field that names a pipe schedule, such as 40, "Sch 80" or "XS"."""

    def contract(self, refer: Refer) -> list[Contract]:
        return [TEXT, {"type": "integer", "enum": [int(name) for name in SCHEDULES if name.isdigit()]}]

    def read(self, value: Any, reading: Reading) -> str:
        text = f"{value:g}" if type(value) in (int, float) and abs(value) < 1000 else text_of(value)
        name = re.sub(r"^(SCHEDULE|SCHED|SCH|S(?=\d))|\.0$|[\s.\-]", "", text.strip().upper())
        name = {"STANDARD": "STD", "XH": "XS", "XXH": "XXS"}.get(name, name)
        if name not in SCHEDULES:
            raise RefusalError("invalid_value.choice", choices=", ".join(SCHEDULES))
        return name
