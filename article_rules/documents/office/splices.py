"""From an edit of a paragraph's text to the places in its XML that have to change."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import takewhile

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.office.archive import Element
from article_rules.documents.office.paragraphs import Paragraph, Stretch

_TOKEN = re.compile(r"\w+|\W")
NOT_IN_A_RUN = re.compile("[\x00-\x1f\ud800-\udfff\ufffc\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Splice:
    """`edit` is of the node's text. An insertion at 0 goes before a node of any kind."""

    node: Element
    edit: Edit
    properties: Element | None  # of the new text


@dataclass(frozen=True, slots=True)
class Step:
    splice: Splice
    opening: list[Element]  # the marks of a comment
    closing: list[Element]


def splices(paragraph: Paragraph, edit: Edit) -> list[Splice] | None:
    """None if the edit would touch anything but plain text."""
    if not paragraph.stretches or not 0 <= edit.start <= edit.end <= len(paragraph.text):
        return None
    found: list[Splice] = []
    for part in edit_parts(paragraph.text, edit):
        step = _narrowed(paragraph.text, part)
        made = (_insertion if step.start == step.end else _replacement)(paragraph.stretches, step)
        if not made or NOT_IN_A_RUN.search(step.replacement):
            return None
        found += made
    return found


def bounds(paragraph: Paragraph, span: range) -> list[Splice]:
    """Splices that change nothing, at the two ends of `span`, for a comment's marks."""
    stretches = paragraph.stretches
    first, *others = stretches[_index(stretches, span.start) : _index(stretches, span.stop) + 1]
    start = span.start - first.start if first.look else 0
    found = [Splice(first.node, Edit(start, start, ""), None)]
    for last in reversed([first, *others]):
        if last.look and last.start < span.stop:
            end = min(span.stop - last.start, len(last.text))
            return [*found, Splice(last.node, Edit(end, end, ""), None)]
    return found


def steps(splices: list[Splice], opening: list[Element], closing: list[Element]) -> list[Step]:
    """Those of one change, between the marks of its comment."""
    return [
        Step(each, opening if each is splices[0] else [], closing if each is splices[-1] else [])
        for each in splices
    ]


def in_order(steps: list[Step]) -> list[Step]:
    """Those of one node. A comment may end after the next change has begun."""
    return sorted(steps, key=lambda step: (step.splice.edit.start, step.splice.edit.end))


def _narrowed(text: str, edit: Edit) -> Edit:
    """Without the words and signs that stay, which keep their formatting and are not marked."""
    old, new = text[edit.start : edit.end], edit.replacement
    tail = _shared(_TOKEN.findall(old)[::-1], _TOKEN.findall(new)[::-1])
    old, new = old[: len(old) - tail], new[: len(new) - tail]
    head = _shared(_TOKEN.findall(old), _TOKEN.findall(new))
    return Edit(edit.start + head, edit.start + len(old), new[head:])


def _shared(old: list[str], new: list[str]) -> int:
    same = takewhile(lambda pair: pair[0] == pair[1], zip(old, new, strict=False))
    return sum(len(token) for token, _ in same)


def _index(stretches: list[Stretch], offset: int) -> int:
    return bisect_right(stretches, offset, key=lambda stretch: stretch.start) - 1


def _replacement(stretches: list[Stretch], edit: Edit) -> list[Splice]:
    touched = stretches[_index(stretches, edit.start) : _index(stretches, edit.end - 1) + 1]
    if not all(stretch.look for stretch in touched):
        return []
    made = []
    for stretch in touched:
        start, end = (
            max(edit.start - stretch.start, 0),
            min(edit.end - stretch.start, len(stretch.text)),
        )
        new = edit.replacement if stretch is touched[-1] else ""
        made.append(Splice(stretch.node, Edit(start, end, new), _properties(touched[0])))
    return made


def _insertion(stretches: list[Stretch], edit: Edit) -> list[Splice]:
    index = _index(stretches, edit.start)
    stretch, new = stretches[index], edit.replacement
    if offset := edit.start - stretch.start:
        inside = Splice(stretch.node, Edit(offset, offset, new), _properties(stretch))
        return [inside] if stretch.look else []
    before = stretches[index - 1] if index else None
    # Between two formats the article takes the plainer: I bought a **car**.
    near = [before, stretch] if before and before.look else stretches[index : index + 3]
    model = min((each for each in near if each.look), key=_prominence, default=None)
    if model is None:
        return []
    properties = _properties(model)
    if stretch.link is not None and (before is None or before.link is not stretch.link):
        return [Splice(stretch.link, Edit(0, 0, new), properties if model.link is None else None)]
    if before and model is before:
        return [Splice(before.node, Edit(len(before.text), len(before.text), new), properties)]
    if before and before.node is stretch.node:
        return []  # within code, after its leading blank
    return [Splice(stretch.node, Edit(0, 0, new), properties)]


def _properties(stretch: Stretch) -> Element | None:
    return stretch.look.properties if stretch.look else None


def _prominence(stretch: Stretch) -> tuple[bool, int]:
    return stretch.link is not None, stretch.look.emphasis if stretch.look else 0
