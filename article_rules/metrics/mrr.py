"""Mean reciprocal rank, for lists of candidates."""

from collections.abc import Sequence

import numpy as np

from article_rules.metrics.result import Array, Result, ratio


class _MrrResult(Result):
    def _formula(self, counts: Array) -> tuple[Array, ...]:
        return (ratio(counts[:, 0], counts[:, 1], 0),)


def mean_reciprocal_rank(ranks: Sequence[int | None]) -> Result:
    """Each rank is that of the right candidate, from 1, or None if it was not offered.

    No ranks at all score 0.
    """
    if any(rank is not None and rank < 1 for rank in ranks):
        raise ValueError("A rank is below 1. Count from 1, and give None for a miss.")
    counts = np.array([(1 / rank if rank else 0, 1) for rank in ranks], np.float64)
    return _MrrResult("MRR", {}, counts.reshape(-1, 2))
