"""`--method ranked`: every matching rule has a say, and then the other opinions."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.deciding import Decision, decided
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.evidence import in_order
from article_rules.ranking.odds import Odds
from article_rules.ranking.ranker import Ranker, native
from article_rules.ranking.ranking import Ranking
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents, Matches, RuleBase

if TYPE_CHECKING:
    from article_rules.ranking.language_model import LanguageModel

THRESHOLD = 0.52


@dataclass(frozen=True, slots=True, eq=False)
class _Weighed:
    situations: Situations
    by_rules: NDArray[np.float32]
    shift: NDArray[np.float32]


class AllRules:
    def __init__(
        self,
        rules: RuleBase,
        ranker: Ranker,
        threshold: float | None = None,
        encoder: Encoder | None = None,
        language_models: "Sequence[LanguageModel]" = (),
    ) -> None:
        self._rules = rules
        self._ranker = ranker
        self._threshold = THRESHOLD if threshold is None else threshold
        self._encoder = encoder
        self._language_models = language_models
        self._combiner = shipped_combiner()

    def rank(self, documents: Documents, matches: Matches, *, restore: bool) -> Ranking:
        weighed = self._weighed(documents, matches)
        situations, combiner = weighed.situations, self._combiner
        if restore:
            # The other opinions have learnt that most articles are right, which is no help here.
            scores = native(situations, weighed.by_rules)
            alone = final = decided(situations, scores, None)
        else:
            alone, final = self._decisions(documents, weighed)

        def shapes_by_weight(row: int, article: Article) -> list[int]:
            order = np.argsort(-combiner.weights(situations.counts[row], article), kind="stable")
            shapes = (combiner.shapes[place] for place in order)
            return [matches.shapes.index(shape) for shape in shapes if shape in matches.shapes]

        overruled = final.chosen != alone.chosen
        return Ranking(final.chances, final.chosen, final.confidence, overruled, shapes_by_weight)

    def _decisions(self, documents: Documents, weighed: _Weighed) -> tuple[Decision, Decision]:
        """By the rules and the ranker alone, and with every other opinion that there is."""
        situations, ranker = weighed.situations, self._ranker
        odds = Odds.by_ranker(ranker, documents, situations, weighed.by_rules, self._threshold)
        odds = replace(odds, shift=weighed.shift)
        alone = decided(situations, odds.scores, self._threshold)
        if self._encoder and ranker.blend:
            odds = odds.with_encoder(self._encoder, ranker.blend)
        for model in self._language_models:
            odds = odds.with_language_model(model)
        return alone, odds.decision()

    def _weighed(self, documents: Documents, matches: Matches) -> _Weighed:
        combiner, layers = self._combiner, self._rules.layers
        situations = Situations.of(documents, self._rules, matches, combiner.shapes)
        by_rules = combiner.log_probabilities(situations.counts)
        if len(layers) == 1:
            return _Weighed(situations, by_rules, np.zeros_like(by_rules))
        largest = max(range(len(layers)), key=lambda number: layers[number].settings.phrases)
        alone = in_order(matches.layer_correct[largest], matches.shapes, combiner.shapes)
        shift = by_rules - combiner.log_probabilities(alone)
        expectations = log_softmax(situations.expectations + shift)
        return _Weighed(replace(situations, expectations=expectations), by_rules, shift)
