"""A Word file's paragraphs as they read with every tracked change accepted."""

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace

from article_rules.documents.fragments import Block
from article_rules.documents.office.archive import Element
from article_rules.documents.office.docx_package import Package, W, child, value
from article_rules.documents.office.docx_styles import Styles, is_on, look_of
from article_rules.documents.office.paragraphs import Paragraph, Stretches
from article_rules.documents.prose import OPAQUE
from article_rules.documents.spans import Span, maths_span

_ALTERNATIVES = "{http://schemas.openxmlformats.org/markup-compatibility/2006}AlternateContent"
_MATHS = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_OBJECTS = {W + name for name in ("drawing", "pict", "object", "sym", "ruby", "fldSimple")}
_OBJECTS |= {_ALTERNATIVES, _MATHS + "oMath", _MATHS + "oMathPara"}
_SAID_IN_ORDER = {_MATHS + name for name in ("r", "sSub", "sSup", "sSubSup")}
_SIGNS = {W + "tab": "\t", W + "ptab": "\t", W + "br": "\n", W + "cr": "\n"}
_SIGNS |= {W + "noBreakHyphen": "-"} | dict.fromkeys(_OBJECTS, OPAQUE)
_UNREAD = {W + name for name in ("del", "moveFrom", "pPr", "sdtPr", "sdtEndPr")}
_GENERATED = ("citation", "bibliography", "equation", "dataBinding", "showingPlcHdr")
_CITING = re.compile("citation|citavi|mendeley|zotero", re.IGNORECASE)


def read_paragraphs(package: Package) -> list[Paragraph]:
    """Those of the body, then of text boxes, footnotes and endnotes."""
    styles, body = Styles(package), package.root(package.main)
    paragraphs = _with_boxes(body, package.main, styles)
    for kind in ("footnote", "endnote"):
        if part := package.related(f"{kind}s"):
            # LibreOffice cannot open a file that has a comment in a note.
            marks = {mark.get(W + "id"): mark for mark in body.iter(f"{W}{kind}Reference")}
            for note in package.root(part).iterchildren(W + kind):
                if note.get(W + "type", "normal") == "normal":
                    mark = marks.get(note.get(W + "id"))
                    host = None if mark is None else mark.getparent()
                    read = _with_boxes(note, part, styles)
                    paragraphs += (replace(each, aside=True, host=host) for each in read)
    return paragraphs


def _with_boxes(root: Element, part: str, styles: Styles) -> list[Paragraph]:
    story = _Story(root, part, styles, None)
    paragraphs, boxes = story.paragraphs, deque(story.boxes)
    while boxes:
        host, versions = boxes.popleft()
        shown, *others = (_Story(version, part, styles, host) for version in versions)
        boxes += shown.boxes
        for index, paragraph in enumerate(shown.paragraphs):
            copies = (each for other in others for each in other.paragraphs[index : index + 1])
            same = tuple(each for each in copies if each.text == paragraph.text)
            paragraphs.append(replace(paragraph, copies=same))
    return paragraphs


class _Story:
    """One flow of text: the body, a note or a text box. A field may span its paragraphs."""

    def __init__(self, root: Element, part: str, styles: Styles, host: Element | None) -> None:
        self._part, self._styles, self._host = part, styles, host
        self._open_fields = 0
        self._stretches = Stretches()
        self.paragraphs: list[Paragraph] = []
        self.boxes: list[tuple[Element, list[Element]]] = []
        self._blocks(root, in_cell=False, prose=True)

    def _blocks(self, parent: Element, in_cell: bool, prose: bool) -> None:
        for node in parent:
            if node.tag == W + "p":
                self.paragraphs.append(self._paragraph(node, in_cell, prose))
            elif node.tag not in _UNREAD and value(child(node, "trPr"), "del") is None:
                written = prose and node.tag != _ALTERNATIVES and not _is_generated(node)
                self._blocks(node, in_cell or node.tag == W + "tc", written)

    def _paragraph(self, node: Element, in_cell: bool, prose: bool) -> Paragraph:
        properties = child(node, "pPr")
        stretches = self._stretches = Stretches()
        self._inline(node, prose and self._styles.is_prose(properties))
        boxed = self._host is not None
        block = self._styles.block(properties)
        if block is Block.PARAGRAPH and (in_cell or boxed):
            block = Block.ITEM
        mark = None if properties is None else child(properties, "rPr")
        deleted = value(mark, "del") is not None or value(mark, "moveFrom") is not None
        following = node.getnext()
        runs_on = deleted and following is not None and following.tag == W + "p"
        fragment = stretches.fragment(block)
        return Paragraph(
            self._part, stretches.text, stretches.all, fragment, runs_on, boxed, self._host
        )

    def _inline(self, parent: Element, prose: bool) -> None:
        for node in parent:
            if node.tag == W + "r":
                self._run(node, prose)
            elif node.tag in _OBJECTS or _is_generated(node):
                self._stretches.add(OPAQUE, node, span=_formula(node))
            elif node.tag == W + "hyperlink":
                outer, self._stretches.link = self._stretches.link, node
                self._inline(node, prose)
                self._stretches.link = outer
            elif node.tag not in _UNREAD:
                self._inline(node, prose)

    def _run(self, run: Element, prose: bool) -> None:
        properties = child(run, "rPr")
        shown = not is_on(properties, "vanish")
        prose = prose and not self._styles.is_code(properties)
        for node in run:
            if node.tag == W + "fldChar":
                step = {"begin": 1, "end": -1}.get(node.get(W + "fldCharType", ""), 0)
                if step > 0 and shown and not self._open_fields:
                    self._stretches.add(OPAQUE, node)
                self._open_fields = max(self._open_fields + step, 0)
            elif self._open_fields or not shown:
                continue
            elif node.tag == W + "t" and node.text:
                if prose:
                    self._stretches.add(node.text, node, look_of(properties))
                else:
                    self._stretches.add_code(node.text, node)
            elif node.tag in _SIGNS:
                self._stretches.add(_SIGNS[node.tag], node)
                host = run if self._host is None else self._host
                self.boxes += [(host, versions) for versions in _boxes(node)]


def _boxes(node: Element) -> Iterator[list[Element]]:
    """The versions of each outermost text box in a drawing."""
    if node.tag == W + "txbxContent":
        yield [node]
    elif node.tag == _ALTERNATIVES:
        branches = [boxes for branch in node if (boxes := list(_boxes(branch)))]
        for same in zip(*branches, strict=False):
            yield [version for versions in same for version in versions]
    else:
        for inner in node:
            yield from _boxes(inner)


def _formula(node: Element) -> Span | None:
    """An inline equation, unless it opens with a fraction or the like, whose sound is not told."""
    if node.tag != _MATHS + "oMath" or not len(node) or node[0].tag not in _SAID_IN_ORDER:
        return None
    return maths_span("".join(text.text or "" for text in node.iter(_MATHS + "t")))


def _is_generated(node: Element) -> bool:
    """Whether this is a content control that a program fills, or that is locked."""
    settings = child(node, "sdtPr") if node.tag == W + "sdt" else None
    return settings is not None and (
        any(value(settings, name) is not None for name in _GENERATED)
        or "contentlocked" in (value(settings, "lock") or "").lower()
        or _CITING.search(value(settings, "tag") or "") is not None
    )
