"""From an edit of a paragraph's text to the places in its XML that have to change."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from itertools import takewhile

from article_rules.documents.edits import Edit, edit_parts
from article_rules.documents.office.docx_package import Element, W
from article_rules.documents.office.docx_paragraphs import Paragraph, Stretch
from article_rules.documents.office.docx_styles import emphasis

_TOKEN = re.compile(r"\w+|\W")
NOT_IN_A_RUN = re.compile("[\x00-\x1f\ud800-\udfff\ufffc\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Splice:
    """`edit` is of the node's text. An insertion at 0 goes before a node of any kind."""

    node: Element
    edit: Edit
    properties: Element | None  # of the new text


def splices(paragraph: Paragraph, edit: Edit) -> list[Splice] | None:
    """None if the edit would touch anything but plain text."""
    if not paragraph.pieces or not 0 <= edit.start <= edit.end <= len(paragraph.text):
        return None
    found: list[Splice] = []
    for part in edit_parts(paragraph.text, edit):
        step = _narrowed(paragraph.text, part)
        made = (_insertion if step.start == step.end else _replacement)(paragraph.pieces, step)
        if not made or NOT_IN_A_RUN.search(step.replacement):
            return None
        found += made
    return found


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


def _index(pieces: list[Stretch], offset: int) -> int:
    return bisect_right(pieces, offset, key=lambda piece: piece.start) - 1


def _replacement(pieces: list[Stretch], edit: Edit) -> list[Splice]:
    touched = pieces[_index(pieces, edit.start) : _index(pieces, edit.end - 1) + 1]
    if not all(piece.editable for piece in touched):
        return []
    made = []
    for piece in touched:
        start, end = max(edit.start - piece.start, 0), min(edit.end - piece.start, len(piece.text))
        new = edit.replacement if piece is touched[-1] else ""
        made.append(Splice(piece.node, Edit(start, end, new), touched[0].properties))
    return made


def _insertion(pieces: list[Stretch], edit: Edit) -> list[Splice]:
    index = _index(pieces, edit.start)
    piece, new = pieces[index], edit.replacement
    if offset := edit.start - piece.start:
        inside = Splice(piece.node, Edit(offset, offset, new), piece.properties)
        return [inside] if piece.editable else []
    before = pieces[index - 1] if index else None
    # Between two formats the article takes the plainer: I bought a **car**.
    near = [before, piece] if before and before.editable else pieces[index : index + 3]
    model = min((each for each in near if each.editable), key=_prominence, default=None)
    if model is None:
        return []
    properties = model.properties
    link = _link(piece)
    if link is not None and (before is None or _link(before) is not link):
        plain = properties if _link(model) is None else None
        return [Splice(link, Edit(0, 0, new), plain)]
    if before and model is before:
        return [Splice(before.node, Edit(len(before.text), len(before.text), new), properties)]
    if before and before.node is piece.node:
        return []  # within code, after its leading blank
    return [Splice(piece.node, Edit(0, 0, new), properties)]


def _link(piece: Stretch) -> Element | None:
    # A link beyond the paragraph is around its whole text box.
    nearest = next(piece.node.iterancestors(W + "hyperlink", W + "p"))
    return None if nearest.tag == W + "p" else nearest


def _prominence(piece: Stretch) -> tuple[bool, int]:
    return _link(piece) is not None, emphasis(piece.properties)
