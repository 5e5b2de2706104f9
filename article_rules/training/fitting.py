"""Fits a feed-forward network with PyTorch, and hands it back for NumPy to run."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from article_rules.ranking.network import Network

Batch = tuple[NDArray[np.float32], NDArray[np.intp]]


def fit(
    widths: Sequence[int], batch: Callable[[], Batch], steps: int, seed: int, *, decay: float = 0.05
) -> Network:
    torch.manual_seed(seed)
    layers = [nn.Linear(inputs, outputs) for inputs, outputs in pairwise(widths)]
    model = nn.Sequential(*(part for layer in layers for part in (layer, nn.ReLU())))[:-1]
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=decay, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, steps, pct_start=0.1)
    for _ in range(steps):
        inputs, labels = batch()
        loss = nn.functional.cross_entropy(
            model(torch.from_numpy(inputs)), torch.from_numpy(labels)
        )
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        optimiser.step()
        schedule.step()
    return Network(
        tuple(np.ascontiguousarray(layer.weight.detach().numpy().T) for layer in layers),
        tuple(layer.bias.detach().numpy() for layer in layers),
    )
