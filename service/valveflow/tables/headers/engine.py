"""From a header's words, in any of the languages and in any order, to its field, its case and its unit."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from valveflow.kinds.shared.fields import Count, Number, Percent, Share
from valveflow.kinds.shared.quantities import Quantity
from valveflow.tables.headers import units
from valveflow.tables.headers.words import (
    Bag,
    Words,
    bag_of,
    has_phrase,
    in_latin,
    is_known,
    listed,
    phrases,
    table,
    without,
    words_of,
)
from valveflow.tables.plan import IGNORE, Column

# How an answer heads its own columns, and those that it did not read, so that they mean the same when it is sent in.
RESULT, KEPT, NOT_READ = "Result:", "Note:", "Not read:"
LONGEST_HEADER = 100

_BRACKETS = re.compile(r"[(\[{][^()\[\]{}]*[)\]}]")
_NO_PART_OF_THE_NAME = re.compile(
    r"(?i)\((?:note |see note )?\d\)|\*+|(?:@|\b(?:at|[aà]|in|op)) ?1 ?m\b|\bw/w\b(?=\))|\bdb ?\(?a?\)?(?![a-z])"
)
_BROKEN_WORD = re.compile(r"(?<=[a-zäöü]{4})-\r?\n(?=[a-zäöü]{4})")
_ROMANCE_WORD = re.compile(r"fall[oa]|falha|posi[cçz]|acci[oó]n|a[cç][aã]o|azione|segur|sicur|\b(ar|aire|aria)\b", re.I)
_REFERENCES = {words_of(word)[0]: word for word in ("absolute", "gauge")}
_PHASES = {words_of(word)[0]: word for word in ("liquid", "gas", "steam")} | {"vapor": "gas"}


class Header(NamedTuple):
    """What a column's header, or a label on a form, says of its values."""

    text: str
    field: str = ""
    unit: str = ""
    cases: tuple[str, ...] = ()  # several if each cell holds a value for each, as under "Flow min/norm/max"
    phase: str = ""  # that it is for, as in "Gas viscosity"
    parts: tuple[str, ...] = ()  # the fields of a header such as "Size / Rating"
    unit_for: str | None = None  # the column holds this field's units; "" for those of the column before it
    is_weak: bool = False  # its words often mean something else, as "Type" does, so it needs its cells' support
    by_unit: bool = False  # only its unit names the field, as in "Max GPM"
    is_own: bool = False  # known to be no input
    is_given: bool = False  # by the caller, in `columns`
    may_hold: str = ""  # the field that it names, if it was not taken for that

    @property
    def case(self) -> str:
        """The one case that it is for, if any."""
        return self.cases[0] if len(self.cases) == 1 else ""

    @property
    def is_unread(self) -> bool:
        """True if it names neither a field nor a column of units."""
        return not self.field and self.unit_for is None

    def in_doubt(self) -> "Header":
        """The same header without its field, which it only `may_hold`. Its values are then reported as not read."""
        return Header(self.text, "", self.unit, self.cases, may_hold=self.field)

    def as_own(self) -> "Header":
        """The same header as one of the caller's own columns, which is no input and raises no doubt."""
        return Header(self.text, "", self.unit, self.cases, is_own=True)

    def column(self, at: str, **more: Any) -> Column:
        """The header as a plan's column."""
        field, cases = IGNORE if self.is_own else self.field, self.cases if len(self.cases) > 1 else ()
        flags: dict[str, Any] = {"parts": self.parts, "cases": cases, "phase": self.phase, "may_hold": self.may_hold}
        flags["na_is_a_value"] = na_is_open(field, self.text)
        return Column(at, self.text, field, self.unit, self.case, **flags | more)


class _Match(NamedTuple):
    rank: tuple[int, int]  # how many words it explains, and how many of them name the field
    field: str
    cases: tuple[str, ...]
    is_weak: bool


def na_is_open(field: str, header: str) -> bool:
    """True of a fail action's header in Spanish, Portuguese or Italian, under which "NA" is "normally open"."""
    return field == "fail_action" and _ROMANCE_WORD.search(header) is not None


def is_result(header: str) -> bool:
    """True of the columns that an earlier answer added."""
    return header.lstrip().casefold().startswith(RESULT.casefold())


def _one_or_several(cases: tuple[str, ...], name: str) -> tuple[str, ...]:
    """The cases that a header's words make: "Summer peak" is one, and "Min/norm/max" are three."""
    are_several = re.search(r"[/,;&|–-]|\((?i:max|min)\w*\.?\)", name) or {"minimum", "maximum"} <= set(cases)
    return cases if are_several or not cases else (" ".join(cases),)


def _phrases_by_name(entries: Mapping[str, str]) -> dict[str, frozenset[Bag]]:
    return {name: phrases(text) for name, text in entries.items()}


def _by_word(entries: Mapping[str, str]) -> dict[str, str]:
    return {word: meaning for bag, meaning in table(entries).items() for word in bag}


class Vocabulary:
    """Reads headers by a vocabulary. `duties.toml` explains the tables that `data` may have.

    `fields` has each field's schema, which says what units it takes; one of None takes any. A field's own name is
    always a header of it, and so are its `spellings`, unless `data` gives those words another meaning.
    """

    def __init__(
        self,
        data: Mapping[str, Any],
        fields: Mapping[str, object],
        spellings: Mapping[str, Iterable[str]] | None = None,
    ) -> None:
        self.fields = fields
        self.lists: Mapping[str, frozenset[Bag]] = defaultdict(frozenset, _phrases_by_name(data["lists"]))
        self._names = {name: set(listed(text)) for name, text in data.get("field_lists", {}).items()}
        self._by_name = fields.keys() - self._names.get("not_by_name", set())
        self._phrases: dict[str, list[tuple[Bag, str, bool]]] = defaultdict(list)  # by one of their words
        self._own_words: dict[str, set[str]] = defaultdict(set)
        self._add_phrases(data, spellings or {})
        self._pairs = {
            tuple(map(bag_of, phrase.split("/"))): tuple(names.split("/"))
            for names, text in data.get("pairs", {}).items()
            for phrase in listed(text)
        }
        self._by_unit = _phrases_by_name(data.get("by_unit", {}))
        self._patterns = [(re.compile(pattern, re.I), meant) for pattern, meant in data.get("patterns", {}).items()]
        self._unit_words, self._cases = _by_word(data.get("unit_words", {})), _by_word(data.get("cases", {}))
        self._long_words = sorted(set(re.findall(r"[a-z]{6,}", " ".join(data["fields"].values()))))
        self.header = lru_cache(maxsize=8192)(self._header)
        self.case_of = lru_cache(maxsize=4096)(self._case_of)

    def _add_phrases(self, data: Mapping[str, Any], spellings: Mapping[str, Iterable[str]]) -> None:
        weak = table(data.get("weak_fields", {}))
        usual = {bag_of(name): name for name in self.fields if name in self._by_name}
        usual |= {bag_of(text): name for name, texts in spellings.items() for text in texts}
        strong = {bag: name for bag, name in usual.items() if bag not in weak} | table(data["fields"])
        for bag, field in (*strong.items(), *weak.items()):
            if bag and (field in self.fields or field == IGNORE):
                self._phrases[min(bag)].append((bag, field, bag in weak))
                self._own_words[field] |= set() if bag in weak else bag

    def is_numeric(self, field: str) -> bool:
        """True of the fields that hold a number, with or without a unit."""
        return isinstance(self.fields.get(field), Quantity | Number | Count)

    def respelt(self, text: str) -> Header | None:
        """What a header says once a slip of the finger, as in "Presssure", is put right; None if it has none."""

        def right(word: re.Match[str]) -> str:
            if all(map(is_known, words_of(word[0]))):
                return word[0]
            near = process.extractOne(
                word[0].lower(), self._long_words, scorer=DamerauLevenshtein.distance, score_cutoff=1
            )
            return near[0] if near else word[0]

        meant = re.sub(r"[A-Za-z]{6,}", right, text) if len(text) <= LONGEST_HEADER else text
        header = self.header(meant)
        return header._replace(text=text) if meant != text and header.field and not header.is_weak else None

    def fields_named_in(self, text: str) -> list[str]:
        """The fields of which a phrase stands among a header's words, the longest phrase first."""
        present = bag_of(text)
        found = (entry for word in sorted(present) for entry in self._phrases.get(word, ()) if entry[0] <= present)
        longest_first = sorted(found, key=lambda entry: -len(entry[0]))
        return list(dict.fromkeys(field for _, field, is_weak in longest_first if not is_weak))

    def _case_of(self, text: str) -> str:
        """The case that a text such as "Max flow" or "Cond. 2" names, if it says no more."""
        cases, rest = self._cases_in(words_of(text[:60]), bare_numbers=False)
        says_more = without(rest, self.lists["fillers"] | self.lists["numbered"] | self.lists["names_a_case"])
        return cases[0] if len(cases) == 1 and not says_more and "%" not in text else ""  # "Max (%)" is a share

    def _header(self, text: str) -> Header:
        """What a header says. It has no field unless every one of its words is accounted for."""
        if len(text) > LONGEST_HEADER or is_result(text) or text.startswith((f"{KEPT} ", NOT_READ)):
            return Header(text, is_own=is_result(text) or text.startswith(KEPT))
        name = " ".join(_NO_PART_OF_THE_NAME.sub(" ", _BROKEN_WORD.sub("", text)).split()).strip(" :")
        name = re.sub(r"(?i),(?= (in|out)$)", "", name)  # no second part, in "Size & schedule, out"
        for pattern, meant in self._patterns:
            if found := pattern.fullmatch(name) or pattern.fullmatch(text):
                field, _, unit = found.expand(meant).partition(";")
                return Header(text, field, unit.strip())
        ways = [
            (unit, rest, in_brackets or units.is_unmistakable(unit))
            for run, rest, in_brackets in units.possible_units(name)
            if (unit := units.unit_of(run))
        ]
        # A word such as "in" is a unit only if the header cannot be read without one.
        ways = sorted([*ways, ("", name, False)], key=lambda way: (not way[2], bool(way[0])))
        header = self._with_unit_of_each(name) or next(
            filter(None, (self._with_unit(rest, unit) for unit, rest, _ in ways)), None
        )
        if header is None and not ways[0][2]:
            header = self._with_brackets(name)
        header = header or self._in_two_languages(name)
        return header._replace(text=text) if header else Header(text, is_own=has_phrase(name, self.lists["own"]))

    def _in_two_languages(self, name: str) -> Header | None:
        """The reading of "温度 Temperature" or "Przepływ / Flow", if the known half has words and not just a symbol."""
        foreign, _, known = name.partition(" / ")
        if in_latin(name) != name:
            foreign, known = "", in_latin(name)
        understood = {word for word in words_of(foreign) if len(word) > 1 and is_known(word)}
        if not known or understood - {*words_of(known), *self._cases}:  # the first half says something more
            return None
        header = self.header(known)
        words = set(words_of(known.replace(header.unit, " ") if header.unit else known)) - self._cases.keys()
        is_clear = not (header.is_unread or header.by_unit) and len("".join(words)) > 2
        return header if is_clear else None

    def _with_unit_of_each(self, name: str) -> Header | None:
        """The reading of "Design pressure / temp. (barg / °C)"."""
        aside = "".join(re.findall(r"\[[^\[\]]*\]$", name) or _BRACKETS.findall(name)[-1:])
        each = [units.unit_of(part) for part in aside[1:-1].split("/")]
        header = self._with_unit(name.replace(aside, ""), "") if len(each) > 1 and all(each) else None
        fits = header and len(header.parts) == len(each) and not units.unit_of(aside[1:-1])
        return header._replace(unit=" / ".join(each)) if header and fits else None

    def _with_brackets(self, name: str) -> Header | None:
        """The reading of a header with something in brackets that is no known unit: "Flow (ton/h)", "SG (water=1)"."""
        aside = " ".join(_BRACKETS.findall(name)).strip("()[]{} ")
        header = self._with_unit(_BRACKETS.sub(" ", name), "") if aside else None
        if header is None or has_phrase(aside, self.lists["irrelevant"]):
            return None
        field = self.fields.get(header.field)
        if isinstance(field, Quantity):  # a bare value then fails, and the error names the unit
            is_like_a_unit = "/" in aside or not (" " in aside or any(map(is_known, words_of(aside))))
            return header._replace(unit=aside, is_weak=True) if is_like_a_unit else None
        is_share = isinstance(field, Percent | Share) and re.sub(r"\W", "", aside) not in ("01", "1", "kgkg")
        return None if is_share else header

    def _with_unit(self, name: str, unit: str) -> Header | None:
        """The reading of a header whose unit has been taken out of its name; None if they name no field."""
        words, own_name = words_of(name), re.sub(r"[^\w.]", "", name).strip("_.").casefold()
        if own_name in self._by_name and not own_name.isalnum():  # such as "inlet_pressure"
            return self._of_match(_Match((0, 0), own_name, (), False), name, unit)
        if "unit" in words and not unit and (header := self._units_column(words)):
            return header
        found, (parts, are_weak) = self._match(words), self._parts(name)
        named = [part for part in parts if part != IGNORE]
        if len(named) > 1 or (named and parts[0] not in (IGNORE, "flow") and not found and "," not in name):
            unit = unit or self._unit_among(words)
            return Header(name, named[0], unit, phase=self._phase(words, named[0]), parts=parts, is_weak=are_weak)
        return self._of_match(found, name, unit) if found else self._named_by_unit(name, unit)

    def _of_match(self, found: _Match, name: str, unit: str) -> Header | None:
        """The header of a field that was found; None if the unit does not suit that field."""
        if found.field == IGNORE:
            return Header(name, is_own=True)
        field = "density" if found.field == "specific_gravity" and units.table_kind(unit) == "density" else found.field
        settled = self._unit_of(field, unit, name)
        if settled is None:
            return None
        unit_for = field.removesuffix("_unit") if field.endswith("_unit") and field[:-5] in self.fields else None
        cases = _one_or_several(found.cases, name)
        return Header(name, field, settled, cases, self._phase(words_of(name), field), (), unit_for, found.is_weak)

    def _unit_of(self, field: str, unit: str, name: str) -> str | None:
        """The unit of a field's column; None if the header's is of another kind."""
        schema = self.fields[field]
        if schema is None:
            return unit or self._unit_among(words_of(name)) or next((sign for sign in "%°" if sign in name), "")
        if isinstance(schema, Quantity):
            return self._unit_of_quantity(schema, unit, name)
        is_unit_of_kv = field == "kv" and units.table_kind(unit) == "volume_flow" and "3/h" in unit
        if unit and not is_unit_of_kv:
            return None
        return "%" if "%" in name and isinstance(schema, Number) else ""

    def _unit_of_quantity(self, schema: Quantity, unit: str, name: str) -> str | None:
        words = words_of(name)
        if unit in ("m", "ft", "FT") and ("head" in schema.kinds or ("pressure" in schema.kinds and "head" in words)):
            return f"{unit.casefold()} head"
        if "%" in name or (unit and units.table_kind(unit) not in schema.kinds):  # "Max flow (%)" is a share of a flow
            return None
        for word in _REFERENCES.keys() & words if unit else ():
            unit = units.unit_of(f"{unit} {_REFERENCES[word]}") or unit
        return unit or self._unit_among(words)

    def _unit_among(self, words: Words) -> str:
        return next((self._unit_words[word] for word in words if word in self._unit_words), "")

    def _phase(self, words: Words, field: str) -> str:
        named = {_PHASES[word] for word in words if word in _PHASES}
        named -= {"steam"} if "gas" in named else set()  # "Gas/steam flow"
        return named.pop() if len(named) == 1 and field in self._names.get("by_phase", ()) else ""

    def _named_by_unit(self, name: str, unit: str) -> Header | None:
        """The reading of a header whose unit names the quantity: "Max GPM", "Outlet (psig)", "Deg F"."""
        cases, rest = self._cases_in(words_of(name), bare_numbers=False)
        kind = units.table_kind(unit) if rest or units.is_unmistakable(unit) else ""
        for field, allowed in self._by_unit.items():
            stands_alone = frozenset() in allowed and (field == "flow" or not cases)
            if kind in getattr(self.fields[field], "kinds", ()) and (
                not without(rest, allowed) if rest else stands_alone
            ):
                return Header("", field, unit, _one_or_several(cases, name), is_weak=True, by_unit=True)
        return None

    def _units_column(self, words: Words) -> Header | None:
        rest = tuple(word for word in words if word != "unit")
        if not rest or rest == words_of("pressure"):
            return Header("", unit_for="pressure" if rest else "")
        found = self._match(rest)
        is_of_field = found and isinstance(self.fields.get(found.field), Quantity) and not self._match(words)
        return Header("", unit_for=found.field) if found and is_of_field else None

    def _parts(self, name: str) -> tuple[tuple[str, ...], bool]:
        """The fields of a header of several parts, such as "Size / Rating", and whether all of them are weak."""
        texts = re.split(r"[/&,]", re.sub(r"(?i)(c_?p) ?/", r"\1 ", name))
        pieces = [words for text in texts if (words := words_of(text))]
        if not 2 <= len(pieces) <= 4 or re.search(r"[+=<>≤≥]", name) or ("normal",) in pieces:
            return (), False
        if (pair := self._pairs.get(tuple(map(frozenset, pieces)))) and {IGNORE, *self.fields} >= set(pair):
            return pair, False
        matches = self._match_each(pieces)
        fields = [
            match.field if match and not (match.is_weak and match.field == "tag") else IGNORE for match in matches
        ]
        if fields[0] == IGNORE and has_phrase(texts[0], self.lists["irrelevant"]):
            return (), False
        fields = self._as_of_a_pipe(fields, words_of(name))
        named = [field for field in fields if field != IGNORE]
        return tuple(fields) if len(set(named)) == len(named) else (), all(one.is_weak for one in matches if one)

    def _match_each(self, pieces: list[Words]) -> list[_Match | None]:
        """The parts lend each other words: in "Inlet / outlet pressure", the first is a pressure too."""
        first, last = pieces[0][:-1], pieces[-1][1:]
        return [
            (self._match(first + own) if len(own) == 1 else None) or self._match(own) or self._match(own + last)
            for own in pieces
        ]

    def _as_of_a_pipe(self, fields: list[str], words: Words) -> list[str]:
        """Beside a schedule, a size is the pipe's, and both are on the side that the header names."""
        schedules = [field for field in fields if field.endswith("_schedule")]
        if not schedules:
            return fields
        side = "outlet" if "outlet" in words else "inlet"
        schedule = f"{side}_schedule" if {side, "in"} & set(words) else "pipe_schedule"
        renamed = {"valve_size": f"{side}_pipe", "inlet_pipe": f"{side}_pipe"}
        renamed |= dict.fromkeys(schedules if schedule in self.fields else (), schedule)
        return [renamed.get(field, field) for field in fields]

    def _match(self, words: Words) -> _Match | None:
        """The field whose phrases explain most of the words. A weak phrase counts only if no other does."""
        covered: dict[tuple[str, bool], set[str]] = defaultdict(set)
        present = frozenset(words)
        for word in present:
            for bag, field, is_weak in self._phrases.get(word, ()):
                if bag <= present:
                    covered[field, is_weak] |= bag
        found = sorted(
            filter(None, (self._if_rest_is_harmless(*key, used, words) for key, used in covered.items())), reverse=True
        )
        found = [match for match in found if not match.is_weak] or found
        return found[0] if len(found) == 1 or (found and found[0].rank > found[1].rank) else None

    def _if_rest_is_harmless(self, field: str, is_weak: bool, used: set[str], words: Words) -> _Match | None:
        """The match, if all that the header has beside the field's name is a case, a phase, a unit or a filler."""
        if field.startswith("outlet") and field != "outlet_pipe" and "inlet" in words:
            return None
        cases, rest = self._cases_in(words, bare_numbers=self.is_numeric(field), keep=used)
        harmless = {*used, *self._unit_words, *(() if is_weak else self._own_words[field] - self._cases.keys())}
        harmless.update(_PHASES if "by_phase" in self._names else ())
        harmless.update(_REFERENCES if "pressure" in getattr(self.fields.get(field), "kinds", ()) else ())
        if self.is_numeric(field) and (cases or field in self._names.get("at_flow", ())):
            harmless.update(*self.lists["names_a_case"])  # "dP at Qmax", "Gravity at flow"
        if (cases and field in self._names.get("without_cases", ())) or not harmless.issuperset(
            without(rest, self.lists["fillers"])
        ):
            return None
        return _Match((len(used) + len(cases), len(used)), field, cases, is_weak)

    def _cases_in(self, words: Words, *, bare_numbers: bool, keep: Iterable[str] = ()) -> tuple[tuple[str, ...], Words]:
        """The cases that the words name, and the other words. Those in `keep` belong to a field's name."""
        cases: list[str] = []
        rest: list[str] = []
        numbered = self.lists["numbered"]
        for before, word in zip(("", *words), words, strict=False):
            if frozenset((before,)) in numbered and (word.isdecimal() or word in tuple("abcdef")):
                cases.append(f"case {word.upper()}")
                del rest[-1:]
            elif word in keep:
                rest.append(word)
            elif word in self._cases:
                cases.append(self._cases[word])
            elif bare_numbers and numbered and word in tuple("123456789"):
                cases.append(f"case {word}")
            elif not (before in self._cases and (word == "flow" or frozenset((word,)) in numbered)):
                rest.append(word)
        return tuple(dict.fromkeys(cases)), tuple(rest)
