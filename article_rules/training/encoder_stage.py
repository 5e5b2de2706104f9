"""One stage of the encoder's training, which can be stopped and resumed."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn.functional import cross_entropy

from article_rules.files.atomic import replacing
from article_rules.ranking.precision import has_bfloat16
from article_rules.training.encoder_data import BATCH_PIECES, Drills
from article_rules.training.encoder_network import EncoderNetwork

BATCHES_A_STEP = 3
"""Each has windows of one length, and so of much the same kind of text."""
WARM_STEPS = 60
SECONDS_TO_CHECKPOINT = 120


@dataclass(frozen=True, slots=True)
class Stage:
    drills: Drills
    batches: Sequence[NDArray[np.int64]]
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
    parts: Sequence[nn.Module | torch.optim.Optimizer] = (network, *optimisers)
    done, steps = 0, -(-len(stage.batches) // BATCHES_A_STEP)
    if checkpoint.exists():
        done, *states = torch.load(checkpoint, weights_only=True)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    saved = time.monotonic()
    for step in range(done, steps):
        share = min((step + 1) / WARM_STEPS, 1, (1 - step / steps) / stage.cooling)
        total = 0.0
        for batch in stage.batches[BATCHES_A_STEP * step : BATCHES_A_STEP * (step + 1)]:
            loss = _loss(network, stage, batch) / (BATCHES_A_STEP * BATCH_PIECES)
            torch.autograd.backward(loss)
            total += loss.item()
        nn.utils.clip_grad_norm_(dense, 1.0)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = stage.rate * share
            optimiser.step()
            optimiser.zero_grad()
        if step + 1 == steps or time.monotonic() - saved > SECONDS_TO_CHECKPOINT:
            with replacing(checkpoint) as temporary:
                torch.save([step + 1, *(part.state_dict() for part in parts)], temporary)
            saved = time.monotonic()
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
