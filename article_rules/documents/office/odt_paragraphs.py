"""An OpenDocument text's paragraphs as they read with every tracked change accepted."""

import re
from collections import deque

from lxml import etree

from article_rules.documents.fragments import Block
from article_rules.documents.office.archive import Element
from article_rules.documents.office.odt_names import (
    CONTENT,
    DRAW,
    FIELD,
    OFFICE,
    TABLE,
    TEXT,
    WORDS,
)
from article_rules.documents.office.odt_styles import Style, Styles
from article_rules.documents.office.paragraphs import Look, Paragraph, Stretches
from article_rules.documents.office.style_names import named_block
from article_rules.documents.prose import OPAQUE

_UNREAD = re.compile(
    r"\}(?:tracked-changes|table-of-content|bibliography|[a-z]+-index|annotation.*|bookmark"
    r"|(?:bookmark|change)-(?:start|end)|change|(?:reference|toc|[a-z]+-index)-mark.*"
    r"|soft-page-break|number|hidden-(?:text|paragraph)|image|object.*)\Z"
)
_SIGNS = {TEXT + "tab": "\t", TEXT + "line-break": "\n"}
_ITEMS = (TEXT + "list-item", TABLE + "table-cell", DRAW + "text-box")
_CITING = re.compile("zotero|mendeley|citation|citavi|jabref|JR_", re.IGNORECASE)
# Any run of white space reads as one blank, and as none after another.
_ODD_BLANKS = re.compile(r"(\A[ \t\r\n]+|[ \t\r\n]{2,}|[\t\r\n])")
_MOST_BLANKS = 99


def read_paragraphs(body: Element, styles: Styles) -> list[Paragraph]:
    """Those of the body, then of frames, then of notes. Text is put into `WORDS` elements."""
    reader = _Reader(styles)
    reader.blocks(body, in_item=False)
    while reader.frames or reader.notes:
        framed = bool(reader.frames)
        reader.blocks((reader.frames or reader.notes).popleft(), in_item=framed)
    return reader.paragraphs


def reading(node: Element) -> str:
    """The text of a node that can be edited, and "" for any other."""
    if node.tag == TEXT + "s":
        count = node.get(TEXT + "c", "1")
        return " " * int(count) if re.fullmatch("[0-9]{1,2}", count) else " " * _MOST_BLANKS
    return _ODD_BLANKS.sub(" ", node.text or "") if node.tag == WORDS else ""


class _Reader:
    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self._stretches = Stretches()
        self._after_blank = True
        self._field_end: tuple[str, str | None] | None = None
        self.paragraphs: list[Paragraph] = []
        self.frames: deque[Element] = deque()
        self.notes: deque[Element] = deque()

    def blocks(self, parent: Element, in_item: bool) -> None:
        for node in parent:
            if node.tag in (TEXT + "p", TEXT + "h"):
                self.paragraphs.append(self._paragraph(node, in_item))
            elif not _UNREAD.search(node.tag) and not _is_closed_section(node):
                self.blocks(node, in_item or node.tag in _ITEMS)

    def _paragraph(self, node: Element, in_item: bool) -> Paragraph:
        stretches = self._stretches = Stretches()
        self._after_blank, self._field_end = True, None
        style = self._styles.of(node)
        self._inline(node, style)
        block = Block.HEADING if node.tag == TEXT + "h" else named_block(style.lineage)
        if block is Block.PARAGRAPH and in_item:
            block = Block.ITEM
        return Paragraph(CONTENT, stretches.text, stretches.all, stretches.fragment(block))

    def _inline(self, parent: Element, style: Style) -> None:
        _wrap_text(parent)
        stressed = parent.tag == TEXT + "span" and (style.bold or style.italic)
        code = self._styles.is_code(style)
        look = None if code else Look(parent, style.emphasis, style.bold, stressed)
        for node in parent:
            if node.tag == TEXT + "span":
                self._inline(node, style.under(self._styles.of(node)))
            elif node.tag in (TEXT + "a", TEXT + "meta"):
                outer, self._stretches.link = self._stretches.link, node
                self._inline(node, style)
                self._stretches.link = outer
            elif self._field_end is not None:
                if self._field_end == (node.tag, _mark_name(node)):
                    self._field_end = None
            elif style.hidden:
                continue
            elif node.tag in (WORDS, TEXT + "s"):
                self._text(node, look)
            else:
                self._other(node)

    def _text(self, node: Element, look: Look | None) -> None:
        text, collapses = reading(node), node.tag == WORDS
        if not text or (collapses and text == " " and self._after_blank):
            return
        self._after_blank = collapses and text.endswith(" ")
        if look:
            self._stretches.add(text, node, look)
        else:
            self._stretches.add_code(text, node)

    def _other(self, node: Element) -> None:
        if node.tag == TEXT + "note":
            self.notes += node.iterchildren(TEXT + "note-body")
            self._after_blank = False
        elif _opens_field(node):
            self._field_end = node.tag.removesuffix("start") + "end", _mark_name(node)
            self._sign(OPAQUE, node)
        elif node.tag.startswith(DRAW):
            self.frames.append(node)
            self._sign(OPAQUE if node.get(TEXT + "anchor-type") == "as-char" else "", node)
        elif node.tag.startswith((TEXT, OFFICE)) and not _UNREAD.search(node.tag):
            self._sign(_SIGNS.get(node.tag, OPAQUE), node)

    def _sign(self, text: str, node: Element) -> None:
        self._stretches.add(text, node)
        self._after_blank = False


def _wrap_text(parent: Element) -> None:
    text, parent.text = parent.text, None
    nodes = list(parent)
    parent[:0] = _words(text)
    for node in nodes:
        text, node.tail = node.tail, None
        for words in reversed(_words(text)):
            node.addnext(words)


def _words(text: str | None) -> list[Element]:
    made = []
    for stretch in filter(None, _ODD_BLANKS.split(text or "")):
        made.append(etree.Element(WORDS))
        made[-1].text = stretch
    return made


def _opens_field(node: Element) -> bool:
    """Reference managers keep a citation between two marks, as Word keeps any field."""
    if node.tag in (TEXT + "reference-mark-start", TEXT + "bookmark-start"):
        return _CITING.match(node.get(TEXT + "name", "")) is not None
    return node.tag == FIELD + "fieldmark-start"


def _mark_name(node: Element) -> str | None:
    return None if node.tag.startswith(FIELD) else node.get(TEXT + "name")


def _is_closed_section(node: Element) -> bool:
    """Whether this is a section that is hidden, or locked, or that a reference manager fills."""
    return node.tag == TEXT + "section" and (
        node.get(TEXT + "display") == "none"
        or node.get(TEXT + "protected") == "true"
        or _CITING.match(node.get(TEXT + "name", "")) is not None
    )
