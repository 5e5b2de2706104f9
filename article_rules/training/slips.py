"""Errors like a writer's own, injected into native text."""

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article

# How often a writer puts each article (columns) for the right one (rows). These are round
# guesses, and no count of a learner corpus: articles are dropped more often than added.
SLIPS = np.array([[0, 0.005, 0.025], [0.002, 0, 0.02], [0.002, 0.008, 0]])


def slipped(
    right: NDArray[np.intp], random: np.random.Generator, slips: NDArray[np.float64] = SLIPS
) -> NDArray[np.intp]:
    """What a writer might put for these articles. `slips` is one table, or one for each."""
    rows = np.arange(len(right))
    chances = np.broadcast_to(slips, (len(right), *SLIPS.shape))[rows, right]
    chances[rows, right] = 1 - chances.sum(axis=1)
    drawn = random.random((len(right), 1)) > chances.cumsum(axis=1)[:, : len(Article) - 1]
    return np.asarray(drawn.sum(axis=1), np.intp)


def writers(count: int, random: np.random.Generator) -> NDArray[np.float64]:
    """Tables of slips for writers of many levels, some of whom mostly drop and some add."""
    tables = SLIPS * random.lognormal(0.7, 0.6, (count, 1, 1))
    tables[:, :, Article.NONE] *= random.lognormal(0.7, 0.6, (count, 1))
    tables[:, Article.NONE] *= random.lognormal(-0.7, 0.6, (count, 1))
    return np.asarray(np.minimum(tables, 0.45), np.float64)
