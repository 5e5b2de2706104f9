"""The counts of a phrase's matching rules, as numbers that a model can weigh."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from article_rules.rules.matcher import Matches, RuleBase
from article_rules.rules.shapes import Shape

PER_SHAPE = 5
SMOOTHING = 0.4
LOUDEST = 60.0


def weighted_counts(
    rules: RuleBase, matches: Matches, shapes: Sequence[Shape]
) -> NDArray[np.float32]:
    """Correct applications under `shapes`, as [phrase, shape, article].

    A small layer is someone's own corpus, chosen for how its writers use their own terms, and
    a large layer would drown it. So its counts are weighted up, by the root of how much smaller
    it is: enough to decide its own phrases, too little to disturb the general rules.
    """
    settings = [layer.settings for layer in rules.layers]
    sizes = [max(each.scoring_phrases or each.phrases, 1) for each in settings]
    total = np.zeros(matches.correct.shape, np.float32)
    for size, correct in zip(sizes, matches.layer_correct, strict=True):
        total += min((max(sizes) / size) ** 0.5, LOUDEST) * correct.astype(np.float32)
    return in_order(total, matches.shapes, shapes)


def in_order(
    counts: NDArray[np.number], present: Sequence[Shape], wanted: Sequence[Shape]
) -> NDArray[np.float32]:
    """Counts under the `present` shapes, as a model that knows the `wanted` ones reads them."""
    if tuple(present) == tuple(wanted):
        return counts.astype(np.float32, copy=False)
    ordered = np.zeros((len(counts), len(wanted), 3), np.float32)
    for place, shape in enumerate(wanted):
        if shape in present:
            ordered[:, place] = counts[:, present.index(shape)]
    return ordered


def evidence(counts: NDArray[np.float32]) -> NDArray[np.float32]:
    """For each shape: each article's smoothed log-odds, the support, and whether a rule matched."""
    result = np.empty((*counts.shape[:2], PER_SHAPE), np.float32)
    logs = np.log(counts + SMOOTHING)
    result[..., :3] = (logs - np.einsum("psa->ps", logs)[..., None] / 3) / 2
    support = np.einsum("psa->ps", counts)
    result[..., 3] = np.log1p(support) / 5
    result[..., 4] = support > 0
    return result.reshape(len(counts), counts.shape[1] * PER_SHAPE)
