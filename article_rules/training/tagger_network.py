"""The tagger's network in PyTorch. `analysis/tagger.py` runs the same sums in NumPy."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from article_rules.analysis.embedded.encoding import AFFIX_BUCKETS, CASINGS
from article_rules.analysis.embedded.tagger import DILATIONS

WORD_WIDTH, AFFIX_WIDTH, CASING_WIDTH = 96, 48, 16
WIDTH = WORD_WIDTH + AFFIX_WIDTH + CASING_WIDTH


class Network(nn.Module):
    def __init__(self, vectors: Tensor, outputs: int) -> None:
        super().__init__()
        self.words = nn.Parameter(vectors)
        self.affixes = nn.Parameter(0.2 * torch.randn(AFFIX_BUCKETS, AFFIX_WIDTH))
        self.casings = nn.Parameter(torch.randn(CASINGS, CASING_WIDTH))
        self.layers = nn.ModuleList(nn.Linear(3 * WIDTH, WIDTH) for _ in DILATIONS)
        self.output = nn.Linear(WIDTH, outputs)

    def forward(self, ids: Tensor, casings: Tensor, present: Tensor, dropout: float) -> Tensor:
        parts = (
            functional.embedding(ids[:, 0], self.words),
            functional.embedding_bag(ids[:, 1:], self.affixes, mode="sum"),
            functional.embedding(casings, self.casings),
        )
        state = functional.dropout(torch.cat(parts, 1), dropout)
        for layer, reach in zip(self.layers, DILATIONS, strict=True):
            seen = _normalised(state, present).to(
                torch.get_autocast_dtype("cpu") if torch.is_autocast_enabled("cpu") else state.dtype
            )
            window = torch.cat((seen.roll(reach, 0), seen, seen.roll(-reach, 0)), 1)
            state = state + functional.dropout(layer(window).relu(), dropout)
        scores: Tensor = self.output(_normalised(state, present))
        return scores.float()


def _normalised(state: Tensor, present: Tensor) -> Tensor:
    return functional.layer_norm(state, (WIDTH,)) * present
