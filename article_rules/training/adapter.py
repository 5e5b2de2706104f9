"""Trains the language model's adapter (LoRA; Hu et al. 2021). A stopped run goes on."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from random import Random

import torch
from safetensors import SafetensorError
from safetensors.torch import load_file, save
from torch import Tensor, nn

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.pretrained import Pretrained
from article_rules.training.adapter_data import Drill
from article_rules.training.resuming import steps_left
from article_rules.training.schedule import rate_share

RANK = 16
FIRST_LAYER = 2
ADAPTED = ("attention.self.query", "attention.self.value", "intermediate.dense")
BATCH_PIECES = 560
RATE = 8e-4
WARM_STEPS = 40
COOLING = 0.6


class _Adapted(nn.Module):
    def __init__(self, base: nn.Linear) -> None:
        super().__init__()
        self.base = base
        self.down = nn.Parameter(torch.randn(RANK, base.in_features) / base.in_features**0.5)
        self.up = nn.Parameter(torch.zeros(base.out_features, RANK))

    def forward(self, inputs: Tensor) -> Tensor:
        change = inputs @ self.down.T.to(inputs.dtype) @ self.up.T.to(inputs.dtype)
        outputs: Tensor = self.base(inputs) + change
        return outputs


def train_adapter(
    passes: Iterable[Sequence[Drill]],
    output: Path,
    work: Path,
    *,
    start: Path | None = None,
    seed: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    """`work` keeps the checkpoint, and `start` is an adapter to go on from."""
    torch.manual_seed(seed)
    random = Random(seed)
    pretrained = Pretrained()
    learnt = _adapt(pretrained)
    if start:
        _restore(learnt, start)
    batches = [batch for drills in passes for batch in _batches(drills, pretrained, random)]
    weights = nn.ParameterList(learnt.values())
    optimiser = torch.optim.AdamW(weights, betas=(0.9, 0.98), weight_decay=0.02)
    for step in steps_left(len(batches), weights, [optimiser], work / "adapter.pt"):
        batch = pretrained.batch([each.passage for each in batches[step]])
        right = [article for each in batches[step] for article in each.right]
        scores = pretrained.scores(batch, learnt["head.weight"], learnt["head.bias"])
        read = batch.pieces > 0
        loss = nn.functional.cross_entropy(
            scores[read], torch.tensor(right, device=pretrained.device)[read], reduction="sum"
        )
        torch.autograd.backward(loss / BATCH_PIECES)
        nn.utils.clip_grad_norm_(weights, 1.0)
        share = rate_share(step, len(batches), WARM_STEPS, COOLING)
        optimiser.param_groups[0]["lr"] = RATE * share
        optimiser.step()
        optimiser.zero_grad()
        progress(step + 1, len(batches))
    with replacing(output) as temporary:
        temporary.write_bytes(save({k: v.detach().half().cpu() for k, v in learnt.items()}))


def _adapt(pretrained: Pretrained) -> dict[str, nn.Parameter]:
    """Puts adapters into the model, and returns their weights and those of a new head."""
    model = pretrained.model.to(pretrained.precision)
    head = torch.zeros(len(Article) ** 2, 2 * model.config.hidden_size, device=pretrained.device)
    most_are_right = 5 * torch.eye(len(Article), device=pretrained.device).ravel()
    weights = {"head.weight": nn.Parameter(head), "head.bias": nn.Parameter(most_are_right)}
    for layer in range(FIRST_LAYER, model.config.num_hidden_layers):
        for name in (f"encoder.layer.{layer}.{part}" for part in ADAPTED):
            adapted = _Adapted(model.get_submodule(name)).to(pretrained.device)
            model.set_submodule(name, adapted)
            weights |= {f"{name}.down": adapted.down, f"{name}.up": adapted.up}
    return weights


def _restore(learnt: dict[str, nn.Parameter], adapter: Path) -> None:
    try:
        tensors = load_file(adapter)
        for name, weight in learnt.items():
            weight.detach().copy_(tensors[name])
    except (OSError, KeyError, RuntimeError, SafetensorError) as error:
        raise ArticlesError(
            f"{adapter}: this is no adapter, or cannot be read ({error})."
            " Give --start a file made by `articles train adapter`."
        ) from error


def _batches(drills: Sequence[Drill], pretrained: Pretrained, random: Random) -> list[list[Drill]]:
    shuffled = random.sample(drills, len(drills))
    groups = pretrained.alike([each.passage for each in shuffled], BATCH_PIECES)
    return [[shuffled[place] for place in each] for each in random.sample(groups, len(groups))]
