"""φ: Table 2 of Mizumoto and Matsumoto, and the shallow-parse features of Carter and Monz.

A version is described by how its features differ from those of the first stage's own version.
What the two share adds the same to both scores, so it is never computed.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.features import END, START
from article_rules.analysis.phrase import Article, Sentence
from article_rules.ranking.reranking.versions import Swap, Version
from article_rules.ranking.verdict import Verdict
from article_rules.rules.shapes import Shape


class Family(IntEnum):
    WORD = 0
    TAG = 1
    TAG_OR_FUNCTION_WORD = 2
    CHUNK = 3
    TAG_AND_CHUNK = 4
    DEPENDENCY = 5


_SHALLOW = frozenset((Family.WORD, Family.TAG, Family.CHUNK, Family.TAG_AND_CHUNK))
_NEW = frozenset((Family.WORD, Family.TAG, Family.TAG_OR_FUNCTION_WORD, Family.DEPENDENCY))
FEATURE_SETS = {
    "words": frozenset((Family.WORD,)),
    "shallow": _SHALLOW,
    "new": _NEW,
    "both": _SHALLOW | _NEW,
}

_LONGEST = {
    Family.WORD: 3,
    Family.TAG: 5,
    Family.TAG_OR_FUNCTION_WORD: 5,
    Family.CHUNK: 3,
    Family.TAG_AND_CHUNK: 3,
}
_REACH = max(_LONGEST.values()) - 1

# The rule base's shapes that count a dependency n-gram, with the features that show it is there.
DEPENDENCIES: dict[Shape, tuple[str, ...]] = {
    ("head", "number"): ("head",),
    ("head", "number", "preposition", "verb_before"): ("preposition", "verb_before"),
    ("head", "last_modifier", "number"): ("last_modifier",),
    ("head", "modifier_tags", "number", "post_phrase"): ("post_phrase",),
}
_LOG_MOST_COUNT = math.log1p(100_000)

FAMILY_SIZE = 1 << 20
"""Each family is hashed into its own run of this many weights."""
SIZE = len(Family) * FAMILY_SIZE

_FUNCTION_TAGS = frozenset("CC DT EX IN MD PDT POS PRP$ RP TO WDT WP WP$ WRB".split())  # noqa: SIM905

_Token = tuple[str, str, str, str, str]
"""As each family of n-grams sees it, in the order of `Family`."""


@dataclass(frozen=True, slots=True, eq=False)
class Differences:
    """φ of a sentence's versions, as sums of parts: runs of swaps that share no n-gram."""

    indices: NDArray[np.int32]
    values: NDArray[np.float32]
    parts: NDArray[np.int16]  # of each value
    uses: NDArray[np.float32]  # [version, part]: 1 or 0

    def scores(self, weights: NDArray[np.float32]) -> NDArray[np.float64]:
        """w·φ of each version."""
        products = weights.take(self.indices) * self.values
        return (self.uses @ np.bincount(self.parts, products, self.uses.shape[1])).astype(float)


def differences(
    sites: Sequence[Verdict], versions: Sequence[Version], families: Collection[Family]
) -> Differences:
    sentence = sites[0].phrase.sentence
    own = {index: written.article for index, written in sentence.articles.items()}
    own |= {verdict.phrase.first: verdict.candidates[0].article for verdict in sites}
    runs = [list(_runs(sites, version.swaps)) for version in versions]
    numbers = {run: n for n, run in enumerate(dict.fromkeys(run for each in runs for run in each))}
    uses = np.zeros((len(versions), len(numbers)), np.float32)
    for row, each in enumerate(runs):
        for run in each:
            uses[row, numbers[run]] = 1
    parts = [_difference(sites, own, run, families) for run in numbers]
    return Differences(
        np.array([index for part in parts for index in part], np.int32),
        np.array([value for part in parts for value in part.values()], np.float32),
        np.repeat(np.arange(len(parts), dtype=np.int16), [len(part) for part in parts]),
        uses,
    )


def _runs(sites: Sequence[Verdict], swaps: tuple[Swap, ...]) -> Iterator[tuple[Swap, ...]]:
    places = [sites[swap.site].phrase.first for swap in swaps]
    start = 0
    for stop in range(1, len(swaps) + 1):
        if stop == len(swaps) or places[stop] - places[stop - 1] > _REACH:
            yield swaps[start:stop]
            start = stop


def _difference(
    sites: Sequence[Verdict],
    own: Mapping[int, Article],
    run: Sequence[Swap],
    families: Collection[Family],
) -> dict[int, float]:
    sentence = sites[0].phrase.sentence
    swapped = {sites[site].phrase.first: article for site, article in run}
    window = range(
        max(min(swapped) - _REACH, -1), min(max(swapped) + _REACH, len(sentence.words)) + 1
    )
    before = zip(*_tokens(sentence, window, own, {}), strict=True)
    after = zip(*_tokens(sentence, window, own, swapped), strict=True)
    found: defaultdict[int, float] = defaultdict(float)
    for family, old, new in zip(_LONGEST, before, after, strict=True):
        if family in families and old != new:
            lead, tail = _shared_ends(old, new)
            for tokens, sign in ((old, -1), (new, 1)):
                for index in _ngrams(family, tokens, lead, len(tokens) - tail):
                    found[index] += sign
    if Family.DEPENDENCY in families:
        for site, article in run:
            for index, value in _dependencies(sites[site], article):
                found[index] += value
    return found


def _tokens(
    sentence: Sentence, window: range, own: Mapping[int, Article], swapped: Mapping[int, Article]
) -> Iterator[_Token]:
    """Tags are blind to articles, so a version's are the sentence's with DT put in."""
    for index in window:
        if not 0 <= index < len(sentence.words):
            edge = START if index < 0 else END
            yield edge, edge, edge, edge, edge
            continue
        form, tag, chunk = sentence.forms[index], sentence.tags[index], sentence.chunks[index]
        article = swapped.get(index, own.get(index, Article.NONE))
        if article is not Article.NONE:
            word = "a" if article is Article.A else "the"
            opening = "I-NP" if chunk == "I-NP" else "B-NP"
            yield word, "DT", word, opening, f"DT/{opening}"
            chunk = "I-NP"
        yield form, tag, form if tag in _FUNCTION_TAGS else tag, chunk, f"{tag}/{chunk}"


def _shared_ends(old: Sequence[str], new: Sequence[str]) -> tuple[int, int]:
    """How many tokens the two begin with alike, and how many of the rest they end with alike."""
    shortest, lead, tail = min(len(old), len(new)), 0, 0
    while lead < shortest and old[lead] == new[lead]:
        lead += 1
    while lead + tail < shortest and old[-1 - tail] == new[-1 - tail]:
        tail += 1
    return lead, tail


def _ngrams(family: Family, tokens: Sequence[str], start: int, stop: int) -> Iterator[int]:
    """Those of 2 tokens or more that overlap `start:stop`, or span it if it is empty."""
    longest, offset = _LONGEST[family], family * FAMILY_SIZE
    encoded = [f"{token} ".encode(errors="replace") for token in tokens]
    for first in range(max(start - longest + 1, 0), stop):
        code = crc32(encoded[first])
        for last, token in enumerate(encoded[first + 1 : first + longest], first + 1):
            code = crc32(token, code)
            if last >= start:
                yield offset + code % FAMILY_SIZE


def _dependencies(verdict: Verdict, article: Article) -> Iterator[tuple[int, float]]:
    own = verdict.candidates[0].article
    for number, (shape, signs) in enumerate(DEPENDENCIES.items()):
        if any(getattr(verdict.features, name) for name in signs):
            counts = verdict.counts(shape)
            offset = Family.DEPENDENCY * FAMILY_SIZE + number * len(Article)
            yield offset + article, _scaled(counts[article])
            yield offset + own, -_scaled(counts[own])


def _scaled(count: int) -> float:
    return min(math.log1p(count) / _LOG_MOST_COUNT, 1)
