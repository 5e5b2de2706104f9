"""The base of every metric: counts for each sentence, summed, then a score."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sized
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Score:
    """From 0 to 1. Precision and recall are None where the metric has none."""

    score: float
    precision: float | None = None
    recall: float | None = None


class Result(ABC):
    """One output, measured. `score`, `precision` and `recall` are those of the whole text."""

    def __init__(self, metric: str, settings: Mapping[str, float | str], counts: Array) -> None:
        self.metric = metric
        self.settings = dict(settings)
        self._counts = counts
        whole = Score(*(float(x[0]) for x in self.weighted(np.ones((1, len(counts))))))
        self.score, self.precision, self.recall = whole.score, whole.precision, whole.recall

    def __len__(self) -> int:
        return len(self._counts)

    def __repr__(self) -> str:
        return f"<{self.metric} {self.score:.4f} {self.settings}>"

    def sentence_scores(self) -> list[Score]:
        """Each sentence's score, by the same formula from its own counts."""
        return [Score(*row) for row in np.column_stack(self._formula(self._counts)).tolist()]

    def weighted(self, weights: Array) -> tuple[Array, ...]:
        """The formula for each row of `weights`, which says how often each sentence counts."""
        return self._formula(weights @ self._counts)

    @abstractmethod
    def _formula(self, counts: Array) -> tuple[Array, ...]:
        """For each row of counts the score, then precision and recall if there are any."""


def ratio(part: Array, whole: Array, empty: float) -> Array:
    """`part / whole`, and `empty` where `whole` is 0."""
    return np.where(whole > 0, part / np.where(whole > 0, whole, 1), empty)


def f_score(precision: Array, recall: Array, beta: float) -> Array:
    return ratio((1 + beta**2) * precision * recall, beta**2 * precision + recall, 0)


def check_beta(beta: float) -> None:
    if not 0 <= beta <= 1000:
        raise ValueError(f"Beta is {beta}. Give a number from 0 to 1000.")


def check_parallel(*texts: Sized) -> None:
    if any(isinstance(text, str) for text in texts):
        raise ValueError("A text is one string. Give a list of sentences for each text.")
    lengths = [len(text) for text in texts]
    if len(set(lengths)) > 1:
        raise ValueError(f"The texts have {lengths} sentences. Give the same number in each.")
    if not lengths[0]:
        raise ValueError("There is nothing to score. Give at least one sentence.")
