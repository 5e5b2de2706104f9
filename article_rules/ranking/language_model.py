"""A pretrained model with a small adapter that names the right article before a word."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from safetensors.torch import load_file

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article, Sentence
from article_rules.ranking.passages import Passage, gapped, passage, runs
from article_rules.ranking.pretrained import Pretrained
from article_rules.ranking.ranking import phrases_of
from article_rules.ranking.roberta import Roberta
from article_rules.ranking.sites import is_open
from article_rules.rules.matcher import Documents

BATCH_PIECES = 400
_Word = tuple[Sentence, int]


class LanguageModel:
    def __init__(self, roberta: Roberta, adapter: Path) -> None:
        self.room, self.cautious = roberta.room, roberta.cautious
        self._spell = _masked if roberta.masked else _as_written
        self._pretrained = Pretrained(roberta)
        tensors = {k: v.float().to(self._pretrained.device) for k, v in load_file(adapter).items()}
        for name, module in self._pretrained.model.named_modules():
            if f"{name}.up" in tensors:
                module.weight += tensors[f"{name}.up"] @ tensors[f"{name}.down"]
        self._pretrained.model.to(self._pretrained.precision)
        self._head = tensors["head.weight"], tensors["head.bias"]
        self._blend = {k: v.cpu().numpy() for k, v in tensors.items() if k.startswith("blend.")}

    def blended(
        self, written: NDArray[np.intp], so_far: NDArray[np.float32], read: NDArray[np.float32]
    ) -> NDArray[np.float32]:
        """Log-probabilities, from those so far and the model's together."""
        inputs = blend_inputs(written, so_far, read)
        return log_softmax(inputs @ self._blend["blend.weight"] + self._blend["blend.bias"])

    def opinions(
        self, documents: Documents, rows: NDArray[np.intp], otherwise: NDArray[np.float32]
    ) -> NDArray[np.float32]:
        """These phrases' log-probabilities by the model, or `otherwise` if it read too little."""
        phrases = phrases_of(documents)
        asked = [phrases[row] for row in rows]
        read = self._read(list(self._spell(documents, {phrase.sentence for phrase in asked})))
        opinions = otherwise.copy()
        for place, phrase in enumerate(asked):
            opinions[place] = read.get((phrase.sentence, phrase.first), otherwise[place])
        return opinions

    def _read(
        self, spelt: Sequence[tuple[Passage, list[_Word]]]
    ) -> dict[_Word, NDArray[np.float32]]:
        """For each word of the passages, the log-probability of each article before it."""
        passages = [each for each, _ in spelt]
        found: dict[_Word, NDArray[np.float32]] = {}
        for places in self._pretrained.alike(passages, BATCH_PIECES):
            batch = self._pretrained.batch([passages[place] for place in places])
            with torch.inference_mode():
                scores = batch.as_written(self._pretrained.scores(batch, *self._head))
            words = (word for place in places for word in spelt[place][1])
            rows = zip(
                words, batch.pieces.tolist(), scores.log_softmax(1).cpu().numpy(), strict=True
            )
            found |= {word: row for word, piece, row in rows if piece}
        return found


def _as_written(
    documents: Documents, wanted: Container[Sentence]
) -> Iterator[tuple[Passage, list[_Word]]]:
    for analysis, _ in documents:
        for run in runs(analysis.sentences, wanted):
            yield passage(run), [(each, index) for each in run for index in range(len(each.words))]


def _masked(
    documents: Documents, wanted: Container[Sentence]
) -> Iterator[tuple[Passage, list[_Word]]]:
    sites = (each for each in phrases_of(documents) if each.sentence in wanted and is_open(each))
    for sentence, group in groupby(sites, lambda each: each.sentence):
        phrases = list(group)
        yield gapped(phrases), [(sentence, phrase.first) for phrase in phrases]


def blend_inputs(
    written: NDArray[np.intp], so_far: NDArray[np.float32], read: NDArray[np.float32]
) -> NDArray[np.float32]:
    """Both opinions, with weights of their own for each written article."""
    one_hot = np.eye(len(Article), dtype=np.float32)[written]
    opinions = np.ones((len(written), 2 * len(Article) + 1), np.float32)
    opinions[:, :3], opinions[:, 3:6] = so_far / 2, read / 2
    inputs: NDArray[np.float32] = one_hot[:, :, None] * opinions[:, None, :]
    return inputs.reshape(len(written), len(Article) * opinions.shape[1])
