"""The two ways from matching rules to a choice of article."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article, Phrase
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.evidence import weighted_counts
from article_rules.rules.matcher import Matches, RuleBase


@dataclass(frozen=True, slots=True, eq=False)
class Ranking:
    """The articles of n phrases, scored."""

    scores: NDArray[np.float32]  # [n, article]; all 0 where there is nothing to go by
    chosen: NDArray[np.intp]  # [n]: the article to use
    confidence: NDArray[np.float32]  # [n]: in the change, or in leaving the article
    shapes_by_weight: Callable[[int, Article], list[int]]  # for a row: indices of Matches.shapes


class Decider(Protocol):
    def rank(self, phrases: Sequence[Phrase], matches: Matches, *, restore: bool) -> Ranking: ...


def written_articles(phrases: Sequence[Phrase]) -> NDArray[np.intp]:
    return np.array([phrase.article for phrase in phrases], np.intp)


class BestRule:
    """Section 4.3 of Ototake et al.: the matching rule with the highest score decides."""

    def __init__(self, threshold: float | None) -> None:
        self._threshold = 1.0 if threshold is None else threshold

    def rank(self, phrases: Sequence[Phrase], matches: Matches, *, restore: bool) -> Ranking:
        applications = matches.applications[..., None]
        rule_scores = matches.correct / np.maximum(applications, 1)
        scores = rule_scores.max(axis=1)
        # Of rules with one score, the one applied most often wins.
        tied = rule_scores == scores.max(axis=1)[:, None, None]
        best = (tied * applications).max(axis=1).argmax(axis=1)
        scores[scores.max(axis=1) < self._threshold] = 0
        chosen = np.where(scores.any(axis=1), best, written_articles(phrases))

        def shapes_by_weight(row: int, article: Article) -> list[int]:
            order = np.lexsort((-matches.applications[row], -rule_scores[row, :, article]))
            return [int(shape) for shape in order]

        single = scores.astype(np.float32)
        return Ranking(single, chosen, single.max(axis=1), shapes_by_weight)


class AllRules:
    """Every matching rule has a say."""

    THRESHOLD = 0.97

    def __init__(self, rules: RuleBase, threshold: float | None) -> None:
        self._rules = rules
        self._threshold = self.THRESHOLD if threshold is None else threshold
        self._combiner = shipped_combiner()

    def rank(self, phrases: Sequence[Phrase], matches: Matches, *, restore: bool) -> Ranking:
        combiner = self._combiner
        counts = weighted_counts(self._rules, matches, combiner.shapes)
        scores = np.exp(combiner.log_probabilities(counts))
        scores[~counts.any(axis=(1, 2))] = 0
        rows, written = np.arange(len(phrases)), written_articles(phrases)
        others = scores.copy()
        others[rows, written] = 0
        # In "I bought car", a and the share the vote; what counts is that none is wrong.
        doubt = others.sum(axis=1)
        outvoted = others.max(axis=1) > scores[rows, written]
        change = outvoted if restore else (doubt >= self._threshold) & (doubt > 0)
        chosen = np.where(change, others.argmax(axis=1), written)

        def shapes_by_weight(row: int, article: Article) -> list[int]:
            order = np.argsort(-combiner.weights(counts[row], article), kind="stable")
            shapes = (combiner.shapes[place] for place in order)
            return [matches.shapes.index(shape) for shape in shapes if shape in matches.shapes]

        return Ranking(scores, chosen, np.where(change, doubt, 1 - doubt), shapes_by_weight)
