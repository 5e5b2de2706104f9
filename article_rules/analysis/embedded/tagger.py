"""Penn tags and chunks, from a small convolutional network that never sees an article."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import file_digest
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.encoding import GAP, encode, spelling_ids
from article_rules.analysis.phrase import Article
from article_rules.analysis.text.vocabulary import Vocabulary

DILATIONS = (1, 1, 2, 2, 1)
BLOCK = 1024
"""Rows at a time: few enough to stay in the processor's cache."""


@dataclass(frozen=True, slots=True)
class Tagged:
    tags: list[str]
    chunks: list[str]
    expectations: NDArray[np.float32]  # [word, article]: its log-probability in native text
    certainties: NDArray[np.float32]  # the probability of each word's tag

    @property
    def article_chances(self) -> list[float]:
        chances: list[float] = (1 - np.exp(self.expectations[:, Article.NONE])).tolist()
        return chances


class Tagger:
    def __init__(self, path: Path) -> None:
        self._path = path
        with np.load(path) as arrays:
            forms = arrays["vocabulary"].tobytes().decode().split("\n")
            self.vocabulary = Vocabulary(forms, arrays["capitalised"])
            self._tags = arrays["tags"].astype(object)
            self._chunks = arrays["chunks"].astype(object)
            self._words, self._scales = arrays["words"], arrays["scales"]
            self._affixes, self._casings = arrays["affixes"], arrays["casings"]
            self._layers = arrays["layers"].astype(np.float32)
            self._biases = arrays["biases"]
            self._output, self._output_bias = arrays["output"], arrays["output_bias"]

    @cached_property
    def digest(self) -> str:
        with self._path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()[:12]

    def tag(self, sentences: Sequence[Sequence[str]]) -> list[Tagged]:
        """Tag sentences from which the articles have been taken."""
        encoded = encode(sentences)
        ids = spelling_ids(encoded.spellings, self.vocabulary)
        words = self._words[ids[:, 0]] * self._scales[ids[:, 0], None]
        spellings = np.hstack((words, self._affixes[ids[:, 1:]].sum(axis=1, dtype=np.float32)))
        size = len(encoded.kinds)
        tags, chunks = np.zeros(size, np.intp), np.zeros(size, np.intp)
        articles, certainties = np.zeros((size, 3), np.float32), np.zeros(size, np.float32)
        # Blocks are cut in the gaps, so a sentence's tags do not depend on its batch.
        cuts = encoded.firsts[np.unique(encoded.firsts // BLOCK, return_index=True)[1]].tolist()
        for start, stop in zip(cuts, [*cuts[1:], size], strict=False):
            rows = slice(start - GAP, stop)
            kinds = encoded.kinds[rows]
            state = np.hstack((spellings[kinds], self._casings[encoded.casings[rows]]))
            scores = self._scores(state, kinds > 0)
            tags[rows] = scores[:, : len(self._tags)].argmax(axis=1)
            chunks[rows] = scores[:, len(self._tags) : -3].argmax(axis=1)
            articles[rows] = log_softmax(scores[:, -3:])
            certainties[rows] = np.exp(log_softmax(scores[:, : len(self._tags)]).max(axis=1))
        tag_names, chunk_names = self._tags[tags].tolist(), self._chunks[chunks].tolist()
        spans = (
            slice(first, first + len(words))
            for first, words in zip(encoded.firsts.tolist(), sentences, strict=True)
        )
        return [
            Tagged(tag_names[span], chunk_names[span], articles[span], certainties[span])
            for span in spans
        ]

    def _scores(
        self, state: NDArray[np.float32], present: NDArray[np.bool_]
    ) -> NDArray[np.float32]:
        for (left, middle, right), bias, reach in zip(
            self._layers, self._biases, DILATIONS, strict=True
        ):
            seen = _normalised(state, present)
            change = seen @ middle
            change[reach:] += seen[:-reach] @ left
            change[:-reach] += seen[reach:] @ right
            change += bias
            state += np.maximum(change, 0, out=change)
        scores: NDArray[np.float32] = _normalised(state, present) @ self._output + self._output_bias
        return scores


def _normalised(state: NDArray[np.float32], present: NDArray[np.bool_]) -> NDArray[np.float32]:
    width = state.shape[1]
    centred: NDArray[np.float32] = state - (np.einsum("ij->i", state) / width)[:, None]
    centred *= (present / np.sqrt(np.einsum("ij,ij->i", centred, centred) / width + 1e-5))[:, None]
    return centred


def log_softmax(scores: NDArray[np.float32]) -> NDArray[np.float32]:
    shifted = scores - scores.max(axis=-1, keepdims=True)
    result: NDArray[np.float32] = shifted - np.log(np.exp(shifted).sum(axis=-1, keepdims=True))
    return result
