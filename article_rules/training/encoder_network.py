"""The encoder's network: a small BERT, with a head that names the article before each word."""

import json
from pathlib import Path
from typing import Self

import torch
from safetensors.torch import load_file
from torch import Tensor, nn
from torch.nn import functional

from article_rules.analysis.embedded.encoding import CASINGS
from article_rules.analysis.phrase import Article
from article_rules.ranking.windows import MENTIONS

OPINIONS = 1 + len(Article)
"""One from the words alone, then one for each article that the writer may have put."""
_EPSILON = 1e-12


class _Layer(nn.Module):
    def __init__(self, width: int, inner: int, heads: int) -> None:
        super().__init__()
        self.heads, self.width = heads, width
        self.attend, self.mix = nn.Linear(width, 3 * width), nn.Linear(width, width)
        self.widen, self.narrow = nn.Linear(width, inner), nn.Linear(inner, width)
        self.first_norm = nn.LayerNorm(width, _EPSILON)
        self.second_norm = nn.LayerNorm(width, _EPSILON)

    def forward(self, state: Tensor) -> Tensor:
        rows, size = state.shape[0], self.width // self.heads
        parts = self.attend(state).view(rows, -1, 3, self.heads, size).permute(2, 0, 3, 1, 4)
        queries, keys, values = parts.unbind(0)
        weights = (queries @ keys.transpose(2, 3) * size**-0.5).softmax(3)
        seen = (weights @ values).transpose(1, 2).reshape(rows, -1, self.width)
        state = self.first_norm(state + self.mix(seen))
        result: Tensor = self.second_norm(state + self.narrow(functional.gelu(self.widen(state))))
        return result


class EncoderNetwork(nn.Module):
    def __init__(self, pieces: int, places: int, width: int, layers: nn.ModuleList) -> None:
        super().__init__()
        self.pieces = nn.Embedding(pieces, width, sparse=True)
        self.places = nn.Embedding(places, width)
        self.casings, self.mentions = nn.Embedding(CASINGS, width), nn.Embedding(MENTIONS, width)
        self.norm = nn.LayerNorm(width, _EPSILON)
        self.layers = layers
        self.hidden = nn.Linear(2 * width, width // 2)
        self.output = nn.Linear(width // 2, OPINIONS * len(Article))
        for weight in (self.casings.weight, self.mentions.weight, self.output.weight):
            nn.init.zeros_(weight)
        with torch.no_grad():
            self.output.bias.zero_()
            self.output.bias[Article.NONE] = 3  # most words have no article before them
            self.output.bias[len(Article) :] = 4 * torch.eye(len(Article)).ravel()

    def forward(self, pieces: Tensor, marks: Tensor) -> Tensor:
        """From windows of one length to scores, as [window, piece, opinion, article]."""
        state = self.pieces(pieces) + self.places(torch.arange(pieces.shape[1]))
        state = self.norm(state + self.casings(marks // MENTIONS) + self.mentions(marks % MENTIONS))
        for layer in self.layers:
            state = layer(state)
        before = torch.cat((state[:, :1], state[:, :-1]), 1)
        scores = self.output(functional.gelu(self.hidden(torch.cat((state, before), 2))))
        scores = scores.view(pieces.shape[0], -1, OPINIONS, len(Article))
        return torch.cat((scores[:, :, :1], scores[:, :, :1] + scores[:, :, 1:]), 2)

    @classmethod
    def pretrained(cls, folder: Path) -> Self:
        """`folder` has a BERT's `config.json` and `model.safetensors`."""
        config = json.loads((folder / "config.json").read_text("utf-8"))
        width, depth = config["hidden_size"], config["num_hidden_layers"]
        layers = nn.ModuleList(
            _Layer(width, config["intermediate_size"], config["num_attention_heads"])
            for _ in range(depth)
        )
        network = cls(config["vocab_size"], config["max_position_embeddings"], width, layers)
        bert = load_file(folder / "model.safetensors")
        weights = {
            "pieces.weight": bert["embeddings.word_embeddings.weight"],
            "places.weight": bert["embeddings.position_embeddings.weight"]
            + bert["embeddings.token_type_embeddings.weight"][0],
        }
        for kind in ("weight", "bias"):
            weights[f"norm.{kind}"] = bert[f"embeddings.LayerNorm.{kind}"]
            for layer in range(depth):
                for ours, theirs in _LAYER_NAMES.items():
                    parts = [bert[f"encoder.layer.{layer}.{name}.{kind}"] for name in theirs]
                    weights[f"layers.{layer}.{ours}.{kind}"] = torch.cat(parts)
        network.load_state_dict(network.state_dict() | weights)
        return network


_LAYER_NAMES = {
    "attend": ("attention.self.query", "attention.self.key", "attention.self.value"),
    "mix": ("attention.output.dense",),
    "first_norm": ("attention.output.LayerNorm",),
    "widen": ("intermediate.dense",),
    "narrow": ("output.dense",),
    "second_norm": ("output.LayerNorm",),
}
