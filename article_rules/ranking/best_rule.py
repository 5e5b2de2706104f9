"""`--method paper`, section 4.3 of Ototake et al.: the rule with the highest score decides."""

import numpy as np

from article_rules.analysis.phrase import Article, Kind
from article_rules.ranking.ranking import Ranking, phrases_of
from article_rules.ranking.situations import written_articles
from article_rules.rules.matcher import Documents, Matches

THRESHOLD = 0.95
"""The paper does best at 1, but hardly a rule that has applied hundreds of times is perfect."""


class BestRule:
    def __init__(self, threshold: float | None) -> None:
        self._threshold = THRESHOLD if threshold is None else threshold

    def rank(self, documents: Documents, matches: Matches, *, restore: bool) -> Ranking:
        phrases = phrases_of(documents)
        applications = matches.applications[..., None]
        rule_scores = matches.correct / np.maximum(applications, 1)
        scores = rule_scores.max(axis=1)
        # Of rules with one score, the one applied most often wins.
        tied = rule_scores == scores.max(axis=1)[:, None, None]
        best = (tied * applications).max(axis=1).argmax(axis=1)
        scores[scores.max(axis=1) < self._threshold] = 0
        scores[[phrase.kind is Kind.STRAY for phrase in phrases]] = 0
        chosen = np.where(scores.any(axis=1), best, written_articles(phrases))

        def shapes_by_weight(row: int, article: Article) -> list[int]:
            order = np.lexsort((-matches.applications[row], -rule_scores[row, :, article]))
            return [int(shape) for shape in order]

        single = scores.astype(np.float32)
        never = np.zeros(len(phrases), np.bool_)
        return Ranking(single, chosen, single.max(axis=1), never, shapes_by_weight)
