"""From what native writers do, and what was written, to what a teacher would write."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.blend import Blend
from article_rules.ranking.evidence import SMOOTHING, evidence
from article_rules.ranking.memory import Memory
from article_rules.ranking.network import Network
from article_rules.ranking.register import MEASURES
from article_rules.ranking.situations import Situations
from article_rules.shipped import shipped

SHIPPED_RANKERS = ("learner", "open")
FORMAT = 1
"""Inputs and arrays may be added under one format, as long as a file without them still opens."""
SUMMARIES = 25
"""The first inputs, which sum up the others."""
_INPUTS_WITHOUT_REGISTER = 416


@dataclass(frozen=True, slots=True, eq=False)
class Ranker:
    network: Network
    memory: Memory
    habits: NDArray[np.float32] | None = None
    """The weights of the document's evidence. Without them, each phrase stands alone."""
    blend: Blend | None = None
    """Without it, the encoder is not asked."""
    analyser: str = ""
    """The one that it was trained with, where the file records that."""

    def log_probabilities(
        self, situations: Situations, by_rules: NDArray[np.float32]
    ) -> NDArray[np.float32]:
        remembered = self.memory.recall(situations.keys)
        return log_softmax(self.network(inputs(situations, by_rules, remembered)))

    def save(self, path: Path) -> None:
        arrays = self.network.arrays()
        if self.blend:
            arrays |= {"blend": self.blend.weights, "blend_habits": self.blend.habits}
        if self.habits is not None:
            arrays["habits"] = self.habits
        arrays |= {"keys": self.memory.keys, "counts": self.memory.counts}
        with replacing(path) as temporary, temporary.open("wb") as file:
            np.savez(file, format=FORMAT, analyser=self.analyser, **arrays)

    @classmethod
    def load(cls, name: str) -> Self:
        """`name` is that of a shipped ranker, or a path."""
        path = shipped(f"ranker-{name}.npz") if name in SHIPPED_RANKERS else Path(name)
        cure = f"Use {', '.join(SHIPPED_RANKERS)}, or a file made by `articles train ranker`."
        try:
            with path.open("rb") as file, np.lib.npyio.NpzFile(file) as arrays:
                if arrays["format"] != FORMAT:
                    raise ArticlesError(f"{path}: this ranker is of another release. {cure}")
                return cls(
                    _with_all_inputs(Network.from_arrays(arrays)),
                    Memory(arrays["keys"], arrays["counts"]),
                    arrays.get("habits"),
                    Blend(arrays["blend"], arrays["blend_habits"]) if "blend" in arrays else None,
                    str(arrays.get("analyser", "")),
                )
        except OSError as error:
            raise ArticlesError(f"{path}: cannot be read ({error.strerror}). {cure}") from error
        except (BadZipFile, EOFError, KeyError, ValueError) as error:
            raise ArticlesError(f"{path}: this is no ranker, or is damaged. {cure}") from error


def _with_all_inputs(network: Network) -> Network:
    """A file may lack the last inputs, of the kind of text. They then carry no weight."""
    first, *rest = network.weights
    lacking = MEASURES if len(first) == _INPUTS_WITHOUT_REGISTER else 0
    return Network((np.pad(first, ((0, lacking), (0, 0))), *rest), network.biases)


def native(situations: Situations, by_rules: NDArray[np.float32]) -> NDArray[np.float32]:
    """Log-probabilities in native text. The rules and the tagger are about equally good at it."""
    return log_softmax((by_rules + situations.expectations) / 2)


def inputs(
    situations: Situations, by_rules: NDArray[np.float32], remembered: NDArray[np.float32]
) -> NDArray[np.float32]:
    written = np.eye(len(Article), dtype=np.float32)[situations.written]
    both = native(situations, by_rules)
    opinions = np.stack((by_rules, situations.expectations, both), axis=1)
    counts = np.concatenate((situations.counts, remembered), axis=1)
    return np.hstack(
        (
            2 * written,
            opinions.reshape(len(written), 9) / 2,
            _for_written(np.exp(opinions), written, 1e-5) / 3,
            both[:, :1] / 3 - both[:, 1:2] / 3,
            (written[:, :, None] * both[:, None, :]).reshape(len(written), 9) / 1.5,
            2 * situations.cues,
            _for_written(counts, written, SMOOTHING) / 2,
            1.5 * evidence(counts),
            2 * situations.register,
        )
    )


def _for_written(
    counts: NDArray[np.float32], written: NDArray[np.float32], smoothing: float
) -> NDArray[np.float32]:
    """The log-odds of the written article against the two others."""
    own = np.einsum("psa,pa->ps", counts, written)
    others = np.einsum("psa,pa->ps", counts, 1 - written)
    odds: NDArray[np.float32] = np.log((own + smoothing) / (others + smoothing))
    return odds
