"""The service's sentences and units as a customer reads them: without names of fields, codes or plain-text units."""

import re
from functools import cache, lru_cache
from string import Formatter

from valveflow.kinds.shared.wording.messages import ASSUMPTIONS, CUSTOMER_TERMS, ERRORS, REASONS, WARNINGS

_PHRASE = "|".join(map(re.escape, sorted(CUSTOMER_TERMS, key=len, reverse=True)))
_NAME = re.compile(rf"\b(?:{_PHRASE}|[a-z][a-z0-9]*(?:_[a-z0-9]+)+)\b")
_WHERE_TO_LOOK = re.compile(r" against the list of \w+ \(/v1/\w+\)")
# A sentence's advice to the seller, as it is put to the customer.
_TO_THE_CUSTOMER = [
    (re.compile(rf"(?<=\. ){advice}"), statement)
    for advice, statement in (
        (r"(?:Have|Ask) the maker (?:to )?confirm (?:it|them)\b[^.]*", "This is still to be confirmed"),
        (r"(?:Have|Ask) the maker (?:to )?confirm ", "Still to be confirmed: "),
        (r"(?:Give|Use|Check|Size|Have|Ask) [^.]*\b(?:the maker|in the offer)\b[^.]*", "This is still to be confirmed"),
        (r"(?:If|Name|Put) .* (?:in|with) columns\b[^.]*\.", ""),  # how to set that option
        (r"Give ", "Please state "),
    )
]
_TYPOGRAPHY = [
    (re.compile(plain), typeset)
    for plain, typeset in (
        (r"\bdeg([CFR])\b", r"°\1"),
        (r"\b((?:[ANSck]|k[NS]|MMS)?m|ft|in)3\b", r"\1³"),
        (r"\b([cm]?m|ft|in)2([ag]?)\b", r"\1²\2"),
        (r"(?<=[mnt])H2O", "H₂O"),
        (r"\b(N|lbf)\.(?=(?:m|in|ft)\b)", r"\1·"),
        (r"\buPa\b", "µPa"),
        (r"(Pa|/k?g|/lb|/ft)\.(?=[shK]\b|°)", r"\1·"),
    )
]


def unit(text: str) -> str:
    """The text with its units as they are printed: °C, m³/h."""
    for plain, typeset in _TYPOGRAPHY:
        text = plain.sub(typeset, text)
    return text


def words(text: str) -> str:
    """The text with field names and units as a customer reads them.

    For the service's own text only: a caller's would be changed too.
    """
    text = _WHERE_TO_LOOK.sub("", text)
    return unit(_NAME.sub(lambda name: CUSTOMER_TERMS.get(name[0], name[0].replace("_", " ")), text))


def names(text: str) -> str:
    """The text with field names and units as a form shows them. Unlike `sentence`, it keeps all advice."""
    text = re.sub(r" \((/v1/\w+|include=selected)\)", "", text)
    return unit(
        re.sub(r"\b[a-z][a-z0-9_]*\b", lambda name: CUSTOMER_TERMS.get(name[0], name[0].replace("_", " ")), text)
    )


@lru_cache(maxsize=2048)
def sentence(message: str) -> str:
    """A warning, assumption, reason or error in a customer's words. The parts that quote the caller stay."""
    for longest, pattern, parts in _templates():
        if longest in message and (match := pattern.fullmatch(message)):
            text = "".join(map(_part, parts, match.groups()))
            for advice, statement in _TO_THE_CUSTOMER:
                text = advice.sub(statement, text).rstrip()
            starts_with_a_quote = not match[1] and parts[1:2] == ["text"]
            return text if starts_with_a_quote or text.startswith(("xT", "xFz")) else text[:1].upper() + text[1:]
    return words(message)


def _part(kind: str, text: str) -> str:
    """One part of a sentence in a customer's words. A quotation of the caller stays as it is."""
    return text if kind in ("text", "sentence") else sentence(text) if kind == "cause" else words(text)


@cache
def _templates() -> list[tuple[str, re.Pattern[str], list[str]]]:
    """Each template's longest literal, its pattern and the kinds of its groups, the longest template first."""
    found = []
    for template in (text for table in (WARNINGS, ASSUMPTIONS, REASONS, ERRORS) for text in table.values()):
        pattern, kinds, literals = "", [], []
        for literal, name, kind, _ in Formatter().parse(template):
            literals.append(literal)
            pattern += f"({re.escape(literal)})" + ("(.*)" if name else "")
            is_sentence = name == "cause" and literal.endswith(". ")
            kinds += ["", "cause" if is_sentence else kind or ""] if name else [""]
        found.append((sum(map(len, literals)), (max(literals, key=len), re.compile(pattern, re.DOTALL), kinds)))
    return [entry for _, entry in sorted(found, key=lambda sized: -sized[0])]
