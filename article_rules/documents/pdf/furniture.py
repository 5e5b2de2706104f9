"""What is printed around the text: running heads and feet, and numbers of pages and lines."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from article_rules.documents.fragments import has_stop
from article_rules.documents.pdf.lines import Line

_PAGE_NUMBER = re.compile(r"\W*(?:(?:page )?\d+(?: ?(?:/|of) ?\d+)?|[ivx]+)\W*", re.IGNORECASE)
_NUMBER = re.compile(r"[0-9]{1,5}")
_APART = 1.6
"""From a running head's baseline to the text's, in ems."""
_ROWS = 2
_FEWEST_NUMBERED = 5

_Mark = tuple[int, str | int]
"""A height on the page, with the words there or with how far its number is from the page's."""


def without_furniture(pages: Sequence[Sequence[Line]]) -> list[list[Line]]:
    kept = [_without_line_numbers(lines) for lines in pages]
    for edge in (1, -1) * _ROWS:
        rows = [_outer_row(lines, edge) for lines in kept]
        marks = [set(_marks(row)) for row in rows]
        pages_with = Counter(mark for each in marks for mark in each)
        for lines, row, own in zip(kept, rows, marks, strict=True):
            if any(pages_with[mark] > 1 for mark in own) or _PAGE_NUMBER.fullmatch(_text(row)):
                dropped = set(map(id, row))
                lines[:] = [line for line in lines if id(line) not in dropped]
    return kept


def _outer_row(lines: Sequence[Line], edge: int) -> list[Line]:
    """The top (1) or bottom (-1) row, if it stands apart from the rest."""
    if not lines:
        return []
    outer = min(lines, key=lambda line: edge * line.baseline)
    near = [line for line in lines if abs(line.baseline - outer.baseline) < _APART * outer.size]
    level = all(abs(line.baseline - outer.baseline) < outer.size / 2 for line in near)
    return sorted(near, key=lambda line: line.left) if level and len(near) < len(lines) else []


def _marks(row: Sequence[Line]) -> Iterator[_Mark]:
    if not row:
        return
    text, height = _text(row), round(row[0].baseline / row[0].size)
    yield height, _NUMBER.sub("", text).strip()
    # A head that names the section differs from page to page, but its number keeps step.
    for word in (row[0].words[0], row[-1].words[-1]):
        if _NUMBER.fullmatch(word.text) and not has_stop(text):
            yield height, int(word.text) - row[0].page


def _text(row: Sequence[Line]) -> str:
    return " ".join(line.text for line in row)


def _without_line_numbers(lines: Sequence[Line]) -> list[Line]:
    """A manuscript for review has them in a margin."""
    for side, rest in ((0, slice(1, None)), (-1, slice(-1))):
        numbered = [line for line in lines if _NUMBER.fullmatch(line.words[side].text)]
        numbers = (int(line.words[side].text) for line in numbered)
        steps = sum(after == before + 1 for before, after in pairwise(numbers))
        if steps >= max(_FEWEST_NUMBERED, len(lines) / 3):
            cut = set(map(id, numbered))
            lines = [replace(x, words=x.words[rest]) if id(x) in cut else x for x in lines]
            lines = [line for line in lines if line.words]
    return list(lines)
