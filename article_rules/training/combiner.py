"""Trains the network that combines matching rules, on native text that the counts did not see."""

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.ranking.combiner import Combiner
from article_rules.ranking.evidence import PER_SHAPE, evidence
from article_rules.rules.shapes import PAPER_SHAPES, Shape
from article_rules.training.fitting import Batch, fit, untrained

BATCH = 512
EPOCHS = 5
HIDDEN = (192, 64)


def train_combiner(
    native: NDArray[np.float32],
    articles: NDArray[np.intp],
    shapes: tuple[Shape, ...],
    seed: int = 0,
) -> Combiner:
    """`native` is counts as [phrase, shape, article], and `articles` what each phrase had."""
    random = np.random.default_rng(seed)
    no_synsets = np.array([not any("synset" in name for name in shape) for shape in shapes])
    table_1 = np.array([shape in PAPER_SHAPES for shape in shapes])

    def batch() -> Batch:
        rows = random.integers(len(articles), size=BATCH)
        counts = native[rows]
        # The one network also serves users' rule bases: smaller, or built with other settings.
        counts[:64] = thinned(counts[:64], random)
        counts[56:80] *= no_synsets[:, None]
        counts[48:56] *= table_1[:, None]
        counts[80:88] *= table_1[:, None]
        return evidence(counts), articles[rows]

    steps = max(EPOCHS * len(articles) // BATCH, 100)
    widths = (PER_SHAPE * len(shapes), *HIDDEN, len(Article))
    return Combiner(shapes, fit(untrained(widths, random), batch, steps))


def thinned(counts: NDArray[np.float32], random: np.random.Generator) -> NDArray[np.float32]:
    """The counts that a corpus of up to a million times less text might have given."""
    shares = 10 ** random.uniform(-6, 0, (len(counts), 1, 1))
    thinned = random.poisson(counts * shares).astype(np.float32)
    thinned[thinned.sum(axis=2) < 2] = 0
    return thinned
