"""What Word's formatting says about text: that it is code, a heading, a list item or hidden."""

import re
from collections import Counter
from collections.abc import Iterator

from article_rules.documents.fragments import Block
from article_rules.documents.office.docx_package import Element, Package, W, child, value

# Styles go by name: their ids are "1" or "a3" in a Japanese Word, but the names stay English.
_NOT_PROSE = re.compile(
    r"\bcode|code\b|verbatim|preformatted|source ?text|macro text|listing\b|bibliography"
    r"|html (?:typewriter|keyboard|sample|variable)|^toc \d",
    re.IGNORECASE,
)
_HEADING = re.compile(r"heading|title", re.IGNORECASE)
_CAPTION = re.compile("caption", re.IGNORECASE)
_LIST = re.compile("list|bullet", re.IGNORECASE)
_MONOSPACED = re.compile(r"courier|consol|menlo|monaco|\bmono\b|\bcode\b", re.IGNORECASE)
_EMPHASES = [W + name for name in ("b", "i", "u", "strike", "color", "highlight", "vertAlign")]
_OFF = (None, "0", "false", "off", "none")
_MOST_ANCESTORS = 20  # styles can be based on one another in a circle


class Styles:
    def __init__(self, package: Package) -> None:
        part = package.related("styles")
        styles = package.root(part).iterchildren(W + "style") if part else ()
        self._styles = {style.get(W + "styleId"): style for style in styles}
        self._names: dict[str | None, list[str]] = {None: []}
        lengths: Counter[str] = Counter()
        for run in package.root(package.main).iter(W + "r"):
            lengths[_font(child(run, "rPr"))] += len(run.findtext(W + "t") or "")
        # An essay typed in Courier throughout is no code.
        self._body_font = max(lengths, key=lengths.__getitem__, default="")

    def is_code(self, run: Element | None) -> bool:
        """From a run's properties."""
        font = _font(run)
        monospaced = font != self._body_font and _MONOSPACED.search(font) is not None
        return monospaced or self._named(value(run, "rStyle"), _NOT_PROSE)

    def is_prose(self, paragraph: Element | None) -> bool:
        """From a paragraph's properties, as is the next."""
        return not self._named(value(paragraph, "pStyle"), _NOT_PROSE)

    def block(self, paragraph: Element | None) -> Block:
        style = value(paragraph, "pStyle")
        if self._named(style, _CAPTION):
            return Block.CAPTION
        if value(paragraph, "outlineLvl") not in (None, "9") or self._named(style, _HEADING):
            return Block.HEADING
        listed = value(paragraph, "numPr") is not None or self._named(style, _LIST)
        return Block.ITEM if listed else Block.PARAGRAPH

    def _named(self, style: str | None, pattern: re.Pattern[str]) -> bool:
        if style not in self._names:
            self._names[style] = list(self._lineage(style))
        return any(map(pattern.search, self._names[style]))

    def _lineage(self, style: str | None) -> Iterator[str]:
        for _ in range(_MOST_ANCESTORS):
            if style is None:
                return
            yield (value(self._styles.get(style), "name") or style)[:255]
            style = value(self._styles.get(style), "basedOn")


def is_on(properties: Element | None, name: str) -> bool:
    return value(properties, name) not in _OFF


def emphasis(run: Element | None) -> int:
    """In how many ways a run with these properties stands out."""
    marks = () if run is None else run.iterchildren(W + "rStyle", *_EMPHASES)
    return sum(mark.get(W + "val", "") not in _OFF for mark in marks)


def _font(run: Element | None) -> str:
    fonts = None if run is None else child(run, "rFonts")
    return "" if fonts is None else fonts.get(W + "ascii", "")
