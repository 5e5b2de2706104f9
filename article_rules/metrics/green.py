"""GREEN (Koyama, Nagata, Takamura and Okazaki 2024): an F-score of n-gram edits."""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np

from article_rules.metrics.ngrams import Counts, tally_ngrams
from article_rules.metrics.result import Array, Result, check_beta, f_score, ratio

_REGIONS = (
    "true_delete",
    "true_insert",
    "true_keep",
    "over_delete",
    "over_insert",
    "under_delete",
    "under_insert",
)


class GreenResult(Result):
    """`regions` has, for each of the seven regions, its number of n-grams of each order."""

    def __init__(self, settings: Mapping[str, float | str], regions: Array) -> None:
        super().__init__("GREEN", settings, regions.reshape(len(regions), -1))
        totals = regions.sum(axis=0).astype(int).T.tolist()
        self.regions: dict[str, list[int]] = dict(zip(_REGIONS, totals, strict=True))

    def _formula(self, counts: Array) -> tuple[Array, ...]:
        return _green(counts.reshape(len(counts), -1, len(_REGIONS)), float(self.settings["beta"]))


def score_green(
    source: Sequence[str],
    references: Sequence[Sequence[str]],
    output: Sequence[str],
    *,
    unit: Literal["word", "char"] = "word",
    order: int | None = None,
    beta: float = 2.0,
) -> GreenResult:
    """Each reference is a whole text. `order` is 4 for words and 6 for characters by default."""
    check_beta(beta)
    if order is None:
        order = 4 if unit == "word" else 6
    regions = tally_ngrams(source, references, output, _regions, unit, order)
    settings = {"unit": unit, "order": order, "beta": beta, "references": len(references)}
    return GreenResult(settings, _of_best_reference(regions, beta))


def _regions(source: Counts, reference: Counts, output: Counts) -> list[Counts]:
    regions = (
        source - np.maximum(reference, output),
        np.minimum(reference, output) - source,
        np.minimum(source, np.minimum(reference, output)),
        np.minimum(source, reference) - output,
        output - np.maximum(source, reference),
        np.minimum(source, output) - reference,
        reference - np.maximum(source, output),
    )
    return [np.maximum(region, 0) for region in regions]


def _green(regions: Array, beta: float) -> tuple[Array, Array, Array]:
    true, over, under = (part.sum(axis=-1) for part in np.split(regions, [3, 5], axis=-1))
    root = 1 / regions.shape[-2]
    precision = (ratio(true, true + over, 1) ** root).prod(axis=-1)
    recall = (ratio(true, true + under, 0) ** root).prod(axis=-1)
    return f_score(precision, recall, beta), precision, recall


def _of_best_reference(regions: Array, beta: float) -> Array:
    """Ties go to the better score without the highest orders, then to the earlier reference."""
    sentences, references, orders, _ = regions.shape
    best = np.ones((sentences, references), bool)
    for order in range(orders, 0, -1):
        scores = np.where(best, _green(regions[:, :, :order], beta)[0], -1)
        # Equal scores from different counts can differ in their last bits.
        best = scores >= scores.max(axis=1, keepdims=True) - 1e-13
    chosen: Array = regions[np.arange(sentences), best.argmax(axis=1)]
    return chosen
