"""Checkpoints, so that a long run that was stopped goes on where it was."""

import json
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from pickle import UnpicklingError

import torch
from torch import nn

from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing

SECONDS_TO_CHECKPOINT = 120
_RECORD = "origin.json"
_SAVED = ("native.npz", "native.pt", "corrections.pt", "adapter.pt")
_Part = nn.Module | torch.optim.Optimizer


@contextmanager
def work_folder(kept: Path | None, output: Path, origin: str) -> Iterator[Path]:
    """Without a folder to be `kept`, one beside the `output` is used until the run has ended.

    `origin` is what decides the run. The checkpoints of another origin are refused.
    """
    work = kept or output.with_name(f"{output.name}.work")
    _claim(work, origin)
    yield work
    if kept is None:
        for name in (_RECORD, *_SAVED):
            (work / name).unlink(missing_ok=True)
        with suppress(OSError):
            work.rmdir()


def _claim(work: Path, origin: str) -> None:
    record = work / _RECORD
    try:
        work.mkdir(parents=True, exist_ok=True)
        if not (record.exists() and any((work / name).exists() for name in _SAVED)):
            record.write_text(json.dumps(origin), "utf-8")
        if record.read_text("utf-8") != json.dumps(origin):
            raise ArticlesError(
                f"{work}: holds a run on other data. Remove it, or give --work another folder."
            )
    except OSError as error:
        raise ArticlesError(
            f"{work}: cannot be the work folder ({error.strerror}). Give --work another folder."
        ) from error


def steps_left(
    steps: int, network: nn.Module, optimisers: Sequence[torch.optim.Optimizer], checkpoint: Path
) -> Iterator[int]:
    """Restores the network and its optimisers, and saves them now and then after a step."""
    parts: Sequence[_Part] = (network, *optimisers)
    done = _restored(checkpoint, parts) if checkpoint.exists() else 0
    saved = time.monotonic()
    for step in range(done, steps):
        yield step
        if step + 1 == steps or time.monotonic() - saved > SECONDS_TO_CHECKPOINT:
            with replacing(checkpoint) as temporary:
                torch.save([step + 1, *(part.state_dict() for part in parts)], temporary)
            saved = time.monotonic()


def _restored(checkpoint: Path, parts: Sequence[_Part]) -> int:
    """Loads the network and its optimisers. Returns the steps done."""
    try:
        done, *states = torch.load(checkpoint, weights_only=True)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    except (OSError, EOFError, RuntimeError, TypeError, ValueError, UnpicklingError) as error:
        raise ArticlesError(
            f"{checkpoint}: this checkpoint is damaged or of another network."
            " Remove it to begin anew."
        ) from error
    return int(done)
