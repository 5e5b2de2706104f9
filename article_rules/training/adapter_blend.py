"""Learns how far to trust the language model and the ranker, on essays that neither has seen."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from safetensors.torch import load_file, save

from article_rules.files.atomic import replacing
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.language_model import LanguageModel, blend_inputs
from article_rules.ranking.network import Network
from article_rules.ranking.ranker import Ranker
from article_rules.rules.matcher import RuleBase
from article_rules.training.essays import Essay
from article_rules.training.fitting import fit
from article_rules.training.ranker import lessons, sites, train_on_essays

ONE_IN = 10
"""Of the essays, set aside. They are among those that the encoder and its blend set aside."""


def add_blend(
    adapter: Path, seen: Sequence[Essay], unseen: Sequence[Essay], rules: RuleBase, seed: int = 0
) -> None:
    """Fits the blend and stores it in `adapter`, which was trained on `seen`."""
    ranker = train_on_essays(lessons(seen, rules), Ranker.load("open"), seed)
    taught = lessons(unseen, rules)
    by_rules = shipped_combiner().log_probabilities(taught.situations.counts)
    by_ranker = ranker.log_probabilities(taught.situations, by_rules)
    by_model = LanguageModel(adapter).opinions(sites(unseen), np.arange(len(by_ranker)), by_ranker)
    blend = fit_blend(blend_inputs(taught.situations.written, by_ranker, by_model), taught.right)
    tensors = load_file(adapter) | {
        "blend.weight": torch.tensor(blend.weights[0]),
        "blend.bias": torch.tensor(blend.biases[0]),
    }
    with replacing(adapter) as temporary:
        temporary.write_bytes(save(tensors))


def fit_blend(inputs: NDArray[np.float32], right: NDArray[np.intp]) -> Network:
    start = Network((np.zeros((inputs.shape[1], 3), np.float32),), (np.zeros(3, np.float32),))
    return fit(start, lambda: (inputs, right), 600, rate=0.1, decay=0.01)
