"""What words say of an actuator without air. "Air opens" is a valve that fails closed."""

import re

from valveflow.tables.headers.cell_words import WITHOUT_AIR, choice_of
from valveflow.tables.headers.words import bag_of, phrases, sentences_of

SPRING, MIXED = "spring", "mixed"
"""Beside "close", "open" and "stay": a spring whose direction is not said, and a text that speaks of several."""

_OPPOSITE = {"open": "close", "close": "open"}
_YES_OR_NO = phrases("fail safe; spring return")  # under these, "NO" may not be "normally open"
_AIR = r"(?:aire?|aria|ar|luft|lucht|stelldruck|signal|pressure)"
_OF_A_SPRING = re.compile(r"spring|feder|ressort|moll[ae]|muelle|mola|veer|normal", re.I)
_AIR_AND_VERB = re.compile(rf"\b{_AIR}[ -]+(?:to[ -]+|para |pour |per )?(\w+)", re.I)
_WITH_SPRING = (
    r"spring.return|single.acting|einfach ?wirkend|federrück\w*|enkelwerkend"
    r"|simple effet|simple efecto|semplice effetto|simples ação"
    r"|r[ei]torno (?:por|a) m(?:oll?a|uelle)|(?:rappel|retour) par ressort"
)
_WITHOUT_SPRING = (
    r"double.acting|doppelt? ?wirkend|dubbelwerkend|double effet|doble efecto|doppio effetto|dupla ação|springless"
    r"|\b(?:non?|not|without|ohne|sans|sin|senza|sem|zonder)[ -]+(?:spring(?:.return)?|fail.safe|feder\w*|ressort"
    r"|muelle|molla|mola|veer\w*)"
)
_ON_REQUEST = re.compile(r"opti|opci|opzi|request|anfrage|demande|richiesta|aanvraag|surcharge|aufpreis|\balso\b", re.I)
VERSION = re.compile(
    rf"{_WITHOUT_SPRING}|{_WITH_SPRING}|(?:spring|air|fail)[ -](?:to[ -])?(?:open|clos)\w*|feder (?:schlie|öffn)\w*",
    re.I,
)
"""The words in a header that say which version of an actuator its column is for."""


def fail_action_under(header: str, text: str) -> str | None:
    """The fail action of a cell. Under "Air to" or "Air action", a plain "Open" is what the air does."""
    if text.casefold() == "no" and bag_of(header) in _YES_OR_NO:
        return None
    action = choice_of("fail_action", text)
    is_of_air = re.search(rf"(?i)\b{_AIR}\b", header) and not (
        WITHOUT_AIR.search(header) or _OF_A_SPRING.search(header)
    )
    return _OPPOSITE[action] if is_of_air and action in _OPPOSITE and _verb(text.strip()) else action


def action_in(text: str) -> str:
    """What prose says that an actuator does without air: a fail action, `SPRING`, `MIXED` or ""."""
    text = ". ".join(part for part in sentences_of(text[:400]) if not _ON_REQUEST.search(part))
    rest, without_spring = re.subn(_WITHOUT_SPRING, " ", text, flags=re.I)
    actions = _directions(rest) or ({SPRING} if re.search(_WITH_SPRING, rest, re.I) else set())
    if without_spring:
        return MIXED if actions else "stay"
    return SPRING if len(actions) > 1 else "".join(actions)


def one_action(actions: list[str]) -> str:
    """What several titles say together."""
    said = set(actions) - {""}
    if MIXED in said or ("stay" in said and len(said) > 1):
        return MIXED
    return min(said - {SPRING}) if len(said - {SPRING}) == 1 else SPRING * bool(said)


def _verb(word: str) -> str:
    """The direction of one word such as "closes"; "" of any other, and of an abbreviation such as "FC"."""
    action = choice_of("fail_action", word) if word.isalpha() and len(word) > 3 else None
    return action if action in _OPPOSITE and not _OF_A_SPRING.search(word) else ""


def _directions(text: str) -> set[str]:
    """The fail actions that a text names. A lone "closes" counts only beside a spring or a failure."""
    found = set()
    for match in _AIR_AND_VERB.finditer(text):
        is_lost = WITHOUT_AIR.search(text[max(0, match.start() - 14) : match.start()]) and " to " not in match[0]
        if (verb := _verb(match[1])) and not is_lost:
            found.add(_OPPOSITE[verb])
            text = text.replace(match[0], " " * len(match[0]))
    if WITHOUT_AIR.search(text) or _OF_A_SPRING.search(text) or re.search(_WITH_SPRING, text, re.I):
        words = [
            *re.findall(r"\w{4,}", text),
            *re.findall(r"\b(?:F[CO]|NC|AT[OC]|[FO]P?MA)\b|(?<=, )NO\b|(?<=\()NO\b", text),
        ]
        found |= {choice_of("fail_action", word) or "" for word in words} & _OPPOSITE.keys()
    return found
