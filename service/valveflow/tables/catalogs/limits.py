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
_CLAUSES = re.compile(r", | [-–|] (?=\D)")
_LABEL_AND_VALUE = re.compile(
    r"(?P<label>[^\d:]+?)(?: (?:from|von|de|da|van)|(?P<up_to> (?:up to|bis|jusqu'à|hasta|fino a|até|tot)))?[:= ]+"
    r"(?P<value>[-+−]?\d.*|[IV]+)\.?"
)


def limits_in(texts: Iterable[str]) -> dict[str, str]:
    """Each limit that these texts state, unless they state several. Its label must be one that could head a column."""
    found: dict[str, set[str]] = defaultdict(set)
    sentences = (sentence for text in texts for sentence in sentences_of(text[:400]))
    for clause in (clause for sentence in sentences for clause in _CLAUSES.split(sentence)):
        if stated := _LABEL_AND_VALUE.fullmatch(re.sub(r" \(.*", "", clause).strip(" *.")):
            for field, value in _limits(stated["label"], stated["value"], is_upper=bool(stated["up_to"])):
                if kind_in_cell(value) or LEAKAGE_CLASS.fullmatch(value):  # and no condition, as in "150 °C with PTFE"
                    found[field].add(value)
    return {field: values.pop() for field, values in found.items() if len(values) == 1}


def _limits(label: str, value: str, *, is_upper: bool) -> Iterator[tuple[str, str]]:
    field, of_a_duty = words.meaning(label).field, DUTIES.header(label)
    is_temperature = field == "temperature_range" or (of_a_duty.field == "temperature" and not of_a_duty.cases)
    if is_temperature and (ends := ends_of(value, "")):
        yield from zip(("min_temperature", "max_temperature"), ends, strict=True)
    elif is_temperature and is_upper:
        yield "max_temperature", value
    elif field in FIELDS:
        yield field, value
