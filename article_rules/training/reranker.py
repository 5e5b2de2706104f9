"""Trains the reranker: the averaged perceptron of Mizumoto and Matsumoto's Figure 2."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.evaluation.tally import Tally
from article_rules.ranking.reranking.features import (
    FAMILY_SIZE,
    FEATURE_SETS,
    SIZE,
    Differences,
    Family,
    differences,
)
from article_rules.ranking.reranking.reranker import Reranker
from article_rules.ranking.reranking.versions import Swap, Version, best_versions, by_sentence
from article_rules.ranking.verdict import Verdict
from article_rules.training.essays import Essay

Judged = Sequence[tuple[Essay, Sequence[Verdict]]]
"""Essays, each with a verdict on every phrase."""

LIST_SIZE = 10
_EPOCHS = 5
_HOPELESS = 5.0
"""A version so far below the first in φ0 is not worth learning to beat."""
_MOST_WEIGHTS = 200_000
_BETAS = tuple(2 ** (step / 2) for step in range(24, -5, -1))


@dataclass(frozen=True, slots=True, eq=False)
class TrainingList:
    features: Differences
    oracle: int


@dataclass(frozen=True, slots=True, eq=False)
class ScoredList:
    """A sentence's versions, as β is chosen on them."""

    first_stage: NDArray[np.float64]  # φ0
    learnt: NDArray[np.float64]  # w·φ
    tallies: Sequence[Tally]


def train_reranker(
    training: Judged, development: Judged, output: Path, *, threshold: float, seed: int = 0
) -> Reranker:
    """The verdicts must come from a first stage that did not learn from their essays."""
    lists = training_lists(training, threshold, FEATURE_SETS["new"])
    reranker = fit(lists, development, "new", threshold=threshold, seed=seed)
    reranker.save(output)
    return reranker


def training_lists(
    training: Judged, threshold: float, families: Collection[Family]
) -> list[TrainingList]:
    """The corrected sentence is added to each list. No other has so high an F0.5."""
    lists = []
    for sites, wanted in _sentences(training):
        versions = best_versions(sites, LIST_SIZE, threshold, _HOPELESS)
        gold = tuple(
            Swap(site, article)
            for site, article in enumerate(wanted)
            if article != sites[site].candidates[0].article
        )
        # Training does not look at φ0. The oracle comes last, so that it wins no tie.
        if rivals := [version for version in versions if version.swaps != gold]:
            features = differences(sites, [*rivals, Version(gold, 0)], families)
            lists.append(TrainingList(features, len(rivals)))
    return lists


def fit(
    lists: Sequence[TrainingList],
    development: Judged,
    feature_set: str,
    *,
    threshold: float,
    seed: int,
) -> Reranker:
    """`lists` have the families of `feature_set`, and may have more."""
    errors = sum(len(essay.corrections) for essay, _ in development)
    if not (lists and errors):
        raise ArticlesError(
            "There are too few corrected articles to train the reranker. "
            "Give essays with article errors, both to train on and for development."
        )
    families = FEATURE_SETS[feature_set]
    weights = _pruned(averaged_perceptron(lists, families, seed))
    scored = []
    for sites, wanted in _sentences(development):
        versions = best_versions(sites, LIST_SIZE, threshold)
        scored.append(
            ScoredList(
                np.array([version.score for version in versions]),
                differences(sites, versions, families).scores(weights),
                [_tally(sites, version, wanted) for version in versions],
            )
        )
    out_of_reach = Tally(gold=errors - sum(each.tallies[0].gold for each in scored))
    return Reranker(weights, feature_set, best_beta(scored, out_of_reach), LIST_SIZE, threshold)


def averaged_perceptron(
    lists: Sequence[TrainingList], families: Collection[Family], seed: int
) -> NDArray[np.float32]:
    learns = np.array([family in families for family in Family])
    weights, lateness = np.zeros(SIZE, np.float32), np.zeros(SIZE, np.float32)
    generator = np.random.default_rng(seed)
    order = np.concatenate([generator.permutation(len(lists)) for _ in range(_EPOCHS)])
    for step, number in enumerate(order.tolist()):
        features, oracle = lists[number].features, lists[number].oracle
        best = features.scores(weights).argmax()
        if best != oracle:
            signs = (features.uses[oracle] - features.uses[best])[features.parts]
            update = signs * features.values * learns[features.indices // FAMILY_SIZE]
            np.add.at(weights, features.indices, update)
            # The mean over all steps lacks each update for the share of them that came before it.
            np.add.at(lateness, features.indices, update * (step / len(order)))
    return weights - lateness


def best_beta(lists: Sequence[ScoredList], rest: Tally) -> float:
    """By F0.5, with `rest` added to the tally. Of equals, the largest."""
    betas = np.array(_BETAS)[:, None]
    totals = np.zeros((len(betas), 3), np.int64)
    for each in lists:
        counts = np.array([(tally.right, tally.proposed, tally.gold) for tally in each.tallies])
        totals += counts[(betas * each.first_stage + each.learnt).argmax(axis=1)]
    scores = [(Tally(*row) + rest).f(0.5) or 0 for row in totals.tolist()]
    return float(_BETAS[scores.index(max(scores))])


def _sentences(judged: Judged) -> Iterator[tuple[list[Verdict], list[Article]]]:
    for essay, verdicts in judged:
        for sites in by_sentence(verdicts):
            yield sites, [essay.right(verdict.phrase) for verdict in sites]


def _tally(sites: Sequence[Verdict], version: Version, wanted: Sequence[Article]) -> Tally:
    right = proposed = gold = 0
    for verdict, chosen, article in zip(sites, version.articles(sites), wanted, strict=True):
        written = verdict.phrase.article
        right += written != chosen == article
        proposed += written != chosen
        gold += written != article
    return Tally(right, proposed, gold)


def _pruned(weights: NDArray[np.float32]) -> NDArray[np.float32]:
    """The largest, as precise as the file holds them, so that β is chosen for what is saved."""
    used = np.flatnonzero(weights)
    kept = used[np.argsort(-np.abs(weights[used]), kind="stable")[:_MOST_WEIGHTS]]
    pruned = np.zeros(SIZE, np.float32)
    pruned[kept] = weights[kept].astype(np.float16)
    return pruned
