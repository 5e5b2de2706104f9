"""All that is asked of PDFium: each page's words, with their places and faces."""

import ctypes
import math
import re
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import groupby

import pypdfium2 as pdfium
from pypdfium2 import raw

from article_rules.documents.pdf.lines import Face, Run, Word
from article_rules.errors import UnreadableError
from article_rules.files.limits import check_pages

# Few fonts in a PDF say truly what they are, except by their names.
_FACES = {
    Face.MATHS: r"cm(mi|sy|ex|bsy)|ms[ab]m|math|mt(mi|sy|ex)|[tp]x(mi|sy|ex)|symbol|eu[frs]m|rsfs",
    Face.TYPEWRITER: r"(cm|sf|ec|tx|t1x)(sl|i)?tt|mono(?!type)|monl|cour|consol|menlo|[ae]code",
    Face.SMALL_CAPITALS: r"cmcsc|sfcc|caps",
    Face.BOLD: r"cm(ss)?bx|cmb\d|sf[bs]x|bold|black|demi|-medi",
    Face.ITALIC: r"cm(ti|sl)|sf(ti|sl)|ital|obli",
}
# TeX's bitmap fonts do not say which letters their ligatures and quotation marks are.
_TEX_CODES = dict(zip(b"\x1b\x1c\x1d\x1e\x1f", ("ff", "fi", "fl", "ffi", "ffl"), strict=True))
_TEX_CODES |= dict(zip(b"\x0b\x0c\x0e\x0f", ("ff", "fi", "ffi", "ffl"), strict=True))
_TEX_CODES |= dict(zip(b"\x10\x11\x15\x16\x88", "“”–—•", strict=True))
_BREAKING_HYPHENS = (0x02, 0xAD, 0xFFFE)
_WORD_BULLETS = (0xF0A7, 0xF0B7)  # in the fonts Wingdings and Symbol
_LONGEST_FONT_NAME = 256
_LOCK = threading.Lock()  # PDFium is not safe under threads.


@dataclass(frozen=True, slots=True)
class Page:
    words: list[Word]
    pictured: bool  # it holds an image


@dataclass(frozen=True, slots=True)
class _Style:
    face: Face
    size: float
    turns: int  # quarter turns, anticlockwise; -1 for any other angle


@dataclass(frozen=True, slots=True)
class _Glyph:
    index: int
    text: str
    style: _Style


def read_pages(data: bytes, name: str) -> list[Page]:
    try:
        with _LOCK, closing(pdfium.PdfDocument(data)) as document:
            check_pages(len(document), name)
            return [_page(document, number) for number in range(len(document))]
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError(
                f"{name} is encrypted. Open it with its password, and save or print"
                " a copy that has none."
            ) from error
        raise UnreadableError(
            f"{name} is damaged, or is no PDF. Export or download it again."
        ) from error


def _page(document: pdfium.PdfDocument, number: int) -> Page:
    with closing(document[number]) as page, closing(page.get_textpage()) as text:
        spelt = list(_spelt(text.raw))
        turns = Counter(glyph.style.turns for glyphs in spelt for glyph in glyphs)
        # What runs across the text is a stamp in the margin, a watermark or an axis's label.
        upright = max(turns, key=turns.__getitem__, default=0)
        words = [_word(text.raw, each) for each in spelt if each[0].style.turns == upright]
        return Page(words, any(True for _ in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])))


def _spelt(text: object) -> Iterator[list[_Glyph]]:
    """The glyphs of each word."""
    styles: dict[bytes, _Style] = {}
    word: list[_Glyph] = []
    for index in range(raw.FPDFText_CountChars(text)):
        code = raw.FPDFText_GetUnicode(text, index)
        character = _character(code)
        if not character.isspace():
            owner = bytes(raw.FPDFText_GetTextObject(text, index))
            if owner not in styles:
                styles[owner] = _style(text, index)
            word.append(_Glyph(index, character, styles[owner]))
        if word and (character.isspace() or code in _BREAKING_HYPHENS):
            yield word
            word = []
    if word:
        yield word


def _character(code: int) -> str:
    if code in _BREAKING_HYPHENS:
        return "-"
    if code in _TEX_CODES:
        return _TEX_CODES[code]
    if code in _WORD_BULLETS:
        return "•"
    # Half of a surrogate pair is nearly always half of a mathematical letter.
    known = code in b"\t\n\r" if code < 0x20 else code < 0xD800 or 0xF900 <= code < 0x110000
    return chr(code) if known else "\ufffd"


def _style(text: object, index: int) -> _Style:
    name, matrix = ctypes.create_string_buffer(_LONGEST_FONT_NAME), raw.FS_MATRIX()
    raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
    raw.FPDFText_GetMatrix(text, index, matrix)
    font = name.value.decode("latin-1").rpartition("+")[2].lower()
    face = next((face for face, names in _FACES.items() if re.search(names, font)), Face.UPRIGHT)
    size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
    quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
    if not (math.isfinite(size) and math.isfinite(quarters)):
        return _Style(face, 1.0, -1)
    turns = round(quarters) % 4 if abs(quarters - round(quarters)) < 0.1 else -1
    return _Style(face, max(round(size, 1), 0.1), turns)


def _word(text: object, glyphs: list[_Glyph]) -> Word:
    runs = tuple(
        Run("".join(glyph.text for glyph in run), style.face, style.size)
        for style, run in groupby(glyphs, lambda glyph: glyph.style)
    )
    largest = max(glyphs, key=lambda glyph: glyph.style.size)
    x, y, first, last = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF(), raw.FS_RECTF()
    raw.FPDFText_GetCharOrigin(text, largest.index, x, y)
    raw.FPDFText_GetLooseCharBox(text, glyphs[0].index, first)
    raw.FPDFText_GetLooseCharBox(text, glyphs[-1].index, last)
    match glyphs[0].style.turns:
        case 1:
            return Word(runs, first.bottom, last.top, x.value)
        case 2:
            return Word(runs, -first.right, -last.left, y.value)
        case 3:
            return Word(runs, -first.top, -last.bottom, -x.value)
    return Word(runs, first.left, last.right, -y.value)
