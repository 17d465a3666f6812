"""The limits that a title or a footer sets for all valves of a table, such as "Temperature range -10 to 220 °C"."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from valveflow.tables.catalogs import words
from valveflow.tables.catalogs.cells import ends_of
from valveflow.tables.cells import kind_in_cell
from valveflow.tables.headers.cell_words import LEAKAGE_CLASS
from valveflow.tables.headers.duties import DUTIES
from valveflow.tables.headers.words import sentences_of

FIELDS = ("min_temperature", "max_temperature", "max_pressure_drop", "leakage_class")
_DOTS = re.compile(r"\.{2,}")  # of a range; they end no sentence
_CLAUSES = re.compile(r", | [-–|] (?=\D)")
_TEMPERATURES = re.compile(r"((?:.*[\s:])??)([-+−]?\d+ ?(?:°[CF])? ?(?:[-–…/÷]|\.\.\.?|to|bis|à|a) ?\+?\d+ ?°[CF])")
_BARE_LIMIT = re.compile(r"\b(?:m[aá]xi?\.?|up to|bis|hasta|fino a|jusqu'à) ?\+?(\d{2,3} ?°[CF])", re.I)
_NOT_OF_THE_FLUID = re.compile(
    r"amb|umgeb|omgev|stor|lager|stock|a[ct]+ua|antrieb|action|servo|position|test|opti", re.I
)
_LABEL_AND_VALUE = re.compile(
    r"(?P<label>[^\d:]+?)(?: (?:from|von|de|da|van)|(?P<up_to> (?:up to|bis|jusqu'à|hasta|fino a|até|tot)))?[:= ]+"
    r"(?P<value>[-+−]?\d.*|[IV]+)\.?"
)


def limits_in(texts: Iterable[str]) -> dict[str, str]:
    """Each limit that these texts state, unless they state several."""
    found: dict[str, set[str]] = defaultdict(set)
    sentences = (sentence for text in texts for sentence in sentences_of(_DOTS.sub("…", text[:400])))
    for clause in (clause for sentence in sentences for clause in _CLAUSES.split(sentence)):
        for field, value in _limits(re.sub(r" \(.*", "", clause).strip(" *.")):
            if kind_in_cell(value) or LEAKAGE_CLASS.fullmatch(value):  # and no condition, as in "150 °C with PTFE"
                found[field].add(value)
    return {field: values.pop() for field, values in found.items() if len(values) == 1}


def in_description(text: str) -> dict[str, str]:
    """The limits of one valve's description, in which a bare "max. 200 °C" is one too."""
    bare = _BARE_LIMIT.findall(text)
    return ({"max_temperature": bare[0]} if len(bare) == 1 and not _NOT_OF_THE_FLUID.search(text) else {}) | limits_in(
        [text]
    )


def _limits(clause: str) -> Iterator[tuple[str, str]]:
    """A range of temperatures counts unless it is of something else. Any other limit needs a column's header."""
    ends = _TEMPERATURES.fullmatch(clause)
    if ends and not (_NOT_OF_THE_FLUID.search(ends[1]) or words.coefficient_in(ends[1])):
        yield from zip(FIELDS[:2], ends_of(ends[2], "") or (), strict=False)
    elif stated := _LABEL_AND_VALUE.fullmatch(clause):
        is_highest = stated["up_to"] and DUTIES.header(stated["label"]).field == "temperature"
        if (field := "max_temperature" if is_highest else words.meaning(stated["label"]).field) in (
            *FIELDS,
            "max_air_supply",
        ):
            yield field, stated["value"]
