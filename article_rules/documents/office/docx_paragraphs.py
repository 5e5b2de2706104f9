"""A Word file's paragraphs as they read with every tracked change accepted."""

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace

from article_rules.documents.fragments import Block, fragment_length, has_stop
from article_rules.documents.office.docx_package import Element, Package, W, child, value
from article_rules.documents.office.docx_styles import Styles, is_on
from article_rules.documents.prose import OPAQUE

_ALTERNATIVES = "{http://schemas.openxmlformats.org/markup-compatibility/2006}AlternateContent"
_MATHS = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_OBJECTS = {W + name for name in ("drawing", "pict", "object", "sym", "ruby", "fldSimple")}
_OBJECTS |= {_ALTERNATIVES, _MATHS + "oMath", _MATHS + "oMathPara"}
_SIGNS = {W + "tab": "\t", W + "ptab": "\t", W + "br": "\n", W + "cr": "\n"}
_SIGNS |= {W + "noBreakHyphen": "-"} | dict.fromkeys(_OBJECTS, OPAQUE)
_UNREAD = {W + name for name in ("del", "moveFrom", "pPr", "sdtPr", "sdtEndPr")}
_GENERATED = ("citation", "bibliography", "equation", "dataBinding", "showingPlcHdr")
_CITING = re.compile("citation|citavi|mendeley|zotero", re.IGNORECASE)
_LABEL = re.compile(rf"(?:[A-Za-z]{{1,12}}\.?\s?[\d{OPAQUE}][\d{OPAQUE}.:-]*\s*)?")  # Figure 2.
_LONGEST_HEADING = 120


@dataclass(frozen=True, slots=True)
class Stretch:
    start: int  # in the paragraph's text
    text: str
    node: Element
    editable: bool = False
    properties: Element | None = None  # of an editable piece's run


@dataclass(frozen=True, slots=True)
class Paragraph:
    part: str
    text: str
    pieces: list[Stretch]
    fragment: int  # how much of its beginning may go without articles
    runs_on: bool  # its end is a tracked deletion
    host: Element | None  # the run that holds its text box
    copies: tuple["Paragraph", ...] = ()  # Word saves a text box again for older programs


def read_paragraphs(package: Package) -> list[Paragraph]:
    """Those of the body, then of text boxes, footnotes and endnotes."""
    styles = Styles(package)
    paragraphs = _with_boxes(package.root(package.main), package.main, styles)
    for kind in ("footnote", "endnote"):
        if part := package.related(f"{kind}s"):
            for note in package.root(part).iterchildren(W + kind):
                if note.get(W + "type", "normal") == "normal":
                    paragraphs += _with_boxes(note, part, styles)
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
        self._pieces: list[Stretch] = []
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
        pieces = self._pieces = []
        self._inline(node, prose and self._styles.is_prose(properties))
        text = "".join(piece.text for piece in pieces)
        block = self._styles.block(properties)
        if block is Block.PARAGRAPH and (in_cell or self._host is not None):
            block = Block.ITEM
        elif block is Block.PARAGRAPH and _is_bold_line(text, pieces):
            block = Block.HEADING
        title = _LABEL.sub("", text, count=1) if block is Block.CAPTION else text
        fragment = len(text) - len(title) + fragment_length(title, block)
        mark = None if properties is None else child(properties, "rPr")
        deleted = value(mark, "del") is not None or value(mark, "moveFrom") is not None
        following = node.getnext()
        runs_on = deleted and following is not None and following.tag == W + "p"
        return Paragraph(self._part, text, pieces, fragment, runs_on, self._host)

    def _inline(self, parent: Element, prose: bool) -> None:
        for node in parent:
            if node.tag == W + "r":
                self._run(node, prose)
            elif node.tag in _OBJECTS or _is_generated(node):
                self._add(OPAQUE, node)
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
                    self._add(OPAQUE, node)
                self._open_fields = max(self._open_fields + step, 0)
            elif self._open_fields or not shown:
                continue
            elif node.tag == W + "t" and node.text:
                if prose:
                    self._add(node.text, node, True, properties)
                else:
                    self._code(node.text, node)
            elif node.tag in _SIGNS:
                self._add(_SIGNS[node.tag], node)
                host = run if self._host is None else self._host
                self.boxes += [(host, versions) for versions in _boxes(node)]

    def _code(self, text: str, node: Element) -> None:
        """Its outer blanks still part it from the words around."""
        before = " " if text[0].isspace() else ""
        after = " " if text[-1].isspace() else ""
        for sign in (before, OPAQUE, after) if text.strip() else (" ",):
            self._add(sign, node)

    def _add(
        self, text: str, node: Element, editable: bool = False, properties: Element | None = None
    ) -> None:
        last = self._pieces[-1] if self._pieces else None
        if text and not (last and text == last.text == OPAQUE):
            start = last.start + len(last.text) if last else 0
            self._pieces.append(Stretch(start, text, node, editable, properties))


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


def _is_generated(node: Element) -> bool:
    """Whether this is a content control that a program fills, or that is locked."""
    settings = child(node, "sdtPr") if node.tag == W + "sdt" else None
    return settings is not None and (
        any(value(settings, name) is not None for name in _GENERATED)
        or "contentlocked" in (value(settings, "lock") or "").lower()
        or _CITING.search(value(settings, "tag") or "") is not None
    )


def _is_bold_line(text: str, pieces: list[Stretch]) -> bool:
    """A heading made by hand."""
    words = (piece for piece in pieces if piece.editable and piece.text.strip())
    short = len(text) <= _LONGEST_HEADING and not has_stop(text)
    return short and all(is_on(piece.properties, "b") for piece in words)
