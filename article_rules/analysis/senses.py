"""The three ways to choose a word's synset: none, the first, or the likeliest under a topic."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import partial
from heapq import nlargest
from math import log

from article_rules.analysis.features import Hypernym
from article_rules.analysis.lexicon.topics import Topics, learn_topics
from article_rules.analysis.lexicon.wordnet import CACHED_WORDS, Sense, first_hypernym, senses
from article_rules.analysis.phrase import Analysis

__all__ = ["Senses", "Synsets", "Topics", "learn_topics"]

WITNESSES = 3
"""Only a sense's most typical neighbours count, or a long definition would always win."""
TRUST = 0.75
"""Neighbours tend to occur together, so their evidence is not independent."""


class Synsets(StrEnum):
    NONE = "none"
    FIRST = "first"
    TOPIC = "topic"


@dataclass(frozen=True)
class Senses:
    method: Synsets
    topics: Topics
    _chosen: dict[tuple[str, str, str], str] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def for_document(self, analysis: Analysis, topic: str | None = None) -> Hypernym:
        """A topic that is missing or was not learnt is inferred from the document's nouns."""
        if self.method == Synsets.NONE:
            return _no_hypernym
        if self.method == Synsets.FIRST:
            return first_hypernym
        if topic not in self.topics.weights:
            topic = self.topics.infer(
                lemma
                for sentence in analysis.sentences
                for lemma, tag in zip(sentence.lemmas, sentence.tags, strict=True)
                if tag.startswith("NN")
            )
        return first_hypernym if topic is None else partial(self._under_topic, topic)

    def _under_topic(self, topic: str, lemma: str, pos: str) -> str:
        hypernym = self._chosen.get((topic, lemma, pos))
        if hypernym is None:
            if len(self._chosen) >= CACHED_WORDS:
                self._chosen.clear()
            hypernym = _likeliest(senses(lemma, pos), self.topics.weights[topic])
            self._chosen[topic, lemma, pos] = hypernym
        return hypernym


def _no_hypernym(lemma: str, pos: str) -> str:
    return ""


def _likeliest(rivals: list[Sense], weights: Mapping[str, float]) -> str:
    """Naive Bayes: a sense's prior, times how much the topic overuses its neighbours."""

    def odds(rank: int) -> float:
        sense = rivals[rank]
        evidence = nlargest(WITNESSES, (weights.get(noun, 0.0) for noun in sense.neighbours))
        # No sense starts above the first, so that without evidence the first is chosen.
        prior = min(sense.count, rivals[0].count) + 1 / (rank + 1)
        return log(prior) + TRUST * sum(evidence)

    return rivals[max(range(len(rivals)), key=odds)].hypernym if rivals else ""
