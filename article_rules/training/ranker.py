"""Trains a ranker: on native text with injected errors, and from there on corrected essays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.ranking.all_rules import AllRules
from article_rules.ranking.combiner import shipped_combiner
from article_rules.ranking.cues import sentence_lengths
from article_rules.ranking.judge import Judge
from article_rules.ranking.memory import MEMORY_SHAPES, NO_MEMORY, Memory
from article_rules.ranking.network import Network
from article_rules.ranking.ranker import SUMMARIES, Ranker, inputs, native
from article_rules.ranking.sites import is_open
from article_rules.ranking.situations import Situations
from article_rules.ranking.verdict import Verdict
from article_rules.rules.matcher import Documents, RuleBase
from article_rules.training.combiner import thinned
from article_rules.training.essays import Essay
from article_rules.training.fitting import Batch, drawing, fit, untrained
from article_rules.training.held_out import own_counts
from article_rules.training.slips import slipped

BATCH = 512
HIDDEN = (192, 48)
NOISE = 0.3
"""Added to the inputs, in their standard deviations. Ten thousand errors are easily overfitted."""
LEAST_REMEMBERED = 2
SHORT_SENTENCE = 10
PLAIN_SHARE = 0.2
UNMARKED_WEIGHT = 0.5
"""Of an article that was left as it is, in text whose editors did not mark every error."""
FOLDS = 3
ESSAYS_AT_ONCE = 200


@dataclass(frozen=True, slots=True, eq=False)
class Lessons:
    """Phrases of corrected essays."""

    situations: Situations
    right: NDArray[np.intp]
    weights: NDArray[np.float64]

    def __getitem__(self, rows: NDArray[Any]) -> "Lessons":
        return Lessons(self.situations[rows], self.right[rows], self.weights[rows])


def sites(essays: Sequence[Essay]) -> Documents:
    return [
        (e.analysis, [p for p in e.analysis.phrases if is_open(p) and p.start not in e.unclear])
        for e in essays
    ]


def lessons(essays: Sequence[Essay], rules: RuleBase) -> Lessons:
    shapes = shipped_combiner().shapes
    documents = sites(essays)
    right = np.array(
        [e.right(p) for e, (_, phrases) in zip(essays, documents, strict=True) for p in phrases],
        np.intp,
    )
    parts = (documents[i : i + ESSAYS_AT_ONCE] for i in range(0, len(documents), ESSAYS_AT_ONCE))
    found = [Situations.of(part, rules, rules.match(part), shapes) for part in parts]
    if not found or (right == np.concatenate([each.written for each in found])).all():
        raise ArticlesError("The essays correct no article, so there is nothing to learn.")
    # An essay without phrases keeps its number.
    owners = np.repeat(np.arange(len(essays)), [len(phrases) for _, phrases in documents])
    situations = replace(Situations.joined(found), documents=owners)
    thorough = np.array([each.thorough for each in essays])[owners]
    weights = np.where(thorough | (right != situations.written), 1, UNMARKED_WEIGHT)
    return Lessons(situations, right, weights)


def train_on_native(phrases: Situations, seed: int = 0) -> Ranker:
    """`phrases` are right as they are written. Slips are drawn anew for every batch."""
    random = np.random.default_rng(seed)
    by_rules = shipped_combiner().log_probabilities
    forgotten = np.zeros((BATCH, len(MEMORY_SHAPES), len(Article)), np.float32)

    def batch() -> Batch:
        drawn = phrases[random.integers(len(phrases), size=BATCH)]
        slips = slipped(drawn.written, random)
        drawn.counts[: BATCH // 10] = thinned(drawn.counts[: BATCH // 10], random)
        return inputs(
            replace(drawn, written=slips), by_rules(drawn.counts), forgotten
        ), drawn.written

    width = batch()[0].shape[1]
    start = untrained((width, *HIDDEN, len(Article)), random)
    steps = max(12 * len(phrases) // BATCH, 100)
    return Ranker(fit(start, batch, steps, decay=0.3), NO_MEMORY)


def train_on_essays(taught: Lessons, start: Ranker, seed: int = 0) -> Ranker:
    """Goes on from `start`, so that a few essays adjust a sound ranker and do not replace it."""
    random = np.random.default_rng(seed)
    situations = taught.situations
    memory = _memory(taught)
    # A phrase must not meet its own essay in the memory.
    remembered = memory.recall(situations.keys)
    remembered -= own_counts(situations.keys, situations.documents, taught.right)
    remembered[(remembered.sum(axis=2) < LEAST_REMEMBERED)] = 0
    # Some phrases come again with the counts of a small rule base, as a user may have.
    again = random.integers(len(situations), size=len(situations) // 12)
    sparse = replace(situations[again], counts=thinned(situations.counts[again], random))
    plain = _plain_cases(taught, random)
    bare = replace(situations[plain], written=np.full(len(plain), Article.NONE, np.intp))
    rows = np.concatenate((np.arange(len(situations)), again, plain))
    situations = Situations.joined([situations, sparse, bare])
    by_rules = shipped_combiner().log_probabilities(situations.counts)
    table = inputs(situations, by_rules, remembered[rows])
    network = _fit_noisily(start.network, table, taught.right[rows], taught.weights[rows], random)
    return replace(start, network=network, memory=memory)


def _plain_cases(taught: Lessons, random: np.random.Generator) -> NDArray[np.intp]:
    """Some phrases of short sentences that plainly need their article, to be shown without it.

    Essays have few sentences like "I need umbrella", which are what a newcomer tries first.
    """
    situations = taught.situations
    odds = np.exp(native(situations, shipped_combiner().log_probabilities(situations.counts)))
    return np.flatnonzero(
        (sentence_lengths(situations.cues) <= SHORT_SENTENCE)
        & (taught.right != Article.NONE)
        & (odds[:, Article.NONE] < 0.1)
        & (random.random(len(situations)) < PLAIN_SHARE)
    )


def _fit_noisily(
    start: Network,
    table: NDArray[np.float32],
    right: NDArray[np.intp],
    weights: NDArray[np.float64],
    random: np.random.Generator,
) -> Network:
    spread = NOISE * table.std(axis=0)
    spread[:SUMMARIES] = 0
    noise = spread * random.standard_normal((16 * BATCH, table.shape[1]), np.float32)

    draw = drawing(weights, BATCH, random)

    def batch() -> Batch:
        rows = draw()
        return table[rows] + noise[random.integers(len(noise), size=BATCH)], right[rows]

    # The fewer the phrases, the smaller the steps away from where it started.
    rate = 2e-3 * min(len(table) / 100_000, 1) ** 0.5
    steps = max(int(6 * weights.sum()) // BATCH, 100)
    return fit(start, batch, steps, rate=rate, decay=0.3)


def _memory(taught: Lessons) -> Memory:
    keys, places = np.unique(taught.situations.keys, return_inverse=True)
    cells = (places * len(Article) + taught.right[:, None]).ravel()
    counts = np.bincount(cells, minlength=len(keys) * len(Article)).reshape(-1, len(Article))
    kept = counts.sum(axis=1) >= LEAST_REMEMBERED
    return Memory(keys[kept], np.minimum(counts[kept], np.iinfo(np.uint16).max).astype(np.uint16))


def cross_validated(essays: Sequence[Essay], rules: RuleBase, seed: int = 0) -> list[list[Verdict]]:
    """Each essay's verdicts, by a ranker that learnt from other essays only."""
    taught, start = lessons(essays, rules), Ranker.load("open")
    verdicts: list[list[Verdict]] = [[] for _ in essays]
    for fold in range(FOLDS):
        others = taught[taught.situations.documents % FOLDS != fold]
        judge = Judge(rules, AllRules(rules, train_on_essays(others, start, seed)))
        analyses = [each.analysis for each in essays[fold::FOLDS]]
        verdicts[fold::FOLDS] = judge.verdicts(analyses)
    return verdicts
