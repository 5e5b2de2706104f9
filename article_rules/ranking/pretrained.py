"""roberta-base: its download, its tokenizer, and the scores that a head reads off it."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import torch
from huggingface_hub import hf_hub_download, try_to_load_from_cache
from torch import Tensor
from transformers import AutoModel, AutoTokenizer
from transformers.utils import logging

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.ranking.passages import Passage
from article_rules.ranking.precision import has_bfloat16

MODEL = "FacebookAI/roberta-base"
REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b"
"""The adapter fits these weights alone."""
FILES = ("config.json", "merges.txt", "model.safetensors", "tokenizer.json", "vocab.json")
MOST_PIECES = 512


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

    def alike(self, passages: Sequence[Passage], most_pieces: int) -> list[list[int]]:
        """The passages' places, in batches of like length, so that little goes into padding."""
        sizes = list(map(len, self._encoded(passages)["input_ids"])) if passages else []
        batches: list[list[int]] = []
        for place in sorted(range(len(sizes)), key=sizes.__getitem__):
            if not batches or (len(batches[-1]) + 1) * sizes[place] > most_pieces:
                batches.append([])
            batches[-1].append(place)
        return batches

    def batch(self, passages: Sequence[Passage]) -> Batch:
        # For bfloat16, PyTorch builds and keeps a kernel for each shape that it meets.
        multiple = 8 if self.precision is torch.bfloat16 else None
        encoded = self._encoded(
            passages, padding=True, pad_to_multiple_of=multiple, return_tensors="pt"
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

    def _encoded(self, passages: Sequence[Passage], **padding: object) -> Any:
        texts = [each.text.encode(errors="replace").decode() for each in passages]
        return self._tokenizer(
            texts, truncation=True, max_length=MOST_PIECES, split_special_tokens=True, **padding
        )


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
