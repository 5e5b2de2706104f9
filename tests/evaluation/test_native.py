from pathlib import Path

import pytest
from toy_rules import ToyAnalyser, build_toy

from article_rules.analysis.phrase import Article
from article_rules.evaluation.native import evaluate_native
from article_rules.evaluation.tally import Tally
from article_rules.ranking.best_rule import BestRule
from article_rules.ranking.judge import Judge
from article_rules.rules.layers import open_rules


def judge(name, texts):
    path = build_toy(Path(name), texts, shapes=(("head",),))
    return Judge(open_rules([path]), BestRule(0))


@pytest.fixture
def result():
    mixed = ["We saw a car."] * 3 + ["We saw the car."] * 2 + ["We saw water."] * 2
    judges = {"mixed": judge("m.db", mixed), "the": judge("t.db", ["We saw the car."] * 2)}
    texts = ["We saw a car. We saw the car.", "We saw water. We saw the my car. We saw fog."]
    return evaluate_native(texts, ToyAnalyser(), judges)


def test_a_score_equal_to_the_threshold_passes(result):
    overall = {point.threshold: point.overall for point in result.curves["mixed"]}
    assert overall[0] == overall[0.6] == Tally(right=2, proposed=3, gold=5)
    assert overall[0.8] == overall[1] == Tally(right=1, proposed=1, gold=5)


def test_each_judge_has_its_own_tallies(result):
    assert result.curves["mixed"][0].articles[Article.A] == Tally(1, 2, 1)
    assert result.curves["the"][0].articles[Article.THE] == Tally(1, 2, 2)
    assert result.curves["the"][0].articles[Article.A].precision is None


def test_an_article_without_an_open_phrase_is_a_miss(result):
    assert (result.unreached, result.written[Article.THE], result.bare_share) == (1, 2, 0.4)
