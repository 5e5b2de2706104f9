"""Choosing the sentences that show a rule at work."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Phrase
from article_rules.documents.prose import OPAQUE
from article_rules.rules.build.spill import run_starts
from article_rules.rules.keys import text_hash

IDEAL_WORDS = range(5, 26)
MOST_CHARACTERS = 500
_HASH_BITS = 59
_ENDS = (".", "!", "?")
_QUOTES = "\"'“”‘’"
_CLUTTER = frozenset("[]{}<>|=*_#@/\\")

SITE = np.dtype(
    [("article", "u1"), ("sentence", "i8"), ("line", "u4"), ("start", "u2"), ("end", "u2")]
)


class Site(NamedTuple):
    """Where a phrase stands, as a row of SITE."""

    article: int
    sentence: int  # its id, or UNFIT
    line: int  # the sentence's place among the shard's
    start: int
    end: int


UNFIT = -1


def sites(text: str, phrases: Sequence[Phrase], source: str, lines: list[str]) -> Iterator[Site]:
    """Each phrase's site. Its sentence is added to `lines`, as the text, a tab and the source."""
    for _, group in groupby(phrases, lambda phrase: id(phrase.sentence)):
        neighbours = list(group)
        sentence = neighbours[0].sentence
        shown = _collapsed(text[sentence.start : sentence.end])
        if len(shown) > MOST_CHARACTERS or OPAQUE in shown:
            yield from (Site(phrase.article, UNFIT, 0, 0, 0) for phrase in neighbours)
            continue
        lines.append(f"{shown}\t{source}")
        identifier = sentence_id(shown)
        for phrase in neighbours:
            start = phrase.start if phrase.written is None else phrase.written.start
            end = len(_collapsed(text[sentence.start : phrase.end]))
            size = len(_collapsed(text[start : phrase.end]))
            yield Site(phrase.article, identifier, len(lines) - 1, end - size, end)


def sentence_id(text: str) -> int:
    """A hash of the text beneath a count of its faults, so that better examples sort first.

    Every rule then prefers the same sentences, and few have to be stored.
    """
    words = len(text.split())
    bare = text.strip(_QUOTES)
    faults = (
        4 * (not (bare[:1].isupper() and bare.endswith(_ENDS)))
        + 2 * (not _CLUTTER.isdisjoint(text))
        + 2 * (words < IDEAL_WORDS.start)
        + min(7, max(0, words - IDEAL_WORDS.stop + 5) // 5)
    )
    return faults << _HASH_BITS | text_hash(text) >> (64 - _HASH_BITS)


def best_examples(keys: NDArray[np.int64], found: NDArray[Any], limit: int) -> NDArray[np.intp]:
    """The places of each rule's best `limit` different sentences, by key, article and sentence."""
    rules = keys << 2 | found["article"]
    order = np.lexsort((found["sentence"], rules))
    order = order[found["sentence"][order] != UNFIT]
    order = order[run_starts(rules[order]) | run_starts(found["sentence"][order])]
    places = np.arange(len(order))
    firsts = np.maximum.accumulate(np.where(run_starts(rules[order]), places, 0))
    best: NDArray[np.intp] = order[places - firsts < limit]
    return best


def _collapsed(text: str) -> str:
    return " ".join(text.split())
