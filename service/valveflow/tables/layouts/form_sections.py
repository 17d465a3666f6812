"""The sections of a form. Under "Limit switches", a "Quantity" is not that of the valves."""

from valveflow.tables.headers.duties import mentions
from valveflow.tables.layouts.columns import OF_ANY_PART, names_equipment
from valveflow.tables.layouts.form_labels import Label

LONGEST_SECTION = 12  # rows
WIDEST_INDENT = 2  # columns between a heading and its labels
LONGEST_HEADING = 4  # words
# By the vocabulary's list of their headings, the fields that sections have for something else than the valve.
_NOT_THE_VALVES = {
    "other_parts": (*OF_ANY_PART, "valve_type", "fail_action", "temperature"),
    "drives": OF_ANY_PART,
    "piping": ("body_material", "valve_size"),
    "surroundings": ("temperature", "design_temperature", "min_design_temperature"),
}


def other_section(labels: list[Label], index: int) -> str:
    """The kind of section, such as "piping", if the label stands in one that has its field for itself; else ""."""
    field = labels[index].header.field
    if field != "pressure_drop" and not any(field in fields for fields in _NOT_THE_VALVES.values()):
        return ""
    heading = _heading_of(labels, index)
    if names_equipment(heading):
        return "equipment" * (field in (*OF_ANY_PART, "pressure_drop"))
    if mentions(heading, "of_the_valve") and not mentions(heading, "other_parts"):
        return ""
    return next((kind for kind, fields in _NOT_THE_VALVES.items() if field in fields and mentions(heading, kind)), "")


def _heading_of(labels: list[Label], index: int) -> str:
    """The nearest heading above the label or before it. One that shares its row heads only what is indented."""
    label = labels[index]
    for at in reversed(range(index)):
        other, indent = labels[at], label.at - labels[at].at
        if label.row - other.row > LONGEST_SECTION:
            break
        starts_own_row = other.row == label.row and (at == 0 or labels[at - 1].row != label.row)
        if (starts_own_row or 0 <= indent <= WIDEST_INDENT) and _is_heading(other):
            shares_row = labels[at + 1].row == other.row and labels[at + 1].at - other.at <= WIDEST_INDENT
            return "" if shares_row and not indent else other.header.text
    return ""


def _is_heading(label: Label) -> bool:
    text = label.header.text
    if label.values or label.units or (label.header.field and not label.header.is_weak) or text.endswith(":"):
        return False
    is_known = mentions(text, *_NOT_THE_VALVES, "of_the_valve") or names_equipment(text)
    return len(text.split()) <= LONGEST_HEADING and (is_known or (text.isupper() and len(text) > 3))
