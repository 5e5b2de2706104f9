"""Turns words into the numbers that the tagger's network reads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.text.tokens import OPENERS, form

AFFIX_BUCKETS = 8192
GAP = 2
"""Empty rows around each sentence: no layer reaches further, so sentences never mix."""
UNKNOWN = 0
INITIAL, LOWER, TITLE, UPPER, MIXED, NUMBER, DIGITS, MARK, CASINGS = range(9)
# A straight quote may open or close, so closing curly ones count too.
_BEFORE_INITIAL = OPENERS | set(":”’")


@dataclass(frozen=True, slots=True)
class Encoded:
    """Sentences as rows of one long array, with gaps between them."""

    kinds: NDArray[np.int32]  # for each row, its index in `spellings`; 0 in a gap
    casings: NDArray[np.int8]
    firsts: NDArray[np.int64]  # the row of each sentence's first word
    spellings: list[str]  # the distinct words, after an empty one for the gaps


def encode(sentences: Sequence[Sequence[str]]) -> Encoded:
    index = _Numbering({"": 0})
    gap = [0] * GAP
    rows = list(gap)
    firsts = []
    for words in sentences:
        firsts.append(len(rows))
        rows += map(index.__getitem__, words)
        rows += gap
    kinds = np.array(rows, np.int32)
    spellings = list(index)
    casings = np.array([casing(word) for word in spellings], np.int8)[kinds]
    # A capital that opens a sentence or quotation moves with the article, so it must stay unseen.
    opens = np.array([not word or word in _BEFORE_INITIAL for word in spellings])[kinds]
    casings[np.roll(opens, 1) & ((casings == LOWER) | (casings == TITLE))] = INITIAL
    return Encoded(kinds, casings, np.array(firsts, np.int64), spellings)


class _Numbering(dict[str, int]):
    def __missing__(self, word: str) -> int:
        self[word] = len(self)
        return len(self) - 1


def casing(word: str) -> int:
    if word.islower() and word.isalpha():
        return LOWER
    if any(map(str.isdigit, word)):
        return DIGITS if any(map(str.isalpha, word)) else NUMBER
    if word.istitle():
        return TITLE
    if word.isupper():
        return UPPER
    if word.islower():
        return LOWER
    return MIXED if any(map(str.isalpha, word)) else MARK


def spelling_ids(words: Sequence[str], vocabulary: Mapping[str, int]) -> NDArray[np.int32]:
    """For each word: its row in the vocabulary, then the buckets of four suffixes and a prefix."""
    rows = []
    for word in map(form, words):
        raw = word.encode("utf-8", "replace")
        affixes = (raw[-1:], raw[-2:], raw[-3:], raw[-4:], raw[:3])
        buckets = [crc32(affix, seed) % AFFIX_BUCKETS for seed, affix in enumerate(affixes)]
        rows.append([vocabulary.get(word, UNKNOWN), *buckets])
    return np.array(rows, np.int32)
