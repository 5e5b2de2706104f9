"""Trains a language model's adapter (LoRA; Hu et al. 2021). A stopped run goes on."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

import torch
from safetensors import SafetensorError
from safetensors.torch import load_file, save
from torch import Tensor, nn

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.pretrained import Batch, Pretrained
from article_rules.ranking.roberta import Roberta
from article_rules.training.adapter_data import Drill
from article_rules.training.resuming import steps_left
from article_rules.training.schedule import rate_share
from article_rules.training.tagger_data import IGNORED

RANK = 16
TOP_LAYERS = 10
ADAPTED = ("attention.self.query", "attention.self.value", "intermediate.dense")
WARM_STEPS = 40
COOLING = 0.6
UNTOLD_WEIGHT = 0.5
"""Of naming the article without being told the written one, which makes every phrase a lesson."""


@dataclass(frozen=True, slots=True)
class _Recipe:
    batch_pieces: int
    rate: float
    head_rate: float
    trust: float  # the head's first bias for the written article


_AS_WRITTEN = _Recipe(batch_pieces=560, rate=8e-4, head_rate=8e-4, trust=5)
_MASKED = _Recipe(batch_pieces=440, rate=6e-4, head_rate=2e-4, trust=2.5)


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
    roberta: Roberta,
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
    pretrained, recipe = Pretrained(roberta), _MASKED if roberta.masked else _AS_WRITTEN
    head = _new_head(pretrained, roberta.masked, recipe.trust)
    adapters = _adapt(pretrained)
    learnt = head | adapters
    if start:
        _restore(learnt, start)
    batches = [
        batch
        for drills in passes
        for batch in _batches(drills, pretrained, recipe.batch_pieces, random)
    ]
    weights = nn.ParameterList(learnt.values())
    groups = [{"params": list(each.values())} for each in (head, adapters)]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.02)
    for step in steps_left(len(batches), weights, [optimiser], work / "adapter.pt"):
        batch = pretrained.batch([each.passage for each in batches[step]])
        right = [article for each in batches[step] for article in each.right]
        scores = pretrained.scores(batch, learnt["head.weight"], learnt["head.bias"])
        torch.autograd.backward(_loss(batch, scores, right) / recipe.batch_pieces)
        nn.utils.clip_grad_norm_(weights, 1.0)
        share = rate_share(step, len(batches), WARM_STEPS, COOLING)
        for group, rate in zip(
            optimiser.param_groups, (recipe.head_rate, recipe.rate), strict=True
        ):
            group["lr"] = rate * share
        optimiser.step()
        optimiser.zero_grad()
        progress(step + 1, len(batches))
    with replacing(output) as temporary:
        temporary.write_bytes(save({k: v.detach().half().cpu() for k, v in learnt.items()}))


def _loss(batch: Batch, scores: Tensor, right: Sequence[int]) -> Tensor:
    wanted = torch.tensor(right, device=scores.device).where(batch.pieces > 0, IGNORED)
    told, *untold = (
        nn.functional.cross_entropy(each, wanted, ignore_index=IGNORED, reduction="sum")
        for each in (batch.as_written(scores), *scores[:, len(Article) :].unbind(1))
    )
    return told + UNTOLD_WEIGHT * sum(untold)


def _new_head(pretrained: Pretrained, masked: bool, trust: float) -> dict[str, nn.Parameter]:
    bias = trust * torch.eye(len(Article) + masked, len(Article), device=pretrained.device).ravel()
    weight = bias.new_zeros(len(bias), 2 * pretrained.model.config.hidden_size)
    return {"head.weight": nn.Parameter(weight), "head.bias": nn.Parameter(bias)}


def _adapt(pretrained: Pretrained) -> dict[str, nn.Parameter]:
    """Puts adapters into the model, and returns their weights."""
    model = pretrained.model.to(pretrained.precision)
    weights: dict[str, nn.Parameter] = {}
    for layer in range(model.config.num_hidden_layers)[-TOP_LAYERS:]:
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
            f"{adapter}: this is no adapter of this model, or cannot be read ({error})."
            " Give --start a file made by `articles train adapter`."
        ) from error


def _batches(
    drills: Sequence[Drill], pretrained: Pretrained, pieces: int, random: Random
) -> list[list[Drill]]:
    shuffled = random.sample(drills, len(drills))
    groups = pretrained.alike([each.passage for each in shuffled], pieces)
    return [[shuffled[place] for place in each] for each in random.sample(groups, len(groups))]
