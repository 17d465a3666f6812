"""A cell's text from its formatted runs, without what is struck through and without footnote marks."""

import re
from collections.abc import Iterable
from itertools import groupby

from valveflow.tables.files.grid import Struck

Run = tuple[str, bool, bool]
"""A stretch of text, whether it is struck through, and whether it is raised."""

_SUPERSCRIPTS = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_FOOTNOTE = re.compile(r"(?:[(\[]?(?:note ?)?(?:[1-9]|1\d|[a-z]|[*†‡§]+)[)\]]?(?:[,; ]+|(?<=[)\]])|$))+", re.I)
_MARK = re.compile(r"(?:note ?)?(\w+|[*†‡§]+)", re.I)
_LENGTH = re.compile(r"(?<![a-z])(?:[acdmns]?m|s?ft|in)$", re.I)
_SYMBOL = re.compile(r"(?<![a-z])[pt]$", re.I)
_TIMES_TEN = re.compile(r"(?<=\d) ?[x×*·] ?10$")
_TEN = re.compile(r"(?<![\d.,])10$")


def read_runs(runs: Iterable[Run]) -> tuple[str | Struck, str]:
    """What a reader takes the cell to say, and its footnote marks. A cell with only struck text is `Struck`."""
    runs = [run for run in runs if run[0]]
    kept = [(text, raised) for text, struck, raised in runs if not struck]
    if len(kept) < len(runs) and not any(text.strip() and not raised for text, raised in kept):
        whole = "".join(text for text, _, _ in runs).strip()
        return Struck(whole) if whole else "", ""
    parts = [("".join(text for text, _ in group), raised) for raised, group in groupby(kept, lambda run: run[1])]
    if all(raised or text.isspace() for text, raised in parts):
        return "".join(text for text, _ in parts), ""
    return _text_and_marks(parts)


def _text_and_marks(parts: list[tuple[str, bool]]) -> tuple[str, str]:
    """Joins stretches that are by turns plain and raised, and sets the footnote marks among them apart."""
    text, marks = "", list[str]()
    for (part, raised), (after, _) in zip(parts, [*parts[1:], ("", False)], strict=True):
        if not raised or part.isspace():
            text += part
        elif (joined := _with_raised(text, part.strip(), after)) is not None:
            text = joined + " " * part[-1].isspace()
        else:
            marks += (f"({mark})" if mark.isalnum() else mark for mark in _MARK.findall(part))
            text += " " * (part[-1].isspace() or (text[-1:].isdigit() and after[:1].isdigit()))
    return text.strip(), " ".join(marks)


def _with_raised(before: str, raised: str, after: str) -> str | None:
    """The text so far with a raised run, such as a power, a degree sign or half a fraction; None for a footnote."""
    end = before[-12:]
    if raised in ("o", "O", "0", "°", "º") and (after.lstrip()[:1] in ("C", "F") or end[-1:].isdigit()):
        return f"{before}°"
    if (raised in ("2", "3") and _LENGTH.search(end)) or (raised in ("1", "2") and _SYMBOL.search(end)):
        return before + raised
    if raised.isdecimal() and re.match(r"[/⁄]\d", after):
        return f"{before} {raised}"
    is_power = re.fullmatch(r"[-+−]?\d+", raised)
    if is_power and (times := _TIMES_TEN.search(end)):
        return f"{before[: -len(times[0])]}e{raised.replace('−', '-')}"
    if _FOOTNOTE.fullmatch(raised[:40]) and not (is_power and _TEN.search(end)):
        return None
    # It stays raised, so that it never becomes a digit of the number before it.
    return before + raised.translate(_SUPERSCRIPTS)
