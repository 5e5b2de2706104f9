"""roberta-base with a small adapter that names the right article before each word."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from huggingface_hub import hf_hub_download, try_to_load_from_cache
from numpy.typing import NDArray
from safetensors.torch import load_file
from torch import Tensor
from transformers import AutoModel, AutoTokenizer
from transformers.utils import logging

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article, Sentence
from article_rules.errors import ArticlesError
from article_rules.ranking.passages import Passage, passage, runs
from article_rules.ranking.precision import has_bfloat16
from article_rules.ranking.ranking import phrases_of
from article_rules.rules.matcher import Documents

MODEL = "FacebookAI/roberta-base"
REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b"
"""The adapter fits these weights alone."""
FILES = ("config.json", "merges.txt", "model.safetensors", "tokenizer.json", "vocab.json")
MOST_PIECES = 512
BATCH_PIECES = 1024


@dataclass(frozen=True, slots=True)
class Batch:
    """Passages as pieces of words. The last three fields have an entry for each word."""

    ids: Tensor
    mask: Tensor
    rows: Tensor
    pieces: Tensor  # the word's first piece
    written: Tensor


class Pretrained:
    """The pretrained model and its tokenizer, on the fastest device there is."""

    def __init__(self) -> None:
        logging.set_verbosity_error()  # type: ignore[no-untyped-call]
        logging.disable_progress_bar()  # type: ignore[no-untyped-call]
        folder = _downloaded()
        try:
            self._tokenizer: Any = AutoTokenizer.from_pretrained(folder)
            model = AutoModel.from_pretrained(
                folder, add_pooling_layer=False, attn_implementation="eager"
            )
        except Exception as error:  # Each file's reader has errors of its own.
            raise ArticlesError(
                f"{folder}: the copy of {MODEL} is damaged ({str(error).splitlines()[0]})."
                f" Delete {folder.parents[1]} to download it again, or leave out --lm."
            ) from error
        self.device, self.precision = _device()
        self.model: Any = model.eval().requires_grad_(False).to(self.device)

    def batch(self, passages: Sequence[Passage]) -> Batch:
        encoded = self._tokenizer(
            [each.text.encode(errors="replace").decode() for each in passages],
            padding=True,
            pad_to_multiple_of=8,
            truncation=True,
            max_length=MOST_PIECES,
            split_special_tokens=True,
            return_tensors="pt",
        )
        rows = [row for row, each in enumerate(passages) for _ in each.positions]
        # A word past the last piece gets piece 0, which marks it as unread.
        pieces = [
            encoded.char_to_token(row, position) or 0
            for row, each in enumerate(passages)
            for position in each.positions
        ]
        written = [int(article) for each in passages for article in each.written]
        fields = encoded["input_ids"], encoded["attention_mask"], rows, pieces, written
        return Batch(*(torch.as_tensor(field, device=self.device) for field in fields))

    def scores(self, batch: Batch, weight: Tensor, bias: Tensor) -> Tensor:
        """Each word's scores, from its first piece and the one before, by its written article."""
        states = self.model(input_ids=batch.ids, attention_mask=batch.mask).last_hidden_state
        pair = states[batch.rows, batch.pieces], states[batch.rows, batch.pieces - 1]
        scores = torch.nn.functional.linear(torch.cat(pair, 1).float(), weight, bias).float()
        return scores.view(-1, len(Article), len(Article))[torch.arange(len(scores)), batch.written]


def _downloaded() -> Path:
    """The model's folder. Once it is whole, the network is never asked again."""
    cached = [try_to_load_from_cache(MODEL, name, revision=REVISION) for name in FILES]
    if all(isinstance(path, str) for path in cached):
        return Path(str(cached[0])).parent
    print(f"Downloading {MODEL} (500 MB) from huggingface.co, once.", file=sys.stderr)
    try:
        paths = [hf_hub_download(MODEL, name, revision=REVISION) for name in FILES]
    except Exception as error:  # The client passes on those of whichever HTTP library it uses.
        raise ArticlesError(
            f"{MODEL} cannot be downloaded: {str(error).partition(chr(10))[0]}"
            " Connect to the internet, free 500 MB and run this again, or leave out --lm."
        ) from error
    return Path(paths[0]).parent


def _device() -> tuple[torch.device, torch.dtype]:
    if torch.cuda.is_available():
        return torch.device("cuda"), torch.float32
    if torch.backends.mps.is_available():
        return torch.device("mps"), torch.float32
    return torch.device("cpu"), torch.bfloat16 if has_bfloat16() else torch.float32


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

    def blend(
        self,
        documents: Documents,
        rows: NDArray[np.intp],
        written: NDArray[np.intp],
        so_far: NDArray[np.float32],
    ) -> NDArray[np.float32]:
        """These phrases' log-probabilities, from those so far and the model's together."""
        inputs = blend_inputs(written, so_far, self.opinions(documents, rows, so_far))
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
        todo = sorted(((run, passage(run)) for run in wanted), key=lambda pair: len(pair[1].text))
        found: dict[tuple[Sentence, int], NDArray[np.float32]] = {}
        while todo:
            size = max(BATCH_PIECES // (len(todo[-1][1].text) // 4 + 1), 1)
            chosen = todo[-size:]
            del todo[-size:]
            batch = self._pretrained.batch([each for _, each in chosen])
            with torch.inference_mode():
                scores = self._pretrained.scores(batch, *self._head).log_softmax(1).cpu().numpy()
            words = ((s, index) for run, _ in chosen for s in run for index in range(len(s.words)))
            rows = zip(words, batch.pieces.tolist(), scores, strict=True)
            found |= {word: row for word, piece, row in rows if piece}
        return found


def blend_inputs(
    written: NDArray[np.intp], by_ranker: NDArray[np.float32], by_model: NDArray[np.float32]
) -> NDArray[np.float32]:
    """Both opinions, with weights of their own for each written article."""
    one_hot = np.eye(len(Article), dtype=np.float32)[written]
    opinions = np.ones((len(written), 2 * len(Article) + 1), np.float32)
    opinions[:, :3], opinions[:, 3:6] = by_ranker / 2, by_model / 2
    inputs: NDArray[np.float32] = one_hot[:, :, None] * opinions[:, None, :]
    return inputs.reshape(len(written), len(Article) * opinions.shape[1])
