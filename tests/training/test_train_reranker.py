from dataclasses import replace

import numpy as np
import pytest
from handmade import parse, verdict

from article_rules.analysis.phrase import Article
from article_rules.errors import ArticlesError
from article_rules.evaluation.tally import Tally
from article_rules.ranking.reranking.features import FAMILY_SIZE, Differences, Family
from article_rules.ranking.reranking.reranker import Reranker
from article_rules.ranking.verdict import Candidate
from article_rules.training.essays import Essay
from article_rules.training.reranker import (
    ScoredList,
    TrainingList,
    averaged_perceptron,
    best_beta,
    train_reranker,
    training_lists,
)

A, THE, NONE = Article


def judged(marked, chosen, wanted):
    analysis = parse(marked)
    [phrase] = analysis.phrases
    corrections = {} if wanted is phrase.article else {phrase.start: wanted}
    return Essay(analysis, corrections), [verdict(analysis, chosen)]


ESSAYS = [judged("I saw <sun>", A, THE), judged("I saw <dog>", A, A), judged("I saw <us>", A, NONE)]


def test_it_learns_to_overrule_the_first_stage_and_repeats_itself(tmp_path):
    for name in ("first.npz", "second.npz"):
        train_reranker(ESSAYS * 3, ESSAYS, tmp_path / name, threshold=0.5, seed=1)
    model = Reranker.load(tmp_path / "first.npz")
    firsts = [model.ranked(sites, 1, 0.5)[0][0].articles(sites) for _, sites in ESSAYS]
    assert firsts == [[THE], [A], [NONE]]
    assert np.array_equal(model.weights, Reranker.load(tmp_path / "second.npz").weights)


def test_gold_joins_a_list_however_hopeless_and_a_list_of_gold_alone_is_skipped():
    def certain(essay, sites):
        candidates = tuple(map(Candidate, Article, (1.0, 0.0, 0.0)))
        return essay, [replace(sites[0], candidates=candidates, confidence=1.0)]

    [only] = training_lists([certain(*each) for each in ESSAYS[:2]], 0.5, list(Family))
    assert (len(only.features.uses), only.oracle) == (2, 1)


def test_weights_are_the_mean_over_steps_and_only_of_the_families_asked_for():
    indices, values = np.array([0, 1, FAMILY_SIZE]), np.ones(3, np.float32)
    # The oracle has features 0 and 1, the rivals none and 0 twice over.
    parts, uses = np.array([0, 1, 1]), np.array([[0, 0], [2, 0], [1, 1]], np.float32)
    lists = [TrainingList(Differences(indices, values, parts, uses), 2)]
    # After the five steps, w is (1, 1), and then (0, 2) four times.
    weights = averaged_perceptron(lists, [Family.WORD], 0)
    assert weights[indices] == pytest.approx([0.2, 1.8, 0])


def test_beta_is_the_largest_with_the_best_f_half():
    def scored(learnt, first, second):
        return ScoredList(np.array([0.0, -1]), np.array([0, learnt]), [first, second])

    helps, harms = scored(9, Tally(0, 0, 1), Tally(1, 1, 1)), scored(3, Tally(), Tally(0, 1, 0))
    assert best_beta([helps, harms], Tally()) == 8


def test_essays_without_errors_are_refused(tmp_path):
    with pytest.raises(ArticlesError, match="too few"):
        train_reranker(ESSAYS, ESSAYS[2:], tmp_path / "model.npz", threshold=0.5)
    assert not (tmp_path / "model.npz").exists()
