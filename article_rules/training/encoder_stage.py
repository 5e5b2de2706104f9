"""One stage of the encoder's training, which can be stopped and resumed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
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
    for step in steps_left(steps, network, optimisers, checkpoint):
        share = rate_share(step, steps, WARM_STEPS, stage.cooling)
        total = 0.0
        for batch in stage.batches[size * step : size * (step + 1)]:
            loss = _loss(network, stage, batch) / (size * BATCH_PIECES)
            torch.autograd.backward(loss)
            total += loss.item()
        nn.utils.clip_grad_norm_(dense, 1.0)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = stage.rate * share
            optimiser.step()
            optimiser.zero_grad()
        progress(step + 1, steps, total)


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
