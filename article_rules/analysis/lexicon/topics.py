"""What each topic of a corpus talks about, and which of them a document resembles."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from math import hypot, log
from typing import Self

from article_rules.analysis.lexicon.lemmas import lemma
from article_rules.analysis.lexicon.wordnet import CACHED_WORDS, is_word, uses

MOST_TOPICS = 64
MOST_NOUNS = 1000
WORDS_PER_TOPIC = 200_000
WORDS_PER_DOCUMENT = 5000
"""So that no one document makes a large topic's whole sample."""
TAGGED_NOUNS = 100_000
"""Roughly the sum of WordNet's counts of nouns."""

_WORD = re.compile(r"[^\W\d_]{3,40}")
# WordNet has no function words, but it has nouns that are spelt like them.
_FUNCTION_WORDS = re.compile(
    "are|can|does|don|his|its|may|might|must|one|somebody|someone|two|was|while|who|why|will|yes"
)


@dataclass(frozen=True)
class Topics:
    """For each topic, its typical nouns, weighted by the log of how much it overuses them."""

    weights: Mapping[str, Mapping[str, float]] = field(default_factory=dict)

    def to_rows(self) -> list[tuple[str, str, float]]:
        return sorted(
            (topic, noun, weight)
            for topic, nouns in self.weights.items()
            for noun, weight in nouns.items()
        )

    @classmethod
    def from_rows(cls, rows: Iterable[tuple[str, str, float]]) -> Self:
        weights: dict[str, dict[str, float]] = {}
        for topic, noun, weight in rows:
            weights.setdefault(topic, {})[noun] = weight
        return cls(weights)

    def infer(self, nouns: Iterable[str]) -> str | None:
        """The topic nearest to a document's nouns by cosine, if any has one of them."""
        distinct = set(nouns)
        nearness = {
            topic: sum(weights[noun] for noun in sorted(distinct & weights.keys()))
            / (hypot(*weights.values()) or 1.0)
            for topic, weights in sorted(self.weights.items())
        }
        return max(filter(nearness.get, nearness), key=nearness.__getitem__, default=None)


def learn_topics(documents: Iterable[tuple[str, str]]) -> Topics:
    """Learn from (topic, text) pairs: the first words of the first `MOST_TOPICS` topics."""
    samples: dict[str, Counter[str]] = {}
    sizes: Counter[str] = Counter()
    for topic, text in documents:
        if topic not in samples and len(samples) == MOST_TOPICS:
            continue
        room = min(WORDS_PER_DOCUMENT, WORDS_PER_TOPIC - sizes[topic])
        words = [word[0].lower() for word in islice(_WORD.finditer(text), room)]
        sizes[topic] += len(words)
        samples.setdefault(topic, Counter()).update(filter(None, map(as_noun, words)))
    pooled: Counter[str] = Counter()
    for sample in samples.values():
        pooled.update(sample)
    typical = {topic: _typical(sample, pooled - sample) for topic, sample in samples.items()}
    return Topics({topic: nouns for topic, nouns in typical.items() if nouns})


@lru_cache(CACHED_WORDS)
def as_noun(form: str) -> str:
    """The lemma of an untagged lower-case word that is mostly a noun, else ""."""
    noun = lemma(form, "NNS") if form.endswith("s") else form
    if len(noun) < len("cat") or not is_word(noun, "n") or _FUNCTION_WORDS.fullmatch(form):
        return ""
    verb = lemma(form, "VBG" if form.endswith("ing") else "VBZ" if noun != form else "VBD")
    rivals = uses(verb, "v") + uses(form, "a") + uses(form, "r")
    return noun if uses(noun, "n") >= rivals else ""


def _typical(sample: Counter[str], others: Counter[str]) -> dict[str, float]:
    # WordNet's own counts stand for general English, so that a lone topic has a background too.
    size, background = sample.total(), others.total() + TAGGED_NOUNS
    weights = {}
    for noun, count in sample.items():
        expected = size * (others[noun] + uses(noun, "n") + 1) / background
        weight = round(log((count + 1) / (expected + 1)), 3)
        if weight > 0:
            weights[noun] = weight
    kept = sorted(weights, key=lambda noun: (-sample[noun] * weights[noun], noun))[:MOST_NOUNS]
    return {noun: weights[noun] for noun in kept}
