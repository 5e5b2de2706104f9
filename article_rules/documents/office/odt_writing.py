"""Making splices in an OpenDocument text's XML, outright or as tracked changes with comments."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import count, takewhile

from lxml import etree

from article_rules.documents.office.archive import Archive, Element, empty_copy
from article_rules.documents.office.contents import AUTHOR, now
from article_rules.documents.office.odt_names import CONTENT, DC, NAMESPACES, OFFICE, TEXT, WORDS
from article_rules.documents.office.odt_paragraphs import reading
from article_rules.documents.office.paragraphs import Paragraph
from article_rules.documents.office.splices import Splice, Step, in_order, steps

_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_PARAGRAPHS = (TEXT + "p", TEXT + "h")


class OpenDocumentWriter:
    """Collects changes, in the order of the text, and then rebuilds each touched node once."""

    def __init__(self, archive: Archive, body: Element, track: bool) -> None:
        self._archive, self._body, self._track = archive, body, track
        taken = set(re.findall(rb"articles(\d+)", archive.content(CONTENT)))
        self._ids = (f"articles{number}" for number in count(1) if b"%d" % number not in taken)
        self._date = now().removesuffix("Z")
        self._steps: dict[Element, list[Step]] = defaultdict(list)
        self._regions: list[Element] = []

    def add(self, paragraph: Paragraph, splices: list[Splice], comment: list[str]) -> None:
        opening, closing = self._comment(comment) if comment else ([], [])
        for step in steps(splices, opening, closing):
            self._steps[_place(step.splice)].append(step)

    def packed(self) -> bytes:
        for node, its_steps in self._steps.items():
            text = reading(node)
            for element in list(self._spliced(node, text, its_steps)):
                node.addprevious(element)
            if text:
                node.clear()
                node.tag = WORDS
        if self._regions:
            self._tracked_changes().extend(self._regions)
        etree.strip_tags(self._archive.changing(CONTENT), WORDS)
        return self._archive.packed()

    def _spliced(self, node: Element, text: str, its_steps: list[Step]) -> Iterator[Element]:
        kept = _with_firm_blanks if node.tag == TEXT + "s" else _plain
        done = 0
        for step in in_order(its_steps):
            edit = step.splice.edit
            yield from kept(text[done : edit.start])
            yield from step.opening
            if self._track and edit.start < edit.end:
                yield _mark("change", self._deletion(node, text[edit.start : edit.end]))
            if self._track and edit.replacement:
                name = self._region(_element(TEXT + "insertion"))
                yield _mark("change-start", name)
                yield from _plain(edit.replacement)
                yield _mark("change-end", name)
            else:
                yield from _plain(edit.replacement)
            yield from step.closing
            done = max(done, edit.end)
        yield from kept(text[done:])

    def _deletion(self, node: Element, text: str) -> str:
        """Deleted text is kept apart, with the formatting that rejecting the change brings back."""
        around = takewhile(lambda each: each.tag not in _PARAGRAPHS, node.iterancestors())
        deletion = _element(TEXT + "deletion")
        inner = etree.SubElement(deletion, TEXT + "p")
        for wrapper in reversed([each for each in around if each.tag != TEXT + "meta"]):
            inner.append(empty_copy(wrapper))
            inner = inner[-1]
        inner.extend(_with_firm_blanks(text))
        return self._region(deletion)

    def _region(self, change: Element) -> str:
        name = next(self._ids)
        change.insert(0, self._signed(OFFICE + "change-info"))
        self._regions.append(_element(TEXT + "changed-region", {_XML_ID: name, TEXT + "id": name}))
        self._regions[-1].append(change)
        return name

    def _tracked_changes(self) -> Element:
        changes = self._body.find(TEXT + "tracked-changes")
        if changes is None:
            changes = _element(TEXT + "tracked-changes", {TEXT + "track-changes": "false"})
            self._body.insert(len(self._body.findall(OFFICE + "forms")), changes)
        return changes

    def _comment(self, lines: list[str]) -> tuple[list[Element], list[Element]]:
        """The marks to put before and after its subject."""
        name = {OFFICE + "name": next(self._ids)}
        comment = self._signed(OFFICE + "annotation", name)
        for line in lines:
            etree.SubElement(comment, TEXT + "p").text = line
        return [comment], [_element(OFFICE + "annotation-end", name)]

    def _signed(self, tag: str, attributes: dict[str, str] | None = None) -> Element:
        element = _element(tag, attributes)
        etree.SubElement(element, DC + "creator").text = AUTHOR
        etree.SubElement(element, DC + "date").text = self._date
        return element


def _place(splice: Splice) -> Element:
    """New text takes the format of its place, so it may have to go before a span."""
    node = splice.node
    while splice.edit.end == 0 and splice.edit.replacement and node.getprevious() is None:
        parent = node.getparent()
        if parent is None or parent is splice.properties or parent.tag != TEXT + "span":
            break
        node = parent
    return node


def _element(tag: str, attributes: dict[str, str] | None = None) -> Element:
    return etree.Element(tag, attributes, nsmap=NAMESPACES)


def _mark(tag: str, region: str) -> Element:
    return _element(TEXT + tag, {TEXT + "change-id": region})


def _plain(text: str) -> Iterator[Element]:
    if text:
        words = etree.Element(WORDS)
        words.text = text
        yield words


def _with_firm_blanks(text: str) -> Iterator[Element]:
    """A plain blank is dropped at a paragraph's start and after another."""
    for stretch in re.findall(" +|[^ ]+", text):
        if stretch[0] == " ":
            yield _element(TEXT + "s", {TEXT + "c": str(len(stretch))})
        else:
            yield from _plain(stretch)
