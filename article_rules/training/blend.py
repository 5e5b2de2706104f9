"""Learns the document's evidence and the encoder's blend, on text that no model has learnt from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import torch
from numpy.typing import NDArray

from article_rules.ranking.all_rules import THRESHOLD
from article_rules.ranking.blend import Blend, blend_terms
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.habits import usage_terms, writer_terms
from article_rules.ranking.odds import ENCODER_ROOM, Odds
from article_rules.ranking.ranker import Ranker
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents
from article_rules.training.essays import ONE_IN, Essay, set_aside
from article_rules.training.ranker import Lessons, sites
from article_rules.training.slips import slipped, writers

SHRINKING = 5
NATIVE_WEIGHT = 0.15
"""Of a phrase of native text, whose errors are made up, against one of a corrected essay."""
CLEAN_SHARE = 0.5
"""Of the native documents, to be left as they are."""


@dataclass(frozen=True, slots=True, eq=False)
class Trials:
    documents: Documents
    lessons: Lessons

    @classmethod
    def joined(cls, parts: Sequence["Trials"]) -> "Trials":
        return cls(
            [document for part in parts for document in part.documents],
            Lessons(
                Situations.joined([part.lessons.situations for part in parts]),
                np.concatenate([part.lessons.right for part in parts]),
                np.concatenate([part.lessons.weights for part in parts]),
            ),
        )

    def odds(self, ranker: Ranker) -> Odds:
        situations = self.lessons.situations
        by_rules = shipped_combiner().log_probabilities(situations.counts)
        return Odds.by_ranker(ranker, self.documents, situations, by_rules, THRESHOLD)


def essay_trials(
    essays: Sequence[Essay], taught: Lessons, one_in: int = ONE_IN
) -> tuple[Lessons, Trials]:
    """Parts the lessons of `essays` into those for a ranker, and those to try it on."""
    aside = set(map(id, set_aside(essays, one_in)[1]))
    unseen = np.array([id(each) in aside for each in essays])[taught.situations.documents]
    documents = sites([each for each in essays if id(each) in aside])
    return taught[~unseen], Trials(documents, taught[unseen])


def native_trials(batches: Iterable[tuple[Documents, Situations]], seed: int = 0) -> Trials:
    """Each document as by a writer of some level, or as it is."""
    random = np.random.default_rng(seed)
    parts = []
    for documents, situations in batches:
        flawed = random.random(len(documents)) > CLEAN_SHARE
        slips = writers(len(documents), random) * flawed[:, None, None]
        written = slipped(situations.written, random, slips[situations.documents])
        weights = np.full(len(situations), NATIVE_WEIGHT)
        taught = Lessons(replace(situations, written=written), situations.written, weights)
        parts.append(Trials(documents, taught))
    return Trials.joined(parts)


def with_blends(ranker: Ranker, trials: Trials, encoder: Encoder | None) -> Ranker:
    taught, odds = trials.lessons, trials.odds(ranker)
    habits = _fitted_habits(taught, odds)
    if encoder is None:
        return replace(ranker, habits=habits, blend=None)
    odds = replace(odds, habits=habits)
    rows = odds.in_doubt(ENCODER_ROOM)
    situations, opinions = odds.situations[rows], odds.opinions(encoder, rows)
    weights = fitted_blend(taught, odds, rows, blend_terms(situations, opinions))
    blended = Blend(weights, habits).log_probabilities(situations, opinions)
    after = _fitted_habits(taught, odds.moved(rows, blended))
    return replace(ranker, habits=habits, blend=Blend(weights, after))


def _fitted_habits(taught: Lessons, odds: Odds) -> NDArray[np.float32]:
    return _weights(taught, odds.scores, _evidence(odds), positive=True)


def fitted_blend(
    taught: Lessons, odds: Odds, rows: NDArray[np.intp], terms: NDArray[np.float32]
) -> NDArray[np.float32]:
    """The weights of the `terms` of these `rows`, by which their scores are to be moved."""
    start = odds.scores[rows]
    if odds.habits is not None:
        # The evidence chose these rows. Left out here, it would pass for a trait of the opinions.
        start = start + np.einsum("pta,t->pa", _evidence(odds)[rows], odds.habits)
    return _weights(taught[rows], start, terms, positive=False)


def _evidence(odds: Odds) -> NDArray[np.float32]:
    situations = odds.situations
    of_usage = usage_terms(situations, situations.written, odds.usual)
    return np.concatenate((writer_terms(situations, odds.scores), of_usage), axis=1)


def _weights(
    taught: Lessons, start: NDArray[np.float32], terms: NDArray[np.float32], *, positive: bool
) -> NDArray[np.float32]:
    """Those of the `terms` that, added to `start`, make the right articles likeliest."""
    table, right = torch.from_numpy(terms), torch.from_numpy(taught.right)
    shares = torch.from_numpy(taught.weights).float()
    free = torch.full((table.shape[1],), 0.3 * positive, requires_grad=True)
    optimiser = torch.optim.LBFGS([free], max_iter=80, line_search_fn="strong_wolfe")

    def loss() -> torch.Tensor:
        optimiser.zero_grad()
        weights = free**2 if positive else free
        moved = torch.from_numpy(start) + torch.einsum("pta,t->pa", table, weights)
        misses = torch.nn.functional.cross_entropy(moved, right, reduction="none")
        total = misses @ shares + SHRINKING * (weights**2).sum()
        torch.autograd.backward(total)
        return total

    optimiser.step(loss)  # type: ignore[no-untyped-call]
    return (free**2 if positive else free).detach().numpy()
