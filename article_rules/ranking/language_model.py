"""roberta-base with a small adapter that names the right article before each word."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from safetensors.torch import load_file

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article, Sentence
from article_rules.ranking.passages import passage, runs
from article_rules.ranking.pretrained import Pretrained
from article_rules.ranking.ranking import phrases_of
from article_rules.rules.matcher import Documents

BATCH_PIECES = 400


class LanguageModel:
    def __init__(self, adapter: Path) -> None:
        self._pretrained = Pretrained()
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
        wanted = {phrase.sentence for phrase in asked}
        read = self._read([run for each, _ in documents for run in runs(each.sentences, wanted)])
        opinions = otherwise.copy()
        for place, phrase in enumerate(asked):
            opinions[place] = read.get((phrase.sentence, phrase.first), otherwise[place])
        return opinions

    def _read(
        self, wanted: Sequence[Sequence[Sentence]]
    ) -> dict[tuple[Sentence, int], NDArray[np.float32]]:
        """By a word's sentence and index: the log-probability of each article before it."""
        passages = list(map(passage, wanted))
        found: dict[tuple[Sentence, int], NDArray[np.float32]] = {}
        for places in self._pretrained.alike(passages, BATCH_PIECES):
            batch = self._pretrained.batch([passages[place] for place in places])
            with torch.inference_mode():
                scores = self._pretrained.scores(batch, *self._head).log_softmax(1).cpu().numpy()
            sentences = (sentence for place in places for sentence in wanted[place])
            words = ((each, index) for each in sentences for index in range(len(each.words)))
            rows = zip(words, batch.pieces.tolist(), scores, strict=True)
            found |= {word: row for word, piece, row in rows if piece}
        return found


def blend_inputs(
    written: NDArray[np.intp], so_far: NDArray[np.float32], read: NDArray[np.float32]
) -> NDArray[np.float32]:
    """Both opinions, with weights of their own for each written article."""
    one_hot = np.eye(len(Article), dtype=np.float32)[written]
    opinions = np.ones((len(written), 2 * len(Article) + 1), np.float32)
    opinions[:, :3], opinions[:, 3:6] = so_far / 2, read / 2
    inputs: NDArray[np.float32] = one_hot[:, :, None] * opinions[:, None, :]
    return inputs.reshape(len(written), len(Article) * opinions.shape[1])
