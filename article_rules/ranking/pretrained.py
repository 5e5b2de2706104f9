"""A pretrained model: its tokenizer, and the scores that a head reads off it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import torch
from torch import Tensor
from transformers import AutoModel, AutoTokenizer
from transformers.utils import logging

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.ranking.passages import Passage
from article_rules.ranking.precision import has_bfloat16
from article_rules.ranking.roberta import Roberta

MOST_PIECES = 512


@dataclass(frozen=True, slots=True)
class Batch:
    """Passages as pieces of words. The last three fields have an entry for each word."""

    ids: Tensor
    mask: Tensor
    rows: Tensor
    pieces: Tensor  # the word's first piece
    written: Tensor

    def as_written(self, scores: Tensor) -> Tensor:
        """Of a head's `scores`, those for the written article, plus those for any."""
        own = scores[torch.arange(len(scores)), self.written]
        return own + scores[:, len(Article) :].sum(1)


class Pretrained:
    """The pretrained model and its tokenizer, on the fastest device there is."""

    def __init__(self, roberta: Roberta) -> None:
        logging.set_verbosity_error()  # type: ignore[no-untyped-call]
        logging.disable_progress_bar()  # type: ignore[no-untyped-call]
        self._masked = roberta.masked
        folder = roberta.folder()
        try:
            self._tokenizer: Any = AutoTokenizer.from_pretrained(folder)
            model = AutoModel.from_pretrained(
                folder,
                num_hidden_layers=roberta.layers,
                add_pooling_layer=False,
                attn_implementation="eager",
            )
        except Exception as error:  # Each file's reader has errors of its own.
            raise ArticlesError(
                f"{folder}: the copy of {roberta.name} is damaged ({str(error).splitlines()[0]})."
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
        batch = Batch(*(torch.as_tensor(field, device=self.device) for field in fields))
        if self._masked:
            read = batch.pieces > 0
            batch.ids[batch.rows[read], batch.pieces[read] - 1] = self._tokenizer.mask_token_id
        return batch

    def scores(self, batch: Batch, weight: Tensor, bias: Tensor) -> Tensor:
        """As [word, written article, article], from the word's first piece and the one before.

        A masked model's head has a fourth set of scores, which holds whatever was written.
        """
        states = self.model(input_ids=batch.ids, attention_mask=batch.mask).last_hidden_state
        pair = states[batch.rows, batch.pieces], states[batch.rows, batch.pieces - 1]
        scores = torch.nn.functional.linear(torch.cat(pair, 1).float(), weight, bias).float()
        return scores.view(len(scores), -1, len(Article))

    def _encoded(self, passages: Sequence[Passage], **padding: object) -> Any:
        texts = [each.text.encode(errors="replace").decode() for each in passages]
        return self._tokenizer(
            texts, truncation=True, max_length=MOST_PIECES, split_special_tokens=True, **padding
        )


def _device() -> tuple[torch.device, torch.dtype]:
    if torch.cuda.is_available():
        return torch.device("cuda"), torch.float32
    if torch.backends.mps.is_available():
        return torch.device("mps"), torch.float32
    return torch.device("cpu"), torch.bfloat16 if has_bfloat16() else torch.float32
