"""One stage of the encoder's training, which can be stopped and resumed."""

import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass
from functools import partial, reduce
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn.functional import cross_entropy

from article_rules.ranking.precision import has_bfloat16
from article_rules.training.encoder_data import BATCH_PIECES, Drills
from article_rules.training.encoder_network import EncoderNetwork
from article_rules.training.resuming import steps_left
from article_rules.training.schedule import rate_share

WARM_STEPS = 60
_Gradients = tuple[float, tuple[Tensor, ...]]
"""A loss, and its gradient for each weight."""


@dataclass(frozen=True, slots=True)
class Stage:
    drills: Drills
    batches: Sequence[NDArray[np.int64]]
    batches_a_step: int
    """Each has windows of one length, and so of much the same kind of text."""
    rate: float
    cooling: float
    """The share of the steps, at the end, in which the rate falls to 0. Until they begin, a
    stopped run can be resumed with more or fewer batches."""
    sees_errors: bool


def train_stage(
    network: EncoderNetwork,
    stage: Stage,
    checkpoint: Path,
    progress: Callable[[int, int, float], None] = lambda done, total, loss: None,
) -> None:
    dense = [each for each in network.parameters() if each is not network.pieces.weight]
    optimisers = (
        torch.optim.AdamW(dense, betas=(0.9, 0.98), weight_decay=0.01, fused=True),
        torch.optim.SparseAdam([network.pieces.weight], betas=(0.9, 0.98)),
    )
    size = stage.batches_a_step
    steps = -(-len(stage.batches) // size)
    working = _working_copy(network)
    pairs = list(zip(network.parameters(), working.parameters(), strict=True))
    with _workers(size) as workers:
        for step in steps_left(steps, network, optimisers, checkpoint):
            for exact, rounded in pairs:
                if rounded is not exact:
                    rounded.detach().copy_(exact.detach())
            batches = stage.batches[size * step : size * (step + 1)]
            of_batches = workers.map(partial(_gradients, working, stage), batches)
            total, gradients = reduce(_sum, of_batches)
            for weight, gradient in zip(network.parameters(), gradients, strict=True):
                weight.grad = gradient.float()
            nn.utils.clip_grad_norm_(dense, 1.0)
            share = rate_share(step, steps, WARM_STEPS, stage.cooling)
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = stage.rate * share
                optimiser.step()
                optimiser.zero_grad()
            progress(step + 1, steps, total)


def _working_copy(network: EncoderNetwork) -> EncoderNetwork:
    """With its matrices in bfloat16. To round them anew for each batch takes a third longer."""
    if not has_bfloat16():
        return network
    shared = {
        id(weight): weight
        for module in network.modules()
        if not isinstance(module, nn.Linear)
        for weight in module.parameters(recurse=False)
    }
    working = deepcopy(network, shared)
    for module in working.modules():
        if isinstance(module, nn.Linear):
            module.bfloat16()
    return working


@contextmanager
def _workers(batches: int) -> Iterator[ThreadPoolExecutor]:
    """Cores that take a batch each are about a fifth faster than cores that share each batch."""
    cores = torch.get_num_threads()
    workers = math.gcd(batches, cores)
    torch.set_num_threads(cores // workers)
    try:
        with ThreadPoolExecutor(workers) as pool:
            yield pool
    finally:
        torch.set_num_threads(cores)


def _sum(first: _Gradients, second: _Gradients) -> _Gradients:
    return first[0] + second[0], tuple(map(Tensor.add_, first[1], second[1]))


def _gradients(network: EncoderNetwork, stage: Stage, batch: NDArray[np.int64]) -> _Gradients:
    loss = _loss(network, stage, batch) / (stage.batches_a_step * BATCH_PIECES)
    return loss.item(), torch.autograd.grad(loss, list(network.parameters()))


def _loss(network: EncoderNetwork, stage: Stage, batch: NDArray[np.int64]) -> Tensor:
    drills = stage.drills
    pieces, marks, written, right = (
        torch.from_numpy(column[batch]).long()
        for column in (drills.pieces, drills.marks, drills.written, drills.right)
    )
    with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16()):
        scores = network(pieces, marks)
    scores, right = scores.float().flatten(0, 1), right.ravel()
    loss = cross_entropy(scores[:, 0], right, reduction="sum")
    if stage.sees_errors:
        informed = scores[torch.arange(len(scores)), 1 + written.ravel()]
        loss = loss / 2 + cross_entropy(informed, right, reduction="sum")
    return loss
