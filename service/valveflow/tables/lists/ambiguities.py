"""Lines whose cells were all read, and that may still mean something else. Each is refused, warned of or noted."""

import re
from collections.abc import Container

from valveflow.findings import Finding
from valveflow.tables.apply import Value
from valveflow.tables.cells import is_bare, number_in, unit_in_value
from valveflow.tables.files.grid import text_of
from valveflow.tables.headers.cell_words import is_placeholder, says_more_than_type, ways_in
from valveflow.tables.headers.duties import DUTIES, mentions
from valveflow.tables.headers.given import Headers
from valveflow.tables.headers.words import bag_of
from valveflow.tables.lists.entries import Doubt, Entry, Options
from valveflow.tables.lists.parts import AT_60_F
from valveflow.tables.lists.unread import OF_THE_LINE
from valveflow.tables.plan import Column, Region, address
from valveflow.units.spelling import find_unit, is_unit

HEAVIEST_USUAL_CARRIER = 1100  # kg/m3; a slurry's liquid is seldom heavier
_BARRELS = re.compile(r"bbl|barrel|bph|[km]?b[osc]?p[sc]?d", re.I)
_OPEN_TAG = re.compile(
    r"new|neu|nouve\w+|nu[eo]v[oa]|nov[oa]|nieuw|n\.? ?n\.?|offen|(à|a|da|por) d[eé]finir\w?"
    r"|[a-z]{1,4}-|.*(xx|\?\?|-tb[acd]).*",
    re.I,
)
_IMPERIAL = re.compile(r"\b(imp(erial|\b\.?)|uk|british) ?(gal|gp[mhd])|\bigp[mh]\b|\bgal\w*\W+(are )?(imp|uk\b)", re.I)
_PLAIN_GALLONS = re.compile(r"gp[mhd]|m?gd|gal\w*\.? ?/ ?\w+", re.I)
_BREWING = re.compile(r"\b(beer|wort|mash|lauter|sparge|brew\w*)\b", re.I)
# Between two numbers, any short word may make a range or a pair, as in "CV-4 THRU 7".
_SEVERAL_TAGS = re.compile(
    r"(?<=[\d ])[A-Z](?: ?[/&,-] ?[A-Z])+$|\d ?(?:[,&~…\n+]|\.\.+| [^\W\d][\w/]{0,6} ) ?\S*\d"
    r"|(?<!\d)(\d{1,3})\d{1,2} ?/ ?(?:[A-Z]+-?)?\1\d{1,2}(?!\d)"  # FV-101/102
    r"|\d ?ABC?D?$|(?<!\d)\d{3,4}/\d{3,4}(?!\d)|^\d/\d-|(?i:\btyp\w*\W+(?:of )?\d)"
    r"|\d-\.\d$|\d ?(?i:off|pcs)\b|[ (][x×] ?\d\d?\)?$|^\d\d? ?[x×] "
)


def doubtful_tags(entries: list[Entry], defaults: Container[str]) -> None:
    """Names what leaves in doubt how many valves to quote: "FV-1 A/B", a tag on two sheets, a row without one."""
    first: dict[str, Entry] = {}
    for above, entry in zip([None, *entries], entries, strict=False):
        tag, value, key = str(entry.fields.get("tag", "")), entry.sources.get("tag"), ""
        other = first.setdefault(tag.casefold(), entry)
        if value and other.sheet != entry.sheet:
            key = "twice"
        elif (
            value and _SEVERAL_TAGS.search(tag[:200]) and "quantity" not in entry.sources and "quantity" not in defaults
        ):
            key = "several"
        elif value and other.rows != entry.rows and _are_two_duties(other, entry):
            key = "repeated"
        elif not value and not entry.valve and above and above.region is entry.region and "tag" in above.sources:
            key, value = "no_tag", entry.values[0]
        if key and value:
            finding = Finding(f"column_not_read.{key}", "", {"sheet": other.sheet, "tag": tag})
            entry.unread.append((value, Doubt(OF_THE_LINE, finding)))


def _are_two_duties(first: Entry, second: Entry) -> bool:
    """True of two rows without the name of a case, whose services or fluids differ."""

    def duty(entry: Entry) -> dict[Column, str]:
        telling = (
            value for value in entry.values if value.field == "fluid" or mentions(value.column.header, "service")
        )
        return {value.column: text_of(value.cell).casefold() for value in telling}

    if "name" in second.fields or second.region.orientation != "rows":
        return False
    one, other = duty(first), duty(second)
    return any(other.get(column, text) != text for column, text in one.items())


def settle_open_tag(entry: Entry) -> None:
    """Makes a tag such as "TBA" or "FV-XXX" that of its own row or form, unless a column names its cases."""
    tag = str(entry.fields["tag"])[:100]
    if "name" not in entry.fields and (is_placeholder(tag) or _OPEN_TAG.fullmatch(tag)):
        value = entry.sources["tag"]
        entry.fields["tag"] = f"{tag} ({entry.sheet}{'!' * bool(entry.sheet)}{address(value.row, value.index)})"


def doubtful_ranges(entries: list[Entry], headers: Headers) -> None:
    """Asks whether "P1 min" and "P1 max" belong to the least and the greatest flow, where they look like a range.

    A range's lowest pressure may meet the greatest flow, which then needs a larger Cv.
    """
    across = _may_have_ranges(entries)
    least = {(entry.sheet, entry.valve): entry for entry in across if entry.case == "minimum"}
    for entry in (entry for entry in across if entry.case == "maximum" and (entry.sheet, entry.valve) in least):
        for field in ("inlet_pressure", "pressure_drop"):
            low, high = least[entry.sheet, entry.valve].sources.get(field), entry.sources.get(field)
            if low and high and _may_be_range(low, high) and not _is_range_settled(high, entry.sheet, headers):
                if low.column is high.column:  # in one cell, which no option could read the other way
                    entry.notes.append(Finding("case.paired", field))
                else:
                    entry.unread.append((high, _range_doubt(low, high, field, entry.sheet)))
                break


def _is_range_settled(value: Value, sheet: str, headers: Headers) -> bool:
    """True if `columns` answers the question of the range. Naming an unknown header's field is no such answer."""
    is_known = DUTIES.header(value.column.header).field == value.field
    return value.column.at in headers.places(sheet) or (is_known and headers.is_given(sheet, value.column))


def _may_have_ranges(entries: list[Entry]) -> list[Entry]:
    """The entries of tables whose cases stand across the columns, unless the normal case has its own pressures."""
    regions = {id(entry.region): entry.region for entry in entries if entry.valve}
    doubtful = {key for key, one in regions.items() if one.orientation == "rows" and not _has_full_normal_case(one)}
    return [entry for entry in entries if entry.valve and id(entry.region) in doubtful]


def _has_full_normal_case(region: Region) -> bool:
    """True of a table whose normal case has its own flow and both pressures, as on a data sheet of operating points."""
    normal = {column.field for column in region.columns if column.case == "normal"}
    return {"flow", "inlet_pressure"} <= normal and not normal.isdisjoint(("outlet_pressure", "pressure_drop"))


def _may_be_range(low: Value, high: Value) -> bool:
    """True of figures that rise with the flow and stand side by side, and not each beside its flow."""
    return abs(high.index - low.index) <= 2 and (number_in(high.cell) or 0) > (number_in(low.cell) or 0)


def _range_doubt(low: Value, high: Value, field: str, sheet: str) -> Doubt:
    def reading(value: Value, case: str) -> dict[str, object]:
        unit = {"unit": value.column.unit} if value.column.unit else {}
        return {f"{sheet}!{value.column.at}".lstrip("!"): {"field": field, "case": case} | unit}

    options: Options = {
        "at those flows": {"columns": reading(low, "minimum") | reading(high, "maximum")},
        "a range": {"columns": reading(low, "maximum") | reading(high, "minimum")},
    }
    finding = Finding("column_not_read.range", "", {"header": high.column.header, "value": text_of(low.cell)})
    return Doubt(OF_THE_LINE, finding, question=("range", options))


def settle_solids(entry: Entry, headers: Headers, defaults: Container[str]) -> None:
    """Keeps solids from being added to a density that has them already, and asks where the header does not say."""
    name = next((name for name in ("density", "specific_gravity") if name in entry.sources), None)
    if name is None or "properties_of" in entry.fields or not number_in(entry.fields.get("solids_percent")):
        return
    density = entry.sources[name]
    if mentions(density.column.header, "of_a_slurry") or density.column.phase:
        entry.fields["properties_of"] = "carrier" if density.column.phase else "slurry"
    elif not ("properties_of" in defaults or headers.is_given(entry.sheet, density.column)) and _is_heavy(
        entry.fields[name]
    ):
        options: Options = {
            "the slurry's": {"properties_of": "slurry"},
            "the liquid's alone": {"properties_of": "carrier"},
        }
        finding = Finding("column_not_read.slurry", "", {"header": density.column.header})
        entry.unread.append((density, Doubt(OF_THE_LINE, finding, question=("slurry", options))))


def settle_barrels(entry: Entry, defaults: Container[str]) -> None:
    """Refuses a brewer's flow in barrels. Any other is told which barrel was taken, and at which temperature."""
    if not _BARRELS.match(unit := unit_in_value(entry.fields.get("flow"))):
        return
    if any(_BREWING.search(text_of(value.cell)[:200]) for value in entry.values):
        entry.refuse(entry.sources["flow"], Finding("unknown_unit.beer_barrel", "flow"))
    elif not unit.endswith(("d", "day", "D")):
        entry.notes.append(Finding("unit.barrel", "flow"))
    if not any(name in entry.fields or name in defaults for name in ("api_gravity", "liquid_volume_basis")):
        entry.notes.append(Finding("unit.barrel_at_inlet", "flow"))
        for value in (value for value in entry.values if value.field and AT_60_F.search(value.column.header)):
            finding = Finding("column_not_read.at_60_f", "", {"header": value.column.header})
            entry.unread.append((value, Doubt(OF_THE_LINE, finding)))


def check_gallons(texts: list[Value], entries: list[Entry], headers: Headers) -> None:
    """Fails a flow in plain gallons, which are US ones, on a sheet whose text speaks of Imperial gallons."""
    said = (text for text in texts if _IMPERIAL.search(text_of(text.cell)[:600]))
    if (text := next((one for one in said if not headers.read(one.column.header).is_given), None)) is None:
        return
    finding = Finding("column_not_read.gallons", "", {"header": text.column.header, "text": text_of(text.cell)})
    for entry in entries:
        if _PLAIN_GALLONS.fullmatch(unit := unit_in_value(entry.fields.get("flow"))):
            entry.unread.append((text, Doubt("flow", finding, question=_which_gallons(entry, unit))))


def _which_gallons(entry: Entry, unit: str) -> tuple[str, Options] | None:
    """The question, where `columns` can answer it: the unit is the column's, and has an Imperial twin."""
    symbol = find_unit(unit).symbol if is_unit(unit) else ""
    if symbol not in ("gpm", "gph") or not is_bare(entry.sources["flow"].cell):
        return None
    columns = [column for column in entry.region.columns if column.field == "flow"]
    return "gallons", {
        name: {"columns": {column.header: _flow_in(spelt, column) for column in columns}}
        for name, spelt in (("Imperial gallons", f"i{symbol}"), ("US gallons", f"US {symbol}"))
    }


def _flow_in(unit: str, column: Column) -> dict[str, str]:
    return {"field": "flow", "unit": unit} | ({"case": column.case} if column.case else {})


def _is_heavy(density: object) -> bool:
    unit = unit_in_value(density)
    return (number_in(density) or 0) * (find_unit(unit).scale if is_unit(unit) else 1000) > HEAVIEST_USUAL_CARRIER


def check_valve_type(entry: Entry) -> None:
    """In a selection, refuses a three-way valve, and quotes a type's cell that asks for more than the type."""
    value = entry.sources["valve_type"]
    text = text_of(value.cell)
    if ways_in(text) == {"3"}:
        entry.fields.pop("valve_type", None)
        entry.refuse(value, Finding("invalid_value.three_way", "valve_type"))
    elif says_more_than_type(text):
        entry.remarks.append(Finding("note_not_used.type", "", {"header": value.column.header, "text": text}))


def check_total_flow(entry: Entry) -> None:
    """Warns where a "Total flow" stands beside several valves, each of which is sized for all of it."""
    flow = entry.sources["flow"]
    if (number_in(entry.fields.get("quantity")) or 0) > 1 and bag_of("total") <= bag_of(flow.column.header):
        entry.unread.append(
            (flow, Doubt(OF_THE_LINE, Finding("column_not_read.total", "", {"header": flow.column.header})))
        )


def check_lone_most_drop(entry: Entry, headers: Headers) -> None:
    """Asks of a "Max dP" that is a line's only pressure beside a plain flow: in heating it is the close-off drop."""
    drop, flow = entry.sources["pressure_drop"], entry.sources.get("flow")
    is_most = "maximum" in DUTIES.header(drop.column.header).cases and not mentions(drop.column.header, "for_sizing")
    if not (flow and is_most) or entry.valve or entry.case or headers.is_given(entry.sheet, drop.column):
        return
    if "inlet_pressure" not in entry.fields and not DUTIES.header(flow.column.header).cases:
        header = drop.column.header
        options: Options = {
            "at this flow": {"columns": {header: "pressure_drop"}},
            "across the shut valve": {"columns": {header: "shutoff_pressure_drop"}},
        }
        finding = Finding("column_not_read.most_drop", "", {"header": header})
        entry.unread.append((drop, Doubt(OF_THE_LINE, finding, question=("most_drop", options))))
