"""A table with "Cv full port" beside "Cv reduced" is read once for each trim."""

import re
from collections.abc import Iterator

from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.words import COEFFICIENTS, FIGURES, Meaning
from valveflow.tables.headers.engine import Header
from valveflow.tables.plan import IGNORE

FULL = "full"
_WORD_FOR_TRIM = r"(?:port|trim|bore|area|seat|sitz|garnitur|durchgang|passage|paso|passaggio|passagem|doorlaat)"
_REDUCED = re.compile(
    rf"(?:\b(?:(\d)(?:st|nd|rd|th|\.)|{_WORD_FOR_TRIM}) )?"
    r"\b(?:reduced|reduction|restricted|red\b\.?|reduziert\w*|r[ée]duite?|redu[cz]id[oa]|ridott[oa]|gereduceerde?)"
    rf"(?: {_WORD_FOR_TRIM})?(?: (\d|I+|[A-D])\b(?! ?%))?",
    re.I,
)
_FULL = re.compile(
    rf"(?:\b{_WORD_FOR_TRIM} )?\b(?:full|standaa?rd|est[aá]ndar|padrão|std\b\.?|normale?|"
    r"voll\w*|plein|int[eé]gral|pien[oa]|total|completo)"
    rf"(?: size)?(?: {_WORD_FOR_TRIM})?",
    re.I,
)


def by_trim(headers: list[Header], meanings: list[Meaning]) -> Iterator[tuple[dict[str, str], list[Meaning]]]:
    """Each trim's name as a setting, with what the columns mean for it; nothing without a reduced trim's Cv."""
    named = [_trim_of(header, meaning) for header, meaning in zip(headers, meanings, strict=True)]
    trims = dict.fromkeys(trim or FULL for trim, one in named if one.field in COEFFICIENTS)
    has_curves = any(one.field == "travel" or (one.field in FIGURES and one.case) for one in meanings)
    if trims.keys() <= {FULL} or has_curves or any(one.field == "id" for one in meanings):
        return
    if FULL not in trims and _has_unknown_coefficient(headers, named):
        return  # that column may be the full trim's, which would be lost
    for trim in trims:
        own = {one.field for name, one in named if _is_column_of_trim(trim, name, one)}
        # An unknown column of this trim may be a surcharge, so the plain price may not be its own.
        replaced = own | {"price" if "" in own else ""} | ({*COEFFICIENTS} if trim != FULL else set())
        yield {"trim": trim}, [_meaning_for_trim(trim, name, one, replaced - {""}) for name, one in named]


def _has_unknown_coefficient(headers: list[Header], named: list[tuple[str, Meaning]]) -> bool:
    pairs = zip(headers, named, strict=True)
    return any(words.coefficient_in(header.text) and not meaning.field for header, (_, meaning) in pairs)


def _trim_of(header: Header, meaning: Meaning) -> tuple[str, Meaning]:
    """The trim that a header names, or "", and the header's meaning without those words."""
    text = "" if header.is_given else header.text[:100]
    if not (found := _REDUCED.search(text) or _FULL.search(text)):
        return "", meaning
    rest = words.meaning(re.sub(r"[(\[] *[)\]]", "", text.replace(found[0], " ")).strip(" ,-/"))
    if found.re is _REDUCED:
        return f"reduced {found[1] or found[2] or ''}".strip(), rest
    return (FULL, rest) if rest.field in (*FIGURES, "price", "part_number", "port_diameter") else ("", meaning)


def _is_column_of_trim(trim: str, name: str, meaning: Meaning) -> bool:
    """True of a column that names this trim. "Price reduced" is for "reduced 1" and "reduced 2" too."""
    return name == trim or (name == trim.partition(" ")[0] and meaning.field not in COEFFICIENTS)


def _meaning_for_trim(trim: str, name: str, meaning: Meaning, replaced: set[str]) -> Meaning:
    is_used = _is_column_of_trim(trim, name, meaning) if name else meaning.field not in replaced
    return meaning if is_used else Meaning(IGNORE)
