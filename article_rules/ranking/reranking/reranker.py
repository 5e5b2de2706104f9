"""Orders a sentence's versions by S = β·φ0 + w·φ (section 4.1 of Mizumoto and Matsumoto)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.reranking.features import FEATURE_SETS, SIZE, differences
from article_rules.ranking.reranking.versions import Version, best_versions
from article_rules.ranking.verdict import Verdict
from article_rules.shipped import shipped


@dataclass(frozen=True, slots=True, eq=False)
class Reranker:
    weights: NDArray[np.float32]
    feature_set: str
    beta: float
    list_size: int
    threshold: float  # of the first stage for which β was chosen

    def ranked(
        self, sites: Sequence[Verdict], count: int, threshold: float | None
    ) -> list[tuple[Version, float]]:
        """At least the `count` best versions, if there are so many, each with S. Best first."""
        versions = best_versions(sites, max(count, self.list_size), threshold)
        learnt = differences(sites, versions, FEATURE_SETS[self.feature_set]).scores(self.weights)
        scores = self.beta * np.array([version.score for version in versions]) + learnt
        return sorted(zip(versions, scores.tolist(), strict=True), key=lambda pair: -pair[1])

    def save(self, path: Path) -> None:
        indices = np.flatnonzero(self.weights)
        with replacing(path) as temporary, temporary.open("wb") as file:
            np.savez_compressed(
                file,
                gaps=np.diff(indices, prepend=0).astype(np.uint32),
                weights=self.weights[indices].astype(np.float16),
                feature_set=self.feature_set,
                beta=self.beta,
                list_size=self.list_size,
                threshold=self.threshold,
            )

    @classmethod
    def load(cls, path: Path) -> Self:
        weights = np.zeros(SIZE, np.float32)
        try:
            with path.open("rb") as file, np.load(file) as arrays:
                weights[arrays["gaps"].cumsum()] = arrays["weights"]
                settings = ("feature_set", "beta", "list_size", "threshold")
                return cls(weights, *(arrays[name].item() for name in settings))
        except (OSError, EOFError, ValueError, LookupError, BadZipFile) as error:
            raise ArticlesError(
                f"{path}: the reranker is missing or damaged. Install the package again."
            ) from error


@cache
def shipped_reranker() -> Reranker:
    return Reranker.load(shipped("reranker.npz"))
