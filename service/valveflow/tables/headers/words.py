"""A text in any of seven languages as English words, and phrases as sets of such words."""

import re
import tomllib
import unicodedata
from collections.abc import Container, Iterator, Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

LANGUAGES = ("en", "de", "fr", "es", "it", "pt", "nl")
LONGEST_PHRASE = 5  # words
SHORTEST_PART = 3  # letters of a word within a compound
SHORTEST_COMPOUND = 7  # letters; two abbreviations may well make a name, as in "Marlin"

Words = tuple[str, ...]
Bag = frozenset[str]
"""A phrase as the set of its words, so that their order does not matter."""

_SIGNS = (("∆", "δ"), ("N°", "no "), ("Nº", "no "), ("Tª", "T"))
_WORD = re.compile(r"[^\W_]+")
_END_OF_SENTENCE = re.compile(r"(?:;|(?<!\bm[aá]x)(?<!\bm[ií]n)(?<!\btemp)(?<!\bdiff)(?<!\bpress)\.)\s+", re.I)
_OTHER_SCRIPT = re.compile(r"[^\W\d_\x00-\u03ff\u1e00-\u214f]+")
_SYMBOLS = ("q", "qm", "qv", "qn", "w", "f", "v", "p1", "p2", "t1", "dp", "δp")
_GLUED_CASE = re.compile(r"(q[mvn]?|w|p[12]?|t1?|[dδ]p|[ck]v|flow|temp)(min|max|norm?|nom)|(case|cond|fall|caso)(\d+)")


@cache
def load(name: str) -> dict[str, Any]:
    """One of the data files of this folder."""
    return tomllib.loads((files(__package__) / f"{name}.toml").read_text("utf-8"))


def listed(text: str) -> list[str]:
    """The entries of a list in a data file."""
    return [entry.strip() for entry in text.split(";") if entry.strip()]


def _stem(word: str) -> str:
    """A word without a plural's ending, so that "pressures" and "pressure" become the same."""
    if len(word) > 3 and word[-1] == "s" and word[-2] != "s":
        word = f"{word[:-3]}y" if word.endswith("ties") else word[:-1]
    return word[:-1] if len(word) > 4 and word[-1] == "e" else word


def folded(text: str) -> str:
    """The text in small letters and without accents."""
    text = unicodedata.normalize("NFKD", text.casefold())
    return text if text.isascii() else "".join(letter for letter in text if not unicodedata.combining(letter))


def _stems(text: str) -> Words:
    """The words of a text, without letter case, accents and plurals."""
    for sign, word in _SIGNS:
        text = text.replace(sign, word)
    found: list[str] = []
    for word in _WORD.findall(folded(text)):
        glued = _GLUED_CASE.fullmatch(word)
        found += map(_stem, filter(None, glued.groups()) if glued else (word,))
    return tuple(found)


def _dictionary() -> dict[Words, Words]:
    found: dict[Words, Words] = {}
    for language in LANGUAGES:
        for english, spellings in load(f"languages/{language}").items():
            for spelling in listed(spellings):
                if found.setdefault(_stems(spelling), _stems(english)) != _stems(english):
                    raise ValueError(f"{spelling} in {language}.toml already means {found[_stems(spelling)]}")
    return found


_DICTIONARY = _dictionary()
# The words into which a compound may be split.
_ENGLISH = {
    word for name in ("duties", "cells") for part in load(name).values() for word in _stems(" ".join(part.values()))
}
_ENGLISH.update(word for english in _DICTIONARY.values() for word in english)
_CASE_WORDS = {word for text in load("duties")["cases"].values() for word in _stems(text)}


def _known(word: str) -> Words | None:
    """The English words that a stem stands for, or None if no vocabulary has it."""
    return _DICTIONARY.get((word,), (word,) if word in _ENGLISH else None)


def _compound(word: str, most_parts: int = 3) -> Words | None:
    """The parts of a word such as "Eintrittsdruck", if all of them are known."""
    whole = _known(word)
    if whole is not None or most_parts == 1 or not SHORTEST_COMPOUND <= len(word) <= 40:
        return whole
    for cut in range(len(word) - SHORTEST_PART, SHORTEST_PART - 1, -1):
        head = word[:cut]
        first = _known(_stem(head)) or (_known(_stem(head[:-1])) if head[-1] in "sn" and cut > 4 else None)
        if first and (rest := _compound(word[cut:], most_parts - 1)):
            return first + rest
    return None


def _symbol_and_case(word: str) -> Words | None:
    """The parts of a word such as "Qdes" or "Qpointe"."""
    for symbol in _SYMBOLS:
        rest = word[len(symbol) :] if word.startswith(symbol) else ""
        # The whole word has lost what looked like the ending of a plural.
        for spelling in (rest, f"{rest}s", _stem(f"{rest}e")) if len(rest) > 1 else ():
            if (case := _known(spelling)) and case[0] in _CASE_WORDS:
                return (symbol, *case)
    return None


@lru_cache(maxsize=4096)
def words_of(text: str) -> Words:
    """A text of any of the languages, in English words without plurals. Unknown words stay as they are."""
    stems, position = _stems(text), 0
    found: list[str] = []
    while position < len(stems):
        for length in range(min(LONGEST_PHRASE, len(stems) - position), 0, -1):
            if (english := _DICTIONARY.get(stems[position : position + length])) is not None:
                break
        word = stems[position]
        found += english if english is not None else _compound(word) or _symbol_and_case(word) or (word,)
        position += length
    return tuple(found)


def in_latin(text: str) -> str:
    """The text without its words in other scripts than Latin and Greek: "甲醇 Methanol" gives "Methanol"."""
    return text if text.isascii() else " ".join(_OTHER_SCRIPT.sub(" ", text).split()).strip(" /")


def is_known(word: str) -> bool:
    """True of a word that `words_of` gave, if it is one of the vocabularies'."""
    return word in _ENGLISH


def bag_of(text: str) -> Bag:
    """The set of a text's words."""
    return frozenset(words_of(text[:200]))


def phrases(text: str) -> frozenset[Bag]:
    """The phrases of a list in a data file."""
    return frozenset(map(bag_of, listed(text)))


def table(entries: Mapping[str, str]) -> dict[Bag, str]:
    """What each phrase of a table in a data file stands for."""
    return {bag_of(phrase): meaning for meaning, text in entries.items() for phrase in listed(text)}


def has_phrase(text: str, among: Container[Bag]) -> bool:
    """True if one of these phrases stands in the text."""
    return any(bag in among for _, _, bag in runs(words_of(text[:300])))


def runs(words: Words) -> Iterator[tuple[int, int, Bag]]:
    """Every run of neighbouring words that could be a phrase, the longest first: its start, its end and its words."""
    for length in range(min(LONGEST_PHRASE, len(words)), 0, -1):
        for start in range(len(words) - length + 1):
            yield start, start + length, frozenset(words[start : start + length])


def without(words: Words, dropped: Container[Bag]) -> Words:
    """The words that are left once these phrases are taken out."""
    gone = {index for start, end, bag in runs(words) if bag in dropped for index in range(start, end)}
    return tuple(word for index, word in enumerate(words) if index not in gone)


def sentences_of(text: str) -> list[str]:
    """The text split at its semicolons and full stops, but for the stop of "max." and its like."""
    return _END_OF_SENTENCE.split(text)
