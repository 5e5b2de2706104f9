"""Combines all the rules that match a phrase into the odds of each article in native text."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article
from article_rules.files.atomic import replacing
from article_rules.ranking.evidence import evidence
from article_rules.ranking.network import Network
from article_rules.rules.shapes import Shape
from article_rules.shipped import shipped


@dataclass(frozen=True, slots=True, eq=False)
class Combiner:
    shapes: tuple[Shape, ...]
    network: Network

    def log_probabilities(self, counts: NDArray[np.float32]) -> NDArray[np.float32]:
        """From counts as [phrase, shape, article] to [phrase, article]."""
        return log_softmax(self.network(evidence(counts)))

    def weights(self, counts: NDArray[np.float32], article: Article) -> NDArray[np.float32]:
        """For one phrase: how much the article's log-odds fall without each shape's rule."""
        without = np.repeat(counts[None], len(counts) + 1, axis=0)
        without[np.arange(len(counts)), np.arange(len(counts))] = 0
        scores = self.network(evidence(without))
        odds = scores[:, article] - np.logaddexp.reduce(np.delete(scores, article, axis=1), axis=1)
        weights: NDArray[np.float32] = odds[-1] - odds[:-1]
        return weights

    def save(self, path: Path) -> None:
        with replacing(path) as temporary, temporary.open("wb") as file:
            np.savez(file, shapes=[" ".join(s) for s in self.shapes], **self.network.arrays())

    @classmethod
    def load(cls, path: Path) -> Self:
        with np.load(path) as arrays:
            shapes = tuple(tuple(names.split()) for names in arrays["shapes"].tolist())
            return cls(shapes, Network.from_arrays(arrays))


@cache
def shipped_combiner() -> Combiner:
    return Combiner.load(shipped("combiner.npz"))
