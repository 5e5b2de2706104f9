"""What each method makes of a batch of phrases."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article, Phrase
from article_rules.rules.matcher import Documents, Matches


@dataclass(frozen=True, slots=True, eq=False)
class Ranking:
    """The articles of n phrases, scored."""

    scores: NDArray[np.float32]  # [n, article]; all 0 where there is nothing to go by
    chosen: NDArray[np.intp]  # [n]: the article to use
    confidence: NDArray[np.float32]  # [n]: in the change, or in leaving the article
    overruled: NDArray[np.bool_]  # [n]: the rules and the ranker alone choose another
    shapes_by_weight: Callable[[int, Article], list[int]]  # for a row: indices of Matches.shapes


class Decider(Protocol):
    def rank(self, documents: Documents, matches: Matches, *, restore: bool) -> Ranking: ...


def phrases_of(documents: Documents) -> list[Phrase]:
    return [phrase for _, phrases in documents for phrase in phrases]
