"""Valves, actuators, fields and figures as a customer reads them.

A valve is named from its own fields only. Its id and its attributes come from the seller's file, and are never printed.
"""

from functools import lru_cache
from typing import Any

from valveflow.kinds.shared.kit import Answer
from valveflow.kinds.shared.wording import decibels, plain_words, readable
from valveflow.kinds.shared.wording.messages import LABELS
from valveflow.units.sizes import DN_OF_NPS
from valveflow.valves.materials import MATERIALS
from valveflow.valves.selection import WRONG_KIND_CODES

FAIL_ACTIONS = {"close": "fails closed", "open": "fails open", "stay": "stays in place"}
_NAMES_A_CATALOG = ("catalog", "actuator_catalog", "valve", "candidate")
# The fields whose names or form labels do not read well on paper.
_TITLES = {
    "valve_type": "Valve type",
    "candidate_size": "Valve size",
    "min_pressure_class": "Pressure class",
    "min_pn": "PN rating",
    "level_dba": "Noise at 1 m",
    "mach": "Mach number",
    "reynolds": "Reynolds number",
    "properties": "Fluid properties",
    "source": "Properties from",
    "standard": "Method",
    "regime": "Flow regime",
    "max_flow": "Highest possible flow",
    "min_flow_for_full_lift": "Least flow for full lift",
    "iec_comparison": "By IEC 60534",
    "f_gamma": "Fγ",
    "ff": "FF",
    "flp": "FLP",
    "fr": "FR",
    "xtp": "xTP",
    "x": "Pressure drop ratio x",
    "y": "Expansion factor Y",
}


def capitalised(text: str) -> str:
    """The text with a capital first letter, unless it starts with a symbol such as xT."""
    return text if text[1:2].isupper() else text[:1].upper() + text[1:]


@lru_cache(maxsize=1024)
def title_of(name: str) -> str:
    """What a sheet calls a field of a request or an answer."""
    if name in _TITLES:
        return _TITLES[name]
    return LABELS.get(name, {}).get("title") or capitalised(plain_words.words(name.removesuffix("_percent")))


def first_few(names: list[str], most: int) -> str:
    """The names as one text, with those past `most` only counted: "A, B and 3 more"."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def _three_digits(value: float) -> str:
    """A number rounded to three digits, so that a converted catalogue figure reads Kv 10 and not 9.999."""
    return readable(float(f"{value:.3g}"))


def number_and_unit(name: str, value: Any) -> tuple[str, str]:
    """The value of an answer's field, as text."""
    if isinstance(value, dict):
        if value["unit"] in ("DN", "NPS"):
            return size(value), ""
        if name == "area" and value["unit"] == "mm2":  # actuators are known by their square centimetres
            return _three_digits(value["value"] / 100), "cm²"
        return readable(value["value"]), plain_words.unit(value["unit"])
    if isinstance(value, bool):
        return "yes" if value else "no", ""
    if isinstance(value, str):
        return plain_words.words(value), ""
    if name.endswith("_dba"):
        return decibels(value), "dB(A)"
    if name in ("travel_percent", "margin_percent"):
        return f"{value:.0f}" if value >= 10 else f"{value:.2g}", "%"
    return readable(value), "%" if name.endswith("_percent") else ""


def figure(name: str, value: Any) -> str:
    """The value of an answer's field with its unit, as one text such as "4.2 barg"."""
    return " ".join(number_and_unit(name, value)).strip()


def size(size: Answer) -> str:
    """A valve's or a pipe's size: "DN40", "NPS 2" or "52.5 mm"."""
    return {"DN": "DN{:g}", "NPS": "NPS {:g}"}.get(size["unit"], "{:g} " + size["unit"]).format(size["value"])


def valve_size(valve: Answer) -> str:
    """A valve's size. If its duty is in US units, a DN has its NPS before it."""
    is_us = any(case["pressure_drop"]["unit"] == "psi" for case in valve.get("cases", ()))
    inches = [nps for nps, dn in DN_OF_NPS.items() if is_us and valve["size"] == {"value": dn, "unit": "DN"}]
    return f"NPS {inches[0]:g} ({size(valve['size'])})" if inches else size(valve["size"])


def rating(valve: Answer) -> str:
    """A valve's pressure rating: its class, its PN, both or nothing."""
    forms = {"pressure_class": "Class {}", "pn": "PN{:g}"}
    return ", ".join(form.format(valve[name]) for name, form in forms.items() if name in valve)


def material(name: str) -> str:
    """A body material: the service's own names in plain words, any other as it was given."""
    if name in MATERIALS and "_" not in name:
        return MATERIALS[name].grade
    return plain_words.words(name) if name.islower() else name


def capacity(valve: Answer) -> str:
    """A selected valve's rated flow coefficient in both systems."""
    case = valve["cases"][0]
    return f"Cv {readable(valve['cv'])} (Kv {_three_digits(valve['cv'] * case['kv'] / case['cv'])})"


def valve_name(valve: Answer) -> str:
    """A valve's name, such as "DN40 globe, Class 300, WCB, RG-040-25". Its Cv stands in for a missing part number."""
    parts = (
        f"{valve_size(valve)} {plain_words.words(valve['type'])}",
        rating(valve),
        material(valve.get("body_material", "")),
        valve.get("part_number") or f"Cv {readable(valve['cv'])}",
    )
    return ", ".join(filter(None, parts))


def actuator_name(actuator: Answer) -> str:
    """An actuator's name, such as "Diaphragm actuator, 450 cm², fails closed, DA-450"."""
    strength = next((figure(name, actuator[name]) for name in ("area", "thrust", "torque") if name in actuator), "")
    parts = (
        f"{capitalised(plain_words.words(actuator.get('type', 'rotary')))} actuator",
        strength,
        FAIL_ACTIONS.get(actuator.get("fail_action", ""), ""),
        actuator.get("part_number", ""),
    )
    return ", ".join(filter(None, parts))


def deviation(entry: Answer) -> str:
    """One of a selection's deviations as a passage."""
    asked = f"{title_of(entry['field'])}. Asked for: {entry['asked']}; offered: {entry['offered']}."
    return f"{asked} {plain_words.sentence(entry['message'])}"


def without_deviations(warnings: list[Answer], answer: Answer) -> list[Answer]:
    """The warnings that do not repeat one of the answer's deviations, which a document shows apart."""
    messages = {entry["message"] for entry in answer["deviations"]}
    return [warning for warning in warnings if warning["message"] not in messages]


def tag_warnings(answer: Answer) -> list[Answer]:
    """The warnings of a selection that belong to none of the selected valve's cases."""
    of_cases = [warning for case in answer.get("selected", {}).get("cases", ()) for warning in case["warnings"]]
    return [warning for warning in answer["warnings"] if warning not in of_cases]


def cause(error: Answer) -> str:
    """An error's sentence, unless that may list the seller's catalogues or suggest one of their valves."""
    if error["pointer"].rpartition("/")[2] in _NAMES_A_CATALOG and error["code"] in ("unknown_valve", "invalid_value"):
        return "This is not among the catalogues or valves to choose from. Check its spelling."
    return str(error["detail"])


def place(error: Answer) -> str:
    """The column, or else the field, that an error is about."""
    return " ".join(error.get("column", "").split()) or str(error["pointer"].rpartition("/")[2])


def first_fault(errors: list[Answer]) -> str:
    """Why an item failed, in a few words."""
    first, others = errors[0], len({error["detail"] for error in errors}) - 1  # a tag's cases often share one fault
    where = [first.get("column") or title_of(place(first)), f"row {first['row']}" if "row" in first else ""]
    start = f"{', '.join(filter(None, where))}: " if any(where) else ""
    return f"{start}{plain_words.sentence(cause(first))}{f' Further faults: {others}.' if others else ''}"


def nearest_valve(answer: Answer) -> str:
    """Which valve came nearest, and how it misses. It is not offered, so its part number is left out."""
    for valve in answer["closest"]:
        if (reason := valve["reasons"][0])["code"] not in WRONG_KIND_CODES:
            return (
                f"The nearest is {valve_name(valve | {'part_number': ''})}. {plain_words.sentence(reason['message'])}"
            )
    return "There is no valve of this type and size to choose from. It takes a catalogue that has such valves."
