"""Trains the language model's adapter (LoRA; Hu et al. 2021) on corrected essays."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

import torch
from safetensors.torch import save
from torch import Tensor, nn

from article_rules.analysis.lexicon.sound import indefinite
from article_rules.analysis.phrase import Article, Kind, Phrase
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.ranking.language_model import Pretrained
from article_rules.ranking.passages import Passage, passage
from article_rules.training.essays import Essay

RANK = 16
FIRST_LAYER = 2
ADAPTED = ("attention.self.query", "attention.self.value", "intermediate.dense")
WINDOW_WORDS = 30
"""Sentences are added around an error until a passage has this many."""
BATCH = 12
CLEAN_SHARE = 0.15
"""Passages without any error, for each one with."""
INJECTED = 0.2
"""The share of right articles that are spoilt at first. It falls to 0 by two thirds of the way:
made-up errors teach the task quickly, and only real ones teach what teachers leave alone."""


@dataclass(frozen=True, slots=True)
class _Window:
    essay: Essay
    sentences: slice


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
    essays: Sequence[Essay],
    output: Path,
    *,
    epochs: int,
    seed: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> None:
    torch.manual_seed(seed)
    random = Random(seed)
    batches = [batch for _ in range(epochs) for batch in _epoch(essays, random)]
    if not batches:
        raise ArticlesError("The essays correct no article, so there is nothing to learn.")
    pretrained = Pretrained()
    head = nn.Linear(
        2 * pretrained.model.config.hidden_size, len(Article) ** 2, device=pretrained.device
    )
    with torch.no_grad():
        head.weight.zero_()
        head.bias.copy_(5 * torch.eye(len(Article)).ravel())  # most articles are right
    learnt = {"head.weight": head.weight, "head.bias": head.bias, **_adapt(pretrained)}
    optimiser = torch.optim.AdamW(learnt.values(), 1e-3, betas=(0.9, 0.98), weight_decay=0.02)
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / 40, 1 - step / len(batches))
    )
    for step, windows in enumerate(batches):
        rate = INJECTED * max(1 - 1.5 * step / len(batches), 0)
        passages, wanted = zip(*(_example(w, rate, random) for w in windows), strict=True)
        batch = pretrained.batch(passages)
        labels = torch.tensor([int(a) for each in wanted for a in each], device=pretrained.device)
        read = batch.pieces > 0
        loss = nn.functional.cross_entropy(
            pretrained.scores(batch, head.weight, head.bias)[read], labels[read]
        )
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(learnt.values(), 1.0)
        optimiser.step()
        schedule.step()
        progress(step + 1, len(batches))
    with replacing(output) as temporary:
        temporary.write_bytes(save({k: v.detach().half().cpu() for k, v in learnt.items()}))


def _adapt(pretrained: Pretrained) -> dict[str, Tensor]:
    """Puts adapters into the model, and returns their weights."""
    model = pretrained.model.to(pretrained.precision)
    weights: dict[str, Tensor] = {}
    for layer in range(FIRST_LAYER, model.config.num_hidden_layers):
        for name in (f"encoder.layer.{layer}.{part}" for part in ADAPTED):
            adapted = _Adapted(model.get_submodule(name)).to(pretrained.device)
            model.set_submodule(name, adapted)
            weights |= {f"{name}.down": adapted.down, f"{name}.up": adapted.up}
    return weights


def _epoch(essays: Sequence[Essay], random: Random) -> list[list[_Window]]:
    """Every error once, among neighbouring sentences drawn anew, in batches of like length."""
    windows = [window for essay in essays for window in _around_errors(essay, random)]
    with_text = [essay for essay in essays if essay.analysis.sentences]
    for essay in random.choices(with_text, k=int(CLEAN_SHARE * len(windows))):
        windows.append(_around(essay, random.randrange(len(essay.analysis.sentences)), 0, random))
    windows.sort(key=_length)
    batches = [windows[start : start + BATCH] for start in range(0, len(windows), BATCH)]
    random.shuffle(batches)
    return batches


def _around_errors(essay: Essay, random: Random) -> Iterator[_Window]:
    free = 0
    for index, sentence in enumerate(essay.analysis.sentences):
        if index >= free and not essay.corrections.keys().isdisjoint(sentence.starts):
            window = _around(essay, index, free, random)
            free = window.sentences.stop
            yield window


def _around(essay: Essay, index: int, earliest: int, random: Random) -> _Window:
    sentences = essay.analysis.sentences
    first, stop = index, index + 1
    while sum(len(each.words) for each in sentences[first:stop]) < WINDOW_WORDS:
        if first > earliest and (stop == len(sentences) or random.random() < 0.7):
            first -= 1
        elif stop < len(sentences):
            stop += 1
        else:
            break
    return _Window(essay, slice(first, stop))


def _length(window: _Window) -> int:
    return sum(
        len(s.words) + len(s.articles) for s in window.essay.analysis.sentences[window.sentences]
    )


def _example(window: _Window, rate: float, random: Random) -> tuple[Passage, list[Article]]:
    analysis, corrections = window.essay.analysis, window.essay.corrections
    sentences = analysis.sentences[window.sentences]
    spoilt = {
        phrase.start: _spoilt(analysis.text, phrase, random)
        for phrase in analysis.phrases
        if sentences[0].start <= phrase.start < sentences[-1].end
        and phrase.kind is Kind.OPEN
        and phrase.first > 0
        and phrase.start not in corrections
        and random.random() < (rate if phrase.written else rate / 3)
    }
    clean = passage(sentences)
    wanted = [corrections.get(o, a) for o, a in zip(clean.offsets, clean.written, strict=True)]
    return passage(sentences, spoilt), wanted


def _spoilt(text: str, phrase: Phrase, random: Random) -> str:
    singular = phrase.sentence.tags[phrase.head] == "NN"
    if phrase.article is Article.NONE:
        return indefinite(text, phrase.start) if singular and random.random() < 0.3 else "the"
    if random.random() < 0.8 or not singular:
        return ""
    return "the" if phrase.article is Article.A else indefinite(text, phrase.start)
