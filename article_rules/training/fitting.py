"""Fits a feed-forward network with PyTorch, and hands it back for NumPy to run."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
import torch
from numpy.typing import NDArray
from torch import nn

from article_rules.ranking.network import Network

Batch = tuple[NDArray[np.float32], NDArray[np.intp]]
"""Inputs, and the right article of each."""


def drawing(
    weights: NDArray[np.float64], size: int, random: np.random.Generator
) -> Callable[[], NDArray[np.intp]]:
    """Draws `size` rows at each call, each as often as its weight says."""
    bounds = np.cumsum(weights)
    return lambda: np.searchsorted(bounds, bounds[-1] * random.random(size))


def untrained(widths: Sequence[int], random: np.random.Generator) -> Network:
    sizes = list(pairwise(widths))
    return Network(
        tuple((random.uniform(-1, 1, size) / size[0] ** 0.5).astype(np.float32) for size in sizes),
        tuple(np.zeros(outputs, np.float32) for _, outputs in sizes),
    )


def fit(
    start: Network,
    batch: Callable[[], Batch],
    steps: int,
    *,
    rate: float = 3e-3,
    decay: float = 0.05,
) -> Network:
    weights = [torch.tensor(each, requires_grad=True) for each in start.weights]
    biases = [torch.tensor(each, requires_grad=True) for each in start.biases]
    optimiser = torch.optim.AdamW([*weights, *biases], weight_decay=decay, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, rate, steps, pct_start=0.1)
    for _ in range(steps):
        state, labels = map(torch.from_numpy, batch())
        for depth, (weight, bias) in enumerate(zip(weights, biases, strict=True)):
            state = torch.addmm(bias, state.relu() if depth else state, weight)
        optimiser.zero_grad()
        torch.autograd.backward(nn.functional.cross_entropy(state, labels))
        optimiser.step()
        schedule.step()
    return Network(
        tuple(each.detach().numpy() for each in weights),
        tuple(each.detach().numpy() for each in biases),
    )
