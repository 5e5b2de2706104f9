"""Learns how far to trust a language model beside those before it, on text that none has seen."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from safetensors.numpy import load_file, save

from article_rules.analysis.phrase import Article
from article_rules.files.atomic import replacing
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.language_model import LanguageModel, blend_inputs
from article_rules.ranking.odds import Odds
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.roberta import BASE, Roberta
from article_rules.shipped import shipped
from article_rules.training.blend import Trials, essay_trials, fitted_blend
from article_rules.training.essays import Essay
from article_rules.training.ranker import Lessons, train_on_essays

ONE_IN = 10
"""Of the essays, set aside. They are among those that the encoder sets aside."""


def add_blend(
    roberta: Roberta,
    adapter: Path,
    essays: Sequence[Essay],
    taught: Lessons,
    rough: Lessons | None,
    seed: int = 0,
) -> None:
    """Fits the blend and stores it in `adapter`, which has not seen the `essays` set aside."""
    seen, trials = essay_trials(essays, taught, ONE_IN)
    # The default ranker has seen them all, so one like it stands in.
    default, ranker = Ranker.load("learner"), Ranker.load("open")
    for each in (rough, seen) if rough else (seen,):
        ranker = train_on_essays(each, ranker, seed)
    ranker = replace(ranker, habits=default.habits, blend=default.blend)
    odds = trials.odds(ranker)
    if ranker.blend:
        odds = odds.with_encoder(Encoder(shipped("encoder.onnx")), ranker.blend)
    if roberta != BASE:
        odds = odds.with_language_model(LanguageModel(BASE, shipped(BASE.adapter)))
    tensors = load_file(adapter) | _blend(trials, odds, LanguageModel(roberta, adapter))
    with replacing(adapter) as temporary:
        temporary.write_bytes(save(tensors))


def _blend(trials: Trials, odds: Odds, model: LanguageModel) -> dict[str, NDArray[np.float32]]:
    rows = odds.in_doubt(model.room)
    so_far = odds.scores[rows]
    read = model.opinions(trials.documents, rows, so_far)
    inputs = blend_inputs(odds.situations.written[rows], so_far, read)
    directions = blend_directions()
    terms = np.einsum("pi,vwia->pvwa", inputs, directions).reshape(len(rows), -1, len(Article))
    moves = fitted_blend(trials.lessons, odds, rows, terms).reshape(directions.shape[:2])
    moves[0] += 1  # The odds so far are what is moved.
    weight = np.einsum("vw,vwia->ia", moves, directions)
    return {"blend.weight": weight, "blend.bias": np.zeros(len(Article), np.float32)}


def blend_directions() -> NDArray[np.float32]:
    """As [voice, written article, input, article]: the weights of `blend_inputs` that give one
    voice a say. The voices are the odds so far, the model's and the writer's.

    A free weight for each input and article would overfit.
    """
    size = len(Article)
    directions = np.zeros((3, size, size, 2 * size + 1, size), np.float32)
    for written in Article:
        so_far, read, writer = directions[:, written, written]
        so_far[:size] = read[size:-1] = 2 * np.eye(size)
        writer[-1, written] = 1
    return directions.reshape(3, size, -1, size)
