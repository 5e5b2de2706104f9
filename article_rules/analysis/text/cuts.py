"""Cuts long prose into sections, each of which is judged as a text of its own.

The words choose the cuts, not their distance from the start, so an edit seldom moves one.
Articles and letter case have no say, so a corrected text is cut where the original was.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from zlib import crc32

import numpy as np

from article_rules.analysis.text.tokens import sentences

MOST_TOKENS = 5000
"""Words and marks in a section. Those of a text that is cut have at least a third as many."""

_PARAGRAPH_END = re.compile(r"(?:\n|\r(?!\n))[ \t]*+[\r\n]\s*+")
_TOKEN = re.compile(r"\w+|\S")
_ARTICLES = frozenset(("a", "an", "the"))
_OPENING_TOKENS = 4


@dataclass(frozen=True, slots=True)
class _Block:
    """A paragraph, or a sentence of a very long one."""

    characters: int
    tokens: int
    lot: int  # drawn from its opening: the cut goes before the block with the lowest


def section_spans(text: str) -> list[range]:
    """They follow one another and cover the text. There is at least one."""
    if len(text) <= MOST_TOKENS:
        return [range(len(text))]
    blocks = list(_blocks(text))
    lots = np.array([block.lot for block in blocks])
    starts = [0, *accumulate(block.characters for block in blocks)]
    before = [0, *accumulate(block.tokens for block in blocks)]
    least = MOST_TOKENS // 3
    cuts, waiting = [], [(0, len(blocks))]
    while waiting:
        first, stop = waiting.pop()
        earliest = bisect_left(before, before[first] + least)
        latest = bisect_right(before, before[stop] - least)
        if before[stop] - before[first] > MOST_TOKENS and earliest < latest:
            cut = earliest + int(lots[earliest:latest].argmin())
            cuts.append(starts[cut])
            waiting += [(first, cut), (cut, stop)]
    return [range(*ends) for ends in pairwise([0, *sorted(cuts), len(text)])]


def paragraphs(text: str) -> list[str]:
    """Each with the blank lines after it, so that they make up the text."""
    return _cut(text, [found.end() for found in _PARAGRAPH_END.finditer(text)])


def _cut(text: str, places: list[int]) -> list[str]:
    return [text[start:end] for start, end in pairwise([0, *places, len(text)])]


def _blocks(text: str) -> Iterator[_Block]:
    for paragraph in paragraphs(text):
        block = _block(paragraph)
        if block.tokens <= MOST_TOKENS // 3:
            yield block
        else:
            starts = [sentence.start for sentence in sentences(paragraph)]
            yield from map(_block, _cut(paragraph, starts[1:]))


def _block(text: str) -> _Block:
    tokens = [token for token in _TOKEN.findall(text.lower()) if token not in _ARTICLES]
    opening = " ".join(tokens[:_OPENING_TOKENS])
    return _Block(len(text), len(tokens), crc32(opening.encode(errors="replace")))
