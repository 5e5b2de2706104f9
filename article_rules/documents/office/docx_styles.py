"""What Word's formatting says about text: that it is code, a heading, a list item or hidden."""

from collections import Counter
from collections.abc import Iterator

from article_rules.documents.fragments import Block
from article_rules.documents.office.archive import Element
from article_rules.documents.office.docx_package import Package, W, child, value
from article_rules.documents.office.paragraphs import Look
from article_rules.documents.office.style_names import (
    LONGEST_NAME,
    MOST_ANCESTORS,
    is_code_font,
    named_block,
    names_prose,
)

_EMPHASES = [W + name for name in ("b", "i", "u", "strike", "color", "highlight", "vertAlign")]
_OFF = (None, "0", "false", "off", "none")


class Styles:
    def __init__(self, package: Package) -> None:
        part = package.related("styles")
        styles = package.root(part).iterchildren(W + "style") if part else ()
        self._styles = {style.get(W + "styleId"): style for style in styles}
        self._names: dict[str | None, list[str]] = {None: []}
        lengths: Counter[str] = Counter()
        for run in package.root(package.main).iter(W + "r"):
            lengths[_font(child(run, "rPr"))] += len(run.findtext(W + "t") or "")
        self._main_font = max(lengths, key=lengths.__getitem__, default="")

    def is_code(self, run: Element | None) -> bool:
        """From a run's properties."""
        monospaced = is_code_font(_font(run), self._main_font)
        return monospaced or not names_prose(self._named(value(run, "rStyle")))

    def is_prose(self, paragraph: Element | None) -> bool:
        """From a paragraph's properties, as is the next."""
        return names_prose(self._named(value(paragraph, "pStyle")))

    def block(self, paragraph: Element | None) -> Block:
        block = named_block(self._named(value(paragraph, "pStyle")))
        if block is not Block.CAPTION and value(paragraph, "outlineLvl") not in (None, "9"):
            return Block.HEADING
        listed = block is Block.PARAGRAPH and value(paragraph, "numPr") is not None
        return Block.ITEM if listed else block

    def _named(self, style: str | None) -> list[str]:
        """Ids are "1" or "a3" in a Japanese Word, but the names stay English."""
        if style not in self._names:
            self._names[style] = list(self._lineage(style))
        return self._names[style]

    def _lineage(self, style: str | None) -> Iterator[str]:
        for _ in range(MOST_ANCESTORS):
            if style is None:
                return
            yield (value(self._styles.get(style), "name") or style)[:LONGEST_NAME]
            style = value(self._styles.get(style), "basedOn")


def is_on(properties: Element | None, name: str) -> bool:
    return value(properties, name) not in _OFF


def look_of(run: Element | None) -> Look:
    """From a run's properties."""
    marks = () if run is None else run.iterchildren(W + "rStyle", *_EMPHASES)
    emphasis = sum(mark.get(W + "val", "") not in _OFF for mark in marks)
    bold = emphasis > 0 and is_on(run, "b")
    return Look(run, emphasis, bold, bold or (emphasis > 0 and is_on(run, "i")))


def _font(run: Element | None) -> str:
    fonts = None if run is None else child(run, "rFonts")
    return "" if fonts is None else fonts.get(W + "ascii", "")
