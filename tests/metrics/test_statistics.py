import pytest

from article_rules.metrics import (
    mean_reciprocal_rank,
    paired_bootstrap,
    pearson,
    score_gleu,
    spearman,
)


def test_mean_reciprocal_rank():
    assert mean_reciprocal_rank([1, 2, None, 4]).score == pytest.approx(1.75 / 4)
    assert mean_reciprocal_rank([]).score == 0
    with pytest.raises(ValueError, match="from 1"):
        mean_reciprocal_rank([0])


def test_correlations():
    assert pearson([1, 2, 3], [1, 3, 2]) == pytest.approx(0.5)
    assert spearman([1, 2, 3], [9, 1, -500]) == pytest.approx(-1)
    assert spearman([1, 2, 2, 3], [1, 2, 3, 4]) == pytest.approx(0.9**0.5)
    with pytest.raises(ValueError, match="Equal scores"):
        pearson([1, 1], [1, 2])


def test_the_bootstrap_follows_the_binomial():
    baseline = mean_reciprocal_rank([None] * 100)
    system = mean_reciprocal_rank([1] * 3 + [None] * 97)
    comparison = paired_bootstrap(baseline, system, samples=4050)
    assert comparison.difference == pytest.approx(0.03)
    assert comparison.p_value == pytest.approx(2 * 0.97**100, abs=0.02)
    assert (comparison.low, comparison.high) == pytest.approx((0, 0.07), abs=0.011)
    assert paired_bootstrap(system, baseline, samples=4050).p_value == comparison.p_value


def test_an_output_does_not_differ_from_itself():
    result = score_gleu(["a", "b"], [["a", "c"], ["d", "b"]], ["a", "b"], order=1)
    assert paired_bootstrap(result, result, samples=20).p_value == 1
    with pytest.raises(ValueError, match="differ in settings"):
        paired_bootstrap(result, mean_reciprocal_rank([1, 1]))
