"""`--method ranked`: every matching rule has a say."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article, Phrase
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.evidence import in_order
from article_rules.ranking.ranker import Ranker, native
from article_rules.ranking.ranking import Ranking, phrases_of
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents, Matches, RuleBase

if TYPE_CHECKING:
    from article_rules.ranking.language_model import LanguageModel

THRESHOLD = 0.5
LANGUAGE_MODEL_THRESHOLD = 0.55
"""It finds more errors, and this keeps its false alarms as rare."""


class AllRules:
    def __init__(
        self,
        rules: RuleBase,
        ranker: Ranker,
        threshold: float | None = None,
        language_model: "LanguageModel | None" = None,
    ) -> None:
        self._rules = rules
        self._ranker = ranker
        self._threshold = THRESHOLD if threshold is None else threshold
        self._model_threshold = LANGUAGE_MODEL_THRESHOLD if threshold is None else threshold
        self._language_model = language_model
        self._combiner = shipped_combiner()

    def rank(self, documents: Documents, matches: Matches, *, restore: bool) -> Ranking:
        combiner = self._combiner
        situations, by_rules = self._weighed(phrases_of(documents), matches)
        written, counts = situations.written, situations.counts
        if restore:
            scores = native(situations, by_rules)
        else:
            scores = self._ranker.log_probabilities(situations, by_rules)
        probabilities = np.exp(scores)
        probabilities[~counts.any(axis=(1, 2))] = 0
        chosen, confidence = _decided(probabilities, written, None if restore else self._threshold)
        by_rules_alone = chosen
        # The adapter has learnt that most articles are right, which is no help in restoring them.
        if self._language_model is not None and not restore:
            probabilities = np.exp(self._language_model.blend(documents, written, scores))
            chosen, confidence = _decided(probabilities, written, self._model_threshold)

        def shapes_by_weight(row: int, article: Article) -> list[int]:
            order = np.argsort(-combiner.weights(counts[row], article), kind="stable")
            shapes = (combiner.shapes[place] for place in order)
            return [matches.shapes.index(shape) for shape in shapes if shape in matches.shapes]

        overruled = chosen != by_rules_alone
        return Ranking(probabilities, chosen, confidence, overruled, shapes_by_weight)

    def _weighed(
        self, phrases: Sequence[Phrase], matches: Matches
    ) -> tuple[Situations, NDArray[np.float32]]:
        """The phrases, and each article's log-probability by their rules."""
        combiner, layers = self._combiner, self._rules.layers
        situations = Situations.of(phrases, self._rules, matches, combiner.shapes)
        by_rules = combiner.log_probabilities(situations.counts)
        if len(layers) > 1:
            # The tagger has not read the user's corpus: move it as far as that moved the rules.
            largest = max(range(len(layers)), key=lambda number: layers[number].settings.phrases)
            alone = in_order(matches.layer_correct[largest], matches.shapes, combiner.shapes)
            shift = by_rules - combiner.log_probabilities(alone)
            expectations = log_softmax(situations.expectations + shift)
            situations = replace(situations, expectations=expectations)
        return situations, by_rules


def _decided(
    probabilities: NDArray[np.float32], written: NDArray[np.intp], threshold: float | None
) -> tuple[NDArray[np.intp], NDArray[np.float32]]:
    """The article to use and the confidence in it. Without a threshold, the likeliest one."""
    rows = np.arange(len(written))
    others = probabilities.copy()
    others[rows, written] = 0
    best = others.max(axis=1)
    # In "I bought car" a and the share the vote. A teacher who chose one will often accept
    # the other, so the runner-up counts half.
    doubt = (best + others.sum(axis=1)) / 2
    change = best > probabilities[rows, written] if threshold is None else doubt >= threshold
    change &= best > 0
    return np.where(change, others.argmax(axis=1), written), np.where(change, doubt, 1 - doubt)
