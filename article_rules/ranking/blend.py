"""The learnt blend, which moves the ranker's odds by the encoder's opinions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article
from article_rules.ranking.network import Network
from article_rules.ranking.situations import Situations

FLOOR = -9.0
"""No opinion is trusted to be surer than this log-probability."""
ROOM_FOR_DOUBT = 0.05
"""A slower model is asked only where the chance that the article is wrong is at least this."""
_PREFIX = "blend."


@dataclass(frozen=True, slots=True, eq=False)
class Blend:
    network: Network
    habits: NDArray[np.float32]
    """The weights of the document's evidence after it."""

    def log_probabilities(
        self, situations: Situations, opinions: Sequence[NDArray[np.float32]]
    ) -> NDArray[np.float32]:
        """The first opinion is the one that is moved."""
        return log_softmax(opinions[0] + self.network(blend_inputs(situations, opinions)))

    def arrays(self) -> dict[str, Any]:
        arrays = self.network.arrays() | {"habits": self.habits}
        return {f"{_PREFIX}{name}": array for name, array in arrays.items()}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[np.float32]]) -> Self | None:
        own = {n.removeprefix(_PREFIX): arrays[n] for n in arrays if n.startswith(_PREFIX)}
        return cls(Network.from_arrays(own), own["habits"]) if own else None


def blend_inputs(
    situations: Situations, opinions: Sequence[NDArray[np.float32]]
) -> NDArray[np.float32]:
    """The opinions, with weights of their own for each written article, and the kind of text."""
    written = np.eye(len(Article), dtype=np.float32)[situations.written]
    floored = np.maximum(np.hstack(opinions), FLOOR) / 3 + 0.5
    apart = (written[:, :, None] * floored[:, None, :]).reshape(len(written), 3 * floored.shape[1])
    return np.hstack((written, floored, apart, situations.register))


def in_doubt(
    situations: Situations, chances: NDArray[np.float32], room: float = ROOM_FOR_DOUBT
) -> NDArray[np.intp]:
    """The rows that are worth a slower model's time."""
    kept = chances[np.arange(len(chances)), situations.written]
    return np.flatnonzero(chances.sum(axis=1) - kept >= room)
