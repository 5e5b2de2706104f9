"""Making splices in a Word file's XML, outright or as tracked changes with comments."""

from collections import defaultdict
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import groupby

from lxml import etree

from article_rules.documents.office.archive import Element, empty_copy
from article_rules.documents.office.contents import AUTHOR, now
from article_rules.documents.office.docx_package import Package, W, child
from article_rules.documents.office.paragraphs import Paragraph
from article_rules.documents.office.splices import Splice, Step, in_order, steps

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass(frozen=True, slots=True)
class _Text:
    text: str
    properties: Element | None
    revision: str = ""  # "ins" or "del"


class WordWriter:
    """Collects changes, in the order of the text, and then rebuilds each touched run once."""

    def __init__(self, package: Package, track: bool) -> None:
        self._package, self._track = package, track
        self._ids = package.free_ids()
        self._date = now()
        self._steps: dict[Element, list[Step]] = defaultdict(list)
        self._ours: set[Element] = set()
        self._comments: Element | None = None
        self._last_marks: dict[Element, Element] = {}

    def add(self, paragraph: Paragraph, splices: list[Splice], comment: list[str]) -> None:
        self._package.changing(paragraph.part)
        opening: list[Element] = []
        closing: list[Element] = []
        if comment and paragraph.host is not None:
            self._comment_on(paragraph.host, comment)
        elif comment and not paragraph.aside:
            opening, closing = self._comment(comment)
        for step in steps(splices, opening, closing):
            self._steps[step.splice.node].append(step)

    def packed(self) -> bytes:
        places = {_run_of(node): None for node in self._steps}
        parents = {place.getparent(): None for place in places}
        for place in places:
            is_run = place.tag == W + "r"
            items = self._content(place) if is_run else self._spliced(place, None)
            for element in list(self._elements(items, place if is_run else None)):
                place.addprevious(element)
            if is_run and (parent := place.getparent()) is not None:
                parent.remove(place)
        for parent in parents:
            if self._track and parent is not None and parent.tag in (W + "ins", W + "moveTo"):
                self._lift_ours(parent)
        return self._package.packed()

    def _content(self, run: Element) -> Iterator[_Text | Element]:
        properties = child(run, "rPr")
        for node in run:
            if node in self._steps:
                yield from self._spliced(node, properties)
            if node is not properties and not (node in self._steps and node.tag == W + "t"):
                yield node

    def _spliced(self, node: Element, properties: Element | None) -> Iterator[_Text | Element]:
        text, done = (node.text or "") if node.tag == W + "t" else "", 0
        for step in in_order(self._steps[node]):
            edit = step.splice.edit
            yield _Text(text[done : edit.start], properties)
            yield from step.opening
            if self._track:
                yield _Text(text[edit.start : edit.end], properties, "del")
            yield _Text(edit.replacement, step.splice.properties, "ins" if self._track else "")
            yield from step.closing
            done = max(done, edit.end)
        yield _Text(text[done:], properties)

    def _elements(self, items: Iterator[_Text | Element], old: Element | None) -> Iterator[Element]:
        """Runs for the items, as few as their formatting allows."""
        own = None if old is None else child(old, "rPr")

        def kind(item: _Text | Element) -> tuple[Element | None, str]:
            if isinstance(item, _Text):
                return item.properties, item.revision
            return (None, "mark") if item in self._ours else (own, "")

        filled = [item for item in items if not isinstance(item, _Text) or item.text]
        for (properties, revision), group in groupby(filled, kind):
            if revision == "mark":
                yield from (item for item in group if not isinstance(item, _Text))
                continue
            run = etree.Element(W + "r") if old is None else empty_copy(old)
            if properties is not None:
                run.append(self._copied(properties))
            _fill(run, list(group), "delText" if revision == "del" else "t")
            yield self._revision(revision, run) if revision else run

    def _copied(self, properties: Element) -> Element:
        copy = deepcopy(properties)
        for revision in copy.iter():
            if revision.get(W + "id") is not None:
                revision.set(W + "id", next(self._ids))
        return copy

    def _revision(self, kind: str, run: Element) -> Element:
        revision = self._signed(kind)
        revision.append(run)
        if kind == "ins":
            self._ours.add(revision)
        return revision

    def _signed(self, kind: str) -> Element:
        signature = {W + "id": next(self._ids), W + "author": AUTHOR, W + "date": self._date}
        return etree.Element(W + kind, signature)

    def _lift_ours(self, insertion: Element) -> None:
        """Insertions do not nest, so another author's is split around ours."""
        number = insertion.get(W + "id")
        for ours, group in groupby(list(insertion), self._ours.__contains__):
            nodes = list(group)
            if not ours:
                half = empty_copy(insertion)
                half.set(W + "id", number or next(self._ids))
                half.extend(nodes)
                nodes, number = [half], None
            for node in nodes:
                insertion.addprevious(node)
        if (parent := insertion.getparent()) is not None:
            parent.remove(insertion)

    def _comment_on(self, run: Element, lines: list[str]) -> None:
        self._package.changing(self._package.main)
        (start,), (end, reference) = self._comment(lines)
        run.addprevious(start)
        self._last_marks.get(run, run).addnext(end)
        end.addnext(reference)
        self._last_marks[run] = reference

    def _comment(self, lines: list[str]) -> tuple[list[Element], list[Element]]:
        """Add a comment. These are the marks to put before and after its subject."""
        if self._comments is None:
            part = self._package.related("comments") or self._package.add("comments")
            self._comments = self._package.changing(part)
        comment = self._signed("comment")
        self._comments.append(comment)
        for line in lines:
            run = etree.SubElement(etree.SubElement(comment, W + "p"), W + "r")
            _fill(run, [_Text(line, None)], "t")
        number = {W + "id": comment.get(W + "id", "")}
        start = etree.Element(W + "commentRangeStart", number)
        end, reference = etree.Element(W + "commentRangeEnd", number), etree.Element(W + "r")
        etree.SubElement(reference, W + "commentReference", number)
        self._ours |= {start, end, reference}
        return [start], [end, reference]


def _run_of(node: Element) -> Element:
    """The run that holds `node`; a link or an equation is in none, and stands for itself."""
    parent = node.getparent()
    return parent if parent is not None and parent.tag == W + "r" else node


def _fill(run: Element, items: list[_Text | Element], tag: str) -> None:
    for is_text, group in groupby(items, lambda item: isinstance(item, _Text)):
        if is_text:
            text = "".join(item.text or "" for item in group)
            etree.SubElement(run, W + tag, {_SPACE: "preserve"}).text = text
        else:
            run.extend(item for item in group if not isinstance(item, _Text))
