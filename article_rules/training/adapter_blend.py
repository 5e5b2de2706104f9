"""Learns how far to trust the language model beside the default, on text that neither has seen."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from safetensors.numpy import load_file, save

from article_rules.analysis.phrase import Article
from article_rules.files.atomic import replacing
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.language_model import UNMOVED, LanguageModel, blend_inputs
from article_rules.ranking.odds import LANGUAGE_MODEL_ROOM
from article_rules.ranking.ranker import Ranker
from article_rules.rules.matcher import RuleBase
from article_rules.shipped import shipped
from article_rules.training.blend import Trials, essay_trials, fitted_blend
from article_rules.training.essays import Essay
from article_rules.training.ranker import lessons, train_on_essays

ONE_IN = 10
"""Of the essays, set aside. They are among those that the encoder sets aside."""


def add_blend(
    adapter: Path, essays: Sequence[Essay], rough: Sequence[Essay], rules: RuleBase, seed: int = 0
) -> None:
    """Fits the blend and stores it in `adapter`, which has not seen the `essays` set aside."""
    seen, trials = essay_trials(essays, lessons(essays, rules), ONE_IN)
    # The default ranker has seen them all, so one like it stands in.
    default, ranker = Ranker.load("learner"), Ranker.load("open")
    for taught in (lessons(rough, rules), seen) if rough else (seen,):
        ranker = train_on_essays(taught, ranker, seed)
    ranker = replace(ranker, habits=default.habits, blend=default.blend)
    tensors = load_file(adapter) | _blend(trials, ranker, LanguageModel(adapter))
    with replacing(adapter) as temporary:
        temporary.write_bytes(save(tensors))


def _blend(trials: Trials, ranker: Ranker, model: LanguageModel) -> dict[str, np.ndarray]:
    odds = trials.odds(ranker)
    if ranker.blend:
        odds = odds.with_encoder(Encoder(shipped("encoder.onnx")), ranker.blend)
    rows = odds.in_doubt(LANGUAGE_MODEL_ROOM)
    so_far = odds.scores[rows]
    read = model.opinions(trials.documents, rows, so_far)
    inputs = blend_inputs(odds.situations.written[rows], so_far, read)
    each_article = np.eye(len(Article), dtype=np.float32)
    moves = fitted_blend(trials.lessons, odds, rows, np.kron(inputs[:, :, None], each_article))
    weight = UNMOVED + moves.reshape(UNMOVED.shape)
    return {"blend.weight": weight, "blend.bias": np.zeros(len(Article), np.float32)}
