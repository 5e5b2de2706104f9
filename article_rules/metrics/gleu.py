"""GLEU (Napoles, Sakaguchi, Post and Tetreault 2015, 2016): BLEU that penalises kept errors."""

import random
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from article_rules.metrics.ngrams import Counts, tally_ngrams
from article_rules.metrics.result import Array, Result, ratio

_ITERATIONS = 500


class _GleuResult(Result):
    """Counts are by sentence and reference: numerators, denominators, the reference's length."""

    def __init__(self, settings: Mapping[str, float | str], counts: Array) -> None:
        super().__init__("GLEU", settings, counts)

    def weighted(self, weights: Array) -> tuple[Array, ...]:
        sentences, references, _ = self._counts.shape
        drawn = np.arange(sentences)[:, None], _draws(sentences, references)
        totals = [weights @ column[drawn] for column in np.moveaxis(self._counts, -1, 0)]
        return self._formula(np.stack(totals, axis=-1))

    def _formula(self, counts: Array) -> tuple[Array, ...]:
        matched, proposed = np.split(counts[..., :-1], 2, axis=-1)
        precision = (ratio(matched, proposed, 0) ** (1 / matched.shape[-1])).prod(axis=-1)
        brevity = np.exp(np.minimum(0, 1 - ratio(counts[..., -1], proposed[..., 0], 1)))
        return ((precision * brevity).mean(axis=1),)


def score_gleu(
    source: Sequence[str],
    references: Sequence[Sequence[str]],
    output: Sequence[str],
    *,
    unit: Literal["word", "char"] = "word",
    order: int = 4,
    formula: Literal["released", "paper"] = "released",
) -> Result:
    """Each reference is a whole text. The score is the mean over 500 seeded draws among them."""
    if formula not in ("released", "paper"):
        raise ValueError(f"The formula is {formula!r}. Give 'released' or 'paper'.")

    def tally(in_source: Counts, in_reference: Counts, in_output: Counts) -> list[Counts]:
        right, kept = np.minimum(in_output, in_reference), np.minimum(in_output, in_source)
        penalty = np.maximum(kept - right, 0) if formula == "paper" else kept * (in_reference == 0)
        return [right - penalty, in_output, in_reference]

    sums = tally_ngrams(source, references, output, tally, unit, order)
    counts = np.concatenate([np.maximum(sums[..., 0], 0), sums[..., 1], sums[..., :1, 2]], axis=-1)
    settings = {"unit": unit, "order": order, "formula": formula, "references": len(references)}
    return _GleuResult(settings, counts)


@lru_cache(maxsize=1)
def _draws(sentences: int, references: int) -> NDArray[np.unsignedinteger]:
    """The reference of each sentence in each iteration, drawn as the released scorer draws it."""
    iterations = _ITERATIONS if references > 1 else 1
    draws = np.empty((sentences, iterations), np.min_scalar_type(references))
    for iteration in range(iterations):
        draw = random.Random(101 * iteration).random
        draws[:, iteration] = [int(draw() * references) for _ in range(sentences)]
    return draws
