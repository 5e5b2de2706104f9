"""What each HTML element means for the prose, in a page or inside Markdown."""

import re
from dataclasses import dataclass
from html import unescape

from article_rules.documents.fragments import Block
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Opening, Transcript
from article_rules.documents.spans import Span, code_span, maths_span
from article_rules.files.limits import check_depth

_EMPHASIS = re.compile("b|big|em|i|mark|small|strong|u")
_INLINE = re.compile("a|abbr|acronym|bdi|bdo|data|dfn|font|ins|nobr|q|span|time")
_UNKNOWN_WORD = re.compile("cite|code|img|input|kbd|math|output|samp|svg|tt|var|.*-.*")
_SILENT = re.compile("del|rp|rt|s|script|strike|style|sub|sup|template|wbr")
_NO_PROSE = re.compile("iframe|listing|object|pre|select|textarea|xmp")
_VOID = re.compile("area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr")
_HEADING = re.compile("h[1-6]|button|dt|label|legend|summary|th|title")
_CAPTION = re.compile("caption|figcaption")
_NO_PROSE_CLASS = re.compile(r"(?:^|\s)(?:math|katex|MathJax|notranslate|citation)(?:\s|$)")
_CODE = re.compile("code|kbd|samp|tt|var")
_TAGS = re.compile(r"<[^<>]*+>?|\\[()]|\$")  # and the delimiters of maths
_LONGEST_SPAN = 500
_CELLS = ("td", "th")
# An element whose end tag is optional ends at its next sibling, which is sought within the parent.
_SIBLINGS = {
    "p": (("p",), ("div", "li", "blockquote", *_CELLS)),
    "a": (("a",), _CELLS),
    "li": (("li",), ("ul", "ol", "menu")),
    "option": (("option",), ("select",)),
    "tr": (("tr",), ("table",)),
    **dict.fromkeys(_CELLS, (_CELLS, ("table",))),
    **dict.fromkeys(("dd", "dt"), (("dd", "dt"), ("dl",))),
}


@dataclass(frozen=True, slots=True)
class _Element:
    tag: str
    opening: Opening
    markup: Markup | None  # None for a block
    block: Block
    muted: bool


class Elements:
    """The open elements. `block` is the kind of the text that stands outside them all."""

    def __init__(self, transcript: Transcript, block: Block) -> None:
        self._transcript = transcript
        self._open = [_Element("", transcript.open(0), None, block, muted=False)]

    def start(self, tag: str, attributes: dict[str, str | None], start: int, end: int) -> None:
        transcript = self._transcript
        if tag in _SIBLINGS and (depth := self._find(*_SIBLINGS[tag])):
            self._close(depth, start)
        parent = self._open[-1]
        markup, block = None, parent.block
        excluded = _is_excluded(tag, attributes)
        unknown, silent = _UNKNOWN_WORD.fullmatch(tag), _SILENT.fullmatch(tag)
        if unknown and "-" in tag and not transcript.in_block:
            unknown = None  # a custom element that holds blocks
        opening = transcript.open(start)
        if tag == "br":
            transcript.stand_in(start, end, "\n")
        elif unknown or is_inline(tag):
            markup = Markup.LINK
            if _EMPHASIS.fullmatch(tag):
                markup = Markup.STYLE if attributes else Markup.EMPHASIS
            if unknown or (excluded and not silent):
                transcript.span(start, end, _span(tag, attributes, transcript.source, end))
        elif not parent.muted:
            transcript.end_block(parent.block)
            block = _block(tag, parent.block)
        if not _VOID.fullmatch(tag) and not transcript.source.endswith("/>", start, end):
            transcript.muted = bool(parent.muted or excluded or unknown or silent)
            self._open.append(_Element(tag, opening, markup, block, transcript.muted))
            check_depth(len(self._open) - 1, transcript.name)

    def end(self, tag: str, end: int) -> None:
        if depth := self._find((tag,), ()):
            self._close(depth, end, tag)

    def finish(self, end: int) -> None:
        self._close(1, end)
        self._transcript.end_block(self._open[0].block)

    def _find(self, tags: tuple[str, ...], parents: tuple[str, ...]) -> int:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                return depth
            if self._open[depth].tag in parents:
                break
        return 0

    def _close(self, depth: int, end: int, tag: str = "") -> None:
        while len(self._open) > depth:
            element = self._open.pop()
            self._transcript.muted = self._open[-1].muted
            if element.markup is not None:
                # Without an end tag of its own, it cannot be taken out whole.
                markup = element.markup if element.tag == tag else Markup.LINK
                self._transcript.close(element.opening, end, markup)
            elif not self._transcript.muted:
                self._transcript.end_block(element.block)


def is_inline(tag: str) -> bool:
    kinds = (_EMPHASIS, _INLINE, _UNKNOWN_WORD, _SILENT)
    return tag == "br" or ("-" not in tag and any(kind.fullmatch(tag) for kind in kinds))


def _span(tag: str, attributes: dict[str, str | None], source: str, start: int) -> Span | None:
    classes = (attributes.get("class") or "").split()
    inside = source[start : start + _LONGEST_SPAN].partition(f"</{tag}")[0]
    if _CODE.fullmatch(tag):
        return code_span(unescape(_TAGS.sub(lambda found: "$" * (found[0] == "$"), inside)))
    if "display" in classes or attributes.get("display") == "block" or "\\[" in inside:
        return None
    if tag == "math" or "math" in classes:
        return maths_span(unescape(_TAGS.sub(" ", inside)))
    return None


def _is_excluded(tag: str, attributes: dict[str, str | None]) -> bool:
    language = (attributes.get("lang") or "en").lower()
    return bool(
        _NO_PROSE.fullmatch(tag)
        or _NO_PROSE_CLASS.search(attributes.get("class") or "")
        # Templates often give a whole page the wrong language, so only a part's is believed.
        or (not language.startswith("en") and _INLINE.fullmatch(tag))
    )


def _block(tag: str, parent: Block) -> Block:
    if _HEADING.fullmatch(tag):
        return Block.HEADING
    if _CAPTION.fullmatch(tag):
        return Block.CAPTION
    if tag in ("li", "dd", "td"):
        return Block.ITEM
    if tag in ("p", "blockquote") and parent is Block.LOOSE:
        return Block.PARAGRAPH
    return parent
