"""Any text in a PDF: each character in a font that has it, or else by its number."""

import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from itertools import groupby
from xml.sax.saxutils import escape

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
# Fonts that PDF readers supply themselves, with a character set that each is known to cover.
_EAST_ASIAN = {"STSong-Light": "gbk", "HeiseiMin-W3": "shift_jis", "HYSMyeongJo-Medium": "euc_kr"}
_MOST_CODES_LISTED = 20


@cache
def load_fonts() -> frozenset[int]:
    """Registers the fonts with reportlab, and returns the characters that both embedded ones have."""
    fonts = [
        TTFont(name, BytesIO((files(__package__) / "fonts" / f"{name}.ttf").read_bytes())) for name in (REGULAR, BOLD)
    ]
    for font in (*fonts, *map(UnicodeCIDFont, _EAST_ASIAN)):
        pdfmetrics.registerFont(font)
    return frozenset(fonts[0].face.charToGlyph) & frozenset(fonts[1].face.charToGlyph)


@lru_cache(maxsize=4096)
def _font_of(character: str) -> str | None:
    """The font that has a character: "" for the embedded one, and None if none has it.

    Right-to-left letters get None, since unshaped they would say something else.
    """
    if not character.isprintable() or unicodedata.bidirectional(character) in ("R", "AL") or ord(character) > 0xFFFF:
        return None
    if ord(character) in load_fonts():
        return ""
    return next((font for font, charset in _EAST_ASIAN.items() if character.encode(charset, "ignore")), None)


def runs(text: str) -> list[tuple[str, str]]:
    """The text in pieces, each with its font."""
    if text.isascii() and text.isprintable():
        return [("", " ".join(text.split()))] if text.strip() else []
    return [
        (font or "", "".join(characters if font is not None else map(_code_point, characters)))
        for font, characters in groupby(" ".join(unicodedata.normalize("NFC", text).split()), _font_of)
    ]


def markup(text: str) -> str:
    """The text as escaped markup for a reportlab paragraph, each piece in a font that has it."""
    return "".join(f'<font name="{font}">{escape(run)}</font>' if font else escape(run) for font, run in runs(text))


def caveats(texts: list[str]) -> str:
    """The note that tells a reader which characters of these texts may not show as written; empty if all do."""
    letters = dict.fromkeys(unicodedata.normalize("NFC", "".join("".join(texts).split())))
    notes = []
    if any(_font_of(letter) is None for letter in letters):
        notes.append("Characters that this sheet cannot set are given by their Unicode numbers, in square brackets.")
    if borrowed := [letter for letter in letters if _font_of(letter)]:
        numbers = "".join(map(_code_point, borrowed[:_MOST_CODES_LISTED])) + "…" * (len(borrowed) > _MOST_CODES_LISTED)
        notes.append(f"East Asian characters are set in the PDF reader's own fonts, and are blank without: {numbers}")
    return " ".join(notes)


def _code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"
