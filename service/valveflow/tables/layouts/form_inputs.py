"""Which of a form's labels are input: not its headings, its own results, its pick lists or its actuator's data."""

from collections.abc import Iterable
from string import digits

from valveflow.kinds.items import FLOW_FIELDS
from valveflow.kinds.selection.request import CRITERIA, ECHOED_FIELDS
from valveflow.tables.cells import kind_in_cell
from valveflow.tables.headers import units
from valveflow.tables.headers.cell_words import choice_of, is_clear_value, is_grade
from valveflow.tables.headers.duties import DUTIES, FLOW_AND_PRESSURES, kinds_by_unit, mentions
from valveflow.tables.headers.engine import Header
from valveflow.tables.headers.words import bag_of, without, words_of
from valveflow.tables.layouts import columns
from valveflow.tables.layouts.form_cases import CaseBlock
from valveflow.tables.layouts.form_cells import TEXT, UNIT, Token
from valveflow.tables.layouts.form_labels import Label
from valveflow.tables.layouts.form_sections import other_section

CONDITIONS = (*FLOW_AND_PRESSURES, "temperature", "cv", "kv")
NEARBY_ROWS = 8  # between a heading such as "Actuator" and its "Size"
GAP = 3  # columns between a form and what stands at its side
_OF_A_DRIVE = bag_of("supply feed set output input range ambient")
_TICKS = ("x", "☒", "☑", "✓", "✔")


def inputs_of(labels: list[Label], block: CaseBlock, options: Iterable[str]) -> list[Label]:
    """The labels without the cases' headings, and with no field left to those that are no input."""
    labels = _without_headings(labels, block)
    headers = columns.for_kind_of_list([label.header for label in labels], options)
    for label, header in zip(labels, headers, strict=True):
        label.header = header
    for label, after in zip(labels, [*labels[1:], None], strict=True):
        _by_neighbour(label, after, block)
    _Inputs(labels, block).settle()
    _settle_cases(labels, block)
    return labels


class _Inputs:
    """Goes through a form's labels from the top, and takes the field from each that is no input."""

    def __init__(self, labels: list[Label], block: CaseBlock) -> None:
        self._labels, self._block = labels, block
        self._sections = {label: other_section(labels, index) for index, label in enumerate(labels)}
        filled = [label for label in labels if label.values and not self._sections[label]]
        self._filled = {label.header.field for label in filled if not label.header.is_weak}
        self._across = {label.header.field for label in filled if block.is_across(label)}
        has_drop = bool(block.outlets) or not self._filled.isdisjoint(("pressure_drop", "outlet_pressure"))
        self._has_duty = has_drop and not self._filled.isdisjoint(FLOW_FIELDS)
        self._seen: set[str] = set()  # the fields that the labels so far give

    def settle(self) -> None:
        for index, label in enumerate(self._labels):
            header = label.header
            if header.field == "tag" and not self._sections[label] and _is_another_valves_tag(self._labels, index):
                label.header = header._replace(is_weak=False)  # the two then contradict each other, and fail the line
            elif header.field and not header.is_given:
                label.header = self._settled_header(index)
            elif not header.is_given and label.values and _is_no_input(self._labels, index):
                label.header = _as_air_supply(label) or header.as_own()
            if label.header.field == "tag" and not (header.is_given or label.values or "tag" in self._filled):
                _take_from_below(label, self._labels)
            if label.values and label.header.field:
                self._seen.add(header.field)
                if header.is_weak and not columns.is_judged_by_cell(header):
                    self._filled.add(header.field)

    def _settled_header(self, index: int) -> Header:
        """The header of a label that names a field: itself, the caller's own, or in doubt."""
        labels, block = self._labels, self._block
        label, header, name = labels[index], labels[index].header, labels[index].header.field
        if _is_pick_list(label, block):
            return header.in_doubt() if _is_ticked(labels, index) else header.as_own()
        if (name in columns.RESULTS and self._has_duty) or _is_not_of_the_duty(labels, index, block, self._seen):
            return header.as_own()
        if name in CRITERIA and _is_one_of_several(labels, index):
            return header.in_doubt()
        if self._sections[label]:
            return self._in_other_section(label)
        if header.is_weak and not header.unit and (name in self._filled or not _describes_the_valve(labels, index)):
            return header.in_doubt() if name == "inlet_pressure" else header.as_own()
        # A lone "Max. temperature" beside the cases' temperatures is a limit among the body's data.
        is_limit = name in CONDITIONS[1:] and name in self._across and label.values and not block.is_across(label)
        return header.in_doubt() if is_limit else header

    def _in_other_section(self, label: Label) -> Header:
        """Nothing shows where a section ends, so what the form gives nowhere else is in doubt."""
        header = label.header
        if self._sections[label] == "piping" and header.field == "valve_size":
            is_the_pipes = header.is_weak and "inlet_pipe" not in self._filled
            return (
                header._replace(field="inlet_pipe") if is_the_pipes else header.as_own() if header.is_weak else header
            )
        if self._sections[label] == "piping" and "body" in bag_of(header.text):
            return header
        return header.as_own() if header.is_weak or header.field in self._filled else header.in_doubt()


def _without_headings(labels: list[Label], block: CaseBlock) -> list[Label]:
    start = block.slots[0].span.start if block.slots else 0
    rows = {token.row for token in (*block.headings, *block.sides)}
    rows -= {label.row for label in labels if label.header.field in CONDITIONS and label.values}
    return [
        label for label in labels if label.row not in rows or (label.values and _has_values_of_its_own(label, start))
    ]


def _has_values_of_its_own(label: Label, start: int) -> bool:
    """True of a label that shares its row with the names of the cases, and has values of its own."""
    heads_the_cases = label.header.field in ("", "name") or label.at < start <= label.values[-1].at
    return label.header.field == "tag" or not heads_the_cases


def _by_neighbour(label: Label, after: Label | None, block: CaseBlock) -> None:
    """Gives a field to a label that has its meaning from what stands around it."""
    header = label.header
    words = without(words_of(header.text.partition("(")[0]), DUTIES.lists["fillers"])
    if block.outlets and words == words_of("pressure"):
        label.header = header._replace(field="inlet_pressure", unit=units.unit_in(header.text))
    elif header.is_weak and header.field == "valve_size" and after and after.header.field == "pipe_schedule":
        label.header = header._replace(field="inlet_pipe", is_weak=False)
    elif header.field == "inlet_pipe" and any(unit.kind == UNIT for unit in label.units):  # "Pipe", "DN", "80"
        label.header = header._replace(is_weak=False)
    elif header.field.endswith("_schedule") and label.values and is_clear_value("inlet_pipe", label.values[0].text):
        # "Pipe line size" over "& schedule", with the inlet on one row and the outlet on the other.
        side = "outlet" if "outlet" in bag_of(header.text) else "inlet"
        label.header = header._replace(field=f"{side}_pipe", parts=(f"{side}_pipe", f"{side}_schedule"))


def _is_no_input(labels: list[Label], index: int) -> bool:
    """True of an actuator's supply, of a row's figures again in other units, and of a pick list at the side."""
    label, before = labels[index], labels[index - 1]
    if label.header.text:
        return not _OF_A_DRIVE.isdisjoint(bag_of(label.header.text)) and _has_heading(labels, index, "drives")
    if not index or before.row != label.row:
        return False
    if label.units and before.units and label.units[0].text != before.units[0].text:
        kinds = {units.kind_shown(some.units[0].text, set_apart=True) for some in (label, before)}
        if len(kinds) == 1:
            return True
    end = max((token.at for token in (*before.values, *before.units)), default=label.at)
    return label.at > end + GAP


def _as_air_supply(label: Label) -> Header | None:
    """The reading of an actuator's "Supply pressure", if it has a figure in a unit of pressure."""
    text, words = label.header.text, bag_of(label.header.text)
    kinds = {*kinds_by_unit(text), *(kind_in_cell(value.text) for value in label.values)}
    kinds |= {units.kind_shown(unit.text, set_apart=True) for unit in label.units}
    is_supply = bag_of("supply") <= words and ("minimum" in words or "maximum" not in words)
    return Header(text, "air_supply", units.unit_in(text)) if is_supply and "pressure" in kinds else None


def _is_pick_list(label: Label, block: CaseBlock) -> bool:
    """True of "State: Liquid, Gas", which feeds a drop-down list or waits for a tick."""
    choices = {choice_of(label.header.field, value.text) for value in label.values} - {None}
    return len(choices) > 1 and not label.header.parts and not block.is_across(label)


def _is_ticked(labels: list[Label], index: int) -> bool:
    """True of a label with a cross among its values, or right after them."""
    following = (other.header.text for other in labels[index + 1 : index + 2])
    return any(text.casefold() in _TICKS for text in (*(value.text for value in labels[index].values), *following))


def _is_one_of_several(labels: list[Label], index: int) -> bool:
    """True of a requirement whose row goes on with another choice and a cross, or with further ratings."""
    label = labels[index]
    after = [other for other in labels[index + 1 : index + 2] if other.row == label.row and not other.header.field]
    texts = [value.text for other in after for value in other.values]
    if after and after[0].header.text:
        return is_grade(after[0].header.text) and any(text.casefold() in _TICKS for text in texts)
    return label.header.field == "min_pressure_class" and any(is_clear_value("min_pressure_class", t) for t in texts)


def _is_not_of_the_duty(labels: list[Label], index: int, block: CaseBlock, seen: set[str]) -> bool:
    """True of a label that names a field, but not the duty's."""
    label, name = labels[index], labels[index].header.field
    if name == "name":
        return len(block.slots) > 1 or "case" not in bag_of(label.header.text)
    if name == "method":  # of a test, or of the maker's own sizing
        return not any(choice_of(name, value.text) for value in label.values)
    if name == "design_pressure" and not label.header.parts and "design" not in bag_of(label.header.text):
        return _has_heading(labels, index, "drives")  # the "Max allowable pressure" of an actuator
    if name not in seen or name == "air_supply" or name not in (*CONDITIONS, *CRITERIA, "fluid", "tag"):
        return False
    before = (other for other in labels[max(0, index - 3) : index] if other.row == label.row and not other.values)
    is_limit = any(mentions(other.header.text, "irrelevant") for other in before)
    return name in ("tag", *ECHOED_FIELDS) or is_limit or _has_heading(labels, index, "accessories", "design_data")


def _is_another_valves_tag(labels: list[Label], index: int) -> bool:
    """True of "FV-2" below the form of "FV-1": that valve has no form of its own, and would be lost."""
    label = labels[index]
    first = next((other for other in labels[:index] if other.header.field == "tag" and other.values), None)
    if not (first and label.values and first.at == label.at) or _has_heading(labels, index, "accessories"):
        return False
    own, other = label.values[0].text, first.values[0].text
    is_alike = first.header.text == label.header.text or own.rstrip(digits) == other.rstrip(digits)
    return is_alike and any(map(str.isdigit, own)) and own.partition(" (")[0] != other


def _has_heading(labels: list[Label], index: int, *headings: str) -> bool:
    """True of a label that has a heading from one of these lists just before it, or a few rows above."""
    label = labels[index]
    near = [other for other in labels[max(0, index - 1) : index] if other.row == label.row]
    near += [other for other in labels if 0 < label.row - other.row <= NEARBY_ROWS and -2 <= other.at - label.at <= 0]
    texts = (other.header.text for other in near if not other.values and "body" not in bag_of(other.header.text))
    return any(mentions(text, *headings) for text in texts)


def _describes_the_valve(labels: list[Label], index: int) -> bool:
    """True of a "Size", a "Type" or a "Material" that is the valve's own."""
    header, texts = labels[index].header, [value.text for value in labels[index].values]
    is_of_any_part = header.field in ("valve_type", "valve_size", "body_material", "tag", "min_pressure_class")
    if is_of_any_part and _has_heading(labels, index, "accessories"):
        return False
    return columns.cells_confirm(header, texts, columns.fields_of(label.header for label in labels))


def _take_from_below(tag: Label, labels: list[Label]) -> None:
    """Gives a blank tag the cell under its label, where a title block has it."""
    for label in (label for label in labels if label.row == tag.row + 1 and label.header.is_unread and not tag.values):
        cells = [Token(label.row, label.at, TEXT, label.header.text), *label.values]
        tag.values = [cell for cell in cells if cell.at == tag.at and any(map(str.isdigit, cell.text))]
        if tag.values:
            label.cells = [cell for cell in label.cells if cell.at != tag.at]
            label.values = [cell for cell in label.values if cell.at != tag.at]


def _settle_cases(labels: list[Label], block: CaseBlock) -> None:
    """Labels such as "Max flow" make cases as a table's headers do, beside those that the columns make."""
    names = [slot.name for slot in block.slots if slot.is_case and slot.name]
    own = [label for label in labels if label.values or label.header.cases]
    for label, header in zip(own, columns.with_cases_settled([label.header for label in own], names), strict=True):
        label.header = header
