"""From the odds of each article to the one to use."""

from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.ranking.habits import usage_terms, writer_terms
from article_rules.ranking.situations import Situations

TEMPERATURE = 1.4
"""The odds of a change are flattened by this, since on new essays they prove too high."""
_Chance = TypeVar("_Chance", float, NDArray[np.float32])


@dataclass(frozen=True, slots=True, eq=False)
class Decision:
    chances: NDArray[np.float32]  # [phrase, article]; all 0 where no rule matched
    chosen: NDArray[np.intp]
    confidence: NDArray[np.float32]  # in the change, or in leaving the article


def decided(
    situations: Situations, scores: NDArray[np.float32], threshold: float | None
) -> Decision:
    """`scores` are log-probabilities. Without a threshold, the likeliest article is used."""
    rows, written = np.arange(len(situations)), situations.written
    chances = np.exp(scores)
    chances[~situations.counts.any(axis=(1, 2))] = 0
    others = chances.copy()
    others[rows, written] = 0
    best = others.max(axis=1)
    sure = confidence_in_change(best, others.sum(axis=1))
    change = best > chances[rows, written] if threshold is None else sure >= threshold
    change &= best > 0
    chosen = np.where(change, others.argmax(axis=1), written)
    return Decision(chances, chosen, np.where(change, sure, 1 - sure))


def confidence_in_change(best: _Chance, wrong: _Chance) -> _Chance:
    """From the chance of the best other article, and that of both others together.

    In "I bought car" a and the share the vote. A teacher who chose one will often accept the
    other, so the runner-up counts half.
    """
    doubt: Any = (best + wrong) / 2
    pro, contra = doubt ** (1 / TEMPERATURE), abs(1 - doubt) ** (1 / TEMPERATURE)
    flattened: _Chance = doubt + (doubt > 0.5) * (pro / (pro + contra) - doubt)
    return flattened


def in_its_document(
    situations: Situations,
    scores: NDArray[np.float32],
    native: NDArray[np.float32],
    weights: NDArray[np.float32] | None,
    threshold: float,
) -> Decision:
    """Decides with the document's evidence, under these `weights` of its terms.

    A mended phrase no longer vouches for its like elsewhere. So those are judged again, until
    none is left that a second correction would find.
    """
    if weights is None:
        return decided(situations, scores, threshold)
    of_writer = writer_terms(situations, scores)
    by_writer, by_usage = np.split(weights, [of_writer.shape[1]])
    with_writer = scores + np.einsum("pta,t->pa", of_writer, by_writer)
    articles, final = situations.written, scores.copy()
    while True:
        kept = articles == situations.written
        of_usage = np.einsum("pta,t->pa", usage_terms(situations, articles, native), by_usage)
        final[kept] = log_softmax(with_writer + of_usage)[kept]
        decision = decided(situations, final, threshold)
        if (decision.chosen == articles).all():
            return decision
        articles = decision.chosen
