"""What is on one page of a PDF: its phrases and its ruled lines, in points from left to right and downwards."""

import ctypes
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from valveflow.tables.files.child import TooLargeError, UnreadableError

MOST_CHARACTERS = 50_000
MOST_OBJECTS = 50_000
NEAR = 2.0  # lines that are closer are one line
_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d.,]*( ?%|[eE][-+]?\d+)?")
_THICKEST_RULE = 3.0


class Rule(NamedTuple):
    """A level or an upright line."""

    at: float
    start: float
    end: float


class Letter(NamedTuple):
    """One character, in the frame in which it stands upright."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    turn: int  # quarter turns to the left
    source: int  # the drawing command that it is from


@dataclass
class Phrase:
    """Text that was written in one go, on one line."""

    runs: list[tuple[str, bool, bool]]  # as `runs.read_runs` takes them
    left: float
    right: float
    baseline: float
    size: float
    # The nearest ruled lines around it, or infinity.
    walls: tuple[float, float] = (-math.inf, math.inf)
    band: tuple[float, float] = (-math.inf, math.inf)
    is_crossed: bool = False  # by a line far longer than itself: a struck row's, or the border that it overflows
    column: int = 0
    last_column: int = 0

    @cached_property
    def text(self) -> str:
        """Its text as it is printed, without raised marks."""
        return "".join(text for text, _, raised in self.runs if not raised)

    @cached_property
    def is_number(self) -> bool:
        """True of a bare number."""
        return _NUMBER.fullmatch(self.text) is not None


Line = list[Phrase]


def lines_of(page: Any, number: int) -> list[Line]:
    """A page's phrases line by line. Refuses a page that is a scan."""
    letters, is_recognised = _letters(page.get_textpage(), number)
    if is_recognised or (not letters and any(page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))):
        cause = "its text was recognised from a picture, and may be wrong" if letters else "has no text in it"
        raise UnreadableError(f"page {number} is a scan or a picture, and {cause}; send the spreadsheet itself")
    if not letters:
        return []
    turn = Counter(letter.turn for letter in letters).most_common(1)[0][0]
    near = min(NEAR, median(letter.size for letter in letters) / 5)  # a page may be shrunk to fit its paper
    level, upright = (_joined(rules, near) for rules in _rules(page, turn, number))
    lines: list[Line] = []
    for phrase in sorted(_phrases(letters, turn, level, upright), key=lambda phrase: phrase.baseline):
        if not lines or phrase.baseline - lines[-1][0].baseline > 0.35 * phrase.size:
            lines.append([])
        lines[-1].append(phrase)
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def _turned(x: float, y: float, turn: int) -> tuple[float, float]:
    """A point of the page, whose y runs upwards, as a reader of text that is turned so sees it."""
    return ((x, -y), (y, x), (-x, y), (-y, -x))[turn]


def _letters(text: Any, number: int) -> tuple[list[Letter], bool]:
    """The characters in the order of writing, and whether most are invisible, as those laid over a scan are."""
    if (count := text.count_chars()) > MOST_CHARACTERS:
        raise TooLargeError(f"page {number} has over {MOST_CHARACTERS:,} characters")
    letters, invisible = [], 0
    matrix, box, x, y = pdfium.FS_MATRIX(), pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    handle, source, size, angle, is_unseen = text.raw, 0, 0.0, 0.0, False
    for index in range(count):
        if pdfium.FPDFText_IsGenerated(handle, index) or not (drawn := pdfium.FPDFText_GetTextObject(handle, index)):
            continue
        if source != (source := ctypes.addressof(drawn.contents)):
            pdfium.FPDFText_GetMatrix(handle, index, matrix)
            size = abs(pdfium.FPDFText_GetFontSize(handle, index)) * math.hypot(matrix.c, matrix.d)
            angle = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
            is_unseen = pdfium.FPDFTextObj_GetTextRenderMode(drawn) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
        if not size > 0 or abs(angle - round(angle)) > 0.05:  # a watermark across the page
            continue
        invisible += is_unseen
        turn = round(angle) % 4
        pdfium.FPDFText_GetLooseCharBox(handle, index, box)
        pdfium.FPDFText_GetCharOrigin(handle, index, x, y)
        left, baseline = _turned(x.value, y.value, turn)
        right = max(_turned(box.left, box.top, turn)[0], _turned(box.right, box.bottom, turn)[0])
        letters.append(Letter(_character(handle, index), left, right, baseline, size, turn, source))
    return letters, 2 * invisible > len(letters)


def _character(text: Any, index: int) -> str:
    code = pdfium.FPDFText_GetUnicode(text, index)
    if pdfium.FPDFText_IsHyphen(text, index):
        return "-"
    # A font that does not say which character a shape is must not yield a digit by chance.
    if not (0 < code < 0xD800 or 0xE000 <= code <= 0xFFFF) or pdfium.FPDFText_HasUnicodeMapError(text, index):
        return "\ufffd"
    return unicodedata.normalize("NFKC", chr(code)) if 0xFB00 <= code <= 0xFB06 else chr(code)


def _rules(page: Any, turn: int, number: int) -> tuple[list[Rule], list[Rule]]:
    """The page's level lines and its upright ones."""
    level, upright = [], []
    for count, drawn in enumerate(page.get_objects()):
        if count > MOST_OBJECTS:
            raise TooLargeError(f"page {number} has over {MOST_OBJECTS:,} texts and lines")
        if drawn.type == pdfium.FPDF_PAGEOBJ_PATH:
            for (x0, y0), (x1, y1) in _strokes(drawn, turn):
                if abs(y1 - y0) < 0.5 < abs(x1 - x0):
                    level.append(Rule(y0, min(x0, x1), max(x0, x1)))
                elif abs(x1 - x0) < 0.5 < abs(y1 - y0):
                    upright.append(Rule(x0, min(y0, y1), max(y0, y1)))
    return level, upright


def _strokes(path: Any, turn: int) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """The straight lines of a path. A thin filled shape is a line too; a wide one is only shading."""
    matrix, container = path.get_matrix(), path.container
    while container is not None:
        matrix, container = matrix.multiply(container.get_matrix()), container.container
    fill, stroke, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(path, fill, stroke)
    shapes: list[list[tuple[float, float]]] = [[]]
    for index in range(pdfium.FPDFPath_CountSegments(path)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        if pdfium.FPDFPathSegment_GetType(segment) != pdfium.FPDF_SEGMENT_LINETO:
            shapes.append([])
        across, up = matrix.on_point(x.value, y.value)
        shapes[-1].append(_turned(across, up, turn))
        if pdfium.FPDFPathSegment_GetClose(segment):
            shapes[-1].append(shapes[-1][0])
    for points in (shape for shape in shapes if len(shape) > 1):
        (left, *_, right), (top, *_, bottom) = (sorted(values) for values in zip(*points, strict=True))
        if stroke.value:
            yield from pairwise(points)
        elif bottom - top <= min(_THICKEST_RULE, right - left):
            yield (left, (top + bottom) / 2), (right, (top + bottom) / 2)
        elif right - left <= _THICKEST_RULE:
            yield ((left + right) / 2, top), ((left + right) / 2, bottom)


def _joined(rules: list[Rule], near: float) -> list[Rule]:
    """Each line whole, where it was drawn in pieces or doubled."""
    at, snapped = -math.inf, []
    for rule in sorted(rules):
        at = at if rule.at - at < near else rule.at
        snapped.append(rule._replace(at=at))
    joined: list[Rule] = []
    for rule in sorted(snapped):
        if joined and joined[-1].at == rule.at and rule.start < joined[-1].end + near:
            joined[-1] = joined[-1]._replace(end=max(rule.end, joined[-1].end))
        else:
            joined.append(rule)
    return joined


def _phrases(letters: list[Letter], turn: int, level: list[Rule], upright: list[Rule]) -> Iterator[Phrase]:
    groups: list[list[Letter]] = []
    space = ""
    for letter in letters:
        if letter.text.isspace():
            space = " "
            continue
        last = groups[-1][-1] if groups else None
        if last is None or _is_apart(last, letter, bool(space), upright if letter.turn == turn else []):
            groups.append([letter])
        else:
            is_spaced = space or letter.left - last.right > 0.2 * max(letter.size, last.size)
            groups[-1] += [last._replace(text=" "), letter] if is_spaced else [letter]
        space = ""
    starts = Counter(round(group[0].left, 1) for group in groups)
    for group in groups:
        # A label that is clipped at its cell's edge touches the next cell's text, which starts in line with others.
        cuts = [
            at
            for at in range(4, len(group))
            if group[at - 4].source == group[at - 1].source != group[at].source
            and group[at - 1].text.isalpha()
            and starts[round(group[at].left, 1)] > 2
        ]
        for start, end in pairwise([0, *cuts, len(group)]):
            yield _phrase(group[start:end], turn, level, upright)


def _is_apart(last: Letter, letter: Letter, has_space: bool, upright: list[Rule]) -> bool:
    """True if a letter starts a new phrase. Two cells may be as close as two words, but have no space between them."""
    size = max(last.size, letter.size)
    gap = (letter.left - last.right) / size
    if letter.source == last.source and -1.2 < gap < 0.1:  # the letters of a ligature share their place
        return False
    if letter.turn != last.turn or abs(letter.baseline - last.baseline) > 0.6 * size or not -0.3 < gap < 0.9:
        return True
    is_wide = gap > (0.65 if has_space else 0.15)
    if letter.source != last.source and is_wide and abs(letter.size - last.size) < 0.1 * size:
        return True
    middle = letter.baseline - 0.3 * size
    is_ruled_off = any(
        last.right - 1 < rule.at < letter.left + 1 and rule.start < middle < rule.end for rule in upright
    )
    return is_ruled_off and (letter.source != last.source or not has_space or gap > 0.4)


def _phrase(letters: list[Letter], turn: int, level: list[Rule], upright: list[Rule]) -> Phrase:
    main = max(letters, key=lambda letter: letter.size)
    size, left, right, baseline = main.size, letters[0].left, letters[-1].right, main.baseline
    through = [rule for rule in level if 0.15 * size < baseline - rule.at < 0.55 * size]
    through = [rule for rule in through if rule.start < right - 0.2 * size and left + 0.2 * size < rule.end]
    if main.turn != turn:  # a header that reads upwards counts as a short word in the middle of its place
        x, y = _turned((left + right) / 2, 0.3 * size - baseline, (turn - main.turn) % 4)
        left, right, baseline, through = x - 0.3 * size, x + 0.3 * size, y + 0.3 * size, []
    x, y = (left + right) / 2, baseline - 0.3 * size
    walls = [rule.at for rule in upright if rule.start < y < rule.end]
    runs = [
        (
            letter.text,
            any(rule.start < (letter.left + letter.right) / 2 < rule.end for rule in through),
            letter.size < 0.9 * size and main.baseline - letter.baseline > 0.15 * size,
        )
        for letter in letters
    ]
    phrase = Phrase(runs, left, right, baseline, size, _around(walls, _anchor(left, right, size, walls)))
    phrase.band = _around(_floors(phrase, level, through), y)
    phrase.is_crossed = any(_reaches_beyond(rule, phrase, walls) for rule in through)
    return phrase


def _floors(phrase: Phrase, level: list[Rule], through: list[Rule]) -> list[float]:
    """The heights of the level lines above and below a phrase, but for those that strike or underline it."""
    left, right = phrase.left, phrase.right
    found = (
        rule.at for rule in level if rule.start < left + 1 and (left + right) / 2 < rule.end and rule not in through
    )
    return [
        at for at in found if not 0 <= at - phrase.baseline < 0.16 * phrase.size or _is_border(at, left, right, level)
    ]


def _reaches_beyond(rule: Rule, phrase: Phrase, walls: list[float]) -> bool:
    """True of a line through a phrase that is far longer than it, or that touches an upright line."""
    is_longer = rule.start < phrase.left - 2 * phrase.size or rule.end > phrase.right + 2 * phrase.size
    return is_longer or any(rule.start < wall + 0.5 and wall - 0.5 < rule.end for wall in walls)


def _is_border(at: float, left: float, right: float, level: list[Rule]) -> bool:
    """True if the line at this height is wider than the text, and so does more than underline it."""
    return any(rule.at == at and rule.start < left - 1 and rule.end > right + 1 for rule in level)


def _anchor(left: float, right: float, size: float, walls: list[float]) -> float:
    """A place within the text's own cell, though it may run over into the next."""
    if any(-0.5 < left - wall < 0.6 * size for wall in walls):
        return left + 1
    return right - 1 if any(-0.5 < wall - right < 0.6 * size for wall in walls) else (left + right) / 2


def _around(places: list[float], at: float) -> tuple[float, float]:
    before = max((place for place in places if place <= at), default=-math.inf)
    return before, min((place for place in places if place > at), default=math.inf)
