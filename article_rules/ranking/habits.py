"""The document's evidence: how well its writer uses articles, and how it treats each phrase.

Each measure is a term that is added to the articles' log-odds, with a learnt weight that is never
negative. So a corrected text, whose writer looks better, invites no change that its draft did not.
"""

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.ranking.memory import MEMORY_SHAPES
from article_rules.ranking.situations import Situations
from article_rules.rules.shapes import shape

USUAL_SLIPS = {"bare": 0.007, "written": 0.004}
"""For each phrase of a learner's essay, the cube of its chance of lacking or having a wrong one."""
PRIORS = (1.5, 0.3)
"""In clear errors: how many a document must hold, or lack, before it tells of its writer."""
USAGE_SHAPES = tuple(
    MEMORY_SHAPES.index(shape(names))
    for names in ("head number", "head number previous_word", "phrase", "phrase previous_word")
)
USAGE_PRIOR = 0.7


def writer_terms(situations: Situations, scores: NDArray[np.float32]) -> NDArray[np.float32]:
    """As [phrase, term, article]: how often the other phrases are clearly wrong, against usual."""
    written = _one_hot(situations.written)
    bare = written[:, Article.NONE]
    slips = (1 - (np.exp(scores) * written).sum(axis=1)) ** 3
    tallies = np.column_stack((np.ones(len(bare)), slips * bare, slips * (1 - bare)))
    phrases, dropped, added = _of_others(situations.documents, tallies, situations.telling).T
    ratios = np.column_stack(
        [
            np.log((found + prior) / (usual * phrases + prior))
            for found, usual in zip((dropped, added), USUAL_SLIPS.values(), strict=True)
            for prior in PRIORS
        ]
    )
    # A good writer may deserve more trust than a poor one deserves distrust.
    sides = np.hstack((np.minimum(ratios, 0), np.maximum(ratios, 0)))
    terms = np.hstack((sides * bare[:, None], sides * (1 - bare[:, None])))
    return np.asarray(terms[:, :, None] * (1 - written[:, None, :]), np.float32)


def without_distrust(weights: NDArray[np.float32]) -> NDArray[np.float32]:
    """Under these weights a good writer is still trusted, but a poor one gets no bolder advice."""
    trusting = np.repeat([1, 0, 1, 0], len(USUAL_SLIPS) * len(PRIORS))
    kept = weights.copy()
    kept[: len(trusting)] *= trusting
    return kept


def usage_terms(
    situations: Situations, articles: NDArray[np.intp], native: NDArray[np.float32]
) -> NDArray[np.float32]:
    """As [phrase, term, article]: how much more often than expected its like has each article.

    `articles` are those of all the phrases, as written or as mended so far.
    """
    tallies = np.hstack((_one_hot(articles), np.exp(native)))
    ratios = []
    for column in USAGE_SHAPES:
        _, contexts = np.unique(situations.keys[:, column], return_inverse=True)
        pairs = situations.documents * len(contexts) + contexts
        groups = np.unique(pairs, return_inverse=True)[1]
        found, expected = np.hsplit(_of_others(groups, tallies, situations.telling), 2)
        ratios.append(np.log((found + USAGE_PRIOR) / (expected + USAGE_PRIOR)))
    terms, written = np.stack(ratios, axis=1), _one_hot(situations.written)[:, None, :]
    return np.concatenate((terms * written, terms * (1 - written)), axis=1, dtype=np.float32)


def _one_hot(articles: NDArray[np.intp]) -> NDArray[np.float64]:
    return np.eye(len(Article))[articles]


def _of_others(
    groups: NDArray[np.intp], tallies: NDArray[np.float64], counted: NDArray[np.bool_]
) -> NDArray[np.float64]:
    """For each row, the sum of the other counted rows of its group."""
    tallies = tallies * counted[:, None]
    sums = np.column_stack([np.bincount(groups, column) for column in tallies.T])
    return np.maximum(sums[groups] - tallies, 0)
