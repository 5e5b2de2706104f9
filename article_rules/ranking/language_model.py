"""roberta-base with a small adapter that names the right article before each word."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from huggingface_hub import try_to_load_from_cache
from numpy.typing import NDArray
from safetensors.torch import load_file
from torch import Tensor
from transformers import AutoModel, AutoTokenizer
from transformers.utils import logging

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Analysis, Article
from article_rules.errors import ArticlesError
from article_rules.ranking.passages import Passage, passage, runs
from article_rules.ranking.precision import has_bfloat16
from article_rules.rules.matcher import Documents

MODEL = "FacebookAI/roberta-base"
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


class Encoder:
    """The pretrained model and its tokenizer, on the fastest device there is."""

    def __init__(self) -> None:
        cached = isinstance(try_to_load_from_cache(MODEL, "model.safetensors"), str)
        if not cached:
            print(f"Downloading {MODEL} (500 MB) from huggingface.co, once.", file=sys.stderr)
        logging.set_verbosity_error()  # type: ignore[no-untyped-call]
        logging.disable_progress_bar()  # type: ignore[no-untyped-call]
        try:
            self._tokenizer: Any = AutoTokenizer.from_pretrained(MODEL, local_files_only=cached)
            model = AutoModel.from_pretrained(
                MODEL, add_pooling_layer=False, attn_implementation="eager", local_files_only=cached
            )
        except OSError as error:
            raise ArticlesError(
                f"{MODEL} cannot be loaded: {str(error).splitlines()[0]}"
                " Connect to the internet for its first use, or leave out --lm."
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


def _device() -> tuple[torch.device, torch.dtype]:
    if torch.cuda.is_available():
        return torch.device("cuda"), torch.float32
    if torch.backends.mps.is_available():
        return torch.device("mps"), torch.float32
    return torch.device("cpu"), torch.bfloat16 if has_bfloat16() else torch.float32


class LanguageModel:
    def __init__(self, adapter: Path) -> None:
        self._encoder = Encoder()
        tensors = {k: v.float().to(self._encoder.device) for k, v in load_file(adapter).items()}
        for name, module in self._encoder.model.named_modules():
            if f"{name}.up" in tensors:
                module.weight += tensors[f"{name}.up"] @ tensors[f"{name}.down"]
        self._encoder.model.to(self._encoder.precision)
        self._head = tensors["head.weight"], tensors["head.bias"]
        self._blend = {k: v.cpu().numpy() for k, v in tensors.items() if k.startswith("blend.")}

    def blend(
        self, documents: Documents, written: NDArray[np.intp], by_ranker: NDArray[np.float32]
    ) -> NDArray[np.float32]:
        """Each phrase's log-probabilities, from the ranker's and the model's together."""
        inputs = blend_inputs(written, by_ranker, self.opinions(documents, by_ranker))
        return log_softmax(inputs @ self._blend["blend.weight"] + self._blend["blend.bias"])

    def opinions(self, documents: Documents, otherwise: NDArray[np.float32]) -> NDArray[np.float32]:
        """Each phrase's log-probabilities by the model, or `otherwise` if it read too little."""
        opinions = otherwise.copy()
        read = zip(self._read([analysis for analysis, _ in documents]), documents, strict=True)
        for row, found in enumerate(words.get(p.start) for words, (_, each) in read for p in each):
            if found is not None:
                opinions[row] = found
        return opinions

    def _read(self, analyses: Sequence[Analysis]) -> list[dict[int, NDArray[np.float32]]]:
        """For each document, by a word's offset: the log-probability of each article before it."""
        todo = [
            (n, passage(run)) for n, each in enumerate(analyses) for run in runs(each.sentences)
        ]
        todo.sort(key=lambda item: len(item[1].text))
        found: list[dict[int, NDArray[np.float32]]] = [{} for _ in analyses]
        while todo:
            size = max(BATCH_PIECES // (len(todo[-1][1].text) // 4 + 1), 1)
            chosen = todo[-size:]
            del todo[-size:]
            batch = self._encoder.batch([each for _, each in chosen])
            with torch.inference_mode():
                scores = self._encoder.scores(batch, *self._head).log_softmax(1).cpu().numpy()
            words = ((number, offset) for number, each in chosen for offset in each.offsets)
            for (number, offset), piece, row in zip(
                words, batch.pieces.tolist(), scores, strict=True
            ):
                if piece:
                    found[number][offset] = row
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
