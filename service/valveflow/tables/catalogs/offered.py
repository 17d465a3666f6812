"""Which rows of a maker's table are no valve to quote: discontinued ones, three-way valves, strainers, spare parts."""

import re
from collections.abc import Iterable

from valveflow.tables.apply import Value
from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.cells import shown
from valveflow.tables.headers.cell_words import choice_of, is_withdrawn, mentions_withdrawal, ways_in

OFFERED = "two_way"
"""The kind of product that may be quoted. A text that names two-way and three-way valves counts as this."""
NOT_OFFERED = ("withdrawn", "three_way", "no_valve")
"""The other kinds of product. Each is also the key of the note that says why it is left out."""

_NO_LONGER_SOLD = (
    r"discontinued|obsol[eè]t[eoa]?s?|blocked|inactive|gesperrt|no longer available|abgekündigte?"
    r"|nicht mehr lieferbar|descatalogad[oa]s?|descontinuad[oa]s?|fuori produzione|n'est plus (fabriquée?|disponible)"
    r"|fin de série|fora de linha|fuera de (catálogo|producción)|auslaufmodelle?|entfallen|end of life|eol"
    r"|vervallen|niet meer leverbaar"
)
# The whole cell, or in brackets: "Replaces the discontinued RG-1" is of another valve.
_DISCONTINUED = re.compile(rf"(^|[(\[]| [-–] )({_NO_LONGER_SOLD})($|[)\]])", re.I)
_HEADS_DISCONTINUED = re.compile(
    rf"\W*((model|v[aá]lv|art[ií]c)\w* )?({_NO_LONGER_SOLD})( [^\W\d]+){{0,3}}\W*([(,–-].*)?", re.I
)
_OPTIONAL_CLAUSE = re.compile(r"[^,;.(]*\b(on request|option\w*|also|see|auf anfrage|sur demande)\b[^,;.)]*", re.I)
_AFTER_THE_NAME = re.compile(r"[,;].*| (for|für|pour|para|per|voor|with|mit|avec|con|com|met|in[ck]l\w*)\b.*", re.I)
_MIXING = re.compile(r"\b(mixing|diverting|misch|verteil|mélangeu|mezclador|miscelatric|misturador|meng)", re.I)
_HEADER_OF_WAYS = re.compile(r"(\S+ ){0,2}(ways?|ports|wege|voies|v[ií]as|vie)", re.I)
_WORD_FOR_VALVE = re.compile(r"valv|válv|ventil|vanne|klep|klappe|hahn|hähne|robinet|afsluiter", re.I)


def says_withdrawn(value: Value) -> bool:
    """True of a cell such as "Obsolete", and of a yes under such a header or a no under "Active"."""
    header, text = value.column.header, shown(value.cell)
    if value.field:  # such as a part number with "(discontinued)" after it
        return _DISCONTINUED.search(text) is not None
    if (flag := choice_of("allow_cavitation", text)) and header.casefold() == "active":
        return flag == "no"
    text = header if flag == "yes" else text
    return is_withdrawn(text) or _DISCONTINUED.search(text) is not None


def text_with_ways(value: Value) -> str:
    """A cell's text. A "3" under "Ways" is "3 ways"."""
    text = shown(value.cell).removesuffix(".0")
    return f"{text} ways" if _HEADER_OF_WAYS.fullmatch(value.column.header) else text


def product_of_titles(titles: list[str], sheet: str) -> str:
    """The kind of product that a table's titles name, or "". The title nearest to the table counts."""
    if mentions_withdrawal(sheet) or any(map(heads_discontinued, (sheet, *titles))):
        return "withdrawn"
    return next(filter(None, map(product_of_heading, (*reversed(titles), sheet))), "")


def heads_discontinued(text: str) -> bool:
    """True of a heading such as "Discontinued models" or "Series 20 (obsolete)"."""
    return bool(_HEADS_DISCONTINUED.fullmatch(text[:200]) or _DISCONTINUED.search(text))


def product_of_heading(text: str) -> str:
    """The kind of product that a heading names, or ""."""
    text = _OPTIONAL_CLAUSE.sub("", text[:200])
    return product_of_cells([text], [text]) or "three_way" * bool(_MIXING.search(text) and names_a_valve(text))


def product_of_cells(texts: Iterable[str], names: Iterable[str]) -> str:
    """The kind of product that a row's cells show, or "". `names` are the cells that name or describe it."""
    if ways := {count for text in texts for count in ways_in(text)}:
        return "three_way" if ways == {"3"} else OFFERED
    subjects = [_AFTER_THE_NAME.sub("", name[:200]) for name in names]
    is_other = any(words.mentions(subject, "other_products") for subject in subjects)
    return "no_valve" * (is_other and not any(map(names_a_valve, subjects)))


def names_a_valve(text: str) -> bool:
    """True of a text with the word for a valve, in any of the languages."""
    return _WORD_FOR_VALVE.search(text) is not None
