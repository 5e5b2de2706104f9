import math
import random
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules.metrics import score_gleu, score_green

LINE = st.text("ab ", max_size=8)


def test_green_has_one_word_in_each_region():
    result = score_green(["td tk od ud"], [["ti tk od ui"]], ["ti tk oi ud"], order=1)
    assert list(result.regions.values()) == [[1]] * 7
    assert (result.precision, result.recall) == pytest.approx((3 / 5, 3 / 5))


def test_green_on_the_posters_sentence():
    result = score_green(["What is you ?"], [["Who are you ?"]], ["Who is you ?"], order=2)
    precision, recall = math.sqrt(1 * 2 / 3), math.sqrt(4 / 6 * 2 / 5)
    assert result.score == pytest.approx(5 * precision * recall / (4 * precision + recall))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(LINE, LINE, LINE), min_size=1, max_size=3), st.sampled_from([1, 30]))
def test_greens_regions_are_those_of_multisets(rows, copies):
    source, reference, output = zip(*rows * copies, strict=True)
    regions = score_green(source, [reference], output, unit="char", order=3).regions
    for n in (1, 2, 3):
        expected = [0] * 7
        for row in rows:
            s, r, c = (Counter(x[i : i + n] for i in range(len(x) - n + 1)) for x in row)
            parts = s - (r | c), (r & c) - s, s & r & c, (s & r) - c, c - (s | r), (s & c) - r
            for index, part in enumerate([*parts, r - (s | c)]):
                expected[index] += copies * part.total()
        assert [counts[n - 1] for counts in regions.values()] == expected


def test_green_breaks_a_tie_by_lower_orders():
    # Neither reference has a 4-gram, so both score 0.
    regions = score_green(["a b"], [["a b"], ["a c"]], ["a c"]).regions
    assert regions["true_insert"] == [1, 1, 0, 0]


@pytest.mark.parametrize(("formula", "expected"), [("released", 2 / 3), ("paper", 1 / 3)])
def test_gleus_formulas_differ_on_a_word_kept_too_often(formula, expected):
    result = score_gleu(["a a b"], [["a b"]], ["a a b"], order=1, formula=formula)
    assert result.score == pytest.approx(expected)


def test_gleu_penalises_short_output():
    assert score_gleu(["x"], [["a b c d"]], ["a b"], order=2).score == pytest.approx(math.exp(-1))


def test_gleu_draws_references_as_the_released_scorer_does():
    firsts = sum(random.Random(101 * j).random() < 0.5 for j in range(500))
    result = score_gleu(["x"], [["a"], ["b"]], ["a"], order=1)
    assert result.score == pytest.approx(firsts / 500)
    assert result.sentence_scores()[0].score == 0.5


@pytest.mark.parametrize("scorer", [score_green, score_gleu])
def test_extremes_and_misuse(scorer):
    assert scorer(["a b c d"], [["a x c d"]], ["a x c d"]).score == 1
    assert scorer([""], [[""]], [""]).score == 0
    with pytest.raises(ValueError, match="list of sentences"):
        scorer(["a"], ["a"], ["a"])
    with pytest.raises(ValueError, match="same number"):
        scorer(["a"], [["a"]], ["a", "b"])
