"""The learnt blend, which moves the ranker's odds by the encoder's opinions."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article
from article_rules.ranking.situations import Situations

FLOOR = -9.0
"""No opinion is trusted to be surer than this log-probability."""


@dataclass(frozen=True, slots=True, eq=False)
class Blend:
    weights: NDArray[np.float32]
    """It is linear: on the few thousand errors that no model has seen, a network overfits."""
    habits: NDArray[np.float32]
    """The weights of the document's evidence after it."""

    def log_probabilities(
        self, situations: Situations, opinions: Sequence[NDArray[np.float32]]
    ) -> NDArray[np.float32]:
        """The first opinion is the one that is moved."""
        terms = blend_terms(situations, opinions)
        return log_softmax(opinions[0] + np.einsum("pta,t->pa", terms, self.weights))


def blend_terms(
    situations: Situations, opinions: Sequence[NDArray[np.float32]]
) -> NDArray[np.float32]:
    """As [phrase, term, article]: each opinion and the writer's, apart for each written article."""
    written = np.eye(len(Article), dtype=np.float32)[situations.written]
    voices = [*(np.maximum(each, FLOOR) for each in opinions), written]
    return np.stack([each * written[:, [article]] for each in voices for article in Article], 1)
