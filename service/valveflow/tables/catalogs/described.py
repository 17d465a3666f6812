"""What a valve takes from its description, from the trim above it, and from its headings and titles."""

from typing import Any

from valveflow.kinds.shared.problems import problem
from valveflow.tables.apply import Value
from valveflow.tables.catalogs import limits, ordering, titles, words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.catalogs.gathering import Draft
from valveflow.tables.catalogs.table import Table
from valveflow.tables.headers.cell_words import finest_type, grades_in
from valveflow.valves.materials import material_of

RATINGS = ("rating", "pressure_class", "pn")
_GLOBES = ("globe", "cage", "angle", "needle")


def valid_rating(table: Table, text: str) -> dict[str, str]:
    """A rating as its field, if a valve may have it."""
    return {name: given for name, given in ordering.rating(text).items() if ordering.is_valid(table, name, given)}


def rating_of_heading(table: Table, draft: Draft) -> dict[str, str]:
    """The rating of the valve's heading, or else of the titles."""
    in_section = words.RATING.search(draft.section)
    text = titles.rating_in(draft.section) if in_section else table.region.settings.get("rating", "")
    if rating := valid_rating(table, text) if words.RATING.search(text) else {}:
        table.notes.add("from_heading", table.row(draft.row), name="rating", value=text)
    return rating


def _family(kind: str) -> str:
    return "globe" if kind.startswith(_GLOBES) else "ball" if kind.endswith("ball") else kind.partition("_")[0]


def described(table: Table, draft: Draft, others: list[Value], stated: dict[str, Any]) -> dict[str, str]:
    """What the valve's description, the titles and the options say of the fields that are not `stated`."""
    prose = " ".join(shown(value.cell) for value in others if value.column in table.describing)
    said, heading, found = table.region.settings, table.heading_at(draft.row), {}
    if not draft.label("characteristic") and "characteristic" not in stated:
        own = titles.characteristic_in(prose) or titles.characteristic_in(heading)
        found["characteristic"] = own or said.get("characteristic", "")
    if "body_material" not in table.fields and not any(map(titles.material_in, table.cases)):
        # A heading that speaks of a material, even of an unknown one, is not for the title's.
        of_title = "" if words.MATERIAL.search(heading) else said.get("body_material", "")
        found["body_material"] = titles.material_in(heading) or of_title
    if "rangeability" not in stated and ordering.is_valid(table, "rangeability", said.get("rangeability")):
        found["rangeability"] = said["rangeability"]
    found = {name: value for name, value in found.items() if value} | _limits(table, heading, stated)
    for name, value in found.items():
        table.notes.add("from_heading", table.row(draft.row), name=name, value=value)
    return found | {"type": _finest_type(table, draft, stated.get("type") or _type(table, draft, prose), prose)}


def with_body(table: Table, draft: Draft, fields: dict[str, Any]) -> dict[str, Any]:
    """The fields with those of the body above, for a further trim of it. They win over those of headings."""
    found, unread = ordering.read(table, draft.of_body, table.row(draft.row))
    for value in (value for value in draft.of_body if value not in unread):
        table.notes.add("filled", header=value.column.header)
    replaced = () if found.keys().isdisjoint(RATINGS) else RATINGS
    return {name: given for name, given in fields.items() if name not in replaced} | found


def with_description(
    table: Table, draft: Draft, others: list[Value], rest: list[Value], fields: dict[str, Any]
) -> dict[str, Any]:
    """The fields with the rating, material and limits of the valve's description, which win over those of headings."""
    prose = " ".join(shown(value.cell) for value in others if value.column in table.describing)[:400]
    found: dict[str, str] = {}
    if not any(value.field in RATINGS for value in (*rest, *draft.of_body)):
        texts = (prose, table.heading_at(draft.row), table.region.settings.get("rating", ""))
        found = _nearest_rating(table, texts, fields)
        fields = {name: given for name, given in fields.items() if not (found and name in RATINGS)}
    if "body_material" not in table.fields:
        found |= _material_of_description(table, prose, fields.get("body_material"))
    for name, limit in limits.in_description(prose).items():
        if name in limits.FIELDS and name not in table.fields and ordering.is_valid(table, name, limit):
            found[name] = limit
    for name, value in found.items():
        table.notes.add("from_heading", table.row(draft.row), name=name, value=value)
    return fields | found


def _nearest_rating(table: Table, texts: tuple[str, ...], fields: dict[str, Any]) -> dict[str, str]:
    """The rating of the first text that speaks of one, unless the fields have it already."""
    text = next((text for text in texts if words.RATING.search(text) or words.POUNDS.search(text)), "")
    found = valid_rating(table, titles.loose_rating_in(text))
    return {} if found.items() <= fields.items() else found


def _material_of_description(table: Table, prose: str, of_title: str | None) -> dict[str, str]:
    """The body's material in a description. Another that it names less plainly is noted."""
    if material := titles.material_in(prose):
        return {"body_material": material}
    body = of_title or "carbon steel"
    for other in (grade for grade in grades_in(prose) if material_of(grade) != material_of(body)):
        table.notes.add("other_material", text=prose, other=other, body=body)
    return {}


def _limits(table: Table, section: str, stated: dict[str, Any]) -> dict[str, str]:
    """The limits of its heading, or else of the titles and footers, that the valve has none of its own for."""
    settings = table.region.settings | limits.limits_in([section])
    found = {name: settings[name] for name in limits.FIELDS if ordering.is_valid(table, name, settings.get(name))}
    ends = [ordering.checked(table, name, given) for name in limits.FIELDS[:2] if (given := (found | stated).get(name))]
    unusable = limits.FIELDS[:2] if len(ends) == 2 and ends[0] >= ends[1] else ()
    return {name: value for name, value in found.items() if name not in stated and name not in unusable}


def _type(table: Table, draft: Draft, description: str) -> str:
    """The type of the whole table, unless the valve's description or heading names another family."""
    heading = table.heading_at(draft.row)
    general, own = table.setting("type"), titles.type_in(description) or titles.type_in(heading)
    if own and _family(own) != _family(general):
        table.notes.add("from_description", table.row(draft.row), value=own)
        return own
    if "type" in table.region.settings:
        table.notes.add("from_heading", name="type", value=general)
    elif general and heading:
        table.notes.add("type_of_option", table.row(draft.row), text=heading, value=general)
    if not general:
        unknown = draft.label("type")
        raise problem("missing_field.catalog_type", "type", shown=f' ("{shown(unknown.cell)[:40]}")' if unknown else "")
    return general


def _finest_type(table: Table, draft: Draft, kind: str, description: str) -> str:
    """The type, or a finer one of its family that the valve's description or the titles name.

    A title such as "Globe and angle valves" makes no globe an angle valve.
    """
    said = table.region.settings
    of_title = said.get("type_of_document") or ("" if kind == "globe" else said.get("type", ""))
    of_title = "" if kind == "globe" and draft.label("type") else of_title
    for other in () if table.is_format_1 else (titles.type_in(description), of_title):
        if other != kind and other and finest_type((kind, other)) == other:
            table.notes.add("finer_type", table.row(draft.row), value=other, other=kind)
            return other
    return kind
