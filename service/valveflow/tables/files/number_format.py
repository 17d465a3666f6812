"""What a spreadsheet's number format does to a number (ECMA-376 part 1, 18.8.31)."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

LONGEST_FORMAT = 255
BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??"},
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), 45, 46, 47), "hh:mm:ss"),
}
_TOKEN = re.compile(
    r"""
      "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*]
    | \[(?P<test>[<>]=?|<>|=)\s*(?P<bound>[-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*]
    | \[(?P<elapsed>h+|m+|s+)] | \[[^]]*] | [_*].
    | (?P<digits>General | (?:\.?[0\#?][0\#?.,]*)(?:E[-+][0\#]+)?(?:/(?:[0\#?]+|[1-9]\d*))?)
    | (?P<end>;) | (?P<plain>.)
    """,
    re.I | re.S | re.X,
)
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_NOT_NEGATIVE = ((">=", 0.0), (">", 0.0))


class Section(NamedTuple):
    """One of a format's parts between semicolons."""

    codes: str = ""  # without literal text, colours and padding
    before: str = ""
    after: str = ""
    power: int = 0  # of ten, by which the number is multiplied
    sign: int = 0  # the sign that is shown, where it need not be the number's own
    is_date: bool = False
    condition: tuple[str, float] | None = None

    @property
    def literal(self) -> str:
        """The text that is shown after the number, such as a unit; or else the text before it."""
        return self.after.strip() or self.before.strip()


def section_for(code: str, value: float) -> Section:
    """The section of a format code that applies to this number; an empty one if none does."""
    for section in _sections(code):
        if section.condition is None or _TESTS[section.condition[0]](value, section.condition[1]):
            return section
    return Section()


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[Section, ...]:
    """Those for numbers, in the order in which they are tried, and with the conditions that their places imply."""
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code):
        if token["end"]:
            parts.append([])
        else:
            parts[-1].append(token)
    sections = [_section(part) for part in parts[:3] if not any(token["plain"] == "@" for token in part)]
    if len(sections) < 2:
        return tuple(sections)
    first, second, *rest = sections
    first = first._replace(condition=first.condition or (">" if rest else ">=", 0.0))
    if rest and not second.condition:
        second = second._replace(condition=("<", 0.0))
    # A section for negative numbers has no minus of its own. With the same text as the other, colour stands for one;
    # with another text, such as "mbar vacuum", the text does.
    if second.condition == ("<", 0.0) or (not second.condition and first.condition in _NOT_NEGATIVE):
        second = _for_negatives(second, first)
    elif first.condition == ("<", 0.0):
        first = _for_negatives(first, second)
    return first, second, *rest


def _for_negatives(section: Section, other: Section) -> Section:
    if "(" in section.before and ")" in section.after:
        before, after = section.before.replace("(", "", 1), "".join(section.after.rsplit(")", 1))
        return section._replace(before=before, after=after)
    if section.after.strip().endswith("-") or "-" in section.before:
        return section._replace(before=section.before.replace("-", ""), after=section.after.rstrip("- "))
    if section.literal not in ("", other.literal) and section.power == other.power:
        return section._replace(sign=section.sign or 1)
    return section


def _section(tokens: list[re.Match[str]]) -> Section:
    condition = next(((token["test"], float(token["bound"])) for token in tokens if token["test"]), None)
    bare = "".join(token["digits"] or token["elapsed"] or token["plain"] or "" for token in tokens)
    # Letters beside digit places are a unit that was left without quotes; only seconds have decimals.
    if re.search("[dmyhs]", bare, re.I) and not re.search("[0#?]|General", re.sub(r"(?i)s\.0+", "", bare), re.I):
        return Section(bare, is_date=True, condition=condition)
    places, texts = _places_and_texts(tokens)
    digits = re.sub("(?i)General", "", "".join(places))
    thousands = sum(map(len, re.findall(r",+(?=\.|$)", digits)))
    power = 2 * bare.count("%") - 3 * thousands
    if texts[1:-1] == ["."] and "." not in digits:  # a point that is only text moves the digits all the same
        power -= len(places[-1].replace(",", ""))
    before, after = texts[0], texts[-1] if places else ""
    sign = -1 if places and before.strip() in ("-", "−") else 0
    if before.strip() in ("-", "−", "+"):
        before = ""
    return Section(digits + "%" * bare.count("%"), before, after, power, sign, False, condition)


def _places_and_texts(tokens: list[re.Match[str]]) -> tuple[list[str], list[str]]:
    """A section's runs of digit places, and the literal texts before, between and after them."""
    places, texts = [], [""]
    for token in tokens:
        if token["digits"]:
            places.append(token["digits"])
            texts.append("")
        elif token["plain"] != "%":
            texts[-1] += token["quoted"] or token["escaped"] or token["currency"] or token["plain"] or ""
    return places, texts
