"""The odds of each article, from the ranker's on, as each slower model moves them."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.ranking.blend import Blend
from article_rules.ranking.deciding import Decision, in_its_document
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.habits import without_distrust
from article_rules.ranking.ranker import Ranker, native
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents

if TYPE_CHECKING:
    from article_rules.ranking.language_model import LanguageModel

ENCODER_ROOM = 0.05
"""It is asked only where the chance that the article is wrong is at least this."""


@dataclass(frozen=True, slots=True, eq=False)
class Odds:
    documents: Documents
    situations: Situations
    threshold: float
    scores: NDArray[np.float32]
    """Log-probabilities, before the document's evidence."""
    habits: NDArray[np.float32] | None
    """The weights of that evidence, for these scores."""
    usual: NDArray[np.float32]
    """Log-probabilities in native text."""
    shift: NDArray[np.float32]
    """How far a user's corpus moved the rules. No model has read it, so each is moved as far."""

    @classmethod
    def by_ranker(
        cls,
        ranker: Ranker,
        documents: Documents,
        situations: Situations,
        by_rules: NDArray[np.float32],
        threshold: float,
    ) -> Self:
        scores, usual = ranker.log_probabilities(situations, by_rules), native(situations, by_rules)
        unmoved = np.zeros_like(scores)
        return cls(documents, situations, threshold, scores, ranker.habits, usual, unmoved)

    def decision(self) -> Decision:
        return in_its_document(
            self.situations, self.scores, self.usual, self.habits, self.threshold
        )

    def with_encoder(self, encoder: Encoder, blend: Blend) -> Self:
        rows = self.in_doubt(ENCODER_ROOM)
        blended = blend.log_probabilities(self.situations[rows], self.opinions(encoder, rows))
        return replace(self.moved(rows, blended), habits=blend.habits)

    def with_language_model(self, model: "LanguageModel") -> Self:
        rows = self.in_doubt(model.room)
        so_far = self.scores[rows]
        read = log_softmax(model.opinions(self.documents, rows, so_far) + self.shift[rows])
        blended = model.blended(self.situations.written[rows], so_far, read)
        odds = self.moved(rows, blended)
        if model.cautious and self.habits is not None:
            return replace(odds, habits=without_distrust(self.habits))
        return odds

    def chances_of_error(self) -> NDArray[np.float32]:
        chances = self.decision().chances
        kept = chances[np.arange(len(chances)), self.situations.written]
        return np.asarray(chances.sum(axis=1) - kept)

    def in_doubt(self, room: float) -> NDArray[np.intp]:
        """The rows that are worth a slower model's time."""
        return np.flatnonzero(self.chances_of_error() >= room)

    def opinions(self, encoder: Encoder, rows: NDArray[np.intp]) -> list[NDArray[np.float32]]:
        """What the encoder's blend weighs."""
        read = encoder.opinions(self.documents, rows, self.situations.written[rows])
        shifted = (log_softmax(each + self.shift[rows]) for each in read)
        return [self.scores[rows], self.usual[rows], *shifted]

    def moved(self, rows: NDArray[np.intp], blended: NDArray[np.float32]) -> Self:
        scores = self.scores.copy()
        scores[rows] = blended
        return replace(self, scores=scores)
