"""Learns the document's evidence and the encoder's blend, on text that no model has learnt from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import torch
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.ranking.all_rules import THRESHOLD
from article_rules.ranking.blend import Blend, blend_inputs, in_doubt
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.deciding import in_its_document
from article_rules.ranking.encoder import Encoder
from article_rules.ranking.habits import usage_terms, writer_terms
from article_rules.ranking.network import Network
from article_rules.ranking.ranker import Ranker, native
from article_rules.ranking.situations import Situations
from article_rules.rules.matcher import Documents
from article_rules.training.essays import Essay, set_aside
from article_rules.training.fitting import Batch, drawing, fit, untrained
from article_rules.training.ranker import Lessons, sites
from article_rules.training.slips import slipped, writers

HIDDEN = 24
BATCH = 1024
STEPS = 1200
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


def essay_trials(essays: Sequence[Essay], taught: Lessons) -> tuple[Lessons, Trials]:
    """Parts the lessons of `essays` into those for a ranker, and those to try it on."""
    aside = set(map(id, set_aside(essays)[1]))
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


def with_blends(
    ranker: Ranker, parts: Sequence[Trials], encoder: Encoder | None, seed: int = 0
) -> Ranker:
    random = np.random.default_rng(seed)
    trials = Trials.joined(parts)
    taught, situations = trials.lessons, trials.lessons.situations
    by_rules = shipped_combiner().log_probabilities(situations.counts)
    usual = native(situations, by_rules)
    scores = ranker.log_probabilities(situations, by_rules)
    habits = _habits(taught, scores, usual)
    if encoder is None:
        return replace(ranker, habits=habits, blend=None)
    rows = in_doubt(
        situations, in_its_document(situations, scores, usual, habits, THRESHOLD).chances
    )
    read = encoder.opinions(trials.documents, rows, situations.written[rows])
    opinions = [scores[rows], usual[rows], *read]
    blend = Blend(_network(taught[rows], opinions, random), habits)
    scores[rows] = blend.log_probabilities(situations[rows], opinions)
    return replace(
        ranker, habits=habits, blend=replace(blend, habits=_habits(taught, scores, usual))
    )


def _network(
    taught: Lessons, opinions: Sequence[NDArray[np.float32]], random: np.random.Generator
) -> Network:
    table, draw = blend_inputs(taught.situations, opinions), drawing(taught.weights, BATCH, random)

    def batch() -> Batch:
        rows = draw()
        return table[rows], taught.right[rows], opinions[0][rows]

    start = untrained((table.shape[1], HIDDEN, len(Article)), random)
    return fit(start, batch, STEPS, rate=1e-2, decay=0.1)


def _habits(
    taught: Lessons, scores: NDArray[np.float32], usual: NDArray[np.float32]
) -> NDArray[np.float32]:
    """The weights of the document's evidence, none of them negative."""
    situations = taught.situations
    kinds = writer_terms(situations, scores), usage_terms(situations, situations.written, usual)
    terms, start = torch.from_numpy(np.concatenate(kinds, axis=1)), torch.from_numpy(scores)
    right, shares = torch.from_numpy(taught.right), torch.from_numpy(taught.weights).float()
    roots = torch.full((terms.shape[1],), 0.3, requires_grad=True)
    optimiser = torch.optim.LBFGS([roots], max_iter=60, line_search_fn="strong_wolfe")

    def loss() -> torch.Tensor:
        optimiser.zero_grad()
        moved = start + torch.einsum("pta,t->pa", terms, roots**2)
        total = torch.nn.functional.cross_entropy(moved, right, reduction="none") @ shares
        total = total + (roots**4).sum()
        torch.autograd.backward(total)
        return total

    optimiser.step(loss)  # type: ignore[no-untyped-call]
    return (roots**2).detach().numpy()
